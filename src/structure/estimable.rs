//! The kinds of structure whose properties can be estimated.

use chematic_core::Element;

use super::reading::Structure;
use crate::messages::StructureFault;

pub fn check_estimable(structure: &Structure) -> Result<(), StructureFault> {
    let has_carbon = structure.molecule().atoms().any(|(_, atom)| atom.element == Element::C);
    if has_carbon { Ok(()) } else { Err(StructureFault::NoCarbon) }
}
