//! Checks that every lab inherits from the registry. They run natively, with no browser.

mod checking;
pub mod claims;
mod drawn_values;
mod embedding;
mod history;
mod links;
mod numbers;
mod pictures;
mod player;
mod released;
mod sealing;
mod step_links;
mod walker;
mod walks;
mod wording;

use crate::labs::LABS;
use crate::model::{Lab, job::Question};
use crate::picture::{Picture, Rect, Size};
use decodelab::internal::{
    CellEdit, Code, PRODUCT_RM, REED_SOLOMON, Random, WordProblem, text, to_json,
};
use decodelab::{Noise, Problem, Rational};
use teaching::protocol::{Host, respond};
use yew::prelude::*;

pub const SIZES: [Size; 3] = [
    Size { width: 886.0, height: 446.0 },
    Size { width: 356.0, height: 372.0 },
    Size { width: 40.0, height: 20.0 },
];

/// Every lab but those that show no run, so that a new one is walked unless it is named here.
fn labs_with_player() -> impl Iterator<Item = &'static Lab> {
    let others = ["grid", "bounds", "fields", "picture"].map(|id| LABS.find(id).unwrap());
    LABS.all().filter(move |lab| !others.contains(lab))
}

pub fn ask<Q: Question>(question: &Q, last: Option<&Q::Answer>) -> Q::Answer {
    let reply = respond(&to_json(&question.request(last)), &Host::DEAF);
    question.digest(serde_json::from_str::<decodelab::Result<_>>(&reply).unwrap().unwrap(), last)
}

/// Renders to text, and refuses what a broken calculation or broken markup leaves behind.
pub fn render(content: Html) -> String {
    #[derive(PartialEq, Properties)]
    struct Props {
        content: Html,
    }
    #[component]
    fn Root(props: &Props) -> Html {
        props.content.clone()
    }
    let renderer =
        yew::LocalServerRenderer::<Root>::with_props(Props { content }).hydratable(false);
    let page = futures_executor::block_on(renderer.render());
    for debris in ["NaN", "9223372036854775", "width=\"-", "height=\"-", "=\"inf", "$", "**"] {
        assert!(!page.contains(debris), "{debris} in {page}");
    }
    // The only brackets that are no markup are those of a code's [n, k, d].
    let literal = page.split('[').skip(1).filter(|rest| rest.starts_with(char::is_numeric)).count();
    assert_eq!([page.matches('[').count(), page.matches(']').count()], [literal; 2], "{page}");
    page
}

/// Refuses a picture that is blank, has labels over each other, or holds the debris of a broken calculation.
pub fn draw(picture: Picture) {
    let is_real = picture.size.width > 300.0;
    let picture = picture.settled();
    let name = &picture.description;
    assert!(!name.is_empty() && picture.marks.iter().any(|mark| mark.opacity > 0.0), "{name}");
    for mark in &picture.marks {
        let Rect { x, y, width, height } = mark.shape.bounds();
        assert!((x + y + width + height).is_finite(), "{} in {name}", mark.id);
        assert!(!is_real || width.min(height) >= 0.0, "{} in {name}", mark.id);
    }
    let words = picture.in_words().join("\n");
    assert!(
        ["NaN", "9223372036854775", "$", "**"].iter().all(|debris| !words.contains(debris)),
        "{words}"
    );
    assert!(!is_real || picture.collisions().is_empty(), "{:?} in {name}", picture.collisions());
}

/// Odd shapes, every kind of field, and noise on both sides of the radius.
pub fn awkward_problems(decoder: &'static str) -> Vec<Problem> {
    let shapes =
        [(1, 1), (1, 3), (2, 2), (2, 5), (3, 3), (4, 1), (5, 2), (6, 2), (30, 1), (3, 4), (26, 2)];
    let fields = ["31", "32", "Q", "4294967291", "49"];
    let mut random = Random::new(8);
    let problem = |(trial, &(side, variables)): (usize, &(usize, usize))| {
        let (family, variables) = if REED_SOLOMON.decoder(decoder).is_ok() {
            (REED_SOLOMON, 1)
        } else {
            (PRODUCT_RM, variables)
        };
        let field = text::field::parse(fields[trial % fields.len()], None).unwrap();
        let multipliers = (family == REED_SOLOMON && trial % 2 == 0).then(|| vec![3.into(); side]);
        let degree = random.index(if side > 20 && variables > 1 { 2 } else { side });
        let code = Code {
            family,
            field,
            points: (0..side).map(Rational::from).collect(),
            variables,
            degree,
            multipliers,
            cyclic: None,
            bch: None,
        };
        let (cells, amount) = (code.shape().cells(), code.correctable() + random.index(3));
        let noise = [Noise::Adversary, Noise::Errors, |count| Noise::Erasures(2 * count)]
            [trial % 3](amount.min(cells / 2));
        let mut problem =
            WordProblem::random(code, decoder, 1).unwrap().corrupted(noise, trial as u64).unwrap();
        if trial % 4 == 1 {
            problem = problem
                .edited(
                    random.index(cells),
                    &CellEdit::Uncertainty(Rational::new(1, 1009).unwrap()),
                )
                .unwrap();
        }
        problem.sent.take_if(|_| trial % 7 == 3);
        Problem::from(problem)
    };
    shapes.iter().cycle().take(2 * shapes.len()).enumerate().map(problem).collect()
}
