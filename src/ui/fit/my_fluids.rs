//! The list of custom fluids, with its export and import.

use leptos::prelude::*;

use super::saving::EditFluidForm;
use crate::calculator::custom::{CustomFluid, Definition};
use crate::calculator::fitted::FittedFluid;
use crate::format::{fixed, quoted, typed};
use crate::messages::Cause;
use crate::scenario::{Scenario, Setup, View, merge_fluids, read_fluids, write_fluids};
use crate::ui::browser::{download, read_file};
use crate::ui::state::{Editor, Library, Notice};
use crate::ui::widgets::{Button, FileButton, Section, When, live};
use crate::units::Unit;

/// The middle of the range that a fluid was fitted over, as a temperature and a pressure.
fn middle_of(fit: &FittedFluid) -> [String; 2] {
    let ([cold, hot], [low, high]) = (fit.temperature_range, fit.pressures());
    let digits = if fit.pressure_range.is_some() { 4 } else { 6 };
    [format!("{} °C", typed(0.5 * (cold + hot) - 273.15, 4)), format!("{} bar", typed(0.5e-5 * (low + high), digits))]
}

/// Opens a fluid in the Calculate view: a fit in the middle of its range, and a molecule at room conditions.
fn open_in_calculator(scenario: &mut Scenario, fluid: &CustomFluid) {
    let [temperature, pressure] = fluid.fit().map_or(["25 °C", "1.01325 bar"].map(String::from), middle_of);
    let mut setup = Setup::new("", &temperature, &pressure);
    setup.rows[0].fluid = fluid.name().into();
    let is_kinematic = fluid.fit().is_some_and(|fit| fit.kinematic);
    scenario.open(setup, |scenario| {
        scenario.plot.property = if is_kinematic { "kinematicViscosity".into() } else { String::new() }
    });
    // Drop any fluid of the same name that came with a link, so that the saved one is used.
    scenario.custom.retain(|custom| custom.name() != fluid.name());
    scenario.view = View::Calculate;
}

/// Deletes a saved fluid, after asking for confirmation.
#[component]
fn DeleteButton(name: String) -> AnyView {
    let library = expect_context::<Library>();
    let (name, confirming) = (StoredValue::new(name), RwSignal::new(false));
    let delete = move || {
        let name = name.get_value();
        library.save(library.saved().get_untracked().into_iter().filter(|known| known.name() != name).collect());
    };
    live(move || {
        if !confirming.get() {
            let spoken = format!("Delete {}", name.get_value());
            return view! { <Button label="Delete" spoken on_click=move || confirming.set(true) /> }.into_any();
        }
        view! {
            <div class="row">
                <Button label="Delete for good" on_click=delete />
                <Button label="Keep" on_click=move || confirming.set(false) />
            </div>
        }
        .into_any()
    })
}

/// A fit's range of temperature, or a molecule's structure.
fn description(fluid: &CustomFluid, unit: &Unit) -> String {
    match &fluid.0 {
        Definition::Fitted(fit) => {
            let [cold, hot] = fit.temperature_range.map(|t| fixed(unit.express(t), 0));
            format!("{cold} to {hot} {}", unit.symbol)
        }
        Definition::Molecule(molecule) => format!("estimated from {}", quoted(&molecule.smiles)),
    }
}

#[component]
fn SavedFluid(fluid: CustomFluid, edited_oil: RwSignal<Option<FittedFluid>>) -> AnyView {
    let (editor, name) = (expect_context::<Editor>(), fluid.name().to_owned());
    let (fluid, editing) = (StoredValue::new(fluid), RwSignal::new(false));
    let about = editor.memo(move |scenario| description(&fluid.get_value(), scenario.setup.temperature_unit()));
    let open = move || editor.step(&|scenario| open_in_calculator(scenario, &fluid.get_value()));
    let edit = move || match fluid.get_value().0 {
        Definition::Fitted(oil) if oil.data_sheet.is_some() => edited_oil.set(Some(oil)),
        Definition::Fitted(_) => editing.update(|editing| *editing ^= true),
        // Its values are typed beside its drawing.
        Definition::Molecule(_) => open(),
    };
    let form = move || fluid.get_value().fit().cloned().map(|fluid| view! { <EditFluidForm fluid open=editing /> });
    view! {
        <div>
            <div class="row saved">
                <p><strong>{name.clone()}</strong><br /><small>{move || about.get()}</small></p>
                <Button label="Use" spoken=format!("Use {name}") on_click=open />
                <Button label="Edit" spoken=format!("Edit {name}") on_click=edit />
                <DeleteButton name />
            </div>
            <When holds=editing>{form()}</When>
        </div>
    }
    .into_any()
}

/// Adds the fluids of an exported file to the saved ones.
#[component]
fn ImportButton() -> AnyView {
    let (library, notice) = (expect_context::<Library>(), expect_context::<Notice>());
    let import = move |file: web_sys::File| {
        let name = quoted(&file.name());
        let merged = move |bytes: Vec<u8>| merge_fluids(library.saved().get_untracked(), read_fluids(&bytes)?);
        read_file(
            &file,
            Box::new(move |bytes| match bytes.map_err(Cause::from).and_then(|bytes| Ok(merged(bytes)?)) {
                Ok(fluids) => library.save(fluids),
                Err(cause) => notice.show(format!("{name} was not imported: {}. Your fluids are unchanged.", cause)),
            }),
        );
    };
    view! { <FileButton label="Import…" accept=".json" on_choose=import /> }.into_any()
}

#[component]
pub fn MyFluids(
    /// This is set to an oil when the user asks to edit its data sheet.
    edited_oil: RwSignal<Option<FittedFluid>>,
) -> AnyView {
    let library = expect_context::<Library>();
    let saved = library.saved();
    let entries = move || {
        let fluids = saved.get();
        if fluids.is_empty() {
            let hint = "None yet. A saved fluid can be calculated, mixed, tabulated and used for pipe flow.";
            return view! { <p class="hint">{hint}</p> }.into_any();
        }
        let entries = fluids.into_iter().map(|fluid| view! { <SavedFluid fluid edited_oil /> });
        view! { <div>{entries.collect_view()}</div> }.into_any()
    };
    let export =
        move || download("transprop fluids", "json", "application/json", write_fluids(&saved.read_untracked()));
    let rescue = move || {
        download("unreadable fluids", "json", "application/json", Library::unreadable_text().unwrap_or_default());
        library.replace_unreadable_text();
    };
    view! {
        <Section heading="My fluids">
            {live(entries)}
            <div class="row">
                <When holds=move || !saved.read().is_empty()><Button label="Export" on_click=export /></When>
                <ImportButton />
            </div>
            <When holds=move || saved.with(|_| Library::unreadable_text().is_some())>
                <Button label="Download the unreadable data, and start afresh" on_click=rescue />
            </When>
        </Section>
    }
    .into_any()
}
