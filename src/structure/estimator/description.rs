//! The numbers by which the estimator compares molecules. They ignore stereochemistry. The choice of them is ours.

use chematic_core::{BondOrder, Element};
use serde::Serialize;
use strum::EnumCount;

use super::atom_kinds::Kind;
use super::graph::{Atom, Graph};

/// The heavy elements that [`Description::counts`] has, in its order.
const ELEMENTS: [&str; 11] = ["C", "N", "O", "F", "Cl", "Br", "I", "S", "P", "Si", "B"];
/// An OH or NH group can bond to an acceptor of its own molecule that is this many bonds away.
const INTERNAL_BOND_REACH: std::ops::RangeInclusive<u16> = 3..=4;

#[derive(Debug, PartialEq, Serialize)]
pub struct Description {
    pub heavy_atoms: usize,
    pub is_salt: bool,
    /// The square root of each kind's share of the heavy atoms, and then measures of size, shape, hydrogen bonding and
    /// the anion.
    pub descriptors: Vec<f64>,
    /// A fragment is an atom with its neighbours. These are the codes of its fragments, in order, each with its share of
    /// the heavy atoms.
    pub fragments: Vec<(u32, f64)>,
    /// The terms of a sum over the atoms: its hydrogens, its atoms of each other element, its rings, and 1 unless it is
    /// a salt.
    pub counts: Vec<f64>,
}

/// The Fowler–Noll–Vo hash of some numbers.
fn hash(numbers: impl Iterator<Item = u32>) -> u32 {
    numbers.flat_map(u32::to_le_bytes).fold(0x811c_9dc5, |sum, byte| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// Each atom's code, widened to take in its neighbours' codes.
fn with_neighbours(graph: &Graph, codes: &[u32]) -> Vec<u32> {
    let widen = |(atom, own): (&Atom, &u32)| {
        let around = atom.bonds.iter().fold(0_u32, |sum, (other, _)| sum.wrapping_add(codes[*other]));
        hash([*own, around].into_iter())
    };
    graph.atoms.iter().zip(codes).map(widen).collect()
}

fn shares(mut codes: Vec<u32>) -> Vec<(u32, f64)> {
    codes.sort_unstable();
    codes.chunk_by(u32::eq).map(|same| (same[0], same.len() as f64 / codes.len() as f64)).collect()
}

fn count(graph: &Graph, test: &dyn Fn(&Atom) -> bool) -> f64 {
    graph.atoms.iter().filter(|atom| test(atom)).count() as f64
}

fn size(heavy_atoms: f64, hydrogens: f64, mass: f64) -> [f64; 5] {
    [heavy_atoms.ln(), heavy_atoms.sqrt(), (heavy_atoms + hydrogens).ln(), mass.ln(), hydrogens / heavy_atoms]
}

/// Length, compactness (from Wiener's index), branching, crowding, rings and flexibility.
fn shape(graph: &Graph) -> [f64; 8] {
    let (mut longest, mut total, mut two_apart, mut three_apart) = (0, 0_u32, 0_u32, 0_u32);
    for &distance in graph.atoms.iter().flat_map(|atom| &atom.distances).flatten() {
        (longest, total) = (longest.max(distance), total + u32::from(distance));
        two_apart += u32::from(distance == 2);
        three_apart += u32::from(distance == 3);
    }
    let rotatable = |atom: &Atom| {
        let turns = |(other, order): &&(usize, BondOrder)| {
            let ends = [atom, &graph.atoms[*other]];
            *order == BondOrder::Single
                && ends.iter().all(|end| end.bonds.len() > 1)
                && ends.iter().any(|end| end.ring.is_none())
        };
        atom.bonds.iter().filter(turns).count()
    };
    let n = graph.atoms.len() as f64;
    [
        f64::from(longest).ln_1p(),
        (f64::from(total) / (n * n)).ln_1p(),
        f64::from(two_apart) / n,
        f64::from(three_apart) / n,
        (graph.rings() as f64).sqrt(),
        count(graph, &|atom| atom.ring.is_some_and(|size| size < 5)) / n,
        count(graph, &|atom| atom.ring == Some(5)) / n,
        graph.atoms.iter().map(rotatable).sum::<usize>() as f64 / n,
    ]
}

fn hydrogen_bonding(graph: &Graph) -> [f64; 5] {
    let accepts = |atom: &Atom| matches!(atom.symbol, "N" | "O");
    let donates = |atom: &Atom| accepts(atom) && atom.hydrogens > 0;
    let bonds_internally = |atom: &Atom| {
        let is_near = |distance: &Option<u16>| distance.is_some_and(|bonds| INTERNAL_BOND_REACH.contains(&bonds));
        donates(atom) && graph.atoms.iter().zip(&atom.distances).any(|(other, far)| accepts(other) && is_near(far))
    };
    let (hydroxyls, n) = (count(graph, &|atom| donates(atom) && atom.symbol == "O"), graph.atoms.len() as f64);
    let [donors, internal] = [count(graph, &donates), count(graph, &bonds_internally)];
    [hydroxyls.sqrt(), hydroxyls / n, donors.sqrt(), internal.sqrt(), count(graph, &accepts) / n]
}

/// Whether it is a salt, and of more than two ions; and its anions' size, hydrogens, fluorines and oxygens.
fn salt(graph: &Graph) -> [f64; 6] {
    let parts = graph.parts();
    let is_in_anion = |atom: &&Atom| parts > 1 && graph.part_of(atom).map(|it| i32::from(it.charge)).sum::<i32>() < 0;
    let anion: Vec<&Atom> = graph.atoms.iter().filter(is_in_anion).collect();
    let root_of_sum = |term: &dyn Fn(&Atom) -> u8| anion.iter().map(|atom| f64::from(term(atom))).sum::<f64>().sqrt();
    [
        f64::from(parts > 1),
        f64::from(parts > 2),
        (anion.len() as f64).ln_1p(),
        root_of_sum(&|atom| atom.hydrogens),
        root_of_sum(&|atom| u8::from(atom.symbol == "F")),
        root_of_sum(&|atom| u8::from(atom.symbol == "O")),
    ]
}

impl Description {
    /// `smiles` must be in the normal form of `Structure::smiles`. `None` if it has an element that is not known here.
    pub fn new(smiles: &str) -> Option<Self> {
        let molecule = chematic_smiles::parse(smiles).ok()?;
        let graph = Graph::new(&molecule);
        let kinds: Vec<Kind> = graph.atoms.iter().map(|atom| Kind::of(&graph, atom)).collect::<Option<_>>()?;
        let code = |(atom, kind): (&Atom, &Kind)| {
            hash([*kind as u32, atom.hydrogens.into()].into_iter().chain(atom.symbol.bytes().map(u32::from)))
        };
        let fragments = with_neighbours(&graph, &graph.atoms.iter().zip(&kinds).map(code).collect::<Vec<_>>());
        // A symmetric molecule has few atoms whose surroundings differ.
        let distinct = shares(with_neighbours(&graph, &with_neighbours(&graph, &fragments))).len() as f64;

        let (n, hydrogens) = (kinds.len() as f64, graph.atoms.iter().map(|atom| f64::from(atom.hydrogens)).sum());
        let elements = ELEMENTS.map(|symbol| count(&graph, &|atom| atom.symbol == symbol));
        let mass_of = |(symbol, atoms): (&&str, f64)| Some(atoms * Element::from_symbol(symbol)?.atomic_mass());
        let mass = ELEMENTS.iter().zip(elements).chain([(&"H", hydrogens)]).map(mass_of).sum::<Option<f64>>()?;

        let mut descriptors = vec![0.0; Kind::COUNT];
        kinds.iter().for_each(|kind| descriptors[*kind as usize] += 1.0);
        descriptors.iter_mut().for_each(|atoms: &mut f64| *atoms = (*atoms / n).sqrt());
        let symmetry = [distinct / n];
        for more in [&size(n, hydrogens, mass)[..], &shape(&graph), &symmetry, &hydrogen_bonding(&graph), &salt(&graph)]
        {
            descriptors.extend(more);
        }
        let is_salt = graph.parts() > 1;
        let counts = [&[hydrogens][..], &elements, &[graph.rings() as f64, f64::from(!is_salt)]].concat();
        Some(Self { heavy_atoms: kinds.len(), is_salt, descriptors, fragments: shares(fragments), counts })
    }

    /// The scalar product of two molecules' shares of each fragment.
    pub fn common_fragments(&self, other: &Self) -> f64 {
        let (a, b, mut i, mut j, mut sum) = (&self.fragments[..], &other.fragments[..], 0, 0, 0.0);
        while i < a.len() && j < b.len() {
            let (own, others) = (a[i].0, b[j].0);
            if own == others {
                sum += a[i].1 * b[j].1;
            }
            (i, j) = (i + usize::from(own <= others), j + usize::from(others <= own));
        }
        sum
    }
}
