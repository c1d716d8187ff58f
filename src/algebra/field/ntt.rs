//! Products of polynomials over GF(p), by number-theoretic transforms.
//!
//! A transform of length 2^k needs a root of unity of that order. Where p has none, the product is
//! worked out in the integers, modulo up to three primes that do, and put together by the Chinese
//! remainder theorem.

use super::prime::Prime;
use crate::algebra::product::Product;
use std::cell::RefCell;
use std::rc::Rc;

/// Each is 1 modulo 2²³. Together they pass 2⁸⁸, which no coefficient of a product here reaches.
const HELPERS: [u32; 3] = [998_244_353, 897_581_057, 880_803_841];
/// No transform pays for a shorter factor.
const SHORTEST: usize = 8;
const LONGEST: usize = 1 << 23;
/// A butterfly takes about as long as this many of the schoolbook's multiplications.
const BUTTERFLY: usize = 4;

/// `None` where the schoolbook would be quicker.
pub fn multiply(prime: Prime, product: &Product<u32>) -> Option<Vec<Vec<u32>>> {
    let longest = |polys: &[&[u32]]| polys.iter().map(|poly| poly.len()).max().unwrap_or(0);
    let (left, right, wanted) = (longest(product.left), longest(product.right), &product.wanted);
    if left.min(right) < SHORTEST {
        return None;
    }
    // What wraps around must land below the part that is wanted.
    let length = (left + right - 1)
        .saturating_sub(wanted.start)
        .max(wanted.end)
        .max(left)
        .max(right)
        .next_power_of_two();
    let largest = (product.inner * left.min(right)) as u128 * u128::from(prime.p - 1).pow(2);
    let is_past =
        |count: usize| largest >= HELPERS[..count].iter().copied().map(u128::from).product();
    let moduli = if prime.p < 1 << 30 && (prime.p as usize - 1).is_multiple_of(length) {
        &[prime.p][..]
    } else {
        &HELPERS[..1 + usize::from(is_past(1)) + usize::from(is_past(2))]
    };
    let (entries, terms) = (
        product.entries(),
        product.pairs().map(|(_, a, b)| a.len() as u64 * b.len() as u64).sum::<u64>(),
    );
    let butterflies =
        (product.left.len() + product.right.len() + entries) * (length.ilog2() as usize + 3) / 2
            + entries * product.inner / 2;
    let cost = (BUTTERFLY * moduli.len() * butterflies) as u64 * length as u64;
    if length > LONGEST || terms < cost {
        return None;
    }
    crate::work::spend(cost);
    let mut residues = moduli
        .iter()
        .map(|&modulus| Ring::of(modulus, length).multiply(product, length, prime.p > modulus));
    let first = residues.next()?;
    Some(if moduli[0] == prime.p { first } else { recombine(prime, first, residues.collect()) })
}

/// Garner's form: x = x₀ + m₀·(x₁ + m₁·x₂), with each digit below its own modulus.
fn recombine(
    prime: Prime,
    mut sums: Vec<Vec<u32>>,
    mut others: Vec<Vec<Vec<u32>>>,
) -> Vec<Vec<u32>> {
    for (entry, sum) in sums.iter_mut().enumerate() {
        let mut digits = vec![std::mem::take(sum)];
        for (residues, modulus) in others.iter_mut().zip(HELPERS[1..].iter().map(|&p| Prime { p }))
        {
            let mut digit = std::mem::take(&mut residues[entry]);
            for (earlier, base) in digits.iter().zip(HELPERS) {
                let inverse = modulus.inv(base % modulus.p);
                let mut next = vec![0; digit.len()];
                modulus.add_scaled(&mut next, inverse, &digit);
                modulus.add_scaled(&mut next, modulus.neg(inverse), earlier);
                digit = next;
            }
            digits.push(digit);
        }
        let (mut total, mut weight) = (vec![0; digits[0].len()], 1);
        for (digit, base) in digits.iter_mut().zip(HELPERS) {
            digit.iter_mut().for_each(|value| *value %= prime.p);
            prime.add_scaled(&mut total, weight, digit);
            weight = prime.mul(weight, base % prime.p);
        }
        *sum = total;
    }
    sums
}

/// Montgomery's arithmetic modulo an odd prime below 2³⁰, with its roots of unity.
struct Ring {
    modulus: Prime,
    /// −1/modulus, modulo 2³².
    negated_inverse: u32,
    /// Times 2³², in bit-reversed order, so that a shorter transform uses a prefix.
    roots: Vec<u32>,
    inverse_roots: Vec<u32>,
}

thread_local! {
    /// The last few, since building one costs as much as a transform.
    static RINGS: RefCell<Vec<Rc<Ring>>> = RefCell::default();
}

impl Ring {
    fn of(modulus: u32, length: usize) -> Rc<Self> {
        RINGS.with_borrow_mut(|rings| {
            if let Some(ring) = rings
                .iter()
                .find(|ring| ring.modulus.p == modulus && 2 * ring.roots.len() >= length)
            {
                return ring.clone();
            }
            let is_kept = |other: u32| {
                other != modulus && (HELPERS.contains(&other) || HELPERS.contains(&modulus))
            };
            rings.retain(|ring| is_kept(ring.modulus.p));
            rings.push(Rc::new(Self::new(Prime { p: modulus }, length)));
            rings[rings.len() - 1].clone()
        })
    }

    fn new(modulus: Prime, length: usize) -> Self {
        let p = modulus.p;
        let power = |base: u32, exponent: u32| {
            (0..32).rev().fold(1, |power, bit| {
                modulus
                    .mul(modulus.mul(power, power), if exponent >> bit & 1 == 1 { base } else { 1 })
            })
        };
        let non_square = (2..p).find(|&candidate| power(candidate, (p - 1) / 2) != 1).unwrap_or(1);
        let table = |generator: u32| {
            let mut roots = vec![((1u64 << 32) % u64::from(p)) as u32];
            while 2 * roots.len() < length {
                let (known, root) =
                    (roots.len(), power(generator, (p - 1) / (4 * roots.len() as u32)));
                roots.resize(2 * known, 0);
                let (old, new) = roots.split_at_mut(known);
                modulus.add_scaled(new, root, old);
            }
            roots
        };
        let inverse = (0..4)
            .fold(p, |inverse, _| inverse.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(inverse))));
        Self {
            modulus,
            negated_inverse: inverse.wrapping_neg(),
            roots: table(non_square),
            inverse_roots: table(modulus.inv(non_square)),
        }
    }

    /// a·b/2³², for a product below 2³²·modulus.
    #[inline(always)]
    fn mul(&self, a: u32, b: u32) -> u32 {
        let product = u64::from(a) * u64::from(b);
        let multiple = u64::from((product as u32).wrapping_mul(self.negated_inverse))
            * u64::from(self.modulus.p);
        self.modulus.fold(((product + multiple) >> 32) as u32)
    }

    /// Each pass splits a remainder modulo x^2h − r² into those modulo x^h − r and x^h + r.
    #[inline(always)]
    fn pass(
        values: &mut [u32],
        half: usize,
        roots: &[u32],
        butterfly: impl Fn(u32, u32, u32) -> (u32, u32),
    ) {
        // With the width as a constant, the compiler vectorises across the blocks.
        #[inline(always)]
        fn blocks(
            values: &mut [u32],
            half: usize,
            roots: &[u32],
            butterfly: impl Fn(u32, u32, u32) -> (u32, u32),
        ) {
            for (block, &root) in values.chunks_exact_mut(2 * half).zip(roots) {
                let (low, high) = block.split_at_mut(half);
                low.iter_mut()
                    .zip(high)
                    .for_each(|(low, high)| (*low, *high) = butterfly(*low, *high, root));
            }
        }
        match half {
            1 => blocks(values, 1, roots, butterfly),
            2 => blocks(values, 2, roots, butterfly),
            4 => blocks(values, 4, roots, butterfly),
            _ => blocks(values, half, roots, butterfly),
        }
    }

    fn forward(&self, poly: &[u32], length: usize, is_unreduced: bool) -> Vec<u32> {
        let modulus = self.modulus;
        let mut values = poly.to_vec();
        values.iter_mut().filter(|_| is_unreduced).for_each(|value| *value %= modulus.p);
        // While the upper half is 0, a pass only copies.
        let filled = poly.len().next_power_of_two();
        values.resize(filled, 0);
        values = values.repeat(length / filled);
        for half in (0..filled.ilog2()).rev().map(|level| 1 << level) {
            Self::pass(&mut values, half, &self.roots, |low, high, root| {
                let turned = self.mul(high, root);
                (modulus.fold(low + turned), modulus.fold(low + modulus.p - turned))
            });
        }
        values
    }

    fn multiply(&self, product: &Product<u32>, length: usize, is_unreduced: bool) -> Vec<Vec<u32>> {
        let modulus = self.modulus;
        let transform = |polys: &[&[u32]]| -> Vec<Vec<u32>> {
            polys
                .iter()
                .map(|poly| {
                    if poly.is_empty() {
                        Vec::new()
                    } else {
                        self.forward(poly, length, is_unreduced)
                    }
                })
                .collect()
        };
        let (left, right) = (transform(product.left), transform(product.right));
        // Undoes the length, and the 2³² that this multiplication and the one of each term take out.
        let scale =
            modulus.mul(modulus.inv(length as u32), modulus.mul(self.roots[0], self.roots[0]));
        let entry = |entry: usize| {
            let mut sum = vec![0; length];
            for (a, b) in product.factors(entry).map(|(a, b)| (&left[a], &right[b])) {
                sum.iter_mut()
                    .zip(a.iter().zip(b))
                    .for_each(|(sum, (&a, &b))| *sum = modulus.fold(*sum + self.mul(a, b)));
            }
            for half in (0..length.ilog2()).map(|level| 1 << level) {
                Self::pass(&mut sum, half, &self.inverse_roots, |low, high, root| {
                    (modulus.fold(low + high), self.mul(low + modulus.p - high, root))
                });
            }
            sum[product.wanted.clone()].iter().map(|&value| self.mul(value, scale)).collect()
        };
        (0..product.entries()).map(entry).collect()
    }
}
