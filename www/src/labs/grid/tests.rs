use super::model::{Examination, Model};
use super::{LAB, picture, words};
use crate::model::state::LabState;
use crate::tests::{SIZES, ask, awkward_problems, render};
use crate::ui::editing::{Editing, Tool};
use crate::ui::markup;
use yew::Callback;

/// Draws the state at every size, and returns its sentence.
fn show(state: &LabState) -> String {
    let examined = ask(&Examination::of(&state.problem.get().unwrap(), state), None);
    let model = Model::new(&examined, state);
    for size in SIZES {
        let editing = Editing { tool: Tool::Pick, on_edit: Callback::from(|_| Ok(())) };
        assert!(
            render(picture::draw(&model, size, Some(editing), &Callback::noop())).contains("<svg")
        );
    }
    render(markup::html(&words::sentence(&model)));
    markup::plain(&words::sentence(&model))
}

#[test]
fn the_presets_show_what_their_captions_claim() {
    let sentence = |id| show(&LabState::of_preset(&LAB, LAB.preset(id).unwrap()));
    assert!(sentence("parabolas").starts_with("The row x = 3 is the table of 3y^2 + 3y + 4."));
    assert!(
        sentence("tight-pair")
            .starts_with("They differ in 35 of 49 cells: exactly the least possible.")
    );
    assert!(
        sentence("two-lines")
            .starts_with("They differ in 36 of 49 cells; no pair differs in fewer than 35.")
    );
    assert!(sentence("not-a-codeword").starts_with("This table is not a codeword"));
    assert!(sentence("four-variables").starts_with("The row x = 1, y = 1, z = 1"));
}

#[test]
fn the_pair_that_the_lab_chooses_always_meets_the_bound() {
    for problem in awkward_problems("kim-kopparty") {
        let mut state = LabState { problem, ..LabState::opening(&LAB) };
        state.options.insert("along".into(), "x".into());
        let is_codeword = !show(&state).starts_with("This table is not");
        state.options.insert("compare".into(), "on".into());
        assert_eq!(show(&state).contains("exactly the least possible"), is_codeword);
    }
}
