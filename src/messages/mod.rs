//! Every warning, reason and error, as a value with its arguments. Their words are here and nowhere else, and no
//! code reads the words.
//!
//! A message's code is its variant's name in kebab case. Programs match on codes, so a released variant is never renamed.

// Each module uses only those above it.
mod name;

mod temperature;

mod input;

mod stored;

mod structure;

mod file;

mod reason;

mod request;

mod warning;

mod study;

mod cause;

pub use cause::Cause;
pub use file::{FileFault, FileQuestion, FileWarning, RowFault};
pub use input::{InputFault, Unfitted};
pub use name::Name;
pub use reason::{Frozen, Reason};
pub use request::{Lookalike, RequestFault};
pub use stored::{CustomFault, Unreadable};
pub use structure::{KnownQuantity, StructureFault};
pub use study::{Requirement, Stray, StudyWarning};
pub use temperature::TemperatureUnit;
pub use warning::{Source, Typical, Warning};

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use strum::VariantNames;

    use super::*;

    /// `temperature` and `temperatures` write them, so that the page can show them in the user's unit.
    #[test]
    fn no_message_writes_a_value_in_kelvin_itself() {
        for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/messages")).unwrap() {
            let source = std::fs::read_to_string(file.unwrap().path()).unwrap();
            let in_kelvin = |line: &&str| {
                line.split("} ").skip(1).any(|rest| rest.split(|c: char| !c.is_alphabetic()).next() == Some("K"))
            };
            assert_eq!(source.lines().find(in_kelvin), None);
        }
    }

    /// A new code is added to the list. One that a release has had is never taken off it.
    #[test]
    fn the_codes_are_those_of_the_frozen_list() {
        let all = [
            Warning::VARIANTS,
            Reason::VARIANTS,
            RequestFault::VARIANTS,
            InputFault::VARIANTS,
            Unfitted::VARIANTS,
            FileFault::VARIANTS,
            FileWarning::VARIANTS,
            RowFault::VARIANTS,
            Unreadable::VARIANTS,
            CustomFault::VARIANTS,
            StructureFault::VARIANTS,
            StudyWarning::VARIANTS,
        ];
        let (codes, listed): (BTreeSet<&str>, BTreeSet<&str>) =
            (all.concat().into_iter().collect(), include_str!("../../tests/fixtures/codes.txt").lines().collect());
        assert_eq!(codes.symmetric_difference(&listed).collect::<Vec<_>>(), [&""; 0]);
    }
}
