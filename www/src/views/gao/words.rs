//! Everything that the view of Gao's decoder says.

use super::Moment;
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::{Stage, verdict};
use decodelab::internal::codes::rs::gao::Step;
use decodelab::internal::counted;
use decodelab::{Poly, Rational};

pub const LISTING: [Line; 5] = [
    "leave out the erasures",
    "[remainder:$R$] interpolates the rest; [locator:$E$] = 1",
    "while $R$’s degree is high, do a Euclid step",
    "[quotient:divide] $R$ by $E$",
    "check the codeword's distance",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start => 0,
        Step::Interpolate { .. } => 1,
        Step::Reduce { .. } => 2,
        Step::Divide { .. } => 3,
        Step::Finish(_) => 4,
    }
}

pub fn sentence(moment: &Moment, stage: &Stage) -> String {
    let (setting, context) = (moment.setting(), &moment.view.context);
    match moment.step {
        Step::Start => start(moment),
        Step::Interpolate { interpolant, .. } => interpolate(moment, interpolant),
        Step::Reduce { remainder, locator, .. } => reduce(moment, remainder, locator),
        Step::Divide { quotient, left_over } => divide(moment, quotient, left_over.is_zero()),
        Step::Finish(Some(found)) => verdict::accepted(setting, context, stage, found),
        Step::Finish(None) if moment.pairs.is_empty() => {
            verdict::nothing_near(setting, context, stage, "Too many symbols are erased.")
        }
        Step::Finish(None) => {
            verdict::nothing_near(setting, context, stage, "The division gave no message.")
        }
    }
}

fn degree_of(poly: &Poly<Rational>) -> usize {
    poly.degree().unwrap_or(0)
}

fn start(moment: &Moment) -> String {
    let (degree, kept) = (moment.setting().degree, moment.kept().count());
    let opening = format!(
        "**Which {} (degree ≤ {degree}) {} come from?**",
        format::curve_noun(degree),
        match kept {
            0 => "did these erased points".to_owned(),
            1 => "does this point".to_owned(),
            _ => format!("do these {kept} points"),
        }
    );
    match kept.checked_sub(degree + 1) {
        None => format!(
            "{opening} It takes {} to determine one, so the message cannot be recovered.",
            degree + 1
        ),
        Some(spare) => format!(
            "{opening} It takes {} to determine one, which leaves {spare} extra. Each error needs two of those, for its position and its value. \
             So {} can be corrected.",
            degree + 1,
            counted(spare / 2, "error")
        ),
    }
}

fn interpolate(moment: &Moment, interpolant: &Poly<Rational>) -> String {
    let (found, allowed) = (degree_of(interpolant), moment.setting().degree);
    let remark = match found {
        _ if found <= allowed => {
            "That degree is low enough for a message, so there is nothing to correct.".to_owned()
        }
        _ if found <= moment.stopping_degree() => format!(
            "A message has degree ≤ {allowed}. But the degree of $R$ is already too low for Euclid's algorithm to take a step."
        ),
        _ => format!(
            "A message has degree ≤ {allowed}, so some points must be wrong. \
             Euclid's algorithm will lower the degree of $R$, and raise that of the error locator [locator:$E$]."
        ),
    };
    let through = match moment.kept().count() {
        1 => "the only point".to_owned(),
        count => format!("all {count} points"),
    };
    let is = if interpolant.is_zero() { "is 0".to_owned() } else { format!("has degree {found}") };
    format!(
        "**First, interpolate as if there were no errors.** The polynomial [remainder:$R$] through {through} {is}. {remark}"
    )
}

fn reduce(moment: &Moment, remainder: &Poly<Rational>, locator: &Poly<Rational>) -> String {
    let (found, stop) = (degree_of(remainder), moment.stopping_degree());
    let outlook = if found > stop {
        format!("The degree must fall to {stop}, so the algorithm continues.")
    } else {
        format!("The degree is now at most {stop}, so the algorithm stops.")
    };
    let falls = if remainder.is_zero() {
        "becomes 0".to_owned()
    } else {
        format!("falls to degree {found}")
    };
    format!(
        "**Division {}: [remainder:$R$] {falls}, and [locator:$E$] rises to degree {}.** \
         At every point, $R$ still equals $E$ times the received symbol. So $R/E$ can miss only points where $E$ is 0: it may miss {}. {outlook}",
        moment.pairs.len() - 2,
        degree_of(locator),
        counted(degree_of(locator), "point")
    )
}

fn divide(moment: &Moment, quotient: &Poly<Rational>, is_exact: bool) -> String {
    let (allowed, located) =
        (moment.setting().degree, moment.pairs.last().map_or(0, |pair| degree_of(pair.locator)));
    let formula = moment.numerals.univariate(quotient, moment.view.context.last_name(), 40);
    if !is_exact {
        return "**[locator:$E$] does not divide [remainder:$R$].** Suppose a message $P$ were near enough. \
            Then $R − E·P$ would have more roots than its degree, so $R$ would equal $E·P$. \
            Since the division leaves a remainder, there is no such message."
            .to_owned();
    }
    if degree_of(quotient) > allowed {
        return format!(
            "**[quotient:$R/E$] has degree {},** but a message has degree ≤ {allowed}. \
             If a message were near enough, it would be this quotient, so there is none.",
            degree_of(quotient)
        );
    }
    let misses = if located == 0 {
        "It passes through every point.".to_owned()
    } else {
        format!(
            "It passes through every point but the {} of $E$, where the decoder corrects the word.",
            counted(located, "root")
        )
    };
    format!("**$E$ divides $R$, and the quotient is [proposal quotient:${formula}$].** {misses}")
}
