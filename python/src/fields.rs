//! Fields as Python describes them, and the field and root that galois takes for a cyclic code.

use decodelab::internal::codes::bch::default_field;
use decodelab::internal::problem::{self, families::rs::cyclic, json::Object};
use decodelab::internal::{AnyField, BlockCode, Code, parse_json};
use decodelab::{Error, Field, FiniteField, Result};
use serde_json::{Value, json};

fn describe(field: &AnyField) -> Value {
    let finite = cyclic::finite(field).ok();
    json!({
        "name": field.to_string(),
        "order": field.size(),
        "characteristic": finite.map_or(0, FiniteField::characteristic),
        "modulus": finite.and_then(FiniteField::modulus),
        "is_usual": field.unusual_modulus().is_none(),
    })
}

/// The field that the keys `field` and `modulus` name.
pub fn named(request: &str) -> Result<Value> {
    Ok(describe(&Object::root(&parse_json(request)?)?.field()?))
}

/// The field of a word's symbols and the field that the decoder computes in, or null where there is none.
pub fn of_code(code: &str) -> Result<Value> {
    let code = parse_json(code)?;
    let pair = if let Ok(code) = BlockCode::from_value(&code) {
        let alphabet = code.alphabet();
        Some((alphabet.to_any(), code.messages().field().unwrap_or(&alphabet).to_any()))
    } else if let Ok(code) = Code::from_value(&code) {
        Some((code.alphabet(), code.field))
    } else {
        Object::root(&code).and_then(|code| code.field()).ok().map(|field| (field.clone(), field))
    };
    Ok(json!(pair.map(|(alphabet, field)| [describe(&alphabet), describe(&field)])))
}

/// The field, unless one is named, and α: an element whose order is the length if there is one, and else
/// a primitive element, of which the code is a shortened one.
pub fn cyclic_defaults(request: &str) -> Result<Value> {
    let request = parse_json(request)?;
    let request = Object::root(&request)?;
    let length = request.count("n")?;
    let field = if request.has("field") {
        cyclic::finite(&request.field()?)?.clone()
    } else {
        let message =
            format!("A cyclic Reed–Solomon code of length {length} needs its field to be given.");
        default_field(length).map_err(|_| Error::input(message).at("code.field"))?
    };
    let primitive = request.optional("primitive", problem::json::count)?;
    let primitive = primitive.map_or_else(|| least_primitive(&field), |given| given as u32);
    let units = field.size().unwrap_or(2) - 1;
    let power = if units.is_multiple_of(length as u64) { units / length as u64 } else { 1 };
    Ok(json!({ "field": describe(&field.to_any()), "alpha": field.pow(&primitive, power) }))
}

fn least_primitive(field: &FiniteField) -> u32 {
    field.primitive().unwrap_or_else(|| {
        let units = field.characteristic() - 1;
        let small = (1..=units.isqrt()).filter(|&divisor| units.is_multiple_of(divisor));
        let proper: Vec<_> = small
            .flat_map(|divisor| [divisor, units / divisor])
            .filter(|&divisor| divisor < units)
            .collect();
        let is_primitive =
            |root: &u32| proper.iter().all(|&order| field.pow(root, order.into()) != 1);
        (1..=units).find(is_primitive).unwrap_or(1)
    })
}
