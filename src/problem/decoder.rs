//! The `decoder` object of a problem.

use super::json::{self, Object};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result};
use serde::{Serialize, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoder {
    Gao,
    BerlekampWelch,
    Gmd,
    KimKopparty,
    RowsThenColumns,
}

impl Decoder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gao => "gao",
            Self::BerlekampWelch => "berlekamp-welch",
            Self::Gmd => "gmd",
            Self::KimKopparty => "kim-kopparty",
            Self::RowsThenColumns => "rows-then-columns",
        }
    }
}

impl Serialize for Decoder {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct DecoderChoice {
    pub name: Decoder,
    /// The largest distance to report, inclusive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radius: Option<Rational>,
    /// Replaces the limit on estimated work.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub budget: Option<u64>,
}

impl From<Decoder> for DecoderChoice {
    fn from(name: Decoder) -> Self {
        Self { name, radius: None, budget: None }
    }
}

impl DecoderChoice {
    pub(super) fn read(object: &Object, family: &str, offered: &[Decoder]) -> Result<Self> {
        let name = object.required("name", |value| {
            let name = json::text(value)?;
            offered.iter().copied().find(|decoder| decoder.name() == name).ok_or_else(|| {
                let names: Vec<_> = offered.iter().map(|decoder| decoder.name()).collect();
                json::unknown(&format!("decoder of the family {family}"), name, &names)
            })
        })?;
        object.allow_only(&["name", "radius", "budget"])?;
        let radius = object.optional("radius", |value| match json::number(value)? {
            radius if radius < Rational::ZERO => {
                Err(Error::input("A radius cannot be negative. Use 0 or more."))
            }
            radius => Ok(radius),
        })?;
        Ok(Self { name, radius, budget: object.optional("budget", json::wide_count)? })
    }
}
