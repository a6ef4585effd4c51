use leptos::prelude::*;

use crate::scenario::Scenario;
use crate::studies::diffusion::{open_trace, trace_label};
use crate::ui::binding::Binding;
use crate::ui::state::{Editor, Library};
use crate::ui::widgets::TextField;

/// A field that takes a phrase such as "oxygen in water", and sets the mixture as soon as both names are known.
#[component]
pub fn TraceField(
    /// Set to whether the field holds a phrase that has not become the mixture, so that the results are not its own.
    unanswered: RwSignal<bool>,
) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let text = RwSignal::new(String::new());
    let mixture_label = editor.memo(|scenario| trace_label(&scenario.setup));
    let rows = editor.memo(|scenario| scenario.setup.rows.clone());
    let meant_rows = Memo::new(move |_| {
        library.track_catalogue();
        let mut trial = Scenario::default();
        open_trace(&mut trial, &text.read(), &library.saved().read()).map(|()| trial.setup.rows)
    });
    // The mixture's own label may name a custom fluid, or one whose error is shown beside its row.
    let error = Memo::new(move |_| {
        let is_typed = !text.read().trim().is_empty() && mixture_label.get() != Some(text.get());
        meant_rows.get().err().filter(|_| is_typed)
    });
    Effect::new(move || unanswered.set(error.read().is_some()));
    // A phrase is unfinished rather than wrong until it has " in ", or the user leaves the field.
    let has_left = RwSignal::new(false);
    let fault = Memo::new(move |_| {
        error.get().filter(|_| has_left.get() || text.read().contains(" in ")).map(|error| error.cause.to_string())
    });
    // When the mixture is changed elsewhere, rewrite the text.
    Effect::new(move || {
        if Ok(rows.get()) != meant_rows.get_untracked() {
            text.set(mixture_label.get_untracked().unwrap_or_default());
        }
    });
    // When the text changes, or the rest of the catalogue arrives, try to set the mixture from the text.
    Effect::new(move || {
        library.track_catalogue();
        let typed = text.get();
        if mixture_label.get_untracked().as_ref() != Some(&typed) {
            editor.edit(&|scenario| _ = open_trace(scenario, &typed, &library.saved().read_untracked()));
        }
    });
    let value = Binding::new(move || text.get(), move |typed| text.set(typed));
    view! {
        <div on:focusin=move |_| has_left.set(false) on:focusout=move |_| _ = has_left.try_set(true)>
            <TextField label="A trace of one fluid in another" value fault placeholder="oxygen in water" />
        </div>
    }
    .into_any()
}
