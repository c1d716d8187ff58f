//! The links that the library writes open in the app, on the run and the step that they name.

use super::labs_with_player;
use crate::labs::LABS;
use crate::model::link;
use crate::model::state::LabState;
use decodelab::Problem;
use decodelab::internal::link::{to_file, to_step};
use decodelab::internal::problem::families::FAMILIES;
use serde_json::json;
use std::collections::BTreeSet;

fn opened(problem: &Problem, at: &str) -> LabState {
    let route = to_step(problem, at).unwrap_or_else(|| panic!("{}", problem.to_json()));
    link::open(LABS, &route).unwrap()
}

#[test]
fn every_preset_opens_in_a_lab_that_runs_its_decoder() {
    let mut families = BTreeSet::new();
    for lab in LABS.all() {
        for preset in lab.presets() {
            let state = opened(&preset.problem, "");
            assert!(labs_with_player().any(|lab| lab == state.lab), "{}", preset.id);
            // The fast variant reports no steps, so the plain one stands in.
            if preset.problem.instance().decoder().name != "kim-kopparty-fast" {
                assert_eq!(state.problem, preset.problem, "{}", preset.id);
            }
            families.insert(preset.problem.instance().family());
        }
    }
    assert_eq!(families, FAMILIES.iter().map(|family| family.name).collect());
}

#[test]
fn a_saved_file_opens_as_it_was_saved() {
    for lab in LABS.all() {
        let preset = lab.presets().last().unwrap();
        let cursor = "round=1/row=2".parse().unwrap();
        let state = LabState { cursor, ..LabState::of_preset(lab, preset) };
        assert_eq!(link::open(LABS, &to_file(&link::write_file(&state)).unwrap()), Ok(state));
        assert_eq!(to_file(&preset.problem.to_json()).ok(), to_step(&preset.problem, ""));
    }
}

#[test]
fn a_word_too_long_for_a_lab_has_no_link() {
    let of_length = |length: usize| {
        let code = json!({"family": "rs", "field": "GF(521)", "points": Vec::from_iter(0..length), "degree": 1});
        Problem::from_value(
            &json!({"code": code, "word": vec![0; length], "decoder": {"name": "gao"}}),
        )
        .unwrap()
    };
    assert_eq!(opened(&of_length(512), "").lab.id, "reed-solomon");
    assert_eq!(to_step(&of_length(513), ""), None);
}
