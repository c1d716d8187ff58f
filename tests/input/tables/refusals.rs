//! What is refused, and the reason that is given.

use super::*;

#[test]
fn what_is_ambiguous_or_wrong_is_told_why_and_where() {
    let cases = [
        ("7", "1 2\n3 4 5\n6 0 1", "Row 1 has 2 cells, but other rows have 3."),
        ("7", "1 2 3\n4 5 6", "not square"),
        ("7", "0,1\n1,2\n3,4", "If the first row is a header"),
        ("7", "Title\n\n1 2\n3 9", "Row 4, column 2: “9” is not in GF(7)"),
        ("7", "r0,1,2\nr1,3,x", "Row 2, column 3: “x” is not a number"),
        (
            "Q",
            "1;2\n3;4,5",
            "Row 2, column 2: “4,5” is not a number: its comma may be a decimal comma",
        ),
        ("Q", "1,5 2,5 3,5", "Row 1, column 2: “5 2” is more than one number"),
        ("Q", "1 2 1.23457E+11", "column 3: “1.23457E+11” may have been rounded"),
        (
            "7",
            ",0,1\n0,1,2\n1,3,4",
            "Row 1, column 1: The corner cell is empty, so the first row may be a header",
        ),
        ("7", ",0,1\n1,1,2\n2,3,4", "may be a header"),
        ("7", "x\\y,0,1\n1,1,2\n0,3,4", "must list the same points"),
        ("7", "S,0,1,2\n0,1,1,1\nl,1,1,1\n2,1,1,1", "Row 3, column 1: “l” is not the header's “1”"),
        (
            "7",
            "S,0,,2\n0,1,1,1\n1,1,1,1\n2,1,1,1",
            "Row 1, column 3: The header needs the point “1”",
        ),
        ("7", "1 2\n\n3 4", "columns. Row 2 is empty, and so counts as erasures. Delete it"),
        ("7", "value\nabout 1\n2\n3", "Row 2, column 1: “about 1” is not a number"),
        ("7", "about 1,2,3", "Row 1, column 1: “about 1” is not a number"),
        ("7", "O 2 3 4", "Row 1, column 1: “O” is not a number"),
        ("7", "l\n2\n3", "Row 1, column 1: “l” is not a number"),
        ("7", "#REF!\n2\n3", "Row 1, column 1: “#REF!” is not a number"),
        (
            "7",
            "value\n\n2\n3",
            "Row 2, column 1: This empty cell under the heading may be an erasure",
        ),
        ("256", "01 02 10", "Row 1, column 1: “01” may be hex or decimal"),
        ("256", "5 2a 17", "Row 1, column 2: “2a” may be hex"),
        ("7", "[[1, 2, ..., 3],\n ...,\n [1, 2, ..., 3]]", "left out in printing"),
        ("7", "array([[1, 2], [3, 4]]).T", "“.T” stands outside"),
        ("7", "[1 2; 3 4]'", "“'” stands outside"),
        ("7", "2 * np.array([1, 2])", "stands outside"),
        ("7", "[[1, 2], 5, [3, 4]]", "stands outside"),
        ("7", "[[1, 2], [3, 4]", "brackets do not match"),
        ("Q", "\\frac12\\begin{pmatrix}1&2\\end{pmatrix}", "stands outside"),
        ("Q", "\\begin{pmatrix}1&2\\frac{1}{2}\\end{pmatrix}", "Row 1, column 2"),
        ("7", " \n\t\n", "nothing to read"),
    ];
    let wrong = cases.iter().map(|(name, text, cause)| (text, read(name, text), cause));
    assert_eq!(wrong.filter(|(_, got, cause)| !got.contains(**cause)).collect::<Vec<_>>(), []);
}

#[test]
fn a_failed_cell_is_never_a_label() {
    for failed in ["Err:502", "Fehler:502", "#VALUE!", "#NAME?", "error", "missing"] {
        for text in [
            format!("{failed}\n2\n3\n4"),
            format!("{failed},2,3,4"),
            format!("{failed},1,2\n{failed},3,4"),
        ] {
            assert!(
                read("7", &text).contains(failed) || read("7", &text).contains("not square"),
                "{text}"
            );
            assert!(table::read_any(&field("7"), &text, None).is_err(), "{text}");
        }
    }
    assert!(read("7", "1\n####\n3\n4").starts_with("Row 2, column 1: “####” is not a number"));
}

#[test]
fn a_file_is_utf8_or_marked_utf16_and_any_other_is_refused_with_the_remedy() {
    let wide = |text: &str| {
        [u16::to_le_bytes, u16::to_be_bytes]
            .map(|bytes| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>())
    };
    let [little, big] = wide("\u{feff}1,−3");
    for bytes in ["1,−3".as_bytes(), "\u{feff}1,−3".as_bytes(), &little, &big] {
        assert_eq!(text::bytes::to_text(bytes).as_deref(), Ok("1,−3"));
    }
    let [unmarked_little, unmarked_big] = wide("1,2,3");
    for (what, bytes) in [
        ("UTF-16LE with no mark", &unmarked_little[..]),
        ("UTF-16BE with no mark", &unmarked_big),
        ("UTF-16 that is cut short", &little[..little.len() - 1]),
        ("UTF-32", b"\xff\xfe\0\x001\0\0\0"),
        ("a title in Windows-1252", b"\xdcbung\n1,2,3"),
        ("a dash for a minus in Windows-1252", b"\x963,2,1"),
        ("a workbook", b"PK\x03\x04\x14\0"),
        ("an image", b"\x89PNG\r\n"),
    ] {
        let refusal = text::bytes::to_text(bytes).expect_err(what);
        assert_eq!(refusal.kind(), decodelab::ErrorKind::BadInput, "{what}");
        assert!(refusal.message().contains("Save it again as UTF-8"), "{what}");
    }
}
