use std::sync::LazyLock;

use approx::assert_relative_eq;

use super::column::Value;
use super::*;
use crate::calculator::property::Property;
use crate::error::Field;
use crate::fluids::Entry;
use crate::loaded::catalogue;
use crate::messages::InputFault;
use crate::plot::PhaseLabel;
use crate::scenario::{Scenario, Setup, StateKind, Units};
use crate::studies::curves::property_plot;
use crate::studies::results::Results;

fn room(fluid: &str) -> Setup {
    Setup::new(fluid, "25 °C", "1 atm")
}

static AT_ROOM: LazyLock<Survey> = LazyLock::new(|| {
    let mut work = Survey::default().renewed(conditions(&room("water")).unwrap());
    work.advance(&|| true);
    work.finish()
});

fn fluid(name: &str) -> &'static Surveyed {
    AT_ROOM.of(catalogue().find(name).unwrap()).unwrap()
}

fn units() -> ColumnUnits {
    Column::units(&Units::default())
}

fn limited(phase: &str, limits: &[(Column, &str, &str)]) -> Criteria {
    let mut criteria = Criteria { phase: phase.into(), ..Criteria::default() };
    for &(column, low, high) in limits {
        criteria.limits[column as usize] = [low.into(), high.into()];
    }
    criteria
}

fn selected(criteria: &Criteria) -> Vec<&'static Entry> {
    criteria.select(&matching("", &criteria.family), &AT_ROOM, &criteria.read_limits(&units()))
}

fn has(entries: &[&Entry], name: &str) -> bool {
    entries.iter().any(|entry| entry.name() == fluid(name).entry.name())
}

#[test]
fn every_fluid_has_the_values_and_the_digits_of_its_cards() {
    // An identity: the cards reach the fluid by its name, and the list by its entry.
    let mut compared = 0;
    for entry in catalogue().entries() {
        let (listed, mut setup) = (AT_ROOM.of(entry).unwrap(), room("water"));
        setup.rows[0].fluid = entry.name().to_string();
        let Ok(cards) = Results::new(&setup, &Units::default(), &[]) else {
            assert_eq!(listed.phase, PhaseLabel::Unknown, "{}", entry.name());
            continue;
        };
        assert_eq!(listed.phase.name(), cards.phase, "{}", entry.name());
        let [only] = &cards.groups[..] else { continue };
        for column in Column::ALL {
            let Some(line) = only.lines.iter().find(|line| Some(line.property) == column.property()) else { continue };
            let shown = listed.value(column).map(|value| column.shown(value, line.unit).0);
            assert_eq!(shown, line.shown().map(|(value, _)| value), "{} of {}", column.name(), entry.name());
            compared += usize::from(shown.is_some());
        }
    }
    assert!(compared > 2 * catalogue().entries().count());
}

#[test]
fn water_boils_at_the_present_pressure_and_what_sublimes_or_decomposes_has_no_boiling_point() {
    let boiling = |pressure| {
        let at = conditions(&Setup::new("qqq", "25 °C", pressure)).unwrap();
        Surveyed::new(fluid("water").entry, at).value(Column::BoilingPoint).map(|value| value.si)
    };
    // IAPWS-IF97's check values for the saturation temperature.
    assert_relative_eq!(boiling("0.1 MPa").unwrap(), 372.755_919, max_relative = 1e-4);
    assert_relative_eq!(boiling("1 MPa").unwrap(), 453.035_632, max_relative = 1e-4);
    assert_eq!(boiling("30 MPa"), None);
    for name in ["carbon dioxide", "[BMIM][BF4]", "NaCl"] {
        assert_eq!(fluid(name).value(Column::BoilingPoint), None, "{name}");
    }
}

#[test]
fn a_thin_liquid_that_boils_above_100_degrees_is_found_however_the_limits_are_typed() {
    let find = |viscosity, boiling| {
        selected(&limited("liquid", &[(Column::Viscosity, "", viscosity), (Column::BoilingPoint, boiling, "")]))
    };
    let found = find("0.6", "100");
    // By their reference equations, toluene and octane pass, heptane boils at 98 °C, and decane has 0.85 mPa·s.
    assert!(has(&found, "toluene") && has(&found, "octane"));
    assert!(!["heptane", "decane", "water", "nitrogen", "NaCl"].iter().any(|name| has(&found, name)));
    for (viscosity, boiling) in [("0.6 cP", "100 °C"), ("0,6", "212F"), ("< 6e-4 Pa s", ">= 373.15 K")] {
        assert_eq!(find(viscosity, boiling).len(), found.len(), "{viscosity}, {boiling}");
    }
    let thin = |phase| selected(&limited(phase, &[(Column::Viscosity, "", "0.6")]));
    assert!(has(&thin(""), "nitrogen") && has(&thin("gas"), "nitrogen") && !has(&thin("liquid"), "nitrogen"));
}

#[test]
fn a_bad_limit_or_condition_names_its_fault() {
    let faults = |low, high| limited("", &[(Column::Viscosity, low, high)]).read_limits(&units())[0].clone();
    assert!(matches!(faults("thin", "1 kg"), [Err(InputFault::NotANumber(_)), Err(InputFault::UnknownUnit { .. })]));
    assert!(matches!(faults("2", "1"), [Ok(_), Err(InputFault::RangeReversed)]));
    // A sign that contradicts its box must not be dropped.
    assert!(matches!(faults("<1", " "), [Err(_), Ok(None)]));
    assert_eq!(conditions(&Setup::new("water", "-300 °C", "1 bar")).unwrap_err().field, Field::Temperature);
}

#[test]
fn fluids_without_a_value_come_last_in_either_direction() {
    let mut criteria = Criteria::default();
    for sign in [1.0, -1.0] {
        criteria.sort_by(SortBy::Value(Column::Density));
        let density = |entry: &&Entry| AT_ROOM.of(entry).unwrap().value(Column::Density);
        let keys: Vec<f64> =
            selected(&criteria).iter().map(|it| density(it).map_or(f64::MAX, |it| sign * it.si)).collect();
        assert!(keys.is_sorted() && keys.len() == catalogue().entries().count() && keys.contains(&f64::MAX));
    }
    criteria.sort_by(SortBy::Value(Column::Density));
    assert_eq!(criteria.sort, None);
}

#[test]
fn a_value_from_structure_alone_is_marked_and_a_reference_value_is_not() {
    assert_eq!(fluid("water").value(Column::Viscosity).unwrap().mark, Mark::None);
    let unmeasured = catalogue().entries().filter(|entry| {
        matches!(entry, Entry::Molecule(it) if it.from_structure.is_some() && it.measured_range(Some("viscosity")).is_none())
    });
    let values: Vec<Value> = unmeasured.filter_map(|entry| AT_ROOM.of(entry)?.value(Column::Viscosity)).collect();
    assert!(values.len() > 100 && values.iter().all(|value| value.mark == Mark::Estimated));
}

#[test]
fn a_survey_is_kept_while_the_conditions_are_unchanged() {
    let share_done_at_once = |setup: &Setup| AT_ROOM.renewed(conditions(setup).unwrap()).advance(&|| false);
    assert_eq!(share_done_at_once(&room("ethanol")), 1.0);
    assert_eq!(share_done_at_once(&Setup { state: StateKind::WithDensity, ..room("ethanol") }), 1.0);
    assert_eq!(share_done_at_once(&Setup::new("water", "26 °C", "1 atm")), 0.0);
}

#[test]
fn the_scatter_plot_names_each_fluid_that_has_both_values() {
    let entries = ["water", "nitrogen", "glycerol", "NaCl"].map(|name| fluid(name).entry);
    let figure = scatter(&entries, &AT_ROOM, [Column::BoilingPoint, Column::Viscosity], &units(), "25 °C");
    let names: Vec<&str> = figure.series[0].samples.iter().map(|sample| sample.name).collect();
    assert_eq!(names, ["nitrogen", "water", "glycerol"]);
    assert!(figure.y.log && !figure.x.log);
    // IAPWS: 0.890 mPa·s, and 99.97 °C.
    let readout = figure.readout((0, 1)).unwrap().1;
    assert!(readout.starts_with("water\n0.890 mPa·s") && readout.contains("99.97 °C"), "{readout}");
}

#[test]
fn compared_fluids_each_get_a_curve_of_the_sorted_property() {
    let mut scenario = Scenario { setup: room("nitrogen=79; oxygen=21"), ..Scenario::default() };
    let names = ["toluene", "octane", "1,4-dioxane"].map(String::from);
    compare(&mut scenario, &names, Some(SortBy::Value(Column::Density)));
    let mut work = property_plot(&scenario, &[]).unwrap();
    work.advance(&|| true);
    let figure = work.finish();
    assert_eq!(scenario.plotted(), Property::Density);
    assert!(figure.series.iter().map(|series| &series.name).eq(&names));
    assert!(figure.series.iter().all(|series| series.drawn().count() > 20));
    // The plot's list of fluids is separated by semicolons.
    assert!(catalogue().entries().all(|entry| !entry.name().contains(';')));
}
