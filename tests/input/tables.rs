use decodelab::Rational;
use decodelab::internal::AnyField;
use decodelab::internal::text::{self, table};

fn field(name: &str) -> AnyField {
    text::field::parse(name, None).unwrap()
}

fn spaced(numbers: &[Rational]) -> String {
    numbers.iter().map(Rational::to_string).collect::<Vec<_>>().join(" ")
}

/// The symbols, then `on` and the points if it names them; or the refusal. The shape is inferred.
fn read(field_name: &str, text: &str) -> String {
    let table = match table::read_any(&field(field_name), text, None) {
        Ok(table) => table,
        Err(error) => return error.to_string(),
    };
    assert_eq!(
        table::read(&field(field_name), text, table.variables).as_ref(),
        Ok(&table),
        "{text}"
    );
    let symbols =
        table.word.iter().map(|symbol| symbol.as_ref().map_or("?".into(), Rational::to_string));
    let points = table.points.map(|points| format!("on {}", spaced(&points)));
    let doubts = table.uncertainty.map(|doubts| format!("unsure {}", spaced(&doubts)));
    symbols.chain(points).chain(doubts).collect::<Vec<_>>().join(" ")
}

fn all_give(field_name: &str, expected: &str, texts: &[&str]) {
    let wrong =
        texts.iter().map(|text| (text, read(field_name, text))).filter(|(_, got)| got != expected);
    assert_eq!(wrong.collect::<Vec<_>>(), []);
}

const GRID: &str = "1 2 3 4 ? 6 0 1 4";

#[test]
fn a_spreadsheet_is_read_with_any_separator_and_line_end() {
    all_give(
        "7",
        GRID,
        &[
            "1\t2\t3\r\n4\t\t6\r\n0\t1\t4\r\n",
            "\u{feff}1,2,3\n4,?,6\n0,1,−3\n\u{1a}",
            "sep=;\n;;\n1;2;3.0\n4;;6\n\"0\";1;4\n;;\n",
            "\u{feff}\"sep=|\"\r\n1|2|3\r\n4||6\r\n0|1|4",
            "\n  1 2 3\t\r4 ?\u{a0}6\t\r0 1 –3\t\n\n",
            "1,2,3,\r\r\n4,,6,\r\r\n0,1,4,",
            ",,,,\n,1,2,3,\n,4,NA,6,\n,0,1,4,",
            "\"1\", \"2\", \"3\"\n\"4\", \"\", \"6\"\n\"0\", \"1\", \"4\"",
        ],
    );
}

#[test]
fn titles_headers_and_labels_are_set_aside() {
    all_give(
        "7",
        GRID,
        &[
            "Homework 3, part b; over GF(7)\n\n1 2 3\n4 ? 6\n0 1 4",
            "Received word,,\n,,\nA,B,C\n1,2,3\n4,,6\n0,1,4",
            "2024 exam [draft]\n1,2,3\n4,,6\n0,1,4",
            "```csv\n1,2,3\n4,,6\n0,1,4\n```",
            "# saved by hand\n1 2 3\n# the middle\n4 ? 6\n0 1 4",
            "r0,1,2,3\nr1,4,,6\nr2,0,1,4",
            ",c0,c1,c2\nrow 0,1,2,3\nrow 1,4,,6\nrow 2,0,1,4",
            ",A,B,C\n0,1,2,3\n1,4,,6\n2,0,1,4",
            "   A    B  C\n0  1  2.0  3\n1  4  NaN  6\n2  0  1.0  4",
        ],
    );
    all_give(
        "7",
        &format!("{GRID} on 5 6 0"),
        &[
            "x\\y,5,6,0\n5,1,2,3\n6,4,,6\n0,0,1,4",
            "A title\n\nS 5 6 0\n5 1 2 3\n6 4 ? 6\n0 0 1 4",
            "y\\x,5,6,0\n5,1,4,0\n6,2,,1\n0,3,6,4",
            "\\begin{tabular}{c|ccc} $x \\backslash y$ & 5 & 6 & 0 \\\\ \\hline 5&1&2&3\\\\6&4&&6\\\\0&0&1&4\\end{tabular}",
        ],
    );
}

#[test]
fn the_output_of_other_programs_is_read() {
    all_give(
        "7",
        GRID,
        &[
            "[[1, 2, 3],\n [4, None, 6],\n [0, 1, 4],\n]",
            "((1, 2, 3), (4, '?', 6), (0, 1, 4))",
            ">>> word\narray([[ 1.,  2.,  3.],\n       [ 4., nan,\n  6.],\n       [ 0.,  1.,  4.]], dtype=float32)",
            "[[1 2 3]\n [4 -- 6]\n [0 1 4]]",
            "[array([1, 2, 3]), array([4, None, 6]), [np.int64(0), np.int64(1), Fraction(8, 2)]]",
            "1.000e+00 2.000e+00 3.000e+00\n4.000e+00 nan 6.000e+00\n0.000e+00 1.000e+00 4.000e+00",
            "sage: M\n[ 1  2  3]\n[ 4  ?  6]\n[ 0  1 -3]",
            "M = matrix(GF(7), [[1, 2, 3], [4, None, 6], [0, 1, 4]])",
            "A = [1 2 3; 4 NaN 6; 0 1 4];",
            "[1, 2, 3\n4, NaN, 6\n0, 1, 4]",
            "ans =\n\n     1     2     3\n     4   NaN     6\n     0     1     4\n\n",
            "A =\n\n  Columns 1 through 2\n\n  1  2\n  4 NaN\n  0  1\n\n  Column 3\n\n  3\n  6\n  4\n",
            "{{1, 2, 3}, {4, Null, 6}, {0, 1, 4}}",
            "\\[ r_1 = \\begin{pmatrix} 1 & 2 & 3 \\\\ % 9\n 4 & \\text{?} & 6 \\\\[2pt] 0 & 1 & \\frac{8}{2} \\\\ \\end{pmatrix} \\]",
            "\\left(\\begin{array}{rrr}\n1 & 2 & 3 \\\\\n4 &  & 6 \\\\\n0 & 1 & -3\n\\end{array}\\right)",
        ],
    );
}

#[test]
fn a_word_is_a_row_a_column_or_a_list() {
    all_give(
        "7",
        "1 ? 3 4 5",
        &[
            "1\n\n3\n4\n5",
            "Homework 3\n\n1\n?\n3\n4\n5",
            "value,\n1,\n,\n3,\n4,\n5,",
            "y = 1 ? 3 4 5",
            "Homework 3\nreceived: 1 ? 3 4 5",
            "(1, None, 3, 4, 5)",
            "[1 nan 3\n 4 5]",
            "[1; NaN; 3; 4; 5]",
            "GF([1, None, 3,\n    4, 5], order=7)",
        ],
    );
    all_give(
        "7",
        "1 ? 3 on 2 4 6",
        &[
            "x,2,4,6\ny,1,,3",
            "y x\n1 2\n? 4\n3 6",
            ",x,y,note\n0,2,1,ok\n1,4,,lost\n2,6,3,ok",
            "x;f(x)\n2;1\n4;\n6;3",
        ],
    );
    let cube = table::read(&field("7"), "1 2\n3 4\n\n5 6\n0 1", 3).unwrap();
    assert_eq!(spaced(&cube.word.into_iter().flatten().collect::<Vec<_>>()), "1 2 3 4 5 6 0 1");
}

#[test]
fn empty_rows_inside_are_erasures() {
    all_give(
        "7",
        "1 2 3 ? ? ? 4 5 6",
        &["\n1,2,3\n\n4,5,6\n\n", "1 2 3\n\n4 5 6", "r0,1,2,3\nr1,,,\nr2,4,5,6"],
    );
    all_give("7", "? ? ? 1 2 3 4 5 6", &["A,B,C\n,,\n1,2,3\n4,5,6"]);
    all_give("7", "1 ? 2 ?", &["1,?\n2,", "1\t\n2\t?"]);
}

#[test]
fn symbols_are_read_in_their_field() {
    all_give(
        "256",
        "64 210 ? 16 10",
        &["40 d2 ?? 10 0a", "40 D2 ??\n10 0A", "0x40, 0xd2, ?, 16, 0xa", "a^6 0xD2 ? z8^4 a^3 + a"],
    );
    all_give("256", "64 210 16", &["40d210", "0x40D210", "bytes([64, 210, 16])"]);
    all_give("256", "40 21 10", &["40 21 10"]);
    all_give(
        "16",
        "9 2 0 3",
        &[
            "[a^3 + 1       a]\n[      0   a + 1]",
            "a^3 + 1,α\n0,1+a",
            "\\begin{bmatrix} \\alpha^{3} + 1 & \\alpha \\\\ 0 & \\alpha^4 \\end{bmatrix}",
        ],
    );
    all_give(
        "Q",
        "-1/2 1/10 3",
        &[
            "-1/2 0.1 3.0",
            "[Fraction(-1, 2), 1e-1, 3]",
            "\\begin{matrix}- \\frac{1}{2} & .1 & 3\\end{matrix}",
        ],
    );
}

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
fn a_columns_quoted_empty_cell_is_an_erasure_wherever_it_stands() {
    all_give(
        "7",
        "? 5 ? 0 ?",
        &["\"\"\n5\n\"\"\n0\n\"\"\n", "y\r\n\"\"\r\n5\r\n\r\n0\r\n\"\"\r\n"],
    );
}

#[test]
fn comments_are_set_aside_before_anything_else_and_rows_keep_their_numbers() {
    all_give(
        "7",
        GRID,
        &[
            "# shape (3, 3)\n[[1, 2, 3],\n # the middle\n [4, None, 6], [0, 1, 4]]",
            "% 2025-03-14\n[1 2 3; 4 NaN 6; 0 1 4]",
            "# from \\begin{pmatrix}\n1,2,3\n4,,6\n0,1,4",
            "#grid\n1,2,3\n4,#N/A,6\n%end; of it\n0,1,4",
            "########\n// it's \"odd\n########\n1;2;3\n4;;6\n0;1;4",
            "\"# saved, again\",,\n1,2,3\n4,,6\n0,1,4",
        ],
    );
    assert!(read("7", "# one\n1 2\n#two\n3 9").starts_with("Row 4, column 2"));
}

#[test]
fn points_that_the_margins_name_are_kept() {
    all_give(
        "7",
        &format!("{GRID} on 1 2 3"),
        &[
            "x,y=1,y=2,y=3\n1,1,2,3\n2,4,,6\n3,0,1,4",
            "x,A,B,C\n1,1,2,3\n2,4,,6\n3,0,1,4",
            ",y = 1,y = 2,y = 3\n0,1,2,3\n1,4,,6\n2,0,1,4",
            "y=1 y=2 y=3\n1 2 3\n4 ? 6\n0 1 4",
            "x=1,1,2,3\nx=2,4,,6\nx=3,0,1,4",
            "y,x=1,x=2,x=3\n1,1,4,0\n2,2,,1\n3,3,6,4",
        ],
    );
    all_give("7", "1 ? 3 on 2 4 6", &["x=2,x=4,x=6\n1,,3", "f(2),1\nf(4),\nf(6),3"]);
    let cube = "x,y\\z,4,5\n4,4,1,2\n4,5,3,4\n5,4,5,6\n5,5,0,?";
    all_give("7", "1 2 3 4 5 6 0 ? on 4 5", &[cube, &(cube.replace('\n', ",\n") + ",")]);
    all_give("7", "1 2 3 4 on 4 5", &["x\\y,4,5\n\n4,1,2\n  \n5,3,4"]);
    assert!(read("7", &cube.replace("5,4,5", "4,4,5")).contains("“4” is not the header's “5”"));
    assert!(read("7", "x,y=1,y=2\n0,1,2\n1,3,4").contains("“0” is not the header's “1”"));
}

#[test]
fn uncertainties_beside_a_word_are_kept() {
    all_give(
        "7",
        "1 ? 3 on 2 4 6 unsure 1/100000 1 1/2",
        &[
            "x,y,uncertainty\n2,1,1e-05\n4,,\n6,3,0.5",
            "id;u;x;y\n1;0.00001;2;1\n2;1;4;?\n3;1/2;6;3",
            "x,2,4,6\ny,1,?,3\nuncertainty,1e-5,1,.5",
        ],
    );
    all_give("7", "1 2 3 unsure 0 1/4 0", &["y,uncertainty\n1,0\n2,0.25\n3,0"]);
    assert!(
        read("7", "x,y,sureness\n0,1,1\n1,2,0.5\n2,3,1\n3,4,1")
            .contains("“sureness” may say how sure")
    );
    assert!(read("7", "x,y,u\n0,1,0\n1,2,").contains("Write 0 if it is sure"));
    assert!(read("7", "x,y,u\n0,1,0\n1,2,5").starts_with("Row 3, column 3"));
    let pairs = table::read_pairs(&field("7"), "x,y,uncertainty\n0,1,0\n1,2,0.25").unwrap();
    assert_eq!(spaced(&pairs.weights.unwrap()), "1 3/4");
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
fn a_non_breaking_space_between_thousands_splits_no_number() {
    all_give(
        "65537",
        "1234 5 12345",
        &[
            "1\u{a0}234 5 12\u{a0}345",
            "1\u{202f}234\n5\n12\u{202f}345",
            "1\u{a0}234;5;12\u{a0}345",
            "1234\u{a0}5\u{a0}12345",
        ],
    );
    assert!(read("65537", "1\u{a0}234\n5\u{a0}678").contains("may part thousands, or cells"));
}

#[test]
fn the_call_around_a_list_is_believed() {
    all_give(
        "7",
        GRID,
        &[
            "matrix(GF(7), 3, 3, [1, 2, 3, 4, None, 6, 0, 1, 4])",
            "M = matrix(ZZ, 3, [1, 2, 3, 4, None, 6, 0, 1, 4])",
        ],
    );
    all_give("16", "1 2 3", &["vector(GF(2^4, name='a', modulus=x^4 + x + 1), [1, a, a + 1])"]);
    for (name, text, cause) in [
        ("13", "vector(GF(7), [1, 2, 3])", "over GF(7), but the field is GF(13)"),
        ("Q", "GF([1, 2, 3], order=2^3)", "over GF(8), but the field is Q"),
        ("13", "vector(QQ, [1, 2, 3])", "over Q, but the field is GF(13)"),
        ("16", "vector(GF(16, 'a', modulus=x^4 + x^3 + 1), [1, 2])", "Use modulus 25"),
        ("13", "matrix(GF(13), 2, 2, [1, 2, 3])", "declares 2 rows of 2, but its list has 3 cells"),
    ] {
        assert!(read(name, text).contains(cause), "{}", read(name, text));
    }
}

#[test]
fn the_reading_names_all_that_was_set_aside() {
    let table = table::read(&field("7"), "My word\nr0,1,2,\nr1,,4,", 2).unwrap();
    assert_eq!(
        table.reading,
        "Read a 2 × 2 grid over GF(7), with 1 erasure. Row 1, “My word”, is skipped as a heading. \
         Empty columns beside it are left out. The first column, from “r0”, is taken as labels."
    );
}

#[test]
fn points_are_read_as_rows_columns_or_tuples() {
    let read = |text: &str| match table::read_pairs(&field("Q"), text) {
        Ok(read) => {
            let (x, y): (Vec<_>, Vec<_>) = read.pairs.into_iter().unzip();
            [x, y, read.weights.unwrap_or_default()].map(|numbers| spaced(&numbers)).join("; ")
        }
        Err(error) => error.to_string(),
    };
    for text in [
        "0, 1/2\n1, 3",
        "[(0, 1/2), (1, 3)]",
        "(0, 0.5), (1, 3)",
        "{(0, 0.5),\n(1, 3)}",
        "My points\n\ny;x\n0.5;0\n\n3;1",
        ",x,y\n0,0,0.5\n1,1,3",
        "   x    y\n0  0  0.5\n1  1  3.0",
        "x 0 5 1\ny 1/2 ? 3",
        "name,x,y\nP,0,1/2\nQ,1,3",
    ] {
        assert_eq!(read(text), "0 1; 1/2 3; ", "{text}");
    }
    assert_eq!(read("x,y,weight\n0,2,1\n1,3,0.5"), "0 1; 2 3; 1 1/2");
    assert_eq!(read("weight,x,y\n1,0,2\n2,1,3"), "0 1; 2 3; 1 2");
    assert!(read("0 1 2 3\n4 5 6 7").contains("label two rows x and y"));
    assert!(read("x;y\n1;2,5").starts_with("Row 2, column 2: “2,5”"));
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
