//! What a method is, and what it may ask. The methods themselves are in `methods`.

// Each module uses only those above it.
mod domain;

mod memo;

mod pair;

mod context;

mod pure_values;

mod measurements;

mod description;

pub use context::{Context, Selection};
pub use description::{Constants, Method, Numbers, Origin, TRANSPORT, USUAL, equation_of};
pub use domain::{Components, Condition, Domain, Phases, check_dilute, when};
pub use measurements::{known_at, pure_liquid};
pub use memo::Memo;
pub use pair::{PairModel, PairModels, PairState};
