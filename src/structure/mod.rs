//! Molecules from their SMILES. The page's first module must not call this code, which is large: the reader does.

// Each module uses only those above it.
pub mod elements;
mod syntax;

mod bonding;
mod stereo;
mod symmetry;

mod normal_form;

pub mod reading;
pub mod substructure;

pub mod drawing;
pub mod estimable;
pub mod identity;

pub mod index;
mod polarity;
pub mod unifac_groups;

pub mod chemistry;

pub mod pair_descriptors;

pub mod estimator;

pub mod answers;

#[cfg(test)]
mod tests;
