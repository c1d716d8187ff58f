//! Running the library without the interpreter's lock, until it ends or the user presses Ctrl-C.
//!
//! Each call has a thread of its own. So the caller hears a signal whatever the work is doing, and the
//! work has the same stack on every system.

use decodelab::internal::{to_json, work};
use decodelab::{Error, ErrorKind, Result};
use pyo3::prelude::*;
use serde::Serialize;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

const BETWEEN_SIGNAL_CHECKS: Duration = Duration::from_millis(20);
/// As much as the command line has on Linux.
const STACK_BYTES: usize = 8 << 20;

/// What the job gives, as JSON.
pub fn answer<T: Serialize>(
    py: Python<'_>,
    job: impl FnOnce() -> Result<T> + Send + 'static,
) -> PyResult<String> {
    run(py, || job().map(|value| to_json(&value)))
}

pub fn run<T: Send + 'static>(
    py: Python<'_>,
    job: impl FnOnce() -> Result<T> + Send + 'static,
) -> PyResult<T> {
    let stop = Arc::new(AtomicBool::new(false));
    let (sender, mut receiver) = mpsc::channel();
    let heeded = stop.clone();
    let worker =
        thread::Builder::new().name("decodelab".into()).stack_size(STACK_BYTES).spawn(move || {
            if let Some(outcome) = work::stoppable(heeded, job) {
                // After Ctrl-C nobody listens.
                sender.send(outcome).ok();
            }
        });
    let worker =
        worker.map_err(|cause| internal(py, &format!("No thread could be started: {cause}.")))?;
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(BETWEEN_SIGNAL_CHECKS)) {
            Ok(outcome) => return outcome.map_err(|error| exception(py, &error)),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| stop.store(true, Ordering::Relaxed))?;
            }
            Err(RecvTimeoutError::Disconnected) => {
                let cause = worker.join().err();
                let text = cause.as_deref().and_then(|cause| {
                    cause
                        .downcast_ref::<String>()
                        .map(String::as_str)
                        .or(cause.downcast_ref().copied())
                });
                let text = text.unwrap_or("no cause is known");
                return Err(internal(
                    py,
                    &format!("The decoder stopped, by a fault of Decode Lab's own: {text}."),
                ));
            }
        }
    }
}

fn internal(py: Python<'_>, message: &str) -> PyErr {
    exception(py, &Error::new(ErrorKind::Internal, message))
}

fn exception(py: Python<'_>, error: &Error) -> PyErr {
    py.import("decodelab._errors")
        .and_then(|errors| errors.call_method1("from_json", (to_json(error),)))
        .map_or_else(|failure| failure, PyErr::from_value)
}
