//! Words pasted into the binary, folded, concatenated and expander codes.

use crate::PROBLEMS;
use decodelab::Problem;
use decodelab::internal::BlockProblem;
use teaching::export::Table;

fn problem(decoder: &str) -> Problem {
    let name = format!("\"name\":\"{decoder}\"");
    Problem::from_json(PROBLEMS.lines().find(|line| line.contains(&name)).unwrap()).unwrap()
}

/// The symbols, or the refusal.
fn paste(decoder: &str, text: &str) -> String {
    let show = |cell: &Option<u32>| cell.map_or("?".to_owned(), |symbol| symbol.to_string());
    match problem(decoder).get::<BlockProblem>().unwrap().pasted(text) {
        Ok((pasted, _)) => pasted.word.iter().map(show).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    }
}

#[test]
fn bits_need_no_spaces() {
    for text in [
        "00011110",
        "0001 1110",
        "0x1E",
        "Truth table of f\n\n0001\n\n\n\n1110",
        "f = [0, 0, 0, 1, 1, 1, 1, 0]",
        "sep=;\nA;B;C;D\n0;0;0;1\n1;1;1.0;0\n",
        ",A,B,C,D\n0,0,0,0,1\n1,1,1,1,0",
        "top,0001,\nbottom,1110,",
    ] {
        assert_eq!(paste("reed", text), "0 0 0 1 1 1 1 0", "{text}");
    }
    assert_eq!(paste("reed", "0?\n\n\n11"), "0 ? ? ? ? ? 1 1");
    assert_eq!(paste("reed", "0110"), "0 1 1 0");
}

#[test]
fn a_word_of_columns_stands_either_way() {
    for text in [
        "1 2 3 4 ? 6 7 8 9 10 11 12",
        "1,2,3\n4,,6\n7,8,9\n10,11,-1",
        "1 4 7 10\n2 ? 8 11\n3 6 9 12",
        "array([1, 2, 3, 4,\n None, 6, 7, 8,\n 9, 10, 11, 12])",
        "Received,,,\n,A,B,C\n1,1,2,3\n2,4,,6\n3,7,8,9\n4,10,11,12",
        ",,,,\n,c0,1,2,3\n,c1,4,,6\n,c2,7,8,9\n,c3,10,11,12",
    ] {
        assert_eq!(paste("linear-algebraic", text), "1 2 3 4 ? 6 7 8 9 10 11 12", "{text}");
    }
}

#[test]
fn a_wrong_length_or_symbol_is_told() {
    for (decoder, text, cause) in [
        ("reed", "011", "Read 3 bits, with no erasures. A truth table has a power of 2"),
        ("reed", "0 1\n1 2", "Row 2, column 2"),
        ("linear-algebraic", "1 2 3", "This code’s words have 12"),
        ("linear-algebraic", "1;2;3\n4;1,5;6", "Row 2, column 2"),
    ] {
        assert!(paste(decoder, text).contains(cause), "{}", paste(decoder, text));
    }
}

#[test]
fn each_export_pastes_back() {
    for problem in PROBLEMS.lines().map(|line| Problem::from_json(line).unwrap()) {
        let (Some(blocks), Some(table)) =
            (problem.get::<BlockProblem>(), Table::of_problem(&problem))
        else {
            continue;
        };
        for text in [table.csv(), table.latex()] {
            assert_eq!(blocks.pasted(&text).unwrap().0.word, blocks.word, "{text}");
        }
    }
}
