use std::borrow::Cow;

use serde::Serialize;

/// A number never travels alone.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimate<V = Value> {
    /// In SI units.
    pub value: V,
    /// The relative half-width expected to hold 95 % of measurements. For a vector or matrix, the largest.
    pub uncertainty: f64,
    /// The method's id. For a matrix by several methods, that of its least certain pair.
    pub method: &'static str,
    /// What the user should know before trusting the value.
    pub warnings: Vec<String>,
    /// Whether the method is used outside its range.
    pub extrapolated: bool,
    /// How much extrapolation has added to the uncertainty.
    #[serde(skip)]
    pub(crate) overreach: f64,
}

/// A property's value. Vectors and matrices are in the order of the components.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// One number.
    Scalar(f64),
    /// A number for each component.
    Vector(Vec<f64>),
    /// A row for each component.
    Matrix(Vec<Vec<f64>>),
}

impl Value {
    /// The number, if this is one.
    pub fn scalar(&self) -> Option<f64> {
        if let Self::Scalar(value) = self { Some(*value) } else { None }
    }
}

/// Why a property cannot be given.
pub(crate) type Reason = Cow<'static, str>;
pub(crate) type Outcome<V = f64> = Result<Estimate<V>, Reason>;

impl<V> Estimate<V> {
    pub(crate) fn new(value: V, uncertainty: f64) -> Self {
        Self { value, uncertainty, method: "", warnings: Vec::new(), extrapolated: false, overreach: 0.0 }
    }

    pub(crate) fn map<W>(self, change: impl FnOnce(V) -> W) -> Estimate<W> {
        let Self { value, uncertainty, method, warnings, extrapolated, overreach } = self;
        Estimate { value: change(value), uncertainty, method, warnings, extrapolated, overreach }
    }

    pub(crate) fn add_warning(&mut self, warning: String) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Takes over the warnings of an estimate that this one rests on.
    pub(crate) fn inherit(&mut self, other: Estimate<f64>) {
        self.extrapolated |= other.extrapolated;
        self.overreach = self.overreach.max(other.overreach);
        other.warnings.into_iter().for_each(|warning| self.add_warning(warning));
    }
}
