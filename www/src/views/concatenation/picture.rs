//! The main picture: one column of bits for each block, with what was sent over it and its offers under it.

use super::ConcatenationView;
use crate::ui::board::Tile;
use crate::ui::cell::{self, Marks};
use crate::ui::{geometry::Rect, svg};
use crate::views::Stage;
use decodelab::internal::codes::concatenated::design::Method;
use decodelab::internal::codes::concatenated::{Offer, Step};
use decodelab::internal::trace::Position;
use itertools::Itertools;
use yew::prelude::*;

pub fn draw(view: &ConcatenationView, at: Position, stage: &Stage) -> Html {
    let (input, step, size) = (&view.recording.input, view.recording.step(at), stage.size);
    let (length, count) = (input.inner_length, input.word.len() / input.inner_length);
    let (pitch, listed) = ((size.width / count as f64).min(58.0), input.design.list_bound.min(5));
    let (entry, top) = (if listed > 2 { 24.0 } else { 36.0 }, 72.0);
    let bit = ((size.height - top - 28.0 - listed as f64 * entry) / length as f64).clamp(0.1, 30.0);
    let (foot, width) = (top + length as f64 * bit, pitch * 0.86);
    let slot = |block: usize, rank: usize| {
        Rect::new(block as f64 * pitch, foot + 26.0 + rank as f64 * entry, width, entry - 3.0)
    };
    let label =
        |column: &[u32]| column.iter().map(|&element| stage.numerals.numbered(element)).join(",");

    let (truth, true_blocks, is_in_packets) = (
        view.context.shown_symbols(stage),
        view.true_blocks(stage),
        input.spread.is_some() && step == Some(&Step::Start),
    );
    let found = if let Some(Step::Finish(list)) = step {
        list.first().map(|hit| &hit.codeword)
    } else {
        None
    };
    let tile = |(cell, &received): (usize, &u32)| {
        let (packet, row) = (cell / length, cell % length);
        let column = input
            .spread
            .as_ref()
            .filter(|_| !is_in_packets)
            .map_or(packet, |graph| graph.left(packet, row));
        let shown = found.map_or(received, |found| found[cell]);
        let marks = if truth.as_ref().is_some_and(|truth| truth[cell] != shown) {
            Marks::WRONG
        } else {
            Marks::SETTLED.when(shown != received)
        };
        Tile {
            area: Rect::new(column as f64 * pitch, top + row as f64 * bit, width, bit),
            symbol: Some(shown),
            marks,
            is_bit: true,
        }
    };
    let sent = (0..count).map(|block| {
        let text = true_blocks
            .as_ref()
            .map_or("?".to_owned(), |blocks| label(&view.column_of(blocks[block])));
        cell::fitted(Rect::new(block as f64 * pitch, 20.0, width, 26.0), &text, Marks::empty())
    });

    let offers = view.offers(at);
    let threads = view
        .recording
        .steps_so_far(at)
        .find_map(|step| if let Step::Outer(found) = step { Some(&found[..]) } else { None })
        .unwrap_or_default();
    let rank_in = |columns: &[u32], block: usize| {
        let own = columns.chunks(columns.len() / count).nth(block)?;
        offers[block]?.iter().take(listed).position(|offer| offer.column == own)
    };
    let thread = |(index, (_, columns)): (usize, &(_, Vec<u32>))| {
        let stops =
            (0..count).filter_map(|block| Some(slot(block, rank_in(columns, block)?).center()));
        svg::polyline(classes!("series", "thick", ["settled", "graph-1 dashed"][index % 2]), stops)
    };
    let offer = |block: usize, rank: usize, offer: &Offer| {
        let is_wrong = true_blocks.as_ref().is_some_and(|blocks| blocks[block] != offer.block);
        let is_threaded = threads.iter().any(|(_, columns)| rank_in(columns, block) == Some(rank));
        let doubt = if input.design.method == Method::Gmd {
            2.0 * offer.distance as f64 / input.inner_distance as f64
        } else {
            0.0
        };
        let marks = if is_threaded {
            Marks::SETTLED
        } else {
            Marks::WRONG.when(is_wrong) | Marks::ERASED.when(doubt >= 1.0)
        };
        html! { <>{cell::fitted(slot(block, rank), &label(&offer.column), marks)}{cell::doubt_strip(slot(block, rank), doubt)}</> }
    };
    let lists = offers.iter().enumerate().flat_map(|(block, offers)| {
        offers
            .iter()
            .copied()
            .flatten()
            .take(listed)
            .enumerate()
            .map(move |(rank, own)| (block, rank, own))
    });
    let heading =
        |y: f64, text: &str| svg::fitted_text("caption", (0.0, y), 13.0, size.width, text);
    let offered = if matches!(input.design.method, Method::Lists(_)) {
        "Each block’s list"
    } else {
        "Each block’s nearest inner codeword"
    };
    let under = html! {
        <>
            {heading(9.0, "The outer symbols that were sent")}
            {for sent}
            {heading(top - 11.0, if is_in_packets { "The packets: each has one bit from many blocks" } else { "Each opens into a block of bits" })}
            if offers.iter().any(Option::is_some) {
                {heading(foot + 15.0, offered)}
            }
            {for threads.iter().take(2).enumerate().map(thread)}
            {for lists.map(|(block, rank, own)| offer(block, rank, own))}
        </>
    };
    let ring = if let Some(&Step::Block { index, .. }) = step {
        svg::rect("ring", Rect::new(index as f64 * pitch, top, width, foot - top), 4.0)
    } else {
        Html::default()
    };
    view.context.board(
        stage,
        input.word.iter().enumerate().map(tile).collect(),
        length,
        under,
        ring,
    )
}
