//! What typing and pasting do to a scenario. The expected values are arithmetic, or what was typed.

use super::*;
use crate::calculator::request::Basis;
use crate::messages::{InputFault, Unreadable};
use crate::studies::diffusion::open_trace;
use crate::units::Quantity::{Pressure, Temperature};

fn example(name: &str) -> Scenario {
    PRESETS.iter().find(|preset| preset.name == name).unwrap().scenario()
}

fn amounts(setup: &Setup) -> String {
    setup.rows.iter().map(|row| row.amount.as_str()).collect::<Vec<_>>().join(" ")
}

/// Empties an amount, and types another key by key.
fn retype(setup: &mut Setup, row: usize, text: &str) {
    (0..=text.len()).for_each(|end| setup.set_amount(row, text[..end].into()));
}

#[test]
fn the_balance_follows_an_edit_unless_the_amounts_are_proportions() {
    for (rows, edits, expected) in [
        ("glycol=30; water=70", &[(0, "35")][..], "35 65"),
        ("glycol=30; water=70", &[(1, "65")], "35 65"),
        ("glycol=30; water=70", &[(0, "355"), (0, "40.5")], "40.5 59.5"),
        ("glycol=30; water=70", &[(0, "20"), (1, "80"), (0, "25%")], "25% 75"),
        ("glycol=30; water=70", &[(0, "1"), (1, "3"), (0, "2")], "2 3"),
        ("glycol=30; water=70", &[(1, "3"), (0, "1")], "1 3"),
        ("N2=0.79; O2=0.21", &[(0, "0,7")], "0,7 0.3"),
        ("N2=0.79; O2=0.21", &[(0, "70")], "70 30"),
        ("CO2=0.04; air=99.96", &[(0, "0.0000001")], "0.0000001 99.9999999"),
        ("NaCl=5; water=90; KCl=5", &[(2, "12")], "5 83 12"),
        ("N2=73; CO2=12; water=15", &[(1, "10")], "73 10 15"),
        ("N2=3; O2=1", &[(0, "4")], "4 1"),
        ("NaCl=5; water=100", &[(0, "10")], "10 100"),
        ("N2=73; CO2=9", &[(0, "30"), (1, "70"), (0, "35")], "35 65"),
    ] {
        let mut setup = Setup::new(rows, "20 °C", "1 atm");
        edits.iter().for_each(|(row, text)| retype(&mut setup, *row, text));
        assert_eq!(amounts(&setup), expected, "{rows} {edits:?}");
    }
}

#[test]
fn a_chosen_balance_survives_a_link_and_the_removal_of_a_row() {
    let mut scenario = Scenario { setup: Setup::new("O2=3; CO2=9; N2=1", "20 °C", "1 atm"), ..Scenario::default() };
    scenario.setup.choose_balance(Some(2));
    assert_eq!(amounts(&scenario.setup), "3 9 88");
    let Ok(Address::Whole(mut opened)) = Address::read(&scenario.link()) else { panic!("the link does not open") };
    opened.remove_row(0);
    assert_eq!(amounts(&opened.setup), "9 91");
    retype(&mut opened.setup, 0, "120");
    assert!(opened.setup.is_overdrawn(1) && opened.setup.calculator(&[]).is_err());
    scenario.setup.choose_balance(None);
    retype(&mut scenario.setup, 0, "4");
    assert_eq!(amounts(&scenario.setup), "4 9 88");
}

#[test]
fn a_trace_keeps_the_users_conditions_and_replaces_an_examples() {
    for (typed, expected) in [
        (&[(Temperature, "37"), (Pressure, "5")][..], "37 °C, 5 bar"),
        (&[(Temperature, "90")], "90 °C, 1.01325 bar"),
        (&[(Pressure, "2 MPa")], "25 °C, 2 MPa"),
        (&[], "25 °C, 1.01325 bar"),
    ] {
        for mut scenario in [Scenario::example(), example("R410A")] {
            typed.iter().for_each(|(quantity, text)| scenario.enter(*quantity, text.to_string()));
            if typed.iter().any(|(quantity, _)| *quantity == Pressure) {
                scenario.setup.state = StateKind::Both;
            }
            open_trace(&mut scenario, "oxygen in water", &[]).unwrap();
            assert_eq!(scenario.setup.conditions_label(None), expected);
        }
    }
}

#[test]
fn a_pasted_analysis_keeps_the_users_basis_and_ranges_but_not_an_examples() {
    let mut own = Scenario::example();
    (own.setup.basis, own.plot.axes.to, own.tables.temperature.step) = (Basis::Mass, "450".into(), "7".into());
    let mut antifreeze = example("Antifreeze (ethylene glycol)");
    for scenario in [&mut own, &mut antifreeze] {
        Analysis::read("N2\tbalance\r\nO2\t20\r\nAr\t1\r\n").apply(scenario, &[]).unwrap();
        assert_eq!(scenario.setup.balance_row(), Some(0));
    }
    assert_eq!((own.setup.basis, &*own.plot.axes.to, &*own.tables.temperature.step), (Basis::Mass, "450", "7"));
    assert_eq!((antifreeze.setup.basis, &*antifreeze.plot.axes.to), (Basis::Mole, ""));
}

#[test]
fn a_unit_chosen_for_a_number_keeps_the_number_and_converts_what_was_typed_before() {
    let mut scenario = Scenario::example();
    scenario.inputs.insert(OTHER_END.into(), "400".into());
    scenario.enter(Temperature, "300".into());
    scenario.reinterpret(Temperature, Temperature.unit("K"));
    assert_eq!(scenario.setup.temperature.label(Temperature), "300 K");
    assert_eq!([&scenario.plot.axes.from, &scenario.inputs[OTHER_END]], ["333.15", "673.15"]);
    scenario.enter(Temperature, "77 F".into());
    scenario.reinterpret(Temperature, Temperature.unit("°C"));
    assert_eq!(scenario.setup.temperature.label(Temperature), "25 °C");
}

#[test]
fn a_percentage_is_not_taken_for_a_concentration() {
    let setup = Setup { basis: Basis::Molality, ..Setup::new("NaCl=3%", "20 °C", "1 atm") };
    assert_eq!(setup.request(&[]).unwrap_err().cause.code(), "percent-as-concentration");
}

#[test]
fn pasted_numbers_fill_the_amounts_downwards() {
    let mut setup = Setup::new("NaCl=5; KCl=5; water=90", "20 °C", "1 atm");
    assert_eq!(setup.paste_amounts(0, "1\t\r\n2,5\t\r\n"), Ok(true));
    assert_eq!(amounts(&setup), "1 2,5 96.5");
    assert_eq!(setup.paste_amounts(0, "1\t2\t3\n"), Ok(true));
    assert_eq!(setup.paste_amounts(2, "7\n8"), Err(InputFault::TooManyAmounts { given: 2, room: 1 }));
    assert_eq!(setup.paste_amounts(0, "N2\t7\nO2\t8"), Ok(false));
    assert_eq!(amounts(&setup), "1 2 3");
}

#[test]
fn pasted_cells_change_only_the_cells_that_they_cover() {
    for ([row, column], text, expected) in [
        ([1, 0], "25\t\r\n", "T\tη\n25\t3\n30\t2\n40\t1"),
        ([2, 0], "31\tn/a\t\n41\t9\t\n", "T\tη\n20\t3\n31\tn/a\n41\t9"),
        ([0, 0], "21\t4\n31\t\n", "T\tη\n21\t4\n31\t\n40\t1"),
        ([1, 1], "ν [cSt]\n7\n6\n", "T\tν [cSt]\n20\t7\n30\t6\n40\t"),
        ([2, 1], "t,mu\n1,2.5\n3,4.5", "t,mu\n1,2.5\n3,4.5"),
    ] {
        let mut fit = FitChoices { text: "T\tη\n20\t3\n30\t2\n40\t1".into(), ..FitChoices::default() };
        fit.paste(row, column, text);
        assert_eq!(fit.text, expected);
    }
}

#[test]
fn pasted_readings_are_not_mixed_with_the_examples_nor_excluded_as_the_old_ones_were() {
    let mut fit = FitChoices { excluded: vec![2], ..FitChoices::default() };
    fit.paste(1, 0, "20\t3\n30\t2\n");
    assert_eq!((fit.text, fit.excluded), (format!("{}\n20\t3\n30\t2", FitChoices::BLANK), vec![]));
}

#[test]
fn a_link_or_an_analysis_with_too_long_a_text_is_refused() {
    type Place = fn(&mut Scenario) -> &mut String;
    let places: [(Place, usize); 4] = [
        (|scenario| &mut scenario.setup.rows[0].fluid, 200),
        (|scenario| &mut scenario.fit.overlay, 200),
        (|scenario| &mut scenario.setup.pressure.text, 1000),
        (|scenario| scenario.inputs.entry("liu.rows".into()).or_default(), 20_000),
    ];
    for (place, most) in places {
        let mut scenario = Scenario::example();
        *place(&mut scenario) = "é".repeat(most);
        assert!(Address::read(&scenario.link()).is_ok());
        place(&mut scenario).push('x');
        assert_eq!(Address::read(&scenario.link()), Err(Unreadable::TextTooLong { most }));
    }
    let cut_short = format!("CH4 90{}N2 10", "\n".repeat(20_000));
    assert_eq!(Analysis::read(&cut_short).apply(&mut Scenario::example(), &[]).unwrap_err().code(), "text-too-long");
}
