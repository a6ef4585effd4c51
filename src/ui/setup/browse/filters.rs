//! The fields above the list: the search, the state, and the limits.

use leptos::prelude::*;

use super::listing::Listing;
use super::picker::{FluidPicker, TargetMenu};
use crate::error::Field;
use crate::studies::browse::{Column, PHASES, families, state_kind};
use crate::ui::binding::Binding;
use crate::ui::state::Library;
use crate::ui::widgets::{Details, ElementId, Fault, Labelled, SelectField, TextBox, TextField, Word, fault_in};
use crate::units::{Quantity, split_number};

/// In a window narrower than this many pixels, the limits start folded away.
const ROOM_FOR_LIMITS: f64 = 900.0;

/// The scenario's own temperature or pressure, so that a fluid's cards show what the list did.
#[component]
fn ConditionField(listing: Listing, label: &'static str, quantity: Quantity, field: Field) -> AnyView {
    let editor = listing.picker.editor;
    let value = editor.bind(
        move |scenario| scenario.setup.amount(quantity).text.clone(),
        move |scenario, text| scenario.setup.amount_mut(quantity).enter(text),
    );
    let unit = move || {
        let is_bare = split_number(&value.get()).1.is_empty();
        if is_bare { editor.scenario.read().setup.amount(quantity).unit(quantity).symbol } else { "" }
    };
    let fault = fault_in(listing.work.error.into(), field);
    view! { <TextField label value fault><span>{unit}</span></TextField> }.into_any()
}

/// The lower and the upper limit of one column.
#[component]
fn LimitFields(picker: FluidPicker, column: Column) -> AnyView {
    let (criteria, index, fault_id) = (picker.criteria, column as usize, ElementId::unique());
    let faults =
        [0, 1].map(|end| Fault::derive(move || picker.limits()[index][end].as_ref().err().map(ToString::to_string)));
    let limit = move |end: usize, word: &str| {
        let value = Binding::new(
            move || criteria.read().limits[index][end].clone(),
            move |text| criteria.write().limits[index][end] = text,
        );
        let label = format!("{}, {word}", column.name());
        view! { <TextBox label value fault=faults[end] fault_id placeholder=word.to_owned() /> }.into_any()
    };
    let fault = Fault::derive(move || faults[0].get().or(faults[1].get()));
    view! {
        <Labelled label=picker.units()[index].label(column.name()) fault=(fault_id, fault)>
            {limit(0, "min")}<Word text="–" />{limit(1, "max")}
        </Labelled>
    }
    .into_any()
}

#[component]
pub fn Filters(listing: Listing) -> AnyView {
    let (library, picker) = (expect_context::<Library>(), listing.picker);
    let families = Memo::new(move |_| {
        library.track_catalogue();
        families()
    });
    let criteria = picker.criteria;
    let phase = Binding::new(move || criteria.read().phase.clone(), move |text| criteria.write().phase = text);
    let mut phases = vec![(String::new(), "any".to_owned())];
    phases.extend(PHASES.map(|(name, _)| (name.into(), name.into())));
    let kind = state_kind(&picker.editor.scenario.read_untracked().setup);
    let condition = |is_given: bool, label, quantity, field| match is_given {
        true => view! { <ConditionField listing label quantity field /> }.into_any(),
        false => ().into_any(),
    };
    let temperature = condition(kind.has_temperature(), "At temperature", Quantity::Temperature, Field::Temperature);
    let pressure = condition(kind.has_pressure(), "At pressure", Quantity::Pressure, Field::Pressure);
    let is_wide = window().inner_width().ok().and_then(|width| width.as_f64()).is_some_and(|it| it > ROOM_FOR_LIMITS);
    let has_limits = criteria.read_untracked().limits.as_flattened().iter().any(|text| !text.is_empty());
    let limits = move || Vec::from(Column::ALL.map(|column| view! { <LimitFields picker column /> }.into_any()));
    view! {
        <div class="filters">
            <TextField label="Search" value=listing.query />
            <SelectField label="Family" value=listing.family options=families />
            <SelectField label="Phase" value=phase options=Signal::stored(phases) />
            {temperature}
            {pressure}
            <TargetMenu picker />
        </div>
        <Details summary="Limits" starts_open=is_wide || has_limits><div class="filters limits">{limits()}</div></Details>
    }
    .into_any()
}
