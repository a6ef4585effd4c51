//! The kinds of structure whose properties can be estimated.

use chematic_core::{Element, Molecule};

use super::elements::is_metal;
use super::reading::{Part, Structure};
use crate::messages::StructureFault;

/// The elements of the measured liquids.
const MEASURED: [&str; 12] = ["H", "B", "C", "N", "O", "F", "Si", "P", "S", "Cl", "Br", "I"];

fn has_carbon(molecule: &Molecule) -> bool {
    molecule.atoms().any(|(_, atom)| atom.element == Element::C)
}

/// Passes an organic molecule, or a salt of one organic cation and one anion. Its size is for the estimator to judge.
pub fn check_estimable(structure: &Structure) -> Result<(), StructureFault> {
    let elements = || structure.molecule().atoms().map(|(_, atom)| atom.element);
    if let Some(metal) = elements().find(|element| is_metal(*element)) {
        return Err(StructureFault::ContainsMetal { element: metal.symbol().into() });
    }
    if let Some(other) = elements().find(|element| !MEASURED.contains(&element.symbol())) {
        return Err(StructureFault::ElementBeyondData { element: other.symbol().into() });
    }
    if structure.has_isotopes() {
        return Err(StructureFault::MarkedIsotope);
    }
    if let Some(element) = structure.parts().iter().find_map(Part::radical) {
        return Err(StructureFault::Radical { element: element.symbol().into() });
    }
    match structure.parts() {
        _ if !has_carbon(structure.molecule()) => Err(StructureFault::NoCarbon),
        [_molecule] => Ok(()),
        [cation, _anion] if has_carbon(&cation.lewis) => Ok(()),
        _ => Err(StructureFault::NotIonicLiquid),
    }
}
