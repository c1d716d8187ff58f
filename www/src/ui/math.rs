//! Typesets a formula such as `3/2 y^(d−i) + P_1(x)`: as MathML in a page, as spans in SVG.

use super::numerals::with_scripts;
use yew::prelude::*;

/// MathML does not wrap, so a formula with more atoms than this is cut at its operators.
const UNBROKEN: usize = 14;
const SPACED: &str = "+−=<>≤≥≮≠≈·×";

enum Atom<'a> {
    Number(&'a str),
    Fraction(&'a str, &'a str),
    Letter(char),
    /// With whether it stands between two things, and so gets space on each side.
    Operator(char, bool),
}

struct Item<'a> {
    atom: Atom<'a>,
    below: Vec<Item<'a>>,
    above: Vec<Item<'a>>,
}

fn items(formula: &str) -> Vec<Item<'_>> {
    let mut items: Vec<Item> = Vec::new();
    let mut rest = formula;
    while let Some(first) = rest.chars().next() {
        let (digits, after_digits) = number(rest);
        let is_after_space =
            rest.len() < formula.len() && formula[..formula.len() - rest.len()].ends_with(' ');
        rest = &rest[first.len_utf8()..];
        let atom = match first {
            ' ' => continue,
            '^' | '_' => {
                let script;
                (script, rest) = group(rest);
                if let Some(last) = items.last_mut() {
                    *(if first == '^' { &mut last.above } else { &mut last.below }) =
                        self::items(script);
                }
                continue;
            }
            '0'..='9' => match after_digits
                .strip_prefix('/')
                .map(number)
                .filter(|(bottom, _)| !bottom.is_empty())
            {
                Some((bottom, after)) => {
                    rest = after;
                    Atom::Fraction(digits, bottom)
                }
                None => {
                    rest = after_digits;
                    Atom::Number(digits)
                }
            },
            letter if letter.is_alphabetic() => Atom::Letter(letter),
            sign => Atom::Operator(
                sign,
                SPACED.contains(sign) && is_after_space && rest.starts_with(' '),
            ),
        };
        items.push(Item { atom, below: Vec::new(), above: Vec::new() });
    }
    items
}

fn number(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(text.len()),
    )
}

/// A script is a bracket, a number or one letter.
fn group(text: &str) -> (&str, &str) {
    match (text.strip_prefix('(').and_then(|inside| inside.split_once(')')), number(text)) {
        (Some(bracket), _) => bracket,
        (None, ("", _)) => text.split_at(text.chars().next().map_or(0, char::len_utf8)),
        (None, digits) => digits,
    }
}

pub fn mathml(formula: &str) -> Html {
    let formula = with_scripts(formula);
    let items = items(&formula);
    let is_long = items.len() > UNBROKEN;
    let pieces =
        items.split_inclusive(|item| is_long && matches!(item.atom, Atom::Operator(_, true)));
    pieces.map(|piece| html! { <math>{for piece.iter().map(element)}</math> }).collect()
}

fn element(item: &Item) -> Html {
    let base = match item.atom {
        Atom::Number(digits) => html! { <mn>{digits}</mn> },
        Atom::Fraction(top, bottom) => html! { <mfrac><mn>{top}</mn><mn>{bottom}</mn></mfrac> },
        Atom::Letter(letter @ 'Α'..='Ω') => html! { <mi mathvariant="normal">{letter}</mi> },
        Atom::Letter(letter) => html! { <mi>{letter}</mi> },
        Atom::Operator(sign, true) => html! { <mo lspace="0.24em" rspace="0.24em">{sign}</mo> },
        Atom::Operator(sign @ (',' | ';'), _) => {
            html! { <mo lspace="0" rspace="0.2em">{sign}</mo> }
        }
        Atom::Operator(sign, false) => {
            html! { <mo stretchy="false" lspace="0" rspace="0">{sign}</mo> }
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
    let formula = with_scripts(formula);
    let items = items(&formula);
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
    match *atom {
        Atom::Number(digits) => digits.to_owned(),
        Atom::Fraction(top, bottom) if is_factor => format!("({top}/{bottom})"),
        Atom::Fraction(top, bottom) => format!("{top}/{bottom}"),
        Atom::Letter(letter) => italic(letter).to_string(),
        Atom::Operator(sign, true) => format!(" {sign} "),
        Atom::Operator(sign @ (',' | ';'), _) => format!("{sign} "),
        Atom::Operator(sign, false) => sign.to_string(),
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
