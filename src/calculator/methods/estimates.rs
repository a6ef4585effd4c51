//! Estimates from critical constants for fluids without data, and the effect of pressure on a liquid.

use super::limits::{HIGHEST_PRESSURE, check_critical, check_general_limits, check_limits};
use super::works::POLING;
use crate::calculator::dilute;
use crate::calculator::estimate::{Estimate, Outcome};
use crate::calculator::method::{
    Components, Condition, Context, Domain, Method, Phases, USUAL, equation_of, pure_liquid, when,
};
use crate::calculator::property::{ByTransport, Property};
use crate::fluids::bands::Class;
use crate::fluids::{Molecule, Trait, Transport};
use crate::messages::{Reason, Source, Warning};
use crate::models::{chung, liquid_estimates, lucas};
use crate::numerics::Ramp;

pub static CHUNG: Method = Method {
    id: "chung",
    name: "Chung",
    citation: "Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27, 671 (1988)",
    particulars: &[
        equation_of(
            &[Property::Viscosity],
            math!(r"\eta = \eta_0 \left(\frac{1}{G_2} + E_6 y\right) + \eta_p, \quad y = \frac{\rho V_c}{6}"),
        ),
        equation_of(
            &[Property::ThermalConductivity],
            math!(r"\lambda = \lambda_0 \left(\frac{1}{G_2} + B_6 y\right) + \lambda_p, \quad y = \frac{\rho V_c}{6}"),
        ),
    ],
    limits: "It needs only the critical constants, and is poor for cold liquids.",
    domain: Domain::of(Components::Pure, Phases::Any),
    // Chung's dense terms for viscosity diverge for strongly polar fluids.
    automatic: &[
        when(&[Condition::Not(&Condition::Liquid), Condition::NoData, Condition::Not(&Condition::Polar)]),
        when(&[Condition::Not(&Condition::Liquid), Condition::NoData]).only_for(&[Property::ThermalConductivity]),
    ],
    scalar: Some(by_chung),
    ..USUAL
};

pub static LUCAS: Method = Method {
    id: "lucas",
    name: "Lucas",
    citation: POLING,
    equation: math!(r"\eta \xi = f(T_r, p_r) F_P, \quad \xi = 0.176 \left(\frac{T_c}{M^3 p_c^4}\right)^{1/6}"),
    limits: "It holds at any pressure and needs only the critical constants. It does not suit helium or hydrogen.",
    properties: &[Property::Viscosity],
    domain: Domain::of(Components::Pure, Phases::Gas),
    automatic: &[
        when(&[Condition::NoData, Condition::Not(&Condition::Solved)]),
        when(&[Condition::NoData, Condition::Polar]),
    ],
    scalar: Some(|phase, _| by_lucas(phase)),
    ..USUAL
};

pub static LIQUID: Method = Method {
    id: "liquid-estimate",
    name: "Estimate from critical constants",
    citation: POLING,
    particulars: &[
        equation_of(&[Property::Viscosity], math!(r"\eta \xi = f_0(T_r) + \omega f_1(T_r)"))
            .with_limits("The viscosity is by Letsou and Stiel's method, continued below 0.76 Tc by Arrhenius's law."),
        equation_of(&[Property::ThermalConductivity], math!(r"\lambda = \frac{1.1053}{\sqrt{M}} \frac{3 + 20 (1 - T_r)^{2/3}}{3 + 20 (1 - T_b/T_c)^{2/3}}"))
            .with_limits("The conductivity is by Sato and Riedel's method, with Tb taken as 0.68 Tc."),
        equation_of(&[Property::Density], math!(r"\frac{M}{\rho} = \frac{R T_c}{p_c} Z^{1 + (1 - T_r)^{2/7}}, \quad Z = 0.29056 - 0.08775\, \omega"))
            .with_limits("The density is by Rackett's equation."),
        equation_of(&[Property::HeatCapacity], math!(r"\frac{C_p - C_p^0}{R} = 1.586 + \frac{0.49}{\theta} + \omega \left(4.2775 + \frac{6.3\, \theta^{1/3}}{T_r} + \frac{0.4355}{\theta}\right)"))
            .with_limits("The heat capacity is by Rowlinson's relation, with θ = 1 − T/Tc."),
    ],
    limits: "It is poor for liquids with hydrogen bonds.",
    properties: &[Property::Viscosity, Property::ThermalConductivity, Property::Density, Property::HeatCapacity],
    domain: Domain::of(Components::Pure, Phases::Liquid),
    // A cold liquid with constants for entropy scaling takes its viscosity from that method, which uses only this
    // estimate's dependence on temperature. That dependence is better than its value.
    automatic: &[
        when(&[Condition::NoData, Condition::Not(&Condition::HasScalingConstants)]),
        when(&[Condition::NoData]).only_for(&[
            Property::ThermalConductivity,
            Property::Density,
            Property::HeatCapacity,
        ]),
    ],
    class: |phase| pure_liquid(phase, Class::DatabankLiquid),
    scalar: Some(of_liquid),
    ..USUAL
};

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// The band of Lucas's method at low pressure, for a non-polar and for a polar gas.
const LUCAS_BAND: f64 = 0.1;
const LUCAS_POLAR_BAND: f64 = 0.15;
/// What it gains over the values of p/pc in `LUCAS_DENSE`.
const LUCAS_DENSE_BAND: f64 = 0.12;
const LUCAS_DENSE: Ramp = Ramp { from: 0.1, to: 1.0 };
/// The method is used over these values of T/Tc, and up to this p/pc.
const LUCAS_RANGE: [f64; 2] = [0.3, 40.0];
const LUCAS_HIGHEST_PRESSURE: f64 = 100.0;
/// What each factor e in temperature beyond that range adds to the band.
const LUCAS_BAND_RATE: f64 = 0.2;

fn by_lucas(phase: &Context) -> Outcome {
    let fluid = phase.fluid()?;
    let thin_band = if fluid.is_polar() { LUCAS_POLAR_BAND } else { LUCAS_BAND };
    // The correction for polarity is steep in the critical compressibility. Where that is estimated, all of it is in doubt.
    let polar_band = if fluid.is(Trait::Estimated) { 1.0 - 1.0 / lucas::polarity_factor(fluid, phase.t) } else { 0.0 };
    let band = thin_band + polar_band + LUCAS_DENSE_BAND * LUCAS_DENSE.at(phase.p / fluid.pc);
    let mut estimate = Estimate::new(lucas::gas_viscosity(fluid, phase.t, phase.p), band);
    let range = LUCAS_RANGE.map(|end| end * fluid.tc);
    check_limits(phase, &mut estimate, range, LUCAS_HIGHEST_PRESSURE * fluid.pc, LUCAS_BAND_RATE);
    check_quantum(phase, fluid, &mut estimate);
    Ok(estimate)
}

/// The band of a liquid's estimated viscosity or conductivity, and of its density or heat capacity.
const LIQUID_TRANSPORT_BAND: f64 = 0.35;
const LIQUID_THERMODYNAMIC_BAND: f64 = 0.12;
/// What the viscosity's band gains for a unit of relative distance below Letsou and Stiel's range.
const COLD_BAND_RATE: f64 = 2.0;
/// Hydrogen-bonded and ionic liquids have this multiple of the band.
const ASSOCIATING_FACTOR: f64 = 2.0;

fn of_liquid(phase: &Context, property: Property) -> Outcome {
    let fluid = phase.fluid()?;
    let cold = (liquid_estimates::LETSOU_STIEL_FROM * fluid.tc / phase.t - 1.0).max(0.0);
    let band = match property {
        Property::Viscosity => LIQUID_TRANSPORT_BAND + COLD_BAND_RATE * cold,
        Property::ThermalConductivity => LIQUID_TRANSPORT_BAND,
        _ => LIQUID_THERMODYNAMIC_BAND,
    };
    if property == Property::HeatCapacity && fluid.is(Trait::Ionic) {
        return Err(Reason::NoDataForFluid);
    }
    let band = band * if fluid.donors > 0 || fluid.is(Trait::Ionic) { ASSOCIATING_FACTOR } else { 1.0 };
    let mut estimate = Estimate::new(saturated_liquid(fluid, property, phase.t), band);
    estimate.warn(Warning::RoughEstimate);
    check_quantum(phase, fluid, &mut estimate);
    Ok(compress(phase, fluid, property, estimate))
}

/// What the band gains for a quantum fluid or a metal, which corresponding states do not describe: as a liquid, and as
/// a gas.
const UNSUITED_LIQUID_BAND: f64 = 20.0;
const UNSUITED_GAS_BAND: f64 = 0.5;

fn check_quantum(phase: &Context, fluid: &Molecule, estimate: &mut Estimate) {
    if fluid.is(Trait::Quantum) || fluid.is(Trait::Metal) {
        estimate.extrapolate(
            if phase.is_liquid() { UNSUITED_LIQUID_BAND } else { UNSUITED_GAS_BAND },
            Warning::NoCorrespondingStates,
        );
    }
}

/// The estimate for the saturated liquid. It is in molar units, as the databank's correlations are.
pub(super) fn saturated_liquid(fluid: &Molecule, property: Property, t: f64) -> f64 {
    match property {
        Property::Viscosity => liquid_estimates::viscosity(fluid, t),
        Property::ThermalConductivity => liquid_estimates::conductivity(fluid, t),
        Property::Density => liquid_estimates::density(fluid, t),
        _ => liquid_estimates::heat_capacity(fluid, t),
    }
}

/// The share of the pressure correction that is in doubt, for each property.
const VISCOSITY_DOUBT: f64 = 0.2;
const HYDROGEN_BONDED_VISCOSITY_DOUBT: f64 = 0.5;
const CONDUCTIVITY_DOUBT: f64 = 0.5;
const DENSITY_DOUBT: f64 = 0.35;
/// What each factor e of that correction adds to the distance from the method's domain.
const COMPRESSION_DISTANCE: f64 = 0.05;

/// From a saturated liquid's molar value to the property at the phase's pressure.
pub(super) fn compress(phase: &Context, fluid: &Molecule, property: Property, mut estimate: Estimate) -> Estimate {
    let (t, excess) = (phase.t, phase.p - fluid.psat(phase.t));
    let (factor, per_mass, doubt) = match property {
        Property::Viscosity => {
            let doubt = if fluid.donors > 0 { HYDROGEN_BONDED_VISCOSITY_DOUBT } else { VISCOSITY_DOUBT };
            (liquid_estimates::viscosity_pressure_factor(fluid, t, excess, estimate.value), 1.0, doubt)
        }
        Property::ThermalConductivity => {
            (liquid_estimates::conductivity_pressure_factor(fluid, t, excess), 1.0, CONDUCTIVITY_DOUBT)
        }
        Property::Density => {
            (liquid_estimates::density_pressure_factor(fluid, t, excess), fluid.molar_mass, DENSITY_DOUBT)
        }
        _ => (1.0, 1.0 / fluid.molar_mass, 0.0),
    };
    estimate.value *= factor * per_mass;
    estimate.distance += COMPRESSION_DISTANCE * factor.ln();
    estimate.uncertainty = estimate.uncertainty.hypot(doubt * factor.ln());
    if property == Property::HeatCapacity {
        estimate.uncertainty += compressed_heat_capacity_band(fluid, t, excess);
    }
    check_limits(phase, &mut estimate, [0.0, f64::MAX], HIGHEST_PRESSURE, 0.0);
    check_critical(phase, property, &mut estimate);
    estimate
}

/// The heat capacity has no pressure correction, so its band gains `COMPRESSED_BAND` over these values of (p −
/// psat)/pc.
const COMPRESSED: Ramp = Ramp { from: 0.0, to: 3.0 };
const COMPRESSED_BAND: f64 = 0.02;
/// Over these values of T/Tc pressure matters more, and that gain grows by `HOT_COMPRESSED_BAND`.
const HOT_LIQUID: Ramp = Ramp { from: 0.7, to: 1.0 };
const HOT_COMPRESSED_BAND: f64 = 0.5;

fn compressed_heat_capacity_band(fluid: &Molecule, t: f64, excess_pressure: f64) -> f64 {
    COMPRESSED.at(excess_pressure / fluid.pc) * (COMPRESSED_BAND + HOT_COMPRESSED_BAND * HOT_LIQUID.at(t / fluid.tc))
}

/// The band of Chung's method in a thin gas, and what it gains over the reduced densities of `CHUNG_DENSE`.
const CHUNG_BAND: ByTransport = ByTransport { viscosity: 0.12, conductivity: 0.2 };
const CHUNG_DENSE_BAND: ByTransport = ByTransport { viscosity: 0.8, conductivity: 0.3 };
const CHUNG_DENSE: Ramp = Ramp { from: 0.5, to: 3.0 };
/// A polar fluid has this multiple of the band.
const CHUNG_POLAR_FACTOR: f64 = 1.8;
/// Below this T/Tc a liquid counts as extrapolated, and each factor e adds `CHUNG_COLD_BAND_RATE` to its band.
const CHUNG_COLDEST: f64 = 0.55;
const CHUNG_COLD_BAND_RATE: f64 = 5.0;

fn by_chung(phase: &Context, property: Property) -> Outcome {
    let (fluid, t) = (phase.fluid()?, phase.t);
    let density = phase.best(Property::Density)?.value / fluid.molar_mass;
    let value = match property.transport() {
        Transport::Viscosity => chung::viscosity(fluid, t, density),
        Transport::Conductivity => {
            chung::conductivity(fluid, t, density, dilute::best(fluid, Transport::Viscosity, t).value)
        }
    };
    let dense = CHUNG_DENSE.at(density / fluid.rhoc) * CHUNG_DENSE_BAND.of(property.transport());
    let polar = if fluid.is_polar() { CHUNG_POLAR_FACTOR } else { 1.0 };
    let mut estimate = Estimate::new(value, (CHUNG_BAND.of(property.transport()) + dense) * polar);
    if phase.is_liquid() {
        estimate.check_range(phase.t, [CHUNG_COLDEST * fluid.tc, fluid.tc], CHUNG_COLD_BAND_RATE, Source::ChungLiquid);
    }
    check_general_limits(phase, &mut estimate);
    check_quantum(phase, fluid, &mut estimate);
    check_critical(phase, property, &mut estimate);
    Ok(estimate)
}
