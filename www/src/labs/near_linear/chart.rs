//! One measure of the race against n, on logarithmic axes.

use super::race::{RUNNERS, SIDES};
use crate::ui::geometry::{Rect, px};
use crate::ui::svg;
use teaching::protocol::race::Lap;
use yew::prelude::*;

pub fn draw(area: Rect, title: &str, laps: &[Lap], measure: fn(&Lap) -> f64) -> Html {
    let plot = Rect::new(
        area.x + 44.0,
        area.y + 32.0,
        (area.width - 104.0).max(1.0),
        (area.height - 60.0).max(1.0),
    );
    let power = |lap: &Lap| measure(lap).max(1e-3).log10();
    let (low, high) = laps.iter().map(power).fold((1.0f64, 2.0f64), |(low, high), power| {
        (low.min(power.floor()), high.max(power.ceil()))
    });
    let stretch = |side: usize| (side as f64 / SIDES[0] as f64).ln();
    let x = |side: usize| plot.x + plot.width * stretch(side) / stretch(SIDES[SIDES.len() - 1]);
    let y = |power: f64| plot.bottom() - plot.height * (power - low) / (high - low);
    let level = |power: i32| {
        let (height, places) = (y(power.into()), (-power).max(0) as usize);
        html! {
            <>
                {svg::line("rule", (plot.x, height), (plot.right(), height))}
                {svg::text("axis end", (plot.x - 8.0, height), &format!("{:.places$}", 10f64.powi(power)))}
            </>
        }
    };
    let series = RUNNERS.into_iter().enumerate().map(|(index, (_, ink, name))| {
        let own = laps.iter().skip(index).step_by(RUNNERS.len());
        let points: Vec<_> = SIDES.into_iter().zip(own).map(|(side, lap)| (x(side), y(power(lap)))).collect();
        html! {
            <>
                {svg::polyline(classes!("series", "thick", ink), points.iter().copied())}
                {for points.iter().map(|&(x, y)| html! { <circle class={classes!("exact", ink)} cx={px(x)} cy={px(y)} r="4" /> })}
                {points.last().map(|&(x, y)| svg::sized_text(ink, (x + 8.0, y), 13.0, name))}
            </>
        }
    });
    html! {
        <>
            {svg::text("heading", (area.x, area.y + 9.0), title)}
            {for (low as i32..=high as i32).map(level)}
            {for SIDES.map(|side| svg::text("axis middle", (x(side), plot.bottom() + 14.0), &side.to_string()))}
            {for series}
        </>
    }
}
