//! Sections, lists and other content that takes no input.

use leptos::prelude::*;

#[component]
pub fn Section(#[prop(optional)] class: &'static str, heading: &'static str, children: Children) -> AnyView {
    view! { <section class=class><h2>{heading}</h2>{children()}</section> }.into_any()
}

/// Holds results, and marks them as out of date while they do not match the inputs.
#[component]
pub fn Stale(#[prop(into)] when: Signal<bool>, #[prop(optional)] class: &'static str, children: Children) -> AnyView {
    view! { <div class=class data-stale=move || when.get().then_some("")>{children()}</div> }.into_any()
}

/// An equation. Its MathML is not escaped, so it must be one that the build script made from our own source.
#[component]
pub fn Equation(mathml: &'static str) -> AnyView {
    view! { <div class="equation" tabindex=(!mathml.is_empty()).then_some("0") inner_html=mathml></div> }.into_any()
}

/// Marks what rests on an estimate from a molecule's structure.
#[component]
pub fn EstimatedBadge() -> AnyView {
    view! { <span class="badge" title="Estimated from a molecule's structure">"Estimated"</span> }.into_any()
}

/// A word between two controls. Screen readers skip it, since each control has its own label.
#[component]
pub fn Word(text: &'static str) -> AnyView {
    view! { <span aria-hidden="true">{text}</span> }.into_any()
}

#[component]
pub fn List(class: &'static str, #[prop(into)] items: Signal<Vec<String>>) -> AnyView {
    let items = move || items.get().into_iter().map(|text| view! { <li>{text}</li> }).collect::<Vec<_>>();
    view! { <ul class=class>{items}</ul> }.into_any()
}

#[component]
pub fn Warnings(#[prop(into)] items: Signal<Vec<String>>) -> AnyView {
    view! { <List class="warnings" items /> }.into_any()
}
