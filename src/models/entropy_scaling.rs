//! Residual-entropy scaling (Yang, Xiao, May and Bell, J. Chem. Eng. Data 66, 1385, 2021, and later papers).
//!
//! With s = −s_res/R, the viscosity above the dilute gas's is `(exp f − 1) n^⅔ √(mkT) / s^⅔`, where
//! `f = n₀s + n₁s^1.8 + n₂s^2.4 + n₃s^2.8`; published sets have no first term. The conductivity's is
//! `f n^⅔ k √(kT/m) / s^⅔`, where `f = n₀s + n₁s^1.5 + n₂s² + n₃s^2.5`.

use crate::fluids::{ScalingConstants, Transport};
use crate::numerics::{AVOGADRO, BOLTZMANN, dot, power};

/// The function f. Beyond the fitted range it goes on along its tangent, but never downwards.
pub fn series(transport: Transport, constants: &ScalingConstants, entropy: f64) -> f64 {
    let s = entropy.clamp(1e-300, constants.s_max);
    let (powers, terms) = if transport == Transport::Viscosity {
        let fifth = power(s, 0.2);
        ([1.0, 1.8, 2.4, 2.8], [s, s * s / fifth, s * s * fifth * fifth, s * s * s / fifth])
    } else {
        ([1.0, 1.5, 2.0, 2.5], [s, s * s.sqrt(), s * s, s * s * s.sqrt()])
    };
    let f = dot(&constants.n, &terms);
    if entropy <= s {
        return f;
    }
    let slope: f64 = (0..4).map(|k| constants.n[k] * powers[k] * terms[k] / s).sum();
    f + slope.max(0.5 * f / s) * (entropy - s)
}

/// What density adds to the dilute gas's value.
pub fn residual(transport: Transport, series: f64, entropy: f64, t: f64, density: f64, molar_mass: f64) -> f64 {
    if entropy <= 0.0 {
        return 0.0;
    }
    let (mass, energy) = (molar_mass / AVOGADRO, BOLTZMANN * t);
    let packing = power(density * AVOGADRO / entropy, 2.0 / 3.0);
    packing
        * match transport {
            Transport::Viscosity => series.exp_m1() * (mass * energy).sqrt(),
            Transport::Conductivity => series * BOLTZMANN * (energy / mass).sqrt(),
        }
}
