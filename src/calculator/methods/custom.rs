use super::{Components, Evaluate, Method, USUAL};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::units::significant;

pub static METHOD: Method = Method {
    id: "custom",
    name: "Your fit",
    citation: "Fitted to your own measurements in the Fit view",
    range: "A custom fluid, within the range of its measurements.",
    properties: &[Property::Viscosity, Property::KinematicViscosity, Property::Density],
    components: Components::Pure,
    takes_any_fluid: true,
    automatic: |phase, _| !phase.ordinary,
    evaluate: Evaluate::Phase(evaluate),
    ..USUAL
};

/// A density given as one number is taken to be this good over the fitted range.
const DENSITY_BAND: f64 = 0.03;

fn evaluate(phase: &Phase, property: Property) -> Outcome {
    let custom = phase.only().and_then(|i| phase.mixture.customs[i].as_ref()).ok_or("this is not a custom fluid")?;
    let ([cold, hot], [low, high]) = (custom.temperature_range, custom.pressures());
    if phase.t < cold - 0.5 || phase.t > hot + 0.5 {
        return Err(format!("outside the fitted range, {cold:.2} to {hot:.2} K").into());
    }
    // A megapascal changes a liquid's viscosity by about 2 %, and a thin gas's by less.
    let (p, margin) = (phase.p.clamp(low, high), 1e6);
    if (phase.p - p).abs() > margin {
        let [low, high] = [low, high].map(|p| significant(p / 1e6, 3));
        return Err(format!("outside the fitted range, {low} to {high} MPa").into());
    }
    let density = || custom.density.ok_or("this custom fluid was saved without a density");
    let fitted = custom.fitted(phase.t, p);
    let mut estimate = match (property, custom.kinematic) {
        (Property::Density, _) => Estimate::new(density()?, DENSITY_BAND),
        (Property::Viscosity, true) => Estimate::new(fitted * density()?, custom.uncertainty.hypot(DENSITY_BAND)),
        (Property::KinematicViscosity, false) => {
            Estimate::new(fitted / density()?, custom.uncertainty.hypot(DENSITY_BAND))
        }
        _ => Estimate::new(fitted, custom.uncertainty),
    };
    if (phase.p - p).abs() > 0.1 * margin {
        let extra = 0.025 * (phase.p - p).abs() / margin;
        phase.extrapolate(
            &mut estimate,
            extra,
            format_args!("The measurements do not reach this pressure, so its effect is left out."),
        );
    }
    Ok(estimate)
}
