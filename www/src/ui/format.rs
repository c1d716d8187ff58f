//! Numbers and polynomials as markup. What is too long to read is visibly cut short.

use super::numerals;
use decodelab::internal::text::{points::is_run, print};
use decodelab::{MultiPoly, Poly, Rational};

/// The most characters of a number that are shown.
const DIGITS: usize = 13;

/// An element of a field, in full.
pub fn exact(value: &Rational) -> String {
    numerals::styled(value).unwrap_or_else(|| value.to_string().replace('-', "−"))
}

/// An element of a field.
pub fn symbol(value: &Rational) -> String {
    numerals::styled(value).map_or_else(|| fitted(value, DIGITS), |text| clip(text, 2 * DIGITS))
}

/// In at most `room` characters. Half a fraction would mislead, so a long one becomes a decimal.
pub fn fitted(value: &Rational, room: usize) -> String {
    let text = exact(value);
    if text.chars().count() <= room
        || value.is_integer()
        || !(1e-3..1e9).contains(&value.to_f64().abs())
    {
        return clip(text, room);
    }
    clip(format!("{:.12}", value.to_f64()).replace('-', "−"), room.min(7))
}

pub fn clip(text: String, most: usize) -> String {
    if text.chars().count() <= most {
        text
    } else {
        text.chars().take(most.saturating_sub(1)).chain(['…']).collect()
    }
}

/// A distance or an uncertainty: a fraction while that can be read, and else a decimal.
pub fn amount(value: &Rational) -> String {
    if denominator(value) < 1000 { value.to_string() } else { decimal(value) }
}

/// Amounts that are to be compared, all in one format: fractions only if all are simple.
pub fn amounts<const N: usize>(values: [&Rational; N]) -> [String; N] {
    let are_simple = values.iter().all(|value| denominator(value) <= 20);
    values.map(|value| if are_simple { value.to_string() } else { decimal(value) })
}

/// A weight, which is usually a short decimal.
pub fn decimal_or_fraction(value: &Rational) -> String {
    if 100u32.is_multiple_of(denominator(value)) && !value.is_integer() {
        decimal(value)
    } else {
        amount(value)
    }
}

fn denominator(value: &Rational) -> u32 {
    value.to_string().split_once('/').map_or(1, |(_, bottom)| bottom.parse().unwrap_or(u32::MAX))
}

/// Marked where it is rounded.
fn decimal(value: &Rational) -> String {
    if 1000u32.is_multiple_of(denominator(value)) {
        value.to_f64().to_string()
    } else {
        format!("≈{:.2}", value.to_f64())
    }
}

pub fn whole(value: &Rational) -> Option<usize> {
    usize::try_from(value.to_i64()?).ok()
}

/// "x" stays; "x1" gets its subscript.
pub fn variable(name: &str) -> String {
    name.split_at_checked(1)
        .filter(|(_, index)| !index.is_empty())
        .map_or(name.to_owned(), |(letter, index)| format!("{letter}_{index}"))
}

/// "x, y".
pub fn variables(names: &[String]) -> String {
    match names {
        [first, _, _, _, .., last] => format!("{}, …, {}", variable(first), variable(last)),
        _ => names.iter().map(|name| variable(name)).collect::<Vec<_>>().join(", "),
    }
}

/// Empty for the constant monomial.
pub fn monomial(exponents: &[u32], names: &[String]) -> String {
    print::monomial(exponents, &names.iter().map(|name| variable(name)).collect::<Vec<_>>())
}

/// `y^2`, `y` or `1`.
pub fn power(name: &str, exponent: usize) -> String {
    if exponent == 0 { "1".to_owned() } else { monomial(&[exponent as u32], &[name.to_owned()]) }
}

/// The formula of a polynomial, in about `room` characters.
pub fn polynomial(poly: &MultiPoly<Rational>, names: &[String], room: usize) -> String {
    sum(
        print::ordered_terms(poly)
            .into_iter()
            .map(|(exponents, value)| (value, monomial(exponents, names))),
        room,
    )
}

pub fn univariate(poly: &Poly<Rational>, name: &str, room: usize) -> String {
    sum(terms(poly.coefficients(), name), room)
}

/// With the constant first, as a power series is written.
pub fn rising(coefficients: &[Rational], name: &str, room: usize) -> String {
    sum(terms(coefficients, name).rev(), room)
}

/// Markup for a polynomial of degree at most `degree`, with that power's coefficient picked out.
pub fn with_leading(poly: &Poly<Rational>, degree: usize, name: &str, room: usize) -> String {
    let leading = poly.coefficients().get(degree).map_or("0".to_owned(), symbol);
    let top = monomial(&[degree as u32], &[name.to_owned()]);
    let (open, close) =
        if leading.contains(['/', '+']) && degree > 0 { ("(", ")") } else { ("", "") };
    let lower = &poly.coefficients()[..degree.min(poly.coefficients().len())];
    let rest = continued(terms(lower, name), room.saturating_sub(leading.len() + top.len()));
    format!("[proposal:**${open}{leading}{close}$**]${top}{rest}$")
}

fn terms<'a>(
    coefficients: &'a [Rational],
    name: &str,
) -> impl DoubleEndedIterator<Item = (&'a Rational, String)> {
    let names = [name.to_owned()];
    let nonzero = coefficients.iter().enumerate().rev().filter(|(_, value)| !value.is_zero());
    nonzero.map(move |(power, value)| (value, monomial(&[power as u32], &names)))
}

/// Each value times its name.
pub fn sum<'a>(terms: impl Iterator<Item = (&'a Rational, String)>, room: usize) -> String {
    // There is always room for the first term.
    let mut terms = terms.peekable();
    let first = terms.peek().map_or(0, |(value, _)| width(&symbol(value)) + 2);
    let text = continued(terms, room.max(first.max(DIGITS) + 8) + 3);
    match (text.strip_prefix(" + "), text.strip_prefix(" − ")) {
        (Some(positive), _) => positive.to_owned(),
        (_, Some(negative)) => format!("−{negative}"),
        _ => "0".to_owned(),
    }
}

/// Each term with its sign in front.
fn continued<'a>(terms: impl Iterator<Item = (&'a Rational, String)>, room: usize) -> String {
    let mut text = String::new();
    let mut terms = terms.peekable();
    while let Some((value, monomial)) = terms.next() {
        let (sign, size) =
            if *value < Rational::ZERO { ('−', -value.clone()) } else { ('+', value.clone()) };
        let size = if size == Rational::ONE && !monomial.is_empty() {
            String::new()
        } else {
            symbol(&size)
        };
        let (open, close) =
            if size.contains('+') && !monomial.is_empty() { ("(", ")") } else { ("", "") };
        let term = format!(" {sign} {open}{size}{close}{monomial}");
        let dots = if terms.peek().is_some() { 4 } else { 0 };
        if width(&text) + width(&term) + dots > room {
            return text + " + ⋯";
        }
        text += &term;
    }
    text
}

fn width(formula: &str) -> usize {
    formula.chars().filter(|letter| !matches!(letter, '^' | '_')).count()
}

/// `{0, …, 6}` for consecutive integers; other sets are listed as far as there is room.
pub fn point_set(points: &[Rational]) -> String {
    let all = || points.iter().map(symbol).collect::<Vec<_>>().join(", ");
    match points {
        [first, _, _, .., last] if is_run(points) && numerals::styled(last).is_none() => {
            format!("{{{}, …, {}}}", symbol(first), symbol(last))
        }
        [first, second, _, .., last] if points.len() > 6 || all().len() > 22 => {
            format!("{{{}, {}, …, {}}}", symbol(first), symbol(second), symbol(last))
        }
        _ => format!("{{{}}}", all()),
    }
}

/// What a polynomial of at most this degree is called.
pub fn curve_name(degree: usize) -> &'static str {
    ["constant", "line", "parabola", "cubic"].get(degree).copied().unwrap_or("polynomial")
}
