use super::{SIZES, ask, awkward_problems, render};
use crate::client::Question;
use crate::labs::{LABS, Lab};
use crate::player::scene::{Scene, Visit};
use crate::player::tour::{Move, Tour};
use crate::ui::{listing, markup};
use crate::views::Stage;
use decodelab::internal::trace::Cursor;
use decodelab::internal::{Decoder, Random};
use decodelab::{Problem, solve};
use std::rc::Rc;
use yew::html;

/// The player, without its screen.
struct Walker {
    problem: Problem,
    scene: Option<Rc<Scene>>,
}

impl Walker {
    fn new(problem: &Problem) -> Self {
        Self { problem: problem.clone(), scene: None }
    }

    fn go(&mut self, cursor: &Cursor) -> Tour {
        let visit =
            Visit { problem: self.problem.clone(), cursor: cursor.clone(), with_rival: true };
        if !self.scene.as_ref().is_some_and(|last| visit.is_served_by(last)) {
            self.scene = Some(Rc::new(ask(&visit, self.scene.as_deref())));
        }
        let tour = Tour::new(self.scene.clone().unwrap(), cursor).unwrap();
        assert_eq!(tour.depth, cursor.0.len().saturating_sub(1), "{cursor} has no view");
        tour
    }
}

/// Draws the step, and returns its sentence.
fn show(tour: &Tour, stage: &Stage) -> String {
    let (view, at) = (tour.view(), tour.at);
    let sentence = view.sentence(at, stage);
    let lines = view.listing(at).map(|(lines, current)| {
        assert!(current < lines.len());
        listing::draw(&lines, current)
    });
    assert!(render(view.picture(at, stage)).contains("<svg"));
    render(
        html! { <>{view.panels(at, stage)}{lines}{markup::html(&sentence)}{markup::html(&tour.crumb(tour.depth))}</> },
    );
    let sentence = markup::plain(&sentence);
    assert!((40..400).contains(&sentence.chars().count()), "{sentence}");
    sentence
}

/// Presses Next to the end of a call, stepping into about one sub-call in `rarity`. Returns the last sentence.
fn walk(walker: &mut Walker, start: Cursor, rarity: u64, random: &mut Random) -> String {
    let (mut cursor, mut previous) = (start, String::new());
    loop {
        let tour = walker.go(&cursor);
        show(
            &tour,
            &Stage { size: SIZES[random.index(SIZES.len())], shows_truth: false, editing: None },
        );
        let sentence =
            show(&tour, &Stage { size: SIZES[random.index(2)], shows_truth: true, editing: None });
        assert_ne!(sentence, previous, "Next must change the sentence, at {cursor}");
        if let Some(inside) = tour.target(Move::Into).filter(|_| random.below(rarity) == 0) {
            walk(walker, inside, rarity, random);
        }
        match tour.target(Move::Next).filter(|next| next.0.len() == tour.depth + 1) {
            Some(next) => {
                let back = walker.go(&next).target(Move::Back).unwrap();
                assert_eq!(walker.go(&back).at, tour.at, "Back must undo Next, at {cursor}");
                (cursor, previous) = (next, sentence);
            }
            None => return sentence,
        }
    }
}

#[test]
fn every_step_of_every_preset_is_drawn_and_told_and_ends_as_its_caption_claims() {
    for lab in LABS {
        let claims: Vec<serde_json::Value> = serde_json::from_str(lab.presets_json).unwrap();
        for (preset, claim) in
            lab.presets().iter().zip(claims).filter(|(_, claim)| claim["outcome"].is_string())
        {
            let ending =
                walk(&mut Walker::new(&preset.problem), Cursor::default(), 1, &mut Random::new(0));
            let expected = if claim["outcome"] == "decodes" {
                "The message is"
            } else {
                "No codeword is near enough"
            };
            assert!(ending.starts_with(expected), "{}: {ending}", preset.id);
        }
    }
}

#[test]
fn awkward_problems_are_drawn_too_and_end_as_the_solver_does() {
    let mut random = Random::new(1);
    for problem in [Decoder::KimKopparty, Decoder::Gmd].into_iter().flat_map(awkward_problems) {
        let ending = walk(&mut Walker::new(&problem), Cursor::default(), 6, &mut random);
        assert_eq!(
            ending.starts_with("No codeword"),
            solve(&problem).unwrap().list.is_empty(),
            "{ending}"
        );
    }
}

#[test]
fn surprise_stops_at_what_goes_wrong() {
    let mut walker =
        Walker::new(&Lab::find("kim-kopparty").unwrap().preset("outvoted-rows").unwrap().problem);
    let stops = std::iter::successors(Some(Cursor::default()), |cursor| {
        walker.go(cursor).target(Move::Surprise)
    });
    let stops: Vec<_> = stops.skip(1).map(|cursor| cursor.to_string()).collect();
    assert_eq!(
        stops[..6],
        ["row=0", "row=2", "row=3", "row=4", "row=6", "coefficient"]
            .map(|step| format!("round=0/{step}"))
    );
    assert_eq!(stops.last().unwrap(), "check/result");
}
