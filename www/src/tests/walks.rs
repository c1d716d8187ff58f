use super::{SIZES, ask, awkward_problems, render};
use crate::labs::LABS;
use crate::labs::local;
use crate::model::Lab;
use crate::model::job::Question;
use crate::model::look::Look;
use crate::model::range::Range;
use crate::model::state::LabState;
use crate::player::prediction::{self, Asked};
use crate::player::scene::{Scene, Visit};
use crate::player::tour::{Move, Tour};
use crate::ui::geometry::Size;

use crate::ui::plane::{PlaneState, Topic, frame::Frame};
use crate::ui::{listing, markup};
use crate::views::Stage;
use decodelab::internal::sort::distinct;
use decodelab::internal::trace::Cursor;
use decodelab::internal::{BlockCode, BlockProblem, PointsProblem, Random};
use decodelab::{Noise, Poly, Problem, Rational, solve};
use serde_json::json;
use std::collections::BTreeMap;
use std::rc::Rc;
use teaching::protocol::Extras;
use yew::{Callback, ContextProvider, html};

const WITHOUT_PLAYER: [&str; 4] = ["grid", "bounds", "fields", "picture"];

/// The player, without its screen.
struct Walker {
    lab: &'static Lab,
    problem: Problem,
    scene: Option<Rc<Scene>>,
    range: Range,
    options: BTreeMap<String, String>,
}

impl Walker {
    fn new(lab: &'static Lab, problem: &Problem) -> Self {
        Self {
            lab,
            problem: problem.clone(),
            scene: None,
            range: Range::default(),
            options: BTreeMap::new(),
        }
    }

    fn state(&self) -> LabState {
        LabState {
            lab: self.lab,
            problem: self.problem.clone(),
            cursor: Cursor::default(),
            options: self.options.clone(),
        }
    }

    fn stage(&self, size: Size, shows_truth: bool, random: &mut Random) -> Stage {
        let plane = self.problem.get::<PointsProblem>().map(|problem| {
            let (frame, topic) = (
                Frame::new(&problem, None, size),
                [Topic::Curve, Topic::Multiplicity, Topic::Soft][random.index(3)],
            );
            PlaneState {
                problem: problem.clone(),
                brush: frame.lattice.and((topic == Topic::Soft).then_some(Rational::ONE)),
                frame,
                topic,
                seen: vec![Poly::new(&problem.field, vec![Rational::ONE])],
                selected: (!problem.pairs.is_empty()).then(|| random.index(problem.pairs.len())),
                is_dragging: false,
                stale_since: None,
                refusal: None,
                on_gesture: Callback::noop(),
            }
        });
        Stage { shows_truth, plane, ..Stage::new(self.state(), size) }
    }

    fn go(&mut self, cursor: &Cursor) -> Tour {
        let window = self.problem.get().map(|points| Frame::new(&points, None, SIZES[0]).window);
        let extras = Extras {
            rival: self.lab.id == "kim-kopparty",
            window,
            favourite: self.options.get("decoder").cloned(),
            aim: (self.lab.id == "local").then(|| local::aim(&self.state())),
        };
        let visit = Visit { problem: self.problem.clone(), cursor: cursor.clone(), extras };
        if !self.scene.as_ref().is_some_and(|last| visit.is_served_by(last)) {
            self.scene = Some(Rc::new(ask(&visit, self.scene.as_deref())));
        }
        let tour = Tour::new(self.scene.clone().unwrap(), cursor, &self.range).unwrap();
        assert_eq!(tour.depth, cursor.0.len().saturating_sub(1), "{cursor} has no view");
        tour
    }
}

/// Draws the step, and returns its sentence.
fn show(tour: &Tour, stage: &Stage) -> String {
    let (view, at) = (tour.view(), tour.at);
    let sentence = view.sentence(at, stage);
    let lines = view.listing(at, stage).map(|(lines, current)| {
        assert!(current < lines.len());
        listing::draw(&lines, current)
    });
    assert!(render(view.picture(at, stage)).contains("<svg"));
    render(
        html! { <>{view.panels(at, stage)}{lines}{markup::html(&sentence)}{markup::html(&tour.crumb(tour.depth, stage))}</> },
    );
    let look = Look { only: Some(view.leading_panel(at, stage)), ..Look::default() };
    let presented = render(
        html! { <ContextProvider<Look> context={look}>{view.panels(at, stage)}</ContextProvider<Look>> },
    );
    assert_eq!(presented.matches("<section").count(), 1, "Present keeps one panel: {sentence}");
    if let Some(Asked { quiz, before, .. }) = prediction::question(tour, at, stage) {
        assert!(before < at && quiz.prompt.ends_with(['?', '.']), "{}", quiz.prompt);
        assert!(quiz.right.iter().all(|answer| quiz.fault(answer).is_none()));
        let offered =
            |answer: &Rational| quiz.choices.is_empty() || *answer < quiz.choices.len().into();
        assert!(!quiz.right.is_empty() && quiz.right.iter().all(offered), "{}", quiz.prompt);
        let mut wrong = (0..quiz.choices.len().max(3 * usize::from(quiz.choices.is_empty())))
            .map(Rational::from);
        assert!(
            wrong.all(|answer| quiz.fault(&answer) != Some("")),
            "A wrong answer needs a reason: {}",
            quiz.prompt
        );
    }
    let sentence = markup::plain(&sentence);
    assert!((40..400).contains(&sentence.chars().count()), "{sentence}");
    sentence
}

/// Presses Next to the end of a call, stepping into about one sub-call in `rarity`. Returns the last sentence.
fn walk(walker: &mut Walker, start: Cursor, rarity: u64, random: &mut Random) -> String {
    let (mut cursor, mut previous) = (start, String::new());
    loop {
        let tour = walker.go(&cursor);
        show(&tour, &walker.stage(SIZES[random.index(SIZES.len())], false, random));
        let sentence = show(&tour, &walker.stage(SIZES[random.index(2)], true, random));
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
    for lab in LABS.all() {
        let claims: Vec<serde_json::Value> = serde_json::from_str(lab.presets_json).unwrap();
        for (preset, claim) in
            lab.presets().iter().zip(claims).filter(|_| !WITHOUT_PLAYER.contains(&lab.id))
        {
            let ending = walk(
                &mut Walker {
                    options: preset.options.clone(),
                    ..Walker::new(lab, &preset.problem)
                },
                Cursor::default(),
                1,
                &mut Random::new(0),
            );
            let expected = match (claim["outcome"].as_str(), claim["answers"].as_u64()) {
                (Some("decodes"), _) => "The message is",
                (Some("out-of-reach"), _) => {
                    assert_eq!(
                        solve(&preset.problem).unwrap_err().kind(),
                        decodelab::ErrorKind::OutOfReach
                    );
                    assert!(
                        ending.contains("may not be complete") || ending.contains("no radius"),
                        "{ending}"
                    );
                    ""
                }
                (Some("lists"), answers) => {
                    assert_eq!(
                        answers,
                        Some(solve(&preset.problem).unwrap().list.len() as u64),
                        "{}",
                        preset.id
                    );
                    "The list has"
                }
                (Some("shrinks"), _) => "With",
                (Some("gives-up"), _) => "Interpolation fills erasures",
                (Some(_), _) => "No codeword is near enough",
                (None, answers) => {
                    assert_eq!(
                        answers,
                        Some(
                            solve(&preset.problem).map_or(0, |solution| solution.list.len() as u64)
                        ),
                        "{}",
                        preset.id
                    );
                    assert_eq!(answers == Some(0), ending.contains("is empty"), "{ending}");
                    ""
                }
            };
            assert!(ending.starts_with(expected), "{}: {ending}", preset.id);
        }
    }
}

#[test]
fn awkward_problems_are_drawn_too_and_end_as_the_solver_does() {
    let mut random = Random::new(1);
    for (id, decoder) in [
        ("kim-kopparty", "kim-kopparty"),
        ("gmd", "gmd"),
        ("near-linear", "kim-kopparty-lists"),
        ("near-linear", "kim-kopparty-slack"),
        ("near-linear", "gmd-random"),
        ("reed-solomon", "berlekamp-welch"),
        ("reed-solomon", "lagrange"),
        ("syndromes", "berlekamp-massey"),
        ("sudan-multivariate", "sudan-multivariate"),
    ] {
        // Sudan's linear system is slow on the larger grids.
        let is_quick =
            |problem: &Problem| decoder != "sudan-multivariate" || problem.instance().size() < 100;
        for problem in awkward_problems(decoder).into_iter().filter(is_quick) {
            let ending = walk(
                &mut Walker::new(LABS.find(id).unwrap(), &problem),
                Cursor::default(),
                6,
                &mut random,
            );
            let is_empty = ["No codeword", "is empty", "no radius", "mends no error"]
                .iter()
                .any(|words| ending.contains(words));
            assert_eq!(
                is_empty,
                solve(&problem).map_or(true, |solution| solution.list.is_empty()),
                "{ending}"
            );
        }
    }
}

#[test]
fn awkward_points_are_drawn_too() {
    let (lab, mut random) = (LABS.find("sudan").unwrap(), Random::new(2));
    let huge = format!("1{}", "0".repeat(400));
    for trial in 0..60 {
        let field = ["Q", "GF(2)", "GF(9)", "GF(65537)", "Q"][trial % 5];
        let number = |random: &mut Random| match (field, random.below(12)) {
            ("Q", 0) if trial % 20 == 4 => huge.clone(),
            ("Q", 1) => "1/1000000007".to_owned(),
            ("GF(2)", value) => (value % 2).to_string(),
            (_, value) => (value % 9).to_string(),
        };
        let pairs = distinct((0..trial % 9).map(|_| [number(&mut random), number(&mut random)]));
        let weights = (trial % 4 == 3)
            .then(|| pairs.iter().map(|_| format!("{}/3", random.below(4))).collect::<Vec<_>>());
        let agreement = (trial % 2 == 0).then(|| random.below(7));
        let decoder =
            json!({ "name": "soft", "agreement": agreement, "multiplicity": 1 + trial % 3 / 2 });
        let code = json!({ "family": "points", "field": field, "degree": trial % 7 % 4 });
        let problem = Problem::from_value(
            &json!({ "code": code, "pairs": pairs, "weights": weights, "decoder": decoder }),
        )
        .unwrap();
        let ending = walk(&mut Walker::new(lab, &problem), Cursor::default(), 1, &mut random);
        if let Ok(solution) = solve(&problem)
            && agreement.is_some()
        {
            assert_eq!(ending.contains("is empty"), solution.list.is_empty(), "{ending}");
        }
    }
}

#[test]
fn surprise_stops_at_what_goes_wrong() {
    let lab = LABS.find("kim-kopparty").unwrap();
    let mut walker = Walker::new(lab, &lab.preset("outvoted-rows").unwrap().problem);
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

#[test]
fn a_range_stops_the_player_at_both_ends() {
    let lab = LABS.find("kim-kopparty").unwrap();
    let stops = |from: &str, to: &str| {
        let mut walker = Walker::new(lab, &lab.presets()[0].problem);
        walker.range = Range::new(from.parse().unwrap(), to.parse().unwrap()).unwrap();
        let start = walker.go(&Cursor::default()).detour(&Cursor::default()).unwrap_or_default();
        let first = walker.go(&start);
        assert_eq!([Move::Back, Move::Out].map(|chosen| first.target(chosen)), [None, None]);
        let tours =
            std::iter::successors(Some(first), |tour| Some(walker.go(&tour.target(Move::Next)?)));
        tours.map(|tour| tour.cursor().unwrap().to_string()).collect::<Vec<_>>()
    };
    assert_eq!(
        stops("round=1/row=5", "round=1"),
        ["row=5", "row=6", "guesses", "coefficient"].map(|step| format!("round=1/{step}"))
    );
    assert_eq!(stops("", "round=0/row=0").len(), 3);
    let inside = stops("round=0/row=2/in/divide", "");
    assert!(
        inside.len() == 2 && inside.iter().all(|stop| stop.starts_with("round=0/row=2/in/")),
        "{inside:?}"
    );
}

#[test]
fn rows_of_a_grid_can_be_decoded_by_berlekamp_welch_in_any_letters() {
    let lab = LABS.find("kim-kopparty").unwrap();
    for (preset, notation, style) in [
        ("fooled-row", "cs70", "integers"),
        ("gf16", "nkd", "polynomials"),
        ("gf16", "ours", "powers"),
    ] {
        let mut walker = Walker::new(lab, &lab.preset(preset).unwrap().problem);
        walker.options = BTreeMap::from(
            [("decoder", "berlekamp-welch"), ("notation", notation), ("elements", style)]
                .map(|(key, value)| (key.to_owned(), value.to_owned())),
        );
        let inside: Cursor = "round=1/row=1/in/start".parse().unwrap();
        assert_eq!(walker.go(&inside).frame().algorithm, "berlekamp-welch");

        walk(&mut walker, inside, 1, &mut Random::new(3));
    }
}

#[test]
fn awkward_planes_are_studied_locally() {
    let lab = LABS.find("local").unwrap();
    let planes: Vec<_> = awkward_problems("kim-kopparty")
        .iter()
        .filter_map(|problem| lab.admit(problem).ok())
        .collect();
    assert!(planes.len() > 2);
    for problem in planes {
        assert!(
            walk(&mut Walker::new(lab, &problem), Cursor::default(), 1, &mut Random::new(4))
                .contains("lines")
        );
    }
}

#[test]
fn problems_of_units_are_drawn_under_every_decoder_and_kind_of_noise() {
    let mut random = Random::new(5);
    let odd_codes = [
        json!({ "family": "binary-rm", "order": 0, "variables": 0 }),
        json!({ "family": "binary-rm", "order": 2, "variables": 2 }),
        json!({ "family": "binary-rm", "order": 3, "variables": 6 }),
        json!({ "family": "tensor-rm", "axes": [[0, 0], [2, 2], [0, 1]] }),
        json!({ "family": "folded-rs", "field": "2", "generator": 1, "length": 1, "folding": 1, "degree": 0 }),
        json!({ "family": "folded-rs", "field": "9", "generator": 3, "length": 8, "folding": 4, "degree": 1 }),
        json!({ "family": "interleaved-rs", "field": "5", "points": [0, 1, 2], "degree": 2, "rows": 1 }),
        json!({ "family": "concatenated", "field": "4", "generator": 2, "length": 3, "degree": 0, "inner_length": 2, "spread": true }),
        json!({ "family": "expander", "field": "2", "degree": 1, "graph": "ring", "nodes": 2, "edges": 1 }),
    ];
    let usual = LABS
        .all()
        .filter_map(|lab| Some(lab.presets()[0].problem.get::<BlockProblem>()?.code.clone()));
    for code in odd_codes.iter().map(|code| BlockCode::from_value(code).unwrap()).chain(usual) {
        for decoder in code.decoders().iter().map(|row| row.name) {
            let units = code.length() / code.unit();
            for noise in
                [Noise::Adversary(units / 3), Noise::Errors(units), Noise::Erasures(units.min(2))]
            {
                let clean = BlockProblem::random(code.clone(), decoder.into(), 1).unwrap();
                let mut problem = clean.corrupted(noise, random.below(99)).unwrap();
                problem.sent.take_if(|_| random.below(3) == 0);
                let problem = Problem::from(problem);
                if decodelab::plan(&problem).is_ok() {
                    let lab = LABS.all().find(|lab| lab.admit(&problem).is_ok()).unwrap();
                    walk(&mut Walker::new(lab, &problem), Cursor::default(), 12, &mut random);
                }
            }
        }
    }
}

#[test]
fn every_player_asks_about_several_kinds_of_step() {
    let mut random = Random::new(6);
    for lab in LABS.all().filter(|lab| !WITHOUT_PLAYER.contains(&lab.id)) {
        let mut walker = Walker {
            options: lab.presets()[0].options.clone(),
            ..Walker::new(lab, &lab.presets()[0].problem)
        };
        let (tour, stage) =
            (walker.go(&Cursor::default()), walker.stage(SIZES[0], true, &mut random));
        let asked = tour
            .frame()
            .positions()
            .filter(|&at| prediction::question(&tour, at, &stage).is_some());
        let kinds = distinct(asked.filter_map(|at| Some(tour.frame().entry(at)?.label.name())));
        let least = if ["kim-kopparty", "sudan", "reed-solomon"].contains(&lab.id) { 4 } else { 2 };
        assert!(kinds.len() >= least, "{}: {kinds:?}", lab.id);
    }
}
