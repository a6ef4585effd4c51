//! Whether two structures are one substance.
//!
//! They are if their atoms can be paired off with the same neighbours, hydrogens and isotopes. Where double bonds and
//! charges were drawn does not matter. Mirror images have the same properties, and count as one.

use super::bonding::atoms;
use super::reading::Structure;
use super::stereo::{Centre, DoubleBond, centres, double_bonds};
use super::symmetry::{Protons, label, neighbours, ranks};

/// How many pairings of atoms are tried, before two very symmetric stereoisomers are taken to be different.
const MOST_TRIALS: usize = 100_000;

/// How the stereo marks of a match agree with those that were asked for, the best first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Isomer {
    /// Both have the same marks, or neither has any.
    Same,
    /// The candidate lacks marks that were given, so it may be another isomer or a mixture of them.
    OpenInCandidate,
    /// The wanted structure lacks marks that the candidate has, so an isomer was chosen for the user.
    OpenInWanted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Match {
    pub index: usize,
    pub isomer: Isomer,
}

struct Graph {
    labels: Vec<Vec<usize>>,
    neighbours: Vec<Vec<usize>>,
    centres: Vec<Centre>,
    double_bonds: Vec<DoubleBond>,
}

impl Graph {
    fn new(structure: &Structure, protons: Protons) -> Self {
        let (molecule, mut labels) = (structure.molecule(), Vec::new());
        for part in structure.parts() {
            // A proton may move within an ion, but not to another.
            let hydrogens = atoms(&part.lewis).map(|at| usize::from(part.lewis.implicit_hydrogen_count(at))).sum();
            let whole = [hydrogens, part.charge.unsigned_abs() as usize, usize::from(part.charge < 0)];
            let of_part = atoms(&part.lewis).map(|at| [label(&part.lewis, at, protons), whole.into()].concat());
            let of_part: Vec<_> = of_part.collect();
            (0..part.count).for_each(|_| labels.extend_from_slice(&of_part));
        }
        // A single centre only tells a molecule from its mirror image.
        let centres = Some(centres(molecule)).filter(|centres| centres.len() > 1).unwrap_or_default();
        Self { labels, neighbours: neighbours(molecule), centres, double_bonds: double_bonds(molecule) }
    }

    fn marks(&self) -> usize {
        self.centres.len() + self.double_bonds.len()
    }
}

/// The search for a pairing under which every stereo mark of `from` is also in `to`.
struct Pairing<'a> {
    from: &'a Graph,
    to: &'a Graph,
    /// Of the atoms of `from`, and then of those of `to`.
    ranks: Vec<usize>,
    mirrored: bool,
    /// For the first atoms of `from`, their partners in `to`.
    partners: Vec<usize>,
    trials: usize,
}

impl Pairing<'_> {
    /// `None` while some of its atoms have no partner.
    fn centre_agrees(&self, centre: &Centre) -> Option<bool> {
        let atom = *self.partners.get(centre.atom)?;
        let Some(other) = self.to.centres.iter().find(|other| other.atom == atom) else { return Some(false) };
        let mut places = [0; 4];
        for (place, own) in places.iter_mut().zip(centre.around) {
            let partner = if let Some(own) = own { Some(*self.partners.get(own)?) } else { None };
            *place = other.around.iter().position(|found| *found == partner)?;
        }
        let swaps: usize = (0..4).map(|i| places[..i].iter().filter(|earlier| **earlier > places[i]).count()).sum();
        Some((swaps % 2 == 1) == self.mirrored)
    }

    /// `None` while some of its atoms have no partner.
    fn double_bond_agrees(&self, bond: &DoubleBond) -> Option<bool> {
        let partners = |[a, b]: [usize; 2]| Some([*self.partners.get(a)?, *self.partners.get(b)?]);
        let (ends, beside) = (partners(bond.ends)?, partners(bond.beside)?);
        let other = self.to.double_bonds.iter().find(|other| ends.iter().all(|end| other.ends.contains(end)));
        Some(other.is_some_and(|other| {
            let changes_of_side = beside.iter().filter(|atom| !other.beside.contains(atom)).count();
            (bond.is_cis == other.is_cis) == (changes_of_side % 2 == 0)
        }))
    }

    fn marks_agree(&self) -> bool {
        self.from.centres.iter().all(|centre| self.centre_agrees(centre) != Some(false))
            && self.from.double_bonds.iter().all(|bond| self.double_bond_agrees(bond) != Some(false))
    }

    /// Whether the remaining atoms can be paired. In the order of a SMILES, each follows one of its neighbours.
    fn completes(&mut self) -> bool {
        let (atom, size) = (self.partners.len(), self.from.labels.len());
        if atom == size {
            return true;
        }
        for other in 0..size {
            if self.ranks[atom] != self.ranks[size + other] || self.partners.contains(&other) {
                continue;
            }
            let mut paired = self.from.neighbours[atom].iter().filter_map(|earlier| self.partners.get(*earlier));
            if paired.all(|partner| self.to.neighbours[other].contains(partner)) && self.trials < MOST_TRIALS {
                self.trials += 1;
                self.partners.push(other);
                if self.marks_agree() && self.completes() {
                    return true;
                }
                self.partners.pop();
            }
        }
        false
    }
}

/// Whether they have one constitution, and `to` or its mirror image has every stereo mark of `from`.
fn fits(from: &Graph, to: &Graph) -> bool {
    let size = from.labels.len();
    if size != to.labels.len() || from.marks() > to.marks() {
        return false;
    }
    let shifted = to.neighbours.iter().map(|list| list.iter().map(|atom| atom + size).collect());
    let both: Vec<Vec<usize>> = from.neighbours.iter().cloned().chain(shifted).collect();
    let ranks = ranks([&from.labels[..], &to.labels].concat(), &both);
    let count = |half: &[usize], rank: &usize| half.iter().filter(|other| *other == rank).count();
    ranks[..size].iter().all(|rank| count(&ranks[..size], rank) == count(&ranks[size..], rank))
        && [false, true].into_iter().any(|mirrored| {
            Pairing { from, to, ranks: ranks.clone(), mirrored, partners: Vec::new(), trials: 0 }.completes()
        })
}

fn compare(wanted: &Structure, candidate: &Structure, protons: Protons) -> Option<Isomer> {
    if wanted.smiles() == candidate.smiles() {
        return Some(Isomer::Same);
    }
    let (wanted, candidate) = (Graph::new(wanted, protons), Graph::new(candidate, protons));
    if fits(&wanted, &candidate) {
        Some(if wanted.marks() == candidate.marks() { Isomer::Same } else { Isomer::OpenInWanted })
    } else {
        (candidate.marks() < wanted.marks() && fits(&candidate, &wanted)).then_some(Isomer::OpenInCandidate)
    }
}

/// Which of the SMILES is the wanted substance, and whether that left its isomer open. Among equals, it is one that has
/// its protons in the same places, then one that is not the mirror image, and then the first.
pub fn closest(wanted: &Structure, candidates: &[&str]) -> Option<Match> {
    let judge = |(index, smiles): (usize, &&str)| {
        let candidate = Structure::read(smiles).ok()?;
        let isomer = compare(wanted, &candidate, Protons::Mobile)?;
        let protons_moved = compare(wanted, &candidate, Protons::Fixed) != Some(isomer);
        Some((isomer, protons_moved, wanted.smiles() != candidate.smiles(), index))
    };
    candidates.iter().enumerate().filter_map(judge).min().map(|(isomer, .., index)| Match { index, isomer })
}

/// Which of the SMILES is the wanted substance.
pub fn best_match(wanted: &Structure, candidates: &[&str]) -> Option<usize> {
    closest(wanted, candidates).map(|found| found.index)
}
