//! The words of an analysis: names, amounts and units.

use super::structures::unshielded;
use crate::calculator::request::Basis;
use crate::scenario::fluid_text::named_in_text;
use crate::units::parse_number;

pub const BALANCES: [&str; 4] = ["balance", "bal", "bal.", "rest"];
/// What a laboratory writes in place of an amount that is too small to measure.
pub const TRACES: [&str; 7] = ["-", "–", "nd", "n.d.", "trace", "traces", "nil"];

fn letters_of(word: &str) -> String {
    word.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase()
}

fn is_one_of(words: &str, word: &str) -> bool {
    words.split(' ').any(|own| own == word)
}

/// The basis that a word such as "wt%" stands for.
pub fn basis_named(word: &str) -> Option<Basis> {
    match letters_of(word).as_str() {
        word if is_one_of("mol mole molar mol/mol ppmv ppbv kmol kmol/h lbmol/h lbmol/hr molanteil мол", word) => {
            Some(Basis::Mole)
        }
        word if is_one_of("wt mass weight w/w m/m ppmw ppbw g/100g kg/kg kg kg/h kg/s t/h lb/h lb/hr", word) => {
            Some(Basis::Mass)
        }
        word if is_one_of("gew masse massenanteil мас масс", word) => Some(Basis::Mass),
        word if is_one_of("vol volume v/v lv volumenanteil об", word) => Some(Basis::Volume),
        _ => None,
    }
}

/// The share that a unit such as "(ppmv)" or "ppb" stands for.
pub fn small_share(word: &str) -> Option<f64> {
    match letters_of(word).as_str() {
        word if is_one_of("ppm ppmv ppmw µmol/mol μmol/mol umol/mol", word) => Some(1e-6),
        word if is_one_of("ppb ppbv ppbw nmol/mol", word) => Some(1e-9),
        _ => None,
    }
}

/// Whether a word is a unit such as "mg/Nm3", which cannot be converted to a fraction.
pub fn is_other_unit(word: &str) -> bool {
    let is_ratio =
        word.split_once('/').is_some_and(|(above, _)| is_one_of("g mg µg ug lb lbs gr grains kg", &letters_of(above)));
    is_ratio && !is_unit(word)
}

/// Whether volumes are said to be those of the liquids.
pub fn says_liquid_volume(text: &str) -> bool {
    words(text).iter().any(|word| is_one_of("liq lv", &letters_of(word))) || text.to_lowercase().contains("liquid vol")
}

/// Replaces refiners' names for olefins, such as "C3=" for propylene. If every amount follows "=", the sign is only a
/// separator, and nothing is replaced.
pub fn with_olefins_named(text: &str) -> String {
    let assigns = text.matches('=').count() >= words(text).iter().filter(|word| is_amount(word)).count();
    let olefins = [("C2=", "ethylene "), ("C3=", "propylene "), ("C4=", "butene ")];
    olefins.iter().filter(|_| !assigns).fold(text.into(), |text, (sign, name)| text.replace(sign, name))
}

pub fn is_unit(word: &str) -> bool {
    word.trim_matches(['%', '(', ')', '[', ']']).is_empty()
        || small_share(word).is_some()
        || basis_named(word).is_some()
}

pub fn is_total(name: &str) -> bool {
    let first = letters_of(name.split(' ').next().unwrap_or_default());
    ["total", "totals", "sum", "summe", "suma", "итого", "合计"].contains(&first.as_str())
}

/// Whether a word tells isomers apart, as "iso" and "n" do.
pub fn is_isomer_prefix(word: &str) -> bool {
    let prefixes = "iso i normal norm nor n neo cyclo cis trans sec tert t ortho o meta m para p";
    is_one_of(prefixes, &word.trim_matches(['-', '(', ')']).to_lowercase())
}

/// Whether a label is that of a property which reports list beside the components, such as "Specific gravity".
pub fn is_property(label: &str) -> bool {
    let properties = "gravity sg s.g density dichte densité densidad плотность molecular mw heating calorific btu hhv lhv \
        ghv gcv ncv brennwert heizwert wobbe compressibility z z-factor pressure temperature dew dewpoint viscosity gpm";
    let lower = label.to_lowercase();
    let is_named = lower.split([' ', '/', '(']).any(|word| is_one_of(properties, &letters_of(word)))
        || ["molar mass", "mol wt", "mol. wt", "mol weight", "mol. weight", "methane number"]
            .iter()
            .any(|name| lower.contains(name));
    is_named && !is_fluid(label)
}

/// Whether a line gives only a property of the whole sample.
pub fn gives_property(line: &str) -> bool {
    let words = words(line);
    let Some(amount) = words.iter().position(|word| is_amount(word)) else { return false };
    let has_components = line.contains('%') || words[amount..].iter().any(|word| word.len() > 1 && is_fluid(word));
    !has_components && is_property(&words[..amount].join(" "))
}

/// Whether a line's first cell names a fluid, as in "Methane,n/a". "No" is a column of row numbers.
pub fn begins_with_fluid(line: &str) -> bool {
    let first = line.split(['\t', ';', ',', '|']).next().unwrap_or_default().trim_matches([' ', '"']);
    !first.eq_ignore_ascii_case("no") && is_fluid(first)
}

pub fn is_fluid(name: &str) -> bool {
    named_in_text(&unshielded(name)).is_some()
}

/// Within an analysis, a comma is a decimal mark.
pub fn number(word: &str) -> Option<f64> {
    parse_number(&word.trim_start_matches('<').replace(',', "."), None).ok()
}

pub fn is_amount(word: &str) -> bool {
    number(word).is_some() || BALANCES.iter().chain(&TRACES).any(|known| word.eq_ignore_ascii_case(known))
}

/// Splits a word such as "20ppm" or "5mol" into its number and its unit. Any other word stays whole.
fn number_and_unit(word: String) -> Vec<String> {
    let (amount, unit) = word.split_at(word.trim_end_matches(char::is_alphabetic).len());
    if number(amount).is_some() && !unit.is_empty() && is_unit(unit) {
        vec![amount.into(), unit.into()]
    } else {
        vec![word]
    }
}

/// Splits a line into words. A comma separates a name from a number or a unit, but stays within a name or a number. So
/// "1,2-dichloroethane,0,5" is two words.
pub fn words(line: &str) -> Vec<String> {
    let mut words = Vec::new();
    for run in line.replace('%', " % ").split(|c: char| c.is_whitespace() || ";=:|\"".contains(c)) {
        let mut last: Option<&str> = None;
        for piece in run.split(',').filter(|piece| !piece.is_empty()) {
            let belongs = last.is_some_and(|last| match (is_amount(last), is_amount(piece)) {
                _ if is_unit(last) || is_unit(piece) => false,
                (true, false) => piece.starts_with(|c: char| c.is_ascii_digit()),
                (before, after) => before == after,
            });
            match words.last_mut().filter(|_| belongs) {
                Some(word) => *word = format!("{word},{piece}"),
                None => words.push(piece.to_owned()),
            }
            last = Some(piece);
        }
    }
    words.into_iter().flat_map(number_and_unit).collect()
}

pub fn has_amount(text: &str) -> bool {
    let is_in = |text: &str| words(text).iter().any(|word| is_amount(word));
    // A CSV row can look like one word with commas, as "1,2-dichloroethane" does, so test its last cell separately.
    is_in(text) || text.rsplit_once(',').is_some_and(|(_, last)| is_in(last))
}

pub fn small_unit_in(text: &str) -> Option<String> {
    words(text).into_iter().find(|word| small_share(word).is_some())
}

pub fn basis_in(text: &str) -> Option<Basis> {
    words(text).iter().find_map(|word| basis_named(word))
}
