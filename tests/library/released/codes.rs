use decodelab::{
    BinaryDecoded, BinaryReedMuller, Bits, CoefficientOrder, CyclicCode, Decoded, DegreeBound,
    ErasureCode, FiniteField, Fitted, FoldedDecoder, FoldedReedSolomon, Interpolation, ListOptions,
    MultiPoly, Noise, PointSet, Poly, ProductReedMuller, Rational, Rationals, ReedSolomon, Result,
    RootFinding, SearchEvent, TensorReedMuller, Word, decode_tensor,
};
use serde_json::{Value, json};
use std::ops::ControlFlow;

/// Each message's coefficients, and its distance.
fn listed(list: impl IntoIterator<Item = Decoded<Poly<u32>, u32>>) -> Value {
    list.into_iter().map(|found| json!([found.message.coefficients(), found.distance])).collect()
}

fn symbols(word: &Word<u32>) -> Value {
    (0..word.len()).map(|index| json!(word.symbol(index))).collect()
}

#[test]
fn reed_solomon() -> Result<()> {
    let field = FiniteField::new(11)?;
    let code = ReedSolomon::new(field.clone(), (0..7).collect(), 2)?;
    assert_eq!((code.field(), code.points()[6]), (&field, 6));
    assert_eq!([code.degree(), code.length(), code.min_distance()], [2, 7, 5]);
    let message = code.message_from_values(&[4, 7, 5])?;
    let codeword = code.encode(&message)?;
    assert_eq!(codeword, [4, 7, 5, 9, 8, 2, 2]);
    assert_eq!(
        code.clone().with_multipliers(vec![2; 7])?.encode(&message)?,
        [8, 3, 10, 7, 5, 4, 4]
    );

    let word = Word::with_erasures([Some(4), Some(0), Some(5), Some(9), Some(8), None, Some(2)]);
    assert_eq!((word.is_empty(), word.distance(&codeword)?), (false, "3/2".parse()?));
    let found = [
        code.decode_gao(&word)?,
        code.decode_berlekamp_welch(&word)?,
        code.decode_berlekamp_massey(&word)?,
        code.decode_gmd(&word)?,
        code.decode_gmd_random(&word, 1)?,
    ];
    assert_eq!(found.map(listed).to_vec(), vec![json!([[[4, 0, 3], "3/2"]]); 5]);
    let unsure = Word::with_uncertainty(codeword, &vec!["1/2".parse()?; 7])?;
    assert_eq!(listed(code.decode_gmd(&unsure)?), json!([[[4, 0, 3], "7/4"]]));
    Ok(())
}

#[test]
fn noise() -> Result<()> {
    let row = ReedSolomon::new(FiniteField::new(7)?, (0..6).collect(), 1)?;
    let on_row = |noise| row.corrupt(&[0; 6], noise, 1).map(|word| symbols(&word));
    assert_eq!(on_row(Noise::Errors(2))?, json!([0, 1, 4, 0, 0, 0]));
    assert_eq!(on_row(Noise::Erasures(2))?, json!([0, null, null, 0, 0, 0]));
    assert_eq!(on_row(Noise::Burst(3))?, json!([2, 1, 4, 0, 0, 0]));
    let grid = ProductReedMuller::new(FiniteField::new(7)?, (0..3).collect(), 2, 1)?;
    let on_grid = |noise| grid.corrupt(&[0; 9], noise, 1).map(|word| symbols(&word));
    assert_eq!(on_grid(Noise::Rows(1))?, json!([2, 1, 4, 0, 0, 0, 0, 0, 0]));
    assert_eq!(on_grid(Noise::Adversary(2))?, json!([0, 0, 0, 6, 0, 1, 0, 0, 0]));
    assert_eq!(json!(Noise::Rows(1)), json!({ "rows": 1 }));
    Ok(())
}

#[test]
fn cyclic_codes() -> Result<()> {
    let field = FiniteField::new(8)?;
    let code = CyclicCode::new(field.clone(), 7, 4, 2)?.with_first_root(1);
    assert_eq!((code.length(), code.checks(), code.generator(), code.first_root()), (7, 4, 2, 1));
    assert_eq!(code.polynomial().coefficients(), [3, 2, 1, 3, 1]);
    assert_eq!(CyclicCode::from_polynomial(field, 7, &code.polynomial(), 2)?, code);
    assert_eq!(code.order(), CoefficientOrder::HighestFirst);
    assert_eq!(code.encode(&[0, 0, 1])?, [0, 0, 1, 3, 1, 2, 3]);
    let reversed = code.with_order(CoefficientOrder::LowestFirst).reed_solomon();
    let found = reversed.decode_gao(&Word::new(vec![3, 2, 1, 3, 1, 5, 5]))?;
    assert_eq!(found.unwrap().codeword, [3, 2, 1, 3, 1, 0, 0]);
    Ok(())
}

#[test]
fn lists() -> Result<()> {
    let field = FiniteField::new(11)?;
    let code = ReedSolomon::new(field.clone(), (0..11).collect(), 1)?;
    let word = Word::new(vec![0, 1, 2, 3, 4, 5, 5, 5, 5, 5, 0]);
    for (degrees, interpolation, roots) in [
        (DegreeBound::Weighted, Interpolation::Kotter, RootFinding::RothRuckenstein),
        (DegreeBound::Weighted, Interpolation::LinearSystem, RootFinding::ExtensionField),
        (DegreeBound::Individual, Interpolation::Kotter, RootFinding::RandomSubstitution),
    ] {
        let mut options = ListOptions::default();
        (options.degrees, options.interpolation, options.roots) = (degrees, interpolation, roots);
        (options.multiplicity, options.seed, options.budget) = (None, 1, Some(1 << 40));
        let list = code.decode_list(&word, &6.into(), &options)?;
        assert_eq!(listed(list), json!([[[0, 1], 5], [[5], 6]]));
    }

    let options = ListOptions::default();
    let pairs = [(0, 0), (1, 1), (2, 2), (3, 7)].map(|(x, y)| (x.into(), y.into()));
    let weights = [2, 2, 2, 1].map(Rational::from).to_vec();
    let points = PointSet::new(Rationals, pairs.to_vec(), 1)?.with_weights(weights)?;
    let [Fitted { message, agreement, .. }] = &points.decode(&6.into(), &options)?[..] else {
        panic!("one line fits")
    };
    assert_eq!(json!([message.coefficients(), agreement]), json!([[0, 1], 6]));
    let reliability = [[0, 1, 0], [0, 0, 1], [1, 0, 0]].map(|row| row.map(Rational::from).to_vec());
    let soft = PointSet::from_reliability(FiniteField::new(3)?, &[0, 1, 2], &reliability, 1)?;
    assert_eq!(soft.decode(&3.into(), &options)?[0].message.coefficients(), [1, 1]);
    Ok(())
}

#[test]
fn grids() -> Result<()> {
    let field = FiniteField::new(7)?;
    let message = MultiPoly::parse(&field, "y + 2x + 1", 2)?;
    let code = ProductReedMuller::new(field.clone(), (0..7).collect(), 2, 1)?;
    assert_eq!((code.field(), code.points()[6]), (&field, 6));
    assert_eq!(
        [code.variables(), code.degree(), code.length(), code.min_distance()],
        [2, 1, 49, 42]
    );
    assert_eq!(code.systematic_cells(), [0, 1, 7]);
    assert_eq!(code.message_from_values(&[1, 2, 3])?, message);
    let codeword = code.encode(&message)?;
    assert_eq!(codeword[..9], [1, 2, 3, 4, 5, 6, 0, 3, 4]);

    let word = Word::new([&[0], &codeword[1..]].concat());
    assert_eq!(code.correct_locally(&word, 0, 1)?, Some(1));
    for found in [
        code.decode_kim_kopparty(&word)?,
        code.decode_kim_kopparty_fast(&word)?,
        code.decode_kim_kopparty_lists(&word, 1)?,
        code.decode_kim_kopparty_slack(&word, 1, 1)?,
        code.decode_rows_then_columns(&word)?,
        code.decode_sudan(&word, &Rational::ONE)?.pop(),
    ] {
        let found = found.unwrap();
        assert_eq!(
            (&found.message, &found.codeword, found.distance),
            (&message, &codeword, 1.into())
        );
    }
    Ok(())
}

/// The message, the codeword and the distance.
fn told(found: Option<BinaryDecoded>) -> String {
    let BinaryDecoded { message, codeword, distance, .. } = found.unwrap();
    format!("{message} {codeword} {distance}")
}

#[test]
fn binary_reed_muller() -> Result<()> {
    let (code, word) = (BinaryReedMuller::new(1, 3)?, "00001110".parse()?);
    assert_eq!([code.order(), code.variables(), code.length(), code.dimension()], [1, 3, 8, 4]);
    assert_eq!([code.min_distance(), code.johnson_radius()], [4, 3]);
    let codeword = code.encode(&"00001000".parse()?)?;
    assert!(code.contains(&codeword) && !code.contains(&word));
    assert_eq!(code.fill_erasures(&word, &"00000011".parse()?)?, Some(codeword));
    let mut list = code.decode_list(&word, 3)?;
    assert_eq!(list.len(), 8);
    let nearest = code.nearest(&word, |least, most| least <= most)?;
    for found in [code.decode_reed(&word)?, code.decode_ssv(&word)?, nearest, Some(list.remove(0))]
    {
        assert_eq!(told(found), "00001000 00001111 1");
    }

    let mut found = 0;
    let is_complete = code.search_list(&word, 3, |event| {
        match event {
            SearchEvent::Found(_) => found += 1,
            SearchEvent::Progress(share) => assert!((0.0..=1.0).contains(&share)),
            _ => {}
        }
        ControlFlow::Continue(())
    })?;
    assert_eq!((is_complete, found), (true, 8));
    let profile = BinaryReedMuller::profile(&"0001000100011110".parse()?, |_, _, _| true)?;
    assert_eq!(profile.iter().map(|nearest| nearest.distance).collect::<Vec<_>>(), [6, 0, 0]);
    Ok(())
}

#[test]
fn tensors() -> Result<()> {
    let code = TensorReedMuller::new(&[(0, 2), (0, 2)])?;
    assert_eq!(code.axes(), [BinaryReedMuller::new(0, 2)?; 2]);
    assert_eq!([code.variables(), code.length(), code.dimension()], [4, 16, 1]);
    assert_eq!([code.min_distance(), code.adversarial_radius()], [16, 1]);
    let mut word: Bits = code.encode(&"1000000000000000".parse()?)?;
    assert!(code.contains(&word));
    word.flip(9);
    for found in [code.decode_adversarial(&word)?, code.decode_random(&word)?] {
        assert_eq!(told(found), "1000000000000000 1111111111111111 1");
    }

    struct Repetition;
    impl ErasureCode for Repetition {
        type Symbol = u8;
        fn length(&self) -> usize {
            3
        }
        fn min_distance(&self) -> usize {
            3
        }
        fn fill(&self, word: &[Option<u8>]) -> Option<Vec<u8>> {
            let first = *word.iter().flatten().next()?;
            word.iter().flatten().all(|&symbol| symbol == first).then(|| vec![first; 3])
        }
    }
    let spoilt = [5, 5, 5, 5, 0, 5, 5, 5, 5];
    assert_eq!(decode_tensor(&[Repetition, Repetition], &spoilt)?, Some(vec![5; 9]));
    let row = ReedSolomon::new(FiniteField::new(7)?, vec![0, 1, 2], 1)?;
    assert_eq!(row.fill(&[Some(1), None, Some(5)]), Some(vec![1, 3, 5]));
    assert_eq!(code.axes()[0].fill(&[None, None, Some(true), None]), Some(vec![true; 4]));
    Ok(())
}

#[test]
fn folded_reed_solomon() -> Result<()> {
    let field = FiniteField::new(13)?;
    let code = FoldedReedSolomon::new(field.clone(), 2, 12, 3, 1)?;
    assert_eq!((code.field(), code.generator(), code.unfolded().min_distance()), (&field, 2, 11));
    assert_eq!([code.length(), code.folding(), code.degree(), code.columns()], [12, 3, 1, 4]);
    let mut word = code.encode(&Poly::new(&field, vec![0, 1]))?;
    assert_eq!(word, [1, 2, 4, 8, 3, 6, 12, 11, 9, 5, 10, 7]);
    let lists: Vec<_> = word.chunks(3).map(|column| vec![column.to_vec(), vec![7; 3]]).collect();
    word[..3].fill(0);
    let surface = FoldedDecoder::GuruswamiRudra { s: 2, multiplicity: 1 };
    for decoder in [surface, FoldedDecoder::LinearAlgebraic { s: 2 }] {
        assert_eq!(code.radius(decoder)?, 2);
        assert_eq!(listed(code.decode(&word, decoder)?), json!([[[0, 1], 1]]));
        assert_eq!(listed(code.recover(&lists, decoder)?), json!([[[0, 1], 0], [[7], 0]]));
    }
    Ok(())
}
