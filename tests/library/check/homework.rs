//! What decoders that were written without a look at ours print.

use super::*;

fn line(decoder: Value) -> Problem {
    problem(
        json!({"code": {"family": "rs", "field": "GF(7)", "points": [2, 0, 1, 6, 4, 5, 3], "degree": 1},
        "word": [2, 0, 1, 0, 4, 5, 3], "decoder": decoder}),
    )
}

/// x₁, with an error at place 3.
fn binary() -> Problem {
    problem(json!({"code": {"family": "binary-rm", "order": 1, "variables": 3},
        "word": [0, 0, 0, 1, 1, 1, 1, 1], "decoder": {"name": "reed"}}))
}

/// The `pivot` steps of an elimination modulo 7 that takes the last row that it can, and clears only below it.
fn echelon_steps(problem: &Problem) -> Vec<Value> {
    let mut rows: Vec<Vec<i64>> =
        serde_json::from_value(ours(problem, "matrix", "matrix")).unwrap();
    let step = |column: usize| {
        let from_row = rows.iter().rposition(|row| row[column] != 0).unwrap();
        rows.swap(column, from_row);
        let top = rows[column].clone();
        for row in &mut rows[column + 1..] {
            let factor = row[column] * top[column].pow(5);
            *row = row.iter().zip(&top).map(|(a, b)| (a - factor * b).rem_euclid(7)).collect();
        }
        json!({"kind": "pivot", "column": column, "from_row": from_row, "pivot": top[column], "matrix": rows})
    };
    (0..4).map(step).collect()
}

#[test]
fn the_expected_matrix_goes_on_as_the_student_began() {
    let problem = line(json!({"name": "berlekamp-welch"}));
    let mut steps = echelon_steps(&problem);
    assert_right(&problem, steps.clone());
    steps[3]["matrix"][6][0] = json!(1);
    steps[3]["matrix"] = serde_json::from_str(&wrong(&problem, steps.clone()).expected()).unwrap();
    assert_right(&problem, steps);
}

#[test]
fn a_pivot_follows_from_the_earlier_choices_where_no_matrix_is_given() {
    let problem = line(json!({"name": "berlekamp-welch"}));
    let mut steps = echelon_steps(&problem);
    steps.iter_mut().for_each(|step| drop(step.as_object_mut().unwrap().remove("matrix")));
    assert_right(&problem, steps.clone());
    steps[3]["pivot"] = json!(steps[3]["pivot"].as_i64().unwrap() + 1);
    assert_needs(&problem, steps, "matrix");
}

#[test]
fn the_expected_monomials_are_within_the_students_bounds() {
    let problem = line(json!({"name": "guruswami-sudan", "multiplicity": 1, "radius": 2}));
    let with = |monomials: Value| json!({"weighted_degree": 4, "list_size": 3, "unknowns": 14, "monomials": monomials});
    let expected = wrong(&problem, with(json!([[0, 0]]))).expected().to_owned();
    assert_right(&problem, with(serde_json::from_str(&expected).unwrap()));
}

#[test]
fn a_curve_may_be_the_items_of_a_dict() {
    let problem = line(json!({"name": "sudan"}));
    let curve = ours(&problem, "curve", "curve");
    let items =
        curve.as_array().unwrap().iter().map(|it| json!([it["exponents"], it["coefficient"]]));
    assert_right(&problem, json!({"curve": items.collect_vec()}));
}

#[test]
fn bits_may_be_booleans_or_a_run_of_digits() {
    assert_right(&binary(), json!({"codeword": "00001111"}));
    assert_eq!(wrong(&binary(), json!({"codeword": "10001111"})).given(), "[1,0,0,0,1,1,1,1]");
    let vote = |bit| json!({"monomial": [1, 0, 0], "votes": [true, true, true, false], "coefficient": bit});
    assert_right(&binary(), vote(true));
    assert_eq!(wrong(&binary(), vote(false)).name, "coefficient");
}

#[test]
fn reeds_variables_are_numbered_as_in_its_lab() {
    let wrong = assert_slip(&binary(), json!({"terms": "x3"}), "terms", "swapped");
    assert!(wrong.message.starts_with("The coefficient of x3 should be 0"), "{wrong:?}");
    let report = decodelab::check(&binary(), r#"{"terms": "x3"}"#).unwrap().to_string();
    assert!(report.contains("Yours:    x3\n  Expected: x1\n"), "{report}");
}

#[test]
fn one_wrong_bit_shows_no_slip() {
    assert_eq!(wrong(&binary(), json!({"monomial": [1, 0, 0], "coefficient": 0})).slip, None);
}

#[test]
fn a_word_may_have_the_shape_of_its_grid() {
    let problem = problem(
        json!({"code": {"family": "product-rm", "field": "GF(7)", "points": [0, 1, 2], "variables": 2, "degree": 1},
        "word": [1, 2, 3, 2, 3, 4, 3, 0, 5], "decoder": {"name": "kim-kopparty"}}),
    );
    assert_right(&problem, json!({"codeword": [[1, 2, 3], [2, 3, 4], [3, 4, 5]]}));
    assert_right(&problem, json!({"codeword": "[[1 2 3]\n [2 3 4]\n [3 4 5]]"}));
    assert_eq!(
        wrong(&problem, json!({"codeword": [[1, 2, 3], [2, 3, 4], [3, 0, 5]]})).name,
        "codeword"
    );
    assert_needs(&problem, json!({"polynomial": "x + y + 1"}), "terms");
}

#[test]
fn the_last_division_of_gao_is_found_under_its_usual_names() {
    let problem = line(json!({"name": "gao"}));
    assert_needs(&problem, json!({"kind": "divide", "quotient": [0, 1]}), "candidate");
    assert!(wrong(&problem, json!({"remainder": []})).message.contains("“leftover”"));
}
