//! The parts of a molecule's record that only `structure::estimator` gives.

use serde::{Deserialize, Serialize};

/// An estimate's band is this many of its standard errors. The figure is ours.
pub const COVERAGE: f64 = 2.0;

/// The parameters of a liquid's curves.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct FromStructure {
    /// These two are the parameters of `viscosity_by_chart`.
    pub t_centipoise: f64,
    pub chart_slope: f64,
    /// The parameter of `expansion_factor`.
    pub expansion: f64,
    /// The a and b of `a + bT`, in J/(mol·K).
    pub heat_capacity: [f64; 2],
    /// Its conductivity over Sato and Riedel's.
    pub conductivity_factor: f64,
    pub doubts: Doubts,
    #[serde(default)]
    pub known_at: KnownAt,
}

/// The relative standard errors of those estimates. They grow with the distance from the molecules that have been
/// measured. The data have them as a row.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Doubts {
    pub t_centipoise: f64,
    pub density: f64,
    pub heat_capacity: f64,
    pub conductivity: f64,
}

/// The temperatures of the values that the user has given.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct KnownAt {
    pub viscosity: Option<f64>,
    pub density: Option<f64>,
    pub melting_point: Option<f64>,
}

#[derive(Debug, Clone, Copy, Deserialize)]
pub struct EstimatedMelting {
    pub value: f64,
    /// The true one is expected within a factor of one plus this.
    pub band: f64,
}

impl EstimatedMelting {
    pub fn lowest(self) -> f64 {
        self.value / (1.0 + self.band)
    }

    pub fn highest(self) -> f64 {
        self.value * (1.0 + self.band)
    }

    pub fn range(self) -> [f64; 2] {
        [self.lowest(), self.highest()]
    }
}
