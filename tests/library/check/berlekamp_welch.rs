use super::generic::{self, Change, field_of};
use super::*;
use decodelab::internal::algebra::matrix::clear_column;

fn word(prime: i64, degree: usize, word: &[i64]) -> Problem {
    let points = (0..word.len()).collect_vec();
    problem(
        json!({"code": {"family": "rs", "field": format!("GF({prime})"), "points": points, "degree": degree},
        "word": word, "decoder": {"name": "berlekamp-welch"}}),
    )
}

/// 3x² + 4 over GF(11), with errors at places 1 and 4.
fn example() -> Problem {
    word(11, 2, &[4, 0, 5, 9, 1, 2, 2])
}

fn reduced(change: &Change, matrix: &Value) -> Option<Vec<Vec<Rational>>> {
    let mut rows: Vec<Vec<Rational>> = serde_json::from_value(matrix.clone()).ok()?;
    let (field, mut rank) = (field_of(change.problem), 0);
    for column in 0..rows[0].len() {
        rank += usize::from(clear_column(&field, &mut rows, rank, column).is_some());
    }
    rows.truncate(rank);
    Some(rows)
}

#[test]
fn holds() {
    let is_valid = |change: &Change| match (change.line["kind"].as_str().unwrap(), change.name) {
        // A row with one entry was scaled, or a row of zeros was dropped.
        (_, "matrix") => reduced(change, change.changed) == reduced(change, &change.line["matrix"]),
        ("solution", "locator") => change.line["numerator"] == json!([]),
        _ => false,
    };
    words("berlekamp-welch").iter().step_by(2).for_each(|it| generic::holds_unless(it, &is_valid));
    generic::holds(&word(19, 12, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 12, 13, 14, 15, 16, 17]));
}

#[test]
fn a_locator_or_numerator_is_right_just_where_search_finds_its_partner() {
    let mut random = Random::new(1);
    // At the radius, below it, the zero word, and words that are far from the code.
    let mut words = vec![vec![1, 1, 1, 0, 2], vec![2, 2, 0, 2, 2], vec![0; 5], vec![0, 0, 3, 0, 0]];
    words.extend((0..4).map(|it| (0..5 - it % 2).map(|_| random.below(5) as i64).collect_vec()));
    for symbols in words {
        let (problem, terms) = (word(5, 0, &symbols), (symbols.len() - 1) / 2 + 1);
        let fits = |e: &Vec<i64>, n: &Vec<i64>| {
            let holds = |(x, y): (i64, &i64)| evaluate(n, x, 5) == y * evaluate(e, x, 5) % 5;
            e.iter().any(|&it| it != 0) && (0..).zip(&symbols).all(holds)
        };
        let all = all_lists(5, terms);
        for one in &all {
            let is_right = |mine| report(&problem, mine).right;
            assert_eq!(
                is_right(json!({"locator": one})),
                all.iter().any(|n| fits(one, n)),
                "{symbols:?} {one:?}"
            );
            assert_eq!(
                is_right(json!({"numerator": one})),
                all.iter().any(|e| fits(e, one)),
                "{symbols:?} {one:?}"
            );
            for other in all.iter().filter(|n| fits(one, n) || random.below(60) == 0) {
                assert_eq!(is_right(json!({"locator": one, "numerator": other})), fits(one, other));
            }
        }
        let has_monic = all.iter().any(|e| e[terms - 1] == 1 && all.iter().any(|n| fits(e, n)));
        assert_eq!(report(&problem, json!({"locator": null})).right, !has_monic, "{symbols:?}");
    }
}

#[test]
fn the_expected_value_fits_the_students_others() {
    let problem = example();
    let [e, n] = ["locator", "numerator"].map(|name| ours(&problem, "solution", name));
    let mismatch = wrong(&problem, json!({"locator": times(&e, 3), "numerator": n}));
    assert_eq!((mismatch.at.as_str(), mismatch.name.as_str()), ("reduce/solution", "numerator"));
    assert!(mismatch.message.contains("N(0) = 5, but y·E(0) = 4"), "{}", mismatch.message);
    let expected: Value = serde_json::from_str(&mismatch.expected()).unwrap();
    assert_right(
        &problem,
        json!({"locator": times(&e, 3), "numerator": expected, "quotient": "3x^2 + 4", "remainder": 0}),
    );
    assert_eq!(
        wrong(&problem, json!({"locator": "x^2", "numerator": times(&n, 2)})).expected(),
        "[8,1,2]"
    );
    assert!(mismatch.link.unwrap().ends_with("at=reduce/solution"));
}

#[test]
fn a_run_may_go_on_where_the_monic_system_has_no_solution() {
    // y = x² is no line, but with E = 1 the N of degree 2 is within its bound.
    let problem = word(7, 1, &[0, 1, 4, 2]);
    assert_eq!(ours(&problem, "solution", "locator"), Value::Null);
    assert_right(
        &problem,
        json!({"locator": [1], "numerator": "x^2", "quotient": "x^2", "remainder": [], "polynomial": null}),
    );
    assert_right(&problem, json!({"locator": null, "numerator": null, "quotient": null}));
    assert_eq!(wrong(&problem, json!({"locator": null, "numerator": "x^2"})).name, "numerator");
    assert!(wrong(&problem, json!({"polynomial": "x^2"})).message.contains("must report failure"));
}

/// Eliminates below the diagonal only, with the last row that has a pivot, and divides by nothing.
fn forward_elimination(mut rows: Vec<Vec<i64>>, prime: i64) -> Vec<Value> {
    let (mut steps, mut row) = (vec![json!({"kind": "matrix", "matrix": rows})], 0);
    for column in 0..rows[0].len() - 1 {
        let Some(from_row) = (row..rows.len()).rfind(|&it| rows[it][column] % prime != 0) else {
            steps.push(json!({"kind": "free", "column": column}));
            continue;
        };
        rows.swap(row, from_row);
        let head = rows[row].clone();
        for below in &mut rows[row + 1..] {
            *below = below
                .iter()
                .zip(&head)
                .map(|(it, top)| (it * head[column] - top * below[column]) % prime)
                .collect();
        }
        steps.push(json!({"kind": "pivot", "column": column, "row": row, "from_row": from_row, "pivot": head[column], "matrix": rows}));
        row += 1;
    }
    steps
}

#[test]
fn the_system_may_be_laid_out_and_solved_in_other_ways() {
    for symbols in [[4, 0, 5, 9, 1, 2, 2], [4, 7, 5, 9, 1, 2, 2], [4, 7, 5, 9, 8, 2, 2]] {
        let problem = word(11, 2, &symbols);
        let row = |(x, y): (i64, i64)| {
            let (n, e) = ((0..5).map(|k| -x.pow(k)), (0..2).map(|k| y * x.pow(k)));
            e.chain(n).chain([-y * x * x]).collect_vec()
        };
        let rows = (0..7).zip(symbols).map(row).collect_vec().into_iter().rev().collect_vec();
        let mut steps = forward_elimination(rows, 11);
        assert_right(&problem, steps.clone());
        assert_right(&problem, json!({"column": 0, "matrix": steps[1]["matrix"]}));
        steps.push(json!({"unknowns": ["b0", "b1", "a0", "a1", "a2", "a3", "a4"]}));
        assert_right(&problem, steps.clone());
        steps[1]["matrix"][5][4] = json!(steps[1]["matrix"][5][4].as_i64().unwrap() + 1);
        let wrong = wrong(&problem, steps.clone());
        assert_eq!((wrong.at.as_str(), wrong.name.as_str()), ("reduce/column=0", "matrix"));
        steps[1]["matrix"] = serde_json::from_str(&wrong.expected()).unwrap();
        assert_right(&problem, steps[..2].to_vec());
    }
}

#[test]
fn slips() {
    let problem = example();
    let [e, n] = ["locator", "numerator"].map(|name| ours(&problem, "solution", name));
    assert_slip(
        &problem,
        json!({"locator": reversed(&e), "numerator": reversed(&n)}),
        "locator",
        "reversed",
    );
    assert_slip(&problem, json!({"locator": "(x + 1)(x + 4)"}), "locator", "sign");
    assert_slip(&problem, json!({"locator": e, "numerator": times(&n, -1)}), "numerator", "sign");
    assert_slip(&problem, json!({"polynomial": [3, 0, 4]}), "polynomial", "reversed");
    assert_slip(&problem, json!({"error_places": [5, 2]}), "error_places", "from-one");
    assert_slip(&problem, json!({"errors": [0, 7, 0, 0, 7, 0, 0]}), "errors", "sign");
    assert_slip(&problem, json!({"codeword": [4, 4, 5, 9, 5, 2, 2]}), "codeword", "sign");
    let mut matrix: Vec<Vec<i64>> =
        serde_json::from_value(ours(&problem, "matrix", "matrix")).unwrap();
    matrix.iter_mut().for_each(|row| row[5..7].iter_mut().for_each(|entry| *entry *= -1));
    assert_slip(&problem, json!({"kind": "matrix", "matrix": matrix}), "matrix", "sign");
    assert_eq!(wrong(&problem, json!({"locator": [1, 1, 2]})).slip, None);
}

#[test]
fn no_part_of_a_right_elimination_is_called_wrong() {
    let mut refused = 0;
    for symbols in [[4, 0, 5, 9, 1, 2, 2], [4, 7, 5, 9, 1, 2, 2], [4, 7, 5, 9, 8, 2, 2], [0; 7]] {
        let problem = word(11, 2, &symbols);
        let row = |(x, y): (i64, i64)| {
            let (n, e) = ((0..5).map(|k| -x.pow(k)), (0..2).map(|k| y * x.pow(k)));
            e.chain(n).chain([-y * x * x]).collect_vec()
        };
        let steps = forward_elimination((0..7).zip(symbols).map(row).collect(), 11);
        let last = steps.iter().rfind(|step| step["kind"] == "pivot").unwrap();
        let mut parts = vec![vec![json!({"kind": "pivot", "matrix": last["matrix"]})]];
        for left_out in ["column", "matrix", "from_row", "pivot"].into_iter().powerset() {
            let mut part = steps.clone();
            for step in &mut part {
                step.as_object_mut().unwrap().retain(|key, _| !left_out.contains(&key.as_str()));
            }
            parts.push([&steps[..1], &part[1..]].concat());
            parts.push(part);
        }
        for part in parts.into_iter().map(Value::from) {
            match decodelab::check(&problem, &part.to_string()) {
                Ok(report) => assert!(report.right, "{report}\n{part}"),
                Err(error) => {
                    assert!(error.message().contains("add your"), "{error}\n{part}");
                    refused += 1;
                }
            }
        }
    }
    assert!(refused > 0);
}

#[test]
fn a_pivot_is_wrong_only_if_no_matrix_could_have_it() {
    let problem = example();
    assert_needs(&problem, json!({"column": 6, "from_row": 0}), "matrix");
    assert_eq!(wrong(&problem, json!({"column": 3, "pivot": 0})).name, "pivot");
    assert_eq!(wrong(&problem, json!({"column": 3, "from_row": 7})).name, "from_row");
    let first = json!({"column": 0, "pivot": 2});
    assert_needs(&problem, first.clone(), "matrix");
    let matrix = json!({"kind": "matrix", "matrix": ours(&problem, "matrix", "matrix")});
    assert_eq!(wrong(&problem, json!([matrix, first])).name, "pivot");
    let last = json!({"kind": "pivot", "matrix": ours(&problem, "pivot", "matrix")});
    assert_needs(&problem, last, "column");
}
