//! The page, from the outside in.

mod answer;
mod caption;
mod controls;
mod header;
mod methods;
mod problem_box;
mod sheet;
mod stage;
mod table;

use euclid_lesson::internal::{Named, TOPICS, Topic, screen};
use leptos::html::Select;
use leptos::prelude::*;

use crate::session::Session;

pub fn page(session: Session) -> AnyView {
    let topic = Memo::new(move |_| Topic::position_of(session.shown.get().map_or("", |shown| shown.method)));
    view! {
        <div class="euclid" data-theme=move || session.link.with(|link| link.theme.name())>
            {header::header(session, topic)}
            <main>
                {problem_box::problem_box(session, topic)}
                {move || session.shown.get().map(|shown| stage::stage(session, shown))}
                <aside class="idea" aria-label=screen::THE_IDEA>
                    <h2>{screen::THE_IDEA}</h2>
                    <p inner_html=move || TOPICS[topic.get()].idea().html() />
                    <p class="aside">{screen::POINT_AT_A_NUMBER}" "{screen::KEYS}</p>
                </aside>
            </main>
        </div>
    }
    .into_any()
}

/// One of a row of buttons, of which one is on.
fn choice(label: &'static str, is_on: Signal<bool>, choose: Callback<()>) -> AnyView {
    view! {
        <button type="button" aria-pressed=move || is_on.get().to_string() on:click=move |_| choose.run(())>
            {label}
        </button>
    }
    .into_any()
}

/// A drop-down list of `labels`, known by their positions.
fn menu(
    name: &'static str,
    labels: &[&'static str],
    chosen: Signal<usize>,
    choose: Callback<usize>,
) -> AnyView {
    let node = NodeRef::<Select>::new();
    // An effect, since the reader's own choice may have to be undone.
    Effect::new(move || {
        if let Some(node) = node.get() {
            node.set_selected_index(chosen.get() as i32);
        }
    });
    let options = labels.iter().map(|label| view! { <option>{*label}</option> }).collect_view();
    let change = move |event| {
        choose.run(event_target::<web_sys::HtmlSelectElement>(&event).selected_index().max(0) as usize)
    };
    view! { <select aria-label=name title=name node_ref=node on:change=change>{options}</select> }.into_any()
}
