//! The family `interleaved-rs`: several Reed–Solomon words whose errors share their places.

mod decoders;

use crate::codes::{at_least, interleaved::InterleavedReedSolomon};
use crate::error::Result;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::line::Line;
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::Object;
use serde_json::{Value, json};

pub struct InterleavedParameters {
    pub line: Line,
    rows: usize,
}

impl BlockFamily for InterleavedParameters {
    const NAME: &str = "interleaved-rs";
    const DECODERS: &[BlockDecoder<Self::Code>] = decoders::DECODERS;

    type Code = InterleavedReedSolomon;

    fn read(object: &Object) -> Result<Self> {
        let line = Line::read(object, &["rows"])?;
        Ok(Self { line, rows: at_least(1, object.count("rows")?, "code.rows")? })
    }

    fn write(&self) -> Value {
        json!({ "points": self.line.points, "rows": self.rows })
    }

    fn layout(&self) -> Layout {
        Layout::of_columns(&self.line.field, self.line.points.len(), self.rows)
    }

    fn messages(&self) -> MessageForm {
        let (field, degree) = (self.line.field.clone(), self.line.degree);
        MessageForm::Polynomials { field, degree, rows: Some(self.rows) }
    }

    fn build(&self) -> Result<Self::Code> {
        InterleavedReedSolomon::new(self.line.code()?, self.rows)
    }

    fn encode(code: &Self::Code, message: &[u32]) -> Vec<u32> {
        code.encode(&code.rows_of(message)).unwrap_or_default()
    }
}
