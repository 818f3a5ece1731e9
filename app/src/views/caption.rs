//! What was just done, in words and symbols.

use euclid_lesson::internal::{Caption, Expr, Prose, screen};

use super::stage::Stage;
use crate::dom::{View, element};

pub fn lines(lines: &[Expr]) -> String {
    let items: String =
        lines.iter().map(|line| format!(r#"<div class="line">{}</div>"#, line.mathml())).collect();
    format!(r#"<div class="lines">{items}</div>"#)
}

pub fn paragraphs(paragraphs: &[Prose]) -> String {
    paragraphs.iter().map(|paragraph| format!("<p>{}</p>", paragraph.html())).collect()
}

fn html(Caption { says, lines: formulas, remark }: &Caption) -> String {
    format!(r#"<p>{}</p>{}<p class="remark">{}</p>"#, says.html(), lines(formulas), remark.html())
}

pub fn caption(stage: Stage) -> View {
    let session = stage.session;
    let frame = move || {
        let is_for_twin =
            session.inspected.get().is_some_and(|(_, is_twin)| is_twin) && !session.is_asking.get();
        stage.other_frame.filter(|_| is_for_twin).unwrap_or(stage.frame).get()
    };
    // Play is quicker than speech, so only the step that it stops on is announced.
    let speech =
        move || if session.is_playing.get() { screen::PLAYING.to_owned() } else { frame().caption.speech() };
    element("div.caption")
        .attribute("role", "status")
        .bind(move |status| status.set_attribute("aria-live", session.is_playing.get().then_some("off")))
        .child(element("div.seen").attribute("aria-hidden", "true").bind_html(move || html(&frame().caption)))
        .child(element("p.heard").bind_text(speech))
}
