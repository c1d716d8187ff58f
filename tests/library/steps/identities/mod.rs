//! Each value means what docs/trace.md says. The checks use only the lines of one call.

mod curves;
mod grids;
mod words;

use super::{calls, problems};
use decodelab::internal::AnyField;
use decodelab::{Field, MultiPoly, Poly, Rational};
use itertools::Itertools;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

struct Call {
    field: AnyField,
    lines: Vec<Value>,
}

fn read<T: DeserializeOwned>(value: &Value) -> T {
    T::deserialize(value).unwrap()
}

fn numbers(value: &Value) -> Vec<Rational> {
    read(value)
}

fn cells(value: &Value) -> Vec<Option<Rational>> {
    read(value)
}

impl Call {
    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.lines.iter().filter(move |line| line["kind"] == kind)
    }

    fn given<T: DeserializeOwned>(&self, name: &str) -> T {
        read(&self.all("start").next().unwrap()[name])
    }

    fn poly(&self, value: &Value) -> Poly<Rational> {
        Poly::new(&self.field, numbers(value))
    }

    fn at(&self, poly: &Value, x: &Rational) -> Rational {
        self.poly(poly).evaluate(&self.field, x)
    }

    fn terms(&self, value: &Value, variables: usize) -> MultiPoly<Rational> {
        let terms = read::<Vec<decodelab::Term>>(value).into_iter();
        MultiPoly::from_terms(
            &self.field,
            variables,
            terms.map(|it| (it.exponents, it.coefficient)),
        )
        .unwrap()
    }

    fn sum(&self, values: impl Iterator<Item = Rational>) -> Rational {
        values.fold(Rational::ZERO, |sum, value| self.field.add(&sum, &value))
    }

    fn over(&self, top: &Rational, bottom: &Rational) -> Rational {
        self.field.mul(top, &self.field.inv(bottom).unwrap())
    }

    /// The point and the unscaled symbol of each place that is not erased.
    fn kept(&self) -> Vec<(Rational, Rational)> {
        let (points, word): (Vec<Rational>, Vec<Option<_>>) =
            (self.given("points"), self.given("word"));
        let multipliers =
            self.given::<Option<_>>("multipliers").unwrap_or(vec![Rational::ONE; word.len()]);
        let unscaled = |(x, symbol, multiplier): (_, Option<_>, _)| {
            Some((x, self.over(&symbol?, &multiplier)))
        };
        itertools::izip!(points, word, multipliers).filter_map(unscaled).collect()
    }

    fn divides(&self, [top, bottom]: [&Value; 2], [quotient, remainder]: [&Value; 2]) {
        let found = self.poly(top).checked_div_rem(&self.field, &self.poly(bottom));
        assert_eq!(json!(found), json!([quotient, remainder]));
    }
}

#[test]
fn the_values_of_each_call_fit_together() {
    let mut kinds = Vec::new();
    for problem in problems(40) {
        let field = problem.instance().field().unwrap_or(crate::support::field("2"));
        for lines in calls(&problem) {
            kinds
                .extend(lines.iter().map(|line| format!("{} {}", line["algorithm"], line["kind"])));
            let call = Call { field: field.clone(), lines };
            let check = match call.lines[0]["algorithm"].as_str().unwrap() {
                "berlekamp-welch" => words::berlekamp_welch,
                "gao" => words::gao,
                "berlekamp-massey" => words::berlekamp_massey,
                "gmd" => words::gmd,
                "sudan" => curves::sudan,
                "roth-ruckenstein" => curves::roth_ruckenstein,
                "kim-kopparty" => grids::kim_kopparty,
                _ => grids::reed,
            };
            check(&call);
            correction(&call);
        }
    }
    assert_eq!(kinds.iter().unique().count(), 57, "every kind of step is met");
}

fn correction(call: &Call) {
    let result = call.lines.last().unwrap();
    let Some(codeword) = read::<Option<Vec<Rational>>>(&result["codeword"]) else { return };
    let word = call.given::<Vec<Option<Rational>>>("word");
    let errors =
        word.iter().zip(&codeword).map(|(got, sent)| Some(call.field.sub(got.as_ref()?, sent)));
    let wrong = errors.clone().positions(|error| error.is_some_and(|error| !error.is_zero()));
    assert_eq!(cells(&result["errors"]), errors.collect_vec());
    assert_eq!(result["error_places"], json!(wrong.collect_vec()));
}
