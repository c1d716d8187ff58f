//! A word as a table of values, with no decoding: what the `grid` lab shows.

use super::Truth;
use decodelab::internal::WordProblem;
use decodelab::internal::algebra::grid;
use decodelab::internal::work;
use decodelab::{Field, MultiPoly, Poly, Rational, Result, with_field};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Study {
    /// What was sent or, where that is not known, the message whose codeword the word is.
    pub truth: Option<Truth>,
    /// The least total degree of a polynomial with this very table; none if a cell is erased.
    pub table_degree: Option<usize>,
    /// The polynomial to compare with: the one given, or one at exactly the minimum distance.
    pub other: Option<Truth>,
}

pub fn run(problem: &WordProblem, other: Option<&MultiPoly<Rational>>) -> Result<Study> {
    let code = &problem.code;
    let with_codeword = |message: &MultiPoly<Rational>| {
        Ok(Truth { message: message.clone(), codeword: code.encode(message)? })
    };

    let received = problem.received();
    let is_whole = (0..problem.word.len()).all(|cell| !received.is_erased(cell));
    let interpolant = with_field!(&code.field, |field| {
        let (grid_code, table) = (code.grid(field)?, field.elements(&received.symbols)?);
        let interpolate =
            || grid::interpolate(grid_code.domain(), code.variables, &table).to_symbols(field);
        work::within(problem.decoder.work_limit(), code.advice(), || is_whole.then(interpolate))?
    });
    let table_degree = interpolant.as_ref().map(|poly| poly.degree().unwrap_or(0));
    let message =
        problem.sent.clone().or(interpolant.filter(|_| table_degree <= Some(code.degree)));

    // The product of d factors (x − s) vanishes on d whole slices: as much as degree d can.
    let bump = Poly::with_roots(&code.field, &code.points[..code.degree]);
    let tight = message.clone().map(|mut tight| {
        tight.add_scaled(
            &code.field,
            &Rational::ONE,
            &MultiPoly::from_univariate(&code.field, code.variables, 0, &bump),
        );
        tight
    });
    Ok(Study {
        truth: message.as_ref().map(with_codeword).transpose()?,
        table_degree,
        other: other.or(tight.as_ref()).map(with_codeword).transpose()?,
    })
}
