//! The Calculate view's plot.

use super::job::{Drawing, Job, Reader};
use super::maps;
use super::phases::PartLabel;
use super::span::Span;
use super::wording::{capitalised, method_name};
use crate::calculator::conditions::Conditions;
use crate::calculator::custom::CustomFluid;
use crate::calculator::evaluation::{PhaseValues, Values};
use crate::calculator::method::Method;
use crate::calculator::methods;
use crate::calculator::property::Property;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::calculator::support::Support;
use crate::eos::{Given, PhaseKind, Side};
use crate::error::Error;
use crate::format::typed;
use crate::messages::{InputFault, Reason};
use crate::plot::Style;
use crate::scenario::{Against, Amount, Family, Row, Scenario, Setup, StateKind};
use crate::units::Quantity;

pub(super) const MOST_MEMBERS: usize = 10;

/// The name and the setup of each further isobar, isotherm or fluid that the user has listed.
fn members(scenario: &Scenario) -> Result<Vec<(String, Setup)>, Error> {
    let (plot, setup) = (&scenario.plot, &scenario.setup);
    let texts: Vec<&str> = plot.members.split(';').map(str::trim).filter(|text| !text.is_empty()).collect();
    if texts.len() > MOST_MEMBERS {
        return Err(Error::at_input("members", InputFault::TooManyCurves { most: MOST_MEMBERS }));
    }
    let member = |text: &str| {
        let mut other = setup.clone();
        let condition = |amount: &mut Amount, quantity| {
            *amount = Amount::in_unit(text, amount.unit(quantity));
            amount.label(quantity)
        };
        let name = match plot.family {
            Family::Pressures => condition(&mut other.pressure, Quantity::Pressure),
            Family::Temperatures => condition(&mut other.temperature, Quantity::Temperature),
            _ => {
                (other.rows, other.humidity) = (vec![Row { fluid: text.into(), amount: String::new() }], None);
                other.rows[0].label()
            }
        };
        if plot.family != Family::Fluids {
            other.state = StateKind::Both;
        }
        (name, other)
    };
    Ok(texts.into_iter().map(member).collect())
}

/// Default members for a family of curves, so that choosing the family shows something at once.
pub fn suggested_members(setup: &Setup, family: Family) -> String {
    let scaled = |amount: &Amount, quantity: Quantity, factors: [f64; 2]| {
        let values = amount
            .si(quantity)
            .into_iter()
            .flat_map(|si| factors.map(|factor| typed(amount.unit(quantity).express(factor * si), 2)));
        values.collect::<Vec<_>>().join("; ")
    };
    match family {
        Family::Pressures => scaled(
            &setup.pressure,
            Quantity::Pressure,
            if setup.pressure.si(Quantity::Pressure).is_ok_and(|p| p < 5e5) { [20.0, 100.0] } else { [0.5, 2.0] },
        ),
        Family::Temperatures => scaled(&setup.temperature, Quantity::Temperature, [1.1, 1.25]),
        Family::Fluids => "nitrogen; carbon dioxide".into(),
        Family::One | Family::Methods => String::new(),
    }
}

/// Adds the curves of the pinned setups that can be drawn on this axis.
pub fn add_pinned(job: &mut Job, scenario: &Scenario, customs: &[CustomFluid], read: &dyn Fn() -> Reader) {
    let entries = scenario.setup.used_rows().len();
    for setup in scenario
        .pinned
        .iter()
        .filter(|setup| job.span.quantity().is_some() || setup.used_rows().len() == entries)
        .collect::<Vec<_>>()
    {
        let methods: String = setup.methods.values().map(|id| format!("; {}", method_name(id))).collect();
        let name = format!("Pinned: {}{methods}", job.span.caption(setup));
        // Skip a pinned setup that cannot be drawn on this axis. It stays pinned, and returns when the axis changes
        // back.
        let _ = setup.calculator(customs).and_then(|calculator| job.add(calculator, vec![(name, Style::Line)], read()));
    }
}

/// The curves that a plot has for the current setup, apart from the main one.
struct ExtraCurves {
    /// The other methods that give a value at the current state, if methods are being compared.
    methods: Vec<&'static Method>,
    layers: Vec<PartLabel>,
    has_saturation: bool,
}

impl ExtraCurves {
    fn new(scenario: &Scenario, family: Family, span: &Span, calculator: &Calculator, state: &State) -> Self {
        let (property, along_fraction) = (scenario.plotted(), span.quantity().is_none());
        let mut layers: Vec<PartLabel> = (0..state.layers().len()).map(|k| PartLabel::of(state, k)).collect();
        layers.dedup();
        // A plot against composition may cross a miscibility gap, even if the current state is one liquid.
        if layers.is_empty() && along_fraction && family == Family::One && state.kind() == PhaseKind::Liquid {
            layers = vec![PartLabel::UpperLayer, PartLabel::LowerLayer];
        }
        let shown = calculator.values(state).scalar(property).map_or("", |found| found.method);
        let gives_value = |method: &&'static Method| {
            let choices = calculator.choices.with(property, Some(method));
            PhaseValues::new(&state.parts[0], &calculator.selector, &choices).scalar(property).is_ok()
        };
        let others = methods::giving(property.governed_by())
            .filter(|method| family == Family::Methods && method.id != shown && method.domain.suits(state.first()));
        let has_saturation = scenario.plot.saturation
            && state.first().fluid().is_ok()
            && !along_fraction
            && state.kind() != PhaseKind::Solid;
        Self { methods: others.filter(|method| !method.variant).filter(gives_value).collect(), layers, has_saturation }
    }
}

/// The plot's title, which names only what all of its curves share.
fn title(scenario: &Scenario, family: Family, span: &Span) -> String {
    let setup = &scenario.setup;
    let subject = match family {
        _ if !scenario.pinned.is_empty() => String::new(),
        Family::Pressures | Family::Temperatures if span.quantity().is_some() => {
            format!(" of {}", setup.mixture_label())
        }
        Family::Fluids => format!(" of each fluid in its present phase; {}", setup.conditions_label(span.quantity())),
        _ => format!(" of {}", span.caption(setup)),
    };
    format!("{}{subject}", scenario.plotted().name())
}

/// The main curve's name, which says how it differs from the rest of its family.
fn main_name(scenario: &Scenario, family: Family, span: &Span, calculator: &Calculator) -> String {
    let (setup, property) = (&scenario.setup, scenario.plotted());
    match family {
        Family::Pressures if setup.state == StateKind::Both => setup.pressure.label(Quantity::Pressure),
        Family::Temperatures if setup.state == StateKind::Both => setup.temperature.label(Quantity::Temperature),
        Family::Methods => calculator.choices.get(property).map_or("Automatic", |method| method.name).into(),
        Family::Fluids if scenario.pinned.is_empty() => setup.mixture_label(),
        _ => capitalised(&span.caption(setup)),
    }
}

/// Adds the main curve, and one for each of the other methods.
fn add_main(
    job: &mut Job,
    calculator: Calculator,
    property: Property,
    name: String,
    others: Vec<&'static Method>,
) -> Result<(), Error> {
    let series = [(name, Style::Banded)]
        .into_iter()
        .chain(others.iter().map(|method| (method.name.to_owned(), Style::Line)))
        .collect();
    let read = move |calculator: &Calculator, state: &State| {
        let choices = [calculator.choices]
            .into_iter()
            .chain(others.iter().map(|method| calculator.choices.with(property, Some(method))));
        choices.map(|choices| Values::new(state, &calculator.selector, &choices).scalar(property)).collect()
    };
    job.add(calculator, series, Box::new(read))
}

/// Adds a curve for each liquid layer.
fn add_layers(job: &mut Job, calculator: Calculator, property: Property, layers: Vec<PartLabel>) -> Result<(), Error> {
    // The main curve has no value where the liquid splits, so the outer layers set the vertical range there.
    for (index, layer) in (job.figure.series.len()..).zip(&layers) {
        job.main_series.extend(matches!(layer, PartLabel::UpperLayer | PartLabel::LowerLayer).then_some(index));
    }
    let series = layers.iter().map(|layer| (layer.name().into(), Style::Banded)).collect();
    let read = move |calculator: &Calculator, state: &State| {
        let values = calculator.values(state);
        let index = |layer: PartLabel| (0..state.layers().len()).find(|&k| PartLabel::of(state, k) == layer);
        layers.iter().map(|&layer| values.phases[index(layer).ok_or(Reason::Layers)?].scalar(property)).collect()
    };
    job.add(calculator, series, Box::new(read))
}

/// The Calculate view's plot.
///
/// # Errors
/// The error's field is one of the setup's, or `against`, `from`, `to` or `members`.
pub fn property_plot(scenario: &Scenario, customs: &[CustomFluid]) -> Result<Drawing, Error> {
    let (plot, setup, property) = (&scenario.plot, &scenario.setup, scenario.plotted());
    let calculator = setup.calculator(customs)?;
    let state = calculator.state()?;
    let (name, unit) =
        (format!("{} {}", property.name(), property.symbol()), scenario.units.of(property, state.first().is_liquid()));
    let plain = || -> Reader { Box::new(move |calculator, state| vec![calculator.values(state).scalar(property)]) };
    if plot.axes.against.is_map() {
        return maps::map(
            setup,
            &plot.axes,
            customs,
            maps::Colours { name, unit, log: plot.axes.chosen_log(), read: plain() },
        );
    }
    let span = Span::new(&plot.axes, setup, &calculator, &state)?;
    let family = Some(plot.family).filter(|family| family.suits(plot.axes.against)).unwrap_or_default();
    let extra = ExtraCurves::new(scenario, family, &span, &calculator, &state);
    let main_name = main_name(scenario, family, &span, &calculator);
    let mut job = Job::new(title(scenario, family, &span), span, &name, unit, plot.axes.chosen_log());
    let is_one_subject = matches!(family, Family::One | Family::Methods);
    job.shows_all = family != Family::Methods;
    job.names_boundaries = is_one_subject && scenario.pinned.is_empty();
    // Another phase is shown where the user has asked for it: by a range, by isobars or by the saturation curve.
    job.trims_ends =
        plot.axes.against == Against::Temperature && plot.axes.has_automatic_ends() && !extra.has_saturation;
    job.keeps_to_phase = family == Family::Fluids || is_one_subject && job.trims_ends;
    let here = calculator.values(&state).scalar(property);
    if let (Ok(found), [only]) = (&here, &state.parts[..]) {
        let whose = (family == Family::Fluids || !scenario.pinned.is_empty()).then(|| setup.mixture_label());
        job.mark_measured(&only.phase, Support::of(&only.phase, property, found.method), whose);
    }
    job.mark(here);
    drop(state);
    add_main(&mut job, calculator, property, main_name, extra.methods)?;
    if !extra.layers.is_empty() {
        add_layers(&mut job, setup.calculator(customs)?, property, extra.layers)?;
    }
    for (name, member) in if is_one_subject { Vec::new() } else { members(scenario)? } {
        let calculator = member.calculator(customs).map_err(|error| Error::at_input("members", error))?;
        job.add(calculator, vec![(name, Style::Line)], plain())?;
    }
    add_pinned(&mut job, scenario, customs, &plain);
    for (side, name) in [(Side::Liquid, "Saturation"), (Side::Vapor, "")].into_iter().filter(|_| extra.has_saturation) {
        let mut saturated = setup.calculator(customs)?;
        saturated.conditions = Conditions::Saturated(side, Given::Temperature(job.span.here));
        job.add(saturated, vec![(name.into(), Style::Guide)], plain())?;
    }
    Ok(Box::new(job))
}
