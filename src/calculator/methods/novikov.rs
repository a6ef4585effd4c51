use super::{Components, Evaluate, Method, USUAL, liquid_mixtures, mixedness, pure_values};
use crate::calculator::{Outcome, Phase, Property};
use crate::models::novikov::{self, Similarity};

pub static METHOD: Method = Method {
    id: "novikov",
    name: "Novikov",
    citation: "I. I. Novikov, Viscosity of mixtures of gases and liquids (1961, in Russian)",
    equation: math!(r"\eta^{-3/2} = \sum_j z_j \left(\frac{M_j}{M}\right)^{3/4} \eta_j^{-3/2}"),
    range: "Mixtures of similar gases or liquids: critical temperatures and van der Waals a within a factor of about 1.5.",
    properties: &[Property::Viscosity, Property::ThermalConductivity, Property::SoundSpeed],
    components: Components::Mixtures,
    takes_any_fluid: true,
    evaluate: Evaluate::Phase(evaluate),
    ..USUAL
};

/// The band of a rule that knows only the pure values. It grows with how unlike the components are.
pub(super) fn plain_rule_band(phase: &Phase, values: &[f64]) -> f64 {
    let [low, high] = crate::numerics::extent(values.iter().copied());
    let bonded = phase.mean(&|fluid| f64::from(fluid.donors.min(1))).sqrt();
    let rule = if phase.is_liquid() { 0.2 + 0.15 * bonded + 0.16 * (high / low).ln() } else { 0.05 };
    let masses = crate::numerics::extent(phase.present().map(|i| phase.mixture.masses[i].max(1e-3)));
    let unlike =
        if phase.is_liquid() { 2.5 * liquid_mixtures::wetness(phase) } else { 0.12 * (masses[1] / masses[0]).ln() };
    rule * mixedness(phase) + unlike * mixedness(phase)
}

fn evaluate(phase: &Phase, property: Property) -> Outcome {
    let (z, masses) = (phase.each(&|i| phase.x[i]), phase.each(&|i| phase.mixture.masses[i]));
    if masses.contains(&0.0) {
        return Err("Novikov's rule needs each fluid's molar mass".into());
    }
    let (values, mut estimate) = pure_values(phase, property)?;
    estimate.value = match property {
        Property::Viscosity => novikov::viscosity(&z, &masses, &values),
        Property::ThermalConductivity => novikov::conductivity(&z, &masses, &values),
        _ => novikov::sound_speed(&z, &masses, &values),
    };
    estimate.uncertainty = estimate.uncertainty.hypot(plain_rule_band(phase, &values));
    if phase.ordinary && phase.only().is_none() {
        let similarity = Similarity::of(&phase.present().map(|i| phase.mixture.fluids[i]).collect::<Vec<_>>(), phase.t);
        if !similarity.holds() {
            phase.extrapolate(&mut estimate, 0.0, format_args!("{}", similarity.verdict()));
        }
    }
    if property != Property::Viscosity {
        phase.warn(
            &mut estimate,
            format_args!("The paper gives no formula for this property: it is our derivation by the same steps."),
        );
        phase.band_is_an_estimate(&mut estimate);
    }
    Ok(estimate)
}
