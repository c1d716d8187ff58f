//! The symbols, as each program writes them.

use super::*;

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
fn a_columns_quoted_empty_cell_is_an_erasure_wherever_it_stands() {
    all_give(
        "7",
        "? 5 ? 0 ?",
        &["\"\"\n5\n\"\"\n0\n\"\"\n", "y\r\n\"\"\r\n5\r\n\r\n0\r\n\"\"\r\n"],
    );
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
