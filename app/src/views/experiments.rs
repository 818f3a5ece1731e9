//! The heat map of step counts, and the race.

use euclid_lesson::internal::{HEAT_MAP_SIDE as SIDE, Race, fill, heat_map, screen, steps_for};
use leptos::html::Canvas;
use leptos::prelude::*;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData, KeyboardEvent, MouseEvent};

use super::progress_bar;
use super::stage::svg;
use crate::session::{Record, Session};
use crate::timer::Timer;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

pub fn experiments(session: Session) -> AnyView {
    view! { <div class="experiments">{map(session)}{race()}</div> }.into_any()
}

fn paint(canvas: &HtmlCanvasElement) -> Option<()> {
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .put_image_data(&ImageData::new_with_u8_clamped_array(Clamped(&heat_map()), SIDE).ok()?, 0.0, 0.0)
        .ok()
}

fn map(session: Session) -> AnyView {
    let (canvas, point) = (NodeRef::<Canvas>::new(), RwSignal::new((233_u32, 144_u32)));
    Effect::new(move |_| _ = canvas.get().map(|canvas| paint(&canvas)));
    let go =
        move |a: i32, b: i32| point.set((a.clamp(1, SIDE as i32) as u32, b.clamp(1, SIDE as i32) as u32));
    let aim = move |event: &MouseEvent| {
        let (width, side) = (canvas.get().map_or(1, |canvas| canvas.client_width().max(1)), SIDE as i32);
        go(event.offset_x() * side / width + 1, side - event.offset_y() * side / width);
    };
    let open = move || {
        let (a, b) = point.get();
        session.open(session.link_to(Some(format!("cost({a}, {b})")), None), Record::Push);
        if let Some(input) = session.problem_box.get() {
            input.scroll_into_view();
        }
    };
    let key = move |event: KeyboardEvent| {
        let (a, b) = point.with(|(a, b)| (*a as i32, *b as i32));
        match event.key().as_str() {
            "ArrowLeft" => go(a - 1, b),
            "ArrowRight" => go(a + 1, b),
            "ArrowDown" => go(a, b - 1),
            "ArrowUp" => go(a, b + 1),
            "Enter" | " " => open(),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <section aria-label=screen::HEAT_MAP>
            <h2>{screen::HEAT_MAP}</h2>
            <p>{fill(screen::HEAT_MAP_ABOUT, &[&SIDE])}</p>
            <div class="heat-map" style=("--a", move || point.get().0.to_string()) style=("--b", move || point.get().1.to_string()) style=("--side", SIDE.to_string())>
                <canvas
                    node_ref=canvas
                    width=SIDE
                    height=SIDE
                    role="application"
                    aria-label=screen::HEAT_MAP
                    tabindex="0"
                    on:pointermove=move |event| aim(&event)
                    on:click=move |event| {
                        aim(&event);
                        open();
                    }
                    on:keydown=key
                />
            </div>
            <p aria-live="polite">{move || point.with(|&(a, b)| fill(screen::HEAT_MAP_POINT, &[&a, &b, &steps_for(a, b)]))}</p>
        </section>
    }
    .into_any()
}

fn race() -> AnyView {
    let (results, progress, timer) = (RwSignal::new(Race::default()), RwSignal::new(None), Timer::new());
    let is_running = move || progress.with(Option::is_some);
    let toggle = move |_| {
        timer.cancel();
        if is_running() {
            return progress.set(None);
        }
        results.set(Race::default());
        timer.drive(Race::run(now, move |race| results.set(race)), progress, Box::new(|()| {}));
    };
    view! {
        <section aria-label=screen::RACE>
            <h2>{screen::RACE}</h2>
            <p>{screen::RACE_ABOUT}</p>
            <div class="picture" inner_html=move || svg(results.with(Race::scene)) />
            <div class="settings">
                <button type="button" class="action" on:click=toggle>{move || if is_running() { screen::STOP_RACE } else { screen::START_RACE }}</button>
                {progress_bar(progress)}
            </div>
        </section>
    }
    .into_any()
}
