//! The list of fluids with their values, from which one can be put into the mixture or several can be compared.

// Each module uses only those above it.
mod picker;

mod listing;

mod filters;

mod table;

mod scatter;

mod dialog;

pub use dialog::{BrowseDialog, OwnDataButton};
pub use picker::FluidPicker;
