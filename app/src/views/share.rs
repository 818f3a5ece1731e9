//! The Share dialog: links, snippets and exports.

use euclid_lesson::Format;
use euclid_lesson::internal::{Export, Link, Site, Snippet, preview, screen};

use super::widgets::{Choice, Takeaway, action, number_field, progress_bar, settings};
use crate::dom::{View, element, group};
use crate::session::Session;
use crate::state::{State, watch};
use crate::timer::{Progress, Timer};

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
    chosen: State<usize>,
    start: State<usize>,
    from: State<usize>,
    count: State<usize>,
    takeaway: Takeaway,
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

    fn download(self) {
        let Kind::File(format) = self.kind() else { return };
        let name = format!("euclid-lesson.{}", format.extension());
        if !self.session.host().download(&name, &self.takeaway.text.read()) {
            self.takeaway.offer_selection(screen::DOWNLOAD_UNSURE);
        }
    }

    /// Keeps the text up to date with the reader's choices.
    fn keep_writing(self, site: State<Option<Site>>) -> Progress {
        let (timer, progress, Takeaway { text, message, .. }) =
            (Timer::new(), Progress::default(), self.takeaway);
        watch(move || {
            timer.cancel();
            progress.set(None);
            message.set(String::new());
            text.set(String::new());
            match (self.kind(), &*site.read(), self.export()) {
                (Kind::Live(snippet), Some(site), _) => text.set(site.snippet(snippet, &self.link(snippet))),
                (Kind::File(format), _, Some(export)) => {
                    timer.drive(export.write(format), progress, move |result| match result {
                        Ok(written) => text.set(written),
                        Err(error) => message.set(error.message),
                    })
                }
                _ => {}
            }
        });
        progress
    }
}

/// Where others can open the app, and a box to say so if this copy cannot tell.
pub fn hosted_site(session: Session) -> (State<Option<Site>>, Option<View>) {
    let own = Site::at(&session.host().address());
    let field = own.is_none().then(|| {
        let input = element("input")
            .attributes(&[("type", "url"), ("placeholder", screen::ADDRESS_EXAMPLE)])
            .attribute("value", &session.hosted_address.read())
            .named(screen::HOSTED_ADDRESS)
            .on("input", move |event| session.hosted_address.set(event.target().value()));
        element("div.address").child(element("p").text(screen::NEEDS_ADDRESS)).child(input)
    });
    (State::recomputed(move || own.clone().or_else(|| Site::at(&session.hosted_address.read()))), field)
}

pub fn share(session: Session) -> View {
    let Some(shown) = session.shown.get() else { return group() };
    let rows = shown.lesson.tables.iter().map(|table| table.rows).max().unwrap_or(0);
    let has_long_rows = shown.lesson.tables[0].shape().has_long_numbers && rows > FIRST_COUNT;
    let takeaway = Takeaway::new();
    let share = Share {
        session,
        chosen: State::new(0),
        start: State::new(0),
        from: State::new(1),
        count: State::new(if has_long_rows { FIRST_COUNT_OF_LONG_ROWS } else { FIRST_COUNT }),
        takeaway,
    };
    let (site, address_field) = hosted_site(session);
    let progress = share.keep_writing(site);
    let is_file = move || matches!(share.kind(), Kind::File(_));

    let labels: Vec<_> = KINDS.iter().map(|(_, label, _)| *label).collect();
    let start = settings()
        .bind_flag("hidden", move || !share.has_step())
        .child(element("span").attribute("aria-hidden", "true").text(screen::START_AT))
        .child(Choice::of(screen::START_AT, STARTS, share.start).menu());
    let range = settings()
        .bind_flag("hidden", move || share.has_step() || rows <= FIRST_COUNT)
        .child(number_field(screen::FIRST_ROW, share.from))
        .child(number_field(screen::ROW_COUNT, share.count));
    let first_sight =
        element("section.preview").attribute("tabindex", "0").named(screen::PREVIEW).bind_html(move || {
            share
                .export()
                .map(|export| preview(&export.problem, &export.lesson, export.place))
                .unwrap_or_default()
        });
    let buttons = element("fieldset")
        .bind_flag("disabled", move || takeaway.text.read().is_empty())
        .child(takeaway.copy_button(session))
        .when(is_file, move || action(screen::DOWNLOAD, move |_| share.download()));
    group()
        .child(Choice::of(screen::SHARE_AS, &labels, share.chosen).buttons("tabs"))
        .child(element("p").bind_text(move || KINDS[share.chosen.get()].2.to_owned()))
        .child(element("div").bind_flag("hidden", is_file).children(address_field))
        .child(start)
        .child(range)
        .child(element("div.side-by-side").child(takeaway.text_box()).child(first_sight))
        .child(settings().child(buttons).child(progress_bar(progress)).child(takeaway.report()))
}
