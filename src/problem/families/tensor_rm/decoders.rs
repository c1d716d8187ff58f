use crate::codes::tensor::TensorReedMuller;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Input, Reach};
use crate::problem::families::binary_rm::decoders::hits;
use crate::problem::word::work::PER_SYMBOL;

pub const DECODERS: &[BlockDecoder<TensorReedMuller>] = &[
    BlockDecoder {
        name: "tensor-adversarial",
        keys: &[],
        input: Input::Whole,
        reach: |code, _| {
            let work = (code.length() * code.axes().len()) as f64 * PER_SYMBOL;
            Ok(Reach::new(code.adversarial_radius(), Beyond::Refuses(""), work))
        },
        run: |code, problem, probe| {
            Ok((hits(code.decode_by(false, &problem.bits(0).bits, probe)), true))
        },
    },
    BlockDecoder {
        name: "tensor-random",
        keys: &[],
        input: Input::Whole,
        reach: |code, _| {
            code.axes()[0].check_memory()?;
            Ok(Reach::new(code.random_radius(), Beyond::Reports, code.random_work()))
        },
        run: |code, problem, probe| {
            Ok((hits(code.decode_by(true, &problem.bits(0).bits, probe)), true))
        },
    },
];
