//! What the decoders of columns share: windows become points, an equation vanishes at them all, and
//! its solutions are measured against the word.
//!
//! A right column gives Q(x, f(x), f(γx), …) a root for each of its windows. With more roots than its
//! degree, that polynomial is zero.

use super::design::{Design, Method};
use super::surface::{self, Surface};
use super::{coefficients::Search, linear, modular};
use crate::algebra::field::{Field, FiniteField, ResidueField};
use crate::algebra::poly::Poly;
use crate::codes::columns::{Hit, Lists, padded};
use crate::limits;
use crate::trace::{Algorithm, Call, Label, Probe};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// How many windows, and how many candidates that are too far, get a step of their own.
const SHOWN: usize = 4;

pub struct Folded;

impl Algorithm for Folded {
    const NAME: &'static str = "folded";
    type Input = Input;
    type Step = Step;
}

/// What ties a window's later symbols to its first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Relation {
    /// They are f(γx), f(γ²x), ….
    Shifts { generator: u32 },
    /// The second is a power of f, modulo this polynomial.
    Power { power: u64, modulus: Vec<u32> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    /// The x of each symbol.
    pub points: Vec<u32>,
    pub folding: usize,
    pub degree: usize,
    pub relation: Relation,
    pub lists: Lists,
    pub design: Design,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub column: usize,
    /// Which of the column's candidates it lies in.
    pub option: usize,
    pub offset: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Fold,
    Window(Window),
    Count,
    /// Each monomial in the y's, with its coefficient as a polynomial in x.
    Equation(Surface),
    /// The beginnings of this length that can still become a root, and how many there are.
    Prefixes {
        length: usize,
        some: Vec<Vec<u32>>,
        count: usize,
    },
    /// For some beginning, the equation allows any coefficient of this power. The word settles the rest.
    Free {
        power: usize,
    },
    /// The equation as one polynomial over the field of residues, and how many roots it has there.
    Residues {
        degree: usize,
        roots: usize,
        short: usize,
    },
    /// A solution, and the directions in which it may move; nothing if there is none.
    Space(Option<(Vec<u32>, Vec<Vec<u32>>)>),
    /// The members of a space of this dimension that agree with a column.
    Cut {
        column: usize,
        from: usize,
        to: Option<usize>,
    },
    Check(Hit),
    Finish {
        list: Vec<Hit>,
        is_complete: bool,
    },
}

impl Input {
    pub fn windows(&self) -> impl Iterator<Item = Window> {
        let offsets = self.folding - self.design.s + 1;
        self.lists.iter().enumerate().flat_map(move |(column, list)| {
            (0..list.len()).flat_map(move |option| {
                (0..offsets).map(move |offset| Window { column, option, offset })
            })
        })
    }

    /// Its x, and its symbols.
    pub fn point(&self, Window { column, option, offset }: Window) -> (u32, &[u32]) {
        (
            self.points[column * self.folding + offset],
            &self.lists[column][option][offset..offset + self.design.s],
        )
    }
}

pub(super) type Encoder<'a> = &'a dyn Fn(&Poly<u32>) -> Vec<u32>;

/// The codewords within the design's radius, and whether the limits let it find them all.
pub(super) fn decode(
    field: &FiniteField,
    input: &Input,
    encode: Encoder,
    work: u64,
    probe: Probe,
) -> (Vec<Hit>, bool) {
    let mut call = probe.open::<Folded>(|| input.clone());
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);
    call.step(Label::named("fold"), || Step::Fold);
    let (candidates, mut is_complete) = candidates(field, input, encode, work, &mut call);

    call.chapter(Label::named("check"));
    let (mut list, mut far, room) = (Vec::new(), 0, limits::LIST_SYMBOLS / input.points.len() + 1);
    for (index, message) in candidates.into_iter().sorted().dedup().enumerate() {
        let hit = Hit::measure(padded(&message, input.degree), encode(&message), &input.lists);
        let is_near = hit.distance <= input.design.radius;
        far += usize::from(!is_near);
        if if is_near { list.len() < 4 * SHOWN } else { far <= SHOWN } {
            call.step(Label::numbered("candidate", index), || Step::Check(hit.clone()));
        }
        list.extend(is_near.then_some(hit));
        if list.len() > 2 * room {
            is_complete &= keep_nearest(&mut list, room);
        }
    }
    is_complete &= keep_nearest(&mut list, room);
    call.step(Label::named("result"), || Step::Finish { list: list.clone(), is_complete });
    (list, is_complete)
}

/// Sorts the list. Returns whether all of it fits.
fn keep_nearest(list: &mut Vec<Hit>, room: usize) -> bool {
    list.sort();
    list.drain(room.min(list.len())..).len() == 0
}

fn candidates(
    field: &FiniteField,
    input: &Input,
    encode: Encoder,
    work: u64,
    call: &mut Call<Folded>,
) -> (Vec<Poly<u32>>, bool) {
    let design = &input.design;
    if input.degree == 0 && design.method == Method::Surface {
        return (
            input.lists.iter().flatten().map(|column| Poly::new(field, vec![column[0]])).collect(),
            true,
        );
    }
    call.chapter(Label::named("windows"));
    for (index, window) in input.windows().take(SHOWN).enumerate() {
        call.step(Label::numbered("window", index), || Step::Window(window));
    }
    call.step(Label::named("count"), || Step::Count);

    let progress = |done, total| call.progress(done, total);
    let equation = match design.method {
        Method::Linear => linear::interpolate(field, input, &progress),
        Method::Surface => surface::interpolate(field, input, &progress),
    };
    call.chapter(Label::named("equation"));
    call.step(Label::named("equation"), || Step::Equation(equation.clone()));

    call.chapter(Label::named("solve"));
    let (modulus, power) = match &input.relation {
        &Relation::Shifts { generator } if design.method == Method::Linear => {
            return (linear::solve(field, generator, &equation, input, encode, call), true);
        }
        &Relation::Shifts { generator } if !design.is_modular => {
            return Search { field, generator, input, encode }.roots(&equation, work, call);
        }
        // Modulo x^(q−1) − γ, f(γx) is f(x)^q.
        Relation::Shifts { generator } => {
            let size = field.size().unwrap_or(0);
            ([&[field.neg(generator)][..], &vec![0; size as usize - 2], &[1]].concat(), size)
        }
        Relation::Power { power, modulus } => (modulus.clone(), *power),
    };
    let residues = ResidueField::modulo(field, Poly::new(field, modulus));
    (modular::roots(field, &residues, power, equation, input.degree, call), true)
}
