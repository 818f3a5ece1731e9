//! What can lie over the lesson: a dialog, or a blank screen.

use euclid_lesson::internal::{Link, Snippet, escape, practice, qr_code, screen};
use web_sys::HtmlDialogElement;

use super::share::{self, hosted_site};
use super::widgets::{Takeaway, action, announcer, settings, tick_box};
use super::{layouts, working, worksheet};
use crate::dom::{View, element, group};
use crate::session::{Cover, Session};
use crate::state::{when_done, when_drawn};

pub fn cover(session: Session, cover: Cover) -> View {
    let (title, class, content) = match cover {
        Cover::Share => (screen::SHARE_TITLE, "share", share::share(session)),
        Cover::QrCode => (screen::QR_CODE, "qr", link_for_the_room(session)),
        Cover::Layouts => (screen::WHICH_LAYOUT, "layouts", layouts::layouts(session)),
        Cover::InFull => (screen::IN_FULL, "share", in_full(session)),
        Cover::Working => (practice::CHECK_MY_WORKING, "share", working::working(session)),
        Cover::Keys => (screen::KEY_LIST, "keys", keys(session)),
        Cover::Worksheet => return worksheet::worksheet(session),
        Cover::Blank => {
            let blank = element("div.blank-screen").child(announcer("p.heard").text(screen::BLANKED));
            return blank.on("click", move |_| session.cover.set(None));
        }
    };
    dialog(session, title).attribute("class", class).child(content)
}

pub fn close_button(session: Session) -> View {
    action(screen::CLOSE, move |_| session.cover.set(None))
}

fn dialog(session: Session, title: &str) -> View {
    let head = element("div.dialog-head").child(element("h2").text(title)).child(close_button(session));
    let dialog = element("dialog").named(title).child(head).on("close", move |_| session.cover.set(None));
    let [to_open, to_close] = [(); 2].map(|()| dialog.as_a::<HtmlDialogElement>().clone());
    when_drawn(move || _ = to_open.show_modal());
    // Closing it, and not just removing it, gives the focus back to where it was.
    when_done(move || to_close.close());
    dialog
}

fn in_full(session: Session) -> View {
    let takeaway = Takeaway::new();
    takeaway.text.set(session.in_full.get().map(|value| value.text()).unwrap_or_default());
    group()
        .child(element("div.side-by-side").child(takeaway.text_box()))
        .child(settings().child(takeaway.copy_button(session)).child(takeaway.report()))
}

fn keys(session: Session) -> View {
    let entry =
        |(keys, effect): &(&str, &str)| format!("<dt>{}</dt><dd>{}</dd>", escape(keys), escape(effect));
    let list = element("dl").html(&screen::PRESENT_KEYS.iter().map(entry).collect::<String>());
    group().child(list).child(tick_box(screen::LETTER_KEYS, session.uses_letter_keys))
}

fn link_for_the_room(session: Session) -> View {
    let (site, field) = hosted_site(session);
    let html = move || {
        let Some(site) = &*site.read() else { return String::new() };
        let link = site.snippet(Snippet::Link, &Link { step: Some(session.step()), ..session.link.get() });
        let code = qr_code(&link).map(|code| format!("{code}<p>{}</p>", escape(&link)));
        code.unwrap_or_else(|| format!("<p>{}</p>", screen::QR_TOO_LONG))
    };
    group().children(field).child(element("div.code").bind_html(html))
}
