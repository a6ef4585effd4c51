//! Structures and the index's names, as the page takes them.

use super::diffusion::{Diffusion, open_trace};
use super::molecule::Understood;
use super::results::Results;
use super::suggestions::suggestions;
use super::{curves, tables};
use crate::error::Field;
use crate::scenario::{Address, Analysis, Family, Scenario, Setup, merge_fluids, read_fluids, write_fluids};

const ESTER: &str = "CCCCOC(=O)C1CCCO1";
/// Frozen: every later release must open these as they are.
const LINK_3: &str = include_str!("../../tests/fixtures/link-v3.txt");
const FLUIDS_2: &str = include_str!("../../tests/fixtures/fluids-v2.json");

fn scenario(rows: &str) -> Scenario {
    Scenario { setup: Setup::new(rows, "25 °C", "1 atm"), ..Scenario::default() }
}

fn results(scenario: &Scenario) -> Results {
    Results::new(&scenario.setup, &scenario.units, &scenario.custom).unwrap()
}

fn opened(link: &str) -> Scenario {
    let Ok(Address::Whole(scenario)) = Address::read(link) else { panic!("{link} does not open") };
    *scenario
}

#[test]
fn a_bare_smiles_is_a_structure_unless_it_is_a_known_name() {
    for (typed, name) in
        [("CCO", "ethanol"), (" c1ccccc1 ", "benzene"), ("CO", "carbon monoxide"), ("COS", "carbonyl sulfide")]
    {
        assert_eq!(results(&scenario(typed)).names, [name]);
    }
    let code = |typed| scenario(typed).setup.calculator(&[]).err().unwrap().cause.code();
    assert_eq!(["C1CCCCC", "SO4", "C"].map(code), ["unclosed-ring", "unknown-fluid", "unknown-fluid"]);
    let mut own = scenario("CCO");
    own.custom = read_fluids(FLUIDS_2.replace("caffeine", "CCO").as_bytes()).unwrap();
    assert_eq!(results(&own).names, ["CCO"]);
}

#[test]
fn a_pasted_smiles_stays_whole_alone_and_in_an_analysis() {
    let rows = |text: &str| {
        let rows = Analysis::read(text).rows;
        rows.iter().map(|row| format!("{} {}", row.fluid, row.amount)).collect::<Vec<_>>().join("; ")
    };
    for smiles in [ESTER, "C1=CC2=CC=CC=C2C=C1", "smiles:CC(=O)C", "CCCC[n+]1ccn(C)c1.F[B-](F)(F)F", "C%10CCCCC%10"] {
        assert_eq!(rows(smiles), format!("{smiles} "));
        assert_eq!(rows(&format!("{smiles}\t40\nibuprofen\t60")), format!("{smiles} 40; ibuprofen 60"));
    }
    assert_eq!(rows("CO=5, N2=95"), "CO 5; N2 95");
}

#[test]
fn suggestions_offer_the_index_and_structures_and_say_what_is_estimated() {
    assert!(suggestions("caffei", &[]).iter().any(|(name, hint)| name == "caffeine" && hint.ends_with("estimated")));
    assert_eq!(suggestions("CCO", &[])[0], ("smiles:CCO".into(), "as a structure: ethanol".into()));
    let ambiguous = suggestions("CO", &[]);
    assert_eq!((&*ambiguous[0].0, &*ambiguous.last().unwrap().0), ("carbon monoxide", "smiles:CO"));
    assert_eq!(Understood::of("ethanol", &[]), None);
    // Expected value: 2 × 12.011 + 6 × 1.008 + 15.999.
    assert_eq!(Understood::of("CCO", &[]).unwrap().molar_mass(), "46.07\u{a0}g/mol");
}

#[test]
fn cards_exports_plots_and_tables_of_a_mixture_with_an_estimated_component_are_marked() {
    for (rows, is_estimated) in [(format!("{ESTER}=10; toluene=90"), true), ("CCO=10; toluene=90".into(), false)] {
        let scenario = scenario(&rows);
        let found = results(&scenario);
        for line in found.groups[0].lines.iter().filter(|line| line.outcome.is_ok()) {
            assert_eq!(line.is_estimated, is_estimated, "{:?}", line.property);
            assert_eq!(line.notes().concat().contains("structure"), is_estimated);
        }
        let mut plot = curves::property_plot(&scenario, &[]).unwrap();
        plot.advance(&|| true);
        assert_eq!(plot.finish().title.starts_with("Estimated"), is_estimated);
        let mut table = tables::property_table::start(&scenario, &[]).unwrap();
        table.advance(&|| true);
        assert_eq!(table.finish().unwrap().table.caption.starts_with("Estimated"), is_estimated);
    }
    let mut compared = scenario("toluene");
    (compared.plot.family, compared.plot.members) = (Family::Fluids, ESTER.into());
    let mut plot = curves::property_plot(&compared, &[]).unwrap();
    plot.advance(&|| true);
    let names: Vec<String> = plot.finish().series.into_iter().map(|series| series.name).collect();
    assert_eq!(names, ["toluene".into(), format!("{ESTER} (estimated)")]);
}

#[test]
fn a_trace_may_be_a_structure() {
    let mut scenario = Scenario::example();
    open_trace(&mut scenario, &format!("{ESTER} in smiles:CCO"), &[]).unwrap();
    let found = Diffusion::new(&scenario.setup, &scenario.units, &scenario.diffusion, &[]).unwrap();
    assert!(found.headlines[0].line.outcome.is_ok() && found.headlines[0].line.is_estimated);
    open_trace(&mut scenario, "OCC in ethanol", &[]).unwrap();
    assert_eq!(scenario.setup.rows.len(), 1);
}

#[test]
fn known_values_stay_with_the_fluid_that_they_were_typed_for() {
    let mut scenario = scenario(&format!("{ESTER}=100"));
    scenario.setup.known_mut(ESTER).viscosity = "thick".into();
    assert_eq!(scenario.setup.request(&[]).unwrap_err().field, Field::Known(0, "viscosity.value".into()));
    scenario.setup.rows[0].fluid.insert(0, 'C');
    assert_eq!(scenario.setup.request(&[]).unwrap().components[0].known, None);
    scenario.adopt(&[]);
    assert!(scenario.setup.known.is_empty() && scenario.link().contains("v=1"));
}

/// Expected values: those that the fixtures were written with.
#[test]
fn a_version_3_link_and_a_version_2_file_open_whole() {
    let (scenario, fluids) = (opened(LINK_3.trim()), read_fluids(FLUIDS_2.as_bytes()).unwrap());
    assert!(scenario.link().contains("v=3") && opened(&scenario.link()) == scenario && scenario.custom == fluids);
    let known = scenario.setup.known[0].values().unwrap();
    let ([density, viscosity], points) =
        ([known.density, known.viscosity].map(Option::unwrap), [known.boiling_point, known.melting_point]);
    let found = [
        points[0].unwrap(),
        points[1].unwrap(),
        density.value,
        density.temperature,
        viscosity.value,
        viscosity.temperature,
    ];
    approx::assert_relative_eq!(&found[..], &[510.0, 223.15, 990.0, 293.15, 3e-3, 298.15][..], max_relative = 1e-9);
    assert_eq!(results(&scenario).names[0], "caffeine");
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&write_fluids(&merge_fluids(Vec::new(), fluids).unwrap())), json(FLUIDS_2));
    assert_eq!(json(&write_fluids(&[]))["version"], 1);
    assert!(read_fluids(FLUIDS_2.replace("1010.0", "1.01").as_bytes()).is_err());
}
