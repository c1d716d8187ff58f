//! Choosing a call, stopping, and being refused.

use super::{lines, problems};
use crate::support::vector;
use decodelab::internal::{WordProblem, work};
use decodelab::{ErrorKind, Noise, Problem, solve, trace};
use serde_json::{Value, json};
use std::ops::ControlFlow;

fn changed(problem: &Problem, change: impl FnOnce(&mut Value)) -> Problem {
    let mut document = json!(problem);
    change(&mut document);
    Problem::from_value(&document).unwrap()
}

fn long_word(name: &'static str, length: usize, degree: usize, errors: usize) -> Problem {
    let code = json!({ "family": "rs", "field": "GF(65537)", "points": Vec::from_iter(0..length), "degree": degree });
    let clean = WordProblem::random(serde_json::from_value(code).unwrap(), name, 1).unwrap();
    clean.corrupted(Noise::Errors(errors), 1).unwrap().into()
}

#[test]
fn a_place_gives_the_call_that_it_holds_or_lies_in() {
    let problem = vector("teaching-outvoted-rows");
    let first = |at: &str| lines(&problem, at).map(|lines| lines[0]["at"].clone());
    for at in ["", "start", "round=1", "round=1/peel", "round=1/end", "check/result"] {
        assert_eq!(lines(&problem, at), lines(&problem, ""), "{at}");
    }
    for rest in ["", "/in", "/in/start", "/in/euclid", "/in/check/result"] {
        assert_eq!(first(&format!("round=1/row=3{rest}")).unwrap(), "round=1/row=3/in/start/word");
    }
    let deep = "round=0/coefficient/in/sweep/erase=5";
    assert_eq!(first(deep).unwrap(), format!("{deep}/in/start/word"));

    let absent =
        ["round=9", "round=0/row=7", "round=0/row", "round=0/row=0/in/sweep", "round=0/in/start"];
    let malformed =
        ["round=0/peel/in", "round=0/peel/in/start/word", "/in", "/in/start", "round=", "Row 3"];
    for at in absent.into_iter().chain(malformed) {
        let error = trace(&problem, at, |step| panic!("{at} gave {}", step.at())).unwrap_err();
        assert_eq!((error.kind(), error.key()), (ErrorKind::BadInput, Some("at")), "{at}");
    }
}

#[test]
fn every_other_decoder_is_refused_by_name() {
    let published =
        "berlekamp-welch gao berlekamp-massey gmd sudan guruswami-sudan kim-kopparty reed";
    let mut refused = 0;
    for text in include_str!("../../input/problems.jsonl").lines() {
        let problem = Problem::from_json(text).unwrap();
        let (family, name) = (problem.instance().family(), problem.instance().decoder().name);
        let is_published = ["rs", "bch", "points", "product-rm", "binary-rm"].contains(&family)
            && published.split(' ').any(|known| known == name);
        let Err(error) = lines(&problem, "") else {
            assert!(is_published, "{text}");
            continue;
        };
        assert!(
            !is_published && error.message().starts_with(&format!("The steps of {name} ")),
            "{error}"
        );
        assert_eq!(error.key(), Some("decoder.name"));
        refused += 1;
    }
    assert!(refused > 20, "{refused}");
    let fast = changed(&vector("teaching-outvoted-rows"), |it| {
        it["decoder"]["name"] = "kim-kopparty-fast".into()
    });
    assert!(lines(&fast, "").unwrap_err().message().ends_with("product-rm, use kim-kopparty."));
}

#[test]
fn a_saved_view_chooses_the_decoder_as_in_the_lab() {
    let viewed = |problem: &Problem, name| {
        changed(problem, |it| it["view"] = json!({ "options": { "decoder": name } }))
    };
    let algorithm = |problem, at| lines(&problem, at).map(|lines| lines[0]["algorithm"].clone());
    let (line, grid) = (long_word("gao", 5, 1, 1), vector("teaching-outvoted-rows"));
    assert_eq!(algorithm(viewed(&line, "berlekamp-welch"), "").unwrap(), "berlekamp-welch");
    assert_eq!(algorithm(viewed(&line, "peterson"), "").unwrap(), "gao");
    assert_eq!(
        algorithm(viewed(&line, "lagrange"), "").unwrap_err().key(),
        Some("view.options.decoder")
    );
    assert_eq!(
        algorithm(viewed(&long_word("euclid", 5, 1, 1), "berlekamp-massey"), "").unwrap(),
        "berlekamp-massey"
    );
    assert_eq!(
        algorithm(viewed(&grid, "berlekamp-welch"), "round=0/row=0").unwrap(),
        "berlekamp-welch"
    );
    assert_eq!(algorithm(viewed(&grid, "lagrange"), "round=0/row=0").unwrap(), "gao");
}

#[test]
fn a_break_is_the_last_step_heard_and_leaves_the_meter_as_it_was() {
    for (index, problem) in problems(6).iter().enumerate() {
        let mut left = 1 + index % lines(problem, "").unwrap().len();
        let listener = |_| {
            left -= 1;
            if left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let (outcome, spent) = work::measure(|| trace(problem, "", listener));
        assert_eq!((outcome, left, spent), (Ok(()), 0, 0));
    }
}

/// A budget that covers only the first row shows that nothing after it is run.
#[test]
fn the_run_ends_with_the_call_that_was_asked_for() {
    let problem = vector("teaching-outvoted-rows");
    let (_, whole) = work::measure(|| solve(&problem));
    let short = changed(&problem, |it| it["decoder"]["budget"] = (whole / 3).into());
    assert_eq!(lines(&short, "round=0/row=0"), lines(&problem, "round=0/row=0"));
    assert_eq!(lines(&short, "").unwrap_err().kind(), ErrorKind::OverBudget);
}

#[test]
fn a_run_out_of_work_gives_only_right_steps_and_then_the_error() {
    let mut cut = 0;
    // A list decoder fits its curve to its budget, so its steps would differ.
    for problem in
        problems(10).iter().filter(|problem| !problem.instance().decoder().name.contains("sudan"))
    {
        let (whole, (_, needed)) = (lines(problem, "").unwrap(), work::measure(|| solve(problem)));
        for eighths in 1..8 {
            let short =
                changed(problem, |it| it["decoder"]["budget"] = (needed * eighths / 8).into());
            let mut heard = Vec::new();
            let outcome = trace(&short, "", |step| {
                heard.push(json!(step));
                ControlFlow::Continue(())
            });
            assert!(whole.starts_with(&heard), "{}", short.to_json());
            match outcome {
                Ok(()) => assert_eq!(heard, whole),
                Err(error) => assert_eq!(error.kind(), ErrorKind::OverBudget),
            }
            cut += usize::from((1..whole.len()).contains(&heard.len()));
        }
    }
    assert!(cut > 100, "{cut}");
}

#[test]
fn the_budget_that_solves_a_problem_also_traces_it() {
    let long = [long_word("gao", 600, 20, 280), long_word("berlekamp-welch", 16, 1, 7)];
    for problem in problems(10).iter().chain(&long) {
        let (_, needed) = work::measure(|| solve(problem));
        let tight = changed(problem, |it| it["decoder"]["budget"] = needed.into());
        let traced = trace(&tight, "", |_| ControlFlow::Continue(()));
        assert!(traced.is_ok() || solve(&tight).is_err(), "{}", tight.to_json());
    }
}

#[test]
fn a_sub_call_is_named_even_where_a_quicker_way_takes_its_place() {
    let problem = long_word("sudan", 200, 50, 10);
    let outer = lines(&problem, "").unwrap();
    let holder = outer.iter().find(|line| line["call"] == "roth-ruckenstein").unwrap();
    let inner = lines(&problem, holder["at"].as_str().unwrap()).unwrap();
    assert_eq!(inner.last().unwrap()["roots"], holder["roots"]);
}

#[test]
fn many_constants_need_no_curve() {
    let all = lines(&long_word("sudan", 300, 0, 3), "").unwrap();
    assert_eq!(
        json!([all.len(), all[0]["kind"], all[1]["list"].as_array().unwrap().len()]),
        json!([2, "start", 4])
    );
}
