//! The box that takes a problem, and what is wrong with it.

use euclid_lesson::internal::{Link, Method, Problem, fill, on_one_line, screen};
use web_sys::{ClipboardEvent, HtmlInputElement, KeyboardEvent};

use super::widgets::{button, progress_bar, release_focus, text_box};
use crate::dom::{Happening, View, element};
use crate::session::{Mistake, Record, Session};
use crate::state::State;

/// A pause this long in typing shows a good problem. A mistake waits longer, as it may be unfinished.
const PAUSE_MS: f64 = 450.0;
const LONGER_PAUSE_MS: f64 = 1100.0;
/// Characters shown on each side of a mistake, and at each end of a long one.
const CONTEXT: usize = 24;

pub fn problem_box(session: Session) -> View {
    // The problem from this spell of typing that is in the history, for the next one to replace.
    let recorded = State::<Option<String>>::default();
    let submit = move || {
        let replaces = recorded.read().is_some() && session.link.read().problem == *recorded.read();
        session.submit(if replaces { Record::Replace } else { Record::Push });
        if session.mistake.read().is_none() {
            recorded.set(Some(session.draft.get()));
        }
    };
    let after_pause = move || match session.draft.read().trim() {
        // A lone number is most likely the first of two.
        text if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') => session.mistake.set(None),
        text if Problem::parse(text).is_ok() => submit(),
        _ => session.typing_timer.set(LONGER_PAUSE_MS, submit),
    };
    let typed = move |event: &Happening| {
        session.stop();
        session.draft.set(event.target().value());
        if !session.is_presenting() {
            session.typing_timer.set(PAUSE_MS, after_pause);
        }
    };
    let key = move |event: &Happening| {
        let is_enter = event.key() == "Enter" && !event.as_a::<KeyboardEvent>().is_composing();
        if is_enter {
            submit();
            recorded.set(None);
        }
        // The clicker works again only once the box has let go of the keys.
        let is_done = event.key() == "Escape" || (is_enter && session.mistake.read().is_none());
        if is_done && session.is_presenting() {
            session.mistake.set(None);
            if let Some(shown) = session.link.get().problem.filter(|_| !is_enter) {
                session.draft.set(shown);
            }
            release_focus(event);
        }
    };
    let input = text_box()
        .named(screen::PROBLEM)
        .attributes(&[("placeholder", screen::PLACEHOLDER), ("enterkeyhint", "go")])
        .bind_flag("aria-invalid", move || session.mistake.read().is_some())
        .bind(move |input| input.set_value(&session.draft.read()))
        .on("input", typed)
        .on("paste", move |event| _ = paste_lines(event).map(|()| typed(event)))
        .on("keydown", key);
    session.problem_box.set(Some(input.clone()));
    // Not a form: a sandboxed frame may not submit one.
    element("div.box").child(input).child(progress_bar(session.progress))
}

/// A browser would turn every line end into a space, and so cut a wrapped number into several.
fn paste_lines(event: &Happening) -> Option<()> {
    let text = event.as_a::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()?;
    let line = on_one_line(&text)?;
    event.0.prevent_default();
    let target = event.target();
    let input: &HtmlInputElement = target.as_a();
    let end = input.selection_start().ok()?? + line.encode_utf16().count() as u32;
    input.set_range_text(&line).and_then(|()| input.set_selection_range(end, end)).ok()
}

pub fn alert(session: Session, Mistake { link, error }: &Mistake) -> View {
    let better = error.better_method.and_then(Method::named);
    let place = (better.is_none() && !error.span.is_empty()).then(|| {
        let text = link.problem.as_deref().unwrap_or_default();
        let [before, wrong, after] = excerpt(text, error.span.start, error.span.end);
        element("p.place").text(&before).child(element("mark").text(&wrong)).text(&after)
    });
    let advice = match better {
        Some(method) => {
            let link = Link { method: Some(method.id), compare: None, step: None, ..link.clone() };
            let switch = button(&fill(screen::USE_METHOD, &[&method.label]));
            switch.on("click", move |_| session.open(link.clone(), Record::Push))
        }
        None => element("span.hint").text(error.hint.as_deref().unwrap_or_default()),
    };
    let message = element("p").text(&error.message).text(" ").child(advice);
    element("div.mistake").attribute("role", "alert").children(place).child(message)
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
