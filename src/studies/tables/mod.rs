//! The Tables view: a property table, the user's own states, and coefficients for a simulation.

pub mod coefficients;
mod columns;
pub mod own_states;
pub mod property_table;

use columns::Columns;
pub use columns::offered;

use super::job::Work;
use super::phase_name;
use super::span::Span;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::calculator::sweep::Walk;
use crate::error::Error;
use crate::messages::Warning;
use crate::numerics::bisect;
use crate::plot::is_phase_change;
use crate::scenario::{Against, Axes, Scenario, Steps};
use crate::table::Table;

/// A table, and what to know about it.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Tabulated {
    pub table: Table,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// The name of each field that may be left empty, and the value that it then has.
    pub automatic: Vec<(String, String)>,
    /// For another program.
    pub text: String,
}

impl Tabulated {
    /// Adds what the rows have shown: their sources, and whether any is extrapolated.
    fn conclude(&mut self, all: Vec<&Columns>) {
        all.iter().for_each(|columns| columns.cite(&mut self.table.footnotes));
        if !self.table.footnotes.is_empty() {
            self.table
                .footnotes
                .insert(0, format!("{}. Calculated with Transprop {}.", self.table.caption, env!("CARGO_PKG_VERSION")));
        }
        if all.iter().any(|columns| columns.has_extrapolated) {
            self.warnings.push("Some rows are extrapolated, as their notes say.".into());
        }
    }
}

pub type Tabulating = Box<dyn Work<Result<Tabulated, Error>>>;

/// The name under which a range's fields and their errors go, such as `temperature.from`, and what was typed there.
fn steps_of(scenario: &Scenario, against: Against) -> (&'static str, &Steps) {
    match against {
        Against::Pressure => ("pressure", &scenario.tables.pressure),
        Against::Fraction => ("fraction", &scenario.tables.fraction),
        _ => ("temperature", &scenario.tables.temperature),
    }
}

/// A range as it was typed, whose ends are checked.
fn span_of(scenario: &Scenario, against: Against, calculator: &Calculator) -> Result<Span, Error> {
    let (name, Steps { from, to, .. }) = steps_of(scenario, against);
    let axes = Axes { against, row: scenario.tables.row, from: from.clone(), to: to.clone(), ..Axes::default() };
    let named = |error: Error| Error { field: format!("{name}.{}", error.field), ..error };
    let span = Span::new(&axes, &scenario.setup, calculator, &calculator.state()?).map_err(named)?;
    Walk::new(calculator, span.variable, span.ends).map_err(named)?;
    Ok(span)
}

/// Whether a liquid's units suit the table: a solid's rows are those of its melt.
fn is_condensed(state: &State) -> bool {
    state.first().is_liquid() || state.parts[0].frozen().is_some()
}

fn phase_at(calculator: &Calculator, walk: &mut Walk, value: f64) -> &'static str {
    walk.step(calculator, value).as_ref().map_or("", phase_name)
}

/// The values just before and just after the first change of phase between two.
fn boundary(calculator: &Calculator, walk: &mut Walk, [from, to]: [f64; 2]) -> [f64; 2] {
    const HALVINGS: i32 = 30;
    let first = phase_at(calculator, walk, from);
    let last =
        bisect(from, to, HALVINGS as usize, &mut |value| !is_phase_change(first, phase_at(calculator, walk, value)));
    [last, last + 2.0 * (to - from) * 0.5f64.powi(HALVINGS)]
}

/// A liquid is given a little below its freezing point, so that is not where the phase's name changes.
fn freezing_point(calculator: &Calculator, walk: &mut Walk, sides: [f64; 2]) -> Option<f64> {
    sides.into_iter().find_map(|side| {
        walk.step(calculator, side).ok()?.parts[0].notes.iter().find_map(|note| match note {
            Warning::Supercooled { melting: t, .. } | Warning::SupercooledSolution { freezing: t } => Some(*t),
            _ => None,
        })
    })
}

#[cfg(test)]
mod tests;
