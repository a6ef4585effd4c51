use serde::Deserialize;

use crate::numerics::{exp, polynomial, power};

/// A property as a function of temperature, in one of ChemSep's numbered forms.
#[derive(Debug, Deserialize)]
pub struct Correlation {
    form: u8,
    c: Vec<f64>,
    scale: Option<f64>,
    pub range: [f64; 2],
    /// For each third of the range.
    band: [f64; 3],
    /// Where it is not ChemSep.
    pub source: Option<String>,
    /// Whether measurements near room temperature bear it out.
    #[serde(default)]
    measured: bool,
}

impl Correlation {
    pub fn at(&self, t: f64) -> f64 {
        let [a, b, c, d, e] = std::array::from_fn(|i| self.c.get(i).copied().unwrap_or(0.0));
        let value = match self.form {
            10 => (a - b / (t + c)).exp(),
            16 => a + exp(b / t + c + t * (d + e * t)),
            101 => exp(a + b / t + c * t.ln() + if d == 0.0 { 0.0 } else { d * power(t, e) }),
            102 => a * power(t, b) / (1.0 + (c + d / t) / t),
            105 => a / b.powf(1.0 + (1.0 - t / c).max(0.0).powf(d)),
            _ => polynomial(&self.c, t),
        };
        value * self.scale.unwrap_or(1.0)
    }

    /// The nearest temperature within the range.
    pub fn clamp(&self, t: f64) -> f64 {
        t.clamp(self.range[0], self.range[1])
    }

    pub fn band_at(&self, t: f64) -> f64 {
        let third = 3.0 * (t - self.range[0]) / (self.range[1] - self.range[0]);
        let band = self.band[(third as usize).min(2)];
        if self.measured && (288.0..328.0).contains(&t) { 0.075 } else { band }
    }
}

/// Wagner's form: (T/Tc) ln(p/pc) is a polynomial in √(1 − T/Tc).
#[derive(Debug, Default, Deserialize)]
pub struct VaporPressure {
    pub t_min: f64,
    wagner: Vec<f64>,
}

impl VaporPressure {
    pub fn wagner(coefficients: &[f64], t: f64, tc: f64) -> f64 {
        polynomial(coefficients, (1.0 - t / tc).max(0.0).sqrt()) * tc / t
    }

    /// ln(p/pc). Below its range the curve goes on as a straight line in 1/T.
    pub fn ln_reduced(&self, t: f64, tc: f64) -> f64 {
        if t >= self.t_min {
            return Self::wagner(&self.wagner, t, tc);
        }
        Self::wagner(&self.wagner, self.t_min, tc) - self.cold_slope(tc) * (1.0 / t - 1.0 / self.t_min)
    }

    /// The enthalpy of vaporisation over R at the cold end.
    pub fn cold_slope(&self, tc: f64) -> f64 {
        let [cold, warm] = [1.0, 1.01].map(|factor| Self::wagner(&self.wagner, factor * self.t_min, tc));
        (warm - cold) * self.t_min * 101.0
    }
}
