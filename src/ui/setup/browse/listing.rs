//! What the open dialog derives from the scenario and the criteria.

use leptos::prelude::*;

use super::picker::FluidPicker;
use crate::fluids::Entry;
use crate::scenario::Setup;
use crate::studies::browse::{Column, ColumnUnits, Limits, conditions, matching, state_kind};
use crate::ui::binding::Binding;
use crate::ui::state::Library;
use crate::ui::widgets::SlicedWork;

/// A memo of fluids. Entries cannot be compared, so each new list counts as a change.
type Entries = Memo<Vec<&'static Entry>>;

#[derive(Clone, Copy)]
pub struct Listing {
    pub picker: FluidPicker,
    pub query: Binding,
    pub family: Binding,
    /// The work on the survey. Its error is that of the temperature or the pressure.
    pub work: SlicedWork,
    /// The fluids that pass, in their order.
    pub passed: Entries,
}

fn entries(find: Box<dyn Fn() -> Vec<&'static Entry> + Send + Sync>) -> Entries {
    Memo::new_owning(move |_| (find(), true))
}

impl Listing {
    /// Starts to work out the values, unless those from the last time still hold.
    pub fn new(picker: FluidPicker, library: Library) -> Self {
        let FluidPicker { editor, criteria, survey, .. } = picker;
        let (work, at) = (SlicedWork::new(), editor.memo(|scenario| conditions(&scenario.setup)));
        let start = move || {
            library.track_catalogue();
            Ok(survey.read_untracked().renewed(at.get()?))
        };
        work.run(Box::new(start), Callback::new(move |done| survey.set(done)));

        let query = Binding::local("");
        let family = Binding::new(move || criteria.read().family.clone(), move |text| criteria.write().family = text);
        let found = entries(Box::new(move || {
            library.track_catalogue();
            matching(&query.get(), &family.get())
        }));
        let passed = entries(Box::new(move || criteria.read().select(&found.read(), &survey.read(), &picker.limits())));
        Self { picker, query, family, work, passed }
    }

    /// Whether the list does not match the inputs: one of them is wrong, or the values are being worked out again.
    pub fn is_stale(self) -> bool {
        let has_bad_limit = self.picker.limits().as_flattened().iter().any(Result::is_err);
        has_bad_limit || self.work.error.read().is_some() || self.work.progress.read().is_some()
    }
}

impl FluidPicker {
    /// They cannot be changed while the dialog is open.
    pub(super) fn units(self) -> ColumnUnits {
        Column::units(&self.editor.scenario.read_untracked().units)
    }

    pub(super) fn limits(self) -> Limits {
        self.criteria.read().read_limits(&self.units())
    }

    /// The state of the listed fluids, such as "25 °C, 1 bar". Its readers follow the survey, which follows the state.
    pub(super) fn state_label(self) -> String {
        let setup = &self.editor.scenario.read_untracked().setup;
        Setup { state: state_kind(setup), ..setup.clone() }.conditions_label(None)
    }
}
