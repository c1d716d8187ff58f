//! Times the binary decoders through the crate's typed calls.

use crate::time;
use decodelab::internal::{Random, text::boolean};
use decodelab::{BinaryReedMuller, Bits, TensorReedMuller};

pub fn run(filter: &str) {
    let wants = |name: &str| name.contains(filter);
    let inverse = |variables: usize| {
        boolean::parse(&format!("trace(x^{})", (1 << variables) - 2), variables, 1).unwrap()
    };
    if wants("profile") {
        let (eight, nine) = (inverse(8), inverse(9));
        let profile =
            time(|| BinaryReedMuller::profile(&eight, |_, _, _| true).unwrap()[2].distance == 48);
        let second = time(|| {
            BinaryReedMuller::new(2, 9)
                .unwrap()
                .nearest(&nine, |_, _| true)
                .unwrap()
                .unwrap()
                .distance
                == 182
        });
        println!(
            "profile of trace(x^254): {profile:.0} ms\nprofile, order 2 in 9 variables: {second:.0} ms"
        );
    }
    // Each radius is a fixed share of the length, past half the distance and inside the Johnson bound.
    for (order, share) in [(1, 0.375), (2, 0.14)].into_iter().filter(|_| wants("fourquet")) {
        slope(&format!("fourquet, order {order}"), (10..=20).step_by(2), |variables| {
            let code = BinaryReedMuller::new(order, variables).unwrap();
            let errors = (share * code.length() as f64) as usize;
            let word =
                spoiled(code.length(), |monomial| monomial.count_ones() as usize <= order, errors);
            time(|| !code.decode_list(&word, errors).unwrap().is_empty())
        });
    }
    if wants("tensor") {
        slope("tensor, Algorithm 2", (12..=24).step_by(2), |variables| {
            let code = TensorReedMuller::new(&[(variables / 4, variables / 2); 2]).unwrap();
            let word =
                spoiled(code.length(), |monomial| code.allows(monomial), code.adversarial_radius());
            time(|| code.decode_adversarial(&word).unwrap().is_some())
        });
    }
}

fn spoiled(length: usize, allows: impl Fn(usize) -> bool, errors: usize) -> Bits {
    let mut random = Random::new(1);
    let mut word = (0..length)
        .map(|monomial| allows(monomial) && random.below(2) == 1)
        .collect::<Bits>()
        .truth_table()
        .unwrap();
    random.sample(length, errors).into_iter().for_each(|place| word.flip(place));
    word
}

fn slope(name: &str, powers: impl Iterator<Item = usize>, milliseconds: impl Fn(usize) -> f64) {
    crate::report_slope(
        name,
        &powers.map(|power| (power, milliseconds(power))).collect::<Vec<_>>(),
    );
}
