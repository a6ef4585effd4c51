//! Tells atoms apart by their surroundings, whatever order they were written in and wherever charges and double bonds
//! were drawn.

use chematic_core::{AtomIdx, Element, Molecule};

/// Whether it matters which atom has a hydrogen that is not on carbon. Such hydrogens move freely between atoms.
#[derive(Clone, Copy, PartialEq)]
pub enum Protons {
    Fixed,
    Mobile,
}

/// What an atom is, apart from its neighbours.
pub fn label(molecule: &Molecule, at: AtomIdx, protons: Protons) -> Vec<usize> {
    let atom = molecule.atom(at);
    let is_counted = protons == Protons::Fixed || atom.element == Element::C;
    let hydrogens = if is_counted { molecule.implicit_hydrogen_count(at) } else { 0 };
    vec![atom.element.atomic_number().into(), molecule.degree(at), hydrogens.into(), atom.isotope.unwrap_or(0).into()]
}

pub fn neighbours(molecule: &Molecule) -> Vec<Vec<usize>> {
    molecule.atoms().map(|(at, _)| molecule.neighbors(at).map(|(other, _)| other.0 as usize).collect()).collect()
}

/// Morgan's refinement: ranks the atoms by their labels, then by their neighbours' ranks, until nothing changes. Atoms
/// of different rank are different. Atoms of one rank need not be alike, if rings are involved.
pub fn ranks(mut labels: Vec<Vec<usize>>, neighbours: &[Vec<usize>]) -> Vec<usize> {
    let mut kinds = 0;
    loop {
        let mut sorted: Vec<&Vec<usize>> = labels.iter().collect();
        sorted.sort_unstable();
        sorted.dedup();
        let ranks: Vec<usize> = labels.iter().map(|label| sorted.partition_point(|other| *other < label)).collect();
        if sorted.len() == kinds {
            return ranks;
        }
        kinds = sorted.len();
        for (atom, label) in labels.iter_mut().enumerate() {
            *label = neighbours[atom].iter().map(|other| ranks[*other]).collect();
            label.sort_unstable();
            label.insert(0, ranks[atom]);
        }
    }
}

pub fn atom_ranks(molecule: &Molecule, protons: Protons) -> Vec<usize> {
    ranks(molecule.atoms().map(|(at, _)| label(molecule, at, protons)).collect(), &neighbours(molecule))
}
