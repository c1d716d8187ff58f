use super::generic::{self, Change};
use super::*;
use crate::support::number;

/// Four unsure votes for 8 lose to two surer ones for 3.
fn votes() -> Problem {
    problem(json!({
        "code": {"family": "rs", "field": "GF(11)", "points": [0, 1, 2, 3, 4, 5, 6], "degree": 0},
        "word": [8, 3, 8, null, 8, 3, 8],
        "uncertainty": ["4/5", "2/5", "4/5", 1, "4/5", "2/5", "4/5"],
        "decoder": {"name": "gmd"}
    }))
}

/// Six symbols of a line over GF(7), with uncertainties in sixths.
fn random_word(random: &mut Random) -> (Problem, Vec<i64>, Vec<i64>) {
    let sixths = (0..6).map(|_| [0, 0, 1, 2, 2, 5, 6][random.index(7)]).collect_vec();
    let symbol =
        |x: i64| if random.below(4) == 0 { random.below(7) as i64 } else { (2 * x + 3) % 7 };
    let word = (0..6).map(symbol).collect_vec();
    let document = json!({
        "code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3, 4, 5], "degree": 1},
        "word": word,
        "uncertainty": sixths.iter().map(|it| format!("{it}/6")).collect_vec(),
        "decoder": {"name": "gmd"}
    });
    (problem(document), word, sixths)
}

/// Whether only an erased symbol was changed, which no decoder reads.
pub fn is_at_erasure(change: &Change) -> bool {
    let lists = change.line[change.name].as_array().zip(change.changed.as_array());
    ["word", "residual", "guesses"].contains(&change.name)
        && lists.is_some_and(|(old, new)| {
            old.len() == new.len()
                && old.iter().zip(new).all(|(old, new)| old.is_null() || old == new)
        })
}

/// Whether changed thresholds still make every attempt that can matter, or a changed one still names its attempt.
pub fn is_same_sweep(change: &Change) -> bool {
    let call = change.line["at"]
        .as_str()
        .unwrap()
        .rsplit_once("/in/")
        .map(|(holder, _)| format!("{holder}/in/"));
    let at = format!("{}start/word", call.unwrap_or_default());
    let start = lines(change.problem).into_iter().find(|line| line["at"] == at).unwrap();
    let Some(levels) = change.numbers(&start["uncertainty"]) else { return false };
    let at_least = |threshold: &Rational| levels.iter().filter(|level| *level >= threshold).count();
    let above = |threshold: &Rational| {
        levels.iter().filter(|level| *level > threshold || **level == Rational::ONE).count()
    };
    let limit = levels.len() - start["degree"].as_u64().unwrap() as usize;
    let reach = |erased: usize| limit.checked_sub(erased + 1).map(|room| room / 2);
    match (
        change.name,
        change.numbers(change.changed),
        change.numbers(&json!([change.changed, change.line["erased"]])),
    ) {
        ("thresholds", Some(new), _) => {
            change.numbers(&change.line["thresholds"]).unwrap().iter().map(at_least).all(|erased| {
                let serves = |other: usize| other >= erased && reach(other) == reach(erased);
                reach(erased).is_none()
                    || new.iter().any(|it| serves(at_least(it)) || serves(above(it)))
            })
        }
        ("threshold", _, Some(pair)) => {
            (above(&pair[0]).into()..=at_least(&pair[0]).into()).contains(&pair[1])
        }
        _ => false,
    }
}

#[test]
fn every_run_is_right_and_every_change_is_caught() {
    let mut random = Random::new(1);
    let weighted = (0..4).map(|_| random_word(&mut random).0).collect_vec();
    for problem in [votes()].into_iter().chain(weighted).chain(words("gmd").into_iter().step_by(6))
    {
        generic::holds_unless(&problem, &|change| {
            is_at_erasure(change)
                || is_same_sweep(change)
                || change.line["algorithm"] == "gao" && change.is_multiple()
        });
    }
}

/// Forney's own way: one more symbol at a time, with ties broken at random, and never stopping.
#[test]
fn any_attempt_is_judged_as_exhaustive_search_judges_it() {
    let mut random = Random::new(2);
    for _ in 0..12 {
        let (problem, word, sixths) = random_word(&mut random);
        let order =
            random.sample(6, 6).into_iter().sorted_by_key(|&place| -sixths[place]).collect_vec();
        let mut all = Vec::new();
        for erased in sixths.iter().filter(|&&it| it == 6).count()..=6 {
            let is_wrong =
                |line: &[i64], place: usize| evaluate(line, place as i64, 7) != word[place];
            let errors = |line: &[i64]| {
                order[erased..].iter().filter(|&&place| is_wrong(line, place)).count()
            };
            let found = all_lists(7, 2).into_iter().find(|line| 2 * errors(line) + erased < 5);
            let attempt = |polynomial| json!({"kind": "attempt", "erased": erased, "erased_places": order[..erased], "polynomial": polynomial});
            all.push(attempt(json!(found)));
            let other = found.as_ref().map_or(vec![0, 0], |line| vec![line[0] + 1, line[1]]);
            assert_eq!(wrong(&problem, attempt(json!(other))).name, "polynomial");
            let Some(line) = found else { continue };
            let twelfths: i64 = (0..6)
                .map(
                    |place| if is_wrong(&line, place) { 12 - sixths[place] } else { sixths[place] },
                )
                .sum();
            let weigh = |accepted| json!({"kind": "weigh", "erased": erased, "distance": twelfths as f64 / 12.0, "accepted": accepted});
            assert_eq!(
                wrong(&problem, vec![attempt(json!(line)), weigh(twelfths >= 30)]).name,
                "accepted"
            );
            all.push(weigh(twelfths < 30));
        }
        all.reverse();
        assert_right(&problem, all);
    }
}

#[test]
fn a_threshold_may_mean_more_than() {
    let problem = votes();
    assert_right(&problem, json!({"thresholds": [0, 0.4, 0.8]}));
    assert_right(&problem, json!({"thresholds": [0.5, 0.9]}));
    assert_right(
        &problem,
        json!({"kind": "attempt", "threshold": 0.4, "erased": 5, "polynomial": [3]}),
    );
    assert_right(&problem, json!({"kind": "attempt", "threshold": 0.8, "polynomial": [8]}));
    assert_right(
        &problem,
        json!({"kind": "attempt", "threshold": 0.4, "erased": 7, "polynomial": null}),
    );
    assert_eq!(wrong(&problem, json!({"thresholds": [1]})).name, "thresholds");
    assert_eq!(
        wrong(&problem, json!({"kind": "attempt", "threshold": 0.5, "erased": 4})).name,
        "erased"
    );
    assert_eq!(wrong(&problem, json!({"at": "sweep/erase=5", "threshold": 0.9})).name, "threshold");
    assert_eq!(
        wrong(&problem, json!({"kind": "attempt", "erased": 2, "erased_places": [1, 3]})).name,
        "erased_places"
    );
    assert_needs(&problem, json!({"at": "sweep/erase=7", "polynomial": null}), "threshold");
}

#[test]
fn the_nearest_float_passes_and_any_other_is_called_rounded() {
    let problem = problem(json!({
        "code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 0},
        "word": [1, 1, 1, 2], "uncertainty": [0, 0, 0, "2/3"], "decoder": {"name": "gmd"}
    }));
    assert_right(&problem, json!({"distance": 2.0 / 3.0, "uncertainty": [0, 0, 0, 2.0 / 3.0]}));
    assert_right(
        &problem,
        json!({"kind": "attempt", "threshold": 2.0 / 3.0, "erased_places": [3]}),
    );
    let wrong = assert_slip(&problem, json!({"distance": 1.0 - 1.0 / 3.0}), "distance", "rounded");
    assert_eq!(wrong.expected(), json!(number("2/3")).to_string());
}

#[test]
fn slips_are_named() {
    let problem = votes();
    let reliable = ["1/5", "3/5", "1/5", "0", "1/5", "3/5", "1/5"];
    assert_slip(&problem, json!({"uncertainty": reliable}), "uncertainty", "reliability");
    assert_slip(
        &problem,
        json!({"kind": "attempt", "threshold": 0, "erased": 1}),
        "erased",
        "reliability",
    );
    assert_slip(
        &problem,
        json!({"kind": "attempt", "erased": 2, "erased_places": [1, 5]}),
        "erased_places",
        "reliability",
    );
    assert_slip(
        &problem,
        json!({"kind": "attempt", "erased": 1, "erased_places": [4]}),
        "erased_places",
        "from-one",
    );
    assert_slip(
        &problem,
        json!({"kind": "weigh", "erased": 5, "distance": 6.6}),
        "distance",
        "doubled",
    );
    assert_slip(
        &problem,
        json!({"kind": "weigh", "erased": 5, "distance": 4}),
        "distance",
        "unweighted",
    );
    assert_slip(
        &problem,
        json!({"kind": "weigh", "erased": 1, "accepted": true}),
        "accepted",
        "too-far",
    );
    assert_slip(&problem, json!({"polynomial": [8]}), "polynomial", "too-far");
}
