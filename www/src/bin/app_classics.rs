//! The app, with the labs that every course gives.

fn main() {
    app::start(&app::CLASSICS);
}
