//! Turns a scenario into the figures and tables that the page shows, so that the page itself needs no physics.

// Each module uses only those above it.
mod wording;

mod phases;

mod tex;

pub mod citing;

mod support_words;

mod line;

pub mod results;

pub mod molecule;

pub mod suggestions;

pub mod comparison;

pub mod sheet;

mod span;

mod curve_ends;

pub mod job;

pub mod maps;

pub mod curves;

pub mod browse;

pub mod diffusion;

pub mod fit;

pub mod pipe;

pub mod tables;

pub mod lessons;

pub use wording::{capitalised, method_name, sentence};

#[cfg(test)]
mod citing_tests;
#[cfg(test)]
mod molecule_tests;
#[cfg(test)]
mod tests;
