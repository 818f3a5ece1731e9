//! The extended algorithm, written once for every ring.
//!
//! Rows 0 and 1 are (a, 1, 0) and (b, 0, 1), and row k + 2 is row k minus quotient k times row k + 1.
//! Every row has r = s·a + t·b. A [`Trace`] keeps only the quotients and a few checkpoints, and works
//! out any row from those.

use std::cell::RefCell;

use crate::ring::EuclideanRing;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row<E> {
    pub r: E,
    pub s: E,
    pub t: E,
}

/// Rows `index` and `index + 1`, as the columns r, s and t.
#[derive(Clone)]
struct Window<E> {
    index: usize,
    columns: [[E; 2]; 3],
}

/// Beyond this many steps it is quicker to multiply their small matrices together first.
const SHORT_WALK: usize = 16;

#[derive(Clone, Copy)]
enum Direction {
    Down,
    Up,
}

/// Moves each column past `quotients`. Going up undoes going down.
fn walk<R: EuclideanRing>(
    ring: &R,
    columns: &mut [[R::Element; 2]],
    quotients: &[R::Element],
    to: Direction,
) {
    let step_by_step = |column: &mut [R::Element; 2]| match to {
        Direction::Down => quotients.iter().for_each(|q| {
            column[0] = ring.sub(&column[0], &ring.mul(q, &column[1]));
            column.swap(0, 1);
        }),
        Direction::Up => quotients.iter().rev().for_each(|q| {
            column[1] = ring.add(&column[1], &ring.mul(q, &column[0]));
            column.swap(0, 1);
        }),
    };
    if quotients.len() <= SHORT_WALK {
        return columns.iter_mut().for_each(step_by_step);
    }
    let mut basis = [[ring.one(), ring.zero()], [ring.zero(), ring.one()]];
    basis.iter_mut().for_each(step_by_step);
    for column in columns {
        *column = [0, 1]
            .map(|i| ring.add(&ring.mul(&basis[0][i], &column[0]), &ring.mul(&basis[1][i], &column[1])));
    }
}

/// A run of the algorithm that is still under way. Dropping it cancels the work.
pub struct Tracer<R: EuclideanRing> {
    ring: R,
    quotients: Vec<R::Element>,
    checkpoints: Vec<Window<R::Element>>,
    latest: Window<R::Element>,
}

impl<R: EuclideanRing> Tracer<R> {
    pub fn new(ring: R, a: R::Element, b: R::Element) -> Self {
        let columns = [[a, b], [ring.one(), ring.zero()], [ring.zero(), ring.one()]];
        Self { ring, quotients: Vec::new(), checkpoints: Vec::new(), latest: Window { index: 0, columns } }
    }

    /// The next divisor, or nothing once the run is over.
    pub fn divisor(&self) -> Option<&R::Element> {
        Some(&self.latest.columns[0][1]).filter(|divisor| !self.ring.is_zero(divisor))
    }

    /// Does one short piece of the work.
    pub fn advance(&mut self) {
        self.checkpoints.push(self.latest.clone());
        let start = self.latest.index;
        while self.divisor().is_some() && self.quotients.len() < start + R::STRIDE {
            self.ring.divide_on(&mut self.latest.columns[0], &mut self.quotients);
        }
        walk(&self.ring, &mut self.latest.columns[1..], &self.quotients[start..], Direction::Down);
        self.latest.index = self.quotients.len();
    }

    pub fn finish(mut self) -> Trace<R> {
        while self.divisor().is_some() {
            self.advance();
        }
        let Self { ring, quotients, mut checkpoints, latest } = self;
        checkpoints.push(latest.clone());
        Trace { ring, quotients, checkpoints, cursor: RefCell::new(latest) }
    }
}

/// A finished run of the algorithm.
pub struct Trace<R: EuclideanRing> {
    ring: R,
    quotients: Vec<R::Element>,
    checkpoints: Vec<Window<R::Element>>,
    /// The rows read last, since the next ones wanted are usually their neighbours.
    cursor: RefCell<Window<R::Element>>,
}

impl<R: EuclideanRing> Trace<R> {
    pub fn new(ring: R, a: R::Element, b: R::Element) -> Self {
        Tracer::new(ring, a, b).finish()
    }

    pub fn ring(&self) -> &R {
        &self.ring
    }

    pub fn quotients(&self) -> &[R::Element] {
        &self.quotients
    }

    /// The number of divisions, n. Row n holds the gcd, and row n + 1 is the closing row, with r = 0.
    pub fn divisions(&self) -> usize {
        self.quotients.len()
    }

    pub fn gcd_row(&self) -> Row<R::Element> {
        self.row(self.divisions())
    }

    /// Panics past the closing row.
    pub fn row(&self, index: usize) -> Row<R::Element> {
        let mut cursor = self.cursor.borrow_mut();
        // The window that holds the row, and is nearest to `from`.
        let target = |from: &Window<_>| if index > from.index { index - 1 } else { index };
        let distance = |from: &Window<_>| target(from).abs_diff(from.index);
        let nearest = self.checkpoints.iter().min_by_key(|checkpoint| distance(checkpoint));
        if let Some(checkpoint) = nearest.filter(|checkpoint| distance(checkpoint) < distance(&cursor)) {
            *cursor = checkpoint.clone();
        }
        let (from, to) = (cursor.index, target(&cursor));
        let direction = if from <= to { Direction::Down } else { Direction::Up };
        walk(&self.ring, &mut cursor.columns, &self.quotients[from.min(to)..from.max(to)], direction);
        cursor.index = to;
        let [r, s, t] = cursor.columns.each_ref().map(|column| column[index - to].clone());
        Row { r, s, t }
    }
}
