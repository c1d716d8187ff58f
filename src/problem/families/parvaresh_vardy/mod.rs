//! The family `parvaresh-vardy`: each column holds a value of the message and of a power of it.

mod decoders;

use crate::algebra::poly::Poly;
use crate::codes::{at_least, folded_rs::parvaresh_vardy::ParvareshVardy};
use crate::error::Result;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::line::Line;
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::{self, Object};
use serde_json::{Value, json};

pub struct ParvareshVardyParameters {
    pub line: Line,
    power: u64,
    irreducible: Option<Vec<u32>>,
}

impl BlockFamily for ParvareshVardyParameters {
    const NAME: &str = "parvaresh-vardy";
    const DECODERS: &[BlockDecoder<ParvareshVardy>] = decoders::DECODERS;

    type Code = ParvareshVardy;

    fn read(object: &Object) -> Result<Self> {
        let line = Line::read(object, &["power", "irreducible"])?;
        let irreducible =
            object.optional("irreducible", |value| json::elements(&line.field, value))?;
        let power = at_least(2, object.count("power")?, "code.power")? as u64;
        Ok(Self { line, power, irreducible })
    }

    fn write(&self) -> Value {
        json!({ "points": self.line.points, "power": self.power, "irreducible": self.irreducible })
    }

    fn layout(&self) -> Layout {
        Layout::of_columns(&self.line.field, self.line.points.len(), 2)
    }

    fn messages(&self) -> MessageForm {
        MessageForm::polynomial(&self.line.field, self.line.degree)
    }

    fn build(&self) -> Result<ParvareshVardy> {
        ParvareshVardy::new(self.line.code()?, self.power, self.irreducible.as_deref())
    }

    fn encode(code: &ParvareshVardy, message: &[u32]) -> Vec<u32> {
        code.encode(&Poly::new(code.field(), message.to_vec())).unwrap_or_default()
    }
}
