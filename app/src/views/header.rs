//! The site's name, the topics, their examples, and the theme.

use euclid_lesson::internal::{Example, Named, Problem, TOPICS, Theme, Topic, screen};
use web_sys::MouseEvent;

use super::widgets::Choice;
use crate::dom::{View, element, group};
use crate::session::{Record, Session};
use crate::state::State;

pub fn header(session: Session, current: State<usize>) -> View {
    let topic = |(position, topic): (usize, &'static Topic)| {
        example_link(session, &topic.examples[0], Some(topic.methods[0]))
            .text(topic.name)
            .bind_flag("aria-current", move || current.get() == position && session.shown.read().is_some())
    };
    element("header.masthead")
        .child(element("h1").text(screen::NAME))
        .child(element("nav").named(screen::TOPICS).children(TOPICS.iter().enumerate().map(topic)))
        .child(theme_menu(session))
}

pub fn theme_menu(session: Session) -> View {
    Choice::new(
        screen::THEME,
        &[screen::AUTO, screen::LIGHT, screen::DARK, screen::PROJECTOR],
        move || Theme::NAMES.iter().position(|(theme, _)| session.link.read().theme == *theme).unwrap_or(0),
        move |position| session.adjust(|link| link.theme = Theme::NAMES[position].0),
    )
    .menu()
}

pub fn examples(session: Session, topic: State<usize>) -> View {
    let link = move |example: &'static Example| example_link(session, example, None).text(example.label);
    element("nav.examples")
        .named(screen::EXAMPLES)
        .child(element("span").text(screen::TRY))
        .changing(move || Some(group().children(TOPICS[topic.get()].examples.iter().map(link))))
}

/// A real link, so that it can be copied or opened in a new tab. With no method, it keeps the one on screen.
fn example_link(session: Session, example: &'static Example, method: Option<&'static str>) -> View {
    let problem = State::new(Problem::parse(example.problem).ok());
    // A method that goes without saying is left out, so that it does not bind the next problem typed.
    let is_needed = move |id: &&str| {
        problem.get().is_some_and(|problem| problem.offers(id) && problem.default_method() != *id)
    };
    let link = move || {
        let method = method.or_else(|| Some(session.shown.get()?.method));
        session.link_to(Some(example.problem.to_owned()), method.filter(is_needed))
    };
    let address = State::derived(move || format!("#{}", link().fragment()));
    element("a").bind(move |a| a.set_attribute("href", Some(&address.read()))).on("click", move |event| {
        let click: &MouseEvent = event.as_a();
        if !(click.ctrl_key() || click.meta_key() || click.shift_key()) {
            click.prevent_default();
            session.open(link(), Record::Push);
        }
    })
}
