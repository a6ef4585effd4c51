//! The binary interaction parameters k_ij of the cubic equation.

use std::cell::OnceCell;
use std::sync::Arc;

use super::pair_terms::{Described, PairTerms, measured, predicted};
use crate::fluids::equilibrium::Evidence;
use crate::fluids::tables::Tables;
use crate::fluids::{Molecule, Trait};

/// Our round figures for water with a fluid that it does not dissolve: one with a dipole above 1.2 D, and one without.
const WATER_KIJ: [f64; 2] = [0.1, 0.48];

/// Where both critical temperatures are above this, a pair without parameters is taken as an ideal solution.
const CONDENSABLE_TC: f64 = 400.0;

/// Salts and the solids that are known only by their structure are given the benefit of the doubt, with a warning. They
/// are mostly polar, whereas [`WATER_KIJ`] is for oils.
fn may_dissolve_in_water(fluid: &Molecule) -> bool {
    fluid.is(Trait::MixesWithWater) || fluid.is(Trait::Ionic) || fluid.is_unlisted_solid()
}

/// A typical k_ij where none is tabulated, or `None` for an ideal solution.
fn typical(a: &Molecule, b: &Molecule) -> Option<f64> {
    let one_way = |a: &Molecule, b: &Molecule| {
        if a.is_water() && !may_dissolve_in_water(b) {
            return Some(WATER_KIJ[usize::from(b.dipole <= 1.2)]);
        }
        let rule = a.typical_kij.as_ref()?;
        (b.tc > rule.tc_above && rule.dipole_below.is_none_or(|limit| b.dipole < limit)).then_some(rule.value)
    };
    one_way(a, b).or(one_way(b, a)).or((a.tc.min(b.tc) < CONDENSABLE_TC).then_some(0.0))
}

/// How two fluids interact in the cubic equation.
#[derive(Debug, Clone, Copy, Default)]
pub struct Interaction {
    /// The constant k_ij. `None` leaves the pair ideal, apart from UNIFAC if both fluids have groups.
    pub k: Option<f64>,
    pub terms: Option<PairTerms>,
    pub evidence: Option<Evidence>,
    /// Whether `k` is from the table of values fitted to mixture equations.
    pub tabulated: bool,
}

impl Interaction {
    /// Without any terms of ours, and without the table.
    pub fn plain(a: &Molecule, b: &Molecule) -> Self {
        let k = if a.unifac.is_empty() || b.unifac.is_empty() { typical(a, b) } else { None };
        Self { k, ..Self::default() }
    }
}

/// Each pair's interaction, by rows. Its own fitted terms come first, then a tabulated k_ij or Henry's constant, and
/// last the predicted terms.
pub fn interactions(fluids: &[Option<Arc<Molecule>>], tables: &Tables) -> Vec<Interaction> {
    let (n, table) = (fluids.len(), &tables.equilibrium);
    let places: Vec<Option<usize>> = fluids.iter().map(|fluid| table.place(fluid.as_ref()?)).collect();
    let cells: Vec<OnceCell<Option<Described>>> = fluids.iter().map(|_| OnceCell::new()).collect();
    let described = |i: usize| cells[i].get_or_init(|| Described::new(table, fluids[i].as_ref()?)).as_ref();
    let mut all = vec![Interaction::default(); n * n];
    for (i, j) in (0..n * n).map(|at| (at / n, at % n)) {
        let (Some(a), Some(b)) = (&fluids[i], &fluids[j]) else { continue };
        if a.id >= b.id {
            continue;
        }
        let (mut pair, both) = (Interaction::plain(a, b), places[i].zip(places[j]));
        if let Some((evidence, terms)) = both.and_then(|(first, second)| measured(table, first, second)) {
            (pair.evidence, pair.terms) = (Some(evidence), terms);
        }
        if pair.terms.is_none() {
            let row = tables.cubic.binary_search_by(|row| (&row.0, &row.1).cmp(&(&a.id, &b.id)));
            let by_henry = a.is_water() && !b.henry.is_empty() || b.is_water() && !a.henry.is_empty();
            // The prediction is learnt from liquids, and is far off for drugs and the like.
            let has_solid = a.is_unlisted_solid() || b.is_unlisted_solid();
            if let Some(at) = row.ok().filter(|_| a.unifac.is_empty() || b.unifac.is_empty()) {
                (pair.k, pair.tabulated) = (Some(tables.cubic[at].2), true);
            } else if !by_henry
                && !has_solid
                && let (Some(first), Some(second)) = (described(i), described(j))
            {
                pair.terms = Some(predicted(table, first, second));
            }
        }
        (all[i * n + j], all[j * n + i]) = (pair, pair);
    }
    all
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;
    use crate::fluids::{catalogue, example};

    /// An identity. The odd term changes its sign with the order of the ids, as the difference that it multiplies does.
    #[test]
    fn a_molecule_with_its_own_descriptors_has_the_terms_of_its_twin_in_the_table() {
        let (tables, listed, partner) = (&catalogue().tables, example("isobutyl mercaptan"), example("acetone"));
        let terms = |fluid: Arc<Molecule>| interactions(&[Some(fluid), Some(partner.clone())], tables)[1].terms;
        let twin = terms(listed.clone()).unwrap().c;
        assert!(listed.id < partner.id && twin[0] != 0.0 && twin[1] != 0.0);
        assert!(terms(Molecule::default().into()).is_none());
        for (id, sign) in [("0", 1.0), ("copy", -1.0)] {
            let (mut copy, table) = (Molecule::default(), &tables.equilibrium);
            copy.id = id.into();
            copy.pair_descriptors.equilibrium = table.descriptors[table.place(listed).unwrap()].clone();
            let own = terms(copy.into()).unwrap().c;
            assert_relative_eq!(own[0], twin[0], max_relative = 1e-9);
            assert_relative_eq!(own[1], sign * twin[1], max_relative = 1e-9);
        }
    }
}
