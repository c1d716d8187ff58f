//! Everything that the view of Sudan's decoder on a grid says.

use super::{SudanMultivariateView, radii};
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::Stage;
use decodelab::internal::codes::product_rm::sudan::Step;
use decodelab::internal::{Candidate, counted};

pub const LISTING: [Line; 4] = [
    "allow more unknowns than cells",
    "fit $Q = 0$ through each cell's value $v$",
    "find its factors $v − f$",
    "keep those that are near enough",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start | Step::Count(_) => 0,
        Step::Useless | Step::Interpolate { .. } => 1,
        Step::Factor { .. } => 2,
        Step::Keep { .. } | Step::Finish { .. } => 3,
    }
}

pub fn sentence(
    view: &SudanMultivariateView,
    step: &Step,
    kept: &[&Candidate],
    stage: &Stage,
) -> String {
    let (setting, surface, names) =
        (view.setting(), view.surface, format::variables(&view.context.names));
    let (shape, degree) = (setting.shape(), setting.degree);
    let (usual, unique) = radii::both(shape, degree);
    let (erased, cells) = (shape.cells() - surface.points, counted(surface.points, "cell"));
    let rival = match setting.word.is_plain() {
        true => format!("fixes {}", counted(unique, "error")),
        false => format!("needs a distance below {}", format::amount(&setting.limit())),
    };
    match step {
        Step::Start => format!(
            "**Sudan's idea works on a grid too.** Treat each cell as a point $({names}, v)$, where $v$ is its symbol, and fit one surface \
             $Q({names}, v) = 0$ through them all{}. A message that agrees often enough must be a factor of it.",
            if erased == 0 { "" } else { " but the erased ones" }
        ),
        Step::Count(_) if degree == 0 => {
            "**Constants need no surface.** At degree 0 a message is a single value, \
         so it is enough to count how often each value occurs."
                .to_owned()
        }
        Step::Count(_) => {
            let zeros = surface.degree.saturating_mul(shape.stride(0));
            let outlook = match surface.errors {
                Some(errors) => format!(
                    "so one more agreement forces a factor, which allows {}",
                    counted(errors, "error")
                ),
                None => format!(
                    "[wrong:but the word has {cells}{}]",
                    if erased == 0 { "" } else { " left" }
                ),
            };
            format!(
                "**It takes degree {} to have more unknowns ({}) than cells,** with $v$ counted as degree {degree}. By Schwartz–Zippel, \
                 $Q$ with a message put in for $v$ can vanish in up to {} without being zero, {outlook}.",
                surface.degree,
                surface.unknowns,
                format::quantity(zeros, "cell")
            )
        }
        Step::Useless if surface.degree < shape.side => format!(
            "**Too many cells are erased.** The word has {cells} left. Even a message that agreed with all that is left could not be forced into a surface."
        ),
        Step::Useless => format!(
            "**A surface of degree {} need not depend on the word.** One factor $x − s$ for each point $s$ already vanishes on the whole \
             grid, and that takes only degree {}. No amount of agreement can force a message into it.",
            surface.degree, shape.side
        ),
        Step::Interpolate { terms } => format!(
            "**One linear equation for each point gives the least surface.** It has {} and degree {} in $v$, which bounds the list. \
             The system has {}, which is why this is slow on large grids.",
            counted(terms.iter().sum(), "term"),
            terms.len().saturating_sub(1),
            counted(surface.points, "row")
        ),
        Step::Factor { found } if degree == 0 => format!(
            "**Counting leaves {values}.** Each value's distance is read off from the cells that hold it.",
            values = counted(*found, "value")
        ),
        Step::Factor { found } => format!(
            "**$Q$ has {} of the form $v − f({names})$.** Replacing the variables by far-apart powers of a single one turns this into the \
             same search as for a curve.",
            counted(*found, "factor")
        ),
        Step::Keep { candidate, is_kept } => {
            let (message, distance) = (
                stage.numerals.polynomial(&candidate.message, &view.context.names, 36),
                format::amount(&candidate.distance),
            );
            let contrast = if candidate.distance < setting.limit() {
                "would find it too"
            } else {
                "could not find it"
            };
            match is_kept {
                true => format!(
                    "**[settled:${message}$] is {distance} from the word, so it is kept.** \
                     Kim–Kopparty, which {rival} here, {contrast}."
                ),
                false => format!(
                    "**${message}$ is [wrong:{distance}] from the word, so it is dropped.** It is a factor, but it lies outside the radius."
                ),
            }
        }
        Step::Finish { radius: None } if usual.is_some() => format!(
            "**Sudan's algorithm has no radius on this word,** since too many cells are erased. Kim–Kopparty {rival}."
        ),
        Step::Finish { radius: None } => format!(
            "**Sudan's algorithm has no radius on this grid,** not even 0, while Kim–Kopparty {rival}. \
             Sudan's needs a degree that is small beside the grid's side."
        ),
        Step::Finish { radius: Some(radius) } => {
            let truth = view
                .context
                .shown_truth(stage)
                .map(|truth| view.word.distance(truth))
                .filter(|damage| damage > radius);
            let remark = match truth {
                Some(damage) => format!(
                    "The truth is [wrong:{}] away, so the promise does not cover it.",
                    format::amount(&damage)
                ),
                None => format!("Kim–Kopparty {rival} here."),
            };
            let list = if kept.is_empty() {
                "The list is empty".to_owned()
            } else {
                format!("The list has {}", counted(kept.len(), "codeword"))
            };
            format!(
                "**{list}.** It is complete: every codeword within {} of the word {}. {remark}",
                format::amount(radius),
                if degree == 0 { "was counted" } else { "had to be a factor" }
            )
        }
    }
}
