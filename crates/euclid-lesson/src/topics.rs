//! The topics in the page's header, each with its examples.

use crate::math::{Prose, say};
use crate::problems::Problem;
use crate::words::topics as words;

pub const DEFAULT_PROBLEM: &str = "xgcd(963, 657)";

pub struct Example {
    pub problem: &'static str,
    pub label: &'static str,
}

pub struct Topic {
    pub name: &'static str,
    /// The methods that belong to it. Its examples open with the first.
    pub methods: &'static [&'static str],
    pub examples: &'static [Example],
    idea: &'static str,
}

const fn example(problem: &'static str, label: &'static str) -> Example {
    Example { problem, label }
}

pub const TOPICS: &[Topic] = &[
    Topic {
        name: words::EUCLID,
        methods: &["division", "subtraction"],
        idea: words::EUCLID_IDEA,
        examples: &[
            example("gcd(1071, 462)", "1071, 462"),
            example("gcd(fib(11), fib(10))", words::FIBONACCI),
            example("gcd(primorial(31), 10^12 - 1)", words::SMALL_FACTORS),
            example("lcm(84, 120)", "lcm"),
            example("simplify(240/46)", words::LOWEST_TERMS),
        ],
    },
    Topic {
        name: words::BEZOUT,
        methods: &["forward", "backward", "substitution", "recursive", "matrix"],
        idea: words::BEZOUT_IDEA,
        examples: &[
            example(DEFAULT_PROBLEM, "963, 657"),
            example("xgcd(240, 46)", "240, 46"),
            example("xgcd(123, 458)", "123, 458"),
            example("xgcd(6, 10, 15)", "6, 10, 15"),
            example("7x + 5y = 101", "7x + 5y = 101"),
        ],
    },
    Topic {
        name: words::AUGMENTED,
        methods: &["augmented", "augmented-doubling", "farey"],
        idea: words::AUGMENTED_IDEA,
        examples: &[
            example("xgcd(23, 14)", "23, 14"),
            example("xgcd(240, 46)", "240, 46"),
            example("xgcd(1002, 5)", "1002, 5"),
        ],
    },
    Topic {
        name: words::CONGRUENCES,
        methods: &["forward", "reduction"],
        idea: words::CONGRUENCES_IDEA,
        examples: &[
            example("7^-1 mod 19", words::INVERSE),
            example("17^-1 mod 3120", words::RSA),
            example("15x = 9 mod 21", "15x ≡ 9 (mod 21)"),
            example("x = 100 mod 123; x = 300 mod 458", words::TWO_AT_ONCE),
        ],
    },
    Topic {
        name: words::CONTINUED_FRACTIONS,
        methods: &["convergents", "recurrence"],
        idea: words::CONTINUED_FRACTIONS_IDEA,
        examples: &[
            example("cf(180/146)", "180/146"),
            example("cf(pi)", "π"),
            example("cf(e)", "e"),
            example("cf((1 + sqrt(5))/2)", words::GOLDEN_RATIO),
            example("cf(sqrt(61))", "√61"),
            example("approx(pi, 7)", "22/7"),
            example("approx(pi, 1000)", "355/113"),
            example("[3; 7, 10]", words::ARCHIMEDES),
            example("approx(71755875/61735500, 50)", words::ARISTARCHUS),
            example("cf(365.2422)", words::LEAP_YEARS),
            example("approx(log2(3/2), 12)", words::SEMITONES),
            example("continuant(4)", words::CONTINUANT),
        ],
    },
    Topic {
        name: words::POLYNOMIALS,
        methods: &["forward", "primitive", "subresultant"],
        idea: words::POLYNOMIALS_IDEA,
        examples: &[
            example("xgcd(x^3 + 1, x^2 - 1)", "x³ + 1, x² − 1"),
            example("xgcd(x^4 + 3x^3 + 2x + 4, x^3 + 4x^2 + x + 3) over GF(5)", "GF(5)"),
            example(
                "xgcd(x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5, 3x^6 + 5x^4 - 4x^2 - 9x + 21)",
                words::CLASSIC_PAIR,
            ),
            example("resultant(x^3 - 2x + 1, x^2 + 3)", words::RESULTANT),
            example("inverse(1 + x, x^3 - 2)", "1/(1 + ∛2)"),
            example("inverse(0x53) over GF(2^8)", "AES"),
        ],
    },
    Topic {
        name: words::SPEED,
        methods: &["lehmer"],
        idea: words::SPEED_IDEA,
        examples: &[
            example("gcd(27182818, 10000000)", crate::words::screen::LEHMER),
            example("cost(963, 657)", words::COST),
            example("cost(fib(16), fib(15))", words::WORST_CASE),
            example("xgcd(3^1292, 2^2047 + 1)", words::RSA_SIZE),
            example("xgcd(3^209590, 7^118329)", words::HUGE),
        ],
    },
];

impl Topic {
    /// The position in [`TOPICS`] of the topic that a lesson belongs to.
    pub fn position_of(problem: &Problem, method: &str) -> usize {
        let is_its = |topic: &Topic| {
            problem.question.topic().map_or(topic.methods.contains(&method), |name| name == topic.name)
        };
        TOPICS.iter().position(is_its).unwrap_or(0)
    }

    /// Whether the heat map and the race go with it.
    pub fn has_experiments(&self) -> bool {
        self.name == words::SPEED
    }

    pub fn idea(&self) -> Prose {
        say!(self.idea)
    }
}
