//! What every form that saves a custom fluid has: its name, its errors and its buttons.

use leptos::prelude::*;

use super::buttons::Button;
use super::control_flow::live;
use super::faults::{Fault, fault_in_input};
use crate::calculator::custom::CustomFluid;
use crate::error::Error;
use crate::fluids::smiles;
use crate::format::quoted;
use crate::loaded::catalogue;
use crate::messages::{Cause, InputFault};
use crate::scenario::merge_fluids;
use crate::ui::binding::Binding;
use crate::ui::state::{Editor, Library};

/// Saves a fluid in place of the one named `replaced`, or else as a new one. No other fluid may have its name.
fn save_fluid(editor: Editor, library: Library, fluid: CustomFluid, replaced: Option<&str>) -> Result<(), Error> {
    fluid.check().map_err(|cause| Error::at_input("name", cause))?;
    let (mut saved, name) = (library.saved().get_untracked(), fluid.name());
    let is_taken = catalogue().find(name).is_some()
        || smiles::after_prefix(name).is_some()
        || CustomFluid::among(&saved, name).is_some();
    if is_taken && replaced != Some(name) {
        return Err(Error::at_input("name", InputFault::NameTaken(name.into())));
    }
    let Some(old) = saved.iter_mut().find(|known| Some(known.name()) == replaced) else {
        library.save(merge_fluids(saved, vec![fluid]).map_err(|cause| Error::at_input("name", cause))?);
        return Ok(());
    };
    let old = std::mem::replace(old, fluid.clone());
    library.save(saved);
    editor.step(&|scenario| scenario.replace_custom(old.name(), &fluid));
    Ok(())
}

/// The state that every form for a fluid has: the typed name, and the error from the last attempt to save.
#[derive(Clone, Copy)]
pub struct FluidForm {
    pub name: Binding,
    error: RwSignal<Option<Error>>,
}

impl FluidForm {
    pub fn new(name: &str) -> Self {
        Self { name: Binding::local(name), error: RwSignal::new(None) }
    }

    pub fn fault(self, field: &str) -> Fault {
        fault_in_input(self.error.into(), field)
    }
}

/// A form's save button. If a new fluid has the name of a saved one, a second button offers to replace that one.
#[component]
pub fn SaveButtons(
    form: FluidForm,
    label: &'static str,
    /// The name of the saved fluid that the form is editing, if any.
    #[prop(optional, into)]
    edited: Signal<Option<String>>,
    /// Makes the fluid from the form's fields.
    make_fluid: Callback<(), Result<CustomFluid, Error>>,
    #[prop(into)] on_saved: Callback<()>,
) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let save = move |replaced: Option<String>| {
        let outcome = make_fluid.run(()).and_then(|fluid| save_fluid(editor, library, fluid, replaced.as_deref()));
        let succeeded = outcome.is_ok();
        // Saving rebuilds the list of fluids, which may have disposed of this form and its signals.
        form.error.try_set(outcome.err());
        if succeeded {
            on_saved.try_run(());
        }
    };
    let replace_button = move || {
        let name = form.name.get().trim().to_owned();
        let is_offered = form
            .error
            .read()
            .as_ref()
            .is_some_and(|error| matches!(error.cause, Cause::Input(InputFault::NameTaken(_))))
            && edited.read().is_none()
            && library.saved().read().iter().any(|known| known.name() == name);
        let label = format!("Replace {}", quoted(&name));
        is_offered.then(|| view! { <Button label on_click=move || save(Some(name.clone())) /> }).into_any()
    };
    view! {
        <div class="row saved">
            <div class="primary"><Button label on_click=move || save(edited.get_untracked()) /></div>
            {live(replace_button)}
        </div>
    }
    .into_any()
}
