//! One run of a decoder, recorded for the player.

use super::fitting::{self, Fitting};
use crate::curve::Window;
use decodelab::Problem;
use decodelab::internal::Notes;
use decodelab::internal::algebra::grid;
use decodelab::internal::codes::product_rm::local::Aim;
use decodelab::internal::codes::product_rm::{local, rows_then_columns};
use decodelab::internal::problem::word::plan::unique;
use decodelab::internal::problem::word::solve::nearest;
use decodelab::internal::problem::word::{cyclic, list, quickened};
use decodelab::internal::sort::sorted_by;
use decodelab::internal::trace::{Cursor, Frame, Probe};
use decodelab::internal::{Candidate, Received};
use decodelab::internal::{Code, WordProblem};
use decodelab::with_field;
use decodelab::{Error, ErrorKind, Result};
use decodelab::{MultiPoly, Rational};
use serde::{Deserialize, Serialize};

/// What is wanted beside the frames.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Extras {
    pub rival: bool,
    /// Where a real curve is to be drawn.
    pub window: Option<Window>,
    /// The algorithm to show, where a call could be made by several.
    pub favourite: Option<String>,
    /// Asks for a study of local correction, in place of the decoder's run.
    pub aim: Option<Aim>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Trace {
    /// The outermost call, then each that the cursor steps into, as far as those exist.
    pub frames: Vec<Frame>,
    /// What was sent or, where that is not known, what was decoded. Like all below, it comes only
    /// with the outermost frame.
    pub truth: Option<Truth>,
    pub rival: Option<Rival>,
    pub fitting: Option<Fitting>,
    /// For a problem of units, in place of all the rest.
    pub notes: Option<Notes>,
    pub is_decoded: bool,
    /// For a cyclic block that does not decode: the usual variants under which it does, with its distance there.
    pub suggestions: Vec<(Code, Rational)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Truth {
    pub message: MultiPoly<Rational>,
    pub codeword: Vec<Rational>,
}

/// Rows-then-columns on the same word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rival {
    /// The table after each axis, the last axis first.
    pub passes: Vec<Received>,
    /// The total degree of the last table.
    pub degree: usize,
    pub is_decoded: bool,
}

/// What a run leaves beside its frames.
#[derive(Default)]
pub struct Outcome {
    nearest: Option<Candidate>,
    shortfall: Option<Error>,
    notes: Option<Notes>,
}

pub fn run(
    problem: &Problem,
    cursor: &Cursor,
    held: usize,
    extras: &Extras,
    progress: &dyn Fn(f64),
) -> Result<Trace> {
    let mut frames = Vec::new();
    let probe = Probe::recording(&mut frames, cursor, held)
        .with_progress(progress)
        .favouring(extras.favourite.as_deref());
    let Outcome { nearest, shortfall, notes } = match &extras.aim {
        Some(aim) => study_locally(super::word_problem(problem)?, aim, probe)?,
        None => record(problem, probe)?,
    };
    if held > 0 {
        return Ok(Trace { frames: frames.into_iter().skip(held).collect(), ..Trace::default() });
    }
    let (word, is_decoded) = (problem.as_word(), nearest.is_some());
    let truth = match word.and_then(|word| Some((word, word.sent.as_ref()?))) {
        Some((word, sent)) => {
            Some(Truth { message: sent.clone(), codeword: word.code.encode(sent)? })
        }
        None => nearest.map(|found| Truth { message: found.message, codeword: found.codeword }),
    };
    let rival = word.filter(|_| extras.rival).map(|word| rival(word)).transpose()?;
    let fitting = frames
        .first()
        .zip(problem.as_points())
        .map(|(frame, points)| fitting::illustrate(points, frame, extras.window.as_ref()));
    Ok(Trace {
        fitting: fitting.map(|fitting| Fitting { shortfall, ..fitting }),
        frames,
        truth,
        rival,
        notes,
        is_decoded,
        suggestions: word.filter(|_| !is_decoded).map(|word| suggestions(word)).unwrap_or_default(),
    })
}

fn record_unique(problem: &Problem, probe: Probe) -> Result<Outcome> {
    let word = super::word_problem(problem)?;
    unique(word)?;
    Ok(Outcome { nearest: nearest(word, probe)?, ..Outcome::default() })
}

fn record(problem: &Problem, probe: Probe) -> Result<Outcome> {
    if let Some(blocks) = problem.as_blocks() {
        return Ok(Outcome { notes: Some(blocks.record(probe)?), ..Outcome::default() });
    }
    if let Some(points) = problem.as_points() {
        return Ok(Outcome { shortfall: fitting::run(points, probe)?, ..Outcome::default() });
    }
    if let Some(word) = problem.as_word().filter(|word| word.decoder.name.is_quickened()) {
        quickened::plan(word)?;
        return Ok(Outcome { nearest: quickened::nearest(word, probe)?, ..Outcome::default() });
    }
    let Some(word) = problem.as_word().filter(|word| word.decoder.name.makes_lists()) else {
        return record_unique(problem, probe);
    };
    let radius = match list::plan(word) {
        // With no radius at all it still runs, to show why.
        Err(error) if error.kind() == ErrorKind::OutOfReach && word.decoder.radius.is_none() => {
            None
        }
        plan => plan?.radius,
    };
    Ok(Outcome {
        nearest: list::run(word, radius.as_ref(), probe)?.0.into_iter().next(),
        ..Outcome::default()
    })
}

/// A word with no known message is also decoded whole, to have a truth to judge the lines by.
fn study_locally(problem: &WordProblem, aim: &Aim, probe: Probe) -> Result<Outcome> {
    let field = cyclic::finite(&problem.code.field)?;
    local::study(&problem.code.grid(field)?, &problem.typed_word(field)?, aim, probe);
    let nearest = if problem.sent.is_some() { None } else { nearest(problem, Probe::off())? };
    Ok(Outcome { nearest, ..Outcome::default() })
}

fn suggestions(problem: &WordProblem) -> Vec<(Code, Rational)> {
    let tried = problem.code.usual_variants().into_iter().filter_map(|code| {
        let variant = WordProblem { code, ..problem.clone() };
        let found = nearest(&variant, Probe::off()).ok()??;
        Some((variant.code, found.distance))
    });
    sorted_by(tried, |a, b| a.1.cmp(&b.1))
}

fn rival(problem: &WordProblem) -> Result<Rival> {
    with_field!(&problem.code.field, |field| {
        let code = problem.code.grid(field)?;
        let (mut passes, mut last) = (Vec::new(), Vec::new());
        let found = rows_then_columns::decode(&code, &problem.typed_word(field)?, |table| {
            passes.push(Received::of(field, table));
            last = table.symbols().to_vec();
        });
        let degree =
            grid::interpolate(code.domain(), code.variables(), &last).degree().unwrap_or(0);
        Ok(Rival { passes, degree, is_decoded: found.is_some() })
    })
}
