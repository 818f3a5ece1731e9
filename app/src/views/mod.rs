//! The page, from the outside in.

mod answer;
mod caption;
mod controls;
mod covers;
mod experiments;
mod footer;
mod header;
mod layouts;
mod methods;
mod practice;
mod problem_box;
mod share;
mod sheet;
mod stage;
mod table;
mod tools;
mod working;
mod worksheet;

use euclid_lesson::internal::{Named, Theme, Topic, screen};
use leptos::html::Select;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement};

use crate::session::Session;
use crate::timer::Timer;

/// How long present mode's tools stay in view after the pointer has moved.
const TOOLS_LINGER_MS: f64 = 2500.0;

pub fn page(session: Session) -> AnyView {
    let topic = Memo::new(move |_| {
        session.shown.get().map_or(0, |shown| Topic::position_of(&shown.problem, shown.method))
    });
    let is_presenting = Memo::new(move |_| session.is_presenting());
    let is_practising = Memo::new(move |_| session.is_practising());
    let is_embedded = Memo::new(move |_| session.link.with(|link| link.embed));
    let is_site = Memo::new(move |_| !is_embedded.get() && !is_presenting.get());
    let theme = move || match session.link.with(|link| link.theme) {
        Theme::Auto if is_presenting.get() => Theme::Projector.name(),
        theme => theme.name(),
    };
    let (is_stirred, calm) = (RwSignal::new(false), Timer::new());
    let stir = move || {
        if is_presenting.get() {
            is_stirred.set(true);
            calm.set(TOOLS_LINGER_MS, move || is_stirred.set(false));
        }
    };
    Effect::new(move |_| stir());
    view! {
        <div
            class="euclid"
            class:present=is_presenting
            class:embed=is_embedded
            class:practising=is_practising
            class:stirred=is_stirred
            data-theme=theme
            tabindex="-1"
            on:pointermove=move |_| stir()
        >
            {move || is_site.get().then(|| header::header(session, topic))}
            <div class="page" role=move || (!is_embedded.get()).then_some("main")>
                {move || is_presenting.get().then(|| view! { <h1 class="heard">{screen::NAME}</h1> })}
                <div class="ask">
                    {problem_box::problem_box(session)}
                    {move || is_site.get().then(|| header::examples(session, topic))}
                    {move || tools::tools(session, is_presenting.get(), is_practising.get())}
                </div>
                {move || session.mistake.get().map(|mistake| problem_box::alert(session, mistake))}
                {move || session.shown.get().map(|shown| stage::stage(session, shown, is_practising.get()))}
                {move || (is_site.get() && !is_practising.get()).then(|| footer::footer(session, topic))}
            </div>
            {move || session.cover.get().map(|cover| covers::cover(session, cover))}
        </div>
    }
    .into_any()
}

fn action(label: &'static str, act: Callback<()>) -> AnyView {
    view! { <button type="button" class="action" on:click=move |_| act.run(())>{label}</button> }.into_any()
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

fn progress_bar(progress: RwSignal<Option<f64>>) -> AnyView {
    (move || progress.get().map(|done| view! { <progress aria-label=screen::WORKING prop:value=done /> }))
        .into_any()
}

/// Hands the focus from a control to the viewer as a whole, which an element needs if it is to hear keys.
fn release_focus(event: &Event) {
    let viewer = event_target::<Element>(event).closest(".euclid").ok().flatten();
    if let Some(viewer) = viewer.and_then(|viewer| viewer.dyn_into::<HtmlElement>().ok()) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = viewer.focus_with_options(&options);
    }
}
