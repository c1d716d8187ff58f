//! One equation as a row of blocks. An unknown is an empty box, and E's unknowns cross the equals sign.

use super::moment::Moment;
use crate::picture::{Dash, Ink, Marks, Picture, Rect, typeset};
use crate::ui::format;
use decodelab::internal::codes::rs::berlekamp_welch::Step;

pub const HEIGHT: f64 = 70.0;
/// The room over the blocks, for names and the arrow.
const HEAD: f64 = 28.0;
const SIGN_TYPE: f64 = 17.0;

#[derive(Clone, Copy)]
enum Piece {
    /// By its column in the matrix.
    Unknown(usize),
    /// E's top term, whose coefficient is 1.
    Leading,
    Sign(&'static str),
}

fn pieces(moment: &Moment) -> Vec<Piece> {
    use Piece::{Leading, Sign, Unknown};
    let product = (0..moment.product_terms()).map(Unknown);
    let locator = (moment.product_terms()..moment.unknowns()).map(Unknown);
    match moment.step {
        Step::Unknowns { .. } => product.chain([Sign("and"), Leading]).chain(locator).collect(),
        Step::Collect if moment.errors > 0 => product
            .chain([Sign("$ − r·$")])
            .chain(locator)
            .chain([Sign("$ = r·$"), Leading])
            .collect(),
        _ => product.chain([Sign("$ = r·$"), Leading]).chain(locator).collect(),
    }
}

/// At the top of `area`. Returns the room under it.
pub fn draw(picture: &mut Picture, moment: &Moment, area: Rect) -> Rect {
    const SIGN: f64 = 48.0;
    let pitch = ((area.width - 2.0 * SIGN) / (moment.unknowns() + 1) as f64).min(62.0);
    let mut next = Rect::new(area.x, area.y + HEAD, pitch, HEIGHT - HEAD - 8.0);
    let (mut product, mut locator, mut leading) = (Vec::new(), Vec::new(), next);
    for piece in pieces(moment) {
        let block = next.inset((pitch / 8.0).min(2.0));
        let fitted = |label: String| {
            if typeset::width(&label, 14.0, false) < block.width { label } else { String::new() }
        };
        next.x += match piece {
            Piece::Sign(sign) => {
                let at = (next.x + SIGN / 2.0, next.center().1);
                picture.text((sign, 0), at, sign).size(SIGN_TYPE).middle();
                SIGN
            }
            Piece::Leading => {
                let label = format!("${}$", format::power(moment.variable(), moment.errors));
                picture.tile("leading term", block, fitted(label), Marks::empty());
                leading = block;
                pitch
            }
            Piece::Unknown(column) => {
                let is_locator = column >= moment.product_terms();
                let ink = if is_locator { Ink::Proposal } else { Ink::Muted };
                let power = format::factor(moment.variable(), moment.power_of(column));
                let label = fitted(format!("${}{power}$", moment.unknown(column)));
                picture.vacancy(("block", column), block).outline(ink, 1.8).dash(Dash::Short);
                if !label.is_empty() {
                    picture
                        .text(("block's name", column), block.center(), label)
                        .size(14.0)
                        .middle();
                }
                if is_locator { &mut locator } else { &mut product }.push(block);
                pitch
            }
        };
    }

    let [product, locator] = [product, locator].map(|own| own.into_iter().reduce(Rect::joined));
    let mut name = |key: usize, blocks: Rect, name: &str, ink: Ink| {
        let (top, foot) = (blocks.y - 8.0, blocks.y - 3.0);
        let corners =
            [(blocks.x, foot), (blocks.x, top), (blocks.right(), top), (blocks.right(), foot)];
        picture.path(("brace", key), corners, ink);
        picture
            .text(("brace's name", key), (blocks.center().0, top - 10.0), format!("${name}$"))
            .ink(ink)
            .middle();
    };
    product.inspect(|&blocks| name(0, blocks, moment.notation().product(), Ink::Muted));
    match (moment.step, locator) {
        (Step::Collect, Some(moved)) => {
            let (from, to) = (leading.right() - 4.0, moved.center().0);
            let point = |step: u32| {
                let share = f64::from(step) / 20.0;
                (from + share * (to - from), moved.y - 3.0 - 88.0 * share * (1.0 - share))
            };
            picture
                .path("crossing", (0..=20).map(point), Ink::Proposal)
                .width(2.2)
                .arrow()
                .traced();
        }
        _ => name(1, locator.map_or(leading, |blocks| blocks.joined(leading)), "E", Ink::Proposal),
    }
    area.below(HEIGHT)
}
