//! Viscosity, thermal conductivity and diffusion coefficients of gases, liquids and their mixtures. Every number
//! comes with its method and its uncertainty. Everything is SI.
//!
#![doc = include_str!("../docs/library.md")]
#![warn(missing_docs)]
// Much of the crate serves the page alone, whose build is the one that finds dead code.
#![cfg_attr(not(page), allow(dead_code, unused_imports))]

include!(concat!(env!("OUT_DIR"), "/math.rs"));

// Each module uses only those above it.
mod format;

mod messages;

mod error;

mod text_limits;

mod packed;

mod numerics;

mod units;

mod fluids;

mod eos;

mod models;

mod structure;

mod calculator;

mod structure_calls;

mod loaded;

mod fitting;

mod table;

mod calls;

#[cfg(all(target_arch = "wasm32", feature = "js"))]
#[doc(hidden)]
pub mod api;

#[cfg(all(target_arch = "wasm32", feature = "js"))]
#[doc(hidden)]
pub mod reader;

#[cfg(feature = "ui")]
mod plot;

#[cfg(feature = "ui")]
mod scenario;

#[cfg(feature = "ui")]
mod studies;

#[cfg(feature = "refit")]
#[doc(hidden)]
pub mod refit;

#[cfg(page)]
mod ui;

pub use calculator::custom::CustomFluid;
pub use calculator::known_values::KnownValues;
pub use calculator::listing::FluidInfo;
pub use calculator::property::Property;
pub use calculator::report::{Estimate, Evidence, Phases, Report, Value};
pub use calculator::request::{Basis, Request};
pub use calculator::support::OwnMeasurements;
pub use calculator::sweep::{Sweep, SweepResult, Variable};
pub use calls::{WordedError as Error, calculate, fluids, read_table, sweep};
pub use eos::{PhaseKind, Side};
pub use table::{Measurement, Question, Reading, Skipped};
#[cfg(page)]
#[doc(hidden)]
pub use ui::start;

#[path = "../tests/native/random.rs"]
#[cfg(test)]
mod random;
