//! The radius that each decoder of a concatenated code guarantees, from this very instance's counts.

use super::code::ConcatenatedCode;
use crate::codes::folded_rs::design::{self as folded, DesignRequest};
use crate::error::{Error, Result};
use serde::{Deserialize, Serialize};

/// With no inner radius given, the search for the best leaves out what costs more than this.
const USUAL_WORK: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// The nearest inner codeword, trusted.
    Naive,
    /// The nearest, with its distance as its uncertainty.
    Gmd,
    /// Theorem 7.1: inner lists, and outer list recovery.
    Lists(folded::Design),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    pub method: Method,
    /// A block with no more errors than this is sure to offer its true symbol.
    pub inner_radius: usize,
    pub list_bound: usize,
    /// The blocks that may fail to.
    pub tolerated: usize,
    /// In bits, or in packets where the code is spread.
    pub radius: usize,
    pub work: u64,
}

impl ConcatenatedCode {
    pub(crate) fn naive(&self) -> Design {
        let (outer, inner_radius) = (&self.outer, (self.inner.distance - 1) / 2);
        let tolerated = (outer.length() - outer.degree() - 1) / (2 * outer.folding());
        let work =
            ((outer.columns() as u64) << self.inner.dimension) + 2 * (outer.length() as u64).pow(2);
        Design {
            method: Method::Naive,
            inner_radius,
            list_bound: 1,
            tolerated,
            radius: self.radius_for(inner_radius, tolerated),
            work,
        }
    }

    /// A block with e errors adds at most e/δ to each of its symbols' weighted distance.
    pub(crate) fn gmd(&self) -> Design {
        let (outer, naive) = (&self.outer, self.naive());
        let bits =
            (self.inner.distance * (outer.length() - outer.degree()) - 1) / (2 * outer.folding());
        let radius = if self.spread.is_some() { bits / self.inner.length } else { bits };
        Design {
            method: Method::Gmd,
            radius,
            work: naive.work * self.inner.distance as u64,
            ..naive
        }
    }

    /// With no inner radius given, the one that reaches farthest.
    pub(crate) fn lists(
        &self,
        inner_radius: Option<usize>,
        request: &DesignRequest,
    ) -> Result<Design> {
        let budget =
            if inner_radius.is_some() { request.budget } else { request.budget.min(USUAL_WORK) };
        let design = |inner_radius: usize, budget: u64| {
            let list_bound = self.inner.list_bound(inner_radius).ok_or_else(|| {
                Error::over_budget(format!("The lists of inner radius {inner_radius} are too many to count. Use a smaller one.")).at("decoder.inner_radius")
            })?;
            let outer = self
                .outer
                .designer(list_bound * self.outer.columns())
                .choose(&DesignRequest { radius: None, budget, ..*request })?;
            let (radius, work) =
                (self.radius_for(inner_radius, outer.radius), outer.work + self.naive().work);
            Ok(Design {
                method: Method::Lists(outer),
                inner_radius,
                list_bound,
                tolerated: outer.radius,
                radius,
                work,
            })
        };
        let unique = (self.inner.distance - 1) / 2;
        let first = inner_radius.map_or_else(
            || design(unique, budget).or_else(|_| design(unique, request.budget)),
            |given| design(given.min(self.inner.length), budget),
        )?;
        let wider = (unique + 1..=self.inner.length)
            .filter(|_| inner_radius.is_none())
            .map_while(|wider| design(wider, budget).ok());
        Ok(wider.fold(first, |best, next| if next.radius > best.radius { next } else { best }))
    }

    /// To win, the errors must pass the inner radius in more blocks than are tolerated.
    fn radius_for(&self, inner_radius: usize, tolerated: usize) -> usize {
        match &self.spread {
            Some(graph) => graph.radius(inner_radius + 1, tolerated),
            None => (tolerated + 1) * (inner_radius + 1) - 1,
        }
    }
}
