//! What the element is told of its screen, for the page that holds it.

use crate::pages::exercises::{ExerciseReport, Score};
use crate::player::tour::Move;
use crate::shell::screen::Report;
use crate::ui::markup;
use serde::Serialize;

/// `News` of static/element/element.js.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct News {
    pub state: Option<Shown>,
    pub is_busy: bool,
    pub is_edited: bool,
    pub faults: Vec<String>,
    pub score: Option<Score>,
}

/// `LabState` of static/types/embed.d.ts.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Shown {
    lab: &'static str,
    step: String,
    sentence: String,
    is_first: bool,
    is_last: bool,
    chapters: Vec<Chapter>,
}

#[derive(Serialize)]
struct Chapter {
    step: String,
    title: String,
}

impl Shown {
    pub fn of_exercise(report: &ExerciseReport) -> Self {
        let (step, sentence) = (report.step.clone(), report.title.to_owned());
        Self {
            lab: "exercise",
            step,
            sentence,
            is_first: true,
            is_last: true,
            chapters: Vec::new(),
        }
    }

    pub fn of(report: &Report) -> Self {
        let is_stuck = |chosen| report.target(chosen).is_none();
        let chapters = report.tour.iter().flat_map(|tour| tour.chapters());
        Self {
            lab: report.state.lab.id,
            step: report.shown_state().cursor.to_string(),
            sentence: markup::plain(&report.sentence),
            is_first: is_stuck(Move::Back),
            is_last: is_stuck(Move::Next),
            chapters: chapters
                .map(|(start, title)| Chapter { step: start.to_string(), title })
                .collect(),
        }
    }
}
