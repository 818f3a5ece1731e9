//! "Check my working".

use euclid_lesson::internal::{Mark, Method, Prose, Report, check_working, escape, fill, practice as words};

use super::widgets::{action, announcer, progress_bar, settings};
use crate::dom::{View, element, group};
use crate::session::Session;
use crate::state::State;
use crate::timer::{Progress, Timer};

const BOX_NAME: &str = "working";

pub fn working(session: Session) -> View {
    let Some(practice) = session.practice.get() else { return group() };
    let (timer, progress) = (Timer::new(), Progress::default());
    let (verdict, is_unrecognised) = (State::<String>::default(), State::new(false));
    let checker = move |label, insist| {
        action(label, move |_| {
            let shown = practice.shown.get();
            let chosen = (shown.method, session.link.read().layout);
            let job = check_working(shown.problem.clone(), chosen, &practice.text(BOX_NAME), insist);
            timer.drive(job, progress, move |report| {
                is_unrecognised.set(report.is_none());
                verdict
                    .set(report.as_ref().map_or_else(|| format!("<p>{}</p>", words::NOT_RECOGNISED), html));
            });
        })
    };
    let table = element("textarea")
        .named(words::YOUR_TABLE)
        .attribute("spellcheck", "false")
        .text(&practice.text(BOX_NAME))
        .on("input", move |event| practice.type_in(BOX_NAME, event.target().value()));
    let buttons = settings()
        .child(checker(words::CHECK_TABLE, false))
        .when(move || is_unrecognised.get(), move || checker(words::INSIST, true))
        .child(progress_bar(progress));
    group()
        .child(element("p").text(words::PASTE_ABOUT))
        .child(element("div.side-by-side").child(table))
        .child(buttons)
        .child(announcer("div.report").bind_html(move || verdict.get()))
}

fn html(Report { method, rows, findings, rows_missing, .. }: &Report) -> String {
    let carried = findings.iter().filter(|finding| finding.mark == Mark::Carried).count();
    let mut says = match findings.first() {
        None => Prose::new(words::ALL_RIGHT, &[]),
        Some(first) => Prose::new(words::FIRST_MISTAKE, &[first.symbol.clone(), (first.row + 1).into()])
            .and(first.mark.reason()),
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
