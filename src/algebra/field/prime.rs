//! Arithmetic modulo a prime below 2³².

#[derive(Clone, Copy, Debug)]
pub struct Prime(pub u32);

impl Prime {
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.reduce_once(u64::from(a) + u64::from(b))
    }

    pub fn neg(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.0 - a }
    }

    pub fn mul(self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.0)) as u32
    }

    /// The extended Euclidean algorithm; `a` is not 0.
    pub fn inv(self, a: u32) -> u32 {
        let (mut larger, mut smaller) = ((self.0, 0i64), (a, 1i64));
        while smaller.0 > 1 {
            let quotient = larger.0 / smaller.0;
            let next = (larger.0 % smaller.0, larger.1 - i64::from(quotient) * smaller.1);
            (larger, smaller) = (smaller, next);
        }
        smaller.1.rem_euclid(self.0.into()) as u32
    }

    /// Shoup's multiplication: with `factor / p` known to 32 bits, each quotient is guessed to
    /// within 1, so the loop needs no division.
    pub fn add_scaled(self, target: &mut [u32], factor: u32, source: &[u32]) {
        let (p, factor) = (u64::from(self.0), u64::from(factor));
        let ratio = (factor << 32) / p;
        for (sum, &term) in target.iter_mut().zip(source) {
            let term = u64::from(term);
            let product = self.reduce_once(factor * term - ((ratio * term) >> 32) * p);
            *sum = self.add(*sum, product);
        }
    }

    /// Products pile up in 64 bits, and are reduced only when one more might not fit.
    pub fn combination<'a>(
        self,
        length: usize,
        terms: impl Iterator<Item = (&'a u32, &'a [u32])>,
    ) -> Vec<u32> {
        let p = u64::from(self.0);
        let batch = (u64::MAX - p) / (p - 1).pow(2);
        let mut sums = vec![0u64; length];
        for (count, (&factor, row)) in (1u64..).zip(terms) {
            sums.iter_mut()
                .zip(row)
                .for_each(|(sum, &term)| *sum += u64::from(factor) * u64::from(term));
            if count.is_multiple_of(batch) {
                sums.iter_mut().for_each(|sum| *sum %= p);
            }
        }
        sums.into_iter().map(|sum| (sum % p) as u32).collect()
    }

    /// For a value below 2p. The wrapped difference is huge exactly when the value is below p.
    fn reduce_once(self, value: u64) -> u32 {
        value.min(value.wrapping_sub(self.0.into())) as u32
    }
}

/// `(p, k)` with `size = p^k` for a prime p, if there is one.
pub fn prime_power(size: u32) -> Option<(u32, u32)> {
    if size < 2 {
        return None;
    }
    let p = (2..=size.isqrt()).find(|&divisor| size.is_multiple_of(divisor)).unwrap_or(size);
    let k = size.ilog(p);
    (p.pow(k) == size).then_some((p, k))
}
