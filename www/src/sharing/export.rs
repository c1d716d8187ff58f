//! The Export dialog: the step, its tables, the problem, the walk-through and the site, as files.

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

#[derive(Clone, Copy, PartialEq)]
enum Task {
    Picture(&'static str),
    Handout,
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
    let progress = use_state(|| None::<f64>);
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
        move |task| {
            let slide = if has_failed { Slide::default() } else { latest.get() };
            let slide = if is_bare { slide.bare() } else { slide };
            let (exporter, state, progress, failure) =
                (exporter.clone(), state.clone(), progress.clone(), failure.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let (id, route) = (state.lab.id, || Packer::default().route(&state));
                let show = progress.clone();
                let listener = Closure::<dyn Fn(f64)>::new(move |share| show.set(Some(share)));
                let done = match task {
                    Task::Picture(ending) => {
                        exporter.save_slide(&format!("{id}.{ending}"), &slide).await
                    }
                    Task::Handout => {
                        exporter
                            .save_handout(
                                &format!("{id}-handout.html"),
                                &Packer::default().route(&state.clone().watched()),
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
    let button = |task: Task, name: &'static str| html! { <button disabled={progress.is_some()} onclick={run.reform(move |_| task)}>{name}</button> };
    let (saver, canceller, set_bare) = (exporter.clone(), exporter.clone(), is_bare.setter());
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
                    <button disabled={progress.is_some() || report.state.is_on("exercise")} onclick={run.reform(|_| Task::Handout)}>{"Handout"}</button>
                    if let Some(share) = *progress {
                        <progress aria-label="Progress" value={share.to_string()} />
                        <button onclick={move |_| canceller.cancel()}>{"Cancel"}</button>
                    } else {
                        <p class="hint">{"A page to print: each chapter’s picture and sentence."}</p>
                    }
                </div>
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
        let of_step = report.tour.iter().flat_map(|tour| tour.view().tables(tour.at));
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
        move |_| exporter.save_text(&name, &text)
    };
    let names = tables.iter().map(|table| table.name.to_owned()).enumerate().collect();
    let formats = [(Format::Latex, "LaTeX"), (Format::Csv, "CSV"), (Format::Sage, "SageMath")];
    let (choose, set_format) = (chosen.setter(), format.setter());
    html! {
        <div class="form">
            {select("A word or matrix", names, &*chosen, Callback::from(move |index| choose.set(index)))}
            {segmented("Format", &formats, *format, &Callback::from(move |format| set_format.set(format)))}
            <Copyable label="Table" {text} rows={8}><button onclick={save}>{"Save"}</button></Copyable>
        </div>
    }
}
