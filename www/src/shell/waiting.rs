//! What covers a picture while the worker has not answered, or will not.

use crate::model::engine::Failure;
use crate::model::job::Job;
use yew::prelude::*;

pub fn overlay<T>(job: &Job<T>) -> Html {
    match &job.failure {
        _ if job.is_fresh => Html::default(),
        None => html! {
            <div class="overlay late">
                <div>
                    <p>{"Working…"}</p>
                    <progress aria-label="Progress" value={job.progress.to_string()} />
                    <button onclick={job.cancel.reform(|_| ())}>{"Cancel"}</button>
                </div>
            </div>
        },
        Some(failure) => html! {
            <div class="overlay">
                <div>
                    <p role="alert">{match failure {
                        Failure::Cancelled => "Cancelled. Your word is as you left it.",
                        Failure::Refused(error) => error.message(),
                    }}</p>
                    <button onclick={job.retry.reform(|_| ())}>{"Run again"}</button>
                </div>
            </div>
        },
    }
}
