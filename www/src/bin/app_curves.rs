//! The app, with the labs of list decoding.

fn main() {
    app::start(&app::CURVES);
}
