//! "Which looks like your notes?"

use euclid_lesson::internal::{Layout, Link, Problem, fill, preview, screen};
use leptos::prelude::*;

use super::menu;
use crate::session::{Record, Session};

/// Short enough to show whole.
const SAMPLE: &str = "xgcd(240, 46)";

pub fn layouts(session: Session) -> AnyView {
    let current = Memo::new(move |_| session.link.with(|link| link.layout));
    let choose = move |layout| session.open(Link { layout, step: None, ..session.link.get() }, Record::Push);
    let preset = move |(position, layout): (usize, Layout)| {
        let problem = Problem::parse(SAMPLE).ok()?;
        let lesson = problem.clone().lesson(None, layout).ok()?;
        Some(view! {
            <button
                type="button"
                class="preview"
                aria-label=fill(screen::LAYOUT_NUMBER, &[&(position + 1)])
                aria-pressed=move || (current.get() == layout).to_string()
                on:click=move |_| {
                    choose(layout);
                    session.cover.set(None);
                }
                inner_html=preview(&problem, &lesson, lesson.end())
            />
        })
    };
    let choice =
        move |at: usize| view! { <label>{Layout::CHOICES[at].0}" "{choice_menu(session, at)}</label> };
    view! {
        <div class="presets">{Layout::PRESETS.into_iter().enumerate().map(preset).collect_view()}</div>
        <div class="settings">{(0..Layout::NOTATION).map(choice).collect_view()}</div>
    }
    .into_any()
}

/// For one of the ways in which layouts differ.
pub fn choice_menu(session: Session, at: usize) -> AnyView {
    let (name, options) = Layout::CHOICES[at];
    let labels: Vec<_> = options.iter().map(|(_, label)| *label).collect();
    let change = move |option| {
        let mut link = session.link.get();
        link.layout.0[at] = option;
        session.open(link, Record::Push);
    };
    menu(
        name,
        &labels,
        Signal::derive(move || session.link.with(|link| link.layout.0[at])),
        Callback::new(change),
    )
}
