//! The Export dialog: the step, its tables, the problem, the steps, a clip, the walk-through and the site, as files.

use super::clip::{Clip, ClipForm};
use super::steps::StepsRow;
use super::{copy::Copyable, exporter::Exporter};
use crate::forms::{field::remark, paste::on_file};
use crate::labs::LABS;
use crate::model::link;
use crate::model::link::Packer;
use crate::model::state::Action;
use crate::picture::export::Slide;
use crate::shell::screen::Report;
use crate::ui::choice::{checkbox, segmented, select};
use decodelab::Result;
use std::rc::Rc;
use teaching::export::Table;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
enum Task {
    Picture(&'static str),
    Handout,
    Clip(Clip),
    Site,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub report: Report,
    pub exporter: Exporter,
    pub on_done: Callback<()>,
}

#[component]
pub fn ExportForm(Props { report, exporter, on_done }: &Props) -> Html {
    let is_bare = use_state(|| false);
    let progress = use_state(|| None::<(Task, f64)>);
    let failure = use_state(|| None::<String>);
    let state = report.shown_state().for_others();
    use_effect_with(exporter.clone(), |exporter| {
        let exporter = exporter.clone();
        move || exporter.cancel()
    });

    let run = Callback::from({
        let (exporter, state, is_bare, progress, failure) =
            (exporter.clone(), state.clone(), *is_bare, progress.setter(), failure.setter());
        let (latest, has_failed) = (report.slide.clone(), report.failure.is_some());
        move |task: Task| {
            let slide = if has_failed { Slide::default() } else { latest.get() };
            let slide = if is_bare { slide.bare() } else { slide };
            let (exporter, state, progress, failure) =
                (exporter.clone(), state.clone(), progress.clone(), failure.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let (id, route) = (state.lab.id, || Packer::default().route(&state));
                let watched = || Packer::default().route(&state.clone().watched());
                let (show, shown) = (progress.clone(), task.clone());
                let listener = Closure::<dyn Fn(f64)>::new(move |share| {
                    show.set(Some((shown.clone(), share)))
                });
                let done = match task {
                    Task::Picture(ending) => {
                        exporter.save_slide(&format!("{id}.{ending}"), &slide).await
                    }
                    Task::Handout => {
                        exporter
                            .save_handout(
                                &format!("{id}-handout.html"),
                                &watched(),
                                listener.as_ref(),
                            )
                            .await
                    }
                    Task::Clip(Clip { steps, seconds_each }) => {
                        exporter
                            .save_clip(
                                &format!("{id}.gif"),
                                &watched(),
                                steps,
                                seconds_each,
                                listener.as_ref(),
                            )
                            .await
                    }
                    Task::Site => exporter.save_site(&route()).await,
                };
                progress.set(None);
                failure.set(done.err().map(|error| js_sys::Error::from(error).message().into()));
            });
        }
    });
    let open = on_file(Callback::from({
        let (dispatch, lab, failure, on_done) =
            (report.dispatch.clone(), state.lab, failure.setter(), on_done.clone());
        move |text: Result<Rc<str>>| match text.and_then(|text| link::read_file(LABS, lab, &text)) {
            Ok(opened) => {
                dispatch.emit(Action::Open(opened));
                on_done.emit(());
            }
            Err(error) => failure.set(Some(error.to_string())),
        }
    }));
    let button = |task: Task, name: &'static str| html! { <button disabled={progress.is_some()} onclick={run.reform(move |_| task.clone())}>{name}</button> };
    let (saver, set_bare) = (exporter.clone(), is_bare.setter());
    let progress_of = |is_own: fn(&Task) -> bool| {
        let ((_, share), canceller) =
            (progress.as_ref().filter(|(task, _)| is_own(task))?, exporter.clone());
        Some(html! {
            <>
                <progress aria-label="Progress" value={share.to_string()} />
                <button onclick={move |_| canceller.cancel()}>{"Cancel"}</button>
            </>
        })
    };
    let is_exercise = report.state.is_on("exercise");
    let handout_hint = match is_exercise {
        true => "An exercise has no handout or clip. They would show its answers.",
        false => "A page to print: each chapter’s picture and sentence.",
    };
    html! {
        <div class="export">
            <div class="form">
                <h3>{"This step"}</h3>
                <div class="actions">
                    {button(Task::Picture("svg"), "SVG")}{button(Task::Picture("png"), "PNG")}{button(Task::Picture("txt"), "In words")}
                    {checkbox("Picture only", *is_bare, Callback::from(move |is_bare| set_bare.set(is_bare)))}
                </div>
                <h3>{"The problem"}</h3>
                <div class="actions">
                    <button onclick={move |_| saver.save_problem(&state)}>{"Save as JSON"}</button>
                    <label class="button">{"Open a saved one"}<input class="unseen" type="file" onchange={open} /></label>
                </div>
                <h3>{"The whole walk-through"}</h3>
                <div class="actions">
                    <button disabled={progress.is_some() || is_exercise} onclick={run.reform(|_| Task::Handout)}>{"Handout"}</button>
                    {progress_of(|task| *task == Task::Handout).unwrap_or_else(|| html! { <p class="hint">{handout_hint}</p> })}
                </div>
                if let Some(tour) = report.tour.clone().filter(|_| !is_exercise && report.failure.is_none()) {
                    <h3>{"Some steps, for slides"}</h3>
                    <ClipForm {tour} is_disabled={progress.is_some()} on_save={run.reform(Task::Clip)}
                        progress={progress_of(|task| matches!(task, Task::Clip(_)))} />
                }
                <h3>{"For a hall with no network"}</h3>
                <div class="actions">
                    {button(Task::Site, "Offline copy")}
                    <p class="hint">{"The whole site in one file, which opens at this step."}</p>
                </div>
                {remark(failure.as_deref(), None)}
            </div>
            <Tables report={report.clone()} exporter={exporter.clone()} />
        </div>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Latex,
    Csv,
    Sage,
}

#[derive(PartialEq, Properties)]
struct TablesProps {
    report: Report,
    exporter: Exporter,
}

#[component]
fn Tables(TablesProps { report, exporter }: &TablesProps) -> Html {
    let (chosen, format) = (use_state(|| 0), use_state(|| Format::Latex));
    let tables = use_memo(report.clone(), |report| {
        // In an exercise, the step may be one that a question holds back.
        let tour = report.tour.iter().filter(|_| !report.state.is_on("exercise"));
        let of_step = tour.flat_map(|tour| tour.view().tables(tour.at));
        let own = Table::of_problem(&report.state.problem)
            .filter(|_| !["bounds", "picture"].contains(&report.state.lab.id));
        own.into_iter().chain(of_step).collect::<Vec<_>>()
    });
    let Some(table) = tables.get(*chosen).or(tables.first()) else { return Html::default() };
    let (ending, text): (_, AttrValue) = match *format {
        Format::Latex => ("tex", table.latex().into()),
        Format::Csv => ("csv", table.csv().into()),
        Format::Sage => ("sage", table.sage().into()),
    };
    let save = {
        let (exporter, text, name) =
            (exporter.clone(), text.clone(), format!("{}.{ending}", report.state.lab.id));
        let document = (*format == Format::Latex).then(|| table.clone());
        move |_| {
            exporter.save_text(
                &name,
                &document.as_ref().map_or_else(|| text.to_string(), Table::latex_document),
            )
        }
    };
    let names = tables.iter().map(|table| table.name.to_owned()).enumerate().collect();
    let formats = [(Format::Latex, "LaTeX"), (Format::Csv, "CSV"), (Format::Sage, "SageMath")];
    let (choose, set_format) = (chosen.setter(), format.setter());
    html! {
        <div class="form">
            {select("A word or matrix", names, &*chosen, Callback::from(move |index| choose.set(index)))}
            {segmented("Format", &formats, *format, &Callback::from(move |format| set_format.set(format)))}
            <Copyable label="Table" {text} rows={8}>
                <button onclick={save}>{"Save"}</button>
                if *format == Format::Latex {
                    <p class="hint">{"Copy takes the formula. Save gives a whole document."}</p>
                }
            </Copyable>
            <StepsRow report={report.clone()} exporter={exporter.clone()} />
        </div>
    }
}
