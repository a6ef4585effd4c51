use super::{Components, Evaluate, Method, POLING, Phases, USUAL, chemsep};
use crate::calculator::{Estimate, Outcome, Phase, Property, dilute};
use crate::fluids::{Fluid, Transport};
use crate::models::{chung, liquid_estimates, lucas};
use crate::numerics::smoothstep;

pub static CHUNG: Method = Method {
    id: "chung",
    name: "Chung",
    citation: "Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27, 671 (1988)",
    equation: math!(r"\eta = \eta_0 \left(\frac{1}{G_2} + E_6 y\right) + \eta_p, \quad y = \frac{\rho V_c}{6}"),
    range: "Any pure fluid, from its critical constants. It is poor for cold liquids.",
    components: Components::Pure,
    automatic: |phase, property| {
        !phase.is_liquid() && last_resort(phase, property) && (property != Property::Viscosity || !is_polar(phase))
    },
    evaluate: Evaluate::Phase(by_chung),
    ..USUAL
};

pub static LUCAS: Method = Method {
    id: "lucas",
    name: "Lucas",
    citation: POLING,
    equation: math!(r"\eta \xi = f(T_r, p_r) F_P, \quad \xi = 0.176 \left(\frac{T_c}{M^3 p_c^4}\right)^{1/6}"),
    range: "Pure gases at any pressure, from their critical constants; not helium or hydrogen.",
    properties: &[Property::Viscosity],
    components: Components::Pure,
    phases: Phases::Gas,
    automatic: |phase, property| last_resort(phase, property) && (phase.point().is_err() || is_polar(phase)),
    evaluate: Evaluate::Phase(|phase, _| {
        let fluid = phase.fluid()?;
        let band = if fluid.is_polar() { 0.15 } else { 0.1 } + 0.12 * smoothstep(phase.p / fluid.pc, 0.1, 1.0);
        let mut estimate = Estimate::new(lucas::gas_viscosity(fluid, phase.t, phase.p), band);
        super::equation_of_state::check_limits(
            phase,
            &mut estimate,
            [0.3 * fluid.tc, 40.0 * fluid.tc],
            100.0 * fluid.pc,
            0.2,
        );
        check_quantum(phase, fluid, &mut estimate);
        Ok(estimate)
    }),
    ..USUAL
};

pub static LIQUID: Method = Method {
    id: "liquid-estimate",
    name: "Estimate from critical constants",
    citation: POLING,
    equation: math!(r"\eta \xi = f_0(T_r) + \omega f_1(T_r)"),
    range: "Any pure liquid: Letsou–Stiel for viscosity, Sato–Riedel for conductivity, Rackett for density and Rowlinson for heat capacity.",
    properties: &[Property::Viscosity, Property::ThermalConductivity, Property::Density, Property::HeatCapacity],
    components: Components::Pure,
    phases: Phases::Liquid,
    automatic: last_resort,
    evaluate: Evaluate::Phase(|phase, property| {
        let fluid = phase.fluid()?;
        let cold = (liquid_estimates::LETSOU_STIEL_FROM * fluid.tc / phase.t - 1.0).max(0.0);
        let band = match property {
            Property::Viscosity => 0.35 + 2.0 * cold,
            Property::ThermalConductivity => 0.35,
            _ => 0.12,
        };
        let band = band * if fluid.donors > 0 { 2.0 } else { 1.0 };
        let mut estimate = Estimate::new(saturated_liquid(fluid, property, phase.t), band);
        phase.warn(
            &mut estimate,
            format_args!("A rough estimate from critical constants, not from measurements of this liquid."),
        );
        check_quantum(phase, fluid, &mut estimate);
        Ok(compress(phase, fluid, property, estimate))
    }),
    ..USUAL
};

/// Chung's dense terms run away for strong dipoles.
fn is_polar(phase: &Phase) -> bool {
    phase.fluid().is_ok_and(Fluid::is_polar)
}

/// Whether the fluid has nothing better here.
fn last_resort(phase: &Phase, property: Property) -> bool {
    phase.fluid().is_ok_and(|fluid| {
        let by_equation = fluid.helmholtz.is_some() && phase.point().is_ok();
        let tabulated =
            chemsep::correlation(phase, fluid, property).is_some() && (phase.is_liquid() || phase.point().is_ok());
        !by_equation && !tabulated
    })
}

fn check_quantum(phase: &Phase, fluid: &Fluid, estimate: &mut Estimate<f64>) {
    if fluid.molar_mass < 0.005 || fluid.formula == "Hg" {
        let text = format_args!("Corresponding states do not hold for helium, hydrogen or a metal.");
        phase.extrapolate(estimate, if phase.is_liquid() { 20.0 } else { 0.5 }, text);
    }
}

/// Warns of the conductivity peak, which these methods lack.
pub(super) fn check_critical(phase: &Phase, property: Property, estimate: &mut Estimate<f64>) {
    let near = |fluid: &Fluid| (phase.t / fluid.tc - 1.0).abs() < 0.06 && (0.75..1.8).contains(&(phase.p / fluid.pc));
    if phase.fluid().is_ok_and(near) {
        let extra = if property == Property::Density { 0.1 } else { 0.3 };
        phase.extrapolate(
            estimate,
            extra,
            format_args!("Near the critical point, which this method describes poorly."),
        );
    }
}

/// In molar units, as the databank's correlations are.
pub(super) fn saturated_liquid(fluid: &Fluid, property: Property, t: f64) -> f64 {
    match property {
        Property::Viscosity => liquid_estimates::viscosity(fluid, t),
        Property::ThermalConductivity => liquid_estimates::conductivity(fluid, t),
        Property::Density => liquid_estimates::density(fluid, t),
        _ => liquid_estimates::heat_capacity(fluid, t),
    }
}

/// From a saturated liquid's molar value to the property at the phase's pressure.
pub(super) fn compress(phase: &Phase, fluid: &Fluid, property: Property, mut estimate: Estimate<f64>) -> Estimate<f64> {
    let (t, excess) = (phase.t, phase.p - fluid.psat(phase.t));
    let (factor, per_mass, doubt) = match property {
        Property::Viscosity => (lucas::liquid_pressure_factor(fluid, t, excess), 1.0, 0.6),
        Property::ThermalConductivity => (liquid_estimates::conductivity_pressure_factor(fluid, t, excess), 1.0, 0.5),
        Property::Density => (liquid_estimates::density_pressure_factor(fluid, t, excess), fluid.molar_mass, 0.35),
        _ => (1.0, 1.0 / fluid.molar_mass, 0.0),
    };
    estimate.value *= factor * per_mass;
    estimate.uncertainty = estimate.uncertainty.hypot(doubt * factor.ln());
    if property == Property::HeatCapacity {
        estimate.uncertainty +=
            smoothstep(excess / fluid.pc, 0.0, 3.0) * (0.02 + 0.5 * smoothstep(t / fluid.tc, 0.7, 1.0));
    }
    super::equation_of_state::check_limits(phase, &mut estimate, [0.0, f64::MAX], 1e8, 0.0);
    check_critical(phase, property, &mut estimate);
    estimate
}

fn by_chung(phase: &Phase, property: Property) -> Outcome {
    let (fluid, t) = (phase.fluid()?, phase.t);
    let density = phase.best(Property::Density)?.value / fluid.molar_mass;
    let value = match property.transport() {
        Transport::Viscosity => chung::viscosity(fluid, t, density),
        Transport::Conductivity => {
            chung::conductivity(fluid, t, density, dilute::best(fluid, Transport::Viscosity, t).value)
        }
    };
    let dense = smoothstep(density / fluid.rhoc, 0.5, 3.0) * property.transport().pick(0.8, 0.3);
    let mut estimate =
        Estimate::new(value, (property.transport().pick(0.12, 0.2) + dense) * if fluid.is_polar() { 1.8 } else { 1.0 });
    if phase.is_liquid() {
        phase.check_range(&mut estimate, [0.55 * fluid.tc, fluid.tc], 5.0, "Chung's method for liquids");
    }
    super::equation_of_state::check_mixture_limits(phase, &mut estimate);
    check_quantum(phase, fluid, &mut estimate);
    check_critical(phase, property, &mut estimate);
    Ok(estimate)
}
