use crate::support::{field, number};
use decodelab::Rational;
use decodelab::internal::Random;
use decodelab::internal::text::{self, points, polynomial, print, table};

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
    assert_eq!(field("2^8"), field("GF(256)"));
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

#[test]
fn tables_are_read_in_every_common_form() {
    let expected: Vec<_> =
        "1 2 3 4 ? 6 0 1 4".split(' ').map(|cell| cell.parse::<Rational>().ok()).collect();
    for pasted in [
        "1\t2\t3\r\n4\t\t6\r\n0\t1\t4\r\n",
        "\u{feff}1,2,3\n4,?,6\n0,1,−3",
        "sep=;\n;;\n1;2;3.0\n4;;6\n\"0\";1;4\n;;\n",
        "\n  1 2 3\r4 ? 6\r0 1 4\n\n",
        "1,2,3,\n4,,6,\n0,1,4,",
        "[[1, 2, 3],\n [4, None, 6],\n [0, 1, 4]]",
        "x\\y,5,6,0\n5,1,2,3\n6,4,,6\n0,0,1,4",
    ] {
        let table =
            table::read(&field("7"), pasted, 2).unwrap_or_else(|error| panic!("{pasted}: {error}"));
        assert_eq!(table.word, expected, "{pasted}");
        assert_eq!(
            table.points,
            pasted.starts_with('x').then(|| ["5", "6", "0"].map(number).to_vec())
        );
    }
    assert_eq!(
        table::read(&field("7"), "1,2,3\n\n4,5,6", 2).unwrap().word[3..6],
        [None, None, None]
    );
    assert_eq!(
        table::read(&field("7"), "1\n\n3", 1).unwrap(),
        table::read(&field("7"), "1 ? 3", 1).unwrap()
    );
    assert_eq!(table::read(&field("7"), "1 2\n3 4\n\n5 6\n0 1", 3).unwrap().word.len(), 8);
}

#[test]
fn a_bad_table_is_told_where() {
    let refusal = |pasted| table::read(&field("7"), pasted, 2).unwrap_err().to_string();
    assert!(refusal("1 2\n3 4 5\n6 0 1").starts_with("Row 1 has 2 cells, but other rows have 3."));
    assert!(refusal("1 2 3\n4 5 6").contains("not square"));
    assert!(refusal("1 2\n3 9").starts_with("Row 2, column 2: “9” is not in GF(7)"));
    assert!(refusal("1;2\n3;4,5").starts_with("Row 2, column 2: “4,5” is not a number"));
    assert!(refusal(",0,1\n0,1,2\n1,3,4").contains("may be a header"));
    assert!(refusal("NaN 2\n3 4").starts_with("Row 1, column 1: “NaN” is not a number"));
    assert!(refusal(" \n\t\n").contains("nothing to read"));
}

#[test]
fn no_jumble_of_tokens_makes_a_reader_panic() {
    let tokens = [
        "0", "1", "7", "x", "y", "a", "^", "²", "(", ")", "[", "]", "-", "/", ".", "…", ",", ";",
        "\t", "\n", " ", "?", "\"", "é", "sep=",
    ];
    let (mut random, mut accepted) = (Random::new(11), 0);
    for field in ["7", "9", "Q"].map(field) {
        for _ in 0..4000 {
            let jumble: String =
                (0..random.below(9)).map(|_| tokens[random.index(tokens.len())]).collect();
            accepted += usize::from(polynomial::parse(&field, &jumble, 2).is_ok());
            accepted += usize::from(points::parse(&field, &jumble).is_ok());
            accepted += usize::from(text::field::parse(&jumble, None).is_ok());
            accepted += (1..=3)
                .filter(|&variables| table::read(&field, &jumble, variables).is_ok())
                .count();
        }
    }
    assert!(accepted > 1000, "only {accepted} jumbles got past the first check");
}
