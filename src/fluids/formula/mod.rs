//! The small language in which `data/fluids.json` writes reference correlations.
//!
//! A formula is `name=value;…;value`, with `+ - * / ^`, brackets, the names of [`Variable`], and the functions
//! `exp ln sqrt abs sin atan`, `poly(x, c0, c1, …)` and `less(a, b, if a < b, otherwise)`. It is compiled on first
//! use to a list of register operations, in which constants are folded and repeated terms are computed once.

use crate::numerics::exp;
mod compiler;

use std::sync::OnceLock;

use compiler::Compiler;
use serde::Deserialize;

/// What a formula may ask of the state.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Variable {
    Temperature,
    Pressure,
    MolarDensity,
    MassDensity,
    GasConstant,
    /// ∂p/∂T at constant density.
    PressureByTemperature,
    /// ∂p/∂n at constant temperature.
    PressureByDensity,
    /// The ideal gas's cp/R.
    IdealHeatCapacity,
    /// −s_res/R.
    Entropy,
    /// B + T dB/dT, from the second virial coefficient.
    VirialEntropy,
    /// The reduced susceptibility in excess of its background.
    Susceptibility,
    /// The saturated vapour's density over the critical density; 1 above Tc.
    VaporDensity,
    DiluteViscosity,
    DiluteConductivity,
    Viscosity,
}

const VARIABLES: [(&str, Variable); 15] = [
    ("T", Variable::Temperature),
    ("p", Variable::Pressure),
    ("n", Variable::MolarDensity),
    ("rho", Variable::MassDensity),
    ("R", Variable::GasConstant),
    ("dpdT", Variable::PressureByTemperature),
    ("dpdn", Variable::PressureByDensity),
    ("cp0", Variable::IdealHeatCapacity),
    ("s", Variable::Entropy),
    ("theta2", Variable::VirialEntropy),
    ("chi", Variable::Susceptibility),
    ("vapor", Variable::VaporDensity),
    ("eta0", Variable::DiluteViscosity),
    ("lambda0", Variable::DiluteConductivity),
    ("eta", Variable::Viscosity),
];

/// A register's number. A byte can never be out of bounds, so evaluation needs no checks.
type Register = u8;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Function {
    Exp,
    Ln,
    Sqrt,
    Abs,
    Sin,
    Atan,
}

impl Function {
    #[inline(always)]
    fn apply(self, x: f64) -> f64 {
        match self {
            Self::Exp => exp(x),
            Self::Ln => x.ln(),
            Self::Sqrt => x.sqrt(),
            Self::Abs => x.abs(),
            Self::Sin => x.sin(),
            Self::Atan => x.atan(),
        }
    }
}

/// Each operation writes the register with its own index.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Operation {
    Input(Variable),
    Constant(f64),
    /// a + c·b
    AddScaled(Register, f64, Register),
    /// a + c
    Shift(Register, f64),
    /// c·a
    Scale(Register, f64),
    Multiply(Register, Register),
    /// a·b + c
    Horner(Register, Register, f64),
    Divide(Register, Register),
    Apply(Function, Register),
    /// The second if the first is negative, else the third.
    Select(Register, Register, Register),
}

#[derive(Debug, Deserialize)]
#[serde(transparent)]
pub struct Formula {
    text: String,
    #[serde(skip)]
    program: OnceLock<Vec<Operation>>,
}

impl Formula {
    pub fn evaluate(&self, input: &dyn Fn(Variable) -> f64) -> f64 {
        let program = self.program.get_or_init(|| Compiler::compile(&self.text));
        let mut r = [0.0; 256];
        let mut value = f64::NAN;
        for (index, operation) in program.iter().enumerate() {
            let at = |register: Register| r[usize::from(register)];
            value = match *operation {
                Operation::Input(variable) => input(variable),
                Operation::Constant(c) => c,
                Operation::AddScaled(a, c, b) => at(a) + c * at(b),
                Operation::Shift(a, c) => at(a) + c,
                Operation::Scale(a, c) => c * at(a),
                Operation::Multiply(a, b) => at(a) * at(b),
                Operation::Horner(a, b, c) => at(a) * at(b) + c,
                Operation::Divide(a, b) => at(a) / at(b),
                Operation::Apply(function, a) => function.apply(at(a)),
                Operation::Select(test, negative, other) => at(if at(test) < 0.0 { negative } else { other }),
            };
            r[index % 256] = value;
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_follow_ordinary_arithmetic() {
        let t: f64 = 3.0;
        for (text, expected) in [
            ("1-T^2/4*2", -3.5),
            ("-T^-1.25+2^3^2", 512.0 - t.powf(-1.25)),
            ("x=T/2;x=x+1;poly(x,1,-2,T)", 1.0 - 5.0 + 3.0 * 6.25),
            ("less(T,2,1,T^0.3)*1.5e-1", 0.15 * t.powf(0.3)),
            ("2-exp(ln(T)*-2)", 2.0 - 1.0 / 9.0),
        ] {
            let formula = Formula { text: text.into(), program: OnceLock::new() };
            approx::assert_relative_eq!(formula.evaluate(&|_| t), expected, max_relative = 1e-13);
        }
    }
}
