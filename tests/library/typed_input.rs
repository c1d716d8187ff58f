use crate::support::field;
use decodelab::internal::text::{self, points, polynomial, print};

fn tidy(field_name: &str, typed: &str, variables: usize) -> Result<String, String> {
    let parsed = polynomial::parse(&field(field_name), typed, variables)
        .map_err(|error| error.to_string())?;
    let printed = print::polynomial(&parsed);
    assert_eq!(polynomial::parse(&field(field_name), &printed, variables), Ok(parsed));
    Ok(printed)
}

#[test]
fn fields_are_read_in_the_usual_spellings() {
    for name in ["13", "gf(13)", "F_13", " GF( 13 ) ", "F_{13}", "GF13"] {
        assert_eq!(field(name).to_string(), "GF(13)");
    }
    for name in ["2^8", "GF(2**8)", "F_{2^{8}}", "GF(2⁸)"] {
        assert_eq!(field(name), field("GF(256)"));
    }
    for name in ["", "GF()", "GF(-7)", "R", "2^", "GF(2^99999999999999999999999)", "1^5", "0^0"] {
        assert!(text::field::parse(name, None).is_err(), "{name}");
    }
}

#[test]
fn polynomials_are_read_as_people_write_them() {
    for typed in
        ["3x²y", "3*x**2*y", "3x^2 y", "3X^{2}Y", "x(3xy)", "3x_1^2 x2", "14x^2y", "-8x^2y"]
    {
        assert_eq!(tidy("11", typed, 2).as_deref(), Ok("3x^2y"), "{typed}");
    }
    assert_eq!(tidy("11", "3y^2 + (x+2)y + x^2 + 4", 2).unwrap(), "3y^2 + xy + 2y + x^2 + 4");
    assert_eq!(tidy("Q", "−(x − 0.5)^2/3", 1).unwrap(), "-(1/3)x^2 + (1/3)x - 1/12");
    assert_eq!(tidy("16", "(a^4 + 1)x - a", 1).unwrap(), "2x + 2");
    assert_eq!(tidy("7", "x1 x5^2 + 1/2", 5).unwrap(), "x1 x5^2 + 4");
}

#[test]
fn a_bad_polynomial_is_told_why() {
    let refusal = |field_name, typed: &str| tidy(field_name, typed, 2).unwrap_err();
    assert!(refusal("7", "3z").contains("“z” is not a variable here. Use x, y"));
    assert!(refusal("7", "(x + 1").contains("closing bracket"));
    assert!(refusal("7", "x^-1").contains("whole exponent"));
    assert!(refusal("7", "x/7").contains("0 in GF(7)"));
    assert!(refusal("7", "1/x").contains("divide by a variable"));
    assert!(refusal("16", "17x").contains("not in GF(16)"));
    assert!(refusal("7", &"(".repeat(100_000)).contains("nest"));
    for huge in
        ["(x + y + 1)^60000", "9^999999999", "x^4294967295", "x^99999999999", "((2^999)^999)^999"]
    {
        assert!(refusal("Q", huge).contains("too large"), "{huge}");
    }
}

#[test]
fn points_are_read_as_lists_and_runs() {
    let read = |field_name, typed| {
        points::parse(&field(field_name), typed)
            .map(|points| points::print(&points))
            .map_err(|error| error.to_string())
    };
    for typed in ["1..7", "{1, …, 7}", "1 2 3 4 5 6 7", "[1, 2, ..., 7]"] {
        assert_eq!(read("11", typed).as_deref(), Ok("1..7"), "{typed}");
    }
    assert_eq!(read("Q", "0, 1/2, …, 3/2").unwrap(), "0, 1/2, 1, 3/2");
    assert_eq!(read("7", "-1..1").unwrap(), "6, 0, 1");
    assert_eq!(read("8", "0, a, a + 1").unwrap(), "0, 2, 3");
    assert!(read("7", "1, 2, 1").unwrap_err().contains("1 is repeated, in places 1 and 3"));
    assert!(read("7", "0..7").unwrap_err().contains("not in GF(7)"));
    assert!(read("Q", "0..99999999999999999999").unwrap_err().contains("too many"));
    assert!(read("Q", "1, 1, …, 5").unwrap_err().contains("clear run"));
}
