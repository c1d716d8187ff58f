//! The chips of the labs that hold a word on S^m, and what those labs share in editing it.

use super::{Chips, chip, code::CodeForm, noise::NoiseForm, paste::PasteForm};
use crate::model::Session;
use crate::model::engine::Failure;
use crate::model::state::Action;
use crate::model::wording::field_name;
use crate::ui::editing::{Editing, Tool};
use crate::ui::input::use_paste;
use crate::ui::{format, popover::Popover};
use decodelab::internal::limits::{LAB_CELLS, LAB_POINTS};
use decodelab::internal::{CellEdit, Code, WordFamily, WordProblem, counted};
use decodelab::{Error, Problem, Rational, Result};
use std::rc::Rc;
use std::sync::Arc;
use teaching::protocol::{Change, Request, Truth};
use yew::prelude::*;

const ADVICE: &str = "The command line takes larger ones.";

pub fn check_points(count: usize) -> Result<()> {
    if count <= LAB_POINTS {
        return Ok(());
    }
    Err(Error::over_budget(format!("A lab shows {LAB_POINTS} points at most. {ADVICE}"))
        .at("code.points"))
}

pub fn check_size(code: &Code) -> Result<()> {
    check_points(code.points.len())?;
    if code.shape().cells() > LAB_CELLS {
        let message = format!(
            "That makes {} positions, and a lab shows {LAB_CELLS} at most. {ADVICE}",
            code.shape().cells()
        );
        return Err(Error::over_budget(message).at("code.variables"));
    }
    Ok(())
}

pub fn word_of(problem: &Problem) -> Result<Arc<WordProblem>> {
    problem.get().ok_or_else(|| Error::input("This lab needs a problem with a word."))
}

/// The same word as a problem of this family and decoder, where it can be one.
pub fn admit(problem: &Problem, family: &'static WordFamily, decoder: &str) -> Result<Problem> {
    let problem = word_of(problem)?;
    check_size(&problem.code)?;
    if problem.code.bch.is_some() && problem.code.family != family {
        return Err(Error::input(
            "That is a word of a BCH code. Open it in the Syndrome decoding lab.",
        ));
    }
    if !family.is_grid && problem.code.variables > 1 {
        return Err(Error::input(
            "That word is a grid, and this lab decodes a single row. Open it in the Kim–Kopparty lab.",
        ));
    }
    if family.is_grid && problem.code.multipliers.is_some() {
        return Err(Error::input(
            "That code has multipliers, which a grid cannot have. Open it in the GMD lab.",
        ));
    }
    Ok(Problem::from(WordProblem {
        code: Code { family, ..problem.code.clone() },
        decoder: problem.decoder.renamed(family.decoder(decoder)?.name),
        ..(*problem).clone()
    }))
}

/// The word of a lab, with the ways to change it.
#[derive(Clone, PartialEq)]
pub struct WordEditor {
    pub session: Session,
    pub problem: Arc<WordProblem>,
    /// What was sent, or what the word decodes to; `None` also while that is being worked out.
    pub truth: Option<Rc<Truth>>,
}

impl WordEditor {
    /// A pasted word takes what it decoded to as its truth once the user starts to corrupt it.
    fn with_truth(&self) -> WordProblem {
        let decoded = || self.truth.as_ref().map(|truth| truth.message.clone());
        WordProblem { sent: self.problem.sent.clone().or_else(decoded), ..(*self.problem).clone() }
    }

    /// `None` where the host allows no edits.
    pub fn editing(&self, tool: Tool) -> Option<Editing> {
        let (problem, truth) = (self.problem.clone(), self.truth.clone());
        // A dragged point corrupts the word, so the message stays what it was.
        let with_symbol = Callback::from(move |(cell, symbol)| {
            let sent = problem.sent.clone().or(truth.as_ref().map(|truth| truth.message.clone()));
            let edited = (*problem).clone().edited(cell, &CellEdit::Set(Some(symbol))).ok()?;
            Some(WordProblem { sent, ..edited }.into())
        });
        let editing = Editing {
            tool,
            on_edit: self.on_cell(),
            with_symbol: Some(with_symbol),
            on_paint: None,
        };
        (!self.session.policy.is_readonly).then_some(editing)
    }

    fn on_cell(&self) -> Callback<(usize, CellEdit), Result<()>> {
        let editor = self.clone();
        Callback::from(move |(cell, edit): (usize, CellEdit)| {
            // Typing may be entering another word, of which the old answer says nothing.
            let problem = if matches!(edit, CellEdit::Set(_)) {
                (*editor.problem).clone()
            } else {
                editor.with_truth()
            };
            editor.session.dispatch.emit(Action::Edit(problem.edited(cell, &edit)?.into()));
            Ok(())
        })
    }

    /// Has the worker make the change, and applies it if it can be made.
    pub fn change(&self, change: Change, on_done: Callback<Result<()>>) {
        let Session { engine, dispatch, state, .. } = self.session.clone();
        let problem = match change {
            Change::Noise { .. } => self.with_truth().into(),
            // With no message, the word is read in the new code as it stands.
            Change::Code { .. } if state.holds_own_word() => {
                WordProblem { sent: None, ..(*self.problem).clone() }.into()
            }
            _ => state.problem.clone(),
        };
        let is_afresh = matches!(change, Change::Afresh { .. } | Change::Message(_));
        wasm_bindgen_futures::spawn_local(async move {
            let changed = engine.ask(&Request::Change { problem, change }, Callback::noop()).await;
            let action = |problem| {
                if is_afresh {
                    Action::Open(state.replaced(problem))
                } else {
                    Action::Edit(problem)
                }
            };
            on_done.emit(
                changed.map(|problem| dispatch.emit(action(problem))).map_err(Failure::into_error),
            );
        });
    }

    /// Why there is no noise to remove, if there is none.
    pub fn check_noise(&self) -> Result<()> {
        match &self.truth {
            Some(truth) if self.problem.received().distance(&truth.codeword).is_zero() => {
                Err(Error::input("The word is a codeword already, so there is no noise to remove."))
            }
            None if self.problem.sent.is_none() => Err(Error::input(
                "No codeword is known for this word, so the lab cannot tell which symbols are noise.",
            )),
            _ => Ok(()),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub editor: WordEditor,
    /// Whether a new example should come with errors in it.
    pub is_noisy: bool,
    /// The word's distance from the truth, where that may be shown.
    pub damage: Option<Rational>,
    /// What the decoder can fix, where that is not half the distance.
    #[prop_or_default]
    pub reach: Option<AttrValue>,
    #[prop_or_default]
    pub code_chips: Option<Html>,
    #[prop_or(true)]
    pub has_noise: bool,
}

#[component]
pub fn WordChips(Props { editor, is_noisy, damage, reach, code_chips, has_noise }: &Props) -> Html {
    let code = &editor.problem.code;
    let code_form = {
        let (editor, code, is_noisy) = (editor.clone(), code.clone(), *is_noisy);
        move |on_done| html! { <CodeForm editor={editor.clone()} code={code.clone()} {is_noisy} {on_done} /> }
    };
    let noise_form = {
        let (editor, code) = (editor.clone(), code.clone());
        move |on_done| html! { <NoiseForm editor={editor.clone()} code={code.clone()} {on_done} /> }
    };
    let damage = damage_text(&editor.problem, damage.as_ref(), reach.as_deref());
    html! {
        <>
            if let Some(code_chips) = code_chips {
                {code_chips.clone()}
            } else {
                <Chips title="The code" chips={vec![("Change the code", summary(code), "field")]} editor={code_form} />
            }
            if *has_noise {
                <Chips title="Noise" chips={vec![("Add noise", damage, "kind")]} editor={noise_form} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct PasteProps {
    pub editor: WordEditor,
}

#[component]
pub fn PasteChip(PasteProps { editor }: &PasteProps) -> Html {
    let is_open = use_state_eq(|| false);
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    // Counted, so that pasting the same text again is news too.
    let pasted = use_state(|| None::<(u32, Rc<str>)>);
    use_paste(&editor.session, {
        let pasted = pasted.clone();
        Callback::from(move |text: String| {
            pasted.set(Some((pasted.as_ref().map_or(0, |(count, _)| count + 1), text.into())))
        })
    });
    let close = set_open.reform(|()| false);
    html! {
        <div class="anchor">
            {chip("Paste a table, or open a file", "Paste", *is_open, &set_open)}
            <Popover title="Your own word" is_open={*is_open} on_close={&close}>
                <PasteForm editor={editor.clone()} code={editor.problem.code.clone()} pasted={(*pasted).clone()}
                    on_done={&close} on_refused={set_open.reform(|()| true)} />
            </Popover>
        </div>
    }
}

fn summary(code: &Code) -> String {
    let side = code.points.len();
    let shape = match code.variables {
        1 => counted(side, "point"),
        variables @ (2 | 3) => vec![side.to_string(); variables].join(" × "),
        variables => format!("${side}^({variables})$ positions"),
    };
    format!("{} · {shape} · degree ≤ {}", field_name(&code.field), code.degree)
}

fn damage_text(problem: &WordProblem, damage: Option<&Rational>, reach: Option<&str>) -> String {
    if let Some(reach) = reach {
        return damage
            .map(|damage| format!("[wrong:distance {}]; ", format::amount(damage)))
            .unwrap_or_default()
            + reach;
    }
    let (most, limit) =
        (problem.code.correctable(), Rational::from(problem.code.min_distance()).half());
    let is_plain = problem.uncertainty.iter().flatten().all(Rational::is_zero)
        && problem.word.iter().all(Option::is_some);
    match (damage, damage.and_then(format::whole).filter(|_| is_plain)) {
        (_, Some(0)) => format!("no errors; corrects {most}"),
        (_, Some(errors)) if errors <= most => {
            format!("[wrong:{}]; corrects {most}", counted(errors, "error"))
        }
        (_, Some(errors)) => format!("[wrong:{}]; corrects only {most}", counted(errors, "error")),
        (Some(damage), _) => {
            format!("[wrong:distance {}]; needs < {limit}", format::amount(damage))
        }
        (None, _) if is_plain => format!("corrects {}", counted(most, "error")),
        (None, _) => format!("corrects distance < {limit}"),
    }
}
