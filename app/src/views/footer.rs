//! Below the lesson: the topic's idea, how to use the page, and the offline copy.

use euclid_lesson::internal::{TOPICS, practice, screen};

use super::experiments::experiments;
use super::widgets::{action, announcer, opener, outcome, tick_box};
use crate::dom::{View, element, group};
use crate::session::{Cover, Session};
use crate::state::State;

pub fn footer(session: Session, topic: State<usize>) -> View {
    let has_failed = State::new(false);
    let save = action(screen::OFFLINE, move |_| {
        let done = outcome(Box::new(move |worked| has_failed.set(!worked)));
        session.host().save_offline(&session.link.read().fragment(), done);
    });
    let about =
        move || if has_failed.get() { screen::OFFLINE_FAILED } else { screen::OFFLINE_ABOUT }.to_owned();
    let worksheet = opener(session, practice::WORKSHEET, Cover::Worksheet);
    let idea = element("section.idea")
        .named(screen::THE_IDEA)
        .child(element("h2").text(screen::THE_IDEA))
        .child(element("p").bind_html(move || TOPICS[topic.get()].idea().html()))
        .child(element("p.aside").text(screen::POINT_AT_A_NUMBER).text(" ").text(screen::KEYS))
        .child(element("p.aside").child(tick_box(screen::LETTER_KEYS, session.uses_letter_keys)))
        .child(element("p.aside").child(worksheet).text(" ").text(practice::WORKSHEET_ABOUT))
        .child(element("p.aside").child(save).text(" ").child(announcer("span").bind_text(about)));
    group().when(move || TOPICS[topic.get()].has_experiments(), move || experiments(session)).child(idea)
}
