//! What the methods say. A row's sentence must not give its result away; a remark may.

super::words! {
    DIVIDEND = "dividend";
    DIVISOR = "divisor";
    QUOTIENT = "quotient";
    REMAINDER = "remainder";
    TERM = "term";
    ERROR = "error";
    EVERY_ROW = "In every row, {0}.";
    THIS_ROW_SAYS = "With its numbers filled in, this row says:";
    ROW_CHECK = "Check of this row: {0}.";
    ROW_CHECKS = "Check of this row: {0} and {1}.";
    FIRST_NUMBER = "This is the first number of the problem.";
    SECOND_NUMBER = "This is the second number of the problem.";
    HOW_MANY_TIMES = "The quotient is the number of whole times that {1} goes into {0}.";
    WHAT_IS_LEFT = "The remainder is what is left over.";
    REMAINDER_IS_ZERO = "The remainder is 0, so we stop.";
}

pub mod division {
    super::super::words! {
        TITLE = "In every row, {0} with {1}.";
        OPENING = "Start with {0} and {1}. We will divide, and divide again, until nothing is left over.";
        FIRST_ROW = "Divide {0} by {1}.";
        LATER_ROW = "Bring down the last divisor and remainder, and divide {0} by {1}.";
        COPY_DIVISOR = "The last divisor comes down, to be divided in its turn.";
        COPY_REMAINDER = "The last remainder comes down as the new divisor.";
        READING = "Each row’s pair has the same common divisors as the first. The last divisor left nothing over, so it is the greatest of them.";
        NOTHING_TO_DIVIDE = "The divisor is already 0, so there is nothing to do: the gcd is the other number.";
    }
}

pub mod forward {
    super::super::words! {
        OPENING = "Start with the two numbers, each written as a combination of both.";
        STARTING_VALUE = "This starting value writes {0} as a combination of the two numbers.";
        ROW = "Divide {0} by {1}. The new row is the row two above, minus {2} times the row above.";
        SAME_RULE = "The same rule as for the remainder: the cell two above, minus {0} times the cell above.";
        READING = "The last remainder before 0 is the gcd, and its row writes it as a combination of the two numbers.";
        NOTHING_TO_DIVIDE = "The second row already has remainder 0, so the first row holds the gcd.";
    }
}

pub mod augmented {
    super::super::words! {
        TITLE = "In every row, {0} and {1}.";
        OPENING = "Start with {d} and {e} as the two numbers. The other four columns make both equations true.";
        STARTING_VALUE = "This starting value makes the first row’s two equations true.";
        ROW = "Take the lesser, {1}, from the greater, {0}. To keep the equations true, add {2} to {3} and {4} to {5}.";
        DOUBLING_ROW = "Double {1} for as long as it stays below {0}. That gives {2} times {1}, which we take away in one step.";
        CHOOSE_K = "{k} is the greatest of 1, 2, 4, 8, … for which {k} times {1} is still below {0}.";
        TAKE_MANY = "Take {2} times the lesser, {1}, from the greater, {0}.";
        KEEP_TRUE = "To keep its equation true, {0} grows by {1} for each subtraction made.";
        UNCHANGED = "This is the same as the cell above, since this step took from {0}.";
        NOW_EQUAL = "Now {d} and {e} are equal, so we stop.";
        READING = "{d} and {e} have met at the gcd, {0}. The last row gives it in two ways, with no negative number.";
        CHECK = "The two sides of each equation agree:";
        PLAIN_OPENING = "Start with {0} and {1}. We will take the lesser from the greater until they are equal.";
        PLAIN_ROW = "Take the lesser, {1}, from the greater, {0}.";
        PLAIN_READING = "Subtracting never changes the common divisors, so the number at which {d} and {e} meet is the gcd.";
    }
}

pub mod convergents {
    super::super::words! {
        TITLE = "Each {0} is closer to the number than the one before.";
        OPENING = "Start with the number itself. The two rows above it are the seeds from which {P} and {Q} grow.";
        SEED = "This is a seed: it lets the first rows follow the same rule as all the others.";
        THE_NUMBER = "This is the number to expand, in lowest terms.";
        FIRST_ROW = "The first term is the whole part of the number. It builds {P} and {Q} from the two rows above.";
        LATER_ROW = "Turn what was left over upside down. Its whole part is the next term, which builds {P} and {Q}.";
        TURN_OVER = "Take the last term away, and turn what is left upside down.";
        WHOLE_PART = "The term is the whole part: the greatest integer that is not above {x}.";
        RECURRENCE = "Take {0} times the cell above, and add the cell two above.";
        HOW_FAR = "The error is how far this convergent falls short of the number. Its sign alternates.";
        NOTHING_LEFT = "Nothing is left over, so we stop.";
        READING = "The terms, read downwards, are the continued fraction. The last convergent is the number itself.";
        READING_CUT_SHORT = "The terms, read downwards, begin the continued fraction. It goes on past those asked for.";
        CHECK = "The last convergent, {0}, is the number itself, as cross-multiplying shows:";
        CHECK_CUT_SHORT = "Cross-multiplying shows how close the last convergent is:";
    }
}
