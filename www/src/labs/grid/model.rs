//! The facts that the grid lab shows. Its options are `along` (a variable) and `cell`, which fix
//! the chosen line, and `compare` and `other`, for the second polynomial.

use crate::model::job::Question;
use crate::model::state::LabState;
use crate::ui::numerals::Numerals;
use decodelab::internal::text::print::variable_names;
use decodelab::internal::{Code, Received, WordProblem};
use decodelab::{Field, MultiPoly, Poly, Rational, Result};
use std::rc::Rc;
use std::sync::Arc;
use teaching::protocol::{Request, Study, Truth};

/// The worker's answer, with the problem that it is about.
pub struct Examined {
    problem: Arc<WordProblem>,
    word: Rc<Received>,
    study: Study,
}

/// Asks for the tables of a problem's polynomial and of a second one.
#[derive(Clone, PartialEq)]
pub struct Examination {
    problem: Arc<WordProblem>,
    other: Option<MultiPoly<Rational>>,
}

impl Examination {
    pub fn of(problem: &Arc<WordProblem>, state: &LabState) -> Self {
        let other = other_message(&problem.code, state).and_then(Result::ok);
        Self { problem: problem.clone(), other }
    }
}

impl Question for Examination {
    type Reply = Study;
    type Answer = Examined;

    fn request(&self, _: Option<&Examined>) -> Request {
        Request::Study { problem: self.problem.clone().into(), other: self.other.clone() }
    }

    fn digest(&self, study: Study, _: Option<&Examined>) -> Examined {
        let word = Rc::new(self.problem.received());
        Examined { problem: self.problem.clone(), word, study }
    }
}

/// The second polynomial as typed, if one is. It may no longer fit after the code has changed.
pub fn other_message(code: &Code, state: &LabState) -> Option<Result<MultiPoly<Rational>>> {
    let typed = state.option("other").filter(|typed| !typed.is_empty())?;
    Some(code.parse_message(typed))
}

pub struct Model<'a> {
    pub problem: &'a WordProblem,
    pub word: &'a Rc<Received>,
    pub names: Vec<String>,
    pub numerals: Numerals,
    pub truth: Option<&'a Truth>,
    pub table_degree: Option<usize>,
    /// The second polynomial, while two are compared.
    pub other: Option<&'a Truth>,
    pub is_comparing: bool,
    /// The chosen line runs along this axis, through this cell.
    pub axis: usize,
    pub cell: usize,
}

impl<'a> Model<'a> {
    pub fn new(examined: &'a Examined, state: &LabState) -> Self {
        let (problem, study) = (&*examined.problem, &examined.study);
        let names = variable_names(problem.code.variables);
        let axis = names
            .iter()
            .position(|name| Some(name.as_str()) == state.option("along"))
            .unwrap_or(names.len() - 1);
        let cell = state
            .option("cell")
            .and_then(|cell| cell.parse().ok())
            .filter(|&cell| cell < problem.word.len())
            .unwrap_or(0);
        let (truth, is_comparing) = (study.truth.as_ref(), state.is_on("compare"));
        let other = study.other.as_ref().filter(|_| is_comparing && truth.is_some());
        Self {
            numerals: Numerals::of(state),
            problem,
            word: &examined.word,
            names,
            truth,
            table_degree: study.table_degree,
            other,
            is_comparing,
            axis,
            cell,
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.problem.code
    }

    pub fn damage(&self) -> Option<Rational> {
        self.truth.map(|truth| self.word.distance(&truth.codeword))
    }

    pub fn line(&self) -> Vec<usize> {
        self.code().shape().line(self.axis, self.cell).collect()
    }

    pub fn on_line(&self, message: &MultiPoly<Rational>) -> Poly<Rational> {
        message.along(&self.code().field, self.axis, &self.code().point(self.cell))
    }

    /// The two codewords, while they are compared.
    pub fn pair(&self) -> Option<(&'a Truth, &'a Truth)> {
        self.truth.zip(self.other)
    }

    /// The first polynomial less the second.
    pub fn difference(&self) -> Option<MultiPoly<Rational>> {
        let (first, second) = self.pair()?;
        let (field, mut difference) = (&self.code().field, first.message.clone());
        difference.add_scaled(field, &field.neg(&Rational::ONE), &second.message);
        Some(difference)
    }

    /// In how many cells of each row the two codewords agree.
    pub fn agreements(&self) -> Vec<usize> {
        let Some((first, second)) = self.pair() else { return Vec::new() };
        let side = self.code().points.len();
        let rows = first.codeword.chunks(side).zip(second.codeword.chunks(side));
        rows.map(|(ours, theirs)| ours.iter().zip(theirs).filter(|(a, b)| a == b).count()).collect()
    }
}
