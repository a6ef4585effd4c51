//! Finding a fluid by what people call it.

use transprop::Property::*;

use super::*;

/// What a name stands for. The gas is hot and thin so that the state is quickly solved; a salt needs water.
fn meaning(name: &str) -> Result<Vec<String>, transprop::Error> {
    let gas = calculate(&request(&[(name, 1.0)], 1500.0, 1e3));
    let dissolved = || calculate(&request(&[(name, 0.001), ("water", 1.0)], 293.15, ATM));
    gas.or_else(|_| dissolved()).map(|report| report.components)
}

/// Expected values: the answers of the first release to each of its names, synonyms, CAS numbers and unique formulas.
/// A line has the components, joined by semicolons, and then the names that gave them. Lines are only ever added.
#[test]
fn no_released_name_changes_its_meaning() {
    let mut changed = Vec::new();
    for line in include_str!("../fixtures/names-v1.tsv").lines() {
        let (components, names) = line.split_once('\t').unwrap();
        let differs = |name: &&str| meaning(name).map(|found| found.join(";")).as_deref() != Ok(components);
        changed.extend(names.split('\t').filter(differs));
    }
    assert_eq!(changed, [""; 0]);
}

/// Expected values: the ids of the first release. Lines are only ever added.
#[test]
fn every_released_method_can_still_be_asked_for() {
    for id in include_str!("../fixtures/methods-v1.txt").lines() {
        assert!(calculate(&request(&[("N2", 1.0)], 300.0, ATM).method(Viscosity, id)).is_ok(), "{id}");
    }
}

#[test]
fn abbreviations_and_other_languages_resolve_in_any_case() {
    for (query, name) in [
        ("ЭТАНОЛ", "ethanol"),
        ("乙醇", "ethanol"),
        ("WODÓR", "hydrogen"),
        ("wodor", "hydrogen"),
        ("ESSIGSÄURE", "acetic acid"),
        ("Essigsaeure", "acetic acid"),
        ("четырёххлористый углерод", "carbon tetrachloride"),
        ("thf", "tetrahydrofuran"),
        ("R1233zd", "R1233zd(E)"),
        ("HFO-1234yf", "R1234yf"),
        ("фреон 22", "R22"),
        ("water vapor", "water"),
    ] {
        assert_eq!(meaning(query).unwrap(), [name]);
    }
}

#[test]
fn a_name_of_several_fluids_is_a_choice() {
    for name in ["R1336mzz", "HFO-1336mzz"] {
        let error = meaning(name).unwrap_err();
        assert!(error.code == "ambiguous-name" && error.cause.contains("R1336mzz(Z); R1336mzz(E)"), "{error}");
    }
}

#[test]
fn a_name_that_leaves_the_isomer_open_says_which_is_taken() {
    let listed: serde_json::Value = serde_json::from_str(include_str!("../../data/names.json")).unwrap();
    let open = listed["open"].as_array().unwrap().iter().map(|name| name.as_str().unwrap());
    for name in open.chain(["Decalin", "HFO-1234ze", "butanol vapour"]) {
        assert!(pure(name, 1000.0, 1e3).codes.contains(&"name-has-isomers"), "{name}");
    }
    assert!(pure("decalin", 300.0, ATM).warnings[0].contains("cis-decahydronaphthalene"));
    assert!(pure("cis-decahydronaphthalene", 300.0, ATM).codes.is_empty());
}

/// Expected values: PubChem's CAS numbers, and the formula that the salt's name spells out.
#[test]
fn a_name_does_not_lead_to_another_compound() {
    assert_eq!(meaning("2,4,6-trimethyloctane").unwrap_err().code, "unknown-fluid");
    assert_eq!(meaning("582-24-1").unwrap_err().code, "unknown-fluid");
    assert_eq!(meaning("118-93-4").unwrap(), ["2'-hydroxyacetophenone"]);
    let salt =
        transprop::fluids().into_iter().find(|fluid| fluid.name.starts_with("1-isobutyl-3-methylpyridinium bis"));
    assert_eq!(salt.unwrap().formula, "C12H16F6N2O4S2");
}

#[test]
fn a_typical_blend_says_so() {
    for name in ["biogas", "C6+", "C7+"] {
        assert_eq!(pure(name, 300.0, ATM).codes, ["typical-composition"]);
    }
    assert!(pure("R455A", 300.0, ATM).codes.is_empty());
}

/// Expected value: 21.5 % of R32 by mass, with molar masses of 52.024, 44.01 and 114.04 g/mol.
#[test]
fn a_blend_given_by_mass_is_converted_to_moles() {
    let expected = 21.5 / 52.024 / (3.0 / 44.01 + 21.5 / 52.024 + 75.5 / 114.04);
    close(pure("R455A", 300.0, ATM).mole_fractions[1], expected, 1e-4);
}

#[test]
fn every_refrigerant_has_a_viscosity_as_a_liquid_and_as_a_gas() {
    let blends =
        transprop::fluids().into_iter().filter(|fluid| fluid.kind == "refrigerant" && fluid.formula.is_empty());
    for blend in blends {
        assert!(viscosity(&pure(blend.name, 255.0, 5e6)) > 3.0 * viscosity(&pure(blend.name, 350.0, 1e4)), "{blend:?}");
    }
}

#[test]
fn the_list_has_every_kind_of_fluid_with_what_it_gives() {
    let all = transprop::fluids();
    let named = |name| all.iter().find(|fluid| fluid.name == name).unwrap();
    let kinds = ["nitrogen", "R134a", "R410A", "R514A", "n-decane", "acetone", "biogas"].map(|name| named(name).kind);
    assert_eq!(kinds, ["gas", "refrigerant", "refrigerant", "refrigerant", "hydrocarbon", "solvent", "gas"]);
    assert!(named("water").properties.contains(&Prandtl.id()));
    assert!(serde_json::to_value(named("sodium chloride")).unwrap()["criticalTemperature"].is_null());
    for fluid in &all {
        let [low, high] = fluid.temperature_range;
        assert!(0.0 < low && low <= high && !fluid.properties.is_empty(), "{fluid:?}");
    }
}

/// Expected values: what these formulas meant in a release, before the catalogue had their isomers.
#[test]
fn a_formula_keeps_its_meaning_when_isomers_are_added() {
    for (formula, name) in [("C12H26O", "1-dodecanol"), ("C2H4Br2", "1,2-dibromoethane"), ("C10H9N", "1-naphthylamine")]
    {
        assert_eq!(pure(formula, 330.0, ATM).components, [name]);
    }
}
