//! The answer, and its check.

use euclid_lesson::internal::{Check, Expr, Lesson, Offer, Pace, screen};

use super::caption::{lines, paragraphs};
use super::widgets::action;
use crate::dom::{View, element};
use crate::session::Session;

pub fn answer(session: Session, lesson: &Lesson) -> View {
    let Lesson { conclusion, reasons, .. } = lesson;
    let offer = |offer: &Offer| {
        let step = offer.step.map(|step| lesson.step_at(session.pace(), lesson.place(Pace::Row, step)));
        let taken = offer.clone();
        action(&offer.label, move |_| session.take_up(&taken, step))
    };
    let check = |Check { says, lines: working }: &Check| format!("<p>{}</p>{}", says.html(), lines(working));
    let checks: String = conclusion.checks.iter().map(check).collect();
    let result = element("div")
        .child(element("div.headline").html(&lines(&conclusion.answer)))
        .child(element("p.verdict").html(&conclusion.verdict.html()))
        .child(element("div.offers").children(conclusion.offers.iter().map(offer)))
        .children(
            conclusion.answer.iter().any(Expr::is_shortened).then(|| in_full(conclusion.answer.clone())),
        );
    let reasons = reasons.clone();
    let why = folded(screen::WHY, Box::new(move || element("div").html(&paragraphs(&reasons))));
    element("section.answer")
        .named(screen::ANSWER)
        .child(element("h2").text(screen::ANSWER))
        .child(result)
        .child(element("h2").text(screen::CHECK))
        .child(element("div.checks").html(&checks))
        .child(why.class_if("why", true))
}

/// Its contents are made only on request: a very long number takes a moment to convert.
fn folded(summary: &str, contents: Box<dyn Fn() -> View>) -> View {
    let details = element("details").child(element("summary").text(summary));
    details.on("toggle", move |event| {
        if event.target().dom().child_element_count() == 1 {
            event.target().append(&contents());
        }
    })
}

fn in_full(answer: Vec<Expr>) -> View {
    let text = move || answer.iter().map(|line| line.text() + "\n").collect::<String>();
    folded(screen::EVERY_DIGIT, Box::new(move || element("pre").attribute("tabindex", "0").text(&text())))
}
