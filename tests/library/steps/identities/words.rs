use super::{Call, cells, numbers, read};
use decodelab::{Field, Poly, Rational};
use itertools::Itertools;
use serde_json::{Value, json};

pub fn berlekamp_welch(call: &Call) {
    let Some(solution) = call.all("solution").find(|line| !line["locator"].is_null()) else {
        return;
    };
    let (field, numerator, locator) = (&call.field, &solution["numerator"], &solution["locator"]);
    for (x, y) in call.kept() {
        assert_eq!(call.at(numerator, &x), field.mul(&y, &call.at(locator, &x)));
    }
    let value = |name: &String| {
        let poly = if name.starts_with('N') { numerator } else { locator };
        call.poly(poly).coefficient(field, name[1..].parse().unwrap())
    };
    let names: Vec<String> = read(&call.all("unknowns").next().unwrap()["unknowns"]);
    for matrix in call.lines.iter().filter_map(|line| line.get("matrix")) {
        for row in read::<Vec<Vec<Rational>>>(matrix) {
            let products =
                names.iter().zip(&row).map(|(name, entry)| field.mul(&value(name), entry));
            assert_eq!(call.sum(products), row[names.len()]);
        }
    }
    let divide = call.all("divide").next().unwrap();
    call.divides([numerator, locator], [&divide["quotient"], &divide["remainder"]]);
    for term in call.all("term") {
        let expected = call.poly(&divide["quotient"]).coefficient(field, read(&term["power"]));
        assert_eq!(term["coefficient"], json!(expected));
    }
}

pub fn gao(call: &Call) {
    let Some(first) = call.all("interpolate").next() else { return };
    let (field, kept) = (&call.field, call.kept());
    assert_eq!(first["vanishing"], json!(Poly::with_roots(field, kept.iter().map(|(x, _)| x))));
    let mut before = json!({ "remainder": first["vanishing"], "locator": [] });
    let mut last = json!({ "remainder": first["interpolant"], "locator": [1] });
    for (index, step) in (1..).zip(call.all("euclid")) {
        assert_eq!(step["index"], index);
        for name in ["remainder", "locator"] {
            let product = call.poly(&step["quotient"]).times(field, &call.poly(&last[name]));
            let next = call
                .poly(&before[name])
                .minus(field, &product)
                .scaled(field, &read(&step["scale"]));
            assert_eq!(step[name], json!(next));
        }
        (before, last) = (last, step.clone());
    }
    for (x, y) in &kept {
        assert_eq!(call.at(&last["remainder"], x), field.mul(y, &call.at(&last["locator"], x)));
    }
    let divide = call.all("divide").next().unwrap();
    call.divides(
        [&last["remainder"], &last["locator"]],
        [&divide["candidate"], &divide["leftover"]],
    );
}

pub fn berlekamp_massey(call: &Call) {
    let (field, points) = (&call.field, call.given::<Vec<Rational>>("points"));
    for minimal in call.all("minimal") {
        let roots = read::<Vec<u64>>(&minimal["coset"])
            .into_iter()
            .map(|j| field.pow(&call.given("generator"), j));
        assert_eq!(
            minimal["minimal_polynomial"],
            json!(Poly::with_roots(field, &roots.collect_vec()))
        );
    }
    let Some(step) = call.all("syndromes").next() else { return };
    let (syndromes, weights) = (numbers(&step["syndromes"]), numbers(&step["check_weights"]));
    if let Some(first) = read::<Option<u64>>(&step["first_root"]) {
        assert_eq!(weights, points.iter().map(|x| field.pow(x, first)).collect_vec());
    }
    let syndromes_of = |word: &[Option<Rational>]| {
        let term = |j, place: usize| {
            field.mul(
                &field.mul(&weights[place], &word[place].clone().unwrap_or_default()),
                &field.pow(&points[place], j),
            )
        };
        (0..syndromes.len() as u64)
            .map(|j| call.sum((0..word.len()).map(|place| term(j, place))))
            .collect_vec()
    };
    if let Some(word) = call.given::<Option<Vec<_>>>("word") {
        assert_eq!(syndromes_of(&word), syndromes);
    }
    for (root, square) in
        call.all("squares").flat_map(|step| read::<Vec<(usize, usize)>>(&step["squares"]))
    {
        assert_eq!(field.pow(&syndromes[root], 2), syndromes[square]);
    }

    let modified = call.all("erasures").next().map(|step| numbers(&step["modified_syndromes"]));
    let (series, mut locator) =
        (Poly::new(field, modified.unwrap_or(syndromes.clone())), json!([1]));
    for shift in call.all("shift") {
        let miss = |locator: &Value, index| {
            call.poly(locator).times(field, &series).coefficient(field, index)
        };
        assert_eq!(shift["discrepancy"], json!(miss(&locator, read(&shift["index"]))));
        locator = shift["locator"].clone();
        assert!(
            (read(&shift["length"])..=read(&shift["index"]))
                .all(|index| miss(&locator, index).is_zero())
        );
    }
    let roots = call.all("roots").next().unwrap();
    assert_eq!(roots["locator"], locator);
    for (x, value) in points.iter().zip(numbers(&roots["values"])) {
        assert!(field.inv(x).is_none_or(|z| call.at(&locator, &z) == value));
    }

    let Some(forney) = call.all("evaluator").next() else { return };
    let mut errors = vec![None; points.len()];
    for step in call.all("error") {
        let place: usize = read(&step["place"]);
        errors[place] = read(&step["error"]);
        let Some(z) = field.inv(&points[place]) else { continue };
        let (top, bottom) = (
            call.at(&forney["evaluator"], &z),
            call.poly(&forney["errata_locator"]).derivative(field).evaluate(field, &z),
        );
        let error = call.over(
            &field.neg(&field.mul(&points[place], &top)),
            &field.mul(&bottom, &weights[place]),
        );
        assert_eq!(
            json!([step["evaluator_value"], step["derivative_value"], step["error"]]),
            json!([top, bottom, error])
        );
    }
    assert_eq!(syndromes_of(&errors), syndromes);
}

pub fn gmd(call: &Call) {
    let (word, doubts): (Vec<Option<Rational>>, Vec<Rational>) =
        (call.given("word"), call.given("uncertainty"));
    let levels = doubts
        .iter()
        .filter(|doubt| !doubt.is_zero())
        .chain([&Rational::ONE])
        .cloned()
        .sorted()
        .dedup();
    let thresholds = numbers(&call.all("thresholds").next().unwrap()["thresholds"]);
    assert!(thresholds.iter().rev().cloned().eq(levels));
    for (attempt, threshold) in call.all("attempt").zip(&thresholds) {
        let erased = doubts.iter().positions(|doubt| doubt >= threshold).collect_vec();
        assert_eq!(
            json!([attempt["threshold"], attempt["erased"], attempt["erased_places"]]),
            json!([threshold, erased.len(), erased])
        );
        let Some(weigh) =
            call.all("weigh").find(|weigh| weigh["threshold"] == attempt["threshold"])
        else {
            assert!(attempt["polynomial"].is_null());
            continue;
        };
        let cost = |(got, sent, doubt): (&Option<Rational>, Option<Rational>, &Rational)| {
            if *got == sent { doubt.half() } else { Rational::ONE - doubt.half() }
        };
        let distance: Rational =
            itertools::izip!(&word, cells(&attempt["codeword"]), &doubts).map(cost).sum();
        let is_near = distance < Rational::from(word.len() - call.given::<usize>("degree")).half();
        assert_eq!(json!([weigh["distance"], weigh["accepted"]]), json!([distance, is_near]));
    }
}
