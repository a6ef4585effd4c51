//! From a SMILES to a checked structure, which is the same however the substance was written.

use std::collections::BTreeMap;

use chematic_core::{Element, Molecule};
use chematic_smiles::{SmilesError, parse_template, rdkit_canonical_smiles};

use super::bonding::{atoms, is_radical, lewis_structure, total_charge};
use super::elements::{mass, weight};
use super::normal_form::{ionise, normalise};
pub use super::syntax::LONGEST_SMILES;
use super::syntax::atom_places;
use crate::messages::StructureFault;

/// The work on fused rings grows steeply with their number. The figure is ours.
const MOST_RINGS: usize = 20;

/// A molecule or a salt. Its hydrogens are implicit, its aromatic rings are marked, and its atoms are in canonical order.
#[derive(Clone)]
pub struct Structure {
    molecule: Molecule,
    smiles: String,
    parts: Vec<Part>,
}

/// A kind of ion in a salt, or else the whole molecule.
#[derive(Clone)]
pub struct Part {
    pub smiles: String,
    /// With single and double bonds in place of aromatic ones.
    pub lewis: Molecule,
    pub charge: i32,
    /// How many of it the smallest neutral unit has.
    pub count: usize,
}

/// Parses a SMILES that was written here.
fn parse(smiles: &str) -> Result<Molecule, StructureFault> {
    parse_template(smiles).map_err(|_| StructureFault::UnusualBonding)
}

fn lewis(smiles: &str) -> Result<Molecule, StructureFault> {
    lewis_structure(parse(smiles)?, &[]).map_err(|_| StructureFault::UnusualBonding)
}

/// Also finds the aromatic rings, and drops explicit hydrogens and those stereo marks that mean nothing.
fn canonical(molecule: &Molecule) -> Result<String, StructureFault> {
    rdkit_canonical_smiles(molecule).map_err(|_| StructureFault::UnusualBonding)
}

/// Leaves out the atom maps, which are the `:1` of `[CH3:1]`.
fn without_atom_maps(text: &str) -> String {
    let unmapped = |piece: &'_ str| match piece.rsplit_once(':') {
        Some((atom, map)) if piece.ends_with(']') && !map.contains('[') => format!("{atom}]"),
        _ => piece.to_owned(),
    };
    text.split_inclusive(']').map(unmapped).collect()
}

/// The Lewis structure as it was written.
fn checked(text: &str) -> Result<Molecule, StructureFault> {
    let places = atom_places(text)?;
    // The atoms and the syntax are sound by now, which leaves the rings.
    let molecule = parse_template(text).map_err(|error| match error {
        SmilesError::InvalidBracketAtom { pos, .. }
        | SmilesError::ConflictingRingBond { pos, .. }
        | SmilesError::ConflictingExtendedRingBond { pos, .. } => StructureFault::BadRingClosure { at: pos },
        _ => StructureFault::UnusualBonding,
    })?;
    if molecule.smiles_ring_closure_bond_count() > MOST_RINGS {
        return Err(StructureFault::TooManyRings { most: MOST_RINGS });
    }
    lewis_structure(parse(&without_atom_maps(text))?, &places)
}

impl Part {
    fn new(written: &str) -> Result<Self, StructureFault> {
        // The hydrogen molecule is the one that has two spellings left.
        let mut molecule = lewis(if written == "[HH]" { "[H][H]" } else { written })?;
        normalise(&mut molecule);
        let smiles = canonical(&molecule)?;
        Ok(Self { lewis: lewis(&smiles)?, charge: total_charge(&molecule), smiles, count: 1 })
    }

    /// The element of an atom that has an unpaired electron.
    pub fn radical(&self) -> Option<Element> {
        atoms(&self.lewis).find(|atom| is_radical(&self.lewis, *atom)).map(|atom| self.lewis.atom(atom).element)
    }
}

/// The kinds of molecule or ion, cations first.
fn parts(smiles: &str) -> Result<Vec<Part>, StructureFault> {
    let mut parts: Vec<Part> = Vec::new();
    for written in smiles.split('.') {
        let new = Part::new(written)?;
        match parts.iter_mut().find(|part| part.smiles == new.smiles) {
            Some(part) => part.count += 1,
            None => parts.push(new),
        }
    }
    let charge = parts.iter().map(|part| part.charge * part.count as i32).sum();
    if smiles.contains('.') && parts.iter().any(|part| part.charge == 0) {
        return Err(StructureFault::SeveralMolecules);
    }
    if charge != 0 {
        return Err(if parts.len() == 1 {
            StructureFault::LoneIon
        } else {
            StructureFault::UnbalancedCharges { charge }
        });
    }
    let divides_all = |divisor: &usize| parts.iter().all(|part| part.count % divisor == 0);
    let units = (1..=parts[0].count).rfind(divides_all).unwrap_or(1);
    parts.iter_mut().for_each(|part| part.count /= units);
    parts.sort_by(|a, b| (b.charge, &a.smiles).cmp(&(a.charge, &b.smiles)));
    Ok(parts)
}

impl Structure {
    pub fn read(smiles: &str) -> Result<Self, StructureFault> {
        if smiles.chars().nth(LONGEST_SMILES).is_some() {
            return Err(StructureFault::SmilesTooLong { most: LONGEST_SMILES });
        }
        let mut written = checked(smiles.trim())?;
        ionise(&mut written);
        Self::of(&written)
    }

    fn of(molecule: &Molecule) -> Result<Self, StructureFault> {
        let parts = parts(&canonical(molecule)?)?;
        let each: Vec<&str> = parts.iter().flat_map(|part| std::iter::repeat_n(&*part.smiles, part.count)).collect();
        let smiles = each.join(".");
        Ok(Self { molecule: parse(&smiles)?, smiles, parts })
    }

    pub fn molecule(&self) -> &Molecule {
        &self.molecule
    }

    /// The same for every way of writing the structure. Mirror images keep their own.
    pub fn smiles(&self) -> &str {
        &self.smiles
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn is_salt(&self) -> bool {
        self.parts.len() > 1
    }

    pub fn has_isotopes(&self) -> bool {
        self.molecule.atoms().any(|(_, atom)| atom.isotope.is_some())
    }

    /// The ordinary compound, if it has isotopes.
    pub fn without_isotopes(&self) -> Option<Self> {
        let mut molecule = self.has_isotopes().then(|| self.molecule.clone())?;
        atoms(&molecule).for_each(|atom| molecule.set_isotope(atom, None));
        Self::of(&molecule).ok()
    }

    /// How many atoms it has of each element, by its symbol.
    pub fn atom_counts(&self) -> BTreeMap<&'static str, u32> {
        let mut counts = BTreeMap::new();
        for (at, atom) in self.molecule.atoms() {
            *counts.entry(atom.element.symbol()).or_default() += 1;
            *counts.entry("H").or_default() += u32::from(self.molecule.implicit_hydrogen_count(at));
        }
        counts.retain(|_, count| *count > 0);
        counts
    }

    /// Carbon, hydrogen, and then the other elements in alphabetical order. Isotopes are not shown.
    pub fn formula(&self) -> String {
        let counts = self.atom_counts();
        let first = ["C", "H"];
        let symbols = first.iter().chain(counts.keys().filter(|symbol| !first.contains(symbol)));
        let term = |symbol: &&str| {
            counts.get(symbol).map(|count| if *count == 1 { symbol.to_string() } else { format!("{symbol}{count}") })
        };
        symbols.filter_map(term).collect()
    }

    /// In kg/mol.
    pub fn molar_mass(&self) -> f64 {
        let hydrogens = |atom| f64::from(self.molecule.implicit_hydrogen_count(atom)) * weight(Element::H);
        self.molecule.atoms().map(|(at, atom)| mass(atom) + hydrogens(at)).sum::<f64>() / 1000.0
    }
}
