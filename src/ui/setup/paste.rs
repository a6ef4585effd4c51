//! Pasting a gas analysis, or a list of fluids.

use leptos::prelude::*;

use crate::fluids::smiles;
use crate::scenario::Analysis;
use crate::text_limits;
use crate::ui::binding::Binding;
use crate::ui::state::{Editor, Library, Notice};
use crate::ui::widgets::{Button, Dialog, PasteZone, TextAreaField};

/// Puts the analysis into the scenario. If it cannot be used, returns the reason.
fn apply(editor: Editor, library: Library, analysis: &Analysis) -> Option<String> {
    let mut scenario = editor.scenario.get_untracked();
    let refusal = analysis.apply(&mut scenario, &library.customs().read_untracked()).err();
    editor.step(&|current| current.clone_from(&scenario));
    refusal.map(|cause| cause.to_string())
}

/// Reads text that is pasted into its children as an analysis. A single name, number or SMILES is pasted as usual.
#[component]
pub fn AnalysisPasteZone(children: Children) -> AnyView {
    let (editor, library, notice) =
        (expect_context::<Editor>(), expect_context::<Library>(), expect_context::<Notice>());
    let on_paste = move |text: String| {
        if smiles::atoms(smiles::after_prefix(&text).unwrap_or(text.trim())).is_some() {
            return false;
        }
        let analysis = Analysis::read(&text);
        let is_several = analysis.names_several();
        if is_several && let Some(cause) = apply(editor, library, &analysis) {
            notice.show(format!("This was not pasted: {cause}."));
        }
        is_several
    };
    view! { <PasteZone on_paste>{children()}</PasteZone> }.into_any()
}

/// Lets a row or a column of numbers that is pasted into an amount fill the amounts from this row down.
#[component]
pub fn AmountsPasteZone(row: usize, children: Children) -> AnyView {
    let (editor, notice) = (expect_context::<Editor>(), expect_context::<Notice>());
    let on_paste = move |text: String| {
        let mut setup = editor.scenario.with_untracked(|scenario| scenario.setup.clone());
        let pasted = if text.len() > text_limits::LINE { Ok(false) } else { setup.paste_amounts(row, &text) };
        match &pasted {
            Ok(true) => editor.step(&|scenario| scenario.setup.clone_from(&setup)),
            Ok(false) => (),
            Err(cause) => notice.show(format!("This was not pasted: {cause}.")),
        }
        pasted != Ok(false)
    };
    view! { <PasteZone class="amount" on_paste>{children()}</PasteZone> }.into_any()
}

/// A dialog in which an analysis can be checked and edited before it is used.
#[component]
pub fn PasteDialog(open: RwSignal<bool>) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let (text, fault) = (Binding::local(""), RwSignal::new(None::<String>));
    let accept = move || {
        fault.set(apply(editor, library, &Analysis::read(&text.get_untracked())));
        open.set(fault.read_untracked().is_some());
    };
    let hint = "Two columns from a spreadsheet, or a line such as “CH4 89.5, C2H6 5.1”. Names without amounts are compared on the plot.";
    view! {
        <Dialog title="Paste an analysis" open>
            <div class="stack paste">
                <p class="hint">{hint}</p>
                <TextAreaField label="Analysis or list" value=text fault />
                <div class="primary"><Button label="Use it" on_click=accept /></div>
            </div>
        </Dialog>
    }
    .into_any()
}
