//! Finds whether a phase is below its melting point. The properties of solids are not modelled.

use super::part::Part;
use super::solution::water_activity;
use crate::calculator::aqueous::Aqueous;
use crate::calculator::dissolution::Dissolution;
use crate::calculator::phase::{Makeup, Phase};
use crate::eos::{Given, PhaseKind};
use crate::fluids::{Molecule, Trait};
use crate::messages::{Frozen, Warning};
use crate::models::aqueous;
use crate::numerics::bisect;

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// A liquid is still answered this far below its melting point, in K, since liquids are measured and tabulated there.
const SUPERCOOLING: f64 = 1.5;
/// For a cryogenic liquid, that is limited to this share of the melting point.
const RELATIVE_SUPERCOOLING: f64 = 0.01;
/// A temperature within this many kelvins of a melting point counts as above it, so that water at 0 °C is liquid.
pub const MELTING_SLACK: f64 = 0.02;
/// A sublimation temperature is sought from this many kelvins below freezing, down to this share of the boiling point.
const JUST_FROZEN: f64 = 1e-6;
const COLDEST_SUBLIMATION: f64 = 0.5;
/// A mass fraction this close to a correlation's limit counts as within it.
const ROUNDING: f64 = 1e-9;

/// What is found about a phase that is not clearly above its melting point.
enum Finding {
    Solid(Frozen),
    /// It is still treated as a fluid.
    MayFreeze(Warning),
}

fn supercooling(fluid: &Molecule) -> f64 {
    fluid.supercooling.unwrap_or(SUPERCOOLING.min(RELATIVE_SUPERCOOLING * fluid.t_melt))
}

/// The temperature and pressure of the vapour over the solid, if the fluid is frozen at its boiling temperature `t`.
pub fn sublimation(fluid: &Molecule, t: f64, given: Given) -> Option<(f64, f64)> {
    let frozen = fluid.t_melt - supercooling(fluid);
    let point = match given {
        _ if t >= frozen || fluid.is(Trait::Superfluid) => return None,
        Given::Temperature(t) => (t, fluid.sublimation_pressure(t)),
        Given::Pressure(p) => {
            (bisect(frozen - JUST_FROZEN, COLDEST_SUBLIMATION * t, 60, &mut |t| fluid.sublimation_pressure(t) >= p), p)
        }
    };
    Some(point)
}

/// Turns the phase solid, or adds a note that it may freeze.
pub fn check(part: &mut Part) {
    if part.frozen().is_some() {
        return;
    }
    let phase = &part.phase;
    let aqueous = || Aqueous::of(phase).filter(|found| found.w <= found.solution.w_max + ROUNDING);
    let finding = if let Ok(fluid) = phase.fluid() {
        of_pure(phase, fluid)
    } else if phase.kind == PhaseKind::Gas {
        None
    } else if let Some(solution) = phase.is_liquid().then(aqueous).flatten() {
        of_solution(phase.t, aqueous::freezing_point(solution.solution, solution.w))
    } else if phase.is_molecular() {
        of_mixture(phase).or_else(|| of_components(phase)).or_else(|| of_dissolved_solid(phase))
    } else if let Some(found) = Dissolution::of(phase).filter(|_| phase.is_liquid()) {
        of_solutes(phase, &found)
    } else if phase.makeup == Makeup::WithSolute {
        None
    } else {
        of_components(phase)
    };
    match finding {
        Some(Finding::Solid(cause)) => part.freeze(cause),
        Some(Finding::MayFreeze(warning)) => part.notes.push(warning),
        None => (),
    }
}

/// For a liquid that is not known to be above its melting point.
fn in_doubt(fluid: &Molecule) -> Finding {
    if let Some(estimate) = fluid.estimated_melting {
        let range = estimate.range();
        return Finding::MayFreeze(Warning::MeltingPointEstimated { fluid: fluid.name.clone(), range });
    }
    let warning = if fluid.t_melt > 0.0 { Warning::MeltingPointDisputed } else { Warning::MeltingPointUnknown };
    Finding::MayFreeze(warning(fluid.name.clone()))
}

fn of_pure(phase: &Phase, record: &Molecule) -> Option<Finding> {
    let (t, p, melting) = (phase.t, phase.p, record.melting_point(phase.p));
    let fluid = record.name.clone();
    if let Some(estimate) = record.estimated_melting.filter(|estimate| phase.is_liquid() && t < estimate.lowest()) {
        return Some(Finding::Solid(Frozen::ByEstimate { fluid, t, range: estimate.range() }));
    }
    if t >= melting - MELTING_SLACK {
        return (phase.is_liquid() && t < record.coldest_sure_liquid() - MELTING_SLACK).then(|| in_doubt(record));
    }
    // Below the triple point's pressure there is no liquid, and the sublimation curve decides.
    if !record.is(Trait::Superfluid)
        && (phase.kind == PhaseKind::Gas || p < record.psat(record.t_melt) && !phase.saturated)
    {
        let pressure = record.sublimation_pressure(t);
        if p <= pressure {
            return None;
        } else if t < melting - supercooling(record) {
            return Some(Finding::Solid(Frozen::Deposited { fluid, t, pressure }));
        }
    } else if phase.kind == PhaseKind::Gas {
        return None;
    }
    Some(if record.is(Trait::Superfluid) && record.melting_line_range().is_some_and(|[lowest, _]| p < lowest) {
        Finding::MayFreeze(Warning::Superfluid { lambda_point: melting })
    } else if t < melting - supercooling(record) {
        Finding::Solid(Frozen::Pure { fluid, t, melting })
    } else {
        Finding::MayFreeze(Warning::Supercooled { fluid, melting })
    })
}

fn of_solution(t: f64, freezing: f64) -> Option<Finding> {
    if t < freezing - SUPERCOOLING {
        return Some(Finding::Solid(Frozen::Solution { t, freezing }));
    }
    (t < freezing - MELTING_SLACK).then_some(Finding::MayFreeze(Warning::SupercooledSolution { freezing }))
}

/// Above this mass fraction, a solution may freeze as a hydrate up to `HYDRATE_MARGIN` kelvins above water's melting
/// point.
const STRONG_SOLUTION: f64 = 0.6;
const HYDRATE_MARGIN: f64 = 15.0;

/// Only an ideal solution's freezing point is known. By our rule, real solutes lower it by half to three times as much.
fn of_solutes(phase: &Phase, found: &Dissolution) -> Option<Finding> {
    let (t, record) = (phase.t, phase.mixture.molecule(found.water)?);
    let (ice, ideal) = (|t: f64| record.solid_activity(t, phase.p), water_activity(phase, found.water));
    let melting = record.melting_point(phase.p);
    if t < melting - SUPERCOOLING && ice(t + SUPERCOOLING) < ideal.powi(3) {
        return Some(Finding::Solid(Frozen::Mixture { fluid: record.name.clone(), t, melting }));
    }
    (t < melting - MELTING_SLACK && ice(t) < ideal.sqrt() || found.w > STRONG_SOLUTION && t < melting + HYDRATE_MARGIN)
        .then_some(Finding::MayFreeze(Warning::SolutionMayFreeze))
}

/// A component may freeze out above this multiple of its ideal solubility.
const SUPERSATURATED: f64 = 1.01;
/// The ideal solubilities sum to 1 at the eutectic. Strong attraction can put the real one much lower, so a mixture is
/// called solid only below this sum.
const SOLID_BELOW: f64 = 0.5;
/// In that sum, a component counts for at most this multiple of its mole fraction, so that a trace cannot keep it
/// liquid.
const LARGEST_ENRICHMENT: f64 = 30.0;
/// Above this mole fraction, a component freezes as if pure, with this multiple of its supercooling.
const NEARLY_PURE: f64 = 0.99;
const NEARLY_PURE_SUPERCOOLING: f64 = 2.0;

/// Warns of a molecule that may be above its ideal solubility in a liquid, by the highest melting point that it may have.
fn of_components(phase: &Phase) -> Option<Finding> {
    let exceeds = |i: usize, solubility: f64| phase.is_liquid() && phase.x[i] > SUPERSATURATED * solubility;
    phase.molecules().find_map(|(i, fluid)| {
        if exceeds(i, fluid.solid_activity(phase.t, phase.p)) {
            let melting = fluid.melting_point(phase.p);
            return Some(Finding::MayFreeze(Warning::MayFreezeOut { fluid: fluid.name.clone(), melting }));
        }
        exceeds(i, fluid.ideal_solubility(phase.t, fluid.coldest_sure_liquid())).then(|| in_doubt(fluid))
    })
}

/// A solid's real solubility may be far below its ideal one, and nothing is measured of a molecule outside the catalogue.
fn of_dissolved_solid(phase: &Phase) -> Option<Finding> {
    let (_, solid) = phase.molecules().find(|(_, fluid)| fluid.is_unlisted_solid())?;
    phase.is_liquid().then(|| Finding::MayFreeze(Warning::SolubilityUnknown(solid.name.clone())))
}

fn of_mixture(phase: &Phase) -> Option<Finding> {
    let (t, p) = (phase.t, phase.p);
    let limit = |fluid: &Molecule| fluid.solid_activity(t, p);
    let (first, record) = phase.molecules().find(|&(i, fluid)| phase.x[i] > SUPERSATURATED * limit(fluid))?;
    let total_solubility: f64 =
        phase.molecules().map(|(i, fluid)| limit(fluid).min(LARGEST_ENRICHMENT * phase.x[i])).sum();
    let (fluid, melting) = (record.name.clone(), record.melting_point(p));
    let freezes_as_pure = phase.x[first] > NEARLY_PURE && t < melting - NEARLY_PURE_SUPERCOOLING * supercooling(record);
    Some(if total_solubility < SOLID_BELOW || freezes_as_pure {
        Finding::Solid(Frozen::Mixture { fluid, t, melting })
    } else {
        Finding::MayFreeze(Warning::MayFreezeOut { fluid, melting })
    })
}
