//! Thermodynamic properties from Helmholtz equations of state, and the melting point.

use super::limits::{check_general_limits, check_limits};
use crate::calculator::estimate::{Estimate, Outcome};
use crate::calculator::method::{
    Components, Condition, Constants, Context, Domain, Method, Origin, Phases, USUAL, pure_liquid, when,
};
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::fluids::bands::Class;
use crate::fluids::{Molecule, Trait};
use crate::messages::{Reason, Warning};
use crate::numerics::{R, Ramp};

const THERMODYNAMIC: &[Property] =
    &[Property::Density, Property::HeatCapacity, Property::SoundSpeed, Property::ResidualEntropy];

pub static HELMHOLTZ: Method = Method {
    id: "helmholtz",
    name: "Helmholtz equation",
    citation: "The fluid's own published equation, with the coefficients of CoolProp 8.1",
    equation: math!(r"\frac{a}{RT} = \alpha^0(\tau, \delta) + \alpha^{\mathrm{r}}(\tau, \delta)"),
    limits: "It holds from the triple point to the equation's limits.",
    origin: Origin::Correlation,
    properties: THERMODYNAMIC,
    domain: Domain::of(Components::Pure, Phases::Any),
    automatic: &[when(&[Condition::HasOwnEquation])],
    class: |phase| pure_liquid(phase, Class::ReferenceLiquid),
    source: Constants::PerFluid(|phase, _| Some(&phase.fluid().ok()?.helmholtz.as_ref()?.source)),
    scalar: Some(by_own_equation),
    ..USUAL
};

pub static MULTI_FLUID: Method = Method {
    id: "multi-fluid",
    name: "Multi-fluid model",
    citation: "Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012), with the pair parameters of CoolProp 8.1, refitted where those disagree with measured densities",
    equation: math!(
        r"\alpha^{\mathrm{r}} = \sum_i x_i \alpha_i^{\mathrm{r}}(\tau, \delta) + \sum_{i<j} x_i x_j F_{ij} \alpha_{ij}^{\mathrm{r}}(\tau, \delta)"
    ),
    limits: "It is meant for gases, dense fluids and liquefied gases. Pairs without parameters are less certain.",
    origin: Origin::Correlation,
    properties: THERMODYNAMIC,
    domain: Domain::of(Components::Mixtures, Phases::Any),
    class: |phase| is_like_measured_mixtures(phase).then_some(Class::DenseMixture),
    automatic: &[when(&[Condition::Not(&Condition::Solution)])],
    scalar: Some(by_multi_fluid),
    ..USUAL
};

pub static AMMONIA_WATER: Method = Method {
    id: "ammonia-water",
    name: "IAPWS ammonia–water",
    citation: "IAPWS's guideline of 2001, which is Tillner-Roth and Friend, J. Phys. Chem. Ref. Data 27, 63 (1998)",
    equation: math!(
        r"\alpha^{\mathrm{r}} = (1 - x)\, \alpha_1^{\mathrm{r}} + x\, \alpha_2^{\mathrm{r}} + \Delta \alpha^{\mathrm{r}}(\tau, \delta, x)"
    ),
    limits: "It covers ammonia with water at all compositions, as a liquid or a vapour, up to 40 MPa.",
    origin: Origin::Correlation,
    properties: THERMODYNAMIC,
    domain: Domain::of(Components::Mixtures, Phases::Any),
    automatic: &[when(&[Condition::AmmoniaWater])],
    scalar: Some(by_ammonia_water),
    ..USUAL
};

pub static CORRESPONDING_STATES: Method = Method {
    id: "corresponding-states",
    name: "Corresponding states",
    citation: "After Lee and Kesler, AIChE J. 21, 510 (1975), interpolating between the Helmholtz equations of four reference fluids",
    equation: math!(
        r"\alpha^{\mathrm{r}} = \alpha_a^{\mathrm{r}} + \frac{\omega - \omega_a}{\omega_b - \omega_a} (\alpha_b^{\mathrm{r}} - \alpha_a^{\mathrm{r}})"
    ),
    limits: "It covers fluids that have no equation of state of their own.",
    properties: THERMODYNAMIC,
    domain: Domain::of(Components::Pure, Phases::Gas),
    automatic: &[when(&[Condition::Not(&Condition::HasOwnEquation)])],
    scalar: Some(by_corresponding_states),
    ..USUAL
};

pub static MELTING_CURVE: Method = Method {
    id: "melting-curve",
    name: "Melting point",
    citation: "The fluid's own melting curve, or else its triple point or melting point",
    limits: "Most fluids have no melting curve, and the value is then that at low pressure.",
    origin: Origin::Data,
    properties: &[Property::FreezingPoint],
    domain: Domain::of(Components::Pure, Phases::Any),
    automatic: &[when(&[])],
    source: Constants::PerFluid(|phase, _| phase.fluid().ok()?.melting_source.as_deref()),
    scalar: Some(|phase, _| melting_point(phase)),
    ..USUAL
};

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// The band of a dense state's density, by a long equation and by a short one.
const LONG_EQUATION_BAND: f64 = 0.001;
const SHORT_EQUATION_BAND: f64 = 0.003;
/// An equation with more terms than this is long. The long equations are those of the best-measured fluids.
const MOST_SHORT_TERMS: usize = 30;
/// Below this reduced density a gas is nearly ideal, so its density holds at any temperature.
const IDEAL_GAS: f64 = 0.02;
/// What each factor e in temperature beyond the equation's range adds to a liquid's band, and to a gas's.
const LIQUID_BAND_RATE: f64 = 0.3;
const GAS_BAND_RATE: f64 = 0.02;

fn by_own_equation(phase: &Context, property: Property) -> Outcome {
    let eos = phase.fluid()?.helmholtz.as_ref().ok_or(Reason::NoOwnEquation)?;
    let band = if eos.terms.len() > MOST_SHORT_TERMS { LONG_EQUATION_BAND } else { SHORT_EQUATION_BAND };
    let mut estimate = evaluate(phase, property, band)?;
    if phase.point()?.delta > IDEAL_GAS || property != Property::Density {
        let rate = if phase.is_liquid() { LIQUID_BAND_RATE } else { GAS_BAND_RATE };
        check_limits(phase, &mut estimate, eos.range, eos.p_max, rate);
    }
    Ok(estimate)
}

/// The band of a dense mixture's density at its pure ends, and what it gains when equimolar.
const MULTI_FLUID_BAND: f64 = 0.003;
const MIXING_BAND: f64 = 0.009;
/// What it gains for a unit mole fraction of fluids that have no equation of their own.
const BORROWED_BAND: f64 = 0.08;
/// A mixture's pair parameters are doubtful if they add more than this to the band.
const DOUBTFUL_PAIRS: f64 = 0.01;

fn by_multi_fluid(phase: &Context, property: Property) -> Outcome {
    let borrowed = phase.share(&|fluid| fluid.helmholtz.is_none());
    let doubt = phase.mixture.multi_fluid().doubt(&phase.x);
    let band = MULTI_FLUID_BAND + MIXING_BAND * phase.degree_of_mixing() + doubt + BORROWED_BAND * borrowed;
    let mut estimate = evaluate(phase, property, band)?;
    check_general_limits(phase, &mut estimate);
    Ok(estimate)
}

/// What the band of a dense state's density gains when ammonia and water are equimolar.
const AMMONIA_WATER_BAND: f64 = 0.009;
/// The formulation's temperatures, which run from the freezing line to the critical line, and its highest pressure.
const AMMONIA_WATER_TEMPERATURES: [f64; 2] = [195.0, 650.0];
const AMMONIA_WATER_PRESSURE: f64 = 4e7;

fn by_ammonia_water(phase: &Context, property: Property) -> Outcome {
    if phase.fluid().is_ok() {
        return phase.best(property);
    } else if !phase.is_ammonia_water() {
        return Err(Reason::NotAmmoniaWater);
    }
    let doubt = phase.mixture.multi_fluid().doubt(&phase.x);
    let mut estimate =
        evaluate(phase, property, MULTI_FLUID_BAND + AMMONIA_WATER_BAND * phase.degree_of_mixing() + doubt)?;
    let rate = if phase.is_liquid() { LIQUID_BAND_RATE } else { GAS_BAND_RATE };
    check_limits(phase, &mut estimate, AMMONIA_WATER_TEMPERATURES, AMMONIA_WATER_PRESSURE, rate);
    Ok(estimate)
}

/// Whether the calibration applies. Its measurements are mostly of dense mixtures with doubtful pair parameters, and
/// say nothing about natural gas or refrigerants.
fn is_like_measured_mixtures(phase: &Phase) -> bool {
    phase.mixture.multi_fluid().doubt(&phase.x) > DOUBTFUL_PAIRS && phase.point().is_ok_and(|point| point.delta > 1.0)
}

/// The band of a dense state's density by corresponding states.
const NON_POLAR_BAND: f64 = 0.08;
const POLAR_BAND: f64 = 0.15;
/// Below this T/Tc, a vapour that dimerises counts as extrapolated, since the model has no dimers.
const DIMERS_UNTIL: f64 = 1.1;
/// What the band of its heat capacity gains, and that of any other property.
const DIMER_HEAT_CAPACITY_BAND: f64 = 3.0;
const DIMER_BAND: f64 = 0.9;

fn by_corresponding_states(phase: &Context, property: Property) -> Outcome {
    let fluid = phase.fluid()?;
    if fluid.helmholtz.is_some() {
        return Err(Reason::HasOwnEquation);
    }
    let mut estimate = evaluate(phase, property, if fluid.is_polar() { POLAR_BAND } else { NON_POLAR_BAND })?;
    if fluid.is(Trait::Dimerises) && phase.t < DIMERS_UNTIL * fluid.tc {
        let band = if property == Property::HeatCapacity { DIMER_HEAT_CAPACITY_BAND } else { DIMER_BAND };
        estimate.extrapolate(band, Warning::Dimerises);
    }
    check_general_limits(phase, &mut estimate);
    Ok(estimate)
}

/// The band of a melting line, and what it gains over the pressures of `MELTING_PRESSURES`, in Pa.
const MELTING_LINE_BAND: f64 = 0.002;
const MELTING_PRESSURE_BAND: f64 = 0.01;
const MELTING_PRESSURES: Ramp = Ramp { from: 0.0, to: 5e8 };
/// The band of a quantum fluid's melting line above `QUANTUM_MELTING_FROM`, in Pa.
const QUANTUM_MELTING_BAND: f64 = 0.04;
const QUANTUM_MELTING_FROM: f64 = 1e6;
/// What each factor e in pressure beyond the line's end adds.
const BEYOND_LINE_BAND_RATE: f64 = 0.7;
/// The band of a triple point that stands in for a melting line.
const TRIPLE_POINT_BAND: f64 = 0.005;
/// The bands of a melting point from a compilation, and of an ionic liquid's, which traces of water lower.
const COMPILED_MELTING_BAND: f64 = 0.025;
const IONIC_MELTING_BAND: f64 = 0.06;
/// Above this pressure in Pa it counts as extrapolated, and its band gains `BAND_PER_PASCAL`.
const TRIPLE_POINT_UNTIL: f64 = 5e6;
const BAND_PER_PASCAL: f64 = 1e-9;

fn measured_melting_point(fluid: &Molecule, p: f64) -> Outcome {
    let line = fluid.melting_line_range();
    if fluid.t_melt == 0.0 || fluid.fusion_enthalpy == 0.0 && line.is_none() && !fluid.is(Trait::Estimated) {
        return Err(Reason::NoMeltingPoint);
    }
    let band = match line {
        Some(_) if fluid.is(Trait::Quantum) && p > QUANTUM_MELTING_FROM => QUANTUM_MELTING_BAND,
        Some(_) => MELTING_LINE_BAND + MELTING_PRESSURE_BAND * MELTING_PRESSURES.at(p),
        None if fluid.is(Trait::Ionic) => IONIC_MELTING_BAND,
        None if fluid.is(Trait::Estimated) => COMPILED_MELTING_BAND,
        None => TRIPLE_POINT_BAND,
    };
    let band = band.max(fluid.coldest_sure_liquid() / fluid.t_melt - 1.0);
    Ok(Estimate::new(fluid.melting_point(p), band))
}

fn melting_point(phase: &Context) -> Outcome {
    let fluid = phase.fluid()?;
    let line = fluid.melting_line_range();
    if let Some([lowest, _]) = line.filter(|[lowest, _]| fluid.is(Trait::Superfluid) && phase.p < *lowest) {
        return Err(Reason::DoesNotFreeze(lowest));
    }
    let mut estimate = match fluid.estimated_melting {
        Some(melting) => {
            let mut estimate = Estimate::new(melting.value, melting.band);
            estimate.warn(Warning::EstimatedFromStructure);
            estimate
        }
        None => measured_melting_point(fluid, phase.p)?,
    };
    if let Some([_, highest]) = line.filter(|[_, highest]| phase.p > *highest) {
        estimate.extrapolate(BEYOND_LINE_BAND_RATE * (phase.p / highest).ln(), Warning::BeyondMeltingLine(highest));
    } else if phase.p > TRIPLE_POINT_UNTIL && line.is_none() {
        estimate.extrapolate(BAND_PER_PASCAL * phase.p, Warning::LowPressureMeltingPoint);
    }
    Ok(estimate)
}

/// Below this (∂p/∂ρ)/RT, as near the critical point, the density's band grows with the compressibility.
const SOFT_BELOW: f64 = 0.3;
/// It grows by no more than this factor.
const LARGEST_GROWTH: f64 = 30.0;
/// An ideal gas keeps this share of the dense band. The rest sets in with the residual entropy.
const IDEAL_GAS_SHARE: f64 = 0.02;
/// No density has a narrower band than this.
const LEAST_DENSITY_BAND: f64 = 3e-4;
/// The speed of sound has this multiple of the density's band, plus this share of the ideal heat capacity's.
const SOUND_SPEED_FACTOR: f64 = 3.0;
const SOUND_SPEED_IDEAL_SHARE: f64 = 0.3;
/// The residual entropy has this band, plus this multiple of the dense band.
const ENTROPY_BAND: f64 = 0.01;
const ENTROPY_FACTOR: f64 = 3.0;

/// A property from the solved state. `dense_band` is the band of the density in a dense state, and the other bands
/// follow from it.
fn evaluate(phase: &Context, property: Property, dense_band: f64) -> Outcome {
    let (point, mass) = (phase.point()?, phase.molar_mass());
    let stiffness = point.dp_dn / (R * phase.t);
    let compressibility = (SOFT_BELOW / stiffness).clamp(1.0, LARGEST_GROWTH);
    let band = dense_band * (IDEAL_GAS_SHARE + point.residual_entropy.abs()).min(1.0) * compressibility;
    let ideal_band = || phase.mean(&|fluid| fluid.ideal_heat_capacity_band(phase.t));
    Ok(match property {
        Property::Density => Estimate::new(point.density * mass, band.max(LEAST_DENSITY_BAND)),
        Property::HeatCapacity => {
            let residual = residual_heat_capacity_band(point.residual_entropy, dense_band, band);
            Estimate::new(point.cp / mass, ideal_band() + residual * compressibility.sqrt())
        }
        Property::SoundSpeed => Estimate::new(
            (point.cp / point.cv * point.dp_dn / mass).sqrt(),
            SOUND_SPEED_IDEAL_SHARE * ideal_band() + SOUND_SPEED_FACTOR * band,
        ),
        _ => Estimate::new(point.residual_entropy, ENTROPY_BAND + ENTROPY_FACTOR * dense_band * compressibility),
    })
}

/// The heat capacity has this multiple of the density's band at the state.
const HEAT_CAPACITY_FACTOR: f64 = 2.0;
/// Over these residual entropies it also gains `NON_IDEAL_FACTOR` times the dense band, up to `WIDEST_NON_IDEAL_BAND`.
const NON_IDEAL: Ramp = Ramp { from: 0.0, to: 0.5 };
const NON_IDEAL_FACTOR: f64 = 4.0;
const WIDEST_NON_IDEAL_BAND: f64 = 0.015;

fn residual_heat_capacity_band(residual_entropy: f64, dense_band: f64, density_band: f64) -> f64 {
    (NON_IDEAL_FACTOR * dense_band).min(WIDEST_NON_IDEAL_BAND) * NON_IDEAL.at(residual_entropy)
        + HEAT_CAPACITY_FACTOR * density_band
}
