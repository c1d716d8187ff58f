//! Boolean functions as people write them: bits, hex, a polynomial, a trace, or an S-box and a mask.

use super::{polynomial, print};
use crate::algebra::bits::Bits;
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::error::{Error, Result, quote};
use itertools::Itertools;

/// The truth table. A polynomial or a trace has `variables`; a table has what its length says. An
/// S-box gives the sum of the output bits that `mask` has.
pub fn parse(text: &str, variables: usize, mask: u64) -> Result<Bits> {
    let text =
        text.trim().trim_start_matches(['[', '{']).trim_end_matches([']', '}', ';']).to_lowercase();
    let items: Vec<_> =
        text.split([',', ';', ' ', '\t', '\n', '\r']).filter(|item| !item.is_empty()).collect();
    let is_number =
        |item: &&str| item.trim_start_matches("0x").bytes().all(|byte| byte.is_ascii_hexdigit());
    let table = match (text.strip_prefix("trace").or(text.strip_prefix("tr")), &items[..]) {
        (Some(inside), _) => trace(inside, variables)?,
        (_, []) => {
            return Err(Error::input(
                "There is no function here. Type bits, hex, a polynomial, trace(x^254) or an S-box.",
            ));
        }
        (_, ["0" | "1"]) => normal_form(&text, variables)?.moebius(),
        _ if items.iter().all(|item| item.bytes().all(|byte| matches!(byte, b'0' | b'1'))) => {
            items.concat().parse()?
        }
        (_, [digits]) if is_number(digits) => {
            let nibbles =
                digits.trim_start_matches("0x").chars().filter_map(|digit| digit.to_digit(16));
            nibbles.flat_map(|nibble| [8, 4, 2, 1].map(|bit| nibble & bit != 0)).collect()
        }
        _ if items.iter().all(is_number) => component(&items, mask)?,
        _ => normal_form(&text, variables)?.moebius(),
    };
    table.variables().map(|_| table)
}

/// Of a polynomial in x1, x2, …, where x² is x.
pub fn normal_form(text: &str, variables: usize) -> Result<Bits> {
    let parsed = polynomial::parse(&AnyField::Finite(FiniteField::new(2)?), text, variables)?;
    let mut form = Bits::zeros(1 << variables);
    for (exponents, _) in parsed.terms() {
        form.flip(
            exponents
                .iter()
                .fold(0, |monomial, &exponent| 2 * monomial + usize::from(exponent > 0)),
        );
    }
    Ok(form)
}

/// The exponents of each monomial, the highest degree first, and then x1 first.
pub fn terms(normal_form: &Bits) -> Vec<Vec<u32>> {
    let variables = normal_form.len().max(1).ilog2();
    let ordered = normal_form.ones().sorted_by_key(|&monomial| (monomial.count_ones(), monomial));
    ordered
        .rev()
        .map(|monomial| (0..variables).rev().map(|bit| (monomial >> bit) as u32 & 1).collect())
        .collect()
}

/// `x1 x2 + x3 + 1`.
pub fn print(normal_form: &Bits) -> String {
    let (terms, names) = (
        terms(normal_form),
        (1..=normal_form.len().max(1).ilog2()).map(|index| format!("x{index}")),
    );
    let one = Rational::ONE;
    print::sum(
        &terms.iter().map(|exponents| (&exponents[..], &one)).collect::<Vec<_>>(),
        &names.collect::<Vec<_>>(),
    )
}

/// Over GF(2^m), where an element's integer is its index in the table.
fn trace(inside: &str, variables: usize) -> Result<Bits> {
    let most = crate::limits::EXTENSION_FIELD.ilog2() as usize;
    if !(1..=most).contains(&variables) {
        let message = format!("A trace needs from 1 to {most} variables.");
        return Err(Error::input(message).at("variables"));
    }
    let field = FiniteField::new(1 << variables)?;
    let poly = MultiPoly::parse(&field, inside, 1)?;
    let trace = |x: u32| {
        let value = poly.terms().fold(0, |sum, (power, factor)| {
            sum ^ field.mul(factor, &field.pow(&x, power[0].into()))
        });
        (1..variables).fold(value, |sum, _| field.mul(&sum, &sum) ^ value) == 1
    };
    Ok((0..1 << variables).map(trace).collect())
}

/// One entry with a letter in it makes them all hex.
fn component(items: &[&str], mask: u64) -> Result<Bits> {
    let is_hex =
        items.iter().any(|item| !item.starts_with("0x") && item.contains(char::is_alphabetic));
    let output = |item: &&str| {
        let (digits, radix) = item
            .strip_prefix("0x")
            .map_or((*item, if is_hex { 16 } else { 10 }), |digits| (digits, 16));
        u64::from_str_radix(digits, radix).map_err(|_| {
            Error::input(format!("{} is no output of an S-box. Use up to 64 bits.", quote(item)))
        })
    };
    items.iter().map(|item| Ok((output(item)? & mask).count_ones() % 2 == 1)).collect()
}
