//! Worksheets: blank tables, and then a separate key for each variant.

use qrcodegen::QrCode;

use super::{Document, Format, html, latex, typst, values};
use crate::link::Link;
use crate::math::{Expr, Tree, say};
use crate::methods::Layout;
use crate::model::{Column, Origin};
use crate::practice::Seed;
use crate::problems::Problem;
use crate::sharing::{Site, Snippet, encode_qr};
use crate::words::{fill, practice as words};

#[derive(Clone, PartialEq)]
pub struct Worksheet {
    /// The first problem's. The others follow on from its number.
    pub seed: Seed,
    pub problems: usize,
    pub variants: usize,
    pub layout: Layout,
    /// Where the QR codes lead, if they are wanted.
    pub site: Option<Site>,
}

/// What a format needs, beyond a lesson's parts, to be printed and written on.
pub(super) trait Paper: Document {
    fn page_break(&self) -> &'static str;
    /// One problem, kept on one page, with a QR code beside it if there is one.
    fn together(&self, text: &str, code: Option<&QrCode>) -> String;
    /// Goes under a row.
    fn writing_line(&self) -> &'static str;
}

/// Room to write in.
const BLANK: &str = "\u{2003}\u{2003}\u{2003}";

impl Worksheet {
    /// As LaTeX or Typst; in any other format, as HTML for the app's own style sheet.
    pub fn write(&self, format: Format) -> String {
        let document: &dyn Paper = match format {
            Format::Latex => &latex::Latex,
            Format::Typst => &typst::Typst,
            _ => &html::Html { is_styled: false },
        };
        let page = |(is_key, variant): (bool, usize)| {
            let title = fill(
                if is_key { words::KEY_TITLE } else { words::SHEET_TITLE },
                &[&char::from(b'A' + variant as u8 % 26)],
            );
            let problems = (0..self.problems).filter_map(|nth| self.problem(document, variant, nth, is_key));
            let name = if is_key { String::new() } else { document.paragraph(&say!(words::NAME_HERE)) };
            document.heading(&title) + &name + &problems.collect::<String>()
        };
        let pages = [false, true]
            .into_iter()
            .flat_map(|is_key| (0..self.variants).map(move |variant| (is_key, variant)));
        [document.begin(), &pages.map(page).collect::<Vec<_>>().join(document.page_break()), document.end()]
            .concat()
    }

    fn problem(&self, document: &dyn Paper, variant: usize, nth: usize, is_key: bool) -> Option<String> {
        let seed = Seed {
            number: self.seed.number.wrapping_add((variant * self.problems + nth) as u64),
            ..self.seed
        };
        let problem = Problem::parse(&seed.problem()).ok()?;
        let lesson = problem.clone().lesson(seed.method(), self.layout).ok()?;
        let table = &lesson.tables[0];

        let mut text = document.paragraph(&say!(words::NUMBERED, nth + 1).and(problem.statement()));
        let link = Link { layout: self.layout, step: Some(0), ..Link::default() }.seeded(seed);
        let address = self.site.as_ref().filter(|_| !is_key).map(|site| site.snippet(Snippet::Link, &link));
        let code = address.as_deref().and_then(encode_qr);
        // A heading such as "error" does not say what to write under it.
        for Column { symbol, gloss, .. } in table.grid.columns.iter() {
            if let (Tree::Word(_), Some(gloss)) = (symbol.tree(), gloss) {
                text += &document.formula(&symbol.equals(gloss));
            }
        }
        text += &document.begin_table(table);
        for index in 0..table.rows {
            let blank = || {
                table
                    .row(index)
                    .cells
                    .into_iter()
                    .map(|cell| {
                        cell.map(|cell| {
                            if matches!(cell.origin, Origin::Given) { cell.value } else { Expr::word(BLANK) }
                        })
                    })
                    .collect()
            };
            text += &(document.row(&if is_key { values(table, index) } else { blank() })
                + if is_key { "" } else { document.writing_line() });
        }
        text += document.end_table();
        if is_key {
            text.extend(lesson.conclusion.answer.iter().map(|line| document.formula(line)));
            text += &document.paragraph(&lesson.conclusion.verdict);
        } else {
            text += &document.paragraph(&say!(words::ANSWER_HERE));
        }
        Some(document.together(&text, code.as_ref()))
    }
}

/// Each row of a QR code, as the lengths of its runs: light, dark, light, …
pub(super) fn runs(code: &QrCode) -> impl Iterator<Item = Vec<usize>> {
    (0..code.size()).map(|y| {
        let mut runs = vec![0];
        for x in 0..code.size() {
            let last = runs.len() - 1;
            if code.get_module(x, y) == (last % 2 == 1) { runs[last] += 1 } else { runs.push(1) }
        }
        runs
    })
}
