//! Sheets and their keys as a LaTeX document, which needs only the base distribution.

use super::{Block, Entry, Exercise, Kind, Sheet, Table};
use crate::markup::formula::{Atom, Item, items};
use crate::markup::{Run, runs};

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
        "\\begin{{problem}}\n\\subsection*{{{number}. {} \\hfill {{\\normalfont\\small seed {}}}}}\n\
         {}\\begin{{enumerate}}\n{}\\end{{enumerate}}\n{}\\end{{problem}}\n\n",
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
        "\\begin{{center}}\\renewcommand{{\\arraystretch}}{{1.3}}\\begin{{tabular}}{{r||*{{{width}}}{{c|}}}}\n\
         {} \\\\ \\hline\\hline\n{}\\end{{tabular}}\\end{{center}}",
        head.join(" & "),
        table.rows.iter().enumerate().map(row).collect::<String>()
    )
}

fn text(markup: &str) -> String {
    let run = |run: &Run| match run.is_math {
        true => format!("${}$", formula(&items(&run.text))),
        false => escaped(&run.text),
    };
    let group = |group: &[Run]| {
        let written: String = group.iter().map(run).collect();
        if group[0].is_bold { format!(r"\textbf{{{written}}}") } else { written }
    };
    runs(markup).chunk_by(|a, b| a.is_bold == b.is_bold).map(group).collect()
}

fn formula(items: &[Item]) -> String {
    let command = |sign: char| match SIGNS.iter().find(|(known, _)| *known == sign) {
        Some((_, command)) => (*command).to_owned(),
        None => sign.to_string(),
    };
    let script = |mark: char, script: &[Item]| match script {
        [] => String::new(),
        _ => format!("{mark}{{{}}}", formula(script)),
    };
    let item = |Item { atom, below, above }: &Item| {
        let base = match atom {
            Atom::Elided(_) => command('⋯'),
            Atom::Number(digits) => digits.clone(),
            Atom::Fraction { top, bottom } => format!("{top}/{bottom}"),
            Atom::Operator { sign, is_spaced: true } => format!(" {} ", command(*sign)),
            Atom::Operator { sign: ',', .. } => ", ".to_owned(),
            Atom::Letter(sign) | Atom::Operator { sign, .. } => command(*sign),
        };
        base + &script('_', below) + &script('^', above)
    };
    items.iter().map(item).collect()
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
