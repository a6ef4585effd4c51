//! What the tools ask of the calculator, as JSON: results on trial data files, the features of bands, the list of
//! methods, what follows from a structure, and BibTeX.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::calculator::conditions::Conditions;
use crate::calculator::estimate::{Calibration, Estimate};
use crate::calculator::evaluation::PhaseValues;
use crate::calculator::methods;
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::calculator::report::Evidence;
use crate::calculator::request::Request;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::Part;
use crate::calls::calculate;
use crate::eos::PhaseKind;
use crate::eos::residuals::pair_residuals;
use crate::fluids::bands::{Class, Feature};
use crate::fluids::{BUILT_IN_JSON, Catalogue};
use crate::loaded::{self, catalogue};
use crate::structure::chemistry::Chemistry;
use crate::structure::estimator;
use crate::structure::pair_descriptors::{self, PureValues};
use crate::structure::reading::Structure;
use crate::structure::unifac_groups;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// One property of one system, at many states.
#[derive(Deserialize)]
struct Job {
    fluids: Vec<String>,
    property: String,
    method: Option<String>,
    /// The state of matter (or nothing, to have it solved for), T, p, and the mole fractions.
    states: Vec<(Option<String>, f64, f64, Vec<f64>)>,
}

#[derive(Default, Serialize)]
struct Answer {
    phase: Option<PhaseKind>,
    value: Option<f64>,
    band: Option<f64>,
    method: &'static str,
    evidence: &'static str,
    extrapolated: bool,
    class: Option<Class>,
    inputs: Option<Inputs>,
}

/// What a calibrated band was made from.
#[derive(Serialize)]
struct Inputs {
    own: f64,
    weight: f64,
    features: BTreeMap<Feature, f64>,
}

impl From<&Calibration> for Inputs {
    fn from(Calibration { own_band, features, .. }: &Calibration) -> Self {
        let named = features.values.iter().copied().chain([(Feature::Constant, 1.0)]);
        Self { own: *own_band, weight: features.weight, features: named.collect() }
    }
}

fn estimate(calculator: &Calculator, part: &Part, property: Property) -> Option<Estimate> {
    let values = PhaseValues::new(part, &calculator.selector, &calculator.choices);
    if property.is_scalar() { values.scalar(property).ok() } else { Some(values.binary_entries().ok()?(0, 1)) }
}

fn at(
    calculator: &Calculator,
    property: Property,
    (side, t, p, x): &(Option<String>, f64, f64, Vec<f64>),
) -> Option<Answer> {
    let (phase, found) = if let Some(side) = side {
        let kinds =
            [("liquid", PhaseKind::Liquid), ("gas", PhaseKind::Gas), ("supercritical", PhaseKind::Supercritical)];
        let kind = kinds.into_iter().find(|(name, _)| name == side)?.1;
        let mut phase = Phase::new(&calculator.mixture, calculator.mole_fractions(x, *t).ok()?, *t, *p, kind);
        if let Some(fluid) = phase.fluid().ok().filter(|fluid| phase.is_liquid() && *t < fluid.tc) {
            phase.p = p.max(1.001 * fluid.psat(*t));
        }
        (kind, estimate(calculator, &Part::new(phase, 1.0), property))
    } else {
        let state = calculator.state_at(x, Conditions::At { t: *t, p: *p }, None).ok()?;
        (state.kind(), if let [only] = &state.parts[..] { estimate(calculator, only, property) } else { None })
    };
    let Some(found) = found else { return Some(Answer { phase: Some(phase), ..Answer::default() }) };
    Some(Answer {
        phase: Some(phase),
        value: Some(found.value),
        band: Some(found.uncertainty),
        method: found.method,
        evidence: Evidence::from(found.evidence()).kind,
        extrapolated: found.extrapolated,
        class: found.calibration.as_ref().map(|made| made.features.class),
        inputs: found.calibration.as_deref().map(Inputs::from),
    })
}

fn of_states(job: &str) -> Outcome<String> {
    let job: Job = serde_json::from_str(job)?;
    let property = Property::from_id(&job.property)?;
    let mut request = Request::new(job.fluids.iter().map(|fluid| (fluid, 1.0))).temperature(300.0).pressure(1e5);
    if let Some(method) = &job.method {
        request = request.method(property, method);
    }
    let calculator = Calculator::new(&request, catalogue())?;
    let answers: Vec<Answer> =
        job.states.iter().map(|state| at(&calculator, property, state).unwrap_or_default()).collect();
    Ok(serde_json::to_string(&answers)?)
}

/// A question about a structure. None needs the catalogue, which the tools that ask have yet to write.
#[derive(Deserialize)]
#[serde(tag = "wanted", rename_all = "kebab-case")]
enum StructureJob {
    /// The normal form, or null if the SMILES cannot be read.
    Smiles {
        smiles: String,
    },
    Chemistry {
        smiles: String,
    },
    Unifac {
        smiles: String,
        tc: f64,
    },
    UnifacNumbers,
    /// A gas has no viscosity.
    LiquidDescriptors {
        smiles: String,
        ln_viscosity: Option<f64>,
    },
    LiquidDescriptorNames,
    EquilibriumDescriptors {
        smiles: Option<String>,
        pure: PureValues,
    },
}

fn of_structure(job: &str) -> Outcome<Value> {
    let read = |smiles: &str| Structure::read(smiles).map_err(|fault| format!("{smiles}: {fault}"));
    Ok(match serde_json::from_str(job)? {
        StructureJob::Smiles { smiles } => json!(read(&smiles).ok().as_ref().map(Structure::smiles)),
        StructureJob::Chemistry { smiles } => {
            let structure = read(&smiles)?;
            let mut fields = json!(Chemistry::of(&structure));
            fields["formula"] = structure.formula().into();
            fields
        }
        StructureJob::Unifac { smiles, tc } => json!(unifac_groups::groups(&read(&smiles)?, tc)),
        StructureJob::UnifacNumbers => json!(unifac_groups::numbers()),
        StructureJob::LiquidDescriptors { smiles, ln_viscosity } => {
            json!(pair_descriptors::liquid(&read(&smiles)?, ln_viscosity.unwrap_or(f64::NEG_INFINITY)))
        }
        StructureJob::LiquidDescriptorNames => json!(pair_descriptors::liquid_names()),
        StructureJob::EquilibriumDescriptors { smiles, pure } => {
            json!(pair_descriptors::equilibrium(smiles.as_deref().map(read).transpose()?.as_ref(), pure))
        }
    })
}

/// Each method's id, and the properties that it serves.
fn list_of_methods() -> Value {
    let describe = |method: &&crate::calculator::method::Method| {
        let served = Property::all().filter(|property| method.gives(property.governed_by())).map(Property::id);
        json!({ "id": method.id, "properties": served.collect::<Vec<_>>() })
    };
    methods::ALL.iter().map(describe).collect()
}

/// What the Tables view shows as a scenario's coefficients for a simulation.
#[cfg(feature = "ui")]
fn coefficients(scenario: &str) -> Outcome<String> {
    let mut work = crate::studies::tables::coefficients::start(&serde_json::from_str(scenario)?, &[], false)?;
    work.advance(&|| true);
    let found = work.finish()?;
    let deviations: Vec<_> = found.table.rows.iter().map(|row| Some(row[2].value()? / 100.0)).collect();
    Ok(json!({ "text": found.text, "warnings": found.warnings, "deviations": deviations }).to_string())
}

/// The BibTeX of each result that the Calculate and Diffusion views can cite for a state, with the ids of its methods.
#[cfg(feature = "ui")]
fn citations(job: &str) -> Outcome<String> {
    use crate::scenario::{DiffusionPlot, Setup, Units};
    use crate::studies::{citing::Statement, diffusion::Diffusion, results::Results};

    #[derive(Deserialize)]
    struct Cited {
        /// The mixture, the temperature and the pressure, as they are typed.
        state: [String; 3],
        methods: BTreeMap<String, String>,
        customs: Vec<crate::calculator::custom::CustomFluid>,
    }
    let Cited { state: [mixture, t, p], methods, customs } = serde_json::from_str(job)?;
    let (setup, units) = (Setup { methods, ..Setup::new(&mixture, &t, &p) }, Units::default());
    let mut statements = Results::new(&setup, &units, &customs)?.statements();
    statements.extend(Diffusion::new(&setup, &units, &DiffusionPlot::default(), &customs)?.statements);
    let describe = |statement: &Statement| {
        let methods: Vec<&str> = statement.sources.iter().map(|source| source.method).collect();
        json!({ "methods": methods, "bibtex": statement.bibtex("https://example.org/my%20site/#/calculate?v=1&s=a_b-c") })
    };
    Ok(statements.iter().map(describe).collect::<Value>().to_string())
}

/// From now on, the JSON files of this folder stand in for those of `data/`.
///
/// # Errors
/// If a file cannot be read, or has the wrong shape.
pub fn use_trial_files(folder: &Path) -> Outcome<()> {
    // The estimator's file comes alone, from a tool that runs while the catalogue is being rebuilt.
    let training = folder.join("training.json");
    if training.exists() {
        return estimator::jobs::use_trial_file(&training);
    }
    let mut files: BTreeMap<String, Value> = serde_json::from_slice(BUILT_IN_JSON)?;
    for (name, content) in &mut files {
        let path = folder.join(format!("{name}.json"));
        if path.exists() {
            *content = serde_json::from_slice(&fs::read(path)?)?;
        }
    }
    loaded::replace(Catalogue::from_json(&serde_json::to_vec(&files)?)?);
    Ok(())
}

/// Answers one job, which is of the kind `request`, `states`, `equilibrium`, `structure`, `estimator` or `methods`;
/// or, with the feature `ui`, `coefficients`, `citations` or `bibliography`.
///
/// # Errors
/// If the job is malformed, or names a fluid or a method that is not known.
pub fn answer(kind: &str, job: &str) -> Outcome<String> {
    match kind {
        "request" => Ok(match calculate(&serde_json::from_str(job)?) {
            Ok(report) => serde_json::to_string(&report)?,
            Err(error) => json!({ "error": error.to_string() }).to_string(),
        }),
        "states" => of_states(job),
        #[cfg(feature = "ui")]
        "coefficients" => coefficients(job),
        "equilibrium" => Ok(pair_residuals(job, catalogue()).ok_or("not a job for two molecules")?),
        "structure" => Ok(of_structure(job)?.to_string()),
        "estimator" => Ok(estimator::jobs::answer(job)?),
        "methods" => Ok(list_of_methods().to_string()),
        #[cfg(feature = "ui")]
        "citations" => citations(job),
        #[cfg(feature = "ui")]
        "bibliography" => {
            Ok(json!(catalogue().tables.references.works.iter().map(|work| work.bibtex()).collect::<String>())
                .to_string())
        }
        _ => Err(format!("{kind} is no kind of job").into()),
    }
}
