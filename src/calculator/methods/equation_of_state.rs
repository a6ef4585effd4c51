use super::{Components, Evaluate, Method, Phases, USUAL, mixedness};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::numerics::{R, smoothstep};

const THERMODYNAMIC: &[Property] =
    &[Property::Density, Property::HeatCapacity, Property::SoundSpeed, Property::ResidualEntropy];

pub static HELMHOLTZ: Method = Method {
    id: "helmholtz",
    name: "Helmholtz equation",
    citation: "The fluid's own published equation, with the coefficients of CoolProp 8.1",
    equation: math!(r"\frac{a}{RT} = \alpha^0(\tau, \delta) + \alpha^{\mathrm{r}}(\tau, \delta)"),
    range: "Pure fluids that have one, from the triple point to the equation's limits.",
    properties: THERMODYNAMIC,
    components: Components::Pure,
    automatic: |phase, _| has_own_equation(phase),
    evaluate: Evaluate::Phase(|phase, property| {
        let eos = phase.fluid()?.helmholtz.as_ref().ok_or("this fluid has no equation of state of its own")?;
        // The long equations are those of the best-measured fluids.
        let mut estimate = evaluate(phase, property, if eos.terms.len() > 30 { 0.001 } else { 0.003 })?;
        // A thin gas is ideal at any temperature.
        if phase.point()?.delta > 0.02 || property != Property::Density {
            check_limits(phase, &mut estimate, eos.range, eos.p_max, if phase.is_liquid() { 0.3 } else { 0.02 });
        }
        Ok(estimate)
    }),
    ..USUAL
};

pub static MULTI_FLUID: Method = Method {
    id: "multi-fluid",
    name: "Multi-fluid model",
    citation: "Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012), with the pair parameters of CoolProp 8.1",
    equation: math!(
        r"\alpha^{\mathrm{r}} = \sum_i x_i \alpha_i^{\mathrm{r}}(\tau, \delta) + \sum_{i<j} x_i x_j F_{ij} \alpha_{ij}^{\mathrm{r}}(\tau, \delta)"
    ),
    range: "Gas mixtures, dense fluids and liquefied gases. Pairs without parameters are less certain.",
    properties: THERMODYNAMIC,
    components: Components::Mixtures,
    automatic: |phase, _| !phase.is_solution(),
    evaluate: Evaluate::Phase(|phase, property| {
        let borrowed = phase.mean(&|fluid| if fluid.helmholtz.is_some() { 0.0 } else { 1.0 });
        let unfitted = phase.mixture.multi_fluid().unfitted_share(&phase.x);
        let mut estimate =
            evaluate(phase, property, 0.003 + 0.009 * mixedness(phase) + 0.05 * unfitted + 0.08 * borrowed)?;
        if unfitted > 0.05 && phase.point()?.delta > 0.1 {
            phase.band_is_an_estimate(&mut estimate);
        }
        check_mixture_limits(phase, &mut estimate);
        Ok(estimate)
    }),
    ..USUAL
};

pub static CORRESPONDING_STATES: Method = Method {
    id: "corresponding-states",
    name: "Corresponding states",
    citation: "After Lee and Kesler, AIChE J. 21, 510 (1975), between four fluids' Helmholtz equations",
    equation: math!(
        r"\alpha^{\mathrm{r}} = \alpha_a^{\mathrm{r}} + \frac{\omega - \omega_a}{\omega_b - \omega_a} (\alpha_b^{\mathrm{r}} - \alpha_a^{\mathrm{r}})"
    ),
    range: "Gases and supercritical fluids that have no equation of state of their own.",
    properties: THERMODYNAMIC,
    components: Components::Pure,
    phases: Phases::Gas,
    automatic: |phase, _| !has_own_equation(phase),
    evaluate: Evaluate::Phase(|phase, property| {
        let fluid = phase.fluid()?;
        if fluid.helmholtz.is_some() {
            return Err("this fluid has an equation of state of its own".into());
        }
        let mut estimate = evaluate(phase, property, if fluid.is_polar() { 0.15 } else { 0.08 })?;
        let dimerises = ["NO2", "N2O4", "N2O3"].contains(&fluid.formula.as_str()) || fluid.name.ends_with("ic acid");
        if dimerises && phase.t < 1.1 * fluid.tc {
            let text = format_args!("This vapour forms or breaks dimers, which the method leaves out.");
            phase.extrapolate(&mut estimate, if property == Property::HeatCapacity { 3.0 } else { 0.9 }, text);
        }
        check_mixture_limits(phase, &mut estimate);
        Ok(estimate)
    }),
    ..USUAL
};

pub static MELTING_CURVE: Method = Method {
    id: "melting-curve",
    name: "Melting point",
    citation: "The melting curves of CoolProp 8.1, or else the triple points of CoolProp and ChemSep 8.32",
    range: "Pure fluids. Most have no melting curve, and the value is then that at low pressure.",
    properties: &[Property::FreezingPoint],
    components: Components::Pure,
    automatic: |_, _| true,
    evaluate: Evaluate::Phase(|phase, _| {
        let fluid = phase.fluid()?;
        if fluid.t_melt == 0.0 || fluid.fusion_enthalpy == 0.0 {
            return Err("this fluid's melting point is not in the catalogue".into());
        }
        let mut estimate =
            Estimate::new(fluid.melting_point(phase.p), if fluid.helmholtz.is_some() { 0.002 } else { 0.005 });
        if phase.p > 5e6 && estimate.value == fluid.t_melt {
            phase.extrapolate(
                &mut estimate,
                1e-9 * phase.p,
                format_args!("This is the melting point at low pressure; pressure usually raises it."),
            );
        }
        Ok(estimate)
    }),
    ..USUAL
};

fn has_own_equation(phase: &Phase) -> bool {
    phase.fluid().is_ok_and(|fluid| fluid.helmholtz.is_some())
}

pub(super) fn check_limits(phase: &Phase, estimate: &mut Estimate<f64>, range: [f64; 2], p_max: f64, rate: f64) {
    phase.check_range(estimate, range, rate, "the equation");
    if phase.p > p_max {
        let extra = 2.0 * estimate.uncertainty * (phase.p / p_max).ln();
        phase.extrapolate(
            estimate,
            extra,
            format_args!("Extrapolated: the equation covers pressures up to {:.0} MPa.", p_max / 1e6),
        );
    }
}

/// The limits of the models that have no range of their own.
pub(super) fn check_mixture_limits(phase: &Phase, estimate: &mut Estimate<f64>) {
    let coldest = if phase.is_liquid() { 0.35 * phase.mean(&|fluid| fluid.tc) } else { 0.0 };
    check_limits(phase, estimate, [coldest, 3000.0], 1e8, 0.5);
}

/// `dense_band` is that of the density in a dense state. The other bands are the usual multiples of it.
fn evaluate(phase: &Phase, property: Property, dense_band: f64) -> Outcome {
    let (point, mass) = (phase.point()?, phase.molar_mass());
    let stiffness = point.dp_dn / (R * phase.t);
    // A density at given pressure is the less certain the softer the fluid is, as it is near the critical point.
    let softness = (0.3 / stiffness).clamp(1.0, 30.0);
    let band = dense_band * (0.02 + point.entropy.abs()).min(1.0) * softness;
    let ideal_band = || phase.mean(&|fluid| fluid.ideal_heat_capacity_band(phase.t));
    Ok(match property {
        Property::Density => Estimate::new(point.density * mass, band.max(3e-4)),
        Property::HeatCapacity => Estimate::new(
            point.cp / mass,
            ideal_band()
                + ((4.0 * dense_band).min(0.015) * smoothstep(point.entropy, 0.0, 0.5) + 2.0 * band) * softness.sqrt(),
        ),
        Property::SoundSpeed => {
            Estimate::new((point.cp / point.cv * point.dp_dn / mass).sqrt(), 0.3 * ideal_band() + 3.0 * band)
        }
        _ => Estimate::new(point.entropy, 0.01 + 3.0 * dense_band * softness),
    })
}
