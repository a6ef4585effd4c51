use super::context::with_pure;
use super::lesson::{Lesson, Motion};
use crate::calculator::method::Context;
use crate::calculator::methods;
use crate::calculator::methods::liu::{BAD_ROW, Curve};
use crate::calculator::property::Property;
use crate::eos::Side;
use crate::error::Error;
use crate::fluids::Molecule;
use crate::format::{percent, significant};
use crate::loaded::{catalogue, example};
use crate::messages::InputFault;
use crate::models::liu::{self, boiling_term, enthalpy_term, watson};
use crate::numerics::{Errors, extent, linspace};
use crate::plot::{Axis, Boundary, Figure, Sample, Style};
use crate::scenario::{Scenario, Setup, StateKind, View};
use crate::studies::sheet::{Findings, Inputs, Kind, Sheet, field, positive};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Unit};

const NAMES: [&str; 2] = ["Viscosity", "Conductivity"];
const SETS: [&str; 2] = ["As published", "Refitted"];
const PROPERTIES: [(Property, &str); 2] = [(Property::Viscosity, "µPa·s"), (Property::ThermalConductivity, "mW/(m·K)")];
/// The calculator opens at no more than this percentage of Tc, since it needs a saturated vapour.
const HOTTEST_OPENED: f64 = 99.0;
/// The branches are drawn to within a few millikelvin of Tc. There they count as met if their ratio is below this.
const MET: f64 = 1.15;
/// A dashed stretch can be seen if it is longer than this share of Tc.
const VISIBLE: f64 = 0.005;

pub static LESSON: Lesson = Lesson {
    id: "liu",
    methods: &[&methods::liu::PUBLISHED, &methods::liu::FITTED],
    topic: "Liquid and vapour",
    author: "Liu",
    question: "Can a liquid tell us about its vapour?",
    prompt: "Heat a liquid and its vapour in a sealed vessel. The liquid gets thinner and the vapour thicker. What will be left of the gap between them at the critical temperature Tc, the hottest at which the liquid can boil? Predict, and then slide the temperature up to draw the rest.",
    answer: "Nothing, but it closes late: at 99 % of Tc, water is still twice as viscous as its steam. At the critical point liquid and vapour become one fluid, so their ratio must reach 1. Liu's relation is built to do that, and so it can give the vapour's value from the liquid's.",
    caveat: "",
    idea: "Liquids are easy to measure, and the vapours above them are not. Liu links the two by what sets them apart: the free room that a molecule has in each, and the heat that it takes to move from one to the other. Both differences vanish at the critical point.",
    equations: &[
        (
            math!(r"\ln \frac{Y^{\mathrm{V}}}{Y^{\mathrm{L}}} = A (1 - T_r)^{\alpha} + B \frac{\Delta H_v}{RT}"),
            "The first term is for the free room, and the second for the heat.",
        ),
        (
            math!(
                r"\ln \frac{Y^{\mathrm{V}}}{Y^{\mathrm{L}}} = A (1 - T_r)^{\alpha} + B_0 \frac{T_b}{T} (1 - T_r)^{0.38}"
            ),
            "The plotted form. Watson's rule stands in for the heat, so only two temperatures are needed.",
        ),
    ],
    symbols: &[
        ("Yⱽ, Yᴸ", "the viscosity or the conductivity of the saturated vapour, and of the liquid"),
        ("T, Tb", "the temperature, and the boiling point at 1 atm"),
        ("Tᵣ", "T over the critical temperature Tc"),
        ("ΔHᵥ, R", "the heat of vaporisation per mole, and the gas constant"),
        ("A, B, B₀, α", "constants that are fitted to each fluid"),
    ],
    motion: Motion::None,
    sheets: &[
        Sheet {
            title: "The liquid and its vapour",
            introduction: "",
            fields: &[
                field("liu.t", "Temperature", "70", Kind::Slider(60.0, 100.0, 0.1, "% of Tc")),
                field("liu.fluid", "Fluid", "water", Kind::Fluid),
                field("liu.property", "Property", NAMES[0], Kind::Choice(&NAMES)),
                field("liu.constants", "Liu's constants", SETS[0], Kind::Choice(&SETS)),
            ],
            run: live,
        },
        Sheet {
            title: "The constants of this fluid",
            introduction: "The paper's constants rest on the tables of 1989. Ours are fitted to today's values.",
            fields: &[
                field("liu.fluid", "Fluid whose constants are shown", "water", Kind::Fluid),
                field("liu.property", "Property whose constants are shown", NAMES[0], Kind::Choice(&NAMES)),
            ],
            run: constants,
        },
        Sheet {
            title: "All 86 published rows",
            introduction: "Each row's ratio of vapour to liquid against our library, over its range up to 0.97 Tc. Where a fluid has no reference correlation, the library may be the one at fault.",
            fields: &[],
            run: |_| Ok(Findings { tables: vec![all_rows()], ..Findings::default() }),
        },
        Sheet {
            title: "Your own numbers",
            introduction: "One temperature a line: the temperature; the liquid's value; and the vapour's, in one unit. Three full lines fit the constants. Leave either value empty to have it predicted from the other.",
            fields: &[
                field(
                    "liu.rows",
                    "Saturated values",
                    "373.15 K; 281.6; 12.23\n450 K; 153.2; 14.88\n550 K; 95.1; 18.36\n620 K; 67.4; 23.4\n500 K; 117.9;\n600 K; ; 21.0",
                    Kind::Rows,
                ),
                field("liu.tc", "Critical temperature", "647.1 K", Kind::Text),
                field("liu.tb", "Normal boiling point", "373.12 K", Kind::Text),
                field("liu.enthalpy", "Heat of vaporisation there, kJ/mol", "40.65", Kind::Text),
            ],
            run: own_numbers,
        },
    ],
    works: "As a three-constant interpolation between the boiling and critical points, when the constants are fitted to good data.",
    fails: "With many of the published constants, which rest on the tables of 1989; and for conductivity close to the critical point, where it peaks.",
    corrections: &[
        "The paper's 1.7 % and 1.1 % are the residuals of its own fits, not errors against later measurements.",
        "The column headed eq. 15 in its tables is the error of eq. 14, for which no constants are printed; we fit them.",
        "Eleven rows have α < 0 and diverge at Tc, where the ratio must be 1. Our fits keep α positive.",
        "Several ranges end above today's critical temperature. We refuse T ≥ Tc.",
        "Propane has no viscosity row, and the paper excludes water's conductivity.",
    ],
    open,
    exercises: super::exercises::liu::all,
};

fn open(inputs: &Inputs, scenario: &mut Scenario) {
    let (fluid, (property, _)) = (
        inputs.fluid("liu.fluid").unwrap_or_else(|_| example("water").clone()),
        PROPERTIES[inputs.choice("liu.property")],
    );
    let method = if catalogue().tables.liu_row(&fluid.id, property.transport()).is_some() { 0 } else { 1 };
    scenario.open(
        Setup::new(
            // A structure may have "=", which would be taken for the start of the amount.
            &format!("{}=100", if fluid.is_unlisted { inputs.text("liu.fluid") } else { &fluid.name }),
            &format!("{:.0} K", 0.01 * inputs.setting("liu.t").min(HOTTEST_OPENED) * fluid.tc),
            "1 bar",
        ),
        |scenario| {
            scenario.setup.methods.insert(property.id().into(), LESSON.methods[method].id.into());
            (scenario.setup.state, scenario.plot.property, scenario.plot.saturation) =
                (StateKind::VaporAtT, property.id().into(), true);
            scenario.plot.axes.log = true;
        },
    );
    scenario.view = View::Calculate;
}

/// The heat of vaporisation, by Clapeyron's equation.
fn enthalpy(pure: &Context, fluid: &Molecule, t: f64) -> Option<f64> {
    let [liquid, vapor] = [Side::Liquid, Side::Vapor].map(|side| pure.best_saturated(t, side, Property::Density).ok());
    Some(
        fluid.molar_mass
            * (1.0 / vapor?.value - 1.0 / liquid?.value)
            * (fluid.psat(t) - fluid.psat(t * (1.0 - 1e-6)))
            * 1e6,
    )
}

fn constants_row(name: &str, constants: [f64; 3], errors: Option<Errors>) -> Vec<Cell> {
    [name.into()]
        .into_iter()
        .chain(constants.map(|c| Cell::number(c, 4)))
        .chain(errors.map(|errors| Cell::percent(errors.mean)))
        .collect()
}

/// Fits Liu's constants to rows of Tr, the equation's second term and the vapour-to-liquid ratio. Also returns the
/// errors.
fn fitted(rows: &[[f64; 3]]) -> Option<([f64; 3], Option<Errors>)> {
    let constants = liu::fit(rows)?;
    Some((
        constants,
        Errors::of(&rows.iter().map(|&[tr, term, ratio]| liu::ratio(constants, tr, term) / ratio).collect::<Vec<_>>()),
    ))
}

const CONSTANTS: [&str; 5] = ["Constants", "A", "B or B₀", "α", "Mean error, %"];

/// A temperature, and the values there of the saturated liquid and vapour, and of the vapour by Liu.
#[derive(Clone, Copy)]
struct Saturated {
    t: f64,
    liquid: f64,
    vapor: f64,
    by_liu: f64,
}

fn live(inputs: &Inputs) -> Result<Findings, Error> {
    let (fluid, (property, unit)) = (&inputs.fluid("liu.fluid")?, PROPERTIES[inputs.choice("liu.property")]);
    let (unit, tc) = (property.quantity().unit(unit), fluid.tc);
    with_pure(fluid, |pure| {
        let refitted = Curve::new(pure, property, true)
            .ok_or_else(|| Error::at_input("liu.fluid", InputFault::TooFewSaturatedStates))?;
        let (published, tb) = (Curve::new(pure, property, false), refitted.tb);
        let curve = published.as_ref().filter(|_| inputs.choice("liu.constants") == 0).unwrap_or(&refitted);
        let coldest = published.as_ref().map_or(tb, |curve| curve.range[0]).min(0.6 * tc).max(fluid.t_melt + 0.5);
        let at = |t: f64| {
            let [liquid, vapor] = [Side::Liquid, Side::Vapor]
                .map(|side| pure.best_saturated(t, side, property).map_or(f64::NAN, |found| unit.express(found.value)));
            Saturated {
                t,
                liquid,
                vapor,
                by_liu: liquid * liu::ratio(curve.constants, t / tc, boiling_term(t, tb, tc)),
            }
        };
        // The points are closer together near Tc, where the two branches bend to meet.
        let all: Vec<Saturated> = linspace(1.0, 0.003, 70).map(|u| at(tc - (tc - coldest) * u * u)).collect();
        let chosen = 0.01 * inputs.setting("liu.t") * tc;
        let now = at(chosen.max(coldest).min(all[all.len() - 1].t));

        let mut figure = Figure::new(
            format!("Saturated {}", fluid.name),
            Axis::new("Temperature T", "K"),
            Axis::new(property.name(), unit.symbol),
        );
        let ([low, high], margin) = (extent(all.iter().flat_map(|at| [at.liquid, at.vapor])), 0.02 * (tc - coldest));
        (figure.x.range, figure.y.range) = (Some([coldest - margin, tc + margin]), Some([0.6 * low, 1.5 * high]));
        figure.y.log = true;
        figure.boundaries.push(Boundary { x: tc, name: "Tc", on_right: false });
        add_branches(&mut figure, &all, now, curve);

        let mut notes = vec![if chosen > now.t { at_critical_point(now) } else { gap(now, unit) }];
        let [first, last] = curve.range;
        if first.min(now.t) - coldest > VISIBLE * tc || now.t - last > VISIBLE * tc {
            notes.push(format!(
                "Liu's curve is dashed outside {first:.0} to {last:.0} K, where its constants were fitted."
            ));
        }
        notes.extend(match &published {
            None => Some("The paper has no constants for this fluid and property, so ours are shown.".into()),
            _ if curve.errors.mean > BAD_ROW => {
                Some(format!("These constants are poor, with a mean error of {}.", percent(curve.errors.mean)))
            }
            _ => (curve.constants[2] < 0.0)
                .then(|| "These constants have α < 0, so the curve runs away at the critical point.".into()),
        });
        Ok(Findings { figures: vec![figure], notes, ..Findings::default() })
    })
}

/// Draws the branches only as far as `now`, so that the class can predict the rest.
fn add_branches(figure: &mut Figure, all: &[Saturated], now: Saturated, curve: &Curve) {
    let so_far = |stride: usize| all.iter().step_by(stride).take_while(|at| at.t < now.t).chain([&now]);
    let by_liu = |at: &Saturated| Sample {
        extrapolated: !(curve.range[0]..=curve.range[1]).contains(&at.t),
        ..Sample::at(at.t, at.by_liu)
    };
    figure.add("Liquid", Style::Line, 0, so_far(1).map(|at| Sample::at(at.t, at.liquid)).collect());
    figure.add("Vapour", Style::Dots, 0, so_far(3).map(|at| Sample::at(at.t, at.vapor)).collect());
    figure.add("Vapour, from the liquid by Liu", Style::Line, 1, so_far(1).map(by_liu).collect());
    figure.add("The gap", Style::Line, 2, vec![Sample::at(now.t, now.vapor), Sample::at(now.t, now.liquid)]);
}

fn gap(now: Saturated, unit: &Unit) -> String {
    let [liquid, vapor, by_liu] = [now.liquid, now.vapor, now.by_liu].map(|value| unit.show(unit.to_si(value), 3));
    format!(
        "At {:.1} K the liquid has {liquid} and the vapour {vapor}: a ratio of {}. From the liquid, Liu gives the vapour {by_liu}.",
        now.t,
        significant(now.liquid / now.vapor, 2)
    )
}

fn at_critical_point(now: Saturated) -> String {
    let one_fluid = format!("At the critical point, {:.1} K, liquid and vapour are one fluid", now.t);
    if (1.0 / MET..MET).contains(&(now.liquid / now.vapor)) {
        format!("{one_fluid}: the gap has closed, and the ratio is 1.")
    } else {
        format!(
            "{one_fluid}, so the ratio is 1. Our values for this fluid do not reach that: the gap left is their error."
        )
    }
}

/// The published and the refitted constants of the chosen fluid.
fn constants(inputs: &Inputs) -> Result<Findings, Error> {
    let (fluid, (property, _)) = (&inputs.fluid("liu.fluid")?, PROPERTIES[inputs.choice("liu.property")]);
    with_pure(fluid, |pure| {
        let refitted = Curve::new(pure, property, true)
            .ok_or_else(|| Error::at_input("liu.fluid", InputFault::TooFewSaturatedStates))?;
        let mut table =
            Table::new(format!("{} of {}, against our best values", property.name(), fluid.name), &CONSTANTS);
        let published = Curve::new(pure, property, false);
        table.rows.extend(published.map(|curve| constants_row("As published", curve.constants, Some(curve.errors))));
        table.rows.push(constants_row("Refitted", refitted.constants, Some(refitted.errors)));
        let rows = refitted
            .points
            .iter()
            .filter_map(|&[t, ratio]| Some([t / fluid.tc, enthalpy_term(enthalpy(pure, fluid, t)?, t), ratio]));
        let with_heat = fitted(&rows.collect::<Vec<_>>());
        table.rows.extend(
            with_heat.map(|(constants, errors)| {
                constants_row("Fitted with the true heat of vaporisation", constants, errors)
            }),
        );
        Ok(Findings { tables: vec![table], ..Findings::default() })
    })
}

pub(super) fn all_rows() -> Table {
    let mut table = Table::new(
        "Liu's tables 2 and 3",
        &["Fluid", "Property", "From, K", "To, K", "A", "B₀", "α", "Claimed, %", "Measured, %", "Verdict"],
    );
    for fluid in catalogue().tables.liu.iter().map(|substance| catalogue().molecule(&substance.id)) {
        for ((property, _), name) in PROPERTIES.into_iter().zip(NAMES) {
            let Some(row) = catalogue().tables.liu_row(&fluid.id, property.transport()) else { continue };
            let error =
                with_pure(fluid, |pure| Curve::new(pure, property, false)).map_or(f64::NAN, |curve| curve.errors.mean);
            let faults = [
                (error > BAD_ROW, "bad"),
                (row.c[2] < 0.0, "diverges at Tc"),
                (row.range[1] > fluid.tc, "ends above Tc"),
            ];
            let verdict =
                faults.into_iter().filter(|(found, _)| *found).map(|(_, text)| text).collect::<Vec<_>>().join(", ");
            let printed = row
                .range
                .into_iter()
                .chain(row.c)
                .chain([row.claimed])
                .map(|number| Cell::Number(number, number.to_string().replace('-', "−")));
            table.rows.push(
                [Cell::from(&*fluid.name), name.into()]
                    .into_iter()
                    .chain(printed)
                    .chain([Cell::percent(error), verdict.into()])
                    .collect(),
            );
        }
    }
    table
}

fn own_numbers(inputs: &Inputs) -> Result<Findings, Error> {
    let (tc, tb) = (
        inputs.positive("liu.tc", Quantity::Temperature, "K")?,
        inputs.positive("liu.tb", Quantity::Temperature, "K")?,
    );
    if tb >= tc {
        return Err(Error::at_input("liu.tb", InputFault::NotSubcritical));
    }
    let boiling_enthalpy = 1e3 * inputs.positive("liu.enthalpy", Quantity::Number, "")?;
    let rows = inputs.rows("liu.rows", &|cells| {
        let value = |k: usize| {
            cells.get(k).filter(|text| !text.is_empty()).map(|text| positive(text, Quantity::Number, "")).transpose()
        };
        match (positive(cells[0], Quantity::Temperature, "K")?, value(1)?, value(2)?) {
            (t, ..) if t >= tc => Err(InputFault::NotSubcritical.into()),
            (_, None, None) => Err(InputFault::NeedsLiquidOrVapor.into()),
            row => Ok(row),
        }
    })?;
    let full = |term: &dyn Fn(f64) -> f64| {
        rows.iter().filter_map(|&(t, liquid, vapor)| Some([t / tc, term(t), vapor? / liquid?])).collect::<Vec<_>>()
    };
    let known = full(&|t| boiling_term(t, tb, tc));
    let (constants, errors) =
        fitted(&known).ok_or_else(|| Error::at_input("liu.rows", InputFault::NeedsThreeTemperatures))?;
    let mut table = Table::new("Fitted to your values", &CONSTANTS);
    table.rows.push(constants_row("From the two temperatures", constants, errors));
    let by_watson = fitted(&full(&|t| enthalpy_term(watson(boiling_enthalpy, t, tb, tc), t)));
    table
        .rows
        .extend(by_watson.map(|(constants, errors)| constants_row("From the heat of vaporisation", constants, errors)));
    let ([coldest, hottest], mut values) = (
        crate::numerics::extent(known.iter().map(|row| row[0])),
        Table::new("Your table, completed", &["T, K", "Liquid", "Vapour", "Predicted"]),
    );
    for (t, liquid, vapor) in rows {
        let ratio = liu::ratio(constants, t / tc, boiling_term(t, tb, tc));
        let which = if liquid.is_none() {
            "liquid"
        } else if vapor.is_none() {
            "vapour"
        } else {
            ""
        };
        let note =
            if (coldest..=hottest).contains(&(t / tc)) { which.into() } else { format!("{which}, extrapolated") };
        let numbers = [
            t,
            liquid.or(vapor.map(|vapor| vapor / ratio)).unwrap_or(f64::NAN),
            vapor.or(liquid.map(|liquid| liquid * ratio)).unwrap_or(f64::NAN),
        ];
        values.rows.push(numbers.map(|number| Cell::number(number, 4)).into_iter().chain([note.into()]).collect());
    }
    Ok(Findings { tables: vec![table, values], ..Findings::default() })
}
