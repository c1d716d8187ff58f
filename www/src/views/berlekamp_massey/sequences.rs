//! The syndromes as a sum of geometric sequences: one for each error, or for each symbol while the truth is hidden.

use super::moment::Moment;
use crate::picture::{Ink, Marks, Picture, Rect};
use decodelab::internal::codes::rs::berlekamp_massey::Step;
use decodelab::internal::counted;
use decodelab::{Field, Rational};
use itertools::Itertools;

const LINE: f64 = 34.0;

/// `syndromes` is where each of those on show stands, and `foot` where the room ends.
pub fn draw(picture: &mut Picture, moment: &Moment, syndromes: &[Rect], foot: f64) {
    let (Some(first), field, setting) = (syndromes.first(), moment.field(), moment.setting())
    else {
        return;
    };
    let (truth, word) = (moment.view.context.shown_truth(moment.stage), &setting.word);
    let excess = |place: usize| {
        truth.map_or(moment.symbol(place), |truth| field.sub(&moment.symbol(place), &truth[place]))
    };
    let places = (0..word.symbols.len()).filter(|&place| !excess(place).is_zero());
    let places = places.sorted_by_key(|&place| word.is_erased(place)).collect_vec();
    let is_cancelling = matches!(moment.step, Step::Erasures { .. });
    let caption = match truth {
        Some(_) if places.is_empty() => "With no error, nothing adds to them",
        Some(_) => "Each error adds a row, with its point as the ratio",
        None => "Each symbol adds a row, with its point as the ratio",
    };
    let room = Rect::new(first.x, first.bottom() + 4.0, picture.size.width - first.x, 0.0);
    let top = picture.caption("sequences", room, caption).y;
    let shown = places.len().min((((foot - top - 20.0) / 26.0) as usize).max(2));
    let height = ((foot - top - 20.0) / shown.max(1) as f64).clamp(26.0, 1.4 * LINE);
    for (line, &place) in places[..shown].iter().enumerate() {
        let (point, y) = (&setting.points[place], top + line as f64 * height);
        let erased =
            (0..word.symbols.len()).filter(|&other| is_cancelling && word.is_erased(other));
        let start = erased
            .fold(field.mul(&excess(place), &moment.weights()[place]), |start, other| {
                field.mul(&start, &field.sub(point, &setting.points[other]))
            });
        let marks = match truth {
            _ if word.is_erased(place) => Marks::ERASED | Marks::FADED.when(is_cancelling),
            Some(_) => Marks::WRONG,
            None => Marks::empty(),
        };
        let name = format!("×{}", moment.numerals.power(point, 1));
        picture
            .note(("ratio", place), (first.x - 6.0, y + height / 2.0), name)
            .ink(Ink::Text)
            .end()
            .optional();
        let terms =
            std::iter::successors(Some(start), |term: &Rational| Some(field.mul(term, point)));
        for (index, (term, column)) in terms.zip(syndromes).enumerate() {
            let area = Rect { y, height, ..*column }.inset(2.0);
            picture
                .tile(
                    ("geometric", place, index),
                    area,
                    moment.numerals.in_width(&term, area.width),
                    marks,
                )
                .comes_from(("cell", place));
        }
    }
    if shown < places.len() {
        let text = format!("and {}", counted(places.len() - shown, "more row"));
        picture.note("more sequences", (first.x, top + shown as f64 * height + 10.0), text);
    }
}
