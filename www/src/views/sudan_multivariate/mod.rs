//! The view of Sudan's decoder on a grid.

mod questions;
mod radii;
mod words;

use super::marks::wrong_marks;
use super::{Context, Outcome, Stage, View};
use crate::ui::geometry::{Rect, px};
use crate::ui::grid::{Grid, layout::Room};
use crate::ui::{cell::Marks, format, legend, listing, markup, panel, svg};
use decodelab::internal::codes::product_rm::sudan::{Step, SudanMultivariate, Surface};
use decodelab::internal::trace::{Position, Recording};
use decodelab::internal::{Candidate, Received, Setting};
use std::rc::Rc;
use yew::prelude::*;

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

    fn picture(&self, at: Position, stage: &Stage) -> Html {
        let (setting, size) = (self.setting(), stage.size);
        let mut marks = wrong_marks(&self.word, self.context.shown_truth(stage));
        let mut title = "The received word".to_owned();
        if let Some(Step::Keep { candidate, .. }) = self.recording.step(at) {
            title = format!(
                "Where it agrees with ${}$",
                stage.numerals.polynomial(&candidate.message, &self.context.names, 20)
            );
            let agrees = |cell: usize| {
                !self.word.is_erased(cell) && !self.word.differs(cell, &candidate.codeword)
            };
            marks = (0..marks.len()).map(|cell| Marks::SETTLED.when(agrees(cell))).collect();
        }
        let table = self.context.grid(setting, self.word.clone(), marks, stage);
        let has_chart = !size.is_narrow() && setting.variables <= 2;
        let part = crate::ui::geometry::Size {
            width: if has_chart { (size.width * 0.52).floor() } else { size.width },
            ..size
        };
        let heading = title.clone();
        html! {
            <>
                <Grid {table} size={part} room={Room { above: 22.0, ..Room::default() }} {title} editing={stage.editing.clone()}
                    decorate={Callback::from(move |_| svg::text("heading", (0.0, 9.0), &heading))} />
                if has_chart {
                    <svg class="drawing" width={px(size.width - part.width)} height={px(size.height)} role="img" aria-label={radii::CHART_TITLE}>
                        {radii::chart(setting, Rect::new(24.0, 0.0, size.width - part.width - 24.0, size.height))}
                    </svg>
                }
            </>
        }
    }

    fn legend(&self, stage: &Stage) -> Vec<legend::Entry> {
        self.context.legend(stage, &[(Marks::SETTLED, "agrees with a factor")])
    }

    fn panels(&self, at: Position, stage: &Stage) -> Html {
        let kept = self.kept(at);
        let line = |index: usize| {
            let text = kept.get(index).map(|found| {
                format!(
                    "[settled:${}$] at {}",
                    stage.numerals.polynomial(&found.message, &self.context.names, 22),
                    format::amount(&found.distance)
                )
            });
            let text = text.or((index == 0).then(|| "[faint:nothing so far]".to_owned()));
            html! { <li>{text.map(|text| markup::html(&text))}</li> }
        };
        let damage = self.context.shown_truth(stage).map(|truth| self.word.distance(truth));
        html! { <>{radii::bars(self.setting(), self.radius(), damage.as_ref())}{panel("formulas", "The list", html! { <ol>{for (0..3).map(line)}</ol> })}</> }
    }

    fn listing(&self, at: Position, _: &Stage) -> Option<(Vec<listing::Line>, usize)> {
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
