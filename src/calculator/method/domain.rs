//! Where a method applies and where it is chosen automatically, as data from which descriptions are written.

use crate::calculator::aqueous::Aqueous;
use crate::calculator::dissolution::Dissolution;
use crate::calculator::estimate::Estimate;
use crate::calculator::phase::{DILUTE_LIMIT, Makeup, Phase, THIN};
use crate::calculator::property::Property;
use crate::eos::PhaseKind;
use crate::fluids::{Molecule, Trait};
use crate::messages::{Reason, Warning};
use crate::models::kestin_mason;

/// Which compositions a method is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Components {
    Pure,
    /// For a pure fluid it returns that fluid's own value, so that a curve against composition is complete. It is not
    /// offered for one.
    Mixtures,
    Any,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phases {
    /// A dense gas is answered, with a warning.
    DiluteGas,
    /// Supercritical fluids too.
    Gas,
    Liquid,
    /// A dense gas is answered, with a warning.
    LiquidOrDiluteGas,
    Any,
}

/// Where a method can be asked at all.
#[derive(Clone, Copy)]
pub struct Domain {
    pub components: Components,
    pub phases: Phases,
    /// Whether it needs every component to be a molecule, and so refuses solutes and correlated fluids.
    pub molecules_only: bool,
}

impl Domain {
    pub const fn of(components: Components, phases: Phases) -> Self {
        Self { components, phases, molecules_only: true }
    }

    pub const fn of_any_kind(components: Components, phases: Phases) -> Self {
        Self { components, phases, molecules_only: false }
    }

    /// Why the named method cannot be asked about a phase.
    pub fn objection(&self, phase: &Phase, method: &'static str) -> Option<Reason> {
        match (self.components, self.phases) {
            _ if self.molecules_only && !phase.is_molecular() => Some(Reason::MethodForMolecules(method)),
            (Components::Pure, _) if phase.only.is_none() => Some(Reason::MethodForPureFluids(method)),
            (_, Phases::Gas | Phases::DiluteGas) if phase.is_liquid() => Some(Reason::MethodForGases(method)),
            (_, Phases::Liquid) if !phase.is_liquid() => Some(Reason::MethodForLiquids(method)),
            _ => None,
        }
    }

    /// Whether the method is worth offering for a phase.
    pub fn suits(&self, phase: &Phase) -> bool {
        self.objection(phase, "").is_none() && (self.components != Components::Mixtures || phase.only.is_none())
    }

    /// Such as "pure dilute gases".
    pub fn words(&self) -> String {
        let phases = match self.phases {
            Phases::DiluteGas => "dilute gases",
            Phases::Gas => "gases",
            Phases::Liquid => "liquids",
            Phases::LiquidOrDiluteGas => "liquids and dilute gases",
            Phases::Any => "gases and liquids",
        };
        match self.components {
            Components::Pure => format!("pure {phases}"),
            Components::Mixtures => format!("mixtures of {phases}"),
            Components::Any => format!("{phases}, pure or mixed"),
        }
    }
}

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// What a dilute-gas method's band gains, times the reduced density and times its cube.
const LINEAR_DENSITY_BAND: f64 = 0.4;
const CUBIC_DENSITY_BAND: f64 = 0.3;

/// Warns of a gas too dense for kinetic theory.
pub fn check_dilute<V>(phase: &Phase, estimate: &mut Estimate<V>) {
    let ideal = phase.ideal_reduced_density();
    if ideal > DILUTE_LIMIT && !phase.is_liquid() && phase.is_molecular() {
        let reduced_density = phase.point().map_or(ideal, |point| point.delta);
        let band = LINEAR_DENSITY_BAND * reduced_density + CUBIC_DENSITY_BAND * reduced_density.powi(3);
        estimate.extrapolate(band, Warning::DenseGas { reduced_density });
    }
}

/// A test of a phase, or of the data that it has for a property.
#[derive(Clone, Copy)]
pub enum Condition {
    Not(&'static Condition),
    Pure,
    OneComponent,
    Liquid,
    Solid,
    Makeup(Makeup),
    WithWater,
    WithWorkingFluid,
    /// See [`Phase::has_unlike_sizes`].
    UnlikeSizes,
    Aqueous,
    /// See [`Dissolution::is_best`].
    Dissolved,
    /// See [`Phase::is_solution`].
    Solution,
    GasInHeavySolvent,
    /// See [`Phase::is_ammonia_water`].
    AmmoniaWater,
    ThinGas,
    Polar,
    Metal,
    Estimated,
    HasEstimatedCurves,
    HasReference,
    HasOwnEquation,
    HasScalingConstants,
    HasCorrelation,
    HasPotential,
    /// One of its components has measured diffusion in another, or a pure fluid in itself.
    HasMeasuredDiffusion,
    /// See [`Dissolution::of_solutes`].
    OnlySolutes,
    /// An equation of state reaches the state.
    Solved,
    /// Neither the fluid's own equation of state nor a correlation can answer.
    NoData,
}

#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum Verb {
    Is,
    #[strum(to_string = "is not")]
    IsNot,
    Has,
    Lacks,
}

impl Verb {
    fn negated(self) -> Self {
        match self {
            Self::Is => Self::IsNot,
            Self::IsNot => Self::Is,
            Self::Has => Self::Lacks,
            Self::Lacks => Self::Has,
        }
    }
}

impl Condition {
    fn holds(self, phase: &Phase, property: Property) -> bool {
        let pure = |has: &dyn Fn(&Molecule) -> bool| phase.fluid().is_ok_and(has);
        let holds = |other: Self| other.holds(phase, property);
        match self {
            Self::Not(other) => !holds(*other),
            Self::Pure => phase.only.is_some(),
            Self::OneComponent => phase.x.len() == 1,
            Self::Liquid => phase.is_liquid(),
            Self::Solid => phase.kind == PhaseKind::Solid,
            Self::Makeup(makeup) => phase.makeup == makeup,
            Self::WithWater => {
                (0..phase.x.len()).any(|i| phase.mixture.molecule(i).is_some_and(|fluid| fluid.is_water()))
            }
            Self::WithWorkingFluid => phase.has_working_fluid(),
            Self::UnlikeSizes => phase.has_unlike_sizes(),
            Self::Aqueous => Aqueous::of(phase).is_some(),
            Self::Dissolved => Dissolution::is_best(phase),
            Self::Solution => phase.is_solution(),
            Self::GasInHeavySolvent => phase.heavy_solvent_weight() == 1.0,
            Self::AmmoniaWater => phase.is_ammonia_water(),
            Self::ThinGas => phase.ideal_reduced_density() < THIN,
            Self::Polar => pure(&Molecule::is_polar),
            Self::Metal => pure(&|fluid| fluid.is(Trait::Metal)),
            Self::Estimated => pure(&|fluid| fluid.is(Trait::Estimated)),
            Self::HasEstimatedCurves => pure(&|fluid| fluid.from_structure.is_some()),
            Self::HasReference => pure(&|fluid| fluid.reference(property.transport()).is_some()),
            Self::HasOwnEquation => pure(&|fluid| fluid.helmholtz.is_some()),
            Self::HasScalingConstants => pure(&|fluid| fluid.scaling.is_some()),
            Self::HasCorrelation => phase.correlation(property).is_some(),
            Self::HasPotential => pure(&|fluid| kestin_mason::species(&fluid.id).is_some()),
            Self::HasMeasuredDiffusion => phase.measured_diffusion(property).is_some(),
            Self::OnlySolutes => Dissolution::of_solutes(phase).is_some(),
            Self::Solved => phase.point().is_ok(),
            Self::NoData => {
                !(holds(Self::HasOwnEquation) && holds(Self::Solved)
                    || holds(Self::HasCorrelation) && (phase.is_liquid() || holds(Self::Solved)))
            }
        }
    }

    /// What the fluid is or has: the verb, and the rest.
    fn phrase(self) -> (Verb, &'static str) {
        match self {
            Self::Not(Self::Pure) => (Verb::Is, "a mixture"),
            Self::Not(other) => (other.phrase().0.negated(), other.phrase().1),
            Self::Pure => (Verb::Is, "pure"),
            Self::OneComponent => (Verb::Is, "a single component"),
            Self::Liquid => (Verb::Is, "a liquid"),
            Self::Solid => (Verb::Is, "frozen"),
            Self::Makeup(Makeup::Molecules) => (Verb::Has, "critical constants for every component"),
            Self::Makeup(Makeup::WithSolute) => (Verb::Has, "a salt in it"),
            Self::Makeup(Makeup::WithCorrelated) => (Verb::Has, "a fitted fluid in it"),
            Self::WithWater => (Verb::Has, "water in it"),
            Self::WithWorkingFluid => (Verb::Has, "an oil or another working fluid in it"),
            Self::UnlikeSizes => (Verb::Has, "molecules of very different mass"),
            Self::Aqueous => (Verb::Is, "one of the aqueous solutions"),
            Self::Dissolved => (Verb::Is, "water with salts, acids, caustics or sugars"),
            Self::Solution => (Verb::Is, "a liquid well below its critical point"),
            Self::GasInHeavySolvent => (Verb::Is, "a heavy solvent with dissolved gas"),
            Self::AmmoniaWater => (Verb::Is, "ammonia with water"),
            Self::ThinGas => (Verb::Is, "below 2 % of its critical density"),
            Self::Polar => (Verb::Is, "polar"),
            Self::Metal => (Verb::Is, "a metal"),
            Self::Estimated => (Verb::Is, "known only from measurements and its molecular structure"),
            Self::HasEstimatedCurves => (Verb::Has, "an estimate from its molecular structure"),
            Self::HasReference => (Verb::Has, "a reference correlation"),
            Self::HasOwnEquation => (Verb::Has, "an equation of state of its own"),
            Self::HasScalingConstants => (Verb::Has, "constants for entropy scaling"),
            Self::HasCorrelation => (Verb::Has, "a correlation in the databank"),
            Self::HasPotential => (Verb::Is, "in Kestin and Mason's table"),
            Self::HasMeasuredDiffusion => (Verb::Has, "measured diffusion coefficients"),
            Self::OnlySolutes => (Verb::Is, "water with salts, acids, caustics or sugars"),
            Self::Solved => (Verb::Has, "a density from an equation of state"),
            Self::NoData => (Verb::Has, "no data of its own for the state"),
        }
    }
}

/// One case in which the automatic choice may use a method: for these properties, where all the conditions hold.
pub struct Rule {
    /// Empty for all of the method's properties.
    pub properties: &'static [Property],
    pub conditions: &'static [Condition],
}

/// A rule for all of a method's properties.
pub const fn when(conditions: &'static [Condition]) -> Rule {
    Rule { properties: &[], conditions }
}

impl Rule {
    pub const fn only_for(self, properties: &'static [Property]) -> Self {
        Self { properties, ..self }
    }

    pub fn holds(&self, phase: &Phase, property: Property) -> bool {
        (self.properties.is_empty() || self.properties.contains(&property))
            && self.conditions.iter().all(|condition| condition.holds(phase, property))
    }

    /// Such as "for viscosity where the fluid is polar".
    pub fn words(&self) -> String {
        let properties: Vec<String> = self.properties.iter().map(|property| property.name().to_lowercase()).collect();
        let phrases: Vec<String> = self
            .conditions
            .iter()
            .map(|condition| condition.phrase())
            .map(|(verb, rest)| format!("{verb} {rest}"))
            .collect();
        let parts =
            [("for", properties), ("where the fluid", phrases)].into_iter().filter(|(_, list)| !list.is_empty());
        let words: Vec<String> = parts.map(|(start, list)| format!("{start} {}", list.join(" and "))).collect();
        if words.is_empty() { "wherever it applies".into() } else { words.join(" ") }
    }
}
