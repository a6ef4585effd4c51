//! Dashes with spaces around them. One may be part of a name ("iso - Butane"), stand between a name and its amount
//! ("Methane - 95"), or be the amount of a fluid that was not found ("Helium -").

use super::words::{is_amount, is_fluid, is_isomer_prefix, is_unit, number, words};
use crate::scenario::fluid_text::named_in_text;

/// The most words after a dash that are tried as the rest of a name.
const MOST_WORDS: usize = 4;

fn is_number(word: &str) -> bool {
    words(word).first().is_some_and(|first| number(first).is_some()) && !is_fluid(word)
}

/// What replaces the dash between two parts of a line.
fn joint(before: &str, after: &str) -> &'static str {
    let separators = [' ', '\t', ';', '|', '"', ':'];
    let left = before.rsplit(separators).next().unwrap_or_default();
    // In CSV, a comma ends the cell before. It also stands between locants, as in "1,3 - Butadiene".
    let locants = left.rsplit(|c: char| c != ',' && !c.is_ascii_digit()).next().unwrap_or_default().trim_matches(',');
    let (left, rest) = (left.rsplit(',').next().unwrap_or_default(), words(&after[..after.floor_char_boundary(100)]));
    let Some(right) = rest.first().filter(|_| !left.is_empty() && !after.starts_with(separators)) else { return " - " };
    let names = || (1..=rest.len().min(MOST_WORDS)).map(|count| rest[..count].join(" "));
    let has_locants = left.split('-').next_back().is_some_and(is_number)
        && names().any(|name| is_fluid(&format!("{locants}-{name}")));
    if has_locants
        || is_isomer_prefix(left) && (!is_number(right) || ["cis", "trans"].contains(&left.to_lowercase().as_str()))
    {
        "-"
    } else if is_number(left) && is_number(right) {
        " - "
    } else if is_number(left) || is_number(right) || is_unit(left) || is_unit(right) {
        " "
    } else {
        match (named_in_text(left), names().find_map(|name| named_in_text(&name))) {
            // Two names for one fluid, as in "C1 - Methane".
            (Some(first), Some(second)) if first == second => " ",
            (Some(_), Some(_)) => " - ",
            _ if is_amount(right) => " ",
            _ => "-",
        }
    }
}

/// Leaves only those spaced dashes that are amounts.
pub fn resolved(text: &str) -> String {
    let line = |line: &str| {
        let line = line.replace(" – ", " - ").replace(" — ", " - ");
        let mut parts = line.split(" - ");
        let first = parts.next().unwrap_or_default().to_owned();
        parts.fold(first, |before, after| format!("{before}{}{after}", joint(&before, after)))
    };
    text.lines().map(line).collect::<Vec<_>>().join("\n")
}
