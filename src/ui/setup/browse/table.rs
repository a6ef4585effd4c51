//! The table of fluids. It is written as HTML, which is many times faster than a Leptos node for each cell.

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{Element, MouseEvent};

use super::listing::Listing;
use super::picker::FluidPicker;
use crate::calculator::property::{Property, Relation};
use crate::fluids::Entry;
use crate::format::{chemical, escape, fixed};
use crate::loaded::catalogue;
use crate::studies::browse::{Column, ColumnUnits, MOST_COMPARED, Mark, SortBy, Surveyed};
use crate::ui::browser::focus;
use crate::units::Unit;

/// The number of rows that are shown at first, and that each "Show more" adds.
pub const PAGE: usize = 50;

/// A sortable heading's button has this id, followed by the index of its column. The phase's index is past the last.
const SORT_ID: &str = "sort-";

fn sort_by(index: usize) -> SortBy {
    Column::ALL.get(index).map_or(SortBy::Phase, |column| SortBy::Value(*column))
}

fn headings_html(sort: Option<(SortBy, bool)>, units: &ColumnUnits) -> String {
    let heading = |index: usize, class: &str, name: &str, unit: &str| {
        let order = match sort {
            Some((by, true)) if by == sort_by(index) => " aria-sort=descending",
            Some((by, false)) if by == sort_by(index) => " aria-sort=ascending",
            _ => "",
        };
        format!(
            "<th scope=col{class}{order}><button type=button id={SORT_ID}{index}>{name} <small>{unit}</small></button>"
        )
    };
    let mut html = "<tr><th scope=col class=tick><span class=unseen>Compare</span><th scope=col>Fluid".to_owned();
    html += &heading(Column::COUNT, "", "Phase", "&nbsp;");
    for column in Column::ALL {
        html += &heading(column as usize, " class=number", column.name(), units[column as usize].symbol);
    }
    html + "<th scope=col>Family<th scope=col>Temperature range<th scope=col>Properties"
}

/// The cells of the phase and the values. They are empty until the fluid has been surveyed.
fn values_html(fluid: Option<&Surveyed>, units: &ColumnUnits) -> String {
    let Some(fluid) = fluid else { return "<td>".repeat(1 + Column::COUNT) };
    let phase = Some(fluid.phase.name()).filter(|name| !name.is_empty()).unwrap_or("–");
    let mut html = format!("<td>{phase}{}", if fluid.phase_is_doubtful { "?" } else { "" });
    for column in Column::ALL {
        let Some(value) = fluid.value(column) else {
            html += "<td class=number>–<span class=mark></span>";
            continue;
        };
        let (number, band) = column.shown(value, units[column as usize]);
        let sign = match value.mark {
            Mark::None => "",
            Mark::Estimated => "*",
            Mark::Extrapolated => "†",
        };
        let mark = value.mark.name();
        html += &format!("<td class='number {mark}' title='{band} {mark}'>{number}<span class=mark>{sign}</span>");
        if column.is_rough(value) {
            html += &format!(" <small>{band}</small>");
        }
    }
    html
}

/// The cells that do not depend on the state.
fn summary_html(entry: &Entry, unit: &Unit) -> String {
    let summary = entry.summary(catalogue());
    let primary = Property::all().filter(|property| property.declaration().relation == Relation::Primary);
    let gives: Vec<&str> = primary.filter(|one| summary.gives.contains(&one.id())).map(Property::name).collect();
    let solvent = if matches!(entry, Entry::Solute(_)) { "dissolved in water: " } else { "" };
    let [low, high] = summary.range.map(|t| fixed(unit.express(t), 0));
    let gives = gives.join(", ").to_ascii_lowercase();
    format!("<td>{}<td>{low} to {high} {}<td>{solvent}{gives}", escape(summary.kind), unit.symbol)
}

fn table_html(listing: Listing, most_shown: usize) -> String {
    let picker = listing.picker;
    // A tick must not rebuild the table, which would take the focus away.
    let (survey, ticked, units) = (picker.survey.read(), picker.ticked.read_untracked(), picker.units());
    let headings = headings_html(picker.criteria.read().sort, &units);
    let mut html = format!("<table aria-label=Fluids><thead>{headings}<tbody>");
    for entry in listing.passed.read().iter().take(most_shown) {
        let (name, fluid) = (escape(entry.name()), survey.of(entry));
        html += &format!("<tr data-fluid=\"{name}\"><td class=tick>");
        let is_ticked = ticked.iter().any(|other| **other == **entry.name());
        if is_ticked || fluid.is_some_and(Surveyed::can_be_compared) {
            let checked = if is_ticked { " checked" } else { "" };
            html += &format!("<label><input type=checkbox aria-label=\"Compare {name}\"{checked}></label>");
        }
        let formula = escape(&chemical(entry.other_names().1));
        html += &format!("<th scope=row><button type=button>{name}</button> <small>{formula}</small>");
        html += &values_html(fluid, &units);
        html += &summary_html(entry, units[Column::BoilingPoint as usize]);
    }
    html + "</table>"
}

/// Ticks a fluid or unticks it. Returns false if no more can be ticked.
fn toggle_tick(picker: FluidPicker, name: String) -> bool {
    let mut ticked = picker.ticked.write();
    match ticked.iter().position(|other| *other == name) {
        Some(place) => _ = ticked.remove(place),
        None if ticked.len() < MOST_COMPARED => ticked.push(name),
        None => return false,
    }
    true
}

/// A click sorts by a heading, ticks a box, or takes the row's fluid.
fn click(picker: FluidPicker, event: &MouseEvent) -> Option<()> {
    let target: Element = event_target(event);
    let within = |selector: &str| target.closest(selector).ok().flatten();
    if let Some(heading) = within("thead button") {
        let id = heading.id();
        picker.criteria.write().sort_by(sort_by(id.strip_prefix(SORT_ID)?.parse().ok()?));
        focus(&id);
        return None;
    }
    let name = within("tr")?.get_attribute("data-fluid")?;
    if within(".tick").is_none() {
        picker.pick(&name);
    } else if within("input").is_some() && !toggle_tick(picker, name) {
        event.prevent_default();
    }
    None
}

#[component]
pub fn FluidTable(listing: Listing, shown: RwSignal<usize>) -> AnyView {
    let scroller = NodeRef::<Div>::new();
    // Other fluids start again from the top of one page, so that typing never redraws a long table.
    Effect::new(move || {
        listing.passed.track();
        shown.maybe_update(|shown| std::mem::replace(shown, PAGE) != PAGE);
        scroller.get_untracked().inspect(|scroller| scroller.set_scroll_top(0));
    });
    view! {
        <div class="scroller" node_ref=scroller
            on:click=move |event| _ = click(listing.picker, &event)
            inner_html=move || table_html(listing, shown.get())
        ></div>
    }
    .into_any()
}
