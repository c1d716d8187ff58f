//! A word that the user gave is never replaced unasked. A form refuses, and offers a button that does it.

use decodelab::Error;
use yew::prelude::*;

const KEY: &str = "own";

/// `cause` is a sentence on why the word does not fit.
pub fn refusal(cause: &str) -> Error {
    Error::input(format!("{cause} Nothing was changed.")).at(KEY)
}

/// The button, if this is such a refusal.
pub fn replace_button(error: Option<&Error>, replace: Callback<()>) -> Html {
    html! {
        if error.is_some_and(|error| error.key() == Some(KEY)) {
            <button type="button" onclick={replace.reform(|_| ())}>{"Use an example instead"}</button>
        }
    }
}
