//! The tables of `data/mixtures.json`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::packed;

pub static TABLES: LazyLock<Tables> = LazyLock::new(|| packed!("mixtures.json"));

#[derive(Deserialize)]
pub struct Tables {
    pub reducing: Vec<ReducingPair>,
    /// Terms, in the form of an equation of state's.
    pub departures: Vec<Vec<Vec<f64>>>,
    /// Two names in alphabetical order, and Peng–Robinson's k_ij. Sorted.
    pub cubic: Vec<(String, String, f64)>,
    pub unifac: Unifac,
    /// For a gas in water, rows of the temperature and the logarithm of Henry's constant.
    pub henry: BTreeMap<String, Vec<[f64; 2]>>,
    pub blends: Vec<Blend>,
    pub solutions: Vec<Solution>,
}

/// Two names; β_T, γ_T, β_v and γ_v; and a departure function's index and weight. Sorted by the names.
#[derive(Deserialize)]
pub struct ReducingPair(pub String, pub String, pub [f64; 4], pub Option<(usize, f64)>);

#[derive(Deserialize)]
pub struct Unifac {
    /// Main group, volume R and area Q.
    pub subgroups: Vec<(usize, f64, f64)>,
    /// Between main groups, in kelvin.
    pub interactions: Vec<Vec<Option<f64>>>,
}

#[derive(Debug, Deserialize)]
pub struct Blend {
    pub name: String,
    /// Names and mole fractions.
    pub components: Vec<(String, f64)>,
}

/// Polynomials for a solute in water: row i, column j multiplies (T − T₀)^i (w − w₀)^j.
#[derive(Deserialize)]
pub struct Solution {
    pub solute: String,
    pub source: String,
    /// T₀ and w₀.
    pub origin: [f64; 2],
    pub range: [f64; 2],
    /// The largest mass fraction of solute.
    pub w_max: f64,
    pub freezing: Vec<f64>,
    pub density: Vec<Vec<f64>>,
    pub heat_capacity: Vec<Vec<f64>>,
    /// Of the logarithm.
    pub viscosity: Vec<Vec<f64>>,
    pub conductivity: Vec<Vec<f64>>,
}
