//! The catalogue that is compiled in. The library and the module have the whole one, and the page the common fluids.

use std::sync::LazyLock;

use super::catalogue::Catalogue;
#[cfg(page)]
use crate::packed::unpack;

#[cfg(not(page))]
pub const JSON: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/catalogue.json"));

#[cfg(page)]
fn json() -> String {
    static PACKED: &str = include_str!(concat!(env!("OUT_DIR"), "/common-catalogue.packed"));
    unpack(PACKED, "").expect("the build script has packed it")
}

/// The whole catalogue from its download, which leaves out what the page has already. Nothing if it is damaged.
#[cfg(page)]
pub fn downloaded(packed: &[u8]) -> Option<Catalogue> {
    Catalogue::from_json(unpack(str::from_utf8(packed).ok()?, &json())?.as_bytes()).ok()
}

/// It is read on first use.
pub fn catalogue() -> &'static Catalogue {
    static BUILT_IN: LazyLock<Catalogue> = LazyLock::new(|| {
        #[cfg(page)]
        let read = Catalogue::from_json(json().as_bytes());
        #[cfg(not(page))]
        let read = Catalogue::from_json(JSON);
        read.expect("the data files have the shape that files.rs gives")
    });
    &BUILT_IN
}

/// A molecule that a test names.
#[cfg(test)]
pub fn example(name: &str) -> &'static std::sync::Arc<super::molecule::Molecule> {
    catalogue().molecules().find(|molecule| *molecule.name == *name).expect("an example is in the catalogue")
}
