//! Refusals under a cap on memory and processor time, which a large allocation would break.
#![cfg(all(feature = "cli", target_os = "linux"))]

use crate::PROBLEMS;
use serde_json::Value;
use std::process::{Command, Output};

/// The largest file is read and copied once, and nothing else is large.
const MEGABYTES: usize = 320;
const SECONDS: usize = 120;

fn capped(name: &str, arguments: &str, input: &str) -> Output {
    within(MEGABYTES, name, arguments, input)
}

fn within(megabytes: usize, name: &str, arguments: &str, input: &str) -> Output {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&file, input).unwrap();
    let script = format!(
        "ulimit -v {}; ulimit -t {SECONDS}; exec \"$0\" {arguments} <\"$1\"",
        megabytes << 10
    );
    let output = Command::new("sh")
        .args(["-c", &script, env!("CARGO_BIN_EXE_decodelab")])
        .arg(&file)
        .output();
    std::fs::remove_file(file).and(output).unwrap()
}

#[test]
fn what_is_too_large_is_refused_within_the_cap() {
    let decode = "decode --field 7 --degree 1 -";
    let word = |filler: &str, count: usize| format!("{{\"word\":[{}0]}}", filler.repeat(count));
    let check = |arguments: &str, input: &str, cause: &str| {
        let output = capped("too-large", arguments, input);
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(
            output.status.code() == Some(1) && said.contains(cause),
            "{arguments}, {cause}: {said}"
        );
    };
    check("solve /dev/zero", "", "64 MB at most");
    check("solve -", &word("0,", 20 << 20), "entries in a list");
    check("solve -", &word("[[[0]]],", 4 << 20), "values at most");
    check("solve -", &word("{\"\":0},", 2 << 20), "keys at most");
    check("solve -", &word("[", 1 << 20), "brackets inside");
    check("solve -", &"\n".repeat(30 << 20), "not valid JSON");
    check(decode, &",".repeat(20 << 20), "too many cells");
    check(decode, &"1 ".repeat(5 << 20), "too many cells");
    check(decode, &"(".repeat(20 << 20), "too many cells");
    check(
        decode,
        &format!("{}1{}1", "1,".repeat(60_000), "\n".repeat(60_000) + &"1,".repeat(60_000)),
        "too many empty lines",
    );
    check(decode, &"9".repeat(1 << 20), "a number may have");
    check("decode --field 256 --degree 1 -", &"ab".repeat(5 << 20), "too many cells");
    check("decode --field 7 --degree 1 --variables 4294967295 -", "1", "variables");
    check("encode --field Q --points 0..99999999999 x", "", "too many");
    check("encode --field Q --points 0..60000 xy", "", "more than 4194304 cells");
    check("encode --field Q --points 0..60000 x^60000", "", "too large to hold");
    check("encode --field Q --points 0..9 '(x+y+z+w+1)^999'", "", "too large");
}

/// The problem with each of its parameters in turn, and then all that are in `code`, at `extreme`.
fn stretched(problem: &Value, extreme: u64) -> Vec<Value> {
    fn paths(value: &Value, path: String) -> Vec<String> {
        match value {
            Value::Number(_) => vec![path],
            Value::Object(keys) => {
                keys.iter().flat_map(|(key, value)| paths(value, format!("{path}/{key}"))).collect()
            }
            Value::Array(items) if !items.is_empty() => paths(&items[0], format!("{path}/0")),
            _ => Vec::new(),
        }
    }
    let mut problem = problem.clone();
    let reach = if problem["code"]["family"] == "points" { "agreement" } else { "radius" };
    let with = |problem: &Value, paths: &[String]| {
        let mut changed = problem.clone();
        paths.iter().for_each(|path| *changed.pointer_mut(path).unwrap() = extreme.into());
        changed
    };
    let mut all: Vec<_> =
        paths(&problem, String::new()).chunks(1).map(|path| with(&problem, path)).collect();
    all.push(with(&problem, &paths(&problem["code"], "/code".into())));
    problem["decoder"][reach] = extreme.into();
    all.push(problem);
    all
}

#[test]
fn every_parameter_of_every_decoder_may_be_extreme() {
    let output = capped("plain", "solve -", PROBLEMS);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    for line in PROBLEMS.lines() {
        let mut problem: Value = serde_json::from_str(line).unwrap();
        problem["decoder"]["budget"] = 10_000_000.into();
        let extremes =
            [0, 1, 22, 64, 999, 65_535, 65_536, 1 << 22, 1 << 31, (1 << 32) - 1, 1 << 32, u64::MAX];
        let all: Vec<_> =
            extremes.iter().flat_map(|&extreme| stretched(&problem, extreme)).collect();
        let output = capped(
            "extreme",
            "solve -",
            &all.iter().map(|problem| format!("{problem}\n")).collect::<String>(),
        );
        let answered = output.stdout.iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(all.get(answered), None, "{}", String::from_utf8_lossy(&output.stderr));
    }
}

/// Each line has a command, its input and the right outcome. Its `seconds` are for a release build.
#[test]
fn a_strained_command_misses_nothing_or_is_refused() {
    for line in include_str!("strained.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let (id, expect) = (case["id"].as_str().unwrap(), &case["expect"]);
        let quoted = case["args"]
            .as_array()
            .unwrap()
            .iter()
            .map(|word| format!("'{}'", word.as_str().unwrap()));
        let output = within(
            2048,
            "strained",
            &quoted.collect::<Vec<_>>().join(" "),
            case["stdin"].as_str().unwrap_or(""),
        );
        let said =
            String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into_owned();
        let status = output.status.code();
        if let Some(wanted) = expect["codewords"].as_array().or(expect["contains"].as_array()) {
            let result: Value = serde_json::from_slice(&output.stdout).unwrap();
            let list = result["list"].as_array().unwrap_or_else(|| panic!("{id}: {said}"));
            assert!(
                wanted
                    .iter()
                    .all(|codeword| list.iter().any(|entry| entry["codeword"] == *codeword)),
                "{id}"
            );
            assert!(expect["codewords"].is_null() || list.len() == wanted.len(), "{id}");
        } else if expect["answer_or_refusal"] == true {
            assert!(status == Some(0) || status == Some(1) && !said.is_empty(), "{id}: {status:?}");
        } else {
            let mut causes = expect["message_has"].as_array().into_iter().flatten();
            assert!(
                status == Some(1) && causes.all(|cause| said.contains(cause.as_str().unwrap())),
                "{id}: {said}"
            );
        }
    }
}
