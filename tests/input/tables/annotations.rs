//! What stands around the symbols: headers, comments, points, uncertainties and calls.

use super::*;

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
