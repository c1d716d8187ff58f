//! What stands beside the grid: each row's polynomial, guess and uncertainty, and then the value
//! that the guesses decode to.

use super::columns::{CHANGED, Columns, DOUBT, FIT, GUESS};
use super::moment::Moment;
use super::summary::summary;
use super::words;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, Size};
use crate::ui::grid::layout::{Layout, Room};
use crate::ui::numerals::Numerals;
use crate::ui::why::Why;
use crate::ui::{format, svg};
use decodelab::Rational;
use decodelab::internal::codes::product_rm::kim_kopparty::Step;
use yew::prelude::*;

/// With more rows than this on show, each is under a pixel high.
const MOST_ROWS: usize = 600;
const HEADING: f64 = 22.0;
const FOOTNOTE: f64 = 30.0;

struct RowNote {
    fit: Option<(decodelab::Poly<Rational>, Rational)>,
    guess: String,
    marks: Marks,
    uncertainty: Rational,
    /// What the guesses decode to in this row.
    decoded: Option<(String, Marks)>,
    why: Why,
}

pub struct Annotations {
    title: String,
    size: Size,
    /// Whether there is one slice, with no more than fits as numbers.
    is_simple: bool,
    rows: Vec<RowNote>,
    current_row: Option<(usize, String)>,
    /// The step is about the column of guesses, or about what it decodes to.
    is_on_guesses: bool,
    variable: String,
    numerals: Numerals,
    row_degree: usize,
    coefficient_name: Option<String>,
    /// Shown in place of the columns when no round is running.
    summary: Vec<String>,
}

impl Annotations {
    pub fn new(moment: &Moment, title: String, size: Size) -> Self {
        let (setting, found) = (moment.setting(), moment.coefficient());
        let is_plane = setting.variables == 2 && setting.points.len() <= 32;
        let line = found
            .filter(|_| is_plane)
            .map(|found| found.message.along(&moment.view.context.field, 0, &[]));
        let note = |(index, row): (usize, &super::moment::Row)| {
            let differs = |values: Option<&[Rational]>| {
                values.is_some_and(|values| moment.guess_differs(index, values))
            };
            let kind = if row.fit.is_some() { Marks::PROPOSED } else { Marks::ERASED };
            let decoded = found.map(|found| {
                let is_wrong = moment
                    .true_guesses()
                    .is_some_and(|truth| truth[index] != found.codeword[index]);
                (
                    moment.numerals.symbol(&found.codeword[index]),
                    Marks::SETTLED | Marks::WRONG.when(is_wrong),
                )
            });
            let is_needed = setting.points.len() <= 64
                || moment.current_row().is_none_or(|current| current.abs_diff(index) < 32);
            RowNote {
                fit: row
                    .fit
                    .filter(|_| is_needed)
                    .map(|fit| (fit.polynomial.clone(), fit.distance.clone())),
                guess: row.fit.map_or("?".to_owned(), |fit| moment.numerals.symbol(&fit.guess)),
                marks: kind
                    | Marks::WRONG.when(differs(moment.true_guesses()))
                    | Marks::CHANGED.when(differs(found.map(|found| found.codeword.as_slice()))),
                uncertainty: row.uncertainty.clone(),
                decoded,
                why: line
                    .as_ref()
                    .map(|line| Why::evaluation(line, &setting.points[index]))
                    .unwrap_or_default(),
            }
        };
        Self {
            title,
            size,
            is_simple: setting.variables == 2 && setting.points.len() <= 12,
            rows: moment.rows.iter().enumerate().map(note).collect(),
            current_row: moment.current_row().map(|row| (row, moment.row_label(row))),
            is_on_guesses: matches!(moment.step, Step::Gather | Step::Coefficient(_)),
            variable: moment.view.context.last_name().to_owned(),
            numerals: moment.numerals.clone(),
            row_degree: moment.row_degree(),
            coefficient_name: moment
                .round
                .map(|round| words::coefficient_name(moment, round.index)),
            summary: summary(moment),
        }
    }

    pub fn room(&self) -> Room {
        let beside_one = if self.size.is_narrow() {
            84.0
        } else {
            24.0 + self.fit_width() + CHANGED + 2.0 * GUESS + DOUBT
        };
        let below = if self.is_simple && !self.size.is_narrow() { 0.0 } else { FOOTNOTE };
        Room { beside_one, beside_each: 1.4, above: HEADING, below }
    }

    /// A picture of middling width leaves the polynomials to the line under the grid.
    fn fit_width(&self) -> f64 {
        if self.size.width < 760.0 { 0.0 } else { FIT }
    }

    pub fn draw(&self, layout: &Layout) -> Html {
        let columns = Columns::new(self.size, layout);
        let band =
            self.current_row.as_ref().and_then(|(row, _)| layout.row_area(*row)).map(|row| {
                let left = if layout.is_lone() { 0.0 } else { row.x - 18.0 };
                let area = Rect::new(0.0, -1.0, columns.right_of(row) - left, row.height + 2.0);
                svg::gliding((left, row.y), svg::rect("band", area, (row.height / 6.0).min(8.0)))
            });
        let guess_bands =
            layout.slices.clone().filter(|_| self.is_on_guesses && layout.slices.len() <= 64).map(
                |slice| {
                    let cells = layout.slice_area(slice);
                    let left = columns.guess_area(cells, layout).x - 5.0;
                    svg::rect(
                        "band",
                        Rect::new(
                            left,
                            cells.y - 3.0,
                            columns.right_of(cells) - left,
                            cells.height + 6.0,
                        ),
                        8.0,
                    )
                },
            );
        let is_drawable = layout.slices.len() * layout.rows.len() <= MOST_ROWS;
        let rows = layout.shown_rows().take_while(|_| is_drawable).filter_map(|row| {
            let content = self.row(self.rows.get(row)?, layout.row_area(row)?, layout, &columns);
            Some(html! { <g key={row} class="arriving" data-link={format!("row-{row}")}>{content}</g> })
        });
        html! {
            <>
                {band}
                {for guess_bands}
                {svg::linked("known", svg::text("heading", (0.0, 9.0), &self.title))}
                if self.coefficient_name.is_some() {
                    {self.headings(layout, &columns)}
                } else if layout.is_lone() && !self.size.is_narrow() {
                    {self.draw_summary(layout)}
                }
                <g>{for rows}</g>
                {self.footnote(layout, &columns)}
            </>
        }
    }

    fn headings(&self, layout: &Layout, columns: &Columns) -> Html {
        let cells = layout.slice_area(layout.slices.start);
        let (guess, y) = (columns.guess_area(cells, layout), cells.y - 13.0);
        let heading = |link: &'static str, class, x, text: &str| {
            svg::linked(link, svg::text(class, (x, y), text))
        };
        let name = format!("${}$", self.coefficient_name.as_deref().unwrap_or_default());
        match columns {
            Columns::Wide { fit, changed, doubt, decoded, .. } => html! {
                <>
                    {(self.fit_width() > 0.0 && !layout.is_heat_map()).then(|| heading("fit", "heading", *fit, "Row decodes to"))}
                    {(!layout.is_heat_map()).then(|| heading("fit", "heading middle", *changed, "Distance"))}
                    {heading("guess", "heading middle", guess.center().0, "Guess")}
                    {heading("uncertainty", "heading", *doubt, "Uncertainty")}
                    {heading("coefficient", "heading middle", decoded + guess.width / 2.0, &name)}
                </>
            },
            Columns::Narrow { doubt } => html! {
                <>
                    {heading("guess", "axis middle", guess.center().0 - 2.0, "guess")}
                    {heading("uncertainty", "axis end", self.size.width.min(doubt + 38.0), "doubt")}
                </>
            },
            Columns::Gutter { .. } => svg::linked(
                "guess",
                svg::text(
                    "note end",
                    (self.size.width, 9.0),
                    if self.size.is_narrow() {
                        ""
                    } else {
                        "Beside each row: its guess, hatched as far as it is unsure"
                    },
                ),
            ),
        }
    }

    fn row(&self, note: &RowNote, row: Rect, layout: &Layout, columns: &Columns) -> Html {
        let (guess, middle, has_text) =
            (columns.guess_area(row, layout), row.center().1, !layout.is_heat_map());
        let symbol = |area: Rect, label: &str, marks: Marks| match has_text {
            true => cell::draw(
                area,
                label,
                marks,
                cell::type_size(area, label.chars().count()).min(18.0),
            ),
            false => svg::rect(strip_class(marks), area, 0.0),
        };
        let (doubt, type_size) = (note.uncertainty.to_f64(), (row.height * 0.7).min(15.0));
        let gauge = |x: f64, width: f64, y: f64, height: f64| {
            svg::gauge(Rect::new(x, y - height / 2.0, width, height), doubt)
        };
        // With no column of its own, the decoded value takes the guess's place.
        let merged = || match &note.decoded {
            Some((label, marks)) => {
                note.why.around(symbol(guess, label, *marks | (note.marks & Marks::CHANGED)))
            }
            None => symbol(guess, &note.guess, note.marks),
        };
        match *columns {
            Columns::Wide { fit, changed, doubt: doubt_x, decoded, right, .. } => {
                let room = (changed - CHANGED / 2.0 - fit) / (0.47 * (type_size + 2.0));
                let distance = note.fit.as_ref().map(|(_, distance)| format::amount(distance));
                let decoded = note.decoded.as_ref().map(|(label, marks)| {
                    html! { <g class="arriving">{note.why.around(symbol(Rect { x: decoded, ..guess }, label, *marks))}</g> }
                });
                html! {
                    <>
                        {svg::rect("hover", Rect::new(fit - 8.0, row.y, right - fit + 8.0, row.height), 6.0)}
                        if has_text {
                            {(self.fit_width() > 0.0).then(|| svg::sized_text("", (fit, middle), type_size + 2.0, &self.fit_text(note, room)))}
                            {svg::sized_text("middle", (changed, middle), type_size, distance.as_deref().unwrap_or("–"))}
                            {svg::sized_text("", (doubt_x + 72.0, middle), type_size, &format::amount(&note.uncertainty))}
                        }
                        {symbol(guess, &note.guess, note.marks)}
                        {gauge(doubt_x, if has_text { 64.0 } else { DOUBT - 20.0 }, middle, (row.height * 0.75).min(16.0))}
                        {decoded}
                    </>
                }
            }
            Columns::Narrow { doubt: x } if row.height >= 28.0 => html! {
                <>
                    {merged()}
                    {svg::sized_text("middle", (x + 17.0, middle - 5.0), 11.0, &format::amount(&note.uncertainty))}
                    {gauge(x, 34.0, middle + 8.0, 8.0)}
                </>
            },
            Columns::Narrow { doubt: x } => {
                html! { <>{merged()}{gauge(x, 34.0, middle, (row.height * 0.75).min(12.0))}</> }
            }
            Columns::Gutter { .. } => {
                html! { <>{merged()}{(has_text && note.decoded.is_none()).then(|| cell::doubt_strip(guess, doubt))}</> }
            }
        }
    }

    fn fit_text(&self, note: &RowNote, room: f64) -> String {
        match &note.fit {
            Some((polynomial, _)) => self.numerals.with_leading(
                polynomial,
                self.row_degree,
                &self.variable,
                room as usize,
            ),
            None if note.marks.contains(Marks::ERASED) => "[faint:nothing is near]".to_owned(),
            None => String::new(),
        }
    }

    /// The present row's polynomial, where no column shows it.
    fn footnote(&self, layout: &Layout, columns: &Columns) -> Html {
        let is_in_a_column = matches!(columns, Columns::Wide { .. })
            && self.fit_width() > 0.0
            && !layout.is_heat_map();
        let current =
            self.current_row.as_ref().filter(|_| !is_in_a_column && self.room().below > 0.0);
        let Some((note, label)) =
            current.and_then(|(row, label)| Some((self.rows.get(*row)?, label)))
        else {
            return Html::default();
        };
        let room = ((self.size.width - if self.is_simple { 70.0 } else { 330.0 }) / 8.0).max(17.0);
        svg::linked(
            "fit",
            svg::sized_text(
                "",
                (0.0, self.size.height - 13.0),
                16.0,
                &format!("[faint:Row {label}:]  {}", self.fit_text(note, room)),
            ),
        )
    }

    fn draw_summary(&self, layout: &Layout) -> Html {
        let cells = layout.slice_area(layout.slices.start);
        let (x, top) = (
            (cells.right() + self.size.width) / 2.0,
            cells.center().1 - 20.0 * (self.summary.len() as f64 - 1.0),
        );
        let line = |(index, text): (usize, &String)| {
            let (class, size) = if text.contains('$') && !text.starts_with(char::is_alphabetic) {
                ("middle", 22.0)
            } else {
                ("muted middle", 15.0)
            };
            svg::fitted_text(
                class,
                (x, top + 40.0 * index as f64),
                size,
                self.size.width - cells.right() - 16.0,
                text,
            )
        };
        self.summary.iter().enumerate().map(line).collect()
    }
}

fn strip_class(marks: Marks) -> &'static str {
    let classes = [(Marks::WRONG, "alarm"), (Marks::SETTLED, "sure"), (Marks::ERASED, "blank")];
    classes
        .into_iter()
        .find(|(mark, _)| marks.contains(*mark))
        .map_or("offered", |(_, class)| class)
}
