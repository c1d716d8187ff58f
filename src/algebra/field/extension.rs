//! GF(p^k) by tables of logarithms. An element is the integer whose base-p digits are its
//! coefficients.

use std::sync::OnceLock;

#[derive(Debug)]
pub struct Extension {
    pub p: u32,
    pub modulus: u32,
    /// Powers of a generator, twice over, so that a sum of two logarithms needs no reduction. Then
    /// come zeros, at which the logarithm of 0 points, so that a product needs no test either.
    exp: Vec<u16>,
    log: Vec<u32>,
    /// In a field of bytes: every product, since a byte needs no check as an index.
    products: OnceLock<Vec<[u8; 256]>>,
}

impl Extension {
    /// The modulus is monic, irreducible and of degree `k`, and p^k ≤ 2¹⁶.
    pub fn new(p: u32, k: u32, modulus: u32) -> Self {
        let size = p.pow(k);
        let ring = Residues { p, modulus: digits(modulus, p) };
        // Under a Conway polynomial the first candidate, x, is a generator.
        let mut exp = (p..size)
            .map(|candidate| ring.powers(candidate))
            .find(|powers| powers.len() + 1 == size as usize)
            .expect("the multiplicative group of a field is cyclic");
        let mut log = vec![2 * (size - 1); size as usize];
        for (exponent, &power) in exp.iter().enumerate() {
            log[usize::from(power)] = exponent as u32;
        }
        exp.extend_from_within(..);
        exp.resize(4 * size as usize, 0);
        Self { p, modulus, exp, log, products: OnceLock::new() }
    }

    pub fn size(&self) -> u32 {
        self.log.len() as u32
    }

    pub fn add(&self, a: u32, b: u32) -> u32 {
        if self.p == 2 {
            return a ^ b;
        }
        if a == 0 {
            return b;
        }
        // a + b = a·(1 + b/a), and adding 1 changes only the last digit.
        let ratio = self.mul(b, self.inv(a));
        self.mul(a, if ratio % self.p == self.p - 1 { ratio + 1 - self.p } else { ratio + 1 })
    }

    pub fn neg(&self, a: u32) -> u32 {
        if self.p == 2 { a } else { self.mul(a, self.p - 1) }
    }

    pub fn mul(&self, a: u32, b: u32) -> u32 {
        self.exp[self.log_of(a) + self.log_of(b)].into()
    }

    pub fn add_scaled(&self, target: &mut [u32], factor: u32, source: &[u32]) {
        let (pairs, multiples) = (target.iter_mut().zip(source), &self.exp[self.log_of(factor)..]);
        match (self.p, self.bytes()) {
            (_, Some(products)) => {
                let row = &products[factor as usize];
                pairs.for_each(|(sum, &term)| *sum ^= u32::from(row[usize::from(term as u8)]));
            }
            (2, _) => {
                pairs.for_each(|(sum, &term)| *sum ^= u32::from(multiples[self.log_of(term)]))
            }
            _ => pairs.for_each(|(sum, &term)| {
                *sum = self.add(*sum, multiples[self.log_of(term)].into())
            }),
        }
    }

    pub fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        let pairs = a.iter().zip(b);
        match self.p {
            2 => pairs.fold(0, |sum, (&a, &b)| sum ^ self.mul(a, b)),
            _ => pairs.fold(0, |sum, (&a, &b)| self.add(sum, self.mul(a, b))),
        }
    }

    pub fn scale_by_gaps(&self, target: &mut [u32], points: &[u32], root: u32) {
        let negated = self.neg(root);
        target
            .iter_mut()
            .zip(points)
            .for_each(|(value, &point)| *value = self.mul(*value, self.add(point, negated)));
    }

    fn bytes(&self) -> Option<&[[u8; 256]]> {
        // Multiplying is linear, so each power of 2 doubles what a row knows.
        let row = |factor: u32| {
            let mut row = [0; 256];
            for bit in (0..self.size().ilog2()).map(|power| 1 << power) {
                let (product, (known, next)) =
                    (self.mul(factor, bit as u32) as u8, row.split_at_mut(bit));
                next.iter_mut().zip(known).for_each(|(next, known)| *next = *known ^ product);
            }
            row
        };
        (self.p == 2 && self.size() <= 256)
            .then(|| &self.products.get_or_init(|| (0..self.size()).map(row).collect())[..])
    }

    /// `a` is not 0.
    pub fn inv(&self, a: u32) -> u32 {
        self.exp[self.log.len() - 1 - self.log_of(a)].into()
    }

    pub fn primitive(&self) -> u32 {
        self.exp[1].into()
    }

    pub fn log_of(&self, a: u32) -> usize {
        self.log[a as usize] as usize
    }
}

/// The least proper monic factor of a monic polynomial over GF(p), all written as integers.
pub fn proper_factor(polynomial: u32, p: u32) -> Option<u32> {
    let coefficients = digits(polynomial, p);
    (1..=polynomial.ilog(p) / 2).flat_map(|degree| p.pow(degree)..2 * p.pow(degree)).find(
        |&factor| Residues { p, modulus: digits(factor, p) }.reduce(&mut coefficients.clone()) == 0,
    )
}

/// Constant coefficient first.
fn digits(mut value: u32, p: u32) -> Vec<u32> {
    let mut digits = Vec::new();
    while value > 0 {
        digits.push(value % p);
        value /= p;
    }
    digits
}

/// Polynomials modulo a monic one, by long multiplication: slow, and only used to fill the tables.
struct Residues {
    p: u32,
    modulus: Vec<u32>,
}

impl Residues {
    /// 1, g, g², … up to the last before 1 returns.
    fn powers(&self, generator: u32) -> Vec<u16> {
        let factor = digits(generator, self.p);
        let mut product = vec![0; self.modulus.len() + factor.len()];
        let mut powers = vec![1];
        let mut power = generator;
        while power != 1 {
            powers.push(power as u16);
            product.fill(0);
            for shift in 0..self.modulus.len() - 1 {
                for (sum, term) in product[shift..].iter_mut().zip(&factor) {
                    *sum += power % self.p * term;
                }
                power /= self.p;
            }
            power = self.reduce(&mut product);
        }
        powers
    }

    fn reduce(&self, coefficients: &mut [u32]) -> u32 {
        let (p, k) = (self.p, self.modulus.len() - 1);
        for top in (k..coefficients.len()).rev() {
            let leading = coefficients[top] % p;
            if leading != 0 {
                for (sum, term) in coefficients[top - k..].iter_mut().zip(&self.modulus) {
                    *sum += (p - leading) * term;
                }
            }
        }
        coefficients[..k].iter().rev().fold(0, |value, coefficient| value * p + coefficient % p)
    }
}
