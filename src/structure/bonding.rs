//! Turns a parsed molecule into a Lewis structure, with single, double and triple bonds and a count of hydrogens on every
//! atom, and checks that each atom can have its bonds.

use chematic_core::{AtomIdx, BondIdx, BondOrder, Element, Molecule, kekulize_with};
use chematic_perception::ring_bond_flags;

use super::elements::{is_closed_shell, is_metal, valences};
use crate::messages::StructureFault;

pub fn atoms(molecule: &Molecule) -> impl Iterator<Item = AtomIdx> + use<> {
    (0..molecule.atom_count() as u32).map(AtomIdx)
}

/// An aromatic bond counts as single.
pub fn order(molecule: &Molecule, bond: BondIdx) -> i32 {
    match molecule.bond(bond).order {
        BondOrder::Double => 2,
        BondOrder::Triple => 3,
        _ => 1,
    }
}

pub fn change_order(molecule: &mut Molecule, bond: BondIdx, change: i32) {
    let new = match order(molecule, bond) + change {
        2 => BondOrder::Double,
        3 => BondOrder::Triple,
        _ => BondOrder::Single,
    };
    molecule.set_bond_order(bond, new);
}

pub fn change_charge(molecule: &mut Molecule, atom: AtomIdx, change: i8) {
    molecule.set_charge(atom, molecule.atom(atom).charge.saturating_add(change));
}

/// The sum of an atom's bond orders, with the hydrogens that have been counted so far.
pub fn valence(molecule: &Molecule, atom: AtomIdx) -> i32 {
    let bonds: i32 = molecule.neighbors(atom).map(|(_, bond)| order(molecule, bond)).sum();
    bonds + i32::from(molecule.atom(atom).hydrogen_count.unwrap_or(0))
}

pub fn total_charge(molecule: &Molecule) -> i32 {
    molecule.atoms().map(|(_, atom)| i32::from(atom.charge)).sum()
}

/// Whether an atom of a Lewis structure has an unpaired electron.
pub fn is_radical(molecule: &Molecule, at: AtomIdx) -> bool {
    let atom = molecule.atom(at);
    !is_metal(atom.element) && !is_closed_shell(atom.element, atom.charge, valence(molecule, at))
}

/// The atoms that aromatic bonds join to one.
fn aromatic_system(molecule: &Molecule, first: AtomIdx) -> Vec<AtomIdx> {
    let (mut system, mut done) = (vec![first], 0);
    while let Some(&atom) = system.get(done) {
        for (other, bond) in molecule.neighbors(atom) {
            if molecule.bond(bond).order == BondOrder::Aromatic && !system.contains(&other) {
                system.push(other);
            }
        }
        done += 1;
    }
    system
}

/// Gives the aromatic rings single and double bonds, or names an atom of a ring that can have none.
fn kekulise(molecule: &mut Molecule) -> Result<(), AtomIdx> {
    let in_ring = ring_bond_flags(molecule);
    for bond in (0..molecule.bond_count() as u32).map(BondIdx) {
        if molecule.bond(bond).order == BondOrder::Aromatic && !in_ring[bond.0 as usize] {
            molecule.set_bond_order(bond, BondOrder::Single);
        }
    }
    for first in atoms(molecule) {
        let system = aromatic_system(molecule, first);
        if system.len() == 1 && !molecule.atom(first).aromatic {
            continue;
        }
        let unsaturated: Vec<AtomIdx> = system.iter().copied().filter(|atom| is_radical(molecule, *atom)).collect();
        let orders = kekulize_with(molecule, |atom| unsaturated.contains(&atom)).map_err(|_| first)?;
        for atom in system {
            let bonds: Vec<BondIdx> = molecule.neighbors(atom).map(|(_, bond)| bond).collect();
            let is_matched = bonds.iter().any(|bond| orders.get(bond) == Some(&BondOrder::Double));
            if !bonds.iter().any(|bond| in_ring[bond.0 as usize]) || !is_matched && unsaturated.contains(&atom) {
                return Err(atom);
            }
            for bond in bonds {
                if molecule.bond(bond).order == BondOrder::Aromatic {
                    molecule.set_bond_order(bond, orders.get(&bond).copied().unwrap_or(BondOrder::Single));
                }
            }
            molecule.set_atom_aromatic(atom, false);
        }
    }
    Ok(())
}

/// Fills an atom that was written without brackets up to its next valence.
fn count_hydrogens(molecule: &mut Molecule, at: AtomIdx) {
    let (atom, bonds) = (molecule.atom(at), valence(molecule, at));
    if atom.hydrogen_count.is_none() {
        let choices = if matches!(atom.element, Element::S | Element::P) { usize::MAX } else { 1 };
        let filled = valences(atom.element, 0).take(choices).find(|valence| *valence >= bonds).unwrap_or(bonds);
        molecule.set_hydrogen_count(at, Some((filled - bonds) as u8));
    }
}

/// Nitro groups, N-oxides and azides are often written with five bonds to nitrogen. This writes them with charges.
fn restore_octet(molecule: &mut Molecule, at: AtomIdx) {
    let atom = molecule.atom(at);
    if atom.element != Element::N || atom.charge != 0 || !(4..=5).contains(&valence(molecule, at)) {
        return;
    }
    let takes_charge = |&(other, bond): &(AtomIdx, BondIdx)| {
        let other = molecule.atom(other);
        order(molecule, bond) > 1 && other.charge == 0 && matches!(other.element, Element::N | Element::O)
    };
    let partners = molecule.neighbors(at).filter(takes_charge);
    if let Some((other, bond)) = partners.max_by_key(|(other, _)| molecule.atom(*other).element.atomic_number()) {
        change_order(molecule, bond, -1);
        change_charge(molecule, at, 1);
        change_charge(molecule, other, -1);
    }
}

/// An atom may lack bonds, as a radical does. It exceeds its octet only beside atoms that draw its electrons away, so
/// that a phosphonium ion whose charge was forgotten is not taken for a phosphorane.
fn can_have_its_bonds(molecule: &Molecule, at: AtomIdx) -> bool {
    let (atom, bonds) = (molecule.atom(at), valence(molecule, at));
    if is_metal(atom.element) || valences(atom.element, atom.charge).next().is_some_and(|least| bonds <= least) {
        return true;
    }
    let draws = |(other, bond): (AtomIdx, BondIdx)| {
        let electronegative = [Element::N, Element::O, Element::F, Element::CL, Element::BR, Element::I];
        order(molecule, bond) > 1 || electronegative.contains(&molecule.atom(other).element)
    };
    let is_drawn = match atom.element {
        Element::CL | Element::BR => molecule.neighbors(at).all(draws) && atom.hydrogen_count == Some(0),
        _ => molecule.neighbors(at).any(draws),
    };
    is_drawn && is_closed_shell(atom.element, atom.charge, bonds)
}

/// `places` has the character at which each atom was written.
pub fn lewis_structure(mut molecule: Molecule, places: &[usize]) -> Result<Molecule, StructureFault> {
    let place = |atom: AtomIdx| places.get(atom.0 as usize).copied().unwrap_or(1);
    kekulise(&mut molecule).map_err(|atom| StructureFault::NotAromatic { at: place(atom) })?;
    atoms(&molecule).for_each(|atom| count_hydrogens(&mut molecule, atom));
    atoms(&molecule).for_each(|atom| restore_octet(&mut molecule, atom));
    let Some(at) = atoms(&molecule).find(|atom| !can_have_its_bonds(&molecule, *atom)) else { return Ok(molecule) };
    let atom = molecule.atom(at);
    let (element, bonds) = (atom.element.symbol().into(), valence(&molecule, at).unsigned_abs());
    Err(StructureFault::ImpossibleValence { element, bonds, charge: atom.charge, at: place(at) })
}
