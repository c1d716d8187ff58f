//! What the views of a word in one variable share: the word on top, and its graph beneath.

use super::marks::{mended_marks, wrong_marks};
use super::notation;
use super::{Context, Stage};
use crate::ui::cell::Marks;
use crate::ui::geometry::{Rect, px};
use crate::ui::painting::Ink;
use crate::ui::plot::{Figure, Plot};
use crate::ui::tape::{Note, Strip, Tape};
use crate::ui::{markup, svg};
use decodelab::internal::{AnyField, Candidate, Received, Setting, text::letters};
use decodelab::{Field, Poly, Rational};
use std::rc::Rc;
use yew::prelude::*;

pub struct Row<'a> {
    pub setting: &'a Setting,
    pub field: &'a AnyField,
    pub stage: &'a Stage,
    pub strip: Strip,
    pub figure: Figure,
    /// The symbols with any multipliers divided out.
    pub values: Vec<Rational>,
}

impl<'a> Row<'a> {
    pub fn new(setting: &'a Setting, context: &'a Context, stage: &'a Stage) -> Self {
        let (field, word) = (&context.field, &setting.word);
        let values = unscaled(field, &word.symbols, setting.multipliers.as_deref());
        let marks = wrong_marks(word, context.shown_truth(stage));
        let mut figure = Figure::new(field);
        let dot = |place: usize| {
            (
                (setting.points[place].to_f64(), values[place].to_f64()),
                marks[place].contains(Marks::WRONG),
            )
        };
        figure.dots = kept(setting).map(dot).collect();
        let title =
            if context.is_outermost { "The received word" } else { "This call’s word" }.to_owned();
        let strip = Strip {
            field: field.clone(),
            numerals: stage.numerals.clone(),
            points: setting.points.clone(),
            word: Rc::new(word.clone()),
            marks,
            notes: Some(Vec::new()),
            current: None,
            title,
        };
        let mut row = Self { setting, field, stage, strip, figure, values };
        row.spell();
        row
    }

    /// Writes the letters under a systematic word's first symbols.
    fn spell(&mut self) {
        let (state, word) = (&self.stage.state, self.strip.word.clone());
        if notation::shows_letters(state) && notation::is_systematic(state) {
            let note = |place: usize| {
                let letter = letters::letter(self.field, &word.symbols[place])
                    .filter(|_| !word.is_erased(place))
                    .unwrap_or('?');
                Some(Note {
                    label: markup::literal(&letter.to_string().replace(' ', "␣")),
                    ..Note::default()
                })
            };
            self.strip.notes = Some((0..=self.setting.degree).map(note).collect());
        }
    }

    /// `about` is markup that says what the notes are.
    pub fn annotate(&mut self, about: &str, note: impl Fn(usize) -> Option<Note>) {
        self.strip.title += &format!(", and beneath it {about}");
        self.strip.notes = Some((0..self.setting.points.len()).map(note).collect());
    }

    pub fn graph(&mut self, ink: Ink, poly: &Poly<Rational>) -> Vec<Rational> {
        let points = &self.setting.points;
        let values: Vec<_> = points.iter().map(|point| poly.evaluate(self.field, point)).collect();
        self.figure.add_graph(ink, points, &values, poly.degree().unwrap_or(0));
        values
    }

    /// Draws a candidate's graph, and returns the places that it overrules.
    pub fn propose(&mut self, ink: Ink, poly: &Poly<Rational>) -> Vec<usize> {
        let proposed = self.graph(ink, poly);
        let missed: Vec<_> =
            kept(self.setting).filter(|&place| proposed[place] != self.values[place]).collect();
        missed.iter().for_each(|&place| self.strip.marks[place] |= Marks::CHANGED);
        missed
    }

    /// Shows the codeword in the word's place.
    pub fn mend(&mut self, found: &Candidate, truth: Option<&[Rational]>) {
        let mended = Marks::CHANGED | Marks::SETTLED;
        self.strip.marks = mended_marks(&self.setting.word, &found.codeword, truth, mended);
        self.strip.word = Rc::new(Received::new(found.codeword.clone(), Vec::new()));
        self.strip.title = "The word, mended".to_owned();
        self.spell();
    }

    /// The space under the word.
    pub fn rest(&self) -> Rect {
        let (size, top) = (self.stage.size, self.strip.height(self.stage.size) + 8.0);
        Rect::new(0.0, top, size.width, size.height - top)
    }

    /// Places for a calculation and for the graph. Where both do not fit, the calculation has it all.
    pub fn split(&self, needs_the_width: bool) -> (Rect, Option<Rect>) {
        let rest = self.rest();
        if needs_the_width || rest.width < 720.0 {
            return (rest, None);
        }
        let left = Rect { width: (rest.width * 0.6).floor(), ..rest };
        (
            left,
            Some(Rect::new(
                left.right() + 16.0,
                rest.y,
                rest.width - left.width - 16.0,
                rest.height,
            )),
        )
    }

    /// `shapes` are SVG, and `over` is HTML that places itself.
    pub fn draw(self, shapes: Html, over: Html, graph: Option<(Rect, &str)>) -> Html {
        let size = self.stage.size;
        let plot = graph.map(|(area, caption)| {
            let description = format!("{}, with the {} symbols that are not erased", markup::plain(caption), self.figure.dots.len());
            html! { <Plot figure={self.figure} area={Rect::new(area.x, area.y + 18.0, area.width, area.height - 18.0)} {description} /> }
        });
        html! {
            <>
                <svg class="drawing backdrop" width={px(size.width)} height={px(size.height)}>
                    {graph.map(|(area, caption)| svg::linked("quotient", svg::fitted_text("caption", (area.x, area.y + 9.0), 13.0, area.width, caption)))}
                    {shapes}
                </svg>
                <Tape strip={Rc::new(self.strip)} {size} editing={self.stage.editing.clone()} />
                {plot}
                {over}
            </>
        }
    }
}

/// The places that are not erased.
pub fn kept(setting: &Setting) -> impl Iterator<Item = usize> {
    (0..setting.points.len()).filter(|&place| !setting.word.is_erased(place))
}

fn unscaled(
    field: &AnyField,
    symbols: &[Rational],
    multipliers: Option<&[Rational]>,
) -> Vec<Rational> {
    let inverse = |place: usize| {
        multipliers
            .and_then(|multipliers| field.inv(multipliers.get(place)?))
            .unwrap_or(Rational::ONE)
    };
    symbols.iter().enumerate().map(|(place, symbol)| field.mul(symbol, &inverse(place))).collect()
}
