use super::*;
use crate::calculator::request::Request;
use crate::calculator::resolved::Calculator;

#[test]
fn ids_are_unique_and_every_table_refers_to_records_that_exist() {
    let (all, tables) = (catalogue(), &catalogue().tables);
    let ids: Vec<&str> = all.entries().filter_map(Entry::id).collect();
    assert_eq!(ids.iter().collect::<std::collections::BTreeSet<_>>().len(), ids.len());
    let blends = all.entries().filter_map(|entry| if let Entry::Blend(blend) = entry { Some(blend) } else { None });
    let mut used: Vec<&String> = blends.flat_map(|blend| &blend.components).map(|(id, _)| id).collect();
    used.extend(tables.templates.iter().chain([&tables.water]));
    used.extend(tables.reducing.iter().flat_map(|row| [&row.0, &row.1]));
    used.extend(tables.cubic.iter().flat_map(|row| [&row.0, &row.1]));
    used.extend(tables.solutions.iter().map(|solution| &solution.solute));
    used.extend(tables.measured_systems.iter().flat_map(|row| &row.ids));
    assert_eq!(used.into_iter().find(|id| !ids.contains(&id.as_str())), None);
}

#[test]
fn a_later_record_takes_no_name_or_formula_and_is_named_as_an_isomer() {
    let mut all = catalogue().clone();
    let json = r#"{"molecules": [{"id": "x", "name": "ethanox", "formula": "CH4O", "synonyms": ["CO2", "ethanol"]}]}"#;
    all.add(serde_json::from_str(json).unwrap());
    let found = ["CH4O", "CO2", "ethanol", "ethanox"].map(|name| &**all.resolve(name).unwrap().name());
    assert_eq!(found, ["methanol", "carbon dioxide", "ethanol", "ethanox"]);
    assert_eq!(all.other_isomers("CH4O"), ["ethanox".into()]);
    assert!(all.other_isomers("methanol").is_empty());
}

#[test]
fn common_fluids_are_suggested_first() {
    let first = ["w", "eth", "tol", "nitr", "glyc", "вод"].map(|query| &**catalogue().search(query, 1)[0].name());
    assert_eq!(first, ["water", "ethanol", "toluene", "nitrogen", "glycerol", "water"]);
}

/// The numbers are those of PubChem's extracts in the package `chemicals`.
#[test]
fn iupac_names_and_abbreviations_are_resolved_and_suggested_first() {
    for (name, cas) in [
        ("propan-2-one", "67-64-1"),
        ("ethyl ethanoate", "141-78-6"),
        ("oxolane", "109-99-9"),
        ("octan-2-ol", "123-96-6"),
        ("γ-valerolactone", "108-29-2"),
        ("(R)-(+)-limonene", "138-86-3"),
        ("EC", "96-49-1"),
        ("DMC", "616-38-6"),
        ("PC", "108-32-7"),
    ] {
        assert_eq!(catalogue().resolve(name).map(|entry| entry.other_names().0), Ok(cas), "{name}");
        assert_eq!(catalogue().search(name, 1)[0].other_names().0, cas, "{name}");
    }
}

#[test]
fn every_extra_name_gives_its_own_fluid_and_every_fluid_keeps_its_name() {
    let (all, mut wrong) = (catalogue(), Vec::new());
    for entry in all.entries() {
        for name in all.extra_names(entry).map(String::as_str).chain([&**entry.name()]) {
            // The blend "air" stands behind the molecule of that name, so names are compared.
            if all.resolve(name).map(|found| found.name()) != Ok(entry.name()) {
                wrong.push(name);
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn an_ionic_liquid_has_short_names_only_if_both_ions_match_whole() {
    let short = |name| catalogue().extra_names.short_names(name);
    assert!(short("1-butyl-3-methylimidazolium tetrafluoroborate").contains(&key("[BMIM][BF4]")));
    assert_eq!(short("1-butyl-3-methylimidazolium chloride dihydrate"), [""; 0]);
}

/// An identity: the page may show a result from either catalogue.
#[test]
fn the_common_catalogue_gives_the_same_results_as_the_whole() {
    let common = Catalogue::from_json(include_bytes!(concat!(env!("OUT_DIR"), "/common-catalogue.json"))).unwrap();
    let names: Vec<&str> = common.entries().map(|entry| &**entry.name()).collect();
    assert!(names.len() > 200 && names.len() < catalogue().entries().count() / 4);
    for (at, name) in names.iter().enumerate() {
        for (partner, t, p) in [("water", 300.0, 1e6), (names[(7 * at + 3) % names.len()], 270.0, 5e6)] {
            let request = Request::new([(*name, 0.3), (partner, 0.7)]).temperature(t).pressure(p);
            let report = |catalogue| {
                Calculator::new(&request, catalogue).and_then(|calculator| Ok(calculator.report(&calculator.state()?)))
            };
            assert_eq!(report(&common), report(catalogue()), "{name} with {partner}");
        }
    }
}
