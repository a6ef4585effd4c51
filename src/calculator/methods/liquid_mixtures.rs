use super::{Components, Evaluate, Method, POLING, Phases, USUAL, mixedness, pure_values};
use crate::calculator::{Outcome, Phase, Property, Reason};
use crate::fluids::Fluid;
use crate::models::{liquid_conductivity, matveev_orlov};
use crate::numerics::{dot, extent, normalise, smoothstep};

const LIQUID_RULE: Method = Method {
    components: Components::Mixtures,
    phases: Phases::Liquid,
    automatic: |phase, _| phase.is_solution(),
    ..USUAL
};

pub static GRUNBERG_NISSAN: Method = Method {
    id: "grunberg-nissan",
    name: "Grunberg–Nissan",
    citation: "Grunberg and Nissan, Nature 164, 799 (1949); pair parameters fitted to the data of Bilodeau et al., Chem. Eng. J. 464, 142454 (2023)",
    equation: math!(r"\ln \eta = \sum_i x_i \ln \eta_i + \sum_{i<j} x_i x_j \sum_k G_{ij}^{(k)} (x_i - x_j)^k"),
    range: "Liquid mixtures. The data are from 293 to 323 K; pairs without data are predicted from similar ones.",
    properties: &[Property::Viscosity],
    automatic: |phase, _| phase.is_solution() || oiliness(phase) == 1.0,
    evaluate: Evaluate::Phase(|phase, _| viscosity(phase)),
    ..LIQUID_RULE
};

pub static FILIPPOV: Method = Method {
    id: "filippov",
    name: "Filippov",
    citation: POLING,
    equation: math!(r"\lambda = \sum_i w_i \lambda_i - 0.72 \sum_{i<j} w_i w_j \left|\lambda_i - \lambda_j\right|"),
    range: "Liquid mixtures.",
    properties: &[Property::ThermalConductivity],
    evaluate: Evaluate::Phase(|phase, _| conductivity(phase, &phase.mass_fractions(), liquid_conductivity::filippov)),
    ..LIQUID_RULE
};

pub static LI: Method = Method {
    id: "li",
    name: "Li",
    citation: "Li, AIChE J. 22, 927 (1976)",
    equation: math!(r"\lambda = \sum_{i,j} \phi_i \phi_j \frac{2}{1/\lambda_i + 1/\lambda_j}"),
    automatic: USUAL.automatic,
    evaluate: Evaluate::Phase(|phase, _| conductivity(phase, &volume_fractions(phase)?, liquid_conductivity::li)),
    ..FILIPPOV
};

pub static IDEAL_SOLUTION: Method = Method {
    id: "ideal-solution",
    name: "Ideal solution",
    citation: "Additive volumes and heat capacities of the pure liquids",
    equation: math!(r"\frac{1}{\rho} = \sum_i \frac{w_i}{\rho_i}, \quad c_p = \sum_i w_i c_{p,i}"),
    range: "Liquid mixtures. Mixtures with water shrink, and hold more heat, than this says.",
    properties: &[Property::Density, Property::HeatCapacity],
    takes_any_fluid: true,
    automatic: |phase, _| {
        if phase.ordinary { phase.is_solution() } else { phase.present().all(|i| !phase.mixture.fluids[i].salt) }
    },
    evaluate: Evaluate::Phase(ideal_solution),
    ..LIQUID_RULE
};

/// Of the pure components before mixing.
pub(super) fn volume_fractions(phase: &Phase) -> Result<Vec<f64>, Reason> {
    let densities = pure_values(phase, Property::Density)?.0;
    let mut volumes: Vec<f64> = phase.mass_fractions().iter().zip(densities).map(|(w, density)| w / density).collect();
    normalise(&mut volumes);
    Ok(volumes)
}

/// From 0 to 1: how much of the liquid is water meeting something else.
pub(super) fn wetness(phase: &Phase) -> f64 {
    let water = phase.mean(&|fluid| f64::from(u8::from(fluid.is_water())));
    (4.0 * water * (1.0 - water)).max(0.0).sqrt()
}

/// From 0 to 1: how far a liquid is a cold, heavy solvent with gas dissolved in it, judged by volume.
pub(super) fn oiliness(phase: &Phase) -> f64 {
    let heavy =
        |fluid: &Fluid| smoothstep(fluid.tc, 430.0, 500.0) * smoothstep(phase.t / fluid.tc, 0.85, 0.7) / fluid.rhoc;
    if phase.is_liquid() {
        smoothstep(phase.mean(&heavy) / phase.mean(&|fluid| 1.0 / fluid.rhoc), 0.15, 0.7)
    } else {
        0.0
    }
}

/// The mole fraction of components that are too hot to be liquids on their own.
fn dissolved_gas(phase: &Phase) -> f64 {
    phase.mean(&|fluid| if fluid.has_constants() { smoothstep(phase.t / fluid.tc, 0.8, 0.95) } else { 0.0 })
}

pub(super) fn ideal_solution(phase: &Phase, property: Property) -> Outcome {
    if phase.present().any(|i| phase.mixture.masses[i] == 0.0) {
        return Err("a custom fluid needs a molar mass for this".into());
    }
    let (w, (values, mut estimate)) = (phase.mass_fractions(), pure_values(phase, property)?);
    let bonded = phase.mean(&|fluid| f64::from(fluid.donors.min(1))).sqrt();
    let rule = if property == Property::Density {
        estimate.value = 1.0 / w.iter().zip(&values).map(|(w, density)| w / density).sum::<f64>();
        0.012 * mixedness(phase) + 0.03 * wetness(phase) + 0.1 * dissolved_gas(phase)
    } else {
        estimate.value = dot(&w, &values);
        (0.03 + 0.08 * bonded) * mixedness(phase) + 0.07 * wetness(phase) + 0.3 * dissolved_gas(phase)
    };
    estimate.uncertainty = estimate.uncertainty.hypot(rule);
    phase.band_is_an_estimate(&mut estimate);
    Ok(estimate)
}

pub(super) fn conductivity(phase: &Phase, fractions: &[f64], rule: fn(&[f64], &[f64]) -> f64) -> Outcome {
    let (values, mut estimate) = pure_values(phase, Property::ThermalConductivity)?;
    let [low, high] = extent(values.iter().copied());
    estimate.value = rule(fractions, &values);
    estimate.uncertainty =
        estimate.uncertainty.hypot((0.05 + 0.04 * (high / low).ln()) * mixedness(phase) + 0.15 * dissolved_gas(phase));
    phase.band_is_an_estimate(&mut estimate);
    Ok(estimate)
}

pub(super) fn viscosity(phase: &Phase) -> Outcome {
    let (mixture, t) = (phase.mixture, phase.t);
    let (values, mut estimate) = pure_values(phase, Property::Viscosity)?;
    // A dissolved gas thins a liquid by less than its mole fraction says, and the less the smaller its molecules are.
    let gassiness = |i: usize| smoothstep(t / mixture.fluids[i].tc, 0.8, 0.95);
    let mean_volume = phase.mean(&|fluid| 1.0 / fluid.rhoc);
    let mut weights = phase.each(&|i| phase.x[i] * (mixture.fluids[i].rhoc * mean_volume).powf(-0.5 * gassiness(i)));
    normalise(&mut weights);
    let (mut excess, mut variance, mut predicted) = (0.0, 0.0, 0.0);
    for (i, j) in phase.present().flat_map(|i| phase.present().filter(move |&j| j < i).map(move |j| (i, j))) {
        let (pair, x) = (mixture.liquid_pair(i, j), [phase.x[i], phase.x[j]]);
        let aqueous = mixture.fluids[i].is_water() || mixture.fluids[j].is_water();
        let liquids = (1.0 - gassiness(i)) * (1.0 - gassiness(j));
        excess += liquids * pair.excess(x, t, aqueous);
        variance += liquids * 4.0 * x[0] * x[1] * pair.band(x[0] / (x[0] + x[1]), aqueous).powi(2);
        predicted += if pair.measured.is_some() { 0.0 } else { liquids * 4.0 * x[0] * x[1] };
    }
    estimate.value = matveev_orlov::kendall(&weights, &values) * excess.exp();
    let gas = dissolved_gas(phase);
    // A gas thins an oil as the rule says, but may thicken water.
    let water = phase.mean(&|fluid| f64::from(u8::from(fluid.is_water())));
    estimate.uncertainty = estimate.uncertainty.hypot(variance.sqrt()).hypot((0.6 + 4.5 * water) * gas);
    if predicted > 0.02 {
        phase.warn(
            &mut estimate,
            format_args!("Not every pair has been measured: their interaction is predicted from similar molecules."),
        );
    }
    if gas > 0.01 {
        phase.band_is_an_estimate(&mut estimate);
    }
    if mixedness(phase) > 0.1 {
        phase.check_range(
            &mut estimate,
            [283.0, 333.0],
            0.3 * mixedness(phase) + 1.5 * excess.abs(),
            "the pair parameters' data",
        );
    }
    Ok(estimate)
}
