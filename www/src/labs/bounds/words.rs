//! Everything that the bounds lab says.

use super::route::Route;
use decodelab::bounds::Parameters;
use decodelab::internal::counted;

/// `runs` is the most errors, up to these, that some lab decodes.
pub fn sentence(route: Route, code: Parameters, errors: usize, runs: usize) -> String {
    let (length, degree) = (code.length(), code.degree());
    let place = format!("{} in {length} symbols, at degree {degree}", counted(errors, "error"));
    let (half, sudan, johnson) = (code.half_distance(), code.sudan(), code.johnson());
    match route {
        Route::Unique => format!(
            "**With {place}, there is only one answer.** Any count up to {half} stays below [half:half the distance], so Gao's decoder finds it."
        ),
        Route::Sudan => format!(
            "**With {place}, there may be several answers.** \
             That is past [half:half the distance] ({half}), but [sudan:Sudan's curve] reaches {}, \
             with a list of at most {}.",
            sudan.radius, sudan.list_size
        ),
        Route::Multiplicity(multiplicity) => format!(
            "**With {place}, it takes multiplicity {multiplicity}.** \
             [sudan:Sudan's curve] stops at {}; \
             one that passes through each point several times gets as far as the [johnson:Johnson bound], {johnson}.",
            sudan.radius
        ),
        Route::Costly => format!(
            "**With {place}, [wrong:the work is too much for a click].** \
             That is inside the [johnson:Johnson bound] ({johnson}), \
             but the last few errors need a very high multiplicity. The nearest place that runs has {runs}."
        ),
        Route::Unreached if errors < code.singleton() => format!(
            "**With {place}, [wrong:no decoder here reaches].** \
             Past the [johnson:Johnson bound] ({johnson}), a Reed–Solomon list is not sure to be short. \
             The nearest place that runs has {runs}."
        ),
        Route::Unreached => format!(
            "**With {place}, [wrong:no decoder can help].** \
             Any {} of the symbols can be met by some polynomial, so the word tells nothing about which are right. \
             The nearest place that runs has {runs}.",
            length - errors
        ),
    }
}
