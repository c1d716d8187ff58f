//! Choosing the window and the multiplicity, and counting the radius that they guarantee.
//!
//! Only the windows that lie inside a column are used, and monomials are counted exactly. The
//! survey's closed form falls short of this at every size that one can run.

use crate::algebra::field::{Field, FiniteField};
use crate::algebra::multipoly::binomial;
use crate::codes::curve_fit::{options::RootFinding, support::least};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use serde::{Deserialize, Serialize};

/// With none given, the search for the best stops at these.
const USUAL_MULTIPLICITY: usize = 3;
const USUAL_SURFACE_WINDOW: usize = 3;
const USUAL_LINEAR_WINDOW: usize = 64;
/// Up to this much work, roots are found the survey's way.
const MODULAR_WORK: f64 = 2e7;
/// Operations to make one entry of the surface's linear system.
const ENTRY_COST: f64 = 4.0;
/// Products of residues to find roots, for each bit of their field's size and each pair of roots.
const SPLITTING_PRODUCTS: f64 = 4.0;
/// What a product of residues costs beside the operations on its coefficients.
const RESIDUE_OVERHEAD: f64 = 300.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Surface,
    Linear,
}

#[derive(Clone, Copy)]
pub struct DesignRequest {
    pub method: Method,
    pub s: Option<usize>,
    pub multiplicity: Option<usize>,
    pub radius: Option<usize>,
    pub roots: RootFinding,
    pub budget: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    pub method: Method,
    pub s: usize,
    pub multiplicity: usize,
    pub windows: usize,
    pub conditions: u64,
    pub unknowns: u64,
    /// The largest degree of the equation, once a message is put in.
    pub reach: usize,
    pub radius: usize,
    /// Whether roots are found in a field of residues, and not coefficient by coefficient.
    pub is_modular: bool,
    pub work: u64,
}

pub(crate) struct Designer {
    pub field: FiniteField,
    pub columns: usize,
    pub folding: usize,
    pub degree: usize,
    /// In all the lists.
    pub candidates: usize,
    /// Where there is a field of residues: its degree, and the power that takes f to the next variable.
    pub residues: Option<(usize, u64)>,
    /// Parvaresh and Vardy's code, which has no other way to its roots.
    pub is_correlated: bool,
}

impl Designer {
    /// The cheapest that reaches the radius, or else the one that reaches farthest.
    pub fn choose(&self, request: &DesignRequest) -> Result<Design> {
        let tallest = if request.method == Method::Linear {
            self.folding
        } else {
            self.folding.min(limits::VARIABLES)
        };
        if let Some(s) = request.s.filter(|s| !(1..=tallest).contains(s)) {
            let message = format!(
                "A window of s = {s} symbols does not fit a column of {}. Use s from 1 to {tallest}.",
                self.folding
            );
            return Err(Error::input(message).at("decoder.s"));
        }
        if request.multiplicity.is_some_and(|r| !(1..=limits::MULTIPLICITY).contains(&r)) {
            return Err(Error::input(format!(
                "A multiplicity runs from 1 to {}.",
                limits::MULTIPLICITY
            ))
            .at("decoder.multiplicity"));
        }
        if request.roots == RootFinding::RandomSubstitution {
            return Err(Error::input(
                "A folded code's roots are found by roth-ruckenstein or extension-field.",
            )
            .at("decoder.roots"));
        }
        let is_linear = request.method == Method::Linear;
        let tried = |fixed: Option<usize>, most| fixed.map_or(1..=most, |fixed| fixed..=fixed);
        let (mut designs, mut refusal) = (Vec::new(), None);
        let usual_window = if is_linear { USUAL_LINEAR_WINDOW } else { USUAL_SURFACE_WINDOW };
        for s in tried(request.s, tallest.min(usual_window)) {
            for multiplicity in
                tried(request.multiplicity, if is_linear { 1 } else { USUAL_MULTIPLICITY })
            {
                match self.design(s, multiplicity, request) {
                    Ok(design) => designs.push(design),
                    Err(error) => refusal = refusal.or(Some(error)),
                }
            }
        }
        let wanted = request.radius.unwrap_or(usize::MAX);
        let best = designs
            .into_iter()
            .min_by_key(|design| (wanted - design.radius.min(wanted), design.work));
        best.ok_or_else(|| refusal.expect("something was tried"))
    }

    /// With the window and the multiplicity of a design for as many candidates or more.
    pub fn like(&self, planned: &Design) -> Design {
        let request = DesignRequest {
            method: planned.method,
            s: None,
            multiplicity: None,
            radius: None,
            roots: RootFinding::default(),
            budget: u64::MAX,
        };
        self.design(planned.s, planned.multiplicity, &request).unwrap_or(*planned)
    }

    fn design(&self, s: usize, multiplicity: usize, request: &DesignRequest) -> Result<Design> {
        let (per_column, k) = (self.folding - s + 1, self.degree);
        let windows = self.candidates.saturating_mul(per_column);
        let conditions = binomial(multiplicity + s, s + 1).saturating_mul(windows as u64);
        let c = conditions as f64;
        let (entries, work) = match request.method {
            Method::Linear => {
                (2.0 * c * (s + 1) as f64, (2.0 * c * c + (k as f64).powi(2)) * (s + 1) as f64)
            }
            Method::Surface if k == 0 => {
                (0.0, self.candidates as f64 * (self.columns * self.folding) as f64)
            }
            Method::Surface => (c * c, c * c * (c / 3.0 + ENTRY_COST)),
        };
        let cost = self.field.to_any().operation_cost(0.0);
        let too_costly = |work: f64| {
            let message = format!(
                "With s = {s} and multiplicity {multiplicity} this needs about {work:.1e} operations on {conditions} conditions, which is past the limit. \
                 Use a smaller s or multiplicity, or the linear-algebraic decoder."
            );
            Error::over_budget(message).at("decoder.multiplicity")
        };
        if entries > limits::MATRIX_ENTRIES as f64 || work * cost > request.budget as f64 {
            return Err(too_costly(work * cost));
        }

        let (reach, unknowns) = match request.method {
            Method::Linear => {
                let reach = (windows + s * k) / (s + 1);
                (reach, (reach + 1 + s * (reach + 1).saturating_sub(k)) as u64)
            }
            // Constants need no surface: any one column names them.
            Method::Surface if k == 0 => (0, conditions),
            Method::Surface => {
                let reach =
                    least(conditions, |reach| monomial_count(s, k, reach as usize) > conditions)
                        as usize;
                (reach, monomial_count(s, k, reach))
            }
        };
        let Some(radius) = self.columns.checked_sub(reach / (per_column * multiplicity) + 1) else {
            let message = format!(
                "With s = {s} this decoder has no radius: its equation has degree {reach}, and even all {} columns give it too few roots. \
                 Use a smaller s, shorter lists or a lower degree.",
                self.columns
            );
            return Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.s"));
        };

        let is_forced = self.is_correlated || request.roots == RootFinding::ExtensionField;
        let modular = match self.modular_work(s, reach).map(|work| work * cost) {
            _ if k == 0 || request.method == Method::Linear => None,
            Ok(work) if is_forced && work > request.budget as f64 => return Err(too_costly(work)),
            Err(error) if is_forced => return Err(error),
            work => work.ok().filter(|&work| is_forced || work <= MODULAR_WORK),
        };
        let work = (work * cost + modular.unwrap_or(0.0)) as u64;
        Ok(Design {
            method: request.method,
            s,
            multiplicity,
            windows,
            conditions,
            unknowns,
            reach,
            radius,
            is_modular: modular.is_some(),
            work,
        })
    }

    fn modular_work(&self, s: usize, reach: usize) -> Result<f64> {
        let height = reach / self.degree.max(1);
        let Some((degree, power)) = self.residues else {
            let message = format!(
                "Roots modulo x^(q−1) − γ need a γ of order q − 1, in a field of up to {} elements. Leave roots out.",
                limits::RESIDUES_FIELD
            );
            return Err(Error::input(message).at("decoder.roots"));
        };
        if height as u64 >= power {
            let (advice, key) = match self.is_correlated {
                true => (format!("Use a power above {height}"), "code.power"),
                false => ("Leave roots out".to_owned(), "decoder.roots"),
            };
            let message = format!(
                "The surface has degree {height} in f, so putting f^{power} for the next variable could make it vanish. {advice}, or use a lower multiplicity."
            );
            return Err(Error::new(ErrorKind::OutOfReach, message).at(key));
        }
        let (roots, degree) = (height as f64 * (power as f64).powi(s as i32 - 1), degree as f64);
        let bits = degree * (self.field.size().unwrap_or(2) as f64).log2();
        // A product of residues is a multiplication and a division.
        let product = 2.0 * degree * degree + RESIDUE_OVERHEAD;
        Ok(SPLITTING_PRODUCTS * bits * roots * roots * product)
    }
}

/// Of x and s more variables, each of which weighs k.
fn monomial_count(s: usize, k: usize, weight: usize) -> u64 {
    let of_height = |height: usize| {
        binomial(height + s - 1, s - 1).saturating_mul((weight - k * height + 1) as u64)
    };
    (0..=weight / k).map(of_height).fold(0, u64::saturating_add)
}
