use decodelab::internal::Random;
use decodelab::{Field, FiniteField, Rationals};

fn check_laws<F: Field>(field: &F) {
    let mut random = Random::new(7);
    let largest = field.neg(&field.one());
    for round in 0..300 {
        let [a, b, c] = [0, 1, 2].map(|place| {
            if round >> place == 0 { largest.clone() } else { field.random(&mut random) }
        });
        assert_eq!(
            field.add(&field.add(&a, &b), &c),
            field.add(&a, &field.add(&b, &c)),
            "{field:?}"
        );
        assert_eq!(
            field.mul(&field.mul(&a, &b), &c),
            field.mul(&a, &field.mul(&b, &c)),
            "{field:?}"
        );
        assert_eq!(
            field.mul(&a, &field.add(&b, &c)),
            field.add(&field.mul(&a, &b), &field.mul(&a, &c)),
            "{field:?}"
        );
        assert_eq!(field.sub(&field.add(&a, &b), &b), a, "{field:?}");
        assert_eq!(
            field.inv(&a).map(|inverse| field.mul(&a, &inverse)),
            (!field.is_zero(&a)).then(|| field.one())
        );
        if let Some(size) = field.size() {
            assert_eq!(field.pow(&a, size), a, "{field:?}");
        }
        let (factors, row) = (vec![a.clone(); 9], [b.clone()]);
        let nine_times = factors
            .iter()
            .fold(field.zero(), |sum, factor| field.add(&sum, &field.mul(factor, &b)));
        assert_eq!(
            field.combination(1, factors.iter().map(|factor| (factor, &row[..]))),
            [nine_times],
            "{field:?}"
        );
        let mut sum = [a.clone()];
        field.add_scaled(&mut sum, &b, std::slice::from_ref(&c));
        assert_eq!(sum[0], field.add(&a, &field.mul(&b, &c)), "{field:?}");
    }
}

#[test]
fn every_kind_of_field_obeys_the_laws() {
    for size in [2, 3, 4, 9, 13, 125, 256, 59049, 63001, 65536, 65537, 2147483647, 4294967291] {
        check_laws(&FiniteField::new(size).unwrap());
    }
    // x generates neither of these.
    check_laws(&FiniteField::with_modulus(256, 283).unwrap());
    check_laws(&FiniteField::with_modulus(9, 10).unwrap());
    check_laws(&Rationals);
}

#[test]
fn the_default_modulus_is_the_conway_polynomial() {
    let lines = include_str!("../vectors/conway.tsv").lines().filter(|line| !line.starts_with('#'));
    for line in lines {
        let numbers: Vec<u32> = line.split('\t').map(|number| number.parse().unwrap()).collect();
        let (p, k, modulus) = (numbers[0], numbers[1], numbers[2]);
        let field = FiniteField::new(p.pow(k).into()).unwrap();
        assert_eq!(field.modulus(), Some(modulus));
        assert_eq!(
            field.pow(&p, k.into()),
            field.neg(&(modulus - p.pow(k))),
            "x is a root in {field}"
        );
    }
}

#[test]
fn aes_arithmetic_matches_its_standard() {
    assert_eq!(FiniteField::with_modulus(256, 0x11b).unwrap().mul(&0x57, &0x83), 0xc1);
}

#[test]
fn a_size_that_is_not_offered_names_the_nearest() {
    let refusal = |size| FiniteField::new(size).unwrap_err().to_string();
    assert!(refusal(6).contains("power of a prime. Try GF(5) or GF(7)."));
    assert!(refusal(1).ends_with("Try GF(2)."));
    assert!(refusal(1 << 17).contains("65536 elements at most. Try GF(131071) or GF(131101)."));
    assert!(refusal(1 << 40).ends_with("Try GF(4294967291)."));
    assert!(FiniteField::with_modulus(16, 21).unwrap_err().message().contains("has the factor 7"));
}
