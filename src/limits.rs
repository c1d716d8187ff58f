//! Every limit on input, in one place. docs/input.md lists them for users.

use crate::error::{Error, Result};

/// Elements of an extension field, which computes by tables.
pub const EXTENSION_FIELD: u32 = 1 << 16;

/// Elements of a field in which a folded code's roots can be found modulo x^(q−1) − γ.
pub const RESIDUES_FIELD: u64 = 1 << 10;

/// The degree of a Parvaresh–Vardy code. Past it, finding an irreducible polynomial takes longer
/// than any decoding would gain.
pub const PARVARESH_VARDY_DEGREE: usize = 31;

/// The degree of a BCH code's generator, where a problem gives it. Its roots are found by search.
pub const BCH_POLYNOMIAL: usize = 1 << 10;

/// Symbols in a word.
pub const WORD_LENGTH: usize = 1 << 22;

/// Evaluation points. Building a code takes a number of operations quadratic in this.
pub const POINTS: usize = 1 << 16;

/// Variables of a Reed–Muller code, which is also the depth of the decoder's recursion.
pub const VARIABLES: usize = 22;

/// Variables of a binary code that is built in Rust. A problem's has [`VARIABLES`].
pub const BINARY_VARIABLES: usize = 26;

/// Symbols in all the codewords of a list that has no proved bound.
pub const LIST_SYMBOLS: usize = 1 << 21;

/// Bits in a block of a concatenated code, before and after the inner code.
pub const INNER_DIMENSION: usize = 16;
pub const INNER_LENGTH: usize = 64;

/// Error patterns that are counted to bound an inner code's lists.
pub const INNER_PATTERNS: u64 = 1 << 18;

/// Codewords of an inner code over GF(q), each of which is tried, and the most in one of its lists.
pub const INNER_WORDS: u64 = 1 << 18;
pub const INNER_LIST: usize = 64;

/// Up to this many packets, every set of them is tried to find the worst.
pub const SEARCHED_PACKETS: usize = 21;

/// Blocks that are interleaved in one frame, which a stream holds whole.
pub const INTERLEAVING: usize = 1_024;

/// Nodes on each side of an expander.
pub const NODES: usize = 2_048;

/// Codewords in the lists of an example that a lab makes.
pub const OFFERED_CODEWORDS: usize = 16;

/// Rows, and columns, in the matrix of a linear code.
pub const LINEAR_LENGTH: usize = 256;

/// Words that are gone through to find a linear code's distance, or a coset's leaders.
pub const LINEAR_WORDS: u64 = 1 << 22;

/// Words or columns among which a greedy construction chooses.
pub const GREEDY_LIST: u64 = 1 << 14;

/// The moduli of a Chinese-remainder code, and the bits in all of them. Checking that they are coprime
/// takes time quadratic in the bits.
pub const MODULI: usize = 4_096;
pub const MODULI_BITS: usize = 1 << 17;

/// The degree of the polynomials in a lattice, which has one row more, and the bits of its determinant.
pub const LATTICE_DEGREE: usize = 12;
pub const LATTICE_BITS: usize = 1 << 20;

/// The multiplicity of a point. The limit on work is reached long before.
pub const MULTIPLICITY: usize = 1_000;

/// Characters in one number.
pub const NUMBER_LENGTH: usize = 2_000;

/// Bits in all of a word's uncertainties, once they are over their common denominator.
pub const UNCERTAINTY_BITS: usize = 1 << 30;

/// Bytes in one problem or table.
pub const TEXT_BYTES: usize = 64 << 20;

/// Bytes in what a lab is given, by paste, file or link. It reads them on the page's own thread.
pub const LAB_BYTES: usize = 8 << 20;

/// Bytes, numbers and steps in the values that a student has checked.
pub const CHECKED_BYTES: usize = 16 << 20;
pub const CHECKED_NUMBERS: usize = 1 << 21;
pub const CHECKED_STEPS: usize = 1 << 16;

/// Equations in a system whose elimination is checked.
pub const CHECKED_EQUATIONS: usize = 256;

/// Separators in a table: the longest word, with room for its margins.
pub const TABLE_CELLS: usize = WORD_LENGTH + 4 * POINTS;

/// Values in a problem's JSON, where a list counts as two. A weighted pair takes five.
pub const JSON_VALUES: usize = 5 * WORD_LENGTH + 4 * POINTS;

/// Values or cells in what a lab is given: its largest word with uncertainties, twice over.
pub const LAB_VALUES: usize = 1 << 20;

/// Bytes in the steps of one call, where a browser or Node holds them all at once.
pub const HELD_STEPS_BYTES: usize = 64 << 20;

/// The points of a word's code in a lab, and its cells. A lab draws each, and records every step.
pub const LAB_POINTS: usize = 512;
pub const LAB_CELLS: usize = 512 * 512;

/// Points in a lab's plane, and the degree that is fitted to them.
pub const LAB_PAIRS: usize = 2048;
pub const LAB_DEGREE: usize = 255;

/// The moduli of a lab's Chinese-remainder code, and the length of its linear code.
pub const LAB_MODULI: usize = 40;
pub const LAB_LINEAR_LENGTH: usize = 32;

/// Keys in a problem's JSON.
pub const JSON_KEYS: usize = 1_000;

/// Brackets inside brackets, in a typed polynomial or in JSON.
pub const NESTING: usize = 32;

/// Products of two terms in multiplying out a typed polynomial, beyond one for each character.
pub const EXPANSION: usize = 100_000;

/// Entries in the matrix of a linear system.
pub const MATRIX_ENTRIES: usize = 1 << 26;

/// The same over Q, where each entry grows as the system is solved.
pub const RATIONAL_MATRIX_ENTRIES: usize = 1 << 18;

/// Bytes in a table of numbers that is held whole: a result's codewords, or a system over Q.
pub const HELD_BYTES: usize = 512 << 20;

/// Field operations, about a minute's worth. `decoder.budget` replaces it.
pub const WORK: u64 = 30_000_000_000;

/// `most` is a whole number of megabytes.
pub fn check_bytes(bytes: usize, most: usize) -> Result<()> {
    if bytes <= most {
        return Ok(());
    }
    let advice = if most < TEXT_BYTES { " The command line takes more." } else { "" };
    Err(Error::over_budget(format!(
        "That is too large: it may have {} MB at most.{advice}",
        most >> 20
    )))
}

/// How many numbers of this many bits can be held, each with its text.
pub fn numbers_held(bits: f64) -> f64 {
    const BYTES_BESIDE_DIGITS: f64 = 50.0;
    const BYTES_PER_BIT: f64 = 0.4;
    HELD_BYTES as f64 / (BYTES_BESIDE_DIGITS + BYTES_PER_BIT * bits)
}

/// Symbols that a lab draws of a word in a family of blocks, or of residues.
pub fn lab_symbols(family: &str) -> usize {
    match family {
        "crt" => LAB_MODULI,
        "linear" => LAB_LINEAR_LENGTH,
        "binary-rm" => 256,
        "expander" => 2_048,
        "concatenated" | "tensor-rm" => 4_096,
        _ => 1_024,
    }
}
