//! Cantor and Zassenhaus's factoring over a finite field. Chance affects only the time.

use crate::algebra::{field::Field, poly::Poly};
use crate::random::Random;
use dashu_base::BitTest;
use dashu_int::UBig;
use itertools::Itertools;

/// A field with `order` elements, which may be more than 64 bits can count.
pub struct Factoring<'a, F> {
    pub field: &'a F,
    pub order: UBig,
}

impl<F: Field> Factoring<'_, F> {
    /// The distinct roots of a polynomial that is not zero, in order.
    pub fn roots(&self, poly: &Poly<F::Element>) -> Vec<F::Element> {
        let linear = match poly.degree() {
            None | Some(0) => Vec::new(),
            Some(1) => vec![poly.monic(self.field)],
            Some(_) => self.factors_of_degree(poly, 1),
        };
        linear
            .iter()
            .map(|factor| self.field.neg(&factor.coefficient(self.field, 0)))
            .sorted()
            .collect_vec()
    }

    /// The distinct monic irreducible factors of exactly this degree.
    pub fn factors_of_degree(
        &self,
        poly: &Poly<F::Element>,
        degree: usize,
    ) -> Vec<Poly<F::Element>> {
        // x^(q^i) − x is the product of the monic irreducibles whose degree divides i.
        let field = self.field;
        let powers: Vec<_> = self.frobenius_less_x(poly).take(degree).collect();
        let mut product = poly.gcd(field, &powers[degree - 1]);
        for smaller in (1..degree).filter(|&smaller| degree.is_multiple_of(smaller)) {
            let common = product.gcd(field, &powers[smaller - 1]);
            product = product.div_rem(field, &common).0;
        }

        let (mut random, mut open, mut factors) = (Random::new(0), vec![product], Vec::new());
        while let Some(product) = open.pop() {
            match product.degree() {
                Some(found) if found == degree => factors.push(product),
                Some(found) if found > degree => {
                    let part = product.gcd(field, &self.splitter(&product, degree, &mut random));
                    open.extend([product.div_rem(field, &part).0, part]);
                }
                _ => {}
            }
        }
        factors
    }

    /// Ben-Or's test, which most polynomials fail at once.
    pub fn is_irreducible(&self, poly: &Poly<F::Element>) -> bool {
        let half = poly.degree().unwrap_or(0) / 2;
        self.frobenius_less_x(poly)
            .take(half)
            .all(|power| poly.gcd(self.field, &power).degree() == Some(0))
    }

    /// x^(q^i) − x modulo `modulus`, for i = 1, 2, ….
    fn frobenius_less_x(
        &self,
        modulus: &Poly<F::Element>,
    ) -> impl Iterator<Item = Poly<F::Element>> {
        let x = Poly::new(self.field, vec![self.field.zero(), self.field.one()]);
        let mut power = x.clone();
        std::iter::repeat_with(move || {
            power = self.power(&power, &self.order, modulus);
            power.minus(self.field, &x)
        })
    }

    /// A polynomial that is zero modulo about half of the factors, each by an independent chance.
    fn splitter(
        &self,
        product: &Poly<F::Element>,
        degree: usize,
        random: &mut Random,
    ) -> Poly<F::Element> {
        let field = self.field;
        let element = Poly::new(
            field,
            product.coefficients()[1..].iter().map(|_| field.random(random)).collect(),
        );
        let residues = self.order.pow(degree);
        if residues.bit(0) {
            // Half the residues are squares.
            return self
                .power(&element, &(residues >> 1), product)
                .minus(field, &Poly::new(field, vec![field.one()]));
        }
        // In characteristic 2, half of them have trace 0.
        (2..residues.bit_len()).fold(element.clone(), |trace, _| {
            trace.times(field, &trace).div_rem(field, product).1.minus(field, &element)
        })
    }

    fn power(
        &self,
        base: &Poly<F::Element>,
        exponent: &UBig,
        modulus: &Poly<F::Element>,
    ) -> Poly<F::Element> {
        let times =
            |a: &Poly<_>, b: &Poly<_>| a.times(self.field, b).div_rem(self.field, modulus).1;
        (0..exponent.bit_len()).rev().fold(
            Poly::new(self.field, vec![self.field.one()]),
            |power, bit| {
                let square = times(&power, &power);
                if exponent.bit(bit) { times(base, &square) } else { square }
            },
        )
    }
}
