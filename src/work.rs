//! Counting the work that a run really does, and stopping it at its budget.
//!
//! The fields count their own operations, so a decoder need not. Once the budget is spent, long loops
//! end early and leave nonsense, which [`within`] throws away. So nothing that outlives a run may be
//! cut short: a problem builds its code afresh each time.
//!
//! The meter also lets another thread stop a run: see [`stoppable`].

use crate::error::{Error, Result};
use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Comparing one symbol with the word, and adding its weight to the distance.
pub const PER_SYMBOL: u64 = 50;
/// Setting up one call of a decoder, however short its word.
pub const PER_CALL: u64 = 500;

/// The operations between two looks at the stop signal: about a millisecond's worth.
const INSTALMENT: u64 = 1 << 20;

thread_local! {
    /// What may be spent before the next look, in operations of a small field.
    static AT_HAND: Cell<u64> = const { Cell::new(0) };
    /// The rest of the budget. Outside a run it is more than can ever be spent.
    static IN_RESERVE: Cell<u64> = const { Cell::new(u64::MAX) };
    static STOP: RefCell<Option<Arc<AtomicBool>>> = const { RefCell::new(None) };
}

fn left() -> u64 {
    AT_HAND.get() + IN_RESERVE.get()
}

fn set_left(left: u64) {
    AT_HAND.set(left.min(INSTALMENT));
    IN_RESERVE.set(left.saturating_sub(INSTALMENT));
}

#[inline]
pub fn spend(operations: u64) {
    match AT_HAND.get().checked_sub(operations) {
        Some(rest) => AT_HAND.set(rest),
        None => spend_from_reserve(operations),
    }
}

#[cold]
fn spend_from_reserve(operations: u64) {
    set_left(left().saturating_sub(operations));
    heed_stop();
}

#[inline]
pub fn is_spent() -> bool {
    AT_HAND.get() == 0 && IN_RESERVE.get() == 0
}

/// What the run gives, or `None` if it was abandoned because `stop` was set. It is abandoned by unwinding,
/// so the program must not abort on a panic.
pub fn stoppable<T>(stop: Arc<AtomicBool>, run: impl FnOnce() -> T) -> Option<T> {
    let outer = STOP.replace(Some(stop));
    let outcome = panic::catch_unwind(AssertUnwindSafe(run));
    STOP.set(outer);
    match outcome {
        Ok(result) => Some(result),
        Err(cause) if cause.is::<Stopped>() => None,
        Err(cause) => panic::resume_unwind(cause),
    }
}

struct Stopped;

/// Abandons a [`stoppable`] run that has been told to stop. Spending does this, so only a long loop
/// that spends nothing needs to.
#[cold]
pub fn heed_stop() {
    if STOP.with_borrow(|stop| stop.as_ref().is_some_and(|stop| stop.load(Ordering::Relaxed))) {
        panic::resume_unwind(Box::new(Stopped));
    }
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
    heed_stop();
    let outside = left();
    let allowed = outside.min(budget.saturating_add(1));
    let _account = Account { kept_back: outside - allowed };
    set_left(allowed);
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
    let before = left();
    let result = run();
    (result, before - left())
}

/// Gives the thread its operations back even after a panic, or its next run would be cut short unseen.
struct Account {
    kept_back: u64,
}

impl Drop for Account {
    fn drop(&mut self) {
        set_left(left() + self.kept_back);
    }
}

/// Runs under a meter of its own, so that nothing it spends counts against a run that it is inside.
pub fn apart<T>(run: impl FnOnce() -> T) -> T {
    struct Resume(u64);

    impl Drop for Resume {
        fn drop(&mut self) {
            set_left(self.0);
        }
    }

    let _resume = Resume(left());
    set_left(u64::MAX);
    run()
}

/// While it lives, work is not charged to the run. A detour that alone passes both the run's budget and the
/// usual one still ends the run.
pub struct Detour {
    left: u64,
}

impl Detour {
    pub fn start() -> Self {
        let left = left();
        if left > 0 {
            set_left(left.max(crate::limits::WORK));
        }
        Self { left }
    }
}

impl Drop for Detour {
    fn drop(&mut self) {
        if !is_spent() {
            set_left(self.left);
        }
    }
}
