//! Splitting a line of an analysis into fluids and their amounts.

use super::words::{basis_named, is_amount, is_fluid, is_isomer_prefix, is_other_unit, is_unit, small_share, words};
use crate::format::typed;
use crate::messages::InputFault;
use crate::scenario::fluid_text::named_in_text;
use crate::scenario::setup::Row;
use crate::units::parse_number;

/// The most words that a fluid's name can have.
const MOST_WORDS: usize = 8;

/// The decimal mark, from the first number that shows it unambiguously. "1,000" is ambiguous.
pub fn decimal_mark(lines: &[String]) -> Option<char> {
    let shows = |word: String| {
        let is_clear = parse_number(&word.replace('.', ","), None).is_ok();
        word.chars().find(|c| is_clear && ".,".contains(*c))
    };
    lines.iter().flat_map(|line| words(line)).find_map(shows)
}

/// The rows of one line, whose names come before their amounts or after them.
/// `whole` is what the other amounts sum to: 100 or 1.
pub fn rows_of(line: &str, mark: Option<char>, whole: f64) -> Vec<Row> {
    let (mut words, mut unclear) = (words(line), Vec::new());
    words.retain(|word| small_share(word).is_some() || basis_named(word).is_none());
    while let Some(at) = words.iter().position(|word| small_share(word).is_some() || is_other_unit(word)) {
        let unit = words.remove(at);
        // The unit follows its number, or else precedes it.
        let has_number = |at: &usize| words.get(*at).is_some_and(|word| is_amount(word));
        let Some(at) = at.checked_sub(1).filter(has_number).or(Some(at).filter(has_number)) else { continue };
        match (parse_number(&words[at], mark).or_else(|_| parse_number(&words[at], None)), small_share(&unit)) {
            (Ok(count), Some(share)) => words[at] = typed(whole * share * count, 7),
            (Ok(_) | Err(InputFault::AmbiguousNumber(_)), _) => unclear.push((words[at].clone(), unit)),
            _ => (),
        }
    }
    words.retain(|word| !is_unit(word));
    // An amount that cannot be converted keeps its unit, so that its field shows an error.
    let amount = |word: &String| match unclear.iter().find(|(own, _)| own == word) {
        Some((_, unit)) => format!("{word} {unit}"),
        None => word.replace(',', "."),
    };
    let amount_first = words.first().is_some_and(|word| is_amount(word));
    let mut rows = vec![Row::default()];
    for (at, word) in words.iter().enumerate() {
        let last = rows.len() - 1;
        let longer = format!("{} {word}", rows[last].fluid).trim_start().to_owned();
        // A number may be the end of a name, as 46 is in "ISO VG 46 60".
        let ends_name = || {
            let has_another = amount_first || words.get(at + 1).is_some_and(|next| is_amount(next));
            has_another && !rows[last].fluid.is_empty() && !is_fluid(&rows[last].fluid) && is_fluid(&longer)
        };
        match (is_amount(word) && !ends_name(), rows[last].amount.is_empty()) {
            (true, true) => rows[last].amount = amount(word),
            (true, false) if amount_first => rows.push(Row { fluid: String::new(), amount: amount(word) }),
            // Ignore a further number, such as an uncertainty.
            (true, false) => (),
            (false, false) if !amount_first => rows.push(Row { fluid: word.clone(), amount: String::new() }),
            (false, _) => rows[last].fluid = longer,
        }
    }
    rows.retain(|row| !row.fluid.is_empty() || !row.amount.is_empty());
    rows
}

/// Respells an unknown name such as "normal Butane" or "Butane (iso)", if that makes it a fluid's.
pub fn with_usual_prefix(name: &str) -> String {
    let separators = [' ', '-', ','];
    let trimmed = name.trim_end_matches('-');
    let orders = [trimmed.split_once(separators), trimmed.rsplit_once(separators).map(|(stem, prefix)| (prefix, stem))];
    let respelt =
        orders.into_iter().flatten().filter(|(prefix, _)| is_isomer_prefix(prefix)).flat_map(|(prefix, stem)| {
            let prefix = prefix.trim_matches(['(', ')']).to_lowercase();
            let usual = match prefix.as_str() {
                "normal" | "norm" | "nor" => ["n", "n"],
                "i" | "iso" => ["iso", "i"],
                other => [other, other],
            };
            usual.map(|prefix| format!("{prefix}-{}", stem.trim_matches(separators)))
        });
    [name.to_owned()].into_iter().chain(respelt).find(|name| is_fluid(name)).unwrap_or(name.into())
}

/// Reduces two names for one fluid, such as "Methane CH4" or "Methane (C1)", to the first.
pub fn one_name(names: String) -> String {
    let parts: Vec<&str> = names.split(' ').take(MOST_WORDS).collect();
    let starts = (1..=parts.len()).rev().map(|end| parts[..end].join(" "));
    let same = |start: &String| {
        let [first, second] = [start.as_str(), names[start.len()..].trim_matches([' ', '(', ')'])].map(named_in_text);
        first.is_some() && (start.len() == names.len() || first == second)
    };
    // "Butanes" are taken as butane.
    let singular = names.strip_suffix('s').filter(|name| name.ends_with("ane") && is_fluid(name));
    starts.into_iter().find(same).unwrap_or(singular.unwrap_or(&names).into())
}

/// Splits a list of names at line breaks, tabs, semicolons or commas.
pub fn listed_names(text: &str) -> Vec<&str> {
    if is_fluid(text) {
        return vec![text];
    }
    let names = text.split(['\n', '\t', ';']).flat_map(|part| part.split(", ")).map(str::trim);
    let names = names.flat_map(|name| {
        let is_several = name.split(',').all(is_fluid);
        name.split(move |c| c == ',' && is_several)
    });
    names.filter(|name| !name.is_empty()).collect()
}
