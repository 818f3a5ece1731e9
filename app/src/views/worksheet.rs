//! Making a worksheet. It takes the lesson's place, and is no dialog, so that it can print over several pages.

use euclid_lesson::Format;
use euclid_lesson::internal::{Seed, Worksheet, practice as words, screen};
use leptos::prelude::*;

use super::action;
use super::covers::hosted_site;
use super::practice::{exercise_menus, random_seed};
use super::share::number_field;
use crate::session::Session;

const MOST_PROBLEMS: usize = 20;
const MOST_VARIANTS: usize = 26;

pub fn worksheet(session: Session) -> AnyView {
    let (problems, variants, has_codes, unsaved) =
        (RwSignal::new(4), RwSignal::new(1), RwSignal::new(false), RwSignal::new(None));
    let ((site, address_field), first) = (hosted_site(session), random_seed(session));
    let sheet = Memo::new(move |_| {
        let (exercise, difficulty) = session.exercise.get();
        Worksheet {
            seed: Seed { exercise, difficulty, ..first },
            problems: problems.get().min(MOST_PROBLEMS),
            variants: variants.get().min(MOST_VARIANTS),
            layout: session.link.get().layout,
            site: site.get().filter(|_| has_codes.get()),
        }
    });
    let save = |label, format: Format| {
        let save = move |()| {
            let text = sheet.get().write(format);
            let is_sure = session.host().download(&format!("euclid-worksheet.{}", format.extension()), &text);
            unsaved.set((!is_sure).then_some(text));
        };
        action(label, Callback::new(save))
    };
    view! {
        <section class="worksheet" aria-label=words::WORKSHEET>
            <div class="settings">
                {exercise_menus(session)}
                {number_field(words::PROBLEMS, problems)}
                {number_field(words::VARIANTS, variants)}
                <label><input type="checkbox" on:change=move |event| has_codes.set(event_target_checked(&event)) />" "{words::WITH_QR}</label>
            </div>
            <div hidden=move || !has_codes.get()>{address_field}</div>
            <div class="settings">
                {action(words::PRINT, Callback::new(|()| _ = window().print()))}
                {save(screen::LATEX, Format::Latex)}
                {save(screen::TYPST, Format::Typst)}
                {action(screen::CLOSE, Callback::new(move |()| session.cover.set(None)))}
            </div>
            {move || unsaved.get().map(|text| view! { <div class="side-by-side"><textarea readonly aria-label=screen::TEXT_TO_COPY prop:value=text /></div> })}
            <div class="pages" inner_html=move || sheet.get().write(Format::Html) />
        </section>
    }
    .into_any()
}
