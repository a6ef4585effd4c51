//! The terms of pairs of liquids, `data/liquid-pairs.json`. `models/excess.rs` has the equation that they belong to.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Default, Deserialize)]
pub struct LiquidPairs {
    /// The tables below refer to a molecule by its place in this list.
    pub molecules: Vec<Described>,
    /// By the property's id.
    pub properties: BTreeMap<String, Regression>,
}

/// A molecule with the descriptors by which its likeness to others is judged. The data have it as a row.
#[derive(Deserialize)]
pub struct Described {
    /// Empty for a molecule that was measured but is not in the catalogue.
    pub id: String,
    /// The common catalogue leaves them empty where no prediction needs them.
    pub descriptors: Vec<f64>,
}

/// One property's fitted pairs, and the regression that predicts the others.
#[derive(Deserialize)]
pub struct Regression {
    /// What each descriptor is multiplied by.
    pub scales: Vec<f64>,
    /// A molecule's fraction is weighted by this power of its size.
    pub size_power: f64,
    /// How the excess fades with temperature and pressure: in pairs without water, and in pairs with it.
    pub fading: [[f64; 2]; 2],
    /// Weights and terms are whole multiples of this.
    pub unit: f64,
    pub weights: Vec<Weights>,
    pub pairs: Vec<FittedPair>,
}

/// What a measured pair contributes to the prediction of the even and of the odd term. The data have it as a row.
#[derive(Deserialize)]
pub struct Weights {
    pub first: usize,
    pub second: usize,
    pub even: f64,
    pub odd: f64,
}

/// The data have it as a row.
#[derive(Deserialize)]
pub struct FittedPair {
    pub first: usize,
    pub second: usize,
    pub measured: Measured,
    pub terms: Vec<f64>,
}

/// Where a pair was measured. The data have it as a row.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct Measured {
    /// The least and the greatest share of the first fluid, weighted by size.
    pub shares: [f64; 2],
    pub temperatures: [f64; 2],
    highest_megapascals: f64,
    pub points: f64,
    /// The relative spread of the measurements about the fit.
    pub scatter: f64,
}

impl Measured {
    /// In Pa.
    pub fn highest_pressure(&self) -> f64 {
        1e6 * self.highest_megapascals
    }
}

impl Regression {
    /// The pair of the molecules at two places, in either order.
    pub fn fitted(&self, a: usize, b: usize) -> Option<&FittedPair> {
        self.pairs.iter().find(|pair| [pair.first, pair.second] == [a, b] || [pair.first, pair.second] == [b, a])
    }
}

impl LiquidPairs {
    pub fn place(&self, id: &str) -> Option<usize> {
        self.molecules.iter().position(|molecule| molecule.id == id)
    }

    /// Where a property of two fluids was measured in one liquid.
    pub fn measured(&self, property: &str, ids: [&str; 2]) -> Option<Measured> {
        Some(self.properties.get(property)?.fitted(self.place(ids[0])?, self.place(ids[1])?)?.measured)
    }
}
