//! What must be true of every lesson, whatever its method.

use euclid_lesson::internal::*;
use euclid_lesson::{Answer, ErrorKind, answer};
use proptest::prelude::*;

use crate::oracle::{PRIME, verify};
use crate::{integer, lesson, seeded};

type Rows = Vec<Vec<Row>>;

fn cell(rows: &Rows, id: CellId) -> &Cell {
    rows[id.table][id.row].cells[id.column].as_ref().unwrap_or_else(|| panic!("cell {id} is empty"))
}

fn place_of(rows: &Rows, id: CellId) -> Place {
    Place { table: id.table, tick: cell(rows, id).tick }
}

fn lesson_is_long_division(rows: &Rows) -> bool {
    rows[0].iter().any(|row| row.is_ruled)
}

/// Every formula is true, and quotes only cells that are showing, at their real values.
fn check_caption(rows: &Rows, caption: &Caption, place: Place) {
    for formula in caption.formulas() {
        verify(formula);
        for operand in formula.operands() {
            let (quoted, whole) = (operand.value.in_numbers(), cell(rows, operand.cell).value.in_numbers());
            // It may quote one part of a matrix, a mediant or a line of algebra, where a 1 goes unwritten.
            let has_parts = matches!(whole.tree(), Tree::Matrix(_) | Tree::Fraction(_) | Tree::Chain(..));
            // Long division's summaries quote a whole row by its first cell.
            let is_of_polynomials =
                matches!(quoted.tree(), Tree::Polynomial(..)) && lesson_is_long_division(rows);
            assert!(
                quoted == whole
                    || is_of_polynomials
                    || (has_parts && (quoted.text() == "1" || whole.text().contains(&quoted.size().text()))),
                "{}",
                formula.text()
            );
            assert!(place_of(rows, operand.cell) <= place, "{} gives a cell away", formula.text());
        }
    }
}

fn check_cells(lesson: &Lesson, rows: &Rows) {
    for (table, its_rows) in lesson.tables.iter().zip(rows) {
        for (index, row) in its_rows.iter().enumerate() {
            row.invariants
                .iter()
                .for_each(|invariant| assert!(verify(invariant) > 0, "{}", invariant.text()));
            for (column, found) in row.cells.iter().enumerate() {
                let (id, Some(found)) = (table.grid.cell(index, column), found) else { continue };
                assert!(index < table.rows_begun(found.tick));
                match &found.origin {
                    Origin::Given => _ = verify(&found.value),
                    Origin::Unchanged => {
                        assert_eq!(found.value, cell(rows, CellId { row: index - 1, ..id }).value)
                    }
                    Origin::Chosen(condition) => assert!(verify(condition) > 0 && verify(&found.value) <= 1),
                    Origin::Worked(formula) => {
                        let verified = verify(&formula.clone().fenced(Fence::Round).equals(&found.value));
                        // Surds and proved decimals have tests of their own.
                        let text = formula.text() + &found.value.text();
                        let is_exact = !["sqrt", ".", "pi", "x", "e", "l", "^(", "div", "root"]
                            .iter()
                            .any(|mark| text.replace("floor", "").contains(mark));
                        assert!(
                            verified == 1 || !is_exact || table.grid.columns[column].id == "decimal",
                            "{text}"
                        );
                        assert!(formula.operands().iter().all(
                            |source| match cell(rows, source.cell).origin {
                                Origin::Given => place_of(rows, source.cell) <= place_of(rows, id),
                                _ if source.cell.row == id.row && source.cell.column < id.column =>
                                    place_of(rows, source.cell) <= place_of(rows, id),
                                _ => place_of(rows, source.cell) < place_of(rows, id),
                            }
                        ));
                    }
                }
                if let Some(frame) = lesson.explain(id, place_of(rows, id)) {
                    check_caption(rows, &frame.caption, place_of(rows, id));
                }
            }
        }
    }
}

/// Each pace visits every worked cell exactly once.
fn check_steps(lesson: &Lesson, rows: &Rows, pace: Pace) {
    // Its cells come in groups.
    let is_lehmer = lesson.tables[0].grid.columns.iter().any(|column| column.id == "trial1");
    let (mut visited, mut before) = (0, None);
    for step in 0..=lesson.steps(pace) {
        let (place, frame) = (lesson.place(pace, step), lesson.frame(pace, step));
        assert!(Some(place) > before);
        assert_eq!(lesson.step_at(pace, place), step);
        assert!(!frame.caption.says.is_empty());
        check_caption(rows, &frame.caption, place);
        for id in frame.made.iter().chain(frame.copies.iter().map(|(_, to)| to)) {
            assert!(before < Some(place_of(rows, *id)) && place_of(rows, *id) <= place);
            visited += 1;
        }
        if let Some(question) = lesson.question(pace, step) {
            let operands = question.caption.formulas().flat_map(Expr::operands);
            let hidden: Vec<_> = operands.filter(|operand| frame.made.contains(&operand.cell)).collect();
            assert!(!hidden.is_empty() && hidden.iter().all(|operand| operand.value == Expr::unknown()));
        }
        assert!(pace == Pace::Row || frame.made.len() + frame.copies.len() <= 1 || is_lehmer);
        before = Some(place);
    }
    let cells = rows.iter().flatten().flat_map(|row| row.cells.iter().flatten());
    assert_eq!(visited, cells.filter(|cell| cell.origin.formula().is_some()).count());
    assert_eq!(before, Some(lesson.end()));
}

fn check_pictures(lesson: &Lesson) {
    let names: Vec<_> = lesson.tables[0].pictures.iter().map(|picture| picture.name[0]).collect();
    for step in 0..=lesson.steps(Pace::Row) {
        if let Some(scene) =
            lesson.scene(lesson.place(Pace::Row, step), names.get(step % names.len().max(1)).copied())
        {
            // A NaN or an infinity would print as a saturated integer.
            assert!(!scene.svg.contains("922337203685477580.") && !scene.description.is_empty());
            assert!(scene.zoom_from.iter().flatten().all(|number| number.is_finite()));
        }
    }
}

pub fn check_mathematics(lesson: &Lesson) -> Rows {
    let rows: Rows =
        lesson.tables.iter().map(|table| (0..table.rows).map(|row| table.row(row)).collect()).collect();
    check_cells(lesson, &rows);
    assert!(!lesson.reasons.is_empty());
    let Conclusion { caption, answer, checks, verdict, .. } = &lesson.conclusion;
    check_caption(&rows, caption, lesson.end());
    answer
        .iter()
        .chain(lesson.notes.iter().chain(&lesson.reasons).chain([verdict]).flat_map(Prose::formulas))
        .for_each(|line| _ = verify(line));
    assert!(checks.iter().flat_map(|check| &check.lines).map(verify).sum::<usize>() > 0);
    rows
}

pub fn check(lesson: &Lesson) {
    let rows = check_mathematics(lesson);
    check_steps(lesson, &rows, Pace::Row);
    check_steps(lesson, &rows, Pace::Cell);
    check_pictures(lesson);
}

fn check_small_pairs(firsts: impl Iterator<Item = i32>) {
    for (a, b) in firsts.flat_map(|a| (-60..=60_i32).map(move |b| (a, b))) {
        // Signs do not reach a table, so negative pairs are tried by one method each, in turn.
        let methods = Problem::parse("4 6").unwrap().methods();
        let turn = (a + 7 * b).rem_euclid(methods.len() as i32) as usize;
        for method in if a.min(b) < -3 { &methods[turn..=turn] } else { &methods[..] } {
            match lesson(&format!("xgcd({a}, {b})"), method.id) {
                Ok(lesson) if a.min(b) >= -3 && a.max(b) <= 24 => check(&lesson),
                Ok(lesson) => _ = check_mathematics(&lesson),
                Err(error) => {
                    assert!(a * b == 0 && error.kind == ErrorKind::Domain, "{a}, {b}, {}", method.id);
                    assert!(lesson(&format!("xgcd({a}, {b})"), error.better_method.unwrap()).is_ok());
                }
            }
        }
        if b != 0 {
            check(&lesson(&format!("{a}/{b}"), "convergents").unwrap());
        }
    }
}

#[test]
fn every_small_pair_with_a_negative_first() {
    check_small_pairs(-60..0);
}

#[test]
fn every_other_small_pair() {
    check_small_pairs(0..=60);
}

#[test]
fn every_example_opens_with_each_method_of_its_topic() {
    for topic in TOPICS {
        for example in topic.examples.iter().filter(|example| !example.problem.contains("3^")) {
            PRIME.set(
                [("GF(5)", 5), ("GF(2", 2)]
                    .iter()
                    .find(|(field, _)| example.problem.contains(field))
                    .map_or(0, |(_, p)| *p),
            );
            check(&Problem::parse(example.problem).unwrap().lesson(None, Layout::default()).unwrap());
            topic
                .methods
                .iter()
                .filter_map(|method| lesson(example.problem, method).ok())
                .filter(|lesson| lesson.tables[0].rows < 500)
                .for_each(|lesson| check(&lesson));
        }
    }
}

#[test]
fn every_layout() {
    for choices in (0..48).map(|n| [n % 2, n / 2 % 3, n / 6 % 2, n / 12, 0, 0]) {
        let layout = Layout(choices);
        assert_eq!(Layout::named(&layout.name().unwrap_or("standard".into())), Some(layout));
        for problem in [
            "963 657",
            "12 4",
            "4 12",
            "7 7",
            "7 0",
            "0 7",
            "0 0",
            "-9 6",
            "17^-1 mod 3120",
            "simplify(-240/46)",
        ] {
            check(&Problem::parse(problem).unwrap().lesson(Some("forward"), layout).unwrap());
        }
    }
}

#[test]
fn a_second_method_keeps_step() {
    let [doubling, single, division, convergents] =
        ["augmented-doubling", "augmented", "division", "convergents"]
            .map(|id| lesson("963 657", id).unwrap());
    let rows = |follower: &Lesson, leader: &Lesson| {
        let places = (0..leader.steps(Pace::Row)).map(|step| follower.keep_up_with(leader, Pace::Row, step));
        places.map(|place| follower.tables[0].rows_begun(place.tick)).collect::<Vec<_>>()
    };
    assert_eq!(rows(&single, &doubling), [1, 2, 4, 8, 10, 11, 13, 14]);
    assert_eq!(rows(&convergents, &division), [3, 3, 4, 5, 6, 7]);
    let quotient = |lesson: &Lesson| {
        lesson.frame(Pace::Row, 3).meanings.into_iter().find(|(_, role)| *role == Role::Quotient)
    };
    assert!(quotient(&division).is_some() && quotient(&division) == quotient(&convergents));
}

#[test]
fn special_inputs_are_remarked_on() {
    let notes =
        |problem| lesson(problem, "forward").unwrap().notes.iter().map(Prose::speech).collect::<String>();
    assert_eq!(notes("963 657"), "");
    for (problem, word) in [
        ("0 0", "convention"),
        ("7 0", "divides 0"),
        ("7 7", "same size"),
        ("3 7", "swaps"),
        ("-7 3", "sign"),
    ] {
        assert!(notes(problem).contains(word), "{problem}: {}", notes(problem));
    }
}

#[test]
fn a_caption_reads_as_a_student_would_write_it() {
    let lesson = lesson("963 657", "forward").unwrap();
    let lines =
        |pace, step| lesson.frame(pace, step).caption.lines.iter().map(Expr::text).collect::<Vec<_>>();
    assert_eq!(
        lines(Pace::Row, 2),
        ["q_3 = floor(657/306) = 2", "r_3 = 657 - 2*306 = 45", "s_3 = 0 - 2*1 = -2", "t_3 = 1 - 2*(-1) = 3"]
    );
    assert_eq!(lines(Pace::Cell, 7), ["s_3 = s_1 - q_3*s_2 = 0 - 2*1 = -2"]);
    let question = crate::lesson("963 657", "division").unwrap().question(Pace::Row, 3).unwrap();
    assert_eq!(question.caption.lines[0].text(), "306 = ?*45 + ?");
    assert_eq!(lesson.conclusion.checks[1].lines[0].text(), "9 = -15*963 + 22*657 = -14445 + 14454");
    assert!(
        lesson
            .frame(Pace::Row, 2)
            .caption
            .speech()
            .ends_with("t sub 3 equals 1 minus 2 times negative 1 equals 3.")
    );
}

#[test]
fn long_work_comes_in_pieces() {
    let mut job =
        Problem::parse("xgcd(fib(200000), fib(199999))").unwrap().lessons(None, Layout::default(), None);
    let mut progress = vec![];
    while job.advance().is_none() {
        progress.push(job.progress());
    }
    assert!(progress.len() > 5 && progress.is_sorted() && progress[progress.len() - 1] > 0.8, "{progress:?}");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn big_pairs(a in integer(4), b in integer(4), common in integer(2), terms in 1..40_usize) {
        let problem = format!("xgcd({}, {})", &a * &common, &b * &common);
        let Ok(Answer::Gcd { gcd, coefficients, .. }) = answer(&problem) else { panic!("{problem}") };
        for lesson in METHODS.iter().filter_map(|method| lesson(&problem, method.id).ok()) {
            // Every method's own reading is checked to be true, and they must all end on the same answer.
            let stated: Vec<_> = lesson.conclusion.answer.iter().map(Expr::text).collect();
            assert!(stated[0].ends_with(&format!(" = {gcd}")));
            assert_eq!(stated[1], format!("s = {}, t = {}", coefficients[0], coefficients[1]));
            if lesson.tables[0].rows < 1000 {
                check(&lesson);
            }
        }
        if let Ok(lesson) = lesson(&format!("cf({a}/{b}, {terms})"), "convergents") {
            check(&lesson);
        }
    }
}
