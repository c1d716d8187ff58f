//! The layout that every lab has under its header, and the report of it that a host hears.

use super::header::option_chip;
use crate::model::Session;
use crate::model::engine::Failure;
use crate::model::look::{Look, Panels};
use crate::model::state::{Action, LabState};
use crate::player::prediction::StepLimit;
use crate::player::tour::{Move, Tour};
use crate::ui::{icons, markup, numerals::Style};
use crate::views::Outcome;
use decodelab::internal::trace::Cursor;
use yew::prelude::*;

pub struct Screen<'a> {
    pub session: &'a Session,
    /// The picture's space, which gives the picture its size.
    pub area: NodeRef,
    pub picture: Html,
    pub breadcrumb: Html,
    pub legend: Html,
    /// The ways to edit.
    pub tools: Html,
    pub overlay: Html,
    pub side: Html,
    /// The class of the side panel that this step changes.
    pub leading_panel: &'static str,
    /// Markup.
    pub sentence: String,
    /// Where a prediction is answered.
    pub answering: Html,
    pub controls: Html,
    pub tour: Option<Tour>,
    pub step_limit: Option<StepLimit>,
    pub outcome: Option<Outcome>,
    pub is_busy: bool,
    pub is_dimmed: bool,
    pub failure: Option<Failure>,
}

/// What is on the screen, and the means to change it.
#[derive(Clone, PartialEq)]
pub struct Report {
    pub state: LabState,
    pub tour: Option<Tour>,
    pub step_limit: Option<StepLimit>,
    /// Markup.
    pub sentence: String,
    pub is_busy: bool,
    pub failure: Option<Failure>,
    pub is_presenting: bool,
    pub dispatch: Callback<Action>,
    pub set_presenting: Callback<bool>,
}

impl Report {
    /// Where a move leads, under the rules that the lab's own buttons obey.
    pub fn target(&self, chosen: Move) -> Option<Cursor> {
        StepLimit::target(self.step_limit.as_ref(), self.tour.as_ref()?, chosen)
    }

    /// Shows the answer, if a question is open that Next may answer.
    fn reveal(&self) -> bool {
        self.step_limit
            .as_ref()
            .and_then(|limit| limit.reveal.as_ref())
            .map(|reveal| reveal.emit(()))
            .is_some()
    }

    /// This and `go` say whether the screen will change.
    pub fn make_move(&self, chosen: Move) -> bool {
        (chosen == Move::Next && self.reveal())
            || self.target(chosen).is_some_and(|target| self.go(target))
    }

    pub fn go(&self, cursor: Cursor) -> bool {
        (cursor != self.state.cursor).then(|| self.dispatch.emit(Action::Go(cursor))).is_some()
    }

    /// The state, at the step that is shown and not merely asked for.
    pub fn shown_state(&self) -> LabState {
        let cursor = self.tour.as_ref().and_then(Tour::cursor);
        LabState {
            cursor: cursor.unwrap_or_else(|| self.state.cursor.clone()),
            ..self.state.clone()
        }
    }
}

impl<'a> Screen<'a> {
    pub fn blank(session: &'a Session, area: NodeRef) -> Self {
        Self {
            session,
            area,
            picture: Html::default(),
            breadcrumb: Html::default(),
            legend: Html::default(),
            tools: Html::default(),
            overlay: Html::default(),
            side: Html::default(),
            leading_panel: "",
            sentence: String::new(),
            answering: Html::default(),
            controls: Html::default(),
            tour: None,
            step_limit: None,
            outcome: None,
            is_busy: false,
            is_dimmed: false,
            failure: None,
        }
    }

    pub fn draw(self) -> Html {
        let session = self.session;
        let look = if session.is_presenting {
            Look { hidden: Panels::empty(), only: Some(self.leading_panel), ..session.policy.look }
        } else {
            session.policy.look
        };
        let hides = |panels: Panels| look.hidden.contains(panels);
        let sentence = markup::html(&self.sentence);
        // For the contact sheets and the tests.
        let step = self.tour.as_ref().and_then(Tour::cursor).map(|cursor| cursor.to_string());
        let algorithm = self.tour.as_ref().map(|tour| tour.frame().algorithm.clone());
        let outcome = self.outcome.map(|outcome| outcome.to_string());
        let report = Report {
            state: session.state.clone(),
            tour: self.tour,
            step_limit: self.step_limit,
            sentence: self.sentence,
            is_busy: self.is_busy,
            failure: self.failure,
            is_presenting: session.is_presenting,
            dispatch: session.dispatch.clone(),
            set_presenting: session.set_presenting.clone(),
        };
        html! {
            <ContextProvider<Look> context={look}>
                <div class={classes!("stage", self.is_dimmed.then_some("stale"), hides(Panels::SIDE).then_some("bare"))}
                    aria-busy={self.is_busy.to_string()} data-algorithm={algorithm} data-step={step} data-outcome={outcome}>
                    <section class="card picture" role="group" aria-label="Picture">
                        {self.breadcrumb}
                        <div class="area" ref={self.area}>{self.picture}</div>
                        <div class="picture-footer" hidden={hides(Panels::LEGEND)}>
                            {self.legend}
                            if session.state.field().generator().is_some() && !session.is_presenting {
                                <div class="tools numerals">
                                    {option_chip(session, "elements", "Show elements as", &Style::NAMED.map(|(_, name)| (name, name)))}
                                </div>
                            }
                            if !session.policy.is_readonly && !session.is_presenting {
                                {self.tools}
                            }
                        </div>
                        {self.overlay}
                    </section>
                    // The row for answers takes room from it, so it may scroll, which keys must be able to do.
                    <div class="side" tabindex={(self.answering != Html::default()).then_some("0")}>{self.side}</div>
                </div>
                <div class={classes!("dock", hides(Panels::SENTENCE | Panels::CONTROLS).then_some("unseen"))}>
                    <p class={classes!("sentence", hides(Panels::SENTENCE).then_some("unseen"))} role="status">{sentence}</p>
                    {self.answering}
                    <div class="console" hidden={hides(Panels::CONTROLS)}>{self.controls}{present_button(session)}</div>
                </div>
                <Reporter {report} />
            </ContextProvider<Look>>
        }
    }
}

/// The site has its own way in, in the masthead.
fn present_button(session: &Session) -> Html {
    let is_on = session.is_presenting;
    let (name, icon) =
        if is_on { ("Leave Present", icons::SHRINK) } else { ("Present", icons::EXPAND) };
    html! {
        if is_on || !session.owns_page {
            <button class="icon" aria-label={name} title={name} onclick={session.set_presenting.reform(move |_| !is_on)}>{icon.draw()}</button>
        }
    }
}

#[derive(PartialEq, Properties)]
struct ReporterProps {
    report: Report,
}

#[component]
fn Reporter(ReporterProps { report }: &ReporterProps) -> Html {
    let (report, on_report) =
        (report.clone(), use_context::<Callback<Report>>().unwrap_or_default());
    use_effect(move || {
        let tour = report.tour.as_ref().filter(|_| !report.is_busy);
        match tour.and_then(|tour| tour.detour(&report.state.cursor)) {
            Some(inside_range) => report.dispatch.emit(Action::Go(inside_range)),
            None => on_report.emit(report),
        }
    });
    Html::default()
}
