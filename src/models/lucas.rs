//! Lucas's corresponding-states viscosity of gases, as in Poling, Prausnitz and O'Connell (2001), chapter 9. Neither the book
//! nor the originals were read; the tests compare the equations with those of `chemicals` and PolyKin.
//!
//! Tr is T/Tc and Pr is p/pc.

use crate::fluids::Molecule;
use crate::numerics::R;

/// Lucas's F_P°, from the critical compressibility and the reduced dipole moment.
pub fn polarity_factor(fluid: &Molecule, t: f64) -> f64 {
    let polarity = 30.55 * (0.292 - fluid.pc / (fluid.rhoc * R * fluid.tc)).max(0.0).powf(1.72);
    match 52.46 * fluid.dipole.powi(2) * (fluid.pc / 1e5) / fluid.tc.powi(2) {
        ..0.022 => 1.0,
        ..0.075 => 1.0 + polarity,
        _ => 1.0 + polarity * (0.96 + 0.1 * (t / fluid.tc - 0.7)).abs(),
    }
}

/// A gas: `η = Z₂ F_P/ξ`, with `ξ = 1.76e6 (Tc/(M³pc⁴))^(1/6)` in 1/(Pa·s) for M in g/mol and pc in bar.
///
/// At low pressure η ξ is `Z₁ = F_P° (0.807 Tr^0.618 − 0.357 exp(−0.449 Tr) + 0.34 exp(−4.058 Tr) + 0.018)`, where F_P°
/// corrects for polarity. Z₂ adds the effect of pressure, and `F_P = (1 + (F_P° − 1)(Z₁/Z₂)³)/F_P°`. It holds up to Tr
/// = 40 and Pr = 100, and below Tc up to the vapour pressure. The quantum factor for helium and hydrogen is left out.
pub fn gas_viscosity(fluid: &Molecule, t: f64, p: f64) -> f64 {
    let (tr, pr, bar) = (t / fluid.tc, p / fluid.pc, fluid.pc / 1e5);
    let xi = 1.76e6 * (fluid.tc / (1e3 * fluid.molar_mass).powi(3) / bar.powi(4)).powf(1.0 / 6.0);
    let polar = polarity_factor(fluid, t);
    let z1 = polar * (0.807 * tr.powf(0.618) - 0.357 * (-0.449 * tr).exp() + 0.34 * (-4.058 * tr).exp() + 0.018);
    let z2 = if tr < 1.0 {
        // Our change: Lucas's Z₂ tends to 0.6 Tr at zero pressure, not to Z₁, so only its rise is added to Z₁.
        let rise = 0.76 * pr.powf(3.262 + 14.98 * pr.powf(5.508)) + 6.99 * pr.powf(1.39 + 5.746 * pr) * (1.0 - tr);
        z1 + rise
    } else {
        let term = |factor: f64, scale: f64, power: f64| factor * (scale * tr.powf(power)).exp();
        let a = term(1.245e-3 / tr, 5.1726, -0.3286);
        let (c, d, f) =
            (term(0.4489 / tr, 3.0578, -37.7332), term(1.7368 / tr, 2.231, -7.6351), term(0.9425, -0.1853, 0.4489));
        z1 * (1.0 + a * pr.powf(1.3088) / (a * (1.6553 * tr - 1.2723) * pr.powf(f) + 1.0 / (1.0 + c * pr.powf(d))))
    };
    z2 * (1.0 + (polar - 1.0) * (z1 / z2).powi(3)) / (polar * xi)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::checks::{close, molecule};

    /// Expected value: `chemicals.Lucas_gas`, for its example of methanol, whose Zc is 0.224.
    #[test]
    fn a_dilute_polar_gas_matches_chemicals() {
        let methanol =
            molecule(r#""tc": 512.6, "pc": 80.9e5, "rhoc": 8473.985, "molar_mass": 0.032042, "dipole": 1.7"#);
        close(gas_viscosity(&methanol, 550.0, 1.0), 1.782268e-5, 1e-4);
    }

    /// Expected values: PolyKin 0.8's `MUV_Lucas`, with Zc = 0.244.
    #[test]
    fn supercritical_ammonia_matches_polykin() {
        let ammonia =
            molecule(r#""tc": 405.5, "pc": 113.53e5, "rhoc": 13800.53, "molar_mass": 0.01703, "dipole": 1.47"#);
        close(gas_viscosity(&ammonia, 420.0, 3e7), 6.025806e-5, 1e-4);
        close(gas_viscosity(&ammonia, 600.0, 1e7), 2.134992e-5, 1e-4);
        // Below Tc only the rise with pressure is Lucas's, and it meets a slightly different F_P.
        close(gas_viscosity(&ammonia, 380.0, 6e6) / gas_viscosity(&ammonia, 380.0, 1.0), 1.331921 / 1.231933, 0.02);
    }
}
