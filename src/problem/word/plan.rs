//! The plans of the unique decoders.

use super::WordProblem;
use super::code::Code;
use super::work::{Costs, longest};
use crate::algebra::rational::Rational;
use crate::codes::word::common_scale;
use crate::error::{Error, ErrorKind, Result};
use crate::problem::plan::{Plan, check_work};
use dashu_base::BitTest;
use dashu_int::UBig;
use itertools::Itertools;

const ADVICE: &str = "Use fewer points or variables, or a smaller field";

pub fn half_distance(problem: &WordProblem) -> Result<Plan> {
    with_slack(problem, 0)
}

/// Half the minimum distance of the code whose degree is higher by `slack`.
pub fn with_slack(problem: &WordProblem, slack: usize) -> Result<Plan> {
    let uncertainty = problem.uncertainties();
    let scale = common_scale(&uncertainty, uncertainty.len())?;
    let radius = radius(problem, slack, &uncertainty, &scale)?;

    let levels = uncertainty.iter().filter(|value| !value.is_integer()).sorted().dedup().count();
    let symbol_bits = longest(problem.word.iter().flatten());
    let costs =
        Costs { levels, symbol_bits, scale_bits: scale.bit_len(), ..Costs::plain(&problem.code) };
    let work = check_work((problem.row()?.work)(&costs), &problem.decoder, ADVICE)?;
    Ok(Plan { radius: Some(radius), work, ..Plan::default() })
}

/// Refuses a code that is too costly even on a plain word, before any word is made for it.
pub fn check_code(code: &Code, decoder: &'static str) -> Result<()> {
    let work = (code.family.decoder(decoder)?.work)(&Costs::plain(code));
    check_work(work, &decoder.into(), ADVICE).map(drop)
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

fn radius(
    problem: &WordProblem,
    slack: usize,
    uncertainty: &[Rational],
    scale: &UBig,
) -> Result<Rational> {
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
                problem.decoder.name
            );
            Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.radius"))
        }
    }
}
