//! The `decoder` object of a problem.

use super::json::{self, Object};
use crate::algebra::rational::Rational;
use crate::codes::curve_fit::options::{DegreeBound, Interpolation, ListOptions, RootFinding};
use crate::error::{Error, Result};
use crate::limits;
use serde::Serialize;
use std::collections::BTreeMap;

/// The keys of the decoders that fit a curve. They are read into [`ListOptions`].
pub const CURVE_KEYS: &[&str] = &["multiplicity", "degrees", "interpolation", "roots", "seed"];
/// Sudan's algorithm is the case of multiplicity 1.
pub const SUDAN_KEYS: &[&str] = CURVE_KEYS.split_at(1).1;

/// A lab's option `decoder` replaces the problem's own decoder where both are in one of these groups.
pub const INTERCHANGEABLE: [[&str; 3]; 2] =
    [["gao", "berlekamp-welch", "lagrange"], ["berlekamp-massey", "peterson", "euclid"]];

/// A row of a family's table of decoders.
pub trait Row {
    fn name(&self) -> &'static str;

    /// The keys that it takes beyond those that all do. Any that is not a curve's holds a count.
    fn keys(&self) -> &'static [&'static str];
}

/// A name that is not in the table is an error, so no other decoder can run in its place.
pub fn find<'a, R: Row>(family: &str, table: &'a [R], name: &str) -> Result<&'a R> {
    table.iter().find(|row| row.name() == name).ok_or_else(|| {
        let names: Vec<_> = table.iter().map(R::name).collect();
        json::unknown(&format!("decoder of the family {family}"), name, &names)
    })
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct DecoderChoice {
    pub name: &'static str,
    /// The largest distance to report, inclusive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radius: Option<Rational>,
    /// For points: the least number, or weight, of them on a polynomial's graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub agreement: Option<Rational>,
    /// The decoder's own numbers, such as `slack` or `votes`, by key.
    #[serde(flatten)]
    pub counts: BTreeMap<&'static str, usize>,
    #[serde(flatten)]
    pub list: ListOptions,
    /// Replaces the limit on work.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub budget: Option<u64>,
}

impl From<&'static str> for DecoderChoice {
    fn from(name: &'static str) -> Self {
        let (counts, list) = Default::default();
        Self { name, radius: None, agreement: None, counts, list, budget: None }
    }
}

impl DecoderChoice {
    /// `reach` is the family's key for how far to look: `radius` or `agreement`.
    pub fn read(document: &Object, family: &str, table: &[impl Row], reach: &str) -> Result<Self> {
        let object = &document.object("decoder").map_err(|error| match table.first() {
            Some(row) if !document.has("decoder") => {
                let example = format!(r#"One looks like "decoder": {{"name": "{}"}}."#, row.name());
                Error::input(format!("{} {example}", error.message())).at("decoder")
            }
            _ => error,
        })?;
        let row = object.required("name", |name| find(family, table, json::text(name)?))?;
        object.allow_only(&[&["name", reach, "budget"], row.keys()].concat())?;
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
        let agreement = object.optional("agreement", json::number)?;
        let budget = object.optional("budget", json::wide_count)?;
        let mut counts = BTreeMap::new();
        for &key in row.keys().iter().filter(|key| !CURVE_KEYS.contains(key)) {
            counts.extend(object.optional(key, json::count)?.map(|count| (key, count)));
        }
        Ok(Self { name: row.name(), radius, agreement, counts, list, budget })
    }

    pub fn count(&self, key: &str) -> Option<usize> {
        self.counts.get(key).copied()
    }

    pub fn with_count(mut self, key: &'static str, count: usize) -> Self {
        self.counts.insert(key, count);
        self
    }

    /// The most work that it may do.
    pub fn work_limit(&self) -> u64 {
        self.budget.unwrap_or(limits::WORK)
    }

    /// For another decoder, without the keys that it does not take.
    pub fn renamed(&self, name: &'static str) -> Self {
        if name == self.name {
            self.clone()
        } else {
            Self { radius: self.radius.clone(), budget: self.budget, ..name.into() }
        }
    }

    pub fn list_options(&self) -> ListOptions {
        let multiplicity = if self.name == "sudan" { Some(1) } else { self.list.multiplicity };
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
