use super::{LAB, exhibit, resized};
use crate::model::state::LabState;
use crate::tests::{SIZES, render};
use crate::ui::markup;
use crate::views::Stage;
use yew::html;

fn told(state: &LabState) -> String {
    let sentences = SIZES.map(|size| {
        let shown = exhibit(&state.problem.get().unwrap(), &Stage::new(state.clone(), size));
        assert!(render(html! { <>{shown.picture}{shown.side}{shown.controls}{markup::html(&shown.sentence)}</> }).contains("<svg"));
        markup::plain(&shown.sentence)
    });
    sentences[0].clone()
}

#[test]
fn the_presets_make_their_points() {
    for (id, words) in [
        ("prime", "column 5, so that is its inverse"),
        ("six", "power of p. 6 is none"),
        ("generator", "is a generator"),
        ("secret", "P(0) = 7"),
        ("too-few-shares", "tell nothing"),
    ] {
        let sentence = told(&LabState::of_preset(&LAB, LAB.preset(id).unwrap()));
        assert!(sentence.contains(words), "{sentence}");
    }
}

#[test]
fn every_exhibit_is_drawn_at_every_kind_of_size() {
    for (size, is_modular) in
        [(2, false), (3, false), (4, true), (9, false), (12, false), (251, false), (256, false)]
    {
        for (show, number) in [
            ("tables", 0),
            ("tables", size - 1),
            ("powers", 0),
            ("powers", size - 1),
            ("lagrange", 1),
            ("lagrange", 9),
        ] {
            let mut state = resized(&LabState::opening(&LAB), size, is_modular).unwrap();
            state.options.extend(
                ["a", "b", "base", "terms"].map(|key| (key.to_owned(), number.to_string())),
            );
            state.options.insert("show".to_owned(), show.to_owned());
            assert!(told(&state).len() > 40);
        }
    }
}
