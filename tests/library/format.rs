use crate::support::{number, vectors};
use decodelab::internal::solve_json;
use decodelab::{Error, ErrorKind, Problem, plan, solve};
use serde_json::{Value, json};

fn example() -> Value {
    json!({
        "format": 1,
        "code": { "family": "product-rm", "field": "GF(7)", "points": [0, 1, 2], "variables": 2, "degree": 1 },
        "word": [1, 2, 3, 2, 3, 4, 3, 0, 5],
        "decoder": { "name": "kim-kopparty" }
    })
}

fn result(change: impl FnOnce(&mut Value)) -> Result<decodelab::Solution, Error> {
    let mut problem = example();
    change(&mut problem);
    solve(&Problem::from_json(&problem.to_string())?)
}

#[test]
fn the_result_has_the_documented_form() {
    assert_eq!(
        solve_json(&example().to_string()).unwrap(),
        concat!(
            r#"{"list":[{"codeword":[1,2,3,2,3,4,3,4,5],"distance":1,"terms":[{"exponents":[0,1],"coefficient":1},"#,
            r#"{"exponents":[1,0],"coefficient":1},{"exponents":[0,0],"coefficient":1}],"text":"y + x + 1"}],"#,
            r#""radius":2,"complete":true}"#
        )
    );
}

#[test]
fn the_radius_is_the_largest_distance_that_the_word_can_have_below_the_limit() {
    assert_eq!(
        result(|problem| problem["word"][0] = Value::Null).unwrap().radius,
        Some(number("5/2"))
    );
    let soft =
        result(|problem| problem["uncertainty"] = json!([0.25, 0, 0, 0, 0, 0, 0, 0, 0])).unwrap();
    assert_eq!(
        (soft.radius, soft.list[0].distance.clone()),
        (Some(number("23/8")), Some(number("9/8")))
    );
    let tight = result(|problem| problem["decoder"]["radius"] = json!(0)).unwrap();
    assert!(tight.list.is_empty() && tight.complete);
}

#[test]
fn rows_then_columns_does_not_call_its_misses_complete() {
    let mut problem = vectors()
        .into_iter()
        .find(|vector| vector["id"] == "teaching-naive-fails")
        .unwrap()["problem"]
        .take();
    problem["decoder"]["name"] = json!("rows-then-columns");
    let solution = solve(&Problem::from_value(&problem).unwrap()).unwrap();
    assert!(solution.list.is_empty() && !solution.complete);
}

#[test]
fn a_refusal_names_the_key_the_cause_and_what_would_work() {
    let cases = [
        ("/format", json!(2), "format", "newer Decode Lab"),
        ("/code/family", json!("product_rm"), "code.family", "Did you mean \"product-rm\"?"),
        ("/code/field", json!("GF(6)"), "code.field", "Try GF(5) or GF(7)"),
        ("/code/points", json!([0, 1, -6]), "code.points", "1 is repeated"),
        ("/code/degree", json!(3), "code.degree", "Use degree 2 or less"),
        ("/code/degree", json!(1.5), "code.degree", "whole number"),
        ("/code/variables", json!(0), "code.variables", "from 1 to 22"),
        ("/code/variables", json!(20), "code.variables", "fewer variables"),
        ("/word/3", json!(7), "word", "entry 4: “7” is not in GF(7)"),
        ("/word/3", json!(true), "word", "found true"),
        ("/decoder", json!({ "name": "gao" }), "decoder.name", "kim-kopparty"),
        (
            "/decoder",
            json!({ "name": "kim-kopparty", "raduis": 1 }),
            "decoder.raduis",
            "Did you mean \"radius\"?",
        ),
        (
            "/decoder",
            json!({ "name": "kim-kopparty", "radius": 3 }),
            "decoder.radius",
            "Use radius 2 or less",
        ),
    ];
    for (pointer, value, key, words) in cases {
        let error = result(|problem| *problem.pointer_mut(pointer).unwrap() = value).unwrap_err();
        assert_eq!(error.key(), Some(key));
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn too_much_work_is_refused_until_the_budget_is_raised() {
    let mut problem = example();
    problem["code"] = json!({ "family": "product-rm", "field": "Q", "points": (0..128).collect::<Vec<_>>(), "variables": 2, "degree": 60 });
    problem["word"] = json!(vec![1; 128 * 128]);
    problem["decoder"]["budget"] = json!(1000);
    assert_eq!(
        solve(&Problem::from_value(&problem).unwrap()).unwrap_err().kind(),
        ErrorKind::OverBudget
    );
    problem["decoder"]["budget"] = json!(1e18);
    assert!(plan(&Problem::from_value(&problem).unwrap()).is_ok());
}

#[test]
fn every_problem_survives_being_written() {
    let problems: Vec<_> = vectors()
        .iter()
        .filter_map(|vector| Problem::from_value(&vector["problem"]).ok())
        .collect();
    assert!(problems.len() > 150);
    for problem in problems {
        assert_eq!(Problem::from_json(&problem.to_json()), Ok(problem));
    }
}
