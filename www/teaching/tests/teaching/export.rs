use decodelab::Problem;
use decodelab::internal::{WordProblem, text};
use teaching::export::Table;

fn grid(field: &str, word: &str) -> Problem {
    let code = format!(
        r#"{{"family": "product-rm", "field": "{field}", "points": [1, 3], "variables": 2, "degree": 0}}"#
    );
    Problem::from_json(&format!(
        r#"{{"code": {code}, "word": {word}, "decoder": {{"name": "kim-kopparty"}}}}"#
    ))
    .unwrap()
}

#[test]
fn a_grid_as_csv_pastes_back_with_its_points_and_erasures() {
    let problem = grid("Q", r#"[null, "-1/2", 3, 4]"#);
    let (csv, word) =
        (Table::of_problem(&problem).unwrap().csv(), problem.get::<WordProblem>().unwrap());
    assert_eq!(csv, "x\\y,1,3\n1,?,-1/2\n3,3,4\n");
    let table = text::table::read(&word.code.field, &csv, 2).unwrap();
    assert_eq!((&table.word, table.points.as_ref()), (&word.word, Some(&word.code.points)));
}

#[test]
fn latex_typesets_fractions_and_erasures() {
    assert_eq!(
        Table::of_problem(&grid("Q", r#"[null, "-1/2", 3, -4]"#)).unwrap().latex(),
        "% The received word, over Q\n\\left(\\begin{array}{rr}\n  ? & -\\frac{1}{2} \\\\\n  3 & -4\n\\end{array}\\right)\n"
    );
}

#[test]
fn sage_gets_the_same_extension_field() {
    assert_eq!(
        Table::of_problem(&grid("GF(9)", "[8, null, 3, 4]")).unwrap().sage(),
        "# The received word
F = GF(9, 'a', modulus=GF(3)['x'](Integer(17).digits(3)))
element = lambda c: sum((d * F.gen()**i for i, d in enumerate(Integer(c).digits(3))), F(0))
S = [element(c) for c in [1, 3]]
rows = [
    [8, 0],
    [3, 4],
]
M = matrix(F, [[element(c) for c in row] for row in rows])
erased = [(0, 1)]  # M has 0 there
"
    );
}

#[test]
fn a_row_as_csv_pastes_back_with_its_points() {
    let problem = r#"{"code": {"family": "rs", "field": "Q", "points": [1, 3], "degree": 0}, "word": [4, null], "decoder": {"name": "gao"}}"#;
    let problem = Problem::from_json(problem).unwrap();
    let (csv, word) =
        (Table::of_problem(&problem).unwrap().csv(), problem.get::<WordProblem>().unwrap());
    assert_eq!(csv, "x,1,3\ny,4,?\n");
    let table = text::table::read(&word.code.field, &csv, 1).unwrap();
    assert_eq!((&table.word, table.points.as_ref()), (&word.word, Some(&word.code.points)));
}

#[test]
fn no_text_of_a_file_reaches_an_export() {
    let plain = grid("GF(7)", "[1, 2, 3, 4]");
    let hostile =
        r#"[" +1 ", "2.0", "6/2", 4], "view": {"lab": "=cmd()\n\\input{x}", "at": "\nimport os"}"#;
    let [plain, hostile] = [plain, grid("\\n gf ( 7 )", hostile)].map(|problem| {
        let table = Table::of_problem(&problem).unwrap();
        [table.csv(), table.latex(), table.sage()]
    });
    assert_eq!(hostile, plain);
}
