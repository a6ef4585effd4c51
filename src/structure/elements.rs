//! What the periodic table says of an atom: its mass, and how many bonds it can have.

use chematic_core::{Atom, Element};

/// Standard atomic weights from hydrogen on, as RDKit 2026.09 has them. The parser's own masses are monoisotopic.
const WEIGHTS: [f64; 118] = [
    1.008, 4.003, 6.941, 9.012, 10.812, 12.011, 14.007, 15.999, 18.998, 20.18, 22.99, 24.305, 26.982, 28.086, 30.974,
    32.067, 35.453, 39.948, 39.098, 40.078, 44.956, 47.867, 50.944, 51.996, 54.938, 55.845, 58.933, 58.693, 63.546,
    65.39, 69.723, 72.61, 74.922, 78.96, 79.904, 83.8, 85.468, 87.62, 88.906, 91.224, 92.906, 95.94, 98.0, 101.07,
    102.906, 106.42, 107.868, 112.412, 114.818, 118.711, 121.76, 127.6, 126.904, 131.29, 132.905, 137.328, 138.906,
    140.116, 140.908, 144.24, 145.0, 150.36, 151.964, 157.25, 158.925, 162.5, 164.93, 167.26, 168.934, 173.04, 174.967,
    178.49, 180.948, 183.84, 186.207, 190.23, 192.217, 195.078, 196.967, 200.59, 204.383, 207.2, 208.98, 209.0, 210.0,
    222.0, 223.0, 226.0, 227.0, 232.038, 231.036, 238.029, 237.0, 244.0, 243.0, 247.0, 247.0, 251.0, 252.0, 257.0,
    258.0, 259.0, 262.0, 267.0, 268.0, 269.0, 270.0, 269.0, 278.0, 281.0, 281.0, 285.0, 284.0, 289.0, 288.0, 293.0,
    292.0, 294.0,
];
/// Of protium, deuterium and tritium, from the same table.
const HYDROGEN_MASSES: [f64; 3] = [1.007825, 2.014102, 3.016049];

/// In g/mol.
pub fn weight(element: Element) -> f64 {
    WEIGHTS[usize::from(element.atomic_number()) - 1]
}

/// In g/mol, without its hydrogens. Beyond hydrogen, an isotope's mass is within 0.6 % of its mass number.
pub fn mass(atom: &Atom) -> f64 {
    match atom.isotope {
        Some(number @ 1..=3) if atom.element == Element::H => HYDROGEN_MASSES[usize::from(number) - 1],
        Some(number) => f64::from(number),
        None => weight(atom.element),
    }
}

/// The electrons in the outer shell. A metal has `None`, since they do not limit its bonds.
fn outer_electrons(element: Element) -> Option<i32> {
    let number = i32::from(element.atomic_number());
    match number {
        1 => Some(1),
        2 => Some(8),
        5..=10 => Some(number - 2),
        14..=18 => Some(number - 10),
        32..=36 => Some(number - 28),
        52..=54 => Some(number - 46),
        85..=86 => Some(number - 78),
        _ => None,
    }
}

pub fn is_metal(element: Element) -> bool {
    outer_electrons(element).is_none()
}

/// The numbers of bonds that leave a non-metal no unpaired electron, the least first. An ion is like the neutral atom
/// that has as many electrons, and only the elements beyond neon can exceed an octet.
pub fn valences(element: Element, charge: i8) -> impl Iterator<Item = i32> {
    let shell = if element == Element::H { 2 } else { 8 };
    let electrons = outer_electrons(element).map_or(-1, |outer| outer - i32::from(charge));
    let least = electrons.min(shell - electrons);
    let most = if element.atomic_number() > Element::NE.atomic_number() { electrons } else { least };
    (least..=most).step_by(2).filter(move |_| least >= 0)
}

pub fn is_closed_shell(element: Element, charge: i8, bonds: i32) -> bool {
    valences(element, charge).any(|valence| valence == bonds)
}
