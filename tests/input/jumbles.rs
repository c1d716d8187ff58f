//! The fuzz targets' checks on seeded changes to good input: quick, and the same on every run.

use crate::{PROBLEMS, checks};
use decodelab::internal::Random;
use serde_json::{Map, json};

const PIECES: &str = include_str!("pieces.dict");

/// How many of the jumbles were accepted.
fn run(samples: &[&str], is_prefixed: bool, trials: usize, check: fn(&[u8]) -> bool) -> usize {
    let pieces: Vec<String> = (PIECES.lines().filter(|line| line.starts_with('"')))
        .map(|line| serde_json::from_str(&line.replace("\\x", "\\u00")).unwrap())
        .collect();
    let mut random = Random::new(11);
    let trial = |_: &usize| {
        let mut bytes = samples[random.index(samples.len())].as_bytes().to_vec();
        for _ in 0..=random.below(3) {
            let start = random.index(bytes.len() + 1);
            let end = bytes.len().min(start + random.index(3));
            let piece = match random.below(3) {
                0 => random.below(10).to_string(),
                _ => pieces[random.index(pieces.len())].clone(),
            };
            bytes.splice(start..end, piece.bytes());
        }
        bytes.splice(..0, is_prefixed.then(|| random.below(20) as u8));
        std::panic::catch_unwind(|| check(&bytes))
            .unwrap_or_else(|_| panic!("on {:?}", String::from_utf8_lossy(&bytes)))
    };
    (0..trials).filter(trial).count()
}

#[test]
fn tables() {
    let samples = [
        "1,2\n3,4",
        "1 2 3",
        "01?1 0x6\n\n1100",
        "Title\n\nx\\y;0;1\n0;1;\n1;3;4",
        ",x,y\n0,1,2\n1,3,4",
        "x 1 2\ny a + 1 ?",
        "A = array([[1, 2], [3, None]], dtype=int)",
        "40 d2 ??\n10 0a",
        "Columns 1 through 2\n1 2\nColumn 3\n3",
        "\\begin{array}{rr} 1 & \\frac{4}{2} \\\\ 3 & 4 \\end{array}",
        "",
    ];
    assert!(run(&samples, true, 40_000, checks::table) > 4_000);
}

#[test]
fn blocks() {
    let samples = [
        "r = 1, 0,\n1, 1",
        "Title\n0110\n1?01",
        "c = gf([1 2; 3 4], 8, 285);",
        "c = GF(2^8) array. Primitive polynomial = D^8+D^4+D^3+D^2+1 (285 decimal)\nArray elements =\n1 2",
        "bytearray(b'a\\x01\\'\\17')\nbytes.fromhex(\"40 d2\")",
        "uint8_t a[2] = { 0x01, /* b */ 0x00 }; // c",
        "00000000: 40d2 ??0a  @...\n00000004: 41  A",
        "00000000  01 00  |..|\n*\n00000006",
        "0000000 151100 000012\n0000003",
        "de:ad:\nbe:ef",
        "40d2100a",
        "r(x) = \\alpha^{3} x^3 +\n x + 1",
        "[(1, 1), (2, 0), (4, 3)]",
    ];
    assert!(run(&samples, true, 10_000, checks::blocks) > 500);
}

#[test]
fn polynomials_points_and_boolean_functions() {
    let samples = [
        "3x²y + (x - 1)^3/2",
        "x1 x2 + a**2",
        "0, 1/2, ..., 3",
        "GF(2^4)",
        "(1, 2, 4, ..., 16)",
        "1, a, ..., a^6",
        "2^5-1",
        "x^4 + x + 1",
        "S = SBox([0x1, 3, 0, 2])",
        "x 0 1\nS(x) 1 2",
        "trace(x^3)",
        "0x6996",
        "c 5 6 b",
        "",
    ];
    assert!(run(&samples, true, 20_000, checks::polynomial) > 300);
}

#[test]
fn problems() {
    let accepted = run(&PROBLEMS.lines().collect::<Vec<_>>(), false, 40_000, checks::problem);
    assert!(accepted > 300, "{accepted}");
}

#[test]
fn a_students_values() {
    /// Three bytes choose a problem, a step and one of its names. The rest is that value, as typed.
    fn typed(bytes: &[u8]) -> bool {
        let [choice, step, name, value @ ..] = bytes else { return false };
        let lines = &checks::TRACED[usize::from(*choice) % checks::TRACED.len()].1;
        let line: Map<_, _> =
            serde_json::from_str(&lines[usize::from(*step) % lines.len()]).unwrap();
        let name = line.keys().nth(usize::from(*name) % line.len()).unwrap();
        let mine = json!({"at": line["at"], name: String::from_utf8_lossy(value)});
        checks::mine(&[&[*choice], mine.to_string().as_bytes()].concat())
    }
    let (mut files, mut values) = (Vec::new(), Vec::new());
    for (choice, (_, lines)) in ('\0'..).zip(checks::TRACED.iter()) {
        for (step, text) in ('\0'..'\x7f').zip(lines) {
            let line: Map<_, _> = serde_json::from_str(text).unwrap();
            for (index, (name, value)) in ('\0'..).zip(&line).filter(|(_, (_, it))| !it.is_string())
            {
                files.push(format!("{choice}{}", json!({"kind": line["kind"], name: value})));
                values.push(format!("{choice}{step}{index}{value}"));
            }
        }
    }
    for (samples, check, least) in
        [(files, checks::mine as fn(&[u8]) -> bool, 5), (values, typed, 50)]
    {
        let accepted =
            run(&samples.iter().map(String::as_str).collect::<Vec<_>>(), false, 10_000, check);
        assert!(accepted > least, "{accepted}");
    }
}
