//! Molecules from their SMILES. The page's first module must not call this code, which is large: the reader does.

// Each module uses only those above it.
pub mod reading;

pub mod drawing;
pub mod estimable;
pub mod identity;

pub mod index;
