//! The share of failures against the noise, with intervals.

use crate::ui::geometry::{Rect, Size, px};
use crate::ui::{svg, ticks::ticks};
use yew::prelude::*;

pub const INKS: [&str; 2] = ["graph-0", "graph-1 dashed"];

/// Wilson's 95% interval, which stays sensible at none and at all.
fn interval(failures: u32, trials: u32) -> (f64, f64) {
    let (n, z2) = (f64::from(trials.max(1)), 1.96f64.powi(2));
    let (share, weight) = (f64::from(failures) / n, 1.0 + z2 / n);
    let (middle, reach) = (
        (share + z2 / (2.0 * n)) / weight,
        (z2 * (share * (1.0 - share) / n + z2 / (4.0 * n * n))).sqrt() / weight,
    );
    (middle - reach, middle + reach)
}

/// `noises` are in thousandths.
pub fn draw(size: Size, noises: &[u32], failures: &[[u32; 2]], trials: u32, capacity: f64) -> Html {
    let plot = Rect::new(44.0, 30.0, size.width - 56.0, size.height - 72.0);
    let widest = (capacity * 1.1).max(0.013);
    let at = |noise: f64, share: f64| {
        (plot.x + plot.width * noise / widest, plot.bottom() - plot.height * share)
    };
    let series = |which: usize| {
        let points = noises
            .iter()
            .zip(failures)
            .map(|(&noise, counts)| (f64::from(noise) / 1000.0, counts[which]));
        let mark = |(noise, count): (f64, u32)| {
            let ((low, high), (x, y)) =
                (interval(count, trials), at(noise, f64::from(count) / f64::from(trials)));
            let ink = ["graph-0", "graph-1"][which];
            html! {
                <>
                    {svg::polyline(classes!("series", ink), [at(noise, low), at(noise, high)])}
                    <circle class={classes!("exact", ink)} cx={px(x)} cy={px(y)} r="4" />
                </>
            }
        };
        html! {
            <>
                {svg::polyline(classes!("series", "thick", INKS[which]), points.clone().map(|(noise, count)| at(noise, f64::from(count) / f64::from(trials))))}
                {for points.map(mark)}
            </>
        }
    };
    let level = |percent: u32| {
        let (x, y) = at(0.0, f64::from(percent) / 100.0);
        html! { <>{svg::line("rule", (x, y), (plot.right(), y))}{svg::text("axis end", (x - 6.0, y), &format!("{percent}%"))}</> }
    };
    let tick = |percent: f64| {
        svg::text(
            "axis middle",
            (at(percent / 100.0, 0.0).0, plot.bottom() + 13.0),
            &format!("{}%", (percent * 10.0).round() / 10.0),
        )
    };
    html! {
        <svg class="drawing" width={px(size.width)} height={px(size.height)} role="img" aria-label="Failures against noise. The sentence sums it up.">
            {svg::text("heading", (0.0, 9.0), "Words lost, with 95% intervals")}
            {svg::text("heading end", (plot.right(), plot.bottom() + 32.0), "The chance that a bit flips")}
            {for [0, 25, 50, 75, 100].map(level)}
            {for ticks(&(0.0..widest * 100.0), (plot.width / 60.0) as u32, false).map(tick)}
            {svg::line("limit", at(capacity, 0.0), at(capacity, 1.0))}
            {svg::text("note end halo", (at(capacity, 0.0).0 - 6.0, plot.center().1), "Capacity")}
            {for (0..2).map(series)}
        </svg>
    }
}
