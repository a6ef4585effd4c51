//! Finding a fluid by what it must do: every fluid's values at one state, and a selection and a plot of them.

// Each module uses only those above it.
mod column;

mod survey;

mod matching;

mod selection;

mod scatter;

mod taking;

pub use column::{Column, ColumnUnits, Mark};
pub use matching::{families, matching};
pub use scatter::scatter;
pub use selection::{Criteria, Limits, PHASES, SortBy};
pub use survey::{Survey, Surveyed, conditions, state_kind};
pub use taking::{MOST_COMPARED, compare, take_alone};

#[cfg(test)]
mod tests;
