use super::name::Name;
use super::reason::Frozen;
use super::temperature::{temperature, temperatures};
use crate::format::{percent, quoted, significant};

/// What the user should know before trusting a value.
#[derive(Debug, Clone, PartialEq, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum Warning {
    // The request
    #[error("The field {} is not known, and is ignored.{}", quoted(.field), .nearest.map_or(String::new(), |known| format!(" Did you mean {known}?")))]
    UnknownField { field: String, nearest: Option<&'static str> },
    #[error("{} means a {meant}, but at this temperature and pressure it is not one.", quoted(.name))]
    NameImpliesPhase { name: String, meant: &'static str },
    #[error(
        "The composition of {name} varies. This is a typical one, {taken}, and the uncertainties apply only to it. Enter your own analysis if you have one."
    )]
    TypicalComposition { name: Name, taken: Name },
    #[error("The formula {} is taken to mean {taken}. Give the name if you mean another, such as {}.", quoted(.given), .others.join("; "))]
    FormulaHasIsomers { given: String, taken: Name, others: Vec<Name> },
    #[error("The name {} leaves the isomer open, and is taken to mean {taken}{}.", quoted(.given), if .cas.is_empty() { String::new() } else { format!(" (CAS {})", .cas) })]
    NameHasIsomers { given: String, taken: Name, cas: Name },
    #[error("The properties of {0} are estimated from its structure, since the catalogue has no data for it.")]
    FluidEstimated(Name),
    #[error("The known values given for {0} are ignored, since it has data of its own.")]
    KnownValuesIgnored(Name),

    // The state
    #[error("The melting point of {0} is not known, and it may be solid here.")]
    MeltingPointUnknown(Name),
    #[error("The melting point of {fluid} is only estimated, at {}, and it may be solid here.", temperatures(.range, 0))]
    MeltingPointEstimated { fluid: Name, range: [f64; 2] },
    #[error("Sources disagree on the melting point of {0}, and it may be solid here.")]
    MeltingPointDisputed(Name),
    #[error(
        "The freezing or pour point of {fluid} is not known, and its data begin at {}. It may have set here.", temperature(.coldest, 0)
    )]
    MayHaveSet { fluid: Name, coldest: f64 },
    #[error("The boiling point of {0} is not known well, and it may boil here.")]
    MayBoil(Name),
    #[error("Helium is superfluid, or close to it, below {}. Above about 2.5 MPa it may be solid.", temperature(.lambda_point, 2))]
    Superfluid { lambda_point: f64 },
    #[error("The gas is beyond its frost point: solid {fluid} forms, since its sublimation pressure is only {} Pa.", significant(*.pressure, 3))]
    Frost { fluid: Name, pressure: f64 },
    #[error("It is not known whether {} and {} mix. If they form two layers, this value describes neither.", .0[0], .0[1])]
    MiscibilityUnknown([Name; 2]),
    #[error(transparent)]
    Solid(Frozen),
    #[error("Supercooled: this is below the melting point of {fluid}, {}.", temperature(.melting, 2))]
    Supercooled { fluid: Name, melting: f64 },
    #[error("Supercooled: this is just below the solution's freezing point, {}.", temperature(.freezing, 1))]
    SupercooledSolution { freezing: f64 },
    #[error(
        "Below the triple point there is no liquid: this is the vapour over the solid, whose pressure is estimated."
    )]
    OverSolid,
    #[error("This solution's freezing point is not known, and it may freeze here.")]
    SolutionMayFreeze,
    #[error("Crystals may form: at this temperature, a saturated solution holds {} % of {solute} by mass. The value is that of the liquid with everything dissolved.", significant(.solubility * 100.0, 3))]
    Supersaturated { solute: Name, solubility: f64 },
    #[error("At this concentration {0} is volatile. It is taken to stay dissolved, but a warm solution may boil.")]
    VolatileSolute(Name),
    #[error("Solid {fluid} may freeze out: its melting point is {}.", temperature(.melting, 1))]
    MayFreezeOut { fluid: Name, melting: f64 },
    #[error("The solubility of solid {0} is not known here. The result holds for as much as dissolves.")]
    SolubilityUnknown(Name),
    #[error("These liquids do not mix in these proportions (they are immiscible), and form separate layers.")]
    Immiscible,
    #[error("The layers are predicted: no mutual solubilities of {} and {} are available. The amount dissolved in each may be wrong by a factor of several, and liquids with a high mutual solubility may in fact mix fully.", .0[0], .0[1])]
    LayersPredicted([Name; 2]),
    #[error("These values hold only if the liquids do mix. They are predicted to form layers.")]
    TakenAsOneLiquid,
    #[error("{0} is treated as one fluid. Enter its components to see how they divide between the phases.")]
    BlendAsOneFluid(Name),
    #[error("Some {0} would probably boil off; with an oil or a custom fluid the phase is assumed, not calculated.")]
    WouldBoilOff(Name),
    #[error("Some {0} would probably condense; with a custom fluid the phase is assumed, not calculated.")]
    WouldCondense(Name),
    #[error("{fluid} boils here: its vapour pressure is about {} kPa. The values are for the liquid, which exists only above that pressure.", significant(.pressure / 1e3, 2))]
    WouldBoil { fluid: Name, pressure: f64 },
    #[error("The vapour pressure of {0} is not known, and it may boil here.")]
    BoilingUnknown(Name),
    #[error("The mole fractions use an estimated molar mass for {fluid}, {:.0} g/mol. It is better to give oils by mass or by volume.", .mass * 1e3)]
    MolarMassEstimated { fluid: Name, mass: f64 },
    #[error(transparent)]
    TypicalValues(Typical),

    // The state
    #[error("The density is ignored, since the other conditions fix the state.")]
    DensityIgnored,
    #[error(
        "A liquid's density says little about its pressure, which could be {} MPa higher or lower. The stated uncertainty does not include this.",
        significant(.0 / 1e6, 2)
    )]
    PressureFromDensity(f64),

    // Any method
    #[error("Extrapolated: {what} covers {}.", temperatures(.range, 0))]
    OutsideTemperatureRange { what: Source, range: [f64; 2] },
    #[error("Extrapolated: the equation covers pressures up to {:.0} MPa.", .highest / 1e6)]
    OutsidePressureRange { highest: f64 },
    #[error("This state is at the edge of the method's range, so the value is blended with that of “{other}”.")]
    HandingOver { other: &'static str },
    #[error(
        "High density: this is dilute-gas theory, and the gas is at {reduced_density:.2} times its critical density."
    )]
    DenseGas { reduced_density: f64 },
    /// A warning about a pure value that a mixing rule starts from. It has the code of the inner warning.
    #[error("Pure {fluid}: {warning}")]
    OfComponent { fluid: Name, warning: Box<Warning> },

    #[error("This method differs by {} from the most accurate one here, so its uncertainty is increased to cover that.", percent(*.0))]
    FarFromBest(f64),

    // Pure fluids
    #[error("The melting line ends at {:.0} MPa, and the value at that pressure is given.", .0 / 1e6)]
    BeyondMeltingLine(f64),
    #[error("the liquid is extrapolated below {}.", temperature(.coldest, 0))]
    BelowTriplePoint { coldest: f64 },
    #[error("Near the critical point the conductivity has a real peak: the critical enhancement makes up {:.0} % of this value.", .share * 100.0)]
    CriticalPeak { share: f64 },
    #[error("Near the critical point the conductivity has a real peak, which this correlation gives only roughly.")]
    RoughCriticalPeak,
    #[error("This method is inaccurate near the critical point.")]
    NearCriticalPoint,
    #[error("The reference correlation disagrees with other sources for the cold liquid.")]
    ColdReference,
    #[error("Two sources disagree on this cold liquid; the uncertainty covers both.")]
    SourcesDisagree,
    #[error("Extrapolated: the fluid is denser or colder than the data to which the constants were fitted.")]
    BeyondFittedEntropy,
    #[error("Entropy scaling is poor for a quantum liquid.")]
    QuantumLiquid,
    #[error("The principle of corresponding states does not hold for helium, hydrogen or a metal.")]
    NoCorrespondingStates,
    #[error("Molecules in this vapour form dimers or dissociate, which the method does not allow for.")]
    Dimerises,
    #[error("This is the melting point at low pressure; pressure usually raises it.")]
    LowPressureMeltingPoint,
    #[error("This is a rough estimate from critical constants, not from measurements of this liquid.")]
    RoughEstimate,
    #[error(
        "This property is estimated from the molecule's structure, since there is no trusted measurement of it for this liquid."
    )]
    EstimatedFromStructure,
    #[error("The curve passes through the value that you gave at {}. Its slope is estimated from the structure.", temperature(.t, 1))]
    ThroughKnownValue { t: f64 },
    #[error(
        "Some measurements of this liquid contradict the others, or those of similar liquids, and may be wrong. The band allows for that."
    )]
    SuspectMeasurements,
    #[error(
        "The critical constants of {0} are estimated, so its vapour properties, boiling point and gas solubilities are approximate."
    )]
    EstimatedConstants(Name),
    #[error("The measurements do not reach this pressure, so its effect is left out.")]
    PressureNotMeasured,

    // Mixtures
    #[error("Pure {fluid} is extrapolated by kinetic theory beyond {}.", temperatures(.range, 0))]
    GasExtrapolated { fluid: Name, range: [f64; 2] },
    #[error("Near a mixture's critical point the conductivity is higher than this method gives.")]
    NearMixtureCriticalPoint,
    #[error("This liquid mixture is hydrogen-bonded, which entropy scaling does not allow for.")]
    HydrogenBonded,
    #[error(
        "Some pairs of components have not been measured, so their interactions are predicted from similar molecules."
    )]
    PairPredicted,
    #[error("Extrapolated: the correlation for {solute} ends at {:.0} % by mass.", .strongest * 100.0)]
    BeyondConcentration { solute: Name, strongest: f64 },
    #[error("The effect of {0} on this property is estimated, not taken from its own measurements.")]
    SoluteEstimated(Name),
    #[error(
        "Nothing is known here of the effect of {0} on the conductivity. This is water's, with a wide uncertainty."
    )]
    SoluteEffectUnknown(Name),
    #[error("The ions of {0} form pairs, which this method ignores, so the value is probably too low.")]
    IonPairs(Name),
    #[error("Above {:.0} % by mass the value is interpolated to that of the pure liquid by a mixing rule.", .from * 100.0)]
    BridgedToPureLiquid { from: f64 },
    #[error("The correlation is for low pressure; the effect of pressure is taken from the pure liquids.")]
    LowPressureCorrelation,

    #[error("The molecules differ greatly in size, so a mixing rule in mole fractions gives too low a viscosity.")]
    UnlikeSizes,
    #[error("The viscosity of a component is below the range of this blending rule for oils.")]
    TooThinForBlending,

    // Diffusion
    #[error("Extrapolated beyond the range of {}.", pairs(.first, *.count))]
    PairsExtrapolated { first: Vec<([Name; 2], [f64; 2])>, count: usize },
    #[error("For two heavy or polar vapours the uncertainty is an estimate: few such pairs have been measured.")]
    HeavyPair,
    #[error("Small molecules diffuse through a liquid up to several times faster than this method predicts.")]
    SmallSolute,
    #[error("The ionic liquid is taken to diffuse as two separate ions, whose sizes are estimated from its volume.")]
    DiffusesAsIons,
    #[error(
        "In a non-polar solvent the ionic liquid is taken to diffuse as ion pairs. Larger clusters would be slower."
    )]
    DiffusesAsIonPairs,
    #[error("The fluid is close to separating into two phases, where diffusion slows and the model is unreliable.")]
    NearLiquidSplit,
    #[error(
        "Each salt is assumed to move as a whole. In a real mixture the ions diffuse at different rates, and their fluxes are coupled."
    )]
    IonsCoupled,
    #[error("Thermal diffusion is very weak in these gases, and even its direction is uncertain.")]
    ThermalDiffusionNearZero,

    // The papers' methods
    #[error(
        "The paper's combining rule needs each molecule's long-range attraction, which is not known for all of these gases. Their pairs take the arithmetic mean of σ and the geometric mean of ε instead."
    )]
    SimpleCombiningRule,
    #[error(
        "Above T* = 10 the paper gives no combining rule, so the geometric mean of the two repulsive walls is used."
    )]
    WallCombiningRule,
    /// The ratios of critical temperature, van der Waals's a and ideal-gas heat capacity.
    #[error("{}: within the range of Novikov's examples, so the rule applies.", ratios(.0))]
    SimilarFluids([f64; 3]),
    #[error("{}: beyond the range of Novikov's examples (about 1.5), so the fluids are not similar and the rule does not apply.", ratios(.0))]
    DissimilarFluids([f64; 3]),
    #[error("The paper gives no formula for this property: it is our derivation by the same steps.")]
    DerivedFormula,
    #[error("Kendall's rule misses the viscosity maximum of mixtures with water.")]
    MissesViscosityMaximum,
    /// The constants are α, β and γ.
    #[error("{}", window(*.t, *.p, *.constants))]
    FittedWindow { t: [f64; 2], p: [f64; 2], constants: [f64; 3] },
    #[error("A reconstruction of the paper's law, with α₀ = {:.3} and α₁ = {:.3}. Its mean error for {fluid} is {}.", .constants[0], .constants[1], percent(*.error))]
    ReconstructedLaw { fluid: Name, constants: [f64; 2], error: f64 },
    #[error("A second reading of the paper's law, with nothing fitted. Its mean error for {fluid} is {}.", percent(*.error))]
    PowerReading { fluid: Name, error: f64 },
    #[error("These constants are our own, and not the paper's: a₀, a₁, b₀ and b₁ are {}. On states of {fluid} that were not fitted, the mean error is {}.", .constants.map(|constant| significant(constant, 3)).join(", "), percent(*.error))]
    ExtendedLaw { fluid: Name, constants: [f64; 4], error: f64 },
    #[error("Outside the law's range: it is stated only for (ρ*)^(2/3)/T* above 0.8.")]
    OutsideLaw,
    #[error("The law excludes the neighbourhood of the critical point.")]
    LawExcludesCriticalPoint,
    #[error("The law excludes polar fluids.")]
    LawExcludesPolarFluids,
    #[error("The law excludes helium, a quantum fluid.")]
    LawExcludesHelium,
    #[error("These constants give a bad fit: their mean deviation from the library's values is {}.", percent(*.error))]
    BadConstants { error: f64 },
    #[error("These constants have α < 0, so the relation diverges at the critical point, where the ratio must be 1.")]
    DivergentConstants,
    #[error("Liu's relation gives the saturated value at this temperature, and the state is not saturated.")]
    NotSaturated,
}

impl Warning {
    pub fn code(&self) -> &'static str {
        if let Self::OfComponent { warning, .. } = self { warning.code() } else { self.into() }
    }

    /// Whether it says that a value rests on an estimate from a molecule's structure.
    pub fn is_of_structure(&self) -> bool {
        match self {
            Self::OfComponent { warning, .. } => warning.is_of_structure(),
            _ => matches!(self, Self::EstimatedFromStructure | Self::FluidEstimated(_)),
        }
    }
}

/// Why a working fluid's values are only typical.
#[derive(Debug, Clone, Copy, PartialEq, serde::Deserialize, thiserror::Error)]
#[serde(rename_all = "lowercase")]
pub enum Typical {
    #[error("This is a typical value: samples vary, and the uncertainty allows for that.")]
    #[serde(rename = "typical")]
    Product,
    #[error("This is a typical oil of this grade. For a smaller uncertainty, enter its data sheet in the Fit view.")]
    Grade,
    #[error(
        "This is a typical gas-free crude of this API gravity; viscosities vary severalfold. A waxy crude is not Newtonian when cold."
    )]
    Crude,
    #[error(
        "This is calculated from the data sheet, as for a mineral oil. It does not hold near the pour point, or at high shear in a multigrade oil."
    )]
    Sheet,
    #[error(
        "This is a typical honey, with 16 % water; 2 % more or less changes the viscosity severalfold. It is not Newtonian once it crystallises."
    )]
    Honey,
    #[error("This is typical whole milk. Cream, and concentrated or soured milk, are thicker and not Newtonian.")]
    Milk,
    #[error(
        "This is typical human blood at shear rates above 100 /s. It is not Newtonian: in slower flow it is much thicker."
    )]
    Blood,
}

impl Typical {
    /// Whether it is said of every property, and not of the viscosity alone.
    pub fn is_of_all(self) -> bool {
        !matches!(self, Self::Grade | Self::Crude | Self::Sheet)
    }
}

/// What it is that has a range of temperature.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Source {
    #[error("the method")]
    Method,
    #[error("the correlation")]
    Correlation,
    #[error("the equation")]
    Equation,
    #[error("the dilute-gas correlation")]
    DiluteGas,
    #[error("the collision integral")]
    CollisionIntegral,
    #[error("entropy scaling of this liquid")]
    ColdEntropyScaling,
    #[error("the fit to binary mixture data")]
    PairData,
    #[error("the measured range")]
    Measurements,
    #[error("Sutherland's law")]
    Sutherland,
    #[error("Chung's method for liquids")]
    ChungLiquid,
    #[error("Liu's relation")]
    Liu,
    #[error("{0}")]
    Fluid(Name),
}

fn pairs(first: &[([Name; 2], [f64; 2])], count: usize) -> String {
    let named = first.iter().map(|([a, b], range)| format!("{a} with {b} ({})", temperatures(range, 0)));
    named
        .chain((count > first.len()).then(|| format!("and {} more pairs", count - first.len())))
        .collect::<Vec<_>>()
        .join("; ")
}

fn ratios([temperature, attraction, heat_capacity]: &[f64; 3]) -> String {
    format!(
        "The similarity ratios are {temperature:.2} in critical temperature and {attraction:.2} in van der Waals a ({heat_capacity:.2} in ideal-gas heat capacity)"
    )
}

fn window(range: [f64; 2], pressures: [f64; 2], constants: [f64; 3]) -> String {
    let [low, high] = pressures.map(|p| significant(p / 1e6, 3));
    let [alpha, beta, gamma] = constants.map(|c| significant(c, 4));
    format!(
        "Fitted over {} and {low} to {high} MPa: α = {alpha} /Pa, β = {beta} /K, γ = {gamma} Pa·s.",
        temperatures(&range, 1)
    )
}
