//! Gas diffusion from diffusion volumes (Fuller, Ensley and Giddings, J. Phys. Chem. 73, 3679, 1969).

use super::chapman_enskog::pair_mass;

/// The exponent of temperature.
pub const EXPONENT: f64 = 1.75;

/// pD/T^1.75, from D = 0.00143 T^1.75 / (p √M (V₁^⅓ + V₂^⅓)²) in cm²/s, bar and g/mol.
pub fn coefficient(masses: [f64; 2], volumes: [f64; 2]) -> f64 {
    0.0143 / ((1e3 * pair_mass(masses[0], masses[1])).sqrt() * (volumes[0].cbrt() + volumes[1].cbrt()).powi(2))
}
