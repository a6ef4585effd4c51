//! Tests of the library through its public items. One program, so that it is linked once.

mod any_molecule;
mod bad_input;
mod bad_measurements;
mod beyond_their_kind;
mod calibration;
mod cases;
mod codes;
mod compounds;
mod diffusion;
mod humidity;
mod imports;
mod layers;
mod measured;
mod mixtures;
mod names;
mod own_measurements;
mod papers;
mod phase_changes;
mod pure_fluids;
mod random;
mod robustness;
mod screen;
mod solutes;
mod table_meaning;
mod tables;
mod workbooks;
mod working_fluids;
mod wrong_answers;

use transprop::{Estimate, Property, Report, Request, Value, calculate};

const ATM: f64 = 101_325.0;

/// The fluids that have a critical point.
fn molecules() -> Vec<transprop::FluidInfo> {
    transprop::fluids().into_iter().filter(|fluid| fluid.critical_temperature > 0.0).collect()
}

fn request(parts: &[(&str, f64)], t: f64, p: f64) -> Request {
    Request::new(parts.iter().copied()).temperature(t).pressure(p)
}

fn at(parts: &[(&str, f64)], t: f64, p: f64) -> Report {
    calculate(&request(parts, t, p)).unwrap()
}

fn pure(fluid: &str, t: f64, p: f64) -> Report {
    at(&[(fluid, 1.0)], t, p)
}

#[track_caller]
fn estimate(report: &Report, property: Property) -> &Estimate {
    report.get(property).unwrap_or_else(|reason| {
        panic!("{:?} at {} K, {} Pa: {reason}", report.components, report.temperature, report.pressure)
    })
}

#[track_caller]
fn value(report: &Report, property: Property) -> f64 {
    estimate(report, property).value.scalar().unwrap()
}

#[track_caller]
fn viscosity(report: &Report) -> f64 {
    value(report, Property::Viscosity)
}

/// All of a value's numbers; a matrix's by rows.
fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Scalar(value) => vec![*value],
        Value::Vector(values) => values.clone(),
        Value::Matrix(rows) => rows.concat(),
        _ => unreachable!(),
    }
}

#[track_caller]
fn entries(report: &Report, property: Property) -> Vec<f64> {
    numbers(&estimate(report, property).value)
}

fn warns(report: &Report, property: Property, words: &str) -> bool {
    estimate(report, property).warnings.iter().any(|warning| warning.contains(words))
}

/// A relative comparison with no absolute slack, which values of 1e-9 would fall within.
#[track_caller]
fn close(found: f64, expected: f64, tolerance: f64) {
    approx::assert_relative_eq!(found, expected, max_relative = tolerance, epsilon = 0.0);
}
