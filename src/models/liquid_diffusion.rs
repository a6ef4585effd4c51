//! Diffusion in liquids, by the methods of Poling, Prausnitz and O'Connell (2001), chapter 11. Neither the book
//! nor the originals were read; the tests compare the dilute limits with those of PolyKin.
//!
//! They are for non-electrolytes in solvents of ordinary viscosity, and we apply them to large organic ions too. The equations below give cm²/s, from the solvent's
//! viscosity η in mPa·s and the solute's [`boiling_volume`] V; the functions take and give SI.

use super::liquid_estimates::{ROOM, density_by_guggenheim};
use crate::fluids::{Molecule, Trait};

/// Our factor on the volume of water as a solute in a polar solvent, where it moves as a cluster. It is no part of
/// Wilke and Chang's equation.
const WATER_CLUSTER: f64 = 4.5;
/// Hayduk and Minhas's equation falls ever faster with V, and turns negative at about 650 cm³/mol. Beyond this volume
/// we go on with Wilke and Chang's power of V instead.
const LARGEST_VOLUME: f64 = 150.0;

/// The power of Γ, the share of it that is left at Γ = 0, and the power of the excess viscosity. We chose them on ethanol
/// with water, and on alcohols with octane.
const LOCAL_COMPOSITION: [f64; 2] = [0.64, 0.15];
const EXCESS_VISCOSITY: f64 = 0.7;

/// The liquid's volume at the normal boiling point in cm³/mol, by Tyn and Calus: V = 0.285 Vc^1.048.
/// An ionic liquid neither boils nor has a critical point, so its volume is that at room temperature.
fn boiling_volume(fluid: &Molecule) -> f64 {
    if fluid.is(Trait::Ionic) {
        1e6 / density_by_guggenheim(fluid, ROOM)
    } else {
        0.285 * (1e6 / fluid.rhoc).powf(1.048)
    }
}

fn moving_volume(solute: &Molecule, solvent: &Molecule) -> f64 {
    let clustered = solute.is_water() && !solvent.is_water() && solvent.is_polar();
    let share = if dissociates(solute, solvent) { 0.5 } else { 1.0 };
    share * boiling_volume(solute) * if clustered { WATER_CLUSTER } else { 1.0 }
}

/// Whether an ionic liquid moves as two ions in this solvent, and not as a pair. By Nernst and Haskell, the salt then has
/// the harmonic mean of its ions' coefficients. That hardly depends on how they share the volume, so we give each half.
pub fn dissociates(solute: &Molecule, solvent: &Molecule) -> bool {
    solute.is(Trait::Ionic) && (solvent.is_polar() || solvent.is(Trait::Ionic))
}

/// Wilke and Chang (1955), at infinite dilution: `D = 7.4e-8 √(φM) T/(η V^0.6)`, with the solvent's association factor
/// φ and its molar mass M in g/mol.
pub fn wilke_chang(solute: &Molecule, solvent: &Molecule, t: f64, viscosity: f64) -> f64 {
    let association = solvent.association.unwrap_or(1.0);
    7.4e-12 * (association * 1e3 * solvent.molar_mass).sqrt() * t
        / (1e3 * viscosity * moving_volume(solute, solvent).powf(0.6))
}

/// Tyn and Calus (1975) without the surface tensions, at infinite dilution: `D = 8.93e-8 V_solvent^0.267 T/(η V^0.433)`.
/// An acid moves as a dimer unless the solvent has hydrogen bonds. Around a non-polar solute an alcohol's volume counts
/// 8η times, which we apply to glycols too.
pub fn tyn_calus(solute: &Molecule, solvent: &Molecule, t: f64, viscosity: f64) -> f64 {
    let paired = solute.is(Trait::Dimerises) && solvent.donors == 0;
    let volume = moving_volume(solute, solvent) * if paired { 2.0 } else { 1.0 };
    let chained = solvent.hydroxyls > 0 && !solvent.is_water() && !solute.is_polar();
    let around = boiling_volume(solvent) * if chained { (8e3 * viscosity).max(1.0) } else { 1.0 };
    8.93e-12 * around.powf(0.267) * t / (1e3 * viscosity * volume.powf(0.433))
}

/// What a thermodynamic factor Γ does to Fick's coefficient. Molecules gather with their own kind, so that the local
/// composition is more stable than the mean one, and diffusion slows by less than Γ. The power of Γ is Moggridge's idea
/// (2012).
pub fn local_composition(factor: f64) -> f64 {
    let [power, least] = LOCAL_COMPOSITION;
    ((factor + least) / (1.0 + least)).powf(power)
}

/// What it does that a mixture is this many times as viscous as the geometric mean of its pure liquids.
pub fn excess_viscosity(ratio: f64) -> f64 {
    ratio.powf(-EXCESS_VISCOSITY)
}

/// Hayduk and Minhas (1982), at infinite dilution in water: `D = 1.25e-8 (V^−0.19 − 0.292) T^1.52 η^(9.58/V − 1.12)`.
pub fn hayduk_minhas(solute: &Molecule, t: f64, viscosity: f64) -> f64 {
    let volume = boiling_volume(solute).min(LARGEST_VOLUME);
    let beyond = (volume / boiling_volume(solute)).powf(0.6);
    beyond * 1.25e-12 * (volume.powf(-0.19) - 0.292) * t.powf(1.52) * (1e3 * viscosity).powf(9.58 / volume - 1.12)
}

/// Vignes (1966), as Kooijman and Taylor (1991) extend it: `ln Đ_ij = x_j ln D⁰_ij + x_i ln D⁰_ji + Σ x_k ln √(D⁰_ik D⁰_jk)`,
/// where D⁰_ik is that of a trace of i in k, and k runs over the other components. This is the weighted sum, of any
/// quantity that the limits have.
pub fn vignes(x: &[f64], [i, j]: [usize; 2], of_limit: &dyn Fn(usize, usize) -> f64) -> f64 {
    let in_solvent = |k: usize| match k {
        _ if k == j => of_limit(i, j),
        _ if k == i => of_limit(j, i),
        _ => 0.5 * (of_limit(i, k) + of_limit(j, k)),
    };
    (0..x.len()).filter(|&k| x[k] > 0.0).map(|k| x[k] * in_solvent(k)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fluids::example;
    use crate::models::checks::{close, molecule};

    /// Expected values: PolyKin 0.8's `DL_Wilke_Chang`, whose SI constant is rounded to two digits, and its
    /// `DL_Hayduk_Minhas`, for V = 95.21 cm³/mol.
    #[test]
    fn a_solute_in_water_matches_polykin() {
        let solute = molecule(r#""rhoc": 3906.25"#);
        close(wilke_chang(&solute, example("water"), 298.15, 0.89e-3), 1.102484e-9, 5e-3);
        close(hayduk_minhas(&solute, 298.15, 0.89e-3), 1.045866e-9, 1e-5);
    }

    /// Expected values: measurements at 25 °C, from Benitez's table A.2 and Landolt–Börnstein. η is CoolProp's.
    #[test]
    fn tyn_and_caluss_limits_are_near_the_measured_ones() {
        for (solute, solvent, viscosity, measured) in
            [("acetic acid", "benzene", 6.02e-4, 2.09e-9), ("carbon tetrachloride", "toluene", 5.52e-4, 2.17e-9)]
        {
            close(tyn_calus(example(solute), example(solvent), 298.15, viscosity), measured, 0.15);
        }
    }

    /// An identity: the ends are the limits, and a third component alone gives the mean of the two traces in it.
    #[test]
    fn vigness_rule_joins_the_limits() {
        let limits = [[0.0, 1.0, 3.0], [4.0, 0.0, 7.0], [9.0, 9.0, 0.0]];
        for (x, expected) in
            [([0.0, 1.0, 0.0], 1.0), ([1.0, 0.0, 0.0], 4.0), ([0.5, 0.5, 0.0], 2.5), ([0.0, 0.0, 1.0], 5.0)]
        {
            close(vignes(&x, [0, 1], &|solute, solvent| limits[solute][solvent]), expected, 1e-12);
        }
    }
}
