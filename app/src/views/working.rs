//! "Check my working".

use euclid_lesson::internal::{Mark, Method, Prose, Report, check_working, escape, fill, practice as words};
use leptos::prelude::*;

use super::{action, progress_bar};
use crate::session::Session;
use crate::timer::Timer;

const BOX_NAME: &str = "working";

pub fn working(session: Session) -> AnyView {
    let Some(practice) = session.practice.get_value() else { return ().into_any() };
    let (timer, progress, result) =
        (Timer::new(), RwSignal::new(None), RwSignal::new(None::<Option<String>>));
    let check = move |insist| {
        let shown = practice.shown.get_value();
        let job = check_working(
            shown.problem.clone(),
            (shown.method, session.link.get().layout),
            &practice.text(BOX_NAME),
            insist,
        );
        timer.drive(job, progress, Box::new(move |report| result.set(Some(report.as_ref().map(html)))));
    };
    let report = move || {
        result
            .get()
            .map(|html| html.unwrap_or_else(|| format!("<p>{}</p>", words::NOT_RECOGNISED)))
            .unwrap_or_default()
    };
    view! {
        <p>{words::PASTE_ABOUT}</p>
        <div class="side-by-side">
            <textarea aria-label=words::YOUR_TABLE spellcheck="false" prop:value=practice.text(BOX_NAME) on:input=move |event| practice.type_in(BOX_NAME, event_target_value(&event)) />
        </div>
        <div class="settings">
            {action(words::CHECK_TABLE, Callback::new(move |()| check(false)))}
            {move || (result.get() == Some(None)).then(|| action(words::INSIST, Callback::new(move |()| check(true))))}
            {progress_bar(progress)}
        </div>
        <div class="report" aria-live="polite" inner_html=report />
    }
    .into_any()
}

fn html(Report { method, rows, findings, rows_missing, .. }: &Report) -> String {
    let carried = findings.iter().filter(|finding| finding.mark == Mark::Carried).count();
    let mut says = match findings.first() {
        None => Prose::new(words::ALL_RIGHT, &[]),
        Some(first) => Prose::new(words::FIRST_MISTAKE, &[first.symbol.clone(), (first.row + 1).into()])
            .and(first.mark.says()),
    };
    if findings.len() > 1 {
        says = says.and(Prose::new(
            words::LATER_MISTAKES,
            &[carried.into(), (findings.len() - carried).saturating_sub(1).into()],
        ));
    }
    if *rows_missing != 0 {
        says = says
            .and(Prose::new(if *rows_missing > 0 { words::ROWS_MISSING } else { words::ROWS_EXTRA }, &[]));
    }
    let cell = |row: usize, position: usize, text: &str| match findings
        .iter()
        .find(|finding| (finding.row, finding.position) == (row, position))
    {
        None => format!("<td>{}</td>", escape(text)),
        Some(finding) if finding.mark == Mark::Carried => {
            format!(r#"<td class="carried">{} <small>{}</small></td>"#, escape(text), words::CARRIED_MARK)
        }
        Some(_) => format!(r#"<td class="wrong">{} <small>{}</small></td>"#, escape(text), words::WRONG_MARK),
    };
    let line = |(row, texts): (usize, &Vec<String>)| {
        format!(
            "<tr>{}</tr>",
            texts.iter().enumerate().map(|(at, text)| cell(row, at, text)).collect::<String>()
        )
    };
    let read_as = fill(words::READ_AS, &[&Method::named(method).map_or("", |method| method.label)]);
    format!(
        r#"<p>{read_as} {}</p><div class="preview" tabindex="0"><table>{}</table></div>"#,
        says.html(),
        rows.iter().enumerate().map(line).collect::<String>()
    )
}
