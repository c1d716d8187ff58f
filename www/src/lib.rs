//! Decode Lab's app. It runs no decoder: it asks the worker, and draws the answers.

mod client;
mod forms;
pub mod hosts;
mod labs;
mod link;
mod player;
mod shell;
mod state;
mod ui;
mod views;

#[cfg(test)]
pub(crate) mod tests;
