//! Saptharishi, Shpilka and Volk's decoder: polynomials that vanish on the errors clear the other places.

use super::{found_sentence, table, word_tiles};
use crate::ui::board::{Rows, Tile, captioned};
use crate::ui::{cell::Marks, geometry::Rect, legend, listing::Line};
use crate::views::promise::promise;
use crate::views::{Call, Outcome, Stage, View};
use decodelab::Bits;
use decodelab::internal::codes::binary_rm::ssv::{Ssv, Step};
use decodelab::internal::counted;
use decodelab::internal::trace::Position;
use yew::prelude::*;

const LISTING: [Line; 4] = [
    "sum the word against each low monomial",
    "find the polynomials in that matrix’s kernel",
    "flip the bits where they all vanish",
    "check that the result is a codeword",
];
/// A larger matrix is not drawn.
const MOST_ENTRIES: usize = 2_500;

pub type SsvView = Call<Ssv>;

impl SsvView {
    fn half_gap(&self) -> usize {
        (self.recording.input.variables() - self.recording.input.order) / 2
    }
}

fn matrix(area: Rect, rows: &[Bits], columns: usize) -> Html {
    let (caption, area) =
        captioned(area, "The syndromes: the word’s sum against a row’s monomial times a column’s");
    let side = (area.width / columns as f64).min(area.height / rows.len().max(1) as f64).min(30.0);
    let grid = Rows { first: Rect { width: side, height: side, ..area }, per_row: columns };
    let entries = rows
        .iter()
        .flat_map(Bits::iter)
        .enumerate()
        .filter(|_| rows.len() * columns <= MOST_ENTRIES);
    html! { <>{caption}{for entries.map(|(index, bit)| Tile::bit(grid.cell(index), Some(bit), Marks::empty()).draw())}</> }
}

impl View for SsvView {
    fn title(&self) -> &'static str {
        "Errors by syndromes"
    }

    fn sentence(&self, at: Position, stage: &Stage) -> String {
        let t = self.half_gap();
        match self.recording.step(at) {
            Some(Step::Syndromes { rank, columns, .. }) => format!(
                "A codeword adds nothing to these sums, so they depend only on the errors. \
                 **The matrix has rank {rank},** which counts the errors if they are independent, \
                 and leaves {polynomials} in its kernel.",
                polynomials = counted(columns - rank, "polynomial")
            ),
            Some(Step::Locator { normal_form, cleared }) => format!(
                "**Polynomial {} of the kernel is [proposal:${}$].** It should vanish at every error, so it clears the places where it is 1. That leaves {}.",
                at.step + 1,
                self.context.boolean(normal_form, 36),
                counted(cleared.len() - cleared.weight(), "suspect")
            ),
            Some(Step::Zeros(errors)) => format!(
                "All the kernel’s polynomials vanish together at **{places}.** \
                 The decoder takes those for the errors, and flips them.",
                places = counted(errors.weight(), "place")
            ),
            Some(Step::Finish(Some(found))) => found_sentence(&self.context, stage, &self.recording.input, found),
            Some(Step::Finish(None)) => "**No codeword comes out.** The errors were too many, or lay too neatly in one subspace, \
             for the kernel to point at them.".to_owned(),
            _ => format!(
                "This decoder looks for polynomials of degree {t} that vanish on the errors. \
                 Its proved radius is **{errors},** but it usually finds more if they are random.",
                errors = crate::ui::format::quantity((1 << t) - 1, "error")
            ),
        }
    }

    fn picture(&self, at: Position, stage: &Stage) -> Html {
        let (top, rest) = stage.size.whole().cut_down(stage.size.height * 0.42, 8.0);
        let found = if let Some(Step::Finish(found)) = self.recording.step(at) {
            found.as_ref()
        } else {
            None
        };
        let (mut tiles, rows, caption) =
            word_tiles(&self.recording.input, top, self.context.shown_bits(stage).as_ref(), found);
        let mut mark = |places: &Bits, marks: Marks| {
            tiles
                .iter_mut()
                .zip(places.iter())
                .for_each(|(tile, is_in)| tile.marks |= marks.when(is_in))
        };
        let working = match self.recording.step(at) {
            Some(Step::Syndromes { matrix: rows, columns, .. }) => matrix(rest, rows, *columns),
            Some(Step::Locator { normal_form, cleared }) => {
                mark(cleared, Marks::FADED);
                table(
                    Rect { height: top.height, ..rest },
                    "The polynomial’s table",
                    &normal_form.clone().moebius(),
                    |_| Marks::empty(),
                )
            }
            Some(Step::Zeros(errors)) => {
                mark(errors, Marks::CHANGED);
                Html::default()
            }
            _ => Html::default(),
        };
        self.context.board(
            stage,
            tiles,
            rows.per_row,
            html! { <>{caption}{working}</> },
            Html::default(),
        )
    }

    fn legend(&self, stage: &Stage) -> Vec<legend::Entry> {
        self.context.legend(stage, &[(Marks::FADED, "cleared"), (Marks::CHANGED, "to be flipped")])
    }

    fn panels(&self, _: Position, stage: &Stage) -> Html {
        promise(
            self.context
                .shown_bits(stage)
                .map(|truth| self.recording.input.faults(&truth).weight()),
            (1 << self.half_gap()) - 1,
            "bit",
        )
    }

    fn listing(&self, at: Position, _: &Stage) -> Option<(Vec<Line>, usize)> {
        Some((
            LISTING.to_vec(),
            match self.recording.step(at)? {
                Step::Start | Step::Syndromes { .. } => 0,
                Step::Locator { .. } => 1,
                Step::Zeros(_) => 2,
                Step::Finish(_) => 3,
            },
        ))
    }

    fn outcome(&self, at: Position, stage: &Stage) -> Option<Outcome> {
        let Step::Finish(found) = self.recording.step(at)? else { return None };
        Some(Outcome::of_bits(found.as_ref(), &self.context, stage))
    }

    fn is_surprise(&self, at: Position) -> bool {
        matches!(self.recording.step(at), Some(Step::Zeros(_)))
    }
}
