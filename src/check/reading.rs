//! From JSON to a [`Datum`], in any spelling that a student's program or fingers may give it.

use super::datum::{Datum, Shape};
use super::habits::unwrapped;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::error::{Error, Result, counted, quote};
use crate::problem::json;
use crate::{limits, text, work};
use serde_json::Value;

/// What a coefficient that is typed as a power of x, or as one digit, costs to hold. So the budget also bounds memory.
const PER_COEFFICIENT: u64 = 300;

/// How much more an operation costs in multiplying out a text, where each term is looked up.
const PARSING: u64 = 10;

pub struct Reader<'a> {
    pub field: &'a AnyField,
    /// Of a polynomial in several variables. `None` lets a list of terms speak for itself.
    pub variables: Option<usize>,
}

impl Reader<'_> {
    pub fn read(&self, shape: Shape, value: &Value) -> Result<Datum> {
        let value = &*unwrapped(value);
        let is_nothing = |text: &str| ["null", "None", "?"].contains(&text.trim());
        if value.is_null() || value.as_str().is_some_and(is_nothing) {
            return Ok(Datum::Null);
        }
        let each = |shape| self.list(value, true, |item| self.read(shape, item));
        match shape {
            Shape::Element => self.element(value).map(Datum::Number),
            Shape::Count | Shape::Place | Shape::Number => json::number(value).map(Datum::Number),
            Shape::Flag => flag(value).map(Datum::Flag),
            Shape::Elements => {
                self.bits(value).map_or_else(|| self.grid(Shape::Element, value), Ok)
            }
            Shape::Numbers => self.grid(Shape::Number, value),
            Shape::Counts | Shape::Places => {
                self.list(value, true, |item| json::number(item).map(Datum::Number))
            }
            Shape::ElementSet => self.elements(value),
            Shape::Poly => self.poly(value),
            Shape::Polys => self.list(value, false, |item| self.poly(item)),
            Shape::Terms | Shape::Slice | Shape::Curve => self.terms(value).map(Datum::Terms),
            Shape::Matrix => self.list(value, false, |row| self.elements(row)),
            Shape::Set => each(Shape::Plain),
            Shape::Plain => Ok(plain(embedded(value).as_ref().unwrap_or(value))),
        }
    }

    /// A binary word with no spaces, unless it could be one element in decimal.
    fn bits(&self, value: &Value) -> Option<Datum> {
        let (text, size) = (value.as_str()?.trim(), self.field.size()?);
        let is_element = !text.starts_with('0') && text.parse().is_ok_and(|it: u64| it < size);
        if !size.is_power_of_two() || is_element || text.contains(|it| it != '0' && it != '1') {
            return None;
        }
        work::spend(PER_COEFFICIENT * text.len() as u64);
        work::go_on()?;
        Some(text.bytes().map(|digit| usize::from(digit - b'0')).collect::<Vec<_>>().into())
    }

    /// A list of numbers. In several variables it may have the grid's shape.
    fn grid(&self, shape: Shape, value: &Value) -> Result<Datum> {
        let axes = self.variables.unwrap_or(0);
        let inner = Self { field: self.field, variables: Some(axes.saturating_sub(1)) };
        let is_row =
            |item: &Value| item.is_array() || item.as_str().is_some_and(|it| it.starts_with('['));
        let rows = self.list(value, true, |item| match axes > 1 && is_row(item) {
            true => inner.grid(shape, item),
            false => self.read(shape, item),
        })?;
        if axes <= 1 {
            return Ok(rows);
        }
        let cells = rows
            .list()
            .into_iter()
            .flatten()
            .flat_map(|row| row.list().unwrap_or(std::slice::from_ref(row)));
        Ok(Datum::List(cells.cloned().collect()))
    }

    /// A student's value is a calculation, so −1, p + 1 and 1/3 mean what they do in the field.
    fn element(&self, value: &Value) -> Result<Rational> {
        let (field, value) = (self.field, &*unwrapped(value));
        if let (Some(2), Some(bit)) = (field.size(), value.as_bool()) {
            return Ok(u32::from(bit).into());
        }
        if value.is_string() && field.generator().is_some() && work::is_spent() {
            return Ok(Rational::ZERO);
        }
        let symbol = json::symbol(field, value)?;
        if field.size().is_none() || field.contains(&symbol) {
            return Ok(symbol);
        }
        if field.generator().is_some() {
            let opposite = -symbol.clone();
            let is_negated = field.contains(&opposite);
            let advise = |cause: &str| {
                cause.replace(
                    "Write one of those, or choose another field.",
                    "Reduce each product by the field’s modulus.",
                )
            };
            let refused = || field.element(&symbol).map_err(|error| error.reworded(advise));
            return if is_negated { Ok(field.neg(&opposite)) } else { refused() };
        }
        if !symbol.is_integer() && !value.as_str().is_some_and(|text| text.contains('/')) {
            return Err(Error::input(format!(
                "{} is not in {field}. To divide there, multiply by the inverse.",
                quote(value.as_str().unwrap_or_default())
            )));
        }
        // The field reduces a negative integer of any size.
        let reduced = |whole: Rational| match whole < Rational::ZERO {
            true => field.element(&whole),
            false => field.element(&-whole).map(|opposite| field.neg(&opposite)),
        };
        let top = reduced(Rational::from_integer(symbol.numerator().clone()))?;
        let bottom = reduced(Rational::from_integer(symbol.denominator().clone().into()))?;
        field.inv(&bottom).map(|inverse| field.mul(&top, &inverse)).ok_or_else(|| {
            let fraction = quote(&symbol.to_string());
            Error::input(format!("{fraction} divides by a number that is 0 in {field}."))
        })
    }

    fn elements(&self, value: &Value) -> Result<Datum> {
        self.list(value, true, |item| self.element(item).map(Datum::Number))
    }

    /// `is_flat` says that its items are numbers, so that spaces may part them.
    fn list(
        &self,
        value: &Value,
        is_flat: bool,
        read: impl Fn(&Value) -> Result<Datum>,
    ) -> Result<Datum> {
        let typed = value.as_str().map(|text| Value::from(items(text, is_flat)));
        json::list(embedded(value).or(typed).as_ref().unwrap_or(value), read).map(Datum::List)
    }

    fn poly(&self, value: &Value) -> Result<Datum> {
        let value = &*unwrapped(value);
        let text = match value {
            Value::Number(_) => return Ok(vec![self.element(value)?].into()),
            Value::String(text) if !text.contains([',', '[']) => text,
            _ => return self.elements(value),
        };
        if let Some(coefficients) = self.elements(value).ok().filter(|_| !text.trim().is_empty()) {
            return Ok(coefficients);
        }
        let poly = self.parse(&in_x(text), 1)?;
        work::spend(PER_COEFFICIENT * poly.degree().unwrap_or(0) as u64);
        Ok(poly.along(self.field, 0, &[]).into())
    }

    /// A short text may take long to multiply out, so none is begun once the budget is spent.
    fn parse(&self, text: &str, variables: usize) -> Result<MultiPoly<Rational>> {
        work::go_on().ok_or_else(|| Error::over_budget("There is too much to multiply out."))?;
        let (parsed, operations) =
            work::measure(|| text::polynomial::parse(self.field, text, variables));
        work::spend(operations.saturating_mul(PARSING));
        parsed
    }

    fn terms(&self, value: &Value) -> Result<MultiPoly<Rational>> {
        let listed = embedded(value);
        let (value, expected) = (listed.as_ref().unwrap_or(value), self.variables.unwrap_or(0));
        let terms = match value {
            Value::String(text) => return self.parse(text, expected),
            Value::Number(_) => vec![(vec![0; expected], self.element(value)?)],
            Value::Array(items) if items.first().is_some_and(|first| !first.is_object()) => {
                self.table(value, expected)?
            }
            _ => json::list(value, |term| self.term(term))?,
        };
        let own = terms.first().map(|(exponents, _)| exponents.len());
        MultiPoly::from_terms(self.field, self.variables.or(own).unwrap_or(0), terms)
    }

    /// In one variable, the coefficients. In two, row j is the polynomial in x that goes with y^j.
    fn table(&self, value: &Value, variables: usize) -> Result<Vec<(Vec<u32>, Rational)>> {
        let rows = match variables {
            1 => vec![self.elements(value)?],
            2 if !value[0].is_number() && !value[0][0].is_array() => {
                json::list(value, |row| self.poly(row))?
            }
            _ => return json::list(value, |term| self.term(term)),
        };
        let mut terms = Vec::new();
        for (row, j) in rows.iter().zip(0..) {
            let term = |(coefficient, i)| ([i, j][..variables].to_vec(), coefficient);
            terms.extend(row.numbers().into_iter().flatten().zip(0..).map(term));
        }
        Ok(terms)
    }

    fn term(&self, term: &Value) -> Result<(Vec<u32>, Rational)> {
        let parts = match (term.as_object(), term.as_array().map(Vec::as_slice)) {
            (Some(keys), _) if keys.len() == 2 => {
                keys.get("exponents").zip(keys.get("coefficient"))
            }
            // The items of a Python dict.
            (_, Some([exponents, coefficient])) if exponents.is_array() => {
                Some((exponents, coefficient))
            }
            _ => None,
        };
        let Some((exponents, coefficient)) = parts else {
            return Err(Error::input(
                "Write a term as {\"exponents\": [2, 1], \"coefficient\": 3}, or the whole polynomial as text.",
            ));
        };
        let exponents = json::list(exponents, |exponent| Ok(json::count(exponent)? as u32))?;
        if exponents.iter().map(|&it| u64::from(it)).sum::<u64>() >= limits::POINTS as u64 * 16 {
            return Err(Error::over_budget("That term's degree is too large to check."));
        }
        match self.variables {
            Some(variables) if variables != exponents.len() => Err(Error::input(format!(
                "This term has {}, but the polynomial has {}.",
                counted(exponents.len(), "exponent"),
                counted(variables, "variable")
            ))),
            _ => Ok((exponents, self.element(coefficient)?)),
        }
    }
}

fn flag(value: &Value) -> Result<bool> {
    let spelling = value.as_str().map_or_else(|| value.to_string(), str::to_lowercase);
    match spelling.trim() {
        "true" | "yes" | "1" => Ok(true),
        "false" | "no" | "0" => Ok(false),
        _ => json::flag(value),
    }
}

fn plain(value: &Value) -> Datum {
    match value {
        Value::Null => Datum::Null,
        Value::Bool(flag) => Datum::Flag(*flag),
        Value::Array(items) => Datum::List(items.iter().map(plain).collect()),
        Value::Object(entries) => {
            Datum::Object(entries.iter().map(|(key, value)| (key.clone(), plain(value))).collect())
        }
        _ => json::number(value).map_or_else(
            |_| Datum::Text(value.as_str().unwrap_or_default().to_owned()),
            Datum::Number,
        ),
    }
}

/// A JSON list that was typed into a string.
fn embedded(value: &Value) -> Option<Value> {
    let text = value.as_str().filter(|text| text.trim_start().starts_with('['))?;
    super::mine::parse(text).ok()
}

/// The items of a typed list: `3 1 4`, `(3, 1, 4)`, `[a^2, a + 1]`, `1 2; 3 4`, `[1 2] [3 4]`.
pub fn items(text: &str, is_flat: bool) -> Vec<&str> {
    let text = text.trim();
    let is_wrapped = outside_brackets(text).next().is_none()
        && text.starts_with(['[', '(', '{'])
        && text.ends_with([']', ')', '}'])
        && (is_flat || text.starts_with(['[', '{']));
    let inside = if is_wrapped { text[1..text.len() - 1].trim() } else { text };
    let split = |is_mark: &dyn Fn(char) -> bool| {
        let marks = outside_brackets(inside).filter(|(_, letter)| is_mark(*letter));
        let ends = marks.map(|(place, mark)| (place, place + mark.len_utf8()));
        let mut from = 0;
        let cut = |(end, next)| inside[std::mem::replace(&mut from, next)..end].trim();
        ends.chain([(inside.len(), 0)]).map(cut).collect::<Vec<_>>()
    };
    let has = |mark| outside_brackets(inside).any(|(_, letter)| letter == mark);
    let mut pieces = if !is_flat && !inside.starts_with('[') && (has(';') || has('\n')) {
        split(&|letter| letter == ';' || letter == '\n')
    } else if has(',') {
        // An empty item between two commas is a fault, which its reader will name.
        let mut pieces = split(&|letter| letter == ',');
        pieces.pop_if(|last| last.is_empty());
        return pieces;
    } else if is_flat || inside.starts_with('[') {
        split(&char::is_whitespace)
    } else {
        vec![inside]
    };
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// The characters that are neither brackets nor inside any, with their places.
pub fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0usize;
    text.char_indices().filter(move |(_, letter)| {
        let before = depth;
        match letter {
            '[' | '(' | '{' => depth += 1,
            ']' | ')' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        before == 0 && depth == 0
    })
}

/// Books write a locator in z, t or D. SageMath's z8 is an element, and stays.
fn in_x(text: &str) -> String {
    let letters: Vec<_> = text.chars().collect();
    let is_variable = |place: usize| {
        let before = place.checked_sub(1).map(|before| letters[before]);
        "zZtTD".contains(letters[place])
            && !letters.get(place + 1).is_some_and(char::is_ascii_alphanumeric)
            && !before.is_some_and(|before| before.is_ascii_alphabetic() && before != 'a')
    };
    let places = 0..letters.len();
    let has_x = places.clone().any(|it| letters[it] == 'x' && (it == 0 || letters[it - 1] != '0'));
    places.map(|place| if !has_x && is_variable(place) { 'x' } else { letters[place] }).collect()
}
