//! Binary BCH codes: the words of a cyclic Reed–Solomon code that hold only 0 and 1.

mod traced;
mod zeros;

use super::rs::ReedSolomon;
use super::rs::cyclic::{CoefficientOrder, CyclicCode};
use super::word::Word;
use crate::algebra::cyclotomic::{cosets, matlab_field, minimal_polynomial};
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::poly::Poly;
use crate::error::{Error, Result, counted};
use crate::limits;
use itertools::Itertools;
use zeros::{Run, Zeros};

/// The blocks of bits that, as polynomials, are multiples of a binary g(x) with δ − 1 consecutive
/// powers of some α among its roots. Any two of them differ in δ places or more.
///
/// ```
/// use decodelab::{BchCode, Word};
/// let code = BchCode::new(15, 7)?;
/// assert_eq!(code.designed_distance(), 5);
/// let block = code.encode(&[1, 0, 1, 0, 1, 0, 0])?;
/// assert_eq!(block[7..], [0, 0, 1, 1, 0, 1, 0, 0]);
///
/// let mut received = block.clone();
/// received[2] ^= 1;
/// received[9] ^= 1;
/// assert_eq!(code.decode(&Word::new(received))?, Some(block));
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct BchCode {
    cyclic: CyclicCode,
    /// `cyclic`, kept so that its tables serve every block.
    containing: ReedSolomon<FiniteField>,
    polynomial: Poly<u32>,
}

impl PartialEq for BchCode {
    fn eq(&self, other: &Self) -> bool {
        (&self.cyclic, &self.polynomial) == (&other.cyclic, &other.polynomial)
    }
}

impl Eq for BchCode {}

impl BchCode {
    /// The narrow-sense code with roots α, α², …, over the least GF(2^m) with room for `length`,
    /// under MATLAB's default modulus. A length below 2^m − 1 is of a shortened code. The highest
    /// power comes first, and so the data.
    pub fn new(length: usize, dimension: usize) -> Result<Self> {
        Self::over(default_field(length)?, length, dimension, 1)
    }

    /// As [`Self::new`], over any GF(2^m) with room, and with roots from α^`first_root` on. α is the
    /// field's least primitive element, which is 2 under a primitive modulus.
    pub fn over(
        field: FiniteField,
        length: usize,
        dimension: usize,
        first_root: u32,
    ) -> Result<Self> {
        let order = check_field(&field, length)?;
        let first = first_root as usize % order;
        let (mut taken, mut checks, mut dimensions) = (Vec::new(), 0, Vec::new());
        for coset in cosets(first..first + order, order) {
            checks += coset.len();
            taken.push(coset);
            if checks >= length {
                break;
            }
            if length - checks == dimension {
                let run = Zeros::of_cosets(&taken, order).run_through(first);
                let polynomial = product(&field, primitive(&field), &taken);
                return Self::of_run(field, length, &run, polynomial);
            }
            dimensions.push(length - checks);
        }
        Err(no_such_code(length, dimension, &dimensions))
    }

    /// The multiples of any binary polynomial. It finds the field, and the longest run of
    /// consecutive powers of any element among the roots. That run gives the designed distance, which
    /// may be below the true one: for Golay's [23, 12, 7] code it is 5.
    pub fn from_polynomial(length: usize, polynomial: &Poly<u32>) -> Result<Self> {
        let least = default_field(length)?.size().unwrap_or(0).ilog2();
        Self::with_roots_in((least..).map_while(matlab_field), length, polynomial)
    }

    /// As [`Self::from_polynomial`], in the best of these fields.
    pub(crate) fn with_roots_in(
        fields: impl IntoIterator<Item = FiniteField>,
        length: usize,
        polynomial: &Poly<u32>,
    ) -> Result<Self> {
        let degree = check_polynomial(polynomial, length)?;
        let (mut best, mut largest) = (None::<(FiniteField, Run)>, String::new());
        for field in fields {
            let order = check_field(&field, length)?;
            let zeros = Zeros::of_polynomial(&field, primitive(&field), order, polynomial);
            largest = field.to_string();
            let to_beat = best.as_ref().map_or(0, |(_, run)| run.length);
            if let Some(run) = zeros.longest_run(length).filter(|run| run.length > to_beat) {
                best = Some((field, run));
            }
            if zeros.count() == degree {
                break;
            }
        }
        let Some((field, run)) = best else {
            return Err(Error::input(format!(
                "That polynomial has no root in any field tried, up to {largest}, that can tell {length} places apart. \
                 So it generates no BCH code here. Check its coefficients and the length."
            )));
        };
        Self::of_run(field, length, &run, polynomial.clone())
    }

    fn of_run(field: FiniteField, length: usize, run: &Run, polynomial: Poly<u32>) -> Result<Self> {
        let alpha = field.pow(&primitive(&field), run.step as u64);
        let cyclic =
            CyclicCode::new(field, length, run.length, alpha)?.with_first_root(run.first as u32);
        Ok(Self { containing: cyclic.reed_solomon(), cyclic, polynomial })
    }

    /// The code with its blocks in this order.
    pub fn with_order(self, order: CoefficientOrder) -> Self {
        let cyclic = self.cyclic.with_order(order);
        Self { containing: cyclic.reed_solomon(), cyclic, ..self }
    }

    /// The number of bits in a block.
    pub fn length(&self) -> usize {
        self.cyclic.length()
    }

    /// How many of them are data.
    pub fn dimension(&self) -> usize {
        self.length() - self.checks()
    }

    /// δ: one more than the number of consecutive roots.
    pub fn designed_distance(&self) -> usize {
        self.cyclic.checks() + 1
    }

    /// The field of the roots.
    pub fn field(&self) -> &FiniteField {
        self.containing.field()
    }

    /// The generator polynomial, whose coefficients are 0 and 1.
    pub fn polynomial(&self) -> Poly<u32> {
        self.polynomial.clone()
    }

    /// The Reed–Solomon code with only the consecutive roots, which contains this one.
    pub fn cyclic(&self) -> &CyclicCode {
        &self.cyclic
    }

    /// The block with these bits at its highest powers, and the checks at its lowest.
    pub fn encode(&self, data: &[u32]) -> Result<Vec<u32>> {
        if data.len() != self.dimension() {
            return Err(Error::input(format!(
                "A message of this code has {}, not {}. Give that many, or choose another code.",
                counted(self.dimension(), "bit"),
                data.len()
            )));
        }
        check_bits(data.iter().copied())?;
        let mut block = [vec![0; self.checks()], self.cyclic.arranged(data.to_vec())].concat();
        let remainder = self.remainder(block.clone());
        block[..remainder.coefficients().len()].copy_from_slice(remainder.coefficients());
        Ok(self.cyclic.arranged(block))
    }

    /// The block with 2·errors + erasures below the designed distance, or `None` if there is none.
    pub fn decode(&self, word: &Word<u32>) -> Result<Option<Vec<u32>>> {
        check_bits((0..word.len()).map(|place| word.symbol(place).copied().unwrap_or(0)))?;
        let decoded = self.containing.decode_berlekamp_massey(word)?;
        Ok(decoded.map(|decoded| decoded.codeword).filter(|block| self.contains(block)))
    }

    /// Whether a block is a codeword: of the right length, binary, and a multiple of g(x).
    pub fn contains(&self, block: &[u32]) -> bool {
        block.len() == self.length()
            && block.iter().all(|&symbol| symbol < 2)
            && self.remainder(self.cyclic.arranged(block.to_vec())).is_zero()
    }

    fn checks(&self) -> usize {
        self.polynomial.degree().unwrap_or(0)
    }

    fn remainder(&self, constant_first: Vec<u32>) -> Poly<u32> {
        Poly::new(self.field(), constant_first).div_rem(self.field(), &self.polynomial).1
    }
}

/// The least GF(2^m) with a power of α for each place, under MATLAB's modulus.
pub fn default_field(length: usize) -> Result<FiniteField> {
    matlab_field(length.max(3).ilog2() + 1).ok_or_else(|| {
        let most = limits::EXTENSION_FIELD - 1;
        Error::input(format!(
            "A BCH code may have {most} bits at most, not {length}. Split the block."
        ))
    })
}

/// The minimal polynomials of these cosets, multiplied.
fn product(field: &FiniteField, alpha: u32, cosets: &[Vec<usize>]) -> Poly<u32> {
    let factors = cosets.iter().map(|coset| minimal_polynomial(field, alpha, coset));
    factors.tree_reduce(|a, b| a.times(field, &b)).unwrap_or_else(|| Poly::new(field, vec![1]))
}

fn primitive(field: &FiniteField) -> u32 {
    field.primitive().unwrap_or(1)
}

/// The order of the field's primitive elements.
fn check_field(field: &FiniteField, length: usize) -> Result<usize> {
    let order = field.size().unwrap_or(1) as usize - 1;
    if field.characteristic() == 2 && order >= length.max(3) {
        return Ok(order);
    }
    Err(Error::input(format!(
        "The roots of a binary BCH code of length {length} lie in a field GF(2^m) of more than {} elements, not in {field}. Use {}.",
        length.max(3),
        default_field(length)?
    ))
    .at("code.field"))
}

/// Its degree.
fn check_polynomial(polynomial: &Poly<u32>, length: usize) -> Result<usize> {
    let coefficients = polynomial.coefficients();
    let message = match polynomial.degree().unwrap_or(0) {
        _ if coefficients.iter().any(|&coefficient| coefficient > 1) => {
            "The generator polynomial of a binary code has only the coefficients 0 and 1.".to_owned()
        }
        0 => "A constant generator polynomial checks nothing. Give one of degree 1 or more.".to_owned(),
        _ if coefficients[0] == 0 => {
            "A generator polynomial has the constant term 1, and this one has 0. Check which end of it comes first.".to_owned()
        }
        degree if degree >= length => format!(
            "A generator polynomial of degree {degree} leaves no room for data in {}. Use a longer block.",
            counted(length, "bit")
        ),
        degree => return Ok(degree),
    };
    Err(Error::input(message))
}

pub(crate) fn check_bits(symbols: impl IntoIterator<Item = u32>) -> Result<()> {
    match symbols.into_iter().find_position(|&symbol| symbol > 1) {
        Some((place, symbol)) => Err(Error::input(format!(
            "Symbol {} is {symbol}, but this code is binary. Use only 0 and 1.",
            place + 1
        ))),
        None => Ok(()),
    }
}

/// `dimensions` are those that exist, largest first.
fn no_such_code(length: usize, dimension: usize, dimensions: &[usize]) -> Error {
    let above = dimensions.iter().rfind(|&&other| other > dimension);
    let below = dimensions.iter().find(|&&other| other < dimension);
    let nearest = above.into_iter().chain(below).map(|k| format!("({length}, {k})")).join(" or ");
    let advice = if nearest.is_empty() {
        "That length has no room for data beside the checks. Use a longer block.".to_owned()
    } else {
        format!("Try {nearest}, or give the generator polynomial.")
    };
    Error::input(format!(
        "No BCH code with these roots has length {length} and dimension {dimension}. {advice}"
    ))
}
