//! A figure, drawn by plotters.

use super::figure::{Figure, Graph, Point};
use crate::ui::painting::{Ink, Painting};
use crate::ui::ticks::{tick_label, ticks};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

impl Painting for Figure {
    fn paint<B: DrawingBackend>(
        &self,
        area: DrawingArea<B, Shift>,
        colour: &dyn Fn(Ink) -> RGBColor,
        ratio: f64,
    ) -> Option<()> {
        let unit = |length: f64| (length * ratio).round().max(1.0) as u32;
        let (across, up) = self.ranges();
        let (width, height) =
            Some(area.dim_in_pixel()).filter(|(width, height)| *width.min(height) > unit(50.0))?;
        let mut builder = ChartBuilder::on(&area);
        builder.margin(unit(6.0)).margin_left(unit(40.0)).margin_bottom(unit(20.0));
        let chart = builder.build_cartesian_2d(across.clone(), up.clone()).ok()?;
        let at = |point: Point| chart.backend_coord(&point);
        let stroke = |points: Vec<(i32, i32)>, ink: RGBAColor, width: f64| {
            area.draw(&PathElement::new(points, ink.stroke_width(unit(width)))).ok()
        };

        let font = ("Decode Lab Text", 14.0 * ratio).into_font().color(&colour("muted"));
        let gap = unit(6.0) as i32;
        for x in
            ticks(&across, width / unit(36.0), self.dots.iter().all(|((x, _), _)| x.fract() == 0.0))
        {
            let (foot, head) = (at((x, up.start)), at((x, up.end)));
            stroke(vec![foot, head], colour("tile").into(), 1.0);
            area.draw_text(
                &tick_label(x),
                &font.pos(Pos::new(HPos::Center, VPos::Top)),
                (foot.0, foot.1 + gap),
            )
            .ok()?;
        }
        for y in ticks(&up, height / unit(24.0), self.size.is_some()) {
            let (left, right) = (at((across.start, y)), at((across.end, y)));
            stroke(vec![left, right], colour(if y == 0.0 { "line" } else { "tile" }).into(), 1.0);
            area.draw_text(
                &tick_label(y),
                &font.pos(Pos::new(HPos::Right, VPos::Center)),
                (left.0 - gap, left.1),
            )
            .ok()?;
        }
        for &x in &self.verticals {
            stroke(vec![at((x, up.start)), at((x, up.end))], colour("proposal").mix(0.3), 5.0);
        }

        let radius =
            (f64::from(width) / ratio / self.dots.len().max(1) as f64 / 4.0).clamp(1.5, 4.5);
        for (index, Graph { ink, rings, path, is_faint }) in self.graphs.iter().enumerate() {
            let order = self.graphs[..index].iter().filter(|graph| !graph.is_faint).count();
            let (opacity, thickness) = match (is_faint, self.size) {
                (true, _) => (0.6, 1.2),
                (_, Some(_)) => (0.3, 1.5),
                _ => (1.0, 2.5),
            };
            // A piece runs on to its first sample outside, which is held at the edge.
            let is_outside = |point: &Point| !up.contains(&point.1);
            for piece in path
                .chunk_by(|a, b| !(is_outside(a) && is_outside(b)))
                .filter(|piece| piece.len() > 1)
            {
                let held = piece.iter().map(|&(x, y)| at((x, y.max(up.start).min(up.end))));
                stroke(held.collect(), colour(ink).mix(opacity), thickness);
            }
            // A second graph gets squares, so that colour is not the only difference.
            let (style, reach) = (colour(ink).stroke_width(unit(2.0)), unit(radius + 3.5) as i32);
            for (x, y) in rings.iter().copied().filter(|_| !is_faint).map(at) {
                match order {
                    0 => area.draw(&Circle::new((x, y), reach, style)).ok()?,
                    _ => area
                        .draw(&Rectangle::new(
                            [(x - reach, y - reach), (x + reach, y + reach)],
                            style,
                        ))
                        .ok()?,
                }
            }
        }
        for &(dot, is_wrong) in
            self.dots.iter().filter(|((x, y), _)| x.is_finite() && y.is_finite())
        {
            if is_wrong {
                area.draw(&TriangleMarker::new(
                    at(dot),
                    unit(radius + 2.0),
                    colour("wrong").filled(),
                ))
                .ok()?;
            } else {
                area.draw(&Circle::new(at(dot), unit(radius), colour("text").filled())).ok()?;
            }
        }
        Some(())
    }
}
