//! The boxes of Check my run, without their screen.

use super::step_links::published_problems;
use super::{render, walker::Walker};
use crate::forms::check::boxes::Boxes;
use crate::forms::check::draft::{Drafts, Slot, Submission};
use crate::forms::check::verdict::Spelling;
use crate::labs::LABS;
use crate::model::{link, state::LabState};
use crate::ui::{markup, numerals::Numerals};
use decodelab::internal::{link::to_step, steps, trace::Cursor};
use decodelab::{Report, Result};
use serde_json::Value;
use std::collections::BTreeSet;
use teaching::protocol::{Host, Request, respond};

fn checked(state: &LabState, mine: &Submission) -> Result<Report> {
    let request = Request::Check { run: state.run(), mine: mine.text.to_string() };
    serde_json::from_str(&respond(&serde_json::to_string(&request).unwrap(), &Host::DEAF)).unwrap()
}

fn outermost(state: &LabState) -> String {
    Walker::new(state.lab, &state.problem).go(&Cursor::default()).frame().algorithm.clone()
}

#[test]
fn every_box_takes_its_value_of_the_trace_and_every_value_can_be_shown() {
    let (mut offered, mut filled) = (BTreeSet::new(), BTreeSet::new());
    for problem in published_problems() {
        let state = link::open(LABS, &to_step(&problem, "").unwrap()).unwrap();
        let lines = steps::lines(&state.problem, "", usize::MAX).unwrap();
        let steps: Vec<Value> =
            lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        let (algorithm, drafts) = (outermost(&state), Drafts::default());
        let slots = Slot::all("", &Boxes::of(&algorithm, &state));
        for Slot { id, value, which, .. } in &slots {
            let is_meant = |step: &&Value| {
                ["", step["kind"].as_str().unwrap()].contains(&value.kind)
                    && which.iter().all(|(key, which)| step[key] == *which)
            };
            offered.insert((algorithm.clone(), value.name));
            if let Some(found) =
                steps.iter().rev().filter(is_meant).find_map(|step| step.get(value.name))
            {
                drafts.set(id, found.to_string().trim_matches('"').into());
                filled.insert((algorithm.clone(), value.name));
            }
        }
        let mine = Submission::new("", &slots, &drafts);
        let report = checked(&state, &mine);
        assert!(
            report.as_ref().is_ok_and(|it| it.right),
            "{report:?} for {} in {}",
            mine.text,
            problem.to_json()
        );

        let spelling = Spelling {
            numerals: Numerals::of(&state),
            field: state.field(),
            algorithm: &algorithm,
        };
        for step in steps.iter().rev().take(4) {
            for (name, value) in step.as_object().unwrap() {
                let shown =
                    spelling.value(step["kind"].as_str().unwrap(), name, &value.to_string());
                assert!(!markup::plain(&shown).trim().is_empty(), "{name}: {value}");
            }
        }
    }
    assert_eq!(offered, filled);
}

#[test]
fn a_box_that_cannot_be_read_is_blamed_whatever_was_pasted() {
    let state = link::open(LABS, "#/lab/reed-solomon?preset=one-error").unwrap();
    let (slots, drafts) = (Slot::all("", &Boxes::of("berlekamp-welch", &state)), Drafts::default());
    for (slot, text) in slots.iter().zip(["x + 3", "x^3 +* \"", "", "3"]) {
        drafts.set(&slot.id, text.into());
    }
    for pasted in ["", "\u{feff}[\r\n{\"max_errors\": 1}\r\n]\r\n\r\n"] {
        let mine = Submission::new(pasted, &slots, &drafts);
        let (slot, message) = mine.blamed(&checked(&state, &mine).unwrap_err()).unwrap();
        assert!(slot.value.name == "numerator" && !message.contains("Line"), "{message}");
    }
    let mine = Submission::new("{\"locatr\": 1}", &slots[..1], &drafts);
    assert_eq!(mine.blamed(&checked(&state, &mine).unwrap_err()), None);
}

#[test]
fn a_value_is_typeset_as_its_lab_writes_it_and_text_stays_text() {
    let state = link::open(LABS, "#/lab/reed-solomon?preset=one-error").unwrap();
    let spelling =
        Spelling { numerals: Numerals::of(&state), field: state.field(), algorithm: "syndromes" };
    let plain = |name, json| markup::plain(&spelling.value("roots", name, json)).replace(' ', "");
    assert_eq!([plain("locator", "[1,4]"), plain("error_places", "[1,4]")], ["4z+1", "[1,4]"]);
    assert_eq!(
        [plain("guesses", "[3,null]"), plain("terms", "[]"), plain("list", "[]")],
        ["3,?", "0", "[]"]
    );
    let page = render(markup::html(&spelling.value("start", "unknowns", "\"<b>\"")));
    assert!(page.contains("&lt;b"), "{page}");
}

#[test]
fn steps_too_large_to_hold_are_left_to_the_command_line() {
    let state = LabState::opening(LABS.find("kim-kopparty").unwrap());
    let refusal = steps::lines(&state.problem, "", 1000).unwrap_err();
    assert!(refusal.message().contains("decodelab trace"), "{refusal}");
}
