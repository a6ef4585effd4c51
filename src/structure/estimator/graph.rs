//! A structure as a graph of its heavy atoms.

use chematic_core::{BondOrder, Molecule};

pub struct Atom {
    pub symbol: &'static str,
    pub hydrogens: u8,
    pub charge: i8,
    pub is_aromatic: bool,
    /// Each neighbour, and the bond to it.
    pub bonds: Vec<(usize, BondOrder)>,
    /// The number of bonds on the shortest path to each atom. It is `None` for the atoms of another ion.
    pub distances: Vec<Option<u16>>,
    /// The size of the smallest ring that it is in.
    pub ring: Option<u16>,
}

impl Atom {
    pub fn has_bond(&self, order: BondOrder) -> bool {
        self.bonds.iter().any(|bond| bond.1 == order)
    }
}

pub struct Graph {
    pub atoms: Vec<Atom>,
}

impl Graph {
    pub fn new(molecule: &Molecule) -> Self {
        let bond = |index| match molecule.bond(index).order {
            BondOrder::Up | BondOrder::Down => BondOrder::Single,
            order => order,
        };
        let atoms = molecule.atoms().map(|(i, atom)| Atom {
            symbol: atom.element.symbol(),
            hydrogens: molecule.implicit_hydrogen_count(i),
            charge: atom.charge,
            is_aromatic: atom.aromatic,
            bonds: molecule.neighbors(i).map(|(other, index)| (other.0 as usize, bond(index))).collect(),
            distances: Vec::new(),
            ring: None,
        });
        let mut graph = Self { atoms: atoms.collect() };
        for root in 0..graph.atoms.len() {
            (graph.atoms[root].distances, graph.atoms[root].ring) = graph.search_from(root);
        }
        graph
    }

    /// A breadth-first search gives an atom's distances. Where two paths that left it by different bonds meet, they
    /// close a ring.
    fn search_from(&self, root: usize) -> (Vec<Option<u16>>, Option<u16>) {
        let (mut distances, mut first_steps) = (vec![None; self.atoms.len()], vec![root; self.atoms.len()]);
        let (mut queue, mut done, mut ring) = (Vec::with_capacity(self.atoms.len()), 0, None::<u16>);
        distances[root] = Some(0);
        queue.push((root, 0));
        while let Some(&(at, distance)) = queue.get(done) {
            done += 1;
            for &(next, _) in &self.atoms[at].bonds {
                match distances[next] {
                    None => {
                        distances[next] = Some(distance + 1);
                        first_steps[next] = if at == root { next } else { first_steps[at] };
                        queue.push((next, distance + 1));
                    }
                    Some(other) if next != root && first_steps[next] != first_steps[at] => {
                        let size = distance + other + 1;
                        ring = Some(ring.map_or(size, |smallest| smallest.min(size)));
                    }
                    Some(_) => (),
                }
            }
        }
        (distances, ring)
    }

    pub fn neighbours<'a>(&'a self, atom: &'a Atom) -> impl Iterator<Item = &'a Atom> {
        atom.bonds.iter().map(|(other, _)| &self.atoms[*other])
    }

    /// The atoms of the molecule or the ion that an atom is in.
    pub fn part_of<'a>(&'a self, atom: &'a Atom) -> impl Iterator<Item = &'a Atom> {
        self.atoms.iter().zip(&atom.distances).filter_map(|(other, distance)| distance.map(|_| other))
    }

    /// The number of molecules or ions.
    pub fn parts(&self) -> usize {
        let is_first = |(i, atom): &(usize, &Atom)| atom.distances[..*i].iter().all(Option::is_none);
        self.atoms.iter().enumerate().filter(is_first).count()
    }

    pub fn rings(&self) -> usize {
        self.atoms.iter().map(|atom| atom.bonds.len()).sum::<usize>() / 2 + self.parts() - self.atoms.len()
    }
}
