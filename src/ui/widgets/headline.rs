use leptos::prelude::*;

use super::control_flow::When;
use super::layout::{EstimatedBadge, Stale};
use crate::studies::capitalised;
use crate::studies::results::{Line, Results};

/// The phase and the first results, which stay in sight above the inputs on a phone. Screen readers skip it, since the
/// cards say the same.
#[component]
pub fn Headline(
    results: Memo<Option<Results>>,
    /// The results to show, each with its name.
    lines: Memo<Vec<(String, Line)>>,
    stale: Memo<bool>,
) -> AnyView {
    let phase = move || capitalised(results.read().as_ref().map_or("", |results| results.phase));
    let is_estimated = move || lines.read().iter().any(|(_, line)| line.is_estimated);
    let entry = |(name, line): (String, Line)| {
        let (value, band) = line.shown().map_or(("–".into(), "no value; see below".into()), |(value, band)| {
            (value, format!("{} {}", line.unit.symbol, band.replace(" %", "\u{a0}%")))
        });
        view! { <p><small>{name}</small><strong class="value">{value}</strong>" "{band}</p> }
    };
    view! {
        <div class="headline" aria-hidden="true">
            <Stale when=stale>
                <span>{phase}<When holds=is_estimated><EstimatedBadge /></When></span>
                {move || lines.get().into_iter().map(entry).collect::<Vec<_>>()}
            </Stale>
        </div>
    }
    .into_any()
}
