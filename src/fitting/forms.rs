//! What the fitter and the page need to know of each form.

use super::{Data, Model};
use crate::messages::Unfitted;
use crate::models::petroleum::walther_ordinate;
use crate::models::viscosity_forms::{Conditions, Form, walther_unit};
use crate::numerics::{dot, geomspace, regress};

#[derive(Debug, Clone, Copy)]
pub struct Parameter {
    pub symbol: &'static str,
    /// "Y" stands for the unit of the viscosity.
    pub unit: &'static str,
    /// The powers of temperature and pressure in its dimension, which give its typical size.
    pub(super) dimension: [i32; 2],
}

const fn parameter(symbol: &'static str, unit: &'static str, dimension: [i32; 2]) -> Parameter {
    Parameter { symbol, unit, dimension }
}

const A: Parameter = parameter("A", "ln Y", [0, 0]);
const B: Parameter = parameter("B", "K", [1, 0]);
const ALPHA: Parameter = parameter("α", "1/Pa", [0, -1]);
const CURVATURE: Parameter = parameter("D", "1/Pa²", [0, -2]);

impl Model {
    pub fn name(self) -> &'static str {
        match (self.form, self.count) {
            (Form::MatveevOrlov, _) => "Matveev–Orlov",
            (Form::Andrade, _) => "Andrade",
            (Form::Vogel, _) => "Vogel–Fulcher–Tammann",
            (Form::Sutherland, _) => "Sutherland",
            (Form::PowerLaw, _) => "Power law",
            (Form::Walther, _) => "Walther",
            (Form::CurvedPressure, 4) => "Andrade, curved in pressure",
            (Form::CurvedPressure, _) => "Andrade, curved in pressure, with a cross term",
            (Form::Barus, 2) => "Matveev–Orlov at one temperature",
            (Form::Barus, _) => "Curved in pressure, at one temperature",
            (Form::GrunbergNissan, 3) => "Grunberg–Nissan",
            (Form::GrunbergNissan, _) => "Grunberg–Nissan, asymmetric",
        }
    }

    /// MathML.
    pub fn equation(self) -> &'static str {
        match (self.form, self.count) {
            (Form::MatveevOrlov, 2) => math!(r"\eta = \gamma\, e^{-\beta T}"),
            (Form::MatveevOrlov, _) => math!(r"\eta = \gamma\, e^{\alpha P - \beta T}"),
            (Form::Andrade, _) => math!(r"\ln \eta = A + \frac{B}{T}"),
            (Form::Vogel, _) => math!(r"\ln \eta = A + \frac{B}{T - T_0}"),
            (Form::Sutherland, _) => math!(r"\eta = \frac{C\, T^{3/2}}{T + S}"),
            (Form::PowerLaw, _) => math!(r"\eta = A\, T^n"),
            (Form::Walther, _) => math!(r"\lg \lg (Z + 0.7) = A - B \lg T, \quad Z = \eta \text{ or } \nu"),
            (Form::CurvedPressure, 4) => math!(r"\ln \eta = A + \frac{B}{T} + \alpha P + D P^2"),
            (Form::CurvedPressure, _) => math!(r"\ln \eta = A + \frac{B}{T} + \alpha P + D P^2 + E \frac{P}{T}"),
            (Form::Barus, 2) => math!(r"\ln \eta = A + \alpha P"),
            (Form::Barus, _) => math!(r"\ln \eta = A + \alpha P + D P^2"),
            (Form::GrunbergNissan, 3) => math!(r"\ln \eta = x \ln \eta_1 + (1 - x) \ln \eta_2 + x (1 - x) G"),
            (Form::GrunbergNissan, _) => {
                math!(r"\ln \eta = x \ln \eta_1 + (1 - x) \ln \eta_2 + x (1 - x) [G + G_1 (2x - 1)]")
            }
        }
    }

    pub fn parameters(self) -> Vec<Parameter> {
        let number = |symbol| parameter(symbol, "", [0, 0]);
        let mut all = match self.form {
            Form::MatveevOrlov => vec![Parameter { symbol: "ln γ", ..A }, parameter("β", "1/K", [-1, 0]), ALPHA],
            Form::Andrade | Form::Vogel => vec![A, B, Parameter { symbol: "T₀", ..B }],
            Form::Sutherland => vec![parameter("ln C", "ln (Y/√K)", [0, 0]), Parameter { symbol: "S", ..B }],
            Form::PowerLaw => vec![parameter("ln A", "ln (Y/Kⁿ)", [0, 0]), number("n")],
            Form::Walther => vec![number("A"), number("B")],
            Form::CurvedPressure => vec![A, B, ALPHA, CURVATURE, parameter("E", "K/Pa", [1, -1])],
            Form::Barus => vec![A, ALPHA, CURVATURE],
            Form::GrunbergNissan => {
                vec![Parameter { symbol: "ln η₁", ..A }, Parameter { symbol: "ln η₂", ..A }, number("G"), number("G₁")]
            }
        };
        all.truncate(self.count);
        all
    }

    pub(super) fn is_linear(self) -> bool {
        !matches!(self.form, Form::Vogel | Form::Sutherland | Form::Walther)
    }

    /// The solution of a linear form, or a start for the others.
    pub(super) fn start(self, data: &Data) -> Result<Vec<f64>, Unfitted> {
        let coldest = data.range(|at| at.t)[0];
        // A start needs only a sample of a long table.
        let stride = if self.is_linear() { 1 } else { data.at.len().div_ceil(300) };
        let column = |of: &dyn Fn(&Conditions) -> f64| data.at.iter().step_by(stride).map(of).collect::<Vec<f64>>();
        let (y, ones): (Vec<f64>, _) = (data.ln_values.iter().copied().step_by(stride).collect(), column(&|_| 1.0));
        let line = |x: Vec<f64>, y: &[f64]| regress(&[ones.clone(), x], y).ok_or(Unfitted::Undetermined);
        match self.form {
            Form::Sutherland => {
                let power = line(column(&|at| at.t.ln()), &y)?;
                if !(0.3..1.5).contains(&power[1]) {
                    return Err(Unfitted::FormForGases);
                }
                let s = coldest * (power[1] - 0.5) / (1.5 - power[1]);
                Ok(vec![power[0] + (power[1] - 1.5) * coldest.ln() + (coldest + s).ln(), s])
            }
            Form::Walther => {
                let z: Vec<f64> = y.iter().map(|y| y.exp() / walther_unit(data.kinematic)).collect();
                if data.ln_values.iter().any(|y| y.exp() < walther_unit(data.kinematic)) {
                    return Err(Unfitted::FormForOils);
                }
                line(column(&|at| -at.t.log10()), &z.into_iter().map(walther_ordinate).collect::<Vec<_>>())
            }
            Form::Vogel => {
                let with = |gap: f64| {
                    let x = column(&|at| 1.0 / (at.t - coldest + gap));
                    let c = line(x.clone(), &y).ok()?;
                    let misses: Vec<f64> = x.iter().zip(&y).map(|(x, y)| c[0] + c[1] * x - y).collect();
                    Some((dot(&misses, &misses), vec![c[0], c[1], coldest - gap]))
                };
                let best =
                    geomspace(0.03 * coldest, 2.0 * coldest, 25).filter_map(with).min_by(|a, b| a.0.total_cmp(&b.0));
                best.map(|(_, start)| start).ok_or(Unfitted::Undetermined)
            }
            _ => {
                let unit = |k: usize| (0..self.count).map(|j| f64::from(u8::from(j == k))).collect::<Vec<_>>();
                let columns: Vec<_> =
                    (0..self.count).map(unit).map(|unit| column(&|at| self.form.ln_value(&unit, *at, false))).collect();
                regress(&columns, &y).ok_or(Unfitted::Undetermined)
            }
        }
    }
}
