//! What the worker computes for the labs that step through no decoder.

use decodelab::internal::text::boolean;
use decodelab::internal::{Random, to_json};
use teaching::protocol::trials::{self, Batch};
use teaching::protocol::{Experiment, Host, Request, picture, respond, search};

#[test]
fn a_search_in_slices_finds_the_known_profile_of_the_inverse_function() {
    let inverse = boolean::parse("trace(x^126)", 7, 1).unwrap();
    let mut results = (0..).map(|slice| {
        let target = search::SearchTarget::Profile(inverse.clone());
        let request = Request::from(Experiment::Search { target, slice });
        let answer = respond(&to_json(&request), &Host::DEAF);
        serde_json::from_str::<decodelab::Result<search::SearchResult>>(&answer).unwrap().unwrap()
    });
    let orders = results.find(|result| result.is_done).unwrap().orders;
    let distances: Vec<_> = orders.iter().map(|order| order.distance).collect();
    assert_eq!(distances, [54, 36, 18, 8, 2, 0]);
}

#[test]
fn algorithm_3_beats_reed_on_a_noisy_channel() {
    let batch = Batch {
        axes: vec![(1, 4), (2, 6)],
        is_random: true,
        noises: vec![60, 100, 200],
        seeds: 0..40,
    };
    let failures = trials::run(&batch).unwrap();
    assert!(matches!(failures[..], [[0, 0..=2], [0..=4, 20..=36], [38..=40, 40]]), "{failures:?}");
    assert_eq!(trials::run(&batch).unwrap(), failures);
}

#[test]
fn a_picture_that_is_painted_out_comes_back_until_the_budget_is_spent() {
    let mut random = Random::new(14);
    let values =
        [(); 3].map(|()| (0..181 * 182 / 2).map(|_| random.below(256) as u32).collect::<Vec<_>>());
    let sent = picture::encode(180, &values).unwrap();
    assert_eq!(sent[1][..181], values[1][..181]);
    let mut word = sent.clone();
    for (channel, side) in word.iter_mut().zip([91, 98, 99]) {
        (0..side * side).for_each(|cell| {
            channel[cell / side * 256 + cell % side] =
                (channel[cell / side * 256 + cell % side] + 1 + random.below(256) as u32) % 257
        });
    }
    let [red, green, _] = sent;
    assert!(picture::decode(180, &word).unwrap().codewords == [Some(red), Some(green), None]);
}
