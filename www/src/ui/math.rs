//! Typesets a formula: as MathML in a page, as spans in SVG.

use teaching::markup::formula::{Atom, Item, items};
use yew::prelude::*;

/// MathML does not wrap, so a formula with more atoms than this is cut at its operators.
const UNBROKEN: usize = 14;

pub fn mathml(formula: &str) -> Html {
    let items = items(formula);
    let is_long = items.len() > UNBROKEN;
    let pieces = items.split_inclusive(|item| {
        is_long && matches!(item.atom, Atom::Operator { is_spaced: true, .. })
    });
    pieces.map(|piece| html! { <math>{for piece.iter().map(element)}</math> }).collect()
}

fn element(item: &Item) -> Html {
    let base = match &item.atom {
        Atom::Number(digits) => html! { <mn>{digits}</mn> },
        Atom::Fraction { top, bottom } => html! { <mfrac><mn>{top}</mn><mn>{bottom}</mn></mfrac> },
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

pub fn tspans(formula: &str) -> Html {
    let items = items(formula);
    let (mut spans, mut pending) = (Vec::new(), String::new());
    for (index, item) in items.iter().enumerate() {
        let is_factor = matches!(items.get(index + 1), Some(Item { atom: Atom::Letter(_), .. }));
        pending += &spelled(&item.atom, is_factor);
        // A `dy` stays in force, so an invisible character takes each one back.
        for (script, shift, back) in
            [(&item.below, "0.3em", "-0.21em"), (&item.above, "-0.55em", "0.385em")]
        {
            if !script.is_empty() {
                let text: String = script.iter().map(|item| spelled(&item.atom, false)).collect();
                spans.push(std::mem::take(&mut pending).into());
                spans.push(html! { <><tspan class="script" dy={shift}>{text}</tspan><tspan dy={back}>{'\u{200b}'}</tspan></> });
            }
        }
    }
    html! { <tspan class="math">{for spans}{pending}</tspan> }
}

fn spelled(atom: &Atom, is_factor: bool) -> String {
    match atom {
        Atom::Number(digits) => digits.to_owned(),
        Atom::Fraction { top, bottom } if is_factor => format!("({top}/{bottom})"),
        Atom::Fraction { top, bottom } => format!("{top}/{bottom}"),
        Atom::Letter(letter) => italic(*letter).to_string(),
        Atom::Operator { sign, is_spaced: true } => format!(" {sign} "),
        Atom::Operator { sign: sign @ (',' | ';'), .. } => format!("{sign} "),
        Atom::Operator { sign, .. } => sign.to_string(),
    }
}

/// Unicode's mathematical italics, which MathML picks by itself.
fn italic(letter: char) -> char {
    let shifted = match letter {
        'h' => 0x210E,
        'α'..='ω' => 0x1D6FC + (letter as u32 - 'α' as u32),
        'a'..='z' => 0x1D44E + (letter as u32 - 'a' as u32),
        'A'..='Z' => 0x1D434 + (letter as u32 - 'A' as u32),
        _ => letter as u32,
    };
    char::from_u32(shifted).unwrap_or(letter)
}
