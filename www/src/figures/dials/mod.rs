//! A word of residues as dials, one for each modulus, and the line of messages that turns them all.

mod face;
mod layout;
mod messages;
pub mod turning;

pub use face::Face;
pub use messages::HEIGHT as MESSAGES_HEIGHT;

use super::Stage;
use crate::picture::legend::{Entry, Sign};
use crate::picture::{Cells, Dash, Form, Ink, Marks, Picture, Rect, Role};
use crate::ui::integers;
use decodelab::Rational;
use decodelab::internal::codes::crt::Setting;
use decodelab::internal::problem::families::crt::CrtProblem;
use decodelab::internal::{AnyField, Received};
use layout::{LABEL_TYPE, LINE, Layout};

pub const MOST_MODULI: usize = decodelab::internal::limits::LAB_MODULI;

#[derive(Clone)]
pub struct Dials<'a> {
    setting: &'a Setting,
    word: Vec<Option<Rational>>,
    /// The message that was sent, if it may be shown.
    sent: Option<Rational>,
    /// A message whose residues stand beside the word's, as second hands.
    pub proposed: Option<Rational>,
    /// Whether the hands show that message, in place of the word.
    pub is_settled: bool,
    /// The positions that the decoder is not looking at.
    pub left_out: Vec<usize>,
    /// Those that this step is about.
    pub lit: Vec<usize>,
}

/// Where the dials were drawn.
pub struct Drawn {
    /// Each dial with its labels.
    pub frames: Vec<Rect>,
    pub bottom: f64,
}

impl<'a> Dials<'a> {
    pub fn new(setting: &'a Setting, sent: Option<Rational>) -> Self {
        let (left_out, lit) = Default::default();
        Self {
            setting,
            word: setting.word.clone(),
            sent,
            proposed: None,
            is_settled: false,
            left_out,
            lit,
        }
    }

    /// With the word as it is now, which during a drag is ahead of the decoder's run. Also the problem to edit.
    fn present(&self, stage: &Stage) -> (Self, Option<CrtProblem>) {
        let live = stage.state.problem.get::<CrtProblem>().filter(|live| {
            (live.code.moduli(), live.code.dimension())
                == (&self.setting.moduli[..], self.setting.dimension)
        });
        let Some(live) = live else { return (self.clone(), None) };
        let sent = self.sent.as_ref().map(|known| live.sent.as_ref().unwrap_or(known).clone());
        let follows = self.proposed.is_some() && self.proposed == self.sent;
        let proposed = if follows { sent.clone() } else { self.proposed.clone() };
        let edited = stage
            .editing
            .as_ref()
            .map(|_| CrtProblem { sent: live.sent.clone().or(sent.clone()), ..(*live).clone() });
        (Self { word: live.word.clone(), sent, proposed, ..self.clone() }, edited)
    }

    /// What `draw` would take of this area. It is more only where the smallest dials do not fit.
    pub fn height(&self, area: Rect) -> f64 {
        Layout::new(&self.setting.moduli, area).height()
    }

    /// From the top of the area, as large as fits.
    pub fn draw(&self, picture: &mut Picture, area: Rect, stage: &Stage) -> Drawn {
        let (layout, (present, edited)) =
            (Layout::new(&self.setting.moduli, area), self.present(stage));
        let edited = edited.map(std::rc::Rc::new);
        let count = present.word.len().min(self.setting.moduli.len());
        for index in 0..count {
            let face = present.face(&layout, index);
            if self.lit.contains(&index) {
                picture.band(("lit", index), layout.frame(index));
            }
            let said = present
                .residue(index)
                .map_or("No residue".to_owned(), |residue| integers::number(&residue, 20));
            let note = if self.left_out.contains(&index) { ", left out" } else { "" };
            let says = format!(
                "{said} modulo {}{}{note}",
                integers::modulus(face.modulus, 20),
                face.marks.describe()
            );
            let handle = edited.as_ref().map(|problem| turning::of_dial(problem, &face, stage));
            face.disc(picture)
                .role(Role::Cell(index))
                .handle(handle)
                .link(format!("dial-{index}"))
                .says(says);
            present.draw_on(picture, &face, &layout);
        }
        let symbols = present.word.iter().map(|residue| residue.clone().unwrap_or_default());
        let erased = present.word.iter().map(|residue| usize::from(residue.is_none()).into());
        let word = Received::new(symbols.collect(), erased.collect());
        picture.cells = Some(Cells::new(
            "The received residues",
            word.into(),
            &AnyField::Rationals,
            stage.editing.clone(),
        ));
        Drawn {
            frames: (0..count).map(|index| layout.frame(index)).collect(),
            bottom: area.y + layout.height(),
        }
    }

    fn of_message(&self, message: &Option<Rational>, index: usize) -> Option<Rational> {
        Some(integers::residue(message.as_ref()?, &self.setting.moduli[index]))
    }

    /// What the hand shows.
    fn residue(&self, index: usize) -> Option<Rational> {
        self.of_message(&self.proposed, index)
            .filter(|_| self.is_settled)
            .or(self.word[index].clone())
    }

    fn face(&self, layout: &Layout, index: usize) -> Face<'a> {
        let shown = self.residue(index);
        let is_wrong = shown.is_some()
            && self.of_message(&self.sent, index).is_some_and(|right| Some(right) != shown);
        let is_changed =
            self.of_message(&self.proposed, index).is_some_and(|own| Some(own) != self.word[index]);
        let marks = Marks::WRONG.when(is_wrong)
            | Marks::ERASED.when(shown.is_none())
            | Marks::CHANGED.when(is_changed)
            | Marks::SETTLED.when(self.is_settled)
            | Marks::FADED.when(self.left_out.contains(&index));
        Face {
            index,
            modulus: &self.setting.moduli[index],
            centre: layout.centre(index),
            radius: layout.radius,
            marks,
        }
    }

    fn draw_on(&self, picture: &mut Picture, face: &Face, layout: &Layout) {
        let Face { index, centre: (x, y), radius, marks, .. } = *face;
        let shown = self.residue(index);
        face.scale(picture);
        match self.of_message(&self.proposed, index).filter(|own| Some(own) != shown.as_ref()) {
            Some(own) => face.second_hand(picture, "proposed hand", &own, Ink::Proposal),
            None => {
                let right =
                    self.of_message(&self.sent, index).filter(|_| marks.contains(Marks::WRONG));
                right.inspect(|right| face.second_hand(picture, "sent hand", right, Ink::Muted));
            }
        }
        shown.iter().for_each(|residue| face.hand(picture, residue));
        if marks.contains(Marks::FADED) {
            picture
                .line(
                    ("left out", index),
                    (x - radius, y + radius),
                    (x + radius, y - radius),
                    Ink::Muted,
                )
                .in_front();
        }
        let (top, is_faded) = (y + radius + 3.0 + LINE / 2.0, marks.contains(Marks::FADED));
        let label = shown.map_or("?".to_owned(), |residue| integers::number(&residue, layout.room));
        let residue = picture.text(("residue", index), (x, top), label).bold().middle();
        residue.size(if radius > 30.0 { 16.0 } else { LABEL_TYPE }).within(layout.pitch() - 4.0);
        residue.ink(if is_faded { Ink::Muted } else { face.inks().1 });
        let modulus = picture.note(
            ("modulus", index),
            (x, top + LINE + 1.0),
            layout.modulus_label(face.modulus),
        );
        modulus.middle().within(layout.pitch() - 4.0);
    }

    pub fn legend(&self) -> Vec<Entry> {
        let is_proposing = self.proposed.is_some() && !self.is_settled;
        let entries = [
            (self.sent.is_some(), Sign::Dot(Ink::Wrong, Form::Triangle), "wrong"),
            (
                self.sent.is_some() && self.proposed.is_none(),
                Sign::Stroke(Ink::Muted, Dash::Dotted),
                "as sent",
            ),
            (self.word.contains(&None) && !self.is_settled, Marks::ERASED.into(), "erased"),
            (is_proposing, Sign::Stroke(Ink::Proposal, Dash::Solid), "the candidate’s residue"),
            (is_proposing, Sign::Ring(Ink::Proposal), "it disagrees"),
            (self.is_settled, Sign::Ring(Ink::Proposal), "the decoder changes it"),
        ];
        entries.into_iter().filter(|entry| entry.0).map(|(_, sign, name)| (sign, name)).collect()
    }
}
