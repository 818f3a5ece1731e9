//! The buttons beside the problem box.

use euclid_lesson::internal::{practice, screen};
use leptos::prelude::*;

use super::header::theme_menu;
use super::{action, choice, release_focus};
use crate::session::{Cover, Session};

pub fn tools(session: Session, is_presenting: bool, is_practising: bool) -> AnyView {
    let opens = |label, cover| action(label, Callback::new(move |()| session.toggle_cover(cover)));
    let switch = |label| {
        let switch = move |event: web_sys::MouseEvent| {
            release_focus(&event);
            session.present(!is_presenting);
        };
        view! { <button type="button" class="action" on:click=switch>{label}</button> }.into_any()
    };
    let practise = |label| action(label, Callback::new(move |()| session.practise(!is_practising)));
    let tools = match is_presenting {
        false if is_practising => {
            vec![practise(practice::STOP_PRACTISING), opens(screen::SHARE, Cover::Share)]
        }
        false => {
            vec![practise(practice::PRACTISE), switch(screen::PRESENT), opens(screen::SHARE, Cover::Share)]
        }
        true => vec![
            choice(
                screen::ASK,
                Signal::derive(move || session.link.with(|link| link.ask)),
                Callback::new(move |()| session.toggle_ask()),
            ),
            opens(screen::QR_CODE, Cover::QrCode),
            opens(screen::KEY_LIST, Cover::Keys),
            theme_menu(session),
            switch(screen::LEAVE),
        ],
    };
    view! { <div class="tools" hidden=move || session.shown.with(Option::is_none)>{tools}</div> }.into_any()
}
