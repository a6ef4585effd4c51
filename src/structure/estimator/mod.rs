//! Estimates a molecule's constants from its structure, and from the measured molecules that are most like it.
//! docs/molecules.md explains the method, and `tools/compounds` writes what it learns from.

// Each module uses only those above it.
mod graph;

mod atom_kinds;

mod description;

mod regression;

mod training;

mod critical_point;

mod liquid;

mod records;

#[cfg(feature = "refit")]
pub mod jobs;

#[cfg(test)]
mod tests;

pub use records::record;
