use decodelab::{Answer, ErrorKind, Plan, Problem, Result, Solution, Term, plan, solve};
use itertools::Itertools;
use serde_json::{Value, from_str, json};

const FILE: &str = r#"{
  "format": 1,
  "code": { "family": "product-rm", "field": "GF(7)", "points": [0, 1, 2], "variables": 2, "degree": 1 },
  "word": [1, 2, 3, 2, 3, 4, 3, 0, 5],
  "decoder": { "name": "kim-kopparty" }
}"#;

#[test]
fn a_problem_is_read_planned_and_solved() -> Result<()> {
    let problem = Problem::from_json(FILE)?;
    assert_eq!(from_str::<Problem>(FILE).unwrap(), problem.clone());
    assert_eq!(from_str::<Value>(&problem.to_json()).unwrap(), from_str::<Value>(FILE).unwrap());
    assert_eq!(json!(problem), from_str::<Value>(FILE).unwrap());
    let Plan { radius, agreement, multiplicity, list_size, work, .. } = plan(&problem)?;
    assert_eq!(
        json!([radius, agreement, multiplicity, list_size, work > 0]),
        json!([2, null, null, null, true])
    );

    let Solution { list, radius, agreement, complete, .. } = solve(&problem)?;
    assert_eq!(json!([list.len(), radius, agreement, complete]), json!([1, 2, null, true]));
    let Answer { codeword, distance, agreement, polynomial, polynomials, terms, text, .. } =
        &list[0];
    assert_eq!(
        json!([codeword, distance, text]),
        json!([[1, 2, 3, 2, 3, 4, 3, 4, 5], 1, "y + x + 1"])
    );
    assert_eq!((agreement, polynomial, polynomials), (&None, &None, &None));
    let Term { exponents, coefficient, .. } = &terms.as_ref().unwrap()[0];
    assert_eq!(json!([exponents, coefficient]), json!([[0, 1], 1]));
    Ok(())
}

#[test]
fn a_refusal_has_a_kind_a_key_and_a_message() {
    for (option, kind, key) in [
        (r#""radius": -1"#, ErrorKind::BadInput, "decoder.radius"),
        (r#""radius": 3"#, ErrorKind::OutOfReach, "decoder.radius"),
        (r#""budget": 1"#, ErrorKind::OverBudget, "decoder.budget"),
    ] {
        let text = FILE.replace(r#""name""#, &format!(r#"{option}, "name""#));
        let error = Problem::from_json(&text).and_then(|problem| solve(&problem)).unwrap_err();
        assert_eq!((error.kind(), error.key()), (kind, Some(key)));
        assert_eq!(
            error.message().to_owned(),
            Box::<dyn std::error::Error>::from(error).to_string()
        );
    }
    assert_eq!(json!(ErrorKind::Internal), "internal");
}

/// Between them, the problems have every family, decoder and key of format 1.
#[test]
fn every_decoder_gives_the_plan_and_the_result_that_it_gave() -> Result<()> {
    let problems = include_str!("../../input/problems.jsonl").lines();
    for (text, expected) in problems.zip_eq(include_str!("../../released/results.jsonl").lines()) {
        let problem = Problem::from_json(text)?;
        let Plan { radius, agreement, multiplicity, list_size, .. } = plan(&problem)?;
        let found = json!([[radius, agreement, multiplicity, list_size], solve(&problem)?]);
        assert_eq!(found, from_str::<Value>(expected).unwrap(), "{text}");
    }
    Ok(())
}

/// A line that starts with `$` is a command, and those below it are what it prints.
#[test]
#[cfg(all(unix, feature = "cli"))]
fn command_lines_print_what_they_printed() {
    for example in include_str!("../../released/commands.txt").split("$ ").skip(1) {
        let (line, expected) = example.split_once('\n').unwrap();
        let script = format!("decodelab() {{ \"$0\" \"$@\"; }}\n{line}");
        let arguments = ["-c", &script, env!("CARGO_BIN_EXE_decodelab")];
        let output = std::process::Command::new("bash").args(arguments).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "{line}: {output:?}");
    }
}
