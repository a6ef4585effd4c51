//! A structure, or a name of the index, as a component. These are identities: no estimate's accuracy is tested here.

use serde_json::json;
use transprop::Property::*;
use transprop::{Basis, KnownValues, Sweep, Variable, sweep};

use super::*;

/// Butyl tetrahydrofuran-2-carboxylate, which is in neither the catalogue nor the index.
const ESTER: &str = "smiles:CCCCOC(=O)C1CCCO1";
const ROOM: f64 = 298.15;

fn refusal(fluid: &str) -> transprop::Error {
    calculate(&request(&[(fluid, 1.0)], ROOM, ATM)).unwrap_err()
}

fn with_known(fluid: &str, known: KnownValues) -> Result<Report, transprop::Error> {
    calculate(&request(&[], ROOM, ATM).with_known(fluid, 1.0, known))
}

fn from_json(request: serde_json::Value) -> Result<Report, transprop::Error> {
    calculate(&serde_json::from_value::<Request>(request).unwrap().temperature(ROOM).pressure(ATM))
}

#[test]
fn a_structure_that_the_catalogue_has_is_that_fluid_however_it_is_written() {
    for (name, smiles) in [("ethanol", "SMILES: OCC"), ("toluene", "Smiles:C1=CC=CC=C1C"), ("water", "smiles:O")] {
        assert_eq!(pure(smiles, ROOM, ATM), pure(name, ROOM, ATM));
    }
    let brine = |water| calculate(&request(&[("NaCl", 1.0), (water, 0.0)], ROOM, ATM).basis(Basis::Molality));
    assert_eq!(brine("smiles:O").unwrap(), brine("water").unwrap());
    let twice = calculate(&request(&[("ethanol", 1.0), ("smiles:CCO", 1.0)], ROOM, ATM));
    assert_eq!(twice.unwrap_err().code, "repeated-fluid");
}

#[test]
fn a_structure_that_leaves_its_isomer_open_says_so() {
    assert_eq!(pure("smiles:CC=CC", ROOM, ATM).codes, ["name-has-isomers"]);
    let [cis, trans] = ["smiles:C/C=C\\C", "smiles:C/C=C/C"].map(|smiles| pure(smiles, ROOM, ATM));
    assert!(cis.codes.is_empty() && trans.codes.is_empty() && cis.components != trans.components);
}

#[test]
fn a_smiles_needs_its_prefix_and_the_error_says_so() {
    assert_eq!(pure("CO", ROOM, ATM).components, ["carbon monoxide"]);
    assert_eq!(pure("smiles:CO", ROOM, ATM).components, ["methanol"]);
    let error = refusal("c1ccccc1");
    assert!(error.code == "unknown-fluid" && error.cause.contains("“smiles:”"), "{error}");
}

#[test]
fn a_bad_or_overlong_structure_is_refused_with_its_cause() {
    let long = format!("smiles:{}", "C".repeat(100_000));
    for (fluid, code) in [("smiles:", "empty-smiles"), ("smiles:C1CC", "unclosed-ring"), (&long, "text-too-long")] {
        let error = refusal(fluid);
        assert_eq!((error.code, error.field.as_str()), (code, "components[0].fluid"));
    }
    // A SMILES may be longer than a name.
    let spelt_out = format!("smiles:[H]{}[H]", "C([H])([H])".repeat(24));
    assert!(spelt_out.len() > 270);
    assert_eq!(pure(&spelt_out, 350.0, ATM), pure(&format!("smiles:{}", "C".repeat(24)), 350.0, ATM));
}

/// Expected values: caffeine's CAS number and structure, and its melting point of about 510 K, are PubChem's.
#[test]
fn a_compound_of_the_index_is_found_by_name_number_and_structure() {
    let molten = pure("Caffeine", 530.0, ATM);
    assert!(molten.components == ["caffeine"] && molten.codes.contains(&"fluid-estimated"));
    for other in ["58-08-2", "smiles:CN1C=NC2=C1C(=O)N(C(=O)N2C)C"] {
        assert_eq!(pure(other, 530.0, ATM), molten);
    }
    close(value(&molten, FreezingPoint), 510.0, 0.01);
    assert_eq!(pure("caffeine", ROOM, ATM).phase, transprop::PhaseKind::Solid);
    assert!(refusal("cafeine").cause.contains("caffeine"));
}

#[test]
fn unlisted_isomers_have_names_of_their_own_and_mix_diffuse_and_sweep() {
    let parts = [(ESTER, 1.0), ("smiles:CCCCOC(=O)C1CCOC1", 1.0), ("toluene", 2.0)];
    let mixed = at(&parts, ROOM, ATM);
    assert!(mixed.components[0].starts_with("C9H16O3 (") && mixed.components[0] != mixed.components[1]);
    assert_eq!(mixed.codes.iter().filter(|code| **code == "fluid-estimated").count(), 2);
    assert!(viscosity(&pure("toluene", ROOM, ATM)) < viscosity(&mixed));
    assert!(entries(&at(&[(ESTER, 0.0), ("toluene", 1.0)], ROOM, ATM), BinaryDiffusion)[1] > 0.0);
    let warming = Sweep::new(Variable::Temperature, ROOM, 330.0, 3, &[Viscosity]);
    let swept = sweep(&request(&parts, ROOM, ATM), &warming).unwrap();
    close(swept.columns[0].1[0], viscosity(&mixed), 1e-8);
    assert!(swept.codes.contains(&"fluid-estimated"));
}

#[test]
fn known_values_are_reproduced_and_narrow_the_bands() {
    let known = KnownValues::default().boiling_point(495.0).density(1010.0, ROOM).viscosity(2.5e-3, ROOM);
    let (bare, told) = (pure(ESTER, ROOM, ATM), with_known(ESTER, known.clone()).unwrap());
    for (property, given) in [(Density, 1010.0), (Viscosity, 2.5e-3)] {
        close(value(&told, property), given, 5e-3);
        assert!(estimate(&told, property).uncertainty < estimate(&bare, property).uncertainty);
    }
    let boiling = Request::default().with_known(ESTER, 1.0, known).pressure(ATM).saturated(transprop::Side::Liquid);
    close(calculate(&boiling).unwrap().temperature, 495.0, 5e-3);
}

#[test]
fn known_values_are_checked_and_change_no_fluid_of_the_catalogue() {
    let none = KnownValues::default;
    for (known, path) in [
        (none().density(1.01, ROOM), "density.value"),
        (none().viscosity(f64::NAN, ROOM), "viscosity.value"),
        (none().viscosity(1e-3, 25.0), "viscosity.temperature"),
        (none().density(3000.0, ROOM), "density.value"),
        (none().boiling_point(-1.0), "boilingPoint"),
        (none().boiling_point(400.0).melting_point(410.0), "meltingPoint"),
    ] {
        assert_eq!(with_known(ESTER, known).unwrap_err().field, format!("components[0].known.{path}"));
    }
    let ethanol = with_known("smiles:CCO", none().viscosity(0.1, ROOM)).unwrap();
    assert_eq!(ethanol.codes, ["known-values-ignored"]);
    assert_eq!(viscosity(&ethanol), viscosity(&pure("ethanol", ROOM, ATM)));
    let misspelt = from_json(json!({ "components": [{ "fluid": ESTER, "fraction": 1, "known": { "boiling": 495 } }] }));
    assert!(
        misspelt
            .unwrap()
            .warnings
            .concat()
            .contains("known.boiling” is not known, and is ignored. Did you mean boilingP")
    );
}

#[test]
fn a_saved_molecule_keeps_its_name_and_its_values_though_the_index_has_that_name() {
    let file: serde_json::Value = serde_json::from_str(include_str!("../fixtures/fluids-v2.json")).unwrap();
    let saved = json!({ "components": [{ "fluid": "caffeine", "fraction": 1 }], "customFluids": file["fluids"] });
    let given = json!({ "components": [{ "fluid": ESTER, "fraction": 1, "known": file["fluids"][0]["known"] }] });
    let [saved, given] = [saved, given].map(|request| from_json(request).unwrap());
    assert_eq!(saved.components, ["caffeine"]);
    assert_eq!(saved.get(Viscosity), given.get(Viscosity));
}

/// Expected value: the catalogue's fit to the measured diffusion of sucrose, which is an isomer of trehalose.
#[test]
fn a_solid_diffuses_as_a_trace_with_a_note_on_its_solubility() {
    let diffusion = |solute, solvent, x| at(&[(solute, x), (solvent, 1.0)], ROOM, ATM);
    let coefficient = |report: &Report| entries(report, BinaryDiffusion)[1];
    close(coefficient(&diffusion("trehalose", "water", 0.0)), coefficient(&diffusion("sucrose", "water", 0.0)), 0.15);
    for (solute, solvent) in [("caffeine", "water"), ("ibuprofen", "ethanol")] {
        let (trace, dilute) = (diffusion(solute, solvent, 0.0), diffusion(solute, solvent, 1e-4));
        assert!(estimate(&trace, BinaryDiffusion).codes.contains(&"solubility-unknown"));
        assert!(dilute.codes.contains(&"solubility-unknown"), "{:?}", dilute.codes);
        close(coefficient(&dilute), coefficient(&trace), 0.03);
    }
    let error = refusal("caffeine in water");
    assert!(error.code == "unknown-fluid" && error.cause.contains("a trace"), "{error}");
}

#[test]
fn a_molecule_far_below_its_estimated_melting_point_is_solid() {
    // The ethyl ester of a brominated penicillin.
    let report = pure("smiles:CC1(C)SC2C(NC(=O)Cc3ccc(Br)cc3)C(=O)N2C1C(=O)OCC", 200.0, ATM);
    assert!(report.codes.contains(&"solid"));
    assert!(estimate(&report, FreezingPoint).codes.contains(&"estimated-from-structure"));
}

/// Dimethyl and diethyl carbonate are measured, and the mixed ester lies between them.
#[test]
fn a_gap_in_the_databank_is_filled_from_the_structure() {
    let [light, mixed, heavy] = ["DMC", "EMC", "DEC"].map(|name| pure(name, ROOM, ATM));
    assert!(viscosity(&light) < viscosity(&mixed) && viscosity(&mixed) < viscosity(&heavy));
    assert_eq!(estimate(&mixed, Viscosity).method, "measured-liquid");
}

#[test]
fn a_melting_point_in_celsius_is_refused() {
    let error = with_known("ibuprofen", KnownValues::default().melting_point(76.0)).unwrap_err();
    assert_eq!((error.code, error.field.as_str()), ("implausible-known-value", "components[0].known.meltingPoint"));
}
