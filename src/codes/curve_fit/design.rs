//! Choosing multiplicities and monomials, and the agreement that they guarantee.
//!
//! Multiplicities are proportional to the weights, as Kötter and Vardy assign them. The *score* of
//! a polynomial is the sum of the multiplicities on its graph, and one that scores above the
//! support's reach is found. So the guarantee is the least weight that forces such a score.

use super::options::{Interpolation, ListOptions, RootFinding};
use super::support::{Support, conditions};
use super::{factors, interpolation};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::{limits, work};
use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// With no agreement asked for, the search for the best stops at this multiplicity.
const USUAL_MULTIPLICITY: usize = 3;
/// Unequal weights need a table for each multiplicity tried, so their search stops here.
const MOST_UNEQUAL: usize = 64;

// The estimate of work, in field operations.
/// Over Q, roots are found modulo a prime of about this many bits.
const LIFTING_PRIME_BITS: f64 = 20.0;
/// How much more elimination costs over Q.
const RATIONAL_ELIMINATION_FACTOR: f64 = 8.0;
/// The share of list³ full products that a level of divide-and-conquer interpolation costs.
const HALVING_SHARE: f64 = 0.25;
/// Factoring a polynomial, for each bit of the field's size and each pair of its coefficients.
const FACTORING_COST: f64 = 100.0;
/// The same in an extension field, in products of residues.
const SPLITTING_PRODUCTS: f64 = 20.0;
/// What a product of residues costs beside the operations on its coefficients.
const RESIDUE_OVERHEAD: f64 = 100.0;
/// Trying one point at one score of the knapsack, and holding that score's entry.
const KNAPSACK_COST: u64 = 2;
const KNAPSACK_MEMORY: u64 = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Design {
    /// That of the heaviest points.
    pub multiplicity: usize,
    pub multiplicities: Vec<usize>,
    pub support: Support,
    /// Every polynomial with at least this agreement is found.
    pub guarantee: Rational,
    pub work: u64,
}

impl Design {
    pub fn conditions(&self) -> u64 {
        self.multiplicities.iter().copied().map(conditions).sum()
    }
}

/// Why an agreement cannot be had.
pub struct Shortfall {
    /// The best that can be had with these options and this budget, if anything can.
    pub best: Option<Design>,
    /// Whether a higher multiplicity or budget would do it.
    pub is_possible: bool,
}

/// What planning needs to know of a set of points.
pub struct Designer {
    field: AnyField,
    degree: usize,
    /// Over `scale`.
    weights: Vec<UBig>,
    scale: UBig,
    heaviest: UBig,
    /// The points of positive weight, grouped by x. A polynomial meets one of each at most.
    columns: Vec<Vec<usize>>,
    point_bits: usize,
}

impl Designer {
    /// The weights are not negative, and have the common denominator `scale`.
    pub fn new(
        field: AnyField,
        pairs: &[(Rational, Rational)],
        weights: &[Rational],
        scale: UBig,
        degree: usize,
    ) -> Self {
        let weights: Vec<UBig> = weights
            .iter()
            .map(|weight| weight.numerator().unsigned_abs() * (&scale / weight.denominator()))
            .collect();
        let weighty = (0..pairs.len()).filter(|&point| !weights[point].is_zero());
        let by_x = weighty.sorted_by_key(|&point| &pairs[point].0).collect_vec();
        let columns =
            by_x.chunk_by(|&a, &b| pairs[a].0 == pairs[b].0).map(<[usize]>::to_vec).collect();
        let point_bits = pairs.iter().map(|(x, y)| x.bits().max(y.bits())).max().unwrap_or(0);
        let heaviest =
            weights.iter().max().filter(|weight| !weight.is_zero()).cloned().unwrap_or(UBig::ONE);
        Self { field, degree, weights, scale, heaviest, columns, point_bits }
    }

    /// The least multiplicity and list size that guarantee the agreement. With none given, the best
    /// guarantee up to the usual multiplicity.
    pub fn choose(
        &self,
        agreement: Option<&Rational>,
        options: &ListOptions,
    ) -> Result<Design, Shortfall> {
        let last = match agreement {
            None => USUAL_MULTIPLICITY,
            Some(_) if self.is_even() => limits::MULTIPLICITY,
            Some(_) => MOST_UNEQUAL,
        };
        let (mut best, mut enough): (Option<Design>, _) = (None, None);
        for multiplicity in options.multiplicity.map_or(1..=last, |fixed| fixed..=fixed) {
            let Some(design) = self.design(multiplicity, agreement, options) else { break };
            if agreement.is_some_and(|agreement| design.guarantee <= *agreement) {
                return Ok(design);
            }
            // Agreements come in whole units, so a guarantee of 4 also finds all that have 7/2.
            let missed = &design.guarantee - &self.least_agreement();
            if enough.is_none() && agreement.is_some_and(|agreement| missed < *agreement) {
                enough = Some(design.clone());
            }
            // What is chosen for the user, or offered to them, must be likely to finish.
            let is_likely = design.work <= options.work_limit();
            if best.as_ref().is_none_or(|best| is_likely && design.guarantee < best.guarantee) {
                best = Some(design);
            }
        }
        match (agreement, best) {
            (None, Some(best)) => Ok(best),
            (_, best) => enough.ok_or_else(|| Shortfall {
                best,
                is_possible: agreement.is_none_or(|agreement| self.is_within_johnson(agreement)),
            }),
        }
    }

    /// The design at one multiplicity, unless it is sure to pass the budget.
    pub fn design(
        &self,
        multiplicity: usize,
        agreement: Option<&Rational>,
        options: &ListOptions,
    ) -> Option<Design> {
        let multiplicities = self.multiplicities(multiplicity);
        let conditions =
            multiplicities.iter().copied().map(conditions).fold(0, u64::saturating_add);
        if conditions > limits::MATRIX_ENTRIES as u64 {
            return None;
        }
        let least = Support::least(options.degrees, self.degree, conditions);
        // Agreement to spare buys a wider curve, and so a shorter list.
        let spare = agreement.filter(|_| self.is_even()).and_then(|agreement| {
            self.points_needed(agreement).checked_mul(multiplicity as u64)?.checked_sub(1)
        });
        let support = spare
            .and_then(|reach| Support::within(options.degrees, self.degree, conditions, reach))
            .unwrap_or(least);
        let operations = self.operations(support, conditions, options)?;
        if (operations * self.field.least_cost()) as u64 > options.work_limit() {
            return None;
        }
        // The curve's coefficients are minors of the system.
        let bits = conditions as f64 * self.point_bits as f64 / 2.0;
        let work = (operations * self.field.operation_cost(bits)) as u64;
        let missed = self.heaviest_with_score(&multiplicities, support.reach(self.degree));
        Some(Design {
            multiplicity,
            multiplicities,
            support,
            guarantee: self.weight(missed + 1u8),
            work,
        })
    }

    /// Each point's, where the heaviest have this one.
    pub fn multiplicities(&self, multiplicity: usize) -> Vec<usize> {
        let share = |weight: &UBig| {
            usize::try_from(weight * multiplicity / &self.heaviest).unwrap_or(multiplicity)
        };
        self.weights.iter().map(share).collect()
    }

    /// The most agreement that a polynomial can have and yet not be a root of a curve with these multiplicities,
    /// which may be any, and this weighted degree.
    pub fn most_missed(&self, multiplicities: &[usize], reach: u64) -> Rational {
        let reach = reach.min(multiplicities.iter().map(|&each| each as u64).sum());
        let scores = if self.shared(multiplicities).is_some() { 1 } else { reach + 1 };
        work::spend(
            scores.saturating_mul(KNAPSACK_COST * self.weights.len() as u64 + KNAPSACK_MEMORY),
        );
        self.weight(
            work::go_on().map_or(UBig::ZERO, |()| self.heaviest_with_score(multiplicities, reach)),
        )
    }

    /// The least agreement above nothing.
    pub fn least_agreement(&self) -> Rational {
        self.weight(UBig::ONE)
    }

    fn weight(&self, units: UBig) -> Rational {
        Rational::from_parts(units, self.scale.clone())
    }

    /// Whether all the weights that are not 0 are equal.
    pub fn is_even(&self) -> bool {
        self.weights.iter().all(|weight| weight.is_zero() || *weight == self.heaviest)
    }

    /// The one multiplicity, above 0, of points that all weigh the same.
    fn shared(&self, multiplicities: &[usize]) -> Option<u64> {
        let weighty = self.columns.iter().flatten().map(|&point| multiplicities[point] as u64);
        weighty.dedup().exactly_one().ok().filter(|&each| each > 0 && self.is_even())
    }

    fn points_needed(&self, agreement: &Rational) -> u64 {
        let most = self.weights.len() as u64 + 1;
        super::support::least(most, |count| self.weight(&self.heaviest * count) >= *agreement)
    }

    /// Past the Johnson bound, agreement² ≤ d·Σ weight², no multiplicity is enough.
    fn is_within_johnson(&self, agreement: &Rational) -> bool {
        let squares = self.weights.iter().fold(UBig::ZERO, |sum, weight| sum + weight * weight);
        let agreement = if self.is_even() {
            self.weight(&self.heaviest * self.points_needed(agreement))
        } else {
            agreement.clone()
        };
        agreement > Rational::ZERO
            && &agreement * &agreement
                > Rational::from_parts(squares * self.degree, &self.scale * &self.scale)
    }

    /// The most weight that one point from each column can have with a score of at most `limit`.
    fn heaviest_with_score(&self, multiplicities: &[usize], limit: u64) -> UBig {
        if let Some(each) = self.shared(multiplicities) {
            return &self.heaviest * (limit / each).min(self.columns.len() as u64);
        }
        if self.columns.is_empty() {
            return UBig::ZERO;
        }
        // A knapsack: entry s is the most weight with a score of at most s.
        let mut best = vec![UBig::ZERO; limit as usize + 1];
        for column in &self.columns {
            for score in (0..best.len()).rev() {
                let with = |&point: &usize| {
                    Some(&best[score.checked_sub(multiplicities[point])?] + &self.weights[point])
                };
                if let Some(heavier) =
                    column.iter().filter_map(with).max().filter(|heavier| *heavier > best[score])
                {
                    best[score] = heavier;
                }
            }
        }
        best.pop().unwrap_or_default()
    }

    fn can_halve(&self) -> bool {
        self.field.is_finite()
            && self.is_even()
            && self.columns.len() >= interpolation::HALVING
            && self.columns.iter().all(|column| column.len() == 1)
    }

    /// `None` where the memory would not do.
    fn operations(&self, support: Support, conditions: u64, options: &ListOptions) -> Option<f64> {
        let (c, list, d) =
            (conditions as f64, support.max_y as f64 + 1.0, self.degree as f64 + 1.0);
        let (reach, field_bits) = (
            support.reach(self.degree) as f64 + 1.0,
            self.field.size().map_or(LIFTING_PRIME_BITS, |size| (size as f64).log2()),
        );
        let (interpolation, entries) = match options.interpolation {
            Interpolation::Kotter
                if self.can_halve() && interpolation::has_room_to_halve(support) =>
            {
                let series = c * 2.0;
                let products = list.powi(3) * self.field.product_cost(series) * series.log2();
                ((c * c * list).min(products * HALVING_SHARE), series * list * list)
            }
            Interpolation::Kotter => (c * c * list, support.count() as f64 * list),
            Interpolation::LinearSystem => (
                c * c * c / 3.0 * self.field.size().map_or(RATIONAL_ELIMINATION_FACTOR, |_| 1.0),
                c * c,
            ),
        };
        let roots = match options.roots {
            RootFinding::RothRuckenstein
                if self.degree >= factors::HALVING && self.field.is_finite() =>
            {
                (self.field.product_cost(reach) * reach.log2()).min(d * reach) * list * list
            }
            RootFinding::RothRuckenstein => (d * reach + FACTORING_COST * field_bits) * list * list,
            RootFinding::RandomSubstitution => {
                FACTORING_COST * d * d * field_bits * (reach + list).powi(2)
            }
            RootFinding::ExtensionField => {
                SPLITTING_PRODUCTS * d * field_bits * list * list * (d * d + RESIDUE_OVERHEAD)
            }
        };
        (entries <= self.field.matrix_entries(reach * self.point_bits as f64 / 2.0))
            .then_some(interpolation + roots)
    }
}
