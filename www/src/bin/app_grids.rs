//! The app, with the labs of unique decoding.

fn main() {
    app::start(&app::GRIDS);
}
