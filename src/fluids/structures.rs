//! What the catalogue needs in order to answer for molecules that it does not list.

use serde::{Deserialize, Serialize};

use super::known::Known;
use super::molecule::Molecule;
use crate::messages::Cause;

/// Which substance a SMILES, or a name of the index, stands for.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    /// The index's name, or else the formula with the SMILES.
    pub name: String,
    pub is_in_index: bool,
    /// Empty unless the index has it.
    pub cas: String,
    pub formula: String,
    /// In kg/mol.
    pub molar_mass: f64,
    pub smiles: String,
    /// Its id, if the catalogue lists it.
    pub fluid: Option<String>,
    /// Whether only one of the SMILES and the named compound says which stereoisomer it is.
    pub leaves_isomer_open: bool,
    /// The index's measured boiling and melting points.
    pub measured: Known,
}

/// Reads structures, knows the index of compounds, and estimates molecules.
pub trait Structures: Send + Sync {
    /// The compound that has this name, synonym or CAS number.
    fn named(&self, name: &str) -> Option<Identity>;

    fn read(&self, smiles: &str) -> Result<Identity, Cause>;

    /// The compounds whose names best match what has been typed so far.
    fn search(&self, query: &str) -> Vec<Identity>;

    /// A record without id, name and CAS number.
    fn estimate(&self, smiles: &str, known: &Known) -> Result<Molecule, Cause>;

    /// The skeletal formula, as SVG.
    fn drawing(&self, smiles: &str) -> Option<String>;
}
