//! The equations that measurements can be fitted to. Parameters are for T in K, P in Pa, and Pa·s or m²/s.

use serde::{Deserialize, Serialize};

/// An equation for viscosity. The names of the variants, in kebab case, are part of the custom-fluid format.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Form {
    /// ln η = ln γ − βT + αP; without α for data at one pressure.
    MatveevOrlov,
    /// ln η = A + B/T.
    Andrade,
    /// Vogel–Fulcher–Tammann: ln η = A + B/(T − T₀).
    Vogel,
    /// ln η = ln C + (3/2) ln T − ln(T + S).
    Sutherland,
    /// ln η = ln A + n ln T.
    PowerLaw,
    /// log₁₀ log₁₀(Z + 0.7) = A − B log₁₀ T, where Z is in mPa·s or mm²/s.
    Walther,
    /// ln η = A + B/T + (C + E/T) P + D P²; without E for few points.
    CurvedPressure,
    /// ln η = A + αP, for data at one temperature; with a third parameter, + D P².
    Barus,
    /// ln η = x ln η₁ + (1 − x) ln η₂ + x(1 − x) G; with a fourth parameter, G + G₁(2x − 1).
    GrunbergNissan,
}

/// Where a form is evaluated: temperature, pressure, and the first component's mole fraction.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Conditions {
    pub t: f64,
    pub p: f64,
    pub x: f64,
}

impl Form {
    /// The fewest and the most parameters.
    pub(crate) fn parameter_count(self) -> [usize; 2] {
        match self {
            Self::MatveevOrlov | Self::Barus => [2, 3],
            Self::Vogel => [3, 3],
            Self::CurvedPressure => [4, 5],
            Self::GrunbergNissan => [3, 4],
            Self::Andrade | Self::Sutherland | Self::PowerLaw | Self::Walther => [2, 2],
        }
    }

    /// The logarithm of the viscosity. Only Walther's form needs to know whether it is `kinematic`.
    pub(crate) fn ln_value(self, parameters: &[f64], Conditions { t, p, x }: Conditions, kinematic: bool) -> f64 {
        let [a, b, c, d, e] = std::array::from_fn(|i| parameters.get(i).copied().unwrap_or(0.0));
        match self {
            Self::MatveevOrlov => a - b * t + c * p,
            Self::Andrade => a + b / t,
            Self::Vogel => a + b / (t - c),
            Self::Sutherland => a + 1.5 * t.ln() - (t + b).ln(),
            Self::PowerLaw => a + b * t.ln(),
            Self::Walther => (walther_unit(kinematic) * (10f64.powf(10f64.powf(a - b * t.log10())) - 0.7)).ln(),
            Self::CurvedPressure => a + b / t + (c + e / t + d * p) * p,
            Self::Barus => a + (b + c * p) * p,
            Self::GrunbergNissan => x * a + (1.0 - x) * b + x * (1.0 - x) * (c + d * (2.0 * x - 1.0)),
        }
    }
}

/// The SI value of the unit that Walther's form is written for.
pub fn walther_unit(kinematic: bool) -> f64 {
    if kinematic { 1e-6 } else { 1e-3 }
}
