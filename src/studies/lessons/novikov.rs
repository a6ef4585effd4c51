use std::sync::Arc;

use super::context::{with_fluids, with_pure};
use super::lesson::{Lesson, Motion};
use crate::calculator::method::{Context, Method};
use crate::calculator::methods;
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::eos::PhaseKind;
use crate::error::Error;
use crate::fluids::Molecule;
use crate::loaded::example;
use crate::messages::{InputFault, RequestFault};
use crate::models::novikov::{self, Similarity};
use crate::numerics::{ATMOSPHERE, linspace, normalise};
use crate::plot::{Axis, Figure, Sample, Style, trace};
use crate::scenario::{Against, Family, Scenario, Setup, View};
use crate::studies::sheet::{Findings, Inputs, Kind, Sheet, field, library_fluid, positive};
use crate::studies::wording::{capitalised, compared, method_name};
use crate::table::{Cell, Table};
use crate::units::{Quantity, parse_number};

const PAIRS: [&str; 5] = [
    "benzene + carbon tetrachloride",
    "n-hexane + n-heptane",
    "n-hexane + n-hexadecane",
    "ethanol + water",
    "helium + argon",
];

/// The two fluids of each of [`PAIRS`].
const PAIR_FLUIDS: [[&str; 2]; 5] = [
    ["benzene", "carbon tetrachloride"],
    ["n-hexane", "n-heptane"],
    ["n-hexane", "n-hexadecane"],
    ["ethanol", "water"],
    ["helium", "argon"],
];

const SERIES: [&str; 5] =
    ["CH₄ + N₂, 97 K", "CH₄ + N₂, 124 K", "O₂ + N₂, 68.5 K", "O₂ + N₂, 77 K", "benzene + CCl₄, 60 °C"];
/// For each of [`SERIES`], its index in [`ROWS`] and its temperature.
const ISOTHERMS: [(usize, f64); 5] = [(1, 97.0), (1, 124.0), (0, 68.5), (0, 77.0), (2, 333.15)];

pub static LESSON: Lesson = Lesson {
    id: "novikov",
    methods: &[&methods::novikov::METHOD],
    topic: "Mixtures",
    author: "Novikov",
    question: "Is a mixture's viscosity the average of its parts?",
    prompt: "Mix two fluids whose viscosities you know. The grey straight line is their average, and the first plot shows a mixture of alike molecules beside it. Will ethanol with water lie on its straight line, below it, or above it? Predict, and then choose it for the second plot.",
    answer: "Far above it. At 25 °C the mixture peaks at over twice the viscosity of either liquid, because hydrogen bonds tie the two together. No average of the two can give that. Novikov's rule is made for alike molecules, and misses it too.",
    caveat: "",
    idea: "Fluids whose molecules have similar shapes and forces behave alike, once each is measured in its own molecules' size and mass. Novikov treats a mixture as one more such fluid, whose molecules have the average volume. Its viscosity then follows from those of the pure fluids, with no measurement of the mixture.",
    equations: &[
        (
            math!(r"\eta^{-3/2} = \sum_j z_j \left(\frac{M_j}{M}\right)^{3/4} \eta_j^{-3/2}"),
            "Novikov's rule, for gases or liquids. It needs only the pure fluids' viscosities and molar masses, so it knows nothing of bonds between unlike molecules.",
        ),
        (
            math!(r"(\lambda^2 M)^{-3/4} = \sum_j z_j (\lambda_j^2 M_j)^{-3/4}"),
            "The same reasoning gives the conductivity. We derived this by his steps.",
        ),
        (math!(r"w^{-2} = \sum_j z_j w_j^{-2}"), "We derived the speed of sound in the same way."),
    ],
    symbols: &[
        ("η, λ, w", "the mixture's viscosity, thermal conductivity and speed of sound"),
        ("ηⱼ, λⱼ, wⱼ", "those of pure fluid j, at the same temperature"),
        ("zⱼ", "the mole fraction of fluid j"),
        ("Mⱼ, M", "its molar mass, and the mixture's mean molar mass"),
    ],
    motion: Motion::None,
    sheets: &[
        Sheet {
            title: "The rule against the best method",
            introduction: "",
            fields: &[
                field("novikov.series", "Novikov's measurements", SERIES[0], Kind::Choice(&SERIES)),
                field("novikov.pair", "Mixture in the second plot", PAIRS[0], Kind::Choice(&PAIRS)),
                field("novikov.x", "First fluid", "50", Kind::Slider(0.0, 100.0, 1.0, "mol %")),
                field("novikov.t", "Temperature", "25", Kind::Slider(20.0, 50.0, 1.0, "°C")),
            ],
            run: live,
        },
        Sheet {
            title: "Novikov's table",
            introduction: "Recomputed from his own pure values, not ours: his nitrogen at 124 K is twice today's figure.",
            fields: &[],
            run: |_| Ok(Findings { tables: vec![recomputed_table()], ..Findings::default() }),
        },
        Sheet {
            title: "Your own numbers",
            introduction: "One component a line: a library fluid or a molar mass in g/mol; its fraction; and its pure value. Leave a library fluid's value out to take ours.",
            fields: &[
                field("novikov.rows", "Components", "oxygen; 20; 425.5 µPa·s\nnitrogen; 80; 223 µPa·s", Kind::Rows),
                field(
                    "novikov.property",
                    "Property",
                    "Viscosity",
                    Kind::Choice(&["Viscosity", "Thermal conductivity", "Speed of sound"]),
                ),
                field("novikov.basis", "Fractions by", "mole", Kind::Choice(&["mole", "mass"])),
                field("novikov.temperature", "Temperature", "68.5 K", Kind::Text),
                field("novikov.pressure", "Pressure, for library values", "1 atm", Kind::Text),
            ],
            run: own_numbers,
        },
    ],
    works: "Alike molecules: oxygen with nitrogen, benzene with carbon tetrachloride, neighbouring alkanes.",
    fails: "Unlike sizes, and hydrogen bonds. Water with an alcohol is thicker than either, which no average of the two can give.",
    corrections: &[
        "Eq. 7 is right as printed.",
        "His table mixes bases and units: the methane rows are by mass, and the benzene rows are at 60 °C and in millipoise. The text that we had also shifts its temperature column.",
        "He says that conductivity and the speed of sound follow in the same way, but gives no formula.",
    ],
    open,
    exercises: super::exercises::novikov::all,
};

fn open(inputs: &Inputs, scenario: &mut Scenario) {
    let ([a, b], x) = (pair(inputs), inputs.setting("novikov.x"));
    scenario.open(
        Setup::new(
            &format!("{}={x}; {}={}", a.name, b.name, 100.0 - x),
            &format!("{} °C", inputs.setting("novikov.t")),
            "1 atm",
        ),
        |scenario| {
            scenario.setup.methods.insert("viscosity".into(), "novikov".into());
            (scenario.plot.axes.against, scenario.plot.family) = (Against::Fraction, Family::Methods);
        },
    );
    scenario.view = View::Calculate;
}

fn pair(inputs: &Inputs) -> [&'static Arc<Molecule>; 2] {
    PAIR_FLUIDS[inputs.choice("novikov.pair")].map(example)
}

fn live(inputs: &Inputs) -> Result<Findings, Error> {
    Ok(with_fluids(&pair(inputs), |context| compare(inputs, context)))
}

fn compare(inputs: &Inputs, context: &Context) -> Findings {
    let (fluids, t, x) =
        (pair(inputs).map(|fluid| &**fluid), inputs.setting("novikov.t") + 273.15, inputs.setting("novikov.x") / 100.0);
    let (kind, unit) = if t < fluids[0].tc { (PhaseKind::Liquid, "mPa·s") } else { (PhaseKind::Gas, "µPa·s") };
    let unit = Quantity::Viscosity.unit(unit);
    let sample = |x: f64, method: Option<&Method>| {
        let phase = context.at(Phase::new(context.mixture, [x, 1.0 - x].into(), t, ATMOSPHERE, kind));
        let found = method
            .map_or_else(|| phase.best(Property::Viscosity), |method| method.estimate(&phase, Property::Viscosity));
        found.map_or(Sample::at(100.0 * x, f64::NAN), |found| Sample {
            band: found.uncertainty,
            method: method_name(found.method),
            ..Sample::at(100.0 * x, unit.express(found.value))
        })
    };
    let mut figure = Figure::new(
        capitalised(PAIRS[inputs.choice("novikov.pair")]),
        Axis::new(&format!("Mole fraction of {}", fluids[0].name), "%"),
        Axis::new("Viscosity η", unit.symbol),
    );
    for (colour, (name, method, style)) in
        [("Best value", None, Style::Banded), ("Novikov's rule", Some(LESSON.methods[0]), Style::Line)]
            .into_iter()
            .enumerate()
    {
        figure.add(name, style, 1 - colour, linspace(0.0, 1.0, 101).map(|x| sample(x, method)).collect());
    }
    figure.add("Straight line", Style::Guide, 0, [0.0, 1.0].map(|x| Sample::at(100.0 * x, sample(x, None).y)).into());
    figure.cursor = Some(100.0 * x);
    let (best, average) = (sample(x, None).y, (1.0 - x) * sample(0.0, None).y + x * sample(1.0, None).y);
    let note = format!(
        "In the second plot, at {:.0} % {}, the straight line {} the best value, and Novikov's rule {} it.",
        100.0 * x,
        fluids[0].name,
        verdict(average, best),
        verdict(sample(x, Some(LESSON.methods[0])).y, best)
    );
    Findings {
        figures: vec![quoted_points(inputs.choice("novikov.series")), figure],
        notes: vec![note],
        ..Findings::default()
    }
}

fn verdict(value: f64, best: f64) -> String {
    if (value / best - 1.0).abs() < 5e-4 { "matches".into() } else { format!("is {}", compared(value, best)) }
}

/// Plots the measurements that Novikov quotes, and his rule with his own values for the pure fluids.
fn quoted_points(choice: usize) -> Figure {
    let (index, t) = ISOTHERMS[choice];
    let (names, by_mass, rows) = ROWS[index];
    let (rows, masses) = (rows.iter().filter(|row| row[1] == t), names.map(|name| example(name).molar_mass));
    let pure = rows.clone().next().map_or([f64::NAN; 2], |row| [row[2], row[3]]);
    let mut figure = Figure::new(
        format!("Liquid {}", SERIES[choice]),
        Axis::new(&format!("Mole fraction of {}", names[0]), "%"),
        Axis::new("Viscosity η", "µPa·s"),
    );
    let mixed =
        rows.map(|row| Sample::at(100.0 * mole_fractions(&[row[0], 100.0 - row[0]], &masses, by_mass)[0], row[4]));
    let ends = [Sample::at(0.0, pure[1]), Sample::at(100.0, pure[0])];
    figure.add("Measured", Style::Dots, 6, [ends[0]].into_iter().chain(mixed).chain([ends[1]]).collect());
    let rule = |x: f64| Some(novikov::viscosity(&[0.01 * x, 1.0 - 0.01 * x], &masses, &pure));
    figure.add("Novikov's rule", Style::Line, 0, trace([0.0, 100.0], 51, &rule));
    figure.add("Straight line", Style::Guide, 0, ends.into());
    figure
}

type Series = ([&'static str; 2], bool, &'static [[f64; 6]]);

/// Novikov's table: the two fluids, whether fractions are by mass, and the rows. A row has the first fluid's
/// percentage, T in K, and four viscosities in µPa·s: the two pure fluids', the measured one and the one that he
/// calculated.
const ROWS: [Series; 3] = [
    (
        ["oxygen", "nitrogen"],
        false,
        &[
            [20.0, 68.5, 425.5, 223.0, 248.0, 247.0],
            [20.0, 77.0, 307.5, 161.0, 176.0, 178.0],
            [60.0, 68.5, 425.5, 223.0, 352.0, 310.0],
            [60.0, 77.0, 307.5, 161.0, 228.0, 224.0],
        ],
    ),
    (
        ["methane", "nitrogen"],
        true,
        &[
            [27.2, 97.0, 169.1, 100.0, 114.5, 115.0],
            [27.2, 124.0, 93.4, 62.7, 72.6, 69.3],
            [50.6, 97.0, 169.1, 100.0, 125.4, 125.7],
            [50.6, 124.0, 93.4, 62.7, 82.2, 75.4],
            [76.0, 97.0, 169.1, 100.0, 154.9, 145.0],
            [76.0, 124.0, 93.4, 62.7, 87.3, 83.5],
        ],
    ),
    (
        ["benzene", "carbon tetrachloride"],
        false,
        &[[36.2, 333.15, 389.0, 584.0, 503.0, 500.0], [80.5, 333.15, 389.0, 584.0, 423.0, 420.0]],
    ),
];

fn mole_fractions(fractions: &[f64], masses: &[f64], by_mass: bool) -> Vec<f64> {
    let mut z: Vec<f64> = fractions
        .iter()
        .zip(masses)
        .map(|(fraction, mass)| if by_mass { fraction / mass } else { *fraction })
        .collect();
    normalise(&mut z);
    z
}

pub(super) fn recomputed_table() -> Table {
    let mut table = Table::new(
        "Viscosity of liquid mixtures in µPa·s",
        &["Mixture", "T, K", "First, pure", "Second, pure", "Measured", "Printed", "Recomputed", "Off the measured, %"],
    );
    for (names, by_mass, rows) in ROWS {
        let masses = names.map(|name| example(name).molar_mass);
        for &[share, t, first, second, measured, printed] in rows {
            let value = novikov::viscosity(
                &mole_fractions(&[share, 100.0 - share], &masses, by_mass),
                &masses,
                &[first, second],
            );
            let name = format!("{share} % {} in {}, by {}", names[0], names[1], if by_mass { "mass" } else { "mole" });
            let his = [t, first, second, measured, printed].map(|number| Cell::Number(number, number.to_string()));
            table.rows.push(
                [name.into()]
                    .into_iter()
                    .chain(his)
                    .chain([Cell::Number(value, format!("{value:.1}")), Cell::percent(value / measured - 1.0)])
                    .collect(),
            );
        }
    }
    table
}

fn own_numbers(inputs: &Inputs) -> Result<Findings, Error> {
    type Rule = fn(&[f64], &[f64], &[f64]) -> f64;
    let all: [(Property, &str, Rule); 3] = [
        (Property::Viscosity, "µPa·s", novikov::viscosity),
        (Property::ThermalConductivity, "mW/(m·K)", novikov::conductivity),
        (Property::SoundSpeed, "m/s", novikov::sound_speed),
    ];
    let (property, unit, rule) = all[inputs.choice("novikov.property")];
    let (t, p) = (
        inputs.positive("novikov.temperature", Quantity::Temperature, "K")?,
        inputs.positive("novikov.pressure", Quantity::Pressure, "bar")?,
    );
    let rows = inputs.rows("novikov.rows", &|cells| {
        let [name, fraction, value @ ..] = cells else {
            return Err(InputFault::NeedsFluidAndFraction.into());
        };
        let (fluid, mass) = match positive(name, Quantity::MolarMass, "g/mol") {
            Ok(mass) => (None, mass),
            Err(_) => library_fluid(name).map(|fluid| (Some(fluid.clone()), fluid.molar_mass))?,
        };
        let from_library = |fluid| {
            with_pure(fluid, |pure| pure.alone_stable(0, t, p)?.best(property).ok().filter(|found| !found.extrapolated))
        };
        let value = match value.first().filter(|text| !text.is_empty()) {
            Some(text) => positive(text, property.quantity(), unit)?,
            None => fluid.as_ref().and_then(from_library).ok_or(InputFault::NoLibraryValue)?.value,
        };
        let fraction = parse_number(fraction.trim_end_matches('%'), None)?;
        if (0.0..1e12).contains(&fraction) {
            Ok((fluid, [mass, fraction, value]))
        } else {
            Err(InputFault::NegativeFraction.into())
        }
    })?;
    let [masses, fractions, values] =
        [0, 1, 2].map(|k| rows.iter().map(|(_, numbers)| numbers[k]).collect::<Vec<f64>>());
    if fractions.iter().sum::<f64>() < 1e-12 {
        return Err(Error::at_input("novikov.rows", RequestFault::FractionsAllZero));
    }
    let (z, unit) =
        (mole_fractions(&fractions, &masses, inputs.choice("novikov.basis") == 1), property.quantity().unit(unit));
    let mut table =
        Table::new("By Novikov's rule", &["Component", "Mole fraction", "M, g/mol", &unit.label(property.name())]);
    let row = |name: &str, z: f64, mass: f64, value: f64| {
        vec![name.into(), Cell::number(z, 4), Cell::number(1e3 * mass, 4), Cell::number(unit.express(value), 4)]
    };
    table.rows = (0..z.len())
        .map(|i| row(rows[i].0.as_ref().map_or("typed", |fluid| &fluid.name), z[i], masses[i], values[i]))
        .collect();
    table.rows.push(row("Mixture", 1.0, crate::numerics::dot(&z, &masses), rule(&z, &masses, &values)));
    let known: Option<Vec<&Molecule>> = rows.iter().map(|(fluid, _)| fluid.as_deref()).collect();
    let verdict = known.map_or(
        "Whether the fluids are similar cannot be judged from molar masses: name library fluids to see the ratios."
            .into(),
        |fluids| Similarity::of(&fluids, t).verdict().to_string(),
    );
    Ok(Findings { notes: vec![verdict], tables: vec![table], ..Findings::default() })
}
