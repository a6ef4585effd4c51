//! From a request to a state, to a choice of methods, to estimates; and sweeps of these.

mod choice;
mod custom;
pub(crate) mod diffusion;
pub(crate) mod dilute;
mod estimate;
mod freezing;
pub(crate) mod methods;
mod mixture;
mod phase;
mod property;
mod report;
mod request;
mod resolved;
mod state;
mod sweep;

pub(crate) use choice::Choices;
pub use custom::CustomFluid;
pub use estimate::{Estimate, Value};
pub(crate) use estimate::{Outcome, Reason};
pub(crate) use mixture::Mixture;
pub(crate) use phase::Phase;
pub use property::Property;
pub use report::{FluidInfo, Phases, Report, fluids};
pub use request::{Basis, Request};
pub(crate) use resolved::{Calculator, MAX_COMPONENTS};
pub(crate) use state::{Conditions, State};
pub(crate) use sweep::Walk;
pub use sweep::{Sweep, SweepResult, Variable, sweep};

use crate::error::Error;

/// Every property of one state.
///
/// # Errors
/// If the request is bad or its state cannot be solved. A property that cannot be given is no error.
pub fn calculate(request: &Request) -> Result<Report, Error> {
    let calculator = Calculator::new(request)?;
    Ok(calculator.report(&calculator.state()?))
}
