//! Decode Lab's app. It runs no decoder: it asks the worker, and draws the answers.

mod figures;
mod forms;
mod hosts;
mod labs;
mod model;
mod pages;
mod picture;
mod player;
mod sharing;
mod shell;
mod ui;
mod views;

#[cfg(test)]
pub(crate) mod tests;

/// static/loader.js then mounts the hosts.
fn main() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
