//! What the view of Fourquet's search says and asks.

use super::FourquetView;
use crate::picture::panel::Line;
use crate::ui::format::signed;
use crate::views::{Stage, quiz::Quiz};
use decodelab::internal::codes::binary_rm::fourquet::narrated::{Shortlist, Step};
use decodelab::internal::{counted, trace::Position};

pub const LISTING: [Line; 4] = [
    "for each prefix, and the next variable:",
    " list its coefficients that score enough",
    " fold the sums in half by each, and go on",
    "at the end, test both constants",
];

pub fn sentence(view: &FourquetView, at: Position, stage: &Stage) -> Option<String> {
    let (input, node, context) = (&view.recording.input, view.node(at), &view.context);
    let (threshold, prefix) = (signed(input.threshold), context.boolean(&node.prefix, 26));
    Some(match view.recording.step(at)? {
        Step::Start if view.is_on_bits() => format!(
            "Which functions of degree at most {order} are within distance {radius} of this table? \
             Counting +1 where they agree and −1 where not, **they score {threshold} or more.** \
             They are built one variable at a time.",
            order = input.order,
            radius = view.distance(input.threshold)
        ),
        Step::Start => format!(
            "A coefficient should be 0 where the halves agree, and 1 where they do not. \
             So **this is the same search, one order down:** \
             which functions of degree at most {order} score {threshold} or more on $D$?",
            order = input.order
        ),
        Step::Branch { alive, dead, .. } => {
            let after =
                if node.depth == 0 { "First".to_owned() } else { format!("After ${prefix}$") };
            let loser = dead.first().map(|best| format!(
                " The best of the others scores [wrong:{score}], and no later choice can raise a score.",
                score = signed(best.score)
            )).unwrap_or_default();
            match alive.count {
                0 if !alive.is_complete => format!(
                    "{after}, a short search finds no coefficient of ${}$ that keeps the score at {threshold}. \
                     **The branch is given up,** though there may be one.",
                    view.variable(node.depth)
                ),
                0 => format!(
                    "{after}, no coefficient of ${}$ keeps the score at {threshold}: **the branch dies.**{loser}",
                    view.variable(node.depth)
                ),
                count => format!(
                    "{after}, **{}{} of ${}$** can keep the score at {threshold} or more.{loser}",
                    if alive.is_complete { "" } else { "at least " },
                    counted(count, "coefficient"),
                    view.variable(node.depth)
                ),
            }
        }
        Step::Fold { sums, .. } => format!(
            "Take ${coefficient}$ for the coefficient of ${variable}$, so the prefix is [proposal:${prefix}$]. \
             **The table folds to {sums}.** The sizes add up to {score}, the most that any ending could score.",
            coefficient = context.boolean(&node.coefficient.clone().moebius(), 20),
            variable = view.variable(node.depth - 1),
            sums = counted(sums.len(), "sum"),
            score = node.score
        ),
        &Step::Test { sum } => {
            let passed: Vec<_> = [(sum, "0"), (-sum, "1")]
                .into_iter()
                .filter(|(score, _)| *score >= input.threshold)
                .map(|(_, constant)| constant)
                .collect();
            let verdict = match passed[..] {
                [] => format!("Neither reaches {threshold}."),
                [constant] => format!("**With the constant {constant} it joins the list.**"),
                _ => format!("Both reach {threshold}, so **both join the list.**"),
            };
            format!(
                "Only the constant is left to add to ${prefix}$. Adding 0 scores {}, and adding 1 scores {}. {verdict}",
                signed(sum),
                signed(-sum)
            )
        }
        Step::Finish { list, is_tree_cut } => ending(view, list, *is_tree_cut, stage),
    })
}

fn ending(view: &FourquetView, list: &Shortlist, is_tree_cut: bool, stage: &Stage) -> String {
    let truth = view.context.shown_bits(stage).filter(|_| view.is_on_bits());
    let score = |table: decodelab::Bits| {
        view.recording
            .input
            .sums
            .iter()
            .zip(table.iter())
            .map(|(sum, bit)| if bit { -sum } else { *sum })
            .sum::<i32>()
    };
    let fate = match truth.map(score) {
        Some(score) if score < view.recording.input.threshold => {
            format!(" The truth is not in it, since it is [wrong:{}] away.", view.distance(score))
        }
        Some(_) if list.count > 1 && list.is_complete => " The truth is one of them.".to_owned(),
        _ => String::new(),
    };
    let cut = if is_tree_cut { " The tree shows only the start of the search." } else { "" };
    match list.best.first() {
        _ if !list.is_complete => format!(
            "**The list is incomplete:** a short search found {}, and there may be more.{cut}",
            counted(list.count, "function")
        ),
        None => format!(
            "**The list is empty.** Every branch fell below the threshold, so no function is that near.{fate}{cut}"
        ),
        Some(best) => format!(
            "**The list has {},** and is complete. The best is {}.{fate}{cut}",
            counted(list.count, "function"),
            view.entry(best, 30)
        ),
    }
}

pub fn quiz(view: &FourquetView, at: Position) -> Option<Quiz> {
    let (input, node) = (&view.recording.input, view.node(at));
    match view.recording.step(at)? {
        Step::Branch { alive, dead, .. } if input.order == 1 => {
            let survives = |bit: bool| alive.best.iter().any(|branch| branch.table.get(0) == bit);
            let prompt = format!(
                "The threshold is {}. Which branch dies: ${}$ with the coefficient 0, or with 1?",
                signed(input.threshold),
                view.variable(node.depth)
            );
            let reason = "Add the halves for 0, and subtract them for 1. A branch lives if the sizes of those sums reach the threshold.";
            let quiz = Quiz::choice(
                prompt,
                &["Both", "With 1", "With 0", "Neither"],
                usize::from(survives(false)) + 2 * usize::from(survives(true)),
                reason,
            );
            let is_tied = alive.best.iter().any(|branch| branch.score == input.threshold);
            Some(if is_tied {
                Quiz {
                    reason: "A score that equals the threshold is enough: the radius is inclusive."
                        .to_owned(),
                    ..quiz
                }
            } else {
                quiz
            })
            .filter(|_| alive.count + dead.len() == 2)
        }
        Step::Branch { alive, .. } if node.depth > 0 => Some(Quiz::whether(
            "Will any coefficient keep this branch alive?",
            alive.count > 0,
            "A fold never raises a score, so a branch with little to spare usually dies.",
        )),
        Step::Fold { sums, .. } if sums.len() > 1 && node.depth == 1 => {
            let prompt = format!(
                "The table is about to fold with the coefficient ${}$. What is the first of the new sums?",
                view.context.boolean(&node.coefficient.clone().moebius(), 20)
            );
            Some(Quiz::number(
                prompt,
                sums[0],
                "It is the first entry of the first half, plus that of the second if the coefficient is 0 there, and minus it if 1.",
            ))
        }
        &Step::Test { sum } if view.is_on_bits() && sum.abs() >= input.threshold => {
            let quiz = Quiz::number(
                format!(
                    "With the better constant, this function scores {}. How far is it from the word?",
                    sum.abs()
                ),
                view.distance(sum.abs()),
                "The score is agreements less disagreements, and those add up to the length.",
            );
            Some(quiz.slip(
                input.sums.len() as i32 - sum.abs(),
                "Each error costs 2 points: it loses a +1 and adds a −1.",
            ))
        }
        _ => None,
    }
}
