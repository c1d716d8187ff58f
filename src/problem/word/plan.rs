//! The radius and the estimated work of the unique decoders.

use super::WordProblem;
use super::code::Code;
use crate::algebra::rational::Rational;
use crate::codes::rs::berlekamp_welch;
use crate::codes::word::common_scale;
use crate::error::{Error, ErrorKind, Result};
use crate::problem::decoder::Decoder;
use crate::problem::plan::{Plan, check_work};
use crate::sort::distinct;
use dashu_base::BitTest;
use dashu_int::UBig;

const ADVICE: &str = "Use fewer points or variables, or a smaller field";

pub fn plan(problem: &WordProblem) -> Result<Plan> {
    match problem.decoder.name {
        name if name.makes_lists() => super::list::plan(problem),
        name if name.is_quickened() => super::quickened::plan(problem),
        _ => unique(problem),
    }
}

pub fn unique(problem: &WordProblem) -> Result<Plan> {
    if problem.decoder.name == Decoder::BerlekampWelch {
        berlekamp_welch::check_size(problem.word.len())?;
    }
    let uncertainty = problem.uncertainties();
    let scale = common_scale(&uncertainty, uncertainty.len())?;
    let radius = radius(problem, &uncertainty, &scale)?;

    let levels = distinct(uncertainty.iter().filter(|value| !value.is_integer())).len();
    let symbol_bits = longest(problem.word.iter().flatten());
    let costs =
        Costs { levels, symbol_bits, scale_bits: scale.bit_len(), ..Costs::plain(&problem.code) };
    let work = check_work(costs.of(problem.decoder.name), &problem.decoder, || ADVICE.to_owned())?;
    Ok(Plan { radius: Some(radius), work, ..Plan::default() })
}

/// Refuses a code that is too costly even on a plain word, before any word is made for it.
pub fn check_code(code: &Code, decoder: Decoder) -> Result<()> {
    check_work(Costs::plain(code).of(decoder), &decoder.into(), || ADVICE.to_owned()).map(drop)
}

impl Code {
    /// Refuses a code whose codewords would take too long to write down.
    pub fn check_encoding(&self) -> Result<()> {
        let bits = (self.degree * longest(&self.points)) as f64;
        let products = self.shape().cells() as f64 * (self.degree + 1) as f64;
        if products * self.field.operation_cost(bits) > crate::limits::WORK as f64 {
            return Err(Error::over_budget(format!(
                "That table would take too long to compute. {ADVICE}."
            )));
        }
        Ok(())
    }
}

fn radius(problem: &WordProblem, uncertainty: &[Rational], scale: &UBig) -> Result<Rational> {
    let slack = problem.slack()?;
    let min_distance = problem.code.shape().min_distance(problem.code.degree + slack);
    // The largest distance below half the minimum that this word can have from a codeword.
    let reach = if uncertainty.iter().all(Rational::is_zero) {
        ((min_distance - 1) / 2).into()
    } else {
        Rational::from_parts(scale * min_distance - 1u8, scale * 2u8)
    };
    match &problem.decoder.radius {
        None => Ok(reach),
        Some(radius) if *radius < Rational::from(min_distance).half() => Ok(radius.clone()),
        Some(radius) if slack > 0 => {
            let message = format!(
                "Radius {radius} is out of reach with a slack of {slack}. Use radius {reach} or less, or less slack."
            );
            Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.radius"))
        }
        Some(radius) => {
            let message = format!(
                "Radius {radius} is out of reach for {}: it must be below half the minimum distance, {min_distance}, \
                 or two codewords could tie. Use radius {reach} or less.",
                problem.decoder.name.name()
            );
            Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.radius"))
        }
    }
}

/// Floats, since these are estimates that may pass 2⁶⁴.
struct Costs<'a> {
    code: &'a Code,
    /// How many different uncertainties lie strictly between 0 and 1.
    levels: usize,
    point_bits: usize,
    symbol_bits: usize,
    scale_bits: usize,
}

fn longest<'a>(values: impl IntoIterator<Item = &'a Rational>) -> usize {
    values.into_iter().map(Rational::bits).max().unwrap_or(0)
}

impl<'a> Costs<'a> {
    fn plain(code: &'a Code) -> Self {
        Self { code, levels: 0, point_bits: longest(&code.points), symbol_bits: 0, scale_bits: 0 }
    }

    fn of(&self, decoder: Decoder) -> f64 {
        let Code { variables, degree, .. } = *self.code;
        let side = self.code.points.len();
        let n = side as f64;
        match decoder {
            Decoder::Gao | Decoder::Gmd | Decoder::GmdRandom => self.line(degree, self.levels),
            Decoder::BerlekampMassey | Decoder::Lagrange => {
                self.attempts(degree, self.levels) * 3.0 * n * n * self.operation(degree)
            }
            // A row with unsure symbols may be decoded again in every round, and so may each inner call's.
            Decoder::KimKoppartyFast | Decoder::KimKoppartyLists => {
                let rounds = |depth: usize| {
                    (0..depth)
                        .map(|level| (degree + 1 + level) as f64 / (level + 1) as f64)
                        .product::<f64>()
                };
                let level = |depth: usize| {
                    n.powi((variables - depth) as i32 - 1)
                        * rounds(
                            depth
                                + usize::from(
                                    depth + 1 < variables && (depth > 0 || self.levels > 0),
                                ),
                        )
                };
                (0..variables).map(level).sum::<f64>()
                    * (n * n * self.operation(degree) + 50.0 * n + 500.0)
            }
            Decoder::BerlekampWelch => {
                self.attempts(degree, self.levels)
                    * ((n - degree as f64).powi(3) / 24.0 + 3.0 * n * n)
                    * self.operation(degree)
            }
            Decoder::RowsThenColumns => {
                variables as f64 * n.powi(variables as i32 - 1) * self.line(degree, self.levels)
            }
            Decoder::KimKopparty | Decoder::KimKoppartySlack => {
                // Entry i is the cost of a call of degree i, with one more variable at each turn.
                let levels = |depth: usize| if depth == variables { self.levels } else { side };
                let mut calls: Vec<f64> = (0..=degree).map(|i| self.line(i, levels(1))).collect();
                for depth in 2..=variables {
                    let mut total = 0.0;
                    for (i, call) in calls.iter_mut().enumerate() {
                        total += n.powi(depth as i32 - 1) * self.line(i, levels(depth)) + *call;
                        *call = total;
                    }
                }
                calls[degree]
            }
            // The list decoders have plans of their own, which need the word. This is the cost of making one.
            _ => n.powi(variables as i32) * (degree + 1) as f64 * self.operation(degree),
        }
    }

    /// Gao's decoder at each threshold.
    fn line(&self, degree: usize, levels: usize) -> f64 {
        let n = self.code.points.len() as f64;
        let steps = (1.5 * n * n).min(self.code.field.product_cost(n) * n.log2());
        let weighing = n * (50.0 + self.scale_bits as f64 / 32.0);
        self.attempts(degree, levels)
            * ((steps + 20.0 * n) * self.operation(degree) + weighing + 500.0)
    }

    fn attempts(&self, degree: usize, levels: usize) -> f64 {
        1.0 + levels.min(self.code.points.len() - degree) as f64
    }

    /// Over Q, a remainder's coefficients are minors with a row for each error.
    fn operation(&self, degree: usize) -> f64 {
        let n = self.code.points.len();
        let row_bits = n as f64 * self.point_bits as f64 / 4.0 + self.symbol_bits as f64;
        self.code.field.operation_cost((1.0 + (n - degree) as f64 / 2.0) * row_bits)
    }
}
