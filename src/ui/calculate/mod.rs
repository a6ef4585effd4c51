//! The Calculate view.

pub mod cite;
pub mod compare;
mod pipe;

use leptos::prelude::*;

use super::setup;
use super::store::Store;
use super::widgets::{
    self, Plotted, card, error_of, export_buttons, fault_in, group, last_good, list, live, new_id, options, select,
    stale_when, text_box, toggle, warnings, when,
};
use crate::calculator::property::Property;
use crate::scenario::{Axes, Family, Keyed, Scenario, StateKind};
use crate::studies::results::{Group, HEADLINES, Line, Results};
use crate::studies::{capitalised, curves};

/// The results of the scenario's setup.
pub fn results(store: Store) -> Memo<Result<Results, crate::Error>> {
    let inputs = store.memo(|scenario| (scenario.setup.clone(), scenario.units.clone()));
    Memo::new(move |_| {
        let results = inputs.with(|(setup, units)| Results::new(setup, units, &store.customs.read()));
        // Without results there is no first plot to wait for.
        results.inspect_err(|_| super::second_stage::fetch())
    })
}

/// The phase as a prominent label, and the state in words.
pub fn state_line(results: Memo<Option<Results>>, stale: Signal<bool>, tools: Vec<AnyView>) -> AnyView {
    let phase = move || results.read().as_ref().map(|results| results.phase);
    let caption = move || match (stale.get(), &*results.read()) {
        (false, Some(results)) => capitalised(&results.caption),
        (_, Some(_)) => "Out of date: these results are for the last valid input.".into(),
        _ => "Correct the input to see results.".into(),
    };
    view! { <div class="state"><h2 class="phase" data-phase=phase hidden=move || phase().is_none()>{move || phase().map(capitalised)}</h2><p class="caption" role="status">{caption}</p>{group("exports", tools)}</div> }.into_any()
}

pub fn headline(results: Memo<Option<Results>>, lines: Signal<Vec<(String, Line)>>, stale: Signal<bool>) -> AnyView {
    widgets::headline(Signal::derive(move || results.read().as_ref().map_or("", |results| results.phase)), lines, stale)
}

/// Says that a name such as "steam" does not fit the state, and offers the state that it does fit.
fn hint(store: Store, results: Memo<Option<Results>>) -> AnyView {
    let hint = Memo::new(move |_| results.read().as_ref()?.hint.clone());
    live(move || {
        let Some((text, fitting)) = hint.get() else { return ().into_any() };
        let offer = fitting.map(|state| {
            let label =
                if state == StateKind::VaporAtP { "Use the saturated vapour" } else { "Use the saturated liquid" };
            widgets::button(label, move || {
                store.step(&|scenario| (scenario.setup.state, scenario.plot.axes) = (state, Axes::default()))
            })
        });
        group("row hinted", [warnings(Signal::stored(vec![text]))].into_iter().chain(offer).collect())
    })
}

fn cards(store: Store, results: Memo<Option<Results>>, compare: Callback<(usize, Property)>) -> AnyView {
    // The cards stay in place, and keep the focus, for as long as the same properties are shown.
    let shape = Memo::new(move |_| {
        results
            .read()
            .iter()
            .flat_map(|results| &results.groups)
            .map(|group| group.lines.iter().map(|line| line.property).collect::<Vec<_>>())
            .collect::<Vec<_>>()
    });
    let phase = move |(index, properties): (usize, Vec<Property>)| {
        let one = |(at, property): (usize, Property)| {
            let line = Memo::new(move |_| results.read().as_ref()?.groups.get(index)?.lines.get(at).cloned());
            let name = if at < HEADLINES {
                format!("{} {}", property.name(), property.symbol())
            } else {
                property.name().into()
            };
            card(store, Signal::stored(name), property, line, Callback::new(move |()| compare.run((index, property))))
        };
        let mut headlines: Vec<AnyView> = properties.into_iter().enumerate().map(one).collect();
        let others = headlines.split_off(HEADLINES.min(headlines.len()));
        let heading =
            move || results.read().as_ref().and_then(|results| Some(results.groups.get(index)?.heading.clone()));
        view! { <p class="group-heading">{heading}</p>{group("cards", headlines)}{group("cards minor", others)} }
            .into_any()
    };
    live(move || shape.get().into_iter().enumerate().map(phase).collect::<Vec<_>>().into_any())
}

/// Suggests members, so that choosing a family shows something at once.
fn choose_family(scenario: &mut Scenario, family: Family) {
    scenario.plot.members = curves::suggested_members(&scenario.setup, family);
    scenario.plot.family = family;
}

fn plot_controls(store: Store, plot: Plotted, is_pure: Signal<bool>) -> (Vec<AnyView>, Vec<AnyView>) {
    let plottable =
        Property::all().filter(|property| property.is_scalar()).map(|property| (property.id(), property.name()));
    let property = store.bind(|scenario| scenario.plotted().id().into(), |scenario, id| scenario.plot.property = id);
    let shown_family = |scenario: &Scenario| {
        Some(scenario.plot.family).filter(|family| family.suits(scenario.plot.axes.against)).unwrap_or_default()
    };
    let families = store.memo(|scenario| {
        let suitable = Family::ALL.iter().filter(|row| row.0.suits(scenario.plot.axes.against));
        suitable.map(|row| (row.1.to_owned(), row.2.to_owned())).collect::<Vec<_>>()
    });
    let members = store.bind(|scenario| scenario.plot.members.clone(), |scenario, text| scenario.plot.members = text);
    let members = move || {
        let fault = fault_in(plot.error.into(), "members");
        let input = text_box(
            "Other curves, separated by semicolons",
            members,
            fault,
            new_id(),
            Signal::stored("a; b; c".into()),
        );
        // A text box would run the lines of a pasted column together.
        let take = move |text: String| {
            let is_column = text.trim().contains(['\n', '\t']);
            is_column
                .then(|| {
                    members.set.run(
                        text.split(['\n', '\r', '\t'])
                            .filter(|cell| !cell.trim().is_empty())
                            .collect::<Vec<_>>()
                            .join("; "),
                    )
                })
                .is_some()
        };
        widgets::on_paste("members", Box::new(take), vec![input])
    };
    let saturation = move || {
        toggle("Saturation", store.memo(|scenario| scenario.plot.saturation).into(), move |on| {
            store.edit(&|scenario| scenario.plot.saturation = on)
        })
    };
    let after = vec![
        when(
            move || families.read().len() > 1,
            move || select("Curves", store.bind_key(shown_family, choose_family), families.into()),
        ),
        when(move || !matches!(shown_family(&store.scenario.read()), Family::One | Family::Methods), members),
        when(move || is_pure.get() && !store.scenario.read().plot.axes.against.is_map(), saturation),
    ];
    (vec![select("Property to plot", property, options(plottable))], after)
}

pub fn view(store: Store) -> AnyView {
    let current = results(store);
    let (results, error, plot) = (last_good(current), error_of(current), Plotted::new(store, curves::property_plot));
    let stale = Signal::derive(move || error.read().is_some());
    let (compare, comparison) = compare::dialog(store);
    let texts = move |of: fn(&Results) -> Vec<String>| {
        Signal::from(Memo::new(move |_| results.read().as_ref().map(of).unwrap_or_default()))
    };
    let table = Signal::derive(move || results.read().as_ref().map(Results::table).unwrap_or_default());
    let (before, after) = plot_controls(
        store,
        plot,
        Signal::derive(move || results.read().as_ref().is_some_and(|results| results.names.len() == 1)),
    );
    let statements = Signal::derive(move || results.read().as_ref().map(Results::statements).unwrap_or_default());
    let export = widgets::menu("Export", export_buttons(store, table));
    let tools = vec![pipe::switch(store), cite::button(store, statements), export];
    let first_lines = move || {
        let named = |group: &Group, line: &Line| {
            let Line { property, .. } = line;
            (group.part().map_or(property.name().into(), |part| format!("{part} {}", property.symbol())), line.clone())
        };
        results.with(|results| match results.as_ref().map_or(&[][..], |results| &results.groups) {
            [only] => only.lines.iter().take(2).map(|line| named(only, line)).collect(),
            several => several.iter().filter_map(|group| Some(named(group, group.lines.first()?))).take(2).collect(),
        })
    };
    let outputs = vec![
        state_line(results, stale, tools),
        stale_when(
            stale,
            "results",
            vec![
                hint(store, results),
                cards(store, results, compare),
                warnings(texts(|results| results.warnings.clone())),
            ],
        ),
        pipe::view(store, stale),
        plot.view(before, after, stale),
        widgets::section("sources", "Sources", vec![list("citations", texts(Results::citations))]),
    ];
    group(
        "workbench",
        vec![
            headline(results, Signal::derive(first_lines), stale),
            setup::column(store, error, Some(plot), Vec::new(), &[Property::Viscosity, Property::ThermalConductivity]),
            group("outputs fills-screen", outputs),
            comparison,
        ],
    )
}
