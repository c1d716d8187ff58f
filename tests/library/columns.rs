//! Folded, correlated, interleaved, concatenated and expander codes against exhaustive search.

use crate::support::solved;
use decodelab::internal::codes::folded_rs::run::{Folded, Step};
use decodelab::internal::{BlockCode, BlockProblem, Graph, to_json};
use decodelab::{Field, FiniteField, Noise, Problem, Rational, plan, solve};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use teaching::protocol::{Host, Request, Trace, respond};

fn document(code: &Value, decoder: &Value) -> Value {
    json!({ "code": code, "word": vec![0; BlockCode::from_value(code).unwrap().length()], "decoder": decoder })
}

fn blank(code: Value, decoder: Value) -> BlockProblem {
    (*Problem::from_value(&document(&code, &decoder)).unwrap().get::<BlockProblem>().unwrap())
        .clone()
}

fn radius(problem: &BlockProblem) -> usize {
    plan(&problem.clone().into()).unwrap().radius.unwrap().to_i64().unwrap() as usize
}

fn folded(field: u32, generator: u32, length: usize, folding: usize, degree: usize) -> Value {
    json!({ "family": "folded-rs", "field": field.to_string(), "generator": generator, "length": length, "folding": folding, "degree": degree })
}

fn concatenated(
    field: u32,
    length: usize,
    folding: usize,
    degree: usize,
    inner: usize,
    spread: bool,
) -> Value {
    let mut code = folded(field, 2, length, folding, degree);
    code["family"] = json!("concatenated");
    code["inner_length"] = json!(inner);
    code["spread"] = json!(spread);
    code
}

fn expander(field: u32, degree: usize, graph: &str, nodes: usize, edges: usize) -> Value {
    json!({ "family": "expander", "field": field.to_string(), "degree": degree, "graph": graph, "nodes": nodes, "edges": edges })
}

fn all_codewords(code: &BlockCode) -> Vec<Vec<u32>> {
    let (field, degree) = code.messages().polynomials().unwrap();
    let (q, digits) =
        (field.size().unwrap() as u32, (code.messages().rows() * (degree + 1)) as u32);
    let message =
        |number: u32| (0..digits).map(|digit| number / q.pow(digit) % q).collect::<Vec<_>>();
    if code.family() != "concatenated" {
        return (0..q.pow(digits)).map(|number| code.encode(&message(number)).unwrap()).collect();
    }
    // Each encoding repeats the inner search, and the code is linear over GF(2).
    let rows = (0..q.pow(digits).ilog2()).map(|bit| code.encode(&message(1 << bit)).unwrap());
    rows.fold(vec![vec![0; code.length()]], |known, row| {
        known
            .iter()
            .flat_map(|word| [word.clone(), word.iter().zip(&row).map(|(a, b)| a ^ b).collect()])
            .collect()
    })
}

fn check_list(problem: &BlockProblem, all: &[Vec<u32>]) -> usize {
    let solution = solve(&problem.clone().into()).unwrap();
    let near = all.iter().filter(|codeword| Some(problem.distance(codeword)) <= solution.radius);
    let expected: BTreeSet<Vec<_>> =
        near.map(|codeword| codeword.iter().copied().map(Rational::from).collect()).collect();
    let json = Problem::from(problem.clone()).to_json();
    assert!(solution.complete, "{json}");
    let found: BTreeSet<_> =
        solution.list.iter().map(|answer| answer.codeword.clone().unwrap()).collect();
    assert_eq!(found, expected, "{json}");
    assert_eq!(solution.list.len(), expected.len());
    assert_eq!(Problem::from_json(&json), Ok(problem.clone().into()));
    expected.len()
}

/// At the radius that is reported and just past it. Returns the longest list.
fn check_against_search(code: Value, decoder: Value) -> usize {
    let mut problem = blank(code, decoder);
    let (all, radius) = (all_codewords(&problem.code), radius(&problem));
    problem.decoder.radius = Some(radius.into());
    let trial = |seed: u64| {
        let count =
            (radius + usize::from(seed % 4 == 3)).min(problem.code.length() / problem.code.unit());
        let noise = [Noise::Adversary, Noise::Burst, Noise::Errors][seed as usize % 3](count);
        let length = check_list(&problem.corrupted(noise, seed).unwrap(), &all);
        assert!(length > 0 || count > radius);
        length
    };
    (0..9).map(trial).max().unwrap()
}

#[test]
fn both_folded_decoders_list_what_exhaustive_search_does() {
    let mut longest = 0;
    for code in [
        folded(13, 2, 12, 3, 1),
        folded(13, 2, 12, 4, 2),
        folded(16, 2, 15, 5, 2),
        folded(9, 3, 8, 2, 0),
        folded(31, 7, 15, 3, 1),
        folded(7, 3, 6, 2, 1),
    ] {
        for s in 1..=2 {
            longest = longest.max(check_against_search(
                code.clone(),
                json!({ "name": "linear-algebraic", "s": s }),
            ));
            check_against_search(
                code.clone(),
                json!({ "name": "guruswami-rudra", "s": s, "multiplicity": 3 - s }),
            );
        }
        check_against_search(code, json!({ "name": "guruswami-rudra" }));
    }
    assert!(longest > 1);
}

#[test]
fn roots_modulo_the_binomial_are_those_found_coefficient_by_coefficient() {
    for code in [folded(7, 3, 6, 3, 1), folded(8, 2, 6, 3, 2), folded(11, 2, 10, 5, 2)] {
        check_against_search(
            code,
            json!({ "name": "guruswami-rudra", "s": 2, "multiplicity": 1, "roots": "extension-field" }),
        );
    }
    let refusal = solved(&document(
        &folded(31, 7, 15, 3, 1),
        &json!({ "name": "guruswami-rudra", "roots": "extension-field" }),
    ));
    assert_eq!(refusal["error"]["key"], "decoder.roots");
}

#[test]
fn list_recovery_finds_every_codeword_through_the_lists() {
    for decoder in [
        json!({ "name": "linear-algebraic", "s": 2 }),
        json!({ "name": "guruswami-rudra", "s": 2, "multiplicity": 1 }),
    ] {
        let mut problem = blank(folded(25, 5, 24, 6, 1), decoder);
        let all = all_codewords(&problem.code);
        problem.lists = Some(problem.candidates());
        for seed in 0..6 {
            let clean = problem.corrupted(Noise::Errors(0), seed).unwrap();
            assert!(
                check_list(&problem.corrupted(Noise::Errors(radius(&clean)), seed).unwrap(), &all)
                    >= 2
            );
        }
    }
}

#[test]
fn a_space_of_dimension_two_is_cut_down_to_its_three_codewords() {
    let mut problem =
        blank(folded(61, 2, 60, 10, 2), json!({ "name": "linear-algebraic", "s": 4 }));
    let codewords =
        [[0, 0, 0], [0, 1, 0], [0, 0, 1]].map(|message| problem.code.encode(&message).unwrap());
    problem.word = (0..60).map(|cell| Some(codewords[cell / 20][cell])).collect();
    let request = Request::Trace {
        problem: decodelab::Problem::from(problem.clone()),
        cursor: Default::default(),
        held: 0,
        extras: Default::default(),
    };
    let trace =
        serde_json::from_str::<decodelab::Result<Trace>>(&respond(&to_json(&request), &Host::DEAF))
            .unwrap()
            .unwrap();
    let steps = trace.frames[0].read::<Folded>().unwrap().chapters.concat();
    assert!(
        steps.iter().any(
            |step| matches!(step, Step::Space(Some((_, directions))) if directions.len() == 2)
        )
    );
    assert_eq!(
        solve(&problem.into())
            .unwrap()
            .list
            .iter()
            .map(|answer| answer.text.as_str())
            .collect::<Vec<_>>(),
        ["0", "x^2", "x"]
    );
}

#[test]
fn the_radii_are_the_counted_ones() {
    let points: Vec<_> = (0..31).collect();
    let correlated = json!({ "family": "parvaresh-vardy", "field": "31", "points": points, "degree": 2, "power": 7, "irreducible": [-3, 0, 0, 1] });
    for (code, decoder, expected) in [
        (
            folded(37, 2, 36, 4, 4),
            json!({ "name": "guruswami-rudra", "s": 2, "multiplicity": 2 }),
            6,
        ),
        (folded(65537, 3, 1024, 32, 255), json!({ "name": "linear-algebraic", "s": 4 }), 18),
        (correlated, json!({ "name": "parvaresh-vardy", "multiplicity": 2 }), 24),
        (concatenated(256, 254, 2, 2, 32, false), json!({ "name": "concatenated-gmd" }), 377),
        (expander(137, 100, "plane", 133, 12), json!({ "name": "expander-votes", "votes": 7 }), 25),
    ] {
        let problem = blank(code, decoder);
        assert_eq!(radius(&problem), expected);
        let spoiled = problem.corrupted(Noise::Errors(expected), 1).unwrap();
        let sent = spoiled.code.messages().print(spoiled.sent.as_ref().unwrap());
        assert!(solve(&spoiled.into()).unwrap().list.iter().any(|answer| answer.text == sent));
    }
}

#[test]
fn the_other_constructions_list_what_exhaustive_search_does() {
    let line = |family: &str, field: u32, degree: usize, key: &str, value: usize| {
        let points: Vec<_> = (0..field).collect();
        json!({ "family": family, "field": field.to_string(), "points": points, "degree": degree, key: value })
    };
    for code in [
        line("parvaresh-vardy", 13, 1, "power", 8),
        line("parvaresh-vardy", 8, 2, "power", 5),
        line("parvaresh-vardy", 5, 0, "power", 2),
    ] {
        check_against_search(code, json!({ "name": "parvaresh-vardy" }));
    }
    check_against_search(
        line("interleaved-rs", 7, 1, "rows", 2),
        json!({ "name": "shared-locator" }),
    );
    for code in [
        concatenated(16, 15, 1, 1, 8, false),
        concatenated(16, 14, 2, 1, 16, false),
        concatenated(16, 15, 1, 2, 7, true),
    ] {
        for name in ["concatenated-naive", "concatenated-gmd", "concatenated-lists"] {
            check_against_search(code.clone(), json!({ "name": name }));
        }
    }
    for code in [
        expander(13, 2, "plane", 13, 4),
        expander(23, 1, "plane", 21, 5),
        expander(16, 1, "random", 16, 6),
        expander(11, 0, "ring", 11, 3),
    ] {
        for votes in [json!(null), json!(2)] {
            check_against_search(code.clone(), json!({ "name": "expander-votes", "votes": votes }));
        }
    }
}

#[test]
fn a_shared_locator_passes_half_the_distance_only_on_random_errors() {
    let code = json!({ "family": "interleaved-rs", "field": "31", "points": (0..30).collect::<Vec<_>>(), "degree": 9, "rows": 4 });
    let mut problem = blank(code, json!({ "name": "shared-locator" }));
    let solutions: Vec<_> = (0..20)
        .map(|seed| solve(&problem.corrupted(Noise::Errors(16), seed).unwrap().into()).unwrap())
        .collect();
    assert!(
        solutions.iter().filter(|solution| solution.list.len() == 1 && !solution.complete).count()
            >= 18
    );
    (0..44).for_each(|cell| problem.word[cell] = Some(cell as u32 / 4 * 7 % 30 + 1));
    assert!(solve(&problem.into()).unwrap().list.is_empty());
}

#[test]
fn two_candidates_a_node_are_recovered_unless_the_graph_falls_apart() {
    let mut problem =
        blank(expander(13, 2, "plane", 13, 4), json!({ "name": "expander-recovery" }));
    let all = all_codewords(&problem.code);
    problem.lists = Some(problem.candidates());
    for seed in 0..20 {
        assert!(
            check_list(&problem.corrupted(Noise::Errors(seed as usize % 2), seed).unwrap(), &all)
                >= 1
        );
    }
    let mut problem = blank(expander(13, 2, "ring", 13, 1), json!({ "name": "expander-recovery" }));
    (problem.word, problem.lists) = (Vec::new(), Some(vec![vec![vec![0], vec![1]]; 13]));
    assert!(!solve(&problem.into()).unwrap().complete);
}

#[test]
fn no_set_of_nodes_overloads_more_than_the_expansion_allows() {
    let planes = [2, 3, 4, 9, 11].map(|order| Graph::plane(&FiniteField::new(order).unwrap()));
    assert_eq!(
        planes.each_ref().map(|plane| (plane.lambda_squared, plane.overlap)),
        [2, 3, 4, 9, 11].map(|order| (order, 1))
    );
    for graph in [planes[1].clone(), Graph::ring(12, 4), Graph::random(12, 5, 1)] {
        for wrong in 0..1usize << graph.nodes {
            let loads = (0..graph.nodes).map(|left| {
                (0..graph.degree())
                    .filter(|&edge| wrong >> graph.right(left, edge) & 1 == 1)
                    .count()
            });
            for load in 1..=graph.degree() {
                assert!(
                    loads.clone().filter(|&own| own >= load).count()
                        <= graph.overloaded(wrong.count_ones() as usize, load)
                );
            }
        }
    }
}

#[test]
fn a_seed_keeps_its_inner_code_and_its_graph() {
    let code = BlockCode::from_value(&concatenated(16, 15, 1, 1, 8, true)).unwrap();
    assert_eq!(
        decodelab::Bits::of_symbols(&code.encode(&[3, 7]).unwrap()[..40]).to_string(),
        "0100001011010010001011100100100101011010"
    );
}

#[test]
fn parameters_that_make_no_code_are_refused_with_the_nearest_that_do() {
    for (code, words) in [
        (folded(17, 3, 16, 5, 5), "Use folding 4 or 8, or length 15."),
        (
            folded(17, 4, 16, 4, 5),
            "has order 4, so its powers cannot tell 16 places apart. Use generator 3 or 5.",
        ),
        (folded(17, 3, 20, 4, 5), "Use length 16 or less"),
        (concatenated(256, 255, 3, 2, 40, false), "Use folding 2 or less"),
        (concatenated(13, 12, 1, 2, 8, false), "2^b elements"),
        (expander(31, 2, "plane", 20, 5), "13 nodes and 4 edges, or 21 nodes and 5 edges"),
        (expander(11, 2, "plane", 13, 4), "Use GF(13)"),
    ] {
        let refusal = BlockCode::from_value(&code).unwrap_err();
        assert!(refusal.message().contains(words), "{refusal}");
    }
}
