//! Seeded comparisons with exhaustive search, which shares only field arithmetic with the decoders.

use decodelab::internal::{Random, Shape, monomials};
use decodelab::{
    Field, FiniteField, MultiPoly, Noise, ProductReedMuller, Rational, Rationals, ReedSolomon, Word,
};

/// Every linear combination of the monomials' tables.
pub fn all_codewords(
    field: &FiniteField,
    points: &[u32],
    variables: usize,
    degree: usize,
    scales: &[u32],
) -> Vec<Vec<u32>> {
    let shape = Shape { side: points.len(), variables };
    let mut codewords = vec![vec![0; shape.cells()]];
    for exponents in monomials(variables, degree) {
        let value = |cell: usize| {
            let factors = shape.coordinates(cell).into_iter().zip(&exponents);
            let scale = scales.get(cell).copied().unwrap_or(1);
            factors.fold(scale, |product, (index, &power)| {
                field.mul(&product, &field.pow(&points[index], power.into()))
            })
        };
        let table: Vec<u32> = (0..shape.cells()).map(value).collect();
        let shifted = |codeword: &Vec<u32>, factor: u32| {
            codeword
                .iter()
                .zip(&table)
                .map(|(symbol, term)| field.add(symbol, &field.mul(&factor, term)))
                .collect()
        };
        let factors = 0..field.size().unwrap() as u32;
        codewords = codewords
            .iter()
            .flat_map(|old| factors.clone().map(move |factor| shifted(old, factor)))
            .collect();
    }
    codewords
}

fn cost(agrees: bool, uncertainty: &Rational) -> Rational {
    if agrees { uncertainty.half() } else { Rational::ONE - uncertainty.half() }
}

pub fn distance(symbols: &[u32], uncertainty: &[Rational], codeword: &[u32]) -> Rational {
    (0..symbols.len()).map(|cell| cost(symbols[cell] == codeword[cell], &uncertainty[cell])).sum()
}

/// Tallies the outcomes, so that a test can show that it met both.
#[derive(Default)]
struct Search {
    inside: usize,
    outside: usize,
}

impl Search {
    fn nearest(
        &mut self,
        codewords: &[Vec<u32>],
        symbols: &[u32],
        uncertainty: &[Rational],
        limit: &Rational,
    ) -> Option<(Vec<u32>, Rational)> {
        // Each disagreement costs at least a half, which rules most codewords out cheaply.
        let may_be_near = |codeword: &&Vec<u32>| {
            Rational::from(codeword.iter().zip(symbols).filter(|(a, b)| a != b).count()).half()
                < *limit
        };
        let measured = codewords
            .iter()
            .filter(may_be_near)
            .map(|codeword| (codeword.clone(), distance(symbols, uncertainty, codeword)));
        let near: Vec<_> = measured.filter(|(_, distance)| distance < limit).collect();
        assert!(near.len() <= 1);
        *(if near.is_empty() { &mut self.outside } else { &mut self.inside }) += 1;
        near.into_iter().next()
    }
}

/// Walks from one codeword towards another, or into noise, and stops just inside or outside `limit`.
fn word_near_the_limit(
    field: &FiniteField,
    codewords: &[Vec<u32>],
    limit: &Rational,
    mut draw_uncertainty: impl FnMut(&mut Random) -> Rational,
    random: &mut Random,
) -> (Vec<u32>, Vec<Rational>) {
    let (sent, decoy) =
        (&codewords[random.index(codewords.len())], &codewords[random.index(codewords.len())]);
    let (mut symbols, mut uncertainty) = (sent.clone(), vec![Rational::ZERO; sent.len()]);
    let (uses_decoy, mut overshoot) = (random.below(2) == 0, [0, 0, 1, 3][random.index(4)]);
    let places = if random.below(2) == 0 {
        random.sample(sent.len(), sent.len())
    } else {
        (0..sent.len()).collect()
    };
    let mut spent = Rational::ZERO;
    for cell in places {
        let symbol = if uses_decoy { decoy[cell] } else { field.random(random) };
        let doubt = draw_uncertainty(random);
        let after = &spent + &cost(symbol == sent[cell], &doubt);
        if after >= *limit {
            if overshoot == 0 {
                continue;
            }
            overshoot -= 1;
        }
        (symbols[cell], uncertainty[cell], spent) = (symbol, doubt, after);
    }
    (symbols, uncertainty)
}

/// Sure symbols, then erasures too, then sixths.
pub fn uncertainty_of_kind(kind: usize) -> impl FnMut(&mut Random) -> Rational {
    move |random| match kind % 3 {
        0 => Rational::ZERO,
        1 => (random.below(3) / 2).into(),
        _ => Rational::new(random.below(7) as i64, 6).unwrap(),
    }
}

pub fn random_points(field: &FiniteField, count: usize, random: &mut Random) -> Vec<u32> {
    random
        .sample(field.size().unwrap() as usize, count)
        .into_iter()
        .map(|point| point as u32)
        .collect()
}

#[test]
fn reed_solomon_decoders_agree_with_exhaustive_search() {
    let (mut random, mut search) = (Random::new(1), Search::default());
    for (size, length, degree) in
        [(2, 1, 0), (2, 2, 0), (5, 4, 3), (7, 7, 2), (8, 8, 2), (9, 8, 1), (11, 9, 0), (16, 12, 1)]
    {
        let field = FiniteField::new(size).unwrap();
        let points = random_points(&field, length, &mut random);
        let scales: Vec<u32> = (0..length).map(|_| field.random_nonzero(&mut random)).collect();
        let codewords = all_codewords(&field, &points, 1, degree, &scales);
        let code = ReedSolomon::new(field.clone(), points, degree)
            .unwrap()
            .with_multipliers(scales)
            .unwrap();
        let limit = Rational::from(code.min_distance()).half();
        for trial in 0..90 {
            let (symbols, uncertainty) = word_near_the_limit(
                &field,
                &codewords,
                &limit,
                uncertainty_of_kind(trial),
                &mut random,
            );
            let expected = search.nearest(&codewords, &symbols, &uncertainty, &limit);
            let word = Word::with_uncertainty(symbols, &uncertainty).unwrap();
            for decode in [
                ReedSolomon::decode_gao,
                ReedSolomon::decode_berlekamp_welch,
                ReedSolomon::decode_gmd,
            ] {
                let found = decode(&code, &word).unwrap();
                assert!(
                    found
                        .iter()
                        .all(|found| code.encode(&found.message).unwrap() == found.codeword)
                );
                assert_eq!(
                    found.map(|found| (found.codeword, found.distance)),
                    expected,
                    "{word:?}"
                );
            }
        }
    }
    assert!(
        search.inside > 200 && search.outside > 100,
        "{} inside, {} outside",
        search.inside,
        search.outside
    );
}

fn compare_grids<D: FnMut(&mut Random) -> Rational>(
    shapes: &[(u64, usize, usize, usize)],
    trials: usize,
    draw: impl Fn(usize) -> D,
) -> Search {
    let (mut random, mut search) = (Random::new(2), Search::default());
    for &(size, side, variables, degree) in shapes {
        let field = FiniteField::new(size).unwrap();
        let points = random_points(&field, side, &mut random);
        let codewords = all_codewords(&field, &points, variables, degree, &[]);
        let code = ProductReedMuller::new(field.clone(), points, variables, degree).unwrap();
        let limit = Rational::from(code.min_distance()).half();
        for trial in 0..trials {
            let (symbols, uncertainty) =
                word_near_the_limit(&field, &codewords, &limit, draw(trial), &mut random);
            let expected = search.nearest(&codewords, &symbols, &uncertainty, &limit);
            let word = Word::with_uncertainty(symbols, &uncertainty).unwrap();
            let found = code.decode_kim_kopparty(&word).unwrap();
            assert!(
                found.iter().all(|found| code.encode(&found.message).unwrap() == found.codeword)
            );
            assert!(
                code.decode_rows_then_columns(&word)
                    .unwrap()
                    .is_none_or(|naive| Some(naive) == found)
            );
            assert_eq!(found.map(|found| (found.codeword, found.distance)), expected, "{word:?}");
        }
    }
    search
}

#[test]
fn kim_kopparty_agrees_with_exhaustive_search() {
    let shapes = [
        (2, 1, 3, 0),
        (7, 6, 1, 2),
        (3, 3, 2, 2),
        (4, 4, 2, 2),
        (7, 6, 2, 1),
        (9, 5, 2, 1),
        (5, 4, 3, 1),
        (3, 3, 3, 0),
        (2, 2, 5, 1),
    ];
    let search = compare_grids(&shapes, 60, uncertainty_of_kind);
    assert!(
        search.inside > 150 && search.outside > 80,
        "{} inside, {} outside",
        search.inside,
        search.outside
    );
}

#[test]
fn many_coprime_denominators_in_four_variables_stay_exact() {
    // Each uncertainty gets a prime of its own, so the common denominator has hundreds of bits.
    let draw = |_| {
        let mut primes = (1000i64..).filter(|&number| (2..50).all(|divisor| number % divisor != 0));
        move |random: &mut Random| {
            let prime = primes.next().unwrap();
            Rational::new(random.below(prime as u64) as i64, prime).unwrap()
        }
    };
    let search = compare_grids(&[(3, 3, 4, 1), (2, 2, 4, 1)], 24, draw);
    assert!(
        search.inside > 10 && search.outside > 10,
        "{} inside, {} outside",
        search.inside,
        search.outside
    );
}

fn decodes_to_the_radius_and_no_further<F: Field>(
    field: F,
    points: Vec<F::Element>,
    variables: usize,
    degree: usize,
) {
    let mut random = Random::new(3);
    let terms = monomials(variables, degree)
        .into_iter()
        .map(|exponents| (exponents, field.random(&mut random)));
    let message = MultiPoly::from_terms(&field, variables, terms).unwrap();
    let code = ProductReedMuller::new(field, points, variables, degree).unwrap();
    let (codeword, radius) = (code.encode(&message).unwrap(), (code.min_distance() - 1) / 2);
    let decode = |noise| {
        code.decode_kim_kopparty(&code.corrupt(&codeword, noise, 4).unwrap())
            .unwrap()
            .map(|found| found.message)
    };
    for noise in [Noise::Errors, Noise::Burst, Noise::Adversary] {
        assert_eq!(decode(noise(radius)), Some(message.clone()));
        assert_ne!(decode(noise(radius + 1)), Some(message.clone()));
    }
    assert_eq!(decode(Noise::Erasures(code.min_distance() - 1)), Some(message));
    assert_eq!(decode(Noise::Erasures(code.min_distance())), None);
}

#[test]
fn codes_too_large_to_search_decode_planted_words() {
    decodes_to_the_radius_and_no_further(FiniteField::new(37).unwrap(), (0..32).collect(), 2, 16);
    decodes_to_the_radius_and_no_further(FiniteField::new(27).unwrap(), (3..10).collect(), 3, 4);
    decodes_to_the_radius_and_no_further(
        FiniteField::new(4294967291).unwrap(),
        (4294967286..4294967291).collect(),
        4,
        2,
    );
    decodes_to_the_radius_and_no_further(
        FiniteField::new(2048).unwrap(),
        (0..1100).collect(),
        1,
        1000,
    );
    decodes_to_the_radius_and_no_further(
        Rationals,
        (-4..5).map(|top| Rational::new(top, 3).unwrap()).collect(),
        2,
        4,
    );
}

#[test]
fn values_outside_the_field_are_refused() {
    let field = FiniteField::new(4).unwrap();
    assert!(ReedSolomon::new(field.clone(), vec![0, 4], 0).is_err());
    let code = ReedSolomon::new(field.clone(), vec![0, 1, 2], 1).unwrap();
    assert!(code.decode_gao(&Word::new(vec![0, 9, 1])).is_err());
    assert!(code.decode_gmd(&Word::new(vec![0, 1])).is_err());
    assert!(code.encode(&decodelab::Poly::new(&field, vec![7])).is_err());
    assert!(MultiPoly::from_terms(&field, 1, [(vec![0], 7)]).is_err());
}
