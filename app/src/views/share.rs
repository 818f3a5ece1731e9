//! The Share dialog: links, snippets and exports.

use euclid_lesson::Format;
use euclid_lesson::internal::{Export, Link, Snippet, preview, screen};
use leptos::html::Textarea;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::covers::hosted_site;
use super::{action, choice, menu, progress_bar};
use crate::session::Session;
use crate::timer::Timer;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Live(Snippet),
    File(Format),
}

const KINDS: &[(Kind, &str, &str)] = &[
    (Kind::Live(Snippet::Link), screen::LINK, screen::LINK_ABOUT),
    (Kind::Live(Snippet::Frame), screen::FRAME, screen::FRAME_ABOUT),
    (Kind::Live(Snippet::Slide), screen::SLIDE, screen::SLIDE_ABOUT),
    (Kind::Live(Snippet::Element), screen::ELEMENT, screen::ELEMENT_ABOUT),
    (Kind::File(Format::Html), screen::HTML, screen::HTML_ABOUT),
    (Kind::File(Format::Latex), screen::LATEX, screen::DOCUMENT_ABOUT),
    (Kind::File(Format::Beamer), screen::BEAMER, screen::BEAMER_ABOUT),
    (Kind::File(Format::Typst), screen::TYPST, screen::DOCUMENT_ABOUT),
    (Kind::File(Format::Markdown), screen::MARKDOWN, screen::DOCUMENT_ABOUT),
    (Kind::File(Format::Csv), screen::CSV, screen::CSV_ABOUT),
    (Kind::File(Format::Svg), screen::SVG, screen::SVG_ABOUT),
];

const STARTS: &[&str] = &[screen::THIS_STEP, screen::FIRST_STEP, screen::WHOLE_LESSON];
/// A longer table is exported by a range of rows, this many at first; fewer if its numbers are long.
const FIRST_COUNT: usize = 200;
const FIRST_COUNT_OF_LONG_ROWS: usize = 10;

#[derive(Clone, Copy)]
struct Share {
    session: Session,
    chosen: RwSignal<usize>,
    start: RwSignal<usize>,
    from: RwSignal<usize>,
    count: RwSignal<usize>,
    text: RwSignal<String>,
    message: RwSignal<String>,
    text_box: NodeRef<Textarea>,
}

impl Share {
    fn kind(self) -> Kind {
        KINDS[self.chosen.get()].0
    }

    fn has_step(self) -> bool {
        matches!(self.kind(), Kind::Live(_) | Kind::File(Format::Svg))
    }

    fn step(self) -> usize {
        [self.session.step(), 0, self.session.steps()][if self.has_step() { self.start.get() } else { 2 }]
    }

    fn export(self) -> Option<Export> {
        let shown = self.session.shown.get()?;
        let place = shown.lesson.place(self.session.pace(), self.step());
        let (from, count) = (self.from.get().saturating_sub(1), self.count.get());
        Some(Export {
            problem: shown.problem.clone(),
            lesson: shown.lesson.clone(),
            from,
            count,
            place,
            picture: self.session.link.get().picture,
        })
    }

    fn link(self, snippet: Snippet) -> Link {
        let is_implied = self.step() == self.session.steps() && snippet != Snippet::Slide;
        Link { step: (!is_implied).then(|| self.step()), ..self.session.link.get() }
    }

    fn download(self, format: Format) {
        if !self.session.host().download(&format!("euclid-lesson.{}", format.extension()), &self.text.get()) {
            offer_selection(self.text_box, self.message, screen::DOWNLOAD_UNSURE);
        }
    }
}

fn offer_selection(text_box: NodeRef<Textarea>, message: RwSignal<String>, reason: &str) {
    if let Some(text_box) = text_box.try_get_untracked().flatten() {
        _ = text_box.focus();
        text_box.select();
        message.set(reason.to_owned());
    }
}

/// If the browser refuses, the text is left selected in its box.
pub fn copy(session: Session, text: &str, text_box: NodeRef<Textarea>, message: RwSignal<String>) {
    let done = Closure::once_into_js(move |worked: bool| match worked {
        true => _ = message.try_set(screen::COPIED.to_owned()),
        false => offer_selection(text_box, message, screen::COPY_REFUSED),
    });
    session.host().copy(text, done);
}

pub fn share(session: Session) -> AnyView {
    let Some(shown) = session.shown.get_untracked() else { return ().into_any() };
    let rows = shown.lesson.tables.iter().map(|table| table.rows).max().unwrap_or(0);
    let has_long_numbers = shown.lesson.tables[0].shape().has_long_numbers;
    let first_count =
        if has_long_numbers && rows > FIRST_COUNT { FIRST_COUNT_OF_LONG_ROWS } else { FIRST_COUNT };
    let share = Share {
        session,
        chosen: RwSignal::new(0),
        start: RwSignal::new(0),
        from: RwSignal::new(1),
        count: RwSignal::new(first_count),
        text: RwSignal::default(),
        message: RwSignal::default(),
        text_box: NodeRef::new(),
    };
    let (site, address_field) = hosted_site(session);
    let (timer, progress) = (Timer::new(), RwSignal::new(None));
    Effect::new(move |_| {
        timer.cancel();
        progress.set(None);
        share.message.set(String::new());
        share.text.set(String::new());
        match (share.kind(), site.get(), share.export()) {
            (Kind::Live(snippet), Some(site), _) => {
                share.text.set(site.snippet(snippet, &share.link(snippet)))
            }
            (Kind::File(format), _, Some(export)) => {
                let done = move |result: Result<_, euclid_lesson::Error>| match result {
                    Ok(text) => share.text.set(text),
                    Err(error) => share.message.set(error.message),
                };
                timer.drive(export.write(format), progress, Box::new(done));
            }
            _ => {}
        }
    });

    let kind = |(position, (_, label, _)): (usize, &(Kind, &'static str, &str))| {
        choice(
            label,
            Signal::derive(move || share.chosen.get() == position),
            Callback::new(move |()| share.chosen.set(position)),
        )
    };
    let buttons = move || {
        let format = if let Kind::File(format) = share.kind() { Some(format) } else { None };
        let download =
            format.map(|format| action(screen::DOWNLOAD, Callback::new(move |()| share.download(format))));
        view! { {action(screen::COPY, Callback::new(move |()| copy(session, &share.text.get(), share.text_box, share.message)))} {download} }
    };
    let first_sight =
        move || share.export().map(|Export { problem, lesson, place, .. }| preview(&problem, &lesson, place));
    let is_whole = move || share.has_step() || rows <= FIRST_COUNT;
    view! {
        <div class="tabs" role="group" aria-label=screen::SHARE_AS>{KINDS.iter().enumerate().map(kind).collect_view()}</div>
        <p>{move || KINDS[share.chosen.get()].2}</p>
        <div hidden=move || matches!(share.kind(), Kind::File(_))>{address_field}</div>
        <div class="settings" hidden=move || !share.has_step()>
            <span aria-hidden="true">{screen::START_AT}</span>
            {menu(screen::START_AT, STARTS, share.start.into(), Callback::new(move |start| share.start.set(start)))}
        </div>
        <div class="settings" hidden=is_whole>
            {number_field(screen::FIRST_ROW, share.from)}
            {number_field(screen::ROW_COUNT, share.count)}
        </div>
        <div class="side-by-side">
            <textarea readonly node_ref=share.text_box aria-label=screen::TEXT_TO_COPY prop:value=move || share.text.get() />
            <section class="preview" tabindex="0" aria-label=screen::PREVIEW inner_html=move || first_sight().unwrap_or_default() />
        </div>
        <div class="settings">
            <fieldset disabled=move || share.text.with(String::is_empty)>{buttons}</fieldset>
            {progress_bar(progress)}
            <span aria-live="polite">{move || share.message.get()}</span>
        </div>
    }
    .into_any()
}

pub fn number_field(label: &'static str, value: RwSignal<usize>) -> AnyView {
    let change = move |event| value.set(event_target_value(&event).parse().unwrap_or(1).max(1));
    view! { <label>{label}" "<input type="number" min="1" prop:value=move || value.get() on:change=change /></label> }.into_any()
}
