//! One press of Check: what was asked, and what came of it.

use super::draft::{Slot, Submission};
use super::verdict::{self, Spelling};
use crate::model::Session;
use crate::model::engine::{Engine, Failure};
use crate::model::state::Action;
use decodelab::{Error, Report};
use std::rc::Rc;
use teaching::protocol::{Request, Run};
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

#[derive(Clone)]
pub struct Attempt {
    run: Run,
    mine: Submission,
    /// `None` while the worker is at it.
    answer: Option<Result<Report, Failure>>,
}

/// The last attempt, unless it is out of date, and the way to make another. `submission` gives what is typed now.
#[hook]
pub fn use_attempt(
    engine: &Engine,
    run: &Run,
    submission: Callback<(), Submission>,
    on_answer: Callback<Rc<Attempt>>,
) -> (Option<Rc<Attempt>>, Callback<()>) {
    let (latest, redraw) = (use_mut_ref(|| None::<Rc<Attempt>>), use_force_update());
    // A wrong value stays on show while it is corrected. Any other verdict holds only for its own text.
    let shown = latest
        .borrow()
        .clone()
        .filter(|last| last.run == *run && (last.is_wrong() || last.mine == submission.emit(())));
    let (engine, run) = (engine.clone(), run.clone());
    let submit = move |()| {
        let asked = Rc::new(Attempt { run: run.clone(), mine: submission.emit(()), answer: None });
        latest.replace(Some(asked.clone()));
        redraw.force_update();
        let (latest, engine, redraw, on_answer) =
            (latest.clone(), engine.clone(), redraw.clone(), on_answer.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let answer = Some(asked.ask(&engine).await);
            if latest.borrow().as_ref().is_some_and(|last| Rc::ptr_eq(last, &asked)) {
                let answered = Rc::new(Attempt { answer, ..(*asked).clone() });
                latest.replace(Some(answered.clone()));
                on_answer.emit(answered);
                redraw.force_update();
            }
        });
    };
    (shown, submit.into())
}

impl Attempt {
    async fn ask(&self, engine: &Engine) -> Result<Report, Failure> {
        if self.mine.text.trim().is_empty() {
            return Err(Failure::Refused(Error::input(
                "There is nothing to check yet. Fill in at least one box.",
            )));
        }
        let request = Request::Check { run: self.run.clone(), mine: self.mine.text.to_string() };
        engine.ask(&request, Callback::noop()).await.map(|report| self.mine.recounted(report))
    }

    fn is_wrong(&self) -> bool {
        matches!(&self.answer, Some(Ok(report)) if !report.right)
    }

    /// The box that could not be read, and why.
    pub fn blamed(&self) -> Option<(&Slot, String)> {
        let Some(Err(Failure::Refused(error))) = &self.answer else { return None };
        self.mine.blamed(error)
    }

    pub fn draw(&self, session: &Session, spelling: &Spelling, area: &NodeRef) -> Html {
        let (area, engine) = (area.clone(), session.engine.clone());
        // Where the lab is stacked, the picture may be out of sight.
        let on_go = session.dispatch.reform(move |step| {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            area.cast::<Element>()
                .inspect(|area| area.scroll_into_view_with_scroll_into_view_options(&options));
            Action::Go(step)
        });
        let (class, content) = match &self.answer {
            None => {
                let cancel = move |_| engine.cancel();
                (
                    "waiting",
                    html! { <p>{"Checking… "}<button type="button" class="link" onclick={cancel}>{"Cancel"}</button></p> },
                )
            }
            Some(Ok(report)) => (
                if report.right { "is-right" } else { "is-wrong" },
                verdict::draw(report, spelling, &on_go),
            ),
            Some(Err(Failure::Cancelled)) => {
                ("", html! { <p>{"Cancelled. Your values are as you left them."}</p> })
            }
            Some(Err(Failure::Refused(error))) => {
                ("", html! { <p class="error" role="alert">{error.message()}</p> })
            }
        };
        html! { <div class={classes!("check-verdict", class)} role="group" aria-label="Verdict" aria-live="polite" tabindex="-1">{content}</div> }
    }
}
