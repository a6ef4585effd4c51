//! The values that a request gives for a molecule which is estimated from its structure.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::fluids::{Known, Measurement};
use crate::messages::{Cause, KnownQuantity, RequestFault, StructureFault};

// The figures are ours. They take in every organic liquid. The estimator checks them more closely.
const TEMPERATURES: [f64; 2] = [60.0, 1000.0];
const DENSITIES: [f64; 2] = [400.0, 4000.0];
const VISCOSITIES: [f64; 2] = [5e-5, 1e3];

pub(crate) const FIELDS: [&str; 4] = ["boilingPoint", "meltingPoint", "density", "viscosity"];

/// The fields that were given but are not known. The JavaScript API lists an object's keys itself, since serde would
/// refuse a field that holds a function.
pub(crate) type Unknown = BTreeMap<String, IgnoredAny>;

/// What you know of a molecule that is not in the catalogue. Each value narrows its estimates.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(all(target_arch = "wasm32", feature = "js"), serde(transparent))]
pub struct KnownValues {
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), serde(flatten))]
    pub(crate) values: Known,
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), serde(flatten))]
    #[cfg_attr(all(target_arch = "wasm32", feature = "js"), serde(skip))]
    pub(crate) unknown: Unknown,
}

impl KnownValues {
    /// Sets the boiling point at 1 atm, in K.
    #[must_use]
    pub fn boiling_point(mut self, kelvin: f64) -> Self {
        self.values.boiling_point = Some(kelvin);
        self
    }

    /// Sets the melting point, in K.
    #[must_use]
    pub fn melting_point(mut self, kelvin: f64) -> Self {
        self.values.melting_point = Some(kelvin);
        self
    }

    /// Sets the liquid's density in kg/m³, at a temperature in K.
    #[must_use]
    pub fn density(mut self, value: f64, temperature: f64) -> Self {
        self.values.density = Some(Measurement { value, temperature });
        self
    }

    /// Sets the liquid's viscosity in Pa·s, at a temperature in K.
    #[must_use]
    pub fn viscosity(mut self, value: f64, temperature: f64) -> Self {
        self.values.viscosity = Some(Measurement { value, temperature });
        self
    }
}

/// # Errors
/// The first value that is impossible, by its path within `known`, and why.
pub(crate) fn check(known: &Known) -> Result<(), (&'static str, RequestFault)> {
    let (density, viscosity) = (known.density, known.viscosity);
    let limited = [
        ("boilingPoint", known.boiling_point, TEMPERATURES, "K"),
        ("meltingPoint", known.melting_point, TEMPERATURES, "K"),
        ("density.value", density.map(|it| it.value), DENSITIES, "kg/m³"),
        ("density.temperature", density.map(|it| it.temperature), TEMPERATURES, "K"),
        ("viscosity.value", viscosity.map(|it| it.value), VISCOSITIES, "Pa·s"),
        ("viscosity.temperature", viscosity.map(|it| it.temperature), TEMPERATURES, "K"),
    ];
    for (path, value, range @ [low, high], unit) in limited {
        if value.is_some_and(|value| !(low..=high).contains(&value)) {
            return Err((path, RequestFault::KnownValueOutOfRange { range, unit }));
        }
    }
    match (known.melting_point, known.boiling_point) {
        (Some(melting), Some(boiling)) if melting >= boiling => Err(("meltingPoint", RequestFault::MeltsAboveBoiling)),
        _ => Ok(()),
    }
}

/// The path of the value that the estimator refuses, if it is one of these.
pub(crate) fn blamed(known: &Known, cause: &Cause) -> Option<&'static str> {
    use KnownQuantity::{BoilingPoint, Density, MeltingPoint, Viscosity};
    let (quantity, is_value) = match cause {
        Cause::Structure(StructureFault::ImplausibleKnownValue { quantity, .. }) => (*quantity, true),
        Cause::Structure(StructureFault::KnownValueNotOfLiquid { quantity, .. }) => (*quantity, false),
        Cause::Structure(StructureFault::SaltHasNoBoilingPoint) => (BoilingPoint, true),
        _ => return None,
    };
    match quantity {
        BoilingPoint => known.boiling_point.and(Some("boilingPoint")),
        MeltingPoint => known.melting_point.and(Some("meltingPoint")),
        Density => known.density.and(Some(if is_value { "density.value" } else { "density.temperature" })),
        Viscosity => known.viscosity.and(Some(if is_value { "viscosity.value" } else { "viscosity.temperature" })),
    }
}
