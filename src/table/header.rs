//! What a column's heading says it holds, in English, Russian, Chinese, Polish or German.

use crate::units::{Quantity, Unit};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Temperature,
    Pressure,
    Viscosity,
    Density,
    Fraction,
    Phase,
}

/// Each role's key in the answers, the stems of its names, and its symbols.
const ROLES: [(Role, &str, &str, &str); 6] = [
    (Role::Temperature, "temperature", "temp темпер 温度 溫度", "t т θ theta tk tc"),
    (Role::Pressure, "pressure", "press давлен 压力 压强 壓力 ciśn cisn druck", "p р"),
    (Role::Viscosity, "viscosity", "visc visk вязк 粘度 黏度 lepko zähig zaehig", "eta η mu μ µ nu ν kv vis"),
    (Role::Density, "density", "densit плотн 密度 gęsto gesto dichte", "rho ρ dens"),
    (
        Role::Fraction,
        "fraction",
        "molefrac molfrac molarfrac мольнаядоля 摩尔分数 ułamekmol molenbruch stoffmengenanteil",
        "x x1 x₁",
    ),
    (Role::Phase, "phase", "phase фаза 相态 faza", "state 相"),
];

/// Words that mark a column as something about a quantity, and not the quantity.
const NOT_ITSELF: &str = "u ln log lg log10 err error std sd stdev dev deviation unc uncertainty index ratio relative delta δ погрешность 误差 błąd niepewność fehler unsicherheit";

impl Role {
    pub fn all() -> impl Iterator<Item = Self> {
        ROLES.iter().map(|row| row.0)
    }

    pub fn key(self) -> &'static str {
        ROLES[self as usize].1
    }

    /// The units that it may be in. A fraction and a phase have none.
    pub fn units(self) -> impl Iterator<Item = &'static Unit> {
        self.quantities().iter().flat_map(|quantity| quantity.units())
    }

    fn quantities(self) -> &'static [Quantity] {
        match self {
            Self::Temperature => &[Quantity::Temperature],
            Self::Pressure => &[Quantity::Pressure],
            Self::Viscosity => &[Quantity::Viscosity, Quantity::Kinematic],
            Self::Density => &[Quantity::Density],
            Self::Fraction | Self::Phase => &[],
        }
    }

    pub fn unit(self, text: &str) -> Option<&'static Unit> {
        self.quantities().iter().find_map(|quantity| quantity.find(text))
    }

    /// The unit that a heading names: all of a bracket, or the longest ending that is one.
    pub fn unit_in(self, heading: &str) -> Option<&'static Unit> {
        // "η × 10³" scales the values in a way that authors disagree about, so it is asked.
        let scaled = heading.match_indices("10").any(|(at, _)| {
            heading[at + 2..].starts_with(['^', '³', '⁻', '⁶', '⁴', '⁵', '²', '-', '−', '*', 'E', 'e'])
                || heading[..at].trim_end().ends_with(['×', '*', '·', 'x'])
        });
        if scaled || heading.to_lowercase().contains("1e") || heading.len() > 200 {
            return None;
        }
        let open = heading.find(['[', '(', '（', '{']);
        let bracketed = open.and_then(|open| {
            let inside = &heading[open..heading.rfind([']', ')', '）', '}']).filter(|close| *close > open)?];
            self.unit(inside)
                .or_else(|| self.unit(inside.rsplit_once(',')?.1))
                .or_else(|| self.unit(inside.split([']', ')']).next()?))
        });
        let outside = &heading[..open.unwrap_or(heading.len())];
        let boundaries = outside.char_indices().filter(|(at, c)| *at > 0 && !c.is_alphanumeric());
        boundaries
            .into_iter()
            .find_map(|(at, _)| self.unit(heading[at..].trim_start_matches(['/', '-', ' '])))
            .or(bracketed)
    }
}

pub fn role_of(heading: &str) -> Option<Role> {
    let lower = heading.chars().take(120).collect::<String>().to_lowercase();
    let name = lower.split(['[', '(', '（']).next().unwrap_or_default();
    let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if lower.contains('±') || words.iter().any(|word| NOT_ITSELF.split(' ').any(|other| other == *word)) {
        return None;
    }
    let joined = words.concat();
    // In "viscosity at low temperature", the first noun is the one that counts.
    let named = ROLES
        .iter()
        .filter_map(|(role, _, stems, _)| Some((stems.split(' ').filter_map(|stem| joined.find(stem)).min()?, *role)));
    let by_symbol = || {
        ROLES
            .iter()
            .find(|row| words.first().is_some_and(|first| row.3.split(' ').any(|symbol| symbol == *first)))
            .map(|row| row.0)
    };
    named
        .min_by_key(|(at, _)| *at)
        .map(|(_, role)| role)
        .filter(|_| !joined.contains("attemp") || joined.contains("visc"))
        .or_else(by_symbol)
}

/// 0 for a heading that means nothing, 1 if it has a role, and 2 if it has a unit too.
pub fn sense(heading: &str) -> usize {
    role_of(heading).map_or(0, |role| 1 + usize::from(role.unit_in(heading).is_some()))
}

/// Puts the words of a space-separated header back together, such as "T", "[K]", "eta", "/", "mPa", "s".
pub fn join_words(words: &[&str], columns: usize) -> Vec<String> {
    let words = words.iter().map(|word| word.trim_start_matches(['#', '%'])).filter(|word| !word.is_empty());
    let mut headings: Vec<String> = Vec::new();
    let mut spare = words.clone().count().saturating_sub(columns);
    for word in words {
        let belongs = headings.last().is_some_and(|last| {
            let unclosed = last.matches(['[', '(']).count() > last.matches([']', ')']).count();
            let longer = format!("{last} {word}");
            let adjective = ["dynami", "kinemat", "динамич", "кинемат", "mole"]
                .iter()
                .any(|stem| last.to_lowercase().starts_with(stem) && !last.contains(' '));
            let unit = role_of(last).is_some_and(|role| {
                role.unit_in(&longer).is_some_and(|_| role.unit_in(last).is_none() && role_of(word).is_none())
            });
            let half_unit = role_of(last) == Some(Role::Viscosity) && word.to_lowercase().ends_with("pa");
            unclosed
                || word.starts_with(['[', '(', '/'])
                || last.ends_with(['/', ','])
                || word == "in"
                || adjective
                || unit
                || half_unit
        });
        match headings.last_mut() {
            Some(last) if belongs && spare > 0 => {
                *last = format!("{last} {word}");
                spare -= 1;
            }
            _ => headings.push(word.into()),
        }
    }
    headings
}
