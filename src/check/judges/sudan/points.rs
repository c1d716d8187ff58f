//! What Sudan's algorithm was given, and the multiplicities that the student chose for it.

use crate::algebra::{field::AnyField, poly::Poly, rational::Rational};
use crate::check::call::Call;
use crate::check::datum::Datum;
use crate::codes::curve_fit::design::Designer;
use crate::codes::curve_fit::support::{conditions, least};
use crate::codes::word::common_denominator;
use crate::error::Result;
use crate::{limits, work};
use itertools::Itertools;

pub struct Points {
    pub field: AnyField,
    pub pairs: Vec<(Rational, Rational)>,
    pub weights: Vec<Rational>,
    pub degree: usize,
    pub agreement: Rational,
    pub designer: Designer,
    /// That of our run.
    pub multiplicity: usize,
    /// Whether the problem leaves no choice of it.
    pub is_fixed: bool,
}

pub struct Plan {
    pub multiplicities: Vec<usize>,
    /// Whether these are ours only because the student has not said what theirs are.
    pub is_assumed: bool,
}

/// The student's value in the one step of this kind, once it has been found right.
pub fn stated(call: &Call, kind: &str, name: &str) -> Option<Datum> {
    call.of_kind(kind).find_map(|line| line.mine(name))
}

pub fn ours(call: &Call, kind: &str, name: &str) -> Datum {
    call.of_kind(kind).find(|line| line.is_ours()).map_or(Datum::Null, |line| line.ours(name))
}

pub fn equations(multiplicities: &[usize]) -> u64 {
    multiplicities.iter().copied().map(conditions).sum()
}

impl Points {
    pub fn of(call: &Call) -> Result<Self> {
        let (start, field) = (call.start(), call.field.clone());
        let rows = start.ours("pairs").rows().unwrap_or_default();
        let pairs =
            rows.into_iter().filter_map(|pair| pair.into_iter().collect_tuple()).collect_vec();
        let weights =
            start.ours("weights").numbers().unwrap_or_else(|| vec![Rational::ONE; pairs.len()]);
        let degree = start.ours("degree").count().unwrap_or(0);
        let scale = common_denominator(&weights, "weights")?;
        Ok(Self {
            designer: Designer::new(field.clone(), &pairs, &weights, scale, degree),
            agreement: start.ours("agreement").number().cloned().unwrap_or_default(),
            multiplicity: ours(call, "multiplicities", "multiplicity").count().unwrap_or(1),
            is_fixed: call.problem.instance().decoder().list_options().multiplicity.is_some(),
            field,
            pairs,
            weights,
            degree,
        })
    }

    /// The number of equations gives the multiplicity away.
    pub fn plan(&self, call: &Call) -> Plan {
        let listed =
            stated(call, "multiplicities", "multiplicities").and_then(|list| list.counts());
        let by_equations = || self.multiplicity_with(stated(call, "count", "equations")?.count()?);
        let heaviest = || {
            stated(call, "multiplicities", "multiplicity")
                .and_then(|it| it.count())
                .or_else(by_equations)
        };
        match listed.or_else(|| Some(self.designer.multiplicities(heaviest()?))) {
            Some(multiplicities) => Plan { multiplicities, is_assumed: false },
            None => Plan {
                multiplicities: self.designer.multiplicities(self.multiplicity),
                is_assumed: !self.is_fixed,
            },
        }
    }

    pub fn multiplicity_with(&self, count: usize) -> Option<usize> {
        let of =
            |multiplicity: u64| equations(&self.designer.multiplicities(multiplicity as usize));
        let found =
            least(limits::MULTIPLICITY as u64, |multiplicity| of(multiplicity) >= count as u64)
                .max(1);
        (of(found) == count as u64).then_some(found as usize)
    }

    /// Whether each polynomial with the agreement is a root of every curve with these multiplicities and this weighted degree.
    pub fn finds_all(&self, multiplicities: &[usize], weighted_degree: u64) -> bool {
        self.designer.most_missed(multiplicities, weighted_degree) < self.agreement
    }

    /// The largest weighted degree that does, if any does.
    pub fn most_degree(&self, multiplicities: &[usize]) -> Option<u64> {
        let total = multiplicities.iter().map(|&each| each as u64).sum();
        if self.finds_all(multiplicities, total) {
            return Some(u32::MAX.into());
        }
        least(total, |degree| !self.finds_all(multiplicities, degree)).checked_sub(1)
    }

    /// The sentence that says how high the weighted degree may be.
    pub fn degree_rule(&self, multiplicities: &[usize]) -> String {
        let (with, agreement) = (self.with(multiplicities), &self.agreement);
        match self.most_degree(multiplicities) {
            Some(most) => format!(
                "{with}, each polynomial of agreement {agreement} is sure to be a root only up to a weighted degree of {most}."
            ),
            None => format!(
                "{with}, a polynomial of agreement {agreement} need not be a root of any curve."
            ),
        }
    }

    /// The start of a sentence.
    pub fn with(&self, multiplicities: &[usize]) -> String {
        match multiplicities.iter().filter(|&&each| each > 0).all_equal_value() {
            Ok(each) => format!("With multiplicity {each}"),
            Err(_) => "With these multiplicities".to_owned(),
        }
    }

    pub fn on_graph(&self, polynomial: &Poly<Rational>) -> Vec<usize> {
        work::spend(self.pairs.len() as u64 * (polynomial.coefficients().len() as u64 + 1));
        self.pairs.iter().positions(|(x, y)| polynomial.evaluate(&self.field, x) == *y).collect()
    }

    pub fn agreement_of(&self, polynomial: &Poly<Rational>) -> Rational {
        self.on_graph(polynomial).into_iter().map(|place| self.weights[place].clone()).sum()
    }
}
