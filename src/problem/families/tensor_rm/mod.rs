//! The family `tensor-rm`: blocks of bits whose lines are Reed–Muller codewords.

mod decoders;

use super::binary_rm::{check_variables, neighbour, truth_table};
use crate::codes::tensor::TensorReedMuller;
use crate::error::{Error, Result};
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::{self, Object};
use serde_json::{Value, json};

impl BlockFamily for TensorReedMuller {
    const NAME: &str = "tensor-rm";
    const DECODERS: &[BlockDecoder<Self>] = decoders::DECODERS;

    type Code = Self;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&["family", "axes"])?;
        let code = Self::new(&object.required("axes", |value| json::list(value, axis))?)?;
        check_variables(code.variables(), "code.axes").map(|()| code)
    }

    fn write(&self) -> Value {
        let axes = self.axes().iter().map(|axis| [axis.order(), axis.variables()]);
        json!({ "axes": Vec::from_iter(axes) })
    }

    fn layout(&self) -> Layout {
        Layout::of_bits(self.length(), self.axes().last().map_or(1, |axis| axis.length()))
    }

    fn messages(&self) -> MessageForm {
        MessageForm::Boolean(self.clone())
    }

    fn build(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn encode(_: &Self, message: &[u32]) -> Vec<u32> {
        truth_table(message)
    }

    fn lure(code: &Self, codeword: &[u32]) -> Option<Vec<u32>> {
        let axes = code.axes().iter();
        let highest = axes.fold(0, |bits, axis| bits * axis.length() + (1 << axis.order()) - 1);
        Some(neighbour(codeword, highest))
    }
}

fn axis(value: &Value) -> Result<(usize, usize)> {
    match json::list(value, json::count)?[..] {
        [order, variables] => Ok((order, variables)),
        _ => Err(Error::input("An axis is a pair [order, variables], such as [1, 3].")),
    }
}
