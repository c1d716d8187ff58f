//! The views of the decoders of binary Reed–Muller codes.

mod erasure;
mod fourquet;
mod reed;
mod ssv;

use super::promise::{promise, tally_bar};
pub use erasure::ErasureView;
pub use fourquet::FourquetView;
pub use reed::ReedView;
pub use ssv::SsvView;

use super::{Context, Outcome, Stage};
use crate::ui::board::{Rows, Tile, captioned};
use crate::ui::{cell::Marks, geometry::Rect, hint, panel};
use decodelab::internal::codes::binary_rm::Setting;
use decodelab::internal::counted;
use decodelab::{Bits, Rational};
use yew::prelude::*;

/// The word under a caption, with its errors marked. Once there is a codeword, that is shown instead.
fn word_tiles(
    word: &Setting,
    area: Rect,
    truth: Option<&Bits>,
    found: Option<&Bits>,
) -> (Vec<Tile>, Rows, Html) {
    let (caption, area) =
        captioned(area, if found.is_some() { "The codeword" } else { "The truth table" });
    let rows = Rows::of_squares(area, word.bits.len(), 44.0);
    let tile = |place: usize| {
        let received = (!word.erased.get(place)).then(|| word.bits.get(place));
        let bit = found.map(|found| found.get(place)).or(received);
        let is_wrong = truth.is_some_and(|truth| bit == Some(!truth.get(place)));
        Tile::bit(
            rows.cell(place),
            bit,
            if is_wrong { Marks::WRONG } else { Marks::SETTLED.when(bit != received) },
        )
    };
    ((0..word.bits.len()).map(tile).collect(), rows, caption)
}

/// Another table under a caption, which cannot be touched.
fn table(area: Rect, caption: &str, bits: &Bits, marks: impl Fn(usize) -> Marks) -> Html {
    let (caption, area) = captioned(area, caption);
    let rows = Rows::of_squares(area, bits.len(), 44.0);
    let tile = |place: usize| {
        Tile::bit(
            rows.cell(place),
            (!marks(place).contains(Marks::ERASED)).then(|| bits.get(place)),
            marks(place),
        )
        .draw()
    };
    html! { <>{caption}{for (0..bits.len()).map(tile)}</> }
}

/// Twice the distance, in which an erasure counts 1.
fn cost(word: &Setting, codeword: &Bits) -> usize {
    2 * word.faults(codeword).weight() + word.erased.weight()
}

fn half_distance_panel(word: &Setting, truth: Option<&Bits>) -> Html {
    let half = |count: usize| Rational::from(count).half();
    match truth {
        Some(truth) => panel(
            "proof",
            "The promise",
            tally_bar(
                "the truth is at distance",
                half(cost(word, truth)),
                half(word.min_distance()),
            ),
        ),
        None if word.erased.weight() > 0 => {
            let limit = half(word.min_distance());
            panel(
                "proof",
                "The promise",
                hint(&format!(
                    "It finds any codeword at a distance below {limit}. An erasure counts half."
                )),
            )
        }
        None => promise(None, (word.min_distance() - 1) / 2, "bit"),
    }
}

fn found_sentence(context: &Context, stage: &Stage, word: &Setting, found: &Bits) -> String {
    let (formula, changes) = (
        context.boolean(&found.clone().moebius(), 44),
        counted(word.faults(found).weight(), "bit"),
    );
    if Outcome::of_bits(Some(found), context, stage) == Outcome::Fooled {
        return format!(
            "**It ends at [wrong:${formula}$], which is not the truth.** That is a codeword too, so nothing tells the decoder that it was fooled."
        );
    }
    let answer = if context.is_outermost { "The message is" } else { "This call returns" };
    format!(
        "**{answer} [settled:${formula}$].** Its degree is at most {}, and its table changes {changes} of the word.",
        word.order
    )
}
