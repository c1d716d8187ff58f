//! The family `concatenated`: each column of a folded word opens into a block of bits.

mod decoders;

use super::folded_rs::{self, read_folded};
use crate::algebra::poly::Poly;
use crate::codes::concatenated::code::{ConcatenatedCode, check_field, check_parameters};
use crate::codes::{concatenated::gather, folded_rs::FoldedReedSolomon};
use crate::error::Result;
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
    const DECODERS: &[BlockDecoder<ConcatenatedCode>] = decoders::DECODERS;

    type Code = ConcatenatedCode;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&[folded_rs::KEYS, &["inner_length", "seed", "spread"]].concat())?;
        check_field(&object.finite_field()?)?;
        let outer = read_folded(object, object.optional("folding", json::count)?.unwrap_or(1))?;
        let inner_length = object.count("inner_length")?;
        let is_spread = object.optional("spread", json::flag)?.unwrap_or(false);
        check_parameters(&outer, inner_length, is_spread)?;
        let seed = object.optional("seed", json::count)?.unwrap_or(0) as u64;
        Ok(Self { outer, inner_length, seed, is_spread })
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

    fn build(&self) -> Result<ConcatenatedCode> {
        let build = if self.is_spread { ConcatenatedCode::spread } else { ConcatenatedCode::new };
        build(self.outer.clone(), self.inner_length, self.seed)
    }

    fn encode(code: &ConcatenatedCode, message: &[u32]) -> Vec<u32> {
        code.encode(&Poly::new(code.outer.field(), message.to_vec())).unwrap_or_default()
    }

    /// Just over half way to another inner codeword, in every block.
    fn lure(code: &ConcatenatedCode, codeword: &[u32]) -> Option<Vec<u32>> {
        let kept = code.inner.distance - (code.inner.distance / 2 + 1);
        let push = (0..kept).fold(code.inner.lightest(), |bits, _| bits & (bits - 1));
        let blocks =
            gather(None, code.inner.length, codeword).into_iter().map(|block| block ^ push);
        code.spread.is_none().then(|| code.scatter(blocks))
    }
}
