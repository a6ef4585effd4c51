//! Checks the text of a SMILES, so that a mistake is reported with its place. The parser forgives some mistakes, such
//! as an empty branch, and places others at the end of the text.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use chematic_core::Element;

use crate::messages::StructureFault;

/// The longest SMILES that is read, in characters. The figure is ours.
pub const LONGEST_SMILES: usize = crate::text_limits::SMILES;
/// The charges that an atom can have, from carbide to osmium(VIII).
const CHARGES: RangeInclusive<i8> = -4..=8;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Atom,
    Bond,
    /// The number that opens or closes a ring.
    Ring(u32),
    Open,
    Close,
    Dot,
}

/// Refuses what is no SMILES of a substance at all.
fn check_characters(text: &str) -> Result<(), StructureFault> {
    if text.is_empty() {
        return Err(StructureFault::EmptySmiles);
    }
    if text.contains(['*', '{', '}']) {
        return Err(StructureFault::Polymer);
    }
    if text.matches('>').count() == 2 && !text.contains("->") && !text.contains('<') {
        return Err(StructureFault::Reaction);
    }
    match text.chars().zip(1..).find(|(found, _)| !found.is_ascii_graphic()) {
        Some((found, at)) if found.is_whitespace() => Err(StructureFault::SpaceInSmiles { at }),
        Some((found, at)) => Err(StructureFault::UnexpectedInSmiles { found, at }),
        None => Ok(()),
    }
}

/// The length of the atom in square brackets that `rest` starts with.
fn bracket_atom(rest: &str, at: usize) -> Result<usize, StructureFault> {
    let end = rest[1..].find(['[', ']']).map(|end| end + 1).filter(|end| rest[*end..].starts_with(']'));
    let atom = &rest[..=end.ok_or(StructureFault::UnclosedBracket { at })?];
    let Ok(parsed) = chematic_smiles::parse_template(atom) else {
        let letters = atom[1..].trim_start_matches(|c: char| c.is_ascii_digit());
        let length = letters.char_indices().take_while(|(i, c)| c.is_ascii_lowercase() || *i == 0 && c.is_alphabetic());
        let symbol = &letters[..length.count()];
        return Err(if symbol.starts_with(char::is_uppercase) && Element::from_symbol(symbol).is_none() {
            StructureFault::UnknownAtom { symbol: symbol.into(), at }
        } else {
            StructureFault::BadBracketAtom { at }
        });
    };
    // No nucleus has fewer nucleons than protons, and none that lasts has over three times as many.
    let exists = parsed.atoms().all(|(_, atom)| {
        let protons = u16::from(atom.element.atomic_number());
        atom.isotope.is_none_or(|number| (protons..=3 * protons).contains(&number)) && CHARGES.contains(&atom.charge)
    });
    if exists { Ok(atom.len()) } else { Err(StructureFault::BadBracketAtom { at }) }
}

/// Why the letter at `start` is no atom.
fn stray_letter(text: &str, start: usize) -> StructureFault {
    let element = |from: usize, length: usize| {
        let symbol = text.get(from..from + length).filter(|symbol| Element::from_symbol(symbol).is_some())?;
        Some(StructureFault::AtomNeedsBrackets { symbol: symbol.into(), at: from + 1 })
    };
    let (symbol, at) = (&text[start..=start], start + 1);
    (element(start.saturating_sub(1), 2).or(element(start, 2)))
        .or((symbol == "H").then_some(StructureFault::HydrogenInSmiles { at }))
        .or(element(start, 1))
        .unwrap_or(StructureFault::UnknownAtom { symbol: symbol.into(), at })
}

/// A ring's number after a per cent sign, as `%12` or `%(123)`, and its length.
fn long_ring_number(rest: &str) -> Option<(Token, usize)> {
    let (digits, length) = match rest.strip_prefix("%(") {
        Some(inner) => inner.split_once(')').map(|(digits, _)| (digits, digits.len() + 3))?,
        None => (rest.get(1..3)?, 3),
    };
    let number = digits.parse().ok().filter(|number| length == 3 || *number >= 100)?;
    digits.bytes().all(|c| c.is_ascii_digit()).then_some((Token::Ring(number), length))
}

/// The token at `start`, and its length.
fn token(text: &str, start: usize) -> Result<(Token, usize), StructureFault> {
    let (rest, at) = (&text[start..], start + 1);
    let found = char::from(text.as_bytes()[start]);
    Ok(match found {
        _ if rest.starts_with("Cl") || rest.starts_with("Br") => (Token::Atom, 2),
        'B' | 'C' | 'N' | 'O' | 'P' | 'S' | 'F' | 'I' | 'b' | 'c' | 'n' | 'o' | 'p' | 's' => (Token::Atom, 1),
        '[' => (Token::Atom, bracket_atom(rest, at)?),
        '-' | '=' | '#' | ':' | '/' | '\\' => (Token::Bond, 1),
        '0'..='9' => (Token::Ring(u32::from(found) - u32::from('0')), 1),
        '%' => long_ring_number(rest).ok_or(StructureFault::UnexpectedInSmiles { found, at })?,
        '(' => (Token::Open, 1),
        ')' => (Token::Close, 1),
        '.' => (Token::Dot, 1),
        ']' => return Err(StructureFault::UnopenedBracket { at }),
        _ if found.is_alphabetic() => return Err(stray_letter(text, start)),
        _ => return Err(StructureFault::UnexpectedInSmiles { found, at }),
    })
}

/// Checks a trimmed SMILES, and gives the character at which each atom starts, counted from 1.
pub fn atom_places(text: &str) -> Result<Vec<usize>, StructureFault> {
    check_characters(text)?;
    let (mut atoms, mut branches, mut rings) = (Vec::new(), Vec::new(), BTreeMap::new());
    let (mut start, mut before) = (0, [Token::Dot; 2]);
    let ends_atom = |token| matches!(token, Token::Atom | Token::Ring(_) | Token::Close);
    while start < text.len() {
        let ((token, length), at) = (token(text, start)?, start + 1);
        let may_follow = match (token, before) {
            (Token::Atom, _) | (Token::Bond, [_, Token::Open]) => true,
            (Token::Ring(_), [earlier, Token::Bond]) => ends_atom(earlier),
            (_, [_, last]) => ends_atom(last),
        };
        if token == Token::Close && branches.pop().is_none() {
            return Err(StructureFault::UnopenedBracket { at });
        }
        if !may_follow && start > 0 {
            return Err(StructureFault::MissingAtom { at: start });
        }
        if !may_follow || token == Token::Dot && !branches.is_empty() {
            return Err(StructureFault::UnexpectedInSmiles { found: char::from(text.as_bytes()[start]), at });
        }
        match token {
            Token::Atom => atoms.push(at),
            Token::Open => branches.push(at),
            Token::Ring(number) if rings.remove(&number).is_none() => _ = rings.insert(number, at),
            _ => {}
        }
        (start, before) = (start + length, [before[1], token]);
    }
    match (branches.pop(), rings.into_values().min()) {
        (Some(at), _) => Err(StructureFault::UnclosedBracket { at }),
        _ if !ends_atom(before[1]) => Err(StructureFault::MissingAtom { at: start }),
        (_, Some(at)) => Err(StructureFault::UnclosedRing { at }),
        _ => Ok(atoms),
    }
}
