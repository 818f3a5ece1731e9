//! The site's name, the topics, their examples, and the theme.

use euclid_lesson::internal::{Example, Named, Problem, TOPICS, Theme, Topic, screen};
use leptos::prelude::*;
use web_sys::MouseEvent;

use super::menu;
use crate::session::{Record, Session};

pub fn header(session: Session, current: Memo<usize>) -> AnyView {
    let topic = move |(position, topic): (usize, &'static Topic)| {
        let is_current =
            Signal::derive(move || current.get() == position && session.shown.with(Option::is_some));
        example_link(session, topic.name, &topic.examples[0], Signal::stored(topic.methods[0]), is_current)
    };
    view! {
        <header class="masthead">
            <h1>{screen::NAME}</h1>
            <nav aria-label=screen::TOPICS>{TOPICS.iter().enumerate().map(topic).collect_view()}</nav>
            {theme_menu(session)}
        </header>
    }
    .into_any()
}

pub fn theme_menu(session: Session) -> AnyView {
    let theme =
        move || Theme::NAMES.iter().position(|(theme, _)| session.link.with(|link| link.theme == *theme));
    menu(
        screen::THEME,
        &[screen::AUTO, screen::LIGHT, screen::DARK, screen::PROJECTOR],
        Signal::derive(move || theme().unwrap_or(0)),
        Callback::new(move |position: usize| session.adjust(|link| link.theme = Theme::NAMES[position].0)),
    )
}

pub fn examples(session: Session, topic: Memo<usize>) -> AnyView {
    let method =
        Signal::derive(move || session.shown.get().map_or(TOPICS[0].methods[0], |shown| shown.method));
    let link =
        move |example: &'static Example| example_link(session, example.label, example, method, false.into());
    view! {
        <nav class="examples" aria-label=screen::EXAMPLES>
            <span>{screen::TRY}</span>
            {move || TOPICS[topic.get()].examples.iter().map(link).collect_view()}
        </nav>
    }
    .into_any()
}

/// A real link, so that it can be copied or opened in a new tab.
fn example_link(
    session: Session,
    label: &'static str,
    example: &'static Example,
    method: Signal<&'static str>,
    is_current: Signal<bool>,
) -> AnyView {
    // A method that goes without saying is left out, so that it does not bind the next problem typed.
    let problem = StoredValue::new_local(Problem::parse(example.problem).ok());
    let is_needed = move |id: &&str| {
        problem.get_value().is_some_and(|problem| problem.offers(id) && problem.default_method() != *id)
    };
    let link =
        move || session.link_to(Some(example.problem.to_owned()), Some(method.get()).filter(is_needed));
    let follow = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            session.open(link(), Record::Push);
        }
    };
    view! {
        <a href=move || format!("#{}", link().fragment()) aria-current=move || is_current.get().then_some("true") on:click=follow>
            {label}
        </a>
    }
    .into_any()
}
