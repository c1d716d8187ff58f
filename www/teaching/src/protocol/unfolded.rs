//! Guruswami and Sudan's decoder on the symbols of a word of columns, for contrast.

use decodelab::bounds::Parameters;
use decodelab::internal::codes::columns::padded;
use decodelab::internal::problem::families::interleaved_rs::InterleavedParameters;
use decodelab::internal::problem::families::parvaresh_vardy::ParvareshVardyParameters;
use decodelab::internal::trace::Probe;
use decodelab::internal::{BlockProblem, counted};
use decodelab::{Error, FoldedReedSolomon, ListOptions, Rational, Result, Word};
use serde::{Deserialize, Serialize};

/// A fraction of a second.
const BUDGET: u64 = 300_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub length: usize,
    pub erasures: usize,
    /// The most wrong symbols that any multiplicity reaches.
    pub johnson: usize,
    /// What this run reached, and at which multiplicity.
    pub radius: usize,
    pub multiplicity: usize,
    pub found: usize,
    /// Where the message is known: how many symbols are wrong, and whether it was found.
    pub truth: Option<(usize, bool)>,
}

/// A folded word is unfolded. Of the others it takes the first row.
pub(super) fn attempt(problem: &BlockProblem) -> Result<Attempt> {
    if problem.lists.is_some() {
        return Err(Error::input("Lists of columns have no word to unfold."));
    }
    let powered = problem.code.get::<ParvareshVardyParameters>().map(|code| &code.line);
    let line = powered.or(problem.code.get::<InterleavedParameters>().map(|code| &code.line));
    let (code, step) = match (problem.code.get::<FoldedReedSolomon>(), line) {
        (Some(folded), _) => (folded.unfolded(), 1),
        (_, Some(line)) => (line.code()?, problem.code.unit()),
        _ => return Err(Error::input("This code has no Reed–Solomon word to unfold.")),
    };
    let symbols: Vec<_> = problem.word.iter().step_by(step).copied().collect();
    let erasures = symbols.iter().filter(|symbol| symbol.is_none()).count();
    if code.length() - erasures <= code.degree() {
        return Err(Error::input(format!(
            "Only {} of this word are left, too few to name a polynomial of degree {}.",
            counted(code.length() - erasures, "symbol"),
            code.degree()
        )));
    }
    // An erased place is left out, so the errors are counted among the rest.
    let (word, johnson) = (
        Word::with_erasures(symbols.clone()),
        Parameters::new(code.length() - erasures, code.degree())?.johnson(),
    );
    let mut options = ListOptions::default();
    options.budget = Some(BUDGET);
    let prepared = |errors: usize| {
        code.prepare_list(
            &word,
            Some(&(Rational::from(errors) + Rational::from(erasures).half())),
            &options,
        )
    };
    let radius = johnson
        - decodelab::internal::codes::curve_fit::support::least(johnson as u64, |short| {
            prepared(johnson - short as usize).is_ok()
        }) as usize;
    let run = prepared(radius)?;
    let list = code.run_list(&word, &run, &options, Probe::off())?;
    let truth = problem.sent.as_ref().map(|sent| {
        let wrong = problem
            .code
            .encode(sent)?
            .iter()
            .step_by(step)
            .zip(&symbols)
            .filter(|(sent, got)| got.is_some_and(|got| got != **sent))
            .count();
        Ok((
            wrong,
            list.iter()
                .any(|found| padded(&found.message, code.degree()) == sent[..=code.degree()]),
        ))
    });
    let multiplicity = run.run.design.as_ref().map_or(1, |design| design.multiplicity);
    Ok(Attempt {
        length: code.length(),
        erasures,
        johnson,
        radius,
        multiplicity,
        found: list.len(),
        truth: truth.transpose()?,
    })
}
