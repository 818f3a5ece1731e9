use super::{Document, is_algebra, joined, symbols, wrapping_columns};
use crate::math::{Expr, Prose, typst_text};
use crate::model::Table;

pub struct Typst;

fn math(expr: &Expr) -> String {
    format!("${}$", expr.typst())
}

fn cells(cells: &[Option<Expr>]) -> String {
    format!("[{}]", joined(cells, "], [", math))
}

impl Document for Typst {
    fn heading(&self, text: &str) -> String {
        format!("#block(sticky: true)[*{}*]\n\n", typst_text(text))
    }

    fn paragraph(&self, prose: &Prose) -> String {
        prose.spell(&typst_text, &math) + "\n\n"
    }

    /// Not display mathematics, which could not break a long number.
    fn formula(&self, line: &Expr) -> String {
        format!("#pad(left: 1em)[{}]\n\n", math(line))
    }

    fn begin_table(&self, table: &Table) -> String {
        let columns: String =
            wrapping_columns(table).iter().map(|wraps| if *wraps { "1fr, " } else { "auto, " }).collect();
        format!(
            "#align(center, table(\n  columns: ({}),\n  align: {},\n  stroke: none,\n  inset: (x: 0.7em, y: 0.55em),\n  \
             table.header(table.hline(), {}, table.hline(stroke: 0.5pt)),\n",
            columns.trim_end(),
            if is_algebra(table) { "left" } else { "right" },
            cells(&symbols(table))
        )
    }

    fn row(&self, values: &[Option<Expr>]) -> String {
        format!("  {},\n", cells(values))
    }

    fn end_table(&self) -> &'static str {
        "  table.hline(),\n))\n\n"
    }
}
