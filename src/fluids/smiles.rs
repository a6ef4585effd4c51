//! Telling a SMILES from a name by its characters alone. Reading one is the job of `structure`.

use crate::text_limits;

/// What marks a fluid's name as a structure, in any case.
pub const PREFIX: &str = "smiles:";

/// The SMILES of a text that has the prefix.
pub fn after_prefix(text: &str) -> Option<&str> {
    let (start, rest) = text.trim().split_at_checked(PREFIX.len())?;
    start.eq_ignore_ascii_case(PREFIX).then(|| rest.trim_start())
}

/// The atoms of a text that has only the characters of a SMILES.
#[derive(Debug, Default, PartialEq)]
pub struct Atoms {
    pub plain: usize,
    pub in_brackets: usize,
}

/// `None` if the text cannot be a SMILES. Whether its rings close and its valences fit is not looked at.
pub fn atoms(text: &str) -> Option<Atoms> {
    let (mut atoms, mut last, mut is_inside) = (Atoms::default(), b' ', false);
    for (at, c) in text.bytes().enumerate() {
        match c {
            b'[' if !is_inside => (is_inside, atoms.in_brackets) = (true, atoms.in_brackets + 1),
            b']' => is_inside = false,
            _ if is_inside && (c.is_ascii_alphanumeric() || b"@+-:*".contains(&c)) => (),
            _ if b"BCNOPSFIbcnops*".contains(&c) => atoms.plain += 1,
            _ if [*b"Cl", *b"Br"].contains(&[last, c]) => (),
            _ if at > 0 && (c.is_ascii_digit() || b"()=#$:/\\.%-".contains(&c)) => (),
            _ => return None,
        }
        last = c;
    }
    (!text.is_empty()).then_some(atoms)
}

/// The most characters that this text may have where a fluid is named.
pub fn length_limit(text: &str) -> usize {
    let start = &text[..text.floor_char_boundary(text_limits::NAME)];
    let is_smiles = after_prefix(start).is_some() || atoms(start.trim()).is_some();
    if is_smiles { text_limits::SMILES } else { text_limits::NAME }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected values: counted from the grammar of OpenSMILES.
    #[test]
    fn names_and_formulas_with_hydrogen_are_not_taken_for_smiles() {
        assert_eq!(atoms("ClC[C@H](Br)c1ccccc1"), Some(Atoms { plain: 9, in_brackets: 1 }));
        for name in ["", "C2H6O", "ethanol", "64-17-5", "CO 5", "Cr", "é"] {
            assert_eq!(atoms(name), None, "{name}");
        }
        assert_eq!([" SMILES: CCO ", "CCO", "smileé"].map(after_prefix), [Some("CCO"), None, None]);
    }
}
