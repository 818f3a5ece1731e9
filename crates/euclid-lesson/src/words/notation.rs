//! Formulas read aloud.

use crate::math::{Fence, Op, Style};

super::words! {
    DIGIT_COUNT = "{0} digits";
    LONG_NUMBER = "a number of {0} digits, starting {1} and ending {2}";
    ELLIPSIS = "and so on";
    UNKNOWN = "what";
    NEGATIVE = "negative";
    FACTORIAL = "factorial";
    CALL = "{0} of {1}";
    FRACTION = "{0} over {1}";
    LONG_FRACTION = "the fraction {0}, over {1}, end of fraction";
    MATRIX = "the matrix with first row {0}";
    NEXT_ROW = " and second row ";
    SQUARE_ROOT = "root {0}";
    POWER = "{0} to the power {1}";
    SUBSCRIPT = "{0} sub {1}";
}

pub fn operator(op: Op) -> &'static str {
    match op {
        Op::Comma | Op::Semicolon => ",",
        Op::Equals => "equals",
        Op::Less => "is less than",
        Op::AtMost => "is at most",
        Op::Plus => "plus",
        Op::Minus => "minus",
        Op::Times | Op::Dot | Op::Beside => "times",
        Op::Approximately => "is about",
        Op::Congruent => "is congruent to",
        Op::NotCongruent => "is not congruent to",
        Op::Modulus | Op::Mod => "modulo",
        Op::Greater => "is greater than",
        Op::AtLeast => "is at least",
        Op::ShiftLeft => "shifted left by",
        Op::Xor => "exclusive or",
        Op::Divided | Op::Div => "divided by",
        Op::Slash => "over",
    }
}

pub fn fence(fence: Fence) -> &'static str {
    match fence {
        Fence::Round => "open bracket {0} close bracket",
        Fence::Square => "the list {0}",
        Fence::Bars => "the size of {0}",
        Fence::Ceiling => "the ceiling of {0}",
        Fence::Floor => "the floor of {0}",
    }
}

pub fn style(style: Style) -> &'static str {
    match style {
        Style::Repeating => "repeating {0}",
        Style::Strong => "{0}",
        Style::StruckOut => "{0}, struck out,",
    }
}
