//! The steps of list decoding at degree 0, where no curve is needed.

use super::options::ListOptions;
use super::{Fitted, PointSet, sudan};
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

/// With more conditions than this, a curve's degree in y is so high that its roots take long to find.
const MOST_CONDITIONS: u64 = 256;

pub struct Constants;

impl Algorithm for Constants {
    const NAME: &'static str = "constants";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub pairs: Vec<(Rational, Rational)>,
    pub weights: Option<Vec<Rational>>,
    pub agreement: Rational,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// Each constant with enough agreement, and that agreement.
    Finish(Vec<(Poly<Rational>, Rational)>),
}

/// It fits the curve that a lab would, if that is small and misses no constant. Otherwise it only weighs them.
pub(super) fn show<F: Field>(
    points: &PointSet<F>,
    agreement: &Rational,
    options: &ListOptions,
    probe: Probe,
) -> Vec<Fitted<F::Element>> {
    let _detour = work::Detour::start();
    let design = points.designer().ok().and_then(|designer| {
        let asked = Some(agreement).filter(|&asked| *asked > designer.least_agreement());
        designer.design(options.multiplicity.unwrap_or(1), asked, options)
    });
    if let Some(design) = design
        && design.guarantee <= *agreement
        && design.conditions() <= MOST_CONDITIONS
    {
        return sudan::decode(points, &design, agreement, options, probe);
    }

    let mut call = probe.open::<Constants>(|| Input {
        pairs: points.symbols(),
        weights: points.weights.clone(),
        agreement: agreement.clone(),
    });
    call.chapter(Label::named("count"));
    call.step(Label::named("points"), || Step::Start);
    let list = points.constants(agreement);
    let weighed =
        |found: &Fitted<_>| (found.message.to_symbols(&points.field), found.agreement.clone());
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(list.iter().map(weighed).collect()));
    list
}
