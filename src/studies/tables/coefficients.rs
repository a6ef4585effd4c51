//! Laws in temperature for a simulation, fitted to the calculated properties of one phase.

use super::boundaries::{boundary, freezing_point, phase_at};
use super::laws::{Accuracy, Fitter, Point};
use super::ranges::span_of;
use super::tabulated::{Tabulated, Tabulating};
use crate::calculator::custom::CustomFluid;
use crate::calculator::resolved::Calculator;
use crate::calculator::sweep::Walk;
use crate::error::Error;
use crate::fitting::laws::Equation;
use crate::fitting::openfoam::Version;
use crate::fitting::programs::Material;
use crate::format::converted;
use crate::messages::{Cause, InputFault};
use crate::numerics::{dot, linspace};
use crate::plot::{PhaseLabel, is_phase_change};
use crate::scenario::{Against, Program, Scenario, TableChoices};
use crate::studies::job::Work;
use crate::studies::phases::phase_label;
use crate::studies::span::Span;
use crate::studies::wording::{capitalised, sentence_in};
use crate::table::{Cell, Table};

/// The number of temperatures at which the properties are calculated.
const POINTS: usize = 121;

struct CoefficientsJob {
    calculator: Calculator,
    walk: Walk,
    span: Span,
    choices: TableChoices,
    description: String,
    decimal_comma: bool,
    temperatures: Vec<f64>,
    /// The points that have been calculated so far.
    points: Vec<Point>,
    phase: PhaseLabel,
    error: Option<Error>,
}

/// How to use the text for a program.
fn advice(program: Program, material: &Material) -> Vec<String> {
    let mut notes = vec![match (program.openfoam(), program, material.is_ideal_gas()) {
        (Some(version), ..) => format!("Paste this into {}, below its header.", version.file()),
        (_, Program::Fluent, _) => "Save this as a .scm file, and open it as a user-defined database of materials. Polynomials need Fluent's double precision.".into(),
        (_, Program::Spreadsheet, false) => "Paste this at A1. The formulas take the temperature in K from A2.".into(),
        (_, Program::Spreadsheet, true) => "Paste this at A1. The formulas take the temperature in K from A2, and the pressure in Pa from B2.".into(),
        (_, _, false) => "Each function takes the temperature in K.".into(),
        (_, _, true) => "Each function takes the temperature in K. The density also takes the pressure in Pa.".into(),
    }];
    match (&material.laws[0], program.openfoam()) {
        (Some(Equation::Table(_)), _) => {
            notes.push("Outside the range, each table keeps the value at its nearer end.".into())
        }
        (Some(Equation::Sutherland(_)), Some(version)) => {
            let solver = if version == Version::Org { "shockFluid" } else { "rhoCentralFoam" };
            notes.push(format!(
                "For {solver}, change the type to hePsiThermo and the energy to sensibleInternalEnergy."
            ));
        }
        (_, Some(Version::Org)) => {
            notes.push("OpenFOAM compiles this combination of models when it first runs.".into())
        }
        _ => (),
    }
    notes
}

impl CoefficientsJob {
    fn sample(&mut self, t: f64) -> Result<(), Error> {
        let (calculator, unit) = (&self.calculator, self.span.unit);
        let fault = |cause: Cause| Error::at_input("temperature.to", cause);
        let state = self
            .walk
            .step(calculator, t)
            .map_err(|error| fault(Cause::from(error).within(format_args!("at {}", unit.show(t, 4)))))?;
        let before = std::mem::replace(&mut self.phase, phase_label(&state));
        if let Some(last) = self.points.len().checked_sub(1).filter(|_| is_phase_change(before, self.phase)) {
            let [at, after] = boundary(calculator, &mut self.walk, [self.temperatures[last], t]);
            let (from, to) = (before.name(), phase_at(calculator, &mut self.walk, after).name());
            let at = freezing_point(calculator, &mut self.walk, [at, after]).unwrap_or(at);
            return Err(fault(InputFault::CrossesPhases { from, to, at: unit.show(at, 4) }.into()));
        }
        let values = calculator.values(&state);
        let values = TableChoices::USUAL.map(|property| values.scalar(property));
        let is_compressible = matches!(self.phase, PhaseLabel::Gas | PhaseLabel::DenseGas | PhaseLabel::Supercritical);
        self.points.push(Point { t, p: state.first().p, is_compressible, values });
        Ok(())
    }

    fn export(&self, material: &Material) -> Result<String, Error> {
        Ok(match self.choices.program {
            Program::Fluent => material.fluent(),
            Program::Spreadsheet => material.spreadsheet(self.decimal_comma),
            Program::Python => material.python(),
            Program::C => material.c(),
            program => {
                let entry = program.openfoam().and_then(|version| version.entry(material));
                entry.ok_or_else(|| Error::at_input("law", InputFault::LawDoesNotSuit("fluid".into())))?
            }
        })
    }

    fn result(&self) -> Result<Tabulated, Error> {
        let (state, masses) = (self.calculator.state()?, &self.calculator.mixture.masses);
        let is_known = state.x.iter().zip(masses).all(|(x, mass)| *x == 0.0 || *mass > 0.0);
        let molar_mass = is_known.then(|| dot(&state.x, masses));
        let fitted = Fitter { points: &self.points, choices: &self.choices, molar_mass }.fit()?;
        let mut table = Table::new(
            capitalised(&self.description),
            &["Property", "Law, in SI units", "Largest deviation, %", "± of the property, %"],
        );
        for Accuracy { property, equation, deviation, band } in fitted.accuracies {
            let name = equation.map_or("Eucken's rule, which OpenFOAM applies".into(), |equation| equation.name());
            table.rows.push(vec![
                property.name().into(),
                name.into(),
                Cell::number(100.0 * deviation, 2),
                Cell::percent(band),
            ]);
        }
        let (description, range, pressure) = (self.description.clone(), self.span.ends, self.points[0].p);
        let material = Material { description, range, pressure, molar_mass, laws: fitted.equations };
        let (text, notes) = (self.export(&material)?, advice(self.choices.program, &material));
        let mut found = Tabulated { table, text, notes, ..Tabulated::default() };
        found.warnings.extend(self.calculator.estimated_fluids().map(ToString::to_string));
        found.warnings.extend(fitted.warnings.iter().map(|warning| sentence_in(self.span.unit, warning)));
        let ends = ["temperature.from", "temperature.to"].into_iter().zip(self.span.ends);
        found.automatic = ends.map(|(field, end)| (field.into(), converted(self.span.unit.express(end), 6))).collect();
        Ok(found)
    }
}

impl Work<Result<Tabulated, Error>> for CoefficientsJob {
    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64 {
        while let Some(&t) = self.temperatures.get(self.points.len()).filter(|_| self.error.is_none() && keep_going()) {
            self.error = self.sample(t).err();
        }
        if self.error.is_some() { 1.0 } else { self.points.len() as f64 / POINTS as f64 }
    }

    fn finish(&mut self) -> Result<Tabulated, Error> {
        self.error.take().map_or_else(|| self.result(), Err)
    }
}

/// # Errors
/// An error may arise here or when the work finishes. Its field is one of the setup's, or `temperature.from`,
/// `temperature.to`, `law` or `program`.
pub fn start(scenario: &Scenario, customs: &[CustomFluid], decimal_comma: bool) -> Result<Tabulating, Error> {
    let (calculator, choices) = (scenario.setup.calculator(customs)?, scenario.tables.clone());
    let mut span = span_of(scenario, Against::Temperature, &calculator)?;
    let mut walk = Walk::new(&calculator, span.variable, span.ends)?;
    // Move an automatic end in to the last whole degree that is still in the current phase.
    let (phase, unit) = (phase_at(&calculator, &mut walk, span.here), span.unit);
    for (k, typed) in [&choices.temperature.from, &choices.temperature.to].into_iter().enumerate() {
        if typed.trim().is_empty() && is_phase_change(phase, phase_at(&calculator, &mut walk, span.ends[k])) {
            let sides = boundary(&calculator, &mut walk, [span.here, span.ends[k]]);
            let edge = unit
                .express(freezing_point(&calculator, &mut walk, sides).filter(|t| *t < span.here).unwrap_or(sides[0]));
            span.ends[k] = unit.to_si(if k == 0 { edge.ceil() } else { edge.floor() });
        }
    }
    if span.ends[1] - span.ends[0] < 1e-3 {
        return Err(Error::at_input("temperature.to", InputFault::RangeReversed));
    }
    let (mut description, temperatures) =
        (span.caption(&scenario.setup), linspace(span.ends[0], span.ends[1], POINTS).collect());
    if calculator.estimated_fluids().next().is_some() {
        description += "; estimated from structure";
    }
    let (points, error) = (Vec::new(), None);
    Ok(Box::new(CoefficientsJob {
        calculator,
        walk,
        span,
        choices,
        description,
        decimal_comma,
        temperatures,
        points,
        phase,
        error,
    }))
}
