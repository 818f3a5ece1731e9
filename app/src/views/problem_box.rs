//! The box that takes a problem, its examples, and what is wrong with it.

use euclid_lesson::internal::{Example, Link, Method, Problem, TOPICS, fill, screen};
use leptos::prelude::*;

use super::header::example_link;
use crate::session::{Mistake, Record, Session};

/// A pause this long in typing shows a good problem. A mistake waits longer, as it may be unfinished.
const PAUSE_MS: f64 = 450.0;
const LONGER_PAUSE_MS: f64 = 1100.0;
/// Characters shown on each side of a mistake, and at each end of a long one.
const CONTEXT: usize = 24;

pub fn problem_box(session: Session, topic: Memo<usize>) -> AnyView {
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
    let examples = move || {
        let method =
            Signal::derive(move || session.shown.get().map_or(TOPICS[0].methods[0], |shown| shown.method));
        let link =
            |example: &'static Example| example_link(session, example.label, example, method, false.into());
        TOPICS[topic.get()].examples.iter().map(link).collect_view()
    };
    view! {
        <div class="ask">
            // Not a form: a sandboxed frame may not submit one.
            <div class="box">
                <input
                    type="text"
                    aria-label=screen::PROBLEM
                    aria-invalid=move || session.mistake.with(|mistake| mistake.as_ref().map(|_| "true"))
                    placeholder=screen::PLACEHOLDER
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    enterkeyhint="go"
                    prop:value=move || session.draft.get()
                    on:input=typed
                    on:keydown=move |event| {
                        if event.key() == "Enter" {
                            submit();
                            recorded.set_value(None);
                        }
                    }
                />
                {move || session.progress.get().map(|done| view! { <progress aria-label=screen::WORKING prop:value=done /> })}
            </div>
            <nav class="examples" aria-label=screen::EXAMPLES>
                <span>{screen::TRY}</span>
                {examples}
            </nav>
        </div>
        {move || session.mistake.get().map(|mistake| alert(session, mistake))}
    }
    .into_any()
}

fn alert(session: Session, Mistake { link, error }: Mistake) -> AnyView {
    let better = error.better_method.and_then(Method::named);
    let text = link.problem.clone().unwrap_or_default();
    let place = (better.is_none() && !error.span.is_empty()).then(|| {
        let [before, wrong, after] = excerpt(&text, error.span.start, error.span.end);
        view! { <p class="place">{before}<mark>{wrong}</mark>{after}</p> }
    });
    let advice = match better {
        Some(method) => {
            let switch = move |_| {
                session.open(Link { method: Some(method.id), step: None, ..link.clone() }, Record::Push)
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
