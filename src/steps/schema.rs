//! The JSON Schema of a line, made from the published types and their comments.

use super::VERSION;
use super::{
    berlekamp_massey, berlekamp_welch, gao, gmd, kim_kopparty, reed, roth_ruckenstein, sudan,
};
use crate::algebra::rational::Rational;
use schemars::generate::SchemaSettings;
use schemars::transform::{RecursiveTransform, Transform};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};
use std::borrow::Cow;

const DESCRIPTION: &str = "One line of `decodelab trace`. A polynomial in one variable is its coefficients, constant first. \
    Places, rows and rounds count from 0. A later release may add values without changing the version.";

/// The text of docs/trace.schema.json.
pub fn schema() -> String {
    let mut generator = SchemaSettings::draft2020_12().for_serialize().into_generator();
    let algorithms = [
        algorithm::<berlekamp_welch::Step>,
        algorithm::<gao::Step>,
        algorithm::<berlekamp_massey::Step>,
        algorithm::<gmd::Step>,
        algorithm::<sudan::Step>,
        algorithm::<roth_ruckenstein::Step>,
        algorithm::<kim_kopparty::Step>,
        algorithm::<reed::Step>,
    ];
    let (names, rules): (Vec<_>, Vec<_>) = algorithms.iter().map(|add| add(&mut generator)).unzip();
    let mut schema = json_schema!({
        "$schema": generator.settings().meta_schema,
        "title": "A step of a decoder",
        "description": DESCRIPTION,
        "type": "object",
        "properties": {
            "at": { "type": "string", "description": "The step's place in the run, as a link to a lab names it." },
            "kind": { "type": "string", "description": "What the step does. With the algorithm, it decides the values." },
            "call": { "enum": names, "description": "Only in a step that holds a sub-call: that call's algorithm." },
            "algorithm": { "enum": names, "description": "The algorithm that takes the step." },
            "version": { "const": VERSION, "description": "The version of this format." },
        },
        "required": ["at", "kind", "algorithm", "version"],
        "allOf": rules,
        "$defs": generator.take_definitions(true),
    });
    RecursiveTransform(tidy).transform(&mut schema);
    serde_json::to_string_pretty(&schema).expect("a schema is plain data") + "\n"
}

/// An algorithm's name, and the rule that holds its lines to its steps.
fn algorithm<Step: JsonSchema>(generator: &mut SchemaGenerator) -> (Cow<'static, str>, Value) {
    let (name, steps) = (Step::schema_name(), generator.subschema_for::<Step>());
    let rule = json!({ "if": { "properties": { "algorithm": { "const": name } } }, "then": steps });
    (name, rule)
}

/// Drops what only Rust's source has: the widths of its integers, and the line breaks of its comments.
fn tidy(schema: &mut Schema) {
    schema.remove("format");
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
}

#[doc(hidden)]
impl JsonSchema for Rational {
    fn schema_name() -> Cow<'static, str> {
        "Number".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "An element of the field, or a fraction. A fraction, or an integer past 2^53, is a string.",
            "type": ["integer", "string"],
            "pattern": "^-?[0-9]+(/[0-9]+)?$",
        })
    }
}
