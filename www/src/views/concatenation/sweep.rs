//! Changed bits stack up into uncertainties, and a threshold cuts across the stacks. The option
//! `threshold` is the number of changes at which the user has put it.

use super::picture::{Lanes, ROW, draw_decoded, found, label};
use super::{ConcatenationView, words};
use crate::figures::tally::{Kind, Things, draw_row, total};
use crate::model::state::{Action, Patch};
use crate::picture::{Dash, Ink, Marks, Picture, Rect};
use crate::picture::{Gesture, Handle, Touch};
use crate::views::Stage;
use decodelab::internal::codes::concatenated::Offer;
use decodelab::internal::trace::Position;
use itertools::Itertools;

const STACKS: f64 = 72.0;
const GAP: f64 = 20.0;
/// The thresholds that get a row.
const MOST_ROWS: usize = 4;

/// The changes at which a block is as good as erased.
fn levels(view: &ConcatenationView) -> usize {
    view.recording.input.inner_distance.div_ceil(2)
}

pub fn height(view: &ConcatenationView) -> f64 {
    STACKS + 2.0 * GAP + ((levels(view) + 1).min(MOST_ROWS) + 1) as f64 * ROW + 6.0
}

pub fn draw(
    picture: &mut Picture,
    view: &ConcatenationView,
    at: Position,
    lanes: &Lanes,
    foot: f64,
    stage: &Stage,
) {
    let (input, levels, outer) = (&view.recording.input, levels(view), found(view, at));
    let nearest: Vec<Option<&Offer>> =
        view.offers(at).into_iter().map(|offers| offers?.first()).collect();
    let (floor, unit) = (foot + GAP + STACKS, STACKS / levels as f64);
    let name = |changes: usize| words::uncertainty(changes, input.inner_distance).to_string();
    picture
        .line("no uncertainty", (lanes.area.x, floor), (lanes.area.right(), floor), Ink::Neutral)
        .width(1.0);
    lanes.name(picture, "uncertainty", foot + 9.0, "uncertainty");
    for changes in 0..=levels {
        lanes.name(picture, ("level", changes), floor - changes as f64 * unit, &name(changes));
    }
    for (block, offer) in
        nearest.iter().enumerate().filter_map(|(block, offer)| Some((block, (*offer)?)))
    {
        let changed = (0..input.inner_length)
            .filter(|row| (offer.block ^ view.blocks_of(&input.word)[block]) >> row & 1 == 1);
        let lane = lanes.slot(block, floor - 2.0, 2.0).within([
            0.14 * lanes.pitch,
            0.0,
            0.14 * lanes.pitch,
            0.0,
        ]);
        picture.rect(("sure", block), lane, Ink::Proposal);
        if offer.distance > 0 && lanes.pitch >= 12.0 {
            let (x, tip) =
                (lane.center().0, floor - offer.distance.min(levels) as f64 * unit - 2.0);
            picture
                .line(("passed on", block), (x, foot + 3.0), (x, tip), Ink::Proposal)
                .width(1.0)
                .dash(Dash::Dotted)
                .arrow()
                .traced();
        }
        for (level, row) in changed.take(levels).enumerate() {
            let area = Rect { y: floor - (level + 1) as f64 * unit, height: unit - 1.5, ..lane };
            picture
                .rect(("change", block, level), area, Ink::ProposalTint)
                .outline(Ink::Proposal, 1.5)
                .comes_from(("cell", block * input.inner_length + row));
        }
    }

    // A row erases the blocks with at least so many changes. The first erases none.
    let cuts = (1..=levels + 1).rev().filter(|&cut| {
        cut > levels || nearest.iter().flatten().any(|offer| offer.distance.min(levels) == cut)
    });
    let cuts = cuts.take(if outer.is_some() { usize::MAX } else { 1 }).collect_vec();
    let reference = view
        .true_blocks(stage)
        .map(|blocks| blocks.into_iter().flat_map(|block| view.column_of(block)).collect_vec());
    let reference = reference.or_else(|| Some(outer.as_ref()?.first()?.to_vec()));
    let is_wrong = |block: usize, offer: &Offer| {
        reference
            .as_ref()
            .is_some_and(|own| own.chunks(offer.column.len()).nth(block) != Some(&offer.column))
    };
    let is_cut = |cut: usize, offer: &Offer| offer.distance.min(levels) >= cut;
    let cost = |cut: usize| {
        let all =
            || nearest.iter().enumerate().filter_map(|(block, offer)| Some((block, (*offer)?)));
        let errors =
            all().filter(|&(block, offer)| !is_cut(cut, offer) && is_wrong(block, offer)).count();
        [
            Things { kind: Kind::Wrong, count: errors, weight: 2 },
            Kind::Erased.times(all().filter(|(_, offer)| is_cut(cut, offer)).count()),
        ]
    };
    let distance = view.outer_distance().unwrap_or(lanes.count);
    let tried = cuts.iter().copied().skip(usize::from(cuts.contains(&levels)));
    let works = tried
        .clone()
        .find(|&cut| reference.is_some() && total(&cost(cut)) < distance)
        .or(tried.clone().next_back());
    let chosen = stage
        .state
        .number("threshold")
        .filter(|cut| cuts.contains(cut))
        .or(works)
        .filter(|_| outer.is_some());
    let skipped = (cuts.iter().position(|cut| Some(*cut) == chosen).unwrap_or(0) + 1)
        .saturating_sub(MOST_ROWS);

    let costs = Rect::new(
        lanes.area.right() + 10.0,
        floor + GAP,
        picture.size.width - lanes.area.right() - 38.0,
        0.0,
    );
    let (has_costs, shown) = (
        costs.width > 40.0 && reference.is_some() && outer.is_some(),
        cuts.iter().copied().skip(skipped).take(MOST_ROWS).collect_vec(),
    );
    let per_unit = costs.width
        / shown.iter().map(|&cut| total(&cost(cut))).fold(distance + 1, usize::max) as f64;
    for (line, &cut) in shown.iter().enumerate() {
        let top = floor + GAP + line as f64 * ROW;
        (chosen == Some(cut)).then(|| {
            picture
                .band("present threshold", Rect::new(0.0, top - 1.5, picture.size.width, ROW))
                .outline(Ink::StepEdge, 1.2)
        });
        let text = if cut > levels { "nearest".to_owned() } else { format!("$u$ < {}", name(cut)) };
        lanes.name(picture, ("threshold", cut), top + ROW / 2.0 - 1.0, &text);
        for (block, offer) in
            nearest.iter().enumerate().filter_map(|(block, offer)| Some((block, (*offer)?)))
        {
            let (text, marks) = match is_cut(cut, offer) {
                true => (String::new(), Marks::ERASED),
                false => (label(&offer.column, stage), Marks::WRONG.when(is_wrong(block, offer))),
            };
            let origin =
                if line == 0 { ("cell", block * input.inner_length) } else { ("offer", block) };
            picture
                .tile(("offer", block, line), lanes.slot(block, top + 1.0, ROW - 5.0), text, marks)
                .comes_from(origin)
                .link(format!("block-{block}"));
        }
        if has_costs {
            let sum = total(&cost(cut));
            draw_row(
                picture,
                cut,
                &cost(cut),
                Rect { y: top + 4.0, height: ROW - 11.0, ..costs },
                per_unit,
            );
            let ink = if sum < distance { Ink::Settled } else { Ink::Wrong };
            picture
                .text(
                    ("cost", cut),
                    (picture.size.width - 3.0, top + ROW / 2.0 - 1.0),
                    sum.to_string(),
                )
                .size(14.0)
                .bold()
                .ink(ink)
                .end();
        }
    }
    let bottom = floor + GAP + shown.len() as f64 * ROW;
    if has_costs {
        let x = costs.x + (distance - 1) as f64 * per_unit;
        picture.note("costs", (costs.x, costs.y - 11.0), "2·errors + erasures").bold().optional();
        picture
            .line("outer distance", (x, costs.y - 2.0), (x, bottom + 2.0), Ink::Text)
            .width(2.0)
            .in_front();
        picture
            .note(
                "outer distance's name",
                (picture.size.width, bottom + 12.0),
                format!("it must be below {distance}"),
            )
            .end()
            .optional();
    }
    if let Some(cut) = chosen {
        draw_threshold(picture, lanes, (floor, unit), (cut, &cuts), stage);
    } else if costs.width > 100.0 {
        let text = format!("A changed bit adds {} to its block’s uncertainty.", name(1));
        picture.remark("unit", Rect { y: floor - STACKS, ..costs }, &text);
    }
    outer.inspect(|found| draw_decoded(picture, view, at, lanes, found, bottom + 4.0, stage));
}

fn draw_threshold(
    picture: &mut Picture,
    lanes: &Lanes,
    (floor, unit): (f64, f64),
    (cut, cuts): (usize, &[usize]),
    stage: &Stage,
) {
    let height_of = move |cut: usize| (floor - (cut as f64 - 0.5) * unit).max(floor - STACKS - 5.0);
    let (y, left, right) = (height_of(cut), lanes.area.x, lanes.area.right());
    picture
        .band(
            "erased stacks",
            Rect::new(left, floor - STACKS - 6.0, right - left, y - floor + STACKS + 6.0),
        )
        .opacity(0.6)
        .rounded(0.0);
    picture
        .line("threshold", (left, y), ((right + 8.0).min(picture.size.width), y), Ink::StepEdge)
        .width(3.0)
        .in_front();
    let (cuts, dispatch) = (cuts.to_vec(), stage.dispatch.clone());
    let handle = Handle::grip(move |Gesture { touch, .. }| {
        let place = cuts.iter().position(|own| *own == cut).unwrap_or(0);
        let nearest = |y: f64| {
            cuts.iter()
                .min_by(|a, b| (height_of(**a) - y).abs().total_cmp(&(height_of(**b) - y).abs()))
        };
        let patch = |cut: Option<&usize>| cut.map(|cut| Patch::option("threshold", cut));
        dispatch.emit(match touch {
            Touch::Drag { to, .. } => Action::Drag(patch(nearest(to.1))),
            Touch::Drop { to, .. } => Action::Drop(patch(nearest(to.1)).unwrap_or_default()),
            Touch::Nudge(_, up) => Action::Drop(
                patch(place.checked_add_signed(-up as isize).and_then(|next| cuts.get(next)))
                    .unwrap_or_default(),
            ),
            Touch::Cancel => Action::Drag(None),
            _ => return,
        })
    });
    let knob = Rect::new(right + 8.0, y - 14.0, 150.0, 28.0);
    if knob.right() <= picture.size.width {
        picture.band("knob", knob).outline(Ink::StepEdge, 1.5).rounded(14.0);
        picture.text("knob's name", knob.center(), "drag the threshold").size(13.0).middle();
    }
    picture
        .target("threshold's grip", Rect::new(left, y - 14.0, picture.size.width - left, 28.0))
        .handle(handle)
        .says("The threshold. Arrow keys move it");
}
