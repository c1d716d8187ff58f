use super::tween::Motion;
use super::*;

fn blank() -> Picture {
    Picture::new(Size { width: 200.0, height: 100.0 }, "A test")
}

#[test]
fn a_mark_moves_by_its_id_and_a_new_one_comes_from_its_origin() {
    let (mut from, mut to) = (blank(), blank());
    from.dot(("cell", 1), (0.0, 0.0), 4.0, Ink::Text);
    from.dot(("cell", 2), (9.0, 9.0), 4.0, Ink::Text).falls();
    to.dot(("guess", 1), (100.0, 0.0), 4.0, Ink::Proposal).comes_from(("cell", 1));
    to.dot(("cell", 1), (0.0, 40.0), 4.0, Ink::Text);
    let motion = Motion::between(&from, &to);
    let places = |time| -> Vec<_> {
        motion.moving(&to, time).map(|(_, mark)| mark.shape.bounds().center()).collect()
    };
    assert_eq!(places(0.0), [(0.0, 0.0), (0.0, 0.0)]);
    assert_eq!(places(0.5), [(50.0, 0.0), (0.0, 20.0)]);
    assert!(motion.moving(&to, 1.0).all(|(index, mark)| mark.looks_like(&to.marks[index])));
    assert!(motion.leaving(0.5).all(|mark| mark.shape.bounds().y > 9.0));
    assert_eq!([0.5, 1.0].map(|time| motion.leaving(time).count()), [1, 0]);
    assert!(Motion::between(&to, &to).is_still());
}

#[test]
fn text_is_never_shrunk_past_reading_and_never_left_outside() {
    let mut picture = blank();
    picture.text("name", (190.0, 10.0), "a name that is long").within(5.0);
    picture.note("tick", (150.0, 12.0), "12").optional();
    picture.note("tick", (10.0, 12.0), "13").optional();
    picture.text("last", (0.0, 140.0), "below");
    assert_eq!(picture.collisions().len(), 2);
    let picture = picture.settled();
    assert_eq!(picture.collisions(), [""; 0]);
    assert_eq!(picture.marks.len(), 3);
    assert_eq!(picture.marks[0].shape.bounds().height, typeset::SMALLEST_TYPE);
    assert!(picture.size.height > 140.0);
}

#[test]
fn a_wrapped_text_keeps_its_words_and_their_styles() {
    let markup = "**The message is** [settled:$x^3 + 2x^2 − 5x + 11$], of degree three.";
    let lines = typeset::wrap(markup, 15.0, false, 120.0);
    assert!(lines.len() > 2 && lines.iter().all(|line| typeset::width(line, 15.0, false) <= 120.0));
    assert_eq!(markup::plain(&lines.concat()), markup::plain(markup));
    let inks = |text: &str| {
        typeset::pieces(text, 15.0, false).iter().filter(|piece| piece.ink.is_some()).count()
    };
    assert!(inks(&lines.concat()) >= inks(markup));
}
