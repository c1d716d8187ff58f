//! Boolean functions as people write them: bits, hex, a polynomial, a trace, or an S-box and a mask.

use super::{number, polynomial, print, table};
use crate::algebra::bits::Bits;
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::codes::binary_rm::profile::component;
use crate::error::{Error, Result, quote};
use crate::limits;
use itertools::Itertools;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Function {
    Table(Bits),
    /// The output for each input.
    SBox(Vec<u64>),
}

/// The truth table. A polynomial or a trace has `variables`; a table has what its length says. An
/// S-box gives the sum of the output bits that `mask` has.
pub fn parse(text: &str, variables: usize, mask: u64) -> Result<Bits> {
    Ok(match read(text, Some(variables))? {
        Function::Table(table) => table,
        Function::SBox(outputs) => component(&outputs, mask),
    })
}

/// Without a number of `variables`, a polynomial has as few as it needs.
pub fn read(text: &str, variables: Option<usize>) -> Result<Function> {
    limits::check_bytes(text.len(), limits::TEXT_BYTES)?;
    let refusal = match read_bare(text, variables) {
        Ok(function) => return Ok(function),
        Err(refusal) => refusal,
    };
    let is_list = text.contains(['[', '{']) && text.contains(',');
    let outputs =
        table::read_outputs(text).map_err(|own| if is_list { own } else { refusal.clone() })?;
    let plain = |item: &String| match &**item {
        "true" => "1".to_owned(),
        "false" => "0".to_owned(),
        // A spreadsheet or a data frame may write 5 as 5.0.
        item if item.contains('.') => {
            number::parse(item).map_or(item.to_owned(), |whole| whole.to_string())
        }
        item => item.trim_end_matches(['u', 'l']).to_owned(),
    };
    let items = outputs.iter().map(plain).collect_vec();
    let odd = items.iter().positions(|item| item.is_empty() || !is_number(item)).collect_vec();
    match odd[..] {
        [] if !items.is_empty() => of_numbers(&items.iter().map(String::as_str).collect_vec()),
        [first, ..] if is_list || 4 * odd.len() <= items.len() => {
            Err(no_output(&outputs[first]).within(format!("Entry {}", first + 1)))
        }
        _ => text
            .split_once('=')
            .map_or(Err(refusal), |(_name, formula)| read_bare(formula, variables)),
    }
}

fn read_bare(text: &str, variables: Option<usize>) -> Result<Function> {
    let text =
        text.trim().trim_start_matches(['[', '{']).trim_end_matches([']', '}', ';']).to_lowercase();
    let items: Vec<_> =
        text.split([',', ';', ' ', '\t', '\n', '\r']).filter(|item| !item.is_empty()).collect();
    let table = match (text.strip_prefix("trace").or(text.strip_prefix("tr")), &items[..]) {
        (Some(inside), _) => trace(inside, variables.unwrap_or(0))?,
        (_, []) => {
            return Err(Error::input(
                "There is no function here. Type bits, hex, a polynomial, trace(x^254) or an S-box.",
            ));
        }
        _ if !matches!(items[..], ["0" | "1"]) && items.iter().all(|item| is_number(item)) => {
            return of_numbers(&items);
        }
        _ => normal_form(&text, variables.unwrap_or_else(|| variables_in(&text)))?.moebius(),
    };
    Ok(Function::Table(table))
}

fn is_number(item: &str) -> bool {
    item.trim_start_matches("0x").bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn of_numbers(items: &[&str]) -> Result<Function> {
    let table: Bits = match items {
        _ if items.iter().all(|item| item.bytes().all(|byte| matches!(byte, b'0' | b'1'))) => {
            items.concat().parse()?
        }
        [digits] => {
            if let Some(outputs) = permutation(digits) {
                return Ok(Function::SBox(outputs));
            }
            let nibbles =
                digits.trim_start_matches("0x").chars().filter_map(|digit| digit.to_digit(16));
            nibbles.flat_map(|nibble| [8, 4, 2, 1].map(|bit| nibble & bit != 0)).collect()
        }
        _ => {
            let outputs = outputs(items)?;
            return component(&outputs, 0).variables().map(|_| Function::SBox(outputs));
        }
    };
    table.variables().map(|_| Function::Table(table))
}

/// Papers print an S-box as `c56b90ad3ef84712`. A truth table in hex is hardly ever a permutation, and can have `0x`.
fn permutation(digits: &str) -> Option<Vec<u64>> {
    let width = match digits.len() {
        8 | 16 => 1,
        64 | 128 | 256 | 512 => 2,
        _ => return None,
    };
    let output = |start| u64::from_str_radix(digits.get(start..start + width)?, 16).ok();
    let outputs: Vec<_> = (0..digits.len()).step_by(width).map(output).collect::<Option<_>>()?;
    outputs.iter().copied().sorted().eq(0..outputs.len() as u64).then_some(outputs)
}

/// The highest index after an x, or the place of the last of x, y, z and w.
fn variables_in(text: &str) -> usize {
    let index = |rest: &str| {
        rest.trim_start_matches('_')
            .split(|letter: char| !letter.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    };
    let lettered =
        ['x', 'y', 'z', 'w'].iter().rposition(|letter| text.contains(*letter)).unwrap_or(0) + 1;
    text.split('x').skip(1).filter_map(index).fold(lettered, usize::max)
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
    let terms = terms(normal_form);
    let names = print::numbered_names(normal_form.len().max(1).ilog2() as usize);
    let one = Rational::ONE;
    print::sum(&terms.iter().map(|exponents| (&exponents[..], &one)).collect::<Vec<_>>(), &names)
}

/// Over GF(2^m), where an element's integer is its index in the table.
fn trace(inside: &str, variables: usize) -> Result<Bits> {
    let most = limits::EXTENSION_FIELD.ilog2() as usize;
    if !(1..=most).contains(&variables) {
        let message = format!("A trace needs its number of variables, from 1 to {most}.");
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
fn outputs(items: &[&str]) -> Result<Vec<u64>> {
    let is_binary = items.iter().all(|item| item.len() > 2 && item.starts_with("0b"));
    let is_hex =
        items.iter().any(|item| !item.starts_with("0x") && item.contains(char::is_alphabetic));
    let output = |item: &&str| {
        let (digits, radix) = match item.strip_prefix("0x") {
            Some(digits) => (digits, 16),
            None if is_binary => (&item[2..], 2),
            None => (*item, if is_hex { 16 } else { 10 }),
        };
        u64::from_str_radix(digits, radix).map_err(|_| no_output(item))
    };
    items.iter().map(output).collect()
}

fn no_output(item: &str) -> Error {
    Error::input(format!(
        "{} is no output of an S-box. Use a whole number of up to 64 bits.",
        quote(item)
    ))
}
