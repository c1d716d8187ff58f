//! Syndrome decoding: any shortest register is right, in any scale, and what follows must fit it.

mod forney;
mod hidden;
mod register;
mod sums;

use crate::algebra::field::AnyField;
use crate::algebra::{poly::Poly, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::common;
use crate::check::datum::{Datum, Shape, ratio};
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};

pub const RULES: Rules = Rules {
    algorithm: "berlekamp-massey",
    kinds: &[
        Kind::new("wanted", &[], &["exponents"]),
        Kind::new("coset", &["representative"], &["coset"]),
        Kind::new("minimal", &["representative"], &["coset", "minimal_polynomial"]),
        Kind::new("generator", &[], &["generator_polynomial", "extra_factor"]),
        Kind::new("start", &[], &[]),
        Kind::new("syndromes", &[], &["first_root", "check_weights", "syndromes"]),
        Kind::new("squares", &[], &["squares"]),
        Kind::new("erasures", &[], &["erasure_locator", "modified_syndromes"]),
        Kind::new("shift", &["index"], &["discrepancy", "length", "locator"]),
        Kind::new("roots", &[], &["locator", "values", "error_places"]),
        Kind::new("evaluator", &[], &["errata_locator", "evaluator"]),
        Kind::new("error", &["place"], &["evaluator_value", "derivative_value", "error"]),
        common::RESULT,
    ],
    shapes: &[
        ("exponents", Shape::Set),
        ("representative", Shape::Count),
        ("coset", Shape::Set),
        ("minimal_polynomial", Shape::Poly),
        ("generator_polynomial", Shape::Poly),
        ("extra_factor", Shape::Poly),
        ("dimension", Shape::Count),
        ("generator", Shape::Element),
        ("first_root", Shape::Count),
        ("check_weights", Shape::Elements),
        ("syndromes", Shape::Elements),
        ("squares", Shape::Set),
        ("erasure_locator", Shape::Poly),
        ("modified_syndromes", Shape::Elements),
        ("index", Shape::Count),
        ("discrepancy", Shape::Element),
        ("length", Shape::Count),
        ("locator", Shape::Poly),
        ("values", Shape::Elements),
        ("errata_locator", Shape::Poly),
        ("evaluator", Shape::Poly),
        ("place", Shape::Place),
        ("evaluator_value", Shape::Element),
        ("derivative_value", Shape::Element),
        ("error", Shape::Element),
    ],
    running: &["length", "locator"],
    judge: |call| Ok(Box::new(Syndromes::of(call))),
};

/// What the word decides, in our scale.
struct Syndromes {
    field: AnyField,
    points: Vec<Rational>,
    erased: Vec<usize>,
    /// α and b of a cyclic code.
    roots: Option<(Rational, usize)>,
    /// `None` where too many symbols are erased.
    syndromes: Option<Vec<Rational>>,
    erasure_locator: Poly<Rational>,
    /// What the register reads.
    sequence: Vec<Rational>,
    /// Its length before each of those, and at the end.
    lengths: Vec<usize>,
}

/// The value of the only step of a kind.
fn ours(call: &Call, kind: &str, name: &str) -> Datum {
    call.of_kind(kind).find(|line| line.is_ours()).map_or(Datum::Null, |line| line.ours(name))
}

fn mine(call: &Call, kind: &str, name: &str) -> Option<Datum> {
    call.of_kind(kind).find_map(|line| line.mine(name)).filter(|given| !given.is_null())
}

impl Syndromes {
    fn of(call: &Call) -> Self {
        let (start, field) = (call.start(), call.field.clone());
        let word = start.ours("word").cells().unwrap_or_default();
        let syndromes = ours(call, "syndromes", "syndromes").numbers();
        let modified = ours(call, "erasures", "modified_syndromes").numbers();
        let erasure_locator = ours(call, "erasures", "erasure_locator").poly(&field);
        let length = |line: &Line| line.ours("length").count();
        Self {
            points: start.ours("points").numbers().unwrap_or_default(),
            erased: (0..word.len()).filter(|&place| word[place].is_none()).collect(),
            roots: start.ours("generator").number().cloned().zip(start.ours("first_root").count()),
            sequence: modified.or_else(|| syndromes.clone()).unwrap_or_default(),
            syndromes,
            erasure_locator: erasure_locator
                .unwrap_or_else(|| Poly::new(&field, vec![Rational::ONE])),
            lengths: [0].into_iter().chain(call.of_kind("shift").filter_map(length)).collect(),
            field,
        }
    }

    /// The student's value over ours, if they gave it and it is not all 0.
    fn scale_of(&self, given: Option<Datum>, ours: impl Into<Datum>) -> Option<Rational> {
        let ours = ours.into();
        let is_zero = ours.numbers()?.iter().all(Rational::is_zero);
        ratio(&self.field, &given?, &ours).filter(|_| !is_zero)
    }

    /// The check weights of a code that is not cyclic are fixed only up to a scalar, and so are its syndromes.
    fn syndrome_scale(&self, call: &Call) -> Rational {
        let of = |name| self.scale_of(mine(call, "syndromes", name), ours(call, "syndromes", name));
        of("check_weights").or_else(|| of("syndromes")).unwrap_or(Rational::ONE)
    }
}

impl Judge for Syndromes {
    fn judge(&self, claim: &Claim) -> Verdict {
        match (claim.kind(), claim.name) {
            (_, "first_root") => self.first_root(claim),
            ("coset" | "minimal", _) => construction(claim),
            ("wanted" | "generator" | "start" | "squares", _) => claim.same(),
            ("result", _) => common::unique_result(claim).slip(|| self.slip_in_errors(claim)),
            _ if self.syndromes.is_none() => {
                claim.same().because(|| common::TOO_MANY_ERASURES.to_owned())
            }
            ("syndromes", _) => self.judge_syndromes(claim),
            ("erasures", _) => self.judge_erasures(claim),
            ("shift", _) => self.judge_shift(claim),
            ("roots", _) => self.judge_roots(claim),
            ("evaluator", _) => self.judge_evaluator(claim),
            _ => self.judge_error(claim),
        }
    }
}

/// Any of a coset's exponents may stand for it.
fn construction(claim: &Claim) -> Verdict {
    let representative = claim.line.which("representative");
    let holds =
        |line: &&Line| line.ours("coset").list().is_some_and(|it| it.contains(&representative));
    match claim.call.of_kind(claim.kind()).find(holds) {
        Some(_) if claim.name == "representative" => Ok(()),
        Some(line) => claim.equals(line.ours(claim.name)),
        None => claim.same(),
    }
}
