//! Which lab runs each decoder. The app's tests hold this to its registry.

use crate::algebra::rational::Rational;
use crate::error::Result;
use crate::limits;
use crate::problem::families::points::PointsProblem;
use crate::problem::{Problem, syndromes::SyndromeProblem, word::WordProblem};
use crate::with_field;

/// The id of the lab that runs the problem's decoder, and the problem as that lab takes it.
/// `None` for more symbols than it draws. A lab with finer limits says so itself.
pub fn home(problem: &Problem) -> Option<(&'static str, Problem)> {
    let (family, decoder) = (problem.instance().family(), problem.instance().decoder().name);
    let lab = match (family, decoder) {
        ("rs" | "bch", "berlekamp-massey" | "peterson" | "euclid") => "syndromes",
        ("rs" | "points", "sudan" | "guruswami-sudan") | ("rs", "gmd") => decoder,
        ("rs", "gmd-random") | ("product-rm", "kim-kopparty-lists" | "kim-kopparty-slack") => {
            "near-linear"
        }
        ("rs", _) => "reed-solomon",
        ("points", _) => "soft-decoding",
        ("product-rm", "sudan-multivariate") => decoder,
        ("product-rm", _) => "kim-kopparty",
        ("binary-rm", _) => "fourquet",
        ("folded-rs" | "parvaresh-vardy" | "interleaved-rs", _) => "folded-rs",
        ("concatenated", _) => "concatenation",
        ("expander", _) => "expanders",
        ("expander-concatenated", _) => "spreading",
        ("linear", _) => "linear-codes",
        ("tensor-rm" | "crt", _) => family,
        _ => return None,
    };
    let shown = match problem.get::<WordProblem>() {
        Some(word) if ["sudan", "guruswami-sudan"].contains(&lab) => fitted(&word).ok()?.into(),
        _ => problem.clone(),
    };
    is_drawn(&shown).then_some((lab, shown))
}

fn is_drawn(problem: &Problem) -> bool {
    let size = problem.instance().size();
    if let Some(word) = problem.get::<WordProblem>() {
        word.code.points.len() <= limits::LAB_POINTS && size <= limits::LAB_CELLS
    } else if let Some(given) = problem.get::<SyndromeProblem>() {
        given.code.points.len() <= limits::LAB_POINTS
    } else if let Some(points) = problem.get::<PointsProblem>() {
        size <= limits::LAB_PAIRS && points.degree <= limits::LAB_DEGREE
    } else {
        size <= limits::lab_symbols(problem.instance().family())
    }
}

/// The very points that a list decoder fits for this word, so that both runs have the same steps.
fn fitted(problem: &WordProblem) -> Result<PointsProblem> {
    let (pairs, weights, total) = with_field!(&problem.code.field, |field| {
        let word = problem.typed_word(field)?;
        let (points, total) = problem.code.line(field)?.weighted_points(&word)?;
        (points.symbols(), (0..word.len()).map(|at| points.weight(at)).collect::<Vec<_>>(), total)
    });
    let mut decoder = problem.decoder.clone();
    decoder.agreement = decoder.radius.take().map(|radius| total - radius);
    let weights = weights.iter().any(|weight| *weight != Rational::ONE).then_some(weights);
    Ok(PointsProblem { pairs, weights, ..PointsProblem::of_word(problem, decoder) })
}
