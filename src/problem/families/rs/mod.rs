//! The family `rs`: a polynomial's values at a list of points.

pub mod cyclic;
mod decoders;

use crate::error::Result;
use crate::problem::word::{WordProblem, code::Code, decoder::WordFamily};
use crate::problem::{Problem, json::Object};

pub const REED_SOLOMON: &WordFamily =
    &WordFamily { name: "rs", is_grid: false, decoders: decoders::DECODERS };

pub(super) fn read(document: &Object) -> Result<Problem> {
    WordProblem::read(document, read_code(&document.object("code")?)?)
}

pub(crate) fn read_code(object: &Object) -> Result<Code> {
    if !object.has("cyclic") {
        return Code::read(object, REED_SOLOMON, "multipliers");
    }
    object.allow_only(&["family", "field", "modulus", "cyclic", "degree"])?;
    let (field, degree) = (object.field()?, object.count("degree")?);
    Ok(Code::of_cyclic(&field, cyclic::read(&object.object("cyclic")?, &field, degree)?))
}
