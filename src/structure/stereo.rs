//! A molecule's stereo marks, in a form that can be compared and drawn.

use chematic_core::{AtomIdx, BondOrder, Chirality, Element, Molecule};

/// A marked carbon atom.
pub struct Centre {
    pub atom: usize,
    /// Seen from the first, the others run anticlockwise. `None` is its hydrogen.
    pub around: [Option<usize>; 4],
}

/// A marked double bond.
pub struct DoubleBond {
    pub ends: [usize; 2],
    /// A neighbour of each end.
    pub beside: [usize; 2],
    /// Whether those two are on one side.
    pub is_cis: bool,
}

pub fn centres(molecule: &Molecule) -> Vec<Centre> {
    let centre = |at: AtomIdx| {
        let atom =
            Some(molecule.atom(at)).filter(|atom| atom.element == Element::C && atom.chirality.is_tetrahedral())?;
        let written: [u32; 4] = molecule.stereo_neighbor_order(at)?.try_into().ok()?;
        let mut around = written.map(|other| Some(other as usize).filter(|other| *other < molecule.atom_count()));
        if atom.chirality == Chirality::Clockwise {
            around.swap(2, 3);
        }
        Some(Centre { atom: at.0 as usize, around })
    };
    molecule.atoms().filter_map(|(at, _)| centre(at)).collect()
}

pub fn double_bonds(molecule: &Molecule) -> Vec<DoubleBond> {
    let side = |end: AtomIdx| {
        molecule.neighbors(end).find_map(|(other, bond)| {
            let bond =
                Some(molecule.bond(bond)).filter(|bond| matches!(bond.order, BondOrder::Up | BondOrder::Down))?;
            Some((other.0 as usize, (bond.order == BondOrder::Up) == (bond.atom1 == end)))
        })
    };
    let marked = |ends: [AtomIdx; 2]| {
        let (first, second) = (side(ends[0])?, side(ends[1])?);
        Some(DoubleBond {
            ends: ends.map(|end| end.0 as usize),
            beside: [first.0, second.0],
            is_cis: first.1 == second.1,
        })
    };
    let double = molecule.bonds().filter(|(_, bond)| bond.order == BondOrder::Double);
    double.filter_map(|(_, bond)| marked([bond.atom1, bond.atom2])).collect()
}
