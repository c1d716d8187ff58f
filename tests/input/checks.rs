//! What must hold for any bytes at all. Each check says whether they were accepted. The targets in
//! fuzz/ run these too.

use decodelab::internal::text::{self, boolean, points, polynomial, print, table};
use decodelab::internal::{AnyField, BlockCode, Received, parse_json};
use decodelab::{Field, Problem, Rational};
use std::sync::LazyLock;
use teaching::export;

static FIELDS: LazyLock<[AnyField; 5]> = LazyLock::new(|| {
    ["7", "9", "256", "Q", "2"].map(|name| text::field::parse(name, None).unwrap())
});

/// The first byte chooses a field and a number of variables, and the rest is a file.
fn setting(bytes: &[u8]) -> Option<(&'static AnyField, usize, String)> {
    let (&choice, rest) = bytes.split_first()?;
    Some((
        &FIELDS[usize::from(choice % 5)],
        usize::from(choice / 5 % 4),
        text::bytes::to_text(rest).ok()?,
    ))
}

/// A table that is read has its shape, and its CSV reads as the same word.
pub fn table(bytes: &[u8]) -> bool {
    let Some((field, variables, text)) = setting(bytes) else { return false };
    if let Ok(read) = table::read_symbols(field, &text, variables, &|count| count % 4 == 0) {
        assert!(read.word.iter().flatten().all(|symbol| field.element(symbol).is_ok()));
    }
    let pairs = table::read_pairs(field, &text);
    if let Ok(table::Pairs { pairs, weights: Some(weights), .. }) = &pairs {
        assert_eq!(pairs.len(), weights.len());
    }
    let Ok(read) = table::read_any(field, &text, Some(variables).filter(|&count| count > 0)) else {
        return pairs.is_ok();
    };
    assert_eq!(read.word.len(), read.side.pow(read.variables as u32));
    let Ok(points) = read.points.map_or_else(|| points::first(field, read.side), Ok) else {
        return true;
    };
    let symbols = read.word.iter().map(|symbol| symbol.clone().unwrap_or_default()).collect();
    let doubts =
        read.word.iter().map(|symbol| Rational::from(usize::from(symbol.is_none()))).collect();
    let csv =
        export::Table::of_word("", field, &points, read.variables, &Received::new(symbols, doubts))
            .csv();
    match table::read(field, &csv, read.variables) {
        Ok(again) => {
            assert_eq!((again.word, again.points.unwrap_or(points.clone())), (read.word, points))
        }
        Err(error) => assert!(is_too_long(&error), "{csv}: {error}"),
    }
    true
}

/// Blocks have the length that was asked for, hold only elements, and read back from a list of lists.
pub fn blocks(bytes: &[u8]) -> bool {
    let Some((field, choice, text)) = setting(bytes) else { return false };
    let length = Some(2 * choice).filter(|&length| length > 0);
    table::declared_field(&text);
    for word in table::read_many(field, &text, Some(1), length).into_iter().flatten() {
        assert_eq!(word.word.len(), word.side);
    }
    let Ok(read) = table::read_blocks(field, &text, length) else { return false };
    assert!(!read.words.is_empty());
    for word in &read.words {
        assert!(!word.is_empty() && length.is_none_or(|length| word.len() == length));
        assert!(word.iter().flatten().all(|symbol| field.contains(symbol)));
    }
    // Lists of one symbol each are a column, and a list of erasures alone is empty.
    if read.words.iter().all(|word| word.len() > 1 && word.iter().all(Option::is_some)) {
        let lists = serde_json::to_string(&read.words).unwrap();
        let again = table::read_blocks(field, &lists, length);
        assert!(
            again.as_ref().map_or_else(is_too_long, |again| again.words == read.words),
            "{lists}"
        );
    }
    true
}

/// A computed number may outgrow the limit on typed ones.
fn is_too_long(error: &decodelab::Error) -> bool {
    error.kind() == decodelab::ErrorKind::OverBudget
}

/// A polynomial, a set of points, a field and a Boolean function each read back as they print.
pub fn polynomial(bytes: &[u8]) -> bool {
    let Some((field, variables, text)) = setting(bytes) else { return false };
    if let Ok(read) = points::parse(field, &text) {
        let again = points::parse(field, &points::print(&read));
        assert!(again.as_ref().map_or_else(is_too_long, |again| *again == read));
    }
    if let Ok(read) = text::field::parse(&text, None) {
        assert_eq!(text::field::parse(&read.to_string(), None), Ok(read));
    }
    if let Ok(read) = text::coefficients::as_typed(field, &text) {
        assert!(read.values.iter().all(|value| field.contains(value)));
    }
    if let Ok(read) = text::field::parse_typed("16", Some(&text)) {
        assert_eq!(read.size(), Some(16));
    }
    if let Ok(read) = boolean::parse(&text, 2 * variables, 5) {
        let (variables, form) = (read.variables().unwrap(), read.moebius());
        assert_eq!(boolean::normal_form(&boolean::print(&form), variables), Ok(form));
    }
    let Ok(read) = polynomial::parse(field, &text, variables) else { return false };
    let again = polynomial::parse(field, &print::polynomial(&read), variables);
    assert!(again.as_ref().map_or_else(is_too_long, |again| *again == read));
    true
}

/// A problem reads back as it is written, and is then solved or refused.
pub fn problem(bytes: &[u8]) -> bool {
    let Ok(text) = text::bytes::to_text(bytes) else { return false };
    let Some(problem) = Problem::from_json(&text).ok().or_else(|| refitted(&text)) else {
        return false;
    };
    let json = problem.to_json();
    assert!(
        Problem::from_json(&json).as_ref().map_or_else(is_too_long, |again| *again == problem),
        "{json}"
    );
    // A small budget keeps each run short.
    let mut document: serde_json::Value = serde_json::from_str(&json).unwrap();
    document["decoder"]["budget"] = 1_000_000.into();
    if let Ok(solution) =
        Problem::from_value(&document).and_then(|problem| decodelab::solve(&problem))
    {
        assert!(solution.list.iter().all(|answer| answer.distance <= solution.radius), "{json}");
    }
    true
}

/// Problems whose steps are published, each with its trace as lines.
pub static TRACED: LazyLock<Vec<(Problem, Vec<String>)>> = LazyLock::new(|| {
    let traced = |text| {
        let (problem, mut lines) = (Problem::from_json(text).ok()?, Vec::new());
        let keep = |step: decodelab::Step| {
            lines.push(step.to_json());
            std::ops::ControlFlow::Continue(())
        };
        decodelab::internal::steps::walk(&problem, |_| true, keep).ok()?;
        Some((problem, lines))
    };
    include_str!("problems.jsonl").lines().filter_map(traced).collect()
});

/// The first byte chooses one of those problems, and the rest is a student's values.
pub fn mine(bytes: &[u8]) -> bool {
    let Some((&choice, rest)) = bytes.split_first() else { return false };
    let Ok(text) = text::bytes::to_text(rest) else { return false };
    let Ok(report) = decodelab::check(&TRACED[usize::from(choice) % TRACED.len()].0, &text) else {
        return false;
    };
    assert_eq!(report.right, report.first_wrong.is_none());
    assert!(if report.right { report.checked > 0 } else { !report.to_string().is_empty() });
    true
}

/// Most changes to a code of units change its length, and would get no further than that check.
fn refitted(text: &str) -> Option<Problem> {
    let mut document = parse_json(text).ok()?;
    let length = BlockCode::from_value(document.get("code")?).ok()?.length();
    let word = document.get_mut("word")?.as_array_mut().filter(|_| length <= 1024)?;
    *word = word.iter().cycle().take(length).cloned().collect();
    Problem::from_value(&document).ok()
}
