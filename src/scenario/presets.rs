//! The worked examples.

use super::document::Scenario;
use super::plot_choices::{Against, Axes, Family};
use super::setup::{Setup, StateKind};
use crate::calculator::request::Basis;
use crate::units::{Quantity, parse_quantity};

pub struct Preset {
    pub group: &'static str,
    pub name: &'static str,
    /// The rows, temperature and pressure, as [`Setup::new`] takes them.
    setup: [&'static str; 3],
    adjust: fn(&mut Scenario),
}

const fn preset(
    group: &'static str,
    name: &'static str,
    setup: [&'static str; 3],
    adjust: fn(&mut Scenario),
) -> Preset {
    Preset { group, name, setup, adjust }
}

fn plot_range(scenario: &mut Scenario, from: &str, to: &str) {
    (scenario.plot.axes.from, scenario.plot.axes.to) = (from.into(), to.into());
}

fn against_fraction(scenario: &mut Scenario) {
    scenario.plot.axes.against = Against::Fraction;
}

fn by_mass(scenario: &mut Scenario) {
    scenario.setup.basis = Basis::Mass;
}

fn saturated(scenario: &mut Scenario) {
    scenario.setup.state = StateKind::LiquidAtT;
    plot_range(scenario, "-40", "55");
}

fn as_in_bzowski(scenario: &mut Scenario) {
    for property in ["binaryDiffusion", "viscosity"] {
        scenario.setup.methods.insert(property.into(), "bzowski".into());
    }
    scenario.diffusion.axes = Axes { from: "300".into(), to: "950".into(), ..Axes::default() };
}

const GASES: &str = "Gases";
const LIQUIDS: &str = "Liquids";
const REFRIGERANTS: &str = "Refrigerants";

pub static PRESETS: [Preset; 22] = [
    preset(GASES, "Flue gas", ["nitrogen=73; carbon dioxide=9; water=15; oxygen=3", "90 °C", "1.01325 bar"], |s| {
        plot_range(s, "60", "1000")
    }),
    preset(GASES, "Dry air", ["air", "20 °C", "1.01325 bar"], |s| plot_range(s, "-50", "500")),
    preset(GASES, "Humid air", ["air", "30 °C", "1.01325 bar"], |s| {
        s.setup.humidity = Some("60".into());
        plot_range(s, "25", "100");
    }),
    preset(GASES, "Carbon dioxide in air", ["carbon dioxide=0.04; air=99.96", "298.15 K", "1 atm"], |_| ()),
    preset(
        GASES,
        "Natural gas with hydrogen",
        ["hydrogen=20; methane=73.6; ethane=4; propane=0.8; nitrogen=1.2; carbon dioxide=0.4", "15 °C", "70 bar"],
        against_fraction,
    ),
    preset(
        GASES,
        "Bzowski's three gases",
        ["nitrogen=79; oxygen=16; carbon monoxide=5", "300 K", "101390 Pa"],
        as_in_bzowski,
    ),
    preset(
        GASES,
        "Bzowski's four gases",
        ["nitrogen=80; oxygen=5; carbon monoxide=2; carbon dioxide=13", "300 K", "101390 Pa"],
        as_in_bzowski,
    ),
    preset(GASES, "Carbon dioxide near its critical point", ["carbon dioxide", "35 °C", "80 bar"], |s| {
        (s.plot.property, s.plot.family, s.plot.members) =
            ("thermalConductivity".into(), Family::Pressures, "76; 90; 120".into());
        plot_range(s, "20", "60");
    }),
    preset(LIQUIDS, "Water", ["water", "20 °C", "1.01325 bar"], |s| plot_range(s, "0", "99")),
    preset(LIQUIDS, "Water and steam", ["water", "150 °C", "10 bar"], |s| {
        (s.plot.family, s.plot.members, s.plot.saturation, s.plot.axes.log) =
            (Family::Pressures, "100; 250".into(), true, true);
        plot_range(s, "0", "600");
    }),
    preset(LIQUIDS, "Antifreeze (ethylene glycol)", ["ethylene glycol=30; water=70", "-10 °C", "1.01325 bar"], |s| {
        by_mass(s);
        plot_range(s, "-14", "90");
    }),
    preset(LIQUIDS, "Antifreeze (propylene glycol)", ["propylene glycol=40; water=60", "35 °C", "1.01325 bar"], |s| {
        s.setup.basis = Basis::Volume;
        plot_range(s, "-20", "90");
    }),
    preset(LIQUIDS, "Ethanol and water", ["ethanol=25; water=75", "20 °C", "1.01325 bar"], against_fraction),
    preset(LIQUIDS, "A molecule by its structure", ["smiles:CCCCOC(=O)C1CCCO1=100", "25 °C", "1.01325 bar"], |s| {
        plot_range(s, "10", "120")
    }),
    preset(LIQUIDS, "Seawater", ["seawater", "15 °C", "1.01325 bar"], |s| plot_range(s, "0", "90")),
    preset(
        LIQUIDS,
        "Liquefied natural gas",
        ["methane=92; ethane=5; propane=2; nitrogen=1", "-162 °C", "5 bar"],
        |s| plot_range(s, "-175", "-142"),
    ),
    preset(REFRIGERANTS, "R410A", ["R410A", "5 °C", "10 bar"], saturated),
    preset(REFRIGERANTS, "R404A", ["R404A", "5 °C", "10 bar"], saturated),
    preset(REFRIGERANTS, "R407C", ["R407C", "5 °C", "10 bar"], saturated),
    preset(REFRIGERANTS, "R448A", ["R448A", "5 °C", "10 bar"], saturated),
    preset(REFRIGERANTS, "R454B", ["R454B", "5 °C", "10 bar"], saturated),
    preset(REFRIGERANTS, "R513A", ["R513A", "5 °C", "10 bar"], saturated),
];

impl Preset {
    pub fn apply(&self, scenario: &mut Scenario) {
        let [rows, temperature, pressure] = self.setup;
        scenario.open(Setup::new(rows, temperature, pressure), self.adjust);
        (scenario.setup.temperature.suggested, scenario.setup.pressure.suggested) = (true, true);
    }

    /// The example on its own, in its own units.
    pub fn scenario(&self) -> Scenario {
        let mut scenario = Scenario::default();
        self.apply(&mut scenario);
        scenario
    }
}

impl Scenario {
    /// The worked example that the page opens on.
    pub fn example() -> Self {
        let mut scenario = Self::default();
        PRESETS[0].apply(&mut scenario);
        scenario
    }

    /// The ends of a range of temperature, to the nearest kelvin, if both are given.
    fn kelvins(&self, axes: &Axes) -> Option<[f64; 2]> {
        let unit = self.setup.temperature.unit(Quantity::Temperature);
        let end = |text: &str| Some(parse_quantity(text, Quantity::Temperature, unit).ok()?.0.round());
        Some([end(&axes.from)?, end(&axes.to)?]).filter(|_| axes.against == Against::Temperature)
    }

    /// The range of these axes in K, if it is that of an example.
    pub(super) fn example_range(&self, axes: fn(&Self) -> &Axes) -> Option<[f64; 2]> {
        let is_of = |example: Self, own| example.kelvins(axes(&example)) == Some(own);
        self.kelvins(axes(self)).filter(|own| PRESETS.iter().any(|preset| is_of(preset.scenario(), *own)))
    }

    /// Makes the plot's temperature range automatic if it came from an example and the state is now outside it. A range
    /// that the user typed stays.
    pub fn follow_temperature(&mut self) {
        if let Some([low, high]) = self.example_range(|scenario| &scenario.plot.axes)
            && self.setup.temperature.si(Quantity::Temperature).is_ok_and(|t| !(low..=high).contains(&t))
        {
            (self.plot.axes.from, self.plot.axes.to) = Default::default();
        }
    }
}
