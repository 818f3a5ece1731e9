use euclid_lesson::internal::{Layout, Problem, Race, steps_for};
use euclid_lesson::{Answer, TableOptions, answer, table};
use proptest::prelude::*;

use crate::model::check;
use crate::{column, integer, lesson, seeded};

#[test]
fn the_cost_is_counted_and_within_its_bounds() {
    // 3 + 3 + 2 + 2 + 1: each divisor's digits, times a quotient of one digit.
    assert!(
        matches!(answer("cost(657, -963)"), Ok(Answer::Cost { steps, operations, .. }) if steps == "5" && operations == "11")
    );
    let bounds = lesson("cost(963, 657)", "division").unwrap().conclusion.checks.remove(1).lines;
    assert!(bounds[0].text().ends_with("= 16") && bounds[1].text().ends_with("= 21"));
    for (a, b) in (1..=40).flat_map(|a| (1..=40).map(move |b| (a, b))).filter(|(a, b)| a != b) {
        let lesson = lesson(&format!("cost({a}, {b})"), "division").unwrap();
        check(&lesson);
        assert_eq!(lesson.tables[0].rows, steps_for(a, b));
    }
}

#[test]
fn the_race_ends_and_plots_every_runner() {
    // A clock that makes every piece of work slow, so that the runners drop out early.
    fn clock() -> f64 {
        thread_local!(static TIME: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
        TIME.replace(TIME.get() + 300.0)
    }
    let last = std::rc::Rc::new(std::cell::RefCell::new(Race::default()));
    let seen = last.clone();
    Race::run(clock, move |race| _ = seen.replace(race)).finish();
    let description = last.borrow().scene().description;
    assert!(
        ["Doubling reached", "Division reached", "Lehmer reached"]
            .iter()
            .all(|lane| description.contains(lane)),
        "{description}"
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn lehmer_accepts_exactly_the_quotients_of_division(a in integer(3), b in integer(3), common in integer(1), digits in prop::sample::select(vec![2, 3, 4, 6, 8])) {
        let (problem, layout) = (format!("gcd({}, {})", a * &common, b * &common), format!("digits{digits}"));
        let table = table(&problem, &TableOptions::default().method("lehmer").layout(&layout)).unwrap();
        let position = table.columns.iter().position(|id| id == "q").unwrap();
        let accepted: Vec<_> = table.rows.iter().filter_map(|row| row[position].clone()).collect();
        prop_assert_eq!(accepted.join(" "), column(&problem, "division", "q"));
        check(&Problem::parse(&problem).unwrap().lesson(Some("lehmer"), Layout::named(&layout).unwrap()).unwrap());
    }
}
