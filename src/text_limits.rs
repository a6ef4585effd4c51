//! The longest texts that are accepted, in characters. docs/formats.md lists them. The figures are ours.

use crate::messages::RequestFault;

/// A fluid's name, a property's or a method's id, or the name of a field.
pub const NAME: usize = 200;
/// A fluid's structure, with its prefix.
pub const SMILES: usize = 500;
/// Any other text of one line, such as a quantity or the answer to a question about a table.
pub const LINE: usize = 1000;
/// A text of several lines, such as an analysis.
pub const BLOCK: usize = 20_000;

/// Refuses a text of more than `most` characters, without reading the rest of it.
pub fn check(text: &str, most: usize) -> Result<(), RequestFault> {
    if text.chars().nth(most).is_some() { Err(RequestFault::TextTooLong { most }) } else { Ok(()) }
}
