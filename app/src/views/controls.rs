//! The player's buttons, scrubber, pace and speed.

use euclid_lesson::internal::{Pace, fill, grouped, screen};

use super::widgets::{Choice, button};
use crate::dom::{View, element};
use crate::session::Session;
use crate::state::State;

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];
const SPEED_LABELS: &[&str] = &["½×", "1×", "2×", "4×"];
const PACES: [Pace; 2] = [Pace::Row, Pace::Cell];

/// A name, and an icon as a path on a 24 × 24 grid.
type Face = [&'static str; 2];

const START: Face = [screen::START, "M6 6h2v12H6zM18 6v12l-9-6z"];
const BACK: Face = [screen::BACK, "M14.6 5.6 16 7l-5 5 5 5-1.4 1.4L8.2 12z"];
const PLAY: Face = [screen::PLAY, "M8.5 5.5v13L19 12z"];
const PAUSE: Face = [screen::PAUSE, "M7 6h3.5v12H7zM13.5 6H17v12h-3.5z"];
const NEXT: Face = [screen::NEXT, "M9.4 5.6 8 7l5 5-5 5 1.4 1.4 6.4-6.4z"];
const END: Face = [screen::END, "M16 6h2v12h-2zM6 6v12l9-6z"];

pub fn controls(session: Session) -> View {
    // An idle button stays focusable, so that reaching the end does not throw the keyboard's place away.
    let mover = |face: &Face, is_idle: fn(Session) -> bool, act: fn(Session)| {
        let mover = wearing(&button(""), face).bind_flag("aria-disabled", move || is_idle(session));
        mover.on("click", move |_| act(session))
    };
    let is_playing = State::derived(move || session.is_playing.get());
    let play = button("")
        .bind(move |play| _ = wearing(play, if is_playing.get() { &PAUSE } else { &PLAY }))
        .on("click", move |_| session.toggle_play());
    let transport = element("div.transport")
        .child(mover(&START, Session::is_at_start, |session| session.jump(0)))
        .child(mover(&BACK, Session::is_at_start, Session::back))
        .child(play)
        .child(mover(&NEXT, Session::is_at_end, Session::next))
        .child(mover(&END, Session::is_at_end, |session| session.jump(usize::MAX)));
    let pace = Choice::new(
        screen::PACE,
        &[screen::BY_ROW, screen::BY_CELL],
        move || usize::from(session.pace() == PACES[1]),
        move |position| session.set_pace(PACES[position]),
    );
    let speed = Choice::new(
        screen::SPEED,
        SPEED_LABELS,
        move || SPEEDS.iter().position(|speed| *speed == session.speed.get()).unwrap_or(1),
        move |position| session.speed.set(SPEEDS[position]),
    );
    element("div.controls")
        .attribute("role", "group")
        .named(screen::PLAYER)
        .child(transport)
        .child(scrubber(session))
        .child(pace.buttons("segments"))
        .child(speed.menu())
}

fn wearing(button: &View, [name, icon]: &Face) -> View {
    let icon = format!(r#"<svg viewBox="0 0 24 24" aria-hidden="true"><path d="{icon}"/></svg>"#);
    button.clone().named(name).attribute("title", name).html(&icon)
}

fn scrubber(session: Session) -> View {
    let follow = move |scrubber: &View| {
        let (step, steps) = (session.step(), session.steps());
        let words = fill(screen::STEP_OF, &[&grouped(step), &grouped(steps)]);
        scrubber.set_attribute("aria-valuetext", Some(&words));
        scrubber.set_attribute("max", Some(&steps.to_string()));
        scrubber.set_value(&step.to_string());
    };
    element("input")
        .attributes(&[("type", "range"), ("min", "0")])
        .named(screen::STEP)
        .bind(follow)
        .on("input", move |event| session.jump(event.target().value().parse().unwrap_or(0)))
}
