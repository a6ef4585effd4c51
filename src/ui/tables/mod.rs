//! The Tables view.

mod controls;
mod own_states;

use leptos::prelude::*;

use super::calculate::results;
use super::reading::{drop_zone, progress_bar};
use super::setup;
use super::store::Store;
use super::widgets::{
    Worked, button, copy_button, error_of, export_buttons, fault_text, group, list, live, new_id, stale_when, table,
    toggle, warnings, when,
};
use crate::calculator::property::Property;
use crate::error::Error;
use crate::scenario::{Keyed, Scenario, Tool};
use crate::studies::tables::{Tabulated, Tabulating, coefficients, property_table};
use crate::table::Table;

type Start = dyn Fn(&Scenario) -> Result<Tabulating, Error>;

/// A tool's result, kept up with the scenario.
#[derive(Clone, Copy)]
struct Output {
    store: Store,
    /// All but its table, which can be too large to copy.
    found: RwSignal<Tabulated>,
    rows: RwSignal<Table>,
    worked: Worked,
    cancelled: RwSignal<bool>,
    /// Whether newer input is still being read.
    is_waiting: Signal<bool>,
    /// Whatever it is set to, the work starts again.
    again: RwSignal<()>,
}

impl Output {
    fn new(store: Store, start: Box<Start>) -> Self {
        let this = Self {
            store,
            found: RwSignal::default(),
            rows: RwSignal::default(),
            worked: Worked::new(),
            cancelled: RwSignal::new(false),
            is_waiting: Signal::stored(false),
            again: RwSignal::new(()),
        };
        let relevant = store.memo(|scenario| {
            let Scenario { setup, units, tables, .. } = scenario.clone();
            Scenario { setup, units, tables, ..Scenario::default() }
        });
        let start = move || {
            this.again.track();
            this.cancelled.set(false);
            relevant.with(|scenario| start(scenario))
        };
        let done = move |outcome| match outcome {
            Ok(Tabulated { table, notes, warnings, automatic, text }) => {
                this.rows.set(table);
                this.found.set(Tabulated { table: Table::default(), notes, warnings, automatic, text });
            }
            Err(error) => this.worked.error.set(Some(error)),
        };
        this.worked.follow(Box::new(start), Callback::new(done));
        this
    }

    fn is_stale(self) -> bool {
        self.worked.error.read().is_some()
            || self.worked.progress.read().is_some()
            || self.cancelled.get()
            || self.is_waiting.get()
    }

    /// What is wrong, unless the setup's own fields say it; and the result. What is stale cannot be exported.
    fn view(self, setup_is_bad: Signal<bool>) -> AnyView {
        let Self { store, found, rows, worked, cancelled, again, .. } = self;
        let fault = Signal::derive(move || worked.error.get().filter(|_| !setup_is_bad.get()).map(|error| error.cause));
        let texts = move |of: fn(&Tabulated) -> &Vec<String>| Signal::derive(move || of(&found.read()).clone());
        let cancel = Callback::new(move |()| {
            worked.cancel();
            cancelled.set(true);
        });
        let is_empty = Memo::new(move |_| rows.read().rows.is_empty());
        let shown = move || {
            let exports = move || group("exports", export_buttons(store, rows.into()));
            let code = move || {
                let copy = when(
                    move || !self.is_stale(),
                    move || {
                        group(
                            "primary",
                            vec![copy_button("Copy the text", move || found.read_untracked().text.clone())],
                        )
                    },
                );
                view! { {copy}<pre class="code" tabindex="0" role="group" aria-label="Text to paste">{move || found.read().text.clone()}</pre> }.into_any()
            };
            let has_text = move || !found.read().text.is_empty();
            let parts = vec![
                warnings(texts(|found| &found.warnings)),
                when(move || !has_text(), exports),
                table(None, rows.into()),
                list("citations", Signal::derive(move || rows.read().footnotes.clone())),
                list("citations", texts(|found| &found.notes)),
                when(has_text, code),
            ];
            stale_when(Signal::derive(move || self.is_stale()), "panel stack tabulated", parts)
        };
        let parts = vec![
            fault_text(new_id(), fault),
            progress_bar("Calculating", worked.progress.into(), Some(cancel)),
            when(
                move || cancelled.get(),
                move || {
                    group(
                        "panel split",
                        vec![
                            super::widgets::paragraph("", "The calculation was cancelled.".into()),
                            button("Start again", move || again.set(())),
                        ],
                    )
                },
            ),
            when(move || !is_empty.get(), shown),
        ];
        group("stack tool", parts)
    }
}

pub fn view(store: Store) -> AnyView {
    let (tool, error) = (store.memo(|scenario| scenario.tables.tool), error_of(results(store)));
    let setup_is_bad = Signal::derive(move || error.read().is_some());
    let switch = |&(own, _, label): &(Tool, &str, &'static str)| {
        toggle(label, Signal::derive(move || tool.get() == own), move |_| {
            store.step(&|scenario| scenario.tables.tool = own)
        })
    };
    let content = move |tool: Tool| {
        let (output, inputs) = match tool {
            Tool::Properties => {
                let output = Output::new(
                    store,
                    Box::new(move |scenario| property_table::start(scenario, &store.customs.read())),
                );
                (output, controls::of_table(output))
            }
            Tool::States => own_states::view(store),
            Tool::Coefficients => {
                let start = move |scenario: &Scenario| {
                    coefficients::start(scenario, &store.customs.read(), store.decimal_comma.get())
                };
                let output = Output::new(store, Box::new(start));
                (output, controls::of_coefficients(output))
            }
        };
        group("stack", vec![group("panel stack", inputs), output.view(setup_is_bad)])
    };
    let outputs = vec![
        group("controls switches", Tool::ALL.iter().map(switch).collect()),
        live(move || {
            let tool = tool.get();
            untrack(|| content(tool))
        }),
    ];
    let inputs = setup::column(store, error, None, Vec::new(), &[Property::Viscosity, Property::ThermalConductivity]);
    drop_zone(store, "workbench", own_states::use_bytes, vec![inputs, group("outputs", outputs)])
}
