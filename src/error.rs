/// Bad input, or a state that cannot be solved. The message names the field and the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{field}: {cause}")]
#[non_exhaustive]
pub struct Error {
    /// The request's field, such as `temperature` or `components[2].fluid`.
    pub field: String,
    /// What is wrong with it.
    pub cause: String,
}

impl Error {
    pub(crate) fn new(field: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { field: field.into(), cause: cause.into() }
    }
}

/// A user's text in quotation marks, cut short if it would swamp a message.
pub(crate) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}
