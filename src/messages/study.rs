use super::reason::Reason;
use super::temperature::temperature;
use super::warning::Warning;
use crate::format::{percent, quoted, significant, thousands};

/// What the user should know about a table, a pipe's flow or a value read from a fit.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum StudyWarning {
    #[error("This rests on an estimate from structure.")]
    RestsOnStructure,
    // Pipe flow
    #[error("The gas's compressibility matters: it loses {} of its pressure, at Mach {}. These values take its density as constant.", percent(*.pressure_loss), significant(*.mach, 2))]
    CompressibleFlow { pressure_loss: f64, mach: f64 },
    #[error(
        "At such pressures the viscosity changes along the pipe. For laminar flow, the lesson on pressure and temperature has Matveev and Orlov's solution."
    )]
    ViscosityVariesAlongPipe,
    #[error("The heat transfer needs a conductivity and a heat capacity, which are not known here.")]
    NoThermalProperties,
    #[error(
        "No heat transfer is given, since the correlations fail below a Prandtl number of 0.5, as in liquid metals."
    )]
    LowPrandtlNumber,
    #[error("The heat transfer is extrapolated: Gnielinski's correlation ends at Pr = 2,000 and Re = 5 million.")]
    HeatTransferExtrapolated,
    #[error("Some of the fluid's properties are extrapolated.")]
    PropertiesExtrapolated,

    // Tables
    #[error("Some rows are extrapolated, as their notes say.")]
    RowsExtrapolated,
    #[error("The state could not be calculated for {} of the {} rows. Their notes say why.", thousands(*.failed), thousands(*.rows))]
    RowsNotCalculated { failed: u32, rows: u32 },
    #[error("Liquid and vapour are both present. The Calculate view shows each.")]
    TwoPhaseRow,
    #[error("The phase changes from {from} to {to} {} {at}.", if *.approximate { "near" } else { "at" })]
    PhaseChanges { from: &'static str, to: &'static str, at: String, approximate: bool },

    // The user's own states
    #[error("The column {} is only copied, since that fluid is not in the mixture.", quoted(.0))]
    ColumnNotInMixture(String),
    #[error("The columns of composition are only copied. Say in their headings whether they are by mass or by mole.")]
    ColumnsNeedBasis,
    #[error(
        "The columns of composition are only copied, since the mixture's other fluids are given on another basis. Give both by mass, or both by mole."
    )]
    ColumnsOnOtherBasis,
    #[error("The column of densities is only copied.")]
    DensitiesOnlyCopied,

    // Fitted equations
    #[error("The {} is left out: {reason}", .property.to_lowercase())]
    PropertyLeftOut { property: &'static str, reason: Reason },
    #[error("{property}: {warning}")]
    FittedToExtrapolatedValues { property: &'static str, warning: Warning },
    #[error("{property}: the equation deviates by up to {}. Try another form or a narrower range.", percent(*.deviation))]
    EquationDeviates { property: &'static str, deviation: f64 },
    #[error("{program} does not take the form “{law}”, so another is given.")]
    LawNotInProgram { law: &'static str, program: &'static str },
    #[error("A polynomial for the {} would {how} at {}, just outside the range, so a form that stays positive is given. Choose a degree to keep the polynomials.", .property.to_lowercase(), temperature(.t, 0))]
    PolynomialReplaced { property: &'static str, how: Stray, t: f64 },
    #[error("{property}: outside the range, the equation would {how} at {}. Keep the simulation within the range, or choose tables, which OpenFOAM.com v2412, OpenFOAM.org and Fluent take.", temperature(.t, 0))]
    EquationStrays { property: &'static str, how: Stray, t: f64 },
    #[error(
        "The density does not follow the pressure, since this version takes an ideal gas only with Sutherland's law. If the pressure varies, choose that law or another version."
    )]
    IdealGasNotInProgram,
    #[error(
        "The density does not follow the pressure, since this fluid is not an ideal gas here. It holds only at the pressure for which it was fitted."
    )]
    DensityIgnoresPressure,
    #[error("This is beyond the measurements, so it is extrapolated and may be further off.")]
    BeyondMeasurements,
}

/// How an equation goes wrong outside the range that it was fitted to.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Stray {
    #[error("go negative")]
    Negative,
    #[error("turn back")]
    Turning,
}

/// What a study cannot do without. Its words go before the reason why that is missing, and the code is the reason's.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Requirement {
    #[error("the flow needs a viscosity and a density")]
    ViscosityAndDensity,
    #[error("the {} is needed over the whole range", .0.to_lowercase())]
    OverWholeRange(&'static str),
}
