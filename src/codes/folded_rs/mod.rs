//! Folded Reed–Solomon codes, and Parvaresh and Vardy's, which decode the same way.

mod coefficients;
pub mod design;
mod linear;
mod modular;
pub mod parvaresh_vardy;
pub mod run;
mod space;
mod surface;

use super::check_degree;
use super::columns::{Hit, List, Lists, check_lists, checked_word, into_list, padded};
use super::curve_fit::options::RootFinding;
use super::rs::ReedSolomon;
use super::rs::cyclic::{powers, short_order};
use crate::algebra::domain::{check_elements, too_many_points};
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::poly::Poly;
use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;
use design::{Design, DesignRequest, Designer, Method};
use run::{Input, Relation};

/// A Reed–Solomon code on 1, γ, γ², …, with its symbols bundled into columns. Distances count columns.
///
/// ```
/// use decodelab::{FiniteField, FoldedDecoder, FoldedReedSolomon, Poly};
/// let field = FiniteField::new(61)?;
/// let message = Poly::new(&field, (1..=16).collect());
/// let code = FoldedReedSolomon::new(field, 2, 60, 10, 15)?;
/// let mut word = code.encode(&message)?;
/// word[..30].fill(7);
/// let list = code.decode(&word, FoldedDecoder::LinearAlgebraic { s: 3 })?;
/// assert!(list.iter().any(|found| found.message == message));
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoldedReedSolomon {
    field: FiniteField,
    generator: u32,
    length: usize,
    folding: usize,
    degree: usize,
}

/// How to decode a folded code. Each takes windows of `s` symbols of a column as its points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FoldedDecoder {
    /// Guruswami and Rudra's surface in s + 1 variables.
    GuruswamiRudra {
        /// The height of a window.
        s: usize,
        /// That of each point.
        multiplicity: usize,
    },
    /// An equation that is linear in the message, so that the candidates form an affine space.
    LinearAlgebraic {
        /// The height of a window.
        s: usize,
    },
}

impl FoldedReedSolomon {
    /// `length` counts the symbols before folding. `folding` divides it, and the generator has at least
    /// that many different powers.
    pub fn new(
        field: FiniteField,
        generator: u32,
        length: usize,
        folding: usize,
        degree: usize,
    ) -> Result<Self> {
        check_length_fits(&field, length).map_err(|error| error.at("code.length"))?;
        check_folding(length, folding).map_err(|error| error.at("code.folding"))?;
        check_generator(&field, generator, length).map_err(|error| error.at("code.generator"))?;
        check_degree(degree, length)?;
        Ok(Self { field, generator, length, folding, degree })
    }

    /// The field.
    pub fn field(&self) -> &FiniteField {
        &self.field
    }

    /// γ.
    pub fn generator(&self) -> u32 {
        self.generator
    }

    /// The number of symbols before folding.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The height of a column.
    pub fn folding(&self) -> usize {
        self.folding
    }

    /// The largest degree of a message.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.length / self.folding
    }

    /// The same code, symbol by symbol.
    pub fn unfolded(&self) -> ReedSolomon<FiniteField> {
        let points = powers(&self.field, self.generator).take(self.length).collect();
        ReedSolomon::new(self.field.clone(), points, self.degree).expect("the powers differ")
    }

    /// The codeword of a message, column after column.
    pub fn encode(&self, message: &Poly<u32>) -> Result<Vec<u32>> {
        self.unfolded().encode(message)
    }

    /// The most wrong columns that the decoder is proved to survive.
    pub fn radius(&self, decoder: FoldedDecoder) -> Result<usize> {
        Ok(self.designer(self.columns()).choose(&decoder.into())?.radius)
    }

    /// Every codeword within [`Self::radius`], the nearest first.
    pub fn decode(&self, word: &[u32], decoder: FoldedDecoder) -> Result<List> {
        self.recover(&checked_word(&self.field, word, self.columns(), self.folding)?, decoder)
    }

    /// List recovery: `lists[j]` holds the candidates for column j, and a codeword's distance is the
    /// number of lists that lack its column. More candidates make the radius smaller.
    pub fn recover(&self, lists: &[Vec<Vec<u32>>], decoder: FoldedDecoder) -> Result<List> {
        check_lists(&self.field, lists, self.columns(), self.folding)?;
        let design = self.designer(lists.iter().map(Vec::len).sum()).choose(&decoder.into())?;
        into_list(&self.field, self.run(lists.to_vec(), design, limits::WORK, Probe::off()))
    }

    /// For lists with this many candidates in all.
    pub(crate) fn designer(&self, candidates: usize) -> Designer {
        let size = self.field.size().unwrap_or(0);
        let is_primitive = size <= limits::RESIDUES_FIELD
            && short_order(&self.field, self.generator, size as usize - 1).is_none();
        Designer {
            field: self.field.clone(),
            columns: self.columns(),
            folding: self.folding,
            degree: self.degree,
            candidates,
            residues: is_primitive.then(|| (size as usize - 1, size)),
            is_correlated: false,
        }
    }

    pub(crate) fn run(
        &self,
        lists: Lists,
        design: Design,
        work: u64,
        probe: Probe,
    ) -> (Vec<Hit>, bool) {
        let unfolded = self.unfolded();
        let (points, relation) =
            (unfolded.points().to_vec(), Relation::Shifts { generator: self.generator });
        let input =
            Input { points, folding: self.folding, degree: self.degree, relation, lists, design };
        run::decode(
            &self.field,
            &input,
            &|message| unfolded.encode(message).unwrap_or_default(),
            work,
            probe,
        )
    }

    pub(crate) fn coefficients(&self, message: &Poly<u32>) -> Vec<u32> {
        padded(message, self.degree)
    }
}

impl From<FoldedDecoder> for DesignRequest {
    fn from(decoder: FoldedDecoder) -> Self {
        let (method, s, multiplicity) = match decoder {
            FoldedDecoder::GuruswamiRudra { s, multiplicity } => (Method::Surface, s, multiplicity),
            FoldedDecoder::LinearAlgebraic { s } => (Method::Linear, s, 1),
        };
        Self {
            method,
            s: Some(s),
            multiplicity: Some(multiplicity),
            radius: None,
            roots: RootFinding::default(),
            budget: limits::WORK,
        }
    }
}

fn check_length_fits(field: &FiniteField, length: usize) -> Result<()> {
    let most = field.size().unwrap_or(1) - 1;
    match length {
        0 => Err(Error::input("The length cannot be 0. Use 1 or more.")),
        _ if length as u64 > most => Err(Error::input(format!(
            "A generator of {field} has {most} different powers at most, too few for length {length}. Use length {most} or less, or a larger field."
        ))),
        _ if length > limits::POINTS => Err(too_many_points()),
        _ => Ok(()),
    }
}

fn check_folding(length: usize, folding: usize) -> Result<()> {
    let divides = |folding: &usize| *folding > 0 && length.is_multiple_of(*folding);
    if divides(&folding) {
        return Ok(());
    }
    let nearest =
        either((1..folding.min(length + 1)).rev().find(divides), (folding..=length).find(divides));
    let shorter = length
        .checked_div(folding)
        .filter(|&columns| columns > 0)
        .map(|columns| format!(", or length {}", columns * folding));
    Err(Error::input(format!(
        "Folding {folding} does not divide the length {length}. Use folding {nearest}{}.",
        shorter.unwrap_or_default()
    )))
}

fn check_generator(field: &FiniteField, generator: u32, length: usize) -> Result<()> {
    check_elements(field, &[generator])?;
    let cause = match short_order(field, generator, length) {
        _ if generator == 0 => "The generator cannot be 0".to_owned(),
        Some(order) => format!(
            "The generator {generator} has order {order}, so its powers cannot tell {length} places apart"
        ),
        None => return Ok(()),
    };
    let serves = |candidate: &u32| short_order(field, *candidate, length).is_none();
    let nearest = either(
        (1..generator).rev().find(serves),
        (generator + 1..field.size().unwrap_or(0) as u32).find(serves),
    );
    Err(Error::input(format!("{cause}. Use generator {nearest}.")))
}

fn either<T: std::fmt::Display>(below: Option<T>, above: Option<T>) -> String {
    itertools::join(below.into_iter().chain(above), " or ")
}
