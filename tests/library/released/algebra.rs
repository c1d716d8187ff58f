use decodelab::bounds::{ListRadius, Parameters, asymptotic};
use decodelab::{Bits, Field, FiniteField, MultiPoly, Poly, Rational, Rationals, Result};
use serde_json::{from_value, json};

#[test]
fn fields() -> Result<()> {
    let (field, aes) = (FiniteField::new(256)?, FiniteField::with_modulus(256, 283)?);
    assert_eq!((field.size(), field.characteristic(), field.modulus()), (Some(256), 2, Some(285)));
    assert_eq!((field.to_string(), field == aes), ("GF(256)".into(), false));
    assert_eq!((field.mul(&128, &2), aes.inv(&0x53), aes.inv(&0)), (29, Some(0xca), None));

    let field = FiniteField::new(7)?;
    let minus_one: <FiniteField as Field>::Element = field.neg(&field.one());
    assert_eq!([minus_one, field.add(&5, &4), field.sub(&2, &5), field.pow(&3, 5)], [6, 2, 4, 5]);
    assert!(field.is_zero(&field.zero()) && field.contains(&6) && !field.contains(&7));
    assert_eq!((field.symbol(&6), field.element(&(-2).into())?), (6.into(), 5));
    assert_eq!((Rationals.size(), Rationals.to_string()), (None, "Q".into()));
    assert_eq!(Rationals.inv(&4.into()), Rational::new(1, 4));
    Ok(())
}

#[test]
fn rationals() -> Result<()> {
    let (a, b): (Rational, Rational) = ("1/3".parse()?, "0.5".parse()?);
    assert_eq!(
        json!([&a + &b, &a - &b, &a * &b, -a.clone()]),
        json!(["5/6", "-1/6", "1/6", "-1/3"])
    );
    assert_eq!(json!([a.checked_div(&b), a.checked_div(&Rational::ZERO)]), json!(["2/3", null]));
    assert!(a < b && !a.is_integer() && !a.is_zero());
    assert_eq!((b.to_f64(), b.to_i64(), Rational::ONE.to_i64()), (0.5, None, Some(1)));
    assert_eq!((a.clone() * b.clone() + a - b).to_string(), "0");
    let integers = [1i32.into(), 2u32.into(), 3i64.into(), 4u64.into(), Rational::from(5usize)];
    assert_eq!(integers.into_iter().sum::<Rational>(), from_value::<Rational>(json!(15)).unwrap());
    Ok(())
}

#[test]
fn polynomials() -> Result<()> {
    let field = FiniteField::new(11)?;
    let line = Poly::new(&field, vec![4, 3, 0]);
    assert_eq!((line.coefficients(), line.degree()), (&[4, 3][..], Some(1)));
    assert_eq!((line.coefficient(&field, 5), line.evaluate(&field, &3)), (0, 2));
    assert!(Poly::zero() < line && Poly::<u32>::zero().is_zero());
    assert_eq!(json!(line), json!([4, 3]));
    assert_eq!(from_value::<Poly<u32>>(json!(line)).unwrap(), line);

    let plane = MultiPoly::parse(&field, "(x + 2)y", 2)?;
    assert_eq!(plane, MultiPoly::from_terms(&field, 2, [(vec![1, 1], 1), (vec![0, 1], 2)])?);
    assert_eq!(json!(plane.terms().collect::<Vec<_>>()), json!([[[0, 1], 2], [[1, 1], 1]]));
    assert_eq!((plane.variables(), plane.coefficient(&field, &[0, 1])), (2, 2));
    assert_eq!((plane.degree(), MultiPoly::<u32>::zero(2).degree()), (Some(2), None));
    assert_eq!(json!(plane), json!([2, [[[0, 1], 2], [[1, 1], 1]]]));
    assert_eq!(from_value::<MultiPoly<u32>>(json!(plane)).unwrap(), plane);
    Ok(())
}

#[test]
fn bits() -> Result<()> {
    let mut bits = Bits::zeros(4);
    bits.flip(1);
    assert_eq!((bits.len(), bits.variables()?, bits.weight(), bits.get(1)), (4, 2, 1, true));
    assert!(Bits::default().is_empty() && bits.ones().eq([1]));
    assert_eq!([bits.normal_form()?, bits.truth_table()?], ["0101".parse()?, "01 01".parse()?]);
    assert_eq!(bits.walsh()?, [2, 2, -2, 2]);
    let others: Bits = bits.iter().map(|bit| !bit).collect();
    assert_eq!(json!(others), json!("1011"));
    assert_eq!((from_value::<Bits>(json!(others)).unwrap() ^ &bits).to_string(), "1111");
    Ok(())
}

#[test]
fn bounds() -> Result<()> {
    let code = Parameters::new(250, 69)?;
    assert_eq!([code.length(), code.degree(), code.singleton()], [250, 69, 181]);
    assert_eq!([code.half_distance(), code.johnson(), code.johnson_q_ary(256)], [90, 118, 118]);
    assert_eq!([code.hamming(2), code.plotkin(2), code.gilbert_varshamov(2)], [51, 94, 53]);
    assert_eq!(code.capacity(2), 49);
    let reach = |ListRadius { radius, list_size, .. }| (radius, list_size);
    assert_eq!([code.sudan(), code.guruswami_sudan(3)].map(reach), [(97, 2), (109, 5)]);

    use asymptotic::*;
    let (q, rate) = (2.0, 0.25);
    let rounded = |values: [f64; 5]| values.map(|value| (value * 1e4).round() as u32);
    let distances = [
        singleton(rate),
        hamming(q, rate),
        plotkin(q, rate),
        gilbert_varshamov(q, rate),
        entropy(q, 0.11),
    ];
    assert_eq!(rounded(distances), [7500, 4290, 3750, 2145, 4999]);
    let radii = [
        half_distance(rate),
        johnson(0.75),
        johnson_q_ary(q, 0.375),
        capacity(q, rate),
        zyablov(rate),
    ];
    assert_eq!(rounded(radii), [3750, 5000, 2500, 2145, 566]);
    let ((exact, list), (printed, printed_list)) = (sudan(rate), sudan_as_printed(rate));
    let lists = [exact, printed, parvaresh_vardy(2, 0.01), folded(2, 4, rate), folded(3, 9, rate)];
    assert_eq!((rounded(lists), list, printed_list), ([4167, 4179, 9263, 5193, 5731], 2, 2));
    Ok(())
}
