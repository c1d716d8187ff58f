//! What is known at one step, and how each line fares.

use super::LocalView;
use crate::ui::numerals::Numerals;
use crate::views::Stage;
use decodelab::Rational;
use decodelab::internal::codes::product_rm::local::{Reading, Step};
use decodelab::internal::trace::Position;
use decodelab::internal::{Received, Setting};
use itertools::Itertools;

pub struct Moment<'a> {
    pub view: &'a LocalView,
    pub stage: &'a Stage,
    pub numerals: &'a Numerals,
    pub step: &'a Step,
    /// The lines that have been followed to their votes.
    pub followed: Vec<&'a Reading>,
    pub truth: Option<&'a [Rational]>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LineOutcome {
    /// It has too few points to fix a polynomial.
    Short,
    Undecoded,
    /// Against the truth or, where that is hidden, against the commonest vote.
    Dissents,
    Agrees,
}

pub fn vote(line: &Reading) -> Option<Rational> {
    line.fit.as_ref().map(|fit| fit.coefficients().first().cloned().unwrap_or_default())
}

pub fn is_slanted(line: &Reading) -> bool {
    !line.direction.iter().any(Rational::is_zero)
}

impl<'a> Moment<'a> {
    pub fn new(view: &'a LocalView, at: Position, stage: &'a Stage) -> Option<Self> {
        let followed = view
            .recording
            .steps_so_far(at)
            .filter_map(|step| if let Step::Decode(line) = step { Some(line) } else { None });
        Some(Self {
            view,
            stage,
            numerals: &stage.numerals,
            step: view.recording.step(at)?,
            followed: followed.collect(),
            truth: view.context.shown_truth(stage),
        })
    }

    pub fn setting(&self) -> &'a Setting {
        &self.view.recording.input.0
    }

    pub fn cell(&self) -> usize {
        self.view.recording.input.1
    }

    /// The indices left in S, and every line through the cell.
    pub fn survey(&self) -> Option<(&'a [usize], &'a [Reading])> {
        if let Step::Survey { window, lines } = self.step { Some((window, lines)) } else { None }
    }

    /// The line on show. In a survey, it is the first slanted one that was followed.
    pub fn line(&self) -> Option<&'a Reading> {
        match self.step {
            Step::Start => None,
            Step::Draw(line) | Step::Decode(line) => Some(line),
            Step::Survey { lines, .. } => {
                let watched = self.followed.iter().find(|line| is_slanted(line))?;
                lines.iter().find(|line| line.direction == watched.direction)
            }
        }
    }

    /// The value that the lines are judged by.
    pub fn reference(&self) -> Option<Rational> {
        if let Some(truth) = self.truth {
            return truth.get(self.cell()).cloned();
        }
        let votes = self.survey()?.1.iter().filter_map(vote).sorted().dedup_with_count();
        votes.max_by_key(|(count, _)| *count).map(|(_, vote)| vote)
    }

    pub fn line_outcome(&self, line: &Reading, reference: Option<&Rational>) -> LineOutcome {
        match vote(line) {
            _ if line.cells.len() <= self.setting().degree => LineOutcome::Short,
            None => LineOutcome::Undecoded,
            Some(vote) if reference.is_some_and(|reference| *reference != vote) => {
                LineOutcome::Dissents
            }
            Some(_) => LineOutcome::Agrees,
        }
    }

    pub fn setting_of(&self, line: &Reading) -> Setting {
        let word = &self.setting().word;
        let (symbols, uncertainty) = line
            .cells
            .iter()
            .map(|&cell| (word.symbols[cell].clone(), word.uncertainty(cell)))
            .unzip();
        Setting {
            points: line.times.clone(),
            multipliers: None,
            variables: 1,
            degree: self.setting().degree,
            word: Received::new(symbols, uncertainty),
        }
    }

    pub fn truth_on(&self, line: &Reading) -> Option<Vec<Rational>> {
        self.truth.map(|truth| line.cells.iter().map(|&cell| truth[cell].clone()).collect())
    }

    pub fn errors_on(&self, line: &Reading) -> Option<usize> {
        self.truth.map(|truth| {
            line.cells.iter().filter(|&&cell| self.setting().word.differs(cell, truth)).count()
        })
    }
}
