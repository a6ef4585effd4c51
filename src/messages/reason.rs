use super::name::Name;
use super::temperature::{temperature, temperatures};
use crate::format::significant;

/// Why a property cannot be given.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum Reason {
    // The state
    #[error(transparent)]
    Solid(Frozen),
    #[error("liquid helium is superfluid, or close to it, below {}, where no method here applies", temperature(.lambda_point, 2))]
    Superfluid { lambda_point: f64 },
    #[error("the state is two-phase, so it has no single value; see the liquid and the vapour")]
    TwoPhase,
    #[error("the liquids do not mix, so there is no single value; see the layers")]
    Layers,
    #[error("the state is two-phase, so it has no single value: {0}. See the vapour")]
    WithSolid(Frozen),
    #[error("no equation of state covers these conditions")]
    NoEquationOfState,

    #[error("it diverges at the critical point")]
    Diverges,

    // No method applies
    #[error("only the viscosity of a fitted fluid is known")]
    OnlyViscosityFitted,
    #[error("it is not known for oils and other working fluids")]
    UnknownForWorkingFluid,
    #[error("it is not known for this solution in water")]
    UnknownForBrine,
    #[error("self-diffusion is given for pure fluids only; in a mixture, see the binary coefficients")]
    SelfDiffusionOfPureGases,
    #[error("it is known only for pure fluids and the aqueous solutions")]
    FreezingPointOfMixture,
    #[error("this method needs two components or more")]
    LiquidDiffusionOfPairs,
    #[error("it needs an equation of state, which this liquid does not have")]
    NeedsEquationOfState,

    #[error("thermal diffusion is known for gases only")]
    ThermalDiffusionOfGases,
    #[error("this factor is defined for two gases; for more, see each component's thermal diffusion ratio")]
    FactorOfTwoGases,
    #[error("the fluid is so far from ideal that a coefficient would be negative; see the Fick matrix")]
    NegativeEntry,

    // A method's domain
    #[error("{method} does not give the {}", .property.to_lowercase())]
    PropertyNotGiven { method: &'static str, property: &'static str },
    #[error("{0} does not cover brines or custom fluids")]
    MethodForMolecules(&'static str),
    #[error("{0} is for pure fluids, not mixtures")]
    MethodForPureFluids(&'static str),
    #[error("{0} is for gases, and this is a liquid")]
    MethodForGases(&'static str),
    #[error("{0} is for liquids, and this is not one")]
    MethodForLiquids(&'static str),
    #[error("this method is for pure library fluids")]
    NotPureMolecule,
    #[error("this is not a custom fluid")]
    NotCustomFluid,
    #[error("this is not an oil or another working fluid")]
    NotWorkingFluid,
    #[error("this is not one of the aqueous solutions that have a correlation")]
    NotAqueousSolution,
    #[error("this formulation is only for ammonia with water")]
    NotAmmoniaWater,
    #[error("the aqueous correlations are for liquids")]
    AqueousForLiquids,
    #[error("Hayduk and Minhas's correlation is for solutes in water")]
    SolventNotWater,
    #[error("the correlation for {solute} ends at {:.0} % by mass", .strongest * 100.0)]
    TooConcentrated { solute: Name, strongest: f64 },
    #[error("outside the fitted range, {}", temperatures(.0, 2))]
    OutsideFittedTemperatures([f64; 2]),
    #[error("outside the fitted range, {} to {} MPa", significant(.0[0] / 1e6, 3), significant(.0[1] / 1e6, 3))]
    OutsideFittedPressures([f64; 2]),
    #[error("the reference correlation is unreliable at this state")]
    ReferenceScreenedOut,
    #[error("Liu's relation is for saturated states, and there are none at or above Tc = {}", temperature(.0, 1))]
    AboveCriticalTemperature(f64),
    #[error("this fluid has an equation of state of its own")]
    HasOwnEquation,

    // Missing data
    #[error("this fluid has no equation of state of its own")]
    NoOwnEquation,
    #[error("this fluid has no reference correlation")]
    NoReferenceCorrelation,
    #[error("the databank has no correlation for this property of the fluid")]
    NoCorrelation,
    #[error("there is no sourced value of this property for {0}; take it from a data sheet or a handbook")]
    NoSourcedValue(Name),
    #[error("this fluid's melting point is not in the catalogue")]
    NoMeltingPoint,
    #[error("helium does not freeze below about 2.5 MPa, and its melting line is known here from {:.1} MPa", .0 / 1e6)]
    DoesNotFreeze(f64),
    #[error("Transprop has no data on this property for {0} in water")]
    NoDataForSolute(Name),
    #[error("this method has no data for the fluid")]
    NoDataForFluid,
    #[error("{} data for diffusion of {} in {}", .method.map_or("no method has".into(), |name| format!("{name} has no")), .pair[0], .pair[1])]
    NoDataForPair { method: Option<&'static str>, pair: [Name; 2] },
    #[error(
        "diffusion is not known for this liquid: no method covers metals with other fluids, ionic liquids alone, or salts mixed with molecular solutes"
    )]
    NoLiquidDiffusion,
    #[error("{0} is not in the Kestin–Mason table")]
    NoPotential(Name),
    #[error("the paper has no constants for this fluid and property; use the refitted method (liu-fitted)")]
    NoLiuConstants,
    #[error("this custom fluid was saved without a density")]
    NoDensity,
    #[error("a custom fluid needs a molar mass for this")]
    NoMolarMass,
    #[error("the properties of the pure liquids are not known at this state")]
    NoPureLiquids,
    #[error("too few dense states of this fluid are known to test the law")]
    TooFewDenseStates,
    #[error("too little of the fitting range around this state is in the same phase")]
    WindowInOtherPhase,
    /// Why a mixing rule has no pure value to start from. It has the code of the inner reason.
    #[error("{fluid}: {reason}")]
    OfComponent { fluid: Name, reason: Box<Reason> },

    // The arithmetic
    #[error("{0} gives no physical value this far outside its range")]
    Unphysical(&'static str),
    #[error("the kinetic equations have no solution here")]
    NoSolution,
    #[error("it is too large or small to represent")]
    NotRepresentable,
}

impl Reason {
    pub fn code(&self) -> &'static str {
        if let Self::OfComponent { reason, .. } = self { reason.code() } else { self.into() }
    }
}

/// Why a state is solid.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Frozen {
    #[error("{fluid} is solid here: {} is below its melting point, {}", temperature(.t, 2), temperature(.melting, 2))]
    Pure { fluid: Name, t: f64, melting: f64 },
    #[error("{fluid} is solid here: {} is below its melting point, which is estimated at {}", temperature(.t, 2), temperatures(.range, 0))]
    ByEstimate { fluid: Name, t: f64, range: [f64; 2] },
    #[error("{fluid} is solid here: its sublimation pressure at {} is only {} Pa", temperature(.t, 2), significant(*.pressure, 3))]
    Deposited { fluid: Name, t: f64, pressure: f64 },
    #[error("the solution freezes: {} is below its freezing point, {}", temperature(.t, 2), temperature(.freezing, 1))]
    Solution { t: f64, freezing: f64 },
    #[error("the liquid would be solid here: {} is far below the melting point of {fluid}, {}", temperature(.t, 2), temperature(.melting, 1))]
    Mixture { fluid: Name, t: f64, melting: f64 },
}
