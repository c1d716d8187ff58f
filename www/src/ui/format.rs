//! Amounts and names as markup. What is too long to read is visibly cut short.

use decodelab::Rational;
use decodelab::internal::text::print;
use itertools::Itertools;

/// With a true minus sign.
pub fn signed(value: impl ToString) -> String {
    value.to_string().replace('-', "−")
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
        _ => names.iter().map(|name| variable(name)).join(", "),
    }
}

/// Empty for the constant monomial.
pub fn monomial(exponents: &[u32], names: &[String]) -> String {
    print::monomial(exponents, &names.iter().map(|name| variable(name)).collect::<Vec<_>>())
}

/// `x^2y`, or `1`.
pub fn plane_monomial(i: usize, j: usize) -> String {
    let name = monomial(&[i as u32, j as u32], &["x".to_owned(), "y".to_owned()]);
    if name.is_empty() { "1".to_owned() } else { name }
}

/// `y^2`, `y` or nothing: what a coefficient stands before.
pub fn factor(name: &str, exponent: usize) -> String {
    monomial(&[exponent as u32], &[name.to_owned()])
}

/// `y^2`, `y` or `1`.
pub fn power(name: &str, exponent: usize) -> String {
    if exponent == 0 { "1".to_owned() } else { factor(name, exponent) }
}

const CURVES: [&str; 4] = ["constant", "line", "parabola", "cubic"];

/// For a sentence that gives the degree itself, or speaks of one known polynomial.
pub fn curve_noun(degree: usize) -> &'static str {
    CURVES.get(degree).copied().unwrap_or("polynomial")
}

/// What a polynomial of at most this degree is called. The name always implies the bound.
pub fn curve_name(degree: usize) -> String {
    CURVES.get(degree).map_or(format!("polynomial of degree ≤ {degree}"), |&name| name.to_owned())
}

pub fn curve_names(degree: usize) -> String {
    let noun = curve_noun(degree);
    curve_name(degree).replacen(noun, &format!("{noun}s"), 1)
}

/// "0 errors", "1 error", for where "no errors" would not read.
pub fn quantity(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// As `quantity`, with the number in bold.
pub fn bold_quantity(count: usize, noun: &str) -> String {
    quantity(count, noun).replacen(&count.to_string(), &format!("**{count}**"), 1)
}

/// The word that agrees with a count, as in "1 is" and "2 are".
pub fn agreeing(count: usize, one: &'static str, several: &'static str) -> &'static str {
    if count == 1 { one } else { several }
}
