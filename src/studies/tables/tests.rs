use approx::assert_relative_eq;

use super::*;
use crate::error::Error;
use crate::scenario::{Along, Analysis, Keyed, Law, Program, Scenario, Setup, Steps};
use crate::studies::pipe;
use crate::studies::sheet::Inputs;
use crate::table::{Cell, Table};

fn scenario(fluids: &str, [from, to, step]: [&str; 3]) -> Scenario {
    let mut scenario = Scenario { setup: Setup::new(fluids, "20 °C", "1 atm"), ..Scenario::default() };
    scenario.tables.temperature = Steps { from: from.into(), to: to.into(), step: step.into() };
    scenario
}

fn finished(work: Result<Tabulating, Error>) -> Result<Tabulated, Error> {
    let mut work = work?;
    assert_eq!(work.advance(&|| true), 1.0);
    work.finish()
}

fn own(fluids: &str, text: &str) -> Tabulated {
    let states = crate::table::states::read(text.as_bytes(), &Default::default(), |_, _| None, &mut |_| ()).unwrap();
    assert_eq!(states.reading.questions, []);
    finished(own_states::start(&scenario(fluids, [""; 3]), &[], states.into())).unwrap()
}

fn value(found: &Tabulated, row: usize, heading: &str) -> f64 {
    let column = found.table.header.iter().position(|own| own.starts_with(heading)).unwrap();
    found.table.rows[row][column].value().unwrap_or_else(|| panic!("{:?}", found.table.rows[row]))
}

fn density(fluids: &str, t: &str) -> f64 {
    let report = crate::calculate(&Setup::new(fluids, t, "1 atm").request(&[]).unwrap()).unwrap();
    report.get(crate::Property::Density).unwrap().value.scalar().unwrap()
}

/// Expected values: CoolProp, for which water boils at 99.974 °C.
#[test]
fn water_to_100_degrees_has_round_rows_and_its_boiling_point_stands_out() {
    let mut water = scenario("water", ["0", "100", "5"]);
    let found = finished(property_table::start(&water, &[])).unwrap();
    let phases: Vec<_> = found.table.rows.iter().map(|row| row[1].shown()).collect();
    assert_eq!(phases, [vec!["liquid"; 21], vec!["gas"; 2]].concat());
    assert_eq!(
        (&found.table.breaks[..], &found.warnings[0][..]),
        (&[21][..], "The phase changes from liquid to gas at 99.974 °C.")
    );
    assert_relative_eq!(value(&found, 4, "Viscosity"), 1.0016, max_relative = 1e-3);
    assert_relative_eq!(value(&found, 20, "Density"), 958.37, max_relative = 1e-3);
    (water.tables.even_rows, water.tables.citations) = (true, true);
    let even = finished(property_table::start(&water, &[])).unwrap().table;
    assert_eq!((even.rows.len(), &even.breaks[..]), (21, &[20][..]));
    assert!(even.csv(false).contains("https://doi.org/10.1063/1.3088050"));
}

/// Expected values: CoolProp at 100 °C.
#[test]
fn tables_run_along_saturation_composition_and_a_grid() {
    let mut water = scenario("water", ["50", "150", "50"]);
    water.tables.along = Along::SaturationT;
    let found = finished(property_table::start(&water, &[])).unwrap();
    assert_relative_eq!(value(&found, 1, "Pressure of the vapour"), 101_418.0 / 101_325.0, max_relative = 1e-4);
    assert_relative_eq!(value(&found, 1, "Density of the vapour"), 0.598_17, max_relative = 1e-3);
    (water.tables.along, water.tables.pressure) =
        (Along::Grid, Steps { from: "10".into(), to: "3 MPa".into(), step: "10".into() });
    assert_eq!(finished(property_table::start(&water, &[])).unwrap().table.rows.len(), 9);
    let mut spirit = scenario("ethanol=1; water=1", [""; 3]);
    spirit.tables.along = Along::Fraction;
    let found = finished(property_table::start(&spirit, &[])).unwrap();
    assert_relative_eq!(value(&found, 5, "Density"), density("ethanol=25; water=75", "20 °C"), max_relative = 1e-9);
}

/// Expected values: the DOIs of the two viscosity correlations, in CoolProp's library.
#[test]
fn a_table_cites_each_fluid_that_its_rows_have_although_one_method_gives_both() {
    let mut alkanes = scenario("hexane=1; heptane=1", [""; 3]);
    (alkanes.tables.along, alkanes.tables.citations) = (Along::Fraction, true);
    let text = finished(property_table::start(&alkanes, &[])).unwrap().table.csv(false);
    assert!(text.contains("10.1063/1.4818980") && text.contains("10.1063/1.4875930"), "{text}");
}

#[test]
fn own_rows_keep_their_cells_and_a_bad_one_stops_no_other() {
    let found = own("water", "tag;T, °C;p, bar;viscosity\n007;20,5;1;-1,25\n=x;warm;1;\nc;-300;1\nd;150;1;123456789");
    let text = found.table.csv(false);
    let lines: Vec<&str> = text.lines().collect();
    assert!(
        lines[1].starts_with("007,\"20,5\",1,\"-1,25\",liquid,0.98") && lines[4].starts_with("d,150,1,123456789,gas,"),
        "{text}"
    );
    assert!(
        lines[2].starts_with("'=x,warm,1,,,,,,,")
            && lines[2].contains("not a number")
            && lines[3].contains("absolute zero"),
        "{text}"
    );
    let summed = own("water", "case,T [°C]\nmax,40\nmin,10\nTotal,50").table.rows;
    assert_eq!(summed.iter().map(|row| row[2].shown()).collect::<Vec<_>>(), ["liquid", "liquid", ""]);
    for text in ["T [°C]\n20,5\n30", "name,T (°C)\nfirst one,20.5\nsecond,30"] {
        assert_relative_eq!(value(&own("water", text), 0, "Density"), density("water", "20.5 °C"), max_relative = 1e-9);
    }
}

#[test]
fn copied_cells_are_as_they_were_on_the_page_in_csv_and_in_a_workbook() {
    use calamine::{Data, Reader, Xlsx};
    let labels = ["1.1", "1.10", "12E3", "2\"", "+49", "-0.50", "1,200", "'t Hooft", "12345678901234567", "a \"b\"\nc"];
    let quoted = |label: &str| format!("\"{}\"", label.replace('"', "\"\""));
    let rows: String = labels.iter().map(|label| format!("{},20.50,7,late\n", quoted(label))).collect();
    let table = own("water", &format!("Line 2\",T [°C],n\n{rows}=1+1,20.50,7")).table;
    let sheet = Xlsx::new(std::io::Cursor::new(table.xlsx())).unwrap().worksheet_range("Transprop").unwrap();
    for (row, label) in labels.into_iter().enumerate() {
        assert_eq!(
            table.rows[row][..4].iter().map(|cell| cell.shown()).collect::<Vec<_>>(),
            [label, "20.50", "7", "late"]
        );
        assert_eq!(sheet[row + 1][..3], [Data::String(label.into()), Data::Float(20.5), Data::Float(7.0)]);
        let field = if label.contains('"') { quoted(label) } else { label.into() };
        assert!(table.csv(true).contains(&format!("\r\n{field};20.50;7;late;liquid;")), "{label}");
    }
    assert!(table.header[0] == "Line 2\"" && table.csv(false).contains("\r\n'=1+1,20.50,7,,liquid,"));
}

#[test]
fn a_workbooks_numbers_are_copied_as_it_shows_them() {
    let mut table = Table::new("", &["T [K]", "a", "b"]);
    table.rows.push(vec![Cell::Exact(300.125), "1.2340".into(), Cell::Exact(0.3)]);
    let states = crate::table::states::read(&table.xlsx(), &Default::default(), |_, _| None, &mut |_| ()).unwrap();
    assert_eq!(states.text, "\t300.125\t1.2340\t0.3\n");
}

#[test]
fn states_may_stand_in_columns() {
    let expected = [density("CH4=1", "40 °C"), density("CH4=25; N2=75", "60 °C")];
    for text in [
        "Stream,feed,vent\nPressure atm,1,1\nT degC,40,60\nMETHANE,100,25\nN2,0,75",
        "Heat and mass balance\n;Unit;1;2\nTemperature;°C;40;60\nPressure;bara;1,01325;1,01325\nCH4;mol %;100;25\nN2;mol %;0;75",
        "Design cases\nT [°C],40,60\nCH4,1,0.25\nN2,0,0.75",
        "Case A B\nT [°C] 40 60\np atm 1 1\nCH4 100 25\nN2 0 75",
    ] {
        let found = own("water", text);
        assert_eq!(found.table.rows.len(), 2, "{text}");
        (0..2).for_each(|row| assert_relative_eq!(value(&found, row, "Density"), expected[row], max_relative = 1e-9));
    }
    assert_relative_eq!(value(&own("CH4", "T [°C]\t40\np [atm]\t1"), 0, "Density"), expected[0], max_relative = 1e-9);
    assert!(own("water", "T [K],300,310\nComposition (wt %)\nCH4,50,10\nN2,50,90").notes[0].contains("mass"));
}

#[test]
fn a_historians_tags_are_asked_about_and_no_pressure_is_assumed() {
    let read = |text: &str, answers: &[(&str, &str)]| {
        let answers = answers.iter().map(|(key, answer)| (key.to_string(), answer.to_string())).collect();
        crate::table::states::read(text.as_bytes(), &answers, |_, _| None, &mut |_| ()).unwrap()
    };
    let asks_pressure = |text: &str, answers: &[(&str, &str)]| {
        read(text, answers).reading.questions.iter().any(|question| question.key == "pressureColumn")
    };
    for tags in ["K2.TT.7,K2.PT.8", "inlet,outlet", "T [°C],21PI0450", "Temp_C,AI_2031.PV"] {
        let text = format!("Time,{tags}\n2024-05-06 08:00,15,250\n2024-05-06 08:01,16,251");
        assert!(asks_pressure(&text, &[]) && asks_pressure(&text, &[("temperatureColumn", "2")]), "{tags}");
        assert!(!asks_pressure(&text, &[("pressureColumn", "none")]), "{tags}");
    }
    assert!(!asks_pressure("T [K],x_R134a,R-125\n300,0.5,0.5", &[]));
    let with_units = "Time,TT7,PT8\n,degC,bara\n08:00,15,2.5";
    assert_eq!(read(with_units, &[("temperatureColumn", "2"), ("pressureColumn", "3")]).conditions, [288.15, 2.5e5]);
    assert_eq!(read("Pressure in bar, temperature in K\nT,p\n300,2", &[]).conditions, [300.0, 2e5]);
}

#[test]
fn columns_give_a_share_of_the_mixture_or_a_whole_new_one() {
    let found = own("ethanol=1; water=1", "T [°C]\tx_ethanol\n30\t0.2\n30\t0.9");
    assert_relative_eq!(value(&found, 0, "Density"), density("ethanol=20; water=80", "30 °C"), max_relative = 1e-9);
    let found = own("water", "No,T [K],CH4 mol%,N2\n1,300,90,10\n2,300,-1,10");
    assert_relative_eq!(value(&found, 0, "Density"), density("CH4=90; N2=10", "300 K"), max_relative = 1e-9);
    assert!(found.table.rows[1].last().unwrap().shown().contains("negative"));
}

/// An identity: a column that is not an amount changes nothing.
#[test]
fn a_trade_abbreviation_in_a_heading_is_a_fluid_only_as_an_amount() {
    let first = |text: &str| value(&own("DMC", text), 0, "Density");
    assert_relative_eq!(first("T [°C],EC\n40,0.3"), density("DMC", "40 °C"), max_relative = 1e-9);
    assert!(first("T [°C],x DMC,x EC\n40,0.7,0.3") > 1.03 * density("DMC", "40 °C"));
}

#[test]
fn shares_keep_their_units_and_are_not_mixed_with_another_basis() {
    let expected = density("CO2=0.5; N2=99.5", "300 K");
    for text in ["T [K]\tCO2 ppmv\n300\t5000", "T [K]\tCO2\n300\t0.5%", "T [K]\tCO2 (ppm)\tN2 %\n300\t5000\t99.5"] {
        assert_relative_eq!(value(&own("CO2=1; N2=1", text), 0, "Density"), expected, max_relative = 1e-9);
    }
    let found = own("CO2=1; N2=1; He=1", "T [K]\tw_CO2\n300\t0.1");
    assert!(found.warnings[0].contains("another basis"), "{:?}", found.warnings);
}

/// Expected values: Fluent's own entry for air, 1.716e-5 Pa·s at 273.11 K with S = 110.56 K.
#[test]
fn air_follows_sutherlands_law_and_boiling_water_is_refused() {
    let mut air = scenario("air", ["250 K", "400 K", ""]);
    air.tables.law = Law::Sutherland;
    let found = finished(coefficients::start(&air, &[], false)).unwrap();
    let entry =
        |key: &str| found.text.split(key).nth(1).unwrap().split(';').next().unwrap().trim().parse::<f64>().unwrap();
    assert_relative_eq!(
        entry(" As ") * 273.11f64.sqrt() / (1.0 + entry(" Ts ") / 273.11),
        1.716e-5,
        max_relative = 0.01
    );
    assert!(value(&found, 0, "Largest") < 0.2 && (100.0..130.0).contains(&entry(" Ts ")));
    let refusal = finished(coefficients::start(&scenario("water", ["20", "120", ""]), &[], false)).unwrap_err();
    assert!(refusal.to_string().contains("from liquid to gas at 99.97 °C"), "{refusal}");
    assert!(finished(coefficients::start(&scenario("water", [""; 3]), &[], false)).is_ok());
}

#[test]
fn mangled_analyses_states_ranges_and_pipes_give_sound_results_or_reasons() {
    let (mut random, mut shown) = (crate::random::Random(5), 0);
    let mut mangled = |text: &str| String::from_utf8_lossy(&random.mangle(text.as_bytes())).into_owned();
    let is_sound = |table: &Table| table.rows.iter().flatten().all(|cell| cell.value().is_none_or(f64::is_finite));
    for run in 0..crate::random::Random::runs(8000) / 40 {
        let mut scenario =
            scenario(["water", "N2=79; O2=21", "ISO VG 46"][run % 3], [&mangled("10.5"), &mangled("90 °C"), "20"]);
        (scenario.tables.along, scenario.tables.law) =
            (Along::ALL[run / 3 % 6].0, Law::ALL[run / 3 % Law::ALL.len()].0);
        scenario.tables.program = Program::ALL[run % Program::ALL.len()].0;
        let text = mangled("tag;T [°C];p, bar;x_N2\na;20,5;1;0,5\nb;30;2;0,25\n");
        let states = crate::table::states::read(text.as_bytes(), &Default::default(), |_, _| None, &mut |_| ());
        let own = states.and_then(|states| own_states::start(&scenario, &[], states.into()));
        for found in [property_table::start(&scenario, &[]), coefficients::start(&scenario, &[], false), own]
            .into_iter()
            .flat_map(finished)
        {
            assert!(
                is_sound(&found.table) && !found.text.contains("NaN") && !found.text.contains("inf"),
                "{scenario:?}"
            );
            shown += 1;
        }
        let field = &pipe::FIELDS[run % 4];
        let typed = [(field.key.to_owned(), mangled(field.default))].into();
        let flow = pipe::findings(
            &scenario.setup,
            scenario.units.set,
            &Inputs { typed: &typed, fields: pipe::FIELDS, customs: &[] },
        );
        assert!(flow.iter().flat_map(|found| &found.tables).all(is_sound), "{typed:?}");
        _ = Analysis::read(&mangled("mol %\nCH4,89.5\n1,2-dichloroethane (x) 20 ppm\nN2 balance"))
            .apply(&mut scenario, &[]);
    }
    assert!(shown > 50);
}

#[test]
fn water_freezes_at_its_melting_point_though_it_is_given_a_little_below() {
    let found = finished(property_table::start(&scenario("water", ["-10", "20", "5"]), &[])).unwrap();
    assert_eq!(found.warnings[0], "The phase changes from solid to liquid at 0 °C.");
}

#[test]
fn an_automatic_range_of_saturation_is_round_and_has_no_empty_row() {
    for along in [Along::SaturationT, Along::SaturationP] {
        for fluid in ["CO2", "water", "R410A"] {
            let mut scenario = scenario(fluid, [""; 3]);
            scenario.tables.along = along;
            let found = finished(property_table::start(&scenario, &[])).unwrap();
            for row in 0..found.table.rows.len() {
                assert!(value(&found, row, "Density of the liquid") > value(&found, row, "Density of the vapour"));
                assert!(found.table.rows[row][0].shown().chars().count() < 7, "{:?}", found.table.rows[row]);
            }
        }
    }
}

#[test]
fn a_column_in_bar_is_asked_about_and_one_of_densities_is_warned_of() {
    let text = b"T [C]\tPI-101 [barg]\n150\t10";
    let states = crate::table::states::read(text, &Default::default(), |_, _| None, &mut |_| ()).unwrap();
    assert_eq!(states.reading.questions[0].options, ["2: PI-101 [barg]", "none"]);
    assert!(own("water", "T [C]\trho [kg/m3]\n50\t990").warnings[0].contains("only copied"));
}
