//! The registry. A method is described once, here, for the automatic choice, the menus, the comparison table and the
//! reference pages. A new method is one file and one line in [`ALL`].

pub mod aqueous;
pub mod aznakaev;
mod bzowski;
pub mod chemsep;
mod classroom;
mod custom;
mod entropy_scaling;
mod equation_of_state;
mod estimates;
mod gas_diffusion;
mod kinetic_theory;
mod liquid_diffusion;
mod liquid_mixtures;
pub mod liu;
pub mod matveev_orlov;
mod novikov;
mod reference;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::diffusion::PairModel;
use super::{Outcome, Phase, Property};
use crate::fluids::{Fluid, packed};

/// In the order in which the automatic choice tries them.
pub static ALL: [&Method; 37] = [
    &reference::METHOD,
    &equation_of_state::HELMHOLTZ,
    &aqueous::METHOD,
    &liquid_mixtures::GRUNBERG_NISSAN,
    &liquid_mixtures::FILIPPOV,
    &liquid_mixtures::IDEAL_SOLUTION,
    &equation_of_state::MULTI_FLUID,
    &gas_diffusion::MARRERO_MASON,
    &bzowski::METHOD,
    &kinetic_theory::METHOD,
    &entropy_scaling::METHOD,
    &chemsep::METHOD,
    &equation_of_state::CORRESPONDING_STATES,
    &equation_of_state::MELTING_CURVE,
    &gas_diffusion::FULLER,
    &classroom::CHAPMAN_ENSKOG,
    &estimates::CHUNG,
    &estimates::LUCAS,
    &estimates::LIQUID,
    &liquid_diffusion::HAYDUK_MINHAS,
    &liquid_diffusion::WILKE_CHANG,
    &custom::METHOD,
    &classroom::SUTHERLAND,
    &kinetic_theory::WILKE,
    &kinetic_theory::WASSILJEWA,
    &liquid_mixtures::LI,
    &novikov::METHOD,
    &matveev_orlov::KENDALL,
    &matveev_orlov::KENDALL_MASS,
    &matveev_orlov::KENDALL_VOLUME,
    &matveev_orlov::METHOD,
    &aznakaev::PUBLISHED,
    &aznakaev::FITTED,
    &aznakaev::HARD_SPHERE,
    &aznakaev::HARD_SPHERE_FITTED,
    &liu::PUBLISHED,
    &liu::FITTED,
];

const TRANSPORT: &[Property] = &[Property::Viscosity, Property::ThermalConductivity];
const POLING: &str = "Poling, Prausnitz and O'Connell, The Properties of Gases and Liquids, 5th ed. (2001)";

/// Which compositions a method is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Components {
    Pure,
    /// It gives a pure fluid's own value back, so that its curves have ends, but it is not offered for one.
    Mixtures,
    Any,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phases {
    /// Supercritical fluids too.
    Gas,
    Liquid,
    Any,
}

type PhaseFunction = fn(&Phase, Property) -> Outcome;
type PairFunction = fn([&'static Fluid; 2]) -> Option<PairModel>;

#[derive(Clone, Copy)]
pub enum Evaluate {
    Phase(PhaseFunction),
    /// Diffusion in gases, pair by pair.
    Pairs(PairFunction),
    Both(PhaseFunction, PairFunction),
}

pub struct Method {
    pub id: &'static str,
    pub name: &'static str,
    pub citation: &'static str,
    /// MathML.
    pub equation: &'static str,
    pub range: &'static str,
    pub properties: &'static [Property],
    pub components: Components,
    pub phases: Phases,
    /// Whether it copes with salts and custom fluids, which have no constants.
    pub takes_any_fluid: bool,
    /// Whether the automatic choice may use it here.
    pub automatic: fn(&Phase, Property) -> bool,
    pub evaluate: Evaluate,
}

/// What most methods share: viscosity and conductivity of library fluids, and only on request.
const USUAL: Method = Method {
    id: "",
    name: "",
    citation: "",
    equation: "",
    range: "",
    properties: TRANSPORT,
    components: Components::Any,
    phases: Phases::Any,
    takes_any_fluid: false,
    automatic: |_, _| false,
    evaluate: Evaluate::Pairs(|_| None),
};

pub fn by_id(id: &str) -> Option<&'static Method> {
    ALL.iter().copied().find(|method| method.id == id)
}

pub fn giving(property: Property) -> impl Iterator<Item = &'static Method> {
    ALL.iter().copied().filter(move |method| method.properties.contains(&property))
}

impl Method {
    fn objection(&self, phase: &Phase) -> Option<&'static str> {
        match (self.components, self.phases) {
            _ if !phase.ordinary && !self.takes_any_fluid => Some("does not cover brines or custom fluids"),
            (Components::Pure, _) if phase.only().is_none() => Some("is for pure fluids, not mixtures"),
            (_, Phases::Gas) if phase.is_liquid() => Some("is for gases, and this is a liquid"),
            (_, Phases::Liquid) if !phase.is_liquid() => Some("is for liquids, and this is not one"),
            _ => None,
        }
    }

    /// Whether it is worth offering for this phase.
    pub fn suits(&self, phase: &Phase) -> bool {
        self.objection(phase).is_none() && (self.components != Components::Mixtures || phase.only().is_none())
    }

    pub fn pair_model(&self) -> Option<PairFunction> {
        if let Evaluate::Pairs(build) | Evaluate::Both(_, build) = self.evaluate { Some(build) } else { None }
    }

    /// This method's answer and no other's. Nothing unphysical gets past here.
    pub fn estimate(&self, phase: &Phase, property: Property) -> Outcome {
        if !self.properties.contains(&property) {
            return Err(format!("{} does not give the {}", self.name, property.name().to_lowercase()).into());
        } else if let Some(objection) = self.objection(phase) {
            return Err(format!("{} {objection}", self.name).into());
        }
        let mut estimate = match self.evaluate {
            Evaluate::Pairs(build) | Evaluate::Both(_, build) if property == Property::SelfDiffusion => {
                gas_diffusion::self_diffusion(phase, build)
            }
            Evaluate::Phase(evaluate) | Evaluate::Both(evaluate, _)
                if property.is_scalar() || self.pair_model().is_none() =>
            {
                evaluate(phase, property)
            }
            _ => Err(format!("{} gives diffusion in gases only", self.name).into()),
        }?;
        estimate.method = self.id;
        let plausible = match property {
            Property::Viscosity => 1e-8..1e7,
            Property::ThermalConductivity => 1e-5..50.0,
            _ => 1e-300..1e300,
        };
        if plausible.contains(&estimate.value) && estimate.uncertainty > 0.0 && estimate.uncertainty < 1e6 {
            Ok(estimate)
        } else {
            Err(format!("{} gives no physical value this far outside its range", self.name).into())
        }
    }

    /// Its measured error, as tools/accuracy last wrote it.
    pub fn measured(&self) -> &'static [String] {
        static MEASURED: LazyLock<BTreeMap<String, Vec<String>>> = LazyLock::new(|| packed!("measured.json"));
        MEASURED.get(self.id).map_or(&[], Vec::as_slice)
    }
}

/// The components' values for a mixing rule, and an estimate that carries their warnings and their share of the band.
fn pure_values(phase: &Phase, property: Property) -> Result<(Vec<f64>, super::Estimate<f64>), super::Reason> {
    let (mut values, mut carrier) = (Vec::new(), super::Estimate::new(0.0, 0.0));
    for i in phase.present() {
        let pure = phase.pure_value(i, property)?;
        values.push(pure.value);
        carrier.uncertainty = carrier.uncertainty.hypot(phase.x[i] * pure.uncertainty);
        carrier.inherit(pure);
    }
    Ok((values, carrier))
}

/// From 0 for a pure fluid to 1 for an equimolar pair or anything more mixed. A mixing rule's own error grows with it.
fn mixedness(phase: &Phase) -> f64 {
    (2.0 * (1.0 - crate::numerics::dot(&phase.x, &phase.x))).clamp(0.0, 1.0).sqrt()
}
