//! Decimals whose every digit is proved. They are cut off, never rounded, and dots show that they go on.

use euclid_core::terms::Proved;
use num_traits::Zero;

use super::expr::Expr;

/// For a number whose units digit, at least, is proved.
pub fn decimal(Proved { digits, exponent, is_exact }: &Proved) -> String {
    let places = exponent.unsigned_abs() as usize;
    let all = format!("{:0>width$}", digits.to_string(), width = places + 1);
    let (whole, part) = all.split_at(all.len() - places);
    match is_exact {
        true => format!("{whole}.{part}").trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => format!("{whole}.{part}…"),
    }
}

/// Such as 1.26… × 10⁻³. With no digit proved, only dots.
pub fn scientific(proved: &Proved, is_negative: bool) -> Expr {
    if proved.digits.is_zero() {
        return if proved.is_exact { 0.into() } else { Expr::ellipsis() };
    }
    let places = proved.digits.to_string().len() as i64 - 1;
    let power = proved.exponent + places;
    let is_plain = (-2..=0).contains(&power);
    let shown = Proved {
        digits: proved.digits.clone(),
        exponent: if is_plain { proved.exponent } else { -places },
        ..*proved
    };
    let mantissa = Expr::numeral(decimal(&shown));
    let mantissa = if is_negative { -mantissa } else { mantissa };
    if is_plain { mantissa } else { mantissa * Expr::from(10).power(power) }
}
