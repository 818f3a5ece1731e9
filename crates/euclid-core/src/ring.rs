//! What the algorithm needs to know about the things that it divides.

/// A ring with division with remainder. It is passed as a value, since a modulus may be known only at run time.
pub trait EuclideanRing: Clone {
    type Element: Clone;

    /// How many divisions make one short piece of work, and so lie between two checkpoints.
    const STRIDE: usize;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// (q, r) with a = q·b + r, and r smaller than b, which is not zero.
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element);

    /// Takes at least one step of Euclid's algorithm on (a, b), where b is not zero, and notes each quotient.
    fn divide_on(&self, pair: &mut [Self::Element; 2], quotients: &mut Vec<Self::Element>) {
        divide_once(self, pair, quotients);
    }
}

pub(crate) fn divide_once<R: EuclideanRing>(
    ring: &R,
    pair: &mut [R::Element; 2],
    quotients: &mut Vec<R::Element>,
) {
    let (quotient, remainder) = ring.div_rem(&pair[0], &pair[1]);
    quotients.push(quotient);
    pair[0] = remainder;
    pair.swap(0, 1);
}
