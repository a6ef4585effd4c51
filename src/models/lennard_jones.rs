//! Collision integrals of the Lennard-Jones potential (Neufeld, Janzen and Aziz, J. Chem. Phys. 57, 1100, 1972).
//! They hold for 0.3 < T* < 100.

use crate::numerics::{exp, power};

pub const RANGE: [f64; 2] = [0.3, 100.0];

pub fn omega11(t: f64) -> f64 {
    1.06036 * power(t, -0.15610) + 0.193 * exp(-0.47635 * t) + 1.03587 * exp(-1.52996 * t) + 1.76474 * exp(-3.89411 * t)
}

pub fn omega22(t: f64) -> f64 {
    1.16145 * power(t, -0.14874) + 0.52487 * exp(-0.7732 * t) + 2.16178 * exp(-2.43787 * t)
}
