use super::near_linear::{plan_lists, rounds_work};
use super::sudan;
use crate::codes::product_rm::near_linear::{self, Method};
use crate::codes::product_rm::{fast, kim_kopparty, rows_then_columns};
use crate::codes::snapshot::Candidate;
use crate::error::Result;
use crate::problem::word::decoder::{Found, WordDecoder};
use crate::problem::word::work::{self, Costs};
use crate::problem::word::{WordProblem, code::Code, plan::with_slack};
use crate::random::Random;
use crate::trace::Probe;
use crate::with_field;

/// Runs a unique decoder in the problem's field.
macro_rules! run {
    ($problem:ident, |$code:ident, $word:ident| $fit:expr) => {
        with_field!(&$problem.code.field, |field| {
            let ($word, $code) = (&$problem.typed_word(field)?, &$problem.code.grid(field)?);
            Ok(Found::unique($fit.map(|fit| Candidate::of(field, &fit, $word))))
        })
    };
}

pub const DECODERS: &[WordDecoder] = &[
    WordDecoder::unique("kim-kopparty", recursion_work, |problem, probe| {
        run!(problem, |code, word| kim_kopparty::decode(code, word, probe))
    }),
    WordDecoder::unique("kim-kopparty-fast", rounds_work, |problem, _| {
        run!(problem, |code, word| fast::decode(code, word, &mut |_, _| {}))
    }),
    WordDecoder {
        name: "kim-kopparty-lists",
        keys: &["seed"],
        work: rounds_work,
        plan: plan_lists,
        run: |problem, probe| run_near_linear(problem, Method::Lists, probe),
    },
    WordDecoder {
        name: "kim-kopparty-slack",
        keys: &["slack", "seed"],
        work: recursion_work,
        plan: |problem| with_slack(problem, problem.slack()?),
        run: |problem, probe| run_near_linear(problem, Method::Slack(problem.slack()?), probe),
    },
    WordDecoder::unique("rows-then-columns", axes_work, |problem, _| {
        run!(problem, |code, word| rows_then_columns::decode(code, word, |_| {}))
            .map(Found::unless_missed)
    }),
    WordDecoder {
        name: "sudan-multivariate",
        keys: &[],
        work: work::encoding,
        plan: sudan::plan,
        run: sudan::run,
    },
];

fn run_near_linear(problem: &WordProblem, method: Method, probe: Probe) -> Result<Found> {
    let random = &mut Random::new(problem.decoder.list.seed);
    run!(problem, |code, word| near_linear::decode(code, word, method, random, probe))
}

fn recursion_work(costs: &Costs) -> f64 {
    let Code { variables, degree, .. } = *costs.code;
    let levels = |depth| if depth == variables { costs.levels } else { costs.code.points.len() };
    // Entry i is the cost of a call of degree i, with one more variable at each turn.
    let mut calls: Vec<f64> = (0..=degree).map(|i| costs.line(i, levels(1))).collect();
    for depth in 2..=variables {
        let mut total = 0.0;
        for (i, call) in calls.iter_mut().enumerate() {
            total += costs.side().powi(depth as i32 - 1) * costs.line(i, levels(depth)) + *call;
            *call = total;
        }
    }
    calls[degree]
}

fn axes_work(costs: &Costs) -> f64 {
    let Code { variables, degree, .. } = *costs.code;
    variables as f64 * costs.side().powi(variables as i32 - 1) * costs.line(degree, costs.levels)
}
