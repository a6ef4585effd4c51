//! Finding fluids and blends by name, synonym, formula, refrigerant number or CAS number.

use std::sync::LazyLock;

use super::mixtures::{Blend, TABLES};
use super::{Fluid, all};
use crate::error::quoted;
use crate::numerics::order;

#[derive(Debug, Clone, Copy)]
pub enum Entry {
    Fluid(&'static Fluid),
    /// A named mixture, which stands for its components.
    Blend(&'static Blend),
}

impl Entry {
    pub fn name(self) -> &'static str {
        match self {
            Self::Fluid(fluid) => &fluid.name,
            Self::Blend(blend) => &blend.name,
        }
    }
}

struct Keys {
    entry: Entry,
    /// The shown name comes first.
    names: Vec<String>,
    formula: String,
}

static INDEX: LazyLock<Vec<Keys>> = LazyLock::new(|| {
    let fluids = all().iter().map(|fluid| {
        let names = [&fluid.name, &fluid.cas].into_iter().chain(&fluid.synonyms).filter(|name| !name.is_empty());
        Keys { entry: Entry::Fluid(fluid), names: names.map(|name| key(name)).collect(), formula: key(&fluid.formula) }
    });
    let blends = TABLES.blends.iter().filter(|blend| all().iter().all(|fluid| fluid.name != blend.name));
    let blends =
        blends.map(|blend| Keys { entry: Entry::Blend(blend), names: vec![key(&blend.name)], formula: String::new() });
    fluids.chain(blends).collect()
});

/// A name without case, spaces or hyphens, and with subscripts as plain digits.
pub fn key(name: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '-' | '_' | '–' | '‑' => None,
        _ => (!c.is_whitespace()).then_some(c.to_ascii_lowercase()),
    };
    let key: String = name.chars().filter_map(plain).collect();
    if key.contains("sulph") { key.replace("sulph", "sulf") } else { key }
}

/// The one entry that `query` names.
///
/// # Errors
/// Lists the candidates of an ambiguous formula, or the near misses of an unknown name.
pub fn resolve(query: &str) -> Result<Entry, String> {
    let wanted = key(query);
    if wanted.is_empty() {
        return Err("enter a fluid's name, formula or CAS number".into());
    }
    if let Some(keys) = INDEX.iter().find(|keys| keys.names.contains(&wanted)) {
        return Ok(keys.entry);
    }
    let names = |entries: &[Entry]| entries.iter().map(|entry| entry.name()).collect::<Vec<_>>().join("; ");
    let isomers: Vec<Entry> = INDEX.iter().filter(|keys| keys.formula == wanted).map(|keys| keys.entry).collect();
    match isomers[..] {
        [only] => Ok(only),
        [] if ["naturalgas", "fluegas", "humidair", "moistair", "antifreeze", "brine", "lng"].contains(&&*wanted) => {
            Err(format!("{} has no one composition: enter its components, or start from an example", quoted(query)))
        }
        [] => {
            let near = search(query, 3);
            let hint = if near.is_empty() { String::new() } else { format!(". Did you mean {}?", names(&near)) };
            Err(format!("unknown fluid {}{hint}", quoted(query)))
        }
        _ => Err(format!("the formula {} is ambiguous. It could be {}", quoted(query), names(&isomers))),
    }
}

/// Levenshtein's distance.
fn edits(a: &[u8], b: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.iter().enumerate() {
            let best = (diagonal + usize::from(x != y)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[b.len()]
}

/// The best matches for what has been typed so far: exact, then by beginning, by part, and by near miss.
pub fn search(query: &str, limit: usize) -> Vec<Entry> {
    let wanted = key(query);
    let tolerance = wanted.len().div_ceil(4).min(3);
    let distance = |name: &String| match name.find(&wanted) {
        Some(0) if name.len() == wanted.len() => Some(0),
        Some(0) => Some(100 + name.len()),
        Some(_) => Some(200 + name.len()),
        None if wanted.len() < 4 || name.len().abs_diff(wanted.len()) > tolerance => None,
        None => Some(edits(name.as_bytes(), wanted.as_bytes())).filter(|&n| n <= tolerance).map(|n| 300 + 20 * n),
    };
    let score = |keys: &Keys| {
        let names = keys.names.iter().chain([&keys.formula]).enumerate();
        let best = names.filter_map(|(i, name)| Some(distance(name)? + 6 * i.min(1))).min();
        let well_known = matches!(keys.entry, Entry::Fluid(fluid) if fluid.helmholtz.is_some());
        best.map_or(f64::INFINITY, |best| best as f64 + if well_known { 0.0 } else { 4.0 })
    };
    let scores: Vec<f64> = INDEX.iter().map(score).collect();
    let found = order(&scores).into_iter().filter(|&i| scores[i].is_finite() && !wanted.is_empty());
    found.take(limit).map(|i| INDEX[i].entry).collect()
}
