//! The masthead's search box.

mod index;
mod ranking;
#[cfg(test)]
mod tests;
mod words;

use super::{browsing, parts};
use crate::model::engine::Loader;
use crate::ui::input::typed;
use decodelab::Result;
use decodelab::internal::counted;
use index::{Entry, Index};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlElement;
use yew::prelude::*;

const LIST_ID: &str = "search-results";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub loader: Loader,
}

#[component]
pub fn Search(Props { loader }: &Props) -> Html {
    let (input, index) = (use_node_ref(), use_state(|| None::<Result<Index>>));
    let (query, active) = (use_state_eq(String::new), use_state_eq(|| 0));
    let has_focus = use_state_eq(|| false);
    // Enter may come before the index does.
    let is_submitted = use_state_eq(|| false);

    let is_open = *has_focus && !query.trim().is_empty();
    let found = match &*index {
        Some(Ok(index)) if is_open => ranking::best(index, &query),
        _ => Vec::new(),
    };
    let go = Callback::from({
        let (input, query) = (input.clone(), query.setter());
        move |href: String| {
            query.set(String::new());
            // The arrows then belong to the lab's player.
            input.cast::<HtmlElement>().map(|input| input.blur());
            browsing::go(&href);
        }
    });
    use_effect_with(*is_submitted && index.is_some(), {
        let (go, is_submitted) = (go.clone(), is_submitted.setter());
        let chosen = found.get(*active).map(|entry| entry.href.clone());
        move |&is_due| {
            if is_due {
                is_submitted.set(false);
                chosen.into_iter().for_each(|href| go.emit(href));
            }
        }
    });

    let onfocus = {
        let (loader, index, has_focus) = (loader.clone(), index.clone(), has_focus.setter());
        move |_| {
            has_focus.set(true);
            if !matches!(*index, Some(Ok(_))) {
                let (loader, index) = (loader.clone(), index.setter());
                spawn_local(async move {
                    let json = parts::fetch(&loader, "search.json").await;
                    index.set(Some(json.and_then(|json| Index::read(&json))));
                });
            }
        }
    };
    let oninput = {
        let (query, active) = (query.setter(), active.setter());
        move |event| {
            query.set(typed(event));
            active.set(0);
        }
    };
    let onkeydown = {
        let (query, active, count) = (query.setter(), active.clone(), found.len().max(1));
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                _ if event.is_composing() => return,
                "ArrowDown" => active.set((*active + 1) % count),
                "ArrowUp" => active.set((*active + count - 1) % count),
                "Enter" => is_submitted.set(true),
                "Escape" => query.set(String::new()),
                _ => return,
            }
            event.prevent_default();
        }
    };

    let remark = match &*index {
        _ if !is_open => String::new(),
        None => "Searching…".to_owned(),
        Some(Err(error)) => format!("Search could not start: {}.", error.message()),
        Some(Ok(_)) if found.is_empty() => "Nothing has that name. Try fewer words.".to_owned(),
        Some(Ok(_)) => counted(found.len(), "result"),
    };
    html! {
        <div class="anchor end search" role="search">
            <input ref={input} role="combobox" aria-label="Search" placeholder="Search" value={(*query).clone()} maxlength="80"
                aria-autocomplete="list" aria-controls={LIST_ID} aria-expanded={(!found.is_empty()).to_string()}
                aria-activedescendant={found.get(*active).map(|_| option_id(*active))}
                autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"
                {onfocus} onblur={move |_| has_focus.set(false)} {oninput} {onkeydown} />
            // A press must not take the focus, or the list would close before the click.
            <div class="popover" hidden={!is_open} onmousedown={|event: MouseEvent| event.prevent_default()}>
                <ul id={LIST_ID} role="listbox" aria-label="Results" hidden={found.is_empty()}>
                    for (place, entry) in found.iter().enumerate() {
                        {option(entry, place, place == *active, &go)}
                    }
                </ul>
                <p hidden={!found.is_empty()} aria-hidden="true">{&remark}</p>
            </div>
            <span class="unseen" aria-live="polite">{&remark}</span>
        </div>
    }
}

fn option_id(place: usize) -> String {
    format!("{LIST_ID}-{place}")
}

fn option(entry: &Entry, place: usize, is_active: bool, go: &Callback<String>) -> Html {
    let href = entry.href.clone();
    html! {
        <li id={option_id(place)} role="option" aria-selected={is_active.to_string()} onclick={go.reform(move |_| href.clone())}>
            <strong>{&entry.title}</strong>{" "}<span>{entry.kind.name()}</span>
        </li>
    }
}
