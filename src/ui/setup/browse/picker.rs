//! What the dialog keeps while it is closed, and where a picked fluid goes.

use leptos::prelude::*;

use crate::calculator::resolved::MAX_COMPONENTS;
use crate::scenario::Row;
use crate::studies::browse::{Column, Criteria, Survey, compare, take_alone};
use crate::ui::binding::Binding;
use crate::ui::state::Editor;
use crate::ui::widgets::SelectField;

/// The target that stands for the whole mixture.
const ALONE: usize = usize::MAX;

/// The state of the dialog that lists the fluids.
#[derive(Clone, Copy)]
pub struct FluidPicker {
    pub(super) editor: Editor,
    pub(super) open: RwSignal<bool>,
    /// The index of the mixture's row that receives the picked fluid, or [`ALONE`]. An index past the last row adds a row.
    target: RwSignal<usize>,
    pub(super) criteria: RwSignal<Criteria>,
    pub(super) survey: RwSignal<Survey>,
    /// The names of the fluids to compare.
    pub(super) ticked: RwSignal<Vec<String>>,
    pub(super) shows_plot: RwSignal<bool>,
    /// The indices of the columns that are plotted across and up.
    pub(super) axes: [RwSignal<usize>; 2],
}

impl FluidPicker {
    pub fn new(editor: Editor) -> Self {
        Self {
            editor,
            open: RwSignal::new(false),
            target: RwSignal::new(0),
            criteria: RwSignal::default(),
            survey: RwSignal::default(),
            ticked: RwSignal::default(),
            shows_plot: RwSignal::new(false),
            axes: [Column::BoilingPoint, Column::Viscosity].map(|column| RwSignal::new(column as usize)),
        }
    }

    /// Opens the dialog to fill a row. If none is given, it replaces an example's mixture, or else fills the first empty
    /// row, the only row, or a new one.
    pub fn show(self, row: Option<usize>) {
        let usual = self.editor.scenario.with_untracked(|scenario| {
            let rows = &scenario.setup.rows;
            let otherwise = if (2..MAX_COMPONENTS).contains(&rows.len()) { rows.len() } else { 0 };
            let otherwise = if scenario.has_example_mixture() { ALONE } else { otherwise };
            rows.iter().position(|row| row.fluid.trim().is_empty()).unwrap_or(otherwise)
        });
        self.target.set(row.unwrap_or(usual));
        self.open.set(true);
    }

    pub(super) fn pick(self, name: &str) {
        let target = self.target.get_untracked();
        self.open.set(false);
        self.editor.step(&|scenario| match scenario.setup.rows.get_mut(target) {
            Some(row) => row.fluid = name.into(),
            None if target == ALONE => take_alone(scenario, name),
            None => scenario.setup.rows.push(Row { fluid: name.into(), ..Row::default() }),
        });
    }

    pub(super) fn compare_ticked(self) {
        let (names, sorted_by) = (self.ticked.get_untracked(), self.criteria.read_untracked().sort.map(|(by, _)| by));
        self.open.set(false);
        self.editor.step(&|scenario| compare(scenario, &names, sorted_by));
        // On a phone the plot is far below the mixture.
        request_animation_frame(|| {
            if let Ok(Some(plot)) = document().query_selector(".plot-panel") {
                plot.scroll_into_view_with_bool(false);
            }
        });
    }
}

/// Binds a menu whose values are indices.
pub fn bind_index(index: RwSignal<usize>) -> Binding {
    Binding::new(move || index.get().to_string(), move |text| index.set(text.parse().unwrap_or(0)))
}

/// Chooses the row that receives the picked fluid.
#[component]
pub fn TargetMenu(picker: FluidPicker) -> AnyView {
    let options = picker.editor.memo(|scenario| {
        let rows = &scenario.setup.rows;
        let labels = rows.iter().enumerate().map(|(index, row)| format!("fluid {}: {}", index + 1, row.fluid));
        let labels = labels.chain((rows.len() < MAX_COMPONENTS).then(|| "a new row".into()));
        let mut options: Vec<_> = labels.enumerate().map(|(index, label)| (index.to_string(), label)).collect();
        options.push((ALONE.to_string(), "the only fluid".into()));
        options
    });
    view! { <SelectField label="Insert as" value=bind_index(picker.target) options /> }.into_any()
}
