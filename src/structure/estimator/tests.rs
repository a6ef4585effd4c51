use serde_json::json;

use super::description::Description;
use super::graph::Graph;
use super::records::record;
use super::training::{Constant, Training};
use crate::fluids::{Known, Measurement, Molecule, example};
use crate::messages::{KnownQuantity, StructureFault};
use crate::models::checks::close;
use crate::models::liquid_estimates::{density_by_guggenheim, viscosity_by_chart};
use crate::numerics::ATMOSPHERE;
use crate::structure::reading::Structure;

const CYRENE: &str = "O=C1CCC2COC1O2";

fn estimate(smiles: &str, known: Known) -> Result<Molecule, StructureFault> {
    Ok(serde_json::from_value(record(&Structure::read(smiles)?, &known)?).unwrap())
}

fn unknown(smiles: &str) -> Molecule {
    estimate(smiles, Known::default()).unwrap()
}

/// Expected values: facts of the structures. Indane has a ring of five and one of six, which share a bond.
#[test]
fn the_graph_finds_rings_ions_and_distances() {
    let graph = |smiles| Graph::new(&chematic_smiles::parse(smiles).unwrap());
    let methylindane = graph("CC1CCc2ccccc12");
    let rings: Vec<u16> = methylindane.atoms.iter().map(|atom| atom.ring.unwrap_or(0)).collect();
    assert_eq!((rings, methylindane.rings()), (vec![0, 5, 5, 5, 5, 6, 6, 6, 6, 5], 2));
    let salt = graph("CC[NH3+].[Cl-]");
    assert_eq!((salt.parts(), salt.rings()), (2, 0));
    assert_eq!(salt.atoms[0].distances, [Some(0), Some(1), Some(2), None]);
}

/// Expected values: the reference equations of state in the catalogue, which are not learnt from for these molecules.
#[test]
fn measured_molecules_are_estimated_well_without_their_own_data() {
    for (name, smiles) in [("n-nonane", "CCCCCCCCC"), ("ethylbenzene", "CCc1ccccc1"), ("m-xylene", "Cc1cccc(C)c1")] {
        let (real, estimated) = (example(name), unknown(smiles));
        close(estimated.tc, real.tc, 0.02);
        close(estimated.pc, real.pc, 0.08);
        close(estimated.psat(420.0), real.psat(420.0), 0.2);
        close(estimated.ideal_heat_capacity(450.0), real.ideal_heat_capacity(450.0), 0.04);
    }
}

/// An identity: a molecule's own row in the file has no bearing on its estimate.
#[test]
fn a_molecule_is_not_learnt_from_itself() {
    let mut file: serde_json::Value =
        serde_json::from_slice(include_bytes!("../../../data/structures/training.json")).unwrap();
    let smiles = Structure::read("CCCCCCO").unwrap().smiles().to_owned();
    let rows = file["molecules"].as_array_mut().unwrap();
    rows.iter_mut().find(|row| row[0] == *smiles).unwrap()[1] = json!([999, 999]);
    let (changed, wanted) =
        (Training::from_json(file.to_string().as_bytes()).unwrap(), Description::new(&smiles).unwrap());
    let boiling = |training: &Training| training.estimator(&wanted).estimate(Constant::BoilingPoint).unwrap().value;
    assert_eq!(boiling(&changed), boiling(Training::built_in()));
}

/// An identity.
#[test]
fn the_estimate_does_not_depend_on_the_spelling() {
    let pairs = [("CCOc1ccccc1CO", "OCC1=C(OCC)C=CC=C1"), ("CCCn1cc[n+](CC)c1.[Br-]", "[Br-].CCC[N+]1=CN(CC)C=C1")];
    for spellings in pairs {
        let [first, second] =
            <[&str; 2]>::from(spellings).map(|smiles| record(&Structure::read(smiles).unwrap(), &Known::default()));
        assert_eq!(first.unwrap(), second.unwrap());
    }
}

#[test]
fn the_doubt_grows_with_the_distance_from_the_measured_molecules() {
    // An ester among many measured ones, a bicyclic ketone, and a drug of a kind that nobody measures as a liquid.
    let doubts = ["CCCCCC(=O)OCCCC", CYRENE, "CC1(C)SC2C(NC(=O)Cc3ccccc3)C(=O)N2C1C(=O)O"]
        .map(|smiles| unknown(smiles).from_structure.unwrap().doubts.t_centipoise);
    assert!(doubts[0] < doubts[1] && doubts[1] < doubts[2], "{doubts:?}");
}

/// An identity. The values are made up.
#[test]
fn the_curves_pass_through_known_values() {
    let known = Known {
        boiling_point: Some(500.0),
        melting_point: Some(250.0),
        density: Some(Measurement { value: 1250.0, temperature: 298.15 }),
        viscosity: Some(Measurement { value: 0.0145, temperature: 280.0 }),
    };
    let fluid = estimate(CYRENE, known).unwrap();
    let curves = fluid.from_structure.unwrap();
    close(fluid.psat(500.0), ATMOSPHERE, 1e-6);
    close(density_by_guggenheim(&fluid, 298.15) * fluid.molar_mass, 1250.0, 1e-4);
    close(viscosity_by_chart(curves.t_centipoise, curves.chart_slope, 280.0), 0.0145, 1e-9);
    assert!(fluid.t_melt == 250.0 && fluid.boiling_error.is_none() && fluid.estimated_melting.is_none());
}

#[test]
fn a_known_value_that_cannot_be_right_is_refused() {
    let density = |value, temperature| Known { density: Some(Measurement { value, temperature }), ..Known::default() };
    let boiling = Known { boiling_point: Some(227.0), ..Known::default() };
    let fault = |smiles, known| estimate(smiles, known).unwrap_err();
    use {KnownQuantity::*, StructureFault::*};
    assert!(matches!(fault(CYRENE, density(1.25, 293.0)), ImplausibleKnownValue { quantity: Density, .. }));
    assert!(matches!(fault(CYRENE, density(1250.0, 20.0)), KnownValueNotOfLiquid { quantity: Density, .. }));
    assert!(matches!(fault(CYRENE, boiling), ImplausibleKnownValue { quantity: BoilingPoint, .. }));
    assert_eq!(fault("CCCn1cc[n+](CC)c1.[Br-]", boiling), SaltHasNoBoilingPoint);
}

#[test]
fn a_chain_longer_than_any_measured_molecule_is_refused() {
    let fault = estimate(&"CCO".repeat(50), Known::default()).unwrap_err();
    assert!(matches!(fault, StructureFault::MoleculeTooLarge { atoms: 150, .. }));
}
