//! The player: a debugger for the recorded run of a decoder.

mod controls;
mod ghosts;
mod points;
pub mod scene;
pub mod tour;
mod word;

pub use points::PointsPlayer;
pub use word::WordPlayer;

use crate::client::Job;
use crate::shell::{Session, header::undo_buttons, waiting};
use crate::state::Action;
use crate::ui::{legend, listing, markup};
use crate::views::Stage;
use controls::Controls;
use decodelab::internal::trace::Cursor;
use scene::Scene;
use tour::Tour;
use yew::prelude::*;

/// All that stands under the header, whatever is being decoded.
struct Theatre<'a> {
    session: &'a Session,
    job: &'a Job<Scene>,
    tour: Option<Tour>,
    stage: Stage,
    /// The picture's space, which gives the stage its size.
    area: NodeRef,
    /// Shown while the outermost call is.
    tools: Html,
}

impl Theatre<'_> {
    fn draw(self) -> Html {
        let Self { session, job, tour, stage, area, tools } = self;
        let on_go = session.dispatch.reform(Action::Go);
        let shown = tour.as_ref().map(|tour| (tour.view(), tour.at));
        let depth = tour.as_ref().map_or(0, |tour| tour.depth);
        // Points stay live while their curve is on its way, so nothing may cover or dim them.
        let is_dragging = stage.hands.as_ref().is_some_and(|hands| hands.is_dragging);
        let is_dimmed = !job.is_fresh && (stage.hands.is_none() || job.failure.is_some());
        // An answer to an earlier problem must not stand as the answer to one that was refused.
        let sentence =
            shown.filter(|_| job.failure.is_none()).map(|(view, at)| view.sentence(at, &stage));
        html! {
            <>
                <div class={classes!("stage", is_dimmed.then_some("stale"))} aria-busy={job.is_busy().to_string()}>
                    <section class="card picture" aria-label="Picture">
                        {tour.as_ref().map(|tour| breadcrumb(tour, &on_go)).unwrap_or_default()}
                        <div class="area" ref={area}>
                            if let Some((view, at)) = shown.filter(|_| stage.size.width > 0.0) {
                                <div class="sheet" key={depth}>{view.picture(at, &stage)}</div>
                            }
                        </div>
                        <div class="picture-footer">
                            {shown.map(|(view, _)| legend::draw(&view.legend(&stage))).unwrap_or_default()}
                            {if depth == 0 { tools } else { Html::default() }}
                            {undo_buttons(session)}
                        </div>
                        {if is_dragging { Html::default() } else { waiting::overlay(job) }}
                    </section>
                    <div class="side">
                        if let Some((view, at)) = shown {
                            {view.panels(at, &stage)}
                            {view.listing(at).map(|(lines, current)| listing::draw(&lines, current)).unwrap_or_default()}
                        }
                    </div>
                </div>
                <div class="dock">
                    <p class="sentence" role="status">{sentence.as_deref().map(markup::html)}</p>
                    <Controls {tour} is_ready={job.is_fresh} is_waiting={job.is_busy()} {on_go} input_from={session.input_from.clone()} />
                </div>
            </>
        }
    }
}

fn breadcrumb(tour: &Tour, on_go: &Callback<Cursor>) -> Html {
    if tour.depth == 0 {
        return Html::default();
    }
    let crumb = |depth: usize| {
        let (title, target) = (markup::html(&tour.crumb(depth)), tour.out_to(depth));
        match target {
            Some(target) => {
                html! { <li><button class="link" onclick={on_go.reform(move |_| target.clone())}>{title}</button></li> }
            }
            None => html! { <li aria-current="step">{title}</li> },
        }
    };
    html! { <ol class="breadcrumb" aria-label="Calls">{for (0..=tour.depth).map(crumb)}</ol> }
}
