#![cfg(feature = "cli")]

use super::{calls, problems};
use boon::{Compiler, Schemas};
use decodelab::internal::steps;
use serde_json::{Value, json};

const COMMITTED: &str = include_str!("../../../docs/trace.schema.json");

#[test]
fn the_committed_schema_is_that_of_the_types() {
    assert!(
        steps::schema() == COMMITTED,
        "run `decodelab trace --schema > docs/trace.schema.json`"
    );
}

#[test]
fn real_lines_fit_the_schema_and_spoilt_ones_do_not() {
    // The published schema leaves room for new values. Today's lines must have none that it lacks.
    let mut closed: Value = serde_json::from_str(COMMITTED).unwrap();
    closed["unevaluatedProperties"] = false.into();
    let (mut schemas, mut compiler) = (Schemas::new(), Compiler::new());
    compiler.add_resource("urn:trace", closed).unwrap();
    let schema = compiler.compile("urn:trace", &mut schemas).unwrap();
    for line in problems(4).iter().flat_map(calls).flatten() {
        schemas.validate(&line, schema).unwrap_or_else(|error| panic!("{line}: {error:#}"));
        for name in line.as_object().unwrap().keys() {
            let mut spoilt = line.clone();
            spoilt[name] = json!(0.5);
            assert!(schemas.validate(&spoilt, schema).is_err(), "{spoilt}");
        }
    }
}

#[test]
fn the_manual_has_every_kind_and_value() {
    let (schema, manual) =
        (serde_json::from_str::<Value>(COMMITTED).unwrap(), include_str!("../../../docs/trace.md"));
    for algorithm in schema["properties"]["algorithm"]["enum"].as_array().unwrap() {
        for step in schema["$defs"][algorithm.as_str().unwrap()]["oneOf"].as_array().unwrap() {
            let kind = step["properties"]["kind"]["const"].as_str().unwrap();
            for name in
                step["properties"].as_object().unwrap().keys().map(String::as_str).chain([kind])
            {
                assert!(manual.contains(&format!("`{name}`")), "{algorithm}: {name}");
            }
        }
    }
}
