//! Which rows of a long table to draw, and how much space stands in for the rest. Lengths are in pixels.

use std::ops::Range;

use euclid_lesson::internal::clamp;

/// Browsers cap an element's height, so a taller table scrolls faster than its scroll bar moves.
const MOST_HEIGHT: f64 = 6_000_000.0;
/// At each end of such a table, this much still scrolls at the true rate.
const TRUE_RATE: f64 = 4000.0;
/// Rows drawn beyond each edge of the view. A reader's scrolling outruns the page, and so needs more.
pub const SPARE_FOR_JUMP: usize = 1;
pub const SPARE_FOR_SCROLL: usize = 4;

#[derive(Default)]
pub struct Window {
    pub rows: Range<usize>,
    pub space_above: f64,
    pub space_below: f64,
}

#[derive(Clone, Copy)]
pub struct LongTable {
    pub rows: usize,
    pub row_height: f64,
    pub view_height: f64,
}

impl LongTable {
    fn height(self) -> f64 {
        (self.rows as f64 * self.row_height).min(MOST_HEIGHT)
    }

    /// The height that is left out, and the stretch of scrolling over which it is made up.
    fn shortfall(self) -> (f64, f64) {
        (self.rows as f64 * self.row_height - self.height(), MOST_HEIGHT - self.view_height - 2.0 * TRUE_RATE)
    }

    /// How far down the rows the view is, when scrolled this far past the first.
    pub fn depth_at(self, scrolled: f64) -> f64 {
        let (missing, stretch) = self.shortfall();
        scrolled + missing * clamp((scrolled - TRUE_RATE) / stretch, 0.0, 1.0)
    }

    pub fn scrolled_at(self, depth: f64) -> f64 {
        let (missing, stretch) = self.shortfall();
        depth - missing * clamp((depth - TRUE_RATE) / (stretch + missing), 0.0, 1.0)
    }

    /// The least scroll from `scrolled` that brings a row into view, below a heading that stays put.
    pub fn scrolled_to_show(self, row: usize, scrolled: f64, heading: f64) -> f64 {
        let top = row as f64 * self.row_height;
        let depth = self.depth_at(scrolled).max(top + self.row_height - self.view_height).min(top - heading);
        self.scrolled_at(depth.min(self.rows as f64 * self.row_height - self.view_height))
    }

    /// The rows already `drawn` are kept if they will do, and are not far too many.
    pub fn window(self, scrolled: f64, spare: usize, drawn: Range<usize>) -> Window {
        let depth = self.depth_at(scrolled);
        let row_at = |depth: f64| (depth / self.row_height).max(0.0) as usize;
        let end = (row_at(depth + self.view_height) + 1 + spare).min(self.rows);
        let needed = row_at(depth).saturating_sub(spare).min(end.saturating_sub(1))..end;
        let will_do = drawn.start <= needed.start && (end..=self.rows).contains(&drawn.end);
        let rows = if will_do && drawn.len() <= 4 * needed.len() { drawn } else { needed };
        let space_above = rows.start as f64 * self.row_height - (depth - scrolled);
        let space_below = (self.height() - space_above - rows.len() as f64 * self.row_height).max(0.0);
        Window { rows, space_above, space_below }
    }
}
