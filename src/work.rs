//! Counting the work that a run really does, and stopping it at its budget.
//!
//! The fields count their own operations, so a decoder need not. Once the budget is spent, long loops
//! end early and leave nonsense, which [`within`] throws away. So nothing that outlives a run may be
//! cut short: a problem builds its code afresh each time.

use crate::error::{Error, Result};
use std::cell::Cell;

/// Comparing one symbol with the word, and adding its weight to the distance.
pub const PER_SYMBOL: u64 = 50;
/// Setting up one call of a decoder, however short its word.
pub const PER_CALL: u64 = 500;

thread_local! {
    /// In operations of a small field. Outside a run there are more than can ever be spent.
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
}

#[inline]
pub fn spend(operations: u64) {
    LEFT.set(LEFT.get().saturating_sub(operations));
}

#[inline]
pub fn is_spent() -> bool {
    LEFT.get() == 0
}

/// Counts a call of a decoder on a word of this length. `None` if the run must stop.
pub fn start_call(symbols: usize) -> Option<()> {
    spend(PER_CALL + PER_SYMBOL * symbols as u64);
    go_on()
}

/// `None` if the run must stop.
pub fn go_on() -> Option<()> {
    (!is_spent()).then_some(())
}

/// What the run gives, unless it needs more than the budget. `advice` says what would cost less.
/// Inside another run, it also counts against that one.
pub fn within<T>(budget: u64, advice: &str, run: impl FnOnce() -> T) -> Result<T> {
    let outside = LEFT.get();
    let allowed = outside.min(budget.saturating_add(1));
    let _account = Account { kept_back: outside - allowed };
    LEFT.set(allowed);
    let result = run();
    if !is_spent() {
        return Ok(result);
    }
    let message = format!(
        "This stopped at the limit of {:.1e} operations. {advice}, or raise decoder.budget.",
        budget as f64
    );
    Err(Error::over_budget(message).at("decoder.budget"))
}

/// Refuses a run that cannot do with fewer than `least` operations.
pub fn check_least(least: f64, budget: u64, advice: &str) -> Result<()> {
    if least as u64 <= budget {
        return Ok(());
    }
    let message = format!(
        "This needs about {least:.1e} operations or more, and the limit is {:.1e}. {advice}, or raise decoder.budget.",
        budget as f64
    );
    Err(Error::over_budget(message).at("decoder.budget"))
}

/// What the run gives, and the operations that it took.
pub fn measure<T>(run: impl FnOnce() -> T) -> (T, u64) {
    let before = LEFT.get();
    let result = run();
    (result, before - LEFT.get())
}

/// Gives the thread its operations back even after a panic, or its next run would be cut short unseen.
struct Account {
    kept_back: u64,
}

impl Drop for Account {
    fn drop(&mut self) {
        LEFT.set(LEFT.get() + self.kept_back);
    }
}
