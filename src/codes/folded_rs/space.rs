//! An affine space of vectors, which linear conditions cut down.

use crate::algebra::field::{Field, FiniteField};

#[derive(Clone)]
pub struct Space {
    pub base: Vec<u32>,
    pub directions: Vec<Vec<u32>>,
}

impl Space {
    /// Every vector of this length.
    pub fn whole(length: usize) -> Self {
        let unit = |one: usize| (0..length).map(|place| u32::from(place == one)).collect();
        Self { base: vec![0; length], directions: (0..length).map(unit).collect() }
    }

    /// The members that hold these values from this place on, if any do.
    pub fn holding(
        mut self,
        field: &FiniteField,
        first: usize,
        values: impl IntoIterator<Item = u32>,
    ) -> Option<Self> {
        for (place, value) in (first..).zip(values) {
            let pivot = self
                .directions
                .iter()
                .enumerate()
                .find_map(|(index, direction)| Some((index, field.inv(&direction[place])?)));
            if let Some((index, inverse)) = pivot {
                let pivot = self.directions.swap_remove(index);
                let targets = self
                    .directions
                    .iter_mut()
                    .map(|direction| (direction, 0))
                    .chain([(&mut self.base, value)]);
                for (vector, target) in targets {
                    let factor = field.mul(&field.sub(&target, &vector[place]), &inverse);
                    field.add_scaled(vector, &factor, &pivot);
                }
            }
            if self.base[place] != value {
                return None;
            }
        }
        Some(self)
    }

    pub fn varies_on(&self, places: std::ops::Range<usize>) -> bool {
        self.directions
            .iter()
            .any(|direction| direction[places.clone()].iter().any(|&value| value != 0))
    }

    /// Its image under a linear map.
    pub fn mapped(&self, map: impl Fn(&[u32]) -> Vec<u32>) -> Self {
        Self {
            base: map(&self.base),
            directions: self.directions.iter().map(|direction| map(direction)).collect(),
        }
    }
}
