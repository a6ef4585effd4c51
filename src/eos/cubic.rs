//! Fugacities in mixtures by the Peng–Robinson equation.
//!
//! Each fluid's attraction is set to give its catalogue vapour pressure, so a mixture's dome closes on the pure
//! fluids' saturation lines. Gases mix by k_ij, and liquids with groups by UNIFAC through Michelsen's MHV1 rule.

use std::f64::consts::SQRT_2;

use super::unifac::Unifac;
use super::{Interactions, PhaseKind, Side};
use crate::fluids::Fluid;
use crate::fluids::mixtures::TABLES;
use crate::numerics::{dot, exp, interpolate, normalise, polynomial, power, smoothstep};

/// B = bp/RT and α = a/(bRT) at the critical point, and v/b there.
const CRITICAL_B: f64 = 0.077_796_073_903_888_5;
const CRITICAL_ALPHA: f64 = 5.877_359_948_604_4;
const CRITICAL_VOLUME: f64 = 3.951_373;
/// The slope of the liquid's reduced Gibbs energy with α, for liquids well below Tc.
const MHV1_SLOPE: f64 = -0.57;

/// The α at which the equation's vapour pressure is B = B_c exp(−depth): a fit to its exact solution.
fn alpha_at_saturation(depth: f64) -> f64 {
    const FIT: [f64; 10] = [
        1.75217878,
        0.496615472,
        0.0415278387,
        -4.93224279,
        21.526937,
        -62.1844043,
        109.19524,
        -111.019836,
        60.5802749,
        -13.8444934,
    ];
    CRITICAL_ALPHA + depth * polynomial(&FIT, depth / (depth + 6.0))
}

/// α, and the logarithm of a vapour pressure that Wilson's line continues above Tc.
fn attraction(fluid: &Fluid, t: f64) -> (f64, f64) {
    let (reduced, omega) = (t / fluid.tc, fluid.acentric);
    if reduced < 1.0 {
        let ln_p = fluid.vapor_pressure.ln_reduced(t, fluid.tc).max(-200.0);
        return (alpha_at_saturation((reduced.ln() - ln_p).max(0.0)), fluid.pc.ln() + ln_p);
    }
    // Boston and Mathias's continuation, which unlike Soave's form never rises again.
    let d = 1.0 + 0.5 * polynomial(&[0.37464, 1.54226, -0.26992], omega).max(0.01);
    let alpha = CRITICAL_ALPHA / reduced * exp(2.0 * (1.0 - 1.0 / d) * (1.0 - power(reduced, d)));
    (alpha, fluid.pc.ln() + 5.373 * (1.0 + omega) * (1.0 - 1.0 / reduced))
}

/// v/b on one branch, or on the other if that is the only root.
fn volume(alpha: f64, b: f64, side: Side) -> f64 {
    let c = [b + 1.0 - alpha, alpha - 3.0 * b - 2.0, b - 1.0, b];
    let slope = [c[1], 2.0 * c[2], 3.0 * c[3]];
    // Newton's method runs monotonically to the outermost root on its side of the inflection.
    let inflection = -c[2] / (3.0 * b);
    let discriminant = c[2] * c[2] - 3.0 * b * c[1];
    let from_below = if discriminant > 0.0 && inflection > 1.0 && c[1] > 0.0 {
        let outer = (discriminant.sqrt() - c[2]) / (3.0 * b);
        let inner = c[1] / (3.0 * b * outer);
        let (has_liquid, has_vapor) = (inner > 1.0 && polynomial(&c, inner) > 0.0, polynomial(&c, outer) < 0.0);
        has_liquid && (side == Side::Liquid || !has_vapor)
    } else {
        inflection > 1.0 && polynomial(&c, inflection) > 0.0
    };
    let mut v = if from_below { 1.0 } else { 1.0 + 1.0 / b };
    for _ in 0..100 {
        let step = polynomial(&c, v) / polynomial(&slope, v);
        v -= step;
        if step.abs() < 1e-13 * v {
            break;
        }
    }
    v
}

/// The attraction's weight in the Helmholtz energy.
fn cohesion(v: f64) -> f64 {
    (2.0 * SQRT_2 / (v + 1.0 - SQRT_2)).ln_1p() / (2.0 * SQRT_2)
}

fn mean_ln_fugacity(alpha: f64, b: f64, v: f64) -> f64 {
    b * v - 1.0 - (b * (v - 1.0)).ln() - alpha * cohesion(v)
}

/// One phase's fugacity coefficients.
pub struct Fugacities {
    pub ln_phi: Vec<f64>,
    pub kind: PhaseKind,
    /// v/b, which tells the denser of two phases.
    pub volume: f64,
}

/// The components that are present, at one temperature.
pub struct Cubic {
    /// Their indices in the whole mixture.
    pub(super) present: Vec<usize>,
    pub(super) fluids: Vec<&'static Fluid>,
    pub(super) ln_psat: Vec<f64>,
    /// b/RT.
    b: Vec<f64>,
    alpha: Vec<f64>,
    /// a_ij/(RT)² by rows.
    a: Vec<f64>,
    /// The components that have groups, if there are several.
    solution: Option<(Vec<usize>, Unifac)>,
    /// Water, a gas, and the δ of a term δ x_gas x_water³ in α. No k_ij suits both the gas in water and water in the gas.
    dissolved: Vec<(usize, usize, f64)>,
}

impl Cubic {
    /// For the components whose `z` is not zero.
    pub fn new(interactions: &Interactions, z: &[f64], t: f64) -> Self {
        let present: Vec<usize> = (0..z.len()).filter(|&i| z[i] > 0.0).collect();
        let fluids: Vec<&Fluid> = present.iter().map(|&i| interactions.fluids[i]).collect();
        let (alpha, ln_psat): (Vec<f64>, Vec<f64>) = fluids.iter().map(|fluid| attraction(fluid, t)).unzip();
        let b: Vec<f64> = fluids.iter().map(|fluid| CRITICAL_B * fluid.tc / (fluid.pc * t)).collect();
        let n = present.len();
        let pair = |i: usize, j: usize| match interactions.k[present[i] * z.len() + present[j]] {
            Some(k) => (1.0 - k) * (alpha[i] * b[i] * alpha[j] * b[j]).sqrt(),
            None => 0.5 * (alpha[i] * b[j] + alpha[j] * b[i]),
        };
        let a = (0..n * n).map(|at| pair(at / n, at % n)).collect();
        let members: Vec<usize> = (0..n).filter(|&i| !fluids[i].unifac.is_empty()).collect();
        let solution = (members.len() > 1).then(|| {
            let model = Unifac::new(&members.iter().map(|&i| fluids[i]).collect::<Vec<_>>(), t.max(150.0));
            (members, model)
        });
        let mut cubic = Self { present, fluids, ln_psat, b, alpha, a, solution, dissolved: Vec::new() };
        cubic.meet_henrys_law(t);
        cubic
    }

    fn meet_henrys_law(&mut self, t: f64) {
        let Some(water) = self.fluids.iter().position(|fluid| fluid.is_water()).filter(|_| t < 600.0) else { return };
        if !self.fluids.iter().any(|fluid| TABLES.henry.contains_key(&fluid.name)) {
            return;
        }
        let (x, p) = (
            (0..self.b.len()).map(|i| f64::from(u8::from(i == water))).collect::<Vec<_>>(),
            self.ln_psat[water].exp().max(1e5),
        );
        let pure = self.fugacities(&x, p, Some(Side::Liquid));
        // The constants end at 400 K, and the plain equation does well enough in hot water.
        let weight = (1.0 - smoothstep(t, 400.0, 600.0)) / cohesion(pure.volume);
        for (gas, fluid) in self.fluids.iter().enumerate() {
            if let Some(rows) = TABLES.henry.get(&fluid.name) {
                self.dissolved.push((water, gas, weight * (pure.ln_phi[gas] + p.ln() - interpolate(rows, t))));
            }
        }
    }

    /// The fugacities on one branch, or with no `side` on the more stable one.
    pub(super) fn fugacities(&self, x: &[f64], p: f64, side: Option<Side>) -> Fugacities {
        let b = dot(x, &self.b);
        // These become the partial molar α, and then ln φ.
        let mut partial: Vec<f64> = self.a.chunks(x.len()).map(|row| 2.0 * dot(row, x) / b).collect();
        let plain = 0.5 * dot(x, &partial);
        partial.iter_mut().zip(&self.b).for_each(|(partial, own)| *partial -= plain * own / b);
        if let Some((members, unifac)) = &self.solution {
            let mut share: Vec<f64> = members.iter().map(|&i| x[i].max(1e-100)).collect();
            normalise(&mut share);
            let covolume: f64 = members.iter().zip(&share).map(|(&i, share)| share * self.b[i]).sum();
            for (&i, ln_gamma) in members.iter().zip(unifac.ln_gamma(&share)) {
                let size = self.b[i] / covolume;
                partial[i] += (ln_gamma - size.ln() + size - 1.0) / MHV1_SLOPE;
            }
        }
        for &(water, gas, delta) in &self.dissolved {
            let square = delta * x[water] * x[water];
            partial.iter_mut().for_each(|partial| *partial -= 3.0 * square * x[water] * x[gas]);
            partial[gas] += square * x[water];
            partial[water] += 3.0 * square * x[gas];
        }
        let (alpha, big_b) = (dot(x, &partial).max(0.0), b * p);
        let v = side.map_or_else(
            || {
                let [liquid, vapor] = [Side::Liquid, Side::Vapor].map(|side| volume(alpha, big_b, side));
                if mean_ln_fugacity(alpha, big_b, liquid) < mean_ln_fugacity(alpha, big_b, vapor) {
                    liquid
                } else {
                    vapor
                }
            },
            |side| volume(alpha, big_b, side),
        );
        let (repulsion, cohesion) = ((big_b * (v - 1.0)).ln(), cohesion(v));
        for (value, own) in partial.iter_mut().zip(&self.b) {
            *value = own / b * (big_b * v - 1.0) - repulsion - *value * cohesion;
        }
        let kind = if alpha > CRITICAL_ALPHA {
            if v < CRITICAL_VOLUME { PhaseKind::Liquid } else { PhaseKind::Gas }
        } else {
            gas_or_supercritical(&self.fluids, x, p)
        };
        Fugacities { ln_phi: partial, kind, volume: v }
    }

    /// As [`Self::fugacities`], but no activity exceeds one: beyond that, the component forms a liquid of its own.
    /// Two liquids that do not mix thus boil at the right point, although they are carried as one phase.
    pub(super) fn capped(&self, x: &[f64], p: f64, side: Option<Side>) -> Fugacities {
        let mut phase = self.fugacities(x, p, side);
        for i in (0..x.len()).filter(|&i| phase.kind == PhaseKind::Liquid && self.alpha[i] > CRITICAL_ALPHA) {
            let (alpha, b) = (self.alpha[i], self.b[i] * p);
            let v = volume(alpha, b, Side::Liquid);
            if v < CRITICAL_VOLUME {
                phase.ln_phi[i] = phase.ln_phi[i].min(mean_ln_fugacity(alpha, b, v) - x[i].ln());
            }
        }
        phase
    }

    /// 1 + d ln γ₁/d ln x₁ in a binary liquid, which turns a Maxwell–Stefan diffusivity into Fick's.
    pub fn thermodynamic_factor(&self, x1: f64, p: f64) -> f64 {
        let ln_phi = |x1: f64| self.fugacities(&[x1, 1.0 - x1], p, Some(Side::Liquid)).ln_phi[0];
        1.0 + (ln_phi(x1) - ln_phi(x1 * (1.0 - 1e-5))) / 1e-5
    }
}

/// The name of a mixture that is too hot to be a liquid: supercritical above Kay's pseudo-critical pressure.
pub(super) fn gas_or_supercritical(fluids: &[&Fluid], x: &[f64], p: f64) -> PhaseKind {
    let pseudo_critical: f64 = fluids.iter().zip(x).map(|(fluid, x)| x * fluid.pc).sum();
    if p >= pseudo_critical { PhaseKind::Supercritical } else { PhaseKind::Gas }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fitted_attraction_gives_equal_fugacities_at_the_vapour_pressure() {
        for depth in [0.02, 0.3, 1.0, 4.0, 12.0, 25.0] {
            let (alpha, b) = (alpha_at_saturation(depth), CRITICAL_B * f64::exp(-depth));
            let [liquid, vapor] = [Side::Liquid, Side::Vapor].map(|side| volume(alpha, b, side));
            assert!(vapor > 1.3 * liquid);
            assert!((mean_ln_fugacity(alpha, b, liquid) - mean_ln_fugacity(alpha, b, vapor)).abs() < 1e-4, "{depth}");
        }
    }
}
