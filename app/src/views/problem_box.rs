//! The box that takes a problem, its examples, and what is wrong with it.

use euclid_lesson::internal::{Link, Method, Problem, fill, screen};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{progress_bar, release_focus};
use crate::session::{Mistake, Record, Session};

/// A pause this long in typing shows a good problem. A mistake waits longer, as it may be unfinished.
const PAUSE_MS: f64 = 450.0;
const LONGER_PAUSE_MS: f64 = 1100.0;
/// Characters shown on each side of a mistake, and at each end of a long one.
const CONTEXT: usize = 24;

pub fn problem_box(session: Session) -> AnyView {
    // The problem from this spell of typing that is in the history, for the next one to replace.
    let recorded = StoredValue::new(None::<String>);
    let submit = move || {
        let replaces =
            recorded.get_value().is_some_and(|text| session.link.with(|link| link.problem == Some(text)));
        session.submit(if replaces { Record::Replace } else { Record::Push });
        if session.mistake.with(Option::is_none) {
            recorded.set_value(Some(session.draft.get()));
        }
    };
    let typed = move |event| {
        session.stop();
        session.draft.set(event_target_value(&event));
        if session.is_presenting() {
            return;
        }
        session.typing_timer.set(PAUSE_MS, move || {
            let text = session.draft.get();
            // A lone number is most likely the first of two.
            if text.trim_matches(|c: char| c.is_ascii_digit() || c.is_whitespace() || c == '-').is_empty()
                && !text.trim().contains(' ')
            {
                session.mistake.set(None);
            } else if Problem::parse(&text).is_ok() {
                submit();
            } else {
                session.typing_timer.set(LONGER_PAUSE_MS, submit);
            }
        });
    };
    let key = move |event: KeyboardEvent| {
        let is_enter = event.key() == "Enter" && !event.is_composing();
        if is_enter {
            submit();
            recorded.set_value(None);
        }
        // The clicker works again only once the box has let go of the keys.
        let is_done = event.key() == "Escape" || (is_enter && session.mistake.with(Option::is_none));
        if is_done && session.is_presenting() {
            session.mistake.set(None);
            session.draft.update(|draft| {
                *draft = session.link.get().problem.filter(|_| !is_enter).unwrap_or(draft.clone())
            });
            release_focus(&event);
        }
    };
    view! {
        // Not a form: a sandboxed frame may not submit one.
        <div class="box">
            <input
                type="text"
                node_ref=session.problem_box
                aria-label=screen::PROBLEM
                aria-invalid=move || session.mistake.with(|mistake| mistake.as_ref().map(|_| "true"))
                placeholder=screen::PLACEHOLDER
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="go"
                prop:value=move || session.draft.get()
                on:input=typed
                on:keydown=key
            />
            {progress_bar(session.progress)}
        </div>
    }
    .into_any()
}

pub fn alert(session: Session, Mistake { link, error }: Mistake) -> AnyView {
    let better = error.better_method.and_then(Method::named);
    let text = link.problem.clone().unwrap_or_default();
    let place = (better.is_none() && !error.span.is_empty()).then(|| {
        let [before, wrong, after] = excerpt(&text, error.span.start, error.span.end);
        view! { <p class="place">{before}<mark>{wrong}</mark>{after}</p> }
    });
    let advice = match better {
        Some(method) => {
            let switch = move |_| {
                session.open(
                    Link { method: Some(method.id), compare: None, step: None, ..link.clone() },
                    Record::Push,
                )
            };
            view! { <button type="button" on:click=switch>{fill(screen::USE_METHOD, &[&method.label])}</button> }.into_any()
        }
        None => view! { <span class="hint">{error.hint}</span> }.into_any(),
    };
    view! { <div class="mistake" role="alert">{place}<p>{error.message}" "{advice}</p></div> }.into_any()
}

/// The text before, at and after a span of UTF-16 offsets, each cut down to a readable length.
fn excerpt(text: &str, start: usize, end: usize) -> [String; 3] {
    let units: Vec<u16> = text.encode_utf16().collect();
    let part =
        |from: usize, to: usize| String::from_utf16_lossy(&units[from.min(units.len())..to.min(units.len())]);
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    let wrong = match end - start > 2 * CONTEXT {
        true => format!("{}…{}", part(start, start + CONTEXT), part(end - CONTEXT, end)),
        false => part(start, end),
    };
    [
        format!("{}{}", dots(start > CONTEXT), part(start.saturating_sub(CONTEXT), start)),
        wrong,
        format!("{}{}", part(end, end + CONTEXT), dots(end + CONTEXT < units.len())),
    ]
}
