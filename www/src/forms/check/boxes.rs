//! The values of each algorithm that have a box of their own: those that homework asks for.

use crate::model::state::LabState;
use crate::ui::format;
use crate::views::notation::Notation;
use decodelab::BinaryReedMuller;
use decodelab::internal::text::print::variable_names;
use decodelab::internal::{BlockProblem, SyndromeProblem, WordProblem};
use itertools::Itertools;
use serde_json::{Value, json};

#[derive(Clone, Debug, PartialEq)]
pub struct ValueBox {
    /// The kind of its step. Empty for the last step that has the value.
    pub kind: &'static str,
    /// Its name in the trace.
    pub name: &'static str,
    /// Markup.
    pub label: String,
}

/// Boxes that are filled once for each round, or for each monomial.
pub struct Repeated {
    /// The value that says which step is meant.
    pub key: &'static str,
    pub label: &'static str,
    /// That value and its name on screen, in the order of the run.
    pub choices: Vec<(Value, String)>,
    pub boxes: Vec<ValueBox>,
}

#[derive(Default)]
pub struct Boxes {
    pub repeated: Option<Repeated>,
    pub once: Vec<ValueBox>,
    /// How to type them, with each example between backticks.
    pub hint: &'static str,
}

const IN_ONE_VARIABLE: &str =
    "Type a polynomial as `x^2 + 4`, or as `4, 0, 1` with the constant first.";
const POSITIONS: &str = "Error positions, from 0";

fn value(kind: &'static str, name: &'static str, label: impl Into<String>) -> ValueBox {
    ValueBox { kind, name, label: label.into() }
}

impl Boxes {
    /// For the outermost call of a run, by the name of its frame.
    pub fn of(algorithm: &str, state: &LabState) -> Self {
        let message = value("result", "polynomial", "Message $P(x)$");
        let positions = value("result", "error_places", POSITIONS);
        let once = match algorithm {
            "berlekamp-welch" => vec![
                value("solution", "locator", "Error locator $E(x)$"),
                value(
                    "solution",
                    "numerator",
                    format!("Product ${}(x) = P(x)E(x)$", Notation::of(state).product()),
                ),
                message,
                positions,
            ],
            "gao" => vec![
                value("interpolate", "interpolant", "First $R(x)$, through the word"),
                value("", "remainder", "Last remainder $R(x)$"),
                value("", "locator", "Error locator $E(x)$"),
                message,
            ],
            "syndromes" => return syndromes(state),
            "gmd" => vec![
                value("thresholds", "thresholds", "Thresholds $t$, highest first"),
                message,
                value("result", "codeword", "Codeword"),
                value("result", "distance", "Its weighted distance"),
            ],
            "sudan" => return sudan(),
            "constants" => vec![value("result", "list", "The constants, as 1; 4")],
            "kim-kopparty" => return kim_kopparty(state).unwrap_or_default(),
            "reed" => return reed(state).unwrap_or_default(),
            _ => Vec::new(),
        };
        Self { repeated: None, once, hint: IN_ONE_VARIABLE }
    }
}

fn syndromes(state: &LabState) -> Boxes {
    let has_word = state.problem.get::<SyndromeProblem>().is_none();
    let syndromes = has_word.then(|| value("syndromes", "syndromes", "Syndromes $S_j$"));
    let rest = [
        value("roots", "locator", "Error locator $Λ(z)$"),
        value("evaluator", "evaluator", "Evaluator $Ω(z)$"),
        value("result", "error_places", POSITIONS),
        value("result", "errors", "Error values"),
    ];
    let hint = match state.field().generator() {
        Some(_) => {
            "Type a list as `1, a^3, 0`. A polynomial is `1 + a^3 z`, or a list with the constant first."
        }
        None => {
            "Type a list as `1, 4, 0`. A polynomial is `1 + 4z`, or a list with the constant first."
        }
    };
    Boxes { repeated: None, once: syndromes.into_iter().chain(rest).collect(), hint }
}

fn sudan() -> Boxes {
    let once = vec![
        value("curve", "curve", "Interpolation polynomial $Q(x, y)$"),
        value("roots", "roots", "Each $f$ with $Q(x, f(x)) = 0$"),
        value("result", "list", "The final list"),
    ];
    Boxes {
        repeated: None,
        once,
        hint: "Type a polynomial as `y^2 - x^2`, and a list of them as `x + 1; 2x`.",
    }
}

fn kim_kopparty(state: &LabState) -> Option<Boxes> {
    let code = &state.problem.get::<WordProblem>()?.code;
    let names = variable_names(code.variables);
    let others = format::variables(&names[..names.len().saturating_sub(1)]);
    let repeated = Repeated {
        key: "round",
        label: "Round",
        choices: (0..=code.degree).map(|round| (json!(round), format!("i = {round}"))).collect(),
        boxes: vec![
            value("guesses", "guesses", "Each row’s guess"),
            value("guesses", "uncertainties", "Their uncertainties"),
            value("coefficient", "coefficient", format!("Coefficient $P_i({others})$")),
        ],
    };
    let message = value("result", "terms", format!("Message $P({})$", format::variables(&names)));
    let hint =
        "Type a list as `0, 2/5, 1`, a missing guess as `?`, and a polynomial as `2x^2 + 1`.";
    Some(Boxes { repeated: Some(repeated), once: vec![message], hint })
}

fn reed(state: &LabState) -> Option<Boxes> {
    let problem = state.problem.get::<BlockProblem>()?;
    let code = problem.code.get::<BinaryReedMuller>()?;
    let variables = 0..code.variables();
    let choice = |factors: Vec<usize>| {
        let exponents = variables.clone().map(|variable| u8::from(factors.contains(&variable)));
        let name = factors.iter().map(|variable| format!("x{}", variable + 1)).join(" ");
        (Value::from_iter(exponents), if name.is_empty() { "1".to_owned() } else { name })
    };
    let monomials =
        (0..=code.order()).rev().flat_map(|degree| variables.clone().combinations(degree));
    let repeated = Repeated {
        key: "monomial",
        label: "Monomial",
        choices: monomials.map(choice).collect(),
        boxes: vec![
            value("vote", "votes", "Each subcube’s vote"),
            value("vote", "coefficient", "Its coefficient"),
        ],
    };
    let once = vec![value("result", "terms", "Message"), value("result", "codeword", "Codeword")];
    let hint = "Type bits as `1 0 1 1`, and the message as `x1 x2 + x3 + 1`.";
    Some(Boxes { repeated: Some(repeated), once, hint })
}
