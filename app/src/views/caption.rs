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
    let caption = Memo::new(move |_| {
        let is_for_twin = stage.session.inspected.get().is_some_and(|(_, is_twin)| is_twin)
            && !stage.session.is_asking.get();
        stage.other_frame.filter(|_| is_for_twin).unwrap_or(stage.frame).get().caption
    });
    view! {
        <div class="caption" role="status">
            <div class="seen" aria-hidden="true" inner_html=move || caption.with(html) />
            <p class="heard">{move || caption.with(Caption::speech)}</p>
        </div>
    }
    .into_any()
}
