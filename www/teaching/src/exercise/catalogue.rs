//! The kinds by name. It is apart from their code, so that the app can list them without linking it.

use decodelab::Result;
use decodelab::internal::unknown;

#[derive(Debug, PartialEq)]
pub struct Kind {
    /// Links and lessons rely on it.
    pub id: &'static str,
    pub title: &'static str,
    pub skill: &'static str,
    /// One of [`TOPICS`].
    pub topic: &'static str,
    /// Whether the student plays the adversary.
    pub turns_tables: bool,
}

const CODES: &str = "Reed–Solomon codes";
const GRIDS: &str = "Grids";
const LISTS: &str = "Lists";
const BEYOND: &str = "Binary, folded and concatenated codes";
pub const TOPICS: [&str; 4] = [CODES, GRIDS, LISTS, BEYOND];

macro_rules! kinds {
    ($($topic:ident $id:literal $title:literal $skill:literal $turns_tables:literal)*) => {
        &[$(Kind { id: $id, title: $title, skill: $skill, topic: $topic, turns_tables: $turns_tables }),*]
    };
}

pub static KINDS: &[Kind] = kinds! {
    CODES "field-arithmetic" "Arithmetic in a field" "Multiply, invert and solve modulo a prime." false
    CODES "interpolate" "Through three points" "Build a polynomial from Lagrange’s basis." false
    CODES "encode" "Encode a message" "Turn coefficients into a codeword." false
    CODES "fill-erasures" "Fill the erasures" "Recover lost symbols from those that are left." false
    CODES "code-parameters" "What a code can take" "Find its distance, and trade errors for erasures." false
    CODES "error-locator" "The error locator" "Write the polynomial that silences the errors." false
    CODES "key-equation" "Solve the key equation" "Run Berlekamp–Welch by hand." false
    CODES "syndromes" "One error from two syndromes" "Read an error’s place and size from the checks." false
    CODES "weighted-distance" "Distance with doubt" "Weigh agreements and errors by their uncertainty." false
    CODES "gmd-threshold" "Choose what to erase" "Find a threshold at which decoding succeeds." false
    GRIDS "grid-zeros" "Zeros on a grid" "Find them, and compare with Schwartz–Zippel." false
    GRIDS "line-through-cell" "Mend a cell from a line" "Correct one symbol without reading the rest." false
    GRIDS "row-guess" "A row’s guess" "Work out what a row tells Kim and Kopparty’s decoder." false
    GRIDS "fool-the-rows" "Fool the rows" "Defeat rows-then-columns with the fewest errors." true
    GRIDS "rows-to-decode" "The price of slack" "Trade radius for fewer row decodings." false
    LISTS "count-monomials" "Count the monomials" "Find the weighted degree that Sudan’s curve needs." false
    LISTS "curve-through-points" "A curve through the points" "Find any curve of low degree through five points." false
    LISTS "factor-the-curve" "Factor the curve" "Read the list of messages off a curve." false
    LISTS "choose-multiplicity" "Choose the multiplicity" "Count conditions against unknowns." false
    LISTS "three-in-the-list" "Three in the list" "Make a word that is near three codewords." true
    LISTS "soft-score" "Score and cost" "Tell whether soft decoding must find a message." false
    BEYOND "reed-votes" "Reed’s votes" "Decode a binary Reed–Muller word by majority." false
    BEYOND "fourquet-prefix" "Score a prefix" "Bound a whole branch of Fourquet’s search." false
    BEYOND "defeat-the-tensor" "Defeat the tensor decoder" "Break testing and filling with the fewest flips." true
    BEYOND "folded-radius" "The radius of a folded code" "Count windows, unknowns and roots." false
    BEYOND "concatenated-radius" "Two codes in one" "Compare trusting the inner decoder with GMD." false
};

impl Kind {
    pub fn find(id: &str) -> Result<&'static Self> {
        KINDS.iter().find(|kind| kind.id == id).ok_or_else(|| {
            unknown("kind of exercise", id, &KINDS.iter().map(|kind| kind.id).collect::<Vec<_>>())
        })
    }
}
