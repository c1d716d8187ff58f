//! The family `concatenated`: each column of a folded word opens into a block of bits.

mod decoders;

use super::folded_rs::{self, read_folded};
use crate::algebra::{field::Field, poly::Poly};
use crate::codes::concatenated::{Concatenated, gather, inner::InnerCode};
use crate::codes::{expander::graph::Graph, folded_rs::FoldedReedSolomon};
use crate::error::{Error, Result};
use crate::limits;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::{self, Object};
use serde_json::Value;

pub struct ConcatenatedParameters {
    pub outer: FoldedReedSolomon,
    pub inner_length: usize,
    seed: u64,
    pub is_spread: bool,
}

impl BlockFamily for ConcatenatedParameters {
    const NAME: &str = "concatenated";
    const DECODERS: &[BlockDecoder<Concatenated>] = decoders::DECODERS;

    type Code = Concatenated;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&[folded_rs::KEYS, &["inner_length", "seed", "spread"]].concat())?;
        let refuse = |message: String, key| Err(Error::input(message).at(key));
        let field = object.finite_field()?;
        if field.characteristic() != 2 {
            return refuse(
                format!(
                    "The symbols of {field} are not strings of bits. Use a field of 2^b elements, such as GF(16)."
                ),
                "code.field",
            );
        }
        let outer = read_folded(object, object.optional("folding", json::count)?.unwrap_or(1))?;
        let (bits, inner_length) =
            (field.size().unwrap_or(2).ilog2() as usize, object.count("inner_length")?);
        let (dimension, most) = (bits * outer.folding(), limits::INNER_DIMENSION);
        if dimension > most {
            let message = format!(
                "A column has {dimension} bits, and an inner code can be searched for {most} at most. Use folding {} or less.",
                most / bits
            );
            return refuse(message, "code.folding");
        }
        if !(dimension..=limits::INNER_LENGTH).contains(&inner_length) {
            return refuse(
                format!(
                    "A column has {dimension} bits. Use an inner length from {dimension} to {}.",
                    limits::INNER_LENGTH
                ),
                "code.inner_length",
            );
        }
        let is_spread = object.optional("spread", json::flag)?.unwrap_or(false);
        if is_spread && !(inner_length..=limits::NODES).contains(&outer.columns()) {
            let message = format!(
                "Spreading sends each of a block's {inner_length} bits to another packet, so it needs from {inner_length} to {} blocks, not {}. \
             Change the outer length, or the inner one.",
                limits::NODES,
                outer.columns()
            );
            return refuse(message, "code.inner_length");
        }
        Ok(Self {
            outer,
            inner_length,
            is_spread,
            seed: object.optional("seed", json::count)?.unwrap_or(0) as u64,
        })
    }

    fn write(&self) -> Value {
        let mut keys = self.outer.write();
        keys["inner_length"] = self.inner_length.into();
        keys["spread"] = self.is_spread.into();
        keys["seed"] = self.seed.into();
        keys
    }

    fn layout(&self) -> Layout {
        let bits = Layout::of_bits(self.outer.columns() * self.inner_length, self.inner_length);
        if self.is_spread {
            Layout { unit: self.inner_length, unit_name: "packet", ..bits }
        } else {
            bits
        }
    }

    fn messages(&self) -> MessageForm {
        self.outer.messages()
    }

    fn build(&self) -> Result<Concatenated> {
        let Self { ref outer, inner_length, seed, is_spread } = *self;
        let dimension = outer.field().size().unwrap_or(2).ilog2() as usize * outer.folding();
        let spread = is_spread.then(|| Graph::random(outer.columns(), inner_length, seed));
        let inner = InnerCode::search(dimension, inner_length, seed);
        Ok(Concatenated { outer: outer.clone(), inner, spread })
    }

    fn encode(code: &Concatenated, message: &[u32]) -> Vec<u32> {
        code.encode(&Poly::new(code.outer.field(), message.to_vec()))
    }

    /// Just over half way to another inner codeword, in every block.
    fn lure(code: &Concatenated, codeword: &[u32]) -> Option<Vec<u32>> {
        let kept = code.inner.distance - (code.inner.distance / 2 + 1);
        let push = (0..kept).fold(code.inner.lightest(), |bits, _| bits & (bits - 1));
        let blocks =
            gather(None, code.inner.length, codeword).into_iter().map(|block| block ^ push);
        code.spread.is_none().then(|| code.scatter(blocks))
    }
}
