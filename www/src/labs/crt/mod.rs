//! The `crt` lab.

use crate::figures::dials::MOST_MODULI;
use crate::forms::blocks;
use crate::model::Lab;
use crate::shell::players::CrtPlayer;
use crate::ui::integers;
use decodelab::internal::problem::families::crt::{CrtProblem, FAMILY};
use decodelab::{Error, Problem, Result};
use std::sync::OnceLock;
use yew::prelude::*;

/// Of the product of the moduli, which every pass of a trace holds.
const MOST_BITS: f64 = 6000.0;

pub static LAB: Lab = Lab {
    id: "crt",
    title: "Chinese remainder codes",
    summary: "Send a whole number as its remainders. Euclid’s algorithm finds the wrong ones, and a lattice lists the messages beyond.",
    lesson: "chinese-remainders",
    showcase: "one-wrong",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw: |session| {
        session.with(|session, problem| html! { <CrtPlayer session={session.clone()} {problem} /> })
    },
};

fn admit(problem: &Problem) -> Result<Problem> {
    let Some(residues) = problem.get::<CrtProblem>() else {
        return blocks::admit(problem, &[FAMILY]);
    };
    let (count, bits) = (
        residues.code.length(),
        residues.code.moduli().iter().map(integers::bits).sum::<f64>().ceil(),
    );
    let excess = match count {
        _ if count > MOST_MODULI => {
            format!("That makes {count} moduli, and this lab draws {MOST_MODULI}")
        }
        _ if bits > MOST_BITS => {
            format!("The product of those moduli has {bits} bits, and this lab takes {MOST_BITS}")
        }
        _ => return Ok(problem.clone()),
    };
    Err(Error::over_budget(format!("{excess} at most. The command line takes more."))
        .at("code.moduli"))
}
