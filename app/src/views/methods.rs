//! The choice of method, on the same numbers.

use euclid_lesson::internal::{METHODS, Method, screen};
use leptos::prelude::*;

use super::{choice, menu};
use crate::session::{Record, Session, Shown};

pub fn methods(session: Session, shown: &Shown) -> AnyView {
    let offered: Vec<&Method> =
        METHODS.iter().filter(|method| shown.problem.offers(method.id) || shown.problem.has_pair()).collect();
    let labels: Vec<_> = offered.iter().map(|method| method.label).collect();
    let current = offered.iter().position(|method| method.id == shown.method).unwrap_or(0);
    // A refused method leaves the old one in force, and the menu must go back to it.
    let chosen = Signal::derive(move || session.mistake.with(|_| current));
    let choose = Callback::new(move |position: usize| switch(session, offered[position].id));
    let button = |(position, label): (usize, &&'static str)| {
        choice(label, (position == current).into(), Callback::new(move |()| choose.run(position)))
    };
    view! {
        <div class="methods" role="group" aria-label=screen::METHOD>
            {labels.iter().enumerate().map(button).collect_view()}
        </div>
        <div class="method-menu">
            <span aria-hidden="true">{screen::METHOD}</span>
            {menu(screen::METHOD, &labels, chosen, choose)}
        </div>
    }
    .into_any()
}

/// A method that is not the problem's own is opened on the gcd of the same two numbers.
fn switch(session: Session, method: &'static str) {
    let shown = session.shown.get().filter(|shown| !shown.problem.offers(method));
    let problem =
        shown.and_then(|shown| shown.problem.as_gcd()).or(session.link.with(|link| link.problem.clone()));
    session.open(session.link_to(problem, Some(method)), Record::Push);
}
