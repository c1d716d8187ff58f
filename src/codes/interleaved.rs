//! Several Reed–Solomon words with their errors in the same columns, decoded jointly.
//!
//! One locator serves all the rows, so it gets all their equations. With random errors those are
//! independent, and pin down a locator far longer than one row could. Equal rows add nothing.

use super::columns::{Hit, Lists, check_work, lists_of, padded};
use super::rs::{ReedSolomon, lagrange};
use super::word::Word;
use super::{Decoded, at_least, check_length, check_word_length};
use crate::algebra::domain::{Domain, check_elements};
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::{matrix, poly::Poly};
use crate::error::{Error, ErrorKind, Result, counted};
use crate::limits;
use crate::trace::{Algorithm, Label, Probe};
use serde::{Deserialize, Serialize};

/// Finding the syndromes, interpolating and encoding again each take a product for each symbol
/// and coefficient.
const PASSES: f64 = 3.0;

/// Rows that are words of one Reed–Solomon code. Distances count columns.
///
/// ```
/// use decodelab::{FiniteField, InterleavedReedSolomon, Poly, ReedSolomon};
/// let field = FiniteField::new(11)?;
/// let rows = vec![Poly::new(&field, vec![1, 2]), Poly::new(&field, vec![5, 3])];
/// let code = InterleavedReedSolomon::new(ReedSolomon::new(field, (0..8).collect(), 1)?, 2)?;
/// let mut word: Vec<_> = code.encode(&rows)?.into_iter().map(Some).collect();
/// word[..2 * code.radius()].fill(Some(9));
/// assert_eq!(code.decode(&word)?.expect("it is within the radius").message, rows);
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InterleavedReedSolomon {
    line: ReedSolomon<FiniteField>,
    rows: usize,
}

type DecodedRows = Decoded<Vec<Poly<u32>>, u32>;

impl InterleavedReedSolomon {
    /// `line` is the code of each row.
    pub fn new(line: ReedSolomon<FiniteField>, rows: usize) -> Result<Self> {
        check_word_length(at_least(1, rows, "code.rows")?.saturating_mul(line.length()))?;
        Ok(Self { line, rows })
    }

    /// The rows' values at each point in turn. The message has a polynomial for each row.
    pub fn encode(&self, message: &[Poly<u32>]) -> Result<Vec<u32>> {
        if message.len() != self.rows {
            let (given, rows) = (counted(message.len(), "polynomial"), counted(self.rows, "row"));
            let message = format!("The message has {given}, but the code has {rows}.");
            return Err(Error::input(message));
        }
        let rows = message.iter().map(|row| self.line.encode(row)).collect::<Result<Vec<_>>>()?;
        let columns = 0..self.line.length();
        Ok(columns.flat_map(|column| rows.iter().map(move |row| row[column])).collect())
    }

    /// The most wrong columns that are corrected whatever they hold. Two erasures count as one.
    pub fn radius(&self) -> usize {
        (self.line.length() - self.line.degree() - 1) / 2
    }

    /// The codeword within [`Self::radius`] if there is one, and usually a farther one if the
    /// errors are random. A column with a `None` is erased, and counts as wrong in the distance.
    pub fn decode(&self, word: &[Option<u32>]) -> Result<Option<DecodedRows>> {
        check_length(word.len(), self.rows * self.line.length())?;
        check_elements(self.line.field(), &word.iter().flatten().copied().collect::<Vec<_>>())?;
        let input = self.input(lists_of(word, self.rows));
        check_work(input.work()? as u64)?;
        Ok(self.run(&input, Probe::off()).map(|Hit { distance, message, codeword }| Decoded {
            message: self.rows_of(&message),
            codeword,
            distance: distance.into(),
        }))
    }

    pub(crate) fn input(&self, lists: Lists) -> Input {
        Input { rows: self.rows, degree: self.line.degree(), lists }
    }

    pub(crate) fn rows_of(&self, coefficients: &[u32]) -> Vec<Poly<u32>> {
        let rows = coefficients.chunks(self.line.degree() + 1);
        rows.map(|row| Poly::new(self.line.field(), row.to_vec())).collect()
    }

    /// The caller has checked the input's work.
    pub(crate) fn run(&self, input: &Input, probe: Probe) -> Option<Hit> {
        let mut call = probe.open::<Interleaved>(|| input.clone());
        call.chapter(Label::named("start"));
        call.step(Label::named("word"), || Step::Start);

        let line = &self.line;
        let (field, kept, checks) = (line.field(), input.kept(), input.checks().unwrap_or(0));
        let domain = Domain::of_distinct(
            field.clone(),
            kept.iter().map(|&column| line.points()[column]).collect(),
        );
        let syndromes_of = |row: usize| {
            let weighted = kept
                .iter()
                .zip(domain.weights())
                .map(|(&column, weight)| field.mul(&input.lists[column][0][row], weight));
            domain.power_sums(&weighted.collect::<Vec<_>>(), checks)
        };
        let syndromes: Vec<_> = (0..input.rows).map(syndromes_of).collect();

        // A locator times x is still one, so the least degree can be found by halving.
        call.chapter(Label::named("search"));
        let (mut low, mut high, mut least) = (0, input.reach() + 1, None);
        while low < high {
            let errors = (low + high) / 2;
            let equations: Vec<_> = syndromes
                .iter()
                .flat_map(|row| row.windows(errors + 1).map(<[u32]>::to_vec))
                .collect();
            let (count, solution) = (equations.len(), matrix::solve(field, equations, errors));
            call.step(Label::numbered("degree", errors), || Step::Try {
                errors,
                equations: count,
                is_solved: solution.is_some(),
            });
            (low, high) = if solution.is_some() { (low, errors) } else { (errors + 1, high) };
            least = solution.or(least);
        }

        let found = least.and_then(|lower| {
            let locator =
                Poly::new(field, lower.iter().map(|value| field.neg(value)).chain([1]).collect());
            let roots: Vec<_> = kept
                .iter()
                .copied()
                .filter(|&column| locator.evaluate(field, &line.points()[column]) == 0)
                .collect();
            call.chapter(Label::named("locate"));
            call.step(Label::named("roots"), || Step::Locator {
                coefficients: locator.coefficients().to_vec(),
                roots: roots.clone(),
            });
            let fill = |row: usize| {
                let symbol = |(column, list): (usize, &Vec<Vec<u32>>)| {
                    list.first()
                        .filter(|_| roots.binary_search(&column).is_err())
                        .map(|entries| entries[row])
                };
                let fit = lagrange::decode(
                    line,
                    &Word::with_erasures(input.lists.iter().enumerate().map(symbol)),
                    Probe::off(),
                )?;
                Some(padded(&fit.message, input.degree))
            };
            let message = (0..input.rows).map(fill).collect::<Option<Vec<_>>>()?.concat();
            let codeword = self.encode(&self.rows_of(&message)).ok()?;
            Some(Hit::measure(message, codeword, &input.lists))
        });
        call.chapter(Label::named("check"));
        call.step(Label::named("result"), || Step::Finish(found.clone()));
        found
    }
}

pub struct Interleaved;

impl Algorithm for Interleaved {
    const NAME: &'static str = "interleaved";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub rows: usize,
    pub degree: usize,
    pub lists: Lists,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// Whether the rows share a locator of this degree.
    Try {
        errors: usize,
        equations: usize,
        is_solved: bool,
    },
    /// The least one, and the columns at its roots.
    Locator {
        coefficients: Vec<u32>,
        roots: Vec<usize>,
    },
    Finish(Option<Hit>),
}

impl Input {
    pub fn kept(&self) -> Vec<usize> {
        (0..self.lists.len()).filter(|&column| !self.lists[column].is_empty()).collect()
    }

    /// The checks of one row, once the erased columns are left out.
    pub fn checks(&self) -> Option<usize> {
        self.kept().len().checked_sub(self.degree + 1)
    }

    /// Past this many errors, there are fewer equations than unknowns.
    pub fn reach(&self) -> usize {
        self.checks().unwrap_or(0) * self.rows / (self.rows + 1)
    }

    /// The field operations that decoding takes, if it can be done.
    pub(crate) fn work(&self) -> Result<f64> {
        let (rows, degree) = (self.rows as f64, self.degree);
        let Some(checks) = self.checks() else {
            let message = format!(
                "Too many columns are erased: a polynomial of degree {degree} needs {} of them.",
                degree + 1
            );
            return Err(Error::new(ErrorKind::OutOfReach, message).at("word"));
        };
        // The matrix is largest where the locator's degree is half the checks.
        if rows * (checks as f64 / 2.0).powi(2) > limits::MATRIX_ENTRIES as f64 {
            let message = "The rows' equations would not fit in memory. Use fewer points or rows.";
            return Err(Error::over_budget(message).at("code.points"));
        }
        let elimination = rows * (checks as f64).powi(3);
        Ok(elimination + PASSES * (rows * self.lists.len() as f64) * (degree + 1) as f64)
    }
}
