//! Checks and resolves a request once, so that it can be evaluated at many states.

use std::rc::Rc;
use std::sync::Arc;

use super::concentration::{self, Trial};
use super::conditions::Conditions;
use super::evaluation::{Choices, PhaseValues, Values};
use super::humidity;
use super::isochore::Isochore;
use super::method::Context;
use super::mixture::{Component, Mixture};
use super::naming::{Shares, components, place};
use super::phase::Phase;
use super::property::Property;
use super::request::{Basis, Ingredient, Request};
use super::selector::Selector;
use super::state::{Part, State, check_partners};
use crate::eos::{Given, PhaseKind};
use crate::error::{Error, Field};
use crate::fluids::{Catalogue, Entry, Implied, Molecule, SoluteFamily};
use crate::messages::{RequestFault, Warning};
use crate::numerics::{ATMOSPHERE, extent, normalise};

pub const MAX_COMPONENTS: usize = 30;

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// A smaller fraction counts as absent, because products of such traces would underflow.
const LEAST_FRACTION: f64 = 1e-60;
/// The search for a saturation temperature on the volume basis starts at this share of the lowest Tc.
const FIRST_GUESS: f64 = 0.7;
/// That start is kept within these temperatures, in K.
const GUESS_RANGE: [f64; 2] = [1.0, 1e4];

/// A request that has been checked and resolved once, to be evaluated many times.
pub struct Calculator {
    pub mixture: Mixture,
    pub selector: Selector,
    /// For each entry of the request, and last for the water of a humid gas.
    pub entries: Vec<Shares>,
    /// For each entry, normalised, in the request's basis.
    pub fractions: Vec<f64>,
    pub basis: Basis,
    pub conditions: Conditions,
    /// The relative humidity, and water's record.
    pub humidity: Option<(f64, Arc<Molecule>)>,
    pub choices: Choices,
    /// Warnings about the request itself.
    pub notes: Vec<Warning>,
    /// The names that imply a phase, such as "steam", each with the index of its entry.
    implied: Vec<(usize, String, Implied)>,
}

fn conditions(request: &Request) -> Result<Conditions, Error> {
    match (request.saturated, request.temperature, request.pressure) {
        (None, Some(t), None) if let Some(density) = request.density => Conditions::WithDensity { t, density },
        (None, Some(t), Some(p)) => Conditions::At { t, p },
        (None, None, _) => return Err(Error::new(Field::Temperature, RequestFault::Missing)),
        (None, _, None) => return Err(Error::new(Field::Pressure, RequestFault::Missing)),
        (Some(side), Some(t), None) => Conditions::Saturated(side, Given::Temperature(t)),
        (Some(side), None, Some(p)) => Conditions::Saturated(side, Given::Pressure(p)),
        (Some(_), ..) => return Err(Error::new(Field::Saturated, RequestFault::SaturatedNeedsOneCondition)),
    }
    .check()
}

fn fractions(request: &Request) -> Result<Vec<f64>, Error> {
    let given = request.components.len();
    if given == 0 || given > MAX_COMPONENTS {
        return Err(Error::new(Field::Components, RequestFault::ComponentCount { given, most: MAX_COMPONENTS }));
    }
    let mut fractions: Vec<f64> = request.components.iter().map(|component| component.fraction).collect();
    if let Some(bad) = fractions.iter().position(|x| !(x.is_finite() && *x >= 0.0)) {
        let cause = if fractions[bad] < 0.0 { RequestFault::Negative } else { RequestFault::NotFinite };
        return Err(Error::new(Field::Fraction(bad), cause));
    }
    let [_, largest] = extent(fractions.iter().copied());
    if largest == 0.0 {
        return Err(Error::new(Field::Components, RequestFault::FractionsAllZero));
    }
    fractions.iter_mut().for_each(|x| *x /= largest);
    normalise(&mut fractions);
    Ok(fractions)
}

impl Calculator {
    pub fn new(request: &Request, catalogue: &Catalogue) -> Result<Self, Error> {
        request.check_lengths()?;
        if let Some(basis) = request.basis.filter(|basis| basis.concentration_unit().is_some()) {
            return Self::of_concentrations(request, basis, catalogue);
        }
        let (mut fractions, basis) = (fractions(request)?, request.basis.unwrap_or_default());
        let mut notes = request.unknown_fields();
        let (mut components, mut entries) = components(request, catalogue, &mut notes)?;
        let humidity = request.relative_humidity.map(|humidity| (humidity, catalogue.water().clone()));
        if let Some((_, water)) = &humidity {
            if basis != Basis::Mole || components.iter().any(|component| component.id() == Some(&water.id)) {
                return Err(humidity::fault(RequestFault::HumidityNeedsDryGas));
            }
            entries.push(place(&mut components, &Entry::Molecule(water.clone()), catalogue));
            fractions.push(0.0);
        }
        if components.len() > MAX_COMPONENTS {
            return Err(Error::new(Field::Components, RequestFault::BlendsTooLarge { most: MAX_COMPONENTS }));
        }
        let (conditions, choices) = (conditions(request)?, Choices::new(request)?);
        // A density beside two other conditions is ignored with a warning, and is not an error.
        if request.density.is_some() && !matches!(conditions, Conditions::WithDensity { .. }) {
            notes.push(Warning::DensityIgnored);
        }
        let (mixture, selector) = (Mixture::new(components, catalogue), Selector::default());
        let names = request.components.iter().map(|part| &part.fluid).enumerate();
        let implied = names.filter(|(at, _)| mixture.pure(entries[*at][0].0).is_some());
        let implied =
            implied.filter_map(|(at, name)| Some((at, name.trim().into(), catalogue.implied(name)?.1))).collect();
        check_partners(&mixture.components)?;
        if basis == Basis::Mole && mixture.len() > 1 {
            notes.extend((0..mixture.len()).filter_map(|i| {
                Some(Warning::MolarMassEstimated { fluid: mixture.working(i)?.name.clone(), mass: mixture.masses[i] })
            }));
        }
        let mut calculator =
            Self { mixture, selector, entries, fractions, basis, conditions, humidity, choices, notes, implied };
        calculator.fractions = calculator.fractions_at(conditions)?;
        Ok(calculator)
    }

    /// One entry of the catalogue on its own, by the automatic methods. It saves looking up a name.
    #[cfg(feature = "ui")]
    pub fn of_entry(entry: &Entry, conditions: Conditions, catalogue: &Catalogue) -> Self {
        let mut components = Vec::new();
        Self {
            entries: vec![place(&mut components, entry, catalogue)],
            mixture: Mixture::new(components, catalogue),
            selector: Selector::default(),
            fractions: vec![1.0],
            basis: Basis::Mole,
            conditions,
            humidity: None,
            choices: Choices::default(),
            notes: Vec::new(),
            implied: Vec::new(),
        }
    }

    /// The same solution by mass, with water as the last entry unless it is listed.
    fn of_concentrations(request: &Request, basis: Basis, catalogue: &Catalogue) -> Result<Self, Error> {
        let (mut by_mass, solvent) = (request.clone().basis(Basis::Mass), catalogue.water());
        let is_water = |part: &Ingredient| catalogue.recognise(&part.fluid).is_some_and(|it| it.is_water(catalogue));
        let water = request.components.iter().position(is_water).unwrap_or_else(|| {
            by_mass.components.push(Ingredient::new(solvent.name.to_string(), 1.0));
            request.components.len()
        });
        by_mass.components[water].fraction = 1.0;
        let mut calculator = Self::new(&by_mass, catalogue)?;
        let (mut amounts, mut molar_masses) = (Vec::new(), Vec::new());
        for (at, (part, shares)) in by_mass.components.iter().zip(&calculator.entries).enumerate() {
            let record = calculator.mixture.components[shares[0].0].id().and_then(|id| catalogue.tables.dissolved(id));
            if basis == Basis::Brix && at != water && record.is_none_or(|record| record.family != SoluteFamily::Sugar) {
                return Err(Error::new(Field::Basis, RequestFault::BrixNeedsSugar(part.fluid.trim().into())));
            }
            amounts.push(if at == water { 0.0 } else { part.fraction });
            let masses = shares.iter().map(|&(i, share)| Ok(share * calculator.measure(i, 0.0)?));
            molar_masses.push(masses.sum::<Result<f64, Error>>()?);
        }
        let try_out = |fractions: &[f64]| match calculator.state_at(fractions, calculator.conditions, None) {
            Ok(state) if state.kind() == PhaseKind::Solid => Trial::Frozen,
            Ok(state) => match calculator.values(&state).scalar(Property::Density) {
                Ok(density) if state.kind() == PhaseKind::Liquid => Trial::Density(density.value),
                _ => Trial::Failed(Error::new(Field::Components, RequestFault::NoSuchSolution)),
            },
            Err(error) => Trial::Failed(error),
        };
        calculator.fractions = concentration::mass_fractions(basis, &amounts, &molar_masses, water, &try_out)?;
        Ok(calculator)
    }

    /// The entries' fractions. They depend on the conditions only for a gas of given relative humidity.
    pub fn fractions_at(&self, conditions: Conditions) -> Result<Vec<f64>, Error> {
        let mut fractions = self.fractions.clone();
        if let (Some((humidity, water)), [dry @ .., wet]) = (&self.humidity, &mut fractions[..]) {
            *wet = humidity::water_fraction(*humidity, water, conditions)?;
            normalise(dry);
            dry.iter_mut().for_each(|fraction| *fraction *= 1.0 - *wet);
        }
        Ok(fractions)
    }

    /// The mass or the liquid volume of one mole of component i, whichever the request's basis uses.
    fn measure(&self, i: usize, t: f64) -> Result<f64, Error> {
        let (mixture, mass) = (&self.mixture, self.mixture.masses[i]);
        if mass == 0.0 {
            return Err(Error::new(Field::Basis, RequestFault::BasisNeedsMolarMass(mixture.name(i))));
        } else if self.basis == Basis::Mass {
            return Ok(mass);
        }
        let of_liquid = || {
            let liquid = Phase::new(mixture, vec![1.0; mixture.len()].into(), t, ATMOSPHERE, PhaseKind::Liquid);
            Context::new(liquid, &self.selector).pure_value(i, Property::Density).ok().map(|found| found.value)
        };
        let density = match &mixture.components[i] {
            Component::Molecule(pure) if t < pure.fluid.tc => of_liquid(),
            Component::Working(_) => of_liquid(),
            Component::Correlated(fluid) => fluid.density,
            Component::Molecule(_) | Component::Solute(_) => None,
        };
        let fault = || Error::new(Field::Basis, RequestFault::BasisNeedsLiquid { fluid: mixture.name(i), t });
        density.map(|density| mass / density).ok_or_else(fault)
    }

    /// The components' mole fractions. Only the volume basis depends on the temperature.
    pub fn mole_fractions(&self, fractions: &[f64], t: f64) -> Result<Rc<[f64]>, Error> {
        let mut x = vec![0.0; self.mixture.len()];
        let present = || self.entries.iter().zip(fractions).filter(|(_, fraction)| **fraction > LEAST_FRACTION);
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

    /// The state of these mole fractions. This is the one place where each kind of conditions finds its solver.
    pub fn solve(&self, x: Rc<[f64]>, conditions: Conditions, guess: Option<f64>) -> Result<State<'_>, Error> {
        match conditions {
            Conditions::At { t, p } => State::at(&self.mixture, x, t, p, guess),
            Conditions::Saturated(side, given) => State::saturated(&self.mixture, x, side, given),
            Conditions::WithDensity { t, density } => {
                let density_of = |state: &State| self.values(state).scalar(Property::Density).ok();
                Isochore { t, density, mixture: &self.mixture, x, density_of: &density_of }.solve()
            }
        }
    }

    /// The state of these fractions of the request's entries, in its basis.
    pub fn state_at(&self, fractions: &[f64], conditions: Conditions, guess: Option<f64>) -> Result<State<'_>, Error> {
        let solve = |t: f64| self.solve(self.mole_fractions(fractions, t)?, conditions, guess);
        match conditions {
            Conditions::At { t, .. }
            | Conditions::WithDensity { t, .. }
            | Conditions::Saturated(_, Given::Temperature(t)) => solve(t),
            _ if self.basis != Basis::Volume => solve(0.0),
            // The volumes depend on the saturation temperature, which is not yet known, so iterate.
            _ => {
                let coldest = extent((0..self.mixture.len()).filter_map(|i| Some(self.mixture.molecule(i)?.tc)))[0];
                (0..3).try_fold(solve((FIRST_GUESS * coldest).clamp(GUESS_RANGE[0], GUESS_RANGE[1]))?, |state, _| {
                    solve(state.first().t)
                })
            }
        }
    }

    /// The state that the request asked for.
    pub fn state(&self) -> Result<State<'_>, Error> {
        self.state_at(&self.fractions, self.conditions, None)
    }

    /// The first name that implies a phase which the state does not have, such as "steam" at 20 °C.
    pub fn misnamed(&self, state: &State) -> Option<(Implied, Warning)> {
        self.implied.iter().filter(|(entry, ..)| self.fractions[*entry] > 0.0).find_map(|(_, name, implied)| {
            let (meant, kinds): (_, &[PhaseKind]) = match implied {
                Implied::Gas => ("gas", &[PhaseKind::Gas, PhaseKind::Supercritical]),
                Implied::Liquid => ("liquid", &[PhaseKind::Liquid]),
                Implied::Solid => ("solid", &[PhaseKind::Solid]),
            };
            let absent = !state.parts.iter().any(|part| kinds.contains(&part.phase.kind));
            absent.then(|| (*implied, Warning::NameImpliesPhase { name: name.clone(), meant }))
        })
    }

    /// A warning for each component that is known only by its structure.
    pub fn estimated_fluids(&self) -> impl Iterator<Item = &Warning> {
        self.notes.iter().filter(|note| note.is_of_structure())
    }

    /// A state's properties, by the methods that the request asked for.
    pub fn values<'a>(&'a self, state: &'a State<'a>) -> Values<'a> {
        Values::new(state, &self.selector, &self.choices)
    }

    /// The same for one phase.
    pub fn values_of<'a>(&'a self, part: &'a Part<'a>) -> PhaseValues<'a> {
        PhaseValues::new(part, &self.selector, &self.choices)
    }
}
