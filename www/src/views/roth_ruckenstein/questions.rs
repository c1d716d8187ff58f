//! What a student is asked to predict of the search for factors.

use crate::views::{Stage, quiz::Quiz};
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::Step;

pub fn before(step: &Step, stage: &Stage) -> Option<Quiz> {
    let Step::Branch { equation, roots, .. } = step else { return None };
    let written = stage.numerals.univariate(equation, "c", 40);
    let prompt =
        format!("The next coefficient $c$ must solve ${written} = 0$. Give a value that does.");
    let quiz = Quiz::element(prompt, roots.first()?.clone(), "Put it in: the left side is not 0.");
    (!written.contains('⋯') && equation.degree()? <= 3)
        .then(|| Quiz { right: roots.clone(), ..quiz })
}
