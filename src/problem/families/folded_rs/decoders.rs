use crate::codes::folded_rs::FoldedReedSolomon;
use crate::codes::folded_rs::design::{Design, DesignRequest, Method};
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Found, Input, Reach};
use crate::trace::Probe;

pub const DECODERS: &[BlockDecoder<FoldedReedSolomon>] = &[
    BlockDecoder {
        name: "linear-algebraic",
        keys: &["s"],
        input: Input::Lists,
        reach: |code, problem| {
            Ok(reach(design(code, problem, Method::Linear)?, ", or try another s"))
        },
        run: |code, problem, probe| run(code, problem, Method::Linear, probe),
    },
    BlockDecoder {
        name: "guruswami-rudra",
        keys: &["s", "multiplicity", "roots"],
        input: Input::Lists,
        reach: |code, problem| Ok(reach(design(code, problem, Method::Surface)?, TRY_MULTIPLICITY)),
        run: |code, problem, probe| run(code, problem, Method::Surface, probe),
    },
];

pub const TRY_MULTIPLICITY: &str = ", or try another multiplicity";

pub fn request(problem: &BlockProblem, method: Method) -> DesignRequest {
    let decoder = &problem.decoder;
    DesignRequest {
        method,
        s: decoder.count("s"),
        multiplicity: decoder.list.multiplicity,
        radius: problem.asked_halves().map(|halves| halves / 2),
        roots: decoder.list.roots,
        budget: decoder.work_limit(),
    }
}

pub fn candidate_count(problem: &BlockProblem) -> usize {
    problem.candidates().iter().map(Vec::len).sum()
}

pub fn reach(design: Design, advice: &'static str) -> Reach {
    let mut reach = Reach::new(design.radius, Beyond::Refuses(advice), design.work as f64);
    reach.plan.multiplicity = Some(design.multiplicity);
    reach
}

fn design(code: &FoldedReedSolomon, problem: &BlockProblem, method: Method) -> Result<Design> {
    code.designer(candidate_count(problem)).choose(&request(problem, method))
}

fn run(
    code: &FoldedReedSolomon,
    problem: &BlockProblem,
    method: Method,
    probe: Probe,
) -> Result<Found> {
    let design = design(code, problem, method)?;
    Ok(code.run(problem.candidates(), design, problem.decoder.work_limit(), probe))
}
