//! Words whose symbols are columns: short rows of field elements that are right or wrong as a whole.

use serde::{Deserialize, Serialize};

/// The candidates for each column. A received word has one for each, and none at an erasure.
pub type Lists = Vec<Vec<Vec<u32>>>;

/// A codeword that a decoder puts forward.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Hit {
    pub distance: usize,
    /// Coefficients, constant first.
    pub message: Vec<u32>,
    pub codeword: Vec<u32>,
}

impl Hit {
    /// Its distance is the number of columns that are not among their candidates.
    pub fn measure(message: Vec<u32>, codeword: Vec<u32>, lists: &Lists) -> Self {
        let columns = codeword.chunks(codeword.len() / lists.len());
        let distance = columns
            .zip(lists)
            .filter(|(column, list)| !list.iter().any(|option| option == column))
            .count();
        Self { distance, message, codeword }
    }
}

/// A column with an erased entry is erased whole.
pub fn lists_of(word: &[Option<u32>], height: usize) -> Lists {
    word.chunks(height)
        .map(|column| Vec::from_iter(column.iter().copied().collect::<Option<Vec<u32>>>()))
        .collect()
}

/// With zeros up to `degree + 1` coefficients.
pub fn padded(message: &crate::Poly<u32>, degree: usize) -> Vec<u32> {
    message.coefficients().iter().copied().chain(std::iter::repeat(0)).take(degree + 1).collect()
}
