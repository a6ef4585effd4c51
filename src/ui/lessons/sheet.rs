//! A lesson's worksheets.

use std::time::Duration;

use leptos::prelude::*;

use super::bulbs::Bulbs;
use crate::format::typed as number_text;
use crate::studies::lessons::Motion;
use crate::studies::sheet::{Field, Inputs, Kind, Sheet};
use crate::ui::state::{Editor, Library};
use crate::ui::widgets::{
    Button, Drag, FindingsFigures, FindingsReport, LatestFindings, SheetFields, error_of, typed_inputs,
};

const FRAME: Duration = Duration::from_millis(50);

/// Animates a slider from its start to its end.
#[component]
fn PlayButton(field: &'static Field) -> AnyView {
    let Kind::Slider(from, to, step, _) = field.kind else { return ().into_any() };
    let value = expect_context::<Editor>().bind_input(field.key.into(), field.default);
    let (playing, has_played) = (RwSignal::new(false), StoredValue::new(false));
    let position = move || value.get_untracked().parse().unwrap_or(from);
    let advance = move || {
        if position() < to { value.set(number_text((position() + step).min(to), 4)) } else { playing.set(false) }
    };
    Effect::new(move || {
        if let Some(Ok(timer)) = playing.get().then(|| set_interval_with_handle(advance, FRAME)) {
            on_cleanup(move || timer.clear());
        }
    });
    let press = move |_| {
        if !playing.get_untracked() && (!has_played.get_value() || position() >= to) {
            value.set(number_text(from, 4));
        }
        has_played.set_value(true);
        playing.update(|playing| *playing ^= true);
    };
    let label = move || if playing.get() { "Pause" } else { "Play" };
    view! { <div class="primary"><button type="button" on:click=press>{label}</button></div> }.into_any()
}

/// Returns the figure's draggable handles to their starting places.
#[component]
fn ResetHandlesButton(sheet: &'static Sheet) -> AnyView {
    let editor = expect_context::<Editor>();
    let handles = || sheet.fields.iter().filter(|field| matches!(field.kind, Kind::Handle));
    let reset = move || editor.step(&|scenario| handles().for_each(|field| _ = scenario.inputs.remove(field.key)));
    view! { <Button label="Put them back" on_click=reset /> }.into_any()
}

#[component]
pub fn LessonSheet(
    sheet: &'static Sheet,
    /// Only a lesson's first sheet has a motion. That sheet shows its figures above its fields, and the others below.
    #[prop(optional)]
    motion: Option<&'static Motion>,
) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let (fields, typed) = (sheet.fields, typed_inputs(editor, sheet.fields));
    let current = Memo::new(move |_| {
        sheet.findings(&Inputs { typed: &typed.read(), fields, customs: &library.customs().read() })
    });
    let (findings, error) = (LatestFindings::new(current), error_of(current));
    let Some(motion) = motion else {
        return view! {
            <div class="sheet">
                <p>{sheet.introduction}</p>
                <SheetFields fields error />
                <FindingsReport findings />
                <FindingsFigures findings />
            </div>
        }
        .into_any();
    };
    let action = match motion {
        Motion::None => ().into_any(),
        Motion::Plays => view! { <PlayButton field=&fields[0] /> }.into_any(),
        Motion::Drags(drag) => {
            provide_context(Drag(Callback::new(move |(index, x, y)| {
                let moved = drag(&Inputs { typed: &typed.get_untracked(), fields, customs: &[] }, index, x, y);
                editor.edit(&|scenario| scenario.inputs.extend(moved.clone().map(|(key, text)| (key.into(), text))));
            })));
            view! { <ResetHandlesButton sheet /> }.into_any()
        }
    };
    let fractions = Memo::new(move |_| current.read().as_ref().ok()?.bulbs);
    view! {
        <div class="sheet">
            <Bulbs fractions />
            <FindingsFigures findings />
            <div class="levers">{action}<SheetFields fields error /></div>
            <FindingsReport findings />
        </div>
    }
    .into_any()
}
