//! Any message that can be the cause of an error.

use super::file::{FileFault, RowFault};
use super::input::{InputFault, Unfitted};
use super::reason::Reason;
use super::request::RequestFault;
use super::stored::{CustomFault, Unreadable};
use super::structure::StructureFault;

/// What went wrong, where messages of several kinds can arise.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Cause {
    #[error(transparent)]
    Request(#[from] RequestFault),
    #[error(transparent)]
    Input(#[from] InputFault),
    #[error(transparent)]
    Unfitted(#[from] Unfitted),
    #[error(transparent)]
    Reason(#[from] Reason),
    #[error(transparent)]
    File(#[from] FileFault),
    #[error(transparent)]
    Row(#[from] RowFault),
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error(transparent)]
    Custom(#[from] CustomFault),
    #[error(transparent)]
    Structure(#[from] StructureFault),
    /// A message from the reader's worker, which hands over words.
    #[error("{0}")]
    FromReader(String),
    /// Another cause, with the place where it arose, such as "line 3".
    #[error("{place}: {cause}")]
    Within { place: String, cause: Box<Cause> },
}

impl Cause {
    pub fn within(self, place: impl ToString) -> Self {
        Self::Within { place: place.to_string(), cause: self.into() }
    }

    pub fn code(&self) -> &'static str {
        match self {
            Self::Request(message) => message.into(),
            Self::Input(message) => message.into(),
            Self::Unfitted(message) => message.into(),
            Self::Reason(message) => message.into(),
            Self::File(message) => message.into(),
            Self::Row(message) => message.into(),
            Self::Unreadable(message) => message.into(),
            Self::Custom(message) => message.into(),
            Self::Structure(message) => message.into(),
            Self::FromReader(_) => "",
            Self::Within { cause, .. } => cause.code(),
        }
    }
}
