//! Collision integrals of the Lennard-Jones potential (Neufeld, Janzen and Aziz, J. Chem. Phys. 57, 1100, 1972).
//! They hold for 0.3 < T* < 100.

pub const RANGE: [f64; 2] = [0.3, 100.0];

pub fn omega11(t: f64) -> f64 {
    1.06036 * t.powf(-0.15610)
        + 0.193 * (-0.47635 * t).exp()
        + 1.03587 * (-1.52996 * t).exp()
        + 1.76474 * (-3.89411 * t).exp()
}

pub fn omega22(t: f64) -> f64 {
    1.16145 * t.powf(-0.14874) + 0.52487 * (-0.7732 * t).exp() + 2.16178 * (-2.43787 * t).exp()
}
