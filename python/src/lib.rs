//! The native part of the Python package. JSON text goes in and comes out, and decodelab/_native.pyi has the types.

mod codes;
mod fields;
mod worker;

#[pyo3::pymodule]
mod _native {
    use crate::{codes, fields, worker};
    use decodelab::Problem;
    use decodelab::internal::{limits, steps};
    use pyo3::prelude::*;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn solve(py: Python<'_>, problem: String) -> PyResult<String> {
        worker::answer(py, move || decodelab::solve(&Problem::from_json(&problem)?))
    }

    #[pyfunction]
    fn trace(py: Python<'_>, problem: String, at: String) -> PyResult<String> {
        worker::run(py, move || {
            steps::lines(&Problem::from_json(&problem)?, &at, limits::HELD_STEPS_BYTES)
        })
    }

    #[pyfunction]
    fn check(py: Python<'_>, problem: String, mine: String) -> PyResult<String> {
        worker::answer(py, move || decodelab::check(&Problem::from_json(&problem)?, &mine))
    }

    #[pyfunction]
    fn link(py: Python<'_>, problem: String) -> PyResult<String> {
        worker::run(py, move || decodelab::internal::link::to_file(&problem))
    }

    #[pyfunction]
    fn field(py: Python<'_>, request: String) -> PyResult<String> {
        worker::answer(py, move || fields::named(&request))
    }

    #[pyfunction]
    fn fields_of(py: Python<'_>, code: String) -> PyResult<String> {
        worker::answer(py, move || fields::of_code(&code))
    }

    #[pyfunction]
    fn cyclic_defaults(py: Python<'_>, request: String) -> PyResult<String> {
        worker::answer(py, move || fields::cyclic_defaults(&request))
    }

    #[pyfunction]
    fn describe(py: Python<'_>, code: String) -> PyResult<String> {
        worker::answer(py, move || codes::describe(&code))
    }

    #[pyfunction]
    fn monomials(py: Python<'_>, code: String) -> PyResult<String> {
        worker::answer(py, move || codes::monomials(&code))
    }

    #[pyfunction]
    fn encode(py: Python<'_>, request: String) -> PyResult<String> {
        worker::answer(py, move || codes::encode(&request))
    }

    #[pyfunction]
    fn corrupt(py: Python<'_>, problem: String, noise: String) -> PyResult<String> {
        worker::answer(py, move || codes::corrupt(&problem, &noise))
    }

    #[pyfunction]
    fn normalise(py: Python<'_>, problem: String) -> PyResult<String> {
        worker::answer(py, move || Problem::from_json(&problem))
    }
}
