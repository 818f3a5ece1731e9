//! Refusals, and the hints that go with them.

super::words! {
    EMPTY = "There is no problem here yet.";
    EXAMPLES = "Try two numbers such as 963, 657, or a fraction such as 180/146, or 3x = 1 mod 10.";
    STRANGE_SIGN = "The sign “{0}” has no meaning here.";
    UNKNOWN_NAME = "“{0}” is not a number or a name that we know.";
    NEEDS_BRACKETS = "{0} needs its numbers in brackets after it.";
    NUMBER_BEFORE = "A number is missing before “{0}”.";
    NUMBER_AFTER = "A number is missing after this.";
    MISSING_SIGN = "A comma or a sign is missing before this.";
    SEPARATE = "Put a comma between the two numbers, as in gcd(963, 657).";
    UNCLOSED_BRACKET = "This bracket is never closed.";
    CLOSE_BRACKET = "Add “)” where it should end.";
    UNOPENED_BRACKET = "This bracket was never opened.";
    REMOVE_BRACKET = "Remove it, or add “(” before it.";
    BAD_NUMBER = "This cannot be read as one number.";
    NUMBER_FORMS = "Numbers look like 963, 3.14, 2e6, 0x53 or 0b101.";
    TRAILING_DOTS = "The dots do not say how the digits go on.";
    REPEATING = "Put repeating digits in brackets, as in 0.(18), or leave the dots out.";
    DOUBLE_FACTORIAL = "“!!” could be a double factorial, or the factorial of a factorial.";
    BRACKET_FACTORIAL = "For the factorial of a factorial, write (3!)!.";
    TAKES_ONE = "{0} takes one number.";
    TAKES_TWO = "{0} takes two numbers.";
    TAKES_TWO_OR_MORE = "This needs at least two numbers.";
    LETTER_AS_NUMBER = "A number is needed here, and this is a letter.";
    EQUATION_AS_NUMBER = "A number is needed here.";
    NO_UNKNOWN = "There is no unknown here to solve for.";
    NO_MODULUS = "This equation has no modulus, and only congruences can be solved together.";
    MODULO_WHAT = "We solve congruences and find inverses, and this is neither.";
    CONGRUENCE_EXAMPLES = "Try 17^-1 mod 3120, or 3x = 1 mod 10, or 4x - 3y = 2.";
    NOT_LINEAR = "An unknown may only be multiplied by a number.";
    ONE_UNKNOWN = "Congruences must all be in the same single unknown.";
    ZERO_MODULUS = "A modulus cannot be 0.";
    TOO_MANY_UNKNOWNS = "That is more than {0} unknowns, which is the limit.";
    NO_GROUPING = "Write each number with no commas or spaces inside it.";
    LIST_AS_NUMBER = "These brackets hold a list, where one number is needed.";
    WHOLE_PROBLEM = "{0}(…) is a whole problem, and cannot be part of an expression.";
    CF_ARGUMENTS = "cf takes one number, and perhaps a count of terms.";
    CF_EXAMPLE = "Try cf(180/146), or cf(180/146, 3) for the first three terms.";

    DIVISION_BY_ZERO = "This divides by zero.";
    NOT_ZERO = "A denominator can be any number but 0.";
    NOT_WHOLE = "This must be a whole number.";
    FRACTIONS_GO_TO_CF = "Fractions and decimals can be expanded on their own, as in cf(3/2).";
    NEGATIVE_ARGUMENT = "This must not be negative.";
    COUNT_FROM_ZERO = "Factorials, fib and primorial take 0, 1, 2, and so on.";
    COUNT_OF_TERMS = "The count of terms must be at least 1.";

    NO_PICTURE = "This lesson has no picture.";
    UNKNOWN_METHOD = "There is no method called “{0}”.";
    METHODS_ARE = "This problem offers {0}.";
    WRONG_METHOD = "The {0} method is not for this kind of problem.";
    TRY_METHOD = "Try the {0} method.";
    SUBTRACTING_ZERO = "Subtracting 0 changes nothing, so this method needs two numbers that are not 0.";
    NOTHING_TO_CLIMB = "With a 0 there are no remainders to climb back through.";
    ZERO_COEFFICIENT = "This coefficient is 0 modulo the modulus, so there is nothing to shrink.";
    LONG_MODULUS = "The reduction method is limited to a modulus of {0} digits.";
    UNKNOWN_LAYOUT = "There is no layout called “{0}”.";
    NO_FRACTION = "With 0 as the second number there is no fraction to expand.";

    TOO_MANY_DIGITS = "This number would have more than {0} digits, which is the limit.";
    SMALLER_NUMBER = "Try a smaller number. The limit holds for every part of an expression.";
    TOO_MANY_ROWS = "This table would have more than {0} rows, which is the limit.";
    TOO_MANY_TERMS = "That is more than {0} terms, which is the limit.";
    FEWER_TERMS = "Ask for fewer terms, or leave the count out.";
    TOO_MANY_CHARACTERS = "The problem is longer than {0} characters, which is the limit.";
    SHORTER = "An expression such as 2^1000 - 1 is shorter than its digits.";
    TOO_DEEP = "Brackets and powers go more than {0} deep here, which is the limit.";
    FEWER_BRACKETS = "Remove the brackets that are not needed.";
    TOO_MUCH_ARITHMETIC = "This is past the limit on arithmetic in one problem: about 20 operations on the longest numbers.";
    FEWER_OPERATIONS = "Use fewer operations, or smaller numbers.";
    TOO_MUCH_OUTPUT = "That would be more than {0} characters, which is the limit for one call.";
    ASK_FOR_RANGE = "Ask for a range of rows, as in { from: 0, count: 10 }.";
}
