//! `decodelab corrupt`: a table in, a noisy one out.

use super::Outcome;
use super::word::{self, WordFlags};
use decodelab::Noise;
use std::process::ExitCode;

pub const HELP: &str = "Examples:
  decodelab corrupt --field 13 --errors 17 grid.csv > noisy.csv
  decodelab corrupt --field 13 --adversary 17 --degree 2 --seed 5 grid.csv
  echo '1 2 3 4 5 6' | decodelab corrupt --field 7 --erasures 2 -";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    word: WordFlags,
    #[command(flatten)]
    noise: NoiseFlags,
    /// The code's degree, which the adversary aims at
    #[arg(long, value_name = "D")]
    degree: Option<u32>,
    /// The same seed gives the same noise, in every release
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct NoiseFlags {
    /// Change this many cells, at random
    #[arg(long, value_name = "N")]
    errors: Option<usize>,
    /// Erase this many cells, at random
    #[arg(long, value_name = "N")]
    erasures: Option<usize>,
    /// Change this many cells, one after another
    #[arg(long, value_name = "N")]
    burst: Option<usize>,
    /// Change every cell of this many rows
    #[arg(long, value_name = "N")]
    rows: Option<usize>,
    /// Change this many cells, so that as many rows as possible decode wrongly
    #[arg(long, value_name = "N", requires = "degree")]
    adversary: Option<usize>,
}

pub fn run(Arguments { word, noise, degree, seed }: Arguments) -> Outcome {
    let kinds = [
        noise.errors.map(Noise::Errors),
        noise.erasures.map(Noise::Erasures),
        noise.burst.map(Noise::Burst),
        noise.rows.map(Noise::Rows),
        noise.adversary.map(Noise::Adversary),
    ];
    let noise = kinds.into_iter().flatten().next().expect("clap requires one kind");
    let problem = word.read(degree.unwrap_or(0) as usize)?;
    word::print_csv(&problem.corrupted(noise, seed)?)?;
    Ok(ExitCode::SUCCESS)
}
