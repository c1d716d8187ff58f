//! One measure of the race against n, on logarithmic axes.

use super::race::{RUNNERS, SIDES};
use crate::picture::{Ink, Picture, Rect};
use teaching::protocol::race::Lap;

pub fn draw(
    picture: &mut Picture,
    area: Rect,
    title: &str,
    laps: &[Lap],
    measure: fn(&Lap) -> f64,
) {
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
    picture.note("title", (area.x, area.y + 9.0), title).bold();
    picture.note("axis name", (area.right() - 20.0, plot.bottom() + 14.0), "$n$");
    for power in low as i32..=high as i32 {
        let (height, places) = (y(power.into()), (-power).max(0) as usize);
        picture.line("rule", (plot.x, height), (plot.right(), height), Ink::Line).width(1.0);
        picture
            .note("level", (plot.x - 8.0, height), format!("{:.places$}", 10f64.powi(power)))
            .end()
            .optional();
    }
    for side in SIDES {
        picture.note("side", (x(side), plot.bottom() + 14.0), side.to_string()).middle().optional();
    }
    for (index, (_, ink, name)) in RUNNERS.into_iter().enumerate() {
        let own = laps.iter().skip(index).step_by(RUNNERS.len());
        let points: Vec<_> =
            SIDES.into_iter().zip(own).map(|(side, lap)| (x(side), y(power(lap)))).collect();
        picture.path(name, points.iter().copied(), ink).width(3.0).dash(ink.dash());
        for &at in &points {
            picture.dot((name, 1), at, 4.0, ink).outline(Ink::Card, 1.0);
        }
        points
            .last()
            .map(|&(x, y)| picture.note((name, 2), (x + 8.0, y), name).ink(ink).optional());
    }
}
