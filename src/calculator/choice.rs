//! The choice of method for each property, and the properties that follow from others.

use super::methods::{self, Method};
use super::{Estimate, Outcome, Phase, Property, Reason, Request, State, diffusion};
use crate::eos::PhaseKind;
use crate::error::{Error, quoted};
use crate::numerics::smoothstep;

/// No uniform-liquid value says much about an emulsion.
const SPLIT_BAND: f64 = 0.6;

/// The methods that were asked for, by property.
#[derive(Clone, Copy, Default)]
pub struct Choices([Option<&'static Method>; Property::COUNT]);

impl Phase<'_> {
    /// By the most accurate method for this state. Methods are tried in the order of the registry until one is within
    /// its range; a later one takes over as its band becomes clearly narrower.
    pub fn best(&self, property: Property) -> Outcome {
        let choose = || {
            let mut best: Outcome = Err(Reason::Borrowed(""));
            for method in
                methods::giving(property).filter(|method| method.suits(self) && (method.automatic)(self, property))
            {
                let outcome = method.estimate(self, property);
                let settled = outcome.as_ref().is_ok_and(|estimate| !estimate.extrapolated);
                best = match (best, outcome) {
                    (Ok(old), Ok(new)) => Ok(self.hand_over(old, new)),
                    (Ok(old), Err(_)) => Ok(old),
                    (Err(first), Err(_)) if !first.is_empty() => Err(first),
                    (Err(_), outcome) => outcome,
                };
                if settled {
                    break;
                }
            }
            best.map_err(|reason| if reason.is_empty() { self.nothing_gives(property) } else { reason })
        };
        if property == Property::Viscosity { self.viscosity.get_or_init(choose).clone() } else { choose() }
    }

    /// From an extrapolated estimate to the next method's, gradually, so that a curve has no step.
    fn hand_over(&self, old: Estimate<f64>, new: Estimate<f64>) -> Estimate<f64> {
        // Both have gone too far for the same reason.
        if new.overreach == old.overreach {
            return old;
        }
        let narrower = 1.0 - smoothstep(new.uncertainty / old.uncertainty, 0.35, 1.15);
        let gap = (new.value / old.value).ln();
        let share = narrower * smoothstep(old.overreach, 0.0, (1.5 * gap.abs()).clamp(0.03, 0.4));
        let (value, band) =
            (old.value * (share * gap).exp(), old.uncertainty + share * (new.uncertainty - old.uncertainty));
        let (mut main, other) = if share > 0.5 { (new, old) } else { (old, new) };
        if share > 0.0 && share < 1.0 {
            (main.value, main.uncertainty) = (value, band);
            let name = methods::by_id(other.method).map_or("", |method| method.name);
            self.warn(&mut main, format_args!("At the edge of a method's range: the value leans towards “{name}”."));
        }
        main
    }

    fn nothing_gives(&self, property: Property) -> Reason {
        Reason::Borrowed(match property {
            _ if !self.ordinary => {
                if self.mixture.customs.iter().any(Option::is_some) {
                    "a fitted fluid has a viscosity only"
                } else {
                    "it is not known for a brine"
                }
            }
            Property::SelfDiffusion => "self-diffusion is given for pure gases only",
            Property::FreezingPoint => "it is known only for pure fluids and the aqueous solutions",
            Property::BinaryDiffusion => "diffusion in liquids is given for two components only",
            _ => "it needs an equation of state, which this liquid does not have",
        })
    }

    /// Refuses a solid, and adds the state's own warnings.
    pub(super) fn finish<V>(&self, property: Property, evaluate: impl FnOnce() -> Outcome<V>) -> Outcome<V> {
        if self.kind == PhaseKind::Solid && property != Property::FreezingPoint {
            return Err(self.notes.concat().into());
        }
        let mut estimate = evaluate()?;
        if self.kind != PhaseKind::Solid && !self.mixture.quiet {
            self.notes.iter().for_each(|note| estimate.add_warning(note.clone()));
        }
        if self.splits && !matches!(property, Property::Density | Property::HeatCapacity | Property::FreezingPoint) {
            (estimate.uncertainty, estimate.extrapolated) = (estimate.uncertainty.max(SPLIT_BAND), true);
        }
        Ok(estimate)
    }
}

impl Choices {
    pub(super) fn new(request: &Request) -> Result<Self, Error> {
        let mut choices = Self::default();
        for (property, id) in request.methods.iter().flatten() {
            let field = || format!("methods.{}", property.chars().take(40).collect::<String>());
            let property = Property::from_id(property).map_err(|cause| Error::new(field(), cause))?;
            let method = methods::by_id(id).ok_or_else(|| {
                let known: Vec<_> = methods::giving(property.governed_by()).map(|method| method.id).collect();
                Error::new(field(), format!("unknown method {}; this property has {}", quoted(id), known.join(", ")))
            })?;
            choices.0[property as usize] = Some(method);
        }
        Ok(choices)
    }

    pub fn with(mut self, property: Property, method: Option<&'static Method>) -> Self {
        self.0[property as usize] = method;
        self
    }

    /// A property's own choice, or else that of the property which governs it.
    pub fn get(&self, property: Property) -> Option<&'static Method> {
        self.0[property as usize].or(self.0[property.governed_by() as usize])
    }

    /// A property that is one number.
    pub fn scalar(&self, phase: &Phase, property: Property) -> Outcome {
        phase.finish(property, || match (self.0[property as usize], property.ingredients()) {
            (Some(method), []) => method.estimate(phase, property),
            (None, []) => phase.best(property),
            // A custom fluid may have been fitted as kinematic viscosity, and have no density.
            (None, _)
                if !phase.ordinary
                    && let Ok(fitted) = phase.best(property) =>
            {
                Ok(fitted)
            }
            (_, ingredients) => self.with(ingredients[0].0, self.get(property)).derive(phase, ingredients),
        })
    }

    fn derive(&self, phase: &Phase, ingredients: &[(Property, i32)]) -> Outcome {
        let mut result = Estimate::new(1.0, 0.0);
        for &(property, exponent) in ingredients.iter().rev() {
            let part = self.scalar(phase, property)?;
            (result.value, result.method) = (result.value * part.value.powi(exponent), part.method);
            result.uncertainty = result.uncertainty.hypot(part.uncertainty);
            result.inherit(part);
        }
        if result.value.is_normal() { Ok(result) } else { Err("it is too large or small to represent".into()) }
    }

    /// A scalar property of a whole state. Of two phases together, only the density has a meaning.
    pub fn of_state(&self, state: &State, property: Property) -> Outcome {
        match state {
            State::One(phase) => self.scalar(phase, property),
            State::Two { vapor_fraction, liquid, vapor, .. } if property == Property::Density => {
                let masses = [(1.0 - vapor_fraction) * liquid.molar_mass(), vapor_fraction * vapor.molar_mass()];
                let (mut whole, light) = (self.scalar(liquid, property)?, self.scalar(vapor, property)?);
                whole.value = (masses[0] + masses[1]) / (masses[0] / whole.value + masses[1] / light.value);
                // The vapour fraction is good to a few hundredths, which tells most where there is little vapour.
                whole.uncertainty = whole.uncertainty.max(light.uncertainty) + (0.04 / vapor_fraction).min(1.0);
                liquid.band_is_an_estimate(&mut whole);
                Ok(whole)
            }
            State::Two { .. } => Err(TWO_PHASES.into()),
        }
    }

    /// A vector, or a matrix by rows.
    pub fn array(&self, state: &State, property: Property) -> Outcome<Vec<f64>> {
        let State::One(phase) = state else { return Err(TWO_PHASES.into()) };
        self.array_of_phase(phase, property)
    }

    pub fn array_of_phase(&self, phase: &Phase, property: Property) -> Outcome<Vec<f64>> {
        phase.finish(property, || {
            let mut result = diffusion::estimate(phase, property, self.get(property))?;
            let numerator = match property {
                Property::Schmidt => self.scalar(phase, Property::KinematicViscosity)?,
                Property::Lewis => self.scalar(phase, Property::ThermalDiffusivity)?,
                _ => return Ok(result),
            };
            result.value.iter_mut().for_each(|value| *value = numerator.value / *value);
            result.uncertainty = result.uncertainty.hypot(numerator.uncertainty);
            result.inherit(numerator);
            Ok(result)
        })
    }
}

const TWO_PHASES: &str = "the state is two-phase, so it has no single value; see the liquid and the vapour";

impl Property {
    /// The property whose methods serve this one.
    pub(crate) fn governed_by(self) -> Self {
        if self.is_scalar() { self.ingredients().first().map_or(self, |first| first.0) } else { Self::BinaryDiffusion }
    }
}
