use decodelab::internal::{AnyField, text};
use decodelab::{Problem, Rational};
use serde_json::Value;
use std::path::Path;

pub fn vectors() -> Vec<Value> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/vectors");
    let mut files: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "jsonl"));
    files.sort();
    let read = |file| {
        let text = std::fs::read_to_string(file).unwrap();
        text.lines().map(|line| serde_json::from_str(line).unwrap()).collect::<Vec<Value>>()
    };
    files.into_iter().flat_map(read).collect()
}

pub fn vector(id: &str) -> Problem {
    Problem::from_value(
        &vectors().into_iter().find(|vector| vector["id"] == id).unwrap()["problem"],
    )
    .unwrap()
}

pub fn field(name: &str) -> AnyField {
    text::field::parse(name, None).unwrap()
}

pub fn number(text: &str) -> Rational {
    text.parse().unwrap()
}

/// The result's JSON, or the refusal's.
pub fn solved(problem: &Value) -> Value {
    let text = decodelab::internal::solve_json(&problem.to_string());
    serde_json::from_str(&text.unwrap_or_else(|refusal| refusal)).unwrap()
}
