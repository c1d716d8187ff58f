//! The family `expander`: the symbols of a Reed–Solomon word, copied along the edges of a graph.

mod decoders;

use crate::algebra::{field::FiniteField, poly::Poly};
use crate::codes::expander::ExpanderCode;
use crate::codes::expander::choice::{GraphChoice, GraphKind};
use crate::error::Result;
use crate::problem::blocks::code::{BlockFamily, Layout};
use crate::problem::blocks::{decoder::BlockDecoder, message::MessageForm};
use crate::problem::json::{self, Object};
use serde_json::{Value, json};

pub struct ExpanderParameters {
    pub field: FiniteField,
    degree: usize,
    pub graph: GraphChoice,
}

impl BlockFamily for ExpanderParameters {
    const NAME: &str = "expander";
    const DECODERS: &[BlockDecoder<ExpanderCode>] = decoders::DECODERS;

    type Code = ExpanderCode;

    fn read(object: &Object) -> Result<Self> {
        object.allow_only(&[
            "family", "field", "modulus", "degree", "graph", "nodes", "edges", "seed",
        ])?;
        let kind = object.required("graph", |value| {
            let name = json::text(value)?;
            let known = GraphKind::ALL.into_iter().find(|kind| kind.name() == name);
            known.ok_or_else(|| json::unknown("graph", name, &GraphKind::ALL.map(GraphKind::name)))
        })?;
        let (field, degree) = (object.finite_field()?, object.count("degree")?);
        let (nodes, edges) = (object.count("nodes")?, object.count("edges")?);
        let seed = object.optional("seed", json::count)?.unwrap_or(0) as u64;
        let graph = GraphChoice { kind, nodes, edges, seed };
        graph.check(&field, degree).map(|()| Self { field, degree, graph })
    }

    fn write(&self) -> Value {
        let GraphChoice { kind, nodes, edges, seed } = self.graph;
        let (graph, seed) = (kind.name(), Some(seed).filter(|&seed| seed != 0));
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
        ExpanderCode::new(self.field.clone(), self.degree, kind, nodes, edges, seed)
    }

    fn encode(code: &ExpanderCode, message: &[u32]) -> Vec<u32> {
        code.encode(&Poly::new(code.base.field(), message.to_vec())).unwrap_or_default()
    }
}
