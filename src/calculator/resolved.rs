use std::rc::Rc;

use super::choice::Choices;
use super::{Basis, Conditions, Mixture, Phase, Property, Request, State};
use crate::eos::{Given, PhaseKind};
use crate::error::{Error, quoted};
use crate::fluids::{self, Entry};
use crate::numerics::{ATMOSPHERE, extent, normalise};

pub const MAX_COMPONENTS: usize = 30;

/// A request that has been checked and resolved once, to be evaluated many times.
pub struct Calculator {
    pub mixture: Mixture,
    /// For each entry of the request, the components that it stands for, with their mole shares.
    pub entries: Vec<Vec<(usize, f64)>>,
    /// For each entry, normalised, in the request's basis.
    pub fractions: Vec<f64>,
    pub basis: Basis,
    pub conditions: Conditions,
    pub choices: Choices,
}

fn conditions(request: &Request) -> Result<Conditions, Error> {
    match (request.saturated, request.temperature, request.pressure) {
        (None, Some(t), Some(p)) => Conditions::At { t, p },
        (None, None, _) => return Err(Error::new("temperature", "is missing")),
        (None, _, None) => return Err(Error::new("pressure", "is missing")),
        (Some(side), Some(t), None) => Conditions::Saturated(side, Given::Temperature(t)),
        (Some(side), None, Some(p)) => Conditions::Saturated(side, Given::Pressure(p)),
        (Some(_), ..) => return Err(Error::new("saturated", "takes exactly one of temperature and pressure")),
    }
    .check()
}

fn fractions(request: &Request) -> Result<Vec<f64>, Error> {
    let count = request.components.len();
    if count == 0 || count > MAX_COMPONENTS {
        return Err(Error::new("components", format!("there must be 1 to {MAX_COMPONENTS} components, not {count}")));
    }
    let mut fractions: Vec<f64> = request.components.iter().map(|component| component.fraction).collect();
    if let Some(bad) = fractions.iter().position(|x| !(x.is_finite() && *x >= 0.0)) {
        let cause = if fractions[bad] < 0.0 { "must not be negative" } else { "must be a finite number" };
        return Err(Error::new(format!("components[{bad}].fraction"), cause));
    }
    let [_, largest] = extent(fractions.iter().copied());
    if largest == 0.0 {
        return Err(Error::new("components", "the fractions are all zero; at least one fraction must be positive"));
    }
    fractions.iter_mut().for_each(|x| *x /= largest);
    normalise(&mut fractions);
    Ok(fractions)
}

impl Calculator {
    pub fn new(request: &Request) -> Result<Self, Error> {
        let fractions = fractions(request)?;
        let (mut mixture, mut entries, mut names) = (Mixture::default(), Vec::new(), Vec::new());
        for (at, component) in request.components.iter().enumerate() {
            let fault = |cause: String| Error::new(format!("components[{at}].fluid"), cause);
            // A custom fluid goes before the library, so that a fluid added later cannot take over its name.
            let custom =
                request.custom_fluids.iter().flatten().find(|custom| custom.name.trim() == component.fluid.trim());
            let (name, parts) = if let Some(custom) = custom {
                custom
                    .check()
                    .map_err(|cause| fault(format!("the custom fluid {} is damaged: {cause}", quoted(&custom.name))))?;
                mixture.push_custom(custom);
                (custom.name.as_str(), vec![(mixture.len() - 1, 1.0)])
            } else {
                let entry = fluids::resolve(&component.fluid).map_err(fault)?;
                let parts = match entry {
                    Entry::Fluid(fluid) => vec![(fluid, 1.0)],
                    Entry::Blend(blend) => blend.components.iter().map(|(name, x)| (fluids::named(name), *x)).collect(),
                };
                let place = |(fluid, share): (&'static fluids::Fluid, f64)| {
                    let known = mixture.fluids.iter().position(|known| std::ptr::eq(*known, fluid));
                    let index = known.unwrap_or_else(|| {
                        mixture.push(fluid);
                        mixture.len() - 1
                    });
                    (index, share)
                };
                (entry.name(), parts.into_iter().map(place).collect())
            };
            if names.contains(&name) {
                return Err(fault(format!("{} is repeated; list each fluid only once", quoted(name))));
            }
            names.push(name);
            entries.push(parts);
        }
        if mixture.len() > MAX_COMPONENTS {
            return Err(Error::new(
                "components",
                format!("with the blends' own components there are more than {MAX_COMPONENTS}"),
            ));
        }
        let (conditions, choices) = (conditions(request)?, Choices::new(request)?);
        Ok(Self { mixture, entries, fractions, basis: request.basis.unwrap_or_default(), conditions, choices })
    }

    /// What one mole of component i measures in the request's basis.
    fn measure(&self, i: usize, t: f64) -> Result<f64, Error> {
        let (mixture, name) = (&self.mixture, self.mixture.name(i));
        let (fluid, mass) = (mixture.fluids[i], mixture.masses[i]);
        if mass == 0.0 {
            return Err(Error::new(
                "basis",
                format!("{} has no molar mass; give it one, or use the mole basis", quoted(name)),
            ));
        } else if self.basis == Basis::Mass {
            return Ok(mass);
        }
        let density = if fluid.has_constants() {
            let liquid = Phase::new(mixture, vec![1.0; mixture.len()].into(), t, ATMOSPHERE, PhaseKind::Liquid);
            (t < fluid.tc).then(|| liquid.pure_value(i, Property::Density).ok()).flatten().map(|density| density.value)
        } else {
            mixture.customs[i].as_ref().and_then(|custom| custom.density)
        };
        let cause = || {
            format!(
                "the volume basis is for pure liquids, and {name} has no liquid density at {t:.1} K; for gases, volume fractions are mole fractions"
            )
        };
        density.map(|density| mass / density).ok_or_else(|| Error::new("basis", cause()))
    }

    /// The components' mole fractions. Only the volume basis depends on the temperature.
    pub fn mole_fractions(&self, fractions: &[f64], t: f64) -> Result<Rc<[f64]>, Error> {
        let mut x = vec![0.0; self.mixture.len()];
        // Traces so small that their products underflow count as absent.
        let present = || self.entries.iter().zip(fractions).filter(|(_, fraction)| **fraction > 1e-60);
        for (parts, fraction) in present() {
            let mut size = 1.0;
            if self.basis != Basis::Mole && present().count() > 1 {
                size = parts.iter().map(|&(i, share)| Ok(share * self.measure(i, t)?)).sum::<Result<f64, Error>>()?;
            }
            parts.iter().for_each(|&(i, share)| x[i] += share * fraction / size);
        }
        normalise(&mut x);
        Ok(x.into())
    }

    pub fn state_at(&self, fractions: &[f64], conditions: Conditions, guess: Option<f64>) -> Result<State<'_>, Error> {
        let solve = |t: f64| State::new(&self.mixture, self.mole_fractions(fractions, t)?, conditions, guess);
        match conditions {
            Conditions::At { t, .. } | Conditions::Saturated(_, Given::Temperature(t)) => solve(t),
            _ if self.basis != Basis::Volume => solve(0.0),
            // The volumes are those at a temperature that is itself the answer.
            _ => {
                let coldest = extent(self.mixture.fluids.iter().map(|fluid| fluid.tc))[0];
                (0..3).try_fold(solve((0.7 * coldest).max(1.0))?, |state, _| solve(state.first().t))
            }
        }
    }

    /// The state that the request asked for.
    pub fn state(&self) -> Result<State<'_>, Error> {
        self.state_at(&self.fractions, self.conditions, None)
    }
}
