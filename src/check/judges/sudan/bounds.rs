//! The student's own monomials. They are right if they outnumber the
//! equations, so that there is a curve, and are light enough that it has every root.

use super::multiplicities::too_low;
use super::points::{Plan, Points, equations, ours, stated};
use crate::algebra::rational::Rational;
use crate::check::call::Call;
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Explain, Verdict, needs};
use crate::codes::curve_fit::support::least;
use crate::error::counted;
use crate::text::print;
use crate::{limits, work};
use itertools::{Itertools, iproduct};

const UNBOUNDED: u64 = u32::MAX as u64;
/// How far above ours a multiplicity is looked for, where the student states none.
const OTHER_MULTIPLICITIES: usize = 16;

/// The monomials x^i·y^j with i + j·degree ≤ `weighted_degree`, j ≤ `list_size` and i ≤ `x_degree`.
#[derive(Clone, Copy, Default)]
pub struct Bounds {
    weighted_degree: Option<u64>,
    list_size: Option<u64>,
    x_degree: Option<u64>,
}

impl Bounds {
    fn read(value: impl Fn(&str) -> Option<Datum>) -> Self {
        let bound = |name| Some(value(name)?.count()? as u64);
        Self {
            weighted_degree: bound("weighted_degree"),
            list_size: bound("list_size"),
            x_degree: bound("x_degree"),
        }
    }

    fn stated(call: &Call) -> Self {
        Self::read(|name| stated(call, "count", name))
    }

    fn up_to(self, weighted_degree: u64) -> Self {
        Self { weighted_degree: Some(weighted_degree), ..self }
    }

    fn count(self, degree: usize) -> u64 {
        let [top, tallest, widest] = [self.weighted_degree, self.list_size, self.x_degree]
            .map(|bound| u128::from(bound.unwrap_or(UNBOUNDED)));
        let degree = degree as u128;
        let rows_within =
            |room: u128| room.checked_div(degree).map_or(tallest, |last| last.min(tallest)) + 1;
        let rows = rows_within(top);
        let cut_rows = top.checked_sub(widest).map_or(0, rows_within);
        let whole = |rows: u128| rows * (top + 1) - degree * rows * rows.saturating_sub(1) / 2;
        (cut_rows * (widest + 1) + whole(rows) - whole(cut_rows)).try_into().unwrap_or(u64::MAX)
    }
}

impl Points {
    /// Whether these give the guarantee, with the best choice of the bounds that are not stated.
    pub fn works(&self, multiplicities: &[usize], bounds: Bounds) -> bool {
        let equations = equations(multiplicities);
        let is_enough = |top| bounds.up_to(top).count(self.degree) > equations;
        let top = bounds.weighted_degree.unwrap_or_else(|| least(UNBOUNDED, is_enough));
        is_enough(top) && self.finds_all(multiplicities, top)
    }

    /// Why they do not.
    pub fn shortfall(&self, multiplicities: &[usize], bounds: Bounds) -> String {
        let most = self.most_degree(multiplicities);
        let top = bounds.weighted_degree.or(most).filter(|&top| Some(top) <= most);
        let rule = self.degree_rule(multiplicities);
        let Some(top) = top else { return rule };
        let (unknowns, equations) =
            (bounds.up_to(top).count(self.degree), equations(multiplicities));
        let count = format!(
            "That leaves {} for {}. A curve is sure to exist only with more unknowns than equations.",
            counted(unknowns as usize, "unknown"),
            counted(equations as usize, "equation")
        );
        if bounds.weighted_degree.is_some() {
            format!("The weighted degree is {top}. {count}")
        } else {
            format!("{rule} {count}")
        }
    }

    /// Wrong, unless it may be right with a multiplicity that the student has not stated.
    fn unless_other(
        &self,
        plan: &Plan,
        verdict: Verdict,
        works: impl Fn(&[usize]) -> bool,
    ) -> Verdict {
        let mut others =
            (1..=self.multiplicity + OTHER_MULTIPLICITIES).take_while(|_| !work::is_spent());
        if plan.is_assumed
            && (!self.designer.is_even()
                || others.any(|other| works(&self.designer.multiplicities(other))))
        {
            return needs(if self.designer.is_even() {
                "\"multiplicity\""
            } else {
                "\"multiplicities\""
            });
        }
        verdict
    }

    pub fn judge_count(&self, claim: &Claim) -> Verdict {
        let plan = self.plan(claim.call);
        match claim.name {
            "equations" => self.judge_equations(claim, &plan),
            "unknowns" => self.judge_unknowns(claim, &plan),
            _ => self.judge_bound(claim, &plan),
        }
    }

    fn judge_equations(&self, claim: &Claim, plan: &Plan) -> Verdict {
        let other = claim
            .given
            .count()
            .filter(|_| plan.is_assumed)
            .and_then(|count| self.multiplicity_with(count));
        let verdict = claim.equals(Rational::from(equations(&plan.multiplicities)));
        if verdict.is_ok()
            || other.is_some_and(|other| {
                self.works(&self.designer.multiplicities(other), Bounds::default())
            })
        {
            return Ok(());
        }
        let why = || match other {
            Some(other) => format!(
                "Yours is the count for multiplicity {other}. {}",
                self.shortfall(&self.designer.multiplicities(other), Bounds::default())
            ),
            None => "A point of multiplicity r gives r(r + 1)/2 equations.".to_owned(),
        };
        let verdict = verdict
            .because(why)
            .slip(|| other.filter(|&other| other < self.multiplicity).map(|_| too_low()));
        self.unless_other(plan, verdict, |_| false)
    }

    /// Ours where it goes with the student's earlier bounds, and otherwise the least that does.
    fn right_bound(&self, claim: &Claim, multiplicities: &[usize]) -> u64 {
        let with = |bound: u64| {
            Bounds::read(|name| match name == claim.name {
                true => Some(Rational::from(bound).into()),
                false => claim.line.mine(name),
            })
        };
        let most = self.most_degree(multiplicities).unwrap_or(0);
        let is_enough = |bound| {
            let bounds = with(bound);
            bounds.up_to(bounds.weighted_degree.unwrap_or(most)).count(self.degree)
                > equations(multiplicities)
        };
        let ours = claim.ours().count().map(|ours| ours as u64);
        ours.filter(|&ours| self.works(multiplicities, with(ours)))
            .unwrap_or_else(|| least(UNBOUNDED, is_enough))
    }

    fn judge_bound(&self, claim: &Claim, plan: &Plan) -> Verdict {
        let multiplicities = &plan.multiplicities;
        let expected = || Rational::from(self.right_bound(claim, multiplicities));
        if claim.given.count().is_none() {
            return claim.wrong(expected(), "A bound on a degree is a whole number, from 0 up.");
        }
        let bounds = Bounds::read(|name| {
            if name == claim.name { Some(claim.given.clone()) } else { claim.line.mine(name) }
        });
        if self.works(multiplicities, bounds) {
            return Ok(());
        }
        let verdict = claim.wrong(expected(), self.shortfall(multiplicities, bounds));
        self.unless_other(plan, verdict, |other| self.works(other, bounds))
    }

    fn judge_unknowns(&self, claim: &Claim, plan: &Plan) -> Verdict {
        let (multiplicities, own) = (&plan.multiplicities, Bounds::stated(claim.call));
        let usual = Bounds::read(|name| Some(ours(claim.call, "count", name)));
        // What is not stated may be as in our run, or as loose as it can be.
        let choices = |own: Option<u64>, usual, loosest| {
            own.map_or(vec![usual, loosest], |own| vec![Some(own)])
        };
        let choices = iproduct!(
            choices(own.weighted_degree, usual.weighted_degree, self.most_degree(multiplicities)),
            choices(own.list_size, usual.list_size, None),
            choices(
                own.x_degree,
                usual.x_degree.filter(|_| usual.x_degree != usual.weighted_degree),
                None
            )
        );
        let choices = choices.map(|(weighted_degree, list_size, x_degree)| Bounds {
            weighted_degree,
            list_size,
            x_degree,
        });
        let counts = choices
            .filter(|&it| it.weighted_degree.is_some() && self.works(multiplicities, it))
            .map(|it| it.count(self.degree))
            .collect_vec();
        let given = claim.given.count().map(|given| given as u64);
        if given.is_some_and(|given| counts.contains(&given)) {
            return Ok(());
        }
        let (expected, equations) =
            (counts.first().copied().map(Rational::from), equations(multiplicities));
        match (own.weighted_degree, own.list_size) {
            (Some(top), Some(tallest)) => claim.equals(expected).because(|| {
                let widest = own
                    .x_degree
                    .filter(|&widest| widest < top)
                    .map(|widest| format!("i ≤ {widest}, "));
                format!(
                    "Count the monomials x^i·y^j with {}j ≤ {tallest} and i + {}·j ≤ {top}.",
                    widest.unwrap_or_default(),
                    self.degree
                )
            }),
            _ if given <= Some(equations) => {
                let why = format!(
                    "{}, the unknowns must outnumber the {}.",
                    self.with(multiplicities),
                    counted(equations as usize, "equation")
                );
                claim.wrong(expected, why)
            }
            _ => needs("\"weighted_degree\" and \"list_size\""),
        }
    }

    /// Those within the student's bounds, where they gave a weighted degree of their own, and otherwise ours.
    fn right_monomials(&self, claim: &Claim, own: Bounds) -> Datum {
        let (count, degree) = (own.count(self.degree), self.degree as u64);
        let Some(top) = own.weighted_degree.filter(|_| count <= limits::POINTS as u64) else {
            return claim.ours();
        };
        let row =
            |j: u64| (0..=(top - j * degree).min(own.x_degree.unwrap_or(top))).map(move |i| [i, j]);
        let monomials =
            (0..).flat_map(row).take(count as usize).sorted_by_key(|[i, j]| (i + j * degree, *j));
        monomials.map(|pair| pair.map(Rational::from).to_vec()).collect_vec().into()
    }

    pub fn judge_monomials(&self, claim: &Claim) -> Verdict {
        let (plan, own) = (self.plan(claim.call), Bounds::stated(claim.call));
        let pair = |monomial: &Datum| {
            monomial.counts()?.into_iter().map(|power| power as u64).collect_tuple()
        };
        let Some(given) = claim
            .given
            .list()
            .and_then(|list| list.iter().map(pair).collect::<Option<Vec<(u64, u64)>>>())
        else {
            return claim.wrong(
                self.right_monomials(claim, own),
                "Each monomial x^i·y^j is a pair [i, j] of whole numbers, from 0 up.",
            );
        };
        let weight = |&(i, j): &(u64, u64)| i + j * self.degree as u64;
        let is_outside = |monomial: &&(u64, u64)| {
            let bounded = [
                (weight(monomial), own.weighted_degree),
                (monomial.1, own.list_size),
                (monomial.0, own.x_degree),
            ];
            bounded.iter().any(|&(degree, bound)| bound.is_some_and(|bound| degree > bound))
        };
        let name = |&(i, j): &(u64, u64)| monomial(&[i as u32, j as u32]);
        let unknowns = stated(claim.call, "count", "unknowns")
            .and_then(|count| count.count())
            .filter(|&count| count != given.len());
        let length = format!("Your list has {}.", counted(given.len(), "monomial"));
        let contradiction =
            (given.iter().duplicates().next().map(|twice| {
                format!("The monomial {} is in the list more than once.", name(twice))
            }))
            .or_else(|| {
                Some(format!(
                    "The monomial {} is outside the bounds that you gave.",
                    name(given.iter().find(is_outside)?)
                ))
            })
            .or_else(|| Some(format!("{length} You counted {}.", counted(unknowns?, "unknown"))));
        let top = given.iter().map(weight).max().unwrap_or(0);
        let is_enough = |multiplicities: &[usize]| given.len() as u64 > equations(multiplicities);
        let works = |multiplicities: &[usize]| {
            is_enough(multiplicities) && self.finds_all(multiplicities, top)
        };
        if let Some(why) = contradiction {
            return claim.wrong(self.right_monomials(claim, own), why);
        }
        let why = match given.iter().max_by_key(|monomial| weight(monomial)) {
            _ if works(&plan.multiplicities) => return Ok(()),
            Some(heaviest) if is_enough(&plan.multiplicities) => {
                format!(
                    "The monomial {} has weighted degree {top}. {}",
                    name(heaviest),
                    self.degree_rule(&plan.multiplicities)
                )
            }
            _ => format!(
                "{length} They must outnumber the {}.",
                counted(equations(&plan.multiplicities) as usize, "equation")
            ),
        };
        self.unless_other(&plan, claim.wrong(self.right_monomials(claim, own), why), works)
    }
}

pub fn monomial(exponents: &[u32]) -> String {
    let text = print::monomial(exponents, &print::variable_names(2));
    if text.is_empty() { "1".to_owned() } else { text }
}
