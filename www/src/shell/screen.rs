//! The layout that every lab has under its header, and the report of it that a host hears.

use super::{header::option_chip, side::Side};
use crate::model::Session;
use crate::model::engine::{Engine, Failure};
use crate::model::look::{Look, Panels};
use crate::model::state::{Action, LabState};
use crate::picture::{Panel, Picture, Size, Spotlight, display::Display, export::Slide, legend};
use crate::player::prediction::StepLimit;
use crate::player::tour::{Move, Tour};
use crate::ui::geometry::px;
use crate::ui::{icons, markup, numerals::Style};
use crate::views::Outcome;
use decodelab::internal::trace::Cursor;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// In characters. Present sets a longer one in smaller type.
const LONG_SENTENCE: usize = 280;

pub struct Screen<'a> {
    pub session: &'a Session,
    /// The picture's space, which gives the picture its size.
    pub area: NodeRef,
    pub room: Size,
    pub picture: Option<Picture>,
    /// Pictures with different keys do not move into each other.
    pub picture_key: usize,
    /// While the picture's curves are out of date: how many have arrived so far.
    pub stale_since: Option<u32>,
    pub breadcrumb: Html,
    pub legend: Vec<legend::Entry>,
    /// The ways to edit.
    pub tools: Html,
    pub overlay: Html,
    pub panels: Vec<Panel>,
    /// Cards that hold controls, above those panels and under them.
    pub above: Html,
    pub below: Html,
    /// The class of the side panel that this step changes, if any. Present shows no other.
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
    pub engine: Engine,
    pub set_presenting: Callback<bool>,
    pub slide: LatestSlide,
}

/// What is on show now, however old the report that it came with.
#[derive(Clone, Default)]
pub struct LatestSlide(Rc<RefCell<Slide>>);

impl LatestSlide {
    pub fn get(&self) -> Slide {
        self.0.borrow().clone()
    }
}

impl PartialEq for LatestSlide {
    fn eq(&self, _: &Self) -> bool {
        true
    }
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
    pub fn blank(session: &'a Session, area: NodeRef, room: Size) -> Self {
        Self {
            session,
            area,
            room,
            picture: None,
            picture_key: 0,
            stale_since: None,
            breadcrumb: Html::default(),
            legend: Vec::new(),
            tools: Html::default(),
            overlay: Html::default(),
            panels: Vec::new(),
            above: Html::default(),
            below: Html::default(),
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

    pub fn draw(mut self) -> Html {
        let session = self.session;
        let look = if session.is_presenting {
            Look { hidden: Panels::empty(), only: Some(self.leading_panel), ..session.policy.look }
        } else {
            session.policy.look
        };
        let hides = |panels: Panels| look.hidden.contains(panels);
        let is_bare = hides(Panels::SIDE) || look.only == Some("");
        let sentence = match look.aids.hides_sentence {
            true => html! { <span class="faint">{"What does the picture show?"}</span> },
            false => markup::html(&self.sentence),
        };
        let is_long =
            session.is_presenting && markup::plain(&self.sentence).chars().count() > LONG_SENTENCE;
        // For the contact sheets and the tests.
        let step = self.tour.as_ref().and_then(Tour::cursor).map(|cursor| cursor.to_string());
        let algorithm = self.tour.as_ref().map(|tour| tour.frame().algorithm.clone());
        let outcome = self.outcome.map(|outcome| outcome.to_string());
        let spotlight = Spotlight::read(session.policy.light(&session.state));
        let mut picture = self.picture.filter(|_| self.room.width > 0.0).map(Picture::settled);
        picture.iter_mut().for_each(|picture| spotlight.shine(picture));
        self.panels.iter_mut().for_each(|panel| spotlight.shine_in(panel));
        let picture = picture.map(Rc::new);
        let excess = picture.as_ref().map_or(0.0, |picture| picture.size.height - self.room.height);
        // Two names for one animation: each new curve starts the wait before dimming afresh.
        let dimming = self.stale_since.map(|count| ["late-even", "late-odd"][count as usize % 2]);
        let (legend, panels) =
            (legend::draw(&self.legend), self.panels.iter().map(Panel::html).collect::<Html>());
        let slide = Rc::new(Slide {
            picture: picture.clone().unwrap_or_default(),
            legend: self.legend,
            panels: self.panels,
            sentence: self.sentence.clone(),
        });
        let report = Report {
            slide: LatestSlide::default(),
            state: session.state.clone(),
            tour: self.tour,
            step_limit: self.step_limit,
            sentence: self.sentence,
            is_busy: self.is_busy,
            failure: self.failure,
            is_presenting: session.is_presenting,
            dispatch: session.dispatch.clone(),
            engine: session.engine.clone(),
            set_presenting: session.set_presenting.clone(),
        };
        html! {
            <ContextProvider<Look> context={look}>
                <div class={classes!("stage", self.is_dimmed.then_some("stale"), is_bare.then_some("bare"))}
                    aria-busy={self.is_busy.to_string()} data-algorithm={algorithm} data-step={step} data-outcome={outcome}>
                    <section class="card picture" role="group" aria-label="Picture">
                        {self.breadcrumb}
                        <div class={classes!("area", dimming)} ref={self.area}>
                            if let Some(picture) = picture {
                                <Display key={self.picture_key} {picture} room={self.room} is_dragging={session.is_dragging} />
                            }
                        </div>
                        // Where the lab is stacked, a picture that has grown gets the room. Elsewhere it scrolls.
                        <svg class="excess" width="0" height={px(excess.max(0.0))} aria-hidden="true" />
                        <div class="picture-footer" hidden={hides(Panels::LEGEND)}>
                            {legend}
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
                    <Side is_presenting={session.is_presenting}>{self.above}{panels}{self.below}</Side>
                </div>
                <div class={classes!("dock", hides(Panels::SENTENCE | Panels::CONTROLS).then_some("unseen"))}>
                    <p class={classes!("sentence", is_long.then_some("long"), hides(Panels::SENTENCE).then_some("unseen"))} role="status">{sentence}</p>
                    {self.answering}
                    <div class="console" hidden={hides(Panels::CONTROLS)}>{self.controls}{present_button(session)}</div>
                </div>
                <Reporter {report} {slide} />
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

#[derive(Properties)]
struct ReporterProps {
    report: Report,
    slide: Rc<Slide>,
}

impl PartialEq for ReporterProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.slide, &other.slide)
    }
}

#[component]
fn Reporter(ReporterProps { report, slide }: &ReporterProps) -> Html {
    let (latest, on_report) =
        (use_mut_ref(Slide::default), use_context::<Callback<Report>>().unwrap_or_default());
    latest.replace((**slide).clone());
    use_effect_with(
        (Report { slide: LatestSlide(latest), ..report.clone() }, on_report),
        |(report, on_report)| {
            let tour = report.tour.as_ref().filter(|_| !report.is_busy);
            match tour.and_then(|tour| tour.detour(&report.state.cursor)) {
                Some(inside_range) => report.dispatch.emit(Action::Go(inside_range)),
                None => on_report.emit(report.clone()),
            }
        },
    );
    Html::default()
}
