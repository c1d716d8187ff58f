use decodelab::internal::Random;
use decodelab::{FiniteField, Noise, ProductReedMuller, ReedSolomon, Word};

fn code(side: u32, degree: usize) -> ProductReedMuller<FiniteField> {
    ProductReedMuller::new(FiniteField::new(13).unwrap(), (0..side).collect(), 2, degree).unwrap()
}

/// What the noise makes of the zero codeword.
fn spoil(code: &ProductReedMuller<FiniteField>, noise: Noise, seed: u64) -> Vec<Option<u32>> {
    let word = code.corrupt(&vec![0; code.length()], noise, seed).unwrap();
    (0..word.len()).map(|cell| word.symbol(cell).copied()).collect()
}

fn spoiled_cells(noise: Noise) -> Vec<usize> {
    spoil(&code(7, 2), noise, 5)
        .iter()
        .enumerate()
        .filter(|(_, symbol)| **symbol != Some(0))
        .map(|(cell, _)| cell)
        .collect()
}

#[test]
fn each_noise_spoils_exactly_what_it_says() {
    for count in 0..=49 {
        for noise in [Noise::Errors, Noise::Erasures, Noise::Burst, Noise::Adversary] {
            assert_eq!(spoiled_cells(noise(count)).len(), count);
        }
    }
    assert!(spoiled_cells(Noise::Burst(10)).windows(2).all(|pair| pair[1] == pair[0] + 1));
    let rows = spoiled_cells(Noise::Rows(3));
    assert_eq!(rows.len(), 21);
    assert!(rows.chunks(7).all(|row| row[0] % 7 == 0 && row[6] == row[0] + 6));
    assert!(
        code(7, 2)
            .corrupt(&[0; 49], Noise::Rows(8), 0)
            .unwrap_err()
            .message()
            .contains("7 or fewer")
    );
}

#[test]
fn the_adversary_fools_as_many_rows_as_it_can_pay_for_into_one_vote() {
    for (side, degree) in [(7, 2), (8, 2), (9, 0), (6, 5)] {
        let (grid, price) = (code(side, degree), (side as usize - degree) / 2 + 1);
        let row_code =
            ReedSolomon::new(grid.field().clone(), grid.points().to_vec(), degree).unwrap();
        for budget in 0..=price * side as usize {
            let word = spoil(&grid, Noise::Adversary(budget), budget as u64);
            let fits = word
                .chunks(side as usize)
                .filter_map(|row| row_code.decode_gao(&Word::with_erasures(row.to_vec())).unwrap());
            let votes: Vec<_> = fits
                .map(|fit| fit.message.coefficient(grid.field(), degree))
                .filter(|&vote| vote != 0)
                .collect();
            assert_eq!(
                votes.len(),
                budget / price,
                "side {side}, degree {degree}, budget {budget}"
            );
            assert!(votes.windows(2).all(|pair| pair[0] == pair[1]));
        }
    }
}

#[test]
fn a_seed_gives_the_same_noise_in_every_release() {
    assert_eq!(Random::new(2026).sample(100, 6), [15, 55, 5, 93, 2, 14]);
    let digits = |noise| {
        spoil(&code(4, 1), noise, 9)
            .iter()
            .map(|cell| cell.map_or('?', |value| char::from_digit(value, 13).unwrap()))
            .collect::<String>()
    };
    let all = [
        Noise::Errors(4),
        Noise::Erasures(4),
        Noise::Burst(4),
        Noise::Rows(1),
        Noise::Adversary(5),
    ];
    assert_eq!(
        all.map(digits),
        [
            "320000000000a008",
            "??0000000000?00?",
            "c9c3000000000000",
            "c9c3000000000000",
            "0c00000000cb200c"
        ]
    );
}
