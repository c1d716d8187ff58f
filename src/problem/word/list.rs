//! The list decoders of word problems: their plans and their runs.

use super::WordProblem;
use crate::algebra::{field::Field, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::{ProductReedMuller, sudan};
use crate::codes::{Decoded, snapshot::Candidate, word::Word};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::problem::decoder::{Decoder, DecoderChoice};
use crate::problem::plan::{Plan, check_work};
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
            &DecoderChoice { radius: Some(radius.clone()), ..Decoder::SudanMultivariate.into() },
        )?;
        Ok(sudan::decode(self, word, Some(radius), Probe::off())
            .into_iter()
            .map(|fit| fit.into_decoded(word))
            .collect())
    }
}

pub fn plan(problem: &WordProblem) -> Result<Plan> {
    let decoder = &problem.decoder;
    with_field!(&problem.code.field, |field| {
        let word = problem.typed_word(field)?;
        if decoder.name == Decoder::SudanMultivariate {
            return plan_surface(&problem.code.grid(field)?, &word, decoder);
        }
        let list = problem.code.line(field)?.prepare_list(
            &word,
            decoder.radius.as_ref(),
            &decoder.list_options(),
        )?;
        Ok(Plan { radius: Some(list.radius), ..Plan::of_list(&list.run) })
    })
}

/// The list within the plan's radius, and whether it is proved complete. Only the multivariate
/// decoder runs with no radius, to show why it has none.
pub fn run(
    problem: &WordProblem,
    radius: Option<&Rational>,
    probe: Probe,
) -> Result<(Vec<Candidate>, bool)> {
    let options = problem.decoder.list_options();
    with_field!(&problem.code.field, |field| {
        let word = problem.typed_word(field)?;
        if problem.decoder.name == Decoder::SudanMultivariate {
            let list = sudan::decode(&problem.code.grid(field)?, &word, radius, probe);
            return Ok((list.iter().map(|fit| Candidate::of(field, fit, &word)).collect(), true));
        }
        let code = problem.code.line(field)?;
        let prepared = code.prepare_list(&word, problem.decoder.radius.as_ref(), &options)?;
        let candidates =
            code.run_list(&word, &prepared, &options, probe).into_iter().map(|found| Candidate {
                message: MultiPoly::from_univariate(field, 1, 0, &found.message).to_symbols(field),
                codeword: field.symbols(&found.codeword),
                distance: found.distance,
            });
        Ok((candidates.collect(), prepared.run.is_complete(&options)))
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
        None => points * code.field().size().map_or(points, |size| points.min(size as f64)) * 50.0,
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
    let work = check_work(work, decoder, || "Use a smaller grid or kim-kopparty".to_owned())?;
    Ok(Plan {
        radius: Some(decoder.radius.clone().unwrap_or(reach)),
        list_size,
        work,
        ..Plan::default()
    })
}
