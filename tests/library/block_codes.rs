//! The codes of columns, blocks and nodes, built in Rust and checked against exhaustive search.

use decodelab::internal::Random;
use decodelab::{
    ConcatenatedCode, ConcatenatedDecoder, Decoded, ErrorKind, ExpanderCode, FiniteField,
    FoldedReedSolomon, GraphKind, InterleavedReedSolomon, ParvareshVardy, Poly, ReedSolomon,
    Result,
};
use itertools::Itertools;

fn field(size: u32) -> FiniteField {
    FiniteField::new(size.into()).unwrap()
}

fn line(size: u32, degree: usize) -> ReedSolomon<FiniteField> {
    ReedSolomon::new(field(size), (0..size).collect(), degree).unwrap()
}

fn linear_polynomials(size: u32) -> Vec<Poly<u32>> {
    let pairs = (0..size).cartesian_product(0..size);
    pairs.map(|(constant, slope)| Poly::new(&field(size), vec![constant, slope])).collect()
}

/// Moves `radius` units of one codeword to another's, where a decoder is likeliest to be fooled.
fn assert_finds_all_within<M: PartialEq + std::fmt::Debug>(
    messages: &[M],
    unit: usize,
    radius: usize,
    encode: impl Fn(&M) -> Result<Vec<u32>>,
    decode: impl Fn(&[u32]) -> Result<Vec<Decoded<M, u32>>>,
) {
    assert!(radius > 0);
    let codewords = messages.iter().map(|message| encode(message).unwrap()).collect_vec();
    let mut random = Random::new(1);
    for _ in 0..12 {
        let [sent, rival] = [0, 1].map(|_| &codewords[random.index(codewords.len())]);
        let differing = |a: &[u32], b: &[u32]| {
            a.chunks(unit).zip(b.chunks(unit)).positions(|(a, b)| a != b).collect_vec()
        };
        let (mut word, places) = (sent.clone(), differing(sent, rival));
        for index in random.sample(places.len(), radius.min(places.len())) {
            let cells = places[index] * unit..(places[index] + 1) * unit;
            word[cells.clone()].copy_from_slice(&rival[cells]);
        }
        let list = decode(&word).unwrap();
        assert!(list.is_sorted_by_key(|found| found.distance.clone()));
        for (message, codeword) in messages.iter().zip(&codewords) {
            let distance = differing(codeword, &word).len();
            match list.iter().find(|found| found.message == *message) {
                Some(found) => {
                    assert_eq!((&found.codeword, &found.distance), (codeword, &distance.into()));
                }
                None => assert!(distance > radius, "{message:?} at {distance} is missing"),
            }
        }
    }
}

#[test]
fn parvaresh_vardy_lists_every_codeword_within_its_radius() {
    let code = ParvareshVardy::new(line(13, 1), 13, None).unwrap();
    for multiplicity in [1, 2] {
        let (messages, radius) = (linear_polynomials(13), code.radius(multiplicity).unwrap());
        let decode = |word: &[u32]| code.decode(word, multiplicity);
        assert_finds_all_within(&messages, 2, radius, |message| code.encode(message), decode);
    }
}

#[test]
fn interleaved_rows_are_decoded_together() {
    let code = InterleavedReedSolomon::new(line(7, 1), 2).unwrap();
    let rows = linear_polynomials(7);
    let pairs = rows.iter().cartesian_product(&rows);
    let messages = pairs.map(|(top, bottom)| vec![top.clone(), bottom.clone()]).collect_vec();
    let decode = |word: &[u32]| {
        code.decode(&word.iter().copied().map(Some).collect_vec()).map(Vec::from_iter)
    };
    assert_finds_all_within(&messages, 2, code.radius(), |rows| code.encode(rows), decode);
}

#[test]
fn each_decoder_of_a_concatenated_code_reaches_its_radius() {
    let outer = || FoldedReedSolomon::new(field(16), 2, 15, 1, 1).unwrap();
    let (plain, spread) =
        (ConcatenatedCode::new(outer(), 8, 0), ConcatenatedCode::spread(outer(), 8, 0));
    for (code, unit) in [(plain.unwrap(), 1), (spread.unwrap(), 8)] {
        use ConcatenatedDecoder::{Gmd, Lists, Naive};
        for decoder in [Naive, Gmd, Lists] {
            let (messages, radius) = (linear_polynomials(16), code.radius(decoder).unwrap());
            let decode = |word: &[u32]| code.decode(word, decoder);
            assert_finds_all_within(
                &messages,
                unit,
                radius,
                |message| code.encode(message),
                decode,
            );
        }
    }
}

#[test]
fn an_expander_code_decodes_by_votes_and_recovers_from_pairs() {
    let code = ExpanderCode::new(field(13), 1, GraphKind::Plane, 13, 4, 0).unwrap();
    let (messages, radius) = (linear_polynomials(13), code.radius().unwrap());
    let encode = |message: &Poly<u32>| code.encode(message);
    assert_finds_all_within(&messages, 4, radius, encode, |word| code.decode(word));

    let sent = [&messages[20], &messages[70]];
    let [first, second] = sent.map(|message| encode(message).unwrap());
    let pairs = first.chunks(4).zip(second.chunks(4)).map(|(a, b)| vec![a.to_vec(), b.to_vec()]);
    let list = code.recover(&pairs.collect_vec()).unwrap();
    assert_eq!(list.iter().map(|found| &found.message).collect_vec(), sent);
}

#[test]
fn what_makes_no_code_or_no_word_is_refused() {
    let outer = |size| FoldedReedSolomon::new(field(size), 2, 10, 1, 1).unwrap();
    let powered = ParvareshVardy::new(line(7, 1), 2, None).unwrap();
    let rows = InterleavedReedSolomon::new(line(7, 1), 2).unwrap();
    let blocks = ConcatenatedCode::new(outer(16), 8, 0).unwrap();
    let nodes = ExpanderCode::new(field(7), 1, GraphKind::Plane, 7, 3, 0).unwrap();
    let square = Poly::new(&field(7), vec![0, 0, 1]);
    let refusals = [
        ParvareshVardy::new(line(7, 1), 1, None).err(),
        ParvareshVardy::new(line(7, 1), 2, Some(&[0, 0, 1])).err(),
        ParvareshVardy::new(line(7, 1), 2, Some(&[8, 0, 1])).err(),
        powered.encode(&square).err(),
        powered.decode(&[7; 14], 1).err(),
        powered.decode(&[0; 14], 0).err(),
        powered.recover(&vec![vec![vec![0]]; 7], 1).err(),
        InterleavedReedSolomon::new(line(7, 1), 0).err(),
        rows.encode(&[Poly::zero()]).err(),
        rows.decode(&[Some(0); 13]).err(),
        rows.decode(&[Some(7); 14]).err(),
        ConcatenatedCode::new(outer(11), 8, 0).err(),
        ConcatenatedCode::new(outer(16), 3, 0).err(),
        ConcatenatedCode::spread(outer(16), 11, 0).err(),
        blocks.encode(&square).err(),
        blocks.decode(&[2; 80], ConcatenatedDecoder::Gmd).err(),
        blocks.decode(&[0; 79], ConcatenatedDecoder::Gmd).err(),
        ExpanderCode::new(field(7), 1, GraphKind::Plane, 6, 3, 0).err(),
        ExpanderCode::new(field(7), 1, GraphKind::Ring, 7, 0, 0).err(),
        ExpanderCode::new(field(5), 1, GraphKind::Random, 7, 3, 0).err(),
        nodes.encode(&square).err(),
        nodes.decode(&[0; 20]).err(),
        nodes.recover(&vec![vec![vec![0; 3]; 3]; 7]).err(),
    ];
    for (index, refusal) in refusals.into_iter().enumerate() {
        assert_eq!(refusal.map(|error| error.kind()), Some(ErrorKind::BadInput), "case {index}");
    }
    assert_eq!(rows.decode(&[None; 14]).unwrap_err().kind(), ErrorKind::OutOfReach);
    let too_many = InterleavedReedSolomon::new(line(7, 1), usize::MAX).err();
    assert_eq!(too_many.map(|error| error.kind()), Some(ErrorKind::OverBudget));
}
