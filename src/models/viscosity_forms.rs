//! The equations that measurements can be fitted to. Parameters are for T in K, P in Pa, and Pa·s or m²/s.
//!
//! They are empirical, and hold within one phase over the range of the data that they were fitted to. Matveev and
//! Orlov's is from their paper (2009). The others are the customary forms under their authors' names, whose originals
//! were not read; [`Form::CurvedPressure`] and the optional last terms of Barus's and of Grunberg and Nissan's are
//! ours.

use serde::{Deserialize, Serialize};

use super::petroleum;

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
            // Below its pole the form means nothing.
            Self::Vogel if t <= c => f64::INFINITY,
            Self::Vogel => a + b / (t - c),
            Self::Sutherland => a + 1.5 * t.ln() - (t + b).ln(),
            Self::PowerLaw => a + b * t.ln(),
            Self::Walther => (walther_unit(kinematic) * petroleum::centistokes([a, b], t)).ln(),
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::checks::close;

    /// Expected values: the air of `fluids.ATMOSPHERE_1976`, and `chemicals.Viswanath_Natarajan_3`, which is Vogel's
    /// form in decimal logarithms.
    #[test]
    fn sutherlands_and_vogels_forms_match_independent_code() {
        let at = |form: Form, parameters: &[f64], t| {
            form.ln_value(parameters, Conditions { t, ..Conditions::default() }, false).exp()
        };
        close(at(Form::Sutherland, &[1.458e-6f64.ln(), 110.4], 288.15), 1.789380e-05, 1e-6);
        let ln_10 = std::f64::consts::LN_10;
        close(at(Form::Vogel, &[-5.7173 * ln_10, 1071.18 * ln_10, -129.51], 298.15), 6.129806e-04, 1e-6);
    }

    /// An identity: log₁₀ log₁₀(Z + 0.7) = 0 at Z = 9.3.
    #[test]
    fn walthers_form_is_in_millipascal_seconds_or_centistokes() {
        let at = |kinematic| {
            Form::Walther.ln_value(&[7.0, 3.5], Conditions { t: 100.0, ..Conditions::default() }, kinematic).exp()
        };
        close(at(false), 9.3e-3, 1e-12);
        close(at(true), 9.3e-6, 1e-12);
    }

    /// Expected values: each variant's documented equation, in round numbers.
    #[test]
    fn parameters_are_in_the_documented_order_and_absent_ones_are_zero() {
        let conditions = Conditions { t: 400.0, p: 1e7, x: 0.75 };
        for (form, parameters, expected) in [
            (Form::MatveevOrlov, &[1.0, 0.01, 2e-8][..], -2.8),
            (Form::MatveevOrlov, &[1.0, 0.01], -3.0),
            (Form::Andrade, &[-9.0, 800.0], -7.0),
            (Form::PowerLaw, &[0.0, 0.5], 20f64.ln()),
            (Form::CurvedPressure, &[-9.0, 800.0, 1e-8, 2e-16, 12e-6], -6.58),
            (Form::Barus, &[-7.0, 1e-8, 2e-16], -6.88),
            (Form::GrunbergNissan, &[-4.0, -8.0, 1.0, 2.0], -4.625),
        ] {
            close(form.ln_value(parameters, conditions, false), expected, 1e-12);
        }
    }
}
