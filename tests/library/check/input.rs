//! A student's values as they are really written, and those that cannot be read.

use super::*;

/// 3x² + 4 over GF(11), with errors at places 1 and 4. Its locator is x² + 6x + 4.
fn example(decoder: &str) -> Problem {
    problem(
        json!({"code": {"family": "rs", "field": "GF(11)", "points": [0, 1, 2, 3, 4, 5, 6], "degree": 2},
        "word": [4, 0, 5, 9, 1, 2, 2], "decoder": {"name": decoder}}),
    )
}

#[track_caller]
fn assert_refused(problem: &Problem, mine: &str, parts: &[&str]) {
    let error = decodelab::check(problem, mine).unwrap_err();
    assert!(parts.iter().all(|part| error.message().contains(part)), "{error}");
}

#[test]
fn every_spelling_is_the_same_value() {
    let problem = example("berlekamp-welch");
    let locators = [
        "[4, 6, 1, 0, 0]",
        "[4.0, 6e0, 1]",
        "[-7, -5, 12]",
        r#"["0x4", "1/2", "1"]"#,
        "[4, 6, 110000000000000000000000000001]",
        r#""x^2 + 6x + 4""#,
        r#""x^2 + 6*x + 4""#,
        r#""z**2 - 5*z + 4""#,
        r#""(X - 1)(X − 4)""#,
        r#""4 6 1""#,
        r#""4 -5 1""#,
        r#""[4, 6, 1]""#,
        r#""(4, 6, 1)""#,
        r#""[4 6 1]""#,
        r#""4, 6, 1,""#,
        "[4, 6, 1,]",
        r#""array([4, 6, 1], dtype=uint8)""#,
        r#""GF([4, 6, 1], order=11)""#,
        r#""[np.int64(4), Fraction(1, 2), GF(1, order=11)]""#,
        r#""Poly(x^2 + 6x + 4, GF(11))""#,
        r#""Poly(x**2 - 5*x + 4, x, modulus=11)""#,
        r#""E(x) = x^2 + 6x + 4""#,
    ];
    for locator in locators {
        let report = decodelab::check(&problem, &format!(r#"{{"locator": {locator}}}"#));
        assert!(report.as_ref().is_ok_and(|report| report.right), "{locator}: {report:?}");
    }
    let rows: Vec<Vec<i64>> = serde_json::from_value(ours(&problem, "matrix", "matrix")).unwrap();
    let typed = || rows.iter().map(|row| row.iter().join(" "));
    for matrix in [
        typed().join("; "),
        typed().join("\n"),
        format!("[{}]", typed().join("]\n[")),
        format!("[[{}]]", typed().join("]\n [")),
    ] {
        assert_right(&problem, json!({"kind": "matrix", "matrix": matrix}));
    }
    assert_right(
        &problem,
        json!({"error_places": "{4, 1}", "errors": "4 4", "distance": "2", "unknowns": "N4 N3 N2 N1 N0 E1 E0"}),
    );

    let bytes = super::problem(
        json!({"code": {"family": "rs", "field": "GF(8)", "points": [0, 1, 2, 3], "degree": 1},
        "word": [3, 1, 7, 0], "decoder": {"name": "gao"}}),
    );
    for polynomial in [
        json!(["a^3", "a"]),
        json!("a x + a + 1"),
        json!("z3*x + z3 + 1"),
        json!("a^3 a"),
        json!("a + 1, a"),
        json!([-3, "0b10"]),
    ] {
        assert_right(&bytes, json!({"polynomial": polynomial}));
    }
}

#[test]
fn every_layout_of_the_file_gives_the_same_report() {
    let problem = example("berlekamp-welch");
    let steps = json!([{"kind": "result", "polynomial": [4, 1, 3]}, {"kind": "solution", "locator": [4, 6, 1]}]);
    let expected = report(&problem, steps.clone());
    let pretty = steps.as_array().unwrap().iter().map(|step| format!("{step:#}")).join("\n");
    for mine in [
        format!("\u{feff}{}\r\n\r\n", pretty.replace('\n', "\r\n")),
        format!("{:#}", json!({"steps": steps})),
        format!("{},\n{},\n", steps[0], steps[1]),
        format!("[\n{},\n{},\n]", steps[0], steps[1]),
        format!("\u{feff}{}\n\u{feff}\u{a0}{}\n\u{1a}", steps[0], steps[1]),
    ] {
        assert_eq!(decodelab::check(&problem, &mine).unwrap(), expected);
    }
    let mut written = serde_json::to_value(&expected).unwrap();
    assert!(written["first_wrong"]["link"].take().as_str().unwrap().starts_with("#/lab/"));
    let first_wrong = json!({"at": "check/result", "kind": "result", "name": "polynomial", "given": [4, 1, 3], "expected": [4, 0, 3],
        "message": "The coefficient of degree 1 should be 0, not 1.", "link": null});
    assert_eq!(written, json!({"right": false, "checked": 1, "first_wrong": first_wrong}));
}

#[test]
fn a_refusal_names_the_line_the_key_and_the_cure() {
    let problem = example("berlekamp-welch");
    let cases: &[(&str, &[&str])] = &[
        ("", &["no value to check"]),
        (r#"{"kind": "solution"}"#, &["no value to check"]),
        ("{'locator': [4, 6, 1]}", &["line 1", "json.dumps"]),
        ("{}\n{\"locator\": None}", &["line 2", "json.dumps"]),
        ("{“distance”: 2}", &["line 1", "straight"]),
        (r#"{"locator": [4 6 1]}"#, &["tolist"]),
        (r#"{"locator": [4., 6., 1.]}"#, &["tolist"]),
        ("{}\nDecoding…", &["line 2", "other output"]),
        (r#"{"locator": [4, 6,, 1]}"#, &["not valid JSON"]),
        (r#"{"locator": [,]}"#, &["not valid JSON"]),
        (r#"{"locator": "Poly([1, 6, 4], GF(11))"}"#, &["not a number"]),
        (r#"{"error_positions": [1, 4]}"#, &["Did you mean \"error_places\""]),
        ("[4, 6, 1]", &["Line 1", "with no name"]),
        (
            "{\"distance\": 7}\n{\n\"locater\": [1]}",
            &["Line 3", "“locater”", "Did you mean \"locator\""],
        ),
        (r#"{"kind": "solutoin", "locator": [1]}"#, &["“kind”", "Did you mean \"solution\""]),
        (r#"{"kind": "divide", "locator": [1]}"#, &["quotient, remainder"]),
        (
            r#"{"at": "reduce/soluton", "locator": [1]}"#,
            &["“at”", "Did you mean \"reduce/solution\""],
        ),
        (r#"{"at": "reduce/solution/in/start", "word": [1]}"#, &["makes no call"]),
        (
            r#"{"at": "reduce/solution", "kind": "divide", "quotient": [1]}"#,
            &["has the kind \"solution\""],
        ),
        (r#"{"coefficient": 3}"#, &["3 steps", "\"kind\" (\"term\") and \"power\""]),
        (r#"{"locator": [1, true]}"#, &["“locator”", "entry 2"]),
        (r#"{"locator": [1, 0.5]}"#, &["multiply by the inverse"]),
        (r#"{"locator": ["1/11"]}"#, &["0 in GF(11)"]),
        (r#"{"locator": "x^99999999999"}"#, &["too large"]),
        (r#"{"locator": [1], "locator": [2]}"#, &["twice"]),
        ("{\"locator\": [1]}\n{\"locator\": [2]}", &["Line 2", "Line 1 gives the same step"]),
        (r#"{"algorithm": "gao", "locator": [1]}"#, &["belongs to berlekamp-welch"]),
        (r#"{"version": 2, "locator": [1]}"#, &["version 1"]),
    ];
    cases.iter().for_each(|(mine, parts)| assert_refused(&problem, mine, parts));
    assert_refused(&example("peterson"), r#"{"locator": [1]}"#, &["peterson"]);
    assert_refused(&problem, &"[".repeat(100_000), &["not valid JSON"]);
    assert_refused(&problem, &"{}".repeat(70_000), &["steps at most"]);
}

#[test]
fn errors_may_be_listed_at_every_place_or_only_where_there_are_any() {
    let problem = problem(
        json!({"code": {"family": "rs", "field": "GF(11)", "points": [0, 1, 2, 3, 4, 5], "degree": 0},
        "word": [3, 4, null, 3, 5, 3], "decoder": {"name": "berlekamp-massey"}}),
    );
    for errors in
        [json!([0, 1, null, 0, 2, 0]), json!([0, 1, -3, 0, 2, 0]), json!([1, 2]), json!([1, -3, 2])]
    {
        assert_right(&problem, json!({"errors": errors}));
    }
    assert_right(&problem, json!([{"kind": "roots", "error_places": [4, 1]}, {"errors": [2, 1]}]));
    assert_eq!(
        wrong(&problem, json!({"error_places": [4, 1], "errors": [1, 2]})).expected(),
        "[2,1]"
    );
    assert_eq!(wrong(&problem, json!({"errors": [0, 1, 0, 0, 2, 0]})).name, "errors");
    assert!(
        wrong(&problem, json!({"error_places": [1, 2, 4]})).message.contains("Place 2 is erased")
    );
}

#[test]
fn a_short_text_cannot_ask_for_endless_work() {
    let steps = vec![json!({"kind": "euclid", "locator": "x^65000"}); 100];
    assert_refused(&example("gao"), &json!(steps).to_string(), &["Check fewer values"]);
    let long = problem(
        json!({"code": {"family": "rs", "field": "GF(257)", "points": (0..257).collect_vec(), "degree": 250},
        "word": vec![0; 257], "decoder": {"name": "berlekamp-welch"}}),
    );
    assert_refused(&long, r#"{"kind": "free", "column": 3}"#, &["256 equations"]);
}

#[test]
fn a_value_of_any_size_is_judged() {
    let odd = [json!(-1), json!("1/2"), json!(u32::MAX), json!("1e30"), Value::Null];
    let lists = [json!([]), json!(vec![1; 300]), json!([u32::MAX]), Value::Null];
    for problem in ["berlekamp-welch", "gao", "berlekamp-massey"].map(example) {
        for line in lines(&problem) {
            for (name, value) in line.as_object().unwrap().iter().filter(|(_, it)| !it.is_string())
            {
                let is_table = value[0].is_array();
                let others = if value.is_array() { &lists[..] } else { &odd[..] };
                for other in others.iter().filter(|_| name != "version") {
                    let other = if is_table && other.is_array() {
                        json!(vec![other; 7])
                    } else {
                        other.clone()
                    };
                    let mine = json!({"kind": line["kind"], name: other});
                    match decodelab::check(&problem, &mine.to_string()) {
                        Ok(report) => assert_eq!(report.checked, usize::from(report.right)),
                        Err(error) => assert!(error.message().contains("add your"), "{error}"),
                    }
                }
            }
        }
    }
}

#[cfg(feature = "cli")]
#[test]
fn the_command_prints_sentences_or_json_and_says_so_in_its_status() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("checked-problem.json");
    std::fs::write(&file, example("berlekamp-welch").to_json()).unwrap();
    let check = |mine: &str, flags: &[&str]| {
        let output = crate::command_line::run(
            &[&["check", file.to_str().unwrap(), "-"], flags].concat(),
            mine.as_bytes(),
        );
        (
            output.status.code().unwrap(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    };
    assert_eq!(check(r#"{"locator": [4, 6, 1]}"#, &[]), (0, "Your value is right.\n".into()));
    assert_eq!(
        check(r#"{"locator": [4, 6, 1]}"#, &["--json"]),
        (0, "{\"right\":true,\"checked\":1}\n".into())
    );
    let (status, text) =
        check(r#"{"locator": [1, 6, 4]}"#, &["--site", "https://example.edu/lab/"]);
    assert!(
        status == 3
            && text.contains("opposite order")
            && text.contains("https://example.edu/lab/#/lab/"),
        "{text}"
    );
    let (status, text) = check(r#"{"locater": 1}"#, &["--json"]);
    assert!(status == 1 && text.starts_with("{\"error\""), "{text}");
    for mine in [r#"{"unknowns": ["\u001b[2J\u009b"]}"#, r#"{"\u001b[2J\u009b": 1}"#] {
        assert!(!check(mine, &[]).1.contains(['\u{1b}', '\u{9b}']));
    }
    let status = |files: [&str; 2]| {
        crate::command_line::run(&["check", files[0], files[1]], b"").status.code()
    };
    assert_eq!([status(["-", "-"]), status(["no such file", "-"])], [Some(1), Some(2)]);
}
