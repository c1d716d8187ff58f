//! The base nodes' lists as points, and the base codeword that passes through most of them.

use crate::figures::axes::Axes;
use crate::picture::{Dash, Ink, Picture, Rect};

/// `symbols` is the size of the field, and `found` has the codeword's symbol at each node.
pub fn draw(
    picture: &mut Picture,
    lists: &[Vec<u32>],
    found: Option<&[u32]>,
    symbols: u64,
    area: Rect,
) {
    let caption = match found {
        Some(_) => "The lists as points, and a polynomial that fits, as rings",
        None => "The lists as points",
    };
    let area = picture.caption("fit", area, caption);
    let axes = Axes::inside(area, -0.5..lists.len() as f64 - 0.5, -0.5..symbols as f64 - 0.5);
    let (at, pitch) = (
        |node: usize, symbol: u32| axes.at((node as f64, symbol.into())),
        axes.area.width / lists.len() as f64,
    );
    picture.band("points of the lists", axes.area).opacity(0.6);
    axes.draw(picture, ("node", ""), [true; 2]);

    let radius = (pitch / 4.0).clamp(1.2, 4.5);
    for (node, list) in lists.iter().enumerate() {
        for (rank, &symbol) in list.iter().enumerate() {
            picture
                .point(("listed", node, rank), at(node, symbol), radius, false)
                .comes_from(("held", node, rank))
                .behind();
        }
        let Some(&symbol) = found.and_then(|found| found.get(node)) else { continue };
        let (place, is_listed) = (at(node, symbol), list.contains(&symbol));
        let ink = if is_listed { Ink::Settled } else { Ink::Proposal };
        picture.dot(("fitted", node), place, 1.8 * radius, ink).hollow(radius / 2.0).behind();
        if !is_listed {
            let ends = ((place.0, axes.area.bottom()), (place.0, place.1 + 1.8 * radius));
            picture.line(("filled", node), ends.0, ends.1, ink).dash(Dash::Dotted).traced();
        }
    }
}
