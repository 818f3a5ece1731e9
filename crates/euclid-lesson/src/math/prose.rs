//! Sentences with formulas in them.

use super::expr::Expr;
use super::mathml::escape;
use super::operand::Operand;

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    /// Static, so nothing that a reader typed can get in.
    Text(&'static str),
    Math(Expr),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(Vec<Piece>);

/// `say!(TEMPLATE, a, b)` puts formulas in for `{0}` and `{1}`. `{x}` is the letter x.
macro_rules! say {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::math::Prose::taking($template, [$($crate::math::Expr::from($argument)),*])
    };
}
pub(crate) use say;

impl Prose {
    pub fn new(template: &'static str, arguments: &[Expr]) -> Self {
        let piece = |(index, part): (usize, &'static str)| match (index % 2, part.parse::<usize>()) {
            (0, _) => Piece::Text(part),
            (_, Ok(position)) => Piece::Math(arguments[position].clone()),
            _ => Piece::Math(part.chars().next().map_or_else(Expr::ellipsis, Expr::letter)),
        };
        Self(
            template
                .split(['{', '}'])
                .enumerate()
                .map(piece)
                .filter(|piece| *piece != Piece::Text(""))
                .collect(),
        )
    }

    /// Drops the arguments too, so that each of the many callers need not.
    #[inline(never)]
    pub(crate) fn taking<const N: usize>(template: &'static str, arguments: [Expr; N]) -> Self {
        Self::new(template, &arguments)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// This sentence, then another.
    pub fn and(mut self, next: Prose) -> Self {
        if !self.is_empty() && !next.is_empty() {
            self.0.push(Piece::Text(" "));
        }
        self.0.extend(next.0);
        self
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.0.iter().filter_map(|piece| if let Piece::Math(expr) = piece { Some(expr) } else { None })
    }

    pub fn map_operands(&self, replace: &mut dyn FnMut(&Operand) -> Expr) -> Self {
        let map = |piece: &Piece| match piece {
            Piece::Math(expr) => Piece::Math(expr.map_operands(replace)),
            text => text.clone(),
        };
        Self(self.0.iter().map(map).collect())
    }

    pub fn spell(&self, text: &dyn Fn(&str) -> String, math: &dyn Fn(&Expr) -> String) -> String {
        let spell = |piece: &Piece| match piece {
            Piece::Text(words) => text(words),
            Piece::Math(expr) => math(expr),
        };
        self.0.iter().map(spell).collect()
    }

    pub fn html(&self) -> String {
        let mut html = self.spell(&escape, &Expr::mathml_in_prose);
        // A line may break after a formula, which would strand the punctuation that follows it.
        for mark in [',', '.', ':', ';'] {
            html = html
                .replace(&format!("</math>{mark}"), &format!("<mtext class=\"stop\">{mark}</mtext></math>"));
        }
        html
    }

    pub fn text(&self) -> String {
        self.spell(&str::to_owned, &Expr::text)
    }

    pub fn speech(&self) -> String {
        self.spell(&str::to_owned, &Expr::speech)
    }
}
