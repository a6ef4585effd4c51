//! What is known of a molecule whose other properties are estimated from its structure. Everything is SI.

use serde::{Deserialize, Serialize};

/// A property of the liquid at one temperature and about 1 atm.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub value: f64,
    pub temperature: f64,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Known {
    /// At 1 atm.
    pub boiling_point: Option<f64>,
    pub melting_point: Option<f64>,
    /// In kg/m³.
    pub density: Option<Measurement>,
    pub viscosity: Option<Measurement>,
}

impl Known {
    /// These values, and the other's where these have none.
    pub fn or(&self, other: &Self) -> Self {
        Self {
            boiling_point: self.boiling_point.or(other.boiling_point),
            melting_point: self.melting_point.or(other.melting_point),
            density: self.density.or(other.density),
            viscosity: self.viscosity.or(other.viscosity),
        }
    }
}
