//! The app, with the pages that are no lab: home, lessons, lectures and exercises.

fn main() {
    app::start_course();
}
