//! A text box that suggests fluids.

use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::prelude::*;

use super::control_flow::live;
use super::element_id::ElementId;
use super::faults::Fault;
use super::inputs::{Labelled, use_limit_by_text};
use crate::fluids::smiles;
use crate::studies::suggestions::suggestions;
use crate::ui::binding::Binding;
use crate::ui::state::Library;

/// The state of the list of suggestions.
#[derive(Clone, Copy)]
struct Combobox {
    value: Binding,
    open: RwSignal<bool>,
    /// The index of the suggestion that the arrow keys have reached.
    active: RwSignal<Option<usize>>,
    found: Memo<Vec<(String, String)>>,
    list_id: StoredValue<String>,
}

impl Combobox {
    fn new(library: Library, id: &str, value: Binding) -> Self {
        let open = RwSignal::new(false);
        let found = Memo::new(move |_| {
            library.track_catalogue();
            if open.get() { suggestions(&value.get(), &library.saved().read()) } else { Vec::new() }
        });
        Self { value, open, active: RwSignal::new(None), found, list_id: StoredValue::new(format!("{id}-list")) }
    }

    fn is_expanded(self) -> bool {
        !self.found.read().is_empty()
    }

    fn option_id(self, index: usize) -> String {
        format!("{}-{index}", self.list_id.get_value())
    }

    fn choose(self, index: usize) {
        let name = self.found.read_untracked().get(index).map(|(name, _)| name.clone());
        self.open.set(false);
        self.active.set(None);
        name.into_iter().for_each(|name| self.value.set(name));
    }

    fn type_text(self, text: String) {
        self.value.set(text);
        self.open.set(true);
        self.active.set(None);
    }

    fn press_key(self, event: &KeyboardEvent) {
        let (Self { open, active, .. }, count) = (self, self.found.read_untracked().len());
        match event.key().as_str() {
            "ArrowDown" if count == 0 => open.set(true),
            "ArrowDown" => active.update(|index| *index = Some(index.map_or(0, |index| (index + 1) % count))),
            "ArrowUp" if count > 0 => active.update(|index| *index = Some((index.unwrap_or(0) + count - 1) % count)),
            // Enter accepts only a suggestion that the user has moved to, since the first may be a different fluid.
            "Enter" if count > 0 => active.get_untracked().map_or_else(|| open.set(false), |index| self.choose(index)),
            "Escape" if count > 0 => open.set(false),
            _ => return,
        }
        event.prevent_default();
    }
}

#[component]
fn Suggestion(combobox: Combobox, index: usize, name: String, hint: String) -> AnyView {
    // Choose on mousedown and keep the focus, because the blur would close the list before a click arrived.
    let press = move |event: MouseEvent| {
        event.prevent_default();
        combobox.choose(index);
    };
    let selected = move || (combobox.active.get() == Some(index)).to_string();
    view! {
        <li id=combobox.option_id(index) role="option" aria-selected=selected on:mousedown=press>
            {name}<small>{hint}</small>
        </li>
    }
    .into_any()
}

/// A text box that suggests fluids as the user types. It follows the WAI-ARIA pattern for a combobox.
#[component]
pub fn FluidSearch(
    id: String,
    #[prop(into)] label: String,
    value: Binding,
    fault: Fault,
    fault_id: ElementId,
) -> AnyView {
    let combobox = Combobox::new(expect_context::<Library>(), &id, value);
    let limited = use_limit_by_text(smiles::length_limit);
    let active_id = move || combobox.active.get().filter(|_| combobox.is_expanded()).map(|at| combobox.option_id(at));
    let suggestion = move |(index, (name, hint))| view! { <Suggestion combobox index name hint /> };
    view! {
        <div class="search">
            <input type="text" id=id role="combobox" autocomplete="off" autocapitalize="off" spellcheck="false"
                placeholder="name, CAS or SMILES"
                aria-label=label
                aria-autocomplete="list"
                aria-controls=combobox.list_id.get_value()
                aria-describedby=fault_id.to_string()
                aria-expanded=move || combobox.is_expanded().to_string()
                aria-invalid=move || fault.read().is_some().to_string()
                aria-activedescendant=active_id
                prop:value=move || value.get()
                on:input=move |event| limited(&event, &value.get_untracked()).into_iter().for_each(|text| combobox.type_text(text))
                on:paste=move |_| combobox.open.set(false)
                on:keydown=move |event| combobox.press_key(&event)
                on:blur=move |_| _ = combobox.open.try_set(false)
            />
            <ul id=combobox.list_id.get_value() role="listbox" aria-label="Suggestions"
                hidden=move || !combobox.is_expanded()
            >
                {live(move || combobox.found.get().into_iter().enumerate().map(suggestion).collect_view().into_any())}
            </ul>
        </div>
    }
    .into_any()
}

/// A labelled [`FluidSearch`], with its fault below it.
#[component]
pub fn FluidField(label: &'static str, value: Binding, #[prop(into)] fault: Fault) -> AnyView {
    let (fault_id, id) = (ElementId::unique(), ElementId::unique().to_string());
    view! { <Labelled label fault=(fault_id, fault)><FluidSearch id label value fault fault_id /></Labelled> }
        .into_any()
}
