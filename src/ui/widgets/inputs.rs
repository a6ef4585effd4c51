//! Text boxes and other inputs, alone or as labelled fields.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::element_id::ElementId;
use super::faults::{Fault, FaultText};
use super::grid_keys::cell_mark;
use super::select::{Options, Select};
use crate::text_limits;
use crate::ui::binding::Binding;
use crate::ui::browser::pasted_text;
use crate::ui::state::Notice;

/// Returns a function that takes the text from an input event. If that has grown beyond `most` characters, it says so
/// and puts the text from before back into the box. Call this in a component's body.
pub fn use_length_limit(most: usize) -> impl Fn(&web_sys::Event, &str) -> Option<String> + Copy {
    use_limit_by_text(move |_| most)
}

/// The same, where the limit depends on what the text is.
pub fn use_limit_by_text(
    most: impl Fn(&str) -> usize + Copy,
) -> impl Fn(&web_sys::Event, &str) -> Option<String> + Copy {
    let notice = expect_context::<Notice>();
    move |event, before| {
        let text = event_target_value(event);
        match text_limits::check(&text, most(&text)) {
            Err(cause) if text.len() >= before.len() => {
                let _ = js_sys::Reflect::set(&event_target::<web_sys::Element>(event), &"value".into(), &before.into());
                notice.show(format!("This was not entered: {cause}."));
                None
            }
            _ => Some(text),
        }
    }
}

/// Enter ends an entry, as in a spreadsheet, so that the next number replaces it and is not joined to it.
fn select_on_enter(event: KeyboardEvent) {
    if event.key() == "Enter" && !event.is_composing() {
        event_target::<HtmlInputElement>(&event).select();
    }
}

#[component]
pub fn TextBox(
    #[prop(into)] label: String,
    value: Binding,
    #[prop(into)] fault: Fault,
    /// The id of the [`FaultText`] that shows the fault.
    #[prop(default = ElementId::unique())]
    fault_id: ElementId,
    #[prop(optional, into)] placeholder: Signal<String>,
    /// Its row and column, if it is within a `GridKeys`.
    #[prop(optional)]
    cell: Option<[usize; 2]>,
) -> AnyView {
    let limited = use_length_limit(text_limits::LINE);
    view! {
        <input type="text" autocomplete="off" spellcheck="false"
            data-cell=cell.map(cell_mark)
            on:keydown=select_on_enter
            aria-label=label
            aria-describedby=fault_id.to_string()
            aria-invalid=move || fault.read().is_some().to_string()
            placeholder=move || placeholder.get()
            prop:value=move || value.get()
            on:input=move |event| limited(&event, &value.get_untracked()).into_iter().for_each(|text| value.set(text))
        />
    }
    .into_any()
}

/// A row of controls under a label. Screen readers skip the label, since each control has its own.
#[component]
pub fn Labelled(
    #[prop(into)] label: String,
    /// The id and the content of a [`FaultText`] to show below the controls.
    #[prop(optional)]
    fault: Option<(ElementId, Fault)>,
    children: Children,
) -> AnyView {
    view! {
        <div class="field">
            <span class="label" aria-hidden="true">{label}</span>
            <div class="row">{children()}</div>
            {fault.map(|(id, fault)| view! { <FaultText id fault /> })}
        </div>
    }
    .into_any()
}

/// A labelled text box, with its fault below it and any children beside it.
#[component]
pub fn TextField(
    label: &'static str,
    value: Binding,
    #[prop(optional, into)] fault: Fault,
    #[prop(optional, into)] placeholder: Signal<String>,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let fault_id = ElementId::unique();
    view! {
        <Labelled label fault=(fault_id, fault)>
            <TextBox label value fault fault_id placeholder />
            {children.map(|children| children())}
        </Labelled>
    }
    .into_any()
}

/// A labelled box for several lines of text, with its fault below it.
#[component]
pub fn TextAreaField(
    label: &'static str,
    value: Binding,
    #[prop(optional, into)] fault: Fault,
    /// The most characters that it takes.
    #[prop(default = text_limits::BLOCK)]
    most: usize,
) -> AnyView {
    let limited = use_length_limit(most);
    let fault_id = ElementId::unique();
    view! {
        <Labelled label fault=(fault_id, fault)>
            <textarea rows="6" spellcheck="false"
                aria-label=label
                aria-describedby=fault_id.to_string()
                aria-invalid=move || fault.read().is_some().to_string()
                prop:value=move || value.get()
                on:input=move |event| limited(&event, &value.get_untracked()).into_iter().for_each(|text| value.set(text))
            ></textarea>
        </Labelled>
    }
    .into_any()
}

/// A labelled drop-down menu.
#[component]
pub fn SelectField(#[prop(into)] label: String, value: Binding, #[prop(into)] options: Options) -> AnyView {
    let heading = label.clone();
    view! { <Labelled label=heading><Select label value options /></Labelled> }.into_any()
}

#[component]
pub fn Checkbox(
    label: &'static str,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Callback<bool>,
) -> AnyView {
    let change = move |event| on_change.run(event_target_checked(&event));
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=move || checked.get() on:change=change />{label}
        </label>
    }
    .into_any()
}

#[component]
pub fn Slider(
    #[prop(into)] label: String,
    value: Binding,
    min: f64,
    max: f64,
    step: f64,
    /// The value as the user reads it, with its unit.
    #[prop(into)]
    readout: Signal<String>,
) -> AnyView {
    view! {
        <label class="slider">
            <span class="label">{label}</span>
            <output aria-hidden="true">{move || readout.get()}</output>
            <input type="range" min=min.to_string() max=max.to_string() step=step.to_string()
                aria-valuetext=move || readout.get()
                prop:value=move || value.get()
                on:input=move |event| value.set(event_target_value(&event))
            />
        </label>
    }
    .into_any()
}

/// Intercepts text that is pasted into any of its children.
#[component]
pub fn PasteZone(
    #[prop(optional)] class: &'static str,
    /// Returns true if it has used the text, which is then not pasted.
    #[prop(into)]
    on_paste: Callback<String, bool>,
    children: Children,
) -> AnyView {
    let paste = move |event: web_sys::Event| {
        if !event.default_prevented() && on_paste.run(pasted_text(&event)) {
            event.prevent_default();
        }
    };
    view! { <div class=class on:paste=move |event| paste(event.into())>{children()}</div> }.into_any()
}
