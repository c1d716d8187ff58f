//! The list decoders against exhaustive search, and their parts against each other.

use crate::brute_force::{all_codewords, distance, random_points, uncertainty_of_kind};
use crate::support::{number, vector};
use decodelab::internal::{Random, Support, conditions, interpolate};
use decodelab::*;
use serde_json::json;

fn options(change: impl FnOnce(&mut ListOptions)) -> ListOptions {
    let mut options = ListOptions::default();
    options.budget = Some(30_000_000);
    change(&mut options);
    options
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

#[test]
fn lists_of_points_equal_exhaustive_search() {
    let (mut random, mut long_lists) = (Random::new(1), 0);
    for trial in 0..160 {
        let (size, degree) =
            [(5, 1), (8, 1), (9, 2), (7, 2), (4, 0), (16, 1), (67, 1), (2, 1)][trial % 8];
        let field = FiniteField::new(size).unwrap();
        let xs: Vec<u32> = (0..size.min(12) as u32).collect();
        let codewords = all_codewords(&field, &xs, 1, degree.min(xs.len() - 1), &[]);
        let planted: Vec<_> = (0..3).map(|_| &codewords[random.index(codewords.len())]).collect();
        let mut pairs = sorted((0..2 * xs.len()).map(|index| {
            let x = index % xs.len();
            (
                x as u32,
                if random.below(5) == 0 {
                    field.random(&mut random)
                } else {
                    planted[random.index(5) / 2][x]
                },
            )
        }));
        pairs.dedup();
        let weights: Vec<_> = pairs
            .iter()
            .map(|_| {
                if trial % 3 == 0 {
                    Rational::new(random.below(8) as i64, 7).unwrap()
                } else {
                    Rational::ONE
                }
            })
            .collect();
        let weight_on = |codeword: &Vec<u32>| -> Rational {
            pairs
                .iter()
                .zip(&weights)
                .filter(|((x, y), _)| codeword[*x as usize] == *y)
                .map(|(_, weight)| weight.clone())
                .sum()
        };
        let points = PointSet::new(field.clone(), pairs.clone(), degree)
            .unwrap()
            .with_weights(weights.clone())
            .unwrap();
        let options = options(|options| {
            options.roots = [
                RootFinding::RothRuckenstein,
                RootFinding::ExtensionField,
                RootFinding::RandomSubstitution,
            ][trial / 8 % 3];
            options.degrees =
                if trial % 5 == 0 { DegreeBound::Individual } else { DegreeBound::Weighted };
        });
        // The least agreement that is in reach is the hardest.
        let mut agreements = (1..).map(|halves| Rational::new(halves, 2).unwrap());
        let (least, list) = agreements
            .find_map(|least| Some((least.clone(), points.decode(&least, &options).ok()?)))
            .unwrap();
        let found = list.iter().map(|fitted| {
            (
                xs.iter().map(|x| fitted.message.evaluate(&field, x)).collect(),
                fitted.agreement.clone(),
            )
        });
        let expected = codewords
            .iter()
            .map(|codeword| (codeword.clone(), weight_on(codeword)))
            .filter(|(_, weight)| *weight >= least);
        assert_eq!(sorted(found), sorted(expected), "trial {trial}");
        long_lists += usize::from(list.len() > 1);
    }
    assert!(long_lists > 50, "{long_lists}");
}

#[test]
fn lists_of_words_equal_exhaustive_search() {
    let (mut random, mut found_any) = (Random::new(2), 0);
    for (size, side, variables, degree) in
        [(13, 12, 1, 1), (16, 15, 1, 2), (5, 5, 1, 0), (8, 8, 2, 1), (7, 7, 2, 1), (3, 3, 3, 0)]
    {
        let field = FiniteField::new(size).unwrap();
        let points = random_points(&field, side, &mut random);
        let scales: Vec<u32> = (0..side)
            .filter(|_| variables == 1)
            .map(|_| field.random_nonzero(&mut random))
            .collect();
        let codewords = all_codewords(&field, &points, variables, degree, &scales);
        for trial in 0..12 {
            let [first, second] = [(); 2].map(|()| &codewords[random.index(codewords.len())]);
            let mixing = if variables == 1 { 2 } else { 8 };
            let symbols: Vec<u32> = first
                .iter()
                .zip(second)
                .map(|(a, b)| if random.below(mixing) == 0 { *b } else { *a })
                .collect();
            let mut draw = uncertainty_of_kind(trial);
            let uncertainty: Vec<_> = symbols
                .iter()
                .map(|_| if random.below(6) == 0 { draw(&mut random) } else { Rational::ZERO })
                .collect();
            let word = Word::with_uncertainty(symbols.clone(), &uncertainty).unwrap();
            let decode = |radius: &Rational| -> Result<Vec<_>> {
                if variables > 1 {
                    let code =
                        ProductReedMuller::new(field.clone(), points.clone(), variables, degree)?;
                    return Ok(code
                        .decode_sudan(&word, radius)?
                        .into_iter()
                        .map(|found| (found.distance, found.codeword))
                        .collect());
                }
                let code = ReedSolomon::new(field.clone(), points.clone(), degree)?
                    .with_multipliers(scales.clone())?;
                Ok(code
                    .decode_list(&word, radius, &options(|_| {}))?
                    .into_iter()
                    .map(|found| (found.distance, found.codeword))
                    .collect())
            };
            let mut radii = (0..=2 * symbols.len() as i64)
                .rev()
                .map(|halves| Rational::new(halves, 2).unwrap());
            let (radius, list) =
                radii.find_map(|radius| Some((radius.clone(), decode(&radius).ok()?))).unwrap();
            let measured = codewords
                .iter()
                .map(|codeword| (distance(&symbols, &uncertainty, codeword), codeword.clone()));
            assert!(list.is_sorted_by_key(|(distance, _)| distance.clone()));
            found_any += list.len();
            assert_eq!(
                sorted(list.into_iter()),
                sorted(measured.filter(|(distance, _)| *distance <= radius)),
                "{word:?}"
            );
        }
    }
    assert!(found_any > 80, "{found_any}");
}

fn interpolators_agree<F: Field>(field: &F, scale: &F::Element) {
    let mut random = Random::new(3);
    for trial in 0..25 {
        let mut pairs =
            sorted((0..trial % 8).map(|_| {
                (field.random(&mut random), field.mul(scale, &field.random(&mut random)))
            }));
        pairs.dedup();
        let points: Vec<_> = pairs.into_iter().map(|(x, y)| (x, y, 1 + random.index(3))).collect();
        let bound = [DegreeBound::Weighted, DegreeBound::Individual][trial % 2];
        let support = Support::least(
            bound,
            1 + trial % 3,
            points.iter().map(|point| conditions(point.2)).sum(),
        );
        let [fast, plain] = [Interpolation::Kotter, Interpolation::LinearSystem]
            .map(|method| interpolate(field, &points, support, method, &|_, _| {}));
        assert_eq!(fast, plain);
        assert!(!fast.rows().is_empty());
        for (x, y, multiplicity) in &points {
            assert!(
                fast.expansion(field, (x, y), *multiplicity)
                    .iter()
                    .flatten()
                    .all(|term| field.is_zero(term))
            );
        }
    }
}

#[test]
fn both_interpolators_return_the_same_least_curve() {
    for size in [2, 9, 16, 65537] {
        interpolators_agree(&FiniteField::new(size).unwrap(), &1);
    }
    interpolators_agree(&Rationals, &number("2/3"));
}

#[test]
fn roots_are_found_in_large_fields_and_among_huge_fractions() {
    fn check<F: Field>(field: &F, roots: Vec<F::Element>, rootless: Vec<F::Element>) {
        let mut product =
            Poly::with_roots(field, roots.iter().chain(&roots[..1])).coefficients().to_vec();
        let old =
            std::mem::replace(&mut product, vec![field.zero(); roots.len() + rootless.len() + 1]);
        rootless
            .iter()
            .enumerate()
            .for_each(|(shift, factor)| field.add_scaled(&mut product[shift..], factor, &old));
        assert_eq!(field.roots(&Poly::new(field, product)), sorted(roots.into_iter()));
    }
    check(&FiniteField::new(4294967291).unwrap(), vec![7, 0, 4294967290, 123456789], vec![1, 0, 1]);
    check(&FiniteField::new(1 << 15).unwrap(), vec![5, 1, 30000, 0], vec![1, 1, 1]);
    let huge = "-170141183460469231731687303715884105727/618970019642690137449562111";
    check(
        &Rationals,
        ["1000003", huge, "0", "2/1000003", "-1"].map(number).to_vec(),
        ["-2", "0", "1"].map(number).to_vec(),
    );
}

#[test]
fn a_plan_picks_the_least_multiplicity_and_names_what_is_in_reach() {
    let planned = |decoder: serde_json::Value| {
        let code = json!({ "family": "rs", "field": "GF(251)", "points": (0..250).collect::<Vec<_>>(), "degree": 69 });
        plan(
            &Problem::from_value(
                &json!({ "code": code, "word": vec![0; 250], "decoder": decoder }),
            )
            .unwrap(),
        )
    };
    let parameters = |decoder| {
        planned(decoder)
            .map(|plan| {
                (
                    plan.radius.unwrap().to_string(),
                    plan.multiplicity.unwrap(),
                    plan.list_size.unwrap(),
                )
            })
            .unwrap()
    };
    assert_eq!(parameters(json!({ "name": "sudan" })), ("97".into(), 1, 2));
    assert_eq!(parameters(json!({ "name": "guruswami-sudan", "radius": 90 })), ("90".into(), 1, 1));
    assert_eq!(parameters(json!({ "name": "guruswami-sudan" })).1, 3);
    assert_eq!(
        parameters(json!({ "name": "guruswami-sudan", "radius": 118, "budget": 1e15 })).1,
        47
    );
    let costly = planned(json!({ "name": "guruswami-sudan", "radius": 118 })).unwrap_err();
    assert!(
        costly.kind() == ErrorKind::OverBudget && costly.message().contains("Use radius 116"),
        "{costly}"
    );
    assert_eq!(
        planned(json!({ "name": "guruswami-sudan", "radius": 119 })).unwrap_err().kind(),
        ErrorKind::OutOfReach
    );

    let star = solve(&vector("teaching-guruswami-example-2-needs-multiplicity")).unwrap_err();
    assert!(
        star.message().ends_with("Use agreement 5, or multiplicity 2 (guruswami-sudan)."),
        "{star}"
    );
}

#[test]
fn random_substitution_does_not_claim_a_complete_list() {
    let problem = |field, roots| {
        let code = json!({ "family": "points", "field": field, "degree": 1 });
        solve(&Problem::from_value(
            &json!({ "code": code, "pairs": [[0, 1], [1, 2], [2, 3]], "decoder": { "name": "sudan", "roots": roots } }),
        )?)
    };
    let solution = problem("GF(7)", "random-substitution").unwrap();
    assert_eq!((solution.list[0].text.as_str(), solution.complete), ("x + 1", false));
    assert!(problem("GF(7)", "extension-field").unwrap().complete);
    assert_eq!(problem("Q", "extension-field").unwrap_err().key(), Some("decoder.roots"));
}

#[test]
fn a_reliability_matrix_recovers_what_hard_decisions_lose() {
    // The sent line y = x is only ever the second choice.
    let column = |x: usize| {
        (0..11)
            .map(|y| {
                number(if y == x {
                    "0.45"
                } else if y == (x * x * x + 2 * x + 5) % 11 {
                    "0.55"
                } else {
                    "0"
                })
            })
            .collect()
    };
    let reliability: Vec<_> = (0..11).map(column).collect();
    let points = PointSet::from_reliability(
        FiniteField::new(11).unwrap(),
        &(0..11).collect::<Vec<_>>(),
        &reliability,
        1,
    )
    .unwrap();
    assert_eq!(
        points.decode(&number("4"), &ListOptions::default()).unwrap()[0].message.coefficients(),
        [0, 1]
    );
}

#[test]
fn a_word_with_too_few_symbols_has_no_radius() {
    for (degree, word) in [(1, json!([null, 1])), (0, json!([null]))] {
        for radius in [json!(null), json!(1)] {
            let code = json!({ "family": "rs", "field": "GF(2)", "points": &[0, 1][..=degree], "degree": degree });
            let problem = json!({ "code": code, "word": word, "decoder": { "name": "sudan", "radius": radius } });
            assert!(
                solve(&Problem::from_value(&problem).unwrap())
                    .unwrap_err()
                    .message()
                    .contains("no radius"),
                "{problem}"
            );
        }
    }
}
