use super::{Call, numbers, read};
use decodelab::{Field, Poly, Rational, Rationals};
use itertools::Itertools;
use serde_json::{Value, json};

/// Q(x, f(x) + x^k·y), as the coefficients of y^0, y^1, ….
fn substituted(call: &Call, curve: &Value, f: &Value, k: usize) -> Vec<Poly<Rational>> {
    let (field, curve) = (&call.field, call.terms(curve, 2));
    let shift = Poly::new(field, [vec![Rational::ZERO; k], vec![Rational::ONE]].concat());
    let mut rows = Vec::<Poly<_>>::new();
    for j in (0..=curve.degree().unwrap()).rev() {
        let mut carried = curve.coefficient_of_last(j).along(field, 0, &[]);
        for row in &mut rows {
            (*row, carried) =
                (row.times(field, &call.poly(f)).plus(field, &carried), row.times(field, &shift));
        }
        rows.push(carried);
    }
    rows
}

pub fn sudan(call: &Call) {
    let Some(count) = call.all("count").next() else { return };
    let (pairs, degree): (Vec<(Rational, Rational)>, usize) =
        (call.given("pairs"), call.given("degree"));
    let weights = call.given::<Option<_>>("weights").unwrap_or(vec![Rational::ONE; pairs.len()]);
    let assigned = call.all("multiplicities").next().map(|step| read(&step["multiplicities"]));
    let times: Vec<usize> = assigned.unwrap_or(vec![1; pairs.len()]);
    let allowed = (0..=read(&count["x_degree"])).cartesian_product(0..=read(&count["list_size"]));
    let allowed = allowed
        .filter(|&(i, j): &(usize, usize)| i + j * degree <= read(&count["weighted_degree"]))
        .collect_vec();
    let monomials: Vec<(usize, usize)> = read(&call.all("system").next().unwrap()["monomials"]);
    assert_eq!(monomials.into_iter().sorted().collect_vec(), allowed);
    let equations: usize = times.iter().map(|r| r * (r + 1) / 2).sum();
    assert_eq!(json!([count["unknowns"], count["equations"]]), json!([allowed.len(), equations]));

    let written = &call.all("curve").next().unwrap()["curve"];
    let curve = call.terms(written, 2);
    let used =
        curve.terms().map(|(powers, _)| (powers[0] as usize, powers[1] as usize)).collect_vec();
    assert!(used.iter().all(|monomial| allowed.contains(monomial)));
    assert_eq!(
        call.all("degree").next().unwrap()["curve_degree"],
        json!(used.iter().map(|(i, j)| i + j * degree).max())
    );
    for ((x, y), times) in pairs.iter().zip(times) {
        assert!(times == 0 || curve.evaluate(&call.field, &[x.clone(), y.clone()]).is_zero());
    }
    for (root, keep) in call.all("root").zip_eq(call.all("keep")) {
        assert!(substituted(call, written, &root["polynomial"], 0)[0].is_zero());
        let on =
            pairs.iter().positions(|(x, y)| call.at(&root["polynomial"], x) == *y).collect_vec();
        let agreement: Rational = on.iter().map(|&place| weights[place].clone()).sum();
        let is_enough = agreement >= call.given::<Rational>("agreement");
        assert_eq!(
            json!([root["places"], keep["agreement"], keep["kept"]]),
            json!([on, agreement, is_enough])
        );
    }
}

pub fn roth_ruckenstein(call: &Call) {
    let (field, curve) = (&call.field, call.given::<Value>("curve"));
    for branch in call.all("branch") {
        let rows = substituted(call, &curve, &branch["prefix"], numbers(&branch["prefix"]).len());
        let at_power = |power| {
            Poly::new(field, rows.iter().map(|row| row.coefficient(field, power)).collect())
        };
        let equation = (0..).map(at_power).find(|equation| !equation.is_zero()).unwrap();
        let tidied =
            if field.is_finite() { equation.tidied(field) } else { equation.tidied(&Rationals) };
        assert_eq!(branch["equation"], json!(tidied));
        assert!(
            numbers(&branch["roots"]).iter().all(|root| equation.evaluate(field, root).is_zero())
        );
    }
    for test in call.all("test") {
        assert_eq!(test["is_root"], substituted(call, &curve, &test["polynomial"], 0)[0].is_zero());
    }
}
