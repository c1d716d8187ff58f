//! Codes from graphs (the survey's chapter 5): each right node collects its neighbours' symbols of a
//! Reed–Solomon codeword.

pub mod graph;
pub mod recovery;
pub mod votes;

use super::columns::{Hit, Lists, padded};
use super::rs::ReedSolomon;
use crate::algebra::{field::FiniteField, poly::Poly};
use graph::Graph;
use serde::{Deserialize, Serialize};

pub struct ExpanderCode {
    /// On the points 0, 1, …, one for each left node.
    pub base: ReedSolomon<FiniteField>,
    pub graph: Graph,
}

/// The input of a call.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub graph: Graph,
    pub degree: usize,
    pub lists: Lists,
}

impl ExpanderCode {
    pub fn encode(&self, message: &Poly<u32>) -> Vec<u32> {
        let (symbols, graph) = (self.base.encode(message).unwrap_or_default(), &self.graph);
        (0..graph.nodes * graph.degree())
            .map(|cell| symbols[graph.left(cell / graph.degree(), cell % graph.degree())])
            .collect()
    }

    fn measure(&self, message: &Poly<u32>, lists: &Lists) -> Hit {
        Hit::measure(padded(message, self.base.degree()), self.encode(message), lists)
    }

    fn setting(&self, lists: &Lists) -> Setting {
        Setting { graph: self.graph.clone(), degree: self.base.degree(), lists: lists.clone() }
    }
}

impl Setting {
    /// What a left node hears along one edge.
    pub fn heard(&self, left: usize, edge: usize) -> impl Iterator<Item = u32> {
        self.lists[self.graph.right(left, edge)].iter().map(move |column| column[edge])
    }
}
