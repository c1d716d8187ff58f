//! A word or a matrix as text for other programs.

mod latex;

use crate::shape::shape_of;
use decodelab::internal::problem::families::crt::CrtProblem;
use decodelab::internal::text::table::write;
use decodelab::internal::{
    AnyField, BlockProblem, PointsProblem, Received, SyndromeProblem, WordProblem,
};
use decodelab::{Field, Problem, Rational};
use itertools::Itertools;

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub name: &'static str,
    field: AnyField,
    /// `None` is an erasure.
    rows: Vec<Vec<Option<Rational>>>,
    /// S, for a word.
    points: Option<Vec<Rational>>,
    variables: usize,
    /// For a word with symbols that are neither sure nor erased.
    uncertainty: Option<Vec<Rational>>,
    /// One for each row. They are rational whatever the field.
    weights: Option<Vec<Rational>>,
}

pub trait Tabulated {
    fn table(&self) -> Option<Table>;
}

impl Tabulated for WordProblem {
    fn table(&self) -> Option<Table> {
        let (code, word) = (&self.code, self.received());
        Some(Table::of_word("The received word", &code.field, &code.points, code.variables, &word))
    }
}

impl Tabulated for SyndromeProblem {
    fn table(&self) -> Option<Table> {
        Some(Table::of_rows("The syndromes, as given", &self.code.field, [self.given.clone()]))
    }
}

impl Tabulated for PointsProblem {
    fn table(&self) -> Option<Table> {
        let rows = self.pairs.iter().map(|(x, y)| vec![x.clone(), y.clone()]);
        Some(Table {
            weights: self.weights.clone(),
            ..Table::of_rows("The points", &self.field, rows)
        })
    }
}

impl Tabulated for BlockProblem {
    fn table(&self) -> Option<Table> {
        let cells = |row: &[Option<u32>]| row.iter().map(|cell| cell.map(Rational::from)).collect();
        self.lists.is_none().then(|| Table {
            rows: self.word.chunks(self.code.row_length()).map(cells).collect(),
            ..Table::of_rows("The received word", &self.code.alphabet().to_any(), [])
        })
    }
}

impl Tabulated for CrtProblem {
    fn table(&self) -> Option<Table> {
        let moduli = self.code.moduli().iter().cloned().map(Some).collect();
        Some(Table {
            rows: vec![moduli, self.word.clone()],
            ..Table::of_rows("The moduli and the received residues", &AnyField::Rationals, [])
        })
    }
}

impl Table {
    pub fn of_rows(
        name: &'static str,
        field: &AnyField,
        rows: impl IntoIterator<Item = Vec<Rational>>,
    ) -> Self {
        let rows = rows.into_iter().map(|row| row.into_iter().map(Some).collect()).collect();
        Self {
            name,
            field: field.clone(),
            rows,
            points: None,
            variables: 0,
            uncertainty: None,
            weights: None,
        }
    }

    /// Slices stand one under another, as the table reader takes them.
    pub fn of_word(
        name: &'static str,
        field: &AnyField,
        points: &[Rational],
        variables: usize,
        word: &Received,
    ) -> Self {
        let rows = write::word_rows(word, points.len());
        let uncertainties: Vec<_> =
            (0..word.symbols.len()).map(|cell| word.uncertainty(cell)).collect();
        Self {
            name,
            field: field.clone(),
            rows,
            points: Some(points.to_vec()),
            variables,
            uncertainty: Some(uncertainties)
                .filter(|uncertainties| !uncertainties.iter().all(Rational::is_integer)),
            weights: None,
        }
    }

    /// What a problem gives its decoder.
    pub fn of_problem(problem: &Problem) -> Option<Self> {
        shape_of(problem).ok()?.table()
    }

    pub fn csv(&self) -> String {
        match &self.points {
            Some(points) => write::word_csv(
                &self.rows.concat(),
                self.uncertainty.as_deref(),
                points,
                self.variables,
            ),
            None => write::csv(&self.weighted_rows()),
        }
    }

    /// Defines `F` and `M`, and where they apply `S`, `erased` and `weights`.
    pub fn sage(&self) -> String {
        let modulus = if let AnyField::Finite(field) = &self.field {
            field.modulus().zip(Some(field.characteristic()))
        } else {
            None
        };
        let (field, element) = match (self.field.size(), modulus) {
            (Some(size), Some((modulus, prime))) => (
                format!(
                    "GF({size}, 'a', modulus=GF({prime})['x'](Integer({modulus}).digits({prime})))\n\
                     element = lambda c: sum((d * F.gen()**i for i, d in enumerate(Integer(c).digits({prime}))), F(0))"
                ),
                "element",
            ),
            (Some(size), None) => (format!("GF({size})"), "F"),
            (None, _) => ("QQ".to_owned(), "F"),
        };
        let numbers = |values: &[Rational]| format!("[{}]", values.iter().format(", "));
        let mut text = format!("# {}\nF = {field}\n", self.name.replace('’', "'"));
        if let Some(points) = &self.points {
            text += &format!("S = [{element}(c) for c in {}]\n", numbers(points));
        }
        text += "rows = [\n";
        for row in &self.rows {
            let filled: Vec<_> = row.iter().map(|cell| cell.clone().unwrap_or_default()).collect();
            text += &format!("    {},\n", numbers(&filled));
        }
        text += &format!("]\nM = matrix(F, [[{element}(c) for c in row] for row in rows])\n");
        let mut erased = self
            .rows
            .iter()
            .enumerate()
            .flat_map(|(row, cells)| {
                (0..cells.len())
                    .filter(|&column| cells[column].is_none())
                    .map(move |column| format!("({row}, {column})"))
            })
            .peekable();
        if erased.peek().is_some() {
            text += &format!("erased = [{}]  # M has 0 there\n", erased.format(", "));
        }
        if let Some(weights) = &self.weights {
            text += &format!("weights = {}\n", numbers(weights));
        }
        text
    }

    /// Each row's weight stands last in it.
    fn weighted_rows(&self) -> Vec<Vec<Option<Rational>>> {
        let mut rows = self.rows.clone();
        for (row, weight) in rows.iter_mut().zip(self.weights.iter().flatten()) {
            row.push(Some(weight.clone()));
        }
        rows
    }
}
