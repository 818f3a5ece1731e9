//! Statements, notes on special inputs, and checks.

pub mod gcd {
    super::super::words! {
        FIND_GCD = "Find the greatest common divisor, {0}.";
        FIND_COEFFICIENTS = "Find {s} and {t} with {0}.";
        NEGATIVE = "A sign does not change a number’s divisors, so the table works on {0} and {1}, and the signs go back at the end.";
        TWO_ZEROS = "Every number divides 0, so two zeros have no greatest common divisor. By convention it is 0.";
        ONE_ZERO = "Every number divides 0, so the gcd is the size of the other number.";
        EQUAL = "The two numbers are the same size, so that size is already their gcd.";
        LESSER_FIRST = "Here {0}. That does no harm: a first division just has quotient 0, and swaps them.";
        BOTH_ZERO = "By convention, the gcd and both coefficients are 0.";
        RESTORE_SIGNS = "Last, put the signs back. A negative number’s coefficient changes sign with it: {0}.";
        SIGNS_DO_NOT_MATTER = "The signs make no difference: {0}.";
        CHECK_DIVIDES = "{0} divides both numbers:";
        CHECK_COMBINATION = "The gcd is a combination of the two, so no common divisor is greater:";
        CHECK_BORROWED_COMBINATION = "No common divisor is greater, since the Forward table writes the gcd as a combination:";
        CHECK_ZERO = "The convention keeps Bézout’s identity true:";
    }
}

pub mod continued_fraction {
    super::super::words! {
        EXPAND = "Expand {0} as a continued fraction.";
        EXPAND_SOME = "Expand {0} as a continued fraction, with at most {1} of its terms.";
        LOWEST_TERMS = "In lowest terms this is {0}, which has the same continued fraction.";
        WHOLE = "A whole number is its own continued fraction, with a single term.";
        NEGATIVE = "Below zero the whole part still rounds down, so only the first term is negative.";
        BELOW_ONE = "The number is below 1, so its first term is 0.";
    }
}
