//! The app, with the labs on binary, folded, concatenated and expander codes.

fn main() {
    app::start(&app::BLOCKS);
}
