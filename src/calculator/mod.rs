//! From a request to a state, to a choice of methods, to estimates; and sweeps of these.

// Each module uses only those above it.
pub(crate) mod property;

pub(crate) mod estimate;

pub(crate) mod known_values;

pub(crate) mod fitted;

pub(crate) mod custom;

pub(crate) mod data_sheet;

pub(crate) mod request;

pub(crate) mod dilute;

pub(crate) mod mixture;

pub(crate) mod phase;

pub(crate) mod calibration;

pub(crate) mod aqueous;

pub(crate) mod dissolution;

pub(crate) mod nonideality;

pub(crate) mod conditions;

pub(crate) mod state;

pub(crate) mod method;

pub(crate) mod methods;

pub(crate) mod support;

pub(crate) mod selector;

mod diffusion_forms;

pub(crate) mod evaluation;

mod humidity;

mod concentration;

mod isochore;

mod naming;

pub(crate) mod resolved;

pub(crate) mod report;

pub(crate) mod listing;

mod adaptive_interpolation;

pub(crate) mod sweep;

#[cfg(test)]
mod tests;
