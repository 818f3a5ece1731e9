use std::collections::BTreeSet;

use euclid_lesson::internal::*;
use euclid_lesson::{Answer, Format, answer};
use proptest::prelude::*;

use crate::{lesson, seeded};

fn lessons(problem: &str) -> Vec<(&'static str, Lesson)> {
    let methods = Problem::parse(problem).unwrap().methods();
    methods.iter().filter_map(|method| Some((method.id, lesson(problem, method.id).ok()?))).collect()
}

fn asked(lesson: &Lesson) -> Vec<CellId> {
    (1..lesson.steps(Pace::Row)).flat_map(|step| lesson.asked(step)).collect()
}

fn pasted(lesson: &Lesson, wrong: Option<(CellId, &str)>) -> String {
    let table = &lesson.tables[0];
    let line = |row| {
        let cells = table
            .row(row)
            .cells
            .into_iter()
            .enumerate()
            .filter(|(column, _)| !table.grid.columns[*column].is_extra);
        let text = |(column, cell): (usize, Option<Cell>)| match wrong {
            Some((id, text)) if (id.row, id.column) == (row, column) => text.to_owned(),
            _ => cell.map(|cell| cell.value.text()).unwrap_or_default(),
        };
        cells.map(text).collect::<Vec<_>>().join("\t") + "\n"
    };
    (0..table.rows).map(line).collect()
}

fn report(problem: &str, method: &'static str, text: &str, insist: bool) -> Option<Report> {
    check_working(Problem::parse(problem).unwrap(), (method, Layout::default()), text, insist).finish()
}

/// The slips that can be made in one whole-number cell, each with the text of the value that it gives.
fn planted(lesson: &Lesson, id: CellId) -> Vec<(Slip, String)> {
    let cell = lesson.cell(id).unwrap();
    let (Ok(right), Origin::Worked(formula)) = (cell.value.text().parse::<i64>(), &cell.origin) else {
        return vec![];
    };
    let mut slips = vec![(Slip::SignLost, -right)];
    if let Expr::Fenced(Fence::Floor, _) = formula {
        slips.extend([(Slip::QuotientTooSmall, right - 1), (Slip::QuotientTooLarge, right + 1)]);
    }
    let columns = &lesson.tables[id.table].grid.columns;
    let number = |cell: Option<CellId>| lesson.cell(cell?)?.value.text().parse::<i64>().ok();
    let operands = formula.operands();
    let values: Vec<_> =
        operands.iter().filter_map(|operand| operand.value.text().parse::<i64>().ok()).collect();
    let is_quotient = |at: usize| {
        operands[at].cell.table == id.table && columns[operands[at].cell.column].kind == ColumnKind::Quotient
    };
    let spelt = formula.text().replace(['(', ')'], "");
    if let [x, q, y] = values[..]
        && operands.len() == 3
        && is_quotient(1)
        && !is_quotient(0)
        && !is_quotient(2)
        && x - q * y == right
        && spelt.contains(" - ")
    {
        slips.extend([(Slip::AddedForSubtracted, x + q * y), (Slip::QuotientTooLarge, x - (q + 1) * y)]);
        slips.extend((operands[0].role != operands[2].role).then_some((Slip::SourcesSwapped, y - q * x)));
        let (q_cell, y_cell) = (operands[1].cell, operands[2].cell);
        slips.extend(
            number(q_cell.row.checked_sub(1).map(|row| CellId { row, ..q_cell }))
                .map(|q| (Slip::WrongRowsQuotient, x - q * y)),
        );
        let beside = Some(CellId { column: y_cell.column + 1, ..y_cell })
            .filter(|cell| columns.get(cell.column).is_some_and(|column| column.kind == ColumnKind::Value));
        slips.extend(number(beside).map(|y| (Slip::NeighbouringColumn, x - q * y)));
    }
    slips
        .into_iter()
        .filter(|(_, value)| *value != right)
        .map(|(slip, value)| (slip, value.to_string()))
        .collect()
}

fn check_marking(problem: &str) -> BTreeSet<usize> {
    let mut kinds = BTreeSet::new();
    for (method, lesson) in lessons(problem) {
        let whole = report(problem, method, &pasted(&lesson, None), true);
        assert!(whole.is_none_or(|report| report.findings.is_empty()), "{problem} by {method}");
        for id in asked(&lesson) {
            let right = lesson.cell(id).unwrap().value.text();
            assert_eq!(lesson.mark(id, &right), Mark::Right, "{problem} by {method}: {right} at {id}");
            assert_ne!(lesson.mark(id, "987654321"), Mark::Right, "{problem} by {method} at {id}");
            for (slip, text) in planted(&lesson, id) {
                let mark = lesson.mark(id, &text);
                assert!(
                    matches!(&mark, Mark::Wrong(slips) if slips.contains(&slip)),
                    "{problem} by {method}: {slip:?} at {id} gave {mark:?}"
                );
                kinds.insert(slip as usize);
                if id.table == 0 && id.row < 5 {
                    let first = report(problem, method, &pasted(&lesson, Some((id, &text))), true)
                        .unwrap()
                        .findings
                        .remove(0);
                    assert_eq!(
                        (first.row, first.mark),
                        (id.row, mark),
                        "{problem} by {method}: {slip:?} at {id}"
                    );
                }
            }
        }
    }
    kinds
}

#[test]
fn each_kind_of_slip_is_found() {
    assert_eq!(check_marking("xgcd(963, 657)").len(), 7);
    for problem in [
        "xgcd(-23, 14)",
        "cf(sqrt(7))",
        "cf(-43/19)",
        "[2; 1, 3, 4]",
        "xgcd(x^3-2, 2x^2+1)",
        "divide(x^3+1, 2x+1)",
        "xgcd(6, 10, 15)",
        "cost(34, 21)",
    ] {
        check_marking(problem);
    }
    let slips = |problem, method, text| {
        let lesson = lesson(problem, method).unwrap();
        asked(&lesson)
            .into_iter()
            .flat_map(|id| if let Mark::Wrong(slips) = lesson.mark(id, text) { slips } else { vec![] })
            .collect::<Vec<_>>()
    };
    assert!(slips("cf(-43/19)", "convergents", "-2").contains(&Slip::Truncated));
    assert!(slips("xgcd(x^2+1, x) over GF(5)", "forward", "-x").contains(&Slip::NotReduced));
    assert_eq!(slips("xgcd(963, 657)", "forward", "123456"), []);
}

#[test]
fn a_pasted_table_is_recognised_and_its_errors_are_carried() {
    let text = "r,q,s,t\r\n23,,1,0\r\n14,,0,1\r\n9,1,1,1\r\n5,1,-1,0\r\n4,1,2,1\r\n1,1,-3,-1\r\n0,4,14,5\r\n";
    let found = report("xgcd(23, 14)", "augmented", text, false).unwrap();
    assert_eq!((found.method, found.findings[0].row, found.findings[0].position), ("forward", 2, 3));
    assert!(matches!(&found.findings[0].mark, Mark::Wrong(slips) if slips.contains(&Slip::SignLost)));
    assert_eq!(
        found.findings[1..].iter().map(|finding| &finding.mark).collect::<Vec<_>>(),
        [&Mark::Carried; 4]
    );
    let without_header = text.split_once('\n').unwrap().1;
    assert_eq!(report("xgcd(23, 14)", "forward", without_header, false).unwrap().findings.len(), 5);
    assert!(report("xgcd(23, 14)", "forward", "77 78 79\n80 81 82\n83 84 85", false).is_none());
}

#[test]
fn any_valid_final_answer_is_right() {
    for (problem, texts, says) in [
        ("xgcd(963, 657)", "9;-15;22", practice::ANSWER_RIGHT),
        ("xgcd(963, 657)", "9;58;−85", practice::ANSWER_RIGHT),
        ("xgcd(963, 657)", "9;22;-15", practice::COEFFICIENTS_SWAPPED),
        ("xgcd(963, 657)", "9;1/107;0", practice::WRONG_COEFFICIENTS),
        ("xgcd(963, 657)", "3;1;1", practice::WRONG_GCD),
        ("gcd(x^2-1, x-1)", "2x-2", practice::CONSTANT_FACTOR),
        ("17^-1 mod 3120", "2753", practice::ANSWER_RIGHT),
        ("17^-1 mod 3120", "-367", practice::NOT_REDUCED),
        ("17^-1 mod 3120", "2", practice::OTHER_COEFFICIENT),
        ("6x + 10y = 4", "4;-2", practice::ANSWER_RIGHT),
        ("6x = 4 mod 10", "4;10", practice::WRONG_MODULUS),
    ] {
        let last = FinalAnswer::new(&Problem::parse(problem).unwrap(), answer(problem).unwrap());
        assert_eq!(
            last.mark(&texts.split(';').map(String::from).collect::<Vec<_>>()).says,
            says,
            "{problem}: {texts}"
        );
    }
}

#[test]
fn seeds_keep_their_problems() {
    let problems: Vec<_> =
        include_str!("seeds.txt").lines().map(|line| line.split_once(' ').unwrap()).collect();
    assert!(problems.len() > EXERCISES.len());
    for (seed, problem) in problems {
        let link = Link::parse(&format!("seed={seed}"));
        assert_eq!(link.problem.as_deref(), Some(problem));
        assert_eq!(Link::parse(&link.fragment()), link);
    }
}

#[test]
fn problems_have_the_rows_of_their_difficulty_and_some_have_no_answer() {
    for (difficulty, rows) in [3, 5, 7].into_iter().enumerate() {
        for number in 0..50 {
            let problem = Seed { exercise: 0, difficulty, number }.problem();
            assert_eq!(lesson(&problem, "division").unwrap().tables[0].rows, rows, "{problem}");
        }
    }
    let has_none = |number| {
        matches!(
            answer(&Seed::parse(&format!("inverse-2-{number}")).problem()),
            Ok(Answer::Inverse { inverse: None, .. })
        )
    };
    assert!((5..40).contains(&(0..100).filter(|number| has_none(*number)).count()));
}

#[test]
fn saved_progress_keeps_opening() {
    let sample = include_str!("practice-1.txt");
    let saved = Saved::parse(sample).unwrap();
    assert_eq!(saved.text(), sample);
    let attempt = saved.find("q=xgcd(963,657)&method=forward").unwrap();
    assert_eq!((attempt.step, attempt.solved.len(), attempt.text("0-3-2").as_str()), (1, 1, "4&\n−"));
    assert_eq!(Saved::parse("euclid-steps practice 2\nanything"), None);
    assert_eq!(Saved::parse(&sample.replace("step=1", "step=x")).unwrap().0.len(), 1);
}

#[test]
fn a_worksheet_keeps_its_answers_for_the_key() {
    let sheet = Worksheet {
        seed: Seed::parse("bezout-2-7"),
        problems: 3,
        variants: 2,
        layout: Layout::default(),
        site: Site::at("https://example.org/"),
    };
    let html = sheet.write(Format::Html);
    let (blank, key) = html.split_once("Answer key A").unwrap();
    assert_eq!(
        [blank, key].map(|part| [part.matches("<table").count(), part.matches("<svg").count()]),
        [[6, 6], [6, 0]]
    );
    assert!(!blank.contains('−') && key.contains('−'));
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn planted_slips_are_found_and_right_tables_pass(exercise in 0..EXERCISES.len(), difficulty in 0..2_usize, number: u64) {
        check_marking(&Seed { exercise, difficulty, number }.problem());
    }

    #[test]
    fn pasted_and_saved_text_never_panics(text in "[-0-9a-z=&%|,;\t\n /^()−]{0,80}") {
        if let Some(found) = report("xgcd(23, 14)", "forward", &text, true) {
            prop_assert!(found.findings.iter().all(|finding| finding.position < found.rows[finding.row].len()));
        }
        let saved = Saved::parse(&format!("euclid-steps practice 1\nlesson={text}")).unwrap();
        prop_assert_eq!(Saved::parse(&saved.text()), Some(saved));
    }
}

#[test]
fn an_inexact_number_shows_before_its_whole_part_is_asked() {
    let lesson = lesson("pi", "convergents").unwrap();
    let (first, frame) = (lesson.asked(2)[0], lesson.practice_frame(2, &[], None));
    assert!(
        frame.made.contains(&first) && !frame.made.contains(&CellId { column: first.column - 1, ..first })
    );
}
