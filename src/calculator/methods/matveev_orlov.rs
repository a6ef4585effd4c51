use super::novikov::plain_rule_band;
use super::{Components, Evaluate, Method, USUAL, liquid_mixtures, pure_values};
use crate::calculator::{Conditions, Estimate, Outcome, Phase, Property, Reason, State};
use crate::models::matveev_orlov::{Constants, kendall};
use crate::numerics::{Errors, extent, linspace};
use crate::units::significant;

const CITATION: &str = "V. A. Matveev and O. F. Orlov, Determining dynamic viscosity as a function of pressure and temperature (2009, in Russian)";

pub static METHOD: Method = Method {
    id: "matveev-orlov",
    name: "Matveev–Orlov",
    citation: CITATION,
    equation: math!(r"\eta = \gamma\, e^{\alpha P - \beta T}"),
    range: "One phase, within a window of ±20 K and, for a liquid, ±10 MPa, over which α, β and γ are fitted to the best values.",
    properties: &[Property::Viscosity],
    evaluate: Evaluate::Phase(|phase, _| {
        let (t, p) = (phase.t, phase.p);
        let Window { constants, errors, t: [cold, hot], p: [low, high] } = Window::around(phase)?;
        let (best, value) = (phase.best(Property::Viscosity)?, constants.viscosity(t, p));
        let mut estimate =
            Estimate::new(value, best.uncertainty.hypot(errors.band.max((best.value / value - 1.0).abs())));
        let [alpha, beta, gamma] =
            [constants.alpha.unwrap_or(0.0), constants.beta, constants.ln_gamma.exp()].map(|c| significant(c, 4));
        let [low, high] = [low, high].map(|p| significant(p / 1e6, 3));
        phase.warn(&mut estimate, format_args!("Fitted over {cold:.1} to {hot:.1} K and {low} to {high} MPa: α = {alpha} /Pa, β = {beta} /K, γ = {gamma} Pa·s."));
        estimate.inherit(best);
        Ok(estimate)
    }),
    ..USUAL
};

pub static KENDALL: Method = Method {
    id: "kendall",
    name: "Kendall (mole fractions)",
    citation: CITATION,
    equation: math!(r"\ln \eta = \sum_j x_j \ln \eta_j"),
    range: "Mixtures of similar liquids. It cannot give a maximum or minimum, so it fails with water.",
    properties: &[Property::Viscosity],
    components: Components::Mixtures,
    takes_any_fluid: true,
    automatic: |phase, _| phase.is_liquid() && phase.present().any(|i| phase.mixture.customs[i].is_some()),
    evaluate: Evaluate::Phase(|phase, _| by_kendall(phase, &phase.each(&|i| phase.x[i]))),
    ..USUAL
};

pub static KENDALL_MASS: Method = Method {
    id: "kendall-mass",
    name: "Kendall (mass fractions)",
    automatic: USUAL.automatic,
    evaluate: Evaluate::Phase(|phase, _| by_kendall(phase, &phase.mass_fractions())),
    ..KENDALL
};

pub static KENDALL_VOLUME: Method = Method {
    id: "kendall-volume",
    name: "Kendall (volume fractions)",
    evaluate: Evaluate::Phase(|phase, _| {
        by_kendall(
            phase,
            &if phase.is_liquid() { liquid_mixtures::volume_fractions(phase)? } else { phase.each(&|i| phase.x[i]) },
        )
    }),
    ..KENDALL_MASS
};

fn by_kendall(phase: &Phase, fractions: &[f64]) -> Outcome {
    if !fractions.iter().all(|x| *x > 0.0) {
        return Err("this basis needs each fluid's molar mass".into());
    }
    let (values, mut estimate) = pure_values(phase, Property::Viscosity)?;
    estimate.value = kendall(fractions, &values);
    estimate.uncertainty = estimate.uncertainty.hypot(plain_rule_band(phase, &values));
    if phase.is_liquid() && liquid_mixtures::wetness(phase) > 0.2 {
        phase.extrapolate(
            &mut estimate,
            0.0,
            format_args!("Kendall's rule misses the viscosity maximum of mixtures with water."),
        );
    }
    Ok(estimate)
}

/// The constants fitted to our best viscosities, over the part of a window that is in one phase.
pub struct Window {
    pub constants: Constants,
    pub errors: Errors,
    pub t: [f64; 2],
    pub p: [f64; 2],
}

impl Window {
    pub fn around(phase: &Phase) -> Result<Self, Reason> {
        let (reach, p) = ((0.1 * phase.t).min(20.0), phase.p);
        let pressures = if phase.is_liquid() { [(p - 1e7).max(p.min(1e5)), p + 1e7] } else { [0.5 * p, 1.5 * p] };
        let mut points = vec![[phase.t, phase.p, phase.best(Property::Viscosity)?.value]];
        for t in linspace(phase.t - reach, phase.t + reach, 5) {
            for p in linspace(pressures[0], pressures[1], 4) {
                if let Ok(State::One(other)) = State::new(phase.mixture, phase.x.clone(), Conditions::At { t, p }, None)
                    && other.kind != crate::eos::PhaseKind::Solid
                    && other.is_liquid() == phase.is_liquid()
                    && let Ok(viscosity) = other.best(Property::Viscosity)
                {
                    points.push([t, p, viscosity.value]);
                }
            }
        }
        let constants =
            Constants::fit(&points).map_err(|_| "too little of the window around this state is in the same phase")?;
        let ratios: Vec<f64> = points.iter().map(|&[t, p, viscosity]| constants.viscosity(t, p) / viscosity).collect();
        let [t, p] = [0, 1].map(|k| extent(points.iter().map(|point| point[k])));
        Ok(Self { constants, errors: Errors::of(&ratios).ok_or("no points")?, t, p })
    }
}
