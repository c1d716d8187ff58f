//! Fills erasures by Lagrange interpolation through the first d + 1 symbols that are left. It
//! corrects no error: a symbol off that polynomial makes it give up.

use super::{LineFit, ReedSolomon};
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::word::Word;
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct Lagrange;

impl Algorithm for Lagrange {
    const NAME: &'static str = "lagrange";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Choose {
        places: Vec<usize>,
    },
    /// The place's value times its basis polynomial joins the sum.
    Term {
        place: usize,
        basis: Poly<Rational>,
        sum: Poly<Rational>,
    },
    /// The places whose symbols the sum misses.
    Compare {
        missed: Vec<usize>,
    },
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    probe: Probe,
) -> Option<LineFit<F>> {
    code.framed::<Lagrange>(word, probe, Step::Start, Step::Finish, |call| {
        let (field, values) = (code.field(), code.unscaled(word));
        let kept: Vec<_> = (0..word.len()).filter(|&place| !word.is_erased(place)).collect();
        let places = kept.get(..=code.degree)?;
        call.chapter(Label::named("interpolate"));
        call.step(Label::named("choose"), || Step::Choose { places: places.to_vec() });

        let vanishing = Poly::with_roots(field, places.iter().map(|&place| &code.points()[place]));
        let mut sum = Poly::zero();
        for &place in places {
            work::start_call(places.len())?;
            let point = &code.points()[place];
            let others = vanishing.without_root(field, point);
            let basis = others.scaled(field, &field.inv(&others.evaluate(field, point))?);
            sum = sum.plus(field, &basis.scaled(field, &values[place]));
            call.step(Label::numbered("term", place), || Step::Term {
                place,
                basis: basis.to_symbols(field),
                sum: sum.to_symbols(field),
            });
        }

        let is_missed =
            |&place: &usize| sum.evaluate(field, &code.points()[place]) != values[place];
        let missed: Vec<_> = kept.iter().copied().filter(is_missed).collect();
        call.chapter(Label::named("fill"));
        call.step(Label::named("compare"), || Step::Compare { missed: missed.clone() });
        code.accept(sum, &Poly::zero(), word).filter(|_| missed.is_empty())
    })
}
