//! A whole lab around the player, for each shape of problem: a word, points, blocks or residues.

mod blocks;
mod crt;
mod ghosts;
mod points;
mod subject;
mod syndromes;
mod word;

pub use blocks::BlockPlayer;
pub use crt::CrtPlayer;
pub use points::points_player;
pub use syndromes::SyndromesPlayer;
pub use word::{WordPlayer, view_switch};

use crate::forms::check::{self, CheckButton, CheckPanel};
use crate::model::Session;
use crate::model::job::Job;
use crate::model::state::Action;
use crate::picture::Panel;
use crate::player::controls::Controls;
use crate::player::prediction::{self, Prediction};
use crate::player::scene::Scene;
use crate::player::tour::Tour;
use crate::shell::header::undo_buttons;
use crate::shell::screen::Screen;
use crate::shell::waiting;
use crate::ui::markup;
use crate::views::Stage;
use decodelab::internal::trace::Cursor;
use yew::prelude::*;

/// All that stands under the header, whatever is being decoded.
struct PlayerScreen<'a> {
    session: &'a Session,
    job: &'a Job<Scene>,
    tour: Option<Tour>,
    stage: Stage,
    /// The picture's space, which gives the stage its size.
    area: NodeRef,
    /// Shown while the outermost call is.
    tools: Html,
    /// A panel of the lab's own, which takes the pseudocode's place.
    aside: Option<Html>,
    /// Panels of the lab's own that stand above the view's.
    extra: Html,
    /// The choice of algorithm for the present call.
    variants: Html,
}

impl PlayerScreen<'_> {
    fn draw(self) -> Html {
        let Self { session, job, tour, mut stage, area, tools, aside, extra, variants } = self;
        let on_go = session.dispatch.reform(Action::Go);
        let prediction = Prediction::new(session, tour.as_ref(), &stage);
        let asked = prediction.as_ref().and_then(Prediction::open);
        // A question is asked over the step before its own, and a click answers it.
        let shown =
            tour.as_ref().map(|tour| (tour.view(), asked.map_or(tour.at, |asked| asked.before)));
        let is_pointing = asked.is_some_and(|asked| asked.quiz.cells_per_answer.is_some());
        stage.editing.take_if(|_| is_pointing);
        // A picture that knows what was sent may show what the hidden panels would.
        stage.shows_truth &= !asked.is_some_and(|asked| asked.quiz.hides_panels);
        let depth = tour.as_ref().map_or(0, |tour| tour.depth);
        // Points stay live while their curve is on its way, so nothing may cover or dim them.
        let is_dragging = session.is_dragging;
        let is_dimmed =
            !job.is_fresh && (stage.plane.is_none() && !is_dragging || job.failure.is_some());
        // An answer to an earlier problem must not stand as the answer to one that was refused.
        let sentence =
            shown.filter(|_| job.failure.is_none()).map(|(view, at)| view.sentence(at, &stage));
        let sentence = sentence
            .map(|told| prediction.iter().fold(told, |told, prediction| prediction.sentence(told)));
        let on_predict = (!session.state.is_on("exercise"))
            .then(|| session.dispatch.reform(|is_on| Action::switch("predict", is_on)));
        let call_title = tour.as_ref().and_then(|tour| tour.call_title(&stage));
        let has_tools =
            depth == 0 && !is_pointing && shown.is_none_or(|(view, at)| view.shows_word(at));
        let outermost = job.answer.as_ref().and_then(|scene| scene.calls.first());
        let algorithm = outermost.map(|call| AttrValue::from(call.frame.algorithm.clone()));
        let checking = html! {
            if check::is_open(session) { <CheckPanel session={session.clone()} {algorithm} area={area.clone()} /> }
        };
        let mut screen = Screen {
            tools: html! { <>{if has_tools { tools } else { Html::default() }}{undo_buttons(session)}</> },
            overlay: if is_dragging { Html::default() } else { waiting::overlay(job) },
            sentence: sentence.unwrap_or_default(),
            answering: prediction
                .as_ref()
                .map(|prediction| prediction.draw(&area, job.is_fresh))
                .unwrap_or_default(),
            controls: html! {
                <Controls tour={tour.clone()} {call_title} is_ready={job.is_fresh} is_waiting={job.is_busy()} on_go={on_go.clone()}
                    input_from={session.input_from.clone()} keeps_keys={session.owns_page || session.is_presenting}
                    step_limit={prediction.as_ref().map(Prediction::step_limit)} {on_predict}
                    extra={html! { if check::is_offered(session) { <CheckButton session={session.clone()} /> } }} />
            },
            step_limit: prediction.as_ref().map(Prediction::step_limit),
            is_busy: job.is_busy(),
            is_dimmed,
            breadcrumb: variants.clone(),
            failure: job.failure.clone(),
            stale_since: (!job.is_fresh && stage.plane.is_some()).then_some(job.answers),
            ..Screen::blank(session, area, stage.size)
        };
        if let Some((tour, (view, at))) = tour.as_ref().zip(shown) {
            screen.outcome = view.outcome(at, &stage);
            let listing =
                view.listing(at, &stage).map(|(lines, current)| Panel::listing(lines, current));
            screen.picture = (stage.size.width > 0.0).then(|| view.picture(at, &stage));
            screen.picture_key = depth;
            screen.breadcrumb = html! { <>{breadcrumb(tour, &stage, &on_go)}{variants}</> };
            screen.legend = view.legend(at, &stage);
            screen.leading_panel =
                if aside.is_some() { "aside" } else { view.leading_panel(at, &stage) };
            if asked.is_some_and(|asked| asked.quiz.hides_panels) {
                screen.panels = [prediction::curtain(screen.leading_panel)]
                    .into_iter()
                    .chain(listing)
                    .collect();
            } else {
                // Once the run is over, its answer matters more than its pseudocode.
                let last =
                    answer_panel(view.answer(at, &stage)).or(listing).filter(|_| aside.is_none());
                screen.panels = view.panels(at, &stage).into_iter().chain(last).collect();
                screen.below = aside.unwrap_or_default();
                if session.is_presenting {
                    screen.leading_panel =
                        subject::panel(tour, at, &stage, screen.leading_panel, &screen.panels);
                }
            }
        }
        // A lab's own panels speak of the whole run.
        screen.above = html! { <>{checking}if !session.state.is_on("exercise") { {extra} }</> };
        Screen { tour, ..screen }.draw()
    }
}

const ANSWER: &str = "formulas answer";

fn answer_panel(lines: Vec<String>) -> Option<Panel> {
    let title = if lines.len() == 1 { "The answer, in full" } else { "The list, in full" };
    (!lines.is_empty()).then(|| Panel::new(ANSWER, title).lines(lines))
}

fn breadcrumb(tour: &Tour, stage: &Stage, on_go: &Callback<Cursor>) -> Html {
    if tour.depth == 0 {
        return Html::default();
    }
    let crumb = |depth: usize| {
        let (title, target) = (markup::html(&tour.crumb(depth, stage)), tour.out_to(depth));
        match target {
            Some(target) => {
                html! { <li><button class="link" onclick={on_go.reform(move |_| target.clone())}>{title}</button></li> }
            }
            None => {
                html! { <li aria-current={(depth == tour.depth).then_some("step")}>{title}</li> }
            }
        }
    };
    html! { <ol class="breadcrumb" aria-label="Calls">{for (0..=tour.depth).map(crumb)}</ol> }
}
