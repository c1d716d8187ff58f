//! The pages of exercises.
