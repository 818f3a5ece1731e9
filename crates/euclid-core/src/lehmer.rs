//! Lehmer's short cut: many quotients from the leading bits, then one pass over the long numbers.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

const LEADING_BITS: u64 = 62;

/// Takes all the steps that the leading bits of a ≥ b > 0 can vouch for. False if there were none.
pub fn leap(pair: &mut [BigInt; 2], quotients: &mut Vec<BigInt>) -> bool {
    let [a, b] = &*pair;
    if a < b {
        return false;
    }
    let cut = a.bits().saturating_sub(LEADING_BITS);
    let (Some(mut x), Some(mut y)) = ((a >> cut).to_i64(), (b >> cut).to_i64()) else { return false };

    // The true ratio lies between (x + m[0])/(y + m[2]) and (x + m[1])/(y + m[3]), so a floor that
    // they share is its floor too. All four sums stay within 0…2^62.
    let mut m = [1_i64, 0, 0, 1];
    while y + m[2] != 0 && y + m[3] != 0 {
        let q = (x + m[0]) / (y + m[2]);
        if q != (x + m[1]) / (y + m[3]) {
            break;
        }
        m = [m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]];
        (x, y) = (y, x - q * y);
        quotients.push(q.into());
    }
    if m[1] == 0 {
        return false;
    }
    *pair = [a * m[0] + b * m[1], a * m[2] + b * m[3]];
    true
}
