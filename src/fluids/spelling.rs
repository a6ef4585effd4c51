//! Comparing words that are spelt differently.

/// Letters of Polish and German, and what is typed for each on a keyboard without them.
const FOLDED: [(&str, &str); 13] = [
    ("ąĄ", "a"),
    ("ćĆ", "c"),
    ("ęĘ", "e"),
    ("łŁ", "l"),
    ("ńŃ", "n"),
    ("óÓ", "o"),
    ("śŚ", "s"),
    ("źŹżŻ", "z"),
    ("äÄ", "ae"),
    ("öÖ", "oe"),
    ("üÜ", "ue"),
    ("ßẞ", "ss"),
    ("ёЁ", "е"),
];

/// The Greek letters of chemical names.
const GREEK: [(char, &str); 6] =
    [('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ω', "omega")];

/// The form in which names are compared: without case, accents, spaces, hyphens or square brackets,
/// with subscripts as plain digits, and with Greek letters spelt out.
pub fn key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    for c in name.chars().filter(|c| !c.is_whitespace()) {
        match c {
            '-' | '_' | '–' | '‑' | '−' | '[' | ']' => (),
            _ if c.is_ascii() => key.push(c.to_ascii_lowercase()),
            '₀'..='₉' => key.extend(char::from_digit(c as u32 - '₀' as u32, 10)),
            'А'..='Я' => key.extend(char::from_u32(c as u32 - 'А' as u32 + 'а' as u32)),
            _ if let Some((_, plain)) = FOLDED.iter().find(|(letters, _)| letters.contains(c)) => key += plain,
            _ if let Some((_, word)) = GREEK.iter().find(|(letter, _)| *letter == c) => key += word,
            _ => key.push(c),
        }
    }
    if key.contains("sulph") { key.replace("sulph", "sulf") } else { key }
}

/// Levenshtein's distance: the number of letters to insert, remove or change.
pub fn edits(a: &[u8], b: &[u8]) -> usize {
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

/// The known word that is nearest to a misspelt or shortened one.
pub fn nearest(given: &str, known: &[&'static str]) -> Option<&'static str> {
    let given: String = key(given).chars().take(40).collect();
    let distance = |word: &&str| {
        let word = key(word);
        if word.starts_with(&given) || word.contains(&given) && given.len() > 3 {
            0
        } else {
            edits(word.as_bytes(), given.as_bytes())
        }
    };
    known.iter().copied().min_by_key(distance)
}
