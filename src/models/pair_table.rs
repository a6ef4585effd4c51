//! Each liquid pair's terms of [`excess`](super::excess), from `data/liquid-pairs.json`.
//!
//! A measured pair has its own. Any other gets its first two from measured pairs of similar molecules, by Gaussian-process
//! regression on functional groups, size and polarity. `tools/measured` fits both, and docs/methods.md explains them.

use super::excess::Pair;
use crate::fluids::Molecule;
use crate::fluids::liquid_pairs::{LiquidPairs, Regression, Weights};
use crate::numerics::{matern, normalise};

/// From 0 to 1.
fn similarity(regression: &Regression, a: &[f64], b: &[f64]) -> f64 {
    matern(a.iter().zip(b).zip(&regression.scales).map(|((a, b), scale)| (scale * (a - b)).powi(2)).sum())
}

/// A component that is in the table, or has descriptors of its own.
struct Member<'a> {
    /// Its place in the table's list of molecules.
    place: Option<usize>,
    descriptors: &'a [f64],
    /// To each molecule of the table.
    similarity: Vec<f64>,
}

impl<'a> Member<'a> {
    fn new(table: &'a LiquidPairs, regression: &Regression, fluid: &'a Molecule) -> Option<Self> {
        let place = table.place(&fluid.id);
        let descriptors = place.map_or(&fluid.pair_descriptors.liquid, |place| &table.molecules[place].descriptors);
        let each = table.molecules.iter().map(|other| similarity(regression, descriptors, &other.descriptors));
        (!descriptors.is_empty()).then(|| Self { place, descriptors, similarity: each.collect() })
    }

    fn is_water(&self) -> bool {
        self.descriptors[0] > 0.0
    }

    fn ln_size(&self) -> f64 {
        self.descriptors[self.descriptors.len() - 1]
    }
}

/// Predicts a pair's first two terms from its molecules' similarities. Both vanish for two identical molecules.
fn predict(regression: &Regression, a: &[f64], b: &[f64], pair: &mut Pair) {
    let mut terms = [0.0; 2];
    for &Weights { first: i, second: j, even, odd } in &regression.weights {
        let (straight, crossed) = (a[i] * b[j], a[j] * b[i]);
        terms[0] += even * (a[i] - a[j] - b[i] + b[j]).powi(2);
        terms[1] += odd * (straight - crossed);
        pair.support = pair.support.max(straight).max(crossed);
    }
    pair.terms = terms.map(|term| term * regression.unit).into();
}

/// The terms of components i and j, if both have descriptors.
fn pair(regression: &Regression, members: &[Option<Member>], i: usize, j: usize) -> Option<Pair> {
    let (a, b) = (members[i].as_ref()?, members[j].as_ref()?);
    let aqueous = a.is_water() || b.is_water();
    let fading = regression.fading[usize::from(aqueous)];
    let mut pair = Pair { members: [i, j], fading, aqueous, ..Pair::default() };
    if let Some(fitted) = a.place.zip(b.place).and_then(|(a, b)| regression.fitted(a, b)) {
        (pair.measured, pair.support) = (Some(fitted.measured), 1.0);
        pair.terms = fitted.terms.iter().map(|term| term * regression.unit).collect();
        pair.members = if Some(fitted.first) == a.place { [i, j] } else { [j, i] };
    } else {
        predict(regression, &a.similarity, &b.similarity, &mut pair);
    }
    let [first, second] = if pair.members == [i, j] { [a, b] } else { [b, a] };
    let side = |other: &Member| {
        let [near, far] = [first, second].map(|end| 1.0 - similarity(regression, end.descriptors, other.descriptors));
        (far - near) / (far + near).max(1e-12)
    };
    pair.sides = members.iter().map(|other| other.as_ref().map_or(0.0, side)).collect();
    (pair.sides[pair.members[0]], pair.sides[pair.members[1]]) = (1.0, -1.0);
    Some(pair)
}

/// One property's pairs in one mixture. A component without descriptors belongs to no pair.
#[derive(Default)]
pub struct Pairs {
    /// What each component's mole fraction is weighted by.
    sizes: Vec<f64>,
    pub pairs: Vec<Pair>,
}

impl Pairs {
    pub fn new(table: &LiquidPairs, property: &str, fluids: &[Option<&Molecule>]) -> Self {
        let Some(regression) = table.properties.get(property) else {
            return Self { sizes: vec![1.0; fluids.len()], pairs: Vec::new() };
        };
        let members: Vec<_> = fluids.iter().map(|fluid| Member::new(table, regression, (*fluid)?)).collect();
        let size = |member: &Option<Member>| {
            (regression.size_power * member.as_ref().map_or(0.0, |member| member.ln_size())).exp()
        };
        let indices = (0..fluids.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        Self {
            sizes: members.iter().map(size).collect(),
            pairs: indices.filter_map(|(i, j)| pair(regression, &members, i, j)).collect(),
        }
    }

    /// The mole fractions weighted by size, which the equation calls z.
    pub fn weighted(&self, x: &[f64]) -> Vec<f64> {
        let mut z: Vec<f64> = x.iter().zip(&self.sizes).map(|(x, size)| x * size).collect();
        normalise(&mut z);
        z
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fluids::{catalogue, example};
    use crate::models::checks::close;

    fn excess(names: &[&str], z: &[f64]) -> f64 {
        let fluids: Vec<_> = names.iter().map(|name| Some(&**example(name))).collect();
        let pairs = Pairs::new(&catalogue().tables.liquid_pairs, "viscosity", &fluids).pairs;
        pairs.iter().map(|pair| pair.excess(z, 290.0, 1e5)).sum()
    }

    /// An identity, for a fitted pair and for a predicted one.
    #[test]
    fn the_excess_does_not_depend_on_the_order_of_the_pair() {
        for ([a, b], measured) in [(["benzene", "n-octane"], true), (["thiophene", "isobutyl mercaptan"], false)] {
            let found = catalogue().tables.liquid_pairs.measured("viscosity", [&example(a).id, &example(b).id]);
            assert_eq!(found.is_some(), measured);
            close(excess(&[a, b], &[0.2, 0.8]), excess(&[b, a], &[0.8, 0.2]), 1e-9);
        }
    }

    /// An identity.
    #[test]
    fn splitting_a_component_in_two_changes_nothing() {
        let split = excess(&["water", "1-propanol", "1-propanol"], &[0.5, 0.2, 0.3]);
        close(split, excess(&["water", "1-propanol"], &[0.5, 0.5]), 1e-9);
    }

    /// An identity.
    #[test]
    fn a_molecule_with_its_own_descriptors_has_the_pairs_of_its_twin_in_the_table() {
        let (table, listed) = (&catalogue().tables.liquid_pairs, example("isobutyl mercaptan"));
        let mut copy = Molecule::default();
        copy.id = "copy".into();
        let mixed = |fluid: &Molecule| {
            Pairs::new(table, "viscosity", &[Some(example("thiophene")), Some(fluid), Some(example("benzene"))])
        };
        assert_eq!(mixed(&copy).pairs.len(), 1);
        copy.pair_descriptors.liquid = table.molecules[table.place(&listed.id).unwrap()].descriptors.clone();
        let [own, twin] = [&copy, &**listed].map(mixed);
        assert_eq!((own.pairs.len(), &own.sizes), (3, &twin.sizes));
        for (own, twin) in own.pairs.iter().zip(&twin.pairs) {
            assert_ne!(twin.terms[0], 0.0);
            assert_eq!((&own.terms, &own.sides, own.support), (&twin.terms, &twin.sides, twin.support));
        }
    }
}
