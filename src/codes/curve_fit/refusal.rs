//! Saying what a list decoder cannot do, and what it can.

use super::design::{Designer, Shortfall};
use super::options::{ListOptions, RootFinding};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

/// How the user put the question.
pub enum Terms {
    Agreement,
    /// A distance is this total less the agreement.
    Radius {
        total: Rational,
    },
}

impl Terms {
    fn name(&self, agreement: &Rational) -> String {
        match self {
            Self::Agreement => format!("agreement {agreement}"),
            Self::Radius { total } => format!("radius {}", total - agreement),
        }
    }

    /// Refuses where even the best guarantee is a negative radius.
    pub fn check_reach(&self, guarantee: &Rational) -> Result<()> {
        if matches!(self, Self::Radius { total } if guarantee > total) {
            let message = "This decoder can guarantee no radius on this word: too many of its symbols are erased or unsure. \
                           Use gmd, or a word with more sure symbols.";
            return Err(Error::new(ErrorKind::OutOfReach, message).at(self.key()));
        }
        Ok(())
    }

    fn key(&self) -> &'static str {
        if matches!(self, Self::Agreement) { "decoder.agreement" } else { "decoder.radius" }
    }
}

pub fn check_options(field: &AnyField, options: &ListOptions) -> Result<()> {
    if options
        .multiplicity
        .is_some_and(|multiplicity| !(1..=limits::MULTIPLICITY).contains(&multiplicity))
    {
        return Err(Error::input(format!(
            "A multiplicity runs from 1 to {}.",
            limits::MULTIPLICITY
        ))
        .at("decoder.multiplicity"));
    }
    if field.size().is_none() && options.roots != RootFinding::RothRuckenstein {
        return Err(Error::input(
            "That way of finding roots needs a finite field. Over Q, use roth-ruckenstein.",
        )
        .at("decoder.roots"));
    }
    Ok(())
}

pub fn check_constants(agreement: &Rational, designer: &Designer, terms: &Terms) -> Result<()> {
    terms.check_reach(&designer.least_agreement())?;
    if *agreement > Rational::ZERO {
        return Ok(());
    }
    let message = format!(
        "Every constant has {}. The most that can be listed is {}.",
        terms.name(agreement),
        terms.name(&designer.least_agreement())
    );
    Err(Error::new(ErrorKind::OutOfReach, message).at(terms.key()))
}

pub fn explain(
    designer: &Designer,
    short: &Shortfall,
    agreement: Option<&Rational>,
    options: &ListOptions,
    terms: &Terms,
) -> Error {
    let Some((best, agreement)) = short.best.as_ref().zip(agreement) else {
        let message = "Even the smallest curve for these points needs more work than the limit. \
                       Use fewer points or a lower multiplicity, or raise decoder.budget.";
        return Error::over_budget(message).at("decoder.budget");
    };
    if let Err(error) = terms.check_reach(&best.guarantee) {
        return error;
    }
    let (asked, reach) = (terms.name(agreement), terms.name(&best.guarantee));
    let free = ListOptions { multiplicity: None, ..options.clone() };
    let (kind, message) = match options.multiplicity {
        Some(fixed) => {
            let other = match designer.choose(Some(agreement), &free) {
                Ok(design) => {
                    format!(", or multiplicity {} (guruswami-sudan)", design.multiplicity)
                }
                Err(_) => String::new(),
            };
            (
                ErrorKind::OutOfReach,
                format!(
                    "At multiplicity {fixed}, {asked} is out of reach: the curve would have too few monomials. Use {reach}{other}."
                ),
            )
        }
        None if short.is_possible && options.degrees == Default::default() => (
            ErrorKind::OverBudget,
            format!(
                "The multiplicity that {asked} needs costs more work than the limit. Use {reach}, or raise decoder.budget."
            ),
        ),
        None if short.is_possible => (
            ErrorKind::OutOfReach,
            format!(
                "With individual degrees, {asked} is out of reach. Use {reach}, or weighted degree."
            ),
        ),
        None => (
            ErrorKind::OutOfReach,
            format!(
                "No multiplicity reaches {asked}: it is not inside the Johnson bound, where lists are sure to be short. Use {reach}."
            ),
        ),
    };
    Error::new(kind, message).at(terms.key())
}
