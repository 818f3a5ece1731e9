//! Prints an answer, and its working as Markdown.

use euclid_lesson::{Answer, Error, Format, TableOptions, answer, render};

fn main() -> Result<(), Error> {
    let problem = "xgcd(963, 657)";
    if let Answer::Gcd { gcd, coefficients, .. } = answer(problem)? {
        println!("gcd {gcd}, with coefficients {}", coefficients.join(" and "));
    }
    println!("{}", render(problem, Format::Markdown, &TableOptions::default())?);

    let (gcd, s, t) = euclid_core::xgcd(&240.into(), &46.into());
    println!("{gcd} = {s}·240 + {t}·46");
    Ok(())
}
