//! The main picture: each symbol under a column as tall as its uncertainty, and the threshold
//! coming down across them.

use super::Moment;
use super::averaging::Averaging;
use crate::ui::cell::{self, Marks};
use crate::ui::editing::{CellInput, Editing, Part, cell_of, offset_in, use_cell_input};
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::numerals::Numerals;
use crate::ui::{format, svg};
use crate::views::Stage;
use crate::views::marks::wrong_marks;
use decodelab::Rational;
use decodelab::internal::codes::rs::gmd::Step;
use decodelab::internal::{AnyField, CellEdit, Received};
use itertools::Itertools;
use std::rc::Rc;
use yew::prelude::*;

/// Narrower columns carry no numbers.
const READABLE: f64 = 17.0;

pub fn draw(moment: &Moment, stage: &Stage) -> Html {
    let (word, attempt) = (&moment.view.word, moment.attempt());
    let level = |place: usize| (*moment.step != Step::Start).then(|| word.uncertainty(place));
    let order = (0..word.symbols.len()).sorted_by_key(|&place| level(place));
    let mut ranks = vec![0; order.len()];
    order.enumerate().for_each(|(rank, place)| ranks[place] = rank);

    let verdict = attempt.and_then(|attempt| attempt.is_accepted);
    let candidate =
        attempt.and_then(|attempt| attempt.candidate).map(|found| found.codeword.clone());
    let mut marks = wrong_marks(word, moment.truth);
    for (place, marks) in marks.iter_mut().enumerate() {
        // Weighing uses every symbol again, erased by the threshold or not.
        let is_cut = verdict.is_none()
            && attempt.is_some_and(|attempt| word.uncertainty(place) >= *attempt.threshold);
        let is_overruled =
            !is_cut && candidate.as_ref().is_some_and(|codeword| word.differs(place, codeword));
        *marks |=
            Marks::ERASED.when(is_cut || word.is_erased(place)) | Marks::CHANGED.when(is_overruled);
    }
    let chart = Chart {
        word: word.clone(),
        field: moment.view.context.field.clone(),
        numerals: stage.numerals.clone(),
        points: moment.setting().points.clone(),
        variable: format::variable(moment.view.context.last_name()),
        ranks,
        marks,
        threshold: attempt.map(|attempt| attempt.threshold.clone()),
        candidate,
        verdict,
        has_proof: moment.view.context.mends_errors,
        averaging: moment
            .proof_codeword()
            .map(|codeword| Averaging::new(moment.setting(), codeword)),
        size: stage.size,
    };
    html! { <Sweep chart={Rc::new(chart)} editing={stage.editing.clone()} /> }
}

#[derive(PartialEq)]
struct Chart {
    word: Rc<Received>,
    field: AnyField,
    numerals: Numerals,
    points: Vec<Rational>,
    variable: String,
    /// Where each symbol stands, from the left.
    ranks: Vec<usize>,
    marks: Vec<Marks>,
    threshold: Option<Rational>,
    candidate: Option<Vec<Rational>>,
    /// Whether the candidate is accepted, once it has been weighed.
    verdict: Option<bool>,
    averaging: Option<Averaging>,
    /// The proof is of a sweep that mends errors.
    has_proof: bool,
    size: Size,
}

/// The lines under the columns, from the top.
#[derive(Clone, Copy)]
enum Line {
    Uncertainty,
    Symbol,
    Candidate,
    Cost,
    Point,
}

impl Chart {
    fn line_height(&self) -> f64 {
        if self.size.is_narrow() { 36.0 } else { 46.0 }
    }

    /// The area of all the columns.
    fn plot(&self) -> Rect {
        let (left, beside) = if self.size.is_narrow() { (38.0, 2.0) } else { (92.0, 260.0) };
        let width = (self.size.width - left - beside).min(80.0 * self.points.len() as f64);
        Rect::new(left, 46.0, width, self.size.height - 46.0 - 2.0 * self.line_height() - 76.0)
    }

    fn pitch(&self) -> f64 {
        self.plot().width / self.points.len() as f64
    }

    /// In a column that stands at x = 0.
    fn area(&self, line: Line) -> Rect {
        let (tall, gap) = (self.line_height(), (self.pitch() / 14.0).min(4.0));
        let (offset, height) = match line {
            Line::Uncertainty => (0.0, 26.0),
            Line::Symbol => (26.0, tall - 4.0),
            Line::Candidate => (26.0 + tall, tall - 4.0),
            Line::Cost => (26.0 + 2.0 * tall, 24.0),
            Line::Point => (50.0 + 2.0 * tall, 24.0),
        };
        Rect::new(gap, self.plot().bottom() + offset, self.pitch() - 2.0 * gap, height)
    }

    fn left_of(&self, place: usize) -> f64 {
        self.plot().x + self.ranks[place] as f64 * self.pitch()
    }

    fn height_of(&self, level: &Rational) -> f64 {
        self.plot().bottom() - level.to_f64() * self.plot().height
    }

    fn column(&self, place: usize, is_tab_stop: bool) -> Html {
        let (uncertainty, marks, has_text) =
            (self.word.uncertainty(place), self.marks[place], self.pitch() >= READABLE);
        let (face, top) = (self.area(Line::Symbol), self.height_of(&uncertainty));
        let bar = Rect::new(
            face.x + face.width * 0.12,
            top,
            face.width * 0.76,
            self.plot().bottom() - top,
        );
        let symbol = |line, label: String, marks| {
            let area = self.area(line);
            cell::draw(
                area,
                if has_text { &label } else { "" },
                marks,
                cell::type_size(area, label.chars().count().max(2)),
            )
        };
        let note = |line, class, text: String| {
            let size = (self.pitch() / (0.66 * text.chars().count() as f64)).min(14.0);
            (has_text && size >= 8.0)
                .then(|| svg::sized_text(class, self.area(line).center(), size, &text))
        };
        let label = if self.word.is_erased(place) {
            "?".to_owned()
        } else {
            self.numerals.symbol(&self.word.symbols[place])
        };
        let name = format!(
            "{} = {}: {label}, uncertainty {uncertainty}{}",
            self.variable,
            self.points[place],
            marks.describe()
        );
        let proposal = if self.verdict == Some(true) { Marks::SETTLED } else { Marks::PROPOSED };
        let cost = |codeword: &[Rational]| {
            let class =
                if self.word.differs(place, codeword) { "middle bold" } else { "middle muted" };
            note(Line::Cost, class, format::amount(&self.word.cost(place, codeword)))
        };
        let content = html! {
            <g role="gridcell" data-cell={place.to_string()} data-link={format!("symbol-{place}")}
                aria-label={name} tabindex={if is_tab_stop { "0" } else { "-1" }}>
                {svg::rect("hover", Rect::new(0.0, self.plot().y, self.pitch(), self.size.height - self.plot().y), 6.0)}
                {if bar.width >= 6.0 { svg::hatched(bar) } else { svg::rect("neutral", bar, 0.0) }}
                {note(Line::Uncertainty, "middle", format::amount(&uncertainty))}
                {symbol(Line::Symbol, label, marks)}
                if let Some(codeword) = &self.candidate {
                    <g class="arriving">
                        {symbol(Line::Candidate, self.numerals.symbol(&codeword[place]), proposal)}
                    </g>
                    {self.verdict.and_then(|_| cost(codeword))}
                } else {
                    {svg::rect("vacant", self.area(Line::Candidate), 4.0)}
                }
                {note(Line::Point, "middle muted", self.numerals.symbol(&self.points[place]))}
            </g>
        };
        html! { <g key={place}>{svg::gliding((self.left_of(place), 0.0), content)}</g> }
    }

    fn labels(&self) -> Html {
        let (plot, is_narrow) = (self.plot(), self.size.is_narrow());
        let label = |line, link: &'static str, long: &str, short: &str| {
            svg::linked(
                link,
                svg::text(
                    "note end",
                    (plot.x - 6.0, self.area(line).center().1),
                    if is_narrow { short } else { long },
                ),
            )
        };
        html! {
            <>
                {svg::linked("uncertainty", svg::text("heading", (0.0, 9.0), "How unsure each symbol is"))}
                {for [plot.y, plot.bottom()].map(|y| svg::line("rule", (plot.x, y), (plot.right(), y)))}
                {self.threshold.is_none().then(|| svg::text("axis end", (plot.x - 6.0, plot.y), "1"))}
                {label(Line::Uncertainty, "uncertainty", "uncertainty", "$u$")}
                {label(Line::Symbol, "word", "symbol", "word")}
                {label(Line::Candidate, "candidate", "candidate", "try")}
                {label(Line::Cost, "cost", "cost", "cost")}
                {label(Line::Point, "point", &format!("at ${}$", self.variable), &format!("${}$", self.variable))}
            </>
        }
    }

    /// To the right of the columns, on the same scale of thresholds.
    fn proof(&self) -> Html {
        if !self.has_proof {
            return Html::default();
        }
        let plot = self.plot();
        let area = Rect::new(
            plot.right() + 36.0,
            plot.y,
            (self.size.width - plot.right() - 36.0).min(320.0),
            plot.height,
        );
        let lines: &[&str] = match &self.averaging {
            Some(_) => &[
                "Each bar is 2·errors + erasures",
                "at that threshold. If their mean is",
                "below the limit, so is one of them.",
            ],
            None => &[
                "The proof counts errors, which the",
                "decoder cannot see. It appears with",
                "the truth, or with the answer.",
            ],
        };
        html! {
            <>
                {svg::text("heading", (area.x, 9.0), self.averaging.as_ref().map_or("The proof", Averaging::heading))}
                <g class="giveaway">{self.averaging.as_ref().map(|averaging| averaging.draw(area))}</g>
                {for (0..).zip(lines).map(|(index, line)| svg::text("note", (area.x, plot.bottom() + 52.0 + 19.0 * f64::from(index)), line))}
            </>
        }
    }

    fn threshold_line(&self) -> Html {
        let (plot, right) = (
            self.plot(),
            if self.size.is_narrow() { self.plot().right() } else { self.size.width },
        );
        let Some(threshold) = &self.threshold else { return Html::default() };
        let tag = format!("[proposal:**$t$ = {}**]", format::amount(threshold));
        let (class, at) = if self.size.is_narrow() {
            ("halo", (plot.x + 2.0, -11.0))
        } else {
            ("halo end", (plot.x - 10.0, 0.0))
        };
        let end = (right.min(plot.right() + 356.0), 0.0);
        let line = html! { <>{svg::line("threshold", (plot.x - 4.0, 0.0), end)}{svg::sized_text(class, at, 15.0, &tag)}</> };
        svg::linked("threshold", svg::gliding((0.0, self.height_of(threshold)), line))
    }

    /// A click on a column sets its uncertainty, to a tenth; one on the number types over it.
    fn click(&self, input: &CellInput, place: usize, event: &MouseEvent) {
        let (plot, face) = (self.plot(), self.area(Line::Symbol));
        match offset_in(&input.root, event).map(|(_, y)| y).filter(|_| event.detail() > 0) {
            Some(y) if y <= plot.bottom() => {
                let tenths = ((plot.bottom() - y) / plot.height * 10.0).round().clamp(0.0, 10.0);
                input.edit(
                    place,
                    CellEdit::Uncertainty(Rational::new(tenths as i64, 10).unwrap_or_default()),
                );
            }
            Some(y) if y < face.y => input.start_typing(place, Part::Uncertainty, None),
            Some(y) if y > face.bottom() => {}
            _ => input.click(place, event.shift_key()),
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    chart: Rc<Chart>,
    editing: Option<Editing>,
}

#[component]
fn Sweep(Props { chart, editing }: &Props) -> Html {
    let input = use_cell_input(editing, &chart.word, &chart.field);
    let selected = use_state_eq(|| 0);
    let current = (*selected).min(chart.ranks.len() - 1);
    let onclick = {
        let (chart, input, selected) = (chart.clone(), input.clone(), selected.setter());
        move |event: MouseEvent| {
            if let Some(place) = cell_of(&event) {
                input.note_click();
                selected.set(place);
                chart.click(&input, place, &event);
            }
        }
    };
    let onkeydown = {
        let (chart, input) = (chart.clone(), input.clone());
        move |event: KeyboardEvent| {
            let rank =
                input.arrow(&event, chart.ranks[current], chart.ranks.len(), chart.ranks.len());
            let neighbour =
                rank.and_then(|rank| chart.ranks.iter().position(|&other| other == rank));
            if let Some(place) = neighbour {
                selected.set(place);
                input.focus(place);
            } else {
                input.press(current, &event);
            }
        }
    };
    let editor_area = |place, part| {
        let area = chart.area(if part == Part::Symbol { Line::Symbol } else { Line::Uncertainty });
        Some(Rect { x: area.x + chart.left_of(place), ..area })
    };
    html! {
        <div class="board">
            <svg class={classes!("drawing", editing.is_some().then_some("editable"))} ref={input.root.clone()}
                width={px(chart.size.width)} height={px(chart.size.height)} {onclick} {onkeydown} onkeyup={input.on_key_up()}>
                {chart.labels()}
                {(editing.is_some() && chart.threshold.is_none()).then(|| svg::text("note", (0.0, 28.0), "Click in a column to set it"))}
                {(!chart.size.is_narrow()).then(|| chart.proof())}
                <g role="grid" aria-label="The symbols"><g role="row">{for (0..chart.ranks.len()).map(|place| chart.column(place, place == current))}</g></g>
                {chart.threshold_line()}
            </svg>
            {input.editor(editor_area)}
        </div>
    }
}
