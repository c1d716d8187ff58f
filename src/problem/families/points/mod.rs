//! Problems of the family `points`: pairs in the plane, with optional weights.

mod decoders;
pub mod edit;

use crate::algebra::field::{AnyField, Field};
use crate::algebra::{multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::codes::check_message_degree;
use crate::codes::curve_fit::design::Designer;
use crate::codes::curve_fit::{PointSet, Run, refusal::Terms};
use crate::error::{Error, Result};
use crate::problem::decoder::DecoderChoice;
use crate::problem::json::{self, Object};
use crate::problem::{FORMAT, Instance, Problem, plan::Plan, solution::Solution};
use crate::text::{polynomial, print};
use crate::trace::Probe;
use decoders::DECODERS;
use serde::{Serialize, Serializer};
use serde_json::Value;

pub const FAMILY: &str = "points";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PointsProblem {
    pub field: AnyField,
    pub degree: usize,
    pub pairs: Vec<(Rational, Rational)>,
    pub weights: Option<Vec<Rational>>,
    pub decoder: DecoderChoice,
    /// The message that was sent, where it is known. No decoder reads it.
    pub sent: Option<Poly<Rational>>,
}

pub(super) fn read(document: &Object) -> Result<Problem> {
    let code = document.object("code")?;
    code.allow_only(&["family", "field", "modulus", "degree"])?;
    let (field, degree) = (code.field()?, code.count("degree")?);
    let decoder = DecoderChoice::read(document, FAMILY, DECODERS, "agreement")?;
    document.allow_only(&["format", "code", "pairs", "weights", "decoder", "sent", "view"])?;

    let pair = |value: &Value| match json::elements(&field, value)?.as_slice() {
        [x, y] => Ok((x.clone(), y.clone())),
        other => Err(Error::input(format!(
            "A point is a pair [x, y], but this has {} numbers.",
            other.len()
        ))),
    };
    let problem = PointsProblem {
        pairs: document.required("pairs", |value| json::list(value, pair))?,
        weights: document.optional("weights", |value| json::list(value, json::number))?,
        sent: document
            .optional("sent", |value| parse_message(&field, json::text(value)?, degree))?,
        field,
        degree,
        decoder,
    };
    problem.check().map(|()| problem.into())
}

impl Instance for PointsProblem {
    fn family(&self) -> &'static str {
        FAMILY
    }

    fn decoder(&self) -> &DecoderChoice {
        &self.decoder
    }

    fn field(&self) -> Option<AnyField> {
        Some(self.field.clone())
    }

    fn size(&self) -> usize {
        self.pairs.len()
    }

    fn plan(&self) -> Result<Plan> {
        (decoders::of(self)?.plan)(self)
    }

    fn solve(&self, probe: Probe) -> Result<Solution> {
        (decoders::of(self)?.run)(self, probe)
    }
}

impl PointsProblem {
    pub fn check(&self) -> Result<()> {
        self.point_set(&self.field).map(drop)
    }

    pub fn point_set<F: Field>(&self, field: &F) -> Result<PointSet<F>> {
        let pairs = self.pairs.iter().map(|(x, y)| Ok((field.element(x)?, field.element(y)?)));
        let points = PointSet::new(field.clone(), pairs.collect::<Result<_>>()?, self.degree)?;
        match &self.weights {
            Some(weights) => points.with_weights(weights.clone()),
            None => Ok(points),
        }
    }

    pub fn designer(&self) -> Result<Designer> {
        self.point_set(&self.field)?.designer()
    }

    pub fn prepare(&self) -> Result<Run> {
        self.point_set(&self.field)?.prepare(
            self.decoder.agreement.as_ref(),
            &self.decoder.list_options(),
            &Terms::Agreement,
        )
    }

    pub fn weight(&self, point: usize) -> Rational {
        self.weights.as_ref().map_or(Rational::ONE, |weights| weights[point].clone())
    }

    /// The number or the weight of the points on a polynomial's graph.
    pub fn agreement_of(&self, f: &Poly<Rational>) -> Rational {
        let on_graph = (0..self.pairs.len())
            .filter(|&point| f.evaluate(&self.field, &self.pairs[point].0) == self.pairs[point].1);
        on_graph.map(|point| self.weight(point)).sum()
    }
}

pub fn parse_message(field: &AnyField, text: &str, degree: usize) -> Result<Poly<Rational>> {
    let message = polynomial::parse(field, text, 1)?;
    check_message_degree(message.degree(), degree)?;
    Ok(message.along(field, 0, &[]))
}

pub fn print_message(field: &AnyField, message: &Poly<Rational>) -> String {
    print::polynomial(&MultiPoly::from_univariate(field, 1, 0, message))
}

impl Serialize for PointsProblem {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Code {
            family: &'static str,
            field: String,
            #[serde(skip_serializing_if = "Option::is_none")]
            modulus: Option<u32>,
            degree: usize,
        }
        #[derive(Serialize)]
        struct Document<'a> {
            format: usize,
            code: Code,
            pairs: &'a [(Rational, Rational)],
            #[serde(skip_serializing_if = "Option::is_none")]
            weights: &'a Option<Vec<Rational>>,
            decoder: &'a DecoderChoice,
            #[serde(skip_serializing_if = "Option::is_none")]
            sent: Option<String>,
        }
        let Self { field, degree, pairs, weights, decoder, sent } = self;
        let code = Code {
            family: FAMILY,
            field: field.to_string(),
            modulus: field.unusual_modulus(),
            degree: *degree,
        };
        let sent = sent.as_ref().map(|sent| print_message(field, sent));
        Document { format: FORMAT, code, pairs, weights, decoder, sent }.serialize(serializer)
    }
}
