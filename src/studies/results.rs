//! The properties of the current state, and every method's answer side by side.

use super::diffusion::{binary_entry, diffusing};
use super::{capitalised, method_name, phase_name, sentence};
use crate::calculator::methods::{self, Method};
use crate::calculator::{Calculator, CustomFluid, Outcome, Phase, Property, State};
use crate::eos::PhaseKind;
use crate::error::Error;
use crate::fluids::Transport;
use crate::models::novikov::Similarity;
use crate::scenario::{Scenario, Setup, Units};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Unit, percent, rounded_to_band, significant, typed};

/// The first of these are the headline results.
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

#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    pub property: Property,
    pub unit: &'static Unit,
    pub outcome: Outcome,
}

/// The results of one phase.
#[derive(Debug, Clone, PartialEq)]
pub struct Group {
    /// Empty for a state of one phase.
    pub heading: String,
    pub lines: Vec<Line>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Results {
    pub kind: PhaseKind,
    /// The mixture and the conditions, with the one that was solved for.
    pub caption: String,
    pub groups: Vec<Group>,
    pub warnings: Vec<String>,
    pub citations: Vec<String>,
    /// The components' names.
    pub names: Vec<String>,
}

impl Line {
    /// The value and its ±, with digits to match.
    pub fn shown(&self) -> Option<(String, String)> {
        let found = self.outcome.as_ref().ok()?;
        let value = self.unit.express(found.value);
        if self.unit.offset != 0.0 {
            return Some((
                format!("{value:.1}").replace('-', "−"),
                format!(
                    "± {} {}",
                    significant(found.value * found.uncertainty / self.unit.factor, 1),
                    self.unit.symbol
                ),
            ));
        }
        let band = if found.uncertainty < 1.0 {
            format!("± {}", percent(found.uncertainty))
        } else {
            format!("×/÷ {}", significant(1.0 + found.uncertainty, 2))
        };
        Some((rounded_to_band(value, found.uncertainty), band))
    }
}

fn composition(phase: &Phase) -> String {
    let order = crate::numerics::order(&phase.x.iter().map(|x| -x).collect::<Vec<_>>());
    let parts = order.into_iter().take(6).filter(|&i| phase.x[i] > 5e-7);
    parts
        .map(|i| format!("{} % {}", typed(100.0 * phase.x[i], 3), phase.mixture.name(i)))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Where a result comes from: the method's citation, or the fluid's own source.
pub fn citation(method: &Method, phase: &Phase, property: Property) -> String {
    let transport: Transport = property.governed_by().transport();
    let own = phase.fluid().ok().and_then(|fluid| match method.id {
        "reference" => Some(&fluid.reference(transport)?.source),
        "helmholtz" => Some(&fluid.helmholtz.as_ref()?.source),
        "entropy-scaling" => Some(&fluid.scaling.as_ref()?.constants(transport).source),
        "chemsep" => methods::chemsep::correlation(phase, fluid, property.governed_by())?.source.as_ref(),
        _ => None,
    });
    let solution =
        methods::aqueous::Aqueous::of(phase).filter(|_| method.id == "aqueous").map(|found| &found.solution.source);
    own.or(solution).map_or_else(|| method.citation.into(), |own| format!("{}. Here: {own}", method.citation))
}

impl Results {
    pub fn new(setup: &Setup, units: &Units, customs: &[CustomFluid]) -> Result<Self, Error> {
        let calculator = setup.calculator(customs)?;
        let state = calculator.state()?;
        let first = state.first();
        let solved = match (setup.state.has_temperature(), setup.state.has_pressure()) {
            (false, _) => format!(", {}", setup.temperature.unit(Quantity::Temperature).show(first.t, 4)),
            (_, false) => format!(", {}", setup.pressure.unit(Quantity::Pressure).show(first.p, 4)),
            _ => String::new(),
        };
        let mut results = Self {
            kind: state.kind(),
            caption: format!("{}; {}{solved}", setup.mixture_label(), setup.conditions_label(None)),
            groups: Vec::new(),
            warnings: Vec::new(),
            citations: Vec::new(),
            names: (0..calculator.mixture.len()).map(|i| calculator.mixture.name(i).to_owned()).collect(),
        };
        match &state {
            State::One(phase) => results.add(&calculator, phase, units, String::new()),
            State::Two { vapor_fraction, liquid, vapor, .. } => {
                for (name, share, phase) in
                    [("Liquid", 1.0 - vapor_fraction, liquid), ("Vapour", *vapor_fraction, vapor)]
                {
                    results.add(
                        &calculator,
                        phase,
                        units,
                        format!("{name}, {} of the moles: {}", percent(share), composition(phase)),
                    );
                }
            }
        }
        Ok(results)
    }

    fn add(&mut self, calculator: &Calculator, phase: &Phase, units: &Units, heading: String) {
        let line = |property: Property| Line {
            property,
            unit: units.of(property, phase.is_liquid()),
            outcome: calculator.choices.scalar(phase, property),
        };
        let wanted = |(at, line): &(usize, Line)| match line.property {
            Property::FreezingPoint => {
                line.outcome.is_ok() && matches!(phase.kind, PhaseKind::Liquid | PhaseKind::Solid)
            }
            _ => *at < HEADLINES || line.outcome.is_ok() && heading.is_empty(),
        };
        let lines: Vec<Line> = SHOWN
            .into_iter()
            .map(line)
            .enumerate()
            .filter(wanted)
            .map(|(_, line)| line)
            .filter(|line| heading.is_empty() || line.property != Property::FreezingPoint)
            .collect();
        let mut texts: Vec<(String, Vec<&str>)> = phase.notes.iter().map(|note| (note.clone(), Vec::new())).collect();
        for (property, found) in lines.iter().filter_map(|line| Some((line.property, line.outcome.as_ref().ok()?))) {
            // A derived property only repeats the warnings of its ingredients.
            for warning in found
                .warnings
                .iter()
                .filter(|warning| property.ingredients().is_empty() && !phase.notes.contains(warning))
            {
                match texts.iter_mut().find(|(text, _)| text == warning) {
                    Some((_, symbols)) => symbols.push(property.symbol()),
                    None => texts.push((warning.clone(), vec![property.symbol()])),
                }
            }
            let cited = methods::by_id(found.method)
                .map(|method| format!("{}: {}.", method.name, citation(method, phase, property)));
            self.citations.extend(cited.filter(|cited| !self.citations.contains(cited)));
        }
        let whose =
            heading.split(',').next().filter(|name| !name.is_empty()).map_or(String::new(), |name| format!("{name} "));
        let label = |(text, symbols): (String, Vec<&str>)| {
            if symbols.is_empty() { sentence(&text) } else { format!("{whose}{}: {text}", symbols.join(", ")) }
        };
        self.warnings.extend(texts.into_iter().map(label));
        if phase.ordinary
            && phase.only().is_none()
            && lines.iter().any(|line| line.outcome.as_ref().is_ok_and(|found| found.method == "novikov"))
        {
            let similarity =
                Similarity::of(&phase.present().map(|i| phase.mixture.fluids[i]).collect::<Vec<_>>(), phase.t);
            self.warnings.extend(similarity.holds().then(|| similarity.verdict()));
        }
        self.groups.push(Group { heading, lines });
    }

    pub fn table(&self) -> Table {
        let mut table = Table::new(
            capitalised(&self.caption),
            &["Property", "Value", "Unit", "Uncertainty, ± %", "Method", "Phase", "State", "Warnings"],
        );
        for group in &self.groups {
            let phase = if group.heading.is_empty() { phase_name(self.kind) } else { &group.heading };
            for line in &group.lines {
                let ([value, band, method], note) = match &line.outcome {
                    Ok(found) => (
                        [
                            Cell::banded(line.unit.express(found.value), found.uncertainty),
                            Cell::percent(found.uncertainty),
                            method_name(found.method).into(),
                        ],
                        found.warnings.join(" "),
                    ),
                    Err(reason) => (["", "", ""].map(Cell::from), sentence(reason)),
                };
                table.rows.push(vec![
                    line.property.name().into(),
                    value,
                    line.unit.symbol.into(),
                    band,
                    method,
                    phase.into(),
                    Cell::from(&self.caption),
                    note.into(),
                ]);
            }
        }
        table
    }
}

/// One method's answer, beside the automatic choice's.
#[derive(Clone)]
pub struct Alternative {
    pub method: &'static Method,
    pub line: Line,
    pub deviation: Option<f64>,
    pub automatic: bool,
    pub citation: String,
}

/// Every method that applies to one phase (`group` tells which of two), those with a value first. For diffusion, the
/// value is that of the plotted pair.
pub fn compare(scenario: &Scenario, group: usize, property: Property) -> Result<Vec<Alternative>, Error> {
    let (calculator, units) = (scenario.setup.calculator(&scenario.custom)?, &scenario.units);
    let state = calculator.state()?;
    let phase = match &state {
        State::Two { vapor, .. } if group == 1 => vapor,
        _ if !property.is_scalar() => diffusing(&state),
        _ => state.first(),
    };
    let by = |method| {
        let choices = calculator.choices.with(property.governed_by(), method).with(property, method);
        if property.is_scalar() {
            return choices.scalar(phase, property);
        }
        let matrix = choices.array_of_phase(phase, property)?;
        Ok(binary_entry(choices, phase, &matrix, scenario.diffusion.pair_among(phase.x.len())))
    };
    let best = by(None).ok();
    let alternative = |method: &'static Method| {
        let outcome = by(Some(method));
        Alternative {
            method,
            deviation: outcome.as_ref().ok().zip(best.as_ref()).map(|(found, best)| found.value / best.value - 1.0),
            automatic: best.as_ref().is_some_and(|best| best.method == method.id),
            citation: citation(method, phase, property),
            line: Line { property, unit: units.of(property, phase.is_liquid()), outcome },
        }
    };
    let all: Vec<Alternative> =
        methods::giving(property.governed_by()).filter(|method| method.suits(phase)).map(alternative).collect();
    let rank = |one: &Alternative| {
        one.line.outcome.as_ref().map_or(f64::MAX, |found| if one.automatic { 0.0 } else { found.uncertainty })
    };
    Ok(crate::numerics::order(&all.iter().map(rank).collect::<Vec<_>>()).into_iter().map(|i| all[i].clone()).collect())
}
