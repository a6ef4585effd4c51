//! Builds a catalogue from the files of `data/`, which `build/catalogues.rs` has joined into one JSON object.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::bands::Band;
use super::catalogue::{Catalogue, Records};
use super::dissolved::Dissolved;
use super::equilibrium::Equilibrium;
use super::extra_names::ExtraNames;
use super::liquid_fit::LiquidFit;
use super::liquid_pairs::LiquidPairs;
use super::measured_system::MeasuredSystem;
use super::molecule::Molecule;
use super::published::{AmmoniaWaterConstants, DiffusionFit, LiuSubstance, MarreroMasonPair};
use super::references::References;
use super::solute::Solute;
use super::tables::{ReducingPair, Solution, Tables};

/// The `source` of every record in `compounds.json`.
const COMPOUNDS_SOURCE: &str =
    "Estimated from its structure, and fitted to any measurements of the ThermoML Archive, ILThermo and Bilodeau 2023";

type FitsById = BTreeMap<String, Vec<LiquidFit>>;

/// One field for each file. The common catalogue lacks those that have a default.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Files {
    fluids: Vec<Molecule>,
    liquid_fits: FitsById,
    named: Records,
    names: ExtraNames,
    #[serde(default)]
    aliases: BTreeMap<String, Vec<String>>,
    solutes: SoluteFile,
    #[serde(default)]
    working_fluids: Records,
    #[serde(default)]
    compounds: Records,
    #[serde(default)]
    compound_fits: FitsById,
    mixtures: Tables,
    dense_pairs: Vec<ReducingPair>,
    ammonia_water_2001: AmmoniaWaterConstants,
    equilibrium: Equilibrium,
    liquid_pairs: LiquidPairs,
    measured_systems: Vec<MeasuredSystem>,
    liquid_diffusion: Vec<DiffusionFit>,
    liu_1994: Vec<LiuSubstance>,
    marrero_mason_1972: Vec<MarreroMasonPair>,
    bands: Vec<Band>,
    measured: BTreeMap<String, BTreeMap<String, Vec<String>>>,
    #[serde(default)]
    references: References,
}

#[derive(Deserialize)]
struct SoluteFile {
    /// The solutes that are in no other file.
    solutes: Vec<Solute>,
    /// Correlations for cold brines.
    solutions: Vec<Solution>,
    dissolved: Vec<Dissolved>,
    clashes: Vec<[Vec<String>; 2]>,
}

fn with_fits(mut molecules: Vec<Molecule>, mut fits: FitsById) -> Vec<Molecule> {
    for fluid in &mut molecules {
        let rows = fits.remove(&fluid.id).unwrap_or_default();
        (fluid.liquid_fits, fluid.doubted) = rows.into_iter().partition(|fit| fit.points > 0.0);
    }
    molecules
}

impl Catalogue {
    /// Where two files use the same name for different fluids, the one that is added first keeps it.
    ///
    /// # Errors
    /// If the text is not a catalogue, such as a download that was cut short.
    pub fn from_json(json: &[u8]) -> Result<Self, serde_json::Error> {
        let files: Files = serde_json::from_slice(json)?;
        let mut tables = Tables {
            refitted: files.dense_pairs,
            ammonia_water: files.ammonia_water_2001,
            equilibrium: files.equilibrium,
            dissolved: files.solutes.dissolved,
            clashes: files.solutes.clashes,
            liquid_pairs: files.liquid_pairs,
            measured_systems: files.measured_systems,
            liquid_diffusion: files.liquid_diffusion,
            liu: files.liu_1994,
            marrero_mason: files.marrero_mason_1972,
            bands: files.bands,
            measured_errors: files.measured,
            references: files.references,
            ..files.mixtures
        };
        tables.solutions.extend(files.solutes.solutions);
        let mut compounds = with_fits(files.compounds.molecules, files.compound_fits);
        compounds.iter_mut().for_each(|fluid| fluid.source = COMPOUNDS_SOURCE.into());
        let mut names = files.names;
        names.aliases = files.aliases;
        let blends = std::mem::take(&mut names.blends);

        let mut catalogue = Self::new(tables, names);
        catalogue.add(Records { molecules: with_fits(files.fluids, files.liquid_fits), ..files.named });
        catalogue.add(Records { solutes: files.solutes.solutes, ..Records::default() });
        let blends = blends.into_iter().map(|blend| blend.by_mole(&|id| catalogue.molecule(id).molar_mass)).collect();
        catalogue.add(Records { blends, ..Records::default() });
        catalogue.add(files.working_fluids);
        catalogue.add(Records { molecules: compounds, ..Records::default() });
        Ok(catalogue)
    }
}
