//! A question about the step that comes next. It and its answer are read from the trace.

use decodelab::Rational;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Quiz {
    /// Markup, like all its texts.
    pub prompt: String,
    /// With choices, an answer is an index into them; with none, it is typed.
    pub choices: Vec<String>,
    /// Any of these will do.
    pub right: Vec<Rational>,
    /// Whether an answer is an element of the field, and not a count.
    pub is_element: bool,
    /// The usual wrong answers, each with what went wrong.
    pub slips: Vec<(Rational, String)>,
    /// How to work it out, for any other wrong answer.
    pub reason: String,
    /// Where the picture can be clicked: how many cells in a row make one answer.
    pub cells_per_answer: Option<usize>,
}

impl Quiz {
    pub fn number(
        prompt: impl Into<String>,
        right: impl Into<Rational>,
        reason: impl Into<String>,
    ) -> Self {
        Self {
            prompt: prompt.into(),
            right: vec![right.into()],
            reason: reason.into(),
            ..Self::default()
        }
    }

    pub fn element(
        prompt: impl Into<String>,
        right: impl Into<Rational>,
        reason: impl Into<String>,
    ) -> Self {
        Self { is_element: true, ..Self::number(prompt, right, reason) }
    }

    pub fn choice(
        prompt: impl Into<String>,
        choices: &[&str],
        right: usize,
        reason: impl Into<String>,
    ) -> Self {
        Self {
            choices: choices.iter().map(|&choice| choice.to_owned()).collect(),
            ..Self::number(prompt, right, reason)
        }
    }

    pub fn whether(prompt: impl Into<String>, holds: bool, reason: impl Into<String>) -> Self {
        Self::choice(prompt, &["Yes", "No"], usize::from(!holds), reason)
    }

    /// Any of these places, by a click or by its number. `None` if there is none.
    pub fn place(
        prompt: impl Into<String>,
        places: impl Iterator<Item = usize>,
        cells: usize,
        reason: impl Into<String>,
    ) -> Option<Self> {
        let right: Vec<_> = places.map(Rational::from).collect();
        (!right.is_empty()).then(|| Self {
            right,
            cells_per_answer: Some(cells),
            ..Self::number(prompt, 0, reason)
        })
    }

    pub fn slip(mut self, wrong: impl Into<Rational>, why: impl Into<String>) -> Self {
        self.slips.push((wrong.into(), why.into()));
        self
    }
}
