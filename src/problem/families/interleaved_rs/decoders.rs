use crate::algebra::field::FiniteField;
use crate::codes::{interleaved, rs::ReedSolomon};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::problem::blocks::BlockProblem;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Input, Reach};

pub const DECODERS: &[BlockDecoder<ReedSolomon<FiniteField>>] = &[BlockDecoder {
    name: "shared-locator",
    keys: &[],
    input: Input::Word,
    reach,
    run: |code, problem, probe| {
        Ok((Vec::from_iter(interleaved::decode(code, &input(code, problem), probe)), true))
    },
}];

/// Finding the syndromes, interpolating and encoding again each take a product for each symbol
/// and coefficient.
const PASSES: f64 = 3.0;

fn input(code: &ReedSolomon<FiniteField>, problem: &BlockProblem) -> interleaved::Input {
    let (rows, lists) = (problem.code.unit(), problem.candidates());
    interleaved::Input { rows, degree: code.degree(), lists }
}

fn reach(code: &ReedSolomon<FiniteField>, problem: &BlockProblem) -> Result<Reach> {
    let (input, degree) = (input(code, problem), code.degree());
    let Some(checks) = input.checks() else {
        let message = format!(
            "Too many columns are erased: a polynomial of degree {degree} needs {} of them.",
            degree + 1
        );
        return Err(Error::new(ErrorKind::OutOfReach, message).at("word"));
    };
    // The matrix is largest where the locator's degree is half the checks.
    let entries = input.rows as f64 * (checks as f64 / 2.0).powi(2);
    if entries > limits::MATRIX_ENTRIES as f64 {
        let message = "The rows' equations would not fit in memory. Use fewer points or rows.";
        return Err(Error::over_budget(message).at("code.points"));
    }
    let elimination = input.rows as f64 * (checks as f64).powi(3);
    let work = elimination + PASSES * problem.word.len() as f64 * (degree + 1) as f64;
    Ok(Reach::new(input.lists.len() - input.kept().len() + checks / 2, Beyond::Reports, work))
}
