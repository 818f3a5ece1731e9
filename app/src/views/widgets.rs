//! The small controls that many views use.

use euclid_lesson::internal::{escape, screen};
use wasm_bindgen::prelude::*;
use web_sys::{FocusOptions, HtmlInputElement, HtmlSelectElement};

use crate::dom::{Happening, View, element, group};
use crate::session::{Cover, Session};
use crate::state::State;
use crate::timer::Progress;

pub fn button(label: &str) -> View {
    element("button").attribute("type", "button").text(label)
}

pub fn action(label: &str, act: impl Fn(&Happening) + 'static) -> View {
    button(label).attribute("class", "action").on("click", act)
}

pub fn opener(session: Session, label: &str, cover: Cover) -> View {
    action(label, move |_| session.toggle_cover(cover))
}

/// A button that stays pressed while `is_on` holds.
pub fn toggle(button: View, is_on: impl Fn() -> bool + 'static) -> View {
    let is_on = State::derived(Box::new(is_on) as Box<dyn Fn() -> bool>);
    button.bind(move |view| {
        view.set_attribute("aria-pressed", Some(if is_on.get() { "true" } else { "false" }))
    })
}

/// Several options, of which one is chosen. They are known by their positions.
pub struct Choice<'a> {
    name: &'a str,
    labels: &'a [&'a str],
    chosen: Box<dyn Fn() -> usize>,
    choose: Box<dyn Fn(usize)>,
}

impl<'a> Choice<'a> {
    pub fn new(
        name: &'a str,
        labels: &'a [&'a str],
        chosen: impl Fn() -> usize + 'static,
        choose: impl Fn(usize) + 'static,
    ) -> Self {
        Self { name, labels, chosen: Box::new(chosen), choose: Box::new(choose) }
    }

    pub fn of(name: &'a str, labels: &'a [&'a str], state: State<usize>) -> Self {
        Self::new(name, labels, move || state.get(), move |position| state.set(position))
    }

    pub fn menu(self) -> View {
        let Self { name, labels, chosen, choose } = self;
        let options: String =
            labels.iter().map(|label| format!("<option>{}</option>", escape(label))).collect();
        element("select")
            .named(name)
            .attribute("title", name)
            .html(&options)
            .bind(move |menu| menu.as_a::<HtmlSelectElement>().set_selected_index(chosen() as i32))
            .on("change", move |event| {
                choose(event.target().as_a::<HtmlSelectElement>().selected_index().max(0) as usize)
            })
    }

    pub fn buttons(self, class: &str) -> View {
        let (chosen, choose) = (State::derived(self.chosen), State::new(self.choose));
        let option = |(position, label): (usize, &&str)| {
            toggle(button(label), move || chosen.get() == position)
                .on("click", move |_| choose.peek()(position))
        };
        let row = element("div").attributes(&[("class", class), ("role", "group")]).named(self.name);
        row.children(self.labels.iter().enumerate().map(option))
    }
}

/// A row of controls.
pub fn settings() -> View {
    element("div.settings")
}

pub fn labelled(label: &str, control: View) -> View {
    element("label").text(label).text(" ").child(control)
}

/// For mathematics, which a browser should not try to correct.
pub fn text_box() -> View {
    const PLAIN: &[(&str, &str)] =
        &[("type", "text"), ("autocomplete", "off"), ("autocapitalize", "off"), ("spellcheck", "false")];
    element("input").attributes(PLAIN)
}

pub fn number_field(label: &str, value: State<usize>) -> View {
    let field = element("input")
        .attributes(&[("type", "number"), ("min", "1")])
        .bind(move |field| field.set_value(&value.get().to_string()))
        .on("change", move |event| value.set(event.target().value().parse().unwrap_or(1).max(1)));
    labelled(label, field)
}

pub fn tick_box(label: &str, is_ticked: State<bool>) -> View {
    let tick_box = element("input")
        .attribute("type", "checkbox")
        .bind(move |tick_box| tick_box.as_a::<HtmlInputElement>().set_checked(is_ticked.get()))
        .on("change", move |event| is_ticked.set(event.target().as_a::<HtmlInputElement>().checked()));
    element("label").child(tick_box).text(" ").text(label)
}

pub fn announcer(tag_and_classes: &str) -> View {
    element(tag_and_classes).attribute("aria-live", "polite")
}

pub fn progress_bar(progress: Progress) -> View {
    let bar = move || {
        let percent = move || (progress.get().unwrap_or(1.0) * 100.0) as usize;
        let bar = element("progress").named(screen::WORKING).attribute("max", "100");
        bar.bind(move |bar| bar.set_attribute("value", Some(&percent().to_string())))
    };
    group().when(move || progress.get().is_some(), bar)
}

/// Text for the reader to take away, and what became of the last try.
#[derive(Clone, Copy)]
pub struct Takeaway {
    pub text: State<String>,
    pub message: State<String>,
    text_box: State<View>,
}

impl Takeaway {
    pub fn new() -> Self {
        let text = State::<String>::default();
        let text_box = element("textarea").attribute("readonly", "").named(screen::TEXT_TO_COPY);
        let text_box = text_box.bind(move |text_box| text_box.set_value(&text.read()));
        Self { text, message: State::default(), text_box: State::new(text_box) }
    }

    pub fn text_box(self) -> View {
        self.text_box.get()
    }

    pub fn report(self) -> View {
        announcer("span").bind_text(move || self.message.get())
    }

    /// For when the browser will not copy or download.
    pub fn offer_selection(self, reason: &str) {
        self.text_box().select_all();
        self.message.set(reason.to_owned());
    }

    pub fn copy_button(self, session: Session) -> View {
        let done = move |worked| match worked {
            true => self.message.set(screen::COPIED.to_owned()),
            false if self.text.is_alive() => self.offer_selection(screen::COPY_REFUSED),
            false => {}
        };
        action(screen::COPY, move |_| session.host().copy(&self.text.read(), outcome(Box::new(done))))
    }
}

/// A callback with which the host says whether something worked.
pub fn outcome(done: Box<dyn FnOnce(bool)>) -> JsValue {
    Closure::once_into_js(done)
}

/// Hands the focus from a control to the viewer as a whole, which an element needs if it is to hear keys.
pub fn release_focus(event: &Happening) {
    if let Some(viewer) = event.target().closest(".euclid") {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = viewer.dom().focus_with_options(&options);
    }
}
