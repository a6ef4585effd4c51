//! A lesson on one page of paper. It is hidden on the screen, and is all that prints.

use std::collections::BTreeMap;

use leptos::ev;
use leptos::html::{Div, Ol};
use leptos::prelude::*;

use super::exercises::with_exponents;
use crate::calculator::custom::CustomFluid;
use crate::plot::{self, Layout};
use crate::studies::lessons::{Lesson, Motion};
use crate::studies::sheet::{Inputs, Kind};
use crate::ui::share::{link, qr_code};
use crate::ui::state::{Editor, Library};
use crate::ui::widgets::{Button, Equation};

/// The size that the figures share, and that of their text, in the same units.
const FIGURES_SIZE: [f64; 2] = [1000.0, 330.0];
const FIGURE_FONT: f64 = 14.0;
const MOST_FIGURES: usize = 2;

/// The lesson's main figures as SVG. If what was typed has an error, they are those of the untouched lesson.
fn figures(lesson: &Lesson, typed: &BTreeMap<String, String>, customs: &[CustomFluid]) -> String {
    let sheet = &lesson.sheets[0];
    let run = |mut typed: BTreeMap<String, String>| {
        // Paper cannot play, so it shows the whole run.
        if let (Motion::Plays, Some(time)) = (&lesson.motion, sheet.fields.first())
            && let Kind::Slider(_, end, ..) = time.kind
        {
            typed.insert(time.key.into(), end.to_string());
        }
        sheet.findings(&Inputs { typed: &typed, fields: sheet.fields, customs })
    };
    let mut figures = run(typed.clone()).or_else(|_| run(BTreeMap::new())).unwrap_or_default().figures;
    figures.truncate(MOST_FIGURES);
    let size = [FIGURES_SIZE[0] / figures.len().max(1) as f64, FIGURES_SIZE[1]];
    figures.iter().map(|figure| plot::svg(figure, &Layout::new(figure, size, FIGURE_FONT, true))).collect()
}

/// The questions, each above the room for its answer.
fn questions(lesson: &Lesson) -> AnyView {
    let questions = (lesson.exercises)().into_iter().flatten();
    let questions = questions.map(|exercise| view! { <li>{with_exponents(&exercise.question)}</li> });
    questions.collect_view().into_any()
}

#[component]
pub fn Handout(lesson: &'static Lesson) -> AnyView {
    let (editor, library) = (expect_context::<Editor>(), expect_context::<Library>());
    let (pictures, code, list) = (NodeRef::<Div>::new(), NodeRef::<Div>::new(), NodeRef::<Ol>::new());
    // The browser does not wait for effects before it prints, so what depends on the scenario is written directly.
    let listener = window_event_listener(ev::beforeprint, move |_| {
        let Some((pictures, code)) = pictures.get_untracked().zip(code.get_untracked()) else { return };
        // The exercises take many calculations, so they wait for the first print.
        if let Some(list) = list.get_untracked().filter(|list| list.child_element_count() == 0) {
            questions(lesson).build().mount(&list, None);
        }
        let scenario = editor.scenario.get_untracked();
        pictures.set_inner_html(&figures(lesson, &scenario.inputs, &library.customs().read_untracked()));
        // A file on this computer cannot be opened by whoever scans the code.
        let link = Some(link(&scenario)).filter(|link| !link.starts_with("file:"));
        let picture = link.and_then(|link| qr_code(&link));
        code.set_inner_html(&picture.map(|svg| svg + "Try it yourself").unwrap_or_default());
    });
    on_cleanup(move || listener.remove());
    let equations = lesson.equations.iter().map(|&(mathml, caption)| view! { <Equation mathml /><p>{caption}</p> });
    let symbols = lesson.symbols.iter().map(|&(symbol, meaning)| view! { <dt>{symbol}</dt><dd>{meaning}</dd> });
    view! {
        <div class="row"><Button label="Print a handout" on_click=move || _ = window().print() /></div>
        <div class="handout">
            <div class="heading">
                <div><h2>{lesson.question}</h2><p>{lesson.idea}</p></div>
                <div class="code" node_ref=code></div>
            </div>
            <div class="pictures" node_ref=pictures></div>
            <div class="theory"><div>{equations.collect_view()}</div><dl>{symbols.collect_view()}</dl></div>
            <ol node_ref=list></ol>
            <p class="paper">{format!("{}. Made with Transprop.", lesson.methods[0].citation)}</p>
        </div>
    }
    .into_any()
}
