//! The questions that `structure_calls` asks of this module, as JSON, so that they can cross from the page to the reader.

use serde::Serialize;

use super::identity::{Isomer, closest};
use super::index::{self, Compound};
use super::reading::Structure;
use super::{drawing, estimator};
use crate::fluids::{Identity, Known};
use crate::messages::StructureFault;

/// The most compounds that a search gives.
const MOST_FOUND: usize = 8;

fn identity(structure: &Structure, compound: Option<&Compound>) -> Identity {
    let (formula, smiles) = (structure.formula(), structure.smiles().to_owned());
    let name = format!("{formula} ({smiles})");
    let unnamed = Identity { name, formula, molar_mass: structure.molar_mass(), smiles, ..Identity::default() };
    let Some(compound) = compound else { return unnamed };
    Identity {
        name: compound.name.clone(),
        is_in_index: true,
        cas: compound.cas.clone(),
        fluid: compound.fluid.clone(),
        measured: Known {
            boiling_point: compound.boiling_point,
            melting_point: compound.melting_point,
            ..Known::default()
        },
        ..unnamed
    }
}

fn of_compound(compound: &Compound) -> Option<Identity> {
    Some(identity(&Structure::read(&compound.smiles).ok()?, Some(compound)))
}

fn read(smiles: &str) -> Result<Identity, StructureFault> {
    let structure = Structure::read(smiles)?;
    let compound = index::of_structure(&structure);
    let isomer = compound.and_then(|compound| closest(&structure, &[&compound.smiles])).map(|found| found.isomer);
    Ok(Identity {
        leaves_isomer_open: isomer.is_some_and(|isomer| isomer != Isomer::Same),
        ..identity(&structure, compound)
    })
}

fn json(reply: &impl Serialize) -> Option<String> {
    serde_json::to_string(reply).ok()
}

/// Answers one of the calls of [`Structures`](crate::fluids::Structures), by its name. For `estimate`, the text is the
/// JSON of the known values, a line break and the SMILES. `None` if the question is not one of these.
pub fn answer(call: &str, text: &str) -> Option<String> {
    match call {
        "named" => json(&index::named(text).and_then(of_compound)),
        "read" => json(&read(text)),
        "search" => json(&index::search(text, MOST_FOUND).into_iter().filter_map(of_compound).collect::<Vec<_>>()),
        "estimate" => {
            let (known, smiles) = text.split_once('\n')?;
            let known: Known = serde_json::from_str(known).ok()?;
            json(&Structure::read(smiles).and_then(|structure| estimator::record(&structure, &known)))
        }
        "drawing" => json(&Structure::read(text).ok().map(|structure| drawing::svg(&structure))),
        _ => None,
    }
}
