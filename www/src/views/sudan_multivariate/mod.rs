//! The view of Sudan's decoder on a grid.

mod picture;
mod questions;
mod radii;
mod system;
mod words;

use super::verdict::IN_FULL;
use super::{Context, Outcome, Stage, View};
use crate::figures::surface;
use crate::picture::panel::Line;
use crate::picture::{Ink, legend};
use crate::picture::{Marks, Panel, Picture};
use crate::ui::format;
use decodelab::internal::codes::product_rm::sudan::{Step, SudanMultivariate, Surface};
use decodelab::internal::trace::{Position, Recording};
use decodelab::internal::{Candidate, Received, Setting};
use std::rc::Rc;

pub struct SudanMultivariateView {
    recording: Recording<SudanMultivariate>,
    context: Context,
    word: Rc<Received>,
    surface: Surface,
}

impl SudanMultivariateView {
    pub fn new(recording: Recording<SudanMultivariate>, context: Context) -> Option<Self> {
        let surface =
            recording.chapters.iter().flatten().find_map(|step| {
                if let Step::Count(surface) = step { Some(*surface) } else { None }
            })?;
        Some(Self { word: Rc::new(recording.input.word.clone()), recording, context, surface })
    }

    fn setting(&self) -> &Setting {
        &self.recording.input
    }

    fn radius(&self) -> Option<&decodelab::Rational> {
        let mut steps = self.recording.chapters.iter().flatten();
        steps.find_map(
            |step| if let Step::Finish { radius } = step { radius.as_ref() } else { None },
        )
    }

    fn kept(&self, at: Position) -> Vec<&Candidate> {
        self.recording
            .steps_so_far(at)
            .filter_map(|step| {
                if let Step::Keep { candidate, is_kept: true } = step {
                    Some(candidate)
                } else {
                    None
                }
            })
            .collect()
    }
}

impl View for SudanMultivariateView {
    fn title(&self) -> &'static str {
        "Sudan"
    }

    fn sentence(&self, at: Position, stage: &Stage) -> String {
        self.recording
            .step(at)
            .map(|step| words::sentence(self, step, &self.kept(at), stage))
            .unwrap_or_default()
    }

    fn picture(&self, at: Position, stage: &Stage) -> Picture {
        picture::draw(self, at, stage)
    }

    fn legend(&self, _: Position, stage: &Stage) -> Vec<legend::Entry> {
        if !surface::is_chosen(&stage.state, self.setting().shape()) {
            return self.context.legend(stage, &[(Marks::SETTLED, "agrees with a factor")]);
        }
        let truth = [
            (legend::Sign::WRONG_POINT, "an error"),
            (legend::Sign::Patch(Ink::SettledTint), "sent"),
        ];
        let truth = truth.into_iter().filter(|_| self.context.shown_truth(stage).is_some());
        truth.chain([(legend::Sign::Patch(Ink::ProposalTint), "a factor")]).collect()
    }

    fn panels(&self, at: Position, stage: &Stage) -> Vec<Panel> {
        let kept = self.kept(at);
        let line = |found: &&Candidate| {
            let message = stage.numerals.polynomial(&found.message, &self.context.names, IN_FULL);
            format!("[settled:${message}$] at {}", format::amount(&found.distance))
        };
        let lines = kept
            .iter()
            .map(line)
            .chain(kept.is_empty().then(|| "[faint:nothing so far]".to_owned()));
        let damage = self.context.shown_truth(stage).map(|truth| self.word.distance(truth));
        vec![
            radii::bars(self.setting(), self.radius(), damage.as_ref()),
            Panel::new("formulas", "The list").lines(lines),
        ]
    }

    fn listing(&self, at: Position, _: &Stage) -> Option<(Vec<Line>, usize)> {
        Some((words::LISTING.to_vec(), words::line_of(self.recording.step(at)?)))
    }

    fn leading_panel(&self, at: Position, _: &Stage) -> &'static str {
        if self.kept(at).is_empty() { "proof" } else { "formulas" }
    }

    fn quiz(&self, at: Position, _: &Stage) -> Option<super::quiz::Quiz> {
        questions::before(self, self.recording.step(at)?)
    }

    fn outcome(&self, at: Position, _: &Stage) -> Option<Outcome> {
        let Step::Finish { radius } = self.recording.step(at)? else { return None };
        Some(if radius.is_some() {
            Outcome::Listed(self.kept(at).len())
        } else {
            Outcome::NoRadius
        })
    }

    fn is_surprise(&self, at: Position) -> bool {
        matches!(self.recording.step(at), Some(Step::Useless | Step::Keep { .. }))
    }
}
