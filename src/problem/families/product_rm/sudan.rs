//! The plan and the run of Sudan's multivariate decoder.

use crate::algebra::{field::Field, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::{ProductReedMuller, sudan};
use crate::codes::{Decoded, snapshot::Candidate, word::Word};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::problem::decoder::DecoderChoice;
use crate::problem::plan::{Plan, check_work};
use crate::problem::word::{WordProblem, decoder::Found, work::PER_SYMBOL};
use crate::trace::Probe;
use crate::with_field;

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
        Ok(sudan::decode(self, word, Some(radius), Probe::off())
            .into_iter()
            .map(|fit| fit.into_decoded(word))
            .collect())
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

    let (points, list_size) = (surface.points as f64, surface.degree.checked_div(code.degree()));
    let work = match list_size {
        // Each constant that is near enough is written out as a codeword.
        None => {
            points * code.field().size().map_or(points, |size| points.min(size as f64)) * PER_SYMBOL
        }
        Some(_) if points * points > limits::MATRIX_ENTRIES as f64 => {
            let message = format!(
                "sudan-multivariate takes up to {} symbols. Use a smaller grid, or kim-kopparty.",
                limits::MATRIX_ENTRIES.isqrt()
            );
            return Err(Error::over_budget(message).at("decoder.name"));
        }
        Some(list) => {
            let flattened = (surface.degree as f64 + 1.0).powi(code.variables() as i32);
            let bits = word
                .symbols()
                .iter()
                .map(|symbol| code.field().symbol(symbol).bits())
                .max()
                .unwrap_or(0);
            (points.powi(3) / 3.0 + flattened * flattened * list as f64)
                * code.field().to_any().operation_cost(points * bits as f64 / 2.0)
        }
    };
    let work = check_work(work, decoder, "Use a smaller grid or kim-kopparty")?;
    Ok(Plan {
        radius: Some(decoder.radius.clone().unwrap_or(reach)),
        list_size,
        work,
        ..Plan::default()
    })
}
