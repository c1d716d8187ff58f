//! Checking a student's own run.

mod berlekamp_welch;
mod gao;
mod generic;
mod gmd;
mod homework;
mod input;
mod kim_kopparty;
mod reed;
mod sudan;
mod syndromes;

use decodelab::internal::{Random, WordProblem, steps};
use decodelab::{Field, Poly, Problem, Rational, Report, WrongValue};
use itertools::Itertools;
use serde_json::{Value, json};
use std::ops::ControlFlow;

fn problem(document: Value) -> Problem {
    Problem::from_json(&document.to_string()).unwrap()
}

/// Every line of the run, those of sub-calls too.
fn lines(problem: &Problem) -> Vec<Value> {
    let mut lines = Vec::new();
    let keep = |step| {
        lines.push(serde_json::to_value(step).unwrap());
        ControlFlow::Continue(())
    };
    steps::walk(problem, |_| true, keep).unwrap();
    lines
}

/// A value of the last step of a kind.
fn ours(problem: &Problem, kind: &str, name: &str) -> Value {
    lines(problem).into_iter().rfind(|line| line["kind"] == kind).unwrap()[name].take()
}

#[track_caller]
fn report(problem: &Problem, mine: impl Into<Value>) -> Report {
    let mine = mine.into();
    decodelab::check(problem, &mine.to_string()).unwrap_or_else(|error| panic!("{error}\n{mine}"))
}

#[track_caller]
fn assert_right(problem: &Problem, mine: impl Into<Value>) {
    let mine = mine.into();
    let report = report(problem, mine.clone());
    assert!(report.right, "{report}\n{}\n{mine}", problem.to_json());
}

#[track_caller]
fn wrong(problem: &Problem, mine: impl Into<Value>) -> WrongValue {
    let mine = mine.into();
    report(problem, mine.clone()).first_wrong.unwrap_or_else(|| panic!("{mine} passed"))
}

#[track_caller]
fn assert_slip(problem: &Problem, mine: impl Into<Value>, name: &str, slip: &str) -> WrongValue {
    let wrong = wrong(problem, mine);
    assert_eq!((wrong.name.as_str(), wrong.slip.as_deref()), (name, Some(slip)), "{wrong:?}");
    wrong
}

#[track_caller]
fn assert_needs(problem: &Problem, mine: impl Into<Value>, name: &str) {
    let error = decodelab::check(problem, &mine.into().to_string()).unwrap_err();
    assert!(error.message().contains(&format!("\"{name}\"")), "{error}");
}

/// The outermost call's steps of a kind.
fn steps_of(problem: &Problem, kind: &str) -> Vec<Value> {
    let is_outermost = |line: &Value| !line["at"].as_str().unwrap().contains("/in/");
    lines(problem).into_iter().filter(|line| line["kind"] == kind && is_outermost(line)).collect()
}

/// A random codeword with this many errors and erasures.
fn noisy(
    code: &Value,
    decoder: &str,
    [errors, erasures]: [usize; 2],
    random: &mut Random,
) -> Problem {
    let with = |word| problem(json!({"code": code, "word": word, "decoder": {"name": decoder}}));
    let length = code["length"].as_u64().or(code["cyclic"]["length"].as_u64());
    let length = length.map_or_else(|| code["points"].as_array().unwrap().len(), |it| it as usize);
    let blank = with(json!(vec![0; length])).get::<WordProblem>().unwrap();
    let (field, is_binary) = (&blank.code.field, code["family"] == "bch");
    let terms = if is_binary { 0 } else { blank.code.degree + 1 };
    let message = Poly::new(field, (0..terms).map(|_| field.random(random)).collect());
    let multiplier = |place: usize| {
        blank.code.multipliers.as_ref().map_or(Rational::ONE, |all| all[place].clone())
    };
    let symbol =
        |(place, point)| Some(field.mul(&message.evaluate(field, point), &multiplier(place)));
    let mut word = blank.code.points.iter().enumerate().map(symbol).collect_vec();
    for (count, place) in random.sample(length, errors + erasures).into_iter().enumerate() {
        let error = if is_binary { Rational::ONE } else { field.random_nonzero(random) };
        word[place] =
            word[place].as_ref().filter(|_| count < errors).map(|it| field.add(it, &error));
    }
    with(json!(word))
}

/// Words of each kind of Reed–Solomon code: clean, within the radius, past it, and all but erased.
fn words(decoder: &str) -> Vec<Problem> {
    let codes = [
        json!({"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3, 4, 5], "degree": 1}),
        json!({"family": "rs", "field": "GF(11)", "points": [3, 1, 4, 0, 5, 9], "multipliers": [2, 7, 1, 8, 2, 8], "degree": 0}),
        json!({"family": "rs", "field": "GF(8)", "degree": 2, "cyclic": {"length": 7, "first_root": 2}}),
        json!({"family": "rs", "field": "Q", "points": [-1, 0, "1/2", 2, 3], "degree": 0}),
    ];
    let mut random = Random::new(20);
    let noises = [[0, 0], [1, 1], [2, 0], [3, 0], [0, 5]];
    codes
        .iter()
        .cartesian_product(noises)
        .map(|(code, noise)| noisy(code, decoder, noise, &mut random))
        .collect()
}

/// Every list of this many elements of GF(prime).
fn all_lists(prime: i64, length: usize) -> Vec<Vec<i64>> {
    (0..length).map(|_| 0..prime).multi_cartesian_product().collect()
}

fn integers(list: &Value) -> Vec<i64> {
    serde_json::from_value(list.clone()).unwrap()
}

fn evaluate(coefficients: &[i64], x: i64, prime: i64) -> i64 {
    coefficients.iter().rev().fold(0, |sum, coefficient| (sum * x + coefficient).rem_euclid(prime))
}

/// Not reduced, as a student may leave it.
fn times(list: &Value, factor: i64) -> Value {
    integers(list).iter().map(|entry| entry * factor).collect()
}

fn reversed(list: &Value) -> Value {
    list.as_array().unwrap().iter().rev().cloned().collect()
}
