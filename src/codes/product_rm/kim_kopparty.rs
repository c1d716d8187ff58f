//! Algorithms 1 and 2 of Kim and Kopparty, "Decoding Reed–Muller Codes over Product Sets".
//!
//! Write the message as Σ Pᵢ(x)·y^(d−i), where Pᵢ has degree at most i. Round i finds Pᵢ: each row
//! guesses its value, with an uncertainty that grows with the changes that the row needed, and the
//! guesses are a word of the code with one variable fewer. Algorithm 1 is the case of two variables
//! and sure symbols, where the rows go straight to Gao's decoder.

use super::{GridFit, ProductReedMuller};
use crate::algebra::{field::Field, grid, multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::codes::rs::{LineFit, decode_row, gmd};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::{Fit, word::Word};
use crate::trace::{Algorithm, Call, Label, Probe};
use serde::{Deserialize, Serialize};

pub struct KimKopparty;

impl Algorithm for KimKopparty {
    const NAME: &'static str = "kim-kopparty";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// A round opens on the terms found so far, and on the word less those terms.
    Peel {
        round: usize,
        known: MultiPoly<Rational>,
        residual: Vec<Rational>,
    },
    /// A row is decoded. With no fit, it has no guess and uncertainty 1.
    Row {
        row: usize,
        fit: Option<RowFit>,
        uncertainty: Rational,
    },
    /// The rows' guesses form a word.
    Gather,
    /// That word is decoded to this round's coefficient.
    Coefficient(Option<Candidate>),
    Finish(Verdict),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowFit {
    pub polynomial: Poly<Rational>,
    pub guess: Rational,
    pub distance: Rational,
    /// The columns where the polynomial overrules a symbol.
    pub changed: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Accepted(Candidate),
    /// Every round gave a coefficient, but the codeword that they make is not near.
    TooFar(Candidate),
    /// The guesses of this round were near no polynomial.
    Stopped {
        round: usize,
        known: MultiPoly<Rational>,
    },
}

pub fn decode<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    probe: Probe,
) -> Option<GridFit<F>> {
    let (field, d) = (code.field(), code.degree);
    if code.variables == 1 {
        let fit = gmd::decode(&code.line_code(d), word, decode_row, probe)?;
        return Some(fit.with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly)));
    }
    let mut call = probe.open::<KimKopparty>(|| code.setting(word));
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);

    // The numbers are the lines of Algorithm 2.
    let mut message = MultiPoly::zero(code.variables);
    let mut residual = word.clone();
    for round in 0..=d {
        if call.is_spent() {
            return None;
        }
        // 3
        call.long_chapter(Label::numbered("round", round), word.len());
        call.step(Label::named("peel"), || Step::Peel {
            round,
            known: message.to_symbols(field),
            residual: field.symbols(residual.symbols()),
        });
        // 5–16
        let guesses = guess_by_rows(code, &residual, round, &mut call);
        call.step(Label::named("guesses"), || Step::Gather);
        // 17
        let label = Label::named("coefficient");
        let found = decode(&code.coefficient_code(round), &guesses, call.call(label.clone()));
        call.step(label, || {
            Step::Coefficient(found.as_ref().map(|fit| Candidate::of(field, fit, &guesses)))
        });
        let Some(coefficient) = found else {
            finish(&mut call, || Verdict::Stopped { round, known: message.to_symbols(field) });
            return None;
        };
        // 4
        for (row, value) in
            residual.symbols_mut().chunks_mut(code.points().len()).zip(&coefficient.codeword)
        {
            code.domain.add_monomial(row, &field.neg(value), d - round);
        }
        message.set_coefficient_of_last(d - round, &coefficient.message);
    }

    // The paper assumes that a near codeword exists, so the result is encoded afresh and measured.
    let codeword = grid::tabulate(&code.domain, &message);
    let fit = Fit::measure(message, codeword, word);
    let is_near = fit.is_within_half(code.min_distance(), word);
    let verdict = if is_near { Verdict::Accepted } else { Verdict::TooFar };
    finish(&mut call, || verdict(Candidate::of(field, &fit, word)));
    is_near.then_some(fit)
}

/// Each row's top coefficient, with uncertainty: the row's distance over half its minimum distance.
fn guess_by_rows<F: Field>(
    code: &ProductReedMuller<F>,
    residual: &Word<F::Element>,
    round: usize,
    call: &mut Call<KimKopparty>,
) -> Word<F::Element> {
    let (field, side, degree) = (code.field(), code.points().len(), code.degree - round);
    let row_code = code.line_code(degree);
    let scale = residual.scale() * row_code.min_distance();
    let rows = residual.len() / side;
    let guess = |row: usize| {
        call.progress(round * rows + row, (code.degree + 1) * rows);
        let word = residual.restrict(row * side..(row + 1) * side);
        call.count_row();
        let label = Label::numbered("row", row);
        let fit = row_code.decode_by(decode_row, &word, call.call(label.clone()));
        let (guess, doubt) = match &fit {
            Some(fit) => (fit.message.coefficient(field, degree), fit.cost.clone()),
            None => (field.zero(), scale.clone()),
        };
        call.step(label, || Step::Row {
            row,
            fit: fit.as_ref().map(|fit| RowFit::of(field, fit, &guess, &word)),
            uncertainty: Rational::from_parts(doubt.clone(), scale.clone()),
        });
        (guess, doubt)
    };
    let (guesses, doubts) = (0..rows).map(guess).unzip();
    Word::from_doubts(guesses, doubts, scale)
}

fn finish(call: &mut Call<KimKopparty>, verdict: impl FnOnce() -> Verdict) {
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(verdict()));
}

impl RowFit {
    fn of<F: Field>(
        field: &F,
        fit: &LineFit<F>,
        guess: &F::Element,
        row: &Word<F::Element>,
    ) -> Self {
        let is_changed = |&column: &usize| {
            row.symbol(column).is_some_and(|symbol| *symbol != fit.codeword[column])
        };
        Self {
            polynomial: fit.message.to_symbols(field),
            guess: field.symbol(guess),
            distance: row.distance_of(&fit.cost),
            changed: (0..row.len()).filter(is_changed).collect(),
        }
    }
}
