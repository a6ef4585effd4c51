//! Drop-down menus and their options.

use leptos::prelude::*;

use crate::format::escape;
use crate::scenario::{Keyed, Scenario};
use crate::ui::binding::Binding;
use crate::ui::state::Editor;
use crate::units::Quantity;

/// The value and the label of each option. A label that starts with a line feed is the heading of a group instead.
pub type Options = Signal<Vec<(String, String)>>;

pub fn options(pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>) -> Options {
    Signal::stored(pairs.into_iter().map(|(value, label)| (value.into(), label.into())).collect())
}

pub fn keyed_options<K: Keyed>() -> Options {
    options(K::ALL.iter().map(|row| (row.1, row.2)))
}

pub fn unit_options(quantity: Quantity) -> Options {
    options(quantity.units().iter().map(|unit| (unit.symbol, unit.symbol)))
}

fn option_html(value: &str, label: &str) -> String {
    match label.strip_prefix('\n') {
        Some(group) => format!("</optgroup><optgroup label=\"{}\">", escape(group)),
        None => format!("<option value=\"{}\">{}</option>", escape(value), escape(label)),
    }
}

/// A short hash, which shows whether a menu's options have changed.
fn fingerprint(text: &str) -> String {
    text.bytes().fold(0u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into())).to_string()
}

#[component]
pub fn Select(#[prop(into)] label: String, value: Binding, #[prop(into)] options: Options) -> AnyView {
    let element = NodeRef::<leptos::html::Select>::new();
    // One effect writes the options and then the value, because a value can be set only once its option exists.
    Effect::new(move || {
        let html: String = options.read().iter().map(|(value, label)| option_html(value, label)).collect();
        let chosen = value.get();
        if let Some(element) = element.get() {
            if element.get_attribute("data-options").as_ref() != Some(&fingerprint(&html)) {
                element.set_inner_html(&html);
                let _ = element.set_attribute("data-options", &fingerprint(&html));
            }
            element.set_value(&chosen);
        }
    });
    let change = move |event| value.set(event_target_value(&event));
    view! { <select node_ref=element aria-label=label on:change=change></select> }.into_any()
}

/// Chooses the row of the mixture whose fraction varies. `get` and `set` reach its index in the scenario.
#[component]
pub fn RowMenu(get: fn(&Scenario) -> usize, set: fn(&mut Scenario, usize)) -> AnyView {
    let editor = expect_context::<Editor>();
    let rows = editor.memo(|scenario| {
        let entry = |i: usize| (i.to_string(), format!("of {}", scenario.setup.rows[i].label()));
        scenario.setup.used_rows().into_iter().map(entry).collect::<Vec<_>>()
    });
    let chosen = move |scenario: &Scenario| {
        let used = scenario.setup.used_rows();
        used.iter().find(|row| **row == get(scenario)).or(used.first()).unwrap_or(&0).to_string()
    };
    let value = editor.bind(chosen, move |scenario, row| set(scenario, row.parse().unwrap_or(0)));
    view! { <Select label="Fluid whose fraction varies" value options=rows /> }.into_any()
}
