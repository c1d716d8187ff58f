//! Tidying a text before it is split into cells: line ends, comments and spaces inside numbers.

use crate::error::{Error, Result, quote};
use crate::text;
use itertools::Itertools;

/// One kind of line end, and nothing that is invisible.
pub fn tidy(text: &str) -> String {
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    let letters =
        text.chars().filter(|letter| !matches!(letter, '\u{feff}' | '\u{200b}' | '\u{1a}'));
    letters.map(|letter| if matches!(letter, '\r' | '\u{2028}') { '\n' } else { letter }).collect()
}

/// The text without its lines of comment, and the numbers of those lines.
pub fn without_comments(text: &str) -> (String, Vec<u32>) {
    let is_data =
        |line: &&str| line.trim_start().starts_with(|letter: char| letter.is_ascii_digit());
    let (mut kept, mut comments) = (String::with_capacity(text.len()), Vec::new());
    let mut lines = (1..).zip(text.split_inclusive('\n')).peekable();
    let mut is_after_data = false;
    while let Some((number, line)) = lines.next() {
        // A spreadsheet writes a number that is too wide for its column so.
        let is_hidden_number = line.trim().bytes().all(|byte| byte == b'#')
            && line.trim().len() > 2
            && is_after_data
            && lines.peek().is_none_or(|(_, next)| is_data(next));
        if is_comment(line) && !is_hidden_number {
            comments.push(number);
        } else {
            kept += line;
            is_after_data = is_data(&line);
        }
    }
    (kept, comments)
}

/// Markdown's fences count. A spreadsheet's `#REF!` is a cell, and `#1` a label.
fn is_comment(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches('"');
    let Some(rest) = line.strip_prefix(['#', '%']) else {
        return line.starts_with("```") || line.starts_with("//");
    };
    let first_cell = line.split([',', ';', '\t', ' ', '"', '\n']).next().unwrap_or(line);
    !(rest.starts_with(|letter: char| letter.is_ascii_digit())
        || is_failed_cell(first_cell)
        || text::is_erasure(first_cell))
}

/// What a program leaves where it could not give a number: `#REF!`, `Err:502` or `error`.
pub fn is_failed_cell(text: &str) -> bool {
    let words = [
        "error",
        "err",
        "missing",
        "unknown",
        "undefined",
        "erased",
        "lost",
        "nil",
        "nat",
        "n.a.",
        "inf",
        "infinity",
        "true",
        "false",
        "loading...",
    ];
    let is_coded = text.split_once(':').is_some_and(|(word, code)| {
        word.chars().all(char::is_alphabetic)
            && code.len() == 3
            && code.bytes().all(|byte| byte.is_ascii_digit())
    });
    let is_marked = text.starts_with('#')
        && !text.contains(char::is_lowercase)
        && (text.ends_with(['!', '?']) || text.starts_with("#N") && text.len() <= 4);
    is_coded || is_marked || words.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Spaces that keep their neighbours on one line, as between thousands. A web page parts cells with them too.
fn is_binding(letter: char) -> bool {
    matches!(letter, '\u{a0}' | '\u{202f}' | '\u{2009}' | '\u{2007}')
}

/// Closes up `1 234`, where its space is such a one and cannot be parting two cells.
pub fn without_thousands_gaps(text: String) -> Result<String> {
    let digits =
        |letters: &mut dyn Iterator<Item = char>| letters.take_while(char::is_ascii_digit).count();
    let around = |(place, gap): (usize, &str)| {
        let sides = (
            digits(&mut text[..place].chars().rev()),
            digits(&mut text[place + gap.len()..].chars()),
        );
        (sides.0 > 0 && sides.1 > 0).then_some((place, sides))
    };
    let gaps = text.match_indices(is_binding).filter_map(around).collect_vec();
    if gaps.is_empty() || gaps.iter().any(|&(_, (before, after))| before > 3 || after != 3) {
        return Ok(text);
    }
    let rows = || {
        text.lines()
            .map(str::trim)
            .filter(|line| line.contains(|letter: char| letter.is_ascii_digit()))
    };
    let has_other_separators =
        rows().any(|line| line.contains(is_binding) && line.contains([' ', ',', ';', '\t', '&']));
    let is_ragged = !rows().map(|line| line.matches(is_binding).count()).all_equal();
    if !has_other_separators && !is_ragged {
        let line = rows().find(|line| line.contains(is_binding)).unwrap_or_default();
        return Err(Error::input(format!(
            "The non-breaking spaces in {} may part thousands, or cells. Delete them, or put commas between the cells.",
            quote(line)
        )));
    }
    let is_gap = |place: &usize| gaps.binary_search_by_key(place, |(gap, _)| *gap).is_ok();
    Ok(text.char_indices().filter(|(place, _)| !is_gap(place)).map(|(_, letter)| letter).collect())
}
