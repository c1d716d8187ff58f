//! Running a problem for its published steps.

use super::common::Context;
use super::published::{as_shown, is_published};
use super::{Step, Values};
use super::{
    berlekamp_massey, berlekamp_welch, gao, gmd, kim_kopparty, reed, roth_ruckenstein, sudan,
};
use crate::codes::binary_rm::reed::Reed;
use crate::codes::curve_fit::factors::roth_ruckenstein::RothRuckenstein;
use crate::codes::curve_fit::{constants::Constants, sudan::Sudan};
use crate::codes::product_rm::kim_kopparty::KimKopparty;
use crate::codes::rs::syndromes::SyndromeDecoding;
use crate::codes::rs::{berlekamp_welch::BerlekampWelch, gao::Gao, gmd::Gmd};
use crate::error::{Error, Result, quote};
use crate::problem::{Problem, json::closest};
use crate::trace::{Algorithm, Cursor, Interest, Listener, Place, Probe, Stream};
use crate::work;
use std::any::Any;
use std::ops::ControlFlow::{self, Break, Continue};

/// Runs the problem's decoder, and hands each step of one call to the listener as it happens. No step is
/// kept, and the run ends when the listener breaks.
///
/// With `at` empty, that is the outermost call. The place of a step that holds a sub-call gives the
/// sub-call, and any other place gives the call that it lies in.
///
/// It refuses what [`solve`](crate::solve) does, a decoder whose steps are not published, and a place that
/// the run does not have. If the work runs out, the steps that came before the error are right.
///
/// ```
/// use std::ops::ControlFlow;
/// let problem = decodelab::Problem::from_json(r#"{
///     "code": { "family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1 },
///     "word": [1, 2, 0, 4],
///     "decoder": { "name": "gao" }
/// }"#)?;
/// let mut kinds = Vec::new();
/// decodelab::trace(&problem, "", |step| {
///     println!("{}", step.to_json());
///     kinds.push(step.kind().to_owned());
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(kinds, ["start", "interpolate", "euclid", "divide", "result"]);
/// # Ok::<(), decodelab::Error>(())
/// ```
pub fn trace(
    problem: &Problem,
    at: &str,
    mut listener: impl FnMut(Step) -> ControlFlow<()>,
) -> Result<()> {
    trace_call(problem, at, &mut listener)
}

/// One run for the steps of the outermost call, and of each sub-call that `enters` wants, given the places that
/// lead to it. A sub-call's steps come before the step that holds it.
pub fn walk(
    problem: &Problem,
    enters: impl Fn(&[Place]) -> bool,
    mut listener: impl FnMut(Step) -> ControlFlow<()>,
) -> Result<()> {
    let interest = |call: &[Place]| {
        if call.is_empty() || enters(call) { Interest::Steps } else { Interest::Name }
    };
    run(problem, &interest, &mut |_, step| step.map_or(Continue(()), &mut listener))
}

fn trace_call(
    problem: &Problem,
    at: &str,
    listener: &mut dyn FnMut(Step) -> ControlFlow<()>,
) -> Result<()> {
    is_published(problem)?;
    if at.contains("#/") {
        let message =
            "That is a whole link. Give only its place, which follows “at=”, as in round=0/row=3.";
        return Err(Error::input(message).at("at"));
    }
    let inside =
        at.strip_suffix("/in").or(at.strip_suffix("/in/start")).filter(|step| !step.is_empty());
    let Cursor(mut places) = inside.unwrap_or(at).parse().map_err(|error: Error| error.at("at"))?;
    if inside.is_none() && places == [Place::START] {
        places.clear();
    }
    // Only the run can tell whether the place exists, and whether it holds a call.
    let message = match follow(problem, &places, listener)? {
        Found::Call => return Ok(()),
        Found::Place if inside.is_none() => {
            return follow(problem, &places[..places.len() - 1], listener).map(drop);
        }
        Found::Place => format!("The step {} holds no sub-call.", quote(inside.unwrap_or(at))),
        Found::Nothing(passed) => match meant(inside.unwrap_or(at), &passed) {
            Some(meant) => format!("This run has no step {}. Did you mean \"{meant}\"?", quote(at)),
            None => format!("This run has no step {}.", quote(at)),
        },
    };
    let advice = "Use the “at” of a line of the trace: one with “call” holds a sub-call.";
    Err(Error::input(format!("{message} {advice}")).at("at"))
}

/// The place that lacks only its chapter, or is misspelt. Another number is no slip of the pen.
fn meant<'a>(at: &str, places: &'a [String]) -> Option<&'a str> {
    let digits = |text: &str| text.replace(|letter: char| !letter.is_ascii_digit(), "");
    let alike = places.iter().map(String::as_str).filter(|place| digits(place) == digits(at));
    alike.clone().find(|place| place.ends_with(&format!("/{at}"))).or_else(|| closest(at, alike))
}

/// How many places are kept for a suggestion.
const MOST_PASSED: usize = 1 << 10;

enum Found {
    /// With the first places that the search passed.
    Nothing(Vec<String>),
    Place,
    Call,
}

/// Gives the steps of the call that these places lead to, and runs no further than the last of them.
fn follow(
    problem: &Problem,
    places: &[Place],
    listener: &mut dyn FnMut(Step) -> ControlFlow<()>,
) -> Result<Found> {
    let interest = |call: &[Place]| match places.strip_prefix(call) {
        Some([]) => Interest::Steps,
        Some(_) => Interest::Places,
        None => Interest::Name,
    };
    let mut found = Found::Nothing(Vec::new());
    run(problem, &interest, &mut |cursor @ Cursor(at), step| {
        if let Some(step) = step {
            found = Found::Call;
            return listener(step);
        }
        let (depth, here) = (at.len() - 1, &at[at.len() - 1]);
        let wanted = &places[depth];
        let is_any_step = wanted.step.as_ref().is_none_or(|step| *step == Place::LAST_STEP);
        if here.chapter != wanted.chapter || !is_any_step && here.step != wanted.step {
            if let Found::Nothing(passed) = &mut found
                && passed.len() < MOST_PASSED
            {
                passed.push(cursor.to_string());
            }
            return Continue(());
        }
        if at.len() == places.len() && matches!(found, Found::Nothing(_)) {
            found = Found::Place;
        }
        Break(())
    })?;
    Ok(found)
}

/// Hears of each step of a call that is entered, with its values if those are wanted.
type Hear<'a> = &'a mut dyn FnMut(&Cursor, Option<Step>) -> ControlFlow<()>;

fn run(problem: &Problem, interest: &dyn Fn(&[Place]) -> Interest, hear: Hear) -> Result<()> {
    is_published(problem)?;
    let problem = as_shown(problem);
    let context = Context::of(&problem);
    let stream = Stream::new(Publisher { interest, hear, context, calls: Vec::new() });
    let probe = Probe::streaming(&stream).favouring(problem.view_decoder());
    let outcome = work::apart(|| problem.instance().solve(probe));
    if stream.is_broken_off() { Ok(()) } else { outcome.map(drop) }
}

/// Turns one call's own steps into the published ones, in their order.
type Publish = Box<dyn FnMut(Box<dyn Any>) -> Values>;

struct Publisher<'a, 'b> {
    interest: &'a dyn Fn(&[Place]) -> Interest,
    hear: Hear<'b>,
    context: Context,
    /// The open calls whose steps are wanted, each with its depth.
    calls: Vec<(usize, Publish)>,
}

impl Listener for Publisher<'_, '_> {
    fn interest(&self, call: &[Place]) -> Interest {
        (self.interest)(call)
    }

    fn open(&mut self, depth: usize, algorithm: &'static str, input: Box<dyn Any>) {
        let context = if depth == 0 { self.context.clone() } else { self.context.of_sub_call() };
        self.calls.retain(|(open, _)| *open < depth);
        self.calls.push((depth, publisher(algorithm, input, context)));
    }

    fn step(
        &mut self,
        at: &Cursor,
        call: Option<&'static str>,
        step: Option<Box<dyn Any>>,
    ) -> ControlFlow<()> {
        self.calls.retain(|(depth, _)| *depth < at.0.len());
        // Of the methods that start from syndromes, only one is published.
        let call =
            call.map(|name| if name == SyndromeDecoding::NAME { "berlekamp-massey" } else { name });
        let step = step.zip(self.calls.last_mut()).map(|(step, (_, publish))| publish(step));
        (self.hear)(at, step.map(|values| Step::new(at, values, call)))
    }
}

fn publisher(algorithm: &str, input: Box<dyn Any>, context: Context) -> Publish {
    macro_rules! choose {
        ($($own:ident => $variant:ident($publisher:path),)*) => {
            match algorithm {
                $($own::NAME => {
                    let mut publish = $publisher(cast(input), context);
                    Box::new(move |step| Values::$variant(publish(cast(step))))
                })*
                _ => unreachable!("a published decoder calls only published algorithms"),
            }
        };
    }
    choose! {
        BerlekampWelch => BerlekampWelch(berlekamp_welch::publisher),
        Gao => Gao(gao::publisher),
        SyndromeDecoding => BerlekampMassey(berlekamp_massey::publisher),
        Gmd => Gmd(gmd::publisher),
        Sudan => Sudan(sudan::publisher),
        Constants => Sudan(sudan::publisher_of_constants),
        RothRuckenstein => RothRuckenstein(roth_ruckenstein::publisher),
        KimKopparty => KimKopparty(kim_kopparty::publisher),
        Reed => Reed(reed::publisher),
    }
}

fn cast<T: Any>(value: Box<dyn Any>) -> T {
    *value.downcast().expect("an algorithm's name decides its types")
}
