//! Making a worksheet. It takes the lesson's place, and is no dialog, so that it can print over several pages.

use euclid_lesson::Format;
use euclid_lesson::internal::{Seed, Worksheet, practice as words, screen};
use leptos::prelude::window;

use super::covers::close_button;
use super::practice::{exercise_menus, random_seed};
use super::share::hosted_site;
use super::widgets::{Takeaway, action, number_field, settings, tick_box};
use crate::dom::{View, element};
use crate::session::Session;
use crate::state::{State, when_drawn};

const MOST_PROBLEMS: usize = 20;
const MOST_VARIANTS: usize = 26;

pub fn worksheet(session: Session) -> View {
    let (problems, variants, has_codes) = (State::new(4), State::new(1), State::new(false));
    let ((site, address_field), number) = (hosted_site(session), random_seed(session).number);
    let written = move |format| {
        let worksheet = Worksheet {
            seed: Seed { exercise: session.exercise.get(), difficulty: session.difficulty.get(), number },
            problems: MOST_PROBLEMS.min(problems.get()),
            variants: MOST_VARIANTS.min(variants.get()),
            layout: session.link.read().layout,
            site: site.get().filter(|_| has_codes.get()),
        };
        worksheet.write(format)
    };
    let unsaved = Takeaway::new();
    let save = |label, format: Format| {
        action(label, move |_| {
            let text = written(format);
            let is_sure = session.host().download(&format!("euclid-worksheet.{}", format.extension()), &text);
            unsaved.text.set(if is_sure { String::new() } else { text });
        })
    };
    let choices = exercise_menus(session)
        .child(number_field(words::PROBLEMS, problems))
        .child(number_field(words::VARIANTS, variants))
        .child(tick_box(words::WITH_QR, has_codes));
    let buttons = settings()
        .child(action(words::PRINT, |_| _ = window().print()))
        .child(save(screen::LATEX, Format::Latex))
        .child(save(screen::TYPST, Format::Typst))
        .child(close_button(session));
    let fallback = element("div.side-by-side").bind_flag("hidden", move || unsaved.text.read().is_empty());
    let sheet = element("section.worksheet");
    sheet.set_attribute("role", session.host().is_whole_page().then_some("main"));
    let first = choices.find("select");
    when_drawn(move || first.iter().for_each(View::focus));
    sheet
        .named(words::WORKSHEET)
        .child(choices)
        .child(element("div").bind_flag("hidden", move || !has_codes.get()).children(address_field))
        .child(buttons)
        .child(fallback.child(unsaved.text_box()))
        .child(element("div.pages").attribute("tabindex", "0").bind_html(move || written(Format::Html)))
}
