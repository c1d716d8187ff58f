//! The family `expander`: the symbols of a Reed–Solomon word, copied along the edges of a graph.

mod decoders;

use crate::algebra::field::{Field, FiniteField};
use crate::algebra::poly::Poly;
use crate::codes::expander::{ExpanderCode, graph::Graph};
use crate::codes::{check_degree, rs::ReedSolomon};
use crate::error::{Error, Result};
use crate::limits;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::{self, Object};
use serde_json::{Value, json};

pub struct ExpanderParameters {
    pub field: FiniteField,
    degree: usize,
    pub graph: GraphChoice,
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

impl BlockFamily for ExpanderParameters {
    const NAME: &str = "expander";
    const DECODERS: &[BlockDecoder<ExpanderCode>] = decoders::DECODERS;

    type Code = ExpanderCode;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&[
            "family", "field", "modulus", "degree", "graph", "nodes", "edges", "seed",
        ])?;
        let refuse = |message: String, key| Err(Error::input(message).at(key));
        let kind = object.required("graph", |value| {
            let name = json::text(value)?;
            let index = GraphKind::NAMES.iter().position(|known| *known == name);
            index
                .map(|index| GraphKind::ALL[index])
                .ok_or_else(|| json::unknown("graph", name, &GraphKind::NAMES))
        })?;
        let (field, degree) = (object.finite_field()?, object.count("degree")?);
        let (nodes, edges) = (object.count("nodes")?, object.count("edges")?);
        if !(2..=limits::NODES).contains(&nodes) {
            return refuse(
                format!("A graph has from 2 to {} nodes on each side.", limits::NODES),
                "code.nodes",
            );
        }
        let planes = || {
            (2..45)
                .filter(|&order| FiniteField::new(order as u64).is_ok())
                .map(|order| (order * order + order + 1, order + 1))
        };
        if kind == GraphKind::Plane && !planes().any(|plane| plane == (nodes, edges)) {
            let nearest = planes()
                .rfind(|plane| plane.0 < nodes)
                .into_iter()
                .chain(planes().find(|plane| plane.0 >= nodes));
            let nearest: Vec<_> =
                nearest.map(|(nodes, edges)| format!("{nodes} nodes and {edges} edges")).collect();
            return refuse(
                format!(
                    "A projective plane has q² + q + 1 nodes with q + 1 edges each, for a field size q. Use {}.",
                    nearest.join(", or ")
                ),
                "code.nodes",
            );
        }
        if !(1..=nodes).contains(&edges) {
            return refuse(
                format!(
                    "With {nodes} nodes on the other side, a node has from 1 to {nodes} edges."
                ),
                "code.edges",
            );
        }
        if field.size() < Some(nodes as u64) {
            let larger = (nodes as u64..).find(|&size| FiniteField::new(size).is_ok()).unwrap_or(0);
            return refuse(
                format!(
                    "The base code needs {nodes} points, more than {field} has. Use GF({larger}), or fewer nodes."
                ),
                "code.field",
            );
        }
        check_degree(degree, nodes)?;
        let seed = object.optional("seed", json::count)?.unwrap_or(0) as u64;
        Ok(Self { field, degree, graph: GraphChoice { kind, nodes, edges, seed } })
    }

    fn write(&self) -> Value {
        let GraphChoice { kind, nodes, edges, seed } = self.graph;
        let (graph, seed) = (GraphKind::NAMES[kind as usize], Some(seed).filter(|&seed| seed != 0));
        json!({ "graph": graph, "nodes": nodes, "edges": edges, "seed": seed })
    }

    fn layout(&self) -> Layout {
        Layout {
            unit_name: "node",
            ..Layout::of_columns(&self.field, self.graph.nodes, self.graph.edges)
        }
    }

    fn messages(&self) -> MessageForm {
        MessageForm::polynomial(&self.field, self.degree)
    }

    fn build(&self) -> Result<ExpanderCode> {
        let GraphChoice { kind, nodes, edges, seed } = self.graph;
        Ok(ExpanderCode {
            base: ReedSolomon::new(self.field.clone(), (0..nodes as u32).collect(), self.degree)?,
            graph: match kind {
                GraphKind::Plane => Graph::plane(&FiniteField::new(edges as u64 - 1)?),
                GraphKind::Random => Graph::random(nodes, edges, seed),
                GraphKind::Ring => Graph::ring(nodes, edges),
            },
        })
    }

    fn encode(code: &ExpanderCode, message: &[u32]) -> Vec<u32> {
        code.encode(&Poly::new(code.base.field(), message.to_vec()))
    }
}
