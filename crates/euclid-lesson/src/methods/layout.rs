//! The ways in which books set out the forward table.

use crate::math::Notation;
use crate::words::screen;

/// A position in each of [`Layout::CHOICES`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout(pub [usize; 6]);

/// One way in which layouts differ: its name, and each option's word in links and its label.
pub type Choice = (&'static str, &'static [(&'static str, &'static str)]);

impl Layout {
    /// The first option of each is the default.
    pub const CHOICES: [Choice; 6] = [
        (
            screen::QUOTIENT_PLACE,
            &[("remainder", screen::BESIDE_REMAINDER), ("divisor", screen::BESIDE_DIVISOR)],
        ),
        (screen::FIRST_INDEX, &[("from0", "0"), ("from1", "1"), ("from-1", "−1")]),
        (screen::ZERO_ROW, &[("zero", screen::SHOWN), ("nozero", screen::LEFT_OUT)]),
        (
            screen::COLUMN_NAMES,
            &[("rst", "r s t"), ("ars", "a r s"), ("rxy", "r x y"), ("pairs", screen::SIDE_BY_SIDE)],
        ),
        (
            screen::NOTATION,
            &[("polynomials", screen::AS_POLYNOMIALS), ("bits", screen::AS_BITS), ("hex", screen::AS_HEX)],
        ),
        (
            screen::LEADING_DIGITS,
            &[
                ("digits4", screen::FOUR_DIGITS),
                ("digits2", screen::TWO_DIGITS),
                ("digits3", screen::THREE_DIGITS),
                ("digits6", screen::SIX_DIGITS),
                ("digits8", screen::EIGHT_DIGITS),
            ],
        ),
    ];

    /// The choices from here on are not about the forward table. This one applies over GF(2).
    pub const NOTATION: usize = 4;
    /// For Lehmer's method.
    pub const DIGITS: usize = 5;

    pub const PRESETS: [Layout; 6] = [
        Self([0; 6]),
        Self([1, 1, 1, 1, 0, 0]),
        Self([0, 2, 0, 2, 0, 0]),
        Self([1, 0, 0, 0, 0, 0]),
        Self([0, 2, 1, 0, 0, 0]),
        Self([0, 0, 0, 3, 0, 0]),
    ];

    /// From words such as `divisor,from1`, in any order. Nothing if one is unknown.
    pub fn named(name: &str) -> Option<Self> {
        let mut layout = Self::default();
        for word in name.split(',').map(str::trim).filter(|word| *word != "standard") {
            let find = |(at, (_, options)): (usize, &Choice)| {
                Some((at, options.iter().position(|(known, _)| *known == word)?))
            };
            let (choice, option) = Self::CHOICES.iter().enumerate().find_map(find)?;
            layout.0[choice] = option;
        }
        Some(layout)
    }

    /// Nothing for the standard layout.
    pub fn name(self) -> Option<String> {
        let chosen = Self::CHOICES.iter().zip(self.0).filter(|(_, option)| *option > 0);
        Some(chosen.map(|((_, options), option)| options[option].0).collect::<Vec<_>>().join(","))
            .filter(|name| !name.is_empty())
    }

    pub(crate) fn quotient_is_by_divisor(self) -> bool {
        self.0[0] == 1
    }

    pub(crate) fn notation(self) -> Notation {
        [Notation::Polynomial, Notation::Bits, Notation::Hex][self.0[Self::NOTATION]]
    }

    pub(crate) fn leading_digits(self) -> u32 {
        [4, 2, 3, 6, 8][self.0[Self::DIGITS]]
    }

    pub(crate) fn first_index(self) -> i64 {
        [0, 1, -1][self.0[1]]
    }

    pub(crate) fn has_zero_row(self) -> bool {
        self.0[2] == 0
    }

    pub(crate) fn with_zero_row(mut self) -> Self {
        self.0[2] = 0;
        self
    }

    /// For the index, the remainder and the two coefficients. Nothing when two rows stand side by side.
    pub(crate) fn letters(self) -> Option<[&'static str; 4]> {
        [["i", "r", "s", "t"], ["j", "a", "r", "s"], ["i", "r", "x", "y"]].get(self.0[3]).copied()
    }
}
