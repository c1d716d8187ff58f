//! A whole lab around the player, for each shape of problem: a word, points, or blocks.

mod blocks;
mod ghosts;
mod points;
mod word;

pub use blocks::BlockPlayer;
pub use points::points_player;
pub use word::WordPlayer;

use crate::model::Session;
use crate::model::job::Job;
use crate::model::state::Action;
use crate::player::controls::Controls;
use crate::player::prediction::{self, Prediction};
use crate::player::scene::Scene;
use crate::player::tour::Tour;
use crate::shell::header::undo_buttons;
use crate::shell::screen::Screen;
use crate::shell::waiting;
use crate::ui::{legend, listing, markup};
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
        let depth = tour.as_ref().map_or(0, |tour| tour.depth);
        // Points stay live while their curve is on its way, so nothing may cover or dim them.
        let is_dragging = stage.plane.as_ref().is_some_and(|plane| plane.is_dragging);
        let is_dimmed = !job.is_fresh && (stage.plane.is_none() || job.failure.is_some());
        // An answer to an earlier problem must not stand as the answer to one that was refused.
        let sentence =
            shown.filter(|_| job.failure.is_none()).map(|(view, at)| view.sentence(at, &stage));
        let sentence = sentence
            .map(|told| prediction.iter().fold(told, |told, prediction| prediction.sentence(told)));
        let on_predict = (!session.state.is_on("exercise"))
            .then(|| session.dispatch.reform(|is_on| Action::switch("predict", is_on)));
        let call_title = tour.as_ref().and_then(|tour| tour.call_title(&stage));
        let mut screen = Screen {
            tools: html! { <>{if depth == 0 && !is_pointing { tools } else { Html::default() }}{undo_buttons(session)}</> },
            overlay: if is_dragging { Html::default() } else { waiting::overlay(job) },
            sentence: sentence.unwrap_or_default(),
            answering: prediction
                .as_ref()
                .map(|prediction| prediction.draw(&area, job.is_fresh))
                .unwrap_or_default(),
            controls: html! {
                <Controls tour={tour.clone()} {call_title} is_ready={job.is_fresh} is_waiting={job.is_busy()} on_go={on_go.clone()}
                    input_from={session.input_from.clone()} keeps_keys={session.owns_page || session.is_presenting}
                    step_limit={prediction.as_ref().map(Prediction::step_limit)} {on_predict} />
            },
            step_limit: prediction.as_ref().map(Prediction::step_limit),
            is_busy: job.is_busy(),
            is_dimmed,
            failure: job.failure.clone(),
            ..Screen::blank(session, area)
        };
        if let Some((tour, (view, at))) = tour.as_ref().zip(shown) {
            screen.outcome = view.outcome(at, &stage);
            let listing =
                view.listing(at, &stage).map(|(lines, current)| listing::draw(&lines, current));
            if stage.size.width > 0.0 {
                screen.picture =
                    html! { <div class="sheet" key={depth}>{view.picture(at, &stage)}</div> };
            }
            screen.breadcrumb = html! { <>{breadcrumb(tour, &stage, &on_go)}{variants}</> };
            screen.legend = legend::draw(&view.legend(&stage));
            screen.leading_panel =
                if aside.is_some() { "aside" } else { view.leading_panel(at, &stage) };
            screen.side = match asked.filter(|asked| asked.quiz.hides_panels) {
                Some(_) => html! { <>{prediction::curtain(screen.leading_panel)}{listing}</> },
                None => html! { <>{view.panels(at, &stage)}{aside.or(listing)}</> },
            };
        }
        // A lab's own panels speak of the whole run.
        let extra = if session.state.is_on("exercise") { Html::default() } else { extra };
        screen.side = html! { <>{extra}{screen.side}</> };
        Screen { tour, ..screen }.draw()
    }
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
