//! How a view is being looked at.

use super::plane::PlaneState;
use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::ui::{editing::Editing, geometry::Size, numerals::Numerals};
use yew::Callback;

#[derive(Clone, PartialEq)]
pub struct Stage {
    pub state: LabState,
    pub dispatch: Callback<Action>,
    pub size: Size,
    pub shows_truth: bool,
    pub numerals: Numerals,
    /// Only the outermost call's word is the user's to edit.
    pub editing: Option<Editing>,
    /// For a set of points.
    pub plane: Option<PlaneState>,
}

impl Stage {
    /// With nothing to edit, and nobody to hear of a change.
    pub fn new(state: LabState, size: Size) -> Self {
        let (shows_truth, numerals) = (state.shows_truth(), Numerals::of(&state));
        let dispatch = Callback::noop();
        Self { state, dispatch, size, shows_truth, numerals, editing: None, plane: None }
    }

    pub fn of(session: &Session, size: Size) -> Self {
        Self { dispatch: session.dispatch.clone(), ..Self::new(session.state.clone(), size) }
    }

    pub fn switch(&self, key: &'static str, is_on: bool) -> Callback<()> {
        self.dispatch.reform(move |()| Action::switch(key, is_on))
    }

    pub fn set_option<T: ToString + 'static>(&self, key: &'static str) -> Callback<T> {
        self.dispatch.reform(move |value: T| Action::SetOption(key, value.to_string()))
    }
}
