//! Kim and Kopparty's rounds, with the rows' work kept from one round to the next.
//!
//! A row of sure and erased symbols needs one run of Berlekamp–Massey for all the rounds. Each round
//! lowers the degree, which adds one check. The discrepancy at that check is the row's guess, and the
//! register's length L stands in for its errors: where the guess is wrong, L + errors is at least the
//! row's minimum distance, which is all that the proof uses. No root is ever found.
//!
//! A row with unsure symbols keeps its polynomial for as long as its guesses are confirmed.

use super::{GridFit, ProductReedMuller};
use crate::algebra::product::{part, reciprocal, reversed};
use crate::algebra::{field::Field, multipoly::MultiPoly, poly::Poly, register::Register};
use crate::codes::rs::gmd_fast;
use crate::codes::{Fit, word::Word};
use crate::work;
use dashu_int::UBig;
use std::rc::Rc;

/// Hears each round's guesses, and the codeword that they decode to if there is one.
pub(crate) type Listener<'a, E> = &'a mut dyn FnMut(&Word<E>, Option<&[E]>);

enum RowState<E> {
    Hard(Syndromes<E>),
    /// The last polynomial, with its cost.
    Soft(Option<(Poly<E>, UBig)>),
}

struct Row<E> {
    /// This row's coefficients of the message, by power; 0 until their rounds.
    known: Vec<E>,
    state: RowState<E>,
}

struct Syndromes<E> {
    /// Over the points kept, from the last back, so that those of degree D start at index D.
    newest_first: Vec<E>,
    /// What y^D adds to the syndromes, from its own on.
    of_a_power: Rc<Vec<E>>,
    erasures: usize,
    register: Register<E>,
    discrepancy: E,
}

impl<E: Clone + Eq> Syndromes<E> {
    fn new<F: Field<Element = E>>(
        code: &ProductReedMuller<F>,
        symbols: &[E],
        erased: &[usize],
        of_a_power: &Rc<Vec<E>>,
    ) -> Self {
        let (field, domain) = (code.field(), code.domain());
        let (mut weighted, mut of_a_power) = (symbols.to_vec(), of_a_power.clone());
        field.scale_by_gaps(&mut weighted, domain.weights(), &field.zero());
        if !erased.is_empty() {
            let locator =
                Poly::with_roots(field, erased.iter().map(|&place| &domain.points()[place]));
            erased.iter().for_each(|&place| {
                field.scale_by_gaps(&mut weighted, domain.points(), &domain.points()[place])
            });
            of_a_power = Rc::new(part(
                field,
                &of_a_power,
                &reversed(locator.coefficients()),
                0..code.degree + 1,
            ));
        }
        let newest_first = reversed(&domain.power_sums(&weighted, symbols.len() - erased.len()));
        let mut register = Register::new(field);
        for (index, start) in (code.degree + 1..newest_first.len()).rev().enumerate() {
            register.absorb(field, index, &register.discrepancy(field, &newest_first[start..]));
        }
        Self {
            newest_first,
            of_a_power,
            erasures: erased.len(),
            register,
            discrepancy: field.zero(),
        }
    }

    /// The guess, with 2·errors + erasures.
    fn guess<F: Field<Element = E>>(
        &mut self,
        field: &F,
        known: &[E],
        degree: usize,
    ) -> Option<(E, usize)> {
        let own = self.newest_first.get_mut(degree)?;
        *own = field.sub(own, &field.dot(&known[degree + 1..], &self.of_a_power[1..]));
        self.discrepancy = self.register.discrepancy(field, &self.newest_first[degree..]);
        Some((self.discrepancy.clone(), 2 * self.register.length() + self.erasures))
    }

    fn confirm<F: Field<Element = E>>(&mut self, field: &F, degree: usize, coefficient: &E) {
        if let Some(index) = self.newest_first.len().checked_sub(degree + 1) {
            self.newest_first[degree] = field.sub(&self.newest_first[degree], coefficient);
            self.register.absorb(field, index, &field.sub(&self.discrepancy, coefficient));
        }
    }
}

pub fn decode<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    listener: Listener<F::Element>,
) -> Option<GridFit<F>> {
    let (field, domain, side, d) = (code.field(), code.domain(), code.points().len(), code.degree);
    if code.variables == 1 {
        let fit = gmd_fast::decode(&code.line_code(d), word)?;
        return Some(fit.with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly)));
    }
    work::start_call(word.len())?;
    let of_a_power =
        Rc::new(reciprocal(field, &reversed(domain.vanishing().coefficients()), d + 1));
    let start = |(symbols, doubts): (&[F::Element], &[UBig])| {
        let unsure: Vec<_> = (0..side).filter(|&place| !doubts[place].is_zero()).collect();
        let is_hard = unsure.iter().all(|&place| doubts[place] == *word.scale());
        let state = if is_hard {
            RowState::Hard(Syndromes::new(code, symbols, &unsure, &of_a_power))
        } else {
            RowState::Soft(None)
        };
        work::go_on().map(|()| Row { known: vec![field.zero(); d + 1], state })
    };
    let mut rows: Vec<_> = word
        .symbols()
        .chunks(side)
        .zip(word.doubts().chunks(side))
        .map(start)
        .collect::<Option<_>>()?;

    let mut message = MultiPoly::zero(code.variables);
    for degree in (0..=d).rev() {
        work::start_call(rows.len())?;
        let (row_code, scale) = (code.line_code(degree), word.scale() * (side - degree));
        let guess = |(index, row): (usize, &mut Row<F::Element>)| {
            let found = match &mut row.state {
                RowState::Hard(syndromes) => syndromes
                    .guess(field, &row.known, degree)
                    .map(|(guess, cost)| (guess, word.scale() * cost.min(side - degree))),
                RowState::Soft(kept) => {
                    if kept.is_none() {
                        let mut residual = word.restrict(index * side..(index + 1) * side);
                        field.add_scaled(
                            residual.symbols_mut(),
                            &field.neg(&field.one()),
                            &domain.evaluate(&Poly::new(field, row.known.clone())),
                        );
                        *kept = gmd_fast::decode(&row_code, &residual)
                            .map(|fit| (fit.message, fit.cost));
                    }
                    kept.as_ref()
                        .map(|(poly, cost)| (poly.coefficient(field, degree), cost.clone()))
                }
            };
            found.unwrap_or_else(|| (field.zero(), scale.clone()))
        };
        let (guesses, doubts) = rows.iter_mut().enumerate().map(guess).unzip();
        let guesses = Word::from_doubts(guesses, doubts, scale);
        let found = decode(&code.coefficient_code(d - degree), &guesses, &mut |_, _| {});
        listener(&guesses, found.as_ref().map(|fit| &fit.codeword[..]));
        let coefficient = found?;
        for (row, value) in rows.iter_mut().zip(coefficient.codeword) {
            match &mut row.state {
                RowState::Hard(syndromes) => syndromes.confirm(field, degree, &value),
                RowState::Soft(kept) => {
                    drop(kept.take_if(|(poly, _)| poly.coefficient(field, degree) != value))
                }
            }
            row.known[degree] = value;
        }
        message.set_coefficient_of_last(degree, &coefficient.message);
    }

    let codeword =
        rows.into_iter().flat_map(|row| domain.evaluate(&Poly::new(field, row.known))).collect();
    Some(Fit::measure(message, codeword, word))
        .filter(|fit| fit.is_within_half(code.min_distance(), word))
}
