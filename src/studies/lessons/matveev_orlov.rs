use super::context::with_pure;
use super::lesson::{Lesson, Motion};
use super::pipe;
use super::three_points::{self, ALCOHOLS, HANDLES};
use crate::calculator::conditions::Conditions;
use crate::calculator::methods;
use crate::calculator::methods::matveev_orlov::Window;
use crate::calculator::property::Property;
use crate::calculator::state::State;
use crate::error::Error;
use crate::format::{percent, significant};
use crate::loaded::example;
use crate::messages::{Cause, InputFault};
use crate::models::matveev_orlov::{Constants, kendall};
use crate::numerics::{ATMOSPHERE, Errors, extent, normalise};
use crate::plot::{Axis, Figure, Sample, Style, trace};
use crate::scenario::{Against, Family, Scenario, Setup, View};
use crate::studies::sheet::{Findings, Inputs, Kind, Sheet, field, library_fluid, positive};
use crate::table::{Cell, Table};
use crate::units::Quantity;

pub static LESSON: Lesson = Lesson {
    id: "matveev-orlov",
    methods: &[&methods::matveev_orlov::METHOD],
    topic: "Pressure and temperature",
    author: "Matveev and Orlov",
    question: "How much can three measurements tell?",
    prompt: "Matveev and Orlov's law for a liquid's viscosity is η\u{a0}=\u{a0}γ\u{a0}exp(αP\u{a0}−\u{a0}βT). Here α is how fast pressure P raises it, β is how fast temperature T lowers it, and γ sets its size. Three measurements, the squares, fix the three constants and so the lines. Where should you measure, so that a small error does the least harm? Predict, and then move the squares: sideways to measure elsewhere, and up or down to make an error. Drag them, or use Tab and the arrow keys.",
    answer: "Far apart. Two measurements that are close together make a short lever, so a small error in either tilts every line. Over a wide range even perfect measurements miss, because the true curves bend.",
    caveat: "",
    idea: "Squeezing a liquid makes it more viscous, and heating it makes it thinner. Over a modest range each acts by a constant factor per step, so three constants describe the liquid, and three measurements fix them. For a gas β is negative: heat makes it more viscous. The lesson's part “The sign of β” shows what happens between the two.",
    equations: &[
        (
            math!(r"\eta = \gamma\, e^{\alpha P - \beta T}"),
            "The law, within one phase. Its logarithm is a plane in P and T.",
        ),
        (
            math!(r"\ln \eta = \sum_j x_j \ln \eta_j \;\Rightarrow\; \alpha = \sum_j x_j \alpha_j"),
            "Kendall's rule for mixtures keeps that form; β and ln γ mix as α does.",
        ),
        (
            math!(r"Q = \frac{\pi r^4 (\eta_0 - \eta_l)}{8 \alpha l\, \eta_0 \eta_l}"),
            "Laminar flow through a pipe, when the viscosity falls along it with the pressure.",
        ),
    ],
    symbols: &[
        ("η, P, T", "viscosity, pressure, and temperature in K"),
        ("α", "the relative rise of η for each pascal"),
        ("β", "the relative fall of η for each kelvin"),
        ("γ", "a constant that sets the size of η"),
        ("xⱼ", "the fraction of liquid j, which has its own ηⱼ and αⱼ"),
        ("Q, r, l", "the volume flow, and the pipe's radius and length"),
        ("η₀, ηₗ", "the viscosity at the inlet and at the outlet"),
    ],
    motion: Motion::Drags(three_points::drag),
    sheets: &[
        Sheet {
            title: "A plane through an alcohol's viscosity",
            introduction: "",
            fields: &[
                field("plane.fluid", "Fluid", ALCOHOLS[0], Kind::Choice(&ALCOHOLS)),
                field("plane.lines", "Show", "Isotherms", Kind::Choice(&["Isotherms", "Isobars"])),
                field("plane.t", "From 30 °C to", "75", Kind::Slider(40.0, 200.0, 5.0, "°C")),
                field("plane.p", "From 1 MPa to", "100", Kind::Slider(10.0, 300.0, 10.0, "MPa")),
                field(HANDLES[0], "", "0.2; 1", Kind::Handle),
                field(HANDLES[1], "", "0.2; 1", Kind::Handle),
                field(HANDLES[2], "", "0.8; 1", Kind::Handle),
            ],
            run: three_points::findings,
        },
        Sheet {
            title: "The sign of β",
            introduction: "The paper says that β is zero at the critical point. That does not hold. Here is β = −∂ ln η/∂T for carbon dioxide, from our reference data. At constant pressure it peaks at the critical point, because the density collapses. It is at constant density that the viscosity hardly feels the temperature.",
            fields: &[],
            run: signs,
        },
        Sheet {
            title: "Your own measurements",
            introduction: "Three lines or more, each a temperature; a pressure; and a viscosity. Three fix the constants exactly, and more are fitted by least squares on ln η.",
            fields: &[field(
                "plane.rows",
                "Measurements",
                "30 °C; 1 MPa; 0.513 mPa·s\n75 °C; 1 MPa; 0.291 mPa·s\n75 °C; 100 MPa; 0.447 mPa·s",
                Kind::Rows,
            )],
            run: own_numbers,
        },
        Sheet {
            title: "Kendall's rule and a mixture's constants",
            introduction: "One liquid a line: a library fluid and its fraction, whose constants are fitted within 20 K and 10 MPa of the state; or a name, a fraction, α in 1/Pa, β in 1/K and γ in Pa·s. The rule takes the fractions as they are, by mole, mass or volume.",
            fields: &[
                field("kendall.rows", "Liquids", "methanol; 40\nethanol; 60", Kind::Rows),
                field("kendall.temperature", "Temperature", "40 °C", Kind::Text),
                field("kendall.pressure", "Pressure", "10 MPa", Kind::Text),
            ],
            run: mixture,
        },
        pipe::SHEET,
    ],
    works: "One phase over a window of some tens of kelvin and about 100 MPa, as in a well or a bearing.",
    fails: "Wide ranges, where ln η bends, and across a phase change. Kendall's rule fails for mixtures with water.",
    corrections: &[
        "The paper says that β is zero at the critical point; at constant pressure it peaks there.",
        "Eq. 10 has the wrong sign for flow from section 0 to section l; the form above is corrected.",
        "Eq. 4 means that γ is the mean of the three values of η/exp(αP − βT).",
        "Three points on one line in (P, T) determine nothing, which the paper does not mention.",
        "γ depends on the temperature scale. Ours is for kelvin and pascal.",
        "The paper's figures are missing from the text that we had; the ones here are drawn from today's reference correlations.",
    ],
    open,
    exercises: super::exercises::matveev_orlov::all,
};

fn open(inputs: &Inputs, scenario: &mut Scenario) {
    scenario.open(Setup::new(ALCOHOLS[inputs.choice("plane.fluid")], "30 °C", "50 MPa"), |scenario| {
        scenario.setup.methods.insert("viscosity".into(), "matveev-orlov".into());
        (scenario.plot.axes.against, scenario.plot.family, scenario.plot.members) =
            (Against::Pressure, Family::Temperatures, "75".into());
    });
    scenario.view = View::Calculate;
}

fn constants_row(name: &str, constants: &Constants) -> Vec<Cell> {
    let alpha = constants.alpha.map_or("unknown".into(), |alpha| Cell::number(alpha, 4));
    vec![name.into(), alpha, Cell::number(constants.beta, 4), Cell::number(constants.ln_gamma.exp(), 4)]
}

const CONSTANTS: [&str; 4] = ["Fluid", "α, 1/Pa", "β, 1/K", "γ, Pa·s"];

fn signs(_: &Inputs) -> Result<Findings, Error> {
    let fluid = example("carbon dioxide");
    let mut table = Table::new(
        "β of carbon dioxide in 1/K",
        &["State", "T, K", "P, MPa", "At constant pressure", "At constant density"],
    );
    with_pure(fluid, |pure| {
        for (name, t, p) in
            [("Gas", 300.0, ATMOSPHERE), ("Liquid", 250.0, 5e6), ("Just above the critical point", 307.8, 8e6)]
        {
            let viscosity = |t: f64, p: f64| Some(pure.alone_stable(0, t, p)?.best(Property::Viscosity).ok()?.value);
            let beta = |dp: f64| {
                Some(-(viscosity(t + 0.01, p + 0.01 * dp)? / viscosity(t - 0.01, p - 0.01 * dp)?).ln() / 0.02)
            };
            let isochore = pure.alone_stable(0, t, p).and_then(|state| Some(state.point().ok()?.dp_dt));
            let betas = [beta(0.0), isochore.and_then(beta)].map(|beta| Cell::number(beta.unwrap_or(f64::NAN), 2));
            table
                .rows
                .push([name.into(), Cell::number(t, 4), Cell::number(p / 1e6, 2)].into_iter().chain(betas).collect());
        }
    });
    Ok(Findings { tables: vec![table], ..Findings::default() })
}

fn own_numbers(inputs: &Inputs) -> Result<Findings, Error> {
    let points = inputs.rows("plane.rows", &|cells| {
        let [t, p, viscosity] = cells else {
            return Err(InputFault::NeedsStateAndViscosity.into());
        };
        Ok([
            positive(t, Quantity::Temperature, "K")?,
            positive(p, Quantity::Pressure, "MPa")?,
            positive(viscosity, Quantity::Viscosity, "mPa·s")?,
        ])
    })?;
    let constants = Constants::fit(&points).map_err(|cause| Error::at_input("plane.rows", cause))?;
    let mut table = Table::new("The constants", &CONSTANTS);
    table.rows.push(constants_row("Yours", &constants));
    let errors = Errors::of(&points.iter().map(|&[t, p, value]| constants.viscosity(t, p) / value).collect::<Vec<_>>());
    let spare = points.len() > 2 + usize::from(constants.alpha.is_some());
    let notes = [
        constants.alpha.is_none().then(|| {
            "All the points share one pressure, so α is unknown, and γ holds at that pressure only.".to_owned()
        }),
        Some(
            if constants.beta > 0.0 { "β > 0: it behaves as a liquid." } else { "β ≤ 0: it behaves as a gas." }
                .to_owned(),
        ),
        errors.map(|errors| {
            if spare {
                format!("The mean deviation is {}.", percent(errors.mean))
            } else {
                "The plane passes through every point, so they say nothing of its error.".into()
            }
        }),
    ];
    let mut figure =
        Figure::new("Isobars through your points", Axis::new("Temperature T", "K"), Axis::new("Viscosity η", "mPa·s"));
    let mut pressures = extent(points.iter().map(|point| point[1])).to_vec();
    pressures.dedup();
    for (colour, p) in pressures.into_iter().enumerate() {
        figure.add(
            format!("{} MPa", significant(p / 1e6, 3)),
            Style::Line,
            colour,
            trace(extent(points.iter().map(|point| point[0])), 40, &|t| Some(1e3 * constants.viscosity(t, p))),
        );
    }
    figure.add("Measured", Style::Dots, 6, points.iter().map(|point| Sample::at(point[0], 1e3 * point[2])).collect());
    Ok(Findings {
        figures: vec![figure],
        notes: notes.into_iter().flatten().collect(),
        tables: vec![table],
        ..Findings::default()
    })
}

fn mixture(inputs: &Inputs) -> Result<Findings, Error> {
    let (t, p) = (
        inputs.positive("kendall.temperature", Quantity::Temperature, "K")?,
        inputs.positive("kendall.pressure", Quantity::Pressure, "MPa")?,
    );
    Conditions::At { t, p }.check().map_err(|error| Error::at_input(format!("kendall.{}", error.field), error))?;
    let rows = inputs.rows("kendall.rows", &|cells| {
        let number = |text: &str| crate::units::parse_number(text, None);
        let constants = match *cells {
            [name, _] => with_pure(&library_fluid(name)?, |pure| {
                let state = State::at(pure.mixture, pure.x.clone(), t, p, None)?;
                if !state.first().is_liquid() {
                    return Err(InputFault::NotLiquid(pure.mixture.name(0)).into());
                }
                Ok::<_, Cause>(Window::around(&pure.at(state.first().clone()))?.constants)
            })?,
            [_, _, alpha, beta, gamma] => Constants {
                alpha: Some(number(alpha)?),
                beta: number(beta)?,
                ln_gamma: positive(gamma, Quantity::Viscosity, "Pa·s")?.ln(),
            },
            _ => return Err(InputFault::NeedsFluidOrConstants.into()),
        };
        if !constants.viscosity(t, p).is_normal() {
            return Err(InputFault::NoFiniteValue.into());
        }
        Ok((cells[0].to_owned(), positive(cells[1].trim_end_matches('%'), Quantity::Number, "")?, constants))
    })?;
    let (mut fractions, parts): (Vec<f64>, Vec<Constants>) = rows.iter().map(|row| (row.1, row.2)).unzip();
    normalise(&mut fractions);
    let values: Vec<f64> = parts.iter().map(|part| part.viscosity(t, p)).collect();
    let mut table = Table::new("By Kendall's rule", &[&CONSTANTS[..], &["η here, mPa·s"]].concat());
    let all = rows.iter().zip(&values).map(|(row, value)| (row.0.as_str(), row.2, *value));
    for (name, constants, value) in
        all.chain([("Mixture", Constants::mix(&fractions, &parts), kendall(&fractions, &values))])
    {
        table.rows.push([constants_row(name, &constants), vec![Cell::number(1e3 * value, 3)]].concat());
    }
    Ok(Findings { tables: vec![table], ..Findings::default() })
}
