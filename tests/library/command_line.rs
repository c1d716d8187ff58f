#![cfg(feature = "cli")]

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Output, Stdio};

const GOOD: &str = r#"{"format":1,"code":{"family":"rs","field":"GF(7)","points":[0,1,2,3],"degree":1},"word":[1,2,0,4],"decoder":{"name":"gao"}}"#;

fn run(arguments: &[&str], input: &[u8]) -> Output {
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
            "Read a 3 × 3 grid over GF(7), with 1 erasure. The points are 0, 1, 2.\n".into()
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
