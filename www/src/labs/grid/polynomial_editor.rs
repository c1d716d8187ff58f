//! A box for each coefficient of a polynomial, sorted by the power of its last variable.

use crate::forms::field::LiveField;
use crate::ui::{format, markup};
use decodelab::internal::text::{self, print::ordered_monomials, print::variable_names};
use decodelab::internal::{Code, monomials};
use decodelab::{Field, MultiPoly, Rational};
use yew::prelude::*;

/// Past this many, only the terms of low degree get a box.
const MOST_BOXES: usize = 15;

pub fn coefficients(
    code: &Code,
    message: &MultiPoly<Rational>,
    on_change: &Callback<MultiPoly<Rational>>,
) -> Html {
    let fits = |degree: &usize| monomials(code.variables, *degree).len() <= MOST_BOXES;
    let degree = (0..=code.degree).take_while(fits).last().unwrap_or(0);
    let exponents = ordered_monomials(code.variables, degree);
    let names = variable_names(code.variables);

    let input = |exponents: &Vec<u32>| {
        let (field, message, on_change, term) =
            (code.field.clone(), message.clone(), on_change.clone(), exponents.clone());
        let old = message.coefficient(&field, exponents);
        let (value, monomial) = (old.to_string(), format::monomial(exponents, &names));
        let on_input = move |typed: String| {
            let mut changed = message.clone();
            changed.add_term(
                &field,
                term.clone(),
                &field.sub(&text::element(&field, &typed)?, &old),
            );
            on_change.emit(changed);
            Ok(())
        };
        let label = if monomial.is_empty() {
            "Constant term".to_owned()
        } else {
            format!("Coefficient of {monomial}")
        };
        html! { <LiveField key={monomial.clone()} class="coefficient" {label} {value} {on_input} after={markup::html(&format!("${monomial}$"))} /> }
    };
    let lines = exponents.chunk_by(|a, b| code.variables != 2 || a.last() == b.last());
    html! {
        <>
            <div class="coefficients">{for lines.map(|line| html! { <div>{for line.iter().map(input)}</div> })}</div>
            if degree < code.degree {
                <p class="hint">{format!("These are the terms up to degree {degree}. Type the others above.")}</p>
            }
        </>
    }
}
