//! The arithmetic on show: a finite field, or the integers modulo any number.

use crate::model::state::LabState;
use crate::picture::Cells;
use crate::ui::{
    format,
    numerals::{INTEGERS, Numerals},
    why::Why,
};
use decodelab::internal::{AnyField, Received};
use decodelab::{Field, Rational};
use std::rc::Rc;
use yew::Callback;

pub const LARGEST: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Multiply,
}

impl Operation {
    pub const NAMED: [(Self, &str); 2] = [(Self::Multiply, "times"), (Self::Add, "plus")];
}

#[derive(Clone, PartialEq)]
pub struct Ring {
    pub size: usize,
    /// `None` computes modulo the size.
    pub field: Option<AnyField>,
    pub numerals: Numerals,
}

impl Ring {
    /// `None` where the field is too large to draw.
    pub fn of(state: &LabState) -> Option<Self> {
        if let Some(size) = state.number("modulo").filter(|size| (2..=LARGEST).contains(size)) {
            return Some(Self { size, field: None, numerals: INTEGERS.clone() });
        }
        let field = state.field();
        Some(Self {
            size: field.size().filter(|&size| size <= LARGEST as u64)? as usize,
            field: Some(field),
            numerals: Numerals::of(state),
        })
    }

    pub fn name(&self) -> String {
        self.field.as_ref().map_or(format!("the integers mod {}", self.size), AnyField::to_string)
    }

    pub fn apply(&self, operation: Operation, a: usize, b: usize) -> usize {
        match (&self.field, operation) {
            (None, Operation::Add) => (a + b) % self.size,
            (None, Operation::Multiply) => a * b % self.size,
            (Some(field), Operation::Add) => {
                format::whole(&field.add(&a.into(), &b.into())).unwrap_or(0)
            }
            (Some(field), Operation::Multiply) => {
                format::whole(&field.mul(&a.into(), &b.into())).unwrap_or(0)
            }
        }
    }

    /// For a picture whose cells are only picked.
    pub fn cells(&self, title: &str, on_pick: Callback<usize>) -> Cells {
        let word = Rc::new(Received::new(Vec::new(), Vec::new()));
        Cells {
            on_pick: Some(on_pick),
            has_player: false,
            ..Cells::new(title, word, &AnyField::Rationals, None)
        }
    }

    pub fn label(&self, element: usize) -> String {
        self.numerals.symbol(&element.into())
    }

    pub fn inverse(&self, element: usize) -> Option<usize> {
        (1..self.size).find(|&other| self.apply(Operation::Multiply, element, other) == 1)
    }

    /// 1, g, g², … up to the last before one repeats.
    pub fn powers(&self, base: usize) -> Vec<usize> {
        let mut powers = vec![1];
        loop {
            let next = self.apply(Operation::Multiply, powers[powers.len() - 1], base);
            if powers.contains(&next) {
                return powers;
            }
            powers.push(next);
        }
    }

    pub fn is_generator(&self, element: usize) -> bool {
        self.field.is_some() && element != 0 && self.powers(element).len() + 1 == self.size
    }

    /// Markup that works out a sum or a product.
    pub fn working(&self, operation: Operation, a: usize, b: usize) -> String {
        let (left, right) = (Rational::from(a), Rational::from(b));
        match (&self.field, operation) {
            (Some(field), Operation::Add) => {
                Why::of(&[(&left, 1)]).plus(&[(&right, 1)]).explain(field, &self.numerals)
            }
            (Some(field), Operation::Multiply) => {
                Why::of(&[(&left, 1), (&right, 1)]).explain(field, &self.numerals)
            }
            (None, _) => {
                let (sign, whole) =
                    if operation == Operation::Add { (" + ", a + b) } else { ("·", a * b) };
                let reduced = if whole < self.size {
                    String::new()
                } else {
                    format!(" = {}", whole % self.size)
                };
                format!("${a}{sign}{b} = {whole}{reduced}$ mod {}.", self.size)
            }
        }
    }
}
