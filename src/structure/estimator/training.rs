//! The measured molecules of `data/structures/training.json`, and the estimate of each constant from them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::description::Description;
use super::regression::{Example, Kernel};
use crate::messages::StructureFault;
use crate::numerics::dot;

/// What is learnt. Each is positive, and is learnt as its logarithm. `tools/compounds/constants.py` finds their values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Constant {
    /// At 1 atm, in K.
    BoilingPoint,
    MeltingPoint,
    /// Tc/Tb − 1.
    CriticalRise,
    CriticalPressure,
    /// The dipole moment in debye, plus one.
    DipolePlusOne,
    /// The ideal gas's heat capacity at 300, 600 and 1000 K, in J/(mol·K).
    ColdGasHeatCapacity,
    WarmGasHeatCapacity,
    HotGasHeatCapacity,
    /// The liquid's at 25 °C, in m³/mol.
    MolarVolume,
    /// The liquid's thermal expansion near room temperature, in 1/K.
    Expansion,
    /// These two are the parameters of `viscosity_by_chart`.
    CentipoiseTemperature,
    ChartSlope,
    /// The liquid's near room temperature, in J/(mol·K).
    HeatCapacity,
    /// The factor by which that would grow in 100 K.
    HeatCapacityGrowth,
    /// The liquid's conductivity over Sato and Riedel's.
    ConductivityFactor,
}

/// How one constant is learnt.
#[derive(Deserialize)]
struct Model {
    /// Its place in each molecule's values.
    column: usize,
    /// Where a constant grows with the molecule, what is learnt is its ratio to a sum over the atoms. These are the
    /// factors of [`Description::counts`] in that sum.
    increments: Option<Vec<f64>>,
    /// The mean and the standard deviation of the logarithms.
    mean: f64,
    spread: f64,
    kernel: Kernel,
    /// With the standard errors multiplied by this, 95 % of the molecules lie within two of them.
    error_factor: f64,
}

#[derive(Deserialize)]
struct File {
    /// The mean of each descriptor.
    centres: Vec<f64>,
    models: BTreeMap<Constant, Model>,
    /// Each SMILES with its values. A value that is zero or left off is not known.
    molecules: Vec<(String, Vec<f64>)>,
}

pub struct Training {
    file: File,
    descriptions: Vec<Description>,
    /// Each molecule's [`Description::common_fragments`] with itself.
    fragment_squares: Vec<f64>,
}

#[derive(Debug, Clone, Copy)]
pub struct Estimated {
    pub value: f64,
    /// The standard error of its logarithm. It grows with the distance from the measured molecules.
    pub doubt: f64,
}

/// Estimates the constants of one molecule.
pub struct Estimator<'a> {
    training: &'a Training,
    wanted: &'a Description,
    /// The places of the molecules to learn from, each with its [`Example::fragment_distance`].
    others: Vec<(usize, f64)>,
}

impl Training {
    /// It is read on first use.
    pub fn built_in() -> &'static Self {
        static BUILT_IN: LazyLock<Training> = LazyLock::new(|| {
            let json = include_bytes!("../../../data/structures/training.json");
            Training::from_json(json).expect("the data file has the shape that training.rs gives")
        });
        &BUILT_IN
    }

    pub fn from_json(json: &[u8]) -> Option<Self> {
        let file: File = serde_json::from_slice(json).ok()?;
        let descriptions: Vec<_> = file.molecules.iter().map(|row| Description::new(&row.0)).collect::<Option<_>>()?;
        let fragment_squares = descriptions.iter().map(|one| one.common_fragments(one)).collect();
        Some(Self { file, descriptions, fragment_squares })
    }

    fn value(&self, molecule: usize, model: &Model) -> Option<f64> {
        self.file.molecules[molecule].1.get(model.column).copied().filter(|value| *value > 0.0)
    }

    /// The number of heavy atoms of the largest salt, or the largest molecule, whose viscosity has been measured.
    pub fn largest(&self, is_salt: bool) -> usize {
        let model = self.file.models.get(&Constant::CentipoiseTemperature);
        let counts = |(i, one): &(usize, &Description)| {
            one.is_salt == is_salt && model.is_some_and(|model| self.value(*i, model).is_some())
        };
        self.descriptions.iter().enumerate().filter(counts).map(|(_, one)| one.heavy_atoms).max().unwrap_or(0)
    }

    /// The molecule itself and its stereoisomers are never learnt from. So a measured molecule gets the estimate that it
    /// would have had without its measurements, and these can score it.
    pub fn estimator<'a>(&'a self, wanted: &'a Description) -> Estimator<'a> {
        let own = wanted.common_fragments(wanted);
        let others = self.descriptions.iter().enumerate().filter(|(_, other)| *other != wanted);
        let others =
            others.map(|(i, other)| (i, own + self.fragment_squares[i] - 2.0 * wanted.common_fragments(other)));
        Estimator { training: self, wanted, others: others.collect() }
    }
}

impl Estimator<'_> {
    pub fn estimate(&self, constant: Constant) -> Result<Estimated, StructureFault> {
        self.regress(constant).ok_or(StructureFault::UnlikeMeasuredMolecules)
    }

    /// `None` if the regression gives no positive and finite value.
    fn regress(&self, constant: Constant) -> Option<Estimated> {
        let Training { file, descriptions, .. } = self.training;
        let model = file.models.get(&constant)?;
        let sum = |one: &Description| model.increments.as_ref().map_or(1.0, |factors| dot(factors, &one.counts));
        let example = |&(i, fragment_distance): &(usize, f64)| {
            let ratio = self.training.value(i, model)? / sum(&descriptions[i]);
            let value = (ratio.ln() - model.mean) / model.spread;
            Some(Example { description: &descriptions[i], fragment_distance, value })
        };
        let examples: Vec<Example> = self.others.iter().filter_map(example).collect();
        let found = model.kernel.predict(self.wanted, &examples, &file.centres)?;
        let value = sum(self.wanted) * (model.mean + model.spread * found.value).exp();
        let doubt = model.error_factor * model.spread * found.standard_error;
        (value > 0.0 && (value + doubt).is_finite()).then_some(Estimated { value, doubt })
    }
}
