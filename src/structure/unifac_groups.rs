//! Divides a molecule into the subgroups of original UNIFAC, from its structure alone.
//!
//! Every heavy atom must fall in exactly one subgroup. Of the ways to do that, the one with the fewest subgroups is taken,
//! as the method's authors advise; between equals, the one whose subgroups come first in the table.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use chematic_core::{AtomIdx, Molecule};

use super::reading::Structure;
use super::substructure::Pattern;

/// Ours: a fluid with a lower critical temperature, in K, is a gas, and is left to k_ij.
const CONDENSABLE_TC: f64 = 400.0;
/// How many sets of atoms are tried. Only a large and much branched molecule has more, and it then gets no subgroups.
const MOST_SETS: usize = 20_000;

/// Atoms that several subgroups share.
const SHARED: [(&str, &str); 7] = [
    ("{ETHER}", "[OX2;H0;!r3;!$(O-[#6]=[O,S]);!$(O-[!#6;!Si])]"),
    ("{ESTER}", "[OX2;H0;!$(O(C=O)C=O);!$(O-[!#6])]"),
    ("{KETONE}", "[CX3;$(C([#6])[#6])]=O"),
    ("{AMINE}", "NX3;!$(N-[C,S,P]=[O,S,N]);!$(N~[O,N]);+0"),
    ("{SULFIDE}", "[SX2;H0;!$(S-[!#6])]"),
    ("{NITRO}", "[N+](=O)[O-]"),
    ("{AMIDE}", "[CX3;H0;$(C-[#6])](=O)"),
];

/// UNIFAC's number for each subgroup, and a SMARTS of exactly its heavy atoms.
const SUBGROUPS: [(u8, &str); 99] = [
    // Whole molecules
    (15, "[CH3][OH]"),
    (16, "[OH2]"),
    (28, "[CH3][NH2]"),
    (40, "[CH3]C#N"),
    (43, "[CH](=O)[OH]"),
    (47, "Cl[CH2]Cl"),
    (50, "Cl[CH](Cl)Cl"),
    (52, "ClC(Cl)(Cl)Cl"),
    (54, "[CH3]{NITRO}"),
    (58, "S=C=S"),
    (59, "[CH3][SH]"),
    (61, "O=[CH]c1[cH][cH][cH]o1"),
    (62, "[OH][CH2][CH2][OH]"),
    (67, "[CH3][SX3](=O)[CH3]"),
    (68, "[CH2]=[CH]C#N"),
    (72, "[CH3]N([CH3])[CH]=O"),
    (85, "[CH3]N1[CH2][CH2][CH2]C1=O"),
    (105, "[NH]1[CH2][CH2]O[CH2][CH2]1"),
    // Pyridine and thiophene rings
    (37, "[nX2]1[cH][cH][cH][cH][cH]1"),
    (38, "[nX2]1[c;R1][c;R1][c;R1][c;R1][c;R1]1"),
    (39, "[nX2]1ccccc1"),
    (106, "s1[cH][cH][cH][cH]1"),
    (107, "s1[c;R1][c;R1][c;R1][c;R1]1"),
    (108, "s1cccc1"),
    // Esters, acids, ketones and aldehydes
    (21, "[CH3]C(=O){ESTER}"),
    (22, "[CH2X4]C(=O){ESTER}"),
    (23, "[CH](=O){ESTER}"),
    (77, "[CX3;H0](=O){ESTER}"),
    (42, "[CX3;H0](=O)[OH]"),
    (18, "[CH3]{KETONE}"),
    (19, "[CH2X4]{KETONE}"),
    (20, "[CX3;H1;$(C-[#6])]=O"),
    // Amides and other groups with nitrogen
    (73, "[CH2X4]N([CH2X4])[CH]=O"),
    (94, "{AMIDE}[NH2]"),
    (95, "{AMIDE}[NH][CH3]"),
    (96, "{AMIDE}[NH][CH2X4]"),
    (97, "{AMIDE}N([CH3])[CH3]"),
    (98, "{AMIDE}N([CH3])[CH2X4]"),
    (99, "{AMIDE}N([CH2X4])[CH2X4]"),
    (41, "[CH2X4]C#N"),
    (55, "[CH2X4]{NITRO}"),
    (56, "[CH1X4]{NITRO}"),
    (57, "c{NITRO}"),
    (109, "[NX2]=C=O"),
    (36, "c[NH2]"),
    (29, "[CH2X4][{AMINE};H2]"),
    (30, "[CH1X4][{AMINE};H2]"),
    (31, "[CH3][{AMINE};H1]"),
    (32, "[CH2X4][{AMINE};H1]"),
    (33, "[CH1X4][{AMINE};H1]"),
    (34, "[CH3][{AMINE};H0]"),
    (35, "[CH2X4][{AMINE};H0]"),
    // Alcohols and ethers
    (100, "[OH][CH2][CH2]{ETHER}"),
    (101, "[OH][$([CH2][CH1X4]),$([CH1X4][CH2])][CX4;H1,H2]{ETHER}"),
    (17, "c[OH]"),
    (14, "[OX2H;$(O-[#6,Si]);!$(O-C=O)]"),
    (27, "[CH2X4;r5,r6]@{ETHER}"),
    (24, "[CH3]{ETHER}"),
    (25, "[CH2X4]{ETHER}"),
    (26, "[CH1X4]{ETHER}"),
    // Halogens
    (51, "[CX4;H0](Cl)(Cl)Cl"),
    (48, "[CH1X4](Cl)Cl"),
    (49, "[CX4;H0](Cl)Cl"),
    (44, "[CH2X4]Cl"),
    (45, "[CH1X4]Cl"),
    (46, "[CX4;H0]Cl"),
    (53, "cCl"),
    (69, "[Cl;$(Cl-C=C)]"),
    (63, "[IX1;$(I-[#6])]"),
    (64, "[Br;$(Br-[#6])]"),
    // Sulfur and silicon
    (60, "[CH2X4][SH]"),
    (102, "[CH3]{SULFIDE}"),
    (103, "[CH2X4]{SULFIDE}"),
    (104, "[CH1X4]{SULFIDE}"),
    (118, "[CH2X4;$(C-S-[CH2])]S(=O)(=O)[CH2X4]"),
    (119, "[CH2X4]S(=O)(=O)[CH1X4]"),
    (82, "[SiH2][OX2;H0]"),
    (83, "[SiH1][OX2;H0]"),
    (84, "[SiX4;H0][OX2;H0]"),
    (78, "[SiH3]"),
    (79, "[SiH2]"),
    (80, "[SiH1]"),
    (81, "[SiX4;H0]"),
    // Hydrocarbons
    (65, "[CH]#[CH0]"),
    (66, "[CH0]#[CH0]"),
    (5, "[CH2X3]=[CH1X3]"),
    (6, "[CH1X3]=[CH1X3]"),
    (7, "[CH2X3]=[CH0X3]"),
    (8, "[CH1X3]=[CH0X3]"),
    (70, "[CH0X3]=[CH0X3]"),
    (11, "c[CH3]"),
    (12, "c[CH2X4]"),
    (13, "c[CH1X4]"),
    (9, "[cH]"),
    (10, "[cH0]"),
    (1, "[CH3X4]"),
    (2, "[CH2X4]"),
    (3, "[CH1X4]"),
    (4, "[CH0X4]"),
];

/// The subgroups of a ring differ only in how many hydrogens it has left.
const RING_HYDROGENS: [(u8, u8); 4] = [(38, 4), (39, 3), (107, 3), (108, 2)];

static PATTERNS: LazyLock<Vec<Pattern>> = LazyLock::new(|| {
    let expanded =
        |smarts: &str| SHARED.iter().fold(smarts.to_owned(), |text, (name, atoms)| text.replace(name, atoms));
    SUBGROUPS.iter().map(|(_, smarts)| Pattern::new(&expanded(smarts))).collect()
});

/// A set of atoms, with a bit for each.
type Atoms = u128;

/// Each subgroup that the molecule could have: its place in the table, and its atoms.
fn candidates(molecule: &Molecule) -> Vec<(usize, Atoms)> {
    let mut found = Vec::new();
    for (place, pattern) in PATTERNS.iter().enumerate() {
        let needed = RING_HYDROGENS.iter().find(|(number, _)| *number == SUBGROUPS[place].0);
        let hydrogens =
            |atoms: &[AtomIdx]| atoms.iter().map(|atom| molecule.implicit_hydrogen_count(*atom)).sum::<u8>();
        for atoms in pattern.places(molecule) {
            if needed.is_none_or(|(_, count)| *count == hydrogens(&atoms)) {
                found.push((place, atoms.iter().map(|atom| 1 << atom.0).sum()));
            }
        }
    }
    found
}

/// The sorted places of the best subgroups for the atoms that are left. The first of those atoms must be in one.
fn cover(left: Atoms, all: &[(usize, Atoms)], known: &mut BTreeMap<Atoms, Option<Vec<usize>>>) -> Option<Vec<usize>> {
    if left == 0 {
        return Some(Vec::new());
    }
    if known.contains_key(&left) || known.len() > MOST_SETS {
        return known.get(&left)?.clone();
    }
    let first = 1 << left.trailing_zeros();
    let fitting = all.iter().filter(|(_, atoms)| atoms & first != 0 && atoms & left == *atoms);
    let ways = fitting.filter_map(|(place, atoms)| {
        let mut way = cover(left ^ atoms, all, known)?;
        way.insert(way.partition_point(|other| other < place), *place);
        Some(way)
    });
    let best = ways.min_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    known.insert(left, best.clone());
    best
}

/// The count of each subgroup, by UNIFAC's own numbers. Empty if the subgroups cannot make up the molecule.
pub fn divide(structure: &Structure) -> BTreeMap<u8, u32> {
    let ordinary = structure.without_isotopes();
    let molecule = ordinary.as_ref().unwrap_or(structure).molecule();
    let (mut counts, mut known) = (BTreeMap::new(), BTreeMap::new());
    if !structure.is_salt() && molecule.atom_count() < Atoms::BITS as usize {
        let best = cover((1 << molecule.atom_count()) - 1, &candidates(molecule), &mut known);
        for place in best.filter(|_| known.len() <= MOST_SETS).unwrap_or_default() {
            *counts.entry(SUBGROUPS[place].0).or_default() += 1;
        }
    }
    counts
}

/// UNIFAC's numbers of the subgroups. The catalogue numbers them from zero, in this order.
#[cfg(feature = "refit")]
pub fn numbers() -> Vec<u8> {
    (0..=u8::MAX).filter(|number| SUBGROUPS.iter().any(|(own, _)| own == number)).collect()
}

/// A record's `unifac`: the catalogue's subgroups, and their counts.
///
/// Gases get none. Nor do fluorinated molecules, whose subgroups are not in the table: UNIFAC serves them poorly.
pub fn groups(structure: &Structure, tc: f64) -> Vec<(usize, u32)> {
    let found = if tc > CONDENSABLE_TC { divide(structure) } else { BTreeMap::new() };
    let place = |number: u8| SUBGROUPS.iter().filter(|(other, _)| *other < number).count();
    found.into_iter().map(|(number, count)| (place(number), count)).collect()
}
