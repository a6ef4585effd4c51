//! Whether two structures are one substance.

use super::reading::Structure;

/// Which of the SMILES is the wanted substance.
pub fn best_match(wanted: &Structure, candidates: &[&str]) -> Option<usize> {
    candidates.iter().position(|smiles| Structure::read(smiles).is_ok_and(|found| found.smiles() == wanted.smiles()))
}
