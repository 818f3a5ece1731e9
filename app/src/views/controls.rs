//! The player's buttons, scrubber, pace and speed.

use euclid_lesson::internal::{Pace, fill, grouped, screen};
use leptos::prelude::*;

use super::{choice, menu};
use crate::session::Session;

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];
const SPEED_LABELS: &[&str] = &["½×", "1×", "2×", "4×"];

/// Icons, as paths on a 24 × 24 grid.
const START: &str = "M6 6h2v12H6zM18 6v12l-9-6z";
const BACK: &str = "M14.6 5.6 16 7l-5 5 5 5-1.4 1.4L8.2 12z";
const PLAY: &str = "M8.5 5.5v13L19 12z";
const PAUSE: &str = "M7 6h3.5v12H7zM13.5 6H17v12h-3.5z";
const NEXT: &str = "M9.4 5.6 8 7l5 5-5 5 1.4 1.4 6.4-6.4z";
const END: &str = "M16 6h2v12h-2zM6 6v12l9-6z";

pub fn controls(session: Session) -> AnyView {
    let at_start = Signal::derive(move || session.is_at_start());
    let at_end = Signal::derive(move || session.is_at_end());
    let fixed = |name, icon, is_idle, action| button(session, Signal::stored((name, icon)), is_idle, action);
    let play =
        Signal::derive(
            move || if session.is_playing.get() { (screen::PAUSE, PAUSE) } else { (screen::PLAY, PLAY) },
        );
    let pace = |label, pace: Pace| {
        choice(
            label,
            Signal::derive(move || session.pace() == pace),
            Callback::new(move |()| session.set_pace(pace)),
        )
    };
    let speed = menu(
        screen::SPEED,
        SPEED_LABELS,
        Signal::derive(move || SPEEDS.iter().position(|speed| *speed == session.speed.get()).unwrap_or(1)),
        Callback::new(move |position: usize| session.speed.set(SPEEDS[position])),
    );
    view! {
        <div class="controls" role="group" aria-label=screen::PLAYER>
            <div class="transport">
                {fixed(screen::START, START, at_start, |session| session.jump(0))}
                {fixed(screen::BACK, BACK, at_start, Session::back)}
                {button(session, play, false.into(), Session::toggle_play)}
                {fixed(screen::NEXT, NEXT, at_end, Session::next)}
                {fixed(screen::END, END, at_end, |session| session.jump(usize::MAX))}
            </div>
            <input
                type="range"
                aria-label=screen::STEP
                aria-valuetext=move || fill(screen::STEP_OF, &[&grouped(session.step()), &grouped(session.steps())])
                min="0"
                max=move || session.steps()
                prop:value=move || session.step()
                on:input=move |event| session.jump(event_target_value(&event).parse().unwrap_or(0))
            />
            <div class="segments" role="group" aria-label=screen::PACE>
                {pace(screen::BY_ROW, Pace::Row)}
                {pace(screen::BY_CELL, Pace::Cell)}
            </div>
            {speed}
        </div>
    }
    .into_any()
}

/// An idle button stays focusable, so that reaching the end does not throw the keyboard's place away.
fn button(
    session: Session,
    face: Signal<(&'static str, &'static str)>,
    is_idle: Signal<bool>,
    action: fn(Session),
) -> AnyView {
    view! {
        <button
            type="button"
            aria-label=move || face.get().0
            title=move || face.get().0
            aria-disabled=move || is_idle.get().then_some("true")
            on:click=move |_| action(session)
            inner_html=move || format!(r#"<svg viewBox="0 0 24 24" aria-hidden="true"><path d="{}"/></svg>"#, face.get().1)
        />
    }
    .into_any()
}
