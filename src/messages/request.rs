use super::name::Name;
use super::temperature::{measure, temperature};
use crate::format::{quoted, significant};

/// What is wrong with a request or a sweep. The words follow the field's name.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum RequestFault {
    // Any field
    #[error("is missing")]
    Missing,
    /// What the deserialiser says of a value of the wrong type.
    #[error("{0}")]
    Malformed(String),
    #[error("the text is longer than the limit of {} characters", crate::format::thousands(*.most as u32))]
    TextTooLong { most: usize },
    #[error("must be a finite number")]
    NotFinite,
    #[error("must not be negative")]
    Negative,
    #[error("{}", not_positive(*.value, .unit))]
    NotPositive { value: f64, unit: &'static str },
    #[error("must be from {}, since no method applies outside that range", limits(*.range, .unit))]
    OutOfRange { range: [f64; 2], unit: &'static str },
    #[error("unknown property {}; the properties are {}", quoted(.given), .known.join(", "))]
    UnknownProperty { given: String, known: Vec<&'static str> },
    #[error("unknown method {}; this property has {}", quoted(.given), .known.join(", "))]
    UnknownMethod { given: String, known: Vec<&'static str> },

    // Components
    #[error("enter a fluid's name, formula or CAS number")]
    NoFluidName,
    #[error("unknown fluid {}{}", quoted(.given), suggestion(.near, *.looks_like))]
    UnknownFluid { given: String, near: Vec<Name>, looks_like: Option<Lookalike> },
    #[error("the structure could not be worked out here; reload the page, or try another browser")]
    StructureFailed,
    #[error("must be from {} for a liquid that can be estimated; check its unit", limits(*.range, .unit))]
    KnownValueOutOfRange { range: [f64; 2], unit: &'static str },
    #[error("must be below the boiling point")]
    MeltsAboveBoiling,
    #[error("the formula {} is ambiguous. It could be {}", quoted(.given), .isomers.join("; "))]
    AmbiguousFormula { given: String, isomers: Vec<Name> },
    #[error("{} can mean several fluids. Choose one of {}", quoted(.given), .meanings.join("; "))]
    AmbiguousName { given: String, meanings: Vec<Name> },
    #[error("{} has no fixed composition: enter its components, or start from an example", quoted(.0))]
    NoOneComposition(String),
    #[error("{} is repeated; list each fluid only once", quoted(.0))]
    RepeatedFluid(Name),
    #[error("the custom fluid {} is damaged: {fault}", quoted(.name))]
    DamagedCustomFluid { name: String, fault: super::stored::CustomFault },
    #[error("there must be 1 to {most} components, not {given}")]
    ComponentCount { given: usize, most: usize },
    #[error("counting those within the blends, there are more than {most} components")]
    BlendsTooLarge { most: usize },
    #[error("the fractions are all zero; at least one fraction must be positive")]
    FractionsAllZero,
    #[error("{} has no molar mass; give it one, or use the mole basis", quoted(.0))]
    BasisNeedsMolarMass(Name),
    #[error(
        "the volume basis is for pure liquids, and {fluid} has no liquid density at {}; for gases, volume fractions are mole fractions", temperature(.t, 1)
    )]
    BasisNeedsLiquid { fluid: Name, t: f64 },
    #[error(
        "the density of a solution of this concentration is not known here; check the amounts, or give them by mass"
    )]
    NoSuchSolution,
    #[error("°Brix is for sugars, and {0} is not one; use the mass basis")]
    BrixNeedsSugar(Name),
    #[error("{0} ionises or reacts in liquid water, which no method here covers")]
    ReactsWithWater(Name),
    #[error("{} and {} react with each other, which no method here covers", .0[0], .0[1])]
    ComponentsReact([Name; 2]),
    /// `with` is the component that it cannot be mixed with, if there is water.
    #[error("{solute} is covered only as a solution in water{}", solution_advice(.with.as_ref()))]
    SaltNeedsWater { solute: Name, with: Option<Name> },
    #[error("a custom liquid and a custom gas cannot be mixed, since their equilibrium is not known")]
    CustomPhasesDiffer,
    #[error("there is no rule for mixing {} with {}. Oils and fuels blend with each other and with organic solvents; for any other mixture, fit its measurements in the Fit view", .0[0], .0[1])]
    NoRuleForBlend([Name; 2]),

    // The state
    #[error("takes exactly one of temperature and pressure")]
    SaturatedNeedsOneCondition,
    #[error("a brine, a working fluid or a custom fluid has no saturation data; give both temperature and pressure")]
    NoSaturationData,
    #[error("{fluid} has no saturated state at or above its critical temperature, {}", temperature(.tc, 2))]
    SupercriticalTemperature { fluid: Name, tc: f64 },
    #[error("{fluid} has no saturated state at or above its critical pressure, {} MPa", significant(.pc / 1e6, 4))]
    SupercriticalPressure { fluid: Name, pc: f64 },
    #[error("the mixture has no bubble point at this {at}; it is probably beyond the critical point")]
    NoBubblePoint { at: &'static str },
    #[error("the mixture has no dew point at this {at}; it is probably beyond the critical point")]
    NoDewPoint { at: &'static str },
    #[error("is so far below the melting point that the vapour pressure is negligible")]
    NoVaporPressure,
    #[error(
        "no pressure within the range of the data gives this density at this temperature; give the pressure instead"
    )]
    NoSuchDensity,
    #[error("the solution would probably boil at this temperature and pressure, and only the liquid is covered")]
    BrineBoils,
    #[error("the remaining fluid and mixture data are still loading")]
    StillLoading,
    #[error("{} is an ionic liquid: it has no vapour, and is given only up to {}, since such salts decompose", .0, temperature(.1, 0))]
    Decomposes(Name, f64),
    #[error("needs both temperature and pressure")]
    HumidityNeedsConditions,
    #[error("must be from 0 (dry) to 1, which is 100 %")]
    HumidityOutOfRange,
    #[error("is more than the total pressure allows at this temperature")]
    HumidityAbovePressure,
    #[error("needs a dry gas, in mole fractions")]
    HumidityNeedsDryGas,

    // Sweeps
    #[error("there is no component with index {0}")]
    NoSuchComponent(usize),
    #[error("a fraction can vary only if there are two components or more")]
    NothingToVary,
    #[error("a fraction must be from 0 to 1")]
    FractionOutOfRange,
    #[error("must be a whole number from 1 to 100,000")]
    PointCount,
    #[error("with these matrices the result would exceed 20 million values; ask for fewer points")]
    ResultTooLarge,
}

fn not_positive(value: f64, si: &'static str) -> String {
    let [(zero, unit), (value, _)] = [0.0, value].map(|value| measure(value, si, 4));
    format!("must be above {zero} {unit}, but is {value} {unit}")
}

fn limits(range: [f64; 2], si: &'static str) -> String {
    let [(low, unit), (high, _)] = range.map(|end| measure(end, si, 1));
    format!("{low} to {high} {unit}")
}

/// What an unknown name may have been meant as.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Lookalike {
    Smiles,
    /// Such as "caffeine in water".
    SoluteAndSolvent,
}

fn suggestion(near: &[Name], looks_like: Option<Lookalike>) -> String {
    if looks_like == Some(Lookalike::Smiles) {
        ". If it is a structure, write “smiles:” before it".into()
    } else if looks_like == Some(Lookalike::SoluteAndSolvent) {
        ". Enter the two as components. With an amount of zero, the first is a trace whose diffusion is given".into()
    } else if near.is_empty() {
        ". Look in the list of fluids, give its structure as a SMILES, or fit your own data".into()
    } else {
        format!(". Did you mean {}?", near.join("; "))
    }
}

fn solution_advice(with: Option<&Name>) -> String {
    let rule = "Salts, acids, caustics and sugars can be mixed with each other, but sea salt must be alone";
    with.map_or(": add water".into(), |other| format!(", and no method covers it together with {other}. {rule}"))
}
