//! A sentence on where a value first differs from the right one.

use super::datum::{Datum, Shape};
use crate::algebra::rational::Rational;
use crate::text::print;
use std::collections::BTreeSet;

/// How the variables of a polynomial are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Naming {
    #[default]
    Letters,
    Numbers,
}

impl Naming {
    /// As its lab does.
    pub fn of(algorithm: &str) -> Self {
        if algorithm == "reed" { Self::Numbers } else { Self::Letters }
    }

    pub fn names(self, variables: usize) -> Vec<String> {
        match self {
            Self::Letters => print::variable_names(variables),
            Self::Numbers => print::numbered_names(variables),
        }
    }
}

pub fn first(shape: Shape, given: &Datum, expected: &Datum, naming: Naming) -> String {
    let found = match (shape.standard(given), shape.standard(expected)) {
        (_, Datum::Null) => {
            Some("The decoder has no value here, so this should be null.".to_owned())
        }
        (Datum::Null, _) => Some("You found nothing here, but there is a value.".to_owned()),
        (Datum::Terms(_), _) | (_, Datum::Terms(_)) => of_terms(given, expected, naming),
        (Datum::List(given), Datum::List(expected)) => match shape {
            Shape::Poly => of_coefficients(&given, &expected),
            Shape::Places | Shape::ElementSet | Shape::Polys | Shape::Set => {
                of_sets(&given, &expected)
            }
            _ => of_lists(&given, &expected),
        },
        _ => None,
    };
    found.unwrap_or_else(|| format!("It should be {}, not {}.", short(expected), short(given)))
}

/// So that a long value cannot flood a sentence.
pub fn short(value: &impl ToString) -> String {
    const SHOWN: usize = 60;
    let text = value.to_string();
    text.char_indices()
        .nth(SHOWN)
        .map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

fn should_be(what: &str, given: &impl ToString, expected: &impl ToString) -> String {
    format!("{what} should be {}, not {}.", short(expected), short(given))
}

fn of_coefficients(given: &[Datum], expected: &[Datum]) -> Option<String> {
    let zero = Datum::Number(Rational::ZERO);
    (0..given.len().max(expected.len())).find_map(|power| {
        let [given, expected] = [given, expected].map(|list| list.get(power).unwrap_or(&zero));
        let what = || match power {
            0 => "The constant term".to_owned(),
            _ => format!("The coefficient of degree {power}"),
        };
        (given != expected).then(|| should_be(&what(), given, expected))
    })
}

fn of_terms(given: &Datum, expected: &Datum, naming: Naming) -> Option<String> {
    let (given, expected) = (given.terms()?, expected.terms()?);
    let [mine, ours] = [given, expected].map(|it| it.terms().collect::<BTreeSet<_>>());
    let (exponents, _) = *mine.symmetric_difference(&ours).next()?;
    let [mine, ours] = [mine, ours].map(|terms| {
        terms
            .into_iter()
            .find(|term| term.0 == exponents)
            .map_or(Rational::ZERO, |term| term.1.clone())
    });
    let what = match print::monomial(exponents, &naming.names(exponents.len())) {
        monomial if monomial.is_empty() => "The constant term".to_owned(),
        monomial => format!("The coefficient of {monomial}"),
    };
    Some(should_be(&what, &mine, &ours))
}

fn of_sets(given: &[Datum], expected: &[Datum]) -> Option<String> {
    let [mine, ours] =
        [given, expected].map(|items| items.iter().map(Datum::to_string).collect::<BTreeSet<_>>());
    let extra =
        mine.difference(&ours).map(|it| format!("{} does not belong in the list.", short(it)));
    let missing =
        ours.difference(&mine).map(|it| format!("{} is missing from the list.", short(it)));
    let twice = given.windows(2).filter(|pair| pair[0] == pair[1]);
    let twice = twice.map(|pair| format!("{} is in the list more than once.", short(&pair[0])));
    extra.chain(missing).chain(twice).next()
}

fn of_lists(given: &[Datum], expected: &[Datum]) -> Option<String> {
    if given.len() != expected.len() {
        return Some(should_be("The length of the list", &given.len(), &expected.len()));
    }
    let place = given.iter().zip(expected).position(|(given, expected)| given != expected)?;
    Some(should_be(&format!("Counting from 0, entry {place}"), &given[place], &expected[place]))
}
