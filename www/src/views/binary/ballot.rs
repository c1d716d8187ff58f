//! Reed's election: the coefficients decided so far, and the two heaps of votes on the present one.

use super::ReedView;
use crate::figures::symbols::Rows;
use crate::picture::{Ink, Marks, Picture, Rect};
use decodelab::internal::codes::binary_rm::reed::Step;
use decodelab::internal::trace::Position;

/// Returns the room under them.
pub fn draw_coefficients(picture: &mut Picture, view: &ReedView, at: Position, area: Rect) -> Rect {
    let rest = picture.caption("coefficients", area, "The coefficients, from the top degree down");
    let steps = view.recording.chapters.iter().flatten();
    let votes: Vec<_> = steps
        .filter_map(|step| {
            if let &Step::Vote { monomial, ayes, noes, .. } = step {
                Some((monomial, ayes > noes))
            } else {
                None
            }
        })
        .collect();
    let done =
        view.recording.steps_so_far(at).filter(|step| matches!(step, Step::Vote { .. })).count();
    let shown = ((rest.width / 54.0) as usize).max(1);
    let pitch = (rest.width / shown.min(votes.len()).max(1) as f64).min(76.0);
    for (order, (index, &(monomial, bit))) in
        votes.iter().enumerate().skip(done.saturating_sub(shown)).take(shown).enumerate()
    {
        let slot = Rect::new(rest.x + order as f64 * pitch, rest.y + 20.0, pitch, 34.0).inset(2.0);
        let is_current =
            index + 1 == done && matches!(view.recording.step(at), Some(Step::Vote { .. }));
        is_current
            .then(|| picture.band("present coefficient", slot.within([-2.0, -24.0, -2.0, -3.0])));
        picture
            .text(
                ("monomial", monomial),
                (slot.center().0, rest.y + 8.0),
                format!("${}$", view.name(monomial)),
            )
            .within(pitch - 4.0)
            .middle()
            .optional();
        match index < done {
            true => picture
                .tile(("elected", monomial), slot, u8::from(bit).to_string(), Marks::PROPOSED)
                .comes_from(("heap", bit.into())),
            false => picture.tile(("open", monomial), slot, "?", Marks::empty()),
        };
    }
    rest.below(66.0)
}

/// `cells` is where the word stands.
pub fn draw_votes(picture: &mut Picture, view: &ReedView, step: &Step, cells: Rows, area: Rect) {
    let Step::Vote { monomial, votes, abstains, ayes, noes, .. } = step else { return };
    for place in (0..votes.len()).filter(|place| place & !monomial == 0) {
        picture.ring(("subcube", place), cells.cell(place).inset(1.0));
    }
    let caption =
        format!("One vote on ${}$ from each subcube, like the ringed one", view.name(*monomial));
    let rest = picture.caption("votes", area, &caption);
    let heaps = <[Rect; 2]>::from(rest.cut_down(rest.height / 2.0 - 3.0, 6.0));
    let most = *ayes.max(noes);
    for (heap, (bit, count)) in heaps.into_iter().zip([(true, ayes), (false, noes)]) {
        let (name, room) = heap.cut_across(76.0, 4.0);
        let has_won = (ayes > noes) == bit;
        has_won.then(|| picture.band("majority", heap).ink(Ink::SettledTint));
        picture
            .text(
                ("heap", bit.into()),
                (name.x + 6.0, name.center().1),
                format!("**{count}** for {}", u8::from(bit)),
            )
            .size(14.0);
        let rows = Rows::of_squares(room.inset(4.0), most.max(1), 44.0);
        let voters = (0..votes.len()).filter(|&place| {
            place & monomial == 0 && !abstains.get(place) && votes.get(place) == bit
        });
        for (order, place) in voters.enumerate() {
            let marks = Marks::SHADED.when(bit) | Marks::CHANGED.when(!has_won);
            picture
                .tile(
                    ("vote", *monomial, place),
                    rows.cell(order).inset(1.0),
                    u8::from(bit).to_string(),
                    marks,
                )
                .comes_from(("cell", place));
        }
    }
}
