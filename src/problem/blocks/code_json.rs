//! Reading, checking and writing the `code` object of a problem of units.

use super::code::{BlockCode, FAMILIES, GraphChoice, GraphKind, Line};
use crate::algebra::domain::check_points;
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::codes::binary_rm::{BinaryReedMuller, too_many_variables};
use crate::codes::{check_degree, folded_rs::FoldedReedSolomon, tensor::TensorReedMuller};
use crate::error::{Error, Result};
use crate::limits;
use crate::problem::json::{self, Object};
use crate::problem::word::code::read_field;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Map, Value};

const FOLDED_KEYS: [&str; 7] =
    ["family", "field", "modulus", "degree", "generator", "length", "folding"];

impl BlockCode {
    /// From the object itself, with the keys blamed as in a whole problem.
    pub fn from_value(code: &Value) -> Result<Self> {
        let document = Value::Object(Map::from_iter([("code".to_owned(), code.clone())]));
        Self::read(&Object::root(&document)?.object("code")?)
    }

    pub(super) fn read(object: &Object) -> Result<Self> {
        let count = |key| object.required(key, json::count);
        let allow = |own: &[&str]| object.allow_only(&[&FOLDED_KEYS[..4], own].concat());
        let code = match object.required("family", json::text)? {
            "binary-rm" => {
                object.allow_only(&["family", "order", "variables"])?;
                Self::Binary(BinaryReedMuller::new(
                    count("order")?,
                    within_limit(count("variables")?, "code.variables")?,
                )?)
            }
            "tensor-rm" => {
                object.allow_only(&["family", "axes"])?;
                let code = TensorReedMuller::new(
                    &object.required("axes", |value| json::list(value, axis))?,
                )?;
                within_limit(code.variables(), "code.axes").map(|_| Self::Tensor(code))?
            }
            "folded-rs" => allow(&FOLDED_KEYS[4..])
                .and_then(|()| folded(object, count("folding")?))
                .map(Self::Folded)?,
            "parvaresh-vardy" => {
                allow(&["points", "power", "irreducible"])?;
                let line = line(object)?;
                let irreducible =
                    object.optional("irreducible", |value| elements(&line.field, value))?;
                Self::ParvareshVardy {
                    line,
                    irreducible,
                    power: at_least(2, count("power")?, "code.power")? as u64,
                }
            }
            "interleaved-rs" => {
                allow(&["points", "rows"])?;
                Self::Interleaved {
                    line: line(object)?,
                    rows: at_least(1, count("rows")?, "code.rows")?,
                }
            }
            "concatenated" => {
                allow(&[&FOLDED_KEYS[4..], &["inner_length", "seed", "spread"]].concat())
                    .and_then(|()| concatenated(object))?
            }
            "expander" => {
                allow(&["graph", "nodes", "edges", "seed"]).and_then(|()| expander(object))?
            }
            other => return Err(json::unknown("family", other, &FAMILIES).at("code.family")),
        };
        if code.length() > limits::WORD_LENGTH {
            return Err(Error::over_budget(format!(
                "A word may have {} symbols at most. Use a smaller code.",
                limits::WORD_LENGTH
            ))
            .at("code"));
        }
        Ok(code)
    }

    pub fn to_value(&self) -> Value {
        let mut keys = Map::new();
        let mut put = |key: &str, value: Value| drop(keys.insert(key.to_owned(), value));
        put("family", self.family().into());
        if let Some((field, degree)) = self.polynomials() {
            put("field", field.to_string().into());
            field.unusual_modulus().into_iter().for_each(|modulus| put("modulus", modulus.into()));
            put("degree", degree.into());
        }
        if let Self::Folded(outer) | Self::Concatenated { outer, .. } = self {
            put("generator", outer.generator().into());
            put("length", outer.length().into());
            put("folding", outer.folding().into());
        }
        let mut put_seed = None;
        match self {
            Self::Binary(code) => [("order", code.order()), ("variables", code.variables())]
                .into_iter()
                .for_each(|(key, value)| put(key, value.into())),
            Self::Tensor(code) => put(
                "axes",
                code.axes().iter().map(|axis| vec![axis.order(), axis.variables()]).collect(),
            ),
            Self::Folded(_) => {}
            Self::ParvareshVardy { line, power, irreducible } => {
                put("points", line.points.clone().into());
                put("power", (*power).into());
                irreducible.iter().for_each(|given| put("irreducible", given.clone().into()));
            }
            Self::Interleaved { line, rows } => {
                put("points", line.points.clone().into());
                put("rows", (*rows).into());
            }
            Self::Concatenated { inner_length, seed, is_spread, .. } => {
                put("inner_length", (*inner_length).into());
                put("spread", (*is_spread).into());
                put_seed = Some(*seed);
            }
            Self::Expander { graph, .. } => {
                put("graph", GraphKind::NAMES[graph.kind as usize].into());
                put("nodes", graph.nodes.into());
                put("edges", graph.edges.into());
                put_seed = Some(graph.seed).filter(|&seed| seed != 0);
            }
        }
        put_seed.into_iter().for_each(|seed| put("seed", seed.into()));
        Value::Object(keys)
    }
}

fn within_limit(variables: usize, key: &str) -> Result<usize> {
    if variables > limits::VARIABLES {
        Err(too_many_variables(variables, limits::VARIABLES).at(key))
    } else {
        Ok(variables)
    }
}

fn at_least(least: usize, count: usize, key: &str) -> Result<usize> {
    if count < least {
        Err(Error::input(format!("{key} cannot be {count}. Use {least} or more.")).at(key))
    } else {
        Ok(count)
    }
}

fn axis(value: &Value) -> Result<(usize, usize)> {
    match json::list(value, json::count)?[..] {
        [order, variables] => Ok((order, variables)),
        _ => Err(Error::input("An axis is a pair [order, variables], such as [1, 3].")),
    }
}

fn finite(object: &Object) -> Result<FiniteField> {
    match read_field(object)? {
        AnyField::Finite(field) => Ok(field),
        AnyField::Rationals => {
            Err(Error::input("This family needs a finite field, such as GF(31).").at("code.field"))
        }
    }
}

fn elements(field: &FiniteField, value: &Value) -> Result<Vec<u32>> {
    json::list(value, |item| field.element(&json::number(item)?))
}

fn line(object: &Object) -> Result<Line> {
    let (field, degree) = (finite(object)?, object.required("degree", json::count)?);
    let points = object.required("points", |value| elements(&field, value))?;
    check_points(&field, &points).map_err(|error| error.at("code.points"))?;
    check_degree(degree, points.len()).map(|()| Line { field, points, degree })
}

fn folded(object: &Object, folding: usize) -> Result<FoldedReedSolomon> {
    let field = finite(object)?;
    let generator = object.required("generator", |value| field.element(&json::number(value)?))?;
    FoldedReedSolomon::new(
        field,
        generator,
        object.required("length", json::count)?,
        folding,
        object.required("degree", json::count)?,
    )
}

fn concatenated(object: &Object) -> Result<BlockCode> {
    let refuse = |message: String, key| Err(Error::input(message).at(key));
    let field = finite(object)?;
    if field.characteristic() != 2 {
        return refuse(
            format!(
                "The symbols of {field} are not strings of bits. Use a field of 2^b elements, such as GF(16)."
            ),
            "code.field",
        );
    }
    let outer = folded(object, object.optional("folding", json::count)?.unwrap_or(1))?;
    let (bits, inner_length) =
        (field.size().unwrap_or(2).ilog2() as usize, object.required("inner_length", json::count)?);
    let (dimension, most) = (bits * outer.folding(), limits::INNER_DIMENSION);
    if dimension > most {
        let message = format!(
            "A column has {dimension} bits, and an inner code can be searched for {most} at most. Use folding {} or less.",
            most / bits
        );
        return refuse(message, "code.folding");
    }
    if !(dimension..=limits::INNER_LENGTH).contains(&inner_length) {
        return refuse(
            format!(
                "A column has {dimension} bits. Use an inner length from {dimension} to {}.",
                limits::INNER_LENGTH
            ),
            "code.inner_length",
        );
    }
    let is_spread = object.optional("spread", json::flag)?.unwrap_or(false);
    if is_spread && !(inner_length..=limits::NODES).contains(&outer.columns()) {
        let message = format!(
            "Spreading sends each of a block's {inner_length} bits to another packet, so it needs from {inner_length} to {} blocks, not {}. \
             Change the outer length, or the inner one.",
            limits::NODES,
            outer.columns()
        );
        return refuse(message, "code.inner_length");
    }
    Ok(BlockCode::Concatenated {
        outer,
        inner_length,
        is_spread,
        seed: object.optional("seed", json::count)?.unwrap_or(0) as u64,
    })
}

fn expander(object: &Object) -> Result<BlockCode> {
    let refuse = |message: String, key| Err(Error::input(message).at(key));
    let kind = object.required("graph", |value| {
        let name = json::text(value)?;
        let index = GraphKind::NAMES.iter().position(|known| *known == name);
        index
            .map(|index| GraphKind::ALL[index])
            .ok_or_else(|| json::unknown("graph", name, &GraphKind::NAMES))
    })?;
    let (field, degree) = (finite(object)?, object.required("degree", json::count)?);
    let (nodes, edges) =
        (object.required("nodes", json::count)?, object.required("edges", json::count)?);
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
            format!("With {nodes} nodes on the other side, a node has from 1 to {nodes} edges."),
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
    Ok(BlockCode::Expander { field, degree, graph: GraphChoice { kind, nodes, edges, seed } })
}

impl Serialize for BlockCode {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.to_value().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BlockCode {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::from_value(&Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
