use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;

use super::*;
use crate::calculator::custom::CustomFluid;
use crate::calculator::fitted::FittedFluid;
use crate::calculator::property::Property;
use crate::random::Random;
use crate::studies::{curves, diffusion, results};
use crate::units::Quantity;

/// Frozen: every later release must open these as they are.
const LINK_1: &str = include_str!("../../tests/fixtures/link-v1.txt");
const SCENARIO_1: &str = include_str!("../../tests/fixtures/scenario-v1.json");
const FLUIDS_1: &str = include_str!("../../tests/fixtures/fluids-v1.json");

fn link_of(json: &[u8]) -> String {
    format!("#/calculate?v=1&s={}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json, 1)))
}

fn opened(link: &str) -> Scenario {
    let Ok(Address::Whole(scenario)) = Address::read(link) else { panic!("{link} does not open") };
    *scenario
}

#[test]
fn a_version_1_link_opens_whole_and_every_field_survives_a_new_link() {
    let scenario = opened(LINK_1.trim());
    assert_eq!(scenario.view, View::Diffusion);
    assert_eq!(
        serde_json::to_value(&scenario).unwrap(),
        serde_json::from_str::<serde_json::Value>(SCENARIO_1).unwrap()
    );
    assert_eq!(opened(&scenario.link()), scenario);
}

#[test]
fn version_1_fluids_open_and_work_alone_and_in_a_mixture_within_their_range() {
    let fluids = read_fluids(FLUIDS_1.as_bytes()).unwrap();
    assert_eq!(read_fluids(write_fluids(&fluids).as_bytes()).unwrap(), fluids);
    let viscosity = |rows: &str, t: &str| {
        let report = crate::calculate(&Setup::new(rows, t, "1 atm").request(&fluids).unwrap()).unwrap();
        report.get(Property::Viscosity).map(|found| found.value.scalar().unwrap()).map_err(str::to_owned)
    };
    let oil = f64::exp(-9.69 + 912.9 / (313.15 - 162.8));
    approx::assert_relative_eq!(viscosity("Oil <A>", "40 C").unwrap(), oil, max_relative = 1e-12);
    let mixed = Setup::new("Oil <A>=50; toluene=50", "40 C", "1 atm").request(&fluids).unwrap();
    let by_kendall = crate::calculate(&mixed.method(Property::Viscosity, "kendall")).unwrap();
    approx::assert_relative_eq!(
        by_kendall.get(Property::Viscosity).unwrap().value.scalar().unwrap(),
        (oil * viscosity("toluene", "40 C").unwrap()).sqrt(),
        max_relative = 1e-9
    );
    assert!(viscosity("Oil <A>", "250 C").unwrap_err().to_string().contains("outside the fitted range"));
    let [near, far] = ["110 C", "150 C"].map(|t| {
        let report = crate::calculate(&Setup::new("Oil <A>", t, "1 atm").request(&fluids).unwrap()).unwrap();
        report.get(Property::Viscosity).unwrap().clone()
    });
    assert!(
        near.extrapolated && near.codes == ["outside-temperature-range"] && far.uncertainty > 2.0 * near.uncertainty
    );
}

/// Expected value: the data sheet that the fixture was made from.
#[test]
fn an_oil_from_a_data_sheet_opens_and_survives_a_file_and_a_link() {
    let text = include_str!("../../tests/fixtures/fluids-v1-oil.json");
    let custom = read_fluids(text.as_bytes()).unwrap();
    assert_eq!(read_fluids(write_fluids(&custom).as_bytes()).unwrap(), custom);
    let custom = opened(&Scenario { custom, ..Scenario::default() }.link()).custom;
    let report = crate::calculate(&Setup::new("My 5W-30", "100 C", "1 atm").request(&custom).unwrap()).unwrap();
    let found = report.get(Property::KinematicViscosity).unwrap().value.scalar().unwrap();
    approx::assert_relative_eq!(1e6 * found, 11.0, max_relative = 1e-3);
    assert!(report.get(Property::ThermalConductivity).is_ok());
    assert!(read_fluids(text.replace("855.0", "null").as_bytes()).is_err());
}

#[test]
fn damaged_oversized_and_newer_things_say_which_they_are() {
    let link = Scenario::example().link();
    assert!(Address::read(&link[..link.len() - 9]).unwrap_err().to_string().contains("damaged"));
    assert!(Address::read(&link.replace("v=1", "v=4")).unwrap_err().to_string().contains("newer"));
    assert!(Address::read(&link_of(&vec![b' '; 1 << 20])).unwrap_err().to_string().contains("too large"));
    assert!(read_fluids(&FLUIDS_1.as_bytes()[..200]).unwrap_err().to_string().contains("damaged"));
    assert!(
        read_fluids(FLUIDS_1.replace("\"version\": 1", "\"version\": 3").as_bytes())
            .unwrap_err()
            .to_string()
            .contains("newer")
    );
    assert!(read_fluids(FLUIDS_1.replace("912.9", "1e9").as_bytes()).unwrap_err().to_string().contains("Oil <A>"));
}

#[test]
fn importing_replaces_nothing() {
    let fluids = read_fluids(FLUIDS_1.as_bytes()).unwrap();
    let changed = CustomFluid::of_fit(FittedFluid { uncertainty: 0.5, ..fluids[0].fit().unwrap().clone() });
    let merged = merge_fluids(fluids.clone(), vec![fluids[0].clone(), changed]).unwrap();
    assert_eq!(
        (&merged[..fluids.len()], merged[fluids.len()].name(), merged.len()),
        (&fluids[..], "Oil <A> (2)", fluids.len() + 1)
    );
}

#[test]
fn every_preset_has_results_and_a_curve_in_every_unit_set() {
    for preset in &PRESETS {
        let viscosities = UnitSet::ALL.iter().map(|(set, ..)| {
            let mut scenario = Scenario::default();
            scenario.use_units(*set);
            preset.apply(&mut scenario);
            let mut job = curves::property_plot(&scenario, &[]).unwrap();
            job.advance(&|| true);
            let figure = job.finish();
            assert!(figure.series[0].drawn().count() > 180 && figure.marker.is_some(), "{}", preset.name);
            results::Results::new(&scenario.setup, &scenario.units, &[]).unwrap().groups[0].lines[0]
                .outcome
                .clone()
                .unwrap()
                .value
        });
        let [low, high] = crate::numerics::extent(viscosities);
        assert!(high / low < 1.0 + 1e-5, "{}", preset.name);
    }
}

#[test]
fn humidity_adds_the_water_that_it_means_and_saturated_air_is_still_a_gas() {
    let humid = |percent: &str| {
        crate::calculate(
            &Setup { humidity: Some(percent.into()), ..Setup::new("air", "30 C", "1 atm") }.request(&[]).unwrap(),
        )
        .unwrap()
    };
    // Water's vapour pressure at 30 °C is 4247 Pa (IAPWS).
    approx::assert_relative_eq!(humid("60").mole_fractions[1], 0.6 * 4247.0 / 101_325.0, max_relative = 1e-3);
    assert_eq!(humid("100").phase, crate::PhaseKind::Gas);
}

#[test]
fn changing_a_unit_keeps_the_state_and_the_range() {
    let mut scenario = Scenario::example();
    scenario.convert(Quantity::Temperature, Quantity::Temperature.unit("K"));
    assert_eq!([&scenario.setup.temperature.text, &scenario.plot.axes.from], ["363.15", "333.15"]);
}

#[test]
fn mangled_links_are_refused_or_give_a_scenario_that_can_be_shown() {
    let (mut random, mut shown) = (Random(4), 0);
    for run in 0..Random::runs(8000) {
        let link = if run % 2 == 0 {
            String::from_utf8_lossy(&random.mangle(LINK_1.as_bytes())).into_owned()
        } else {
            link_of(&random.mangle(SCENARIO_1.as_bytes()))
        };
        let Ok(Address::Whole(scenario)) = Address::read(&link) else { continue };
        let (setup, custom) = (&scenario.setup, &scenario.custom);
        shown += usize::from(results::Results::new(setup, &scenario.units, custom).is_ok());
        _ = diffusion::Diffusion::new(setup, &scenario.units, &scenario.diffusion, custom);
        _ = [curves::property_plot(&scenario, custom), diffusion::plot::plot(&scenario, custom)];
    }
    assert!(shown > 100);
}

#[test]
fn a_maps_pressures_stay_absolute_beside_a_gauge_pressure() {
    let mut scenario = Scenario { setup: Setup::new("water", "20 °C", "1 bar"), ..Scenario::default() };
    (scenario.plot.axes.against, scenario.plot.axes.pressures) = (Against::Map, ["0.1".into(), "100".into()]);
    scenario.convert(Quantity::Pressure, Quantity::Pressure.unit("barg"));
    assert_eq!(scenario.plot.axes.pressures, ["0.1", "100"]);
    crate::studies::maps::go_to(&mut scenario.setup, Against::Map, [50.0, 10.0]);
    assert_eq!(scenario.setup.pressure.label(Quantity::Pressure), "8.98675 barg");
}

#[test]
fn a_round_number_comes_back_from_other_units() {
    let mut scenario = Scenario { setup: Setup::new("water", "20 °C", "1 bar"), ..Scenario::default() };
    scenario.use_units(UnitSet::Us);
    scenario.use_units(UnitSet::Laboratory);
    assert_eq!(scenario.setup.pressure.text, "1");
}
