//! Putting the present example into another page.

mod choices;
mod dialog;
pub mod snippets;

pub use dialog::EmbedForm;

use snippets::Settings;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// A live widget. `html!` cannot take attributes from a list.
pub fn widget(settings: &Settings) -> Html {
    let mut element = VTag::new("decode-lab");
    settings.iter().for_each(|(name, value)| element.add_attribute(name, value.clone()));
    element.into()
}
