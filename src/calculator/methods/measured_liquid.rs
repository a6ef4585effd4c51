//! The properties of liquids that no databank has, estimated from their structure.

use super::estimates::compress;
use crate::calculator::estimate::{Estimate, Outcome};
use crate::calculator::method::{
    Components, Condition, Context, Domain, Method, Phases, USUAL, known_at, pure_liquid, when,
};
use crate::calculator::property::Property;
use crate::fluids::bands::Class;
use crate::fluids::{COVERAGE, FromStructure, Molecule, Trait};
use crate::messages::{Reason, Source, Warning};
use crate::models::liquid_estimates::{
    conductivity, density_by_guggenheim, expansion_factor, heat_capacity_by_line, viscosity_by_chart,
};

pub static METHOD: Method = Method {
    id: "measured-liquid",
    name: "Structure-based fit",
    citation: "Transprop's own estimate from the molecule's structure, corrected by measurements where there are any",
    equation: math!(
        r"\ln Y = \ln Y_{\mathrm{estimate}} + a + b\, \tau + c\, \tau^2 + \dots, \quad \tau = 5 \left(\frac{T_m}{T} - 1\right)"
    ),
    limits: "It covers liquids for which no databank has a curve, over the range of their measurements. Without any, its band grows with the distance from the molecules that have been measured.",
    properties: &[Property::Viscosity, Property::ThermalConductivity, Property::Density, Property::HeatCapacity],
    domain: Domain::of(Components::Pure, Phases::Liquid),
    // The density's curve goes with the estimated critical density, which a databank's fluid does not have.
    automatic: &[
        when(&[Condition::Estimated]),
        when(&[Condition::HasEstimatedCurves, Condition::NoData]).only_for(&[
            Property::Viscosity,
            Property::ThermalConductivity,
            Property::HeatCapacity,
        ]),
    ],
    class: |phase| pure_liquid(phase, Class::DatabankLiquid),
    scalar: Some(evaluate),
    ..USUAL
};

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// The measured range of temperature is widened by this factor on either side.
const MARGIN: f64 = 1.02;
/// The chart is so steep for a near glass that its band would have no bounds. It ends at this factor.
const WIDEST_FACTOR: f64 = 100.0;
/// Towards this viscosity in Pa·s a liquid becomes a glass. The curve levels off there, and the band allows for that.
const GLASSY: f64 = 1e6;
/// The estimates from structure are learnt from measurements between these temperatures, in K.
const LEARNT: [f64; 2] = [280.0, 350.0];
/// For a volatile liquid they end at this share of its critical temperature.
const HOTTEST_LEARNT: f64 = 0.75;
/// A liquid that has been measured keeps this share of the band.
const MEASURED_SHARE: f64 = 0.1;
/// The share of the change beyond the measurements, its own or those that were learnt from, that is added to the band.
const DOUBT: f64 = 0.3;
/// The bands of a viscosity and a density that the user has given, which may be a handbook's or a data sheet's.
const KNOWN_VISCOSITY_BAND: f64 = 0.05;
const KNOWN_DENSITY_BAND: f64 = 0.003;

/// The saturated liquid's molar value.
fn value(fluid: &Molecule, curves: &FromStructure, property: Property, t: f64) -> f64 {
    match property {
        Property::Viscosity => viscosity_by_chart(curves.t_centipoise, curves.chart_slope, t),
        Property::Density => density_by_guggenheim(fluid, t) * expansion_factor(curves.expansion, fluid.tc, t),
        Property::HeatCapacity => heat_capacity_by_line(fluid, curves.heat_capacity, t),
        _ => curves.conductivity_factor * conductivity(fluid, t),
    }
}

/// The band of the estimate from structure alone, as a logarithm.
fn log_band(curves: &FromStructure, property: Property, t: f64) -> f64 {
    match property {
        Property::Viscosity => {
            let at = |factor: f64| viscosity_by_chart(factor * curves.t_centipoise, curves.chart_slope, t);
            (at(1.0 + COVERAGE * curves.doubts.t_centipoise) / at(1.0)).min(WIDEST_FACTOR).ln()
        }
        Property::Density => COVERAGE * curves.doubts.density,
        Property::HeatCapacity => COVERAGE * curves.doubts.heat_capacity,
        _ => COVERAGE * curves.doubts.conductivity,
    }
}

fn evaluate(phase: &Context, property: Property) -> Outcome {
    let (fluid, t) = (phase.fluid().map_err(|_| Reason::NoDataForFluid)?, phase.t);
    let is_served = property != Property::Density || fluid.is(Trait::Estimated);
    let curves = fluid.from_structure.as_ref().filter(|_| is_served).ok_or(Reason::NoDataForFluid)?;
    let log_band = log_band(curves, property, t);
    let mut estimate = Estimate::new(value(fluid, curves, property, t), log_band.exp_m1());
    let measured = fluid.measured_range(Some(property.id()));
    let given = known_at(curves, property);
    let learnt = || LEARNT.map(|end| end.min(HOTTEST_LEARNT * fluid.tc));
    let [cold, hot] = measured.or(given.map(|t| [t, t])).unwrap_or_else(learnt);
    if given.is_some() {
        estimate.uncertainty = if property == Property::Density { KNOWN_DENSITY_BAND } else { KNOWN_VISCOSITY_BAND };
        estimate.warn(Warning::ThroughKnownValue { t: cold });
    } else if measured.is_some() {
        estimate.uncertainty = MEASURED_SHARE * log_band;
        estimate.check_range(t, [cold / MARGIN, hot * MARGIN], 0.0, Source::Measurements);
    } else {
        estimate.warn(Warning::EstimatedFromStructure);
    }
    estimate.uncertainty += DOUBT * (estimate.value / value(fluid, curves, property, t.clamp(cold, hot))).ln().abs();
    if property == Property::Viscosity {
        let glassiness = estimate.value / GLASSY;
        estimate.value /= 1.0 + glassiness;
        estimate.uncertainty += glassiness.min(WIDEST_FACTOR);
    }
    // No other method has better data for this liquid, so the distance is zero and nothing is handed over.
    Ok(Estimate { distance: 0.0, ..compress(phase, fluid, property, estimate) })
}
