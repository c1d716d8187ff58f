//! The published steps: what `decodelab trace` prints, and docs/trace.md describes.
//!
//! These types are a promise to users. The decoders' own steps serve the views and may change, so each
//! file here turns those of one algorithm into its published ones.

pub mod berlekamp_massey;
pub mod berlekamp_welch;
pub mod common;
pub mod gao;
pub mod gmd;
mod held;
pub mod kim_kopparty;
mod published;
pub mod reed;
pub mod roth_ruckenstein;
mod run;
#[cfg(feature = "cli")]
mod schema;
pub mod sudan;

pub use held::lines;
pub use published::{as_shown, is_published};
pub use run::{trace, walk};
#[cfg(feature = "cli")]
pub use schema::schema;

use crate::problem::json;
use crate::trace::Cursor;
use serde::Serialize;

/// It rises only if a published name goes, or changes its meaning.
pub const VERSION: u32 = 1;

/// One step of a decoder, with its values. It serialises to a line of `decodelab trace`.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Step {
    at: String,
    #[serde(skip)]
    cursor: Cursor,
    #[serde(flatten)]
    values: Values,
    #[serde(skip_serializing_if = "Option::is_none")]
    call: Option<&'static str>,
    algorithm: &'static str,
    version: u32,
}

/// A step's kind and values, by its algorithm.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[serde(untagged)]
#[strum(serialize_all = "kebab-case")]
pub enum Values {
    BerlekampWelch(berlekamp_welch::Step),
    Gao(gao::Step),
    BerlekampMassey(berlekamp_massey::Step),
    Gmd(gmd::Step),
    Sudan(sudan::Step),
    RothRuckenstein(roth_ruckenstein::Step),
    KimKopparty(kim_kopparty::Step),
    Reed(reed::Step),
}

impl Step {
    fn new(cursor: &Cursor, values: Values, call: Option<&'static str>) -> Self {
        let (at, algorithm) = (cursor.to_string(), (&values).into());
        Self { at, cursor: cursor.clone(), values, call, algorithm, version: VERSION }
    }

    /// Its place in the run, such as `round=0/row=3`, as a link to a lab names it.
    pub fn at(&self) -> &str {
        &self.at
    }

    /// The algorithm that takes the step, such as `gao`.
    pub fn algorithm(&self) -> &str {
        self.algorithm
    }

    /// What the step does, such as `interpolate`. With the algorithm, it decides which values there are.
    pub fn kind(&self) -> &str {
        match &self.values {
            Values::BerlekampWelch(step) => step.into(),
            Values::Gao(step) => step.into(),
            Values::BerlekampMassey(step) => step.into(),
            Values::Gmd(step) => step.into(),
            Values::Sudan(step) => step.into(),
            Values::RothRuckenstein(step) => step.into(),
            Values::KimKopparty(step) => step.into(),
            Values::Reed(step) => step.into(),
        }
    }

    /// The algorithm of the sub-call that it holds, if any. Give [`Self::at`] to [`trace()`] for those steps.
    pub fn call(&self) -> Option<&str> {
        self.call
    }

    /// The step and its values as one line of JSON.
    pub fn to_json(&self) -> String {
        json::to_string(self)
    }

    #[doc(hidden)]
    pub fn cursor(&self) -> &Cursor {
        &self.cursor
    }

    #[doc(hidden)]
    pub fn values(&self) -> &Values {
        &self.values
    }
}
