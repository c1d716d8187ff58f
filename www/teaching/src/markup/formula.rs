//! What stands between dollar signs, such as `3/2 y^(d−i) + P_1(x)`.

/// An exponent written with these can stand outside a formula too.
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SPACED: &str = "+−=<>≤≥≮≠≈·×";

/// These stand around the terms that a formula leaves out, and in place of the spaces among them.
const HIDDEN: [char; 3] = ['\u{e004}', '\u{e005}', '\u{e006}'];

/// Dots that can be opened to show these terms.
pub fn elided(terms: &str) -> String {
    let [start, end, space] = HIDDEN;
    format!("{start}{}{end}", terms.replace(' ', &space.to_string()))
}

/// With plain dots for all that is left out.
pub fn visible(formula: &str) -> String {
    formula.split(&HIDDEN[..2]).step_by(2).collect::<Vec<_>>().join("⋯")
}

pub enum Atom {
    /// Dots, with the terms that they stand for.
    Elided(String),
    Number(String),
    Fraction {
        top: String,
        bottom: String,
    },
    Letter(char),
    /// One that stands between two things gets space on each side.
    Operator {
        sign: char,
        is_spaced: bool,
    },
}

pub struct Item {
    pub atom: Atom,
    pub below: Vec<Item>,
    pub above: Vec<Item>,
}

pub fn items(formula: &str) -> Vec<Item> {
    let mut items: Vec<Item> = Vec::new();
    let mut rest = formula;
    while let Some(first) = rest.chars().next() {
        let is_after_space = formula[..formula.len() - rest.len()].ends_with(' ');
        let (digits, after_digits) = number(rest);
        let raised: String = rest.chars().map_while(lowered).collect();
        rest = &rest[first.len_utf8()..];
        let atom = match first {
            ' ' => continue,
            _ if first == HIDDEN[0] => {
                let terms;
                (terms, rest) = rest.split_once(HIDDEN[1]).unwrap_or((rest, ""));
                Atom::Elided(terms.replace(HIDDEN[2], " "))
            }
            _ if "^_".contains(first) || !raised.is_empty() => {
                let script;
                (script, rest) = match raised.as_str() {
                    "" => group(rest),
                    raised => (raised, rest.trim_start_matches(SUPERSCRIPTS)),
                };
                if let Some(Item { below, above, .. }) = items.last_mut() {
                    *(if first == '_' { below } else { above }) = self::items(script);
                }
                continue;
            }
            '0'..='9' => match after_digits.strip_prefix('/').map(number) {
                Some((bottom, after)) if !bottom.is_empty() => {
                    rest = after;
                    Atom::Fraction { top: digits.to_owned(), bottom: bottom.to_owned() }
                }
                _ => {
                    rest = after_digits;
                    Atom::Number(digits.to_owned())
                }
            },
            letter if letter.is_alphabetic() => Atom::Letter(letter),
            sign => {
                let is_spaced = SPACED.contains(sign) && is_after_space && rest.starts_with(' ');
                Atom::Operator { sign, is_spaced }
            }
        };
        items.push(Item { atom, below: Vec::new(), above: Vec::new() });
    }
    items
}

/// The digit that a superscript stands for.
fn lowered(letter: char) -> Option<char> {
    char::from_digit(SUPERSCRIPTS.iter().position(|known| *known == letter)? as u32, 10)
}

fn number(text: &str) -> (&str, &str) {
    let end = text.find(|letter: char| !letter.is_ascii_digit() && letter != '.');
    text.split_at(end.unwrap_or(text.len()))
}

/// A script is a bracket, a number or one letter.
fn group(text: &str) -> (&str, &str) {
    match (text.strip_prefix('(').and_then(|inside| inside.split_once(')')), number(text)) {
        (Some(bracket), _) => bracket,
        (None, ("", _)) => text.split_at(text.chars().next().map_or(0, char::len_utf8)),
        (None, digits) => digits,
    }
}
