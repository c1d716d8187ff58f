//! Algorithms 3 to 5 of Kim and Kopparty, which decode the rows only once in every e + 1 rounds.
//!
//! In between, a row's candidates are thinned: one stays if its top coefficient is the one just
//! found. Algorithms 3 and 5 keep a list from past half the distance, which holds whatever the rows
//! would decode to in those rounds. Algorithm 4 keeps one candidate, and gives up e of the distance.
//! The paper's 10√n is left out everywhere, since the one-variable decoder here is exact.

use super::{GridFit, ProductReedMuller, kim_kopparty};
use crate::algebra::{field::Field, grid, multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::codes::curve_fit::options::ListOptions;
use crate::codes::rs::{ReedSolomon, gmd_random};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::{Fit, word::Word};
use crate::error::Result;
use crate::random::Random;
use crate::trace::{Algorithm, Call, Label, Probe};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Lists,
    Slack(usize),
}

impl Method {
    /// The paper's e. For lists it is ⌊2cn⌋, with c = (1 − d/n)²/8.
    pub fn skipped(self, side: usize, degree: usize) -> usize {
        match self {
            Self::Lists => ((side - degree) as u64).pow(2).div_euclid(4 * side as u64) as usize,
            Self::Slack(slack) => slack,
        }
    }

    /// What it gives up of a row's minimum distance.
    pub fn slack(self) -> usize {
        if let Self::Slack(slack) = self { slack } else { 0 }
    }
}

/// The most errors with which a row of this degree decodes in any of the next `skipped` rounds.
pub fn list_radius(side: usize, degree: usize, skipped: usize) -> usize {
    (side - degree + skipped.min(degree) - 1) / 2
}

pub struct NearLinear;

impl Algorithm for NearLinear {
    const NAME: &'static str = "near-linear";
    type Input = (Setting, Method);
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// A round opens on the terms found so far, and on each row's candidates.
    Rows {
        round: usize,
        is_fresh: bool,
        known: MultiPoly<Rational>,
        residual: Vec<Rational>,
        lists: Vec<Vec<Kept>>,
    },
    /// Each row goes by its nearest candidate, unless that leaves it wholly unsure.
    Guesses {
        guesses: Vec<Rational>,
        uncertainty: Vec<Rational>,
    },
    Coefficient(Option<Candidate>),
    Finish(Option<Candidate>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kept {
    pub polynomial: Poly<Rational>,
    pub distance: Rational,
}

/// Nearest first, each with its cost.
type List<E> = Vec<(Poly<E>, UBig)>;

/// The slack is below n − d.
pub fn decode<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    method: Method,
    random: &mut Random,
    probe: Probe,
) -> Option<GridFit<F>> {
    let field = code.field();
    if code.variables == 1 {
        let fit = gmd_random::decode(&code.line_code(code.degree), word, random, probe)?;
        return Some(fit.with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly)));
    }
    // Lists are of sure symbols.
    if method == Method::Lists && word.doubts().iter().any(|doubt| !doubt.is_zero()) {
        return kim_kopparty::decode(code, word, probe);
    }
    let mut call = probe.open::<NearLinear>(|| (code.setting(word), method));
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);
    let fit = find_message(code, word, method, random, &mut call).map(|message| {
        let codeword = grid::tabulate(&code.domain, &message);
        Fit::measure(message, codeword, word)
    });
    let fit = fit.filter(|fit| fit.is_within_half(code.min_distance(), word));
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || {
        Step::Finish(fit.as_ref().map(|fit| Candidate::of(field, fit, word)))
    });
    fit
}

fn find_message<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    method: Method,
    random: &mut Random,
    call: &mut Call<NearLinear>,
) -> Option<MultiPoly<F::Element>> {
    let (field, side, d) = (code.field(), code.points().len(), code.degree);
    let (skipped, rows) = (method.skipped(side, d), word.len() / side);
    let (mut message, mut residual) = (MultiPoly::zero(code.variables), word.clone());
    let mut lists: Vec<List<F::Element>> = Vec::new();
    for round in 0..=d {
        if call.is_spent() {
            return None;
        }
        let (degree, is_fresh) = (d - round, round.is_multiple_of(skipped + 1));
        if is_fresh {
            let row_code = code.line_code(degree);
            let decode_row = |row: usize| {
                call.progress(round * rows + row * (skipped + 1).min(degree + 1), (d + 1) * rows);
                call.count_row();
                candidates(
                    &row_code,
                    &residual.restrict(row * side..(row + 1) * side),
                    method,
                    skipped,
                    random,
                )
            };
            lists = (0..rows).map(decode_row).collect::<Result<_>>().ok()?;
        }
        call.long_chapter(Label::numbered("round", round), 2 * word.len());
        call.step(Label::named("rows"), || {
            let kept = |(poly, cost): &(Poly<F::Element>, UBig)| Kept {
                polynomial: poly.to_symbols(field),
                distance: word.distance_of(cost),
            };
            let lists = lists.iter().map(|list| list.iter().map(kept).collect()).collect();
            Step::Rows {
                round,
                is_fresh,
                known: message.to_symbols(field),
                residual: field.symbols(residual.symbols()),
                lists,
            }
        });

        let scale = word.scale() * (side - degree - method.slack());
        let nearest = |list: &List<F::Element>| {
            list.first()
                .filter(|(_, cost)| *cost < scale)
                .map(|(poly, cost)| (poly.coefficient(field, degree), cost.clone()))
        };
        let (guesses, doubts) = lists
            .iter()
            .map(|list| nearest(list).unwrap_or_else(|| (field.zero(), scale.clone())))
            .unzip();
        let guesses = Word::from_doubts(guesses, doubts, scale.clone());
        call.step(Label::named("guesses"), || Step::Guesses {
            guesses: field.symbols(guesses.symbols()),
            uncertainty: guesses
                .doubts()
                .iter()
                .map(|doubt| guesses.uncertainty_of(doubt))
                .collect(),
        });

        // The guesses are this much better than their code needs, so the inner call may spend it.
        let (inner, label) =
            (Method::Slack(round * degree / (side - degree)), Label::named("coefficient"));
        let found = decode(
            &code.coefficient_code(round),
            &guesses,
            inner,
            random,
            call.call(label.clone()),
        );
        call.step(label, || {
            Step::Coefficient(found.as_ref().map(|fit| Candidate::of(field, fit, &guesses)))
        });
        let coefficient = found?;
        for ((row, list), value) in
            residual.symbols_mut().chunks_mut(side).zip(&mut lists).zip(&coefficient.codeword)
        {
            code.domain.add_monomial(row, &field.neg(value), degree);
            list.retain(|(poly, _)| poly.coefficient(field, degree) == *value);
            list.iter_mut().for_each(|(poly, _)| {
                *poly = Poly::new(field, poly.coefficients().iter().take(degree).cloned().collect())
            });
        }
        message.set_coefficient_of_last(degree, &coefficient.message);
    }
    Some(message)
}

fn candidates<F: Field>(
    code: &ReedSolomon<F>,
    row: &Word<F::Element>,
    method: Method,
    skipped: usize,
    random: &mut Random,
) -> Result<List<F::Element>> {
    if method != Method::Lists {
        return Ok(Vec::from_iter(
            gmd_random::decode(code, row, random, Probe::off()).map(|fit| (fit.message, fit.cost)),
        ));
    }
    let list = code.decode_list(
        row,
        &list_radius(code.length(), code.degree(), skipped).into(),
        &unlimited(),
    )?;
    Ok(list.into_iter().map(|found| (found.message, row.cost(&found.codeword))).collect())
}

/// The whole run is held to the budget, so a row needs none of its own.
fn unlimited() -> ListOptions {
    ListOptions { budget: Some(u64::MAX), ..ListOptions::default() }
}

/// The operations that one row's lists take, in all the rounds.
pub(crate) fn list_work<F: Field>(code: &ProductReedMuller<F>) -> Result<f64> {
    /// Operations for each symbol of a row, beside those of its list decoder.
    const SYMBOL_COST: f64 = 2_000.0;
    let side = code.points().len();
    let (skipped, row) =
        (Method::Lists.skipped(side, code.degree), Word::new(vec![code.field().one(); side]));
    let work = |degree: usize| {
        let list = code.line_code(degree).prepare_list(
            &row,
            Some(&list_radius(side, degree, skipped).into()),
            &unlimited(),
        )?;
        Ok(SYMBOL_COST * side as f64 + list.run.design.map_or(0.0, |design| design.work as f64))
    };
    (0..=code.degree).rev().step_by(skipped + 1).map(work).sum()
}
