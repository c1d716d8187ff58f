//! Sudan's and Guruswami and Sudan's algorithms, and Roth and Ruckenstein's search.

use super::generic::{self, Change};
use super::*;
use crate::support::{field, vector};
use decodelab::MultiPoly;
use decodelab::internal::{AnyField, Bivariate, algebra::matrix};

type Pairs = Vec<(i64, i64)>;
type Curve = Bivariate<Rational>;

fn points(field: &str, pairs: &Pairs, degree: usize, decoder: Value) -> Value {
    json!({"code": {"family": "points", "field": field, "degree": degree}, "pairs": pairs, "decoder": decoder})
}

/// Ten points of GF(7)², with five on y = 2x + 1 and four on y = 6x + 3. Agreement 4 needs multiplicity 2.
fn pairs() -> Pairs {
    vec![(0, 1), (1, 3), (2, 5), (3, 0), (4, 2), (0, 3), (1, 2), (2, 1), (5, 0), (6, 2)]
}

fn lines_through(agreement: usize) -> Problem {
    problem(points(
        "GF(7)",
        &pairs(),
        1,
        json!({"name": "guruswami-sudan", "agreement": agreement}),
    ))
}

/// A random curve of at most this weighted degree, for lines, on which the terms of Q(x + a, y + b) that are `wanted` vanish.
fn random_curve(
    field: &AnyField,
    pairs: &Pairs,
    top: usize,
    wanted: &[(usize, usize)],
    random: &mut Random,
) -> Curve {
    let monomials = (0..=top).flat_map(|j| (0..=top - j).map(move |i| (i, j))).collect_vec();
    let curve = |coefficients: &[Rational]| {
        let mut rest = coefficients.iter().cloned();
        Bivariate::from_table(
            field,
            (0..=top).map(|j| rest.by_ref().take(top - j + 1).collect()).collect(),
        )
    };
    let equation = |(&(a, b), &(u, v)): (&(i64, i64), &(usize, usize))| {
        let shifted =
            |at: i64, power: usize| Poly::with_roots(field, &vec![field.neg(&at.into()); power]);
        let entry = |&(i, j): &(usize, usize)| {
            field.mul(&shifted(a, i).coefficient(field, u), &shifted(b, j).coefficient(field, v))
        };
        monomials.iter().map(entry).collect_vec()
    };
    let rows = pairs.iter().cartesian_product(wanted).map(equation).collect_vec();
    loop {
        // A random vector, less a solution of the system that it gives, is in the kernel.
        let start = monomials.iter().map(|_| field.random(random)).collect_vec();
        let system =
            rows.iter().map(|row| [&row[..], &[field.dot(row, &start)]].concat()).collect();
        let solution = matrix::solve(field, system, monomials.len()).unwrap();
        let found = curve(
            &start.iter().zip(solution).map(|(start, less)| field.sub(start, &less)).collect_vec(),
        );
        if !found.rows().is_empty() {
            return found;
        }
    }
}

fn below(order: usize) -> Vec<(usize, usize)> {
    (0..order).flat_map(|u| (0..order - u).map(move |v| (u, v))).collect()
}

fn as_list(line: &[i64]) -> Vec<Rational> {
    line.iter().map(|&it| it.into()).collect()
}

fn roots(field: &AnyField, curve: &Curve) -> Vec<Vec<i64>> {
    let is_root = |line: &Vec<i64>| {
        curve.divide_by_graph(field, &Poly::new(field, as_list(line))).1.is_zero()
    };
    all_lists(7, 2).into_iter().filter(is_root).rev().collect()
}

/// The search, breadth first and with no equation made monic.
fn search(field: &AnyField, curve: &Curve) -> Vec<Value> {
    let (mut steps, mut level) = (Vec::new(), vec![Vec::new()]);
    for chosen in 0..2 {
        for prefix in std::mem::take(&mut level) {
            let y = MultiPoly::parse(
                field,
                &prefix.first().map_or("y".to_owned(), |first| format!("{first} + xy")),
                2,
            )
            .unwrap();
            let horner = |sum: MultiPoly<_>, row| {
                sum.times(field, &y)
                    .unwrap()
                    .plus(field, &MultiPoly::from_univariate(field, 2, 0, row))
                    .unwrap()
            };
            let moved = curve.rows().iter().rev().fold(MultiPoly::zero(2), horner);
            let lowest = moved.terms().map(|(powers, _)| powers[0]).min().unwrap();
            let equation = Poly::new(
                field,
                (0..curve.rows().len() as u32)
                    .map(|j| moved.coefficient(field, &[lowest, j]))
                    .collect(),
            );
            let roots = (0..7i64)
                .rev()
                .filter(|&root| equation.evaluate(field, &root.into()).is_zero())
                .collect_vec();
            let at = format!("factor/roots/in/search/node={}", steps.len());
            steps.push(json!({"at": at, "kind": "branch", "prefix": prefix, "equation": equation, "roots": roots}));
            level.extend(roots.iter().map(|&root| [&prefix[..chosen], &[root]].concat()));
        }
    }
    let roots = roots(field, curve);
    steps.extend(
        level.iter().map(
            |line| json!({"kind": "test", "polynomial": line, "is_root": roots.contains(line)}),
        ),
    );
    steps
}

/// Whether the run's counts still give the guarantee after the change, where all points weigh 1.
fn still_guarantees(change: &Change) -> bool {
    let start = &steps_of(change.problem, "start")[0];
    let whole = |value: &Value| value.as_u64().unwrap();
    let mut line = change.line.clone();
    line[change.name] = change.changed.clone();
    if !["weighted_degree", "list_size", "x_degree"].contains(&change.name)
        || change.changed.is_null()
    {
        return false;
    }
    let times = steps_of(change.problem, "multiplicities")
        .first()
        .map_or(1, |line| whole(&line["multiplicity"]));
    let (top, degree) = (whole(&line["weighted_degree"]), whole(&start["degree"]));
    let monomials = (0..=whole(&line["x_degree"])).cartesian_product(0..=whole(&line["list_size"]));
    let is_light = start.get("weights").is_some() && top == whole(&change.line["weighted_degree"])
        || top < times * whole(&start["agreement"]);
    monomials.filter(|(i, j)| i + j * degree <= top).count() as u64 > whole(&line["equations"])
        && is_light
}

/// Whether the changed line says just what another line of the run says.
fn is_another_step(change: &Change) -> bool {
    let mut changed = change.line.clone();
    changed[change.name] = change.changed.clone();
    lines(change.problem).into_iter().any(|mut line| {
        line["at"] = changed["at"].clone();
        line == changed
    })
}

#[test]
fn every_run_is_right_and_every_change_is_caught() {
    let few = vec![(0, 1), (1, 1), (2, 1), (3, 2), (4, 2)];
    let word = json!({
        "code": {"family": "rs", "field": "GF(8)", "degree": 1, "cyclic": {"length": 7}},
        "word": [3, 1, null, 0, 7, 7, 2], "decoder": {"name": "guruswami-sudan", "multiplicity": 1}
    });
    let documents = [
        points("GF(7)", &pairs(), 1, json!({"name": "sudan", "degrees": "individual"})),
        points("Q", &few, 1, json!({"name": "sudan"})),
        points("GF(5)", &few, 0, json!({"name": "sudan", "agreement": 2})),
        word,
    ];
    for problem in documents.map(problem).into_iter().chain([lines_through(4)]) {
        generic::holds_unless(&problem, &|change| {
            still_guarantees(change)
                || is_another_step(change)
                || change.name == "equation" && change.is_multiple()
        });
    }
    let larger = vector("teaching-guruswami-example-2");
    assert_right(&larger, lines(&larger));
}

#[test]
fn any_curve_of_the_kernel_is_right_with_its_own_roots_and_search() {
    let (field, mut random, mut strays) = (field("GF(7)"), Random::new(6), 0);
    for (agreement, multiplicity) in [(5, 1), (4, 2), (5, 2), (4, 3)].repeat(4) {
        let (problem, top) = (lines_through(agreement), multiplicity * agreement - 1);
        let curve = random_curve(&field, &pairs(), top, &below(multiplicity), &mut random);
        let roots = roots(&field, &curve);
        let mut mine =
            vec![json!({"curve": curve, "curve_degree": curve.weighted_degree(1), "roots": roots})];
        assert_right(&problem, mine.clone());
        mine.push(json!({"multiplicity": multiplicity, "weighted_degree": top, "list_size": top, "unknowns": (top + 1) * (top + 2) / 2}));
        for (root, index) in roots.iter().zip(0..) {
            let places =
                pairs().into_iter().positions(|(x, y)| evaluate(root, x, 7) == y).collect_vec();
            mine.push(json!({"at": format!("factor/factor={index}"), "polynomial": root, "places": places}));
            mine.push(json!({"polynomial": root, "agreement": places.len(), "kept": places.len() >= agreement}));
            strays += usize::from(places.len() < agreement);
        }
        mine.extend(search(&field, &curve));
        assert_right(&problem, mine.clone());

        let other = all_lists(7, 2).into_iter().find(|line| !roots.contains(line)).unwrap();
        assert_eq!(
            wrong(
                &problem,
                json!({"curve": curve, "roots": ([&roots[..], std::slice::from_ref(&other)].concat())})
            )
            .name,
            "roots"
        );
        assert_eq!(
            wrong(&problem, json!([{"curve": curve}, {"kind": "keep", "polynomial": other}])).name,
            "polynomial"
        );
        assert_right(
            &problem,
            json!([{"at": "factor/roots/in/start/curve", "curve": curve}, {"roots": roots}]),
        );
    }
    assert!(strays > 0);
}

#[test]
fn a_wrong_curve_is_told_why() {
    let (field, mut random, problem) = (field("GF(7)"), Random::new(7), lines_through(4));
    let mut curve = |top, order| json!({"curve": random_curve(&field, &pairs(), top, &below(order), &mut random)});
    let low = assert_slip(&problem, curve(7, 1), "curve", "multiplicity");
    assert!(low.message.contains("Hasse derivative of order"), "{low:?}");
    let heavy = wrong(&problem, curve(8, 2));
    assert!(
        heavy.message.contains("has weighted degree 8")
            && heavy.message.contains("weighted degree of 7"),
        "{heavy:?}"
    );
    assert!(
        wrong(&problem, json!({"curve": "y - 2x - 1"})).message.contains("misses the point (0, 3)")
    );
    assert!(wrong(&problem, json!({"curve": "0"})).message.contains("not zero"));

    let own = json!({"multiplicity": 3, "curve": curve(7, 2)["curve"]});
    let right: Value = serde_json::from_str(&wrong(&problem, own).expected()).unwrap();
    assert_right(&problem, json!({"multiplicity": 3, "curve": right}));
    assert!(decodelab::check(&problem, r#"{"curve": "x^30000 y^30000 + 1"}"#).is_err());
}

#[test]
fn what_rests_on_a_choice_that_is_not_given_is_not_judged() {
    let problem = lines_through(4);
    let mut roots = steps_of(&problem, "roots")[0]["roots"].take();
    roots.as_array_mut().unwrap().push(json!([0, 0]));
    assert_needs(&problem, json!({"roots": roots}), "curve");
    assert_needs(&problem, json!({"kind": "branch", "prefix": [6], "roots": [1]}), "curve");
    assert_needs(&problem, json!({"weighted_degree": 11}), "multiplicity");
    assert_needs(&problem, json!({"unknowns": 35}), "list_size");
    assert_right(&problem, json!({"weighted_degree": 11, "equations": 60}));
    assert_eq!(wrong(&problem, json!({"roots": [[1, 2]]})).name, "roots");
    assert_eq!(
        wrong(&problem, json!({"kind": "branch", "prefix": [], "roots": [1]})).name,
        "roots"
    );
    assert_eq!(
        wrong(&problem, json!({"multiplicity": 2, "weighted_degree": 8})).name,
        "weighted_degree"
    );
    assert_eq!(wrong(&problem, json!({"multiplicity": 2, "list_size": 3})).name, "list_size");
}

/// A line's points are any set with no x twice, as far as the guarantee goes.
#[test]
fn own_multiplicities_are_right_just_when_every_heavy_set_scores_enough() {
    let (mut random, mut verdicts) = (Random::new(8), Vec::new());
    let (pairs, weights) =
        (vec![(0, 1), (0, 2), (1, 3), (2, 5), (3, 0), (4, 4)], [3, 1, 2, 3, 2, 1]);
    let mut document =
        points("GF(7)", &pairs, 1, json!({"name": "guruswami-sudan", "agreement": 8}));
    document["weights"] = json!(weights);
    let problem = problem(document);
    assert_right(&problem, lines(&problem));
    for _ in 0..40 {
        let (own, top) = ((0..6).map(|_| random.index(4)).collect_vec(), 2 + random.index(6));
        let sum =
            |set: &[usize], values: &[usize]| set.iter().map(|&point| values[point]).sum::<usize>();
        let mut sets =
            (0..6).powerset().filter(|set| !set.starts_with(&[0, 1]) && sum(set, &weights) >= 8);
        let is_right = (top + 1) * (top + 2) > own.iter().map(|r| r * (r + 1)).sum()
            && sets.all(|set| sum(&set, &own) > top);
        assert_eq!(
            report(&problem, json!({"multiplicities": own, "weighted_degree": top})).right,
            is_right,
            "{own:?} {top}"
        );
        verdicts.push(is_right);
    }
    assert!(!verdicts.iter().all_equal());
}

#[test]
fn slips_are_named() {
    let (field, mut random, problem) = (field("GF(7)"), Random::new(9), lines_through(4));
    let curve = random_curve(&field, &pairs(), 7, &below(2), &mut random);
    let table =
        (0..8).map(|j| (0..8).map(|i| curve.coefficient(&field, i, j)).collect_vec()).collect_vec();
    let swapped = (0..8).map(|i| table.iter().map(|row| &row[i]).collect_vec()).collect_vec();
    assert_right(
        &problem,
        json!({"curve": decodelab::internal::text::print::polynomial(&curve.to_sparse(&field))}),
    );
    assert_slip(&problem, json!({"curve": swapped}), "curve", "swapped");
    assert_slip(&problem, json!({"curve": reversed(&json!(table))}), "curve", "reversed");
    assert_slip(&problem, json!({"multiplicity": 1}), "multiplicity", "multiplicity");
    assert_slip(&problem, json!({"equations": 10}), "equations", "multiplicity");

    let each = |change: &dyn Fn(&Value) -> Value| {
        roots(&field, &curve).iter().map(|root| change(&json!(root))).collect_vec()
    };
    assert_slip(&problem, json!({"curve": curve, "roots": each(&reversed)}), "roots", "reversed");
    assert_slip(
        &problem,
        json!({"curve": curve, "roots": each(&|root| times(root, -1))}),
        "roots",
        "sign",
    );
    assert_slip(
        &problem,
        json!({"polynomial": [1, 2], "places": [1, 2, 3, 4, 5]}),
        "places",
        "from-one",
    );
    assert_slip(&problem, json!({"polynomial": [3, 6], "kept": false}), "kept", "strict");
    assert_slip(&problem, json!({"list": [[1, 2]]}), "list", "strict");

    let with_stray = random_curve(&field, &pairs(), 7, &below(2), &mut random);
    let (problem, with_stray) = (lines_through(5), with_stray.times_graph(&field, &Poly::zero()));
    assert_slip(
        &problem,
        json!({"curve": with_stray, "list": roots(&field, &with_stray)}),
        "list",
        "unfiltered",
    );
}

/// In characteristic 2 the second ordinary derivatives in x and in y are 0, so they give no equation.
#[test]
fn ordinary_derivatives_are_recognised() {
    let (field, pairs) = (field("GF(8)"), vec![(1, 2), (2, 7), (3, 1), (4, 4), (5, 3), (6, 6)]);
    let problem = problem(points(
        "GF(8)",
        &pairs,
        1,
        json!({"name": "guruswami-sudan", "multiplicity": 3, "agreement": 3}),
    ));
    let curve = |wanted: &[_]| json!({"curve": random_curve(&field, &pairs, 8, wanted, &mut Random::new(10))});
    assert_right(&problem, curve(&below(3)));
    assert_slip(
        &problem,
        curve(&[(0, 0), (1, 0), (0, 1), (1, 1)]),
        "curve",
        "ordinary-derivatives",
    );
}

#[test]
fn a_curve_of_very_high_multiplicity_stops_at_the_limit_on_work() {
    let decoder = json!({"name": "guruswami-sudan", "agreement": 4, "budget": 10_000_000});
    let problem = problem(points("GF(7)", &pairs(), 1, decoder));
    // (x⁷ − x)^2401 has that multiplicity at every point.
    let error =
        decodelab::check(&problem, r#"{"curve": [[[16807, 0], 1], [[2401, 0], -1]]}"#).unwrap_err();
    assert!(error.message().contains("Check fewer values"), "{error}");
}
