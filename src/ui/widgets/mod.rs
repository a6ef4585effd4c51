//! Components that the views share. They are not generic and they return `AnyView`, which keeps the download small.

// Each module uses only those above it.
mod control_flow;

mod element_id;

mod memos;

mod layout;

mod faults;

mod buttons;

mod overlays;

mod select;

mod grid_keys;

mod inputs;

mod fluid_search;

mod fluid_form;

mod references;

mod card;

mod headline;

mod table;

mod figure;

mod findings;

mod sheet;

mod sliced_work;

mod scenario_plot;

pub use buttons::{Button, CopyButton, FileButton, Tab, Toggle};
pub use card::{Card, in_clauses};
pub use control_flow::{When, live};
pub use element_id::ElementId;
pub use faults::{Fault, FaultText, fault_in, fault_in_input};
pub use figure::{Drag, FigureView};
pub use findings::{FindingsFigures, FindingsReport, LatestFindings};
pub use fluid_form::{FluidForm, SaveButtons};
pub use fluid_search::{FluidField, FluidSearch};
pub use grid_keys::{GridKeys, cell_mark};
pub use headline::Headline;
pub use inputs::{
    Checkbox, Labelled, PasteZone, SelectField, Slider, TextAreaField, TextBox, TextField, use_length_limit,
};
pub use layout::{Equation, EstimatedBadge, List, Section, Stale, Warnings, Word};
pub use memos::{error_of, last_good, part_of};
pub use overlays::{Details, Dialog, Menu};
pub use references::References;
pub use scenario_plot::{PlotPanel, ScenarioPlot};
pub use select::{RowMenu, Select, keyed_options, options, unit_options};
pub use sheet::{SheetFields, typed_inputs};
pub use sliced_work::SlicedWork;
pub use table::{ExportButtons, TableList, TableView};
