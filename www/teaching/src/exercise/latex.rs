//! Sheets and their keys as a LaTeX document, which needs only the base distribution.

use super::{Block, Entry, Exercise, Kind, Sheet, Table};

const PREAMBLE: &str = r"\documentclass[11pt]{article}
% If a name is not in the Latin alphabet, run LuaLaTeX with fontspec and a font that has its letters.
\usepackage[margin=2cm]{geometry}
\usepackage{iftex}
\ifPDFTeX \usepackage[T1]{fontenc} \fi
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\renewcommand{\labelenumi}{(\alph{enumi})}
% A problem stays on one page.
\newenvironment{problem}{\begin{minipage}{\linewidth}\setlength{\parskip}{5pt}}{\end{minipage}\par\bigskip}
\begin{document}
";

const SIGNS: [(char, &str); 18] = [
    ('−', "-"),
    ('·', r"\cdot "),
    ('×', r"\times "),
    ('≤', r"\le "),
    ('≥', r"\ge "),
    ('≠', r"\ne "),
    ('…', r"\dots "),
    ('⌊', r"\lfloor "),
    ('⌋', r"\rfloor "),
    ('⌈', r"\lceil "),
    ('⌉', r"\rceil "),
    ('α', r"\alpha "),
    ('δ', r"\delta "),
    ('Δ', r"\Delta "),
    ('{', r"\{"),
    ('}', r"\}"),
    ('\\', r"\backslash "),
    ('?', "{?}"),
];

/// Each sheet starts a page.
pub fn document(title: &str, sheets: &[Sheet], is_key: bool) -> String {
    let page = |sheet: &Sheet| {
        let suffix = if is_key { ": key" } else { "" };
        let student = match sheet.student.as_str() {
            "" if !is_key => r"Name: \rule{6cm}{0.4pt}".to_owned(),
            name => escaped(name),
        };
        let problems = (1..).zip(&sheet.exercises).map(|(at, posed)| problem(at, posed, is_key));
        let problems: String = problems.collect();
        format!("\\section*{{{}{suffix}}}\n{student}\n\n{problems}", escaped(title))
    };
    let pages: Vec<_> = sheets.iter().map(page).collect();
    format!("{PREAMBLE}{}\\end{{document}}\n", pages.join("\\clearpage\\setcounter{page}{1}\n"))
}

fn problem(number: usize, exercise: &Exercise, is_key: bool) -> String {
    let title = Kind::find(&exercise.kind).map_or("", |kind| kind.title);
    let item = |part: &super::Part| {
        let rest = match &part.entry {
            _ if is_key => text(&part.shown_key),
            Entry::Typed(_) => r"\rule{0pt}{8mm}".to_owned(),
            Entry::Cells { table, fixed } => tabular(table, fixed),
        };
        format!("\\item {}\n\n{rest}\n", text(&part.prompt))
    };
    let blocks = |blocks: &[Block], is_shown: bool| -> String {
        let block = |block: &Block| match block {
            Block::Text(markup) => text(markup) + "\n\n",
            Block::Table(table) => tabular(table, &[]) + "\n\n",
        };
        blocks.iter().filter(|_| is_shown).map(block).collect()
    };
    format!(
        "\\begin{{problem}}\n\\subsection*{{{number}. {} \\hfill {{\\normalfont\\small seed {}}}}}\n{}\\begin{{enumerate}}\n{}\\end{{enumerate}}\n{}\\end{{problem}}\n\n",
        escaped(title),
        exercise.seed,
        blocks(&exercise.statement, !is_key),
        exercise.parts.iter().map(item).collect::<String>(),
        blocks(&exercise.solution, is_key),
    )
}

fn tabular(table: &Table, fixed: &[usize]) -> String {
    let width = table.width();
    let head: Vec<_> = table.head.iter().map(|cell| text(cell)).collect();
    let row = |(row, cells): (usize, &Vec<String>)| {
        let cell = |(column, cell): (usize, &String)| {
            let is_fixed = column > 0 && fixed.contains(&(row * width + column - 1));
            if is_fixed { format!(r"\fbox{{{}}}", text(cell)) } else { text(cell) }
        };
        cells.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ") + " \\\\ \\hline\n"
    };
    format!(
        "\\begin{{center}}\\renewcommand{{\\arraystretch}}{{1.3}}\\begin{{tabular}}{{r||*{{{width}}}{{c|}}}}\n{} \\\\ \\hline\\hline\n{}\\end{{tabular}}\\end{{center}}",
        head.join(" & "),
        table.rows.iter().enumerate().map(row).collect::<String>()
    )
}

fn text(markup: &str) -> String {
    let plain = |run: &str| alternately(run, "$", escaped, |math| format!("${}$", formula(math)));
    alternately(markup, "**", plain, |bold| format!(r"\textbf{{{}}}", plain(bold)))
}

/// Writes what is outside a pair of marks in one way, and what is inside in another.
fn alternately(
    text: &str,
    mark: &str,
    outside: impl Fn(&str) -> String,
    inside: impl Fn(&str) -> String,
) -> String {
    let runs = text.split(mark).enumerate();
    runs.map(|(index, run)| if index % 2 == 0 { outside(run) } else { inside(run) }).collect()
}

/// In markup a script is a bracket, a number or one letter.
fn formula(mut rest: &str) -> String {
    let mut written = String::new();
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        match SIGNS.iter().find(|(sign, _)| *sign == letter) {
            Some((_, command)) => written += command,
            None => written.push(letter),
        }
        if "^_".contains(letter) {
            let digits = rest.find(|next: char| !next.is_ascii_digit()).unwrap_or(rest.len());
            let bracket = rest.strip_prefix('(').and_then(|inside| inside.split_once(')'));
            let script;
            (script, rest) = bracket.unwrap_or(rest.split_at(digits));
            if !script.is_empty() {
                written += &format!("{{{}}}", formula(script));
            }
        }
    }
    written
}

fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${letter}$"),
        '×' => r"$\times$".to_owned(),
        '–' => "--".to_owned(),
        '’' => "'".to_owned(),
        _ if letter.is_control() => " ".to_owned(),
        _ => letter.to_string(),
    };
    text.chars().map(escape).collect()
}
