#![cfg(feature = "cli")]

use crate::support::{solved, vectors};
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Output, Stdio};

const GOOD: &str = r#"{"format":1,"code":{"family":"rs","field":"GF(7)","points":[0,1,2,3],"degree":1},"word":[1,2,0,4],"decoder":{"name":"gao"}}"#;

pub fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_decodelab"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// The exit status, and for each line printed its message or its kind of error.
fn solve(input: &[u8]) -> (i32, Vec<String>) {
    let output = run(&["solve", "-"], input);
    let summary = |line| {
        let result: Value = serde_json::from_str(line).unwrap();
        result["list"][0]["text"].as_str().or(result["error"]["kind"].as_str()).unwrap().to_owned()
    };
    (
        output.status.code().unwrap(),
        str::from_utf8(&output.stdout).unwrap().lines().map(summary).collect(),
    )
}

#[test]
fn one_problem_may_be_spread_over_lines() {
    let pretty =
        serde_json::to_string_pretty(&serde_json::from_str::<Value>(GOOD).unwrap()).unwrap();
    assert_eq!(solve(format!("\u{feff}{pretty}").as_bytes()), (0, vec!["x + 1".into()]));
    assert_eq!(solve(pretty.replacen(',', "", 1).as_bytes()), (1, vec!["bad-input".into()]));
    assert_eq!(solve(b""), (1, vec!["bad-input".into()]));
}

#[test]
fn a_bad_line_gets_its_error_and_the_others_still_run() {
    let input = [b"{\"format\":\n", GOOD.as_bytes(), b"\r\n\n?\n", GOOD.as_bytes()].concat();
    assert_eq!(
        solve(&input),
        (1, ["bad-input", "x + 1", "bad-input", "x + 1"].map(String::from).to_vec())
    );
}

/// The exit status, standard output and standard error of a line whose arguments have no spaces.
fn command(line: &str, input: impl AsRef<[u8]>) -> (i32, String, String) {
    let output = run(&line.split(' ').collect::<Vec<_>>(), input.as_ref());
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn decode_prints_the_polynomial_the_mended_cells_and_its_reading() {
    let grid = "\u{feff}1\t2\t3\r\n2\t\t4\r\n3\t0\t5\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    assert_eq!(
        command("decode --field 7 --degree 1 -", grid.collect::<Vec<_>>()),
        (
            0,
            "y + x + 1\nMended 1 error and 1 erasure:\n  x = 1, y = 1: ? -> 3\n  x = 2, y = 1: 0 -> 4\n".into(),
            "Read a 3 × 3 grid over GF(7), with 1 erasure. The points are 0, 1, 2.\n\
             The code's length, dimension and distance are [9, 3, 6].\n".into()
        )
    );
    let (status, far, _) = command("decode --field 7 --degree 0 -", "1 2 3 4");
    assert_eq!((status, &*far), (0, "No codeword is within distance 1.\n"));
}

#[test]
fn decode_in_json_prints_what_solve_does() {
    let decoded = command("decode --field 7 --degree 1 --json -", "1 2 0 4");
    assert_eq!(decoded.1, command("solve -", GOOD).1);
    let (status, refusal, _) = command("decode --field 7 --degree 1 --json -", "1 2 9 4");
    assert!(
        status == 1
            && refusal.starts_with(r#"{"error":{"kind":"bad-input","message":"Row 1, column 3"#)
    );
}

#[test]
fn what_is_encoded_and_corrupted_decodes_again_on_its_own_points() {
    for (field, points, message, degree, noise, mended) in [
        ("13", "0..6", "3y^2 + xy + 4", 2, "--errors 17", "17 errors and no"),
        (
            "13",
            "2,3,5,7,11,12,1",
            "3y^2 + xy + 4",
            2,
            "--adversary 17 --degree 2",
            "17 errors and no",
        ),
        ("2^4", "1..15", "3x^2 + 8", 2, "--burst 6", "6 errors and no"),
        ("Q", "-1,-1/2,0,1/2", "-(1/3)x + 2", 1, "--erasures 2", "no errors and 2"),
        ("5", "0..3", "z + y + x", 1, "--rows 2 --variables 3", "8 errors and no"),
    ] {
        let typed = message.replace(' ', "");
        let clean = command(&format!("encode --field {field} --points {points} {typed}"), "").1;
        let noisy = command(&format!("corrupt --field {field} {noise} -"), clean).1;
        let variables = if message.contains('z') { " --variables 3" } else { "" };
        let (_, decoded, why) =
            command(&format!("decode --field {field} --degree {degree}{variables} -"), noisy);
        assert!(
            decoded.starts_with(&format!("{message}\nMended {mended}")),
            "{message}: {decoded}{why}"
        );
    }
}

#[test]
fn a_seed_keeps_its_noise() {
    let noisy =
        |seed| command(&format!("corrupt --field 7 --errors 2 --seed {seed} -"), "0 0 0 0 0 0").1;
    assert_eq!([noisy(0), noisy(1)], ["0,5,5,0,0,0\n", "0,1,4,0,0,0\n"]);
}

#[test]
fn a_refusal_names_the_flag_or_the_cell() {
    for (line, input, cause) in [
        (
            "decode --field 7 --degree 1 --points 1..3 -",
            "1 2 3 4",
            "--points gives 3, but the table needs 4",
        ),
        (
            "decode --field 7 --degree 1 --points 1,2 -",
            "x,3,4\ny,1,1",
            "other points than --points",
        ),
        (
            "decode --field 7 --degree 1 --decoder goa -",
            "1 2 3 4",
            "--decoder: “goa” is not a decoder",
        ),
        ("decode --field 7 --degree 1 --budget 5 -", "1 2 3 4", "raise --budget"),
        ("decode --field 7 --degree 1 -", GOOD, "Use decodelab solve"),
        ("decode --field 7 --degree 1 -", "1 2 \x1b[2J", "column 3: “\u{fffd}[2J”"),
        ("decode --field 3 --degree 1 -", "1 2 0 1", "need 4 points"),
        ("corrupt --field 7 --errors 5 -", "1 2 3 4", "cannot spoil 5 cells of 4"),
        ("encode --field 7 --points 0..3 --degree 1 x^2", "", "has degree 2"),
        ("encode --field 7 --points 0..3 y+", "", "at its end"),
    ] {
        let (status, printed, said) = command(line, input);
        assert!(status == 1 && printed.is_empty() && said.contains(cause), "{line}: {said}");
    }
}

#[test]
#[cfg(unix)]
fn every_example_in_the_help_runs() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("help");
    std::fs::create_dir_all(&folder).unwrap();
    for line in ["--help", "encode --help", "corrupt --help", "decode --help", "solve --help"] {
        let help = command(line, "").1;
        let examples = help.split_once("Example").unwrap().1.split_once('\n').unwrap().1;
        let script =
            format!("decodelab() {{ \"$0\" \"$@\"; }}\n{}", examples.split("\n\n").next().unwrap());
        let mut shell = Command::new("bash");
        shell.args(["-eo", "pipefail", "-c", &script, env!("CARGO_BIN_EXE_decodelab")]);
        let output = shell.current_dir(&folder).output().unwrap();
        assert!(output.status.success() && !output.stdout.is_empty(), "{line}: {output:?}");
    }
}

#[test]
fn a_missing_file_is_named() {
    let output = run(&["solve", "no-such-file.json"], b"");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot read no-such-file.json"));
}

/// What the last of the commands prints, where each is piped into the next.
fn piped(input: &str, commands: &[&str]) -> String {
    commands.iter().fold(input.to_owned(), |input, command| {
        let output = run(&command.split(' ').collect::<Vec<_>>(), input.as_bytes());
        String::from_utf8(if output.status.success() { output.stdout } else { output.stderr })
            .unwrap()
    })
}

#[test]
fn hex_is_a_number_wherever_a_number_can_stand() {
    let plain = piped("", &["encode --field 256 --points 0..5 26*x+5"]);
    assert_eq!(plain, "5,31,49,43,109,119\n");
    assert_eq!(piped("", &["encode --field 256 --points 0..5 0x1a*x+5"]), plain);
    let all_hex =
        "encode --field 0x100 --modulus 0x11d --points 0x0..0x05 --degree 0x1 0X1Ax^0x1+0x5";
    assert_eq!(piped("", &[all_hex]), plain);
    assert_eq!(piped("", &["encode --field 7 --points 0..2 0x^2+0x+10x1"]), "0,3,6\n");
    assert!(
        piped("", &["encode --field 7 --points 0..2 3x1+0x2"])
            .contains("may be a hex number, or 0 times x2")
    );
}

#[test]
fn a_table_that_we_write_carries_its_points_and_uncertainties() {
    for (points, message) in [("1..3", "z + y + x"), ("0..2", "z + y + x"), ("7,2,5,0", "w + 2x")] {
        let encode = format!("encode --field 13 --points {points} {}", message.replace(' ', ""));
        let variables = if message.contains('w') { 4 } else { 3 };
        let corrupt = format!("corrupt --field 13 --variables {variables} --errors 1 -");
        let decode = format!("decode --field 13 --degree 1 --variables {variables} -");
        assert_eq!(piped("", &[&encode, &corrupt, &decode]).lines().next(), Some(message));
    }
    // Without its uncertainties, this word is nearer to the constant 5.
    let unsure = "x,y,uncertainty\n0,3,0\n1,3,0\n2,5,0.9\n3,5,0.9\n4,5,0.9\n";
    let commands =
        ["corrupt --field 7 --errors 0 -", "decode --field 7 --degree 0 --decoder gmd -"];
    assert_eq!(piped(unsure, &commands).lines().next(), Some("3"));
}

#[test]
fn the_counts_of_noise_asked_for_are_the_counts_made() {
    let counts = |clean: &str, flags: &[&str]| {
        let commands: Vec<_> =
            flags.iter().map(|flags| format!("corrupt --field 31 {flags} -")).collect();
        let noisy = piped(clean, &commands.iter().map(String::as_str).collect::<Vec<_>>());
        let changed =
            noisy.trim().split(',').zip(clean.split(',')).filter(|(got, sent)| got != sent);
        let (erasures, errors): (Vec<_>, Vec<_>) = changed.partition(|(got, _)| *got == "?");
        (errors.len(), erasures.len())
    };
    let line = |length: usize| (0..length).map(|x| x.to_string()).collect::<Vec<_>>().join(",");
    for length in [10, 11, 30] {
        assert_eq!(counts(&line(length), &["--errors 5", "--erasures 5"]), (5, 5));
        assert_eq!(counts(&line(length), &["--erasures 5", "--errors 5"]), (5, 5));
        assert_eq!(counts(&line(length), &["--erasures 2", "--erasures 3"]), (0, 5));
        assert_eq!(counts(&line(length), &["--burst 2 --errors 3 --erasures 5"]), (5, 5));
    }
    for seed in 0..8 {
        let [first, second] = [seed, 2 * seed].map(|seed| format!("--errors 5 --seed {seed}"));
        assert_eq!(counts(&line(30), &[&first, &second.replace("errors", "erasures")]), (5, 5));
        assert_eq!(counts(&line(30), &[&first, &second]), (10, 0));
        assert_eq!(counts("?,?,?,4,5,6", &[&format!("--errors 3 --seed {seed}")]), (3, 0));
    }
    assert!(
        piped("? ? 3 4", &["corrupt --field 7 --errors 3 -"])
            .contains("3 cells of 2 that are neither erased nor wrong")
    );
}

#[test]
fn a_json_number_keeps_every_digit() {
    for (number, text) in [
        ("1.00000000000000001", "100000000000000001/100000000000000000"),
        ("123456789012345678901234567890", "123456789012345678901234567890"),
        ("-2.5E+21", "-2500000000000000000000"),
        ("\"0x1f\"", "31"),
    ] {
        let code = r#""code":{"family":"rs","field":"Q","points":[0],"degree":0}"#;
        let problem =
            format!(r#"{{{code},"word":[{number}],"decoder":{{"name":"gao","budget":1e6}}}}"#);
        assert_eq!(solve(problem.as_bytes()), (0, vec![text.into()]));
    }
}

#[test]
fn several_words_give_one_result_a_line() {
    let output = run(
        &["decode", "--field", "7", "--degree", "1", "--variables", "1", "-"],
        b"1 2 0 4\n0 2 4 6\n0 1 0 1\n",
    );
    let expected = "x + 1 at distance 1\n2x at distance 0\n";
    assert_eq!(str::from_utf8(&output.stdout).unwrap().lines().count(), 3);
    assert!(output.stdout.starts_with(expected.as_bytes()));
}

#[test]
fn a_profile_says_which_figures_are_only_bounds() {
    let profile = |budget| {
        let output = run(&["profile", "--variables", "6", "--budget", budget, "-"], b"trace(x^62)");
        String::from_utf8(output.stdout).unwrap()
    };
    let (whole, hurried) = (profile("1e9"), profile("0"));
    assert!(
        whole.starts_with("nonlinearity: 24\nalgebraic degree: 5\ndistance to order 2: 14\n"),
        "{whole}"
    );
    assert!(
        !whole.contains("bounds") && hurried.contains("order 2: from 1 to 24 (bounds only)"),
        "{hurried}"
    );
}

/// tests/browser/agreement.spec.js holds the browser, Node and Python to the command line.
#[test]
fn solve_prints_what_the_library_gives_on_every_vector() {
    let problems: Vec<_> = vectors().into_iter().map(|vector| vector["problem"].clone()).collect();
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("vectors.jsonl");
    std::fs::write(&file, itertools::join(&problems, "\n")).unwrap();
    let output = run(&["solve", file.to_str().unwrap()], b"");
    let printed: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    assert_eq!(printed.len(), problems.len());
    for (line, problem) in printed.into_iter().zip(&problems) {
        assert_eq!(serde_json::from_str::<Value>(line).unwrap(), solved(problem), "{problem}");
    }
}

#[test]
fn trace_prints_a_line_a_step_or_one_error() {
    let printed = |arguments: &[&str], input: &str| {
        let output = run(&[&["trace"], arguments].concat(), input.as_bytes());
        let lines = str::from_utf8(&output.stdout).unwrap().lines();
        let lines = lines.map(|line| serde_json::from_str::<Value>(line).unwrap());
        let kind =
            |line: Value| line.get("error").unwrap_or(&line)["kind"].as_str().unwrap().to_owned();
        (output.status.code().unwrap(), lines.map(kind).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(
        printed(&["-"], &format!("\u{feff}{GOOD}\r\n")),
        (0, "start interpolate euclid divide result".into())
    );
    assert_eq!(printed(&["-", "--at", "euclid/remainder=2"], GOOD), (1, "bad-input".into()));
    assert_eq!(printed(&["-"], &format!("{GOOD}\n{GOOD}")), (1, "bad-input".into()));
    assert_eq!(
        printed(&["-"], &GOOD.replace("\"gao\"", "\"gao\",\"budget\":300")),
        (1, "start over-budget".into())
    );
    assert_eq!(printed(&["no-such-file.json"], ""), (2, String::new()));
    assert_eq!(
        run(&["trace", "--schema"], b"").stdout,
        include_bytes!("../../docs/trace.schema.json")
    );
}

#[test]
fn trace_and_check_name_a_beginners_mistake() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("beginners-problem.json");
    std::fs::write(&file, GOOD).unwrap();
    let (file, twice) = (file.to_str().unwrap(), format!("{GOOD}\n{GOOD}"));
    let mut undecided: Value = serde_json::from_str(GOOD).unwrap();
    undecided.as_object_mut().unwrap().remove("decoder");
    for (arguments, input, advice) in [
        (&["check", "-", file][..], r#"{"locator": [5, 1]}"#, "Give the problem first"),
        (&["trace", "-"], &twice, "2 problems"),
        (&["check", "-", "Cargo.toml"], &twice, "2 problems"),
        (&["check", "-", "Cargo.toml"], &undecided.to_string(), r#""decoder": {"name": "gao"}"#),
        (&["trace", file, "--at", "#/lab/reed-solomon?v=1&at=check/result"], "", "whole link"),
        (&["trace", file, "--at", "euclid/remaindr=1"], "", "euclid/remainder=1"),
        (&["trace", file, "--at", "interpolate"], "", "euclid/interpolate"),
        (&["trace", file, "--at", "euclid/remainder=2"], "", "=2”. Use the"),
    ] {
        let output = run(arguments, input.as_bytes());
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(1) && printed.contains(advice), "{printed}");
    }
}

/// The whole run would print gigabytes.
#[test]
fn trace_ends_quietly_when_its_reader_leaves() {
    let code = serde_json::json!({ "family": "binary-rm", "order": 8, "variables": 16 });
    let problem = serde_json::json!({ "code": code, "word": vec![1; 1 << 16], "decoder": { "name": "reed" } });
    let mut command = Command::new(env!("CARGO_BIN_EXE_decodelab"));
    command
        .args(["trace", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(problem.to_string().as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
