//! An inequality as a bar: a sum of costs against a limit that it must stay strictly below.

use super::geometry::Rect;
use super::{format, svg};
use decodelab::Rational;
use yew::prelude::*;

/// With more parts than this, they are drawn as two: the wrong ones and the rest.
const MOST_PARTS: usize = 64;

pub struct Part {
    pub cost: Rational,
    pub is_wrong: bool,
    /// The name that it shares with the thing that costs this much.
    pub link: String,
}

pub struct Bar<'a> {
    pub parts: Vec<Part>,
    /// What the sum is called, such as "the guesses are off by".
    pub sum_name: &'a str,
    /// A bound on the sum, with its name.
    pub bound: Option<(&'a str, Rational)>,
    pub limit: Rational,
}

impl Bar<'_> {
    pub fn draw(mut self) -> Html {
        self.parts.retain(|part| !part.cost.is_zero());
        if self.parts.len() > MOST_PARTS {
            let merged = |is_wrong| {
                let cost = self
                    .parts
                    .iter()
                    .filter(|part| part.is_wrong == is_wrong)
                    .map(|part| part.cost.clone())
                    .sum();
                Part { cost, is_wrong, link: String::new() }
            };
            self.parts = vec![merged(true), merged(false)];
        }
        let sum: Rational = self.parts.iter().map(|part| part.cost.clone()).sum();
        let bound = self.bound.as_ref().map_or(&sum, |(_, bound)| bound);
        let [sum_text, bound_text, limit_text] = format::amounts([&sum, bound, &self.limit]);
        let unit = (svg::PANEL_WIDTH - 4.0)
            / (self.limit.to_f64() * 1.08).max(sum.to_f64()).max(bound.to_f64());
        let (bound_x, limit_x) = (bound.to_f64() * unit, self.limit.to_f64() * unit);

        let mut left = 0.0;
        let parts = self.parts.iter().map(|part| {
            let width = part.cost.to_f64() * unit;
            left += width;
            // Wrong parts stand taller, so that colour is not their only sign.
            let (class, rise) = if part.is_wrong { ("alarm", 0.0) } else { ("neutral", 4.0) };
            let area =
                Rect::new(left - width, 22.0 + rise, (width - 1.5).max(width / 2.0), 22.0 - rise);
            svg::linked(part.link.clone(), svg::rect(class, area, 2.0))
        });
        let sum_label =
            if sum < self.limit { sum_text.clone() } else { format!("[wrong:{sum_text}]") };
        let description = format!("{} {sum_text}; the limit is {limit_text}", self.sum_name);
        svg::in_panel(
            68.0,
            description,
            html! {
                <>
                        {svg::rect("track", Rect::new(0.0, 26.0, limit_x, 18.0), 2.0)}
                        {for parts}
                        {svg::text("note", (0.0, 9.0), &format!("{} **{sum_label}**", self.sum_name))}
                        {svg::line("limit", (limit_x, 17.0), (limit_x, 48.0))}
                        {svg::text("note end", ((limit_x + 24.0).clamp(svg::PANEL_WIDTH - 24.0, svg::PANEL_WIDTH), 9.0), &format!("limit **{limit_text}**"))}
                        if let Some((name, bound)) = &self.bound {
                            {svg::line("bound", (bound_x, 20.0), (bound_x, 52.0))}
                            {bound_label(bound_x, name, &bound_text, *bound < self.limit)}
                        }
                    </>
            },
        )
    }
}

fn bound_label(x: f64, name: &str, value: &str, is_below_limit: bool) -> Html {
    let text = if is_below_limit {
        format!("{name} **{value}**")
    } else {
        format!("[wrong:{name} {value}: not below the limit]")
    };
    let width = 6.6 * super::markup::plain(&text).chars().count() as f64;
    svg::text("note end", ((x + 4.0).max(width).min(svg::PANEL_WIDTH), 60.0), &text)
}
