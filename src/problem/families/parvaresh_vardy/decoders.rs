use crate::codes::folded_rs::design::{Design, DesignRequest, Method};
use crate::codes::folded_rs::parvaresh_vardy::ParvareshVardy;
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::blocks::decoder::{BlockDecoder, Input};
use crate::problem::families::folded_rs::decoders::{
    TRY_MULTIPLICITY, candidate_count, reach, request,
};

pub const DECODERS: &[BlockDecoder<ParvareshVardy>] = &[BlockDecoder {
    name: "parvaresh-vardy",
    keys: &["multiplicity"],
    input: Input::Lists,
    reach: |code, problem| Ok(reach(design(code, problem)?, TRY_MULTIPLICITY)),
    run: |code, problem, probe| Ok(code.run(problem.candidates(), design(code, problem)?, probe)),
}];

fn design(code: &ParvareshVardy, problem: &BlockProblem) -> Result<Design> {
    let whole_columns = DesignRequest { s: Some(2), ..request(problem, Method::Surface) };
    code.designer(candidate_count(problem)).choose(&whole_columns)
}
