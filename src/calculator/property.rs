use crate::error::quoted;
use crate::fluids::Transport;
use crate::units::Quantity;

/// What can be calculated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Property {
    /// Pa·s.
    Viscosity,
    /// W/(m K).
    ThermalConductivity,
    /// m²/s.
    KinematicViscosity,
    /// kg/m³.
    Density,
    /// Isobaric, J/(kg K).
    HeatCapacity,
    /// m²/s.
    ThermalDiffusivity,
    /// The Prandtl number.
    Prandtl,
    /// m/s.
    SoundSpeed,
    /// Of a pure gas, m²/s.
    SelfDiffusion,
    /// −s_res/R, against the ideal gas at the same temperature and density.
    ResidualEntropy,
    /// Of a pure fluid or an aqueous solution, K.
    FreezingPoint,
    /// A matrix, m²/s. For a gas its diagonal holds self-diffusion.
    BinaryDiffusion,
    /// A matrix with a zero diagonal, m²/s.
    MulticomponentDiffusion,
    /// Mixture-averaged, for each component, m²/s.
    MixtureDiffusion,
    /// The Schmidt number of each component.
    Schmidt,
    /// The Lewis number of each component.
    Lewis,
}

/// In the order of the variants: id, name, symbol and quantity.
const TABLE: [(Property, &str, &str, &str, Quantity); 16] = [
    (Property::Viscosity, "viscosity", "Viscosity", "η", Quantity::Viscosity),
    (Property::ThermalConductivity, "thermalConductivity", "Thermal conductivity", "λ", Quantity::Conductivity),
    (Property::KinematicViscosity, "kinematicViscosity", "Kinematic viscosity", "ν", Quantity::Kinematic),
    (Property::Density, "density", "Density", "ρ", Quantity::Density),
    (Property::HeatCapacity, "heatCapacity", "Heat capacity", "cₚ", Quantity::HeatCapacity),
    (Property::ThermalDiffusivity, "thermalDiffusivity", "Thermal diffusivity", "a", Quantity::Diffusivity),
    (Property::Prandtl, "prandtl", "Prandtl number", "Pr", Quantity::Number),
    (Property::SoundSpeed, "soundSpeed", "Speed of sound", "w", Quantity::Speed),
    (Property::SelfDiffusion, "selfDiffusion", "Self-diffusion", "D", Quantity::Diffusivity),
    (Property::ResidualEntropy, "residualEntropy", "Residual entropy", "−sʳ/R", Quantity::Number),
    (Property::FreezingPoint, "freezingPoint", "Freezing point", "Tₘ", Quantity::Temperature),
    (Property::BinaryDiffusion, "binaryDiffusion", "Binary diffusion", "𝒟", Quantity::Diffusivity),
    (
        Property::MulticomponentDiffusion,
        "multicomponentDiffusion",
        "Multicomponent diffusion",
        "D",
        Quantity::Diffusivity,
    ),
    (Property::MixtureDiffusion, "mixtureDiffusion", "Mixture-averaged diffusion", "Dₘ", Quantity::Diffusivity),
    (Property::Schmidt, "schmidt", "Schmidt number", "Sc", Quantity::Number),
    (Property::Lewis, "lewis", "Lewis number", "Le", Quantity::Number),
];

impl Property {
    pub(crate) const COUNT: usize = TABLE.len();

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().map(|row| row.0)
    }

    /// The name in requests and results, such as `thermalConductivity`.
    pub fn id(self) -> &'static str {
        TABLE[self as usize].1
    }

    pub(crate) fn from_id(id: &str) -> Result<Self, String> {
        Self::all().find(|property| property.id() == id).ok_or_else(|| {
            format!("unknown property {}; the properties are {}", quoted(id), TABLE.map(|row| row.1).join(", "))
        })
    }

    pub(crate) fn name(self) -> &'static str {
        TABLE[self as usize].2
    }

    pub(crate) fn symbol(self) -> &'static str {
        TABLE[self as usize].3
    }

    pub(crate) fn quantity(self) -> Quantity {
        TABLE[self as usize].4
    }

    pub(crate) fn is_scalar(self) -> bool {
        (self as usize) < Self::BinaryDiffusion as usize
    }

    /// Which of a record's parallel data serve this property.
    pub(crate) fn transport(self) -> Transport {
        if self == Self::Viscosity { Transport::Viscosity } else { Transport::Conductivity }
    }

    /// For a property that follows from others: those others, each with its exponent.
    pub(crate) fn ingredients(self) -> &'static [(Self, i32)] {
        match self {
            Self::KinematicViscosity => &[(Self::Viscosity, 1), (Self::Density, -1)],
            Self::ThermalDiffusivity => {
                &[(Self::ThermalConductivity, 1), (Self::Density, -1), (Self::HeatCapacity, -1)]
            }
            Self::Prandtl => &[(Self::Viscosity, 1), (Self::HeatCapacity, 1), (Self::ThermalConductivity, -1)],
            _ => &[],
        }
    }
}
