//! A user's own word, in the code of a problem of blocks.

use super::BlockProblem;
use super::code::BlockCode;
use crate::algebra::field::Field;
use crate::codes::binary_rm::BinaryReedMuller;
use crate::error::{Error, Result};
use crate::text::table::{self, Symbols};

impl BlockProblem {
    /// The problem with the table for its word, and how that was read. A binary Reed–Muller code
    /// takes the word's length.
    pub fn pasted(&self, text: &str) -> Result<(Self, String)> {
        let (alphabet, length) = (self.code.alphabet(), self.code.length());
        let binary = self.code.get::<BinaryReedMuller>();
        let is_free = binary.is_some();
        let fits =
            |count: usize| count == length || is_free && count > 1 && count.is_power_of_two();
        let Symbols { word, reading } =
            table::read_symbols(&alphabet.to_any(), text, self.code.unit(), &fits)?;
        if !fits(word.len()) {
            let advice = if is_free {
                format!("A truth table has a power of 2, such as {length}.")
            } else {
                format!(
                    "This code’s words have {length}. Give that many, or change the code first."
                )
            };
            return Err(Error::input(format!("{reading} {advice}")).at("word"));
        }
        let code = match binary {
            Some(old) => {
                let variables = word.len().ilog2() as usize;
                BlockCode::new(BinaryReedMuller::new(old.order().min(variables), variables)?)
            }
            None => self.code.clone(),
        };
        let symbols = word.iter().map(|cell| cell.as_ref().map(|cell| alphabet.element(cell)));
        let word = symbols.map(Option::transpose).collect::<Result<_>>()?;
        let decoder =
            if code == self.code { self.decoder.clone() } else { self.decoder.name.into() };
        Ok((Self { code, word, lists: None, decoder, sent: None }, reading))
    }
}
