//! Builds elements, and binds them to states.
//!
//! This stands in for Leptos's `view!`, which compiles a type of its own for every shape of view.

use leptos::prelude::{document, untrack};
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlElement, HtmlInputElement, KeyboardEvent, Node};

use crate::state::{State, watch, when_done};

/// An element, or a run of them.
#[derive(Clone)]
pub struct View(Node);

/// `element("p.aside")` is `<p class="aside">`.
pub fn element(tag_and_classes: &str) -> View {
    let (tag, classes) = tag_and_classes.split_once('.').unwrap_or((tag_and_classes, ""));
    let view = View(document().create_element(tag).unwrap_throw().into());
    if classes.is_empty() { view } else { view.attribute("class", &classes.replace('.', " ")) }
}

/// Children with no element round them.
pub fn group() -> View {
    View(document().create_document_fragment().into())
}

impl View {
    pub fn of(node: Node) -> Self {
        Self(node)
    }

    pub fn as_a<T: JsCast>(&self) -> &T {
        self.0.unchecked_ref()
    }

    pub fn dom(&self) -> &HtmlElement {
        self.as_a()
    }

    pub fn find(&self, selector: &str) -> Option<View> {
        Some(Self(self.dom().query_selector(selector).ok()??.into()))
    }

    pub fn closest(&self, selector: &str) -> Option<View> {
        Some(Self(self.dom().closest(selector).ok()??.into()))
    }

    pub fn focus(&self) {
        _ = self.dom().focus();
    }

    /// Of a text box of any kind.
    pub fn value(&self) -> String {
        self.as_a::<HtmlInputElement>().value()
    }

    pub fn set_value(&self, value: &str) {
        if self.value() != value {
            self.as_a::<HtmlInputElement>().set_value(value);
        }
    }

    pub fn select_all(&self) {
        self.focus();
        self.as_a::<HtmlInputElement>().select();
    }

    pub fn set_attribute(&self, name: &str, value: Option<&str>) {
        _ = match value {
            Some(value) => self.dom().set_attribute(name, value),
            None => self.dom().remove_attribute(name),
        };
    }

    pub fn set_style(&self, property: &str, value: &str) {
        _ = self.dom().style().set_property(property, value);
    }

    pub fn set_class(&self, class: &str, is_on: bool) {
        _ = self.dom().class_list().toggle_with_force(class, is_on);
    }

    pub fn append(&self, child: &View) {
        _ = self.0.append_child(&child.0);
    }

    /// Puts `sibling` just before this.
    pub fn precede_with(&self, sibling: &View) {
        _ = self.dom().before_with_node_1(&sibling.0);
    }

    pub fn attribute(self, name: &str, value: &str) -> Self {
        self.set_attribute(name, Some(value));
        self
    }

    pub fn attributes(self, pairs: &[(&str, &str)]) -> Self {
        pairs.iter().fold(self, |view, (name, value)| view.attribute(name, value))
    }

    /// Gives it an accessible name.
    pub fn named(self, name: &str) -> Self {
        self.attribute("aria-label", name)
    }

    pub fn class_if(self, class: &str, is_on: bool) -> Self {
        self.set_class(class, is_on);
        self
    }

    pub fn style(self, property: &str, value: usize) -> Self {
        self.set_style(property, &value.to_string());
        self
    }

    pub fn text(self, text: &str) -> Self {
        _ = self.dom().append_with_str_1(text);
        self
    }

    /// For markup of our own making, in which anything that a reader typed is already escaped.
    pub fn html(self, html: &str) -> Self {
        self.dom().set_inner_html(html);
        self
    }

    pub fn child(self, child: View) -> Self {
        self.append(&child);
        self
    }

    pub fn children(self, children: impl IntoIterator<Item = View>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    /// Keeps it up to date with the states that `update` reads.
    pub fn bind(self, update: impl Fn(&View) + 'static) -> Self {
        self.bind_boxed(Box::new(update))
    }

    fn bind_boxed(self, update: Box<dyn Fn(&View)>) -> Self {
        let view = self.clone();
        watch(move || update(&view));
        self
    }

    /// Sets `attribute` to `"true"` while `is_on` holds.
    pub fn bind_flag(self, attribute: &'static str, is_on: impl Fn() -> bool + 'static) -> Self {
        self.bind_flag_boxed(attribute, Box::new(is_on))
    }

    fn bind_flag_boxed(self, attribute: &'static str, is_on: Box<dyn Fn() -> bool>) -> Self {
        let is_on = State::derived(is_on);
        self.bind(move |view| view.set_attribute(attribute, is_on.get().then_some("true")))
    }

    pub fn bind_text(self, text: impl Fn() -> String + 'static) -> Self {
        self.bind_content(Box::new(text), |view, text| view.0.set_text_content(Some(text)))
    }

    pub fn bind_html(self, html: impl Fn() -> String + 'static) -> Self {
        self.bind_content(Box::new(html), |view, html| view.dom().set_inner_html(html))
    }

    /// Content that is the same is left alone, or a screen reader would announce it again.
    fn bind_content(self, content: Box<dyn Fn() -> String>, put: fn(&View, &str)) -> Self {
        let content = State::derived(content);
        self.bind(move |view| put(view, &content.read()))
    }

    /// A child that is made afresh whenever a state that `make` has read changes.
    pub fn changing(self, make: impl Fn() -> Option<View> + 'static) -> Self {
        self.changing_boxed(Box::new(make))
    }

    fn changing_boxed(self, make: Box<dyn Fn() -> Option<View>>) -> Self {
        let [start, end] = [(); 2].map(|()| View(document().create_comment("").into()));
        let view = self.child(start.clone()).child(end.clone());
        watch(move || {
            while let Some(old) = start.0.next_sibling().filter(|node| *node != end.0) {
                Self(old).dom().remove();
            }
            make().inspect(|new| end.precede_with(new));
        });
        view
    }

    /// A child that is there while `is_there` holds.
    pub fn when(self, is_there: impl Fn() -> bool + 'static, make: impl Fn() -> View + 'static) -> Self {
        self.when_boxed(Box::new(is_there), Box::new(make))
    }

    fn when_boxed(self, is_there: Box<dyn Fn() -> bool>, make: Box<dyn Fn() -> View>) -> Self {
        let is_there = State::derived(is_there);
        self.changing(move || is_there.get().then(|| untrack(&make)))
    }

    pub fn on(self, event: &'static str, handle: impl Fn(&Happening) + 'static) -> Self {
        self.on_boxed(event, Box::new(handle))
    }

    fn on_boxed(self, name: &'static str, handle: Box<dyn Fn(&Happening)>) -> Self {
        let listener = Closure::<dyn Fn(Event)>::new(move |event| untrack(|| handle(&Happening(event))));
        _ = self.0.add_event_listener_with_callback(name, listener.as_ref().unchecked_ref());
        let node = self.0.clone();
        when_done(move || {
            _ = node.remove_event_listener_with_callback(name, listener.as_ref().unchecked_ref());
        });
        self
    }
}

/// An event of any kind.
pub struct Happening(pub Event);

impl Happening {
    pub fn as_a<T: JsCast>(&self) -> &T {
        self.0.unchecked_ref()
    }

    pub fn target(&self) -> View {
        View(self.0.target().unwrap_throw().unchecked_into())
    }

    /// For `keydown`. Autofill sends that with no key.
    pub fn key(&self) -> String {
        self.0.dyn_ref().map(KeyboardEvent::key).unwrap_or_default()
    }
}
