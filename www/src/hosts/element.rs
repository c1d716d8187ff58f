//! The inside of `<decode-lab>`; static/element makes its shadow root, methods and events.

use super::attributes::{Attributes, blame};
use crate::labs::LABS;
use crate::model::engine::{Failure, Loader};
use crate::model::link;
use crate::model::link::Packer;
use crate::model::state::{Action, LabState};
use crate::pages::exercises::{Embedded, ExerciseReport, Score, embedded};
use crate::player::tour::Move;
use crate::shell::{Shell, screen::Report};
use crate::ui::markup;
use decodelab::internal::{to_json, trace::Cursor};
use decodelab::{Error, Result};
use js_sys::Function;
use serde::Serialize;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

/// The element's methods that move the player.
const MOVES: [(&str, Move); 6] = [
    ("next", Move::Next),
    ("back", Move::Back),
    ("stepInto", Move::Into),
    ("stepOut", Move::Out),
    ("first", Move::First),
    ("last", Move::Last),
];

#[wasm_bindgen]
pub struct Widget {
    app: AppHandle<Guest>,
    props: Props,
    packer: Packer,
}

#[wasm_bindgen]
impl Widget {
    /// `attributes` is a JSON object. A `link` takes the place of the example that they choose.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: Element,
        loader: Loader,
        attributes: &str,
        link: Option<String>,
        on_news: Function,
        on_open: Function,
    ) -> Self {
        let attributes = read(attributes);
        let exercise = match &link {
            Some(link) => link.split_once("#/exercise/").map(|(_, route)| route.to_owned()),
            None => attributes.exercise(),
        };
        let opening = link.map_or_else(|| attributes.opening(), |link| link::open(LABS, &link));
        let (last, exercise_report) = Default::default();
        let props = Props {
            root: root.clone(),
            loader,
            attributes,
            opening,
            exercise,
            on_news,
            on_open,
            last,
            exercise_report,
        };
        let app = yew::Renderer::with_root_and_props(root, props.clone()).render();
        Self { app, props, packer: Packer::default() }
    }

    /// Takes other attributes for the same example.
    pub fn update(&mut self, attributes: &str) {
        let attributes = read(attributes);
        let first_step = attributes.first_step();
        if first_step != std::mem::replace(&mut self.props.attributes, attributes).first_step() {
            self.go(first_step.unwrap_or_default());
        }
        self.app.update(self.props.clone());
    }

    /// Like `goTo`, it says whether the screen will change.
    #[wasm_bindgen(js_name = makeMove)]
    pub fn make_move(&self, name: &str) -> bool {
        let chosen = MOVES.into_iter().find(|(known, _)| *known == name);
        let target = chosen.and_then(|(_, chosen)| self.report()?.tour?.target(chosen));
        target.is_some_and(|target| self.go(target))
    }

    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&self, step: &str) -> std::result::Result<bool, JsError> {
        let cursor = step.parse().map_err(|error: Error| JsError::new(error.message()))?;
        Ok(self.go(cursor))
    }

    pub fn present(&self) {
        self.report().inspect(|report| report.set_presenting.emit(true));
    }

    pub fn route(&mut self) -> Option<String> {
        if let Some(Ok(exercise_report)) = &*self.props.exercise_report.borrow() {
            return Some(exercise_report.route.clone());
        }
        let state = self.report()?.shown_state();
        Some(self.packer.route(&state))
    }

    pub fn problem(&self) -> Option<String> {
        Some(self.report()?.state.problem.to_json())
    }

    pub fn destroy(self) {
        self.app.destroy();
    }

    fn report(&self) -> Option<Report> {
        self.props.last.borrow().clone()
    }

    fn go(&self, cursor: Cursor) -> bool {
        let report = self.report().filter(|report| report.state.cursor != cursor);
        report.map(|report| report.dispatch.emit(Action::Go(cursor))).is_some()
    }
}

fn read(attributes: &str) -> Rc<Attributes> {
    Rc::new(serde_json::from_str(attributes).unwrap_or_default())
}

/// `News` of static/element/element.js.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct News {
    state: Option<Shown>,
    is_busy: bool,
    is_edited: bool,
    faults: Vec<String>,
    score: Option<Score>,
}

/// `LabState` of static/embed.d.ts.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Shown {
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
    fn of(report: &Report) -> Self {
        let is_stuck =
            |chosen| report.tour.as_ref().is_none_or(|tour| tour.target(chosen).is_none());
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

#[derive(Clone, PartialEq, Properties)]
struct Props {
    root: Element,
    loader: Loader,
    attributes: Rc<Attributes>,
    opening: Result<LabState>,
    /// If there is one, it is shown in place of the opening.
    exercise: Option<String>,
    on_news: Function,
    /// Has the element start afresh, at a route.
    on_open: Function,
    last: Rc<RefCell<Option<Report>>>,
    exercise_report: Rc<RefCell<Option<std::result::Result<ExerciseReport, String>>>>,
}

impl Props {
    fn tell(&self, news: &News) {
        self.on_news.call1(&JsValue::NULL, &to_json(news).into()).ok();
    }

    /// Passes on the last that the exercise said, and its score only once.
    fn tell_of_exercise(&self) {
        let mut faults = messages(&self.attributes.policy().1);
        let news = match &mut *self.exercise_report.borrow_mut() {
            None => return,
            Some(Err(fault)) => {
                faults.push(fault.clone());
                News { faults, ..News::default() }
            }
            Some(Ok(ExerciseReport { step, title, score, .. })) => {
                let (step, sentence) = (step.clone(), (*title).to_owned());
                let state = Shown {
                    lab: "exercise",
                    step,
                    sentence,
                    is_first: true,
                    is_last: true,
                    chapters: Vec::new(),
                };
                News {
                    state: Some(state),
                    is_busy: false,
                    is_edited: score.is_some(),
                    faults,
                    score: score.take(),
                }
            }
        };
        self.tell(&news);
    }

    /// What is wrong with the steps that the attributes name, which only a run can tell.
    fn stray_steps(&self, report: &Report) -> Vec<Error> {
        if report.is_busy
            || report.failure.is_some()
            || !self.opening.iter().any(|opening| {
                opening.problem == report.state.problem && opening.lab == report.state.lab
            })
        {
            return Vec::new();
        }
        let stray = self.attributes.cursors().filter_map(|(name, cursor)| match &report.tour {
            Some(tour) => tour.fault_of(&cursor).map(blame(name)),
            None => Some(blame(name)(Error::input("This lab has no steps."))),
        });
        let backwards = report
            .tour
            .iter()
            .filter(|tour| tour.range_frame().is_some_and(|frame| tour.range.is_backwards(frame)));
        stray.chain(backwards.map(|_| blame("to")(Error::input("It comes before from.")))).collect()
    }
}

#[component]
fn Guest(props: &Props) -> Html {
    let theme = props.attributes.policy().0.look.theme;
    use_effect_with((props.root.clone(), theme), |(root, theme)| {
        root.set_attribute("data-theme", theme.name()).ok();
    });
    use_effect_with(props.attributes.clone(), {
        let props = props.clone();
        move |_| props.tell_of_exercise()
    });
    let Some(route) = props.exercise.clone() else {
        return html! { <GuestLab ..props.clone() /> };
    };
    let on_report = Callback::from({
        let props = props.clone();
        move |exercise_report| {
            props.exercise_report.replace(Some(exercise_report));
            props.tell_of_exercise();
        }
    });
    let on_open = Callback::from({
        let on_open = props.on_open.clone();
        move |route: String| drop(on_open.call1(&JsValue::NULL, &route.into()))
    });
    let (loader, offers_other_seeds) = (props.loader.clone(), !props.attributes.has_seed());
    html! { <>{notices(&props.attributes.policy().1)}{embedded::draw(Embedded { route, offers_other_seeds, loader, on_report, on_open })}</> }
}

#[component]
fn GuestLab(props: &Props) -> Html {
    let (policy, mut faults) = props.attributes.policy();
    faults.extend(props.opening.clone().err());
    let strays = use_state_eq(Vec::new);

    use_effect_with(faults.clone(), {
        let props = props.clone();
        move |faults| {
            if props.opening.is_err() {
                props.tell(&News { faults: messages(faults), ..News::default() });
            }
        }
    });
    let on_report = use_callback((props.attributes.clone(), faults.clone()), {
        let (props, strays) = (props.clone(), strays.setter());
        move |report: Report, (_, faults)| {
            let stray = props.stray_steps(&report);
            let refusal = report
                .failure
                .clone()
                .filter(|failure| *failure != Failure::Cancelled)
                .map(Failure::into_error);
            let before = props.last.replace(Some(report.clone()));
            let score = report.state.option("score").filter(|&score| {
                before.as_ref().is_some_and(|before| before.state.option("score") != Some(score))
            });
            props.tell(&News {
                score: score.and_then(Score::read),
                state: (!report.is_busy).then(|| Shown::of(&report)),
                is_busy: report.is_busy,
                is_edited: before
                    .is_some_and(|before| before.state.problem != report.state.problem),
                faults: messages(faults.iter().chain(&stray).chain(&refusal)),
            });
            if !report.is_busy {
                strays.set(stray);
            }
        }
    });
    html! {
        <>
            {notices(faults.iter().chain(&*strays))}
            if let Ok(opening) = props.opening.clone() {
                <Shell labs={LABS} {opening} loader={props.loader.clone()} input_from={EventTarget::from(props.root.clone())} {policy} {on_report} />
            }
        </>
    }
}

fn notices<'a>(faults: impl IntoIterator<Item = &'a Error>) -> Html {
    let notice = |message: String| html! { <p class="notice" role="alert">{message}</p> };
    html! { <div class="notices">{for messages(faults).into_iter().map(notice)}</div> }
}

fn messages<'a>(errors: impl IntoIterator<Item = &'a Error>) -> Vec<String> {
    errors.into_iter().map(|error| error.message().to_owned()).collect()
}
