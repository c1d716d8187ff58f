use crate::codes::interleaved::InterleavedReedSolomon;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Input, Reach};

pub const DECODERS: &[BlockDecoder<InterleavedReedSolomon>] = &[BlockDecoder {
    name: "shared-locator",
    keys: &[],
    input: Input::Word,
    reach: |code, problem| {
        let input = code.input(problem.candidates());
        let erased = input.lists.len() - input.kept().len();
        Ok(Reach::new(erased + input.checks().unwrap_or(0) / 2, Beyond::Reports, input.work()?))
    },
    run: |code, problem, probe| {
        Ok((Vec::from_iter(code.run(&code.input(problem.candidates()), probe)), true))
    },
}];
