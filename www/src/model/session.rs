//! A lab at work.

use super::state::{Action, LabState};
use super::{Labs, engine::Engine, policy::Policy};
use decodelab::internal::Instance;
use std::sync::Arc;
use web_sys::EventTarget;
use yew::{Callback, Html};

/// What the parts of a lab get.
#[derive(Clone, PartialEq)]
pub struct Session {
    pub state: LabState,
    /// The state then includes a change that has not been let go of yet.
    pub is_dragging: bool,
    /// For a pasted file that names another lab.
    pub labs: Labs,
    pub dispatch: Callback<Action>,
    pub engine: Engine,
    /// Where keys and pastes are heard: the whole page on the site, only itself in a widget.
    pub input_from: EventTarget,
    pub owns_page: bool,
    pub policy: Policy,
    pub is_presenting: bool,
    pub set_presenting: Callback<bool>,
    pub can_undo: bool,
    pub can_redo: bool,
}

impl Session {
    /// Draws a lab with its problem in the type that the lab admitted it as.
    pub fn with<P: Instance>(&self, draw: impl FnOnce(&Self, Arc<P>) -> Html) -> Html {
        self.state.problem.get().map(|problem| draw(self, problem)).unwrap_or_default()
    }
}
