//! The diffusion coefficients of the current state.

use super::forms::Form;
use super::tables::Coefficients;
use crate::calculator::custom::CustomFluid;
use crate::calculator::property::Property;
use crate::error::Error;
use crate::scenario::{DiffusionPlot, Setup, Units};
use crate::studies::citing::Statement;
use crate::studies::line::Line;
use crate::studies::phases::PartLabel;
use crate::studies::wording::{add_once, mark_estimated, sentence_in};
use crate::table::Table;

/// One of the plotted pair's coefficients.
#[derive(Debug, Clone, PartialEq)]
pub struct Headline {
    pub name: String,
    /// The index of its phase.
    pub phase: usize,
    pub line: Line,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Diffusion {
    pub headlines: Vec<Headline>,
    pub tables: Vec<Table>,
    pub warnings: Vec<String>,
    pub citations: Vec<String>,
    pub statements: Vec<Statement>,
    /// Whether a phase is a mixture of gases, for which fluxes can be worked out.
    pub has_gases: bool,
}

impl Diffusion {
    pub fn new(setup: &Setup, units: &Units, plot: &DiffusionPlot, customs: &[CustomFluid]) -> Result<Self, Error> {
        let calculator = setup.calculator(customs)?;
        let (state, temperature_unit) = (calculator.state()?, setup.temperature_unit());
        let (mut found, several) = (Self::default(), state.parts.len() > 1);
        found.warnings.extend(calculator.estimated_fluids().map(ToString::to_string));
        for (index, values) in calculator.values(&state).phases.iter().enumerate() {
            let (phase, first_table) = (&values.part.phase, found.tables.len());
            if several && values.part.frozen().is_some() {
                continue;
            }
            let place = if several {
                format!(" in the {}", PartLabel::of(&state, index).name().to_lowercase())
            } else {
                String::new()
            };
            let (n, unit) = (phase.x.len(), units.of(Property::BinaryDiffusion, phase.is_liquid()));
            // The sources of each of this phase's headlines.
            let mut cited = Vec::new();
            // If there are several phases, show only the first coefficient of each.
            for form in Form::usual(phase, plot.pair_among(n), false).into_iter().take(if several { 1 } else { 3 }) {
                let line =
                    Line::new(phase, form.property, Some(form.pair), form.value(values), [unit, temperature_unit]);
                cited.push(line.sources(values, &[]));
                let line = Line { property: Property::BinaryDiffusion, ..line };
                found.headlines.push(Headline { name: form.name(phase) + &place, phase: index, line });
            }
            let (property, prefix) = (
                Property::ThermalDiffusionFactor,
                if several { format!("{}: ", PartLabel::of(&state, index).name()) } else { String::new() },
            );
            if let Some(factor) = values.scalar(property).ok().filter(|_| !several) {
                let line = Line::new(phase, property, None, Ok(factor), [property.quantity().si(), temperature_unit]);
                cited.push(line.sources(values, &[]));
                let name = format!("{} {} of {}", property.name(), property.symbol(), phase.mixture.name(0));
                found.headlines.push(Headline { name, phase: index, line });
            }
            let [a, b] = plot.pair_among(n).map(|i| phase.mixture.name(i));
            let headlines = found.headlines.iter().filter(|headline| headline.phase == index);
            for (Headline { name, line, .. }, sources) in headlines.zip(cited) {
                let subject =
                    format!("{name} ({a} with {b}), in {}; {}", setup.mixture_label(), setup.conditions_label(None));
                found.statements.extend(line.statement(name.clone(), &subject, sources));
            }
            let warnings = values.array(Property::BinaryDiffusion).map(|found| found.warnings).unwrap_or_default();
            found
                .warnings
                .extend(warnings.iter().map(|warning| format!("{prefix}{}", sentence_in(temperature_unit, warning))));
            if let Some(coefficients) = Coefficients::new(&calculator, values, unit) {
                found.tables.extend(coefficients.tables());
                coefficients.citations().for_each(|citation| add_once(&mut found.citations, citation));
            }
            for table in &mut found.tables[first_table..] {
                table.caption.insert_str(0, &prefix);
                if calculator.estimated_fluids().next().is_some() {
                    mark_estimated(&mut table.caption);
                }
            }
            found.has_gases |= n > 1 && !phase.is_liquid();
        }
        Ok(found)
    }
}
