//! Rewrites a question in words, or a call from another system, as the call that the grammar knows.

use super::lexer::{Kind, Token};
use super::names::Function;

/// Words that may stand before a question, and modules that may stand before a call.
const OPENINGS: &[&str] = &[
    "what",
    "is",
    "find",
    "compute",
    "calculate",
    "the",
    "solve",
    "modular",
    "multiplicative",
    "math",
    "sympy",
    "gmpy",
];
const OF: &[&str] = &["of", "de", "von"];
const LONG_NAMES: &[(&str, &str)] = &[
    ("greatest common divisor", "gcd"),
    ("greatest common factor", "gcd"),
    ("highest common factor", "gcd"),
    ("least common multiple", "lcm"),
    ("lowest common multiple", "lcm"),
    ("extended gcd", "xgcd"),
    ("continued fraction", "cf"),
];
const POWERS: &[&str] = &["pow", "powermod", "power_mod", "powmod"];

/// Whether the tokens start as a pattern does, in which `1` stands for that number and the rest are signs.
fn starts_as(tokens: &[Token], pattern: &str) -> bool {
    let fits = |(token, wanted): (&Token, char)| match &token.kind {
        Kind::Number(literal) => wanted == '1' && literal.is("1"),
        kind => *kind == Kind::Sign(wanted),
    };
    tokens.len() >= pattern.len() && tokens.iter().zip(pattern.chars()).all(fits)
}

/// The last token is always the end, and stays so.
pub fn as_call(mut tokens: Vec<Token>) -> Vec<Token> {
    tokens.drain(
        ..tokens
            .iter()
            .take_while(|token| token.is_word(OPENINGS))
            .count()
            .min(tokens.len().saturating_sub(2)),
    );
    for (long, short) in LONG_NAMES {
        if long
            .split(' ')
            .enumerate()
            .all(|(at, word)| tokens.get(at).is_some_and(|token| token.is_word(&[word])))
        {
            tokens.drain(1..long.split(' ').count());
            tokens[0].kind = Kind::Word((*short).to_owned());
        }
    }
    power_to_inverse(&mut tokens);
    bracket_arguments(&mut tokens);
    without_names(tokens)
}

/// `pow(a, -1, n)` and `Mod(a, n)^-1`.
fn power_to_inverse(tokens: &mut Vec<Token>) {
    let end = tokens.len() - 1;
    let exponent = if tokens[0].is_word(POWERS) {
        (0..end).find(|at| starts_as(&tokens[*at..], ",-1,")).map(|at| at..at + 3)
    } else {
        let mut endings = ["^-1", "^(-1)"].into_iter().filter(|_| tokens[0].is_word(&["mod"]));
        endings
            .find_map(|ending| end.checked_sub(ending.len()).filter(|at| starts_as(&tokens[*at..], ending)))
            .map(|at| at..end)
    };
    if let Some(exponent) = exponent {
        tokens.drain(exponent);
        tokens[0].kind = Kind::Word(Function::Inverse.name().to_owned());
    }
}

/// `hcf of 963 and 657`, and `gcd 963 657`.
fn bracket_arguments(tokens: &mut Vec<Token>) {
    let is_problem = matches!(&tokens[0].kind, Kind::Word(word) if Function::named(word).is_some_and(Function::is_problem));
    if !is_problem || matches!(tokens[1].kind, Kind::Sign('(' | '[') | Kind::End) {
        return;
    }
    let bracket = |sign, beside: &Token| Token {
        kind: Kind::Sign(sign),
        span: beside.span.clone(),
        after_space: false,
    };
    let has_of = tokens[1].is_word(OF);
    tokens.insert(1, bracket('(', &tokens[0]));
    tokens.drain(2..2 + usize::from(has_of));
    let end = tokens.iter().position(|token| token.is_word(&["over"])).unwrap_or(tokens.len() - 1);
    tokens.insert(end, bracket(')', &tokens[end - 1]));
}

/// `a = 963, b = 657`: two or more different letters, each only naming a number.
fn without_names(mut tokens: Vec<Token>) -> Vec<Token> {
    let letters: Vec<_> =
        (0..tokens.len()).filter(|at| matches!(tokens[*at].kind, Kind::Letter(_))).collect();
    let only_names = |at: &usize| {
        let follows_number =
            |before: &Token| matches!(before.kind, Kind::Number(_)) && tokens[*at].after_space;
        let starts_item = tokens[..*at].last().is_none_or(|before| {
            matches!(before.kind, Kind::Sign(',' | ';' | '('))
                || before.is_word(&["and"])
                || follows_number(before)
        });
        starts_item && tokens[at + 1].kind == Kind::Sign('=')
    };
    let are_names = letters.len() > 1
        && tokens[letters[0]].kind != tokens[letters[1]].kind
        && letters.iter().all(only_names);
    if !are_names || tokens.iter().any(|token| token.is_word(&["mod", "modulo"])) {
        return tokens;
    }
    for at in &letters {
        tokens[at + 2].after_space = true;
    }
    let is_name = |at: usize| letters.binary_search(&at).is_ok();
    tokens
        .into_iter()
        .enumerate()
        .filter(|(at, _)| !is_name(*at) && !is_name(at.wrapping_sub(1)))
        .map(|(_, token)| token)
        .collect()
}
