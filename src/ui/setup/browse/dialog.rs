//! The dialog: its filters, its table or its plot, and its buttons.

use leptos::prelude::*;

use super::filters::Filters;
use super::listing::Listing;
use super::picker::FluidPicker;
use super::scatter::ScatterPlot;
use super::table::{FluidTable, PAGE};
use crate::format::thousands;
use crate::scenario::View;
use crate::studies::browse::{Criteria, MOST_COMPARED};
use crate::ui::state::{Editor, Library};
use crate::ui::widgets::{Button, Dialog, Stale, Toggle, When, live};

const NOTE: &str = "* Estimated. † Extrapolated. ? It may be solid, or boil. The ± is shown where it is wide, and \
                    limits ignore it. Some properties cover a narrower range than shown. Russian, Chinese, Polish \
                    and German names of common fluids can be searched too; they were translated by a language model.";

/// Goes to the Fit view, where a fluid can be made from measurements.
#[component]
pub fn OwnDataButton() -> AnyView {
    let editor = expect_context::<Editor>();
    let open_fit = move || editor.step(&|scenario| scenario.view = View::Fit);
    view! { <Button label="Enter your own data" on_click=open_fit /> }.into_any()
}

/// How many fluids pass, and at what state.
fn status(listing: Listing, library: Library) -> String {
    let (picker, count) = (listing.picker, listing.passed.read().len());
    if listing.work.error.read().is_some() {
        return "Correct the temperature or the pressure.".into();
    } else if listing.work.progress.read().is_some() || picker.survey.read().is_empty() {
        return "Working out the values…".into();
    }
    let fluids = match count {
        0 => "No fluid passes".into(),
        1 => "1 fluid".into(),
        _ => format!("{} fluids", thousands(count as u32)),
    };
    format!("{fluids}; {}{}", picker.state_label(), if library.is_complete() { "" } else { "; more are loading" })
}

fn ticked_hint(names: &[String]) -> String {
    match names.len() {
        0 => "Click a fluid to take it, or tick several to compare them.".into(),
        MOST_COMPARED => format!("{}. No more fit on one plot.", names.join("; ")),
        _ => names.join("; "),
    }
}

#[component]
fn FluidList(picker: FluidPicker) -> AnyView {
    let (library, shown) = (expect_context::<Library>(), RwSignal::new(PAGE));
    let (FluidPicker { criteria, ticked, shows_plot, .. }, listing) = (picker, Listing::new(picker, library));
    let progress = listing.work.progress;
    let content = move || match shows_plot.get() {
        true => view! { <ScatterPlot listing /> }.into_any(),
        false => view! { <FluidTable listing shown /> }.into_any(),
    };
    let clear = move || criteria.update(|criteria| *criteria = Criteria { sort: criteria.sort, ..Criteria::default() });
    let untick = move || {
        ticked.set(Vec::new());
        // The table does not follow the ticks by itself.
        shown.notify();
    };
    view! {
        <div class="browse">
            <Filters listing />
            <div class="row">
                <p class="count" role="status">{move || status(listing, library)}</p>
                <progress aria-label="Working out the values"
                    hidden=move || progress.read().is_none()
                    prop:value=move || progress.get().unwrap_or(1.0)
                ></progress>
                <When holds=move || criteria.read().are_limiting()><Button label="Clear limits" on_click=clear /></When>
                <Toggle label="Plot" pressed=shows_plot on_toggle=move |on| shows_plot.set(on) />
            </div>
            <Stale class="found" when=move || listing.is_stale()>{live(content)}</Stale>
            <div class="row">
                <When holds=move || !ticked.read().is_empty()>
                    <div class="primary"><Button label="Compare" on_click=move || picker.compare_ticked() /></div>
                    <Button label="Untick all" on_click=untick />
                </When>
                <p class="ticked" aria-live="polite">{move || ticked_hint(&ticked.read())}</p>
                <When holds=move || !shows_plot.get() && shown.get() < listing.passed.read().len()>
                    <Button label="Show more" on_click=move || shown.set(shown.get_untracked() + PAGE) />
                </When>
                <OwnDataButton />
            </div>
            <p class="hint">{NOTE}</p>
        </div>
    }
    .into_any()
}

#[component]
pub fn BrowseDialog(picker: FluidPicker) -> AnyView {
    view! { <Dialog title="Fluids" open=picker.open><FluidList picker /></Dialog> }.into_any()
}
