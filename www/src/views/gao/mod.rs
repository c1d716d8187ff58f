//! The view of Gao's decoder, which decodes a row of sure or erased symbols.

mod ladder;
mod picture;
mod questions;
mod words;

use super::guarantee::guarantee_panel;
use super::marks::CHANGES;
use super::{Context, Outcome, Stage, View};
use crate::picture::legend;
use crate::picture::panel::Line;
use crate::picture::{Panel, Picture};
use crate::ui::numerals::Numerals;
use decodelab::internal::Setting;
use decodelab::internal::codes::rs::gao::{Gao, Step};
use decodelab::internal::trace::{Position, Recording};
use decodelab::{Poly, Rational};
use teaching::export;

pub struct GaoView {
    recording: Recording<Gao>,
    context: Context,
    one: Poly<Rational>,
    zero: Poly<Rational>,
}

/// A remainder R and its locator E, with R = E·word at every point kept.
#[derive(Clone, Copy)]
struct Pair<'a> {
    remainder: &'a Poly<Rational>,
    locator: &'a Poly<Rational>,
}

/// What is known at one step.
struct Moment<'a> {
    view: &'a GaoView,
    step: &'a Step,
    pairs: Vec<Pair<'a>>,
    /// R/E, once the division has been made and left nothing over.
    quotient: Option<&'a Poly<Rational>>,
    truth: Option<&'a [Rational]>,
    numerals: &'a Numerals,
}

impl GaoView {
    pub fn new(recording: Recording<Gao>, context: Context) -> Self {
        let one = Poly::new(&context.field, vec![Rational::ONE]);
        Self { recording, context, one, zero: Poly::zero() }
    }

    fn moment<'a>(&'a self, at: Position, stage: &'a Stage) -> Option<Moment<'a>> {
        let (mut pairs, mut exact) = (Vec::new(), None);
        for step in self.recording.steps_so_far(at) {
            match step {
                Step::Interpolate { vanishing, interpolant } => {
                    pairs.extend([
                        Pair { remainder: vanishing, locator: &self.zero },
                        Pair { remainder: interpolant, locator: &self.one },
                    ]);
                }
                Step::Reduce { remainder, locator, .. } => pairs.push(Pair { remainder, locator }),
                Step::Divide { quotient, left_over } => {
                    exact = left_over.is_zero().then_some(quotient)
                }
                Step::Start | Step::Finish(_) => {}
            }
        }
        Some(Moment {
            view: self,
            step: self.recording.step(at)?,
            pairs,
            quotient: exact,
            numerals: &stage.numerals,
            truth: self.context.shown_truth(stage),
        })
    }
}

impl<'a> Moment<'a> {
    fn setting(&self) -> &'a Setting {
        &self.view.recording.input
    }

    /// The places that are not erased.
    fn kept(&self) -> impl Iterator<Item = usize> {
        super::row::kept(self.setting())
    }

    /// The largest degree of the remainder at which the algorithm stops.
    fn stopping_degree(&self) -> usize {
        (self.kept().count() + self.setting().degree) / 2
    }

    fn key_equation(&self) -> Panel {
        let name = self.view.context.last_name();
        let line = |link: &'static str, left: &str, poly: Option<&Poly<Rational>>| {
            let right =
                poly.map_or("?".to_owned(), |poly| self.numerals.univariate(poly, name, 34));
            format!("[{link}:${left} = {right}$]")
        };
        let last = self.pairs.last();
        Panel::new("formulas", "At every point kept, $R$ is $E$ times the symbol").lines([
            line("remainder", "R", last.map(|pair| pair.remainder)),
            line("locator", "E", last.map(|pair| pair.locator)),
            line("quotient", "R/E", self.quotient),
        ])
    }
}

impl View for GaoView {
    fn title(&self) -> &'static str {
        "Gao’s decoder"
    }

    fn sentence(&self, at: Position, stage: &Stage) -> String {
        self.moment(at, stage).map(|moment| words::sentence(&moment, stage)).unwrap_or_default()
    }

    fn picture(&self, at: Position, stage: &Stage) -> Picture {
        self.moment(at, stage).map(|moment| picture::draw(&moment, stage)).unwrap_or_default()
    }

    fn legend(&self, _: Position, stage: &Stage) -> Vec<legend::Entry> {
        self.context.legend(stage, &[CHANGES])
    }

    fn panels(&self, at: Position, stage: &Stage) -> Vec<Panel> {
        let Some(moment) = self.moment(at, stage) else { return Vec::new() };
        let found = if let Step::Finish(found) = moment.step { found.as_ref() } else { None };
        let proof = guarantee_panel(
            moment.setting(),
            found.map(|found| ("The last check", found)),
            moment.truth,
        );
        vec![moment.key_equation(), proof]
    }

    fn listing(&self, at: Position, _: &Stage) -> Option<(Vec<Line>, usize)> {
        Some((words::LISTING.to_vec(), words::line_of(self.recording.step(at)?)))
    }

    fn leading_panel(&self, at: Position, _: &Stage) -> &'static str {
        if matches!(self.recording.step(at), Some(Step::Start | Step::Finish(_))) {
            "proof"
        } else {
            "formulas"
        }
    }

    fn tables(&self, at: Position) -> Vec<export::Table> {
        let found = if let Some(Step::Finish(found)) = self.recording.step(at) {
            found.as_ref()
        } else {
            None
        };
        self.context.tables(&self.recording.input, found)
    }

    fn quiz(&self, at: Position, stage: &Stage) -> Option<super::quiz::Quiz> {
        questions::before(&self.moment(at, stage)?)
    }

    fn answer(&self, at: Position, stage: &Stage) -> Vec<String> {
        let found = if let Some(Step::Finish(found)) = self.recording.step(at) {
            found.as_ref()
        } else {
            None
        };
        super::verdict::in_full(found, &self.context, stage)
    }

    fn outcome(&self, at: Position, stage: &Stage) -> Option<Outcome> {
        let Step::Finish(found) = self.recording.step(at)? else { return None };
        Some(Outcome::of_candidate(found.as_ref(), &self.context, stage))
    }

    fn is_surprise(&self, at: Position) -> bool {
        matches!(self.recording.step(at), Some(Step::Divide { .. }))
    }
}
