//! The app, with the labs on decoding quickly.

fn main() {
    app::start(&app::SPEED);
}
