//! Parvaresh and Vardy's code: beside f goes a power of f modulo an irreducible polynomial. That gives
//! the decoder a second equation for free, at the price of half the rate.

use super::FoldedDecoder;
use super::design::{Design, Designer};
use super::run::{self, Input, Relation};
use crate::algebra::domain::check_elements;
use crate::algebra::field::{Field, FiniteField, ResidueField};
use crate::algebra::poly::Poly;
use crate::codes::columns::{Hit, List, Lists, check_lists, checked_word, into_list};
use crate::codes::{at_least, rs::ReedSolomon};
use crate::error::{Error, Result};
use crate::trace::Probe;
use crate::{limits, work};

/// At each point, a column of two values: that of the message f, and that of a power of f modulo an
/// irreducible polynomial. Distances count columns.
///
/// ```
/// use decodelab::{FiniteField, ParvareshVardy, Poly, ReedSolomon};
/// let field = FiniteField::new(31)?;
/// let message = Poly::new(&field, vec![3, 1]);
/// let code = ParvareshVardy::new(ReedSolomon::new(field, (0..31).collect(), 1)?, 8, None)?;
/// let mut word = code.encode(&message)?;
/// word[..2 * code.radius(1)?].fill(7);
/// assert!(code.decode(&word, 1)?.iter().any(|found| found.message == message));
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ParvareshVardy {
    line: ReedSolomon<FiniteField>,
    residues: ResidueField,
    power: u64,
}

impl ParvareshVardy {
    /// `line` is the code of the first values, and `power` is 2 or more. `modulus` lists, constant
    /// first, the coefficients of an irreducible polynomial of one degree more than a message's.
    /// With none, it takes the least monic irreducible in the order of their integers.
    pub fn new(
        line: ReedSolomon<FiniteField>,
        power: u64,
        modulus: Option<&[u32]>,
    ) -> Result<Self> {
        let (field, degree) = (line.field(), line.degree() + 1);
        at_least(2, power.min(2) as usize, "code.power")?;
        check_elements(field, modulus.unwrap_or_default())?;
        if line.degree() > limits::PARVARESH_VARDY_DEGREE {
            let message = format!(
                "This code gains only at low rates, and takes degree {} at most. Use folded-rs for more.",
                limits::PARVARESH_VARDY_DEGREE
            );
            return Err(Error::over_budget(message).at("code.degree"));
        }
        let modulus = match modulus.map(|given| Poly::new(field, given.to_vec())) {
            None => least_irreducible(field, degree)?,
            Some(given)
                if given.degree() == Some(degree) && field.factoring().is_irreducible(&given) =>
            {
                given
            }
            Some(_) => {
                let message = format!(
                    "That is no irreducible polynomial of degree {degree}. Give one that is, or leave it out."
                );
                return Err(Error::input(message).at("code.irreducible"));
            }
        };
        Ok(Self { residues: ResidueField::modulo(field, modulus), line, power })
    }

    /// The field.
    pub fn field(&self) -> &FiniteField {
        self.line.field()
    }

    /// The two values at each point in turn.
    pub fn encode(&self, message: &Poly<u32>) -> Result<Vec<u32>> {
        let first = self.line.encode(message)?;
        let partner = self.residues.pow(&self.residues.reduce(message.clone()), self.power).0;
        Ok(first.into_iter().zip(self.line.encode(&partner)?).flat_map(<[u32; 2]>::from).collect())
    }

    /// The most wrong columns that the decoder is proved to survive with this multiplicity.
    pub fn radius(&self, multiplicity: usize) -> Result<usize> {
        Ok(self.design(self.line.length(), multiplicity)?.radius)
    }

    /// Every codeword within [`Self::radius`], the nearest first.
    pub fn decode(&self, word: &[u32], multiplicity: usize) -> Result<List> {
        self.recover(&checked_word(self.field(), word, self.line.length(), 2)?, multiplicity)
    }

    /// List recovery, as in [`FoldedReedSolomon::recover`](super::FoldedReedSolomon::recover).
    pub fn recover(&self, lists: &[Vec<Vec<u32>>], multiplicity: usize) -> Result<List> {
        check_lists(self.field(), lists, self.line.length(), 2)?;
        let design = self.design(lists.iter().map(Vec::len).sum(), multiplicity)?;
        into_list(self.field(), self.run(lists.to_vec(), design, Probe::off()))
    }

    fn design(&self, candidates: usize, multiplicity: usize) -> Result<Design> {
        self.designer(candidates)
            .choose(&FoldedDecoder::GuruswamiRudra { s: 2, multiplicity }.into())
    }

    pub(crate) fn designer(&self, candidates: usize) -> Designer {
        let (field, degree) = (self.line.field().clone(), self.line.degree());
        Designer {
            field,
            columns: self.line.length(),
            folding: 2,
            degree,
            candidates,
            residues: Some((degree + 1, self.power)),
            is_correlated: true,
        }
    }

    pub(crate) fn run(&self, lists: Lists, design: Design, probe: Probe) -> (Vec<Hit>, bool) {
        let relation = Relation::Power {
            power: self.power,
            modulus: self.residues.modulus().coefficients().to_vec(),
        };
        let points = self.line.points().iter().flat_map(|&point| [point; 2]).collect();
        let input =
            Input { points, folding: 2, degree: self.line.degree(), relation, lists, design };
        let encode = |message: &Poly<u32>| self.encode(message).unwrap_or_default();
        run::decode(self.field(), &input, &encode, u64::MAX, probe)
    }
}

/// The least monic one, in the order of the integers whose digits are the coefficients.
fn least_irreducible(field: &FiniteField, degree: usize) -> Result<Poly<u32>> {
    // Where no x^n + c is irreducible, a large field would be searched for ever in that order.
    let base = field.size().unwrap_or(2).min(256);
    // If only powers of the characteristic p are exponents, the roots are a coset of a subspace. Such a
    // polynomial splits unless its degree is p or 4. Those come first, and can be very many.
    let prime = field.characteristic() as usize;
    let splits = degree > prime.max(4) && prime.pow(degree.ilog(prime)) == degree;
    let first = if splits { base.pow(if prime == 2 { 3 } else { 2 }) } else { 0 };
    let numbered = |number: u64| {
        let digits = (0..degree)
            .scan(number, |rest, _| Some((std::mem::replace(rest, *rest / base) % base) as u32));
        Poly::new(field, digits.chain([1]).collect())
    };
    let search = || {
        let mut candidates =
            (first..).map_while(|number| work::start_call(degree).map(|()| numbered(number)));
        candidates.find(|poly| field.factoring().is_irreducible(poly)).unwrap_or_else(Poly::zero)
    };
    work::within(limits::WORK, "Give the irreducible polynomial", search)
}
