//! The student's text, cut into objects that remember their lines.

use crate::error::{Error, Result, quote};
use crate::limits;
use crate::problem::json;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::{Value, value::RawValue};
use std::collections::BTreeMap;
use std::fmt;

const EXAMPLE: &str =
    r#"Write one object a step, such as {"kind": "result", "polynomial": [4, 0, 3]}."#;

/// What the student says of one step.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Counted from 1.
    pub line: usize,
    pub at: Option<String>,
    pub kind: Option<String>,
    pub algorithm: Option<String>,
    pub call: Option<String>,
    pub values: BTreeMap<String, Written>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    pub line: usize,
    pub json: Value,
}

/// Puts the line and the key in front of a refusal.
pub fn blame(line: usize, key: &str) -> impl Fn(Error) -> Error {
    move |error| {
        let (shown, message) = (quote(key), error.message());
        Error::new(error.kind(), format!("Line {line} of your values, {shown}: {message}"))
    }
}

/// JSON whose numbers keep every digit.
pub fn parse(text: &str) -> serde_json::Result<Value> {
    serde_json::from_str(json::with_long_numbers_quoted(text).as_deref().unwrap_or(text))
}

pub fn read(text: &str) -> Result<Vec<Entry>> {
    // Parsed JSON takes many times the room of its text, so it is sized up first.
    let items = || text.split_whitespace().count().max(text.matches([',', ';', '[']).count());
    if text.len() > limits::CHECKED_BYTES || items() > limits::CHECKED_NUMBERS {
        return Err(Error::over_budget(format!(
            "Your values are too large: they may have {} MB and {} numbers at most. Give fewer steps.",
            limits::CHECKED_BYTES >> 20,
            limits::CHECKED_NUMBERS
        )));
    }
    let text = &*super::habits::tidied(text);
    let mut file = File { text, counted: 0, line: 1, entries: Vec::new() };
    for piece in serde_json::Deserializer::from_str(text).into_iter::<&RawValue>() {
        file.add(piece.map_err(|error| not_json(text, &error))?.get(), 0)?;
    }
    if file.entries.iter().all(|entry| entry.values.is_empty()) {
        return Err(Error::input(format!("There is no value to check. {EXAMPLE}")));
    }
    Ok(file.entries)
}

struct File<'a> {
    text: &'a str,
    /// The bytes whose line breaks `line` has counted.
    counted: usize,
    line: usize,
    entries: Vec<Entry>,
}

impl<'a> File<'a> {
    /// The line of a slice of the text. They are asked for in order.
    fn line_of(&mut self, piece: &str) -> usize {
        let start = piece.as_ptr().addr() - self.text.as_ptr().addr();
        self.line += self.text[self.counted..start].matches('\n').count();
        self.counted = start;
        self.line
    }

    /// `depth` is 1 for the list under `steps`, and 2 for an item of a list.
    fn add(&mut self, piece: &'a str, depth: usize) -> Result<()> {
        let line = self.line_of(piece);
        if depth < 2
            && let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(piece)
        {
            return items.into_iter().try_for_each(|item| self.add(item.get(), 2));
        }
        let Ok(Keys(keys)) = serde_json::from_str(piece) else {
            let found = quote(piece);
            let message =
                format!("Line {line} of your values has {found}, with no name. {EXAMPLE}");
            return Err(Error::input(message));
        };
        match &keys[..] {
            [(key, steps)] if key == "steps" && depth == 0 => self.add(steps.get(), 1),
            _ => self.add_entry(line, keys),
        }
    }

    fn add_entry(&mut self, line: usize, keys: Vec<(String, &RawValue)>) -> Result<()> {
        if self.entries.len() == limits::CHECKED_STEPS {
            return Err(Error::over_budget(format!(
                "Your values may have {} steps at most. Give fewer.",
                limits::CHECKED_STEPS
            )));
        }
        let mut values = BTreeMap::new();
        for (key, raw) in keys {
            let line = self.line_of(raw.get());
            let refuse = |message: &str| blame(line, &key)(Error::input(message));
            let json = parse(raw.get()).map_err(|_| refuse("This is no value of a step."))?;
            if values.insert(key.clone(), Written { line, json }).is_some() {
                return Err(refuse(
                    "This object has that name twice. Give each step its own object.",
                ));
            }
        }
        if let Some(Written { line, json }) = values.remove("version")
            && json::count(&json) != Ok(1)
        {
            let refusal = Error::input("This release reads version 1 of the steps.");
            return Err(blame(line, "version")(refusal));
        }
        let mut text = |key: &str| {
            let written = values.remove(key).filter(|written| !written.json.is_null());
            let read = |Written { line, json }| {
                json::text(&json).map(|text| text.trim().to_owned()).map_err(blame(line, key))
            };
            written.map(read).transpose()
        };
        let (at, kind, algorithm, call) =
            (text("at")?, text("kind")?, text("algorithm")?, text("call")?);
        self.entries.push(Entry { line, at, kind, algorithm, call, values });
        Ok(())
    }
}

fn not_json(text: &str, error: &serde_json::Error) -> Error {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let rest = line.get(error.column().saturating_sub(1)..).unwrap_or_default();
    let before = line.strip_suffix(rest).unwrap_or_default();
    let is_numeric = |letter: char| letter.is_ascii_digit() || letter == '-';
    let advice =
        if ["'", "None", "True", "False", "(", "array("].iter().any(|it| rest.starts_with(it)) {
            "That looks like Python’s own printing. Print json.dumps(step) in place of the step."
        } else if rest.starts_with(['“', '”', '‘', '’']) {
            "An editor has curled the quotation marks. Use straight ones: \"."
        } else if rest.starts_with(is_numeric) && before.trim_end().ends_with(is_numeric)
            || before.ends_with('.')
        {
            "That looks like NumPy’s own printing. Give json.dumps the array’s .tolist()."
        } else if before.trim().is_empty()
            && rest.starts_with(|it: char| it.is_alphabetic() || "#/".contains(it))
        {
            "The file may hold nothing but objects, so take out any comment or other output."
        } else {
            EXAMPLE
        };
    Error::input(format!("Your values are not valid JSON: {error}. {advice}"))
}

/// An object's keys as written, so that one that is there twice is not lost.
struct Keys<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Keys<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Keys<'de> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(pair) = map.next_entry()? {
            self.0.push(pair);
        }
        Ok(self)
    }
}
