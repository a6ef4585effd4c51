use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{Calculator, Estimate, Outcome, Phase, Property, State, Value};
use crate::eos::PhaseKind;

/// Everything about one state. It serialises to the object that `window.transprop.calculate` returns.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The state of matter.
    pub phase: PhaseKind,
    /// In K.
    pub temperature: f64,
    /// In Pa.
    pub pressure: f64,
    /// The components' names, in the request's order. A blend is replaced by its components.
    pub components: Vec<String>,
    /// In the order of `components`.
    pub mole_fractions: Vec<f64>,
    /// Warnings about the state itself.
    pub warnings: Vec<String>,
    properties: Properties,
    /// For two phases, the share of the moles that is vapour.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vapor_fraction: Option<f64>,
    /// For two phases, a full report of each.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phases: Option<Box<Phases>>,
}

/// The two phases of a two-phase state.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Phases {
    /// The liquid.
    pub liquid: Report,
    /// The vapour.
    pub vapor: Report,
}

/// In the order of [`Property::all`].
#[derive(Debug, Clone, PartialEq)]
struct Properties(Vec<Outcome<Value>>);

impl Serialize for Properties {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Missing<'a> {
            value: (),
            reason: &'a str,
        }
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        for (property, outcome) in Property::all().zip(&self.0) {
            match outcome {
                Ok(estimate) => map.serialize_entry(property.id(), estimate)?,
                Err(reason) => map.serialize_entry(property.id(), &Missing { value: (), reason })?,
            }
        }
        map.end()
    }
}

impl Report {
    /// One property.
    ///
    /// # Errors
    /// The reason why it cannot be given.
    pub fn get(&self, property: Property) -> Result<&Estimate, &str> {
        self.properties.0[property as usize].as_ref().map_err(|reason| reason.as_ref())
    }
}

impl Calculator {
    fn describe(
        &self,
        phase: &Phase,
        scalar: &dyn Fn(Property) -> Outcome,
        array: &dyn Fn(Property) -> Outcome<Vec<f64>>,
    ) -> Report {
        let n = self.mixture.len();
        let one = |property: Property| match property {
            _ if property.is_scalar() => Ok(scalar(property)?.map(Value::Scalar)),
            Property::BinaryDiffusion | Property::MulticomponentDiffusion => {
                Ok(array(property)?.map(|flat| Value::Matrix(flat.chunks(n).map(<[f64]>::to_vec).collect())))
            }
            _ => Ok(array(property)?.map(Value::Vector)),
        };
        Report {
            phase: phase.kind,
            temperature: phase.t,
            pressure: phase.p,
            components: (0..n).map(|i| self.mixture.name(i).to_owned()).collect(),
            mole_fractions: phase.x.to_vec(),
            warnings: phase.notes.clone(),
            properties: Properties(Property::all().map(one).collect()),
            vapor_fraction: None,
            phases: None,
        }
    }

    pub fn report(&self, state: &State) -> Report {
        let choices = &self.choices;
        let mut report = self.describe(state.first(), &|property| choices.of_state(state, property), &|property| {
            choices.array(state, property)
        });
        if let State::Two { x, vapor_fraction, liquid, vapor } = state {
            let part = |phase: &Phase| {
                self.describe(phase, &|property| choices.scalar(phase, property), &|property| {
                    choices.array_of_phase(phase, property)
                })
            };
            (report.phase, report.mole_fractions, report.vapor_fraction) =
                (PhaseKind::TwoPhase, x.to_vec(), Some(*vapor_fraction));
            report.phases = Some(Box::new(Phases { liquid: part(liquid), vapor: part(vapor) }));
        }
        report
    }
}

/// A fluid of the catalogue.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FluidInfo {
    /// The name that results use.
    pub name: &'static str,
    /// Empty for a blend that is treated as one fluid.
    pub cas: &'static str,
    /// Empty for a blend.
    pub formula: &'static str,
    /// Other names that find it.
    pub synonyms: &'static [String],
    /// In kg/mol.
    pub molar_mass: f64,
    /// In K.
    pub critical_temperature: f64,
    /// In Pa.
    pub critical_pressure: f64,
    /// In K, where it is known.
    pub melting_point: Option<f64>,
    /// Where its data come from.
    pub source: &'static str,
}

/// The catalogue, in the order of the names. Salts and named blends can be requested too, but are not listed.
pub fn fluids() -> Vec<FluidInfo> {
    let listed = crate::fluids::all().iter().filter(|fluid| fluid.has_constants());
    listed
        .map(|fluid| FluidInfo {
            name: &fluid.name,
            cas: &fluid.cas,
            formula: &fluid.formula,
            synonyms: &fluid.synonyms,
            molar_mass: fluid.molar_mass,
            critical_temperature: fluid.tc,
            critical_pressure: fluid.pc,
            melting_point: (fluid.t_melt > 0.0).then_some(fluid.t_melt),
            source: &fluid.source,
        })
        .collect()
}
