//! The Reed–Solomon code inside a family of columns.

use crate::algebra::{domain::check_points, field::FiniteField};
use crate::codes::{check_degree, rs::ReedSolomon};
use crate::error::Result;
use crate::problem::json::{self, Object};

pub struct Line {
    pub field: FiniteField,
    pub points: Vec<u32>,
    pub degree: usize,
}

impl Line {
    /// `own_keys` are those that the family adds.
    pub fn read(object: &Object, own_keys: &[&str]) -> Result<Self> {
        object.allow_only(
            &[&["family", "field", "modulus", "degree", "points"], own_keys].concat(),
        )?;
        let (field, degree) = (object.finite_field()?, object.count("degree")?);
        let points = object.required("points", |value| json::elements(&field, value))?;
        check_points(&field, &points).map_err(|error| error.at("code.points"))?;
        check_degree(degree, points.len()).map(|()| Self { field, points, degree })
    }

    pub fn code(&self) -> Result<ReedSolomon<FiniteField>> {
        ReedSolomon::new(self.field.clone(), self.points.clone(), self.degree)
    }
}
