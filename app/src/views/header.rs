//! The site's name, the topics, their examples, and the theme. On a phone, menus stand in for rows of links.

use euclid_lesson::internal::{Example, Link, Named, Problem, TOPICS, Theme, screen};
use web_sys::MouseEvent;

use super::widgets::Choice;
use crate::dom::{View, element, group};
use crate::session::{Record, Session};
use crate::state::State;

pub fn header(session: Session, current: State<usize>) -> View {
    let links: Vec<_> =
        TOPICS.iter().map(|topic| link_to(session, &topic.examples[0], Some(topic.methods[0]))).collect();
    let topic = |at: usize| {
        anchor(session, links[at])
            .text(TOPICS[at].name)
            .bind_flag("aria-current", move || current.get() == at && session.shown.read().is_some())
    };
    let topics = element("nav").named(screen::TOPICS).children((0..TOPICS.len()).map(topic));
    let names: Vec<_> = TOPICS.iter().map(|topic| topic.name).collect();
    let open = move |at: usize| session.open(links[at].get(), Record::Push);
    let menu = Choice::new(screen::TOPICS, &names, move || current.get(), open).menu();
    element("header.masthead")
        .child(element("h1").text(screen::NAME))
        .child(topics.child(menu))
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
    let nav = element("nav.examples").named(screen::EXAMPLES).child(element("span").text(screen::TRY));
    nav.changing(move || Some(examples_of_topic(session, TOPICS[topic.get()].examples)))
}

fn examples_of_topic(session: Session, examples: &'static [Example]) -> View {
    let (anchors, mut labels, mut links) = (group(), vec![screen::SOME_EXAMPLE], vec![session.link]);
    for example in examples {
        let link = link_to(session, example, None);
        anchors.append(&anchor(session, link).text(example.label));
        labels.push(example.label);
        links.push(link);
    }
    let is_shown = move |example: &Example| session.link.read().problem.as_deref() == Some(example.problem);
    let current = move || examples.iter().position(is_shown).map_or(0, |at| at + 1);
    let open = move |at: usize| session.open(links[at].get(), Record::Push);
    anchors.child(Choice::new(screen::EXAMPLES, &labels, current, open).menu())
}

/// With no method, it keeps the one on screen.
fn link_to(session: Session, example: &'static Example, method: Option<&'static str>) -> State<Link> {
    let wanted = State::derived(move || method.or_else(|| Some(session.shown.get()?.method)));
    // A method that goes without saying is left out, so that it does not bind the next problem typed.
    let is_needed = |id: &&str| {
        Problem::parse(example.problem)
            .is_ok_and(|problem| problem.offers(id) && problem.default_method() != *id)
    };
    let method = State::derived(move || wanted.get().filter(is_needed));
    State::derived(move || session.link_to(Some(example.problem.to_owned()), method.get()))
}

/// A real link, so that it can be copied or opened in a new tab.
fn anchor(session: Session, link: State<Link>) -> View {
    let address = move |a: &View| a.set_attribute("href", Some(&format!("#{}", link.read().fragment())));
    element("a").bind(address).on("click", move |event| {
        let click: &MouseEvent = event.as_a();
        if !(click.ctrl_key() || click.meta_key() || click.shift_key()) {
            click.prevent_default();
            session.open(link.get(), Record::Push);
        }
    })
}
