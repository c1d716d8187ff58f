//! The `decoder` object of a problem.

use super::json::{self, Object};
use crate::algebra::rational::Rational;
use crate::codes::curve_fit::options::{DegreeBound, Interpolation, ListOptions, RootFinding};
use crate::error::{Error, Result};
use serde::{Serialize, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoder {
    Gao,
    BerlekampWelch,
    BerlekampMassey,
    Lagrange,
    Gmd,
    GmdRandom,
    KimKopparty,
    KimKoppartyFast,
    KimKoppartyLists,
    KimKoppartySlack,
    RowsThenColumns,
    Sudan,
    GuruswamiSudan,
    Soft,
    SudanMultivariate,
    Fourquet,
    Reed,
    Erasure,
    Ssv,
    TensorAdversarial,
    TensorRandom,
    GuruswamiRudra,
    LinearAlgebraic,
    ParvareshVardy,
    SharedLocator,
    ConcatenatedNaive,
    ConcatenatedGmd,
    ConcatenatedLists,
    ExpanderVotes,
    ExpanderRecovery,
}

impl Decoder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gao => "gao",
            Self::BerlekampWelch => "berlekamp-welch",
            Self::BerlekampMassey => "berlekamp-massey",
            Self::Lagrange => "lagrange",
            Self::Gmd => "gmd",
            Self::KimKopparty => "kim-kopparty",
            Self::GmdRandom => "gmd-random",
            Self::KimKoppartyFast => "kim-kopparty-fast",
            Self::KimKoppartyLists => "kim-kopparty-lists",
            Self::KimKoppartySlack => "kim-kopparty-slack",
            Self::RowsThenColumns => "rows-then-columns",
            Self::Sudan => "sudan",
            Self::GuruswamiSudan => "guruswami-sudan",
            Self::Soft => "soft",
            Self::SudanMultivariate => "sudan-multivariate",
            Self::Fourquet => "fourquet",
            Self::Reed => "reed",
            Self::Erasure => "erasure",
            Self::Ssv => "ssv",
            Self::TensorAdversarial => "tensor-adversarial",
            Self::TensorRandom => "tensor-random",
            Self::GuruswamiRudra => "guruswami-rudra",
            Self::LinearAlgebraic => "linear-algebraic",
            Self::ParvareshVardy => "parvaresh-vardy",
            Self::SharedLocator => "shared-locator",
            Self::ConcatenatedNaive => "concatenated-naive",
            Self::ConcatenatedGmd => "concatenated-gmd",
            Self::ConcatenatedLists => "concatenated-lists",
            Self::ExpanderVotes => "expander-votes",
            Self::ExpanderRecovery => "expander-recovery",
        }
    }

    pub fn makes_lists(self) -> bool {
        matches!(self, Self::Sudan | Self::GuruswamiSudan | Self::Soft | Self::SudanMultivariate)
    }

    /// Whether a problem may give it `lists` in place of a word.
    pub fn takes_lists(self) -> bool {
        matches!(
            self,
            Self::GuruswamiRudra
                | Self::LinearAlgebraic
                | Self::ParvareshVardy
                | Self::ExpanderRecovery
        )
    }

    /// Whether it is one of the paper's quicker decoders, which the smaller worker leaves out.
    pub fn is_quickened(self) -> bool {
        matches!(
            self,
            Self::GmdRandom
                | Self::KimKoppartyFast
                | Self::KimKoppartyLists
                | Self::KimKoppartySlack
        )
    }

    /// The keys that it takes beyond those that all do.
    pub fn own_keys(self) -> &'static [&'static str] {
        const CURVE_KEYS: &[&str] = &["multiplicity", "degrees", "interpolation", "roots", "seed"];
        match self {
            Self::Sudan => &CURVE_KEYS[1..],
            Self::GuruswamiSudan | Self::Soft => CURVE_KEYS,
            Self::GmdRandom | Self::KimKoppartyLists => &["seed"],
            Self::KimKoppartySlack => &["slack", "seed"],
            Self::GuruswamiRudra => &["s", "multiplicity", "roots"],
            Self::LinearAlgebraic => &["s"],
            Self::ParvareshVardy => &["multiplicity"],
            Self::ConcatenatedLists => &["inner_radius", "s", "multiplicity"],
            Self::ExpanderVotes => &["votes"],
            _ => &[],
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
    /// For points: the least number, or weight, of them on a polynomial's graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub agreement: Option<Rational>,
    /// What Algorithm 4 gives up of each row's minimum distance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slack: Option<usize>,
    /// The height of a window in a folded column.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub s: Option<usize>,
    /// The radius of the lists of a concatenated code's blocks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inner_radius: Option<usize>,
    /// The least votes that keep a symbol at a node of an expander.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub votes: Option<usize>,
    #[serde(flatten)]
    pub list: ListOptions,
    /// Replaces the limit on estimated work.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub budget: Option<u64>,
}

impl From<Decoder> for DecoderChoice {
    fn from(name: Decoder) -> Self {
        Self {
            name,
            radius: None,
            agreement: None,
            slack: None,
            s: None,
            inner_radius: None,
            votes: None,
            list: ListOptions::default(),
            budget: None,
        }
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
        let reach = if family == super::points::FAMILY { "agreement" } else { "radius" };
        object.allow_only(&[&["name", reach, "budget"], name.own_keys()].concat())?;
        let radius = object.optional("radius", |value| match json::number(value)? {
            radius if radius < Rational::ZERO => {
                Err(Error::input("A radius cannot be negative. Use 0 or more."))
            }
            radius => Ok(radius),
        })?;
        let list = ListOptions {
            multiplicity: object.optional("multiplicity", json::count)?,
            degrees: choice(object, "degrees", &[DegreeBound::Weighted, DegreeBound::Individual])?,
            interpolation: choice(
                object,
                "interpolation",
                &[Interpolation::Kotter, Interpolation::LinearSystem],
            )?,
            roots: choice(
                object,
                "roots",
                &[
                    RootFinding::RothRuckenstein,
                    RootFinding::RandomSubstitution,
                    RootFinding::ExtensionField,
                ],
            )?,
            seed: object.optional("seed", json::wide_count)?.unwrap_or(0),
            budget: None,
        };
        let (agreement, budget) = (
            object.optional("agreement", json::number)?,
            object.optional("budget", json::wide_count)?,
        );
        Ok(Self {
            name,
            radius,
            agreement,
            slack: object.optional("slack", json::count)?,
            s: object.optional("s", json::count)?,
            inner_radius: object.optional("inner_radius", json::count)?,
            votes: object.optional("votes", json::count)?,
            list,
            budget,
        })
    }

    /// For another decoder, without the keys that it does not take.
    pub fn renamed(&self, name: Decoder) -> Self {
        if name == self.name {
            self.clone()
        } else {
            Self { radius: self.radius.clone(), budget: self.budget, ..name.into() }
        }
    }

    /// Sudan's algorithm is the case of multiplicity 1.
    pub fn list_options(&self) -> ListOptions {
        let multiplicity =
            if self.name == Decoder::Sudan { Some(1) } else { self.list.multiplicity };
        ListOptions { multiplicity, budget: self.budget, ..self.list.clone() }
    }
}

/// One of the variants, by the name that it is written with. The first is the default.
fn choice<T: Serialize + Copy>(object: &Object, key: &str, variants: &[T]) -> Result<T> {
    let names: Vec<String> =
        variants.iter().map(|variant| json::to_string(variant).replace('"', "")).collect();
    let index = object.optional(key, |value| {
        let (name, names) =
            (json::text(value)?, names.iter().map(String::as_str).collect::<Vec<_>>());
        names
            .iter()
            .position(|known| *known == name)
            .ok_or_else(|| json::unknown("choice here", name, &names))
    })?;
    Ok(variants[index.unwrap_or(0)])
}
