//! Unless a comment says otherwise, an expected value is a fact of chemistry or of the SMILES grammar.

use serde_json::{Value, json};

use super::chemistry::fields;
use super::drawing::svg;
use super::estimable::check_estimable;
use super::identity::{Isomer, best_match, closest};
use super::pair_descriptors::{self, PureValues};
use super::reading::{LONGEST_SMILES, Structure};
use super::unifac_groups::divide;
use crate::messages::StructureFault::{self, *};
use crate::random::Random;

const PURE: PureValues = PureValues { tc: 600.0, pc: 4e6, dipole: 1.5, ln_viscosity: -6.0, has_unifac: true };
const CAFFEINE: &str = "Cn1cnc2c1c(=O)n(C)c(=O)n2C";
const BMIM_NTF2: &str = "CCCCn1cc[n+](C)c1.O=S(=O)([N-]S(=O)(=O)C(F)(F)F)C(F)(F)F";
const FULLERENE: &str = "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";

/// Each row is one substance, in ways that must have one normal form.
const SPELLINGS: [&[&str]; 20] = [
    &["CCO", " OCC ", "[H]OC([H])([H])C", "[CH3:1][CH2:22][OH:3]", "C1.O2.C12"],
    &["Cc1ccccc1C", "CC1=CC=CC=C1C", "CC1=C(C)C=CC=C1", "C%10(C):C(C):C:C:C:C:%10"],
    &["c1ccccc1c1ccccc1", "c1ccc(cc1)-c1ccccc1"],
    &[CAFFEINE, "CN1C=NC2=C1C(=O)N(C(=O)N2C)C"],
    &["c1ccccc1N(=O)=O", "[O-][N+](=O)C1=CC=CC=C1"],
    &["CS(C)=O", "C[S+](C)[O-]"],
    &["CS(C)(=O)=O", "C[S+2](C)([O-])[O-]"],
    &["O=n1ccccc1", "[O-][n+]1ccccc1", "O=N1=CC=CC=C1"],
    &["CN=[N+]=[N-]", "CN=N#N", "C[N-][N+]#N"],
    &["N#[N+][O-]", "[N-]=[N+]=O", "N#N=O"],
    &["CNC(C)=O", "CN=C(C)O", "C/N=C(/C)O"],
    &["O=c1cccc[nH]1", "Oc1ccccn1", "OC1=CC=CC=N1"],
    &["NCC(=O)O", "[NH3+]CC([O-])=O"],
    &[BMIM_NTF2, "FC(F)(F)S(=O)([O-])=NS(=O)(=O)C(F)(F)F.CCCC[N+]1=CN(C)C=C1"],
    &["CCn1cc[n+](C)c1.N#C[N-]C#N", "[N-]=C=NC#N.CC[n+]1ccn(C)c1", "CCN1C=CN(C)[CH+]1.N#C[N-]C#N"],
    &["C[NH3+].[O-]Cl(=O)(=O)=O", "C[NH3+].[O-][Cl+3]([O-])([O-])[O-]"],
    &["[Na+].[Cl-]", "[Cl-].[Na+]", "[Na]Cl", "[Na+].[Na+].[Cl-].[Cl-]"],
    &["[H][H]", "[HH]"],
    &["C/C=C/C", "C\\C=C\\C", "[H]/C(C)=C(/[H])C"],
    &["CC(C)O", "C[C@H](C)O"],
];

fn read(smiles: &str) -> Structure {
    Structure::read(smiles).unwrap_or_else(|fault| panic!("{smiles}: {fault}"))
}

fn refusal(smiles: &str) -> Option<StructureFault> {
    Structure::read(smiles).and_then(|structure| check_estimable(&structure)).err()
}

#[test]
fn every_spelling_has_one_normal_form() {
    for row in SPELLINGS {
        let first = read(row[0]);
        for smiles in row.iter().copied().chain([first.smiles()]) {
            assert_eq!(read(smiles).smiles(), first.smiles(), "{smiles}");
        }
    }
}

#[test]
fn a_malformed_smiles_is_refused_with_the_cause_and_the_place() {
    let valence = |element: &str, bonds, at| ImpossibleValence { element: element.into(), bonds, charge: 0, at };
    let cases = [
        (" ", EmptySmiles),
        (&"(".repeat(100_000), SmilesTooLong { most: LONGEST_SMILES }),
        ("CC1CCC", UnclosedRing { at: 3 }),
        ("CC(C(C)O", UnclosedBracket { at: 3 }),
        ("C[NH3+.[Cl-]", UnclosedBracket { at: 2 }),
        ("CC)C", UnopenedBracket { at: 3 }),
        ("CC()C", MissingAtom { at: 3 }),
        ("CC=", MissingAtom { at: 3 }),
        ("CC.", MissingAtom { at: 3 }),
        ("=CC", UnexpectedInSmiles { found: '=', at: 1 }),
        ("CСO", UnexpectedInSmiles { found: 'С', at: 2 }),
        ("C%(99999999999)", UnexpectedInSmiles { found: '%', at: 2 }),
        ("CC O", SpaceInSmiles { at: 3 }),
        ("CCX", UnknownAtom { symbol: "X".into(), at: 3 }),
        ("C[Zz]", UnknownAtom { symbol: "Zz".into(), at: 2 }),
        ("CSi(C)(C)C", AtomNeedsBrackets { symbol: "Si".into(), at: 2 }),
        ("CH3OH", HydrogenInSmiles { at: 2 }),
        ("C[C+99]", BadBracketAtom { at: 2 }),
        ("[CH999]", BadBracketAtom { at: 1 }),
        ("[99999C]", BadBracketAtom { at: 1 }),
        ("C1C1", BadRingClosure { at: 4 }),
        ("C=1CCC#1", BadRingClosure { at: 8 }),
        ("[CH99]", valence("C", 99, 1)),
        ("ClCC(C)(C)(C)C", valence("C", 5, 4)),
        ("CO(C)C", valence("O", 3, 2)),
        ("CN(C)(C)C", valence("N", 4, 2)),
        ("CP(C)(C)C", valence("P", 5, 2)),
        ("c1ccccc1Cc1ccnc1", NotAromatic { at: 10 }),
        ("CCc", NotAromatic { at: 3 }),
        (FULLERENE, TooManyRings { most: 20 }),
    ];
    for (smiles, fault) in cases {
        assert_eq!(Structure::read(smiles).err(), Some(fault), "{smiles:.40}");
    }
}

#[test]
fn what_is_not_one_substance_has_its_own_reason() {
    let cases = [
        ("*CC(*)c1ccccc1", Polymer),
        ("{[$]CC[$]}", Polymer),
        ("C=C.O>>CCO", Reaction),
        ("CCO.O", SeveralMolecules),
        ("C[NH3+].[Cl-].O", SeveralMolecules),
        ("CC(=O)[O-]", LoneIon),
        ("[Ca+2].[Cl-]", UnbalancedCharges { charge: 1 }),
    ];
    for (smiles, fault) in cases {
        assert_eq!(Structure::read(smiles).err(), Some(fault), "{smiles}");
    }
}

#[test]
fn what_cannot_be_estimated_is_still_read() {
    let cases = [
        ("[Hg]", ContainsMetal { element: "Hg".into() }),
        ("[Na+].[Cl-]", ContainsMetal { element: "Na".into() }),
        ("C[Se]C", ElementBeyondData { element: "Se".into() }),
        ("[2H]O[2H]", MarkedIsotope),
        ("[N]=O", Radical { element: "N".into() }),
        ("[c]1ccccc1", Radical { element: "C".into() }),
        ("O=O", NoCarbon),
        ("[NH4+].CC(=O)[O-]", NotIonicLiquid),
        ("[NH3+]CC[NH3+].[Cl-].[Br-]", NotIonicLiquid),
    ];
    for (smiles, fault) in cases {
        assert_eq!(check_estimable(&read(smiles)), Err(fault), "{smiles}");
    }
    for smiles in [CAFFEINE, BMIM_NTF2, "C[n+]1ccn(CCn2cc[n+](C)c2)c1.F[P-](F)(F)(F)(F)F.F[P-](F)(F)(F)(F)F"] {
        assert_eq!(refusal(smiles), None);
    }
}

#[test]
fn substances_are_told_apart_and_mirror_images_are_not() {
    let cases = [
        // Decalin and bicyclopentyl, whose atoms have the same surroundings at every distance.
        ("C1CCC2CCCCC2C1", "C1CCC(C1)C1CCCC1", false),
        ("C/C=C/C", "C/C=C\\C", false),
        ("C/C(Cl)=C/C", "Cl/C(C)=C\\C", true),
        ("C[C@H](O)CC", "C[C@@H](O)CC", true),
        // The two optically active butane-2,3-diols, and the meso form.
        ("C[C@@H](O)[C@@H](C)O", "C[C@H](O)[C@H](C)O", true),
        ("C[C@@H](O)[C@@H](C)O", "C[C@@H](O)[C@H](C)O", false),
        ("C[C@H]1CC[C@H](C)CC1", "C[C@H]1CC[C@@H](C)CC1", false),
        ("O", "[2H]O[2H]", false),
        ("[13CH4]", "C", false),
        ("[O]N=O", "O=[N+][O-]", true),
        ("Cc1c[nH]cn1", "Cc1cnc[nH]1", true),
        ("CC(C)=O", "CC(O)=C", false),
        ("C[NH3+].O=C(O)c1ccccc1[O-]", "C[NH3+].O=C([O-])c1ccccc1O", true),
    ];
    for (a, b, same) in cases {
        let expected = same.then_some(Isomer::Same);
        assert_eq!(closest(&read(a), &[b]).map(|found| found.isomer), expected, "{a} and {b}");
        assert_eq!(closest(&read(b), &[a]).map(|found| found.isomer), expected, "{b} and {a}");
    }
}

#[test]
fn an_isomer_that_was_left_open_is_reported() {
    let (cis, trans, open) = ("C/C=C\\C", "C/C=C/C", "CC=CC");
    let found =
        |wanted, candidates: &[&str]| closest(&read(wanted), candidates).map(|found| (found.index, found.isomer));
    assert_eq!(found(open, &["C=CCC", cis, trans]), Some((1, Isomer::OpenInWanted)));
    assert_eq!(found(open, &[cis, open]), Some((1, Isomer::Same)));
    assert_eq!(found(trans, &[open, cis, trans]), Some((2, Isomer::Same)));
    assert_eq!(found("C[C@H](O)CC", &["C[C@@H](O)CC", "C[C@H](O)CC"]), Some((1, Isomer::Same)));
    assert_eq!(found(trans, &[cis, open]), Some((1, Isomer::OpenInCandidate)));
}

/// The masses are those of CoolProp and ChemSep.
#[test]
fn the_databanks_structures_have_their_molar_masses() {
    let fluids: Vec<Value> = serde_json::from_str(include_str!("../../data/fluids.json")).unwrap();
    for (fluid, smiles) in fluids.iter().filter_map(|fluid| Some((fluid, fluid["smiles"].as_str()?))) {
        let ratio = read(smiles).molar_mass() / fluid["molar_mass"].as_f64().unwrap();
        assert!((ratio - 1.0).abs() < 1e-3, "{}", fluid["name"]);
    }
}

/// From the table of subgroups, by hand.
#[test]
fn a_molecule_is_divided_into_the_fewest_subgroups() {
    let groups = |smiles| divide(&read(smiles)).into_iter().collect::<Vec<_>>();
    assert_eq!(groups("CCO"), [(1, 1), (2, 1), (14, 1)]);
    assert_eq!(groups("CCOC(C)=O"), [(1, 1), (2, 1), (21, 1)]);
    assert_eq!(groups("Cc1ccncc1"), [(1, 1), (38, 1)]);
    assert_eq!(groups("[2H]O[2H]"), [(16, 1)]);
    assert_eq!(groups("CCF"), []);
}

/// Fuller's volume is 2 × 15.9 + 4 × 2.31 + 2 × 6.11.
#[test]
fn a_record_takes_its_chemistry_from_the_structure() {
    let acetic_acid = json!({
        "formula": "C2H4O2", "molar_mass": 0.060052, "traits": ["estimated", "dimerises", "mixes-with-water", "acid"],
        "donors": 1, "hydroxyls": 1, "fuller_volume": 53,
    });
    assert_eq!(json!(fields(&read("CC(=O)O"), 300.0)), acetic_acid);
    assert_eq!(fields(&read(BMIM_NTF2), 1300.0)["traits"], json!(["estimated", "ionic"]));
}

/// From RDKit 2026.09, with the same patterns and its MolLogP, CalcTPSA and CalcLabuteASA.
#[test]
fn the_descriptors_are_those_of_rdkit() {
    let found = pair_descriptors::of(&read(CAFFEINE), PURE);
    assert_eq!(
        found.liquid,
        [
            0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.22, 0.0, 0.0, 5.27, 2.64, -1.03, 0.44,
            0.91, 2.07
        ]
    );
    assert_eq!(found.equilibrium, [100, 0, 410, 50, 80, 0, 0, 90, 0, 0, 0, 0, 0, 180]);
}

#[test]
fn a_drawing_has_no_colour_or_size_of_its_own() {
    let drawn = svg(&read("[CH3:77]CC[NH3+].[Cl-]"));
    let text: String = drawn.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
    assert_eq!(text, "NH₃⁺Cl⁻");
    assert!(drawn.contains("viewBox") && drawn.contains("currentColor"));
    assert!(!drawn.contains('#') && !drawn.contains(" width=") && !drawn.contains("<rect"));
    assert_ne!(svg(&read("C/C=C/C")), svg(&read("C/C=C\\C")));
    assert_ne!(svg(&read("C[C@H](O)CC")), svg(&read("C[C@@H](O)CC")));
}

/// Does all that can be done with a structure, if the text is one.
fn exercise(text: &str) -> bool {
    let Ok(structure) = Structure::read(text) else { return false };
    let descriptors = pair_descriptors::of(&structure, PURE);
    assert!(structure.molar_mass() > 0.0 && descriptors.liquid.iter().all(|value| value.is_finite()), "{text}");
    assert!(!svg(&structure).contains("NaN") && fields(&structure, PURE.tc).contains_key("formula"), "{text}");
    if check_estimable(&structure).is_ok() && structure.smiles().len() <= LONGEST_SMILES {
        assert_eq!(best_match(&structure, &[structure.smiles()]), Some(0), "{text}");
    }
    true
}

#[test]
fn the_largest_structures_are_answered() {
    let cases = [
        "C".repeat(LONGEST_SMILES),
        format!("{}C{}", "C(".repeat(166), ")".repeat(166)),
        format!("C1{}C1", "C".repeat(490)),
        format!("C{}", "C(F)(F)".repeat(70)),
        format!("C{}", "N(CO)COC".repeat(20)),
        format!("[CH2+]{}N.[Cl-]", "C=C".repeat(150)),
        format!("C{}", "c1ccc(cc1)".repeat(20)),
        format!("C2{}C2", "C1CCC(CC1)".repeat(19)),
        // Cubane, dodecahedrane and ovalene
        "C12C3C4C1C5C2C3C45".into(),
        "C12C3C4C5C1C6C7C2C8C3C9C4C%10C5C6C%11C7C8C9C%10%11".into(),
        "c1cc2ccc3cc4ccc5ccc6ccc7cc8ccc1c1c2c3c2c4c5c6c7c2c81".into(),
    ];
    for text in cases {
        assert!(exercise(&text), "{text}: {:?}", refusal(&text));
    }
}

#[test]
fn no_text_causes_a_panic() {
    let pieces = "C C C C C c c N n O o S s P B F Cl I = = # / \\ : - . ( ) (C) (=O) (O) 1 1 2 2 3 %10 c1ccccc1 C1CC1 \
                  [nH] [n+] [N+] [NH+] [N-] [O-] [O+] [C-] [CH+] [S+] [P+] [B-] [C@H] [C@@] [S@] [H] [2H] [H+] [H-] [HH] \
                  [Na] [Fe+2] [Si] [C] [se] [Pt@SP1] [C@AL1] [CH4:1] .[Cl-] .[Na+] [ ] * >";
    let (pieces, mut random): (Vec<&str>, _) = (pieces.split_whitespace().collect(), Random(26));
    let (runs, mut accepted) = (Random::runs(20_000), 0);
    for _ in 0..runs {
        let row = *random.pick(&SPELLINGS);
        let mut text = if random.chance(0.6) { random.pick(row).to_string() } else { String::new() };
        for _ in 0..=random.below(if text.is_empty() { 10 } else { 3 }) {
            text.insert_str(random.below(text.len() + 1), random.pick::<&str>(&pieces));
        }
        if random.chance(0.1) {
            text = String::from_utf8_lossy(&random.mangle(text.as_bytes())).into();
        }
        accepted += usize::from(exercise(&text));
    }
    assert!(accepted > runs / 50, "only {accepted} texts were structures");
}
