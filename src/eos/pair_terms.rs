//! Our own part of a pair's k_ij, which depends on temperature and composition. It is fitted where the pair has been
//! measured, and otherwise predicted from the measured pairs that resemble it.
//!
//! `k = c₀ + c₁d + c₂d² + (c₃ + c₄d)τ + c₅τ²`, where d is the difference of the two fluids' shares of the covolume and
//! τ = ln(T/T₀). The prediction gives c₀ and c₁, by Gaussian-process regression on the molecules' descriptors.

use crate::fluids::Molecule;
use crate::fluids::equilibrium::{Equilibrium, Evidence};
use crate::numerics::matern;

/// T₀ is this share of the pair's mean critical temperature, and at most this many kelvin.
const REFERENCE: [f64; 2] = [0.8, 320.0];

/// The terms of two fluids, the first of which has the earlier id.
#[derive(Debug, Clone, Copy, Default)]
pub struct PairTerms {
    pub c: [f64; 6],
    /// Beyond these temperatures the terms are held level.
    pub range: [f64; 2],
}

impl PairTerms {
    /// From a row of [`Equilibrium::terms`].
    fn from_row(row: &[i32], units: [f64; 6]) -> Option<Self> {
        let ([low, high], terms) = row.split_first_chunk()?;
        Some(Self {
            c: std::array::from_fn(|k| terms.get(k).map_or(0.0, |c| units[k] * f64::from(*c))),
            range: [low, high].map(|tens| 10.0 * f64::from(*tens)),
        })
    }

    /// k as a polynomial in d.
    pub fn at(&self, t: f64, a: &Molecule, b: &Molecule) -> [f64; 3] {
        let reference = (REFERENCE[0] * (a.tc * b.tc).sqrt()).min(REFERENCE[1]);
        let (c, tau) = (self.c, (t.clamp(self.range[0], self.range[1]) / reference).ln());
        [c[0] + tau * (c[3] + tau * c[5]), c[1] + tau * c[4], c[2]]
    }
}

/// What has been measured of a pair, and its fitted terms if it has any. The places are in [`Equilibrium::fluids`].
pub fn measured(table: &Equilibrium, first: usize, second: usize) -> Option<(Evidence, Option<PairTerms>)> {
    let at = table.partners[first].binary_search(&second).ok()?;
    Some((table.evidence[first][at], PairTerms::from_row(&table.terms[first][at], table.units)))
}

/// How alike two fluids are, from 0 to 1, by their rows of descriptors.
fn likeness(a: &[i16], b: &[i16]) -> f64 {
    let entry = |row: &[i16], k: usize| f64::from(row.get(k).copied().unwrap_or(0)) / 100.0;
    matern((1..a.len().max(b.len())).map(|k| (entry(a, k) - entry(b, k)).powi(2)).sum())
}

/// A fluid that is in the table, or has descriptors of its own.
pub struct Described<'a> {
    descriptors: &'a [i16],
    /// To each of the table's fluids.
    likeness: Vec<f64>,
}

impl<'a> Described<'a> {
    pub fn new(table: &'a Equilibrium, fluid: &'a Molecule) -> Option<Self> {
        let descriptors = table.place(fluid).map_or(&fluid.pair_descriptors.equilibrium, |at| &table.descriptors[at]);
        let each = table.descriptors.iter().map(|other| likeness(descriptors, other));
        (!descriptors.is_empty()).then(|| Self { descriptors, likeness: each.collect() })
    }
}

/// The terms of a pair that has none of its own.
pub fn predicted(table: &Equilibrium, first: &Described, second: &Described) -> PairTerms {
    let (a, b) = (&first.likeness[..], &second.likeness[..]);
    let (mut even, mut odd) = (0.0, 0.0);
    for i in 0..table.partners.len() {
        let (partners, weights, ai, bi) = (&table.partners[i][..], &table.weights[i][..], a[i], b[i]);
        for k in 0..partners.len() {
            let (straight, crossed) = (ai * b[partners[k]], a[partners[k]] * bi);
            even += f64::from(weights[k][0]) * (straight + crossed);
            odd += f64::from(weights[k][1]) * (straight - crossed);
        }
    }
    let size = |fluid: &Described| f64::from(fluid.descriptors[0]) / 100.0;
    // The terms vanish as the two fluids become alike.
    let unlikeness = (1.0 - likeness(first.descriptors, second.descriptors)).max(0.0);
    let scale = table.weight_unit * size(first) * size(second) * unlikeness.sqrt();
    PairTerms { c: [scale * even, scale * odd, 0.0, 0.0, 0.0, 0.0], range: [REFERENCE[1]; 2] }
}
