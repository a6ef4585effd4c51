//! The properties of the current state.

use super::citing::{Source, Statement};
pub use super::line::Line;
use super::phases::{PartLabel, phase_label};
use super::wording::{add_once, capitalised, method_name, sentence_in};
use crate::calculator::custom::CustomFluid;
use crate::calculator::evaluation::PhaseValues;
use crate::calculator::methods;
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::calculator::state::Part;
use crate::eos::PhaseKind;
use crate::error::Error;
use crate::fluids::Implied;
use crate::format::{percent, typed};
use crate::messages::Warning;
use crate::scenario::{Setup, StateKind, Units};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Unit};

/// The properties that the Calculate view shows, in order. The first [`HEADLINES`] of them are the headline results.
const SHOWN: [Property; 10] = [
    Property::Viscosity,
    Property::ThermalConductivity,
    Property::Density,
    Property::KinematicViscosity,
    Property::HeatCapacity,
    Property::ThermalDiffusivity,
    Property::Prandtl,
    Property::SoundSpeed,
    Property::SelfDiffusion,
    Property::FreezingPoint,
];
pub const HEADLINES: usize = 4;

/// The results of one phase.
#[derive(Debug, Clone, PartialEq)]
pub struct Group {
    /// Which phase it is, if the state has several.
    part: Option<PartLabel>,
    /// It is empty if the state has only one phase.
    pub heading: String,
    pub lines: Vec<Line>,
    /// The sources of each line.
    sources: Vec<Vec<Source>>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Results {
    /// What the state is called.
    pub phase: &'static str,
    /// The mixture and the conditions. For a saturated state, this includes the temperature or pressure that was solved
    /// for.
    pub caption: String,
    pub groups: Vec<Group>,
    pub warnings: Vec<String>,
    /// The components' names.
    pub names: Vec<String>,
    /// A hint if a name such as "steam" contradicts the phase, and the saturated state that would match the name.
    pub hint: Option<(String, Option<StateKind>)>,
    temperature_unit: &'static Unit,
}

fn composition(phase: &Phase) -> String {
    let order = crate::numerics::order(&phase.x.iter().map(|x| -x).collect::<Vec<_>>());
    let parts = order.into_iter().take(6).filter(|&i| phase.x[i] > 5e-7);
    parts
        .map(|i| format!("{} % {}", typed(100.0 * phase.x[i], 3), phase.mixture.name(i)))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Whether the phase is a fitted fluid for which only the kinematic viscosity is known.
fn is_kinematic_only(phase: &Phase) -> bool {
    phase.only.and_then(|i| phase.mixture.correlated(i)).is_some_and(|fluid| fluid.is_kinematic_only())
}

/// The results to show for a phase. A phase that is one of several shows only its headline results.
fn shown_lines(
    values: &PhaseValues,
    units: &Units,
    temperature_unit: &'static Unit,
    is_one_of_several: bool,
) -> Vec<Line> {
    let phase = &values.part.phase;
    let line = |property: Property| {
        let unit = units.of(property, phase.is_liquid());
        Line::new(phase, property, None, values.scalar(property), [unit, temperature_unit])
    };
    let wanted = |(at, line): &(usize, Line)| match line.property {
        Property::FreezingPoint => {
            !is_one_of_several && line.outcome.is_ok() && matches!(phase.kind, PhaseKind::Liquid | PhaseKind::Solid)
        }
        _ if is_kinematic_only(phase) => line.property == Property::KinematicViscosity,
        _ if is_one_of_several => *at < HEADLINES && phase.kind != PhaseKind::Solid,
        _ => *at < HEADLINES || line.outcome.is_ok(),
    };
    SHOWN.into_iter().map(line).enumerate().filter(wanted).map(|(_, line)| line).collect()
}

/// Each warning once, with the symbols of the properties that it concerns. One about the phase itself has no symbols.
fn warnings_of(values: &PhaseValues, lines: &[Line]) -> Vec<(Warning, Vec<&'static str>)> {
    let Part { phase, notes, .. } = values.part;
    let mut warnings: Vec<(Warning, Vec<&str>)> = notes.iter().map(|note| (note.clone(), Vec::new())).collect();
    for (property, found) in lines.iter().filter_map(|line| Some((line.property, line.outcome.as_ref().ok()?))) {
        // A derived property only repeats the warnings of those that it follows from.
        let Some(method) = methods::by_id(found.method) else { continue };
        let is_primary = property.governed_by() == property || is_kinematic_only(phase);
        let is_own = |warning: &&Warning| is_primary && !notes.contains(warning);
        for warning in found.warnings.iter().filter(is_own).cloned().chain((method.remark)(phase)) {
            match warnings.iter_mut().find(|(known, _)| *known == warning) {
                Some((_, symbols)) => symbols.push(property.symbol()),
                None => warnings.push((warning, vec![property.symbol()])),
            }
        }
    }
    warnings
}

impl Group {
    /// The phase's name, such as "Vapour", if the state has several phases.
    pub fn part(&self) -> Option<&str> {
        self.part.map(PartLabel::name)
    }
}

impl Results {
    pub fn new(setup: &Setup, units: &Units, customs: &[CustomFluid]) -> Result<Self, Error> {
        let calculator = setup.calculator(customs)?;
        let state = calculator.state()?;
        let (first, temperature_unit) = (state.first(), setup.temperature_unit());
        let solved = match (setup.state.has_temperature(), setup.state.has_pressure()) {
            (false, _) => format!(", {}", setup.temperature.unit(Quantity::Temperature).show(first.t, 4)),
            (_, false) => format!(", {}", setup.pressure.unit(Quantity::Pressure).show(first.p, 4)),
            _ => String::new(),
        };
        let mut results = Self {
            phase: phase_label(&state).name(),
            caption: format!("{}; {}{solved}", setup.mixture_label(), setup.conditions_label(None)),
            groups: Vec::new(),
            warnings: calculator.notes.iter().map(|note| temperature_unit.words(note)).collect(),
            hint: calculator.misnamed(&state).map(|(implied, warning)| {
                let can_boil = first
                    .fluid()
                    .is_ok_and(|fluid| (first.p < fluid.pc) && first.p > fluid.psat(fluid.t_melt.max(0.3 * fluid.tc)));
                let fitting = [(Implied::Gas, StateKind::VaporAtP), (Implied::Liquid, StateKind::LiquidAtP)];
                (warning.to_string(), fitting.into_iter().find(|row| row.0 == implied && can_boil).map(|row| row.1))
            }),
            names: calculator.mixture.names.iter().map(ToString::to_string).collect(),
            temperature_unit,
        };
        for (index, values) in calculator.values(&state).phases.iter().enumerate() {
            results.add(values, units, (state.parts.len() > 1).then(|| PartLabel::of(&state, index)));
        }
        if let Some(whole) = state.as_one_liquid() {
            results.add(&calculator.values_of(&whole), units, Some(PartLabel::AsOneLiquid));
        }
        Ok(results)
    }

    /// Adds one phase's results and warnings. `part` says which phase it is, if the state has several.
    fn add(&mut self, values: &PhaseValues, units: &Units, part: Option<PartLabel>) {
        let Part { phase, fraction, .. } = values.part;
        let lines = shown_lines(values, units, self.temperature_unit, part.is_some());
        // The request's own warnings name each component that is estimated as a whole.
        let is_said = phase.molecules().any(|(_, fluid)| fluid.is_unlisted)
            && phase.molecules().all(|(_, fluid)| fluid.is_unlisted || fluid.from_structure.is_none());
        for (warning, symbols) in warnings_of(values, &lines) {
            if is_said && warning.is_of_structure() {
                continue;
            }
            let warning = sentence_in(self.temperature_unit, &warning);
            let text = match symbols[..] {
                [] => warning,
                _ => format!("{} {}: {warning}", part.map_or("", PartLabel::name), symbols.join(", "))
                    .trim_start()
                    .into(),
            };
            // Every layer has the same warnings about the liquid's split, which should appear only once.
            add_once(&mut self.warnings, text);
        }
        let sources = lines.iter().map(|line| line.sources(values, &lines)).collect();
        let heading = part.map_or(String::new(), |part| match part {
            PartLabel::AsOneLiquid => format!("{}, as one liquid: {}", part.name(), composition(phase)),
            _ => format!("{}, {} of the moles: {}", part.name(), percent(*fraction), composition(phase)),
        });
        self.groups.push(Group { part, heading, lines, sources });
    }

    pub fn citations(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let sources = self.groups.iter().flat_map(|group| &group.sources).flatten();
        sources.flat_map(Source::lines).for_each(|line| add_once(&mut lines, line));
        lines
    }

    /// A statement for each result that has a value.
    pub fn statements(&self) -> Vec<Statement> {
        let statement = |group: &Group, line: &Line, sources: &Vec<Source>| {
            let whose = if group.part.is_none() { self.phase } else { &group.heading };
            let name = line.property.name();
            let label = group.part().map_or(name.into(), |part| format!("{part}: {name}"));
            line.statement(label, &format!("{name} of {} ({whose})", self.caption), sources.clone())
        };
        let all =
            self.groups.iter().flat_map(|group| group.lines.iter().zip(&group.sources).map(move |line| (group, line)));
        all.filter_map(|(group, (line, sources))| statement(group, line, sources)).collect()
    }

    pub fn table(&self) -> Table {
        let mut table = Table::new(
            capitalised(&self.caption),
            &[
                "Property",
                "Value",
                "Unit",
                "Uncertainty, ± %",
                "Method",
                "Phase",
                "State",
                "Warnings",
                "Basis of the uncertainty",
                "Basis of the value",
            ],
        );
        for group in &self.groups {
            let phase = if group.part.is_none() { self.phase } else { &group.heading };
            for line in &group.lines {
                let [value, band, method] = match &line.outcome {
                    Ok(found) => [
                        Cell::Number(line.unit.express(found.value), line.shown().unwrap_or_default().0),
                        line.degrees()
                            .map_or(Cell::percent(found.uncertainty), |band| Cell::degrees(band, line.unit.symbol)),
                        method_name(found.method).into(),
                    ],
                    Err(_) => ["", "", ""].map(Cell::from),
                };
                table.rows.push(vec![
                    line.property.name().into(),
                    value,
                    line.unit.symbol.into(),
                    band,
                    method,
                    phase.into(),
                    Cell::from(&self.caption),
                    line.notes().join(" ").into(),
                    line.evidence().unwrap_or_default().0.into(),
                    line.own().into(),
                ]);
            }
        }
        table
    }
}
