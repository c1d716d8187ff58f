//! The player's buttons, keys and timeline.

use super::prediction::StepLimit;
use super::tour::{Move, Tour};
use crate::ui::choice::dropdown_chip;
use crate::ui::icons;
use crate::ui::input::{is_late_repeat, use_keys};
use crate::ui::popover::More;
use decodelab::internal::trace::Cursor;
use gloo_timers::callback::Timeout;
use std::cmp::Ordering;
use std::collections::VecDeque;
use web_sys::{Element, EventTarget, HtmlElement};
use yew::prelude::*;

/// Each with the time that a step stays, in milliseconds.
const SPEEDS: [(&str, u32); 4] = [("½×", 6000), ("1×", 3000), ("3×", 1000), ("10×", 300)];
/// More presses than this during one wait are impatience, not a plan.
const MOST_QUEUED: usize = 4;
/// With more chapters than this, their names no longer fit under the timeline.
const NAMED_CHAPTERS: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tour: Option<Tour>,
    /// What the present step calls.
    pub call_title: Option<String>,
    /// Whether the tour is of the present problem and cursor.
    pub is_ready: bool,
    /// Whether such a tour is on its way.
    pub is_waiting: bool,
    pub on_go: Callback<Cursor>,
    pub input_from: EventTarget,
    /// Otherwise a key that leads nowhere goes on to the host, whose slides then move.
    pub keeps_keys: bool,
    /// While the student predicts.
    pub step_limit: Option<StepLimit>,
    /// Switches that on or off, where it may be.
    pub on_predict: Option<Callback<bool>>,
    /// A button that stands beside the timeline where there is room, and otherwise under More.
    pub extra: Html,
}

#[component]
pub fn Controls(
    Props {
        tour,
        call_title,
        is_ready,
        is_waiting,
        on_go,
        input_from,
        keeps_keys,
        step_limit,
        on_predict,
        extra,
    }: &Props,
) -> Html {
    let is_playing = use_state_eq(|| false);
    let speed = use_state(|| 1);
    let (root, redraw) = (use_node_ref(), use_force_update());
    let ready = tour.clone().filter(|_| *is_ready);
    let aim = Callback::from({
        let (ready, step_limit) = (ready.clone(), step_limit.clone());
        move |chosen: Move| StepLimit::target(step_limit.as_ref(), ready.as_ref()?, chosen)
    });
    let target = |chosen: Move| aim.emit(chosen);
    let reveal = step_limit.as_ref().and_then(|step_limit| step_limit.reveal.clone());

    // A clicker does not wait for the worker, so its presses do.
    let queued = use_mut_ref(VecDeque::<Vec<Move>>::new);
    let make_move = Callback::from({
        let (is_ready, on_go, is_playing, queued, is_waiting) =
            (ready.is_some(), on_go.clone(), is_playing.setter(), queued.clone(), *is_waiting);
        let (aim, reveal) = (aim.clone(), reveal.clone());
        move |choices: Vec<Move>| {
            is_playing.set(false);
            match choices.iter().find_map(|&chosen| Some((chosen, aim.emit(chosen)?))) {
                Some((chosen, cursor)) => match reveal.as_ref().filter(|_| chosen == Move::Next) {
                    Some(reveal) => reveal.emit(()),
                    None => on_go.emit(cursor),
                },
                None if is_ready => {}
                None if is_waiting && queued.borrow().len() < MOST_QUEUED => {
                    queued.borrow_mut().push_back(choices)
                }
                None => {}
            }
        }
    });
    use_effect({
        let (make_move, is_waiting) = (make_move.clone(), *is_waiting);
        move || {
            let next = if is_waiting { None } else { queued.borrow_mut().pop_front() };
            if let Some(choices) = next {
                make_move.emit(choices);
                redraw.force_update();
            }
        }
    });
    use_keys(input_from, {
        let (make_move, aim, keeps_keys) =
            (make_move.clone(), aim.clone(), *keeps_keys || *is_waiting);
        move |event| {
            let leads_somewhere =
                |choices: &Vec<Move>| choices.iter().any(|&chosen| aim.emit(chosen).is_some());
            let choices = moves_of(event).filter(|choices| keeps_keys || leads_somewhere(choices));
            choices
                .map(|choices| (!is_late_repeat(event)).then(|| make_move.emit(choices)))
                .is_some()
        }
    });
    use_effect_with(
        (*is_playing && ready.is_some(), target(Move::Next).filter(|_| reveal.is_none()), *speed),
        {
            let (on_go, is_playing) = (on_go.clone(), is_playing.setter());
            move |(is_running, next, speed): &(bool, Option<Cursor>, usize)| {
                if *is_running && next.is_none() {
                    is_playing.set(false);
                }
                let timer = next
                    .clone()
                    .filter(|_| *is_running)
                    .map(|next| Timeout::new(SPEEDS[*speed].1, move || on_go.emit(next)));
                move || drop(timer)
            }
        },
    );
    use_effect(keep_keys_alive(root.clone()));

    let button = |chosen: Move, class: &'static str, title: &'static str, content: Html| {
        html! { <button {class} {title} disabled={target(chosen).is_none()} onclick={make_move.reform(move |_| vec![chosen])}>{content}</button> }
    };
    let toggle_play = {
        let (is_playing, on_go) = (is_playing.clone(), on_go.clone());
        let restart = target(Move::First).filter(|_| target(Move::Next).is_none());
        move |_| {
            restart.iter().filter(|_| !*is_playing).for_each(|first| on_go.emit(first.clone()));
            is_playing.set(!*is_playing);
        }
    };
    let speeds = SPEEDS.iter().map(|(name, _)| (*name).to_owned()).enumerate().collect();
    let set_speed = speed.setter();
    let choose_speed = Callback::from(move |chosen| set_speed.set(chosen));
    let is_predicting = step_limit.is_some();
    let has_calls = tour.as_ref().is_some_and(|tour| {
        tour.frame()
            .chapters
            .iter()
            .flat_map(|chapter| &chapter.entries)
            .any(|entry| entry.has_call)
    });
    let is_in_a_call = tour.as_ref().is_some_and(|tour| tour.depth > 0);

    html! {
        <div class="controls" ref={root} tabindex="-1">
            <div class="steps">
                {button(Move::Back, "", "← or PageUp", html! { <>{icons::LEFT.draw()}{"Back"}</> })}
                {button(Move::Next, "primary", "→ or PageDown", html! { <>{"Next"}{icons::RIGHT.draw()}</> })}
                // Hidden and not removed, so that the focus can be passed on.
                <span class="optional" hidden={!has_calls}>
                    {button(Move::Into, "into", "↓", html! { <span>{"Step into"}<span class="wide-only">{" "}{call_title.clone()}</span></span> })}
                </span>
                <span class="optional" hidden={!is_in_a_call}>{button(Move::Out, "", "↑", html! { "Step out" })}</span>
                <button class="play" disabled={tour.is_none()} onclick={toggle_play}>{if *is_playing { "Pause" } else { "Play" }}</button>
            </div>
            <div class="timeline">{tour.as_ref().map(|tour| timeline(tour, step_limit.as_ref(), &make_move.reform(|chosen| vec![chosen])))}</div>
            <div class="extras">
                if let Some(on_predict) = on_predict {
                    <button class="predict" title="Stop before each key step, and ask"
                        aria-pressed={is_predicting.to_string()}
                        onclick={on_predict.reform(move |_| !is_predicting)}>
                        {"Let me predict"}
                    </button>
                }
                {extra.clone()}
                <More title="Speed, and longer jumps">
                    {extra.clone()}
                    {button(Move::NextChapter, "", "A whole chapter on", html! { <>{"Next chapter"}<kbd>{"Shift + →"}</kbd></> })}
                    {button(Move::Surprise, "", "On to where something goes wrong", html! { <>{"Next surprise"}<kbd>{"S"}</kbd></> })}
                    {dropdown_chip("Speed", speeds, &*speed, choose_speed)}
                </More>
            </div>
        </div>
    }
}

/// The moves that a key asks for; the first that leads somewhere is made.
fn moves_of(event: &KeyboardEvent) -> Option<Vec<Move>> {
    Some(match (event.key().as_str(), event.shift_key()) {
        _ if event.ctrl_key() || event.meta_key() => return None,
        ("ArrowRight" | "PageDown", false) => vec![Move::Next],
        ("ArrowLeft" | "PageUp", false) => vec![Move::Back],
        ("ArrowRight" | "PageDown", true) => vec![Move::NextChapter],
        ("ArrowLeft" | "PageUp", true) => vec![Move::PreviousChapter],
        ("ArrowDown", _) => vec![Move::Into, Move::Next],
        ("ArrowUp", _) => vec![Move::Out, Move::Back],
        ("Home", _) => vec![Move::First],
        ("End", _) => vec![Move::Last],
        ("s" | "S", _) => vec![Move::Surprise],
        _ => return None,
    })
}

/// A button that is disabled while it has the focus swallows keys, or drops the focus out of a widget.
fn keep_keys_alive(root: NodeRef) -> impl FnOnce() {
    move || {
        let is_stuck = |root: &Element| {
            root.query_selector(":focus:disabled").is_ok_and(|found| found.is_some())
        };
        if let Some(root) = root.cast::<HtmlElement>().filter(|root| is_stuck(root)) {
            crate::ui::focus(&root);
        }
    }
}

fn timeline(tour: &Tour, step_limit: Option<&StepLimit>, on_move: &Callback<Move>) -> Html {
    let chapters = &tour.frame().chapters;
    let is_crowded = chapters.len() > NAMED_CHAPTERS;
    let title_of = |index: usize| {
        chapters.get(index).map(|chapter| tour.chapter_title(&chapter.label)).unwrap_or_default()
    };
    let segments = chapters.iter().enumerate().map(|(index, chapter)| {
        let done = match index.cmp(&tour.at.chapter) {
            Ordering::Less => 100,
            Ordering::Equal => 100 * (tour.at.step + 1) / chapter.entries.len().max(1),
            Ordering::Greater => 0,
        };
        html! {
            <button class={classes!((chapter.entries.len() == 1).then_some("short"))} title={title_of(index)} aria-label={title_of(index)}
                aria-current={(index == tour.at.chapter).then_some("step")}
                tabindex={is_crowded.then_some("-1")}
                disabled={!tour.reaches_chapter(index) || step_limit.is_some_and(|step_limit| step_limit.forbids(tour, Move::Chapter(index)))}
                onclick={on_move.reform(move |_| Move::Chapter(index))}>
                <svg aria-hidden="true"><rect width={format!("{done}%")} height="100%" /></svg>
                <span>{title_of(index)}</span>
            </button>
        }
    });
    html! {
        <div class={classes!("chapters", is_crowded.then_some("crowded"))} role="group" aria-label="Chapters">
            {for segments}
            <p>{format!("{} · {} of {}", title_of(tour.at.chapter), tour.at.chapter + 1, chapters.len())}</p>
        </div>
    }
}
