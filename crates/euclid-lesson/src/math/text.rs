//! Formulas as one line of text.

use super::expr::{Expr, Fence, Level, Op, Style};
use super::ink::{Digits, Ink};

impl Expr {
    /// In full and in ASCII. A value written this way parses again.
    pub fn text(&self) -> String {
        text(&self.ink(Digits::All))
    }

    /// For a picture: shortened, and with true signs.
    pub fn label(&self) -> String {
        text(&self.ink(Digits::Shortened))
            .replace('-', "−")
            .replace('*', " × ")
            .replace("...", "…")
            .replace("sqrt", "√")
            .replace("phi", "φ")
            .replace("pi", "π")
    }
}

fn text(ink: &[Ink]) -> String {
    let spell = |ink: &Ink| match ink {
        Ink::Number(digits) => digits.replace('…', "..."),
        Ink::Letter('π') => "pi".to_owned(),
        Ink::Letter('φ') => "phi".to_owned(),
        Ink::Shortened { head, tail, .. } => format!("{head}...{tail}"),
        Ink::Letter(letter) => letter.to_string(),
        Ink::Word(word) => (*word).to_owned(),
        Ink::Ellipsis | Ink::Folded => "...".to_owned(),
        Ink::MinusSign => "-".to_owned(),
        Ink::FactorialSign => "!".to_owned(),
        Ink::Infix(Op::Times | Op::Dot) => "*".to_owned(),
        Ink::Infix(Op::Slash) => "/".to_owned(),
        Ink::Infix(Op::Divided) => " / ".to_owned(),
        Ink::Infix(Op::Minus) => " - ".to_owned(),
        Ink::Infix(Op::Beside) => String::new(),
        Ink::Infix(Op::Congruent) => " = ".to_owned(),
        Ink::Infix(Op::NotCongruent) => " != ".to_owned(),
        Ink::Infix(Op::AtLeast) => " >= ".to_owned(),
        Ink::SquareRoot(inner) => format!("sqrt({})", text(inner)),
        Ink::Styled(Style::Strong, inner) => text(inner),
        Ink::Styled(_, inner) => format!("({})", text(inner)),
        Ink::Modulus(inner) => format!(" (mod {})", text(inner)),
        Ink::Matrix(rows) => format!("[[{}]]", Ink::entries(rows, [", ", "], ["], text)),
        Ink::Infix(Op::AtMost) => " <= ".to_owned(),
        Ink::Infix(op) if op.level() == Level::List => format!("{} ", op.sign()),
        Ink::Infix(op) => format!(" {} ", op.sign()),
        Ink::Fenced(Fence::Floor, inner) => format!("floor({})", text(inner)),
        Ink::Fenced(Fence::Ceiling, inner) => format!("ceil({})", text(inner)),
        Ink::Fenced(fence, inner) => fence.signs().join(&text(inner)),
        Ink::Call(name, inner) => format!("{name}({})", text(inner)),
        Ink::Fraction([top, bottom]) => format!("{}/{}", Ink::as_one(top, text), Ink::as_one(bottom, text)),
        Ink::Power([base, exponent]) => format!("{}^{}", text(base), Ink::as_one(exponent, text)),
        Ink::Subscript([base, subscript]) => format!("{}_{}", text(base), Ink::as_one(subscript, text)),
        Ink::Marked(_, _, inner) => text(inner),
    };
    Ink::in_line(ink, &spell)
}
