//! The extended algorithm, written once for every ring.
//!
//! Rows 0 and 1 are (a, 1, 0) and (b, 0, 1), and row k + 2 is row k minus quotient k times row k + 1.
//! Every row has r = s·a + t·b. A [`Trace`] keeps only the quotients and a few checkpoints, and works
//! out any row from those.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::recurrence::{Recurrence, Window};
use crate::ring::EuclideanRing;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row<E> {
    pub r: E,
    pub s: E,
    pub t: E,
}

impl<E> Row<E> {
    pub fn map<T>(self, mut change: impl FnMut(E) -> T) -> Row<T> {
        Row { r: change(self.r), s: change(self.s), t: change(self.t) }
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
        let columns = vec![[a, b], [ring.one(), ring.zero()], [ring.zero(), ring.one()]];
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
        while self.divisor().is_some() && self.quotients.len() < start + self.ring.stride() {
            self.ring.divide_on(&mut self.latest.columns, &mut self.quotients);
        }
        self.latest.index = self.quotients.len();
    }

    pub fn finish(mut self) -> Trace<R> {
        while self.divisor().is_some() {
            self.advance();
        }
        self.checkpoints.push(self.latest);
        Trace {
            rows: Recurrence::new(self.ring, self.quotients.into(), self.checkpoints),
            backward: OnceCell::new(),
        }
    }
}

/// A finished run of the algorithm.
pub struct Trace<R: EuclideanRing> {
    rows: Recurrence<R>,
    backward: OnceCell<Recurrence<R>>,
}

impl<R: EuclideanRing> Trace<R> {
    pub fn new(ring: R, a: R::Element, b: R::Element) -> Self {
        Tracer::new(ring, a, b).finish()
    }

    pub fn ring(&self) -> &R {
        &self.rows.ring
    }

    pub fn quotients(&self) -> &Rc<[R::Element]> {
        &self.rows.quotients
    }

    /// The number of divisions, n. Row n holds the gcd, and row n + 1 is the closing row, with r = 0.
    pub fn divisions(&self) -> usize {
        self.quotients().len()
    }

    pub fn gcd_row(&self) -> Row<R::Element> {
        self.row(self.divisions())
    }

    /// Panics past the closing row.
    pub fn row(&self, index: usize) -> Row<R::Element> {
        let mut values = self.rows.row(index);
        Row { t: values.remove(2), s: values.remove(1), r: values.remove(0) }
    }

    /// The backward column: yₙ₊₁ = 1, yₙ = 0, and yₖ = quotient k times yₖ₊₁, plus yₖ₊₂.
    ///
    /// For every k ≤ n, the gcd is (−1)ⁿ⁻ᵏ·(yₖ₊₁·rₖ − yₖ·rₖ₊₁).
    pub fn backward(&self, k: usize) -> R::Element {
        let build = || {
            let (ring, n, Row { s, t, .. }) = (self.ring(), self.divisions(), self.gcd_row());
            let minus = |x: &R::Element| ring.sub(&ring.zero(), x);
            let top = if n.is_multiple_of(2) { [minus(&t), s] } else { [t, minus(&s)] };
            let known = [(0, top), (n, [ring.zero(), ring.one()])]
                .map(|(index, column)| Window { index, columns: vec![column] });
            Recurrence::new(ring.clone(), self.rows.quotients.clone(), known.into())
        };
        self.backward.get_or_init(build).row(k).remove(0)
    }
}
