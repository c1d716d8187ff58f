//! List decoding of a Reed–Solomon word, as curve fitting.
//!
//! Agreeing with a symbol of uncertainty u saves 1 − u, so that is its point's weight, and a
//! codeword's distance is Σ (1 − u/2) less the weight on its graph.

use super::ReedSolomon;
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::codes::curve_fit::{PointSet, Run, options::ListOptions, refusal::Terms};
use crate::codes::{Decoded, Fit, check_constants_fit, word::Word};
use crate::error::Result;
use crate::trace::Probe;

type List<E> = Vec<Decoded<Poly<E>, E>>;

pub struct ListRun<F: Field> {
    points: PointSet<F>,
    pub run: Run,
    pub radius: Rational,
}

impl<F: Field> ReedSolomon<F> {
    /// Guruswami and Sudan's decoder: every codeword within the radius, the nearest first. A radius
    /// that cannot be guaranteed is refused, with the one that can.
    pub fn decode_list(
        &self,
        word: &Word<F::Element>,
        radius: &Rational,
        options: &ListOptions,
    ) -> Result<List<F::Element>> {
        word.check(self.field(), self.length())?;
        self.run_list(word, &self.prepare_list(word, Some(radius), options)?, options, Probe::off())
    }

    /// The word as points, and the distance of a codeword that passes through none.
    pub(crate) fn weighted_points(
        &self,
        word: &Word<F::Element>,
    ) -> Result<(PointSet<F>, Rational)> {
        let uncertainty: Vec<_> =
            word.doubts().iter().map(|doubt| word.uncertainty_of(doubt)).collect();
        let total: Rational = uncertainty.iter().map(|value| Rational::ONE - value.half()).sum();
        let pairs = self.points().iter().cloned().zip(self.unscaled(word)).collect();
        let mut points = PointSet::new(self.field().clone(), pairs, self.degree)?;
        if !uncertainty.iter().all(Rational::is_zero) {
            let weights = uncertainty.into_iter().map(|value| Rational::ONE - value);
            points = points.with_weights(weights.collect())?;
        }
        Ok((points, total))
    }

    #[doc(hidden)]
    pub fn prepare_list(
        &self,
        word: &Word<F::Element>,
        radius: Option<&Rational>,
        options: &ListOptions,
    ) -> Result<ListRun<F>> {
        let (points, total) = self.weighted_points(word)?;
        let run = points.prepare(
            radius.map(|radius| &total - radius).as_ref(),
            options,
            &Terms::Radius { total: total.clone() },
        )?;
        if self.degree == 0 {
            let distances =
                points.constants(&run.agreement).into_iter().map(|found| &total - &found.agreement);
            check_constants_fit(self.field(), word, distances.collect())?;
        }
        Ok(ListRun { radius: &total - &run.agreement, points, run })
    }

    #[doc(hidden)]
    pub fn run_list(
        &self,
        word: &Word<F::Element>,
        list: &ListRun<F>,
        options: &ListOptions,
        probe: Probe,
    ) -> Result<List<F::Element>> {
        let measure = |message: Poly<F::Element>| {
            let codeword = self.codeword(&message);
            Fit::measure(message, codeword, word).into_decoded(word)
        };
        let found = list
            .points
            .run(&list.run, options, probe)?
            .into_iter()
            .map(|fitted| measure(fitted.message));
        Ok(found.filter(|decoded| decoded.distance <= list.radius).collect())
    }
}
