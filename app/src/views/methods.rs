//! The statement, and the choice of method, on the same numbers.

use euclid_lesson::internal::{Layout, Link, Method, screen};
use leptos::prelude::*;

use super::{action, choice, layouts, menu};
use crate::session::{Cover, Record, Session, Shown};

pub fn methods(session: Session, shown: &Shown) -> AnyView {
    let offered = shown.problem.methods();
    let labels: Vec<_> = offered.iter().map(|method| method.label).collect();
    let current = offered.iter().position(|method| method.id == shown.method).unwrap_or(0);
    // A refused method leaves the old one in force, and the menu must go back to it.
    let chosen = Signal::derive(move || session.mistake.with(|_| current));
    let choose = Callback::new(move |position: usize| switch(session, offered[position].id));
    let button = |(position, label): (usize, &&'static str)| {
        choice(label, (position == current).into(), Callback::new(move |()| choose.run(position)))
    };
    view! {
        <div class="heading">
            <p class="statement" inner_html=shown.problem.statement().html() />
            <div class="options">
                <div class="method-menu">{menu(screen::METHOD, &labels, chosen, choose)}</div>
                {settings(session, shown)}
            </div>
        </div>
        <div class="methods" role="group" aria-label=screen::METHOD>
            {labels.iter().enumerate().map(button).collect_view()}
        </div>
    }
    .into_any()
}

/// The layout, and a second method to compare with.
fn settings(session: Session, shown: &Shown) -> AnyView {
    let twin = shown.twin.as_ref().map(|(method, _)| *method);
    let has_layouts =
        [Some(shown.method), twin].into_iter().flatten().filter_map(Method::named).any(Method::has_layouts);
    let layout = has_layouts
        .then(|| action(screen::LAYOUT, Callback::new(move |()| session.toggle_cover(Cover::Layouts))));
    let compare = (shown.problem.can_compare() && !untrack(|| session.is_practising())).then(|| {
        let others: Vec<_> =
            [None].into_iter().chain(shown.problem.methods().into_iter().map(Some)).collect();
        let labels: Vec<_> =
            others.iter().map(|method| method.map_or(screen::NO_COMPARISON, |method| method.label)).collect();
        let current = others.iter().position(|method| method.map(|method| method.id) == twin).unwrap_or(0);
        let choose = move |position: usize| {
            session.open(
                Link { compare: others[position].map(|method| method.id), ..session.link.get() },
                Record::Push,
            );
        };
        menu(
            screen::COMPARE,
            &labels,
            Signal::derive(move || session.mistake.with(|_| current)),
            Callback::new(choose),
        )
    });
    let digits = Method::named(shown.method)
        .filter(|method| method.has_leading_digits())
        .map(|_| layouts::choice_menu(session, Layout::DIGITS));
    let notation = shown.problem.is_binary().then(|| layouts::choice_menu(session, Layout::NOTATION));
    let origin = session
        .opened_from
        .get_untracked()
        .filter(|(_, opened)| session.link.with_untracked(|link| link.problem.as_ref() == Some(opened)));
    let back = origin.map(|(link, _)| {
        action(screen::GO_BACK, Callback::new(move |()| session.open(link.clone(), Record::Push)))
    });
    view! { <div class="return">{back}</div> {notation} {digits} {layout} {compare} }.into_any()
}

/// A method that is not the problem's own is opened on the gcd of the same two numbers.
fn switch(session: Session, method: &'static str) {
    let shown = session.shown.get().filter(|shown| !shown.problem.offers(method));
    let problem =
        shown.and_then(|shown| shown.problem.as_gcd()).or(session.link.with(|link| link.problem.clone()));
    session.open(session.link_to(problem, Some(method)), Record::Push);
}
