//! Corrects a pure liquid's value by its own measurements, and gives the features for its band.

use crate::calculator::estimate::{Estimate, Evidence, Features, outside};
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::fluids::bands::{Class, Feature};
use crate::fluids::{FromStructure, LiquidFit, Molecule, Trait};
use crate::messages::Warning;
use crate::numerics::smoothstep;

// The figures are ours.
/// A correlation's authors chose the best measurements, whereas ours include the worst. So their stated uncertainty
/// stands unless the liquid's measurements scatter about the correlation by this many times as much.
const STATED_STANDS: f64 = 2.0;
/// A larger disagreement about a liquid than this, as a logarithm, gets a warning.
const SUSPECT: f64 = 0.3;
/// Above this share of the critical temperature, a liquid's properties change ever faster and its errors grow.
const NEAR_CRITICAL_FROM: f64 = 0.75;
/// The measurements say nothing about a state this far outside their temperatures, in ln T.
const FAR_IN_TEMPERATURE: f64 = 0.2;
/// The same above their pressures, on the scale of [`LiquidFit::above`].
const FAR_IN_PRESSURE: f64 = 0.5;
/// A state is among the measurements while [`far_from`] is below this.
const AMONG_MEASUREMENTS: f64 = 0.02;

/// Returns the class if the phase is a pure liquid.
pub fn pure_liquid(phase: &Phase, class: Class) -> Option<Class> {
    (phase.is_liquid() && phase.fluid().is_ok()).then_some(class)
}

/// The temperature at which the user has given a property of a liquid that is otherwise estimated.
pub fn known_at(curves: &FromStructure, property: Property) -> Option<f64> {
    match property {
        Property::Viscosity => curves.known_at.viscosity,
        Property::Density => curves.known_at.density,
        Property::FreezingPoint => curves.known_at.melting_point,
        _ => None,
    }
}

fn fit_of<'a>(fits: &'a [LiquidFit], property: Property, method: &str) -> Option<&'a LiquidFit> {
    fits.iter().find(|fit| fit.method == method && fit.property == property.id())
}

const ARCHIVES: &str = "measurements from NIST's ThermoML Archive and ILThermo";
const COMPILED_VISCOSITIES: &str = "viscosities compiled by Bilodeau et al. 2023";

/// The collections of measurements from which [`apply`] corrects a method's value, if it does.
pub(super) fn sources(
    phase: &Phase,
    property: Property,
    method: &str,
    class: Option<Class>,
) -> &'static [&'static str] {
    let fit = phase.fluid().ok().and_then(|fluid| fit_of(&fluid.liquid_fits, property, method));
    match (class, fit, property) {
        (Some(Class::DatabankLiquid), Some(_), Property::Viscosity) => &[ARCHIVES, COMPILED_VISCOSITIES],
        (Some(Class::DatabankLiquid), Some(_), _) => &[ARCHIVES],
        _ => &[],
    }
}

/// Gives the estimate the features of its class, and corrects its value where the liquid has been measured.
pub(super) fn apply(phase: &Phase, property: Property, method: &str, class: Class, estimate: &mut Estimate) {
    let (Class::ReferenceLiquid | Class::DatabankLiquid, Ok(fluid)) = (class, phase.fluid()) else {
        // The other classes are of mixtures, and their calibration fades towards a pure fluid.
        let weight = if class == Class::MeasuredDiffusion { 1.0 } else { phase.degree_of_mixing() };
        return estimate.features.push(Features::new(class, weight, []));
    };
    let fit = fit_of(&fluid.liquid_fits, property, method);
    let features = match (class, fit) {
        // No class has been calibrated on the user's values, so the method's own band stands.
        _ if fluid.from_structure.is_some_and(|curves| known_at(&curves, property).is_some()) => None,
        (Class::DatabankLiquid, None) => {
            Some(of_unmeasured(phase, fluid, fit_of(&fluid.doubted, property, method), estimate))
        }
        (Class::DatabankLiquid, Some(fit)) => Some(correct(phase, fluid, fit, estimate)),
        _ => of_reference(phase, fluid, fit, estimate),
    };
    estimate.features.extend(features);
}

fn near_critical_point(phase: &Phase, fluid: &Molecule) -> (Feature, f64) {
    (Feature::NearCriticalPoint, smoothstep(phase.t / fluid.tc, NEAR_CRITICAL_FROM, 1.0))
}

/// From 0 among a liquid's measurements, to 1 far outside the measured range.
fn far_from(fit: &LiquidFit, phase: &Phase) -> f64 {
    smoothstep(outside(phase.t, fit.range), 0.0, FAR_IN_TEMPERATURE).max(smoothstep(
        fit.above(phase.p),
        0.0,
        FAR_IN_PRESSURE,
    ))
}

/// The features of a liquid that has no measurements, or only `doubted` ones. Too few liquids have those to calibrate on.
fn of_unmeasured(phase: &Phase, fluid: &Molecule, doubted: Option<&LiquidFit>, estimate: &mut Estimate) -> Features {
    let class = if fluid.is(Trait::Estimated) { Class::EstimatedLiquid } else { Class::DatabankLiquid };
    let values = [(Feature::BeyondPressure, LiquidFit::pi(phase.p)), near_critical_point(phase, fluid)];
    if doubted.is_some() {
        estimate.warn(Warning::SuspectMeasurements);
    }
    Features { judged_addition: doubted.map_or(0.0, LiquidFit::disagreement), ..Features::new(class, 1.0, values) }
}

/// The features of a reference correlation, whose value is never corrected. It is `None` where the authors' stated
/// uncertainty is kept.
fn of_reference(phase: &Phase, fluid: &Molecule, fit: Option<&LiquidFit>, estimate: &Estimate) -> Option<Features> {
    let (scatter, few, far) =
        fit.map_or((0.0, 1.0, 1.0), |fit| (fit.scatter(), 1.0 / fit.points.sqrt(), far_from(fit, phase)));
    let stands = matches!(estimate.evidence, Evidence::Published(_)) && scatter <= STATED_STANDS * estimate.uncertainty;
    let values = [
        (Feature::Scatter, scatter),
        (Feature::FewPoints, few),
        (Feature::FarFromMeasurements, far),
        near_critical_point(phase, fluid),
    ];
    (!stands).then(|| Features::new(Class::ReferenceLiquid, 1.0, values))
}

fn correct(phase: &Phase, fluid: &Molecule, fit: &LiquidFit, estimate: &mut Estimate) -> Features {
    // The correction fades at the critical point, to meet the equation of state. An estimated liquid has no such
    // equation.
    let fading = if fluid.is(Trait::Estimated) { 1.0 } else { fit.fading(phase.t, fluid.tc) };
    let correction = fading * fit.correction(phase.t, phase.p);
    let (far, few) = (far_from(fit, phase), 1.0 / fit.points.sqrt());
    estimate.value *= correction.exp();
    // Among the measurements, the limits of the method that was corrected no longer matter.
    estimate.uncertainty *= far;
    estimate.distance *= far;
    if far < AMONG_MEASUREMENTS {
        (estimate.extrapolated, estimate.warnings) = (false, Vec::new());
    }
    let kinds = [(Trait::Ionic, Class::IonicLiquid), (Trait::Estimated, Class::MeasuredLiquid)];
    let class = kinds.into_iter().find(|(kind, _)| fluid.is(*kind)).map_or(Class::FittedLiquid, |(_, class)| class);
    let values = [
        (Feature::Scatter, fit.scatter()),
        (Feature::FewPoints, few),
        (Feature::FewLaboratories, 1.0 / fit.laboratories),
        (Feature::Disagreement, fit.disagreement()),
        (Feature::Correction, correction.abs() * few.max(far)),
        (Feature::FarFromMeasurements, far.sqrt()),
        (Feature::BeyondPressure, fit.above(phase.p)),
        near_critical_point(phase, fluid),
    ];
    if fit.disagreement() > SUSPECT {
        estimate.warn(Warning::SuspectMeasurements);
    }
    Features::new(class, 1.0, values)
}
