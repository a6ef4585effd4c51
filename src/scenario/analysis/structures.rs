//! Keeping a SMILES whole. Some of its signs would otherwise part a name from its amount.

use crate::fluids::smiles;
use crate::scenario::fluid_text;

/// Each such sign, and the character for private use that stands in for it while the text is split.
const STAND_INS: [(char, char); 3] = [('=', '\u{e000}'), (':', '\u{e001}'), ('%', '\u{e002}')];

fn swapped(text: &str, signs: [(char, char); 3]) -> String {
    text.chars().map(|c| signs.iter().find(|(from, _)| *from == c).map_or(c, |(_, to)| *to)).collect()
}

/// The text with stand-ins for the signs within each valid SMILES.
pub fn shielded(text: &str) -> String {
    let parts = |c: char| c.is_whitespace() || ",;|\"".contains(c);
    let shield = |piece: &str| {
        let word = piece.trim_end_matches(parts);
        let is_structure = (smiles::after_prefix(word).is_some() || smiles::atoms(word).is_some())
            && word.contains(STAND_INS.map(|(sign, _)| sign))
            && fluid_text::meaning(word).is_some();
        if is_structure { swapped(piece, STAND_INS) } else { piece.into() }
    };
    text.split_inclusive(parts).map(shield).collect()
}

pub fn unshielded(text: &str) -> String {
    swapped(text, STAND_INS.map(|(sign, stand_in)| (stand_in, sign)))
}
