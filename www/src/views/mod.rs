//! How each algorithm is drawn and told. A view belongs to an algorithm, not to a lab, and is a
//! pure function of the steps so far. Its sentences stand apart, in its `words.rs`.

mod berlekamp_massey;
mod berlekamp_welch;
mod binary;
mod concatenation;
pub mod dials;
mod expander;
mod folded;
mod gao;
mod gmd;
mod gmd_random;
mod interleaved;
mod kim_kopparty;
pub mod lagrange;
mod local;
mod near_linear;
pub mod quiz;
mod roth_ruckenstein;
pub mod row;
mod sudan;
mod sudan_multivariate;
mod tensor;
pub mod units;
mod verdict;

use crate::ui::bar::{Bar, Part};
use crate::ui::cell::Marks;
use crate::ui::editing::Editing;
use crate::ui::geometry::Size;
use crate::ui::numerals::Numerals;
use crate::ui::plane::Hands;
use crate::ui::{format, grid, legend, listing, panel};
use decodelab::internal::trace::{Frame, Position};
use decodelab::internal::{
    AnyField, BlockProblem, Candidate, Notes, PointsProblem, Received, Setting,
};
use decodelab::{MultiPoly, Poly, Rational};
use std::rc::Rc;
use std::sync::Arc;
use teaching::export::Table;
use teaching::protocol::{Fitting, Rival};
use yew::{Html, html};

/// The view of a call, by the algorithm that recorded it.
pub fn of_frame(frame: &Frame, context: Context) -> Option<Box<dyn View>> {
    macro_rules! first_of {
        ($($view:expr,)*) => {$(
            if let Some(recording) = frame.read() {
                return Some(Box::new($view(recording, context)));
            }
        )*};
    }
    first_of!(
        |recording, context| berlekamp_massey::MasseyView { recording, context },
        |recording, context| berlekamp_welch::WelchView { recording, context },
        binary::ErasureView,
        binary::FourquetView::new,
        binary::ReedView,
        binary::SsvView,
        concatenation::ConcatenationView,
        expander::RecoveryView,
        expander::VotesView,
        folded::FoldedView,
        gao::GaoView::new,
        gmd::GmdView::new,
        |recording, context| gmd_random::GmdRandomView { recording, context },
        interleaved::InterleavedView,
        kim_kopparty::KimKoppartyView::new,
        |recording, context| lagrange::LagrangeView { recording, context },
        |recording, context| local::LocalView { recording, context },
        |recording, context| near_linear::NearLinearView { recording, context },
        |recording, _| roth_ruckenstein::RothRuckensteinView(recording),
        sudan::SudanView::new,
        tensor::TensorView,
    );
    Some(Box::new(sudan_multivariate::SudanMultivariateView::new(frame.read()?, context)?))
}

/// No method may panic, whatever the position: a panic would freeze every widget on the page.
pub trait View {
    fn title(&self) -> &'static str;

    /// Markup that says why this step goes as it does, with this run's numbers.
    fn sentence(&self, at: Position, stage: &Stage) -> String;
    fn picture(&self, at: Position, stage: &Stage) -> Html;
    fn legend(&self, stage: &Stage) -> Vec<legend::Entry>;
    fn panels(&self, at: Position, stage: &Stage) -> Html;
    /// The class of the one among those that this step changes, which Present keeps.
    fn leading_panel(&self, at: Position, stage: &Stage) -> &'static str;
    /// The pseudocode, and the index of the present line.
    fn listing(&self, at: Position, stage: &Stage) -> Option<(Vec<listing::Line>, usize)>;
    /// Whether something goes wrong at this step, or is put right.
    fn is_surprise(&self, at: Position) -> bool;

    /// What to ask before this step is shown, of one who has seen those before it.
    fn quiz(&self, _at: Position, _stage: &Stage) -> Option<quiz::Quiz> {
        None
    }

    /// What the step calls, to follow "Step into".
    fn call_title(&self, _at: Position, _stage: &Stage) -> String {
        String::new()
    }

    /// What the view of that call needs to know.
    fn call(&self, _at: Position) -> Option<Context> {
        None
    }

    /// The words and matrices of this step, for export. The problem's own word is not among them.
    fn tables(&self, _at: Position) -> Vec<Table> {
        Vec::new()
    }

    /// The list that a fit of points ends with.
    fn answers(&self) -> Vec<Poly<Rational>> {
        Vec::new()
    }
}

/// What a view knows beyond its own call's steps.
#[derive(Clone)]
pub struct Context {
    pub field: AnyField,
    /// The variables of this call's word.
    pub names: Vec<String>,
    pub truth: Option<KnownTruth>,
    pub rival: Option<Rival>,
    /// The problem's own radius, where it has one.
    pub radius: Option<Rational>,
    /// For a fit of points: the problem, and what its picture needs.
    pub points: Option<Arc<PointsProblem>>,
    pub fitting: Option<Rc<Fitting>>,
    /// For the outermost call of a problem of units.
    pub blocks: Option<(Arc<BlockProblem>, Rc<Notes>)>,
    pub is_outermost: bool,
}

/// What this call's word would be without noise.
#[derive(Clone)]
pub struct KnownTruth {
    /// A row's truth is known only by its values.
    pub message: Option<MultiPoly<Rational>>,
    pub codeword: Vec<Rational>,
}

impl KnownTruth {
    pub fn of_symbols(symbols: &[u32]) -> Self {
        Self { message: None, codeword: symbols.iter().copied().map(Rational::from).collect() }
    }
}

impl Context {
    pub fn inner(&self, names: &[String], truth: Option<KnownTruth>) -> Self {
        Self { truth, ..Self::bare(self.field.clone(), names.to_vec()) }
    }

    pub fn of_blocks(problem: &Arc<BlockProblem>, notes: Rc<Notes>) -> Self {
        let (field, names) = match problem.code.polynomials() {
            Some((field, _)) => (field.clone(), vec!["x".to_owned()]),
            None => (
                problem.code.alphabet(),
                (1..=problem.code.length().ilog2()).map(|index| format!("x{index}")).collect(),
            ),
        };
        let truth = notes.truth.as_ref().map(|truth| KnownTruth::of_symbols(&truth.codeword));
        Self {
            truth,
            blocks: Some((problem.clone(), notes)),
            is_outermost: true,
            ..Self::bare(AnyField::Finite(field), names)
        }
    }

    pub fn bare(field: AnyField, names: Vec<String>) -> Self {
        Self {
            field,
            names,
            truth: None,
            rival: None,
            radius: None,
            points: None,
            fitting: None,
            blocks: None,
            is_outermost: false,
        }
    }

    /// The true codeword, if it is known and may be shown.
    pub fn shown_truth(&self, stage: &Stage) -> Option<&[Rational]> {
        self.truth.as_ref().filter(|_| stage.shows_truth).map(|truth| truth.codeword.as_slice())
    }

    /// A word on this call's grid, to be drawn.
    pub fn grid(
        &self,
        setting: &Setting,
        word: Rc<Received>,
        marks: Vec<Marks>,
        stage: &Stage,
    ) -> Rc<grid::Table> {
        let (field, names, numerals) =
            (self.field.clone(), self.names.clone(), stage.numerals.clone());
        Rc::new(grid::Table { field, numerals, points: setting.points.clone(), names, word, marks })
    }

    /// The variable along a row.
    pub fn last_name(&self) -> &str {
        self.names.last().map_or("x", String::as_str)
    }
}

/// How a view is being looked at.
#[derive(Clone, PartialEq)]
pub struct Stage {
    pub size: Size,
    pub shows_truth: bool,
    /// Only the outermost call's word is the user's to edit.
    pub editing: Option<Editing>,
    /// For a set of points.
    pub hands: Option<Hands>,
    pub dials: dials::Dials,
    pub numerals: Numerals,
}

impl Stage {
    /// With nothing to edit.
    pub fn new(dials: dials::Dials, size: Size) -> Self {
        let (shows_truth, numerals) = (dials.state.shows_truth(), Numerals::of(&dials.state));
        Self { size, shows_truth, editing: None, hands: None, dials, numerals }
    }
}

/// The legend's first entry, where the truth is on show.
fn wrong_entry(context: &Context, stage: &Stage) -> Option<legend::Entry> {
    context.shown_truth(stage).map(|_| (Marks::WRONG.into(), "wrong (the decoder cannot see this)"))
}

/// The legend of a decoder that overrules symbols.
fn changes_legend(context: &Context, stage: &Stage) -> Vec<legend::Entry> {
    wrong_entry(context, stage)
        .into_iter()
        .chain([(Marks::CHANGED.into(), "the decoder changes it")])
        .collect()
}

/// A call's word, unless it is the problem's own, and the codeword that it has found.
fn word_tables(context: &Context, setting: &Setting, found: Option<&Candidate>) -> Vec<Table> {
    let table = |name, word: &Received| {
        Table::of_word(name, &context.field, &setting.points, setting.variables, word)
    };
    let own = (!context.is_outermost).then(|| table("This call’s word", &setting.word));
    let mended = found.map(|found| {
        table("The codeword found", &Received::new(found.codeword.clone(), Vec::new()))
    });
    own.into_iter().chain(mended).collect()
}

/// The marks of a word's wrong symbols.
fn wrong_marks(word: &Received, truth: Option<&[Rational]>) -> Vec<Marks> {
    (0..word.symbols.len())
        .map(|cell| Marks::WRONG.when(truth.is_some_and(|truth| word.differs(cell, truth))))
        .collect()
}

/// The word's distance against half the minimum distance: from a candidate, under its own title, or
/// failing that from the truth.
fn promise_panel(
    setting: &Setting,
    candidate: Option<(&str, &Candidate)>,
    truth: Option<&[Rational]>,
) -> Html {
    let (title, codeword, sum_name) = match (candidate, truth) {
        (Some((title, found)), _) => (title, found.codeword.as_slice(), "its distance is"),
        (None, Some(truth)) => ("The promise", truth, "the truth is at distance"),
        (None, None) => {
            let promise = format!(
                "It finds any codeword at a distance below {}.",
                format::amount(&setting.limit())
            );
            return panel("proof", "The promise", html! { <p class="hint">{promise}</p> });
        }
    };
    let word = &setting.word;
    let part = |place| Part {
        cost: word.cost(place, codeword),
        is_wrong: word.differs(place, codeword),
        link: format!("symbol-{place}"),
    };
    let costly =
        (0..word.symbols.len()).filter(|&place| !word.is_plain() || word.differs(place, codeword));
    panel(
        "proof",
        title,
        Bar { parts: costly.map(part).collect(), sum_name, bound: None, limit: setting.limit() }
            .draw(),
    )
}
