//! A trace is what the lab shows, and ends on what `solve` gives.

use super::{calls, lines, problems};
use decodelab::internal::trace::{Cursor, Frame};
use decodelab::internal::{link, to_json};
use decodelab::{Problem, Result, solve};
use itertools::Itertools;
use serde_json::{Value, json};
use teaching::protocol::{Extras, Host, Request, Trace, respond};

fn frame_at(problem: &Problem, cursor: Cursor) -> Frame {
    let extras =
        Extras { favourite: problem.view_decoder().map(str::to_owned), ..Extras::default() };
    let (depth, (_, problem)) = (cursor.0.len(), link::home(problem).unwrap());
    let answer =
        respond(&to_json(&Request::Trace { problem, cursor, held: 0, extras }), &Host::DEAF);
    serde_json::from_str::<Result<Trace>>(&answer).unwrap().unwrap().frames.swap_remove(depth - 1)
}

#[test]
fn each_call_has_the_labs_steps_at_the_labs_places() {
    let mut compared = 0;
    for (index, problem) in problems(20).into_iter().enumerate() {
        let has_rows = ["gmd", "kim-kopparty"].contains(&problem.instance().decoder().name);
        let problem =
            problem.with_view_decoder((has_rows && index % 2 == 0).then_some("berlekamp-welch"));
        let all = calls(&problem);
        for call in &all {
            if call[0]["algorithm"] == "sudan" && call.len() == 2 {
                assert_eq!(call[0]["degree"], 0);
                continue;
            }
            let first = call[0]["at"].as_str().unwrap();
            let frame = frame_at(&problem, first.parse().unwrap());
            let (holder, inside) =
                first.rsplit_once("/in/").map_or(("", ""), |(holder, _)| (holder, "/in/"));
            let shown = frame.positions().map(|at| {
                let place = Cursor(vec![frame.place(at).unwrap()]);
                json!([format!("{holder}{inside}{place}"), frame.entry(at).unwrap().has_call])
            });
            let published = call.iter().map(|line| json!([line["at"], line["call"].is_string()]));
            assert_eq!(published.collect_vec(), shown.collect_vec(), "{}", problem.to_json());
            assert_eq!(
                call[0]["algorithm"],
                frame.algorithm.replace("syndromes", "berlekamp-massey")
            );
            assert_eq!(&lines(&problem, holder).unwrap(), call, "{}", problem.to_json());
            if let Some(line) = all.iter().flatten().find(|line| line["at"] == holder) {
                assert_eq!(line["call"], call[0]["algorithm"]);
            }
            compared += 1;
        }
    }
    assert!(compared > 400, "{compared}");
}

#[test]
fn the_last_line_is_the_solution() {
    let mut outcomes = Vec::new();
    for problem in problems(40) {
        let (last, solution) =
            (lines(&problem, "").unwrap().pop().unwrap(), solve(&problem).unwrap());
        assert_eq!(last["kind"], "result");
        outcomes.push((last["algorithm"].to_string(), solution.list.is_empty()));
        if last["algorithm"] == "sudan" {
            let list: Value = solution.list.iter().map(|answer| json!(answer.polynomial)).collect();
            assert_eq!(last["list"], list, "{}", problem.to_json());
            continue;
        }
        let answer = json!(solution.list.first());
        // A grid in one variable is a call of GMD, whose message is not written as terms.
        let is_line = last["algorithm"] == "gmd" && problem.instance().family() == "product-rm";
        let message = if is_line { &[][..] } else { &["polynomial", "terms"] };
        let errors = answer.get("errors").map(|_| &"errors");
        for key in ["codeword", "distance"].iter().chain(message).chain(errors) {
            assert_eq!(last[key], answer[key], "{key} of {}", problem.to_json());
        }
    }
    assert_eq!(outcomes.iter().unique().count(), 14, "each outermost algorithm succeeds and fails");
}
