//! The catalogue that the program runs on. It starts as the built-in one, which the page replaces once by the whole one.
//!
//! Only the layers above the calculator use this. The physics is given its catalogue as an argument.

use std::sync::{Arc, LazyLock, OnceLock};

use crate::calculator::request::Request;
use crate::calculator::resolved::Calculator;
use crate::error::{Error, Field};
use crate::fluids::{self, Catalogue, Meaning, Molecule};
use crate::messages::{Cause, RequestFault};
use crate::structure_calls::STRUCTURES;

static REPLACEMENT: OnceLock<Catalogue> = OnceLock::new();

pub fn catalogue() -> &'static Catalogue {
    static WHOLE: LazyLock<Catalogue> = LazyLock::new(|| fluids::catalogue().clone().with_structures(&STRUCTURES));
    // The page can reach structures only once its second stage has arrived.
    REPLACEMENT.get().unwrap_or_else(|| if cfg!(page) { fluids::catalogue() } else { &WHOLE })
}

/// Puts another catalogue in place of the built-in one. Only the first call has an effect.
#[cfg(any(page, feature = "refit"))]
pub fn replace(catalogue: Catalogue) {
    REPLACEMENT.get_or_init(|| catalogue.with_structures(&STRUCTURES));
}

/// While the page has only the common fluids, it answers only for their own names. Any other name, formula or
/// abbreviation may mean something else in the whole catalogue.
fn check_loaded(name: &str) -> Result<(), RequestFault> {
    let is_whole = !cfg!(page) || REPLACEMENT.get().is_some();
    if is_whole || name.trim().is_empty() || catalogue().has_priority_name(name) {
        Ok(())
    } else {
        Err(RequestFault::StillLoading)
    }
}

/// The one substance that a name or a structure means.
pub fn identify(name: &str) -> Result<Meaning<'static>, Cause> {
    check_loaded(name)?;
    catalogue().identify(name)
}

pub fn calculator(request: &Request) -> Result<Calculator, Error> {
    for (at, part) in request.components.iter().enumerate() {
        check_loaded(&part.fluid).map_err(|cause| Error::new(Field::Fluid(at), cause))?;
    }
    Calculator::new(request, catalogue())
}

/// A molecule that a lesson names.
///
/// # Panics
/// If there is none.
pub fn example(name: &str) -> &'static Arc<Molecule> {
    catalogue().molecules().find(|molecule| *molecule.name == *name).expect("an example is in the catalogue")
}
