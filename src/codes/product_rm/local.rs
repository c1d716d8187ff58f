//! Local correction: one cell's value, from a random line through it.
//!
//! On a line the message is a polynomial in one variable, of no higher degree. Where S is the whole
//! field, each other point of a random line is uniform over the other cells, so the line has about
//! the word's share of errors, wherever they are. On a smaller S most lines leave the grid.

use super::ProductReedMuller;
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::codes::rs::{ReedSolomon, decode_row};
use crate::codes::snapshot::Setting;
use crate::codes::word::Word;
use crate::error::{Error, Result};
use crate::random::Random;
use crate::trace::{Algorithm, Label, Probe};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The lines that a study follows one by one, and the most sizes that it shrinks S through.
const FOLLOWED: usize = 3;
const SHRINKINGS: usize = 6;

impl<F: Field> ProductReedMuller<F> {
    /// The value that a random line through `cell` gives it, reading only that line's other cells.
    /// `None` where the line does not decode. S must be a whole finite field.
    ///
    /// It is right whenever the line has fewer than (|S| − 1 − d)/2 errors, and cannot check that.
    /// Repeat it with other seeds, and take the majority.
    pub fn correct_locally(
        &self,
        word: &Word<F::Element>,
        cell: usize,
        seed: u64,
    ) -> Result<Option<F::Element>> {
        crate::codes::check_length(word.len(), self.length())?;
        if self.field().size() != Some(self.points().len() as u64) {
            return Err(Error::input(format!(
                "Local correction needs S to be all of {}, or most lines leave the grid. Use Kim and Kopparty's decoder.",
                self.field()
            ))
            .at("code.points"));
        }
        if cell >= self.length() {
            return Err(Error::input(format!(
                "There is no cell {cell}: they run from 0 to {}.",
                self.length() - 1
            )));
        }
        let pencil = Pencil::new(self, word, cell, 0..self.points().len());
        let line = pencil.line(&pencil.random_direction(&mut Random::new(seed)));
        word.restrict(line.cells.iter().copied()).check(self.field(), line.cells.len())?;
        Ok(pencil.decode(&line, Probe::off()).map(|fit| fit.coefficient(self.field(), 0)))
    }
}

/// The lines through one cell, within the part of the grid whose indices lie in a window.
struct Pencil<'a, F: Field> {
    code: &'a ProductReedMuller<F>,
    word: &'a Word<F::Element>,
    center: Vec<F::Element>,
    indices: BTreeMap<&'a F::Element, usize>,
}

/// The points center + t·direction that are in the window, for t other than 0.
struct Line<E> {
    times: Vec<E>,
    cells: Vec<usize>,
}

impl<'a, F: Field> Pencil<'a, F> {
    fn new(
        code: &'a ProductReedMuller<F>,
        word: &'a Word<F::Element>,
        cell: usize,
        window: impl Iterator<Item = usize>,
    ) -> Self {
        let indices = window.map(|index| (&code.points()[index], index)).collect();
        Self { code, word, center: point(code, cell), indices }
    }

    fn random_direction(&self, random: &mut Random) -> Vec<F::Element> {
        let field = self.code.field();
        loop {
            let direction: Vec<_> = self.center.iter().map(|_| field.random(random)).collect();
            if let Some(direction) = normalised(field, direction) {
                return direction;
            }
        }
    }

    /// The direction's first entry that is not 0 is 1, so that coordinate runs through S.
    fn line(&self, direction: &[F::Element]) -> Line<F::Element> {
        let (field, side) = (self.code.field(), self.code.points().len());
        let axis = direction.iter().position(|entry| !field.is_zero(entry)).unwrap_or(0);
        let place = |value: &&F::Element| {
            let time =
                Some(field.sub(value, &self.center[axis])).filter(|time| !field.is_zero(time))?;
            let mut point = self
                .center
                .iter()
                .zip(direction)
                .map(|(start, step)| field.add(start, &field.mul(&time, step)));
            let cell = point.try_fold(0, |cell, coordinate| {
                Some(cell * side + self.indices.get(&coordinate)?)
            })?;
            Some((time, cell))
        };
        let (times, cells) = self.indices.keys().filter_map(place).sorted().unzip();
        Line { times, cells }
    }

    fn decode(&self, line: &Line<F::Element>, probe: Probe) -> Option<Poly<F::Element>> {
        let code =
            ReedSolomon::new(self.code.field().clone(), line.times.clone(), self.code.degree)
                .ok()?;
        code.decode_by(decode_row, &self.word.restrict(line.cells.iter().copied()), probe)
            .map(|fit| fit.message)
    }

    fn reading(
        &self,
        direction: &[F::Element],
        line: &Line<F::Element>,
        fit: Option<&Poly<F::Element>>,
    ) -> Reading {
        let field = self.code.field();
        Reading {
            direction: field.symbols(direction),
            times: field.symbols(&line.times),
            cells: line.cells.clone(),
            fit: fit.map(|fit| fit.to_symbols(field)),
        }
    }
}

fn point<F: Field>(code: &ProductReedMuller<F>, cell: usize) -> Vec<F::Element> {
    code.shape().coordinates(cell).into_iter().map(|index| code.points()[index].clone()).collect()
}

fn normalised<F: Field>(field: &F, direction: Vec<F::Element>) -> Option<Vec<F::Element>> {
    let scale = direction.iter().find_map(|entry| field.inv(entry))?;
    Some(direction.iter().map(|entry| field.mul(entry, &scale)).collect())
}

/// A study of the lines through one cell of a plane.
pub struct Local;

impl Algorithm for Local {
    const NAME: &'static str = "local";
    type Input = (Setting, usize);
    type Step = Step;
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Aim {
    pub cell: usize,
    /// Another cell, through which the first line goes. The rest are random.
    pub through: Option<usize>,
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub direction: Vec<Rational>,
    pub times: Vec<Rational>,
    pub cells: Vec<usize>,
    /// In t, so that its constant is the line's vote.
    pub fit: Option<Poly<Rational>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Draw(Reading),
    Decode(Reading),
    /// Every line through the cell, where S is cut down to the points with these indices.
    Survey {
        window: Vec<usize>,
        lines: Vec<Reading>,
    },
}

/// The code has two variables and a small finite field, and the aim's cells are in it.
pub fn study<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    aim: &Aim,
    probe: Probe,
) {
    let (field, side) = (code.field(), code.points().len());
    let mut call = probe.open::<Local>(|| (code.setting(word), aim.cell));
    call.chapter(Label::named("start"));
    call.step(Label::named("cell"), || Step::Start);

    let (pencil, mut random) = (Pencil::new(code, word, aim.cell, 0..side), Random::new(aim.seed));
    let towards = |other| {
        normalised(
            field,
            point(code, other)
                .iter()
                .zip(&pencil.center)
                .map(|(to, from)| field.sub(to, from))
                .collect(),
        )
    };
    let mut followed = Vec::from_iter(aim.through.and_then(towards));
    while followed.len() < FOLLOWED {
        let direction = pencil.random_direction(&mut random);
        if !followed.contains(&direction) {
            followed.push(direction);
        }
    }
    for (index, direction) in followed.iter().enumerate() {
        let (line, label) = (pencil.line(direction), Label::named("decode"));
        call.chapter(Label::numbered("line", index + 1));
        call.step(Label::named("draw"), || Step::Draw(pencil.reading(direction, &line, None)));
        let inner =
            if line.cells.len() > code.degree { call.call(label.clone()) } else { Probe::off() };
        let fit = pencil.decode(&line, inner);
        call.step(label, || Step::Decode(pencil.reading(direction, &line, fit.as_ref())));
    }

    let slopes = (0..field.size().unwrap_or(0))
        .filter_map(|slope| field.element(&(slope as usize).into()).ok());
    let directions: Vec<_> = [vec![field.zero(), field.one()]]
        .into_iter()
        .chain(slopes.map(|slope| vec![field.one(), slope]))
        .collect();
    let indices = code.shape().coordinates(aim.cell);
    let gap = |&index: &usize| indices.iter().map(|own| own.abs_diff(index)).min();
    let nearest_first = (0..side).sorted_by_key(gap).collect_vec();
    let least = (code.degree + 2).min(side);
    let sizes = (0..=SHRINKINGS).map(|step| least + (side - least) * step / SHRINKINGS);
    for (order, size) in sizes.rev().dedup().enumerate() {
        if order < 2 {
            call.chapter(Label::named(["count", "shrink"][order]));
        }
        let window = &nearest_first[..size];
        let pencil = Pencil::new(code, word, aim.cell, window.iter().copied());
        let read = |direction: &Vec<F::Element>| {
            let line = pencil.line(direction);
            pencil.reading(direction, &line, pencil.decode(&line, Probe::off()).as_ref())
        };
        call.step(Label::numbered("size", size), || Step::Survey {
            window: window.to_vec(),
            lines: directions.iter().map(read).collect(),
        });
    }
}
