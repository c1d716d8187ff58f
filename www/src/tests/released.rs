//! What was released keeps its meaning. The files are literal: add to them, and change no line.

use super::walker::Walker;
use crate::labs::LABS;
use crate::model::link;
use decodelab::Problem;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct Link {
    link: String,
    step: String,
    options: BTreeMap<String, String>,
    problem: Problem,
}

#[derive(Deserialize)]
struct Preset {
    lab: String,
    id: String,
    /// Whether a link that names no preset shows this one.
    opens: bool,
    options: BTreeMap<String, String>,
    problem: Problem,
}

#[test]
fn a_released_link_opens_its_problem_at_its_very_step() {
    let links: Vec<Link> =
        serde_json::from_str(include_str!("../../../tests/released/links.json")).unwrap();
    for Link { link, step, options, problem } in links {
        let state = link::open(LABS, &link).unwrap();
        assert_eq!((&state.problem, &state.options), (&problem, &options), "{link}");
        assert_eq!(state.cursor.to_string(), step, "{link}");
        if !step.is_empty() {
            let mut walker = Walker::new(state.lab, &problem);
            walker.options = options;
            assert_eq!(walker.go(&state.cursor).cursor(), Some(state.cursor), "{link}");
        }
    }
}

#[test]
fn a_released_preset_keeps_its_problem_and_a_lab_its_opening_example() {
    for line in include_str!("../../../tests/released/presets.jsonl").lines() {
        let Preset { lab, id, opens, options, problem } = serde_json::from_str(line).unwrap();
        let named = format!("#/lab/{lab}?v=1&preset={id}");
        for route in [Some(named), opens.then(|| format!("#/lab/{lab}"))].into_iter().flatten() {
            let state = link::open(LABS, &route).unwrap();
            assert_eq!((&state.problem, &state.options), (&problem, &options), "{route}");
        }
    }
}

#[test]
fn a_released_file_opens_in_its_lab_at_its_step() {
    let file = r#"{"format":1,"code":{"family":"rs","field":"GF(7)","points":[0,1,2,3],"degree":1},
        "word":[1,2,null,4],"decoder":{"name":"berlekamp-welch"},
        "view":{"lab":"reed-solomon","at":"check/result","options":{"notation":"cs70"}}}"#;
    let state = link::read_file(LABS, LABS.find("grid").unwrap(), file).unwrap();
    assert_eq!((state.lab.id, state.option("notation")), ("reed-solomon", Some("cs70")));
    assert_eq!(state.cursor.to_string(), "check/result");
    assert_eq!(decodelab::solve(&state.problem).unwrap().list[0].text, "x + 1");
}
