//! The text in a QR code's data bytes, for versions 1 to 9, in the numeric, alphanumeric and byte modes.

mod symbol;

pub use symbol::{Module, Symbol};

use crate::error::{Error, Result};
use std::ops::Range;

const ALPHANUMERIC: &[u8; 45] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
/// The data and check bytes of versions 1 to 3 at level M, the ones that are a single block.
const BLOCKS: [(usize, usize); 3] = [(16, 10), (28, 16), (44, 26)];
const PADDING: [u8; 2] = [236, 17];

struct Mode {
    name: &'static str,
    indicator: u32,
    count_bits: usize,
    /// The bits of a group of one character, of two, and so on.
    group_bits: &'static [usize],
    /// `None` takes every byte.
    alphabet: Option<&'static [u8]>,
}

static MODES: [Mode; 3] = [
    Mode {
        name: "numeric",
        indicator: 1,
        count_bits: 10,
        group_bits: &[4, 7, 10],
        alphabet: Some(ALPHANUMERIC.split_at(10).0),
    },
    Mode {
        name: "alphanumeric",
        indicator: 2,
        count_bits: 9,
        group_bits: &[6, 11],
        alphabet: Some(ALPHANUMERIC),
    },
    Mode { name: "byte", indicator: 4, count_bits: 8, group_bits: &[8], alphabet: None },
];

impl Mode {
    fn base(&self) -> u32 {
        self.alphabet.map_or(256, |alphabet| alphabet.len() as u32)
    }

    fn digit(&self, byte: u8) -> Option<u32> {
        self.alphabet.map_or(Some(byte.into()), |alphabet| {
            Some(alphabet.iter().position(|&known| known == byte)? as u32)
        })
    }

    /// `None` where the number is too large for that many characters.
    fn characters(&self, group: u32, count: usize) -> Option<Vec<u8>> {
        let digit = |place: u32| (group / self.base().pow(place) % self.base()) as usize;
        let character =
            |place| self.alphabet.map_or(digit(place) as u8, |alphabet| alphabet[digit(place)]);
        (group < self.base().pow(count as u32))
            .then(|| (0..count as u32).rev().map(character).collect())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Mode(&'static str),
    Count(usize),
    /// `None` where the bits spell nothing.
    Characters(Option<Vec<u8>>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    /// Each with its bits, counted from the start.
    pub fields: Vec<(Range<usize>, Meaning)>,
    /// Why the reading stopped before the end of the text.
    pub fault: Option<&'static str>,
}

impl Reading {
    /// Bytes are UTF-8 where they can be, and else Latin-1, the standard's default.
    pub fn text(&self) -> String {
        let characters = |(_, meaning): &(_, Meaning)| match meaning {
            Meaning::Characters(characters) => characters.clone().unwrap_or(b"?".to_vec()),
            _ => Vec::new(),
        };
        let bytes: Vec<u8> = self.fields.iter().flat_map(characters).collect();
        String::from_utf8(bytes)
            .unwrap_or_else(|error| error.as_bytes().iter().map(|&byte| char::from(byte)).collect())
    }
}

pub fn read(data: &[u8]) -> Reading {
    let (mut fields, mut next) = (Vec::new(), 0);
    let mut take = |count: usize| {
        let bits = next..next + count;
        next += count;
        let value = bits.clone().try_fold(0, |value, bit| {
            Some(2 * value + u32::from(data.get(bit / 8)? >> (7 - bit % 8) & 1))
        })?;
        Some((bits, value))
    };
    let mut segments = || {
        let cut = "the count asks for more characters than the block holds";
        while let Some((bits, indicator)) = take(4).filter(|(_, indicator)| *indicator != 0) {
            let mode = MODES
                .iter()
                .find(|mode| mode.indicator == indicator)
                .ok_or("the mode is not numeric, alphanumeric or byte")?;
            fields.push((bits, Meaning::Mode(mode.name)));
            let (bits, count) = take(mode.count_bits).ok_or(cut)?;
            fields.push((bits, Meaning::Count(count as usize)));
            for done in (0..count as usize).step_by(mode.group_bits.len()) {
                let size = mode.group_bits.len().min(count as usize - done);
                let (bits, group) = take(mode.group_bits[size - 1]).ok_or(cut)?;
                fields.push((bits, Meaning::Characters(mode.characters(group, size))));
            }
        }
        Ok(())
    };
    let fault = segments().err();
    Reading { fields, fault }
}

/// The data bytes of the smallest single block at level M that holds the text, and its number of checks.
pub fn write(text: &str) -> Result<(Vec<u8>, usize)> {
    let digits =
        |mode: &Mode| text.bytes().map(|byte| mode.digit(byte)).collect::<Option<Vec<_>>>();
    let (mode, digits) = MODES
        .iter()
        .find_map(|mode| Some((mode, digits(mode)?)))
        .expect("the byte mode takes anything");
    let mut bits = Vec::new();
    let mut push = |value: u32, count: usize| {
        bits.extend((0..count).rev().map(|bit| (value >> bit & 1) as u8))
    };
    push(mode.indicator, 4);
    push(digits.len() as u32, mode.count_bits);
    for group in digits.chunks(mode.group_bits.len()) {
        push(
            group.iter().fold(0, |value, digit| value * mode.base() + digit),
            mode.group_bits[group.len() - 1],
        );
    }
    let Some((length, checks)) = BLOCKS.into_iter().find(|(length, _)| bits.len() <= 8 * length)
    else {
        return Err(Error::input(
            "That text does not fit one QR block, which holds 42 bytes, 61 capitals or 101 digits. Shorten it.",
        ));
    };
    bits.resize((bits.len() + 4).next_multiple_of(8), 0);
    let bytes = bits.chunks(8).map(|byte| byte.iter().fold(0, |value, bit| 2 * value + bit));
    Ok((bytes.chain(PADDING.into_iter().cycle()).take(length).collect(), checks))
}
