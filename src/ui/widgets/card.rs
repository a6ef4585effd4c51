use leptos::prelude::*;

use super::control_flow::When;
use super::layout::EstimatedBadge;
use super::select::{Select, unit_options};
use crate::calculator::property::Property;
use crate::studies::method_name;
use crate::studies::results::Line;
use crate::ui::binding::Binding;
use crate::ui::state::Editor;

const CLAUSE_ENDS: [&str; 5] = [",", ";", ":", " on", " the"];

/// A short text whose lines break between its clauses where they can, so that a number stays with its unit.
pub fn in_clauses(text: &str) -> AnyView {
    let clauses =
        CLAUSE_ENDS.iter().fold(text.to_owned(), |text, end| text.replace(&format!("{end} "), &format!("{end}\n")));
    clauses.lines().map(|clause| view! { <span>{clause.to_owned()}</span>" " }).collect_view().into_any()
}

/// One result, with its unit menu, uncertainty and method. Clicking the method calls `on_compare`.
#[component]
pub fn Card(
    #[prop(into)] name: Signal<String>,
    property: Property,
    line: Memo<Option<Line>>,
    #[prop(into)] on_compare: Callback<()>,
) -> AnyView {
    let editor = expect_context::<Editor>();
    let shown = Memo::new(move |_| line.read().as_ref().and_then(Line::shown));
    let unit = Binding::new(
        move || line.read().as_ref().map_or("", |line| line.unit.symbol).into(),
        move |symbol| editor.edit(&|scenario| _ = scenario.units.chosen.insert(property.id().into(), symbol.clone())),
    );
    let unit_menu = (property.quantity().units().len() > 1).then(|| {
        let label = format!("Unit of {}", name.get_untracked());
        view! { <Select label value=unit options=unit_options(property.quantity()) /> }
    });
    let outcome = move || {
        line.read().as_ref().map(|line| {
            line.outcome
                .as_ref()
                .map(|found| (method_name(found.method), found.extrapolated))
                .map_err(|_| line.notes().concat())
        })
    };
    let method = move || outcome().and_then(Result::ok).map_or("Methods", |(method, _)| method);
    let is_extrapolated = move || outcome().and_then(Result::ok).is_some_and(|(_, extrapolated)| extrapolated);
    let band = move || shown.get().map(|(_, band)| if is_extrapolated() { band + " ⚠" } else { band });
    let is_estimated = move || line.read().as_ref().is_some_and(|line| line.is_estimated);
    let evidence = move || line.read().as_ref().and_then(Line::evidence).unwrap_or_default().1;
    let summary = Memo::new(move |_| line.read().as_ref().map(Line::summary).unwrap_or_default());
    view! {
        <div class="card" data-property=property.id() data-missing=move || shown.read().is_none().then_some("")>
            <When holds=is_estimated><EstimatedBadge /></When>
            <h3>{move || name.get()}</h3>
            <div class="reading">
                <strong class="value">{move || shown.get().map(|(value, _)| value)}</strong>
                {unit_menu}
            </div>
            <p class="reason">{move || outcome().and_then(Result::err)}</p>
            <div class="origin">
                <span class="band" class:beyond=is_extrapolated>{band}</span>
                <button type="button" class="method" aria-haspopup="dialog" title="Compare all methods"
                    on:click=move |_| on_compare.run(())
                >
                    {method}
                </button>
            </div>
            <p class="evidence" title=evidence>{move || in_clauses(&summary.read())}</p>
        </div>
    }
    .into_any()
}
