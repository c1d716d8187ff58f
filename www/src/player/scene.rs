//! A trace, made ready to draw: a view for each of its calls.

use crate::views::{self, Context, KnownTruth, View};
use decodelab::internal::protocol::{Request, Trace, Truth};
use decodelab::internal::text::print::variable_names;
use decodelab::internal::trace::{Cursor, Frame, Place};
use decodelab::{Problem, Rational};
use std::rc::Rc;

pub struct Scene {
    pub problem: Problem,
    has_rival: bool,
    /// Outermost first.
    pub calls: Vec<SceneCall>,
    /// The step of each call that makes the next.
    pub path: Vec<Place>,
    pub truth: Option<Rc<Truth>>,
    /// The word's distance from the truth.
    pub damage: Option<Rational>,
}

pub struct SceneCall {
    pub frame: Frame,
    pub view: Box<dyn View>,
}

impl Scene {
    pub fn new(request: &Request, Trace { frames, truth, rival }: Trace) -> Self {
        let problem = request.problem();
        let places =
            if let Request::Trace { cursor, .. } = request { cursor.0.as_slice() } else { &[] };
        let word = problem.as_word();
        let damage =
            word.zip(truth.as_ref()).map(|(word, truth)| word.received().distance(&truth.codeword));
        let has_rival = rival.is_some();
        let mut context = word.map(|word| Context {
            field: word.code.field.clone(),
            names: variable_names(word.code.variables),
            truth: truth
                .clone()
                .map(|truth| KnownTruth { message: Some(truth.message), codeword: truth.codeword }),
            rival,
            radius: word.decoder.radius.clone(),
            is_outermost: true,
        });

        let mut calls: Vec<SceneCall> = Vec::new();
        for frame in frames {
            if let Some(caller) = calls.last() {
                context = caller.view.call(caller.frame.locate(places.get(calls.len() - 1)));
            }
            let Some(view) = context.take().and_then(|context| views::of(&frame, context)) else {
                break;
            };
            calls.push(SceneCall { frame, view });
        }
        let path = places.iter().take(calls.len().saturating_sub(1)).cloned().collect();
        Self { problem: problem.clone(), has_rival, calls, path, truth: truth.map(Rc::new), damage }
    }

    /// Whether this scene already holds all that a request would bring.
    pub fn serves(&self, request: &Request) -> bool {
        let Request::Trace { problem, cursor, with_rival } = request else { return false };
        let depth = cursor.0.len().saturating_sub(1);
        *problem == self.problem
            && *with_rival == self.has_rival
            && self.depth_reached(cursor) == depth
            && self.calls.get(depth).is_some_and(|call| !call.frame.is_off_page(cursor.0.last()))
    }

    /// How many of the calls that the cursor steps into are here.
    pub fn depth_reached(&self, cursor: &Cursor) -> usize {
        let entered = cursor.0.iter().take(cursor.0.len().saturating_sub(1));
        entered.zip(&self.path).take_while(|(wanted, held)| wanted == held).count()
    }
}
