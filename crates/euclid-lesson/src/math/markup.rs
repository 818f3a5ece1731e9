//! Formulas for documents, with every digit: LaTeX, Typst, and HTML without MathML.

use super::expr::{Expr, Fence, Level, Op, Style};
use super::ink::{Digits, Ink, is_tall, width};
use super::mathml::escape;

/// A longer number may break over lines, and a longer fraction is set with a slash so that it can.
const UNBROKEN_DIGITS: usize = 30;

impl Expr {
    /// Without the dollar signs.
    pub fn latex(&self) -> String {
        latex(&self.ink(Digits::All))
    }

    /// Without the dollar signs.
    pub fn typst(&self) -> String {
        typst(&self.ink(Digits::All))
    }

    /// Platforms that strip scripts often strip MathML too, which would run a fraction's digits together.
    pub fn plain_html(&self) -> String {
        html(&self.ink(Digits::All))
    }
}

fn breakable(digits: &str, joint: &str) -> String {
    let length = if digits.len() > UNBROKEN_DIGITS { 5 } else { UNBROKEN_DIGITS };
    digits.chars().collect::<Vec<_>>().chunks(length).map(String::from_iter).collect::<Vec<_>>().join(joint)
}

fn is_long(parts: &[Vec<Ink>; 2]) -> bool {
    parts.iter().any(|part| width(part) > UNBROKEN_DIGITS)
}

fn slashed(parts: &[Vec<Ink>; 2], slash: &str, spell: fn(&[Ink]) -> String) -> String {
    parts.each_ref().map(|part| Ink::as_one(part, spell)).join(slash)
}

pub fn latex_text(text: &str) -> String {
    let escape = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '\u{2003}' => r"\quad ".to_owned(),
        '^' | '~' => format!("\\{c}{{}}"),
        '−' | '<' | '>' | '|' => format!("${}$", if c == '−' { '-' } else { c }),
        other => other.to_string(),
    };
    text.chars().map(escape).collect()
}

fn latex(ink: &[Ink]) -> String {
    let fenced = |fence: Fence, inner: &[Ink]| {
        let [open, close] = match fence {
            Fence::Floor => [r"\lfloor ", r"\rfloor "],
            Fence::Ceiling => [r"\lceil ", r"\rceil "],
            Fence::Bars => [r"\lvert ", r"\rvert "],
            _ => fence.signs(),
        };
        let [left, right] =
            if is_tall(inner) && width(inner) <= UNBROKEN_DIGITS { [r"\left", r"\right"] } else { [""; 2] };
        format!("{left}{open}{}{right}{close}", latex(inner))
    };
    let spell = |ink: &Ink| match ink {
        Ink::Number(digits) => breakable(digits, r"\allowbreak ").replace('…', r"\ldots "),
        Ink::Letter('π') => r"\pi ".to_owned(),
        Ink::Letter('φ') => r"\varphi ".to_owned(),
        Ink::SquareRoot(inner) => format!(r"\sqrt{{{}}}", latex(inner)),
        Ink::Styled(Style::Repeating, inner) => format!(r"\overline{{{}}}", latex(inner)),
        Ink::Styled(Style::Strong, inner) => format!(r"\mathbf{{{}}}", latex(inner)),
        Ink::Styled(Style::StruckOut, inner) => format!(r"\underbrace{{{}}}_{{1}}", latex(inner)),
        Ink::Shortened { head, tail, .. } => format!(r"{head}\dots {tail}"),
        Ink::Letter(letter) => letter.to_string(),
        Ink::Word(word) => format!(r"\text{{{}}}", latex_text(word)),
        Ink::Ellipsis | Ink::Folded => r"\dots ".to_owned(),
        Ink::MinusSign => "-".to_owned(),
        Ink::FactorialSign => "!".to_owned(),
        Ink::Infix(op) if op.level() == Level::List => format!(r"{}\allowbreak ", op.sign()),
        Ink::Infix(op) => format!(" {} ", op.latex()),
        Ink::Fenced(fence, inner) => fenced(*fence, inner),
        Ink::Call(name, inner) if name.starts_with("log") => {
            format!(r"\log_{{{}}}{}", &name[3..], fenced(Fence::Round, inner))
        }
        Ink::Call(name, inner) => format!(r"\operatorname{{{name}}}{}", fenced(Fence::Round, inner)),
        Ink::Fraction(parts) if is_long(parts) => slashed(parts, "/", latex),
        Ink::Modulus(inner) => format!(r"\pmod{{{}}}", latex(inner)),
        Ink::Matrix(rows) => format!(
            r"\left[\def\arraystretch{{1}}\begin{{array}}{{rrr}}{}\end{{array}}\right]",
            Ink::entries(rows, [" & ", r" \\ "], latex)
        ),
        Ink::Fraction([top, bottom]) => format!(r"\frac{{{}}}{{{}}}", latex(top), latex(bottom)),
        Ink::Power([base, exponent]) => format!("{}^{{{}}}", latex(base), latex(exponent)),
        Ink::Subscript([base, subscript]) => format!("{}_{{{}}}", latex(base), latex(subscript)),
        Ink::Marked(_, _, inner) => latex(inner),
    };
    ink.iter().map(spell).collect()
}

pub fn typst_text(text: &str) -> String {
    let escape = |c: char| if r"\#$*_`<>@[]~/=+-".contains(c) { format!("\\{c}") } else { c.to_string() };
    text.chars().map(escape).collect()
}

fn typst(ink: &[Ink]) -> String {
    let spell = |ink: &Ink| match ink {
        Ink::Number(digits) if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            // Typst cannot break a number inside a formula, so this ends the formula and starts another.
            breakable(digits, "$#sym.zws;$")
        }
        Ink::Number(numeral) => format!("\"{numeral}\""),
        Ink::Shortened { head, tail, .. } => format!("{head} … {tail}"),
        Ink::Letter(letter) => letter.to_string(),
        Ink::Word(word) => format!("\"{word}\""),
        Ink::Ellipsis | Ink::Folded => "…".to_owned(),
        Ink::MinusSign => "-".to_owned(),
        Ink::FactorialSign => "!".to_owned(),
        // Bare, these would separate a function's arguments, or make a fraction.
        Ink::Infix(op @ (Op::Comma | Op::Semicolon | Op::Slash)) => format!("\\{}", op.sign()),
        Ink::Infix(Op::Div) => "space \"div\" space".to_owned(),
        Ink::Infix(op) => op.sign().to_owned(),
        Ink::Fenced(fence, inner) => fence.signs().join(&typst(inner)),
        Ink::Call(name, inner) => format!("op(\"{name}\") ({})", typst(inner)),
        Ink::Fraction(parts) if is_long(parts) => slashed(parts, r" \/ ", typst),
        // A long number ends the formula, so it must not be inside a call.
        Ink::SquareRoot(inner) | Ink::Styled(_, inner) if typst(inner).contains('$') => {
            format!("{}({})", if matches!(ink, Ink::SquareRoot(_)) { "√ " } else { "" }, typst(inner))
        }
        Ink::SquareRoot(inner) => format!("sqrt({})", typst(inner)),
        Ink::Styled(style, inner) => {
            format!("{}({})", ["overline", "bold", "cancel"][*style as usize], typst(inner))
        }
        Ink::Modulus(inner) => format!("quad (mod {})", typst(inner)),
        // Set on one line if its numbers must break, which they cannot do inside `mat`.
        Ink::Matrix(rows) => match Ink::entries(rows, [", ", "; "], typst) {
            entries if entries.contains('$') => format!("[{entries}]"),
            entries => format!("mat(delim: \"[\", align: #right, {entries})"),
        },
        Ink::Fraction([top, bottom]) => format!("frac({}, {})", typst(top), typst(bottom)),
        Ink::Power([base, exponent]) => format!("{}^({})", typst(base), typst(exponent)),
        Ink::Subscript([base, subscript]) => format!("{}_({})", typst(base), typst(subscript)),
        Ink::Marked(_, _, inner) => typst(inner),
    };
    ink.iter().map(spell).collect::<Vec<_>>().join(" ")
}

fn html(ink: &[Ink]) -> String {
    let spell = |ink: &Ink| match ink {
        Ink::Number(digits) => breakable(digits, "<wbr>"),
        Ink::Shortened { head, tail, .. } => format!("{head}…{tail}"),
        Ink::Letter(letter) => format!("<i>{letter}</i>"),
        Ink::Word(word) => escape(word),
        Ink::Ellipsis | Ink::Folded => "…".to_owned(),
        Ink::MinusSign => "−".to_owned(),
        Ink::FactorialSign => "!".to_owned(),
        Ink::Infix(op @ (Op::Dot | Op::Slash | Op::Beside)) => op.sign().to_owned(),
        Ink::Infix(op) => {
            format!("{}{} ", if op.level() == Level::List { "" } else { " " }, escape(op.sign()))
        }
        Ink::Fenced(fence, inner) => fence.signs().join(&html(inner)),
        Ink::Call(name, inner) => format!("{name}({})", html(inner)),
        Ink::SquareRoot(inner) => format!("√{}", Ink::as_one(inner, html)),
        Ink::Styled(Style::Repeating, inner) => format!("({})", html(inner)),
        Ink::Styled(Style::Strong, inner) => format!("<b>{}</b>", html(inner)),
        Ink::Styled(Style::StruckOut, inner) => format!("<s>{}</s>", html(inner)),
        Ink::Modulus(inner) => format!(" (mod {})", html(inner)),
        Ink::Matrix(rows) => format!("[[{}]]", Ink::entries(rows, [", ", "], ["], html)),
        Ink::Fraction(parts) => slashed(parts, "/", html),
        Ink::Power([base, exponent]) => format!("{}<sup>{}</sup>", html(base), html(exponent)),
        Ink::Subscript([base, subscript]) => format!("{}<sub>{}</sub>", html(base), html(subscript)),
        Ink::Marked(_, _, inner) => html(inner),
    };
    Ink::in_line(ink, &spell)
}

impl Op {
    fn latex(self) -> &'static str {
        match self {
            Self::AtMost => r"\le",
            Self::AtLeast => r"\ge",
            Self::Approximately => r"\approx",
            Self::Congruent => r"\equiv",
            Self::NotCongruent => r"\not\equiv",
            Self::Mod => r"\bmod",
            Self::Div => r"\mathbin{\mathrm{div}}",
            Self::ShiftLeft => r"\ll",
            Self::Xor => r"\oplus",
            Self::Minus => "-",
            Self::Times => r"\times",
            Self::Dot => r"\cdot",
            Self::Divided => r"\div",
            other => other.sign(),
        }
    }
}
