//! Typesets a formula as MathML.

use teaching::markup::formula::{Atom, Item, items};
use yew::prelude::*;

/// MathML does not wrap, so a formula with more atoms than this, or with long numbers, is cut at its operators.
const UNBROKEN: usize = 14;

pub fn mathml(formula: &str) -> Html {
    let items = items(formula);
    let is_long = items.len() > UNBROKEN || formula.len() > 3 * UNBROKEN;
    let pieces = items.split_inclusive(|item| {
        is_long && matches!(item.atom, Atom::Operator { is_spaced: true, .. })
    });
    pieces.map(|piece| html! { <math>{for piece.iter().map(element)}</math> }).collect()
}

fn element(item: &Item) -> Html {
    let base = match &item.atom {
        Atom::Number(digits) => html! { <mn>{digits}</mn> },
        Atom::Fraction { top, bottom } => html! { <mfrac><mn>{top}</mn><mn>{bottom}</mn></mfrac> },
        Atom::Elided(terms) => {
            html! { <mi data-why={super::why::of_elided(terms)} role="button" tabindex="0" aria-label="⋯, the other terms">{'⋯'}</mi> }
        }
        Atom::Letter(letter @ 'Α'..='Ω') => html! { <mi mathvariant="normal">{*letter}</mi> },
        Atom::Letter(letter) => html! { <mi>{*letter}</mi> },
        Atom::Operator { sign, is_spaced: true } => {
            html! { <mo lspace="0.24em" rspace="0.24em">{*sign}</mo> }
        }
        Atom::Operator { sign: sign @ (',' | ';'), .. } => {
            html! { <mo lspace="0" rspace="0.2em">{*sign}</mo> }
        }
        Atom::Operator { sign, .. } => {
            html! { <mo stretchy="false" lspace="0" rspace="0">{*sign}</mo> }
        }
    };
    let row = |items: &[Item]| html! { <mrow>{for items.iter().map(element)}</mrow> };
    match (item.below.as_slice(), item.above.as_slice()) {
        ([], []) => base,
        (below, []) => html! { <msub>{base}{row(below)}</msub> },
        ([], above) => html! { <msup>{base}{row(above)}</msup> },
        (below, above) => html! { <msubsup>{base}{row(below)}{row(above)}</msubsup> },
    }
}
