//! Describes a molecule by numbers, so that like molecules lie near each other. A pair that has not been measured is
//! predicted from the measured pairs that are near it. The choice of descriptors and their weights are ours.

use std::sync::LazyLock;

use chematic_core::{AtomIdx, Element, Molecule};
use serde::Deserialize;

use super::chemistry::Chemistry;
use super::polarity::{log_p, polar_surface, surface};
use super::reading::Structure;
use super::substructure::{Pattern, is_aromatic, rings};
use crate::fluids::{PairDescriptors, Trait};

/// The groups that are counted for a liquid's viscosity, conductivity and density.
const GROUPS: [(&str, &str); 13] = [
    ("water", "[OX2H2]"),
    ("alcohol", "[OX2H][CX4]"),
    ("acid or phenol", "[OX2H][$(C=O),c,N,S,P]"),
    ("amine", "[NX3;!$(N[C,S,P]=O);!$(N=O);!$(N~[OX1]);!$(Nc)]"),
    ("aromatic nitrogen", "[$([nX2]),$([NX3;!$(N~[OX1])]c)]"),
    ("N–H", "[NX3;!H0]"),
    ("amide or sulfoxide", "[$(O=C[NX3]),$([OX1]~[S,P])]"),
    ("ketone or aldehyde", "[OX1]=[CX3;!$(C(=O)[O,N])]"),
    ("ester", "[OX1]=[CX3][OX2H0]"),
    ("ether", "[OX2H0;!$(OC=O)]"),
    ("nitrile or nitro", "[$([NX1]),$([NX3](~[OX1])~[OX1])]"),
    ("ions", "[+;!$(*~[-])]"),
    ("halogen", "[F,Cl,Br,I]"),
];
/// The descriptors that follow the groups.
#[rustfmt::skip]
#[cfg(feature = "refit")]
const OTHERS: [&str; 9] = [
    "aromatic ring", "saturated ring", "branching", "ln molar mass", "ln heavy atoms", "log P", "polar share",
    "ln viscosity", "ln surface",
];

/// For phase equilibria, each heavy atom is of the first kind that it matches. Each kind has a weight.
const KINDS: [(&str, f64); 17] = [
    // Water, acids, amides and sulfoxides, nitro groups and nitriles
    ("[OX2H2]", 3.0),
    ("[$([CX3](=O)[OH]),$(O=C[OH]),$([OH]C=O)]", 2.0),
    ("[$(C(=O)N),$(O=CN),$(NC=O),$(S(=O)[#6]),$(O=S[#6])]", 2.0),
    ("[$([N+](=O)[O-]),$(O~[N+]),$(N#C),$(C#N)]", 2.0),
    // Esters, carbonyls, hydroxyls, ethers, amines
    ("[$(C(=O)O),$(O=CO),$(OC=O)]", 1.5),
    ("[$([CX3]=O),$(O=[CX3])]", 1.5),
    ("[OX2H]", 2.5),
    ("[#8X2]", 1.5),
    ("[$([NX3]),n]", 2.0),
    // Fluorine, other halogens, a carbon whose hydrogen they make acidic, sulfur, silicon
    ("F", 2.0),
    ("[Cl,Br,I]", 1.2),
    ("[CX4;!H0;$(C([F,Cl])[F,Cl])]", 1.2),
    ("[#16]", 1.0),
    ("[Si]", 1.5),
    // Aromatic, unsaturated and ring carbons
    ("a", 0.9),
    ("[$(C=*),$(C#*)]", 0.6),
    ("[C;R]", 0.3),
];
/// The distance over which the likeness of two fluids' equilibria fades.
const LENGTH: f64 = 0.6;
/// The viscosity that a gas counts as having, in Pa·s.
const THINNEST: f64 = 8e-5;

static GROUP_PATTERNS: LazyLock<[Pattern; 13]> = LazyLock::new(|| GROUPS.map(|(_, smarts)| Pattern::new(smarts)));
static AROMATIC: LazyLock<Pattern> = LazyLock::new(|| Pattern::new("[a;$(a1aaaaa1),$(a1aaaa1)]"));
static BRANCH: LazyLock<Pattern> = LazyLock::new(|| Pattern::new("[CX4;D3,D4]"));
static KIND_PATTERNS: LazyLock<[Pattern; 17]> = LazyLock::new(|| KINDS.map(|(smarts, _)| Pattern::new(smarts)));

/// What the descriptors take from the pure fluid.
#[derive(Clone, Copy, Deserialize)]
pub struct PureValues {
    pub tc: f64,
    pub pc: f64,
    /// In debye.
    pub dipole: f64,
    /// Of the liquid's viscosity in Pa·s at 305 K, or 1 K above its melting point if that is higher. A gas has −∞.
    #[serde(default)]
    pub ln_viscosity: f64,
    pub has_unifac: bool,
}

/// The names of the descriptors of [`liquid`].
#[cfg(feature = "refit")]
pub fn liquid_names() -> Vec<&'static str> {
    GROUPS.iter().map(|(name, _)| *name).chain(OTHERS).collect()
}

fn heavy_atoms(molecule: &Molecule) -> f64 {
    molecule.atoms().filter(|(_, atom)| atom.element != Element::H).count().max(1) as f64
}

/// A row of `data/liquid-pairs.json`. Counts enter by their square roots, since a second group of a kind changes less
/// than the first.
pub fn liquid(structure: &Structure, ln_viscosity: f64) -> Vec<f64> {
    let (molecule, atoms) = (structure.molecule(), heavy_atoms(structure.molecule()));
    let saturated = rings(molecule).iter().filter(|ring| !is_aromatic(molecule, ring)).count();
    let shape = [AROMATIC.count(molecule) as f64 / 6.0, saturated as f64, BRANCH.count(molecule) as f64];
    let counts = GROUP_PATTERNS.iter().map(|pattern| pattern.count(molecule) as f64).chain(shape);
    let bulk = [
        (1000.0 * structure.molar_mass()).ln(),
        atoms.ln(),
        log_p(molecule).clamp(-3.0, 8.0),
        polar_surface(structure.without_isotopes().as_ref().unwrap_or(structure).molecule()) / (10.0 * atoms),
        ln_viscosity.max(THINNEST.ln()) - 1e-3_f64.ln(),
        (surface(molecule) / 10.0).ln(),
    ];
    counts.map(f64::sqrt).chain(bulk).map(|value| (100.0 * value).round_ties_even() / 100.0).collect()
}

/// A pair's terms are expected to be about a hundredth of the product of its fluids' sizes. This gives hundredths.
fn size(structure: &Structure, has_unifac: bool) -> i16 {
    let traits = Chemistry::of(structure).traits;
    let special = [(Trait::Metal, 0), (Trait::Quantum, 600), (Trait::Water, 300)];
    special.iter().find(|(own, _)| traits.contains(own)).map_or(if has_unifac { 100 } else { 200 }, |(_, size)| *size)
}

/// The weighted root of each kind's share of the heavy atoms.
fn shares(molecule: &Molecule) -> Vec<f64> {
    let mut taken: Vec<AtomIdx> = Vec::new();
    let share = |(pattern, (_, weight)): (&Pattern, (&str, f64))| {
        let mut own = pattern.places(molecule).concat();
        own.retain(|atom| !taken.contains(atom));
        taken.extend(&own);
        weight * (own.len() as f64 / heavy_atoms(molecule)).sqrt()
    };
    KIND_PATTERNS.iter().zip(KINDS).map(share).collect()
}

/// A row of `data/equilibrium.json`: the size and the descriptors, in hundredths, without the zeros at the end. A blend
/// such as air has no structure, and a size of zero.
pub fn equilibrium(structure: Option<&Structure>, pure: PureValues) -> Vec<i16> {
    let volume = (pure.tc / pure.pc * 1e5).ln();
    let bulk = [if pure.has_unifac { 0.0 } else { 1.5 }, 0.9 * volume, 1.5 * (pure.tc / 500.0).ln(), 0.3 * pure.dipole];
    let shares = structure.map(|structure| shares(structure.molecule())).unwrap_or_default();
    let hundredths = |value: f64| (10.0 * (10.0 * value / LENGTH).round_ties_even()) as i16;
    let mut row = vec![structure.map_or(0, |structure| size(structure, pure.has_unifac))];
    row.extend(bulk.into_iter().chain(shares.into_iter().rev()).map(hundredths));
    while row.pop_if(|last| *last == 0).is_some() {}
    row
}

/// A record's `pair_descriptors`. The equilibria of salts are not predicted.
pub fn of(structure: &Structure, pure: PureValues) -> PairDescriptors {
    let equilibrium = if structure.is_salt() { Vec::new() } else { equilibrium(Some(structure), pure) };
    PairDescriptors { liquid: liquid(structure, pure.ln_viscosity), equilibrium }
}
