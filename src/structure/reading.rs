//! From a SMILES to a checked structure.

use chematic_core::{Element, Molecule};

use crate::messages::StructureFault;

/// The longest SMILES that is read, in characters. The figure is ours.
pub const LONGEST_SMILES: usize = 500;

/// A molecule or a salt. Its hydrogens are implicit, and its aromatic rings are marked.
#[derive(Clone)]
pub struct Structure {
    molecule: Molecule,
    smiles: String,
}

impl Structure {
    pub fn read(smiles: &str) -> Result<Self, StructureFault> {
        if smiles.chars().nth(LONGEST_SMILES).is_some() {
            return Err(StructureFault::SmilesTooLong { most: LONGEST_SMILES });
        }
        let parsed = chematic_smiles::parse(smiles).map_err(|_| StructureFault::MissingAtom { at: 1 })?;
        let molecule = chematic_perception::apply_aromaticity_rdkit_parity_experimental(&parsed)
            .map_err(|_| StructureFault::NotAromatic { at: 1 })?;
        Ok(Self { smiles: chematic_smiles::canonical_smiles(&molecule), molecule })
    }

    pub fn molecule(&self) -> &Molecule {
        &self.molecule
    }

    /// The same for every way of writing the structure.
    pub fn smiles(&self) -> &str {
        &self.smiles
    }

    /// In Hill's order.
    pub fn formula(&self) -> String {
        self.molecule.total_formula()
    }

    /// In kg/mol.
    pub fn molar_mass(&self) -> f64 {
        let hydrogens = |atom| f64::from(self.molecule.implicit_hydrogen_count(atom)) * Element::H.atomic_mass();
        self.molecule.atoms().map(|(i, atom)| atom.element.atomic_mass() + hydrogens(i)).sum::<f64>() / 1000.0
    }

    pub fn is_salt(&self) -> bool {
        !self.molecule.is_connected()
    }
}
