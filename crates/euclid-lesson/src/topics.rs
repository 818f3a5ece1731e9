//! The topics in the page's header, each with its examples.

use crate::math::{Prose, say};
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
            example("gcd(963, 657)", "963, 657"),
            example("gcd(fib(11), fib(10))", words::FIBONACCI),
            example("gcd(2^30 - 1, 2^18 - 1)", words::MERSENNE),
        ],
    },
    Topic {
        name: words::BEZOUT,
        methods: &["forward"],
        idea: words::BEZOUT_IDEA,
        examples: &[
            example(DEFAULT_PROBLEM, "963, 657"),
            example("xgcd(240, 46)", "240, 46"),
            example("xgcd(123, 458)", "123, 458"),
            example("xgcd(-99, 78)", "−99, 78"),
        ],
    },
    Topic {
        name: words::AUGMENTED,
        methods: &["augmented", "augmented-doubling"],
        idea: words::AUGMENTED_IDEA,
        examples: &[
            example("xgcd(23, 14)", "23, 14"),
            example("xgcd(240, 46)", "240, 46"),
            example("xgcd(1002, 5)", "1002, 5"),
        ],
    },
    Topic {
        name: words::CONTINUED_FRACTIONS,
        methods: &["convergents"],
        idea: words::CONTINUED_FRACTIONS_IDEA,
        examples: &[
            example("cf(180/146)", "180/146"),
            example("cf(-17/12)", "−17/12"),
            example("cf(3.1416)", "3.1416"),
            example("cf(71755875/61735500)", words::ARISTARCHUS),
        ],
    },
];

impl Topic {
    /// The position in [`TOPICS`] of the topic that a method belongs to.
    pub fn position_of(method: &str) -> usize {
        TOPICS.iter().position(|topic| topic.methods.contains(&method)).unwrap_or(0)
    }

    pub fn idea(&self) -> Prose {
        say!(self.idea)
    }
}
