//! The answer, and its check.

use euclid_lesson::internal::{Check, Lesson, Offer, Pace, screen};
use leptos::prelude::*;

use super::caption::lines;
use crate::session::Session;

pub fn answer(session: Session, lesson: &Lesson) -> AnyView {
    let Lesson { conclusion, reasons, .. } = lesson;
    let offer = |offer: &Offer| {
        let step =
            offer.step.map(|step| lesson.step_at(untrack(|| session.pace()), lesson.place(Pace::Row, step)));
        let (label, offer) = (offer.label.clone(), offer.clone());
        view! { <button type="button" class="action" on:click=move |_| session.take_up(&offer, step)>{label}</button> }
    };
    let reasons: String = reasons.iter().map(|reason| format!("<p>{}</p>", reason.html())).collect();
    let check = |Check { says, lines: working }: &Check| format!("<p>{}</p>{}", says.html(), lines(working));
    let checks: String = conclusion.checks.iter().map(check).collect();
    let in_full = conclusion.answer.iter().any(|line| line.is_shortened()).then(|| {
        // Written out only on request, since a very long number takes a moment to convert.
        let (answer, is_open) = (StoredValue::new_local(conclusion.answer.clone()), RwSignal::new(false));
        let text = move || {
            answer.with_value(|lines| lines.iter().map(|line| line.text() + "\n").collect::<String>())
        };
        view! {
            <details on:toggle=move |_| is_open.set(true)>
                <summary>{screen::EVERY_DIGIT}</summary>
                <pre tabindex="0">{move || is_open.get().then(text)}</pre>
            </details>
        }
    });
    view! {
        <section class="answer" aria-label=screen::ANSWER>
            <h2>{screen::ANSWER}</h2>
            <div>
                <div class="headline" inner_html=lines(&conclusion.answer) />
                <p class="verdict" inner_html=conclusion.verdict.html() />
                <div class="offers">{conclusion.offers.iter().map(offer).collect_view()}</div>
                {in_full}
            </div>
            <h2>{screen::CHECK}</h2>
            <div class="checks" inner_html=checks />
            <details class="why">
                <summary>{screen::WHY}</summary>
                <div inner_html=reasons />
            </details>
        </section>
    }
    .into_any()
}
