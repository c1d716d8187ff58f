//! Exact algebraic decoders, over finite fields chosen at run time and over Q.
//!
//! Construct a code, encode, corrupt and decode:
//!
//! ```
//! use decodelab::{FiniteField, MultiPoly, Noise, ProductReedMuller};
//!
//! let field = FiniteField::new(11)?;
//! let message = MultiPoly::parse(&field, "3y^2 + (x + 2)y + x^2 + 4", 2)?;
//! let code = ProductReedMuller::new(field, (0..7).collect(), 2, 2)?;
//! assert_eq!(code.min_distance(), 35);
//!
//! let word = code.corrupt(&code.encode(&message)?, Noise::Adversary(17), 1)?;
//! let decoded = code.decode_kim_kopparty(&word)?.expect("17 is below half of 35");
//! assert_eq!(decoded.message, message);
//! # Ok::<(), decodelab::Error>(())
//! ```
//!
//! [`Problem`] and [`solve`] do the same from JSON, as the command line and the site do. For a block
//! from a QR symbol, a satellite frame or another library, start at [`Codec`].

mod algebra;
pub mod bounds;
mod channel;
mod check;
mod codec;
mod codes;
mod error;
mod limits;
mod link;
mod problem;
mod random;
mod steps;
mod text;
mod trace;
mod work;

pub use algebra::field::{Field, FiniteField, Rationals};
pub use algebra::{bits::Bits, multipoly::MultiPoly, poly::Poly, rational::Rational};
pub use channel::Noise;
pub use check::{Report, WrongValue, check};
pub use codec::{ByteStream, Codec, CodecBuilder, DamagedBlock, Mended, Standard, StreamSummary};
pub use codes::bch::BchCode;
pub use codes::binary_rm::{BinaryDecoded, BinaryReedMuller, fourquet::SearchEvent};
pub use codes::concatenated::code::{ConcatenatedCode, ConcatenatedDecoder};
pub use codes::crt::CrtCode;
pub use codes::curve_fit::options::{DegreeBound, Interpolation, ListOptions, RootFinding};
pub use codes::curve_fit::{Fitted, PointSet};
pub use codes::expander::{ExpanderCode, Recovered, choice::GraphKind};
pub use codes::folded_rs::{FoldedDecoder, FoldedReedSolomon, parvaresh_vardy::ParvareshVardy};
pub use codes::interleaved::InterleavedReedSolomon;
pub use codes::linear::LinearCode;
pub use codes::rs::cyclic::{CoefficientOrder, CyclicCode};
pub use codes::spreading::ExpanderConcatenatedCode;
pub use codes::tensor::{ErasureCode, TensorReedMuller, decode_tensor};
pub use codes::{Decoded, product_rm::ProductReedMuller, rs::ReedSolomon, word::Word};
pub use error::{Error, ErrorKind, Result};
pub use problem::solution::{Answer, Solution, Term};
pub use problem::{Problem, plan, plan::Plan, solve};
pub use steps::{Step, trace};

/// For this project's own app, worker, command line and tests. Like every item that the
/// documentation hides, it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::algebra::bivariate::Bivariate;
    pub use crate::algebra::multipoly::{monomials, total_degree};
    pub use crate::algebra::{field::AnyField, grid::Shape};
    pub use crate::codes::columns::{Hit, Lists};
    pub use crate::codes::curve_fit::design::{Design, Designer};
    pub use crate::codes::curve_fit::interpolation::{equations, interpolate};
    pub use crate::codes::curve_fit::support::{Support, conditions};
    pub use crate::codes::expander::graph::Graph;
    pub use crate::codes::snapshot::{Candidate, Received, Setting};
    pub use crate::error::{counted, quote};
    pub use crate::problem::blocks::offering::Offering;
    pub use crate::problem::blocks::{BlockProblem, code::BlockCode, decoder::Input, solve::Notes};
    pub use crate::problem::decoder::DecoderChoice;
    pub use crate::problem::families::concatenated::ConcatenatedParameters;
    pub use crate::problem::families::expander::ExpanderParameters;
    pub use crate::problem::families::expander_concatenated::ExpanderConcatenatedParameters;
    pub use crate::problem::families::points::edit::{Pair, PointEdit};
    pub use crate::problem::families::points::{PointsProblem, parse_message, print_message};
    pub use crate::problem::families::{product_rm::PRODUCT_RM, rs::REED_SOLOMON};
    pub use crate::problem::json::{closest, to_string as to_json, unknown};
    pub use crate::problem::syndromes::SyndromeProblem;
    pub use crate::problem::word::{WordProblem, code::Code, decoder::WordFamily, edit::CellEdit};
    pub use crate::problem::{Instance, error_json, parse_json, parse_lab_json, solve_json};
    pub use crate::random::Random;

    macro_rules! reexport {
        ($($name:ident),*) => {$(
            pub mod $name {
                pub use crate::$name::*;
            }
        )*};
    }
    reexport!(algebra, codec, codes, limits, link, problem, steps, text, trace, work);
}
