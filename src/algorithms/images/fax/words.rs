//! What a fax sends, and the codewords for it.

use std::sync::LazyLock;

use super::page::Colour;
use super::table::RUN_CODES;

pub const END_OF_LINE: &str = "000000000001";
pub const PASS: &str = "0001";
pub const HORIZONTAL: &str = "001";
/// For a1 − b1 from −3 to 3.
pub const VERTICAL: [&str; 7] = ["0000010", "000010", "010", "1", "011", "000011", "0000011"];
/// Runs from this length on begin with a make-up codeword.
pub const MAKE_UP: i32 = 64;
pub const LARGEST_MAKE_UP: i32 = 2560;
/// The bits in the longest codeword of a run.
pub const LONGEST: usize = 13;

/// What one step sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Run(Colour, i32),
    Pass,
    /// With a1 − b1.
    Vertical(i32),
    /// Two runs, of which the first has this colour.
    Horizontal(Colour, [i32; 2]),
    /// A sender may put zeros before it, to fill time.
    EndOfLine {
        fill: u32,
    },
    EndOfPage,
}

/// One codeword of a word.
#[derive(Clone, Copy)]
pub enum Part {
    /// A mode, or an end of line.
    Sign(&'static str),
    Length(Colour, i32),
}

impl Part {
    pub fn codeword(self) -> &'static str {
        match self {
            Self::Sign(codeword) => codeword,
            Self::Length(Colour::White, length) => RUN_CODES[row_of(length)].1,
            Self::Length(Colour::Black, length) => RUN_CODES[row_of(length)].2,
        }
    }
}

/// The row of the table for a length that has a codeword of its own.
pub fn row_of(length: i32) -> usize {
    (if length < MAKE_UP { length } else { MAKE_UP - 1 + length / MAKE_UP }) as usize
}

/// A run as lengths that have codewords: any multiples of 64, and then always the rest, even if it is 0.
pub fn split(run: i32) -> impl Iterator<Item = i32> {
    let mut left = Some(run);
    std::iter::from_fn(move || {
        let run = left?;
        let length = if run < MAKE_UP { run } else { LARGEST_MAKE_UP.min(run - run % MAKE_UP) };
        left = (run >= MAKE_UP).then_some(run - length);
        Some(length)
    })
}

impl Word {
    pub fn runs(self) -> impl Iterator<Item = (Colour, i32)> {
        let runs = match self {
            Self::Run(colour, run) => [Some((colour, run)), None],
            Self::Horizontal(colour, [first, second]) => {
                [Some((colour, first)), Some((colour.opposite(), second))]
            }
            _ => [None; 2],
        };
        runs.into_iter().flatten()
    }

    pub fn parts(self) -> impl Iterator<Item = Part> {
        let (sign, times) = match self {
            Self::Run(..) => ("", 0),
            Self::Pass => (PASS, 1),
            Self::Vertical(offset) => (VERTICAL[(offset + 3) as usize], 1),
            Self::Horizontal(..) => (HORIZONTAL, 1),
            Self::EndOfLine { .. } => (END_OF_LINE, 1),
            Self::EndOfPage => (END_OF_LINE, 2),
        };
        let lengths =
            self.runs().flat_map(|(colour, run)| split(run).map(move |part| Part::Length(colour, part)));
        std::iter::repeat_n(Part::Sign(sign), times).chain(lengths)
    }

    /// As books write it.
    pub fn name(self) -> String {
        match self {
            Self::Run(colour, run) => format!("{}{run}", colour.letter()),
            Self::Pass => "P".into(),
            Self::Vertical(0) => "V0".into(),
            Self::Vertical(offset) => format!("V{}{}", if offset > 0 { 'R' } else { 'L' }, offset.abs()),
            Self::Horizontal(_, [first, second]) => format!("H({first},{second})"),
            Self::EndOfLine { .. } => "EOL".into(),
            Self::EndOfPage => "EOL EOL".into(),
        }
    }
}

#[inline]
pub fn value(codeword: &str) -> usize {
    codeword.bytes().fold(0, |value, bit| value << 1 | usize::from(bit == b'1'))
}

/// The length whose codeword begins these 13 bits, if there is one.
pub fn length_at(colour: Colour, bits: usize) -> Option<i32> {
    static LENGTHS: LazyLock<[Vec<Option<i32>>; 2]> = LazyLock::new(|| {
        [Colour::White, Colour::Black].map(|colour| {
            let mut lengths = vec![None; 1 << LONGEST];
            for (length, ..) in RUN_CODES {
                let codeword = Part::Length(colour, length).codeword();
                let free = LONGEST - codeword.len();
                lengths[value(codeword) << free..][..1 << free].fill(Some(length));
            }
            lengths
        })
    });
    LENGTHS[colour as usize][bits]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_prefix_code(mut codewords: Vec<&str>) {
        codewords.push(END_OF_LINE);
        codewords.sort_unstable();
        codewords.windows(2).for_each(|pair| assert!(!pair[1].starts_with(pair[0]), "{pair:?}"));
    }

    #[test]
    fn each_colour_and_the_modes_have_a_prefix_code() {
        for colour in [Colour::White, Colour::Black] {
            let codewords = RUN_CODES.map(|(length, ..)| Part::Length(colour, length).codeword());
            assert_prefix_code(codewords.into());
            // Only what begins with eight zeros is left free, so no codeword has a bit too many.
            let used: usize = codewords.iter().map(|codeword| 1 << (LONGEST - codeword.len())).sum();
            assert_eq!(used, (1 << LONGEST) - (1 << (LONGEST - 8)));
        }
        assert_prefix_code([&VERTICAL[..], &[PASS, HORIZONTAL]].concat());
    }

    #[test]
    fn a_long_run_always_ends_in_a_length_below_64() {
        let parts = |run| split(run).collect::<Vec<_>>();
        assert_eq!(parts(63), [63]);
        assert_eq!(parts(64), [64, 0]);
        assert_eq!(parts(2623), [2560, 63]);
        assert_eq!(parts(2624), [2560, 64, 0]);
        assert_eq!(parts(5200), [2560, 2560, 64, 16]);
    }
}
