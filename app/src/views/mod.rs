//! The page, from the outside in.

mod answer;
mod caption;
mod cell;
mod controls;
mod covers;
mod experiments;
mod footer;
mod header;
mod layouts;
mod methods;
mod practice;
mod problem_box;
mod share;
mod sheet;
mod stage;
mod table;
mod tools;
mod widgets;
mod working;
mod worksheet;

use euclid_lesson::internal::{Named, Theme, Topic, screen};
use leptos::prelude::untrack;

use crate::dom::{View, element};
use crate::session::Session;
use crate::state::{State, watch};
use crate::timer::Timer;

/// How long present mode's tools stay in view after the pointer has moved.
const TOOLS_LINGER_MS: f64 = 2500.0;

pub fn page(session: Session) -> View {
    let topic = State::derived(move || {
        session.shown.get().map_or(0, |shown| Topic::position_of(&shown.problem, shown.method))
    });
    let is_presenting = State::derived(move || session.is_presenting());
    let is_practising = State::derived(move || session.is_practising());
    let is_embedded = State::derived(move || session.link.read().embed);
    let is_site = move || !is_embedded.get() && !is_presenting.get();
    let is_main = move || !is_embedded.get() || session.host().is_whole_page();
    let theme = State::derived(move || match session.link.read().theme {
        Theme::Auto if is_presenting.get() => Theme::Projector.name(),
        theme => theme.name(),
    });
    let (is_stirred, calm) = (State::new(false), Timer::new());
    let stir = move || {
        if is_presenting.get() {
            is_stirred.set(true);
            calm.set(TOOLS_LINGER_MS, move || is_stirred.set(false));
        }
    };
    watch(stir);

    let ask = element("div.ask")
        .child(problem_box::problem_box(session))
        .when(is_site, move || header::examples(session, topic))
        .changing(move || Some(tools::tools(session, is_presenting.get(), is_practising.get())));
    let main = element("div.page")
        .bind(move |main| main.set_attribute("role", is_main().then_some("main")))
        .when(
            move || is_presenting.get() || (is_main() && !is_site()),
            || element("h1.heard").text(screen::NAME),
        )
        .child(ask)
        .changing(move || Option::as_ref(&session.mistake.read()).map(|it| problem_box::alert(session, it)))
        .changing(move || {
            let (shown, is_practice) = (session.shown.get()?, is_practising.get());
            Some(untrack(|| stage::stage(session, shown, is_practice)))
        })
        .when(move || is_site() && !is_practising.get(), move || footer::footer(session, topic));
    element("div.euclid")
        .attribute("tabindex", "-1")
        .bind(move |page| {
            page.set_class("present", is_presenting.get());
            page.set_class("embed", is_embedded.get());
            page.set_class("practising", is_practising.get());
            page.set_class("stirred", is_stirred.get());
            page.set_attribute("data-theme", Some(theme.get()));
        })
        .on("pointermove", move |_| stir())
        .when(is_site, move || header::header(session, topic))
        .child(main)
        .changing(move || session.cover.get().map(|cover| untrack(|| covers::cover(session, cover))))
}
