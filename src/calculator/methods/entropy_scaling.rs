use super::equation_of_state::{check_limits, check_mixture_limits};
use super::{Evaluate, Method, USUAL, chemsep, kinetic_theory, liquid_mixtures, mixedness, reference};
use crate::calculator::{Estimate, Outcome, Phase, Property, dilute};
use crate::eos::Pure;
use crate::fluids::{Fluid, Transport};
use crate::models::{entropy_scaling, liquid_estimates, olchowy_sengers};
use crate::numerics::smoothstep;

pub static METHOD: Method = Method {
    id: "entropy-scaling",
    name: "Entropy scaling",
    citation: "Yang, Xiao, May and Bell, J. Chem. Eng. Data 66, 1385 (2021); each fluid's record names its constants' source",
    equation: math!(
        r"\eta = \eta_0(T) + \left(e^{f(s)} - 1\right) \frac{n^{2/3} \sqrt{m k T}}{s^{2/3}}, \quad s = -\frac{s^{\mathrm{r}}}{R}"
    ),
    range: "Fluids with an equation of state, in any phase; dense gas mixtures and liquefied gases. It runs low for a gas in an oil, and there hands over smoothly to Grunberg–Nissan.",
    automatic: |phase, _| phase.fluid().map_or_else(|_| !phase.is_solution(), |fluid| fluid.scaling.is_some()),
    evaluate: Evaluate::Phase(|phase, property| match phase.fluid() {
        Ok(fluid) => pure(phase, fluid, property.transport()),
        Err(_) => mixture(phase, property),
    }),
    ..USUAL
};

/// What density adds to the dilute gas, with the band of that addition. Every component is taken at the same
/// entropy relative to its critical one, and a fluid without an equation borrows the constants of its templates.
pub(super) fn residual(phase: &Phase, transport: Transport) -> Outcome {
    let point = phase.point()?;
    let parts = || {
        let templates = phase.present().flat_map(|i| {
            Pure::of(phase.mixture.fluids[i]).templates.iter().map(move |(share, template)| (i, share, template))
        });
        templates.filter_map(|(i, share, template)| {
            Some((phase.x[i] * share, template.scaling.as_ref()?, phase.mixture.fluids[i]))
        })
    };
    let relative = point.entropy / parts().map(|(x, scaling, _)| x * scaling.s_critical).sum::<f64>();
    let (mut series, mut band, mut beyond) = (0.0, 0.0, 0.0);
    for (x, scaling, fluid) in parts() {
        let (constants, entropy) = (scaling.constants(transport), relative * scaling.s_critical);
        series += x * entropy_scaling::series(transport, constants, entropy);
        band += x * if fluid.scaling.is_some() { constants.band } else { 0.3 };
        beyond += x * (entropy / constants.s_max - 1.0).max(0.0);
    }
    let mass = phase.mean(&|fluid| fluid.molar_mass.sqrt()).powi(2);
    let mut estimate =
        Estimate::new(entropy_scaling::residual(transport, series, point.entropy, phase.t, point.density, mass), band);
    if beyond > 0.01 {
        phase.extrapolate(
            &mut estimate,
            transport.pick(3.0, 0.5) * beyond,
            format_args!("Extrapolated: the fluid is denser or colder than the constants were fitted for."),
        );
    }
    Ok(estimate)
}

/// A dilute-gas estimate plus [`residual`].
pub(super) fn add_residual(phase: &Phase, transport: Transport, mut estimate: Estimate<f64>) -> Outcome {
    let added = residual(phase, transport)?;
    let total = estimate.value + added.value;
    // In a vapour the addition is small, but its sign is hardly known.
    let doubt = (added.value / total).abs().max(smoothstep(phase.point()?.entropy, 0.0, 1.2)).min(1.0);
    estimate.uncertainty = (estimate.uncertainty * (estimate.value / total).min(1.0)).hypot(added.uncertainty * doubt);
    estimate.value = total;
    estimate.inherit(added);
    Ok(estimate)
}

fn pure(phase: &Phase, fluid: &'static Fluid, transport: Transport) -> Outcome {
    let eos = fluid.helmholtz.as_ref().ok_or("entropy scaling needs the fluid's own equation of state")?;
    let coldest = fluid.scaling.as_ref().map_or(0.0, |scaling| scaling.coldest);
    if let Some(i) =
        phase.only().filter(|_| transport == Transport::Viscosity && phase.is_liquid() && phase.t < coldest)
    {
        let edge = phase.alone(i, coldest, phase.p.max(1.1 * fluid.psat(coldest)), phase.kind);
        let mut estimate = pure(&edge, fluid, transport)?;
        estimate.value *= liquid_estimates::viscosity(fluid, phase.t) / liquid_estimates::viscosity(fluid, coldest);
        phase.check_range(&mut estimate, [coldest, fluid.tc], 3.0, "entropy scaling of this liquid");
        return Ok(estimate);
    }
    let (gas, point) = (dilute::best(fluid, transport, phase.t), phase.point()?);
    let mut estimate = add_residual(phase, transport, Estimate::new(gas.value, gas.band))?;
    if point.delta < 1.0 {
        phase.check_range(&mut estimate, gas.range, 0.0, "the dilute-gas correlation");
    }
    if point.delta > 0.05 {
        check_limits(phase, &mut estimate, eos.range, eos.p_max.min(1e8), if phase.is_liquid() { 2.0 } else { 0.1 });
    }
    if fluid.molar_mass < 0.005 && phase.t < 2.5 * fluid.tc && point.delta > 0.3 {
        phase.extrapolate(&mut estimate, 0.4, format_args!("Entropy scaling is poor for a quantum liquid."));
    }
    if transport == Transport::Conductivity {
        let published = fluid.reference(transport).and_then(|reference| reference.critical.clone());
        reference::enhance(
            phase,
            fluid,
            point,
            &published.unwrap_or_else(|| olchowy_sengers::generalised(fluid)),
            &mut estimate,
        );
    }
    let excess = chemsep::gap(phase, fluid, transport, estimate.value) - estimate.uncertainty.max(0.15);
    if excess > 0.0 {
        phase.extrapolate(&mut estimate, 1.2 * excess, format_args!("{}", chemsep::DISAGREEMENT));
    }
    Ok(estimate)
}

fn mixture(phase: &Phase, property: Property) -> Outcome {
    let transport = property.transport();
    let model = |phase: &Phase| add_residual(phase, transport, kinetic_theory::dilute_mixture(phase, transport)?);
    let mut estimate = kinetic_theory::anchored(phase, property, &model)?;
    let point = phase.point()?;
    let (sizes, dense) = (phase.each(&|i| phase.mixture.fluids[i].rhoc.ln()), smoothstep(point.delta, 1.0, 2.2));
    let mean_size = crate::numerics::dot(&phase.each(&|i| phase.x[i]), &sizes);
    let asymmetry =
        phase.present().zip(&sizes).map(|(i, size)| phase.x[i] * (size - mean_size).powi(2)).sum::<f64>().sqrt();
    let rule = transport.pick(0.045, 0.08) * smoothstep(point.delta, 0.0, 0.15) * mixedness(phase)
        + dense * (0.03 * mixedness(phase) + 0.2 * asymmetry);
    estimate.uncertainty = estimate.uncertainty.hypot(rule);
    let oiliness = liquid_mixtures::oiliness(phase);
    if transport == Transport::Viscosity && oiliness > 0.0 {
        estimate.value *= (liquid_mixtures::viscosity(phase)?.value / estimate.value).powf(oiliness);
    }
    if transport == Transport::Conductivity && (point.tau - 1.0).abs() < 0.12 && (point.delta - 1.0).abs() < 0.6 {
        phase.extrapolate(
            &mut estimate,
            0.2,
            format_args!("Near a mixture's critical point the conductivity is higher than this method gives."),
        );
    }
    if point.delta > 1.5 || transport == Transport::Conductivity {
        phase.band_is_an_estimate(&mut estimate);
    }
    check_mixture_limits(phase, &mut estimate);
    Ok(estimate)
}
