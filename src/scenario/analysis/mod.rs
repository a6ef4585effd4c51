//! A gas analysis or a list of fluids, as people paste them.

// Each module uses only those above it.
mod structures;

mod words;

mod dashes;

mod layout;

mod rows;

mod pasted;

pub use pasted::Analysis;
pub use words::{basis_named, small_share};

#[cfg(test)]
mod tests;
