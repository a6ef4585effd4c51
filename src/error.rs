//! An error as a value: what is wrong, and in which field. `calls.rs` puts it into words for programs.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::messages::Cause;

/// The place in a request, a file or the page that an error is about. It is displayed as the API spells it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    // Of a request
    Temperature,
    Pressure,
    Density,
    Saturated,
    RelativeHumidity,
    Basis,
    /// The mixture as a whole.
    Components,
    /// The name of the component with this index.
    Fluid(usize),
    Fraction(usize),
    /// One of its known values, by its path, such as `density.value`.
    Known(usize, String),
    /// The choice of method for a property, as the request spells it.
    Method(String),

    // Of a sweep
    Variable,
    From,
    To,
    Points,
    Properties,

    // Of a table to be read
    File,
    Bytes,

    /// Any other input, by its key: a lesson's field, say, or the answer to a question about a table.
    Input(String),
}

impl Field {
    pub fn input(key: impl Into<String>) -> Self {
        Self::Input(key.into())
    }
}

impl fmt::Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Temperature => "temperature",
            Self::Pressure => "pressure",
            Self::Density => "density",
            Self::Saturated => "saturated",
            Self::RelativeHumidity => "relativeHumidity",
            Self::Basis => "basis",
            Self::Components => "components",
            Self::Fluid(index) => return write!(out, "components[{index}].fluid"),
            Self::Fraction(index) => return write!(out, "components[{index}].fraction"),
            Self::Known(index, path) => return write!(out, "components[{index}].known.{path}"),
            Self::Method(property) => return write!(out, "methods.{property}"),
            Self::Variable => "variable",
            Self::From => "from",
            Self::To => "to",
            Self::Points => "points",
            Self::Properties => "properties",
            Self::File => "file",
            Self::Bytes => "bytes",
            Self::Input(key) => key,
        })
    }
}

/// Bad input, or a state that cannot be solved.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{field}: {cause}")]
pub struct Error {
    pub field: Field,
    pub cause: Cause,
}

impl Error {
    pub fn new(field: Field, cause: impl Into<Cause>) -> Self {
        Self { field, cause: cause.into() }
    }

    /// An error in the [`Field::Input`] that has this key.
    pub fn at_input(key: impl Into<String>, cause: impl Into<Cause>) -> Self {
        Self::new(Field::input(key), cause)
    }
}

/// Lets an error be moved to another field.
impl From<Error> for Cause {
    fn from(error: Error) -> Self {
        error.cause
    }
}
