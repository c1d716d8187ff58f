use crate::hosts::attributes::Attributes;
use crate::labs::LABS;
use crate::model::link;
use crate::model::look::Panels;
use crate::model::state::LabState;
use crate::sharing::embed::snippets::{Home, Host, Snippet};

fn attributes(pairs: &[(&str, &str)]) -> Attributes {
    Attributes(pairs.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect())
}

fn home(address: &str) -> Home {
    Home { address: address.to_owned(), is_one_file: false }
}

#[test]
fn a_problem_may_be_json_a_saved_file_or_packed() {
    let state = LabState::opening(LABS.find("gmd").unwrap());
    for text in [state.problem.to_json(), link::pack(&state.problem)] {
        assert_eq!(
            attributes(&[("lab", "gmd"), ("problem", &text)]).opening().as_ref(),
            Ok(&state)
        );
    }
    assert_eq!(attributes(&[("problem", &link::write_file(&state))]).opening(), Ok(state));
}

#[test]
fn a_wrong_attribute_is_named_and_the_others_still_count() {
    for (name, value, words) in [
        ("theme", "drak", "The attribute theme: “drak” is not a theme. Did you mean \"dark\"?"),
        ("panels", "proof, prof", "Did you mean \"proof\"?"),
        ("step", "3", "The attribute step: “3” names no step"),
        ("height", "tall", "not a number of pixels"),
        ("presett", "tie", "Did you mean \"preset\"?"),
        ("to", "round=0/row=1/in/divide", "the same call"),
    ] {
        let (policy, faults) = attributes(&[
            (name, value),
            ("from", "round=0"),
            ("readonly", ""),
            ("class", "wide"),
            ("id", "one"),
        ])
        .policy();
        assert!(matches!(&faults[..], [fault] if fault.message().contains(words)), "{faults:?}");
        assert!(policy.is_readonly);
    }
    assert_eq!(attributes(&[("panels", "picture")]).policy().0.look.hidden, Panels::all());
}

#[test]
fn only_addresses_on_this_computer_count_as_local() {
    for address in [
        "file:///talk/decode-lab.html",
        "http://LOCALHOST:8080/",
        "http://127.0.0.2",
        "http://[::1]:80/a",
        "http://[::1]",
        "http://lab.localhost/",
    ] {
        assert!(home(address).is_local(), "{address}");
    }
    for address in ["https://localhost.example/", "https://127.example/lab/", "../lab"] {
        assert!(!home(address).is_local(), "{address}");
    }
}

#[test]
fn a_snippet_keeps_text_as_text_and_always_has_a_link() {
    let settings = vec![("options", "a=\"'><script>".to_owned())];
    for is_one_file in [false, true] {
        let home = Home { is_one_file, ..home("https://example.edu/\"'><script>/index.html#/x") };
        for (host, _) in Host::NAMED {
            let text = Snippet { home: &home, settings: &settings, title: "T", route: "#/lab/gmd" }
                .write(host);
            assert!(!text.contains("<script>") && text.contains("#/lab/gmd"), "{text}");
            assert!(!is_one_file || !text.contains("embed.js"), "{text}");
        }
    }
}
