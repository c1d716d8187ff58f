//! The main picture: the columns, and beside them the points, the equation, and the candidates shrinking.

use super::FoldedView;
use super::columns::Columns;
use crate::ui::board::{bars, captioned, lines};
use crate::ui::{geometry::Rect, svg};
use crate::views::Stage;
use decodelab::Field;
use decodelab::internal::codes::folded_rs::run::{Step, Window};
use decodelab::internal::trace::Position;
use itertools::Itertools;
use yew::prelude::*;

/// The terms of the equation that are written out.
const TERMS: usize = 5;

pub fn point(view: &FoldedView, window: Window, stage: &Stage) -> String {
    let (x, ys) = view.recording.input.point(window);
    let mut shown = ys
        .iter()
        .take(6)
        .map(|&y| stage.numerals.numbered(y))
        .chain((ys.len() > 6).then(|| "…".to_owned()));
    format!("({}; {})", stage.numerals.numbered(x), shown.join(", "))
}

fn equation(
    view: &FoldedView,
    surface: &[(Vec<u32>, Vec<u32>)],
    room: usize,
    stage: &Stage,
) -> Vec<String> {
    let terms: Vec<_> =
        surface.iter().filter(|(_, row)| row.iter().any(|&value| value != 0)).collect();
    let term = |(index, (exponents, row)): (usize, &&(Vec<u32>, Vec<u32>))| {
        let factor = |(unknown, &power): (usize, &u32)| match power {
            0 => String::new(),
            1 => view.unknown(unknown),
            _ => format!("{}^{power}", view.unknown(unknown)),
        };
        let factors: String = exponents.iter().enumerate().map(factor).collect();
        let product =
            if factors.is_empty() { String::new() } else { format!("[proposal:$·{factors}$]") };
        format!(
            "${}({})${product}",
            if index == 0 { "" } else { "+" },
            stage.numerals.formula(row, room)
        )
    };
    let last = if terms.len() > TERMS {
        format!("$+ ⋯ = 0$, with {} in all", decodelab::internal::counted(terms.len(), "term"))
    } else {
        "$= 0$".to_owned()
    };
    terms.iter().take(TERMS).enumerate().map(term).chain([last]).collect()
}

/// Bars as long as the number of digits in the number of candidates.
fn candidate_counts(view: &FoldedView, at: Position) -> Vec<(String, f64, &'static str)> {
    let (q, free) = (view.context.field.size().unwrap_or(2), view.recording.input.degree + 1);
    let stage = |name: String, count: usize, power: usize, class| {
        let size = match (count, power) {
            (0, _) | (_, 0) => count.to_string(),
            (1, _) => format!("{q}^{power}"),
            _ => format!("{count}·{q}^{power}"),
        };
        (
            format!("{name}: **${size}$**"),
            if count == 0 {
                0.0
            } else {
                (power as f64 + (count as f64).log(q as f64)) / free as f64
            },
            class,
        )
    };
    let stages = view.recording.steps_so_far(at).filter_map(|step| {
        Some(match step {
            Step::Prefixes { length, count, .. } => stage(
                format!("With coefficient {} fixed", length - 1),
                *count,
                free - length,
                "offered",
            ),
            Step::Residues { short, .. } => {
                stage("Roots of a low enough degree".to_owned(), *short, 0, "offered")
            }
            Step::Space(space) => stage(
                "Solutions of the equation".to_owned(),
                usize::from(space.is_some()),
                space.as_ref().map_or(0, |(_, directions)| directions.len()),
                "offered",
            ),
            Step::Cut { column, to, .. } => stage(
                format!("Those that agree with column {column}"),
                usize::from(to.is_some()),
                to.unwrap_or(0),
                "offered",
            ),
            Step::Finish { list, .. } => {
                stage("Near enough to the word".to_owned(), list.len(), 0, "sure")
            }
            _ => return None,
        })
    });
    let stages: Vec<_> = stages.collect();
    [stage("All messages".to_owned(), 1, free, "neutral")]
        .into_iter()
        .chain(stages.first().cloned())
        .chain(stages.iter().skip(stages.len().saturating_sub(4).max(1)).cloned())
        .collect()
}

fn working(view: &FoldedView, at: Position, area: Rect, stage: &Stage) -> Option<Html> {
    let (input, design) = (&view.recording.input, &view.recording.input.design);
    let titled = |title: &str, body: &dyn Fn(Rect) -> Html| {
        let (caption, area) = captioned(area, title);
        Some(html! { <>{caption}{body(area)}</> })
    };
    match view.recording.step(at)? {
        Step::Start | Step::Fold => None,
        Step::Window(_) => {
            let so_far = view.recording.steps_so_far(at).filter_map(|step| {
                if let Step::Window(window) = step {
                    Some(format!("${}$", point(view, *window, stage)))
                } else {
                    None
                }
            });
            let meaning = format!(
                "[faint:$(x; {})$]",
                (0..design.s.min(4))
                    .map(|index| view.unknown(index))
                    .chain((design.s > 4).then(|| "…".to_owned()))
                    .join(", ")
            );
            let points: Vec<_> = [meaning].into_iter().chain(so_far).collect();
            titled("Each window is one point", &|area| lines(area, &points))
        }
        Step::Count => {
            let roots = (input.lists.len() - design.radius) * view.roots_per_column();
            let share = |count: u64, most: u64| count as f64 / most.max(1) as f64;
            let rows = [
                (
                    format!("Conditions: **{}**", design.conditions),
                    share(design.conditions, design.unknowns),
                    "neutral",
                ),
                (format!("Unknown coefficients: **{}**", design.unknowns), 1.0, "offered"),
                (
                    format!("The equation’s degree in $x$: **{}**", design.reach),
                    share(design.reach as u64, roots as u64),
                    "neutral",
                ),
                (
                    format!(
                        "Its roots, with {} right: **{roots}**",
                        decodelab::internal::counted(input.lists.len() - design.radius, "column")
                    ),
                    1.0,
                    "offered",
                ),
            ];
            titled("An equation exists, and a near message must satisfy it", &|area| {
                bars(area, &rows)
            })
        }
        Step::Equation(surface) => titled("The equation", &|area| {
            lines(area, &equation(view, surface, (area.width / 14.0) as usize, stage))
        }),
        _ => titled("The candidates, by their number of digits", &|area| {
            bars(area, &candidate_counts(view, at))
        }),
    }
}

pub fn draw(view: &FoldedView, at: Position, stage: &Stage) -> Html {
    let (input, step) = (&view.recording.input, view.recording.step(at));
    let columns = Columns::new(&input.lists, input.folding, stage.size);
    let is_folded = step != Some(&Step::Start) || view.is_correlated();
    let candidate = match step {
        Some(Step::Check(hit)) => Some(&hit.codeword[..]),
        Some(Step::Finish { list, .. }) => list.first().map(|hit| &hit.codeword[..]),
        _ => None,
    };
    let ring = match step {
        Some(&Step::Window(Window { column, option, offset })) => {
            Some(columns.span(column, option, offset..offset + input.design.s))
        }
        Some(&Step::Cut { column, .. }) => Some(columns.span(column, 0, 0..input.folding)),
        _ => None,
    };
    let ring = ring.map(|area| {
        svg::gliding((area.x, area.y), svg::rect("ring", Rect { x: 0.0, y: 0.0, ..area }, 5.0))
    });
    let heading = columns.heading(
        is_folded,
        if is_folded { "The word, in columns" } else { "The word, as it is sent" },
    );
    let tiles = columns.tiles(is_folded, view.context.shown_symbols(stage).as_deref(), candidate);
    view.context.board(
        stage,
        tiles,
        input.folding,
        html! { <>{heading}{working(view, at, columns.rest, stage)}</> },
        ring.unwrap_or_default(),
    )
}
