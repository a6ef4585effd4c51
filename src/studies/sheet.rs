//! Worksheets: a few fields, and the figures and tables that follow from them. The lessons are made of these.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::calculator::custom::CustomFluid;
use crate::calculator::request::Request;
use crate::calculator::resolved::Calculator;
use crate::error::Error;
use crate::fluids::{Entry, Known, Meaning, Molecule};
use crate::messages::{Cause, InputFault, Warning};
use crate::plot::Figure;
use crate::scenario::fluid_text;
use crate::table::Table;
use crate::units::{Quantity, parse_number, parse_quantity};

const MOST_ROWS: usize = 200;

#[derive(Clone, Copy)]
pub enum Kind {
    Text,
    Fluid,
    /// Several lines, with cells separated by semicolons or tabs.
    Rows,
    Choice(&'static [&'static str]),
    /// A slider with its minimum, maximum, step and unit.
    Slider(f64, f64, f64, &'static str),
    /// A point that is set by dragging it in the figure.
    Handle,
}

pub struct Field {
    /// Links store this key, and omit a field that is untouched. So neither the key nor the default's meaning may
    /// change.
    pub key: &'static str,
    pub label: &'static str,
    pub default: &'static str,
    pub kind: Kind,
}

pub const fn field(key: &'static str, label: &'static str, default: &'static str, kind: Kind) -> Field {
    Field { key, label, default, kind }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Findings {
    pub figures: Vec<Figure>,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    pub tables: Vec<Table>,
    /// For a drawing of two bulbs: the mole fractions of three gases in each.
    pub bulbs: Option<[f64; 6]>,
}

pub struct Sheet {
    pub title: &'static str,
    pub introduction: &'static str,
    pub fields: &'static [Field],
    /// Calculates the sheet. An error names the key of the field that caused it.
    pub run: fn(&Inputs) -> Result<Findings, Error>,
}

pub struct Inputs<'a> {
    pub typed: &'a BTreeMap<String, String>,
    pub fields: &'a [Field],
    pub customs: &'a [CustomFluid],
}

impl Sheet {
    /// Its findings, with a warning for each fluid in its fields that is known only by its structure.
    pub fn findings(&self, inputs: &Inputs) -> Result<Findings, Error> {
        let mut findings = (self.run)(inputs)?;
        for field in self.fields.iter().filter(|field| matches!(field.kind, Kind::Fluid | Kind::Rows)) {
            for name in inputs.text(field.key).lines().filter_map(|line| line.split([';', '\t']).next()) {
                let estimated = match (CustomFluid::among(inputs.customs, name), fluid_text::meaning(name)) {
                    (Some(custom), _) => custom.molecule().map(|own| own.name.as_str().into()),
                    (None, Some(unlisted @ Meaning::Unlisted(_))) => Some(unlisted.name()),
                    _ => None,
                };
                findings.warnings.extend(estimated.map(|name| Warning::FluidEstimated(name).to_string()));
            }
        }
        Ok(findings)
    }
}

impl Inputs<'_> {
    fn field(&self, key: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.key == key)
    }

    pub fn text(&self, key: &str) -> &str {
        self.typed
            .get(key)
            .map(String::as_str)
            .or(self.field(key).map(|field| field.default))
            .unwrap_or_default()
            .trim()
    }

    pub fn number_or(&self, key: &str, default: &str) -> Result<f64, Error> {
        let text = self.typed.get(key).map_or(default, |text| if text.trim().is_empty() { "0" } else { text });
        let number = parse_number(text, None).map_err(|cause| Error::at_input(key, cause))?;
        if number.abs() < 1e30 {
            Ok(number)
        } else {
            Err(Error::at_input(key, InputFault::NumberTooLarge(text.into())))
        }
    }

    /// A slider's value, or the index of a choice. A link may hold anything, so the value is limited to what the
    /// control allows.
    pub fn setting(&self, key: &str) -> f64 {
        match self.field(key).map(|field| field.kind) {
            Some(Kind::Slider(from, to, ..)) => parse_number(self.text(key), None).unwrap_or(from).clamp(from, to),
            Some(Kind::Choice(options)) => {
                options.iter().position(|option| *option == self.text(key)).unwrap_or(0) as f64
            }
            _ => 0.0,
        }
    }

    pub fn choice(&self, key: &str) -> usize {
        self.setting(key) as usize
    }

    /// A quantity above zero, in SI units. A bare number is in `unit`.
    pub fn positive(&self, key: &str, quantity: Quantity, unit: &str) -> Result<f64, Error> {
        let example =
            self.field(key).and_then(|field| parse_quantity(field.default, quantity, quantity.unit(unit)).ok());
        positive(self.text(key), quantity, example.map_or(unit, |(_, unit)| unit.symbol))
            .map_err(|cause| Error::at_input(key, cause))
    }

    pub fn fluid(&self, key: &str) -> Result<Arc<Molecule>, Error> {
        library_fluid(self.text(key)).map_err(|cause| Error::at_input(key, cause))
    }

    /// A calculator for the fluid named in a field, which may be a custom fluid, at this temperature and pressure.
    pub fn calculator(&self, key: &str, t: f64, p: f64) -> Result<Calculator, Error> {
        let name = fluid_text::request_name(self.text(key), self.customs);
        let request = Request { custom_fluids: Some(self.customs.to_vec()), ..Request::new([(name, 1.0)]) };
        crate::loaded::calculator(&request.temperature(t).pressure(p)).map_err(|error| match error.field.clone() {
            crate::error::Field::Fluid(_) => Error::at_input(key, error),
            field => Error::at_input(key, Cause::from(error).within(&field)),
        })
    }

    /// Parses each line that is not empty, by calling `read` with its cells.
    pub fn rows<T>(&self, key: &str, read: &dyn Fn(&[&str]) -> Result<T, Cause>) -> Result<Vec<T>, Error> {
        let lines = self.text(key).lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
        if !(1..=MOST_ROWS).contains(&lines.clone().count()) {
            return Err(Error::at_input(key, InputFault::LineCount { most: MOST_ROWS }));
        }
        let row = |(at, line): (usize, &str)| {
            // A spreadsheet's empty cells at the end of a row do not count.
            read(&line.trim_end_matches([';', '\t', ' ']).split([';', '\t']).map(str::trim).collect::<Vec<_>>())
                .map_err(|cause| Error::at_input(key, cause.within(format_args!("line {}", at + 1))))
        };
        lines.map(row).collect()
    }
}

pub fn positive(text: &str, quantity: Quantity, unit: &str) -> Result<f64, InputFault> {
    let (si, _) = parse_quantity(text, quantity, quantity.unit(unit))?;
    if (1e-15..1e15).contains(&si) { Ok(si) } else { Err(InputFault::NotSensible(text.into())) }
}

pub fn library_fluid(name: &str) -> Result<Arc<Molecule>, Cause> {
    match crate::loaded::identify(&fluid_text::request_name(name, &[]))? {
        Meaning::Listed(Entry::Molecule(fluid), _) => Ok(fluid.clone()),
        Meaning::Unlisted(identity) => Ok(crate::loaded::catalogue().estimate(&identity, &Known::default())?.into()),
        _ => Err(InputFault::NotPureFluid(name.into()).into()),
    }
}
