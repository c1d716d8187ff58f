use super::index::Index;
use super::ranking::best;
use crate::labs::LABS;
use serde_json::{Value, json};
use teaching::exercise::Kind;

fn names() -> Value {
    serde_json::from_str(include_str!("../../../../course/names.json")).unwrap()
}

/// The real labs and exercises, with a few pages of the course.
fn index() -> Index {
    let page = |kind, title, text| json!({ "kind": kind, "title": title, "href": "#/", "names": [], "text": text });
    let pages = [
        page("lesson", "Why lists", "The Johnson bound says that a pentagon has few."),
        page("lesson", "Berlekamp–Welch", "This is the key equation."),
        page("term", "Johnson bound", ""),
        page("term", "Key equation", ""),
    ];
    Index::read(&json!({ "pages": pages, "names": names() }).to_string()).unwrap()
}

fn found(index: &Index, query: &str) -> Vec<String> {
    best(index, query)
        .iter()
        .map(|entry| format!("{}: {}", entry.kind.name(), entry.title))
        .collect()
}

#[test]
fn a_usual_name_comes_first_however_it_is_typed() {
    let index = index();
    let cases: [(&[&str], &str); 9] = [
        (
            &["RS", "rs codes", "Reed Solomon", "REED—SOLOMON", "reedsolomon", "reed solomn"],
            "Lab: Reed–Solomon codes",
        ),
        (
            &["Welch-Berlekamp", "berlekamp‑welch algorithm", "berlekmap welch"],
            "Lesson: Berlekamp–Welch",
        ),
        (&["key equation", "the key equations"], "Glossary: Key equation"),
        (&["Johnson bound", "jonson bound"], "Glossary: Johnson bound"),
        (&["nonlinearity", "non-linearity", "Fourquet"], "Lab: Binary Reed–Muller codes"),
        (&["sudan", "Sudan’s algorithm", "sudan's"], "Lab: Sudan decoder"),
        (&["guru", "GS"], "Lab: Guruswami–Sudan decoder"),
        (&["Kötter–Vardy", "koetter vardy"], "Lab: Soft decoding"),
        (&["pentagon"], "Lesson: Why lists"),
    ];
    for (queries, first) in cases {
        for query in queries {
            assert_eq!(found(&index, query).first().map(String::as_str), Some(first), "{query}");
        }
    }
}

#[test]
fn every_kind_is_found_and_a_mention_comes_after_a_name() {
    let expected = [
        "Glossary: Key equation",
        "Lab: Reed–Solomon codes",
        "Exercise: Solve the key equation",
        "Lesson: Berlekamp–Welch",
    ];
    assert_eq!(found(&index(), "key equation"), expected);
}

#[test]
fn nonsense_finds_nothing() {
    let index = index();
    for query in ["", " – ", "zebra", "<b>xyzzy</b>", "符号"] {
        assert!(found(&index, query).is_empty(), "{query}");
    }
}

#[test]
fn each_lab_is_first_under_its_own_title() {
    let index = index();
    for lab in LABS.all() {
        assert_eq!(best(&index, lab.title)[0].href, lab.href());
    }
}

/// The build checks the routes of lessons and terms.
#[test]
fn other_names_belong_to_labs_and_exercises_that_exist() {
    for route in names().as_object().unwrap().keys() {
        match route.split('?').next().unwrap().split_once('/') {
            Some(("lab", id)) => assert!(LABS.find(id).is_ok(), "{route}"),
            Some(("exercise", id)) => assert!(Kind::find(id).is_ok(), "{route}"),
            _ => {}
        }
    }
}
