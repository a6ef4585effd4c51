//! A structure's skeletal formula, as SVG. It has no size or colour of its own, and no text but the elements' symbols.

use std::fmt::Write;

use chematic_core::{AtomIdx, BondIdx, Element, Molecule};
use chematic_perception::ring_bond_flags;
use nalgebra::{Vector2, Vector3};

use super::bonding::{atoms, is_radical, order};
use super::reading::{Part, Structure};
use super::stereo::{Centre, centres};
use super::substructure::rings;

type Point = Vector2<f64>;

/// The drawing's units for each of the layout's, in which a bond is 1.5 long.
const SCALE: f64 = 20.0;
const FONT_SIZE: f64 = 14.0;
/// About how wide a letter is, and how far a bond stays from the middle of a label.
const LETTER: f64 = 9.5;
/// Between the lines of a double bond, and across the end of a wedge.
const SPACING: f64 = 4.6;
/// Between two ions.
const GAP: f64 = 14.0;
/// A small molecule is given this much room, so that it is not enlarged out of proportion.
const LEAST_SIZE: [f64; 2] = [120.0, 70.0];

/// The width of a line. It grows with a drawing that is larger than the usual size, and will be shrunk.
const STROKE: f64 = 1.4;
const USUAL_SIZE: f64 = 400.0;

/// What has been drawn so far.
#[derive(Default)]
struct Canvas {
    lines: String,
    wedges: String,
    labels: String,
}

fn trace(path: &mut String, points: &[Point]) {
    for (point, command) in points.iter().zip("MLL".chars()) {
        _ = write!(path, "{command}{:.1} {:.1}", point.x, point.y);
    }
}

/// The text of an atom, which is centred on its symbol.
struct Label {
    symbol: &'static str,
    before: String,
    after: String,
}

/// Small digits or signs, from an alphabet that starts with the ten digits.
fn small(number: impl ToString, alphabet: &str) -> String {
    number.to_string().chars().filter_map(|digit| alphabet.chars().nth(digit.to_digit(10)? as usize)).collect()
}

fn raised(number: impl ToString) -> String {
    small(number, "⁰¹²³⁴⁵⁶⁷⁸⁹")
}

/// One molecule or ion, with a place for each atom.
struct Sketch<'a> {
    molecule: &'a Molecule,
    points: Vec<Point>,
    rings: Vec<Vec<AtomIdx>>,
}

impl<'a> Sketch<'a> {
    fn new(part: &'a Part) -> Option<Self> {
        let molecule = &part.lewis;
        let layout = chematic_smiles::rdkit_2d_coords(molecule).ok()?;
        let points: Vec<Point> = layout.iter().map(|[x, y]| SCALE * Point::new(*x, -y)).collect();
        let is_whole = points.len() == molecule.atom_count() && points.iter().all(|point| point.norm().is_finite());
        is_whole.then(|| Self { molecule, points, rings: rings(molecule) })
    }

    fn at(&self, atom: AtomIdx) -> Point {
        self.points[atom.0 as usize]
    }

    /// A plain carbon has none, unless it would be hard to see: in the smallest molecules, or between two double bonds.
    fn label(&self, at: AtomIdx) -> Option<Label> {
        let (molecule, atom) = (self.molecule, self.molecule.atom(at));
        let is_hidden = molecule.neighbors(at).filter(|(_, bond)| order(molecule, *bond) == 2).count() == 2;
        let is_marked = atom.charge != 0 || atom.isotope.is_some() || is_radical(molecule, at);
        if atom.element == Element::C && !is_marked && !is_hidden && molecule.atom_count() > 2 {
            return None;
        }
        let hydrogens = match molecule.implicit_hydrogen_count(at) {
            0 => String::new(),
            1 => "H".into(),
            count => format!("H{}", small(count, "₀₁₂₃₄₅₆₇₈₉")),
        };
        let pull: f64 = molecule.neighbors(at).map(|(other, _)| self.at(other).x - self.at(at).x).sum();
        let is_hydride = molecule.degree(at) == 0 && matches!(atom.element.atomic_number(), 8 | 9 | 16 | 17 | 35 | 53);
        let (mut before, mut after) =
            if pull > 1.0 || is_hydride { (hydrogens, String::new()) } else { (String::new(), hydrogens) };
        before.extend(atom.isotope.map(raised));
        after.extend((atom.charge.abs() > 1).then(|| raised(atom.charge.abs())));
        after.extend((atom.charge != 0).then_some(if atom.charge > 0 { '⁺' } else { '⁻' }));
        after.extend(is_radical(molecule, at).then_some('·'));
        Some(Label { symbol: atom.element.symbol(), before, after })
    }

    /// The least and the greatest corner of all that is drawn.
    fn bounds(&self) -> [Point; 2] {
        let corners = |at: AtomIdx| {
            let letters =
                self.label(at).map_or([0; 2], |label| [label.before, label.after].map(|text| text.chars().count()));
            let [left, right] = letters.map(|count| Point::new((count as f64 + 1.0) * LETTER, FONT_SIZE * 0.8));
            [self.at(at) - left, self.at(at) + right]
        };
        let all = atoms(self.molecule).map(corners);
        all.reduce(|[low, high], [a, b]| [low.inf(&a), high.sup(&b)]).unwrap_or_default()
    }

    /// A bond's two ends, which stop short of labels, and a step across it.
    fn span(&self, from: AtomIdx, to: AtomIdx) -> ([Point; 2], Point) {
        let along = (self.at(to) - self.at(from)).try_normalize(1e-9).unwrap_or(Point::x());
        let end = |atom: AtomIdx, away: Point| {
            let meets_text = |label: Label| away.x > 0.7 && away.y < 0.2 && !label.after.is_empty();
            self.at(atom)
                + away * LETTER * self.label(atom).map_or(0.0, |label| if meets_text(label) { 1.5 } else { 0.9 })
        };
        ([end(from, along), end(to, -along)], SPACING * Point::new(-along.y, along.x))
    }

    /// The side for a double bond's second line: inside its ring, or else where the neighbours are. A bond to an end
    /// atom, such as a carbonyl group's, has none.
    fn inner_side(&self, ends: [AtomIdx; 2], across: Point) -> Option<f64> {
        let doubles = |ring: &&Vec<AtomIdx>| {
            let has_double =
                |at: &&AtomIdx| self.molecule.neighbors(**at).any(|(_, bond)| order(self.molecule, bond) == 2);
            ring.iter().filter(has_double).count()
        };
        let ring = self.rings.iter().filter(|ring| ends.iter().all(|end| ring.contains(end))).max_by_key(doubles);
        let neighbours = ends.iter().flat_map(|end| self.molecule.neighbors(*end)).map(|(other, _)| other);
        let near = ring.cloned().unwrap_or_else(|| neighbours.collect());
        let lean: f64 = near.iter().map(|atom| (self.at(*atom) - self.at(ends[0])).dot(&across)).sum();
        let is_plain = |end: &AtomIdx| self.molecule.degree(*end) > 1 && self.label(*end).is_none();
        (ring.is_some() || ends.iter().all(is_plain)).then_some(lean.signum())
    }

    fn draw_bond(&self, bond: BondIdx, lines: &mut String) {
        let ends = [self.molecule.bond(bond).atom1, self.molecule.bond(bond).atom2];
        let ([from, to], across) = self.span(ends[0], ends[1]);
        let mut line = |offset: f64, inset: f64| {
            trace(lines, &[from.lerp(&to, inset) + offset * across, to.lerp(&from, inset) + offset * across]);
        };
        match (order(self.molecule, bond), self.inner_side(ends, across)) {
            (2, Some(side)) => [(0.0, 0.0), (side, 0.13)].into_iter().for_each(|(offset, inset)| line(offset, inset)),
            (count, _) => (0..count).for_each(|k| line(0.9 * (f64::from(k) - f64::from(count - 1) / 2.0), 0.0)),
        }
    }

    /// Draws one bond of a stereocentre as a solid or a hatched wedge, and returns that bond.
    fn draw_wedge(&self, centre: &Centre, taken: &[BondIdx], canvas: &mut Canvas) -> Option<BondIdx> {
        let (molecule, at, in_ring) = (self.molecule, AtomIdx(centre.atom as u32), ring_bond_flags(self.molecule));
        let free = molecule.neighbors(at).filter(|(_, bond)| !taken.contains(bond));
        let (tip, bond) = free.min_by_key(|(other, bond)| (in_ring[bond.0 as usize], molecule.degree(*other)))?;
        // Lift the tip out of the page. A hydrogen lies opposite the others, so the centre itself can stand for it.
        let [first, a, b, c] = centre.around.map(|other| {
            let flat = other.map_or(Point::zeros(), |other| self.points[other] - self.at(at));
            Vector3::new(flat.x, -flat.y, if other == Some(tip.0 as usize) { SCALE } else { 0.0 })
        });
        let is_anticlockwise = (b - a).cross(&(c - a)).dot(&(first - a)) > 0.0;
        let ([from, to], across) = self.span(at, tip);
        let rung = |share: f64| [-0.6, 0.6].map(|side| from.lerp(&to, share) + side * share * across);
        if is_anticlockwise {
            trace(&mut canvas.wedges, &[from, rung(1.0)[0], rung(1.0)[1]]);
        } else {
            (1..=6).for_each(|k| trace(&mut canvas.lines, &rung(f64::from(k) / 6.0)));
        }
        Some(bond)
    }

    fn draw(&self, canvas: &mut Canvas) {
        let mut wedged = Vec::new();
        for centre in centres(self.molecule) {
            wedged.extend(self.draw_wedge(&centre, &wedged, canvas));
        }
        for (bond, _) in self.molecule.bonds().filter(|(bond, _)| !wedged.contains(bond)) {
            self.draw_bond(bond, &mut canvas.lines);
        }
        for (point, label) in atoms(self.molecule).filter_map(|at| Some((self.at(at), self.label(at)?))) {
            let half = LETTER * (0.18 + 0.37 * label.symbol.len() as f64);
            let (x, y) = (point.x, point.y + 0.36 * FONT_SIZE);
            let mut text = |x: f64, anchor: &str, text: &str| {
                _ = write!(canvas.labels, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#);
            };
            text(x, "middle", label.symbol);
            let sides = [(x - half, "end", &label.before), (x + half, "start", &label.after)];
            sides.iter().filter(|side| !side.2.is_empty()).for_each(|(x, anchor, words)| text(*x, anchor, words));
        }
    }
}

/// The ions of a salt stand side by side, each once, after its count. The `viewBox` is in pixels at a natural size.
pub fn svg(structure: &Structure) -> String {
    let (mut canvas, mut right, mut height) = (Canvas::default(), 0.0, LEAST_SIZE[1]);
    for (part, mut sketch) in structure.parts().iter().filter_map(|part| Some((part, Sketch::new(part)?))) {
        if part.count > 1 {
            _ = write!(canvas.labels, r#"<text x="{right:.1}" y="{:.1}">{}</text>"#, 0.36 * FONT_SIZE, part.count);
            right += LETTER * part.count.to_string().len() as f64;
        }
        let [low, high] = sketch.bounds();
        let shift = Point::new(right - low.x, -(low.y + high.y) / 2.0);
        sketch.points.iter_mut().for_each(|point| *point += shift);
        sketch.draw(&mut canvas);
        (right, height) = (right + high.x - low.x + GAP, height.max(high.y - low.y));
    }
    let (Canvas { lines, wedges, labels }, width) = (canvas, LEAST_SIZE[0].max(right - GAP));
    let (left, top) = ((right - GAP - width) / 2.0, -height / 2.0);
    let stroke = STROKE * (width.max(height) / USUAL_SIZE).max(1.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{left:.0} {top:.0} {width:.0} {height:.0}\" \
         fill=\"currentColor\" font-family=\"sans-serif\" font-size=\"{FONT_SIZE}\"><path d=\"{lines}\" fill=\"none\" \
         stroke=\"currentColor\" stroke-width=\"{stroke:.1}\" stroke-linecap=\"round\"/><path d=\"{wedges}\"/>{labels}</svg>"
    )
}
