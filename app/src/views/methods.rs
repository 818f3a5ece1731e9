//! The statement, and the choice of method, on the same numbers.

use euclid_lesson::internal::{Layout, Link, Method, screen};

use super::layouts::choice_menu;
use super::widgets::{Choice, action, opener};
use crate::dom::{View, element, group};
use crate::session::{Cover, Record, Session, Shown};

pub fn methods(session: Session, shown: &Shown) -> View {
    let offered = shown.problem.methods();
    let labels: Vec<_> = offered.iter().map(|method| method.label).collect();
    let current = offered.iter().position(|method| method.id == shown.method).unwrap_or(0);
    let choice = || {
        let offered = offered.clone();
        let choose = move |position: usize| switch(session, offered[position].id);
        Choice::new(screen::METHOD, &labels, in_force(session, current), choose)
    };
    let options = element("div.options").child(element("div.method-menu").child(choice().menu()));
    let heading = element("div.heading")
        .child(element("p.statement").html(&shown.problem.statement().html()))
        .children(other_reading(session, shown))
        .child(options.child(settings(session, shown)));
    group().child(heading).child(choice().buttons("methods"))
}

/// A refused choice leaves the old one in force, and its menu must go back to that.
fn in_force(session: Session, position: usize) -> impl Fn() -> usize {
    move || {
        session.mistake.read();
        position
    }
}

fn other_reading(session: Session, shown: &Shown) -> Option<View> {
    let text = shown.problem.other_reading.clone()?;
    let offer =
        action(&text.clone(), move |_| session.open(session.link_to(Some(text.clone()), None), Record::Push));
    Some(element("p.other-reading").text(screen::OTHER_READING).text(" ").child(offer).text(" ?"))
}

/// The way back from an opened cell, the layout, and a second method to compare with.
fn settings(session: Session, shown: &Shown) -> View {
    let twin = shown.twin.as_ref().map(|(method, _)| *method);
    let is =
        |method: Option<&str>, test: fn(&Method) -> bool| method.and_then(Method::named).is_some_and(test);
    let has_layouts = is(Some(shown.method), Method::has_layouts) || is(twin, Method::has_layouts);
    let origin =
        session.opened_from.get().filter(|(_, opened)| session.link.read().problem.as_ref() == Some(opened));
    let back =
        origin.map(|(link, _)| action(screen::GO_BACK, move |_| session.open(link.clone(), Record::Push)));
    group()
        .child(element("div.return").children(back))
        .children(shown.problem.is_binary().then(|| choice_menu(session, Layout::NOTATION)))
        .children(
            is(Some(shown.method), Method::has_leading_digits).then(|| choice_menu(session, Layout::DIGITS)),
        )
        .children(has_layouts.then(|| opener(session, screen::LAYOUT, Cover::Layouts)))
        .children(
            (shown.problem.can_compare() && !session.is_practising()).then(|| compare(session, shown, twin)),
        )
}

fn compare(session: Session, shown: &Shown, twin: Option<&str>) -> View {
    let (mut ids, mut labels) = (vec![None], vec![screen::NO_COMPARISON]);
    for method in shown.problem.methods() {
        ids.push(Some(method.id));
        labels.push(method.label);
    }
    let current = ids.iter().position(|id| *id == twin).unwrap_or(0);
    let choose = move |at: usize| session.open(Link { compare: ids[at], ..session.link.get() }, Record::Push);
    Choice::new(screen::COMPARE, &labels, in_force(session, current), choose).menu()
}

/// A method that is not the problem's own is opened on the gcd of the same two numbers.
fn switch(session: Session, method: &'static str) {
    let shown = session.shown.get().filter(|shown| !shown.problem.offers(method));
    let problem = shown.and_then(|shown| shown.problem.as_gcd()).or(session.link.get().problem);
    session.open(session.link_to(problem, Some(method)), Record::Push);
}
