use decodelab::{Problem, Result, Step, trace};
use itertools::Itertools;
use serde_json::{Value, from_str, json};
use std::ops::ControlFlow;

/// A line with a `problem` starts a trace, and those below it are its steps. A step may gain values, and lose none.
#[test]
fn every_algorithm_takes_the_steps_that_it_took() -> Result<()> {
    let lines =
        include_str!("../../released/traces.jsonl").lines().map(|line| from_str(line).unwrap());
    let lines: Vec<Value> = lines.collect();
    for run in lines.chunk_by(|_, next| next.get("problem").is_none()) {
        let (problem, mut steps) =
            (Problem::from_json(&run[0]["problem"].to_string())?, Vec::<Step>::new());
        trace(&problem, run[0]["at"].as_str().unwrap(), |step| {
            steps.push(step);
            ControlFlow::Continue(())
        })?;
        for (step, expected) in steps.iter().zip_eq(&run[1..]) {
            let line: Value = from_str(&step.to_json()).unwrap();
            assert_eq!(json!(step), line);
            let names = ["at", "kind", "call", "algorithm"].map(|name| expected[name].as_str());
            assert_eq!(
                [Some(step.at()), Some(step.kind()), step.call(), Some(step.algorithm())],
                names
            );
            for (name, value) in expected.as_object().unwrap() {
                assert_eq!(line.get(name), Some(value), "{name} of {expected}");
            }
        }
    }
    Ok(())
}
