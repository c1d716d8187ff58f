//! Everything that the grid lab says.

use super::model::Model;
use crate::ui::format;
use decodelab::internal::counted;

/// "The row $x = 3$".
pub fn line_name(model: &Model) -> String {
    let (point, last) = (model.code().point(model.cell), model.names.len() - 1);
    let fixed = model.names.iter().zip(&point).enumerate().filter(|(axis, _)| *axis != model.axis);
    let fixed: Vec<_> = fixed
        .map(|(_, (name, value))| {
            format!("{} = {}", format::variable(name), model.numerals.symbol(value))
        })
        .collect();
    match model.axis {
        _ if fixed.is_empty() => "The word".to_owned(),
        axis if axis == last => format!("The row ${}$", fixed.join(", ")),
        axis if axis + 1 == last => format!("The column ${}$", fixed.join(", ")),
        _ => format!("The line ${}$", fixed.join(", ")),
    }
}

pub fn sentence(model: &Model) -> String {
    let (code, degree) = (model.code(), model.code().degree);
    let Some(truth) = model.truth else {
        let cause = match model.table_degree {
            Some(found) => format!(
                "The simplest polynomial with exactly these values has degree {found}, and the code allows {degree}."
            ),
            None => "Some of its cells are erased.".to_owned(),
        };
        return format!(
            "**This table is not a codeword as it stands.** {cause} Decode it to find the nearest one, or type a polynomial to replace it."
        );
    };
    if model.is_comparing {
        return comparison(model);
    }
    let name = &model.names[model.axis];
    let restriction = model.numerals.univariate(&model.on_line(&truth.message), name, 36);
    let opening =
        format!("**[line:{}] is the table of [settled:${restriction}$].**", line_name(model));
    let on_line = model
        .line()
        .into_iter()
        .filter(|&cell| model.word.is_erased(cell) || model.word.differs(cell, &truth.codeword))
        .count();
    match model.damage().filter(|damage| !damage.is_zero()) {
        Some(damage) => format!(
            "{opening} The word is spoiled in {on_line} of those cells, and is [wrong:{}] from the codeword in all. Below {}, half the \
             minimum distance, no other codeword can be as near.",
            format::amount(&damage),
            format::amount(&decodelab::Rational::from(code.min_distance()).half())
        ),
        None => {
            let redundancy = match code.points.len() {
                side if side == degree + 1 => {
                    "Every choice of values on it makes such a polynomial, so one line alone can show no error.".to_owned()
                }
                side => format!(
                    "Any {} of these {side} values {} the rest, and that redundancy is what a decoder uses.",
                    degree + 1,
                    format::agreeing(degree + 1, "fixes", "fix")
                ),
            };
            let name = format::variable(name);
            format!(
                "{opening} Along it only ${name}$ moves, which leaves a polynomial of degree ≤ {degree}. {redundancy}"
            )
        }
    }
}

/// The proof of the Schwartz–Zippel lemma, on this pair.
fn comparison(model: &Model) -> String {
    let code = model.code();
    let Some(difference) = model.difference() else {
        return "**Type a second polynomial** to compare the two tables.".to_owned();
    };
    let Some(top) = difference
        .terms()
        .filter_map(|(exponents, _)| exponents.last())
        .max()
        .map(|&top| top as usize)
    else {
        return "**The two polynomials are the same,** and so are their tables. Change one coefficient, and see how many cells follow.".to_owned();
    };
    let (cells, side, bound) = (code.shape().cells(), code.points.len(), code.min_distance());
    let differing = cells - model.agreements().iter().sum::<usize>();
    let all = counted(cells, "cell");
    let opening = match differing == bound {
        true => {
            format!("**They differ in {differing} of {all}: exactly the least possible.**")
        }
        false => format!(
            "**They differ in {differing} of {all}; no pair differs in fewer than {bound}.**"
        ),
    };
    let y = format::variable(&model.names[model.names.len() - 1]);
    if code.variables == 1 {
        return format!(
            "{opening} They agree only at roots of $P − Q$, which has degree {top} and so at most {top}."
        );
    }
    let room = code.degree - top;
    let whole_rows = match room * cells / side / side {
        0 => "That is a constant, so it never does".to_owned(),
        rows => format!("That has degree ≤ {room}, so it does in at most {}", counted(rows, "row")),
    };
    let per_row =
        if top == 0 { "no cell".to_owned() } else { format!("at most {}", counted(top, "cell")) };
    format!(
        "{opening} $P − Q$ has degree {top} in ${y}$, so it is 0 in {per_row} of a row, unless its top coefficient \
         vanishes there. {whole_rows}. In all, at most {} {}.",
        format::quantity(cells - bound, "cell"),
        format::agreeing(cells - bound, "agrees", "agree")
    )
}
