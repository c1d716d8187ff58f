//! What a student is asked to predict of Kim and Kopparty's decoder.

use super::KimKoppartyView;
use super::moment::{Moment, RowOutcome};
use super::words::{coefficient_name, plain_vote};
use crate::ui::format;
use crate::views::{Stage, quiz::Quiz};
use decodelab::Rational;
use decodelab::internal::codes::product_rm::kim_kopparty::{RowFit, Step};
use decodelab::internal::{Candidate, counted, trace::Position};

pub fn before(view: &KimKoppartyView, at: Position, stage: &Stage) -> Option<Quiz> {
    let moment = Moment::new(view, at, stage)?;
    match moment.step {
        Step::Peel { round, .. } => {
            let (side, degree) = (moment.setting().points.len(), moment.row_degree());
            Quiz::radius(
                format!(
                    "In round {round}, a row is {} of a polynomial of degree ≤ {degree}. How many errors can it fix{}?",
                    counted(side, "value"),
                    if moment.setting().word.is_plain() {
                        ""
                    } else {
                        ", if all its symbols are sure"
                    }
                ),
                side,
                degree,
            )
        }
        Step::Row { row, fit, uncertainty } => {
            let last = view.recording.chapters[at.chapter].len() - 1;
            let round = Moment::new(view, Position { step: last, ..at }, stage)?;
            let is_unsure =
                |row: &usize| round.rows[*row].fit.is_some_and(|fit| !fit.distance.is_zero());
            match fit {
                _ if *row == 0 => failing_row(&round).or_else(|| guess(&moment, 0, fit.as_ref()?)),
                Some(fit) if (1..round.rows.len()).find(is_unsure) == Some(*row) => {
                    Some(row_uncertainty(&moment, *row, fit, uncertainty))
                }
                _ => None,
            }
        }
        Step::Gather => {
            let (limit, round) = (moment.guess_limit(), moment.round_index());
            let prompt = format!(
                "The guesses of {} will be decoded to degree ≤ {round}. Their total cost must be below what limit?",
                counted(moment.rows.len(), "row")
            );
            let quiz = Quiz::number(
                prompt,
                limit.clone(),
                format!(
                    "In how many rows must two polynomials of degree ≤ {round} differ? Take half of that."
                ),
            );
            Some(
                quiz.slip(
                    limit.clone() + limit,
                    "That is their minimum distance. The limit is half of it.",
                )
                .unaided(),
            )
        }
        Step::Coefficient(Some(found)) => coefficient(&moment, found),
        Step::Start | Step::Coefficient(None) | Step::Finish(_) => None,
    }
}

fn row_names(moment: &Moment) -> Vec<String> {
    (0..moment.rows.len()).map(|row| format!("Row {}", moment.row_label(row))).collect()
}

/// Only one who sees the errors can tell.
fn failing_row(round: &Moment) -> Option<Quiz> {
    round.true_guesses()?;
    let curve = format::curve_name(round.row_degree());
    let why = match round.setting().word.is_plain() {
        true => format!(
            "it can fix {}, and has no more",
            counted((round.row_distance() - 1) / 2, "error")
        ),
        false => {
            format!("its distance from it is below {}", Rational::from(round.row_distance()).half())
        }
    };
    let rows =
        |outcome| (0..round.rows.len()).filter(move |&row| round.row_outcome(row) == outcome);
    let ask = |prompt: String, outcome, other, instead: String| {
        let reason = format!("That row finds its true {curve}: {why}.");
        let quiz = Quiz::place(
            prompt,
            row_names(round),
            rows(outcome),
            round.setting().points.len(),
            reason,
        )?;
        Some(rows(other).fold(quiz, |quiz, row| {
            quiz.slip(row, format!("That row is too far from its true {curve}, but {instead}."))
        }))
    };
    ask(
        format!("Which row will be fooled into a wrong {curve}?"),
        RowOutcome::Fooled,
        RowOutcome::Failed,
        format!("no wrong {curve} is near it, so it gives up"),
    )
    .or_else(|| {
        ask(
            "Which row will give up?".to_owned(),
            RowOutcome::Failed,
            RowOutcome::Fooled,
            "it is fooled".to_owned(),
        )
    })
}

fn guess(moment: &Moment, row: usize, fit: &RowFit) -> Option<Quiz> {
    let (y, degree, label) =
        (moment.view.context.last_name(), moment.row_degree(), moment.row_label(row));
    if degree == 0 {
        return Some(Quiz::element(
            format!("Row {label} is decoded as a constant. Which value will it guess?"),
            fit.guess.clone(),
            "A constant is decoded by a vote among the row’s cells.",
        ));
    }
    let prompt = format!(
        "Row {label} decodes to ${}$. What does it guess?",
        moment.numerals.univariate(&fit.polynomial, y, 30)
    );
    let quiz = Quiz::element(
        prompt,
        fit.guess.clone(),
        format!(
            "This round looks for the coefficient of ${}$, which may be 0.",
            format::power(y, degree)
        ),
    );
    (degree <= 3).then(|| {
        quiz.slip(
            fit.polynomial.coefficients().first().cloned().unwrap_or_default(),
            "That is the constant term. The rounds go from the top power down.",
        )
    })
}

fn row_uncertainty(moment: &Moment, row: usize, fit: &RowFit, uncertainty: &Rational) -> Quiz {
    let (side, apart) = (moment.setting().points.len(), moment.row_distance());
    let over = |whole: usize| fit.distance.checked_div(&whole.into()).unwrap_or_default();
    let prompt = format!(
        "Row {} decodes at distance {}, and a row’s minimum distance is {apart}. What is its uncertainty?",
        moment.row_label(row),
        format::amount(&fit.distance)
    );
    Quiz::number(prompt, uncertainty.clone(), "Divide its distance by half the minimum distance, so that 0 is sure and 1 is an erasure.")
        .slip(over(apart), "You divided by the whole minimum distance. A row gives up at half of it, so that is where the uncertainty reaches 1.")
        .slip(over(side), "That is the share of the row that changed. Measure it against half the minimum distance.")
        .slip(over((apart - 1) / 2), "Do not round half the minimum distance down: a row at its last error still knows something.")
}

fn coefficient(moment: &Moment, found: &Candidate) -> Option<Quiz> {
    if moment.round_index() > 0 {
        let name = coefficient_name(moment, moment.round_index());
        let prompt = format!(
            "The guesses decode to ${name} = {}$. Which row does that overrule?",
            moment.numerals.polynomial(&found.message, moment.view.row_names(), 36)
        );
        let reason = "Put that row’s point into the polynomial. A row is overruled if it has a guess, and the value is another.";
        return Quiz::place(
            prompt,
            row_names(moment),
            moment.overruled(),
            moment.setting().points.len(),
            reason,
        );
    }
    let quiz = Quiz::element(
        "Which constant will the guesses decode to?",
        found.codeword.first()?.clone(),
        "Let each row vote with the weight $1 − u$, where $u$ is its uncertainty.",
    );
    let why =
        "That wins a plain vote, but its rows are unsure. A row counts with the weight $1 − u$.";
    Some(plain_vote(moment).into_iter().fold(quiz, |quiz, vote| quiz.slip(vote.clone(), why)))
}
