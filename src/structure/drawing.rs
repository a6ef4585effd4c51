//! A structure's skeletal formula, as SVG.

use super::reading::Structure;

pub fn svg(structure: &Structure) -> String {
    chematic_depict::depict_svg(structure.molecule())
}
