//! The mixture's fluids and their amounts.

use leptos::prelude::*;

use super::browse::{BrowseDialog, FluidPicker, OwnDataButton};
use super::molecule::MoleculePanel;
use super::paste::{AmountsPasteZone, AnalysisPasteZone, PasteDialog};
use crate::calculator::request::Basis;
use crate::calculator::resolved::MAX_COMPONENTS;
use crate::error::{Error, Field};
use crate::format::typed;
use crate::messages::{Cause, InputFault, RequestFault};
use crate::scenario::{Row, Scenario};
use crate::ui::browser::focus;
use crate::ui::state::Editor;
use crate::ui::widgets::{
    Button, ElementId, Fault, FaultText, FluidSearch, GridKeys, Section, Select, TextBox, When, Word, options,
};

/// Each basis, with its key and its label in the menu.
const BASES: [(Basis, &str, &str); 7] = [
    (Basis::Mole, "mole", "mole %"),
    (Basis::Mass, "mass", "mass %"),
    (Basis::Volume, "volume", "volume %"),
    (Basis::Molality, "molality", "mol/kg of water"),
    (Basis::Molarity, "molarity", "mol/L in water"),
    (Basis::GramsPerLitre, "g/L", "g/L in water"),
    (Basis::Brix, "brix", "°Brix"),
];

#[component]
fn MixtureRow(index: usize, picker: FluidPicker, error: Signal<Option<Error>>) -> AnyView {
    let editor = expect_context::<Editor>();
    let row = move |scenario: &Scenario| scenario.setup.rows.get(index).cloned().unwrap_or_default();
    let name = editor.bind(
        move |scenario| row(scenario).fluid,
        move |scenario, text| {
            scenario.setup.rows.get_mut(index).into_iter().for_each(|row| row.fluid.clone_from(&text))
        },
    );
    let amount =
        editor.bind(move |scenario| row(scenario).amount, move |scenario, text| scenario.setup.set_amount(index, text));
    let is_balance = editor.memo(move |scenario| scenario.setup.balance_row() == Some(index));
    let fault = move |field: fn(usize) -> Field| {
        Fault::from(Memo::new(move |_| {
            let entry = editor.scenario.read().setup.used_rows().iter().position(|row| *row == index)?;
            error.get().filter(|error| error.field == field(entry)).map(|error| editor.words(&error.cause))
        }))
    };
    let (name_fault, number_fault) = (fault(Field::Fluid), fault(Field::Fraction));
    let is_overdrawn = editor.memo(move |scenario| scenario.setup.is_overdrawn(index));
    let amount_fault =
        Memo::new(move |_| is_overdrawn.get().then(|| InputFault::SharesAboveWhole.to_string()).or(number_fault.get()));
    let (fault_id, number) = (ElementId::unique(), index + 1);
    let unit = editor.memo(|scenario| scenario.setup.basis.concentration_unit().unwrap_or("%").to_owned());
    let remove = move || {
        editor.step(&|scenario| scenario.remove_row(index));
        focus(&format!("fluid-{}", index.saturating_sub(1)));
    };
    let is_unknown = move || {
        name_fault.read().is_some()
            && error
                .read()
                .as_ref()
                .is_some_and(|error| matches!(error.cause, Cause::Request(RequestFault::UnknownFluid { .. })))
    };
    view! {
        <div class="component" class:balance=is_balance>
            <div class="row">
                <FluidSearch id=format!("fluid-{index}") label=format!("Fluid {number}")
                    value=name fault=name_fault fault_id
                />
                <AmountsPasteZone row=index>
                    <TextBox label=format!("Fraction {number}") cell=[index, 0]
                        value=amount fault=amount_fault fault_id placeholder=unit
                    />
                </AmountsPasteZone>
                <Button label="×" spoken=format!("Remove fluid {number}") on_click=remove />
            </div>
            <FaultText id=fault_id fault=Memo::new(move |_| name_fault.get().or(amount_fault.get())) />
            <MoleculePanel row=index error />
            <When holds=is_unknown>
                <div class="ways-on">
                    <Button label="Find it in the list" on_click=move || picker.show(Some(index)) />
                    <OwnDataButton />
                </div>
            </When>
        </div>
    }
    .into_any()
}

#[component]
fn BasisMenu() -> AnyView {
    let value = expect_context::<Editor>().bind(
        |scenario| BASES.iter().find(|row| row.0 == scenario.setup.basis).map_or("", |row| row.1).into(),
        |scenario, key| scenario.setup.basis = BASES.iter().find(|row| row.1 == key).map_or(Basis::Mole, |row| row.0),
    );
    view! { <Select label="Basis" value options=options(BASES.map(|row| (row.1, row.2))) /> }.into_any()
}

/// Chooses the component that makes up the rest.
#[component]
fn BalanceMenu() -> AnyView {
    let editor = expect_context::<Editor>();
    let options = editor.memo(|scenario| {
        let entry = |row: usize| (row.to_string(), scenario.setup.rows[row].label());
        let rows = scenario.setup.used_rows().into_iter().map(entry);
        [(String::new(), "none".to_owned())].into_iter().chain(rows).collect::<Vec<_>>()
    });
    let value = editor.bind(
        |scenario| scenario.setup.balance_row().map(|row| row.to_string()).unwrap_or_default(),
        |scenario, row| scenario.setup.choose_balance(row.parse().ok()),
    );
    let applies = editor
        .memo(|scenario| scenario.setup.used_rows().len() > 1 && scenario.setup.basis.concentration_unit().is_none());
    view! {
        <When holds=applies>
            <div class="phrase balance-menu"><Word text="Balance" /><Select label="Balance" value options /></div>
        </When>
    }
    .into_any()
}

fn concentration_hint(scenario: &Scenario) -> Option<String> {
    let unit = scenario.setup.basis.concentration_unit()?;
    Some(format!("The amounts are in {unit}. Water makes up the rest, and needs no amount."))
}

/// Says what the amounts come to, if they are not the percentages that they seem to be.
fn amounts_caution(scenario: &Scenario) -> Option<String> {
    let (setup, used) = (&scenario.setup, scenario.setup.used_rows());
    if setup.basis.concentration_unit().is_some() || setup.whole().is_some() || setup.total() <= 0.0 {
        return None;
    } else if let [_] = used[..] {
        return Some("A fluid on its own is pure, whatever its amount. Add what makes up the rest.".into());
    }
    let (sum, share) = (typed(setup.total(), 5), typed(100.0 * setup.share(used[0])?, 4));
    let first = setup.rows[used[0]].label();
    Some(format!("The amounts sum to {sum}, so they are taken in proportion: {first} is {share}\u{a0}%."))
}

#[component]
pub fn Mixture(error: Signal<Option<Error>>) -> AnyView {
    let editor = expect_context::<Editor>();
    let (count, hint) = (editor.memo(|scenario| scenario.setup.rows.len()), editor.memo(concentration_hint));
    let caution = editor.memo(amounts_caution);
    let (picker, pasting, add_refused) = (FluidPicker::new(editor), RwSignal::new(false), RwSignal::new(false));
    let add = move || {
        add_refused.set(count.get_untracked() >= MAX_COMPONENTS);
        if !add_refused.get_untracked() {
            editor.edit(&|scenario| scenario.setup.rows.push(Row::default()));
            focus(&format!("fluid-{}", count.get_untracked() - 1));
        }
    };
    let fault = Memo::new(move |_| {
        let too_many = (add_refused.get() && count.get() >= MAX_COMPONENTS)
            .then(|| format!("a mixture can have at most {MAX_COMPONENTS} components"));
        error
            .get()
            .filter(|error| matches!(error.field, Field::Components | Field::Basis))
            .map(|error| editor.words(&error.cause))
            .or(too_many)
    });
    view! {
        <Section class="mixture" heading="Mixture">
            <BasisMenu />
            <AnalysisPasteZone>
                <GridKeys>
                    <For each=move || 0..count.get() key=|index| *index let:index><MixtureRow index picker error /></For>
                </GridKeys>
            </AnalysisPasteZone>
            <div class="row">
                <Button label="Add fluid" on_click=add />
                <Button label="Normalise" on_click=move || editor.step(&|scenario| scenario.setup.normalise()) />
                <Button label="Browse" on_click=move || picker.show(None) />
                <Button label="Paste" on_click=move || pasting.set(true) />
            </div>
            <BalanceMenu />
            <p class="hint">{move || hint.get()}</p>
            <p class="caution">{move || caution.get()}</p>
            <FaultText fault />
            <BrowseDialog picker />
            <PasteDialog open=pasting />
        </Section>
    }
    .into_any()
}
