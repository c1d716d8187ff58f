//! The family `product-rm`: a polynomial's values on a grid S^m.

mod decoders;
mod near_linear;
mod sudan;

use crate::error::Result;
use crate::problem::word::{WordProblem, code::Code, decoder::WordFamily};
use crate::problem::{Problem, json::Object};

pub const PRODUCT_RM: &WordFamily =
    &WordFamily { name: "product-rm", is_grid: true, decoders: decoders::DECODERS };

pub(super) fn read(document: &Object) -> Result<Problem> {
    WordProblem::read(document, read_code(&document.object("code")?)?)
}

pub(crate) fn read_code(object: &Object) -> Result<Code> {
    Code::read(object, PRODUCT_RM, "variables")
}
