//! The classic measures of a molecule's polarity and surface, as RDKit computes them.

use std::f64::consts::PI;

use chematic_core::{AtomIdx, BondOrder, Element, Molecule};

use super::bonding::atoms;

/// Wildman and Crippen's estimate of the logarithm of the partition coefficient between octanol and water.
pub fn log_p(molecule: &Molecule) -> f64 {
    chematic_smiles::rdkit_crippen_logp_mr(molecule).map_or(0.0, |(log_p, _)| log_p)
}

/// An atom's part of the polar surface, in Å². The figures are those that RDKit 2026.09 gives for each kind of atom.
fn polar_part(molecule: &Molecule, at: AtomIdx) -> f64 {
    let (atom, hydrogens) = (molecule.atom(at), molecule.implicit_hydrogen_count(at));
    let count = |order| molecule.neighbors(at).filter(|(_, bond)| molecule.bond(*bond).order == order).count();
    let [double, triple, aromatic] = [BondOrder::Double, BondOrder::Triple, BondOrder::Aromatic].map(count);
    let bonds = [molecule.degree(at) - double - triple - aromatic, double, triple, aromatic];
    let others = || molecule.neighbors(at).map(|(other, _)| other);
    let in_triangle = others().any(|a| others().any(|b| molecule.bond_between(a, b).is_some()));
    let by_size =
        |bare: f64, per_bond: f64| (bare - per_bond * molecule.degree(at) as f64 + 1.5 * f64::from(hydrogens)).max(0.0);
    match (atom.element, atom.charge, hydrogens, bonds) {
        (Element::N, 0, 0, [3, 0, 0, 0]) if in_triangle => 3.01,
        (Element::N, 0, 0, [3, 0, 0, 0]) => 3.24,
        (Element::N, 0, 0, [1, 1, 0, 0]) => 12.36,
        (Element::N, 0, 0, [0, 0, 1, 0]) => 23.79,
        (Element::N, 0, 1, [2, 0, 0, 0]) if in_triangle => 21.94,
        (Element::N, 0, 1, [2, 0, 0, 0]) => 12.03,
        (Element::N, 0, 1, [0, 1, 0, 0]) => 23.85,
        (Element::N, 0, 2, [1, 0, 0, 0]) => 26.02,
        (Element::N, 0, 0, [0, 0, 0, 2]) => 12.89,
        (Element::N, 0, 0, [0, 0, 0, 3]) => 4.41,
        (Element::N, 0, 0, [1, 0, 0, 2]) => 4.93,
        (Element::N, 0, 1, [0, 0, 0, 2]) => 15.79,
        (Element::N, 1, 0, [2, 1, 0, 0]) => 3.01,
        (Element::N, 1, 0, [1, 0, 1, 0]) => 4.36,
        (Element::N, 1, 1, [3, 0, 0, 0]) => 4.44,
        (Element::N, 1, 1, [1, 1, 0, 0]) => 13.97,
        (Element::N, 1, 2, [2, 0, 0, 0]) => 16.61,
        (Element::N, 1, 2, [0, 1, 0, 0]) => 25.59,
        (Element::N, 1, 3, [1, 0, 0, 0]) => 27.64,
        (Element::N, 1, 0, [0, 0, 0, 3]) => 4.1,
        (Element::N, 1, 0, [1, 0, 0, 2]) => 3.88,
        (Element::N, 1, 1, [0, 0, 0, 2]) => 14.14,
        (Element::N, ..) => by_size(30.5, 8.2),
        (Element::O, 0, 0, [2, 0, 0, 0]) if in_triangle => 12.53,
        (Element::O, 0, 0, [2, 0, 0, 0]) => 9.23,
        (Element::O, 0, 0, [0, 1, 0, 0]) => 17.07,
        (Element::O, 0, 1, [1, 0, 0, 0]) => 20.23,
        (Element::O, 0, 0, [0, 0, 0, 2]) => 13.14,
        (Element::O, -1, 0, [1, 0, 0, 0]) => 23.06,
        (Element::O, ..) => by_size(28.5, 8.6),
        _ => 0.0,
    }
}

/// Ertl's topological polar surface of the nitrogen and oxygen atoms, in Å².
pub fn polar_surface(molecule: &Molecule) -> f64 {
    atoms(molecule).map(|atom| polar_part(molecule, atom)).sum()
}

/// In Å, from RDKit 2026.09, for the elements of the catalogue.
fn bond_radius(element: Element) -> f64 {
    match element {
        Element::H => 0.33,
        Element::B => 0.82,
        Element::C => 0.77,
        Element::N => 0.7,
        Element::O => 0.66,
        Element::F => 0.611,
        Element::SI => 0.937,
        Element::P => 0.89,
        Element::S => 1.04,
        Element::CL => 0.997,
        Element::BR => 1.167,
        Element::I => 1.387,
        Element::HE => 0.7,
        Element::NE => 0.7,
        Element::AR => 1.74,
        Element::KR => 1.91,
        Element::XE => 1.98,
        Element::HG => 1.49,
        _ => f64::from(element.covalent_radius()),
    }
}

/// Labute's approximate surface, in Å²: each atom's sphere, less the caps that its neighbours cover. As in RDKit, each
/// atom is taken to touch one hydrogen, and the hydrogens count as one sphere.
pub fn surface(molecule: &Molecule) -> f64 {
    let (radius, hydrogen) = (|at: AtomIdx| bond_radius(molecule.atom(at).element), bond_radius(Element::H));
    let cap = |own: f64, other: f64, shortening: f64| {
        let distance = own + other - shortening;
        PI * own * (other * other - (own - distance).powi(2) / distance)
    };
    let shortening = |order: BondOrder| match order {
        BondOrder::Aromatic => 0.1,
        BondOrder::Double => 0.2,
        BondOrder::Triple => 0.3,
        _ => 0.0,
    };
    let exposed = |at: AtomIdx| {
        let own = radius(at);
        let caps =
            molecule.neighbors(at).map(|(other, bond)| cap(own, radius(other), shortening(molecule.bond(bond).order)));
        4.0 * PI * own * own - caps.sum::<f64>() - cap(own, hydrogen, 0.0) - cap(hydrogen, own, 0.0)
    };
    4.0 * PI * hydrogen * hydrogen + atoms(molecule).map(exposed).sum::<f64>()
}
