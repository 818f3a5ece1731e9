//! What can lie over the lesson: a dialog, or a blank screen.

use euclid_lesson::internal::{Link, Site, Snippet, escape, practice, qr_code, screen};
use leptos::html::Dialog;
use leptos::prelude::*;

use super::{action, layouts, share, working, worksheet};
use crate::session::{Cover, Session};

pub fn cover(session: Session, cover: Cover) -> AnyView {
    match cover {
        Cover::Share => dialog(session, screen::SHARE, "share", share::share(session)),
        Cover::QrCode => dialog(session, screen::QR_CODE, "qr", link_for_the_room(session)),
        Cover::Layouts => dialog(session, screen::WHICH_LAYOUT, "layouts", layouts::layouts(session)),
        Cover::InFull => dialog(session, screen::IN_FULL, "share", in_full(session)),
        Cover::Working => dialog(session, practice::CHECK_MY_WORKING, "share", working::working(session)),
        Cover::Worksheet => worksheet::worksheet(session),
        Cover::Keys => dialog(session, screen::KEY_LIST, "keys", keys()),
        Cover::Blank => view! {
            <div class="blank-screen" on:click=move |_| session.cover.set(None)>
                <p class="heard" aria-live="polite">{screen::BLANKED}</p>
            </div>
        }
        .into_any(),
    }
}

fn dialog(session: Session, title: &'static str, class: &'static str, content: AnyView) -> AnyView {
    let node = NodeRef::<Dialog>::new();
    Effect::new(move |_| _ = node.get().map(|node| node.show_modal()));
    // Closing it, and not just removing it, gives the focus back to where it was.
    on_cleanup(move || _ = node.try_get_untracked().flatten().map(|node| node.close()));
    let closed = move |_| {
        if node.try_get_untracked().flatten().is_some_and(|node| !node.open()) {
            session.cover.set(None);
        }
    };
    view! {
        <dialog node_ref=node class=class aria-label=title on:close=closed>
            <div class="dialog-head">
                <h2>{title}</h2>
                {action(screen::CLOSE, Callback::new(move |()| session.cover.set(None)))}
            </div>
            {content}
        </dialog>
    }
    .into_any()
}

fn in_full(session: Session) -> AnyView {
    let text =
        StoredValue::new(session.in_full.get_untracked().map(|value| value.text()).unwrap_or_default());
    let (text_box, message) = (NodeRef::new(), RwSignal::default());
    let copy = Callback::new(move |()| share::copy(session, &text.get_value(), text_box, message));
    view! {
        <div class="side-by-side"><textarea readonly node_ref=text_box aria-label=screen::TEXT_TO_COPY prop:value=text.get_value() /></div>
        <div class="settings">{action(screen::COPY, copy)}<span aria-live="polite">{move || message.get()}</span></div>
    }
    .into_any()
}

fn keys() -> AnyView {
    let entry =
        |(keys, effect): &(&str, &str)| format!("<dt>{}</dt><dd>{}</dd>", escape(keys), escape(effect));
    let list: String = screen::PRESENT_KEYS.iter().map(entry).collect();
    view! { <dl inner_html=list /> }.into_any()
}

/// Where others can open the app, and a box to say so if this copy cannot tell.
pub fn hosted_site(session: Session) -> (Memo<Option<Site>>, Option<AnyView>) {
    let own = Site::at(&session.host().address());
    let field = own.is_none().then(|| {
        view! {
            <div class="address">
                <p>{screen::NEEDS_ADDRESS}</p>
                <input
                    type="url"
                    aria-label=screen::HOSTED_ADDRESS
                    placeholder=screen::ADDRESS_EXAMPLE
                    prop:value=move || session.hosted_address.get()
                    on:input=move |event| session.hosted_address.set(event_target_value(&event))
                />
            </div>
        }
        .into_any()
    });
    (Memo::new(move |_| own.clone().or_else(|| Site::at(&session.hosted_address.get()))), field)
}

fn link_for_the_room(session: Session) -> AnyView {
    let (site, field) = hosted_site(session);
    let html = move || {
        let link =
            site.get()?.snippet(Snippet::Link, &Link { step: Some(session.step()), ..session.link.get() });
        let code = qr_code(&link).map(|code| format!("{code}<p>{}</p>", escape(&link)));
        Some(code.unwrap_or_else(|| format!("<p>{}</p>", screen::QR_TOO_LONG)))
    };
    view! { {field} <div class="code" inner_html=move || html().unwrap_or_default() /> }.into_any()
}
