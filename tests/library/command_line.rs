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
    let input = [b"{\"format\":\n", GOOD.as_bytes(), b"\r\n\n\xff\n", GOOD.as_bytes()].concat();
    assert_eq!(
        solve(&input),
        (1, ["bad-input", "x + 1", "bad-input", "x + 1"].map(String::from).to_vec())
    );
}

#[test]
fn a_missing_file_is_named() {
    let output = run(&["solve", "no-such-file.json"], b"");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot read no-such-file.json"));
}
