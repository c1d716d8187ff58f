//! The player: a debugger for the recorded run of a decoder.

mod controls;
pub mod scene;
pub mod tour;

use crate::client::use_job;
use crate::forms::word::{WordChips, WordEditor};
use crate::shell::header::{Header, undo_buttons};
use crate::shell::{Session, waiting};
use crate::state::Action;
use crate::ui::editing::{Editing, Tool, tools};
use crate::ui::{legend, listing, markup, measure::use_size, segmented::segmented};
use crate::views::Stage;
use controls::Controls;
use decodelab::internal::trace::Cursor;
use scene::Visit;
use tour::Tour;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    /// The lab's own chips.
    #[prop_or_default]
    pub chips: Html,
}

#[component]
pub fn Player(Props { session, chips }: &Props) -> Html {
    let state = &session.state;
    let visit = Visit {
        problem: state.problem.clone(),
        cursor: state.cursor.clone(),
        with_rival: state.is_on("rival"),
    };
    let job = use_job(&session.engine, visit);
    let tool = use_state(|| Tool::Corrupt);
    let area = use_node_ref();
    let size = use_size(&area);

    let tour = job.answer.clone().and_then(|scene| Tour::new(scene, &state.cursor));
    let scene = job.answer.as_deref();
    let truth =
        scene.filter(|scene| scene.problem == state.problem).and_then(|scene| scene.truth.clone());
    let editor = WordEditor { session: session.clone(), truth };
    let is_outermost = tour.as_ref().is_none_or(|tour| tour.depth == 0);
    let stage = Stage {
        size,
        shows_truth: state.shows_truth(),
        editing: is_outermost.then(|| Editing { tool: *tool, on_edit: editor.on_cell() }),
    };

    let damage = scene.and_then(|scene| scene.damage.clone()).filter(|_| stage.shows_truth);
    let eyes = [(false, "Decoder’s view"), (true, "Show the truth")];
    let switch = segmented(
        "What is shown",
        &eyes,
        stage.shows_truth,
        &session.dispatch.reform(|on| Action::switch("truth", on)),
    );
    let on_go = session.dispatch.reform(Action::Go);
    let shown = tour.as_ref().map(|tour| (tour.view(), tour.at));
    let set_tool = tool.setter();

    html! {
        <>
            <Header session={session.clone()} {switch}>
                <WordChips {editor} is_noisy=true {damage} />
                {chips.clone()}
            </Header>
            <div class={classes!("stage", (!job.is_fresh).then_some("stale"))} aria-busy={(!job.is_fresh && job.failure.is_none()).to_string()}>
                <section class="card picture" aria-label="Picture">
                    {tour.as_ref().map(|tour| breadcrumb(tour, &on_go))}
                    <div class="area" ref={area}>
                        if let Some((tour, (view, at))) = tour.as_ref().zip(shown).filter(|_| size.width > 0.0) {
                            <div class="sheet" key={tour.depth}>{view.picture(at, &stage)}</div>
                        }
                    </div>
                    <div class="picture-footer">
                        {shown.map(|(view, _)| legend::draw(&view.legend(&stage)))}
                        if is_outermost {
                            {tools(&[Tool::Corrupt, Tool::Erase, Tool::Type], *tool, &Callback::from(move |tool| set_tool.set(tool)))}
                        }
                        {undo_buttons(session)}
                    </div>
                    {waiting::overlay(&job)}
                </section>
                <div class="side">
                    if let Some((view, at)) = shown {
                        {view.panels(at, &stage)}
                        {view.listing(at).map(|(lines, current)| listing::draw(&lines, current))}
                    }
                </div>
            </div>
            <div class="dock">
                <p class="sentence" role="status">{shown.map(|(view, at)| markup::html(&view.sentence(at, &stage)))}</p>
                <Controls {tour} is_ready={job.is_fresh} {on_go} input_from={session.input_from.clone()} />
            </div>
        </>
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
