//! Formulas as MathML.

use super::expr::{Expr, Fence, Level, Op, Style};
use super::ink::{Digits, Ink, is_tall, width};
use crate::words::{fill, grouped, notation};

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Expr {
    /// Browsers do not break a `<math>` over lines, so this is several, cut where a line may break.
    pub fn mathml(&self) -> String {
        mathml(&self.ink(Digits::Shortened))
    }

    /// In a sentence, a short formula stays on one line.
    pub(super) fn mathml_in_prose(&self) -> String {
        let ink = self.ink(Digits::Shortened);
        match width(&ink) {
            0 => String::new(),
            width if width > UNBROKEN_WIDTH + 6 => mathml(&ink),
            _ => format!("<math>{}</math>", unbroken(&ink)),
        }
    }

    /// For a table, where a lone number or letter is better as plain text: it is lighter, and can be found and copied.
    pub fn html(&self) -> String {
        let ink = self.ink(Digits::Shortened);
        let plain = ink.iter().map(|ink| match ink {
            Ink::MinusSign => Some("−".to_owned()),
            Ink::Number(digits) => Some(escape(digits)),
            Ink::Word(word) => Some(escape(word)),
            Ink::Letter(letter) => Some(format!("<var>{}</var>", escape(&letter.to_string()))),
            Ink::Shortened { head, tail, digits } => {
                Some(format!(r#"{head}…{tail}<span class="count">{}</span>"#, count(*digits)))
            }
            Ink::Subscript([base, script]) => match (&base[..], &script[..]) {
                ([Ink::Letter(letter)], [Ink::Number(digits)]) => {
                    Some(format!("<var>{letter}</var><sub>{}</sub>", escape(digits)))
                }
                _ => None,
            },
            _ => None,
        });
        plain.collect::<Option<String>>().unwrap_or_else(|| mathml(&ink))
    }
}

fn count(digits: usize) -> String {
    fill(notation::DIGIT_COUNT, &[&grouped(digits)])
}

fn mathml(ink: &[Ink]) -> String {
    let mut out = String::from("<math>");
    write(ink, true, &mut out);
    out + "</math>"
}

/// Brackets round no more than this many digits stay on one line.
const UNBROKEN_WIDTH: usize = 24;
const BREAK: &str = "</math><math>";

fn write(ink: &[Ink], may_break: bool, out: &mut String) {
    for (at, piece) in ink.iter().enumerate() {
        match piece {
            Ink::Number(digits) => element("mn", digits, out),
            Ink::Shortened { head, tail, digits } => {
                out.push_str(&format!(
                    "<mrow><mn>{head}…{tail}</mn><mtext class=\"count\">{}</mtext></mrow>",
                    count(*digits)
                ));
            }
            Ink::Letter(letter) => element("mi", &letter.to_string(), out),
            Ink::Word(word) => element("mtext", word, out),
            Ink::Ellipsis | Ink::Folded => element("mi", "…", out),
            Ink::MinusSign => out.push_str("<mo lspace=\"0\" rspace=\"0\">−</mo>"),
            Ink::FactorialSign => out.push_str("<mo lspace=\"0\" rspace=\"0\">!</mo>"),
            Ink::Infix(Op::Beside) => {
                let is_long =
                    |side: &Ink| matches!(side, Ink::Fenced(_, inner) if width(inner) > UNBROKEN_WIDTH / 3);
                if may_break && ink.get(at + 1).is_some_and(is_long) {
                    out.push_str(BREAK);
                }
            }
            Ink::Infix(op) => {
                // In "s = 1, t = 2" the line breaks before the t, and never just after it.
                let follows_name = matches!(ink[..at], [.., Ink::Infix(Op::Comma), _]) && *op == Op::Equals;
                infix(*op, may_break && !follows_name, out);
            }
            Ink::Fenced(fence, inner) => fenced(*fence, inner, may_break, out),
            Ink::Call(name, inner) => {
                match name.strip_prefix("log") {
                    Some(base) => out.push_str(&format!("<msub><mi>log</mi><mn>{base}</mn></msub>")),
                    None => element("mi", name, out),
                }
                fenced(Fence::Round, inner, may_break, out);
            }
            Ink::SquareRoot(inner) => out.push_str(&format!("<msqrt>{}</msqrt>", unbroken(inner))),
            Ink::Styled(style, inner) => classed(style.class(), "", inner, may_break, out),
            Ink::Modulus(inner) => {
                out.push_str(if may_break { BREAK } else { "" });
                out.push_str(&format!(
                    "<mspace width=\"0.5em\"/><mtext>(mod\u{a0}</mtext>{}<mtext>)</mtext>",
                    unbroken(inner)
                ));
            }
            Ink::Matrix(rows) => {
                let entries = Ink::entries(rows, ["</mtd><mtd>", "</mtd></mtr><mtr><mtd>"], unbroken);
                out.push_str(&format!(
                    "<mrow><mo>[</mo><mtable><mtr><mtd>{entries}</mtd></mtr></mtable><mo>]</mo></mrow>"
                ));
            }
            Ink::Fraction(parts) => pair("mfrac", parts, out),
            Ink::Power(parts) => pair("msup", parts, out),
            Ink::Subscript(parts) => pair("msub", parts, out),
            Ink::Marked(cell, role, inner) => {
                let may_break = may_break && width(inner) > UNBROKEN_WIDTH;
                classed(
                    &format!("mark {}", role.class()),
                    &format!(" data-from=\"{cell}\""),
                    inner,
                    may_break,
                    out,
                );
            }
        }
    }
}

/// The class is repeated on each piece of a formula that breaks. Only the first has the attribute.
fn classed(class: &str, attribute: &str, inner: &[Ink], may_break: bool, out: &mut String) {
    let mut pieces = String::new();
    write(inner, may_break, &mut pieces);
    let pieces = pieces.replace(BREAK, &format!("</mrow>{BREAK}<mrow class=\"{class}\">"));
    out.push_str(&format!("<mrow class=\"{class}\"{attribute}>{pieces}</mrow>"));
}

fn unbroken(ink: &[Ink]) -> String {
    let mut out = String::new();
    write(ink, false, &mut out);
    out
}

fn element(tag: &str, text: &str, out: &mut String) {
    out.push_str(&format!("<{tag}>{}</{tag}>", escape(text)));
}

fn pair(tag: &str, parts: &[Vec<Ink>; 2], out: &mut String) {
    out.push_str(&format!("<{tag}>"));
    for part in parts {
        out.push_str("<mrow>");
        write(part, false, out);
        out.push_str("</mrow>");
    }
    out.push_str(&format!("</{tag}>"));
}

fn infix(op: Op, may_break: bool, out: &mut String) {
    let is_tight = matches!(op, Op::Dot | Op::Slash);
    let spacing = if is_tight {
        "lspace=\"0.05em\" rspace=\"0.05em\""
    } else {
        if matches!(op, Op::Div | Op::Mod) { "lspace=\"0.3em\" rspace=\"0.3em\"" } else { "form=\"infix\"" }
    };
    let sign = format!("<mo {spacing}>{}</mo>", escape(op.sign()));
    let line_break = if may_break && !is_tight { BREAK } else { "" };
    let order = if op.level() == Level::List { [&sign, line_break] } else { [line_break, &sign] };
    out.extend(order);
}

fn fenced(fence: Fence, inner: &[Ink], may_break: bool, out: &mut String) {
    let [open, close] = fence.signs();
    if is_tall(inner) && !(may_break && width(inner) > UNBROKEN_WIDTH) {
        out.push_str(&format!("<mrow><mo>{open}</mo>"));
        write(inner, false, out);
        out.push_str(&format!("<mo>{close}</mo></mrow>"));
    } else {
        out.push_str(&format!("<mo form=\"prefix\" stretchy=\"false\">{open}</mo>"));
        write(inner, may_break && width(inner) > UNBROKEN_WIDTH, out);
        out.push_str(&format!("<mo form=\"postfix\" stretchy=\"false\">{close}</mo>"));
    }
}

impl Op {
    pub(super) fn sign(self) -> &'static str {
        match self {
            Self::Comma => ",",
            Self::Semicolon => ";",
            Self::Equals => "=",
            Self::Approximately => "≈",
            Self::Congruent => "≡",
            Self::NotCongruent => "≢",
            Self::Modulus | Self::Mod => "mod",
            Self::Beside => "",
            Self::Div => "div",
            Self::ShiftLeft => "≪",
            Self::Xor => "⊕",
            Self::Less => "<",
            Self::Greater => ">",
            Self::AtLeast => "≥",
            Self::AtMost => "≤",
            Self::Plus => "+",
            Self::Minus => "−",
            Self::Times => "×",
            Self::Dot => "⋅",
            Self::Divided => "÷",
            Self::Slash => "/",
        }
    }
}

impl Style {
    fn class(self) -> &'static str {
        match self {
            Self::Repeating => "repeating",
            Self::Strong => "strong",
            Self::StruckOut => "struck",
        }
    }
}

impl Fence {
    pub(super) fn signs(self) -> [&'static str; 2] {
        match self {
            Self::Round => ["(", ")"],
            Self::Square => ["[", "]"],
            Self::Bars => ["|", "|"],
            Self::Floor => ["⌊", "⌋"],
            Self::Ceiling => ["⌈", "⌉"],
        }
    }
}

#[test]
fn a_name_in_a_list_stays_with_its_value() {
    let list = Expr::joined(Op::Comma, ['s', 't'].map(|name| Expr::letter(name).equals(1))).mathml();
    assert!(list.split(BREAK).last().is_some_and(|piece| piece.starts_with("<mi>t</mi><mo")), "{list}");
}
