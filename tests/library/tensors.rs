//! Tensor codes: Algorithms 2 and 3.

use crate::binary::flips;
use decodelab::internal::Random;
use decodelab::{Bits, Field, FiniteField, ReedSolomon, TensorReedMuller, decode_tensor};

fn random_codeword(code: &TensorReedMuller, random: &mut Random) -> Bits {
    code.encode(
        &(0..code.length()).map(|monomial| code.allows(monomial) && random.below(2) == 1).collect(),
    )
    .unwrap()
}

#[test]
fn algorithm_2_corrects_its_radius_whether_errors_are_scattered_or_packed() {
    let mut random = Random::new(1);
    for axes in [
        &[(1, 3), (1, 3)][..],
        &[(1, 3), (1, 3), (1, 3)],
        &[(0, 2), (1, 4), (0, 1)],
        &[(1, 4)],
        &[(0, 3), (0, 0), (0, 7)],
    ] {
        let code = TensorReedMuller::new(axes).unwrap();
        for trial in 0..60 {
            let (sent, radius) = (random_codeword(&code, &mut random), code.adversarial_radius());
            // Clearing bits of the index packs the errors into a corner.
            let mask = if trial % 2 == 0 {
                usize::MAX
            } else {
                random.index(code.length()) | random.index(code.length())
            };
            let errors =
                flips(code.length(), (0..radius).map(|_| random.index(code.length()) & mask));
            assert_eq!(
                code.decode_adversarial(&(errors ^ &sent)).unwrap().map(|found| found.codeword),
                Some(sent),
                "{axes:?}"
            );
        }
    }
}

#[test]
fn a_slice_that_moved_half_its_distance_is_erased() {
    let code = TensorReedMuller::new(&[(1, 3); 3]).unwrap();
    let errors = flips(512, (0..4).map(|first| 64 * first).chain((1..4).map(|second| 8 * second)));
    assert_eq!((errors.weight(), code.adversarial_radius()), (7, 7));
    assert_eq!(code.decode_adversarial(&errors).unwrap().unwrap().codeword, Bits::zeros(512));
}

#[test]
fn the_square_of_rm_1_3_corrects_three_errors_and_can_fail_at_four() {
    let (code, mut random) = (TensorReedMuller::new(&[(1, 3); 2]).unwrap(), Random::new(2));
    for _ in 0..500 {
        assert_eq!(
            code.decode_adversarial(&flips(64, random.sample(64, 3))).unwrap().unwrap().distance,
            3
        );
    }
    assert_eq!(code.decode_adversarial(&flips(64, [0, 9, 18, 27])), Ok(None));
}

#[test]
fn algorithm_2_decodes_a_tensor_of_reed_solomon_codes() {
    let (field, mut random) = (FiniteField::new(11).unwrap(), Random::new(3));
    let axes = [(6, 1), (7, 2), (5, 1)].map(|(length, degree)| {
        ReedSolomon::new(field.clone(), (0..length).collect(), degree).unwrap()
    });
    for _ in 0..40 {
        let [a, b, c] = [(); 3].map(|()| field.random(&mut random));
        let sent: Vec<u32> = (0..210)
            .map(|cell| (cell / 35, cell / 5 % 7, cell % 5))
            .map(|(x, y, z)| (a * x * y * y * z + b * y + c * x * z) % 11)
            .collect();
        let mut word = sent.clone();
        // The distances are 5, 5 and 4, so the radius is 100/10 − 1.
        random.sample(210, 9).into_iter().for_each(|cell| {
            word[cell] = field.add(&word[cell], &field.random_nonzero(&mut random))
        });
        assert_eq!(decode_tensor(&axes, &word), Ok(Some(sent)));
    }
    assert!(decode_tensor(&axes, &[0; 209]).is_err());
}

#[test]
fn algorithm_3_returns_only_codewords_and_keeps_its_guarantee() {
    let mut random = Random::new(4);
    for (axes, radius) in [
        (&[(1, 4), (2, 6)][..], 15),
        (&[(1, 3), (1, 3), (1, 2)], 3),
        (&[(2, 5), (0, 2), (1, 2), (0, 1)], 7),
        (&[(1, 3)], 1),
    ] {
        let code = TensorReedMuller::new(axes).unwrap();
        for _ in 0..20 {
            let (sent, n) = (random_codeword(&code, &mut random), code.length());
            assert_eq!(
                code.decode_random(&(flips(n, random.sample(n, radius)) ^ &sent))
                    .unwrap()
                    .unwrap()
                    .codeword,
                sent
            );
            assert!(
                code.decode_random(&flips(n, random.sample(n, n / 3)))
                    .unwrap()
                    .is_none_or(|found| code.contains(&found.codeword))
            );
        }
    }
}
