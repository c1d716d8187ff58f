use crate::ui::numerals::{INTEGERS, Numerals, Style};
use crate::ui::{
    markup,
    why::{self, Why},
};
use decodelab::Rational;
use decodelab::internal::text::field;

fn explained(name: &str, why: Why) -> String {
    let field = field::parse(name, None).unwrap();
    markup::plain(&why::answer(&why.to_string(), &field, &INTEGERS).unwrap())
}

#[test]
fn a_value_explains_itself() {
    let [two, three, five, nine] = [2, 3, 5, 9].map(Rational::from);
    assert_eq!(explained("7", Why::of(&[(&three, -1)])), "3^(−1) = 5, since 3·5 = 15 = 1 mod 7.");
    assert_eq!(
        explained("7", Why::of(&[(&two, 1)]).minus(&[(&three, 1), (&five, 2)])),
        "2 − 3·5^(2) = −73 = 4 mod 7."
    );
    assert_eq!(
        explained("16", Why::of(&[(&three, 1), (&nine, 1)])),
        "3·9 = α^(4)·α^(14) = α^(18) = 8: exponents add, and α^15 = 1."
    );
    assert_eq!(
        explained("16", Why::of(&[(&three, 1)]).plus(&[(&five, 1)])),
        "3 + 5 = (α+1) + (α²+1) = α²+α = 6: as polynomials, coefficients add mod 2."
    );
    assert_eq!(
        explained("Q", Why::of(&[(&Rational::new(-1, 2).unwrap(), 2)])),
        "(−1/2)^(2) = 1/4."
    );
}

#[test]
fn an_element_is_written_in_the_chosen_style() {
    let written = |name: &str, modulus, style, element: i32| {
        Numerals::new(&field::parse(name, modulus).unwrap(), style).symbol(&element.into())
    };
    assert_eq!(written("16", None, Style::Polynomials, 11), "α³+α+1");
    assert_eq!(written("9", None, Style::Polynomials, 8), "2α+2");
    assert_eq!(
        [0, 1, 2, 9].map(|element| written("16", None, Style::Powers, element)),
        ["0", "1", "α", "α¹⁴"]
    );
    assert_eq!(written("256", Some(283), Style::Powers, 5), "β²");
    assert_eq!(written("13", None, Style::Powers, 11), "11");
}

#[test]
fn literal_text_is_never_markup() {
    assert_eq!(
        markup::plain(&format!("**{}**", markup::literal("$a$ **[wrong:b]"))),
        "$a$ **[wrong:b]"
    );
}
