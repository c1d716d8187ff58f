//! Decode Lab's app. It runs no decoder: it asks the worker, and draws the answers.

mod client;
mod course;
mod exercises;
mod forms;
mod hosts;
mod labs;
mod link;
mod player;
mod shell;
mod state;
mod ui;
mod views;

#[cfg(test)]
pub(crate) mod tests;

pub use hosts::{SiteHandle, Widget};
pub use labs::{BLOCKS, CLASSICS, CURVES, GRIDS, SPEED};

/// The start of each program in `bin/`. The hosts are then mounted from JavaScript.
pub fn start(bundle: &'static [&'static labs::Parts]) {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    labs::BUNDLE.get_or_init(|| bundle);
}

/// The start of the one program that links the pages. Their widgets load the labs that they show.
pub fn start_course() {
    start(&[]);
    hosts::PAGES.get_or_init(|| course::page);
    exercises::offer_to_widgets();
}
