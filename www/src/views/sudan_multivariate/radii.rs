//! Sudan's radius beside Kim and Kopparty's, for this grid and as the grid grows.

use crate::ui::geometry::Rect;
use crate::ui::{format, markup, panel, svg};
use decodelab::Rational;
use decodelab::internal::codes::product_rm::sudan::Surface;
use decodelab::internal::{Setting, Shape};
use yew::prelude::*;

pub const CHART_TITLE: &str = "The share of errors fixed, as the grid grows";
/// The largest side that the chart looks at.
const LONGEST: usize = 512;

/// The most errors that each decoder fixes in a word with no erasures: Sudan's, then Kim–Kopparty's.
pub fn both(shape: Shape, degree: usize) -> (Option<usize>, usize) {
    (Surface::least(shape, degree, shape.cells()).errors, (shape.min_distance(degree) - 1) / 2)
}

/// `radius` is Sudan's on this word, which erasures and doubts change.
pub fn bars(setting: &Setting, radius: Option<&Rational>, damage: Option<&Rational>) -> Html {
    let (unique, sudan) =
        (both(setting.shape(), setting.degree).1, radius.map_or(0.0, Rational::to_f64));
    let (verb, rival, rival_reach) = match setting.word.is_plain() {
        true => ("fixes", format!("fixes **{unique}**"), unique as f64),
        false => (
            "reaches",
            format!("needs less than **{}**", format::amount(&setting.limit())),
            setting.limit().to_f64(),
        ),
    };
    let unit = (svg::PANEL_WIDTH - 4.0)
        / sudan.max(rival_reach).max(damage.map_or(0.0, Rational::to_f64)).max(1.0);
    let bar = |top: f64, class, text: &str, reach: f64| {
        html! { <>{svg::text("note", (0.0, top + 8.0), text)}{svg::rect(class, Rect::new(0.0, top + 18.0, reach * unit, 14.0), 2.0)}</> }
    };
    let own = radius.map_or("Sudan [wrong:has no radius]".to_owned(), |radius| {
        format!("Sudan {verb} **{}**", format::amount(radius))
    });
    let rival = format!("Kim–Kopparty {rival}");
    let description = markup::plain(&format!("{own}, and {rival}"));
    let body = svg::in_panel(
        100.0,
        description,
        html! {
            <>
                {bar(0.0, "offered", &own, sudan)}
                {bar(40.0, "neutral", &rival, rival_reach)}
                if let Some((damage, x)) = damage.map(|damage| (damage, damage.to_f64() * unit)) {
                    {svg::line("limit", (x, 16.0), (x, 34.0))}
                    {svg::line("limit", (x, 56.0), (x, 82.0))}
                    {svg::text("note end", ((x + 4.0).max(150.0), 91.0), &format!("this word is [wrong:{}] away", format::amount(damage)))}
                }
            </>
        },
    );
    panel("proof", "The two radii", body)
}

pub fn chart(setting: &Setting, area: Rect) -> Html {
    let (now, degree) = (setting.points.len(), setting.degree);
    let shares = |side: usize| {
        let shape = Shape { side, variables: setting.variables };
        let (sudan, unique) = both(shape, degree);
        (sudan.unwrap_or(0) as f64 / shape.cells() as f64, unique as f64 / shape.cells() as f64)
    };
    let crossing = (degree + 1..=LONGEST).find(|&side| shares(side).0 > shares(side).1);
    let last = (crossing.unwrap_or(0).max(now).max(degree + 8) * 3 / 2).min(LONGEST + 8);
    let plot = Rect::new(area.x + 34.0, 34.0, area.width - 44.0, area.height - 78.0);
    let at = |side: usize, share: f64| {
        (plot.x + plot.width * side as f64 / last as f64, plot.bottom() - plot.height * share)
    };
    let line = |class: &'static str, pick: fn((f64, f64)) -> f64| {
        svg::polyline(class, (degree + 1..=last).map(|side| at(side, pick(shares(side)))))
    };
    let (here, ends) = (at(now, 0.0).0, shares(last));
    let rules = [(0.0, "0"), (0.5, "1/2"), (1.0, "1")].map(|(share, name)| {
        html! { <>{svg::line("rule", at(0, share), at(last, share))}{svg::text("axis end", (plot.x - 6.0, at(0, share).1), name)}</> }
    });
    let (sudan_shift, unique_shift) = if ends.0 >= ends.1 { (-22.0, 18.0) } else { (22.0, -14.0) };
    let verdict = crossing.map_or(format!("Sudan is behind up to side {LONGEST}"), |side| {
        format!("Sudan is first ahead at side **{side}**")
    });
    html! {
        <>
            {svg::text("heading", (area.x, 9.0), CHART_TITLE)}
            {for rules}
            {svg::line("bound", (here, plot.y), (here, plot.bottom()))}
            {svg::text("note middle", (here, plot.bottom() + 12.0), &format!("side **{now}**"))}
            {line("series muted dashed", |shares| shares.1)}
            {line("series proposal", |shares| shares.0)}
            {svg::sized_text("end halo", (plot.right(), at(last, ends.0).1 + sudan_shift), 14.0, "[proposal:**Sudan**]")}
            {svg::sized_text("end halo muted", (plot.right(), at(last, ends.1).1 + unique_shift), 14.0, "**Kim–Kopparty**")}
            {svg::text("note", (plot.x, plot.bottom() + 34.0), &verdict)}
        </>
    }
}
