//! The cards of the binary, folded, concatenated and expander labs.

use super::SIDE;
use crate::ui::cell::{self, Marks};
use crate::ui::{board::Tile, format, geometry::Rect, svg};
use decodelab::internal::{BlockProblem, ConcatenatedParameters, ExpanderParameters, Graph};
use decodelab::{FiniteField, Poly};
use yew::prelude::*;

pub fn thumbnail(problem: &BlockProblem) -> Option<Html> {
    let (word, sent) = (&problem.word[..], problem.sent.as_ref()?);
    let code = &problem.code;
    if let Some(ConcatenatedParameters { outer, inner_length, .. }) = code.get() {
        let symbols = outer.encode(&Poly::new(outer.field(), sent.clone())).ok()?;
        return Some(opened(word, &symbols, *inner_length));
    }
    if let Some(ExpanderParameters { field, graph, .. }) = code.get() {
        let message = Poly::new(field, sent.clone());
        let base: Vec<_> = (0..graph.nodes as u32).map(|x| message.evaluate(field, &x)).collect();
        return Some(copied(
            word,
            &base,
            &Graph::plane(&FiniteField::new(graph.edges as u64 - 1).ok()?),
        ));
    }
    let (truth, area) = (code.encode(sent).ok()?, Rect::new(0.0, 0.0, SIDE, SIDE));
    Some(match code.family() {
        "binary-rm" => halving(word, &truth),
        "tensor-rm" => erased_columns(word, &truth, code.row_length()),
        _ => columns(area, word, code.unit(), false, |cell| word[cell] != Some(truth[cell])),
    })
}

/// The word's bits, and under them its sums, folded in half as the truth says until one is left.
fn halving(word: &[Option<u32>], truth: &[u32]) -> Html {
    let (per_row, pitch) = (word.len() / 2, 2.0 * SIDE / word.len() as f64);
    let bit = |(cell, &symbol): (usize, &Option<u32>)| {
        let [x, y] = [cell % per_row, cell / per_row].map(|steps| steps as f64 * pitch);
        let marks = Marks::WRONG.when(symbol != Some(truth[cell]));
        Tile { area: Rect::new(x, y, pitch, pitch), symbol, marks, is_bit: true }.draw()
    };
    let fold = |sums: &Vec<i32>| {
        let (low, high) = sums.split_at(sums.len() / 2);
        let sign = if truth[0] == truth[low.len()] { 1 } else { -1 };
        (sums.len() > 1).then(|| low.iter().zip(high).map(|(a, b)| a + sign * b).collect())
    };
    let signs = word.iter().map(|&bit| if bit == Some(1) { -1 } else { 1 }).collect();
    let drop = (SIDE - 2.0 * pitch) / f64::from(word.len().ilog2());
    let row = |(depth, sums): (usize, Vec<i32>)| {
        let (left, top) = ((SIDE - sums.len() as f64 * pitch) / 2.0, pitch + depth as f64 * drop);
        let sum = |(place, &sum): (usize, &i32)| {
            let area = Rect::new(left + place as f64 * pitch, top, pitch, pitch).inset(1.0);
            cell::fitted(area, &format::signed(sum), Marks::SETTLED.when(sums.len() == 1))
        };
        sums.iter().enumerate().map(sum).collect::<Html>()
    };
    let folds = std::iter::successors(Some(signs), fold).enumerate().skip(1);
    word.iter().enumerate().map(bit).chain(folds.map(row)).collect()
}

fn erased_columns(word: &[Option<u32>], truth: &[u32], width: usize) -> Html {
    let (pitch, is_wrong) = (SIDE / width as f64, |cell: usize| word[cell] != Some(truth[cell]));
    let tile = |cell: usize| {
        let [x, y] = [cell % width, cell / width].map(|steps| steps as f64 * pitch);
        let is_erased = (cell % width..word.len()).step_by(width).any(is_wrong);
        let marks = if is_wrong(cell) { Marks::WRONG } else { Marks::ERASED.when(is_erased) };
        Tile { area: Rect::new(x, y, pitch, pitch), symbol: word[cell], marks, is_bit: true }.draw()
    };
    (0..word.len()).map(tile).collect()
}

/// The word, cut into columns that stand apart.
fn columns(
    area: Rect,
    word: &[Option<u32>],
    height: usize,
    is_bit: bool,
    is_wrong: impl Fn(usize) -> bool,
) -> Html {
    let (across, down) = (area.width / (word.len() / height) as f64, area.height / height as f64);
    let tile = |(cell, &symbol): (usize, &Option<u32>)| {
        let (x, y) = (((cell / height) as f64 + 0.06) * across, (cell % height) as f64 * down);
        let area = Rect::new(area.x + x, area.y + y, 0.88 * across, down);
        Tile { area, symbol, marks: Marks::WRONG.when(is_wrong(cell)), is_bit }.draw()
    };
    word.iter().enumerate().map(tile).collect()
}

/// The codeword that the word was made from, along the top.
fn top_row(symbols: &[u32]) -> Html {
    let pitch = SIDE / symbols.len() as f64;
    let symbol = |(place, &symbol): (usize, &u32)| {
        let area = Rect::new(place as f64 * pitch + 0.5, 0.0, pitch - 1.0, 26.0);
        cell::fitted(area, &symbol.to_string(), Marks::SETTLED)
    };
    symbols.iter().enumerate().map(symbol).collect()
}

/// Only the first blocks, so that their bits can be read.
fn opened(word: &[Option<u32>], outer: &[u32], inner_length: usize) -> Html {
    let shown = outer.len().min(8);
    let edge = |block: usize| {
        let x = (block as f64 + 0.5) * SIDE / shown as f64;
        svg::line("edge", (x, 28.0), (x, 46.0))
    };
    let area = Rect::new(0.0, 48.0, SIDE, SIDE - 48.0);
    let blocks = columns(area, &word[..shown * inner_length], inner_length, true, |_| false);
    html! { <>{top_row(&outer[..shown])}{for (0..shown).map(edge)}{blocks}</> }
}

fn copied(word: &[Option<u32>], base: &[u32], graph: &Graph) -> Html {
    let (edges, floor) = (graph.degree(), 0.62 * SIDE);
    let x = |node: usize| (node as f64 + 0.5) * SIDE / graph.nodes as f64;
    let source = |cell: usize| graph.left(cell / edges, cell % edges);
    let edge =
        |cell| svg::line("edge faint", (x(source(cell)), 28.0), (x(cell / edges), floor - 2.0));
    let is_wrong = |cell: usize| word[cell] != Some(base[source(cell)]);
    let nodes = columns(Rect::new(0.0, floor, SIDE, SIDE - floor), word, edges, false, is_wrong);
    html! { <>{top_row(base)}{for (0..word.len()).map(edge)}{nodes}</> }
}
