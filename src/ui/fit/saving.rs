//! Saving a fit as a fluid, and changing one that is saved.

use leptos::prelude::*;

use super::study::Study;
use crate::calculator::custom::CustomFluid;
use crate::calculator::fitted::FittedFluid;
use crate::error::Error;
use crate::format::typed;
use crate::messages::InputFault;
use crate::studies::sheet::positive;
use crate::ui::binding::Binding;
use crate::ui::widgets::{FluidForm, SaveButtons, Section, TextField, When};
use crate::units::Quantity;

/// Parses the molar mass and the density. Either may be left empty.
fn parse_constants(mass: Binding, density: Binding) -> Result<[Option<f64>; 2], Error> {
    let optional = |text: Binding, key: &str, quantity, unit| {
        let text = Some(text.get_untracked()).filter(|text| !text.trim().is_empty());
        text.map(|text| positive(&text, quantity, unit).map_err(|cause| Error::at_input(key, cause))).transpose()
    };
    Ok([
        optional(mass, "mass", Quantity::MolarMass, "g/mol")?,
        optional(density, "density", Quantity::Density, "kg/m³")?,
    ])
}

#[component]
pub fn SaveFitForm(
    study: Study,
    /// Whether the table has changed since the fit that is shown was made.
    stale: Memo<bool>,
) -> AnyView {
    let (form, [mass, density]) = (FluidForm::new(""), ["", ""].map(Binding::local));
    let make_fluid = Callback::new(move |()| {
        let [mass, density] = parse_constants(mass, density)?;
        let chosen = study.series.get_untracked().zip(study.chosen.get_untracked()).filter(|_| !stale.get_untracked());
        let (series, fit) = chosen.ok_or_else(|| Error::at_input("name", InputFault::NoFit))?;
        series
            .custom_fluid(&study.excluded.read_untracked(), &fit, &form.name.get_untracked(), mass, density)
            .map(CustomFluid::of_fit)
    });
    let hint = "Both are optional. Mixing by mass needs the molar mass, and by volume both. Converting between η and ν needs the density.";
    view! {
        <When holds=move || study.has_fit()>
            <Section class="local" heading="Save the fit as a fluid">
                <TextField label="Name" value=form.name fault=form.fault("name") />
                <div class="row halves">
                    <TextField label="Molar mass, g/mol" value=mass fault=form.fault("mass") />
                    <TextField label="Density, kg/m³" value=density fault=form.fault("density") />
                </div>
                <p class="hint">{hint}</p>
                <SaveButtons form label="Save fluid" make_fluid on_saved=move || form.name.set(String::new()) />
            </Section>
        </When>
    }
    .into_any()
}

/// Changes the name, molar mass and density of a saved fluid, and sets `open` to false once they are saved.
#[component]
pub fn EditFluidForm(fluid: FittedFluid, open: RwSignal<bool>) -> AnyView {
    let (form, edited) = (FluidForm::new(&fluid.name), Signal::stored(Some(fluid.name.clone())));
    let [mass, density] = [fluid.molar_mass.map(|mass| 1e3 * mass), fluid.density]
        .map(|value| Binding::local(&value.map(|value| typed(value, 12)).unwrap_or_default()));
    let make_fluid = Callback::new(move |()| {
        let [molar_mass, density] = parse_constants(mass, density)?;
        let name = form.name.get_untracked().trim().into();
        Ok(CustomFluid::of_fit(FittedFluid { name, molar_mass, density, ..fluid.clone() }))
    });
    view! {
        <div class="stack local">
            <TextField label="New name" value=form.name fault=form.fault("name") />
            <div class="row halves">
                <TextField label="Its molar mass, g/mol" value=mass fault=form.fault("mass") />
                <TextField label="Its density, kg/m³" value=density fault=form.fault("density") />
            </div>
            <p class="hint">"To change its curve, save a new fit under the same name."</p>
            <SaveButtons form label="Save changes" edited make_fluid on_saved=move || _ = open.try_set(false) />
        </div>
    }
    .into_any()
}
