//! The numbers along an axis.

use std::ops::Range;

/// At most `most` round numbers in the range.
pub fn ticks(range: &Range<f64>, most: u32, are_whole: bool) -> impl Iterator<Item = f64> {
    let least_gap =
        ((range.end - range.start) / f64::from(most.max(2))).max(if are_whole { 1.0 } else { 0.0 });
    let decade = 10f64.powf(least_gap.log10().floor());
    let gap = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .map(|factor| factor * decade)
        .find(|gap| *gap >= least_gap)
        .unwrap_or(least_gap);
    let (first, end) = ((range.start / gap).ceil(), range.end);
    (0..=most).map(move |index| (first + f64::from(index)) * gap).filter(move |tick| *tick <= end)
}

pub fn tick_label(value: f64) -> String {
    let text = match value.abs() {
        0.0 => "0".to_owned(),
        0.01..10_000.0 => ((value * 1000.0).round() / 1000.0).to_string(),
        _ => format!("{value:.1e}").replace(".0e", "e"),
    };
    crate::ui::format::signed(text)
}
