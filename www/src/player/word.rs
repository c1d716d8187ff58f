//! The player of a word on S^m.

use super::{Theatre, scene::Visit, tour::Tour};
use crate::client::use_job;
use crate::forms::word::{WordChips, WordEditor};
use crate::shell::{Session, header::Header};
use crate::state::Action;
use crate::ui::editing::{Tool, tools};
use crate::ui::{choice::segmented, measure::use_size};
use crate::views::Stage;
use decodelab::internal::protocol::Extras;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    /// The lab's own chips.
    #[prop_or_default]
    pub chips: Html,
    /// What the decoder can fix, where that is not half the distance.
    #[prop_or_default]
    pub reach: Option<AttrValue>,
}

#[component]
pub fn WordPlayer(Props { session, chips, reach }: &Props) -> Html {
    let state = &session.state;
    let job = use_job(
        &session.engine,
        Visit::of(session, Extras { rival: state.is_on("rival"), window: None }),
    );
    let tool = use_state(|| Tool::Corrupt);
    let area = use_node_ref();
    let size = use_size(&area);

    let tour =
        job.answer.clone().and_then(|scene| Tour::new(scene, &state.cursor, &session.policy.range));
    let scene = job.answer.as_deref();
    let truth =
        scene.filter(|scene| scene.problem == state.problem).and_then(|scene| scene.truth.clone());
    let editor = WordEditor { session: session.clone(), truth };
    let is_outermost = tour.as_ref().is_none_or(|tour| tour.depth == 0);
    let editing = editor.editing(*tool).filter(|_| is_outermost);
    let stage = Stage { size, shows_truth: state.shows_truth(), editing, hands: None };

    let damage = scene.and_then(|scene| scene.damage.clone()).filter(|_| stage.shows_truth);
    let set_tool = tool.setter();
    let tools = tools(
        &[Tool::Corrupt, Tool::Erase, Tool::Type],
        *tool,
        &Callback::from(move |tool| set_tool.set(tool)),
    );
    html! {
        <>
            <Header session={session.clone()} switch={eyes(session)}>
                <WordChips {editor} is_noisy=true {damage} {reach} />
                {chips.clone()}
            </Header>
            {Theatre { session, job: &job, tour, stage, area, tools }.draw()}
        </>
    }
}

pub fn eyes(session: &Session) -> Html {
    let eyes = [(false, "Decoder’s view"), (true, "Show the truth")];
    segmented(
        "What is shown",
        &eyes,
        session.state.shows_truth(),
        &session.dispatch.reform(|on| Action::switch("truth", on)),
    )
}
