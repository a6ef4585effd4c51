//! A scenario: all that the page shows, as one serialisable value. The link, the saved state, the presets and the
//! lessons are all this value. Inputs are held as they were typed. docs/formats.md describes the format.

// Each module uses only those above it.
mod defaults;

mod keyed;

pub mod fluid_text;

mod known_texts;

mod setup;

mod balance;

mod labels;

mod unit_sets;

mod plot_choices;

mod cells;

mod fit_choices;

mod table_choices;

mod document;

mod lengths;

mod editing;

mod presets;

mod new_mixture;

mod history;

mod link;

mod custom_file;

mod analysis;

pub use analysis::{Analysis, basis_named, small_share};
pub use custom_file::{merge_fluids, read_fluids, write_fluids};
pub use document::{Scenario, View};
pub use editing::OTHER_END;
pub use fit_choices::FitChoices;
pub use history::History;
pub use keyed::Keyed;
pub use known_texts::{KnownTexts, USUAL_TEMPERATURE};
pub use link::{Address, LessonLink};
pub use plot_choices::{Against, Axes, Coefficient, DiffusionPlot, Family, Pairs};
pub use presets::{PRESETS, Preset};
pub use setup::{Amount, Row, Setup, StateKind};
pub use table_choices::{Along, Law, Program, Steps, TableChoices, Tool};
pub use unit_sets::{UnitSet, Units, absolute};

#[cfg(test)]
mod tests;

#[cfg(test)]
mod typing_tests;
