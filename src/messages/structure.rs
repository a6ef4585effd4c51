use serde::{Deserialize, Serialize};

use super::temperature::{temperature, temperatures};
use crate::format::{quoted, significant};

/// Why a SMILES cannot be read, or why the molecule's properties cannot be estimated. `at` counts characters from 1.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum StructureFault {
    #[error("the SMILES is empty")]
    EmptySmiles,
    #[error("the SMILES is longer than the limit of {most} characters")]
    SmilesTooLong { most: usize },
    #[error("the SMILES cannot have {} at character {at}", quoted(&.found.to_string()))]
    UnexpectedInSmiles { found: char, at: usize },
    #[error("the SMILES has a space at character {at}")]
    SpaceInSmiles { at: usize },
    #[error("the SMILES needs an atom after character {at}")]
    MissingAtom { at: usize },
    #[error("{} at character {at} of the SMILES is not an atom", quoted(.symbol))]
    UnknownAtom { symbol: String, at: usize },
    #[error("{symbol} at character {at} of the SMILES must be in square brackets, as [{symbol}]")]
    AtomNeedsBrackets { symbol: String, at: usize },
    #[error("the SMILES has H at character {at}, but a SMILES leaves hydrogens out: ethanol is CCO")]
    HydrogenInSmiles { at: usize },
    #[error("the atom in square brackets at character {at} of the SMILES is not valid")]
    BadBracketAtom { at: usize },
    #[error("the bracket at character {at} of the SMILES is never closed")]
    UnclosedBracket { at: usize },
    #[error("the bracket at character {at} of the SMILES was never opened")]
    UnopenedBracket { at: usize },
    #[error("the ring that opens at character {at} of the SMILES is never closed")]
    UnclosedRing { at: usize },
    #[error(
        "the ring cannot close at character {at} of the SMILES: its ends are already joined, or their bonds differ"
    )]
    BadRingClosure { at: usize },
    #[error("{element} at character {at} of the SMILES cannot have {bonds} bonds with a charge of {charge}")]
    ImpossibleValence { element: String, bonds: u32, charge: i8, at: usize },
    #[error(
        "the atom at character {at} of the SMILES is in lower case, but is not in a ring that can be aromatic. A \
         nitrogen such as pyrrole's is written [nH]"
    )]
    NotAromatic { at: usize },
    #[error("the structure has bonds of a kind that cannot be read")]
    UnusualBonding,
    #[error("the structure has more than {most} rings")]
    TooManyRings { most: usize },
    #[error("the structure is a polymer or a fragment, and only whole molecules can be calculated")]
    Polymer,
    #[error("the SMILES is a reaction. Enter each substance as a component")]
    Reaction,
    #[error("the SMILES holds several molecules. Enter each as a component, or write a salt with its ions' charges")]
    SeveralMolecules,
    #[error("the structure is an ion. Give it with its counter-ion, joined by a dot")]
    LoneIon,
    #[error("the charges of the ions add up to {charge:+}, and must balance")]
    UnbalancedCharges { charge: i32 },
    #[error("the structure is a radical, since an atom of {element} lacks a bond, and radicals cannot be estimated")]
    Radical { element: String },
    #[error("the structure contains the metal {element}, and compounds of metals cannot be estimated")]
    ContainsMetal { element: String },
    #[error("compounds of {element} cannot be estimated, because too few have been measured")]
    ElementBeyondData { element: String },
    #[error("a structure with marked isotopes cannot be estimated. Remove the marks to get the ordinary compound")]
    MarkedIsotope,
    #[error("the structure has no carbon, and only organic compounds can be estimated")]
    NoCarbon,
    #[error("a salt can be estimated only if it has one kind of organic cation and one kind of anion")]
    NotIonicLiquid,
    #[error(
        "the structure has {atoms} atoms besides hydrogen, and the largest of its kind that has been measured has {most}. \
         Polymers and other large molecules cannot be estimated"
    )]
    MoleculeTooLarge { atoms: usize, most: usize },
    #[error("the structure is too unlike every measured molecule to be estimated")]
    UnlikeMeasuredMolecules,
    #[error("an ionic liquid has no boiling point, since it decomposes first")]
    SaltHasNoBoilingPoint,
    #[error(
        "the known {quantity} is too far from the {} that the structure suggests. Check the number and its unit",
        .quantity.words(*.estimate)
    )]
    ImplausibleKnownValue { quantity: KnownQuantity, estimate: f64 },
    #[error("the known {quantity} must be that of the liquid, at {}", temperatures(.range, 0))]
    KnownValueNotOfLiquid { quantity: KnownQuantity, range: [f64; 2] },
}

/// What the user may know of a molecule.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum KnownQuantity {
    #[strum(to_string = "boiling point")]
    BoilingPoint,
    #[strum(to_string = "melting point")]
    MeltingPoint,
    Density,
    Viscosity,
}

impl KnownQuantity {
    fn words(self, value: f64) -> String {
        match self {
            Self::BoilingPoint | Self::MeltingPoint => temperature(&value, 0),
            Self::Density => format!("{} kg/m³", significant(value, 2)),
            Self::Viscosity => format!("{} Pa·s", significant(value, 2)),
        }
    }
}
