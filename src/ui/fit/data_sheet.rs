//! The form for an oil's data sheet.

use leptos::prelude::*;

use crate::calculator::custom::CustomFluid;
use crate::calculator::data_sheet::Sheet;
use crate::calculator::fitted::FittedFluid;
use crate::error::Error;
use crate::format::typed;
use crate::numerics::ATMOSPHERE;
use crate::studies::sheet::positive;
use crate::ui::binding::Binding;
use crate::ui::browser::focus;
use crate::ui::widgets::{Button, FluidForm, SaveButtons, Section, TextField, When};
use crate::units::{Quantity, parse_number};

/// The texts in the form's numeric fields.
#[derive(Clone, Copy)]
struct SheetTexts {
    viscosities: [Binding; 2],
    temperatures: [Binding; 2],
    viscosity_index: Binding,
    density: Binding,
}

impl SheetTexts {
    fn new() -> Self {
        Self {
            viscosities: ["", ""].map(Binding::local),
            temperatures: ["40", "100"].map(Binding::local),
            viscosity_index: Binding::local(""),
            density: Binding::local(""),
        }
    }

    /// Shows a saved oil's density, and its viscosities at two temperatures in kelvin.
    fn fill(self, oil: &FittedFluid, kelvins: [f64; 2]) {
        for ((viscosity, temperature), t) in self.viscosities.into_iter().zip(self.temperatures).zip(kelvins) {
            viscosity.set(typed(1e6 * oil.fitted(t, ATMOSPHERE), 6));
            temperature.set(typed(t - 273.15, 6));
        }
        self.viscosity_index.set(String::new());
        self.density.set(typed(oil.density.unwrap_or_default(), 6));
    }

    fn parse(self) -> Result<Sheet, Error> {
        let read = |text: Binding, key: &str, quantity, unit| {
            positive(&text.get_untracked(), quantity, unit).map_err(|cause| Error::at_input(key, cause))
        };
        let given = |text: Binding| Some(text.get_untracked()).filter(|text| !text.trim().is_empty());
        let centistokes = |text: Binding, key: &str| {
            given(text).map(|_| read(text, key, Quantity::Kinematic, "mm²/s").map(|si| 1e6 * si)).transpose()
        };
        let index = given(self.viscosity_index).map(|text| parse_number(text.trim(), None)).transpose();
        Ok(Sheet {
            temperatures: [
                read(self.temperatures[0], "cool", Quantity::Temperature, "°C")?,
                read(self.temperatures[1], "hot", Quantity::Temperature, "°C")?,
            ],
            centistokes: [centistokes(self.viscosities[0], "first")?, centistokes(self.viscosities[1], "viscosity")?],
            index: index.map_err(|cause| Error::at_input("index", cause))?,
            density: read(self.density, "density", Quantity::Density, "kg/m³")?,
        })
    }
}

#[component]
pub fn DataSheetForm(
    /// The saved oil that is being edited, if any. Setting it fills the form and moves the focus there.
    edited_oil: RwSignal<Option<FittedFluid>>,
) -> AnyView {
    let (form, texts) = (FluidForm::new(""), SheetTexts::new());
    Effect::new(move || {
        let Some((oil, sheet)) = edited_oil.get().and_then(|oil| oil.data_sheet.map(|sheet| (oil, sheet))) else {
            return;
        };
        texts.fill(&oil, sheet.temperatures);
        form.name.set(oil.name);
        focus("data-sheet");
    });
    let make_fluid = Callback::new(move |()| texts.parse()?.fluid(&form.name.get_untracked()).map(CustomFluid::of_fit));
    let finish = move || {
        form.name.set(String::new());
        edited_oil.set(None);
    };
    let edited = Memo::new(move |_| edited_oil.get().map(|oil| oil.name));
    let hint =
        "Give both viscosities, or one of them and the viscosity index. The rest is estimated as for a mineral oil.";
    view! {
        <div id="data-sheet" tabindex="-1">
            <Section class="local" heading="An oil from its data sheet">
                <TextField label="Oil" value=form.name fault=form.fault("name") />
                <div class="row halves">
                    <TextField label="First ν, mm²/s" value=texts.viscosities[0] fault=form.fault("first") />
                    <TextField label="First at, °C" value=texts.temperatures[0] fault=form.fault("cool") />
                </div>
                <div class="row halves">
                    <TextField label="Second ν, mm²/s" value=texts.viscosities[1] fault=form.fault("viscosity") />
                    <TextField label="Second at, °C" value=texts.temperatures[1] fault=form.fault("hot") />
                </div>
                <div class="row halves">
                    <TextField label="Viscosity index" value=texts.viscosity_index fault=form.fault("index") />
                    <TextField label="ρ at 15 °C, kg/m³" value=texts.density fault=form.fault("density") />
                </div>
                <p class="hint">{hint}</p>
                <SaveButtons form label="Save oil" edited make_fluid on_saved=finish />
                <When holds=move || edited_oil.read().is_some()>
                    <div class="row"><Button label="Stop editing" on_click=finish /></div>
                </When>
            </Section>
        </div>
    }
    .into_any()
}
