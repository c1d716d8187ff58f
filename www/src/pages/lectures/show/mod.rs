//! Presents a plan: each stop's lab in Present, under its note.

mod keys;
mod walk;

use super::{Plan, stop_lab::StopLab};
use crate::model::engine::Loader;
use crate::shell::present::{HostHoldsScreen, request_full_screen};
use crate::ui::focus;
use gloo_events::EventListener;
use keys::Command;
use std::rc::Rc;
use walk::{Event, Press, Walk};
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

/// The show, if it is on, and what starts it at a stop. Full screen needs a click to do that.
#[hook]
pub fn use_show(plan: &Rc<Plan>, loader: &Loader) -> (Option<Html>, Callback<usize>) {
    let start = use_state(|| None);
    let on_end = use_callback(start.setter(), |_, start| start.set(None));
    let show =
        start.map(|start| html! { <Show {plan} {start} loader={loader.clone()} {on_end} /> });
    (show, use_callback(start.setter(), |index, start| start.set(Some(index))))
}

#[derive(PartialEq, Properties)]
struct Props {
    plan: Rc<Plan>,
    start: usize,
    loader: Loader,
    on_end: Callback<web_sys::Event>,
}

#[component]
fn Show(Props { plan, start, loader, on_end }: &Props) -> Html {
    let (dialog, screen) = (use_node_ref(), use_node_ref());
    let walk = use_reducer(|| Walk::new(plan.clone(), *start));
    let tell = use_callback(walk.dispatcher(), |event, walk| walk.dispatch(event));
    use_effect_with((), {
        let (dialog, screen, tell) = (dialog.clone(), screen.clone(), tell.clone());
        move |()| {
            let listeners = take_screen(&dialog, &screen, tell);
            move || drop(listeners)
        }
    });
    use_effect_with((walk.has_ended, walk.shown.as_ref().map(|visit| visit.number)), {
        let dialog = dialog.clone();
        move |&(has_ended, shown)| match dialog.cast::<HtmlDialogElement>() {
            Some(dialog) if has_ended => dialog.close(),
            Some(dialog) if shown.is_some() => keep_focus(&dialog).unwrap_or_default(),
            _ => {}
        }
    });

    let lab = |visit: &walk::Visit, class: Option<&'static str>| {
        let (stop, number) = (&plan.stops[visit.index], visit.number);
        let on_report = tell.reform(move |report: decodelab::Result<_>| {
            Event::Report(number, report.ok().map(Box::new))
        });
        html! {
            <div key={number} {class}>
                <StopLab link={stop.link.clone()} to={stop.to.clone()} loader={loader.clone()} {on_report} />
            </div>
        }
    };
    let shown = walk.shown.iter().map(|visit| lab(visit, None));
    let coming = walk.coming.iter().map(|visit| lab(visit, Some("is-coming")));
    let index = walk.shown.as_ref().map(|visit| visit.index);
    let command = |command| tell.reform(move |_| Event::Command(command));
    html! {
        <dialog class="show" ref={dialog} aria-label={plan.title.clone()} onclose={on_end}>
            <div class={classes!("show-screen", walk.is_blank.then_some("is-blank"))} ref={screen}>
                <div class="show-bar">
                    <p class="note" aria-live="polite">{index.map_or("", |index| &plan.stops[index].note)}</p>
                    <div class="show-tools">
                        <button aria-label="Previous stop" onclick={command(Command::Press(Press::PreviousStop))}>{"‹"}</button>
                        <span class="count">{for index.map(|index| format!("{} / {}", index + 1, plan.stops.len()))}</span>
                        <button aria-label="Next stop" onclick={command(Command::Press(Press::NextStop))}>{"›"}</button>
                        <button onclick={command(Command::End)}>{"End"}</button>
                    </div>
                </div>
                <ContextProvider<HostHoldsScreen> context={HostHoldsScreen}>
                    <div class="show-stage">{for shown.chain(coming)}</div>
                </ContextProvider<HostHoldsScreen>>
            </div>
        </dialog>
    }
}

/// Where full screen is refused, the dialog fills the window instead.
fn take_screen(
    dialog: &NodeRef,
    screen: &NodeRef,
    tell: Callback<Event>,
) -> Option<[EventListener; 2]> {
    let (dialog, screen) = (dialog.cast::<HtmlDialogElement>()?, screen.cast::<Element>()?);
    let document = dialog.owner_document()?;
    dialog.show_modal().ok()?;
    request_full_screen(&screen);
    Some([
        keys::listen(&document, tell.reform(Event::Command)),
        EventListener::new(&screen, "fullscreenchange", move |_| {
            if document.fullscreen_element().is_none() {
                tell.emit(Event::Command(Command::End));
            }
        }),
    ])
}

/// A lab takes the focus as it arrives. A stop that has none must not leave the clicker unheard.
fn keep_focus(dialog: &Element) -> Option<()> {
    if !dialog.contains(dialog.owner_document()?.active_element().as_deref()) {
        focus(&dialog.query_selector("button").ok()??);
    }
    Some(())
}
