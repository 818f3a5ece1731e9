//! Practice on screen: the boxes in the table, the final answer, and the buttons beside them.

use euclid_lesson::internal::{
    CellId, DIFFICULTIES, EXERCISES, Seed, TOPICS, Topic, escape, fill, practice as words,
};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement, KeyboardEvent};

use super::{action, menu};
use crate::practice::Practice;
use crate::session::{Cover, Record, Session};

/// The ordinary keyboard, since a phone's number pad may have no minus.
pub fn cell_box(practice: Practice, id: CellId, column: &str) -> String {
    let (name, text) =
        (escape(&fill(words::BOX_NAME, &[&column, &(id.row + 1)])), escape(&practice.text(&id.to_string())));
    format!(
        r#"<input type="text" data-box="{id}" aria-label="{name}" value="{text}" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next">"#
    )
}

/// Moves the focus to what is to be filled in next, as soon as that has been drawn.
fn focus_next(practice: Practice, event: &Event) {
    let Some(viewer) = event_target::<Element>(event).closest(".euclid").ok().flatten() else { return };
    let selector = practice
        .in_hand
        .get()
        .map_or(".final input, .practice-tools .new".to_owned(), |(cell, _)| format!("[data-box='{cell}']"));
    let selector =
        if practice.is_in_tables() || practice.is_done() { selector } else { ".final input".to_owned() };
    leptos::task::spawn_local(async move {
        for _ in 0..20 {
            leptos::task::tick().await;
            if let Some(next) = viewer.query_selector(&selector).ok().flatten() {
                _ = next.unchecked_into::<HtmlElement>().focus();
                return;
            }
        }
    });
}

/// Handles an event from anywhere in the sheet. Returns whether it came from one of the boxes.
pub fn on_box_event(practice: Practice, event: &Event) -> bool {
    let Ok(input) = event_target::<Element>(event).dyn_into::<HtmlInputElement>() else { return false };
    let Some(cell) = input.get_attribute("data-box").and_then(|id| CellId::parse(&id)) else { return false };
    let is_enter = event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Enter");
    match event.type_().as_str() {
        "focusin" => practice.take_up(cell),
        "input" => {
            _ = input.remove_attribute("aria-invalid");
            practice.type_in(&cell.to_string(), input.value());
        }
        _ if !is_enter || input.value().trim().is_empty() => {}
        _ if practice.check(cell, &input.value()) => focus_next(practice, event),
        _ => _ = input.set_attribute("aria-invalid", "true"),
    }
    true
}

fn final_answer(practice: Practice) -> Option<AnyView> {
    let answer = practice.final_answer()?;
    let (fields, may_be_none) = (answer.fields.clone(), answer.may_be_none);
    let (answer, is_wrong) = (StoredValue::new_local(answer), RwSignal::new(false));
    let rule = move |event: &Event, says_none: bool| {
        let ruling = answer.with_value(|answer| {
            let texts: Vec<_> = answer.fields.iter().map(|field| practice.text(field)).collect();
            if says_none { answer.mark_none() } else { answer.mark(&texts) }
        });
        is_wrong.set(!ruling.is_right);
        practice.conclude(ruling);
        if practice.is_done() {
            focus_next(practice, event);
        }
    };
    let field = move |name: String| {
        let (label, text) = (name.clone(), practice.text(&name));
        let key = move |event: KeyboardEvent| {
            // Enter goes on to the next box, and checks from the last.
            let next = || {
                event_target::<Element>(&event)
                    .parent_element()?
                    .next_element_sibling()?
                    .query_selector("input")
                    .ok()?
            };
            match next() {
                _ if event.key() != "Enter" => {}
                Some(next) => _ = next.unchecked_into::<HtmlElement>().focus(),
                None => {
                    event.prevent_default();
                    rule(&event, false);
                }
            }
        };
        let typed = move |event| {
            is_wrong.set(false);
            practice.type_in(&name, event_target_value(&event));
        };
        view! {
            <label>
                {label}" "
                <input type="text" autocomplete="off" autocapitalize="off" aria-invalid=move || is_wrong.get().then_some("true") prop:value=text on:input=typed on:keydown=key />
            </label>
        }
    };
    let button = move |label, says_none| view! { <button type="button" class="action" on:click=move |event| rule(&event, says_none)>{label}</button> };
    let buttons =
        (button(words::CHECK_ANSWER, false), may_be_none.then(|| button(words::THERE_IS_NONE, true)));
    Some(
        view! { <div class="final settings">{fields.into_iter().map(field).collect_view()}{buttons}</div> }
            .into_any(),
    )
}

pub fn random_seed(session: Session) -> Seed {
    let (exercise, difficulty) = session.exercise.get_untracked();
    Seed { exercise, difficulty, number: (js_sys::Math::random() * 1e6) as u64 }
}

pub fn exercise_menus(session: Session) -> AnyView {
    let (chosen, labels) =
        (session.exercise, EXERCISES.iter().map(|(_, label, _)| *label).collect::<Vec<_>>());
    let topic = menu(
        words::EXERCISE,
        &labels,
        Signal::derive(move || chosen.get().0),
        Callback::new(move |at| chosen.update(|chosen| chosen.0 = at)),
    );
    let level = menu(
        words::DIFFICULTY,
        DIFFICULTIES,
        Signal::derive(move || chosen.get().1),
        Callback::new(move |at| chosen.update(|chosen| chosen.1 = at)),
    );
    (topic, level).into_any()
}

pub fn panel(practice: Practice, caption: AnyView) -> AnyView {
    let session = practice.session;
    Effect::new(move |_| session.kept_by_host.get().into_iter().for_each(|text| practice.restore(&text)));
    let topic =
        TOPICS[practice.shown.with_value(|shown| Topic::position_of(&shown.problem, shown.method))].name;
    let own = EXERCISES
        .iter()
        .position(|(_, label, _)| *label == topic)
        .filter(|_| session.link.with_untracked(|link| link.seed.is_none()));
    own.into_iter().for_each(|own| session.exercise.update(|chosen| chosen.0 = own));
    let is_answering = Memo::new(move |_| !practice.is_in_tables() && !practice.is_done());
    let opens = |label, cover| action(label, Callback::new(move |()| session.toggle_cover(cover)));
    let new_problem = move |_| {
        let seed = random_seed(session);
        let method = session
            .link
            .get()
            .method
            .filter(|_| session.link.get().seed.is_some_and(|old| old.exercise == seed.exercise));
        session.open(session.link_to(None, method).seeded(seed), Record::Push);
    };
    let hint = move |event: web_sys::MouseEvent| {
        practice.hint();
        focus_next(practice, &event);
    };
    let clear = move |()| {
        practice.start_again();
        session.host().save_practice("");
    };
    view! {
        <div class="practice">
            {caption}
            {move || is_answering.get().then(|| untrack(|| final_answer(practice)))}
            <p class="feedback" aria-live="polite" inner_html=move || practice.feedback.with(|says| says.html()) />
            <div class="practice-tools">
                <div class="settings">
                    <button type="button" class="action" disabled=move || !practice.is_in_tables() on:click=hint>{words::HINT}</button>
                    {action(words::START_AGAIN, Callback::new(move |()| practice.start_again()))}
                    {opens(words::CHECK_MY_WORKING, Cover::Working)}
                </div>
                <div class="settings">
                    {exercise_menus(session)}
                    <button type="button" class="action new" on:click=new_problem>{words::NEW_PROBLEM}</button>
                </div>
                <div class="settings">{opens(words::WORKSHEET, Cover::Worksheet)}{action(words::CLEAR, Callback::new(clear))}</div>
            </div>
        </div>
    }
    .into_any()
}
