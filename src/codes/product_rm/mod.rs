//! Reed–Muller codes on a product set S^m.

pub mod fast;
pub mod kim_kopparty;
pub mod local;
pub mod near_linear;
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
use crate::random::Random;
use crate::trace::Probe;
use near_linear::Method;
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
        let domain = if variables > 1 { domain.with_tables() } else { domain };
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

    /// The same answer as [`Self::decode_kim_kopparty`], in about |S|^(m+1) operations in place of
    /// |S|^(m+2).
    pub fn decode_kim_kopparty_fast(&self, word: &Word<F::Element>) -> Outcome<F> {
        word.check(self.field(), self.length())?;
        Ok(fast::decode(self, word, &mut |_, _| {}).map(|fit| fit.into_decoded(word)))
    }

    /// The same answer again, by the paper's Algorithms 3 and 5, which list-decode the rows now and
    /// then. It makes fewer calls, but is far slower at any size that fits in memory. The seed
    /// affects only the time.
    pub fn decode_kim_kopparty_lists(&self, word: &Word<F::Element>, seed: u64) -> Outcome<F> {
        word.check(self.field(), self.length())?;
        near_linear::list_work(self)?;
        Ok(near_linear::decode(self, word, Method::Lists, &mut Random::new(seed), Probe::off())
            .map(|fit| fit.into_decoded(word)))
    }

    /// The paper's Algorithm 4, which decodes the rows once in `slack + 1` rounds: the codeword with
    /// 2·distance < (|S| − d − slack)·|S|^(m−1), or `None`. The seed affects only the time.
    pub fn decode_kim_kopparty_slack(
        &self,
        word: &Word<F::Element>,
        slack: usize,
        seed: u64,
    ) -> Outcome<F> {
        word.check(self.field(), self.length())?;
        check_slack(slack, self.points().len(), self.degree)?;
        let fit = near_linear::decode(
            self,
            word,
            Method::Slack(slack),
            &mut Random::new(seed),
            Probe::off(),
        );
        let promised = self.shape().min_distance(self.degree + slack);
        Ok(fit.filter(|fit| fit.is_within_half(promised, word)).map(|fit| fit.into_decoded(word)))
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

    #[doc(hidden)]
    pub fn domain(&self) -> &Domain<F> {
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

pub fn check_slack(slack: usize, side: usize, degree: usize) -> Result<()> {
    if slack < side - degree {
        return Ok(());
    }
    Err(Error::input(format!(
        "A slack of {slack} leaves no radius: a row's minimum distance is {}. Use {} or less.",
        side - degree,
        side - degree - 1
    ))
    .at("decoder.slack"))
}
