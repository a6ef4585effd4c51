//! The catalogue: records, search, pure-fluid correlations and the tables for mixtures.

mod correlation;
mod formula;
pub mod mixtures;
mod packed;
mod record;
mod search;

use std::sync::LazyLock;

pub use correlation::{Correlation, VaporPressure};
pub use formula::{Formula, Variable};
pub(crate) use packed::{packed, unpack};
pub use record::{CriticalEnhancement, Fluid, Helmholtz, ScalingConstants, Transport};
pub use search::{Entry, key, resolve, search};

static CATALOGUE: LazyLock<Vec<Fluid>> = LazyLock::new(|| {
    let mut fluids: Vec<Fluid> = packed!("fluids.json");
    fluids.iter_mut().enumerate().for_each(|(index, fluid)| fluid.index = index);
    fluids
});

/// Every fluid, in the order of their names, and then the salts.
pub fn all() -> &'static [Fluid] {
    &CATALOGUE
}

/// The fluid with exactly this name.
///
/// # Panics
/// If there is none: the name must come from the source or the data files, never from a user.
pub fn named(name: &str) -> &'static Fluid {
    all().iter().find(|fluid| fluid.name == name).unwrap_or_else(|| panic!("{name} is in the catalogue"))
}
