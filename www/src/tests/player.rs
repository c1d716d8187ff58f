//! Where the player's moves lead, and what it asks.

use super::walker::{Walker, walk};
use super::{SIZES, labs_with_player};
use crate::labs::LABS;
use crate::model::range::Range;
use crate::player::{prediction, tour::Move};
use decodelab::internal::{Random, trace::Cursor};
use itertools::Itertools;
use std::collections::BTreeMap;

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
fn every_player_asks_about_several_kinds_of_step() {
    let mut random = Random::new(6);
    for lab in labs_with_player() {
        let mut walker = Walker::of_preset(lab, &lab.presets()[0]);
        let (tour, stage) =
            (walker.go(&Cursor::default()), walker.stage(SIZES[0], true, &mut random));
        let asked = tour
            .frame()
            .positions()
            .filter(|&at| prediction::question(&tour, at, &stage).is_some());
        let kinds = asked
            .filter_map(|at| Some(tour.frame().entry(at)?.label.name()))
            .unique()
            .collect_vec();
        let least = if ["kim-kopparty", "sudan", "reed-solomon"].contains(&lab.id) { 4 } else { 2 };
        assert!(kinds.len() >= least, "{}: {kinds:?}", lab.id);
    }
}
