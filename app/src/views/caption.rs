//! What was just done, in words and symbols.

use euclid_lesson::internal::{Caption, Expr};
use leptos::prelude::*;

use super::stage::Stage;

pub fn lines(lines: &[Expr]) -> String {
    let items: String =
        lines.iter().map(|line| format!(r#"<div class="line">{}</div>"#, line.mathml())).collect();
    format!(r#"<div class="lines">{items}</div>"#)
}

fn html(caption: &Caption) -> String {
    let Caption { says, lines: formulas, remark } = caption;
    format!(r#"<p>{}</p>{}<p class="remark">{}</p>"#, says.html(), lines(formulas), remark.html())
}

pub fn caption(stage: Stage) -> AnyView {
    view! {
        <div class="caption" role="status">
            <div class="seen" aria-hidden="true" inner_html=move || stage.frame.with(|frame| html(&frame.caption)) />
            <p class="heard">{move || stage.frame.with(|frame| frame.caption.speech())}</p>
        </div>
    }
    .into_any()
}
