use super::generic::{self, Change};
use super::*;

/// Three errors, so three divisions.
fn example() -> Problem {
    problem(
        json!({"code": {"family": "rs", "field": "GF(13)", "points": [1, 2, 3, 4, 5, 6, 7, 8], "degree": 1},
        "word": [3, 0, 7, 1, 11, 0, 6, 4], "decoder": {"name": "gao"}}),
    )
}

fn divisions(problem: &Problem) -> Vec<Value> {
    lines(problem).into_iter().filter(|line| line["kind"] == "euclid").collect()
}

#[test]
fn holds() {
    let is_valid = |change: &Change| change.name == "vanishing" && change.is_multiple();
    words("gao").iter().for_each(|problem| generic::holds_unless(problem, &is_valid));
}

#[test]
fn each_row_may_have_a_scale_of_its_own() {
    let problem = example();
    let mut steps = divisions(&problem);
    // The rows are scaled by 2, 3 and 4. Modulo 13, 1/2 is 7 and 2/3 is 5.
    for (step, [row, quotient, scale]) in steps.iter_mut().zip_eq([[2, 1, 2], [3, 7, 3], [4, 5, 2]])
    {
        for (name, factor) in [("remainder", row), ("locator", row), ("quotient", quotient)] {
            step[name] = times(&step[name], factor);
        }
        step["scale"] = json!(scale);
    }
    assert_right(&problem, steps.clone());
    for name in ["remainder", "locator", "quotient"] {
        assert_right(&problem, json!({"index": 3, name: steps[2][name]}));
    }
    assert_right(
        &problem,
        json!({"remainder": steps[2]["remainder"], "locator": steps[2]["locator"], "candidate": "2x + 1"}),
    );
    steps[2]["quotient"] = divisions(&problem)[2]["quotient"].take();
    assert_eq!(wrong(&problem, steps).name, "quotient");
}

#[test]
fn a_longer_or_shorter_run_is_caught_where_it_parts() {
    let problem = example();
    let mut steps = divisions(&problem);
    steps.push(json!({"at": "euclid/remainder=4", "remainder": []}));
    let longer = wrong(&problem, steps);
    assert_eq!((longer.at.as_str(), longer.expected().as_str()), ("euclid/remainder=3", "null"));
    assert!(longer.message.contains("makes 3 divisions"), "{}", longer.message);
    assert_eq!(
        wrong(&problem, json!({"locator": divisions(&problem)[1]["locator"]})).at,
        "euclid/remainder=3"
    );
    assert_right(
        &problem,
        json!({"index": 0, "remainder": ours(&problem, "interpolate", "interpolant"), "locator": 1}),
    );
    assert_right(&words("gao")[0], json!({"locator": [1]}));
}

#[test]
fn slips() {
    let problem = example();
    let mut steps = divisions(&problem);
    steps[0]["locator"] = times(&steps[0]["locator"], -1);
    assert!(assert_slip(&problem, steps, "locator", "sign").message.contains("less the quotient"));
    let from_zero = (0..)
        .zip(divisions(&problem))
        .map(|(index, line)| json!({"index": index, "locator": line["locator"]}));
    assert_slip(&problem, from_zero.collect_vec(), "locator", "from-zero");
    assert_slip(&problem, json!({"candidate": "-2x - 1"}), "candidate", "sign");
    assert_slip(
        &problem,
        json!({"vanishing": "(x+1)(x+2)(x+3)(x+4)(x+5)(x+6)(x+7)(x+8)"}),
        "vanishing",
        "sign",
    );
    assert_slip(&problem, json!({"error_places": [1, 4, 6]}), "error_places", "from-the-end");

    let spread = super::problem(
        json!({"code": {"family": "rs", "field": "Q", "points": [10, 20, 30, 40], "degree": 1},
        "word": ["1/3", 5, 1, "4/3"], "decoder": {"name": "gao"}}),
    );
    assert_slip(&spread, json!({"error_places": [20]}), "error_places", "points");
    assert_slip(&spread, json!({"polynomial": [0.0, 1.0 / 30.0]}), "polynomial", "rounded");
}
