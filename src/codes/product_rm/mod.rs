//! Reed–Muller codes on a product set S^m.

pub mod kim_kopparty;
pub mod local;
pub mod rows_then_columns;
pub mod sudan;

use super::rs::ReedSolomon;
use super::snapshot::{Received, Setting};
use super::word::Word;
use super::{Decoded, Fit, check_degree, check_message_degree, check_value_count};
use crate::algebra::domain::{Domain, check_elements};
use crate::algebra::grid::{self, Shape};
use crate::algebra::{field::Field, multipoly::MultiPoly, triangle};
use crate::error::{Error, Result, counted};
use crate::limits;
use crate::trace::Probe;
use std::sync::Arc;

type Element<F> = <F as Field>::Element;
pub(crate) type GridFit<F> = Fit<MultiPoly<Element<F>>, Element<F>>;
type Outcome<F> = Result<Option<Decoded<MultiPoly<Element<F>>, Element<F>>>>;

/// The values on S^m of the polynomials in m variables of total degree at most d < |S|.
/// A word is flat, with the last coordinate fastest. The [crate's example](crate) uses one.
#[derive(Clone, Debug)]
pub struct ProductReedMuller<F: Field> {
    domain: Arc<Domain<F>>,
    variables: usize,
    degree: usize,
}

impl<F: Field> ProductReedMuller<F> {
    /// The code of total degree at most `degree` on `points`^`variables`.
    pub fn new(field: F, points: Vec<F::Element>, variables: usize, degree: usize) -> Result<Self> {
        let domain = Domain::new(field, points)?;
        check_shape(Shape { side: domain.points().len(), variables })?;
        check_degree(degree, domain.points().len())?;
        Ok(Self { domain: Arc::new(domain), variables, degree })
    }

    /// The field.
    pub fn field(&self) -> &F {
        self.domain.field()
    }

    /// The set S.
    pub fn points(&self) -> &[F::Element] {
        self.domain.points()
    }

    /// The number of variables, m.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The largest total degree of a message.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The number of symbols in a word, |S|^m.
    pub fn length(&self) -> usize {
        self.shape().cells()
    }

    /// (|S| − d)·|S|^(m−1).
    pub fn min_distance(&self) -> usize {
        self.shape().min_distance(self.degree)
    }

    /// The codeword of a message.
    pub fn encode(&self, message: &MultiPoly<F::Element>) -> Result<Vec<F::Element>> {
        if message.variables() != self.variables {
            return Err(Error::input(format!(
                "The polynomial has {}, but the code has {}. Build both with the same number.",
                counted(message.variables(), "variable"),
                self.variables
            )));
        }
        check_message_degree(message.degree(), self.degree)?;
        check_elements(
            self.field(),
            &message.terms().map(|(_, value)| value.clone()).collect::<Vec<_>>(),
        )?;
        Ok(grid::tabulate(&self.domain, message))
    }

    /// The cells whose indices into S sum to at most the degree. Any values there are those of
    /// exactly one codeword.
    pub fn systematic_cells(&self) -> Vec<usize> {
        triangle::cells(self.shape(), self.degree)
    }

    /// The message with these values at [`Self::systematic_cells`].
    pub fn message_from_values(&self, values: &[F::Element]) -> Result<MultiPoly<F::Element>> {
        check_value_count(values.len(), self.systematic_cells().len())?;
        check_elements(self.field(), values)?;
        Ok(triangle::interpolate(self.field(), self.points(), self.variables, self.degree, values))
    }

    /// Kim and Kopparty's decoder: the codeword at a distance strictly below half the minimum
    /// distance, or `None` if there is no such codeword.
    pub fn decode_kim_kopparty(&self, word: &Word<F::Element>) -> Outcome<F> {
        word.check(self.field(), self.length())?;
        Ok(kim_kopparty::decode(self, word, Probe::off()).map(|fit| fit.into_decoded(word)))
    }

    /// Decodes each row, then each column, and so on. What it returns is the nearest codeword, but
    /// it can miss one that is far inside half the minimum distance.
    pub fn decode_rows_then_columns(&self, word: &Word<F::Element>) -> Outcome<F> {
        word.check(self.field(), self.length())?;
        Ok(rows_then_columns::decode(self, word, |_| {}).map(|fit| fit.into_decoded(word)))
    }

    pub(crate) fn shape(&self) -> Shape {
        Shape { side: self.points().len(), variables: self.variables }
    }

    pub(crate) fn domain(&self) -> &Domain<F> {
        &self.domain
    }

    /// The code of one row, which shares this code's tables.
    pub(crate) fn line_code(&self, degree: usize) -> ReedSolomon<F> {
        ReedSolomon::on(self.domain.clone(), degree)
    }

    /// The code of a coefficient of the last variable.
    fn coefficient_code(&self, degree: usize) -> Self {
        Self { domain: self.domain.clone(), variables: self.variables - 1, degree }
    }

    fn setting(&self, word: &Word<F::Element>) -> Setting {
        Setting {
            points: self.field().symbols(self.points()),
            multipliers: None,
            variables: self.variables,
            degree: self.degree,
            word: Received::of(self.field(), word),
        }
    }
}

pub fn check_shape(Shape { side, variables }: Shape) -> Result<()> {
    if !(1..=limits::VARIABLES).contains(&variables) {
        let message =
            format!("A grid has from 1 to {} variables, not {variables}.", limits::VARIABLES);
        return Err(Error::input(message).at("code.variables"));
    }
    if side.checked_pow(variables as u32).is_none_or(|cells| cells > limits::WORD_LENGTH) {
        let message = format!(
            "{side} points in {variables} variables make more than {} cells. Use fewer points or fewer variables.",
            limits::WORD_LENGTH
        );
        return Err(Error::over_budget(message).at("code.variables"));
    }
    Ok(())
}
