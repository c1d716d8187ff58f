//! How each question went, as the option `marks`: `<cursor>:<letter>`, joined by semicolons.

use crate::model::state::LabState;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Right,
    /// It is still open.
    Missed,
    RightInTheEnd,
    Shown,
}

const LETTERS: [(Mark, &str); 4] =
    [(Mark::Right, "r"), (Mark::Missed, "m"), (Mark::RightInTheEnd, "e"), (Mark::Shown, "s")];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks(Vec<(String, Mark)>);

impl Marks {
    pub fn of(state: &LabState) -> Self {
        let read = |entry: &str| {
            let (step, letter) = entry.rsplit_once(':')?;
            Some((step.to_owned(), LETTERS.iter().find(|(_, known)| *known == letter)?.0))
        };
        Self(state.option("marks").unwrap_or_default().split(';').filter_map(read).collect())
    }

    pub fn write(&self) -> String {
        self.0
            .iter()
            .map(|(step, mark)| format!("{step}:{}", LETTERS[*mark as usize].1))
            .collect::<Vec<_>>()
            .join(";")
    }

    pub fn get(&self, step: &str) -> Option<Mark> {
        self.0.iter().find(|(marked, _)| marked == step).map(|(_, mark)| *mark)
    }

    pub fn with(mut self, step: &str, mark: Mark) -> Self {
        self.0.retain(|(marked, _)| marked != step);
        self.0.push((step.to_owned(), mark));
        self
    }

    pub fn is_closed(&self, step: &str) -> bool {
        self.get(step).is_some_and(|mark| mark != Mark::Missed)
    }

    /// Only a first try counts.
    pub fn right(&self) -> usize {
        self.0.iter().filter(|(_, mark)| *mark == Mark::Right).count()
    }

    pub fn closed(&self) -> usize {
        self.0.iter().filter(|(_, mark)| *mark != Mark::Missed).count()
    }
}
