//! Work is counted as it is done, and a list that is cut short keeps its nearest codewords.

use crate::support::{solved, vectors};
use decodelab::internal::trace::{Cursor, Probe};
use decodelab::internal::{BlockProblem, Random, WordProblem, work};
use decodelab::{ErrorKind, Field, FiniteField, FoldedReedSolomon, Noise, Poly, Problem, solve};
use serde_json::{Value, json};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

fn with_budget(problem: &Value, budget: u64) -> Problem {
    let mut problem = problem.clone();
    problem["decoder"]["budget"] = budget.into();
    Problem::from_value(&problem).unwrap()
}

/// Long enough over Q to go without tables.
fn rational_problems() -> Vec<Value> {
    let lines = ["gao", "berlekamp-welch", "berlekamp-massey", "lagrange", "gmd-random"]
        .map(|name| ("rs", 70, name));
    let grids = [
        "kim-kopparty",
        "kim-kopparty-fast",
        "kim-kopparty-lists",
        "rows-then-columns",
        "sudan-multivariate",
    ];
    let problem = |(family, side, name): (&str, usize, &'static str)| {
        let mut code = json!({ "family": family, "field": "Q", "points": Vec::from_iter(0..side), "degree": 1 });
        if family != "rs" {
            code["variables"] = 2.into();
        }
        let clean = WordProblem::random(serde_json::from_value(code).unwrap(), name, 1).unwrap();
        let noise = if name == "lagrange" { Noise::Erasures(3) } else { Noise::Errors(3) };
        let problem = serde_json::to_value(clean.corrupted(noise, 2).unwrap()).unwrap();
        assert_eq!(solved(&problem)["list"][0]["text"], problem["sent"], "{name}");
        problem
    };
    lines.into_iter().chain(grids.map(|name| ("product-rm", 7, name))).map(problem).collect()
}

#[test]
fn a_run_stops_wherever_its_budget_ends_and_never_gives_a_wrong_answer() {
    let mut random = Random::new(1);
    let all = vectors().into_iter().step_by(3).map(|vector| vector["problem"].clone());
    let mut stopped = 0;
    for document in all.chain(rational_problems()) {
        let Ok(problem) = Problem::from_value(&document) else { continue };
        let (Ok(solution), done) = work::measure(|| solve(&problem)) else { continue };
        if problem.get::<BlockProblem>().is_some() || done > 30_000_000 {
            continue;
        }
        // A list decoder that is given no reach chooses one that fits its budget.
        let mut document = document;
        let (key, reach) = solution
            .radius
            .as_ref()
            .map_or(("agreement", &solution.agreement), |_| ("radius", &solution.radius));
        document["decoder"][key] = serde_json::to_value(reach).unwrap();
        let (_, done) = work::measure(|| solve(&with_budget(&document, u64::MAX)));
        for budget in (0..6).map(|_| random.below(done)).filter(|_| done > 0) {
            let (limited, mut frames) = (with_budget(&document, budget), Vec::new());
            assert_eq!(
                solve(&limited).map_err(|error| error.kind()),
                Err(ErrorKind::OverBudget),
                "{document}"
            );
            let recorded =
                limited.instance().solve(Probe::recording(&mut frames, &Cursor::default(), 0));
            assert!(recorded.is_err() || recorded == Ok(solution.clone()), "{document}");
            stopped += 1;
        }
        if decodelab::plan(&problem).unwrap().multiplicity.is_none() {
            assert_eq!(solve(&with_budget(&document, done)), Ok(solution), "{document}");
        }
    }
    assert!(stopped > 600, "{stopped}");
}

#[test]
fn a_search_that_runs_out_of_work_still_has_the_nearest_codeword() {
    let code = json!({ "family": "binary-rm", "order": 2, "variables": 7 });
    for seed in 0..4 {
        let code = decodelab::internal::BlockCode::from_value(&code).unwrap();
        let clean = BlockProblem::random(code, "fourquet".into(), seed).unwrap();
        let mut problem =
            serde_json::to_value(clean.corrupted(Noise::Errors(9), seed).unwrap()).unwrap();
        problem["decoder"] = json!({ "name": "fourquet", "radius": 32, "budget": 40_000 });
        let result = solved(&problem);
        assert_eq!(
            (&result["complete"], &result["list"][0]["distance"]),
            (&false.into(), &9.into())
        );
    }
}

/// The multiples of one monomial all lie on one surface, so the field is too large to try them in turn.
#[test]
fn a_folded_word_whose_surface_has_a_whole_line_of_roots_loses_no_codeword() {
    let field = FiniteField::new((1 << 31) - 1).unwrap();
    for (length, folding, degree, others) in [(24, 4, 3, 0), (48, 4, 1, 4), (96, 8, 2, 4)] {
        let code = FoldedReedSolomon::new(field.clone(), 7, length, folding, degree).unwrap();
        let mut random = Random::new(length as u64);
        let monomial = Poly::new(&field, vec![0, (1 << 31) - 5]);
        let other = Poly::new(&field, (0..=degree).map(|_| field.random(&mut random)).collect());
        let mut word = code.encode(&monomial).unwrap();
        word[..folding].fill(0);
        let start = length - others * folding;
        word[start..].copy_from_slice(&code.encode(&other).unwrap()[start..]);
        let decoder = decodelab::FoldedDecoder::GuruswamiRudra { s: 2, multiplicity: 1 };
        assert!(others < code.radius(decoder).unwrap());
        let list = code.decode(&word, decoder).unwrap();
        assert!(list.iter().any(|found| found.message == monomial), "{length}");
    }
}

#[test]
fn a_run_that_is_told_to_stop_is_abandoned_and_the_meter_stays_true() {
    let problem = Problem::from_value(&rational_problems()[0]).unwrap();
    let measured = || work::measure(|| solve(&problem));
    let (usual, stop) = (measured(), Arc::new(AtomicBool::new(false)));
    assert_eq!(work::stoppable(stop.clone(), measured), Some(usual.clone()));

    let mut rounds = 0;
    let endless = || {
        work::within(1 << 40, "", || {
            stop.store(true, Ordering::Relaxed);
            while !work::is_spent() {
                work::spend(1 << 10);
                rounds += 1;
            }
        })
    };
    assert_eq!(work::stoppable(stop.clone(), endless), None);
    assert!(rounds <= 1 << 10, "{rounds}");
    assert_eq!(measured(), usual);
}
