//! The square of modules that carries a single block: versions 1 to 3, under mask 0.

/// For each version, the block's length and its checks at the levels M, L, H and Q, which is the
/// order of their codes. A level that splits the bytes into two blocks has 0.
const VERSIONS: [(usize, [usize; 4]); 3] =
    [(26, [10, 7, 17, 13]), (44, [16, 10, 28, 22]), (70, [26, 15, 0, 0])];
/// The generator polynomial of the format's own code, and what is added to its codewords.
const FORMAT_GENERATOR: u32 = 0b101_0011_0111;
const FORMAT_MASK: u32 = 0b101_0100_0001_0010;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Module {
    pub is_dark: bool,
    /// The byte of which it is a bit.
    pub byte: Option<usize>,
}

pub struct Symbol {
    pub side: usize,
    /// Row by row.
    pub modules: Vec<Module>,
}

impl Symbol {
    /// `None` where no symbol is a single block of this size.
    pub fn new(block: &[u8], checks: usize) -> Option<Self> {
        let version = VERSIONS.iter().position(|(length, _)| *length == block.len())?;
        let level = VERSIONS[version].1.iter().position(|&known| known == checks && checks > 0)?;
        let side = 21 + 4 * version;
        let fixed = patterns(side, (level as u32) << 3);
        let mut modules: Vec<_> = fixed
            .iter()
            .map(|dark| Module { is_dark: dark.unwrap_or(false), byte: None })
            .collect();

        // Two columns at a time from the right, up and down in turn, stepping over the timing column.
        let rights =
            (1..side).rev().step_by(2).map(|right| if right <= 6 { right - 1 } else { right });
        let path = rights.enumerate().flat_map(|(turn, right)| {
            (0..side).flat_map(move |step| {
                [right, right - 1]
                    .map(|column| (if turn % 2 == 0 { side - 1 - step } else { step }, column))
            })
        });
        for (bit, (row, column)) in
            path.filter(|(row, column)| fixed[row * side + column].is_none()).enumerate()
        {
            let is_one = block.get(bit / 8).is_some_and(|byte| byte >> (7 - bit % 8) & 1 == 1);
            modules[row * side + column] = Module {
                is_dark: is_one ^ ((row + column) % 2 == 0),
                byte: Some(bit / 8).filter(|&byte| byte < block.len()),
            };
        }
        Some(Self { side, modules })
    }
}

/// Whether each module that carries no data is dark.
fn patterns(side: usize, format: u32) -> Vec<Option<bool>> {
    let far = side - 4;
    let module = |cell: usize| {
        let (row, column) = (cell / side, cell % side);
        let ring = |(down, across): (usize, usize)| row.abs_diff(down).max(column.abs_diff(across));
        let finder = [(3, 3), (3, far), (far, 3)]
            .into_iter()
            .map(ring)
            .find(|&ring| ring <= 4)
            .map(|ring| ring != 2 && ring != 4);
        let alignment = Some(ring((side - 7, side - 7)))
            .filter(|&ring| side > 21 && ring <= 2)
            .map(|ring| ring != 1);
        finder.or(alignment).or((row == 6 || column == 6).then_some((row + column) % 2 == 0))
    };
    let mut fixed: Vec<_> = (0..side * side).map(module).collect();

    let remainder = (0..10).fold(format, |rest, _| (rest << 1) ^ ((rest >> 9) * FORMAT_GENERATOR));
    let bits = (format << 10 | remainder) ^ FORMAT_MASK;
    let around_the_corner = [0, 1, 2, 3, 4, 5, 7, 8]
        .map(|row| (row, 8))
        .into_iter()
        .chain([7, 5, 4, 3, 2, 1, 0].map(|column| (8, column)));
    let split = (1..=8).map(|back| (8, side - back)).chain((side - 7..side).map(|row| (row, 8)));
    for (bit, (row, column)) in around_the_corner.enumerate().chain(split.enumerate()) {
        fixed[row * side + column] = Some(bits >> bit & 1 == 1);
    }
    fixed[(side - 8) * side + 8] = Some(true);
    fixed
}
