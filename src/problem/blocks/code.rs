//! The parameters of a code of units. Whatever takes a search is left to the decoder's side.

use crate::algebra::field::FiniteField;
use crate::codes::{
    binary_rm::BinaryReedMuller, folded_rs::FoldedReedSolomon, tensor::TensorReedMuller,
};
use crate::problem::decoder::Decoder;

pub const FAMILIES: [&str; 7] = [
    "binary-rm",
    "tensor-rm",
    "folded-rs",
    "parvaresh-vardy",
    "interleaved-rs",
    "concatenated",
    "expander",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockCode {
    Binary(BinaryReedMuller),
    Tensor(TensorReedMuller),
    Folded(FoldedReedSolomon),
    ParvareshVardy { line: Line, power: u64, irreducible: Option<Vec<u32>> },
    Interleaved { line: Line, rows: usize },
    Concatenated { outer: FoldedReedSolomon, inner_length: usize, seed: u64, is_spread: bool },
    Expander { field: FiniteField, degree: usize, graph: GraphChoice },
}

/// A Reed–Solomon code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub field: FiniteField,
    pub points: Vec<u32>,
    pub degree: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GraphChoice {
    pub kind: GraphKind,
    /// On each side.
    pub nodes: usize,
    /// At each node.
    pub edges: usize,
    pub seed: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GraphKind {
    Plane,
    Random,
    Ring,
}

impl GraphKind {
    pub const NAMES: [&str; 3] = ["plane", "random", "ring"];
    pub const ALL: [Self; 3] = [Self::Plane, Self::Random, Self::Ring];
}

impl BlockCode {
    pub fn family(&self) -> &'static str {
        FAMILIES[match self {
            Self::Binary(_) => 0,
            Self::Tensor(_) => 1,
            Self::Folded(_) => 2,
            Self::ParvareshVardy { .. } => 3,
            Self::Interleaved { .. } => 4,
            Self::Concatenated { .. } => 5,
            Self::Expander { .. } => 6,
        }]
    }

    pub fn decoders(&self) -> &'static [Decoder] {
        match self {
            Self::Binary(_) => &[Decoder::Fourquet, Decoder::Reed, Decoder::Erasure, Decoder::Ssv],
            Self::Tensor(_) => &[Decoder::TensorAdversarial, Decoder::TensorRandom],
            Self::Folded(_) => &[Decoder::LinearAlgebraic, Decoder::GuruswamiRudra],
            Self::ParvareshVardy { .. } => &[Decoder::ParvareshVardy],
            Self::Interleaved { .. } => &[Decoder::SharedLocator],
            Self::Concatenated { .. } => {
                &[Decoder::ConcatenatedNaive, Decoder::ConcatenatedGmd, Decoder::ConcatenatedLists]
            }
            Self::Expander { .. } => &[Decoder::ExpanderVotes, Decoder::ExpanderRecovery],
        }
    }

    /// Whether a message is an algebraic normal form.
    pub fn is_boolean(&self) -> bool {
        matches!(self, Self::Binary(_) | Self::Tensor(_))
    }

    /// The field and the largest degree of a message that is made of polynomials in x.
    pub fn polynomials(&self) -> Option<(&FiniteField, usize)> {
        match self {
            Self::Binary(_) | Self::Tensor(_) => None,
            Self::Folded(outer) | Self::Concatenated { outer, .. } => {
                Some((outer.field(), outer.degree()))
            }
            Self::ParvareshVardy { line, .. } | Self::Interleaved { line, .. } => {
                Some((&line.field, line.degree))
            }
            Self::Expander { field, degree, .. } => Some((field, *degree)),
        }
    }

    /// The field of the word's symbols.
    pub fn alphabet(&self) -> FiniteField {
        match self.polynomials() {
            Some((field, _)) if !matches!(self, Self::Concatenated { .. }) => field.clone(),
            _ => FiniteField::new(2).expect("2 is a prime"),
        }
    }

    /// The symbols in a word.
    pub fn length(&self) -> usize {
        match self {
            Self::Binary(code) => code.length(),
            Self::Tensor(code) => code.length(),
            Self::Folded(code) => code.length(),
            Self::ParvareshVardy { line, .. } | Self::Interleaved { line, .. } => {
                line.points.len().saturating_mul(self.unit())
            }
            Self::Concatenated { outer, inner_length, .. } => outer.columns() * inner_length,
            Self::Expander { graph, .. } => graph.nodes * graph.edges,
        }
    }

    /// The symbols that one error spoils.
    pub fn unit(&self) -> usize {
        match self {
            Self::Binary(_) | Self::Tensor(_) | Self::Concatenated { is_spread: false, .. } => 1,
            Self::Folded(code) => code.folding(),
            Self::ParvareshVardy { .. } => 2,
            Self::Interleaved { rows, .. } => *rows,
            Self::Concatenated { inner_length, .. } => *inner_length,
            Self::Expander { graph, .. } => graph.edges,
        }
    }

    /// The symbols in a row, where the word is written as a table.
    pub fn row_length(&self) -> usize {
        match self {
            Self::Binary(code) => 1 << code.variables().div_ceil(2),
            Self::Tensor(code) => code.axes().last().map_or(1, |axis| axis.length()),
            Self::Concatenated { inner_length, .. } => *inner_length,
            _ => self.unit(),
        }
    }

    /// What a unit is called.
    pub fn unit_name(&self) -> &'static str {
        match self {
            Self::Binary(_) | Self::Tensor(_) | Self::Concatenated { is_spread: false, .. } => {
                "bit"
            }
            Self::Concatenated { .. } => "packet",
            Self::Expander { .. } => "node",
            _ => "column",
        }
    }
}
