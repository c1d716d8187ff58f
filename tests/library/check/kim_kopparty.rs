use super::gmd::{is_at_erasure, is_same_sweep};
use super::*;
use crate::support::{number, vector};

fn grid(side: usize, variables: usize, degree: usize, word: Value) -> Value {
    let code = json!({"family": "product-rm", "field": "GF(11)", "points": (0..side).collect_vec(), "variables": variables, "degree": degree});
    json!({"code": code, "word": word, "decoder": {"name": "kim-kopparty"}})
}

/// 3y² + (x + 2)y + 5x² + 4 on 7 × 7 points. Rows 1 and 4 have errors, and row 2 has too many.
fn word() -> Vec<i64> {
    let value = |(x, y): (i64, i64)| 3 * y * y + (x + 2) * y + 5 * x * x + 4;
    let mut word = (0..7).cartesian_product(0..7).map(value).collect_vec();
    for (place, error) in [(8, 1), (14, 2), (16, 7), (19, 1), (29, 5), (31, 9)] {
        word[place] += error;
    }
    word.iter().map(|symbol| symbol % 11).collect()
}

fn example() -> Problem {
    problem(grid(7, 2, 2, json!(word())))
}

fn without_place(mut line: Value) -> Value {
    line.as_object_mut().unwrap().retain(|key, _| !["at", "call"].contains(&key.as_str()));
    line
}

#[test]
fn every_run_is_right_and_every_change_is_caught() {
    let mut weighted = grid(2, 2, 1, json!([1, 2, 2, 3]));
    weighted["uncertainty"] = json!([0, 0, "1/3", 0]);
    let stopped = grid(2, 2, 0, json!([1, 7, null, null]));
    for document in [
        weighted,
        stopped,
        grid(2, 3, 0, json!([4, 4, 4, 5, 4, 4, 4, 4])),
        grid(3, 1, 0, json!([1, 1, 2])),
    ] {
        generic::holds_unless(&problem(document), &|change| {
            is_at_erasure(change)
                || is_same_sweep(change)
                || change.line["algorithm"] == "gao" && change.is_multiple()
        });
    }
    let erased = problem(grid(3, 2, 1, json!([1, 2, 3, 2, null, 4, 3, 0, 5])));
    for larger in [erased, vector("teaching-outvoted-rows")] {
        assert_right(&larger, lines(&larger));
    }
}

#[test]
fn a_row_that_fails_may_guess_anything() {
    let problem = example();
    assert_right(
        &problem,
        json!({"kind": "row", "round": 0, "row": 2, "polynomial": null, "guess": 9, "distance": 7, "uncertainty": 1}),
    );
    assert_right(
        &problem,
        json!({"round": 0, "guesses": [3, 3, 0, 3, 3, 3, 3], "uncertainties": [0, 0.4, 1, 0, 0.8, 0, 0]}),
    );
    assert_right(
        &problem,
        json!({"at": "round=0/coefficient/in/start/word", "word": [3, 3, 0, 3, 3, 3, 3]}),
    );
    assert_right(&problem, json!({"round": 1, "row": 1, "uncertainty": 1.0 / 3.0}));
    assert_right(
        &problem,
        json!([{"round": 1, "coefficient": [2, 1]}, {"round": 2, "coefficient": "5x^2 + 4"}]),
    );
    assert_eq!(
        wrong(&problem, json!({"round": 0, "guesses": [3, 0, 3, 3, 3, 3, 3]})).name,
        "guesses"
    );
    assert_eq!(wrong(&problem, json!({"round": 0, "row": 2, "distance": 2})).name, "distance");
    assert_eq!(wrong(&problem, json!({"round": 0, "row": 1, "guess": null})).name, "guess");
    assert_eq!(wrong(&problem, json!({"round": 0, "row": 9, "guess": 3})).name, "row");
}

#[test]
fn a_run_on_the_columns_is_recognised_in_every_round() {
    let word = word();
    let columns =
        problem(grid(7, 2, 2, (0..49).map(|place| word[place % 7 * 7 + place / 7]).collect()));
    for (kind, round) in
        ["peel", "row", "guesses", "coefficient"].into_iter().cartesian_product([0, 2])
    {
        let mine = steps_of(&columns, kind)
            .into_iter()
            .filter(|line| line["round"] == round)
            .collect_vec();
        assert_eq!(wrong(&example(), mine).slip.as_deref(), Some("swapped"), "{kind} {round}");
    }
}

#[test]
fn slips_are_named() {
    let problem = example();
    let from_one = |mut line: Value| {
        line["row"] = json!(line["row"].as_u64().unwrap() + 1);
        without_place(line)
    };
    assert_slip(
        &problem,
        steps_of(&problem, "row").into_iter().map(from_one).collect_vec(),
        "polynomial",
        "from-one",
    );
    assert_slip(
        &problem,
        json!({"round": 0, "row": 0, "polynomial": [3, 2, 4]}),
        "polynomial",
        "reversed",
    );
    assert_slip(&problem, json!({"round": 1, "coefficient": [1, 2]}), "coefficient", "reversed");

    let added = word()
        .iter()
        .zip(0..)
        .map(|(symbol, place)| symbol + 3 * (place % 7) * (place % 7))
        .collect_vec();
    assert_slip(&problem, json!({"round": 1, "residual": added}), "residual", "sign");
    assert_slip(
        &problem,
        json!({"round": 1, "uncertainties": vec![1; 7]}),
        "uncertainties",
        "sign",
    );

    for (divisor, slip) in [("1", "unscaled"), ("6", "unscaled"), ("5/2", "wrong-round")] {
        let scaled = |errors: i64| Rational::from(errors).checked_div(&number(divisor)).unwrap();
        let all = [0, 1, 6, 0, 2, 0, 0].map(|errors| scaled(errors).min(Rational::ONE));
        assert_slip(&problem, json!({"round": 1, "uncertainties": all}), "uncertainties", slip);
        assert_slip(
            &problem,
            json!({"round": 1, "row": 4, "uncertainty": scaled(2)}),
            "uncertainty",
            slip,
        );
    }
}

#[test]
fn the_sentences_write_a_polynomial_in_several_variables_as_text() {
    for (given, shown) in [("y^2 + 2xy", "y^2 + 2xy"), ("x - x", "0")] {
        let report = report(&example(), json!({"terms": given}));
        let lines = format!("Yours:    {shown}\n  Expected: 3y^2 + xy + 2y + 5x^2 + 4\n");
        assert!(report.to_string().contains(&lines), "{report}");
        assert!(report.first_wrong.unwrap().expected().contains("exponents"));
    }
}
