//! A critical point and a vapour pressure curve that agree with a boiling point.

use crate::fluids::VaporPressure;
use crate::models::ambrose_walton::wagner_coefficients;
use crate::numerics::{ATMOSPHERE, bisect};

// The limits are ours, and are about those of the molecules whose critical points have been measured.
const BOILING_OVER_CRITICAL: [f64; 2] = [0.58, 0.86];
const PRESSURES: [f64; 2] = [5e5, 1.5e7];
const ACENTRIC_FACTORS: [f64; 2] = [0.05, 1.6];
/// Tb/Tc is sought between these.
const SEARCHED: [f64; 2] = [0.4, 0.99];
const STEPS: usize = 40;

#[derive(Debug, Clone, Copy)]
pub struct CriticalPoint {
    pub tc: f64,
    pub pc: f64,
    pub acentric: f64,
}

impl CriticalPoint {
    /// An ionic liquid has none. These figures of ours stand in for one, and give a typical salt's expansion and
    /// compressibility.
    pub const IONIC: Self = Self { tc: 1300.0, pc: 1.5e6, acentric: 0.8 };

    /// `rise` is Tc/Tb − 1. The acentric factor is rounded to hundredths, so that the catalogue's liquids share their
    /// curves. Tc is then what puts the curve through the boiling point.
    pub fn new(boiling: f64, rise: f64, pc: f64) -> Self {
        let pc = pc.clamp(PRESSURES[0], PRESSURES[1]);
        let boils = |reduced: f64, acentric: f64| {
            VaporPressure::wagner(&wagner_coefficients(acentric), reduced, 1.0) > (ATMOSPHERE / pc).ln()
        };
        let reduced = (1.0 / (1.0 + rise)).clamp(BOILING_OVER_CRITICAL[0], BOILING_OVER_CRITICAL[1]);
        let exact = bisect(ACENTRIC_FACTORS[0], ACENTRIC_FACTORS[1], STEPS, &mut |acentric| boils(reduced, acentric));
        let acentric = (100.0 * exact).round() / 100.0;
        let reduced = bisect(SEARCHED[1], SEARCHED[0], STEPS, &mut |reduced| boils(reduced, acentric));
        Self { tc: boiling / reduced, pc, acentric }
    }
}
