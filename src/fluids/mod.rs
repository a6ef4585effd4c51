//! The catalogue: every fluid's record and names, and every table that the methods read.

// Each module uses only those above it.
mod correlation;

mod formula;

mod from_structure;

mod liquid_fit;

mod known;

mod molecule;

pub mod smiles;

mod structures;

mod solute;

mod working;

mod entry;

mod dissolved;

pub mod bands;

pub mod equilibrium;

pub mod liquid_pairs;

mod measured_system;

pub mod published;

pub mod references;

pub mod tables;

mod spelling;

mod extra_names;

mod search;

mod catalogue;

mod meaning;

mod summary;

mod files;

mod built_in;

#[cfg(test)]
mod tests;

#[cfg(feature = "refit")]
pub use built_in::JSON as BUILT_IN_JSON;
pub use built_in::catalogue;
#[cfg(page)]
pub use built_in::downloaded;
#[cfg(test)]
pub use built_in::example;
pub use catalogue::Catalogue;
#[cfg(test)]
pub use catalogue::Records;
pub use correlation::{Correlation, VaporPressure};
pub use dissolved::{Dissolved, Mobility, Pitzer, SoluteFamily, SoluteFit};
pub use entry::{Entry, Implied};
pub use formula::{Formula, Variable};
pub use from_structure::{COVERAGE, Doubts, FromStructure, KnownAt};
pub use known::{Known, Measurement};
pub use liquid_fit::LiquidFit;
pub use meaning::Meaning;
pub use molecule::{
    CriticalEnhancement, CriticalTerm, Helmholtz, Molecule, PairDescriptors, ScalingConstants, Trait, Transport,
};
pub use solute::Solute;
pub use spelling::{edits, key, nearest};
pub use structures::{Identity, Structures};
pub use working::{Curve, Oil, WorkingFluid};
