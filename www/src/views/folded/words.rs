//! What the view of the decoders of columns says and asks.

use super::{FoldedView, windows::point};
use crate::picture::panel::Line;
use crate::ui::format::quantity;
use crate::views::units::ending;
use crate::views::{Stage, quiz::Quiz};
use decodelab::internal::codes::folded_rs::run::{Relation, Step};
use decodelab::internal::{counted, trace::Position};
use itertools::Itertools;

pub const LISTING: [Line; 4] = [
    "make a point of each window of $s$ symbols",
    "find an equation that holds at them all",
    "solve it for the message $f$",
    "keep the solutions that are near",
];

pub fn sentence(view: &FoldedView, at: Position, stage: &Stage) -> Option<String> {
    let (input, context, design) =
        (&view.recording.input, &view.context, &view.recording.input.design);
    let (columns, degree) = (input.lists.len(), input.degree);
    Some(match (view.recording.step(at)?, &input.relation) {
        (Step::Start, Relation::Power { power, modulus }) => format!(
            "Each column holds $f(x)$ and, under it, $g(x)$, where **$g = f^{power}$ modulo ${}$.** The second row says nothing new, so the rate is halved.",
            stage.numerals.formula(modulus, 20)
        ),
        (Step::Fold, Relation::Power { .. }) => "One equation cannot name two unknown polynomials. \
         **But the sender has tied $g$ to $f$,** and that is a second equation, which no error can spoil.".to_owned(),
        (Step::Start, _) if input.lists.iter().any(|list| list.len() > 1) => format!(
            "Here a column has **several candidates,** {total} in all. \
             The task is every polynomial of degree at most {degree} whose own columns are nearly all among them.",
            total = input.lists.iter().map(Vec::len).sum::<usize>()
        ),
        (Step::Start, Relation::Shifts { generator }) => format!(
            "This was a plain Reed–Solomon word: the values of a polynomial of degree at most {degree} at $1, γ, γ^2, …$, \
             where $γ = {generator}$. **Nothing is added to it.**",
            generator = stage.numerals.numbered(*generator)
        ),
        (Step::Fold, _) if input.folding == 1 => format!(
            "**It is read as {} of 1,** so nothing is folded: it is still a plain Reed–Solomon word.",
            counted(columns, "column")
        ),
        (Step::Fold, _) => format!(
            "**It is read as {} of {},** and an error spoils a whole column. So a right symbol now comes with right neighbours: under $f(x)$ stands $f(γx)$.",
            counted(columns, "column"),
            input.folding
        ),
        (&Step::Window(window), _) => {
            let covers = format!("A window of {} covers the top of", counted(design.s, "symbol"));
            let place = match (window.offset, window.option) {
                (0, 0) => covers,
                (0, option) => format!("{covers} candidate {} of", option + 1),
                (offset, _) => format!("The window slides down to row {offset} of"),
            };
            format!(
                "{place} column {column}, and gives **the point [proposal:${point}$].** \
                 If the column is right, the message passes through it.",
                column = window.column,
                point = point(view, window, stage)
            )
        }
        (Step::Count, _) => format!(
            "From {windows} come {conditions} on {unknowns}, so **an equation exists.** \
             With a message put in, its degree is at most {reach}, and each right column gives it {roots}: \
             it takes {right} to make it zero.",
            windows = quantity(design.windows, "window"),
            conditions = counted(design.conditions as usize, "condition"),
            unknowns = counted(design.unknowns as usize, "unknown"),
            reach = design.reach,
            roots = counted(view.roots_per_column(), "root"),
            right = counted(columns - design.radius, "right column")
        ),
        (Step::Equation(_), _) if view.is_linear() => format!(
            "Every message within {radius} satisfies this. \
             **It is linear in $f$,** so its solutions are found by linear algebra, with no factoring.",
            radius = quantity(design.radius, "column")
        ),
        (Step::Equation(_), _) => format!(
            "This surface passes through every point with multiplicity {multiplicity}. \
             **Every message within {radius} satisfies it** as an identity in $x$.",
            multiplicity = design.multiplicity,
            radius = quantity(design.radius, "column")
        ),
        (Step::Prefixes { length, count: 0, .. }, _) => format!(
            "**No value of coefficient {power} fits the equation,** whichever way the message begins. \
             So it has no solution.",
            power = length - 1
        ),
        (Step::Prefixes { length, some, count }, _) => {
            let values: Vec<_> = some.iter().filter_map(|prefix| prefix.last().map(|&value| stage.numerals.numbered(value))).unique().collect();
            format!(
                "The equation’s lowest power of $x$ decides **the coefficient of $x^{power}$: [proposal:{values}]{others}.** \
                 That leaves {ways} to begin a solution.",
                power = length - 1,
                values = values.join(" or "),
                others = if some.len() < *count { ", for example" } else { "" },
                ways = counted(*count, "way")
            )
        }
        (Step::Free { power }, _) => format!(
            "Here the equation allows **any coefficient of $x^{power}$.** The field is too large to try each, so the word’s own columns settle it."
        ),
        (Step::Residues { degree: height, roots, short }, relation) => format!(
            "{premise} So the equation is **one polynomial of degree {height} in $f$,** over a large field. \
             It has {roots} there, and {short} of low enough degree.",
            premise = match relation {
                Relation::Power { power, .. } => format!("Modulo the irreducible, $g$ is $f^{power}$."),
                Relation::Shifts { .. } => "Modulo $x^(q−1) − γ$, $f(γx)$ is $f(x)^q$.".to_owned(),
            },
            roots = counted(*roots, "root")
        ),
        (Step::Space(None), _) => "**The equation has no solution** of so low a degree. \
         Its lowest terms force each coefficient, and the higher ones then fail.".to_owned(),
        (Step::Space(Some((base, directions))), _) if directions.is_empty() => format!(
            "The equation’s lowest terms force each coefficient in turn. \
             **It has one solution, [proposal:${solution}$].**",
            solution = stage.numerals.formula(base, 40)
        ),
        (Step::Space(Some((_, directions))), _) => format!(
            "The equation leaves {coefficients} free, so **its solutions are an affine space of dimension {dimension}.** \
             That is always below $s = {s}$, and it need not be listed: the columns will cut it down.",
            coefficients = counted(directions.len(), "coefficient"),
            dimension = directions.len(),
            s = design.s
        ),
        (Step::Cut { column, from, to }, _) => {
            let outcome = match to {
                None => "None does, so that column is wrong for them all.".to_owned(),
                Some(0) => "**Exactly one does:** a candidate.".to_owned(),
                Some(dimension) => format!("**Those form a space of dimension {dimension}.**"),
            };
            format!("Cut {}: which members of a space of dimension {from} agree with column {column}? {outcome}", at.step)
        }
        (Step::Check(hit), _) => format!(
            "Candidate {}, [proposal:${}$], agrees with {} of the {}. It needs {}, so **it is {}.**",
            at.step + 1,
            stage.numerals.formula(&hit.message, 36),
            columns - hit.distance,
            counted(columns, "column"),
            columns - design.radius,
            if hit.distance <= design.radius { "kept" } else { "dropped" }
        ),
        (Step::Finish { list, is_complete: false }, _) => format!(
            "**The list is incomplete:** the equation has too many solutions to go through, and {found} turned up.",
            found = list.len()
        ),
        (Step::Finish { list, .. }, _) => ending(context, stage, list, design.radius, "column", view.wrong(stage)),
    })
}

pub fn quiz(view: &FoldedView, at: Position) -> Option<Quiz> {
    let (input, design) = (&view.recording.input, &view.recording.input.design);
    match view.recording.step(at)? {
        Step::Count => {
            let (candidates, prompt) = (
                design.windows / (input.folding - design.s + 1),
                format!("How many windows of {} are there in all?", counted(design.s, "symbol")),
            );
            let quiz = Quiz::number(
                prompt,
                design.windows,
                "In a column of $m$ symbols, the number of windows is $m − s + 1$.",
            );
            Some(
                quiz.slip(
                    candidates * input.folding,
                    "A window may not cross into the next column, which could be wrong.",
                )
                .slip(
                    candidates * (input.folding - design.s),
                    "Count the top window too: $m − s + 1$ in a column.",
                ),
            )
        }
        Step::Equation(_) => {
            let prompt = format!(
                "The equation has degree {}, and a right column gives it {}. How many wrong columns can there be?",
                design.reach,
                counted(view.roots_per_column(), "root")
            );
            let reason = "Find the fewest right columns whose roots outnumber the degree, and take those from all.";
            Some(
                Quiz::number(prompt, design.radius, reason)
                    .slip(design.radius + 1, "The roots must be strictly more than the degree."),
            )
        }
        _ => None,
    }
}
