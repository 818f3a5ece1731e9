//! Below the lesson: the topic's idea, how to use the page, and the offline copy.

use euclid_lesson::internal::{TOPICS, screen};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::{action, experiments};
use crate::session::Session;

pub fn footer(session: Session, topic: Memo<usize>) -> AnyView {
    let has_failed = RwSignal::new(false);
    let save = move |()| {
        let done = Closure::once_into_js(move |worked: bool| _ = has_failed.try_set(!worked));
        session.host().save_offline(&session.link.get().fragment(), done);
    };
    let has_experiments = Memo::new(move |_| TOPICS[topic.get()].has_experiments());
    view! {
        {move || has_experiments.get().then(|| experiments::experiments(session))}
        <section class="idea" aria-label=screen::THE_IDEA>
            <h2>{screen::THE_IDEA}</h2>
            <p inner_html=move || TOPICS[topic.get()].idea().html() />
            <p class="aside">{screen::POINT_AT_A_NUMBER}" "{screen::KEYS}</p>
            <p class="aside" aria-live="polite">
                {action(screen::OFFLINE, Callback::new(save))}" "
                {move || if has_failed.get() { screen::OFFLINE_FAILED } else { screen::OFFLINE_ABOUT }}
            </p>
        </section>
    }
    .into_any()
}
