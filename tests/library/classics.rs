//! Syndromes, cyclic blocks, systematic encoding and local correction.

use crate::support::{field, vector, vectors};
use decodelab::internal::text::{letters, qr};
use decodelab::internal::{AnyField, Random, WordProblem};
use decodelab::{
    CoefficientOrder, CyclicCode, Field, FiniteField, Noise, Poly, Problem, ProductReedMuller,
    Rational, ReedSolomon, Word, solve,
};
use serde_json::{Value, json};

fn bytes() -> FiniteField {
    FiniteField::new(256).unwrap()
}

fn codewords(problem: &Value) -> decodelab::Result<Value> {
    let list = solve(&Problem::from_value(problem)?)?.list;
    Ok(json!(list.into_iter().map(|answer| answer.codeword).collect::<Vec<_>>()))
}

#[test]
fn the_three_decoders_agree_inside_and_outside_the_radius() {
    let (mut random, mut outcomes) = (Random::new(5), [0, 0]);
    for trial in 0..4000 {
        let field = field(["2", "3", "4", "7", "8", "9", "13", "Q"][trial % 8]);
        let size = field.size().unwrap_or(7) as usize;
        let length = 1 + random.index(size);
        let points = random.sample(size, length).into_iter().map(Rational::from).collect();
        let (degree, multipliers) = (
            random.index(length),
            (0..length).map(|_| field.random_nonzero(&mut random)).collect(),
        );
        let code = ReedSolomon::new(field.clone(), points, degree)
            .unwrap()
            .with_multipliers(multipliers)
            .unwrap();
        let message = Poly::new(&field, (0..=degree).map(|_| field.random(&mut random)).collect());
        let mut symbols: Vec<_> = code.encode(&message).unwrap().into_iter().map(Some).collect();
        let spoilt = random.index(length - degree + 1);
        for place in random.sample(length, spoilt) {
            symbols[place] = (random.below(3) > 0).then(|| field.random(&mut random));
        }
        let word = Word::with_erasures(symbols);
        let found = code.decode_gao(&word).unwrap();
        assert_eq!(code.decode_berlekamp_massey(&word).unwrap(), found, "{code:?} {word:?}");
        assert_eq!(code.decode_berlekamp_welch(&word).unwrap(), found, "{code:?} {word:?}");
        outcomes[usize::from(found.is_some())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 400), "{outcomes:?}");
}

#[test]
fn lagrange_fills_erasures_and_does_not_call_its_misses_complete() {
    let solved = |word: Value| {
        let code =
            json!({ "family": "rs", "field": "GF(7)", "points": [1, 2, 3, 4, 5], "degree": 2 });
        let solution = solve(
            &Problem::from_value(
                &json!({ "code": code, "word": word, "decoder": { "name": "lagrange" } }),
            )
            .unwrap(),
        )
        .unwrap();
        (solution.list.first().map(|answer| answer.text.clone()), solution.complete)
    };
    assert_eq!(solved(json!([null, 0, 6, null, 3])), (Some("x^2 + x + 1".to_owned()), true));
    assert_eq!(solved(json!([3, 0, 6, 0, 4])), (None, false));
}

#[test]
fn hello_world_as_a_version_1_m_block_is_the_codeword_in_the_vectors() {
    let (data, checks) = qr::write("HELLO WORLD").unwrap();
    let code = CyclicCode::new(bytes(), data.len() + checks, checks, 2).unwrap();
    let block = code.encode(&data.iter().map(|&byte| byte.into()).collect::<Vec<_>>()).unwrap();
    let id = "peer-103-gao-gf256-n26-deg15-qr-hello-world-1m-at-radius";
    assert_eq!(
        json!([block]),
        vectors().iter().find(|vector| vector["id"] == id).unwrap()["expect"]["codewords"]
    );

    let cyclic =
        json!({ "family": "rs", "field": "GF(256)", "cyclic": { "length": 26 }, "degree": 15 });
    let given = vector(id);
    let problem = Problem::from_value(&json!({ "code": cyclic, "word": given.get::<WordProblem>().unwrap().word, "decoder": { "name": "gao" } })).unwrap();
    assert_eq!(solve(&problem).unwrap().list[0].codeword, solve(&given).unwrap().list[0].codeword);
    assert_eq!(Problem::from_json(&problem.to_json()), Ok(problem));
}

#[test]
fn qr_text_is_read_in_each_mode_and_rubbish_is_not() {
    let digits = solve(&vector("peer-106-gao-gf256-n26-deg15-qr-01234567-1m-erasures"))
        .unwrap()
        .list
        .remove(0)
        .codeword
        .unwrap();
    let data: Vec<_> = digits[..16].iter().map(|symbol| symbol.to_i64().unwrap() as u8).collect();
    assert_eq!(
        (qr::read(&data).text(), qr::write("01234567").unwrap().0),
        ("01234567".to_owned(), data)
    );
    for text in [
        "",
        "7",
        "A",
        "déjà vu",
        &"9".repeat(101),
        &"Z".repeat(61),
        &"z".repeat(42),
        &"z".repeat(14),
    ] {
        let reading = qr::read(&qr::write(text).unwrap().0);
        assert_eq!((reading.text().as_str(), reading.fault), (text, None));
    }
    assert!(qr::write(&"z".repeat(43)).unwrap_err().message().contains("does not fit"));
    assert!(qr::read(&[0x80]).fault.unwrap().contains("mode"));
    assert!(qr::read(&[0x4f, 0xf0, 0]).fault.unwrap().contains("count"));
}

#[test]
fn a_block_is_laid_out_as_a_symbol_that_a_scanner_has_read() {
    let (data, checks) = qr::write("HELLO WORLD").unwrap();
    let block = [&data[..], &[196, 35, 39, 119, 235, 215, 231, 226, 93, 23]].concat();
    let symbol = qr::Symbol::new(&block, checks).unwrap();
    let row = |row: usize| {
        symbol.modules[row * 21..][..21]
            .iter()
            .map(|module| if module.is_dark { '#' } else { '.' })
            .collect::<String>()
    };
    assert_eq!([row(8), row(20)], ["#.#.#.#..#..#...#..#.", "#######.##.#.###....#"]);
    assert_eq!(symbol.modules.iter().filter(|module| module.byte.is_some()).count(), 26 * 8);
}

#[test]
fn a_cyclic_block_is_a_codeword_of_its_points_and_multipliers() {
    let mut random = Random::new(6);
    for trial in 0..200 {
        let (size, generator) = [(7, 3), (8, 2), (9, 3), (16, 2), (929, 3)][trial % 5];
        let (field, length) =
            (FiniteField::new(size).unwrap(), 1 + random.index((size as usize - 1).min(30)));
        let order = [CoefficientOrder::HighestFirst, CoefficientOrder::LowestFirst][trial % 2];
        let plain = CyclicCode::new(field.clone(), length, random.index(length), generator)
            .unwrap()
            .with_first_root(random.below(size) as u32);
        let read =
            CyclicCode::from_polynomial(field.clone(), length, &plain.polynomial(), generator)
                .unwrap();
        assert_eq!(read.polynomial(), plain.polynomial());
        let code = plain.with_order(order);
        let block = code
            .encode(&(code.checks()..length).map(|_| field.random(&mut random)).collect::<Vec<_>>())
            .unwrap();
        let decoded = code
            .reed_solomon()
            .decode_berlekamp_massey(&Word::new(block.clone()))
            .unwrap()
            .unwrap();
        assert_eq!(decoded.codeword, block);
    }
}

#[test]
fn blocks_of_other_libraries_decode_as_they_are() {
    for (id, cyclic) in [
        ("peer-111-gao-gf256-n255-deg222-reedsolo-16-errors-0-erasures", json!({ "length": 255 })),
        (
            "peer-114-gao-gf256-n255-deg222-galois-16-errors-0-erasures",
            json!({ "length": 255, "first_root": 1 }),
        ),
        (
            "peer-112-berlekamp-welch-gf256mod391-n255-deg222-ccsds-16-errors-0-erasures",
            json!({ "length": 255, "first_root": 112, "generator": 173 }),
        ),
    ] {
        let mut vector = vectors().into_iter().find(|vector| vector["id"] == id).unwrap();
        let code = vector["problem"]["code"].as_object_mut().unwrap();
        code.retain(|key, _| key != "points" && key != "multipliers");
        code.insert("cyclic".to_owned(), cyclic);
        vector["problem"]["decoder"]["name"] = json!("berlekamp-massey");
        assert_eq!(codewords(&vector["problem"]).unwrap(), vector["expect"]["codewords"], "{id}");
    }
}

#[test]
fn a_short_generator_and_a_stray_letter_are_explained() {
    let refusal =
        CyclicCode::new(FiniteField::with_modulus(256, 283).unwrap(), 60, 4, 2).unwrap_err();
    assert!(
        refusal.message().contains("has order 51") && refusal.message().ends_with("Use 3."),
        "{refusal}"
    );
    assert!(
        CyclicCode::from_polynomial(bytes(), 9, &Poly::new(&bytes(), vec![1, 1, 1]), 2)
            .unwrap_err()
            .message()
            .contains("not consecutive")
    );
    assert_eq!(letters::read(&field("7"), "daG").unwrap(), [3, 0, 6].map(Rational::from));
    assert!(
        letters::read(&field("7"), "hi")
            .unwrap_err()
            .message()
            .contains("is 7, which does not fit GF(7), whose letters are A to G")
    );
    assert_eq!(
        letters::letter(&field("257"), &letters::read(&field("257"), "é").unwrap()[0]),
        Some('é')
    );
}

#[test]
fn a_message_given_as_values_shows_them_in_its_codeword() {
    let mut random = Random::new(7);
    for trial in 0..120 {
        let (field, variables, side) =
            (field(["5", "8", "Q"][trial % 3]), 1 + trial % 4, 1 + random.index(5));
        let points: Vec<_> = random.sample(5, side).into_iter().map(Rational::from).collect();
        let code = ProductReedMuller::<AnyField>::new(
            field.clone(),
            points.clone(),
            variables,
            random.index(side),
        )
        .unwrap();
        let cells = code.systematic_cells();
        let values: Vec<_> = cells.iter().map(|_| field.random(&mut random)).collect();
        let codeword = code.encode(&code.message_from_values(&values).unwrap()).unwrap();
        assert!(cells.iter().map(|&cell| &codeword[cell]).eq(&values));

        let line = ReedSolomon::new(field, points, code.degree())
            .unwrap()
            .with_multipliers(vec![3.into(); side])
            .unwrap();
        let first = &values[..=code.degree()];
        assert!(line.encode(&line.message_from_values(first).unwrap()).unwrap().starts_with(first));
        assert!(line.message_from_values(&[]).is_err());
    }
}

#[test]
fn local_correction_mostly_works_and_needs_the_whole_field() {
    let field = FiniteField::new(16).unwrap();
    let code = ProductReedMuller::new(field.clone(), (0..16).rev().collect(), 3, 2).unwrap();
    let codeword =
        code.encode(&code.message_from_values(&(1..=10).collect::<Vec<_>>()).unwrap()).unwrap();
    let word = code.corrupt(&codeword, Noise::Errors(800), 1).unwrap();
    let is_right = |seed: &usize| {
        code.correct_locally(&word, seed * 20, *seed as u64).unwrap() == Some(codeword[seed * 20])
    };
    assert!((0..200).filter(is_right).count() > 185);
    let part = ProductReedMuller::new(field, (0..4).collect(), 1, 2).unwrap();
    assert!(
        part.correct_locally(&Word::new(vec![0; 4]), 0, 0)
            .unwrap_err()
            .message()
            .contains("all of GF(16)")
    );
}
