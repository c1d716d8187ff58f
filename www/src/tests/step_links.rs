//! The links that the library writes open in the app, on the run and the step that they name.

use super::walker::{Walker, walk};
use super::{awkward_problems, labs_with_player};
use crate::labs::LABS;
use crate::model::link;
use crate::model::state::LabState;
use crate::sharing::steps::call_on_screen;
use decodelab::internal::link::{to_file, to_step};
use decodelab::internal::problem::families::FAMILIES;
use decodelab::internal::{Random, WordProblem, steps, trace::Cursor};
use decodelab::{Problem, Step};
use serde_json::json;
use std::collections::BTreeSet;
use std::ops::ControlFlow;

fn opened(problem: &Problem, at: &str) -> LabState {
    let route = to_step(problem, at).unwrap_or_else(|| panic!("{}", problem.to_json()));
    link::open(LABS, &route).unwrap()
}

/// The steps of every call of a run. `None` if it is refused.
pub fn all_steps(problem: &Problem) -> Option<Vec<Step>> {
    let mut all = Vec::new();
    let listener = |step| {
        all.push(step);
        ControlFlow::Continue(())
    };
    steps::walk(problem, |_| true, listener).ok().map(|()| all)
}

/// Small words under each published decoder, with erasures, uncertainties and multipliers, and the published presets.
pub fn published_problems() -> Vec<Problem> {
    let decoders = [
        "berlekamp-welch",
        "gao",
        "berlekamp-massey",
        "gmd",
        "sudan",
        "guruswami-sudan",
        "kim-kopparty",
    ];
    let is_small = |problem: &Problem| {
        problem.instance().size() <= 27
            && problem
                .get::<WordProblem>()
                .is_none_or(|word| word.code.points.len() <= 6 || word.code.cyclic.is_some())
            && decodelab::plan(problem).is_ok_and(|plan| plan.multiplicity <= Some(2))
    };
    let presets =
        labs_with_player().flat_map(|lab| lab.presets()).map(|preset| preset.problem.clone());
    let all = decoders.into_iter().flat_map(awkward_problems).chain(presets);
    all.filter(|problem| steps::is_published(problem).is_ok() && is_small(problem)).collect()
}

#[test]
fn each_line_of_a_trace_has_a_link_that_opens_on_its_very_step() {
    let mut algorithms = BTreeSet::new();
    for (index, problem) in published_problems().into_iter().enumerate() {
        let problem = problem.with_view_decoder([None, None, Some("berlekamp-welch")][index % 3]);
        let (lines, start) = (all_steps(&problem).unwrap(), opened(&problem, ""));
        let shown = steps::as_shown(&start.run().as_saved());
        assert_eq!(all_steps(&shown).unwrap(), lines, "{}", problem.to_json());
        let mut walker = Walker::new(start.lab, &shown);
        walker.options = start.options.clone();
        for line in &lines {
            let state = opened(&problem, line.at());
            let tour = walker.go(&state.cursor);
            assert_eq!(tour.cursor().as_ref(), Some(line.cursor()), "{}", problem.to_json());
            assert_eq!(state, LabState { cursor: line.cursor().clone(), ..start.clone() });
            // Export asks for the call by the step that makes it.
            let caller = line.at().rsplit_once("/in/").map_or("", |(caller, _)| caller);
            assert_eq!(call_on_screen(&state, &tour).as_deref(), Some(caller));
            algorithms.insert(line.algorithm().to_owned());
        }
        if start.problem != problem {
            walk(&mut walker, Cursor::default(), 1, &mut Random::new(1));
        }
    }
    assert_eq!(algorithms.len(), 8, "{algorithms:?}");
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
