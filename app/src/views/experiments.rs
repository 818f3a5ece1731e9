//! The heat map of step counts, and the race.

use euclid_lesson::internal::{HEAT_MAP_SIDE as SIDE, Race, fill, heat_map, screen, steps_for};
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData, MouseEvent};

use super::stage::svg;
use super::widgets::{action, announcer, progress_bar, settings};
use crate::dom::{Happening, View, element};
use crate::session::{Record, Session};
use crate::state::State;
use crate::timer::{Progress, Timer};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

pub fn experiments(session: Session) -> View {
    element("div.experiments").child(map(session)).child(race())
}

fn section(title: &str, about: &str) -> View {
    element("section").named(title).child(element("h2").text(title)).child(element("p").text(about))
}

fn paint(canvas: &HtmlCanvasElement) -> Option<()> {
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .put_image_data(&ImageData::new_with_u8_clamped_array(Clamped(&heat_map()), SIDE).ok()?, 0.0, 0.0)
        .ok()
}

fn map(session: Session) -> View {
    let point = State::new([233, 144]);
    let go = move |a: i32, b: i32| point.set([a, b].map(|n| n.clamp(1, SIDE as i32)));
    let aim = move |event: &Happening| {
        let (width, side) = (event.target().dom().client_width().max(1), SIDE as i32);
        let pointer: &MouseEvent = event.as_a();
        go(pointer.offset_x() * side / width + 1, side - pointer.offset_y() * side / width);
    };
    let open = move || {
        let [a, b] = point.get();
        session.open(session.link_to(Some(format!("cost({a}, {b})")), None), Record::Push);
        session.problem_box.get().inspect(|input| input.dom().scroll_into_view());
    };
    let key = move |event: &Happening| {
        let [a, b] = point.get();
        match event.key().as_str() {
            "ArrowLeft" => go(a - 1, b),
            "ArrowRight" => go(a + 1, b),
            "ArrowDown" => go(a, b - 1),
            "ArrowUp" => go(a, b + 1),
            "Enter" | " " => open(),
            _ => return,
        }
        event.0.prevent_default();
    };
    let side = SIDE.to_string();
    let canvas = element("canvas")
        .attributes(&[("width", &side), ("height", &side), ("role", "application"), ("tabindex", "0")])
        .named(screen::HEAT_MAP)
        .on("pointermove", aim)
        .on("click", move |event| {
            aim(event);
            open();
        })
        .on("keydown", key);
    paint(canvas.as_a());
    let frame = element("div.heat-map").style("--side", SIDE as usize).child(canvas).bind(move |frame| {
        let [a, b] = point.get();
        frame.clone().style("--a", a as usize).style("--b", b as usize);
    });
    let reading = announcer("p").bind_text(move || {
        let [a, b] = point.get();
        fill(screen::HEAT_MAP_POINT, &[&a, &b, &steps_for(a as u32, b as u32)])
    });
    section(screen::HEAT_MAP, &fill(screen::HEAT_MAP_ABOUT, &[&SIDE])).child(frame).child(reading)
}

fn race() -> View {
    let (results, progress, timer) = (State::<Race>::default(), Progress::default(), Timer::new());
    let is_running = move || progress.get().is_some();
    let toggle = action("", move |_| {
        timer.cancel();
        if is_running() {
            return progress.set(None);
        }
        results.set(Race::default());
        timer.drive(Race::run(now, move |race| results.set(race)), progress, |()| {});
    });
    let label = move || if is_running() { screen::STOP_RACE } else { screen::START_RACE }.to_owned();
    section(screen::RACE, screen::RACE_ABOUT)
        .child(element("div.picture").bind_html(move || svg(results.read().scene())))
        .child(settings().child(toggle.bind_text(label)).child(progress_bar(progress)))
}
