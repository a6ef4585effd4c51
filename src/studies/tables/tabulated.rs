//! The result of any of the Tables view's tools.

use super::columns::Columns;
use crate::error::Error;
use crate::messages::StudyWarning;
use crate::studies::job::Work;
use crate::studies::wording::{add_once, mark_estimated, sentence};
use crate::table::Table;

/// A table, with its notes and warnings.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Tabulated {
    pub table: Table,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// The name of each field that may be left empty, and the value that it then has.
    pub automatic: Vec<(String, String)>,
    /// Text to paste into another program.
    pub text: String,
}

impl Tabulated {
    pub(super) fn warn(&mut self, warning: &StudyWarning) {
        self.warnings.push(sentence(warning));
    }

    /// Finishes the table: adds the rows' sources as footnotes, and warns if any row is extrapolated or estimated.
    pub(super) fn conclude(&mut self, all: Vec<&Columns>) {
        if let Some(columns) = all.iter().find(|columns| !columns.estimated.is_empty()) {
            mark_estimated(&mut self.table.caption);
            columns.estimated.iter().for_each(|warning| add_once(&mut self.warnings, warning.clone()));
        }
        all.iter().for_each(|columns| columns.cite(&mut self.table.footnotes));
        if !self.table.footnotes.is_empty() {
            self.table
                .footnotes
                .insert(0, format!("{}. Calculated with Transprop {}.", self.table.caption, env!("CARGO_PKG_VERSION")));
        }
        if all.iter().any(|columns| columns.has_extrapolated) {
            self.warn(&StudyWarning::RowsExtrapolated);
        }
    }
}

pub type Tabulating = Box<dyn Work<Result<Tabulated, Error>>>;
