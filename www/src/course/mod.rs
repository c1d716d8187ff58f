//! The pages that are no lab.
