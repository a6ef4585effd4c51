//! Chooses one of the Lewis structures that can be drawn for a molecule or an ion, so that nothing that is worked out
//! from it depends on which was written. The choices are ours, and follow the way that chemists usually draw.

use chematic_core::{AtomIdx, BondIdx, Element, Molecule};
use chematic_perception::ring_atom_flags;

use super::bonding::{atoms, change_charge, change_order, order, total_charge, valence};
use super::elements::is_closed_shell;
use super::symmetry::{Protons, atom_ranks};

/// How many paths are followed from one atom. Only large systems of fused rings have more.
const MOST_PATHS: usize = 2000;

/// Moves electrons along a path, whose bonds gain and lose one order in turn. Only its two ends change their valence.
#[derive(Clone)]
struct Shift {
    atoms: Vec<AtomIdx>,
    bonds: Vec<(BondIdx, i32)>,
    end: AtomIdx,
    /// What the valence of `end` changes by.
    change: i32,
}

impl Shift {
    fn apply(&self, molecule: &mut Molecule) {
        self.bonds.iter().for_each(|&(bond, change)| change_order(molecule, bond, change));
    }

    fn suits_end(&self, molecule: &Molecule, charge: i8) -> bool {
        is_closed_shell(molecule.atom(self.end).element, charge, valence(molecule, self.end) + self.change)
    }
}

/// Every shift that changes the valence of `start` by `change`, the shortest first.
fn shifts(molecule: &Molecule, start: AtomIdx, change: i32) -> Vec<Shift> {
    let mut found = vec![Shift { atoms: vec![start], bonds: Vec::new(), end: start, change: -change }];
    let mut done = 0;
    while done < found.len().min(MOST_PATHS) {
        for (end, bond) in molecule.neighbors(found[done].end) {
            let change = -found[done].change;
            if (1..=3).contains(&(order(molecule, bond) + change)) && !found[done].atoms.contains(&end) {
                let mut longer = Shift { end, change, ..found[done].clone() };
                longer.atoms.push(end);
                longer.bonds.push((bond, change));
                found.push(longer);
            }
        }
        done += 1;
    }
    found.split_off(1)
}

/// The shifts that take one unit of charge from an atom to another, and leave neither a radical.
fn charge_shifts(molecule: &Molecule, from: AtomIdx) -> Vec<Shift> {
    let (atom, sign) = (molecule.atom(from), molecule.atom(from).charge.signum());
    let suits = |change: &i32| is_closed_shell(atom.element, atom.charge - sign, valence(molecule, from) + change);
    let all = [-1, 1].into_iter().filter(|change| sign != 0 && suits(change));
    let all = all.flat_map(|change| shifts(molecule, from, change));
    all.filter(|shift| shift.suits_end(molecule, molecule.atom(shift.end).charge + sign)).collect()
}

fn move_charge(molecule: &mut Molecule, shift: &Shift) {
    let sign = molecule.atom(shift.atoms[0]).charge.signum();
    shift.apply(molecule);
    change_charge(molecule, shift.atoms[0], -sign);
    change_charge(molecule, shift.end, sign);
}

fn change_hydrogens(molecule: &mut Molecule, atom: AtomIdx, change: i8) {
    molecule.set_hydrogen_count(atom, Some(molecule.implicit_hydrogen_count(atom).saturating_add_signed(change)));
}

fn is_beside_charge(molecule: &Molecule, atom: AtomIdx, sign: i8) -> bool {
    molecule.neighbors(atom).any(|(other, _)| molecule.atom(other).charge.signum() == sign)
}

/// Cancels two opposite charges, as those of a sulfoxide, if a double bond can take their place.
fn cancel_charges(molecule: &mut Molecule) -> Option<()> {
    let cations = atoms(molecule).filter(|atom| molecule.atom(*atom).charge > 0);
    let all = cations.flat_map(|atom| charge_shifts(molecule, atom));
    let shift = all.filter(|shift| molecule.atom(shift.end).charge < 0).min_by_key(|shift| shift.bonds.len())?;
    move_charge(molecule, &shift);
    Some(())
}

/// Gives the proton of a zwitterion, such as an amino acid's, back to its acid.
fn return_proton(molecule: &mut Molecule, ranks: &[usize]) -> Option<()> {
    let site = |element: Element, charge: i8| {
        let suits = |at: &AtomIdx| {
            let (atom, has_proton) = (molecule.atom(*at), molecule.implicit_hydrogen_count(*at) > 0);
            (atom.element, atom.charge, has_proton) == (element, charge, charge > 0)
                && !is_beside_charge(molecule, *at, -charge)
        };
        atoms(molecule).filter(suits).min_by_key(|atom| ranks[atom.0 as usize])
    };
    for (atom, change) in [(site(Element::N, 1)?, -1), (site(Element::O, -1)?, 1)] {
        change_hydrogens(molecule, atom, change);
        change_charge(molecule, atom, change);
    }
    Some(())
}

/// Turns an imidic acid into its amide, or its thioamide. Databases often draw amides so.
fn restore_amide(molecule: &mut Molecule, ranks: &[usize]) -> Option<()> {
    let is = |at: AtomIdx, element: Element| molecule.atom(at).element == element && molecule.atom(at).charge == 0;
    let is_acid =
        |at: &AtomIdx| (is(*at, Element::O) || is(*at, Element::S)) && molecule.implicit_hydrogen_count(*at) == 1;
    let makes_amide = |shift: &Shift| {
        let (carbon, nitrogen) = (shift.atoms[1], shift.end);
        let are_joined = molecule.bond_between(carbon, nitrogen).is_some();
        shift.change < 0 && is(carbon, Element::C) && is(nitrogen, Element::N) && are_joined
    };
    let all = atoms(molecule).filter(is_acid).flat_map(|atom| shifts(molecule, atom, 1)).filter(makes_amide);
    let shift = all.min_by_key(|shift| [shift.atoms[0], shift.end].map(|atom| ranks[atom.0 as usize]))?;
    shift.apply(molecule);
    change_hydrogens(molecule, shift.atoms[0], -1);
    change_hydrogens(molecule, shift.end, 1);
    Some(())
}

/// Where a positive charge is drawn: the lower the better.
fn cation_preference(molecule: &Molecule, at: AtomIdx, in_ring: bool) -> u8 {
    match molecule.atom(at).element {
        Element::N if is_beside_charge(molecule, at, -1) => 0,
        Element::N if in_ring => 1,
        Element::P => 2,
        Element::N => 3,
        Element::C => 5,
        _ => 4,
    }
}

/// Where a negative charge is drawn: the lower the better. Nitro, sulfonyl and nitrile groups are left whole.
fn anion_preference(molecule: &Molecule, at: AtomIdx) -> u8 {
    let is_oxo = |atom: AtomIdx| molecule.atom(atom).element == Element::O && molecule.degree(atom) == 1;
    let only_neighbour = molecule.neighbors(at).next().filter(|_| molecule.degree(at) == 1).map(|(other, _)| other);
    let on_heteroatom = only_neighbour.filter(|other| molecule.atom(*other).element != Element::C);
    let in_oxo_group = on_heteroatom.is_some_and(|other| molecule.neighbors(other).filter(|n| is_oxo(n.0)).count() > 1);
    match (molecule.atom(at).element, only_neighbour) {
        (Element::O, _) if in_oxo_group => 5,
        (Element::O, _) => 0,
        (Element::S, Some(_)) => 1,
        (Element::N, _) if on_heteroatom.is_some() => 2,
        (Element::N, None) => 3,
        (Element::C, _) => 4,
        _ => 6,
    }
}

/// Moves a charge that is spread over several atoms, as imidazolium's is, to a better one.
fn place_charge(molecule: &mut Molecule, ranks: &[usize]) -> Option<()> {
    let in_ring = ring_atom_flags(molecule);
    let shift = atoms(molecule).find_map(|from| {
        let preference = |at: AtomIdx| {
            let (i, is_cation) = (at.0 as usize, molecule.atom(from).charge > 0);
            (
                if is_cation { cation_preference(molecule, at, in_ring[i]) } else { anion_preference(molecule, at) },
                ranks[i],
            )
        };
        let is_better =
            |shift: &Shift| molecule.atom(shift.end).charge == 0 && preference(shift.end) < preference(from);
        charge_shifts(molecule, from).into_iter().filter(is_better).min_by_key(|shift| preference(shift.end))
    })?;
    move_charge(molecule, &shift);
    Some(())
}

/// Makes ions of a salt of an alkali or alkaline-earth metal that was written with bonds, as `[Na]Cl`.
pub fn ionise(molecule: &mut Molecule) {
    let gives = |atom: AtomIdx| {
        matches!(molecule.atom(atom).element.atomic_number(), 3 | 11 | 12 | 19 | 20 | 37 | 38 | 55 | 56)
    };
    let takes = |atom: AtomIdx| matches!(molecule.atom(atom).element.atomic_number(), 7..=9 | 16 | 17 | 35 | 53);
    let metals: Vec<AtomIdx> = atoms(molecule).filter(|at| gives(*at) && molecule.atom(*at).charge == 0).collect();
    let partners = |metal: AtomIdx| molecule.neighbors(metal).map(move |(other, bond)| (bond, metal, other));
    let mut bonds: Vec<_> = metals.into_iter().flat_map(partners).collect();
    bonds.retain(|(bond, _, other)| takes(*other) && order(molecule, *bond) == 1);
    // Removing a bond renumbers the later ones.
    bonds.sort_unstable_by_key(|(bond, ..)| std::cmp::Reverse(bond.0));
    for (bond, metal, other) in bonds {
        molecule.remove_bond(bond);
        change_charge(molecule, metal, 1);
        change_charge(molecule, other, -1);
    }
}

/// Rewrites the Lewis structure of one molecule or ion. Each step is repeated until it finds nothing to do.
pub fn normalise(molecule: &mut Molecule) {
    let ranks = atom_ranks(molecule, Protons::Mobile);
    while cancel_charges(molecule).is_some() {}
    while total_charge(molecule) == 0 && return_proton(molecule, &ranks).is_some() {}
    while restore_amide(molecule, &ranks).is_some() {}
    let ranks = atom_ranks(molecule, Protons::Fixed);
    while place_charge(molecule, &ranks).is_some() {}
}
