//! Finds groups of atoms and rings in a molecule.

use chematic_core::{AtomIdx, BondOrder, Molecule};
use chematic_perception::{find_sssr, rdkit_symmetrized_sssr};
use chematic_smarts::{QueryMolecule, find_matches, parse_smarts};

/// A group of atoms, written as SMARTS.
pub struct Pattern(QueryMolecule);

impl Pattern {
    /// For the patterns in this source, which the tests parse.
    pub fn new(smarts: &str) -> Self {
        Self(parse_smarts(smarts).expect("the pattern is valid SMARTS"))
    }

    /// The atoms of each place where it is found, in no order.
    pub fn places(&self, molecule: &Molecule) -> Vec<Vec<AtomIdx>> {
        find_matches(&self.0, molecule).into_iter().map(|found| found.into_values().collect()).collect()
    }

    pub fn count(&self, molecule: &Molecule) -> usize {
        find_matches(&self.0, molecule).len()
    }
}

/// The smallest rings, each as its atoms in turn. Where several are equally small, as in a cage, all are given.
pub fn rings(molecule: &Molecule) -> Vec<Vec<AtomIdx>> {
    let bonds: Vec<_> =
        molecule.bonds().map(|(_, bond)| (bond.atom1.0 as usize, bond.atom2.0 as usize, true)).collect();
    let as_atoms = |ring: Vec<usize>| ring.into_iter().map(|atom| AtomIdx(atom as u32)).collect();
    match rdkit_symmetrized_sssr(molecule.atom_count(), &bonds) {
        Some(found) => found.into_iter().map(as_atoms).collect(),
        None => find_sssr(molecule).rings().to_vec(),
    }
}

pub fn is_aromatic(molecule: &Molecule, ring: &[AtomIdx]) -> bool {
    let joined = |(a, b): (&AtomIdx, &AtomIdx)| molecule.bond_between(*a, *b).map(|(_, bond)| bond.order);
    ring.iter().zip(ring.iter().cycle().skip(1)).all(|ends| joined(ends) == Some(BondOrder::Aromatic))
}
