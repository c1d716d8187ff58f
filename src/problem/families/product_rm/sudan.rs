//! The plan and the run of Sudan's multivariate decoder.

use crate::algebra::{field::Field, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::{ProductReedMuller, sudan};
use crate::codes::{Decoded, check_constants_fit, snapshot::Candidate, word::Word};
use crate::error::{Error, ErrorKind, Result};
use crate::problem::decoder::DecoderChoice;
use crate::problem::plan::Plan;
use crate::problem::word::{
    WordProblem,
    decoder::Found,
    work::{PER_SYMBOL, longest},
};
use crate::trace::Probe;
use crate::{limits, with_field, work};

const ADVICE: &str = "Use a smaller grid or kim-kopparty";

type List<E> = Vec<Decoded<MultiPoly<E>, E>>;

impl<F: Field> ProductReedMuller<F> {
    /// Sudan's multivariate decoder: every codeword within the radius, the nearest first. A radius
    /// that cannot be guaranteed is refused, with the one that can.
    pub fn decode_sudan(
        &self,
        word: &Word<F::Element>,
        radius: &Rational,
    ) -> Result<List<F::Element>> {
        word.check(self.field(), self.length())?;
        plan_surface(
            self,
            word,
            &DecoderChoice { radius: Some(radius.clone()), .."sudan-multivariate".into() },
        )?;
        let fits = work::within(limits::WORK, ADVICE, || {
            sudan::decode(self, word, Some(radius), Probe::off())
        })?;
        Ok(fits.into_iter().map(|fit| fit.into_decoded(word)).collect())
    }
}

pub fn plan(problem: &WordProblem) -> Result<Plan> {
    with_field!(&problem.code.field, |field| {
        plan_surface(&problem.code.grid(field)?, &problem.typed_word(field)?, &problem.decoder)
    })
}

/// It runs even where it has no radius, so that a lab can show why.
pub fn run(problem: &WordProblem, probe: Probe) -> Result<Found> {
    let radius = plan(problem).ok().and_then(|plan| plan.radius);
    with_field!(&problem.code.field, |field| {
        let word = problem.typed_word(field)?;
        let fits = sudan::decode(&problem.code.grid(field)?, &word, radius.as_ref(), probe);
        let list = fits.iter().map(|fit| Candidate::of(field, fit, &word)).collect();
        Ok(Found { list, is_complete: true })
    })
}

fn plan_surface<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    decoder: &DecoderChoice,
) -> Result<Plan> {
    let surface = sudan::surface_for(code, word);
    let refuse =
        |message: String| Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.radius"));
    let Some(reach) = sudan::reach(&surface, word) else {
        return refuse(format!(
            "sudan-multivariate has no radius here: a surface through {} points needs degree {}, and so can vanish on all of \
             them whatever the word. Use more points, a lower degree, or kim-kopparty.",
            surface.points, surface.degree
        ));
    };
    if let Some(radius) = decoder.radius.as_ref().filter(|radius| **radius > reach) {
        return refuse(format!(
            "Radius {radius} is out of reach for sudan-multivariate. Use radius {reach} or less."
        ));
    }

    let radius = decoder.radius.clone().unwrap_or(reach);
    let (field, points) = (code.field().to_any(), surface.points as f64);
    let Some(list_size) = surface.degree.checked_div(code.degree()) else {
        // Each constant that is near enough is written out as a codeword.
        let distances: Vec<_> =
            sudan::near_constants(word, &radius).map(|(_, distance)| distance).collect();
        let work = (points * distances.len() as f64 * PER_SYMBOL) as u64;
        check_constants_fit(code.field(), word, distances)?;
        return Ok(Plan { radius: Some(radius), work, ..Plan::default() });
    };

    let symbol_bits = longest(&code.field().symbols(word.symbols()));
    let point_bits = longest(&code.field().symbols(code.points()));
    // The entries of the system are powers of the symbols and the points.
    let bits = (list_size * symbol_bits + surface.degree * point_bits) as f64 / 2.0;
    let most = field.matrix_entries(bits).sqrt().floor();
    if points > most {
        let message =
            format!("sudan-multivariate takes up to {most} such symbols over {field}. {ADVICE}.");
        return Err(Error::over_budget(message).at("decoder.name"));
    }
    let flattened = (surface.degree as f64 + 1.0).powi(code.variables() as i32);
    let operations = points.powi(3) / 3.0 + flattened * flattened * list_size as f64;
    // A clean word ends the elimination early, so only writing the system down is sure.
    work::check_least(points * points, decoder.work_limit(), ADVICE)?;
    let work = (operations * field.operation_cost(points * bits / 2.0)) as u64;
    Ok(Plan { radius: Some(radius), list_size: Some(list_size), work, ..Plan::default() })
}
