//! Berlekamp and Massey's algorithm: the shortest shift register that puts out a sequence.

use super::field::Field;

/// Fed a term at a time. With taps Λ and length L, Σ Λᵢ·s(j − i) = 0 for each j from L on.
#[derive(Clone, Debug)]
pub struct Register<E> {
    /// `length + 1` of them, of which the first is 1 and the last may be 0.
    taps: Vec<E>,
    /// The taps from before the last growth, over the discrepancy that caused it.
    spare: Vec<E>,
    /// How many terms ago that was.
    age: usize,
}

impl<E: Clone> Register<E> {
    pub fn new<F: Field<Element = E>>(field: &F) -> Self {
        Self { taps: vec![field.one()], spare: vec![field.one()], age: 1 }
    }

    pub fn taps(&self) -> &[E] {
        &self.taps
    }

    pub fn length(&self) -> usize {
        self.taps.len() - 1
    }

    /// How far the first of the terms is from what the register predicts from those after it.
    pub fn discrepancy<F: Field<Element = E>>(&self, field: &F, newest_first: &[E]) -> E {
        field.dot(&self.taps, newest_first)
    }

    /// Takes in the term at `index`, given its discrepancy.
    pub fn absorb<F: Field<Element = E>>(&mut self, field: &F, index: usize, discrepancy: &E) {
        if field.is_zero(discrepancy) {
            self.age += 1;
            return;
        }
        // The spare taps miss only the term that is now under them, and by exactly 1.
        let outgrown = (2 * self.length() <= index).then(|| self.taps.clone());
        if outgrown.is_some() {
            self.taps.resize(index + 2 - self.length(), field.zero());
        }
        field.add_scaled(&mut self.taps[self.age..], &field.neg(discrepancy), &self.spare);
        self.age += 1;
        if let Some((taps, inverse)) =
            outgrown.and_then(|taps| Some((taps, field.inv(discrepancy)?)))
        {
            self.spare = vec![field.zero(); taps.len()];
            field.add_scaled(&mut self.spare, &inverse, &taps);
            self.age = 1;
        }
    }
}
