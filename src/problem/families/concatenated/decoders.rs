use crate::codes::concatenated::{code::ConcatenatedCode, design::Design};
use crate::codes::folded_rs::design::Method;
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Found, Input, Reach};
use crate::problem::families::folded_rs::decoders::request;
use crate::trace::Probe;

pub const DECODERS: &[BlockDecoder<ConcatenatedCode>] = &[
    BlockDecoder {
        name: "concatenated-naive",
        keys: &[],
        input: Input::Whole,
        reach: |code, _| reach(code.naive()),
        run: |code, problem, probe| run(code, problem, code.naive(), probe),
    },
    BlockDecoder {
        name: "concatenated-gmd",
        keys: &[],
        input: Input::Whole,
        reach: |code, _| reach(code.gmd()),
        run: |code, problem, probe| run(code, problem, code.gmd(), probe),
    },
    BlockDecoder {
        name: "concatenated-lists",
        keys: &["inner_radius", "s", "multiplicity"],
        input: Input::Whole,
        reach: |code, problem| reach(lists(code, problem)?),
        run: |code, problem, probe| run(code, problem, lists(code, problem)?, probe),
    },
];

fn lists(code: &ConcatenatedCode, problem: &BlockProblem) -> Result<Design> {
    code.lists(problem.decoder.count("inner_radius"), &request(problem, Method::Surface))
}

fn reach(design: Design) -> Result<Reach> {
    Ok(Reach::new(design.radius, Beyond::Reports, design.work as f64))
}

fn run(
    code: &ConcatenatedCode,
    problem: &BlockProblem,
    design: Design,
    probe: Probe,
) -> Result<Found> {
    let word: Vec<_> = problem.word.iter().flatten().copied().collect();
    Ok(code.run(&word, design, problem.decoder.work_limit(), probe))
}
