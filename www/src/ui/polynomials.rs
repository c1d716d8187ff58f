//! Polynomials as formulas, each in about `room` characters.

use super::format::{factor, monomial};
use super::numerals::{DIGITS, Numerals};
use decodelab::internal::text::print::ordered_terms;
use decodelab::{MultiPoly, Poly, Rational};
use teaching::markup::formula::elided;

/// The most terms that dots open to.
const MOST_ELIDED: usize = 120;

impl Numerals {
    pub fn polynomial(&self, poly: &MultiPoly<Rational>, names: &[String], room: usize) -> String {
        let terms = ordered_terms(poly).into_iter();
        self.sum(terms.map(|(exponents, value)| (value, monomial(exponents, names))), room)
    }

    pub fn univariate(&self, poly: &Poly<Rational>, name: &str, room: usize) -> String {
        self.sum(terms(poly.coefficients(), name), room)
    }

    /// A polynomial in x, from the numbers of its coefficients.
    pub fn formula(&self, coefficients: &[u32], room: usize) -> String {
        let coefficients: Vec<_> = coefficients.iter().copied().map(Rational::from).collect();
        self.sum(terms(&coefficients, "x"), room)
    }

    /// With the constant first, as a power series is written.
    pub fn rising(&self, coefficients: &[Rational], name: &str, room: usize) -> String {
        self.sum(terms(coefficients, name).rev(), room)
    }

    /// Markup for a polynomial of degree at most `degree`, with that power's coefficient picked out.
    pub fn with_leading(
        &self,
        poly: &Poly<Rational>,
        degree: usize,
        name: &str,
        room: usize,
    ) -> String {
        let (all, top) = (poly.coefficients(), factor(name, degree));
        let leading = self.symbol(all.get(degree).unwrap_or(&Rational::ZERO));
        let (open, close) =
            if leading.contains(['/', '+']) && degree > 0 { ("(", ")") } else { ("", "") };
        let lower = terms(&all[..degree.min(all.len())], name);
        let rest = self.continued(lower, room.saturating_sub(leading.len() + top.len()));
        format!("[proposal:**${open}{leading}{close}$**]${top}{rest}$")
    }

    pub fn term(&self, coefficient: &Rational, name: &str, exponent: usize) -> String {
        self.sum([(coefficient, factor(name, exponent))].into_iter(), 0)
    }

    /// Each value times its name.
    pub fn sum<'a>(
        &self,
        terms: impl Iterator<Item = (&'a Rational, String)>,
        room: usize,
    ) -> String {
        // There is always room for the first term.
        let mut terms = terms.peekable();
        let first = terms.peek().map_or(0, |(value, _)| width(&self.symbol(value)) + 2);
        let text = self.continued(terms, room.max(first.max(DIGITS) + 8) + 3);
        match (text.strip_prefix(" + "), text.strip_prefix(" − ")) {
            (Some(positive), _) => positive.to_owned(),
            (_, Some(negative)) => format!("−{negative}"),
            _ => "0".to_owned(),
        }
    }

    /// Each term with its sign in front. Those that have no room stand behind dots that can be opened.
    fn continued<'a>(
        &self,
        terms: impl Iterator<Item = (&'a Rational, String)>,
        room: usize,
    ) -> String {
        let mut text = String::new();
        let mut terms =
            terms.map(|(value, monomial)| self.signed_term(value, &monomial)).peekable();
        while let Some(term) = terms.next() {
            let dots = if terms.peek().is_some() { 4 } else { 0 };
            if width(&text) + width(&term) + dots > room {
                let hidden: String = terms.by_ref().take(MOST_ELIDED).collect();
                let further = terms.next().map_or("", |_| " + ⋯");
                return format!("{text} + {}", elided(&format!("{term}{hidden}{further}")));
            }
            text += &term;
        }
        text
    }

    fn signed_term(&self, value: &Rational, monomial: &str) -> String {
        let (sign, size) =
            if *value < Rational::ZERO { ('−', -value.clone()) } else { ('+', value.clone()) };
        let size = if size == Rational::ONE && !monomial.is_empty() {
            String::new()
        } else {
            self.symbol(&size)
        };
        format!(" {sign} {}", product(&size, monomial))
    }
}

/// A coefficient before its monomial, in brackets where it is a sum.
pub fn product(coefficient: &str, monomial: &str) -> String {
    match coefficient.contains('+') && !monomial.is_empty() {
        true => format!("({coefficient}){monomial}"),
        false => format!("{coefficient}{monomial}"),
    }
}

fn terms<'a>(
    coefficients: &'a [Rational],
    name: &str,
) -> impl DoubleEndedIterator<Item = (&'a Rational, String)> {
    let nonzero = coefficients.iter().enumerate().rev().filter(|(_, value)| !value.is_zero());
    nonzero.map(move |(power, value)| (value, factor(name, power)))
}

fn width(formula: &str) -> usize {
    formula.chars().filter(|letter| !matches!(letter, '^' | '_')).count()
}
