use crate::format::quoted;

/// Why a link, a saved scenario or a file of custom fluids cannot be opened.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum Unreadable {
    /// What a newer release stored is never overwritten.
    #[error("it was made by a newer version of Transprop")]
    NewerVersion,
    #[error("it is damaged or incomplete")]
    DamagedLink,
    #[error("it is too large")]
    LinkTooLarge,
    #[error("a text in it is longer than the limit of {} characters", crate::format::thousands(*.most as u32))]
    TextTooLong { most: usize },
    #[error("it is damaged, at line {line}, column {column}")]
    DamagedJson { line: usize, column: usize },
    #[error("it is not a file of Transprop fluids")]
    NotFluidFile,
    #[error("there would be more than {most} fluids")]
    TooManyFluids { most: usize },
    #[error("the fluid {} is damaged: {fault}", quoted(.name))]
    DamagedFluid { name: String, fault: CustomFault },
}

/// What is wrong with a custom fluid.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum CustomFault {
    #[error("it needs a name")]
    NoName,
    #[error("its name is longer than 80 characters")]
    NameTooLong,
    #[error("a fit against composition cannot be used as a fluid")]
    FitAgainstComposition,
    #[error("it has the wrong number of parameters")]
    ParameterCount,
    #[error("its range is not valid")]
    InvalidRange,
    #[error("its uncertainty is not a positive number")]
    InvalidUncertainty,
    #[error("its molar mass or density is not positive")]
    InvalidConstant,
    #[error("its equation gives no viscosity within its range")]
    NoViscosityInRange,
    #[error("an oil from a data sheet needs Walther's equation for kinematic viscosity, and a density typical of oils")]
    InvalidDataSheet,
    #[error("its SMILES is empty or too long")]
    InvalidSmiles,
    #[error("one of its known values is impossible")]
    InvalidKnownValue,
}
