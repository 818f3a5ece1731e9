//! Practice on screen: the boxes in the table, the final answer, and the buttons beside them.

use std::rc::Rc;

use euclid_lesson::internal::{
    CellId, DIFFICULTIES, EXERCISES, FinalAnswer, Seed, TOPICS, Topic, fill, practice as words,
};
use leptos::prelude::untrack;

use super::widgets::{Choice, action, announcer, labelled, opener, progress_bar, settings, text_box};
use crate::dom::{Happening, View, element, group};
use crate::practice::Practice;
use crate::session::{Cover, Record, Session};
use crate::state::{State, watch, when_drawn};
use crate::timer::{Progress, Timer};

/// The ordinary keyboard, since a phone's number pad may have no minus.
pub fn cell_box(practice: Practice, id: CellId, column: &str) -> View {
    let key = id.to_string();
    text_box()
        .attributes(&[("data-box", &key), ("value", &practice.text(&key)), ("enterkeyhint", "next")])
        .named(&fill(words::BOX_NAME, &[&column, &(id.row + 1)]))
}

/// Moves the focus to what is to be filled in next.
fn focus_next(practice: Practice, event: &Happening) {
    let selector = match practice.in_hand.get() {
        _ if practice.is_done() => ".practice-tools .new".to_owned(),
        Some((cell, _)) => format!("[data-box='{cell}']"),
        None => ".final input".to_owned(),
    };
    let viewer = event.target().closest(".euclid");
    when_drawn(move || _ = viewer.and_then(|viewer| viewer.find(&selector)).inspect(View::focus));
}

/// Handles an event from anywhere in the sheet. Returns whether it came from one of the boxes.
pub fn on_box_event(practice: Practice, event: &Happening) -> bool {
    let input = event.target();
    let Some(cell) = input.dom().get_attribute("data-box").and_then(|id| CellId::parse(&id)) else {
        return false;
    };
    match event.0.type_().as_str() {
        "focusin" => practice.take_up(cell),
        "input" => {
            input.set_attribute("aria-invalid", None);
            practice.type_in(&cell.to_string(), input.value());
        }
        _ if event.key() != "Enter" || input.value().trim().is_empty() => {}
        _ if practice.check(cell, &input.value()) => focus_next(practice, event),
        _ => input.set_attribute("aria-invalid", Some("true")),
    }
    true
}

fn final_answer(practice: Practice) -> View {
    let (answer, progress) = (State::new(None), Progress::default());
    let problem = practice.shown.read().problem.clone();
    Timer::new().drive(problem.clone().answer(), progress, move |found| {
        answer.set(found.ok().map(|found| Rc::new(FinalAnswer::new(&problem, found))));
    });
    group().child(progress_bar(progress)).changing(move || {
        practice.round.read();
        Some(answer_boxes(practice, State::new(answer.get()?)))
    })
}

fn answer_boxes(practice: Practice, answer: State<Rc<FinalAnswer>>) -> View {
    let is_wrong = State::new(false);
    let rule = move |event: &Happening, says_none: bool| {
        let answer = answer.read();
        let texts: Vec<_> = answer.fields.iter().map(|field| practice.text(field)).collect();
        let ruling = if says_none { answer.mark_none() } else { answer.mark(&texts) };
        is_wrong.set(!ruling.is_right);
        practice.conclude(ruling);
        if practice.is_done() {
            focus_next(practice, event);
        }
    };
    // Enter goes on to the next box, and checks from the last.
    let key = move |event: &Happening| {
        if event.key() == "Enter" {
            event.0.prevent_default();
            let next =
                event.target().closest(".final").and_then(|all| all.find("label:focus-within + label input"));
            next.map_or_else(|| rule(event, false), |next| next.focus());
        }
    };
    let field = |label: &String| {
        let name = label.clone();
        let input = text_box()
            .attribute("value", &practice.text(label))
            .bind_flag("aria-invalid", move || is_wrong.get())
            .on("keydown", key)
            .on("input", move |event| {
                is_wrong.set(false);
                practice.type_in(&name, event.target().value());
            });
        labelled(label, input)
    };
    let button = |label, says_none| action(label, move |event| rule(event, says_none));
    element("div.final.settings")
        .children(answer.read().fields.iter().map(field))
        .child(button(words::CHECK_ANSWER, false))
        .children(answer.read().may_be_none.then(|| button(words::THERE_IS_NONE, true)))
}

pub fn random_seed(session: Session) -> Seed {
    let number = (js_sys::Math::random() * 1e6) as u64;
    Seed { exercise: session.exercise.get(), difficulty: session.difficulty.get(), number }
}

pub fn exercise_menus(session: Session) -> View {
    let labels: Vec<_> = EXERCISES.iter().map(|(_, label, _)| *label).collect();
    settings()
        .child(Choice::of(words::EXERCISE, &labels, session.exercise).menu())
        .child(Choice::of(words::DIFFICULTY, DIFFICULTIES, session.difficulty).menu())
}

fn new_problem(session: Session) {
    let (seed, old) = (random_seed(session), session.link.read());
    let method = old.method.filter(|_| old.seed.is_some_and(|old| old.exercise == seed.exercise));
    session.open(session.link_to(None, method).seeded(seed), Record::Push);
}

/// New problems start out as more of the kind that is on screen.
fn suggest_exercise(practice: Practice) {
    let (session, shown) = (practice.session, practice.shown.read());
    let topic = TOPICS[Topic::position_of(&shown.problem, shown.method)].name;
    let own = EXERCISES.iter().position(|(_, label, _)| *label == topic);
    own.filter(|_| session.link.read().seed.is_none()).inspect(|own| session.exercise.set(*own));
}

pub fn panel(practice: Practice, caption: View) -> View {
    let session = practice.session;
    watch(move || {
        _ = Option::as_ref(&session.kept_by_host.read()).map(|text| untrack(|| practice.restore(text)))
    });
    suggest_exercise(practice);
    let hint = action(words::HINT, move |event| {
        practice.hint();
        focus_next(practice, event);
    });
    let clear = action(words::CLEAR, move |_| {
        practice.start_again();
        session.host().save_practice("");
    });
    let for_this_problem = settings()
        .child(hint.bind_flag("disabled", move || !practice.is_in_tables()))
        .child(action(words::START_AGAIN, move |_| practice.start_again()))
        .child(opener(session, words::CHECK_MY_WORKING, Cover::Working));
    let another = action(words::NEW_PROBLEM, move |_| new_problem(session)).class_if("new", true);
    let tools = element("div.practice-tools")
        .child(for_this_problem)
        .child(exercise_menus(session).child(another))
        .child(settings().child(opener(session, words::WORKSHEET, Cover::Worksheet)).child(clear));
    element("div.practice")
        .child(caption)
        .when(move || !practice.is_in_tables() && !practice.is_done(), move || final_answer(practice))
        .child(
            announcer("p.feedback")
                .bind(move |feedback| _ = feedback.clone().html(&practice.feedback.read().html())),
        )
        .child(tools)
}
