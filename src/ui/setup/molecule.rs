//! The drawing of a fluid that was given by its structure or found in the index, and what the user knows of it.

use leptos::prelude::*;

use crate::error::{Error, Field};
use crate::scenario::{KnownTexts, Scenario, USUAL_TEMPERATURE};
use crate::studies::molecule::Understood;
use crate::ui::state::{Editor, Library};
use crate::ui::widgets::{Details, EstimatedBadge, FluidForm, List, SaveButtons, TextField, When, live};

fn fluid_of(scenario: &Scenario, row: usize) -> String {
    scenario.setup.rows.get(row).map(|row| row.fluid.clone()).unwrap_or_default()
}

/// The fields of known values, in pairs: each one's label, its path in a request, and its text.
type KnownField = (&'static str, &'static str, fn(&mut KnownTexts) -> &mut String);
const FIELDS: [[KnownField; 2]; 3] = [
    [
        ("Melts at, °C", "meltingPoint", |known| &mut known.melting_point),
        ("Boils at, °C", "boilingPoint", |known| &mut known.boiling_point),
    ],
    [
        ("Known ρ, kg/m³", "density.value", |known| &mut known.density),
        ("ρ at, °C", "density.temperature", |known| &mut known.density_at),
    ],
    [
        ("Known η, mPa·s", "viscosity.value", |known| &mut known.viscosity),
        ("η at, °C", "viscosity.temperature", |known| &mut known.viscosity_at),
    ],
];

fn known_field(row: usize, (label, path, text): KnownField, error: Signal<Option<Error>>) -> AnyView {
    let editor = expect_context::<Editor>();
    let value = editor.bind(
        move |scenario| {
            text(&mut scenario.setup.known_of(&fluid_of(scenario, row)).cloned().unwrap_or_default()).clone()
        },
        move |scenario, typed| *text(scenario.setup.known_mut(&fluid_of(scenario, row))) = typed,
    );
    let fault = Memo::new(move |_| {
        let entry = editor.scenario.read().setup.used_rows().iter().position(|used| *used == row)?;
        error.get().filter(|error| error.field == Field::Known(entry, path.into())).map(|it| editor.words(&it.cause))
    });
    let placeholder = if path.ends_with("temperature") { USUAL_TEMPERATURE } else { "" }.to_owned();
    view! { <TextField label value fault placeholder /> }.into_any()
}

/// The estimated constants, the fields for known values, and the form that saves the molecule as a fluid.
#[component]
fn KnownValues(row: usize, understood: Memo<Option<Understood>>, error: Signal<Option<Error>>) -> AnyView {
    let (editor, form) = (expect_context::<Editor>(), FluidForm::new(""));
    let constants = editor.memo(move |scenario| {
        let found = understood.read();
        found.as_ref().map(|it| it.constants(&scenario.setup, &fluid_of(scenario, row))).unwrap_or_default()
    });
    let make_fluid = Callback::new(move |()| {
        let (scenario, name) = (editor.scenario.get_untracked(), form.name.get_untracked());
        let typed = scenario.setup.known_of(&fluid_of(&scenario, row));
        understood.get_untracked().unwrap_or_default().as_custom(&name, typed)
    });
    // The saved fluid takes the row, and holds the known values from then on.
    let use_saved = move || {
        let name = form.name.get_untracked();
        editor.step(&|scenario| scenario.use_saved_molecule(row, name.trim()));
    };
    let pair = |[left, right]: [KnownField; 2]| {
        view! { <div class="row halves">{known_field(row, left, error)}{known_field(row, right, error)}</div> }
    };
    view! {
        <div class="stack">
            <List class="constants" items=constants />
            <p class="hint">"Any value that you know narrows the estimates. You may type its unit."</p>
            {FIELDS.into_iter().map(pair).collect_view()}
            <TextField label="Name to save it under" value=form.name fault=form.fault("name") />
            <SaveButtons form label="Save as my fluid" make_fluid on_saved=use_saved />
        </div>
    }
    .into_any()
}

/// Shows what the text in a row was understood as. It is empty for an ordinary fluid.
#[component]
pub fn MoleculePanel(row: usize, error: Signal<Option<Error>>) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let text = editor.memo(move |scenario| fluid_of(scenario, row));
    let understood = Memo::new(move |_| Understood::of(&text.read(), &library.customs().read()));
    let figure = move || {
        let Some(found) = understood.get() else { return ().into_any() };
        let origin =
            if found.is_listed { "in the catalogue".into_any() } else { view! { <EstimatedBadge /> }.into_any() };
        // The drawing is made from atoms and bonds alone, so none of the user's text is in it.
        view! {
            <div class="molecule">
                <div class="drawing" role="img" aria-label="Its skeletal formula" inner_html=found.drawing()></div>
                <p>
                    <strong>{found.name.clone()}</strong>
                    <span>{found.formula()}</span>
                    <span>{found.molar_mass()}</span>
                    <small>{origin}</small>
                </p>
            </div>
        }
        .into_any()
    };
    // Values that came with a link are shown at once, since they change the results.
    let has_values = move || editor.scenario.with_untracked(|it| it.setup.known_of(&fluid_of(it, row)).is_some());
    view! {
        {live(figure)}
        <When holds=move || understood.read().as_ref().is_some_and(|found| !found.is_listed)>
            <Details summary="Constants and known values" starts_open=has_values()>
                <KnownValues row understood error />
            </Details>
        </When>
    }
    .into_any()
}
