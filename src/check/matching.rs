//! Which step of a call each of the student's objects speaks of.

use super::call::{Line, Spelling};
use super::datum::{Datum, Shape};
use super::habits::{synonym, unknown};
use super::judge::Kind;
use super::mine::{Entry, Written, blame};
use super::ours::{INSIDE, Published};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};
use crate::problem::json::closest;
use crate::work;
use itertools::Itertools;
use std::collections::BTreeMap;
use std::rc::Rc;

type Identity = BTreeMap<&'static str, Datum>;

/// The call's lines with the student's values, in the run's order.
pub fn lines(
    spelling: &Rc<Spelling>,
    ours: &[Rc<Published>],
    entries: &[&Entry],
) -> Result<Vec<Line>> {
    let mut matcher = Matcher::new(spelling, ours);
    for entry in entries.iter().take_while(|_| !work::is_spent()) {
        matcher.add(entry)?;
    }
    Ok(matcher.finish())
}

struct Matcher<'a> {
    spelling: &'a Rc<Spelling>,
    /// Ours, and after them the student's own.
    lines: Vec<Line>,
    /// For each of the student's own, the line of ours that it follows.
    anchors: Vec<usize>,
    by_place: BTreeMap<String, usize>,
    by_identity: BTreeMap<String, usize>,
    /// The line of each kind that was matched last.
    latest: BTreeMap<&'static str, usize>,
}

impl<'a> Matcher<'a> {
    fn new(spelling: &'a Rc<Spelling>, ours: &[Rc<Published>]) -> Self {
        let line = |it: &Rc<Published>| {
            Some(Line::new(spelling, spelling.rules.kind(&it.kind)?, &it.at, Some(it.clone())))
        };
        let lines: Vec<_> = ours.iter().filter_map(line).collect();
        let by_place =
            lines.iter().zip(0..).map(|(line, index)| (line.at.clone(), index)).collect();
        let (anchors, by_identity, latest) = Default::default();
        let mut matcher = Self { spelling, lines, anchors, by_place, by_identity, latest };
        for (index, line) in matcher.lines.iter().enumerate().rev() {
            matcher.by_identity.insert(matcher.key(line.kind, &line.identity), index);
        }
        matcher
    }

    fn key(&self, kind: &str, identity: &Identity) -> String {
        let standard =
            |(name, value): (&&str, _)| self.spelling.rules.shape(kind, name).standard(value);
        format!("{kind} {}", identity.iter().map(standard).join(" "))
    }

    /// Our own lines, at the price of going through them.
    fn ours(&self) -> impl DoubleEndedIterator<Item = (usize, &Line)> + Clone {
        work::spend(self.lines.len() as u64);
        self.lines[..self.lines.len() - self.anchors.len()].iter().enumerate()
    }

    fn add(&mut self, entry: &Entry) -> Result<()> {
        let rules = self.spelling.rules;
        let kind = entry.kind.as_deref().map(|name| {
            let known = rules.kinds.iter().map(|kind| kind.name).collect_vec();
            let refusal = || unknown(&format!("kind of step in {}", rules.algorithm), name, &known);
            rules.kind(name).ok_or_else(refusal).map_err(blame(entry.line, "kind"))
        });
        let kind = kind.transpose()?;
        let at = entry.at.as_deref().filter(|at| !at.is_empty() && !at.ends_with(INSIDE));
        let index = match (at, kind.or_else(|| self.kind_by_names(entry))) {
            (Some(at), _) => self.find_by_place(at, kind, entry)?,
            (None, Some(kind)) => {
                let identity = self.identity(kind, entry)?;
                let is_guessed = identity.len() < kind.which.len();
                let index = self.find_by_kind(kind, identity);
                self.lines[index].is_guessed = is_guessed;
                index
            }
            (None, None) => {
                return entry.values.iter().try_for_each(|(name, written)| {
                    let index = self.find_by_name(name).map_err(blame(written.line, name))?;
                    self.give(index, name, written)
                });
            }
        };
        self.latest.insert(self.lines[index].kind, index);
        let held = self.lines[index].published.as_ref().map(|published| &published.call);
        if entry.call.is_some() && held.is_some_and(|held| *held != entry.call) {
            let held = held.and_then(Option::as_deref).unwrap_or("no other algorithm");
            return Err(blame(entry.line, "call")(Error::input(format!(
                "This step calls {held}."
            ))));
        }
        entry.values.iter().try_for_each(|(name, written)| self.give(index, name, written))
    }

    fn give(&mut self, index: usize, name: &str, written: &Written) -> Result<()> {
        let line = &mut self.lines[index];
        let names = line.names();
        let outcome = match names.contains(&name) {
            true => line.add(name, written),
            false => Err(unknown(&format!("value of the step “{}”", line.kind), name, &names)),
        };
        outcome.map_err(blame(written.line, name))
    }

    /// An object such as {"index": 2, "locator": …} leaves no doubt of its kind.
    fn kind_by_names(&self, entry: &Entry) -> Option<&'static Kind> {
        let fits = |kind: &&Kind| {
            kind.which.iter().any(|name| entry.values.contains_key(*name))
                && entry.values.keys().all(|name| kind.names().any(|known| known == name))
        };
        self.spelling.rules.kinds.iter().filter(fits).exactly_one().ok()
    }

    fn identity(&self, kind: &'static Kind, entry: &Entry) -> Result<Identity> {
        let blank = Line::new(self.spelling, kind, "", None);
        let read = |&name: &&'static str| {
            let Written { line, json } = entry.values.get(name)?;
            Some(blank.read(name, json).map(|value| (name, value)).map_err(blame(*line, name)))
        };
        kind.which.iter().filter_map(read).collect()
    }

    fn agrees(&self, line: &Line, identity: &Identity) -> bool {
        identity.iter().all(|(name, value)| line.shape(name).equal(value, &line.which(name)))
    }

    fn find_by_place(
        &mut self,
        at: &str,
        kind: Option<&'static Kind>,
        entry: &Entry,
    ) -> Result<usize> {
        let in_chapter =
            |line: &Line| line.at.strip_prefix(at).is_some_and(|it| it.starts_with('/'));
        let chapter = || self.ours().filter(|(_, line)| in_chapter(line)).map(|(index, _)| index);
        let Some(index) = self.by_place.get(at).copied().or_else(|| chapter().exactly_one().ok())
        else {
            let is_chapter = chapter().next().is_some();
            return self.find_beyond(at, kind, is_chapter, entry);
        };
        let own = self.kind_of(index);
        let kind = kind.unwrap_or(own);
        // A column that has a pivot in our run may be free in the student's.
        let is_alike = kind.which == own.which && !kind.which.is_empty();
        // Another order of search puts another kind of node at the same place.
        let is_reordered = kind.is_found_by_values && own.is_found_by_values;
        if kind.name != own.name && !is_alike && !is_reordered {
            let message = format!("The step at {at} has the kind \"{}\".", own.name);
            return Err(blame(entry.line, "kind")(Error::input(message)));
        }
        let mut identity = self.identity(kind, entry)?;
        if kind.name == own.name
            && (!kind.is_found_by_values || self.agrees(&self.lines[index], &identity))
        {
            return Ok(index);
        }
        for (name, value) in self.lines[index].identity.iter().filter(|_| is_alike) {
            identity.entry(name).or_insert_with(|| value.clone());
        }
        Ok(self.extra(kind, identity, index))
    }

    /// A place that is not a step of ours may be a chapter, or a step of a longer run.
    fn find_beyond(
        &mut self,
        at: &str,
        kind: Option<&'static Kind>,
        is_chapter: bool,
        entry: &Entry,
    ) -> Result<usize> {
        let unnumbered = |at: &str| at.replace(|letter: char| letter.is_ascii_digit(), "");
        let number = |at: &str| {
            at.rsplit_once('=')?.1.parse::<u32>().ok().map(|it| Datum::from(it as usize))
        };
        let pattern = unnumbered(at);
        let sibling = self.ours().rfind(|(_, line)| unnumbered(&line.at) == pattern).map(|it| it.0);
        let is_new = |kind: &&Kind| self.ours().all(|(_, line)| line.kind != kind.name);
        let is_identified =
            |kind: &Kind| kind.which.iter().any(|name| entry.values.contains_key(*name));
        let kind = match sibling {
            Some(sibling) => kind.or(Some(self.kind_of(sibling))),
            None => kind.filter(|kind| is_chapter || is_new(kind) || is_identified(kind)),
        };
        let Some(kind) = kind else {
            let places = self.ours().map(|(_, line)| line.at.as_str());
            let advice = match closest(at, places) {
                Some(meant) => format!("Did you mean \"{meant}\"?"),
                None => "Copy a place from the trace, or give the step’s \"kind\".".to_owned(),
            };
            let refusal =
                Error::input(format!("{} is not a step of this run. {advice}", quote(at)));
            return Err(blame(entry.line, "at")(refusal));
        };
        let mut identity = self.identity(kind, entry)?;
        let Some(sibling) = sibling.filter(|_| identity.len() < kind.which.len()) else {
            return Ok(self.find_by_kind(kind, identity));
        };
        let line = &self.lines[sibling];
        if let ([name], Some(number_there), Some(own)) = (kind.which, number(&line.at), number(at))
            && line.which(name) == number_there
        {
            return Ok(self.find_by_kind(kind, Identity::from([(*name, own)])));
        }
        identity.retain(|_, value| !value.is_null());
        Ok(self.extra(kind, identity, sibling))
    }

    /// With less than a whole identity, it is the next step that fits.
    fn find_by_kind(&mut self, kind: &'static Kind, mut identity: Identity) -> usize {
        if identity.len() == kind.which.len() {
            let known = self.by_identity.get(&self.key(kind.name, &identity)).copied();
            return known.unwrap_or_else(|| self.extra_in_order(kind, identity));
        }
        let fits = |line: &Line| line.kind == kind.name && self.agrees(line, &identity);
        let latest =
            self.latest.get(kind.name).copied().filter(|&latest| fits(&self.lines[latest]));
        // Row 0 after row 6 is that of the next round.
        let is_free = |line: &Line| identity.is_empty() || !line.has_mine();
        let is_next =
            |(index, line): &(usize, &Line)| Some(*index) > latest && fits(line) && is_free(line);
        if let Some((next, _)) = self.ours().find(is_next) {
            return next;
        }
        if let ([name], Some(line)) = (kind.which, latest.map(|latest| &self.lines[latest]))
            && let (Shape::Count, Some(count)) = (line.shape(name), line.which(name).count())
        {
            identity.insert(name, count.saturating_add(1).into());
        }
        self.extra_in_order(kind, identity)
    }

    fn find_by_name(&mut self, name: &str) -> Result<usize> {
        let rules = self.spelling.rules;
        let mut found = self.ours().filter(|(_, line)| line.names().contains(&name)).collect_vec();
        if found.len() > 1 {
            found.retain(|(_, line)| line.kind != "start");
        }
        let mut kinds = rules.kinds.iter().filter(|kind| kind.names().any(|known| known == name));
        match (&found[..], kinds.next_back()) {
            ([(index, _)], _) => Ok(*index),
            ([.., (index, line)], _) if line.kind == "result" || rules.running.contains(&name) => {
                Ok(*index)
            }
            ([], Some(kind)) => Ok(self.find_by_kind(kind, Identity::new())),
            ([], None) => {
                let known = self.ours().flat_map(|(_, line)| line.names()).unique().collect_vec();
                Err(unknown(&format!("value of {}", rules.algorithm), name, &known))
            }
            ([(_, first), ..], _) => {
                let kinds = found
                    .iter()
                    .map(|(_, line)| format!("\"{}\"", line.kind))
                    .unique()
                    .join(" or ");
                let others = first.identity.keys().filter(|other| **other != name);
                let which = others.map(|name| format!(" and \"{name}\"")).join("");
                let result =
                    self.ours().next_back().map(|(_, line)| line.names()).unwrap_or_default();
                let answer = synonym(name, &result)
                    .map(|it| format!(" The decoder’s answer is called \"{it}\"."));
                Err(Error::input(format!(
                    "{} steps have this value. Say which you mean: add \"kind\" ({kinds}){which}, or \"at\".{}",
                    found.len(),
                    answer.unwrap_or_default()
                )))
            }
        }
    }

    fn kind_of(&self, index: usize) -> &'static Kind {
        let rules = self.spelling.rules;
        rules.kind(self.lines[index].kind).unwrap_or(&rules.kinds[0])
    }

    /// A step of the student's own goes after the last of ours that comes no later.
    fn extra_in_order(&mut self, kind: &'static Kind, identity: Identity) -> usize {
        let (rank, number) = self.order(kind, &identity);
        let is_no_later = |(index, line): &(usize, &Line)| {
            let other = self.order(self.kind_of(*index), &line.identity);
            other.0 < rank || other.0 == rank && (number.is_none() || other.1 <= number)
        };
        let anchor = self.ours().rfind(is_no_later).map_or(0, |(index, _)| index);
        let is_whole = identity.len() == kind.which.len();
        let key = is_whole.then(|| self.key(kind.name, &identity));
        let index = self.extra(kind, identity, anchor);
        self.by_identity.extend(key.map(|key| (key, index)));
        index
    }

    fn extra(&mut self, kind: &'static Kind, identity: Identity, anchor: usize) -> usize {
        let twin = self.by_identity.get(&self.key(kind.name, &identity));
        let published = twin.and_then(|&twin| self.lines[twin].published.clone());
        let mut line = Line::new(self.spelling, kind, &self.lines[anchor].at, published);
        line.identity = identity;
        self.lines.push(line);
        self.anchors.push(anchor);
        self.lines.len() - 1
    }

    /// Kinds that are told apart by the same value take turns, so they share a rank and that value decides.
    fn order(&self, kind: &Kind, identity: &Identity) -> (Option<usize>, Option<Rational>) {
        let name = kind.which.first();
        let is_kin =
            |other: &Kind| other.name == kind.name || name.is_some() && other.which.first() == name;
        let number = name.and_then(|name| identity.get(name)?.number().cloned());
        (self.spelling.rules.kinds.iter().position(is_kin), number)
    }

    fn finish(self) -> Vec<Line> {
        let ours = self.lines.len() - self.anchors.len();
        let key = |(index, line): (usize, &Line)| match index.checked_sub(ours) {
            Some(extra) => {
                (self.anchors[extra], Some(self.order(self.kind_of(index), &line.identity)))
            }
            None => (index, None),
        };
        let keys = self.lines.iter().enumerate().map(key).collect_vec();
        let sorted = keys.into_iter().zip(self.lines).sorted_by(|left, right| left.0.cmp(&right.0));
        let mut lines = sorted.map(|(_, line)| line).collect_vec();
        lines.iter_mut().zip(0..).for_each(|(line, position)| line.position = position);
        lines
    }
}
