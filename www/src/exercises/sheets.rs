//! A problem set on paper: the sheets, or their key.

use super::blocks::{blocks, letter, still_table};
use super::questions::{fault_notice, use_engine, use_reply};
use super::{routes::SetLink, task::key_list};
use crate::client::Loader;
use crate::hosts::exporter::Exporter;
use crate::ui::{markup, numerals::use_numerals};
use decodelab::internal::exercise::{Entry, Exercise, Kind, Part, ProblemSet, Sheet, latex};
use decodelab::internal::{counted, protocol::Experiment};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: SetLink,
    pub loader: Loader,
    pub exporter: Exporter,
}

#[derive(Clone, Copy, PartialEq)]
enum Output {
    Paper,
    Latex,
}

/// A whole class's sheets are slow to draw, so only the first is made until they are wanted.
#[component]
pub fn Sheets(Props { link, loader, exporter }: &Props) -> Html {
    use_numerals();
    let (engine, is_key) = (use_engine(loader), use_state(|| false));
    let wanted = use_state(|| None::<(ProblemSet, Output, u32)>);
    let order = wanted
        .as_ref()
        .filter(|(set, ..)| *set == link.set)
        .map(|&(_, output, number)| (output, number));
    let mut set = link.set.clone();
    set.students.truncate(if order.is_some() { usize::MAX } else { 1 });
    let job = use_reply::<Vec<Sheet>>(&engine, Experiment::Sheets(set));

    let delivered = use_mut_ref(|| 0);
    use_effect_with(order.filter(|_| job.is_fresh), {
        let (sheets, title) = (job.answer.clone().unwrap_or_default(), link.heading().to_owned());
        let (exporter, is_key) = (exporter.clone(), *is_key);
        move |order| match order.filter(|&(_, number)| delivered.replace(number) != number) {
            Some((Output::Paper, _)) => drop(web_sys::window().map(|window| window.print())),
            Some((Output::Latex, _)) => {
                let name = if is_key { "key.tex" } else { "sheets.tex" };
                exporter.save_text(name, &latex::document(&title, &sheets, is_key));
            }
            None => {}
        }
    });
    let ask = |output| {
        let (wanted, set) = (wanted.clone(), link.set.clone());
        move |_| {
            let number = wanted.as_ref().map_or(1, |(.., number)| number + 1);
            wanted.set(Some((set.clone(), output, number)));
        }
    };
    let side = |name: &str, shows_key: bool| {
        let setter = is_key.setter();
        html! { <button aria-pressed={(*is_key == shows_key).to_string()} onclick={move |_| setter.set(shows_key)}>{name}</button> }
    };
    let note = match link.set.students.len() {
        _ if job.is_busy() => "Making the problems…".to_owned(),
        count @ 2.. if order.is_none() => format!(
            "This is the first of {}. Print and LaTeX take them all.",
            counted(count, "sheet")
        ),
        _ => String::new(),
    };
    let sheets = job.answer.iter().flat_map(|sheets| sheets.iter());
    html! {
        <>
            <div class="actions maker">
                <div class="segmented" role="group" aria-label="What to print">{side("Sheets", false)}{side("Key", true)}</div>
                <button class="primary" onclick={ask(Output::Paper)}>{"Print"}</button>
                <button onclick={ask(Output::Latex)}>{"Save as LaTeX"}</button>
                <span class="faint">{note}</span>
            </div>
            {fault_notice(&job)}
            <div class="papers" aria-busy={job.is_busy().to_string()}>{for sheets.map(|sheet| paper(link.heading(), sheet, *is_key))}</div>
        </>
    }
}

fn paper(title: &str, sheet: &Sheet, is_key: bool) -> Html {
    let part = |(index, part): (usize, &Part)| {
        let room = match &part.entry {
            Entry::Typed(_) => html! { <div class="room" /> },
            Entry::Cells { table, fixed } => still_table(table, fixed),
        };
        html! { <li><b>{letter(index)}</b>{" "}{markup::html(&part.prompt)}{room}</li> }
    };
    let problem = |(number, exercise): (usize, &Exercise)| {
        let title = Kind::find(&exercise.kind).map_or("", |kind| kind.title);
        html! {
            <section>
                <h3>{format!("{number}. {title}")}<span>{format!("seed {}", exercise.seed)}</span></h3>
                if is_key {
                    {key_list(exercise)}{blocks(&exercise.solution)}
                } else {
                    {blocks(&exercise.statement)}<ol>{for exercise.parts.iter().enumerate().map(part)}</ol>
                }
            </section>
        }
    };
    let student = match sheet.student.as_str() {
        "" if !is_key => "Name: ______________________",
        name => name,
    };
    html! {
        <article class="paper">
            <h2>{title}{is_key.then_some(": key")}<span>{student}</span></h2>
            {for (1..).zip(&sheet.exercises).map(problem)}
        </article>
    }
}
