//! What a record takes straight from its structure: how the molecule behaves, its hydrogen bonds and its diffusion volume.

use std::sync::LazyLock;

use chematic_core::{AtomIdx, Element};
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::elements::is_metal;
use super::reading::Structure;
use super::substructure::{Pattern, rings};
use super::unifac_groups::groups;
use crate::fluids::Trait;
use crate::format::to_figures;

/// Diffusion volumes of Fuller, Ensley and Giddings, J. Phys. Chem. 73, 3679 (1969).
#[rustfmt::skip]
const ATOMIC_VOLUMES: [(&str, f64); 9] = [
    ("C", 15.9), ("H", 2.31), ("O", 6.11), ("N", 4.54), ("F", 14.7), ("Cl", 21.0), ("Br", 21.9), ("I", 29.8), ("S", 22.9),
];
/// Theirs for simple molecules, by [`Structure::formula`].
#[rustfmt::skip]
const MOLECULAR_VOLUMES: [(&str, f64); 17] = [
    ("He", 2.67), ("Ne", 5.98), ("Ar", 16.2), ("Kr", 24.5), ("Xe", 32.7), ("H2", 6.12), ("N2", 18.5), ("O2", 16.3),
    ("CO", 18.0), ("CO2", 26.7), ("N2O", 35.9), ("H3N", 20.7), ("H2O", 13.1), ("F6S", 71.3), ("Cl2", 38.4),
    ("Br2", 69.0), ("O2S", 41.8),
];
const DEUTERIUM_VOLUME: f64 = 6.84;
/// For each aromatic or heterocyclic ring.
const RING_VOLUME: f64 = -18.3;

/// Ours: in kg/mol, what only helium and the isotopes of hydrogen are lighter than.
const QUANTUM_MASS: f64 = 0.005;
/// Ours: how many carbon atoms each oxygen or nitrogen atom carries into water, in a molecule that has a donor.
const CARBONS_CARRIED: u32 = 3;

/// The traits that a group of atoms gives.
static GROUPS: LazyLock<[(Trait, Pattern); 5]> = LazyLock::new(|| {
    [
        // Carboxylic acids, and the like acids of phosphorus.
        (Trait::Dimerises, "[CX3,P](=O)[OH]"),
        // Ammonia and aliphatic amines. Anilines, amides and pyridines are far weaker.
        (Trait::Base, "[NX3;!$(N-a);!$(N-[C,S,P]=[O,S,N]);!$(N~[O,N,F]);!$(N-C#N);!$(N-C-F)]"),
        // Carboxylic and mineral acids, and the gases that are acids in water.
        (
            Trait::Acid,
            "[$([CX3](=O)[OH]),$([ClH,BrH,IH,FH]),$([N+](=O)([O-])[OH]),$(C(=O)=[O,S]),$([SX2H2]),$([S;D2,D3](=O)=O)]",
        ),
        // Acid chlorides, anhydrides, ketenes and isocyanates.
        (Trait::Acylating, "[$(C(=O)[Cl,Br]),$(C(=O)OC=O),$(C(=O)=[C,N])]"),
        // An atom of two aromatic rings.
        (Trait::FusedRings, "[a;$(a(:a)(:a):a)]"),
    ]
    .map(|(given, smarts)| (given, Pattern::new(smarts)))
});
static DONOR: LazyLock<Pattern> = LazyLock::new(|| Pattern::new("[$([OX2;!H0]),$([NX3;!H0])]"));
static HYDROXYL: LazyLock<Pattern> = LazyLock::new(|| Pattern::new("[OX2;!H0]"));

/// The fields of a `Molecule` that have these names.
#[derive(Default, Serialize)]
pub struct Chemistry {
    pub traits: Vec<Trait>,
    pub donors: usize,
    pub hydroxyls: usize,
    pub fuller_volume: Option<f64>,
}

fn fuller_volume(structure: &Structure) -> Option<f64> {
    let (molecule, formula) = (structure.molecule(), structure.formula());
    if molecule.atoms().all(|(_, atom)| atom.isotope == Some(2)) {
        return Some(DEUTERIUM_VOLUME);
    }
    let listed = |table: &[(&str, f64)], key: &str| table.iter().find(|row| row.0 == key).map(|row| row.1);
    listed(&MOLECULAR_VOLUMES, &formula).or_else(|| {
        let part = |(symbol, count)| Some(listed(&ATOMIC_VOLUMES, symbol)? * f64::from(count));
        let of_atoms: f64 = structure.atom_counts().into_iter().map(part).sum::<Option<f64>>()?;
        let shrinks = |at: &AtomIdx| molecule.atom(*at).aromatic || molecule.atom(*at).element != Element::C;
        Some(of_atoms + RING_VOLUME * rings(molecule).iter().filter(|ring| ring.iter().any(shrinks)).count() as f64)
    })
}

fn traits(structure: &Structure, donors: usize) -> Vec<Trait> {
    let (molecule, counts) = (structure.molecule(), structure.atom_counts());
    let count = |symbol: &str| counts.get(symbol).copied().unwrap_or(0);
    let is_water = counts.len() == 2 && (count("H"), count("O")) == (2, 1);
    let by_elements = [
        (Trait::Water, is_water),
        (Trait::OrdinaryWater, is_water && !structure.has_isotopes()),
        (Trait::Metal, molecule.atoms().all(|(_, atom)| is_metal(atom.element))),
        (Trait::Quantum, structure.molar_mass() < QUANTUM_MASS),
        (Trait::Superfluid, count("He") > 0),
        (Trait::Fluorinated, count("F") > 0),
        (Trait::Hydrocarbon, counts.keys().eq(&["C", "H"])),
    ];
    let mixes = (Trait::MixesWithWater, donors > 0 && count("C") <= CARBONS_CARRIED * (count("O") + count("N")));
    // The records in `data/` list `mixes` after the first of the groups' traits.
    let mut by_groups = GROUPS.iter().map(|(given, pattern)| (*given, pattern.count(molecule) > 0));
    let all = by_elements.into_iter().chain(by_groups.next()).chain([mixes]).chain(by_groups);
    all.filter_map(|(given, holds)| holds.then_some(given)).collect()
}

impl Chemistry {
    /// A salt is taken to be an ionic liquid, and has no other trait: the methods that read the rest are not for salts.
    pub fn of(structure: &Structure) -> Self {
        if structure.is_salt() {
            return Self { traits: vec![Trait::Ionic], ..Self::default() };
        }
        let [donors, hydroxyls] = [&DONOR, &HYDROXYL].map(|pattern| pattern.count(structure.molecule()));
        Self { traits: traits(structure, donors), donors, hydroxyls, fuller_volume: fuller_volume(structure) }
    }
}

/// For the record of a liquid whose constants are estimated: `formula`, `molar_mass`, `traits`, and those of `donors`,
/// `hydroxyls`, `fuller_volume` and `unifac` that it has.
pub fn fields(structure: &Structure, tc: f64) -> Map<String, Value> {
    let Chemistry { mut traits, donors, hydroxyls, fuller_volume } = Chemistry::of(structure);
    traits.insert(0, Trait::Estimated);
    let all = [
        ("formula", json!(structure.formula())),
        ("molar_mass", json!(to_figures(structure.molar_mass(), 5))),
        ("traits", json!(traits)),
        ("donors", json!(donors)),
        ("hydroxyls", json!(hydroxyls)),
        ("fuller_volume", json!(fuller_volume.unwrap_or(0.0).round() as u32)),
        ("unifac", json!(groups(structure, tc))),
    ];
    let is_empty = |value: &Value| *value == 0 || value.as_array().is_some_and(Vec::is_empty);
    all.into_iter().filter(|(_, value)| !is_empty(value)).map(|(name, value)| (name.into(), value)).collect()
}
