//! What the algorithm needs to know about the things that it divides.

use crate::recurrence::walk;

/// A ring with division with remainder. It is passed as a value, since a modulus may be known only at run time.
pub trait EuclideanRing: Clone {
    type Element: Clone;

    /// How many divisions make one short piece of work, and so lie between two checkpoints.
    fn stride(&self) -> usize;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// (q, r) with a = q·b + r, and r smaller than b, which is not zero.
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element);

    /// Takes at least one step of Euclid's algorithm on the first column, whose second entry is not zero.
    /// The other columns follow the same rule, and each quotient is noted.
    fn divide_on(&self, columns: &mut [[Self::Element; 2]], quotients: &mut Vec<Self::Element>) {
        quotients.push(divide_once(self, columns));
    }
}

/// Returns the quotient.
pub(crate) fn divide_once<R: EuclideanRing>(ring: &R, columns: &mut [[R::Element; 2]]) -> R::Element {
    let (quotient, remainder) = ring.div_rem(&columns[0][0], &columns[0][1]);
    columns[0][0] = remainder;
    columns[0].swap(0, 1);
    walk(ring, &mut columns[1..], std::slice::from_ref(&quotient), true);
    quotient
}
