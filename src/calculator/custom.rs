//! A fluid that the user has saved under a name, and the form in which it is stored.

use serde::{Deserialize, Serialize, Serializer};

use super::fitted::{DataSheet, FittedFluid, LONGEST_NAME, check_name};
use super::known_values;
use crate::eos::Side;
use crate::fluids::Known;
use crate::messages::CustomFault;
use crate::models::viscosity_forms::Form;
use crate::text_limits;

/// A fluid of your own: a viscosity equation fitted to measurements, or a structure with what is known of it. It
/// deserialises from an entry of the custom-fluid file that docs/formats.md describes.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "Stored")]
pub struct CustomFluid(pub(crate) Definition);

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Definition {
    Fitted(FittedFluid),
    Molecule(OwnMolecule),
}

/// Only what the user gave is stored, so a later release estimates the rest afresh.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub(crate) struct OwnMolecule {
    pub name: String,
    pub smiles: String,
    pub known: Known,
}

/// The fields of both definitions. An entry that has a `smiles` is a molecule.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Stored {
    name: String,
    smiles: Option<String>,
    known: Option<Known>,
    phase: Option<Side>,
    form: Option<Form>,
    parameters: Option<Vec<f64>>,
    kinematic: Option<bool>,
    temperature_range: Option<[f64; 2]>,
    pressure_range: Option<[f64; 2]>,
    uncertainty: Option<f64>,
    molar_mass: Option<f64>,
    density: Option<f64>,
    data_sheet: Option<DataSheet>,
}

impl TryFrom<Stored> for CustomFluid {
    type Error = String;

    fn try_from(stored: Stored) -> Result<Self, String> {
        let (name, missing) = (stored.name, |field: &str| format!("missing field `{field}`"));
        Ok(Self(match stored.smiles {
            Some(smiles) => Definition::Molecule(OwnMolecule { name, smiles, known: stored.known.unwrap_or_default() }),
            None => Definition::Fitted(FittedFluid {
                name,
                phase: stored.phase.ok_or_else(|| missing("phase"))?,
                form: stored.form.ok_or_else(|| missing("form"))?,
                parameters: stored.parameters.ok_or_else(|| missing("parameters"))?,
                kinematic: stored.kinematic.ok_or_else(|| missing("kinematic"))?,
                temperature_range: stored.temperature_range.ok_or_else(|| missing("temperatureRange"))?,
                pressure_range: stored.pressure_range,
                uncertainty: stored.uncertainty.ok_or_else(|| missing("uncertainty"))?,
                molar_mass: stored.molar_mass,
                density: stored.density,
                data_sheet: stored.data_sheet,
            }),
        }))
    }
}

impl Serialize for CustomFluid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Definition::Fitted(fluid) => fluid.serialize(serializer),
            Definition::Molecule(molecule) => molecule.serialize(serializer),
        }
    }
}

impl CustomFluid {
    pub(crate) const LONGEST_NAME: usize = LONGEST_NAME;

    pub(crate) fn of_fit(fluid: FittedFluid) -> Self {
        Self(Definition::Fitted(fluid))
    }

    /// The one that a typed name means.
    pub(crate) fn among<'a>(customs: &'a [Self], name: &str) -> Option<&'a Self> {
        customs.iter().find(|custom| custom.name().trim() == name.trim())
    }

    pub(crate) fn name(&self) -> &str {
        match &self.0 {
            Definition::Fitted(fluid) => &fluid.name,
            Definition::Molecule(molecule) => &molecule.name,
        }
    }

    pub(crate) fn rename(&mut self, name: String) {
        match &mut self.0 {
            Definition::Fitted(fluid) => fluid.name = name,
            Definition::Molecule(molecule) => molecule.name = name,
        }
    }

    pub(crate) fn fit(&self) -> Option<&FittedFluid> {
        if let Definition::Fitted(fluid) = &self.0 { Some(fluid) } else { None }
    }

    pub(crate) fn molecule(&self) -> Option<&OwnMolecule> {
        if let Definition::Molecule(molecule) = &self.0 { Some(molecule) } else { None }
    }

    /// Says what is wrong with a fluid that came from a file, a link or a script. A SMILES is read only when it is used,
    /// since the page opens its stored fluids before it can read one.
    pub(crate) fn check(&self) -> Result<(), CustomFault> {
        match &self.0 {
            Definition::Fitted(fluid) => fluid.check(),
            Definition::Molecule(OwnMolecule { name, smiles, known }) => {
                check_name(name)?;
                if smiles.trim().is_empty() || text_limits::check(smiles, text_limits::SMILES).is_err() {
                    return Err(CustomFault::InvalidSmiles);
                }
                known_values::check(known).map_err(|_| CustomFault::InvalidKnownValue)
            }
        }
    }
}
