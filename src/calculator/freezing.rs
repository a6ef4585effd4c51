//! Whether a phase is below its melting point. There is no model of solids, so this only says so.

use super::Phase;
use super::methods::aqueous::Aqueous;
use crate::eos::PhaseKind;
use crate::fluids::Fluid;
use crate::models::aqueous;
use crate::numerics::R;

/// Liquids are measured, and tabulated, a little below their melting points.
const SUPERCOOLING: f64 = 1.5;

/// Glycerol seldom crystallises, and its tables start at 0 °C.
fn supercooling(fluid: &Fluid) -> f64 {
    if fluid.name == "glycerol" { 19.0 } else { SUPERCOOLING.min(0.01 * fluid.t_melt) }
}

/// The ideal solubility: the activity above which the solid appears.
fn solubility(fluid: &Fluid, t: f64, melting: f64) -> f64 {
    let enthalpy = if fluid.fusion_enthalpy > 0.0 { fluid.fusion_enthalpy / R } else { 5.0 * melting };
    (enthalpy * (1.0 / melting - 1.0 / t)).exp().min(1.0)
}

fn freeze(phase: &mut Phase, reason: String) {
    (phase.kind, phase.notes) = (PhaseKind::Solid, vec![reason]);
}

/// Turns the phase solid, or adds a note that it may freeze.
pub fn check(phase: &mut Phase) {
    let (t, p) = (phase.t, phase.p);
    if let Ok(fluid) = phase.fluid() {
        let (melting, name) = (fluid.melting_point(p), &fluid.name);
        let sublimes = || phase.kind == PhaseKind::Gas && p <= fluid.psat(t) * solubility(fluid, t, melting);
        if t >= melting - 0.02 || sublimes() {
            return;
        }
        if fluid.formula == "He" && p < 2.5e6 {
            freeze(phase, format!("helium is superfluid below {melting:.2} K, where no method here applies"));
        } else if t < melting - supercooling(fluid) {
            freeze(phase, format!("{name} is solid here: {t:.2} K is below its melting point, {melting:.2} K"));
        } else {
            phase.notes.push(format!("Supercooled: this is below the melting point of {name}, {melting:.2} K."));
        }
    } else if let Some(solution) =
        Aqueous::of(phase).filter(|found| phase.is_liquid() && found.w <= found.solution.w_max + 1e-9)
    {
        let freezing = aqueous::freezing_point(solution.solution, solution.w);
        if t < freezing - SUPERCOOLING {
            freeze(phase, format!("the solution freezes: {t:.2} K is below its freezing point, {freezing:.1} K"));
        } else if t < freezing - 0.02 {
            phase
                .notes
                .push(format!("Supercooled: this is just below the solution's freezing point, {freezing:.1} K."));
        }
    } else if phase.ordinary && phase.kind != PhaseKind::Gas {
        mixture(phase);
    }
}

fn mixture(phase: &mut Phase) {
    let (fluids, t, p) = (&phase.mixture.fluids, phase.t, phase.p);
    let limit = |i: usize| {
        Some(fluids[i].melting_point(p))
            .filter(|melting| t < *melting)
            .map_or(1.0, |melting| solubility(fluids[i], t, melting))
    };
    let Some(first) = phase.present().find(|&i| phase.x[i] > 1.01 * limit(i)) else { return };
    // Ideal solubilities that sum to one mark the eutectic. Strong attraction can put it much lower, hence the margin.
    let room: f64 = phase.present().map(|i| limit(i).min(30.0 * phase.x[i])).sum();
    let (name, melting) = (&fluids[first].name, fluids[first].melting_point(p));
    if room < 0.5 || phase.x[first] > 0.99 && t < melting - 2.0 * supercooling(fluids[first]) {
        freeze(
            phase,
            format!(
                "the liquid would be solid here: {t:.2} K is far below the melting point of {name}, {melting:.1} K"
            ),
        );
    } else {
        phase.notes.push(format!("Solid {name} may freeze out: its melting point is {melting:.1} K."));
    }
}
