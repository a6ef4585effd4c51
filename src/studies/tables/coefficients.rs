//! Laws in temperature for a simulation, fitted to the calculated properties of one phase.

use super::{Tabulated, Tabulating, boundary, freezing_point, phase_at, span_of};
use crate::calculator::custom::CustomFluid;
use crate::calculator::estimate::Outcome;
use crate::calculator::resolved::Calculator;
use crate::calculator::sweep::Walk;
use crate::error::Error;
use crate::fitting::laws::{Equation, HIGHEST_DEGREE};
use crate::fitting::programs::{Material, modified_eucken};
use crate::format::{converted, percent};
use crate::messages::{Cause, InputFault};
use crate::numerics::{R, extent, linspace, order};
use crate::plot::is_phase_change;
use crate::scenario::{Against, Law, Program, Scenario, TableChoices};
use crate::studies::job::Work;
use crate::studies::span::Span;
use crate::studies::{add_once, capitalised, phase_name, sentence};
use crate::table::{Cell, Table};

/// Every other one is fitted, and the deviation is that of them all.
const POINTS: usize = 121;
/// An automatic degree is the least that deviates by no more than this.
const CLOSE_ENOUGH: f64 = 1e-3;
/// A law that deviates by more gets a warning, and a density that close to the ideal gas's is given as that.
const LARGE_DEVIATION: [f64; 2] = [0.03, 0.01];
/// That of OpenFOAM's `janaf`.
const JANAF_DEGREE: usize = 4;

struct Fitting {
    calculator: Calculator,
    walk: Walk,
    span: Span,
    choices: TableChoices,
    description: String,
    decimal_comma: bool,
    temperatures: Vec<f64>,
    /// At each temperature so far: the pressure, and the properties.
    points: Vec<(f64, [Outcome; 4])>,
    phase: &'static str,
    refusal: Option<Error>,
}

impl Fitting {
    fn sample(&mut self, t: f64) -> Result<(), Error> {
        let (calculator, unit) = (&self.calculator, self.span.unit);
        let fault = |cause: Cause| Error::new("temperature.to", cause);
        let state = self
            .walk
            .step(calculator, t)
            .map_err(|error| fault(Cause::from(error).within(&format_args!("at {}", unit.show(t, 4)))))?;
        let before = std::mem::replace(&mut self.phase, phase_name(&state));
        if let Some(last) = self.points.len().checked_sub(1).filter(|_| is_phase_change(before, self.phase)) {
            let [at, after] = boundary(calculator, &mut self.walk, [self.temperatures[last], t]);
            let (from, to) = (before, phase_at(calculator, &mut self.walk, after));
            let at = freezing_point(calculator, &mut self.walk, [at, after]).unwrap_or(at);
            return Err(fault(InputFault::CrossesPhases { from, to, at: unit.show(at, 4) }.into()));
        }
        let values = calculator.values(&state);
        self.points.push((state.first().p, TableChoices::USUAL.map(|property| values.scalar(property))));
        Ok(())
    }

    /// The largest deviation of a curve from values.
    fn deviation(&self, curve: &dyn Fn(f64) -> f64, values: &[f64]) -> f64 {
        extent(self.temperatures.iter().zip(values).map(|(t, value)| (curve(*t) / value - 1.0).abs()))[1]
    }

    /// The law for the property with this index, in a form that the program has.
    fn law(&self, index: usize, values: &[f64], molar_mass: f64) -> Option<Equation> {
        let TableChoices { law, degree, program, .. } = self.choices;
        let [t, y] = [&self.temperatures[..], values].map(|all| all.iter().copied().step_by(2).collect::<Vec<_>>());
        let is_janaf = (law, program) == (Law::Sutherland, Program::OpenFoam);
        let of_best_degree = |fit: fn(&[f64], &[f64], usize) -> Option<Equation>| {
            let highest = if is_janaf { JANAF_DEGREE } else { HIGHEST_DEGREE };
            let degrees = if degree == 0 { 1..=highest } else { degree.min(highest)..=degree.min(highest) };
            let fits: Vec<Equation> = degrees.filter_map(|degree| fit(&t, &y, degree)).collect();
            let deviations: Vec<f64> =
                fits.iter().map(|fit| self.deviation(&|t| fit.at(t), values).max(CLOSE_ENOUGH)).collect();
            Some(fits[*order(&deviations).first()?].clone())
        };
        let ideal = Equation::IdealGas(self.points[0].0 * molar_mass / R);
        let has_form = program != Program::Fluent || index == 0 && law != Law::Logarithmic;
        match (index, law) {
            (1, Law::Sutherland) if is_janaf => of_best_degree(Equation::polynomial),
            (0 | 1, Law::Sutherland) if has_form => Equation::sutherland(&t, &y),
            (0 | 1, Law::Power) if has_form => Equation::logarithmic(&t, &y, 1),
            (0 | 1, Law::Logarithmic) if has_form => of_best_degree(Equation::logarithmic),
            (2, _)
                if is_janaf
                    || program != Program::OpenFoam
                        && self.deviation(&|t| ideal.at(t), values) < LARGE_DEVIATION[1] =>
            {
                Some(ideal)
            }
            _ => of_best_degree(Equation::polynomial),
        }
    }

    fn fit(&self) -> Result<Tabulated, Error> {
        let (calculator, program, mut found) = (&self.calculator, self.choices.program, Tabulated::default());
        let molar_mass = crate::numerics::dot(&calculator.state()?.x, &calculator.mixture.masses);
        let mut material = Material {
            description: self.description.clone(),
            range: self.span.ends,
            molar_mass,
            laws: Default::default(),
        };
        let mut fitted = Vec::new();
        for (index, property) in TableChoices::USUAL.into_iter().enumerate() {
            let name = property.name().to_lowercase();
            let estimates = match self.points.iter().map(|(_, all)| all[index].as_ref()).collect::<Result<Vec<_>, _>>()
            {
                Ok(estimates) => estimates,
                Err(reason) if program == Program::OpenFoam || index == 0 => {
                    return Err(Error::new(
                        "program",
                        Cause::from(reason.clone()).within(&format_args!("the {name} is needed over the whole range")),
                    ));
                }
                Err(reason) => {
                    found.warnings.push(sentence(&format_args!("The {name} is left out: {reason}")));
                    continue;
                }
            };
            let doubtful = estimates.iter().filter(|one| one.extrapolated).flat_map(|one| one.warnings.first());
            doubtful
                .take(1)
                .for_each(|warning| add_once(&mut found.warnings, format!("{}: {warning}", property.name())));
            let values: Vec<f64> = estimates.iter().map(|one| one.value).collect();
            let law = self
                .law(index, &values, molar_mass)
                .ok_or_else(|| Error::new("law", InputFault::LawDoesNotSuit(name)))?;
            material.laws[index] = Some(law.clone());
            fitted.push((index, law, values, extent(estimates.iter().map(|one| one.uncertainty))[1]));
        }
        found.table = Table::new(
            capitalised(&self.description),
            &["Property", "Law, in SI units", "Largest deviation, %", "± of the property, %"],
        );
        for (index, law, values, band) in fitted {
            let (name, deviation) = match (index, program, &material.laws) {
                (1, Program::OpenFoam, [Some(viscosity @ Equation::Sutherland(_)), _, _, Some(heat_capacity)]) => {
                    let derived = |t: f64| modified_eucken(viscosity.at(t), heat_capacity.at(t), molar_mass);
                    ("Eucken's rule, which OpenFOAM applies".into(), self.deviation(&derived, &values))
                }
                _ => (law.name(), self.deviation(&|t| law.at(t), &values)),
            };
            let property = TableChoices::USUAL[index].name();
            if deviation > LARGE_DEVIATION[0] {
                found.warnings.push(format!(
                    "{property}: the equation deviates by up to {}. Try another form or a narrower range.",
                    percent(deviation)
                ));
            }
            found.table.rows.push(vec![
                property.into(),
                name.into(),
                Cell::number(100.0 * deviation, 2),
                Cell::percent(band),
            ]);
        }
        let (text, advice) = match program {
            Program::OpenFoam => {
                let text = material.openfoam().filter(|_| molar_mass > 0.0);
                let text = text.ok_or_else(|| Error::new("law", InputFault::LawDoesNotSuit("fluid".into())))?;
                let compiled = "Paste this into constant/thermophysicalProperties. Not every build of OpenFOAM has logPolynomial compiled in.";
                (
                    text,
                    if matches!(self.choices.law, Law::Power | Law::Logarithmic) {
                        compiled
                    } else {
                        "Paste this into constant/thermophysicalProperties."
                    },
                )
            }
            Program::Fluent => (
                material.fluent(),
                "Save this as a .scm file, and open it as a user-defined database of materials. Polynomials need Fluent's double precision.",
            ),
            Program::Spreadsheet => (
                material.spreadsheet(self.decimal_comma),
                "Paste this at A1. The formulas take the temperature in K from A2.",
            ),
            Program::Python => (material.python(), "Each function takes the temperature in K."),
            Program::C => (material.c(), "Each function takes the temperature in K."),
        };
        (found.text, found.notes) = (text, vec![advice.into()]);
        let ends = ["temperature.from", "temperature.to"].into_iter().zip(self.span.ends);
        found.automatic = ends.map(|(field, end)| (field.into(), converted(self.span.unit.express(end), 6))).collect();
        Ok(found)
    }
}

impl Work<Result<Tabulated, Error>> for Fitting {
    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64 {
        while let Some(&t) = self.temperatures.get(self.points.len()).filter(|_| self.refusal.is_none() && keep_going())
        {
            self.refusal = self.sample(t).err();
        }
        if self.refusal.is_some() { 1.0 } else { self.points.len() as f64 / POINTS as f64 }
    }

    fn finish(&mut self) -> Result<Tabulated, Error> {
        self.refusal.take().map_or_else(|| self.fit(), Err)
    }
}

/// # Errors
/// Here or at the finish: the field is that of the setup, or `temperature.from`, `temperature.to`, `law` or `program`.
pub fn start(scenario: &Scenario, customs: &[CustomFluid], decimal_comma: bool) -> Result<Tabulating, Error> {
    let (calculator, choices) = (scenario.setup.calculator(customs)?, scenario.tables.clone());
    let mut span = span_of(scenario, Against::Temperature, &calculator)?;
    let mut walk = Walk::new(&calculator, span.variable, span.ends)?;
    // An automatic end stays within the present phase, at a whole degree.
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
        return Err(Error::new("temperature.to", InputFault::RangeReversed));
    }
    let (description, temperatures) =
        (span.caption(&scenario.setup), linspace(span.ends[0], span.ends[1], POINTS).collect());
    let (points, refusal) = (Vec::new(), None);
    Ok(Box::new(Fitting {
        calculator,
        walk,
        span,
        choices,
        description,
        decimal_comma,
        temperatures,
        points,
        phase,
        refusal,
    }))
}
