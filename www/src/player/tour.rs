//! Where the player stands in a scene, and where each of its moves leads.

use super::scene::Scene;
use crate::views::View;
use decodelab::internal::trace::{Cursor, Frame, Label, Place, Position};
use std::rc::Rc;

/// No step has this name, so it falls back to the last of its chapter, on whatever page that is.
const LAST_STEP: Label = Label::named("end");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Back,
    Next,
    Into,
    Out,
    First,
    Last,
    PreviousChapter,
    NextChapter,
    Chapter(usize),
    Surprise,
}

#[derive(Clone)]
pub struct Tour {
    scene: Rc<Scene>,
    pub depth: usize,
    pub at: Position,
}

impl PartialEq for Tour {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && (self.depth, self.at) == (other.depth, other.at)
    }
}

impl Tour {
    /// The place in the scene that is nearest to the cursor.
    pub fn new(scene: Rc<Scene>, cursor: &Cursor) -> Option<Self> {
        let depth = scene.depth_reached(cursor);
        let at = scene.calls.get(depth)?.frame.locate(cursor.0.get(depth));
        Some(Self { scene, depth, at })
    }

    pub fn frame(&self) -> &Frame {
        &self.scene.calls[self.depth].frame
    }

    pub fn view(&self) -> &dyn View {
        self.scene.calls[self.depth].view.as_ref()
    }

    /// What the present step calls, such as "row 3".
    pub fn call_title(&self) -> Option<String> {
        self.frame()
            .entry(self.at)
            .filter(|entry| entry.has_call)
            .map(|_| self.view().call_title(self.at))
    }

    /// The name of the call at `depth` in the breadcrumb.
    pub fn crumb(&self, depth: usize) -> String {
        let title = self.scene.calls[depth].view.title();
        let Some(caller) = depth.checked_sub(1) else { return title.to_owned() };
        let (call, place) = (&self.scene.calls[caller], &self.scene.path[caller]);
        let called = call.view.call_title(call.frame.locate(Some(place)));
        format!("{}, {called}: {title}", call.view.chapter_title(&place.chapter))
    }

    /// The step at which an enclosing call waits.
    pub fn out_to(&self, depth: usize) -> Option<Cursor> {
        (depth < self.depth).then(|| Cursor(self.scene.path[..=depth].to_vec()))
    }

    /// `None` where the move leads nowhere. A sub-call's ends lead out of it.
    pub fn target(&self, chosen: Move) -> Option<Cursor> {
        let Position { chapter, step } = self.at;
        let last_chapter = self.frame().chapters.len().checked_sub(1)?;
        let out = || self.out_to(self.depth.checked_sub(1)?);
        match chosen {
            Move::Next => self
                .to(Position { chapter, step: step + 1 })
                .or_else(|| self.to_chapter(chapter + 1, None))
                .or_else(out),
            Move::Back if step > 0 => self.to(Position { chapter, step: step - 1 }),
            Move::Back => chapter
                .checked_sub(1)
                .and_then(|earlier| self.to_chapter(earlier, Some(LAST_STEP)))
                .or_else(out),
            Move::Into => {
                self.call_title()?;
                let mut cursor = self.to(self.at)?;
                cursor.0.push(Place { chapter: Label::named("start"), step: None });
                Some(cursor)
            }
            Move::Out => out(),
            Move::First => self.to_chapter(0, None),
            Move::Last => self.to_chapter(last_chapter, Some(LAST_STEP)),
            Move::PreviousChapter => {
                self.to_chapter(if step > 0 { chapter } else { chapter.checked_sub(1)? }, None)
            }
            Move::NextChapter => self.to_chapter(chapter + 1, None).or_else(out),
            Move::Chapter(index) => self.to_chapter(index, None),
            Move::Surprise => self.next_surprise(),
        }
    }

    /// Failing a surprise on this page: the next page, or the result.
    fn next_surprise(&self) -> Option<Cursor> {
        let ahead = || self.frame().positions().filter(|&position| position > self.at);
        if let Some(surprise) = ahead().find(|&position| self.view().is_surprise(position)) {
            return self.to(surprise);
        }
        let page_end = ahead().last();
        self.to_chapter(page_end.unwrap_or(self.at).chapter + 1, None)
            .or_else(|| self.to(page_end?))
    }

    fn to(&self, position: Position) -> Option<Cursor> {
        self.frame().entry(position)?;
        Some(self.here(self.frame().place(position)?))
    }

    fn to_chapter(&self, index: usize, step: Option<Label>) -> Option<Cursor> {
        let place = Place { chapter: self.frame().chapters.get(index)?.label.clone(), step };
        // On this page the step has a name, which a link keeps better than "first" or "last".
        if self.frame().is_off_page(Some(&place)) {
            Some(self.here(place))
        } else {
            self.to(self.frame().locate(Some(&place)))
        }
    }

    fn here(&self, place: Place) -> Cursor {
        Cursor(self.scene.path[..self.depth].iter().cloned().chain([place]).collect())
    }
}
