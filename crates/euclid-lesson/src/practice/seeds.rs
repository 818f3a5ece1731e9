//! Practice problems, built backwards from chosen quotients so that the work suits a person.
//!
//! A seed gives the same problem for ever. Nothing here may change what an existing seed gives, which is why
//! the generator is written out and not taken from a library.

use std::rc::Rc;

use euclid_core::polynomials::Polynomials;
use euclid_core::ring::EuclideanRing;
use num_bigint::BigInt;

use crate::math::{Expr, Notation, Writer};
use crate::words::practice as words;

/// Each kind of exercise: its name in seeds, its label, and its method if that is not the usual one.
pub const EXERCISES: &[(&str, &str, Option<&str>)] = &[
    ("gcd", words::GCD, None),
    ("bezout", words::BEZOUT, None),
    ("augmented", words::AUGMENTED, Some("augmented")),
    ("inverse", words::INVERSES, None),
    ("congruence", words::CONGRUENCES, None),
    ("equation", words::EQUATIONS, None),
    ("fraction", words::CONTINUED_FRACTIONS, None),
    ("polynomial", words::POLYNOMIALS, None),
];
pub const DIFFICULTIES: &[&str] = &[words::EASY, words::MEDIUM, words::HARD];

/// Written `inverse-2-1234`: the exercise, the difficulty from 1, and a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seed {
    pub exercise: usize,
    pub difficulty: usize,
    pub number: u64,
}

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn roll(&mut self, least: u64, most: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        least + (z ^ (z >> 31)) % (most - least + 1)
    }
}

impl Seed {
    /// Any other text is a medium Bézout problem, by its FNV-1a hash unless it is a number.
    pub fn parse(text: &str) -> Self {
        let in_full = || {
            let [name, difficulty, number] = text.split('-').collect::<Vec<_>>()[..] else { return None };
            let exercise = EXERCISES.iter().position(|(known, ..)| *known == name)?;
            Some(Self {
                exercise,
                difficulty: ["1", "2", "3"].iter().position(|level| *level == difficulty)?,
                number: number.parse().ok()?,
            })
        };
        let hash = || {
            text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
            })
        };
        in_full().unwrap_or_else(|| Self {
            exercise: 1,
            difficulty: 1,
            number: text.parse().unwrap_or_else(|_| hash()),
        })
    }

    pub fn name(self) -> String {
        format!("{}-{}-{}", EXERCISES[self.exercise].0, self.difficulty + 1, self.number)
    }

    pub fn method(self) -> Option<&'static str> {
        EXERCISES[self.exercise].2
    }

    pub fn problem(self) -> String {
        let (name, level) = (EXERCISES[self.exercise].0, self.difficulty as u64);
        let mut dice = Dice(self.number.wrapping_mul(3).wrapping_add(level));
        if name == "polynomial" {
            return polynomials(&mut dice, level);
        }
        let (divisions, most) =
            if name == "augmented" { (3 + level, 3) } else { (3 + 2 * level, [6, 4, 3][self.difficulty]) };
        let one_in = if name == "inverse" { 5 } else { 2 };
        let gcd = if dice.roll(1, one_in) == 1 { dice.roll(2, 5 + 2 * level) } else { 1 };
        // The last quotient is at least 2, or there would be one division fewer.
        let (a, b) = (0..divisions)
            .fold((gcd, 0), |(a, b), step| (dice.roll(if step == 0 { 2 } else { 1 }, most) * a + b, a));
        let right_side = gcd * dice.roll(2, 6) + u64::from(dice.roll(1, 3) == 1);
        match name {
            "gcd" => format!("gcd({a}, {b})"),
            "inverse" => format!("{b}^-1 mod {a}"),
            "congruence" => format!("{b}x = {} mod {a}", right_side % a),
            "equation" => format!("{a}x + {b}y = {right_side}"),
            "fraction" => format!("cf({a}/{b})"),
            _ => format!("xgcd({a}, {b})"),
        }
    }
}

fn polynomials(dice: &mut Dice, level: u64) -> String {
    let p = [3, 5, 7][level as usize];
    let ring = Polynomials { prime: Some(p.into()) };
    let linear = |dice: &mut Dice| {
        ring.polynomial(BigInt::from(1).into(), vec![dice.roll(0, p - 1).into(), dice.roll(1, p - 1).into()])
    };
    let gcd = if dice.roll(1, 2) == 1 { linear(dice) } else { ring.one() };
    let (a, b) =
        (0..2 + level).fold((gcd, ring.zero()), |(a, b), _| (ring.add(&ring.mul(&linear(dice), &a), &b), a));
    let writer =
        Rc::new(Writer { ring: ring.clone(), letter: Expr::letter('x'), notation: Notation::Polynomial });
    format!("xgcd({}, {}) over GF({p})", writer.expr(a).text(), writer.expr(b).text())
}
