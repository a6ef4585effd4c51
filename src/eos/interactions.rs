//! How each pair of fluids attracts in the cubic equation.

use crate::fluids::Fluid;
use crate::fluids::mixtures::TABLES;

/// Liquids that mix with water in all proportions at room temperature, beyond those of the rule below.
const WATER_MISCIBLE: [&str; 18] = [
    "acetone",
    "acetaldehyde",
    "acetonitrile",
    "tetrahydrofuran",
    "1,4-dioxane",
    "pyridine",
    "tert-butanol",
    "diethylamine",
    "dimethyl sulfoxide",
    "N,N-dimethylformamide",
    "N,N-dimethylacetamide",
    "sulfolane",
    "ethylene oxide",
    "formaldehyde",
    "hydrogen cyanide",
    "hydrogen chloride",
    "hydrogen iodide",
    "trimethylamine",
];

/// Water dissolves these freely: the list above, and molecules with a hydrogen-bonding group to about three carbons.
pub fn mixes_with_water(fluid: &Fluid) -> bool {
    let count = |element: char| match fluid.formula.split_once(element) {
        Some((_, rest)) if !rest.starts_with(char::is_lowercase) => {
            rest.split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse().ok()).unwrap_or(1)
        }
        _ => 0,
    };
    fluid.donors > 0 && count('C') <= 3 * (count('O') + count('N')) || WATER_MISCIBLE.contains(&fluid.name.as_str())
}

pub fn reacts_with_water(fluid: &Fluid) -> bool {
    ["hydrogen chloride", "hydrogen iodide", "formaldehyde", "nitric acid", "nitrogen dioxide", "sulfur trioxide"]
        .contains(&fluid.name.as_str())
}

/// Well-known gaps that UNIFAC finds only faintly, in round figures: a fluid, its partners, the temperature above which
/// they mix, and the first one's mole fractions within the gap. They are general knowledge, not read from a table, and
/// serve only to warn.
const GAPS: [(&str, &[&str], f64, [f64; 2]); 10] = [
    ("methanol", &["n-pentane"], 287.0, [0.3, 0.7]),
    ("methanol", &["n-hexane"], 307.0, [0.25, 0.8]),
    ("methanol", &["cyclohexane", "methylcyclohexane", "2,2,4-trimethylpentane"], 317.0, [0.2, 0.82]),
    ("methanol", &["n-heptane"], 324.0, [0.2, 0.88]),
    ("methanol", &["n-octane", "n-nonane", "n-decane", "n-dodecane"], 340.0, [0.15, 0.93]),
    ("aniline", &["cyclohexane"], 303.0, [0.2, 0.7]),
    ("aniline", &["n-hexane", "n-heptane", "n-octane"], 342.0, [0.12, 0.88]),
    ("phenol", &["water"], 339.0, [0.025, 0.28]),
    ("methyl ethyl ketone", &["water"], 410.0, [0.08, 0.63]),
    ("1-butanol", &["water"], 398.0, [0.025, 0.45]),
];

/// Whether a liquid with the mole fraction `x` of `a` in `b` is known to form two layers.
pub fn in_known_gap(a: &Fluid, b: &Fluid, x: f64, t: f64) -> bool {
    GAPS.iter().any(|(first, partners, top, [low, high])| {
        t < *top && x > *low && x < *high && *first == a.name && partners.contains(&b.name.as_str())
    })
}

/// A typical k_ij where none is tabulated, or `None` for an ideal solution.
fn typical(a: &Fluid, b: &Fluid) -> Option<f64> {
    let one_way = |a: &Fluid, b: &Fluid| match a.formula.as_str() {
        "Hg" => Some(0.5),
        _ if a.is_water() && !mixes_with_water(b) => Some(if b.dipole > 1.2 { 0.1 } else { 0.48 }),
        "CO2" if b.dipole < 1.0 && b.tc > 180.0 => Some(0.11),
        "H2S" if b.dipole < 1.0 && b.tc > 180.0 => Some(0.06),
        "N2" | "O2" | "Ar" | "CO" if b.tc > 300.0 => Some(0.1),
        "CH4" if b.tc > 450.0 => Some(0.04),
        _ => None,
    };
    one_way(a, b).or(one_way(b, a)).or((a.tc.min(b.tc) < 400.0).then_some(0.0))
}

pub struct Interactions {
    pub fluids: Vec<&'static Fluid>,
    /// k_ij by rows. `None` leaves the pair ideal, apart from UNIFAC if both fluids have groups.
    pub(super) k: Vec<Option<f64>>,
}

impl Interactions {
    pub fn new(fluids: &[&'static Fluid]) -> Self {
        let k = |a: &Fluid, b: &Fluid| {
            let names = if a.name < b.name { (&a.name, &b.name) } else { (&b.name, &a.name) };
            if std::ptr::eq(a, b) || !a.unifac.is_empty() && !b.unifac.is_empty() {
                return None;
            }
            let row = TABLES.cubic.binary_search_by(|row| (&row.0, &row.1).cmp(&names));
            row.ok().map(|at| TABLES.cubic[at].2).or_else(|| typical(a, b))
        };
        Self { fluids: fluids.to_vec(), k: fluids.iter().flat_map(|a| fluids.iter().map(move |b| k(a, b))).collect() }
    }
}
