//! Binary Reed–Muller codes against exhaustive search.

use crate::support::solved;
use decodelab::internal::codes::binary_rm::fourquet::narrated::{Fourquet, Step};
use decodelab::internal::codes::binary_rm::monomials;
use decodelab::internal::text::boolean;
use decodelab::internal::{Random, to_json};
use decodelab::{BinaryReedMuller, Bits, Problem, SearchEvent};
use itertools::Itertools;
use serde_json::json;
use std::ops::ControlFlow;
use teaching::protocol::{Host, Request, Trace, respond};

pub fn flips(length: usize, places: impl IntoIterator<Item = usize>) -> Bits {
    let mut bits = Bits::zeros(length);
    places.into_iter().for_each(|place| bits.flip(place));
    bits
}

/// From the definition: a monomial is 1 where all its variables are.
fn table(code: BinaryReedMuller, terms: &[usize]) -> Bits {
    (0..code.length())
        .map(|x| terms.iter().filter(|&&term| x & term == term).count() % 2 == 1)
        .collect()
}

fn all_codewords(code: BinaryReedMuller) -> Vec<Bits> {
    let tables =
        monomials(code.variables(), code.order()).into_iter().map(|term| table(code, &[term]));
    tables.fold(vec![Bits::zeros(code.length())], |known, row| {
        known.iter().flat_map(|word| [word.clone(), word.clone() ^ &row]).collect()
    })
}

fn random_codeword(code: BinaryReedMuller, random: &mut Random) -> Bits {
    let terms =
        monomials(code.variables(), code.order()).into_iter().filter(|_| random.below(2) == 1);
    code.encode(&flips(code.length(), terms)).unwrap()
}

fn noise(length: usize, count: usize, random: &mut Random) -> Bits {
    flips(length, random.sample(length, count))
}

fn ask<T: serde::de::DeserializeOwned>(request: Request) -> T {
    serde_json::from_str::<decodelab::Result<T>>(&respond(&to_json(&request), &Host::DEAF))
        .unwrap()
        .unwrap()
}

fn problem(
    code: BinaryReedMuller,
    word: Vec<Option<u32>>,
    decoder: serde_json::Value,
) -> serde_json::Value {
    json!({ "code": { "family": "binary-rm", "order": code.order(), "variables": code.variables() }, "word": word, "decoder": decoder })
}

const SMALL: [(usize, usize); 14] = [
    (0, 0),
    (0, 1),
    (1, 1),
    (0, 3),
    (1, 2),
    (2, 2),
    (1, 3),
    (2, 3),
    (3, 3),
    (1, 4),
    (2, 4),
    (1, 5),
    (2, 5),
    (1, 7),
];

#[test]
fn the_transforms_follow_their_definitions() {
    let mut random = Random::new(1);
    for variables in 0..9 {
        let code = BinaryReedMuller::new(variables, variables).unwrap();
        let form = noise(code.length(), code.length() / 2, &mut random);
        let values = code.encode(&form).unwrap();
        assert_eq!(values, table(code, &form.ones().collect::<Vec<_>>()));
        assert_eq!(values.normal_form().unwrap(), form);
        let a = random.index(code.length());
        let sum: i64 = values
            .iter()
            .enumerate()
            .map(|(x, bit)| if bit ^ ((x & a).count_ones() % 2 == 1) { -1 } else { 1 })
            .sum();
        assert_eq!(values.walsh().unwrap()[a], sum);
    }
    assert!(Bits::zeros(6).walsh().unwrap_err().message().contains("Give 4 or 8"));
}

#[test]
fn fourquet_lists_what_exhaustive_search_does_at_any_radius() {
    let mut random = Random::new(2);
    for (order, variables) in SMALL {
        let code = BinaryReedMuller::new(order, variables).unwrap();
        let (all, n) = (all_codewords(code), code.length());
        for _ in 0..12 {
            let word = random_codeword(code, &mut random)
                ^ &noise(n, random.index(n / 2 + 1), &mut random);
            let radius = random.index(if all.len() > 5000 { 10 } else { n + 1 });
            let distance = |codeword: &Bits| (codeword.clone() ^ &word).weight();
            let found = code.decode_list(&word, radius).unwrap();
            assert!(found.is_sorted_by_key(|found| found.distance));
            assert_eq!(
                found.iter().map(|found| &found.codeword).sorted().collect_vec(),
                all.iter().filter(|codeword| distance(codeword) <= radius).sorted().collect_vec()
            );
            let nearest = code.nearest(&word, |_, _| true).unwrap().unwrap();
            assert!(code.contains(&nearest.codeword));
            assert_eq!(Some(nearest.distance), all.iter().map(distance).min());
        }
    }
}

#[test]
fn the_papers_form_counts_the_same_list_with_erasures_too() {
    let mut random = Random::new(3);
    for (order, variables) in SMALL.into_iter().cycle().take(60).filter(|&code| code != (2, 5)) {
        let code = BinaryReedMuller::new(order, variables).unwrap();
        let word: Vec<_> = (0..code.length())
            .map(|_| (random.below(8) > 0).then(|| random.below(2) as u32))
            .collect();
        let halves = random.index(code.length());
        let cost = |codeword: &Bits| {
            word.iter()
                .zip(codeword.iter())
                .map(|(bit, own)| bit.map_or(1, |bit| 2 * usize::from((bit == 1) != own)))
                .sum::<usize>()
        };
        let expected =
            all_codewords(code).iter().filter(|codeword| cost(codeword) <= halves).count();
        let problem = problem(
            code,
            word.clone(),
            json!({ "name": "fourquet", "radius": format!("{halves}/2") }),
        );
        assert_eq!(solved(&problem)["list"].as_array().unwrap().len(), expected, "{problem}");

        let trace: Trace = ask(Request::Trace {
            problem: Problem::from_value(&problem).unwrap(),
            cursor: Default::default(),
            held: 0,
            extras: Default::default(),
        });
        let steps = trace.frames[0].read::<Fourquet>().unwrap().chapters.concat();
        assert!(
            matches!(steps.last(), Some(Step::Finish { list, .. }) if list.count == expected && list.is_complete),
            "{problem}"
        );
    }
}

#[test]
fn the_printed_output_rule_would_lose_these_four() {
    assert_eq!(
        BinaryReedMuller::new(1, 2)
            .unwrap()
            .decode_list(&"0001".parse().unwrap(), 1)
            .unwrap()
            .len(),
        4
    );
}

#[test]
fn long_words_do_not_overflow_and_high_orders_keep_a_short_stack() {
    let mut random = Random::new(4);
    for (order, variables) in [(1, 15), (2, 16), (7, 14)] {
        let code = BinaryReedMuller::new(order, variables).unwrap();
        let (sent, errors) = (random_codeword(code, &mut random), code.min_distance() / 2 - 1);
        let found =
            code.decode_list(&(noise(code.length(), errors, &mut random) ^ &sent), errors).unwrap();
        assert!(matches!(&found[..], [only] if only.codeword == sent));
    }
}

#[test]
fn the_inverse_functions_have_their_known_profiles() {
    let inverse = |variables: usize| {
        boolean::parse(&format!("trace(x^{})", (1 << variables) - 2), variables, 1).unwrap()
    };
    for (variables, expected) in
        [(6, &[24, 14, 6, 2, 0][..]), (7, &[54, 36, 18, 8, 2, 0]), (8, &[112, 82, 48, 22, 8, 2, 0])]
    {
        let profile = BinaryReedMuller::profile(&inverse(variables), |_, _, _| true).unwrap();
        assert_eq!(profile.iter().map(|nearest| nearest.distance).collect::<Vec<_>>(), expected);
        assert!((1..).zip(&profile).all(|(order, nearest)| {
            BinaryReedMuller::new(order, variables).unwrap().contains(&nearest.codeword)
        }));
    }
    assert_eq!(
        BinaryReedMuller::new(2, 9)
            .unwrap()
            .nearest(&inverse(9), |_, _| true)
            .unwrap()
            .unwrap()
            .distance,
        182
    );
}

#[test]
fn a_search_that_is_too_large_is_refused_or_cut_short_or_cancelled() {
    let (code, word) =
        (BinaryReedMuller::new(3, 8).unwrap(), boolean::parse("trace(x^254)", 8, 1).unwrap());
    let cells: Vec<_> = word.symbols().into_iter().map(Some).collect();
    let refusal =
        solved(&problem(code, cells.clone(), json!({ "name": "fourquet", "radius": 128 })));
    assert!(
        refusal["error"]["message"].as_str().unwrap().contains("codewords in its list"),
        "{refusal}"
    );
    assert_eq!(
        solved(&problem(code, cells, json!({ "name": "fourquet", "radius": 48, "budget": 1000 })))
            ["complete"],
        false
    );

    let mut shares = Vec::new();
    let is_finished = code.search_list(&word, 48, |event| {
        shares.extend(if let SearchEvent::Progress(share) = event { Some(share) } else { None });
        if shares.len() < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert!(
        is_finished == Ok(false) && shares.is_sorted() && shares[2] > 0.0 && shares[2] < 1.0,
        "{shares:?}"
    );
    assert_eq!(code.nearest(&word, |least, most| least > 48 || most < 48), Ok(None));
}

#[test]
fn reed_and_the_erasure_decoder_agree_with_exhaustive_search() {
    let mut random = Random::new(5);
    for (order, variables) in SMALL.into_iter().filter(|&code| code != (2, 5)) {
        let code = BinaryReedMuller::new(order, variables).unwrap();
        let (all, n, d) = (all_codewords(code), code.length(), code.min_distance());
        for _ in 0..40 {
            let word = random_codeword(code, &mut random) ^ &noise(n, random.index(d), &mut random);
            let near = all.iter().find(|codeword| 2 * ((*codeword).clone() ^ &word).weight() < d);
            assert_eq!(code.decode_reed(&word).unwrap().map(|found| found.codeword).as_ref(), near);

            let erased = noise(n, random.index(d), &mut random);
            let errors = |codeword: &Bits| {
                (0..n).filter(|&x| !erased.get(x) && codeword.get(x) != word.get(x)).count()
            };
            assert_eq!(
                code.fill_erasures(&word, &erased).unwrap().as_ref(),
                all.iter().find(|codeword| errors(codeword) == 0)
            );
            let cells = (0..n).map(|x| (!erased.get(x)).then(|| word.get(x).into())).collect();
            let found = solved(&problem(code, cells, json!({ "name": "reed" })));
            assert_eq!(
                found["list"].as_array().unwrap().len(),
                all.iter().filter(|codeword| 2 * errors(codeword) + erased.weight() < d).count()
            );
        }
        assert!(code.fill_erasures(&all[0], &noise(n, d, &mut random)).is_err());
    }
    let code = BinaryReedMuller::new(4, 12).unwrap();
    let (sent, erased) = (random_codeword(code, &mut random), noise(4096, 255, &mut random));
    assert_eq!(code.fill_erasures(&(erased.clone() ^ &sent), &erased), Ok(Some(sent)));
}

#[test]
fn ssv_corrects_its_guarantee_always_and_far_more_usually() {
    let mut random = Random::new(6);
    let mut successes = |order, variables, errors| {
        let code = BinaryReedMuller::new(order, variables).unwrap();
        let trial = |_: &usize| {
            let sent = random_codeword(code, &mut random);
            code.decode_ssv(&(noise(code.length(), errors, &mut random) ^ &sent))
                .unwrap()
                .is_some_and(|found| found.codeword == sent)
        };
        (0..20).filter(trial).count()
    };
    assert_eq!(
        [successes(2, 6, 3), successes(1, 6, 3), successes(4, 10, 7), successes(3, 3, 0)],
        [20; 4]
    );
    assert!(successes(4, 10, 45) >= 18);
    assert_eq!(successes(4, 10, 57), 0);
}

#[test]
fn a_function_reads_the_same_however_it_is_written() {
    for text in [
        "0001 1110",
        "0x1E",
        "1e",
        "x1 + x2 x3",
        "x + y^2*z",
        "[0, 0, 0, 1, 1, 1, 1, 0]",
        "0 3 4 2 1 6 5 7",
        "0x0,0x3,0xc,0x2,0x1,0x6,0x5,0xf",
    ] {
        assert_eq!(boolean::parse(text, 3, 3).unwrap().to_string(), "00011110", "{text}");
    }
    assert_eq!(
        boolean::print(&"00011110".parse::<Bits>().unwrap().normal_form().unwrap()),
        "x2 x3 + x1"
    );
    for (text, words) in [
        ("011", "power of 2"),
        ("x9", "not a variable"),
        ("", "no function"),
        ("trace(y)", "not a variable"),
    ] {
        assert!(boolean::parse(text, 3, 1).unwrap_err().message().contains(words), "{text}");
    }
}
