//! The worker of the labs that need only the unique decoders.

fn main() {
    engine::start(&decodelab::internal::protocol::UNIQUE);
}
