//! The family `binary-rm`: the truth tables of Boolean polynomials of low degree.

pub(super) mod decoders;

use crate::algebra::bits::Bits;
use crate::codes::binary_rm::{BinaryReedMuller, too_many_variables};
use crate::error::Result;
use crate::limits;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::Object;
use serde_json::{Value, json};

impl BlockFamily for BinaryReedMuller {
    const NAME: &str = "binary-rm";
    const DECODERS: &[BlockDecoder<Self>] = decoders::DECODERS;

    type Code = Self;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&["family", "order", "variables"])?;
        let (order, variables) = (object.count("order")?, object.count("variables")?);
        check_variables(variables, "code.variables")?;
        Self::new(order, variables)
    }

    fn write(&self) -> Value {
        json!({ "order": self.order(), "variables": self.variables() })
    }

    fn layout(&self) -> Layout {
        Layout::of_bits(self.length(), 1 << self.variables().div_ceil(2))
    }

    fn messages(&self) -> MessageForm {
        let code = crate::TensorReedMuller::new(&[(self.order(), self.variables())]);
        MessageForm::Boolean(code.expect("a code is a tensor of one axis"))
    }

    fn build(&self) -> Result<Self> {
        Ok(*self)
    }

    fn encode(_: &Self, message: &[u32]) -> Vec<u32> {
        truth_table(message)
    }

    fn lure(code: &Self, codeword: &[u32]) -> Option<Vec<u32>> {
        Some(neighbour(codeword, (1 << code.order()) - 1))
    }
}

pub(super) fn check_variables(variables: usize, key: &str) -> Result<()> {
    if variables > limits::VARIABLES {
        return Err(too_many_variables(variables, limits::VARIABLES).at(key));
    }
    Ok(())
}

pub(super) fn truth_table(message: &[u32]) -> Vec<u32> {
    Bits::of_symbols(message).moebius().symbols()
}

/// The codeword plus a monomial: a neighbour at the minimum distance.
pub(super) fn neighbour(codeword: &[u32], monomial: usize) -> Vec<u32> {
    let flipped = |(place, bit): (usize, &u32)| bit ^ u32::from(place & monomial == monomial);
    codeword.iter().enumerate().map(flipped).collect()
}
