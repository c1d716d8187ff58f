//! What version 0.1.0 documented, with the answers that it gave. Add to these tests, and never
//! change one: a program that was written against that release must keep working.

mod algebra;
mod codes;
mod problems;
mod traces;
