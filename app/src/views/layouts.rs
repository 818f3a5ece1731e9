//! "Which looks like your notes?"

use euclid_lesson::internal::{Layout, Link, Problem, fill, preview, screen};

use super::widgets::{Choice, button, labelled, settings, toggle};
use crate::dom::{View, element, group};
use crate::session::{Record, Session};

/// Short enough to show whole.
const SAMPLE: &str = "xgcd(240, 46)";

pub fn layouts(session: Session) -> View {
    let preset = |(position, &layout): (usize, &Layout)| {
        let problem = Problem::parse(SAMPLE).ok()?;
        let lesson = problem.clone().lesson(None, layout).ok()?;
        let preset = toggle(button(""), move || session.link.read().layout == layout)
            .attribute("class", "preview")
            .named(&fill(screen::LAYOUT_NUMBER, &[&(position + 1)]))
            .html(&preview(&problem, &lesson, lesson.end()));
        Some(preset.on("click", move |_| {
            session.open(Link { layout, step: None, ..session.link.get() }, Record::Push);
            session.cover.set(None);
        }))
    };
    let choice = |at: usize| labelled(Layout::CHOICES[at].0, choice_menu(session, at));
    group()
        .child(element("div.presets").children(Layout::PRESETS.iter().enumerate().filter_map(preset)))
        .child(settings().children((0..Layout::NOTATION).map(choice)))
}

/// For one of the ways in which layouts differ.
pub fn choice_menu(session: Session, at: usize) -> View {
    let (name, options) = Layout::CHOICES[at];
    let labels: Vec<_> = options.iter().map(|(_, label)| *label).collect();
    let change = move |option| {
        let mut link = session.link.get();
        link.layout.0[at] = option;
        session.open(link, Record::Push);
    };
    Choice::new(name, &labels, move || session.link.read().layout.0[at], change).menu()
}
