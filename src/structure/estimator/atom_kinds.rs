//! Sorts each heavy atom into one kind, as a group-contribution method does. The kinds are ours.

use chematic_core::BondOrder;

use super::graph::{Atom, Graph};

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumCount)]
pub enum Kind {
    Methyl,
    Methylene,
    Methine,
    QuaternaryCarbon,
    RingMethylene,
    RingBranch,
    Alkene,
    Alkyne,
    AromaticCh,
    SubstitutedAromatic,
    FusedAromatic,
    CarbonylCarbon,
    PrimaryAlcohol,
    OtherAlcohol,
    Phenol,
    Acid,
    Ether,
    RingEther,
    Ester,
    Ketone,
    Aldehyde,
    AmideOxygen,
    /// An oxygen on sulfur or phosphorus.
    Oxide,
    AnionicOxygen,
    PrimaryAmine,
    SecondaryAmine,
    TertiaryAmine,
    PyridineNitrogen,
    PyrroleNitrogen,
    /// One with three neighbours, as in imidazolium.
    SubstitutedAromaticNitrogen,
    Imine,
    Nitrile,
    Nitro,
    AmideNh,
    Ammonium,
    ProticAmmonium,
    Fluorine,
    Chlorine,
    Bromine,
    Iodine,
    Halide,
    Sulfur,
    OxidisedSulfur,
    Phosphorus,
    Silicon,
    Boron,
}

/// Whether it carries an oxygen that has no other neighbour and no hydrogen, as in C=O, S=O or a nitro group.
fn has_oxo(graph: &Graph, atom: &Atom) -> bool {
    graph.neighbours(atom).any(|other| other.symbol == "O" && other.bonds.len() == 1 && other.hydrogens == 0)
}

fn of_carbon(graph: &Graph, atom: &Atom) -> Kind {
    match atom.hydrogens {
        _ if has_oxo(graph, atom) => Kind::CarbonylCarbon,
        1.. if atom.is_aromatic => Kind::AromaticCh,
        0 if atom.is_aromatic && atom.bonds.iter().all(|bond| bond.1 == BondOrder::Aromatic) => Kind::FusedAromatic,
        0 if atom.is_aromatic => Kind::SubstitutedAromatic,
        _ if atom.has_bond(BondOrder::Triple) => Kind::Alkyne,
        _ if atom.has_bond(BondOrder::Double) => Kind::Alkene,
        2 if atom.ring.is_some() => Kind::RingMethylene,
        _ if atom.ring.is_some() => Kind::RingBranch,
        0 => Kind::QuaternaryCarbon,
        1 => Kind::Methine,
        2 => Kind::Methylene,
        _ => Kind::Methyl,
    }
}

fn of_oxygen(graph: &Graph, atom: &Atom) -> Kind {
    let Some(holder) = graph.neighbours(atom).next() else { return Kind::AnionicOxygen };
    let beside_holder = |symbol: &str| graph.neighbours(holder).filter(|other| other.symbol == symbol).count();
    let is_beside_oxo = graph.neighbours(atom).any(|other| has_oxo(graph, other));
    match (atom.bonds.len(), atom.hydrogens) {
        (2.., _) if is_beside_oxo => Kind::Ester,
        (2.., _) if atom.ring.is_some() => Kind::RingEther,
        (2.., _) => Kind::Ether,
        (_, 1..) if is_beside_oxo => Kind::Acid,
        (_, 1..) if holder.is_aromatic => Kind::Phenol,
        (_, 1..) if holder.hydrogens >= 2 => Kind::PrimaryAlcohol,
        (_, 1..) => Kind::OtherAlcohol,
        _ if holder.symbol == "N" => Kind::Nitro,
        _ if atom.charge < 0 && holder.charge <= 0 => Kind::AnionicOxygen,
        _ if holder.symbol != "C" => Kind::Oxide,
        _ if beside_holder("N") > 0 => Kind::AmideOxygen,
        _ if beside_holder("O") > 1 => Kind::Ester,
        _ if holder.hydrogens > 0 => Kind::Aldehyde,
        _ => Kind::Ketone,
    }
}

fn of_nitrogen(graph: &Graph, atom: &Atom) -> Kind {
    match atom.hydrogens {
        _ if atom.has_bond(BondOrder::Triple) => Kind::Nitrile,
        _ if has_oxo(graph, atom) => Kind::Nitro,
        1.. if atom.is_aromatic => Kind::PyrroleNitrogen,
        0 if atom.is_aromatic && atom.bonds.len() == 2 => Kind::PyridineNitrogen,
        0 if atom.is_aromatic => Kind::SubstitutedAromaticNitrogen,
        0 if atom.charge > 0 => Kind::Ammonium,
        _ if atom.charge > 0 => Kind::ProticAmmonium,
        _ if atom.has_bond(BondOrder::Double) => Kind::Imine,
        0 => Kind::TertiaryAmine,
        _ if graph.neighbours(atom).any(|other| has_oxo(graph, other)) => Kind::AmideNh,
        1 => Kind::SecondaryAmine,
        _ => Kind::PrimaryAmine,
    }
}

impl Kind {
    /// `None` for an element that the estimator does not know.
    pub fn of(graph: &Graph, atom: &Atom) -> Option<Self> {
        Some(match atom.symbol {
            "C" => of_carbon(graph, atom),
            "O" => of_oxygen(graph, atom),
            "N" => of_nitrogen(graph, atom),
            "F" | "Cl" | "Br" | "I" if atom.bonds.is_empty() => Self::Halide,
            "F" => Self::Fluorine,
            "Cl" => Self::Chlorine,
            "Br" => Self::Bromine,
            "I" => Self::Iodine,
            "S" if has_oxo(graph, atom) => Self::OxidisedSulfur,
            "S" => Self::Sulfur,
            "P" => Self::Phosphorus,
            "Si" => Self::Silicon,
            "B" => Self::Boron,
            _ => return None,
        })
    }
}
