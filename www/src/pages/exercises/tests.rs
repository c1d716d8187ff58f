use super::progress::{Attempt, Progress};
use super::routes::{self, SetLink};
use super::{Score, maker::links_csv};
use crate::labs::LABS;
use crate::model::link;
use crate::model::link::read_pairs;
use teaching::exercise::{KINDS, pose};

#[test]
fn every_solution_opens_in_its_lab_as_it_is() {
    for (kind, seed) in KINDS.iter().flat_map(|kind| (0..10).map(|seed| (kind.id, seed))) {
        let lab = pose(kind, seed).unwrap().lab;
        let state =
            link::open(LABS, &routes::lab(&lab)).unwrap_or_else(|error| panic!("{kind}: {error}"));
        assert_eq!((state.lab.id, state.problem.to_json()), (&*lab.lab, lab.problem.to_json()));
    }
}

#[test]
fn the_first_format_of_progress_is_read_and_others_are_refused() {
    let file = r#"{"format":1,"attempts":[{"kind":"encode","seed":3,"answers":["1, 2",""],"checked":[],"hints":1,"saw_solution":false,"solved":true}]}"#;
    let progress = Progress::read(file).unwrap();
    assert_eq!((progress.solved("encode"), progress.write().as_str()), (1, file));
    assert!(Progress::read(r#"{"format":2}"#).unwrap_err().message().contains("newer"));
    for foreign in ["", "[]", r#"{"format":1,"word":[]}"#, r#"{"format":1,"attempts":[{}]}"#] {
        assert!(Progress::read(foreign).unwrap_err().message().contains("not a file of progress"));
    }
}

#[test]
fn importing_loses_nothing_that_is_solved() {
    let progress = |answer: &str, attempts: &[(u32, bool)]| {
        let mut progress = Progress::default();
        for &(seed, solved) in attempts {
            let (kind, answers) = ("encode".to_owned(), vec![answer.to_owned()]);
            progress.record(Attempt { kind, seed, solved, answers, ..Attempt::default() });
        }
        progress
    };
    let mut own = progress("own", &[(1, true), (2, false), (3, false)]);
    assert_eq!(own.merge(progress("other", &[(1, false), (2, true), (3, false), (4, false)])), 2);
    let answers = [1, 2, 3, 4].map(|seed| own.find("encode", seed).unwrap().answers[0].as_str());
    assert_eq!((answers, own.solved("encode")), (["own", "other", "own", "other"], 2));
    assert_eq!(own.write().matches("seed").count(), 4);
}

#[test]
fn a_set_survives_its_link_whatever_the_names() {
    let mut link = SetLink::read(&read_pairs("set=encode,syndromes&seed=7&title=A%26B")).unwrap();
    let name = "\"x\", y & z=1";
    let opened = SetLink::read(&read_pairs(&link.query(name))).unwrap();
    assert_eq!(opened, SetLink { student: name.to_owned(), ..link.clone() });
    link.set.students = vec![name.to_owned()];
    let row = format!(r#""""x"", y & z=1","home/{}""#, link.route(name));
    assert_eq!(links_csv(&link, "home/"), format!("\u{feff}student,link\n{row}\n"));
    link.set.students = vec!["=1+1".to_owned()];
    assert!(links_csv(&link, "home/").contains("\n\"'=1+1\",\"home/"));
    assert!(SetLink::read(&read_pairs("set=encode,nothing")).is_err());
}

#[test]
fn a_name_gives_the_same_problems_however_a_keyboard_writes_it() {
    let set = SetLink::read(&read_pairs("set=encode,key-equation")).unwrap().set;
    for [plain, other] in
        [["O'Brien", "O’Brien"], ["Anne-Marie", "anne‑marie"], ["Zo\u{eb}", "Zoe\u{308}"]]
    {
        assert_eq!(set.variant(plain), set.variant(other));
    }
    assert_ne!(set.variant("O'Brien"), set.variant("OBrien"));
}

#[test]
fn a_labs_score_is_a_share() {
    assert_eq!(Score::read("3/4").map(|score| (score.right, score.total)), Some((3, 4)));
    assert_eq!(["", "3", "5/4", "0/0", "-1/2"].map(Score::read), [const { None }; 5]);
}
