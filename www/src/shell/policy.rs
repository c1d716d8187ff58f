//! What a host lets a lab show and do.

use crate::player::range::Range;
use crate::ui::look::Look;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Policy {
    pub look: Look,
    pub range: Range,
    /// The example stays as it is; stepping and looking still work.
    pub is_readonly: bool,
}
