//! The buttons beside the problem box.

use euclid_lesson::internal::{practice, screen};

use super::header::theme_menu;
use super::widgets::{action, button, opener, release_focus, toggle};
use crate::dom::{View, element};
use crate::session::{Cover, Session};

pub fn tools(session: Session, is_presenting: bool, is_practising: bool) -> View {
    let tools = element("div.tools").bind_flag("hidden", move || session.shown.read().is_none());
    let present = |label| {
        action(label, move |event| {
            release_focus(event);
            session.present(!is_presenting);
        })
    };
    if is_presenting {
        let ask = toggle(button(screen::ASK), move || session.link.read().ask);
        return tools
            .child(ask.on("click", move |_| session.toggle_ask()))
            .child(opener(session, screen::QR_CODE, Cover::QrCode))
            .child(opener(session, screen::KEY_LIST, Cover::Keys))
            .child(theme_menu(session))
            .child(present(screen::LEAVE));
    }
    let practise = if is_practising { practice::STOP_PRACTISING } else { practice::PRACTISE };
    tools
        .child(action(practise, move |_| session.practise(!is_practising)))
        .children((!is_practising).then(|| present(screen::PRESENT)))
        .child(opener(session, screen::SHARE, Cover::Share))
}
