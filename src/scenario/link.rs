//! A scenario as the fragment of an address: `#/view?v=1&s=` and its JSON, zlib-compressed, in base64url.
//! Version 2 adds the short link to a lesson, and version 3 known values and saved molecules.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::document::{Scenario, View};
use super::keyed::Keyed;
use crate::calculator::resolved::MAX_COMPONENTS;
use crate::messages::Unreadable::{self, DamagedLink, LinkTooLarge, NewerVersion};

/// A whole scenario is still written as version 1, which every release opens, unless it needs version 3.
const WHOLE_VERSION: u32 = 1;
const LESSON_VERSION: u32 = 2;
const KNOWN_VALUES_VERSION: u32 = 3;
const LONGEST_LINK: usize = 64_000;
const LONGEST_JSON: usize = 256_000;

/// What an address asks for.
#[derive(Debug, PartialEq)]
pub enum Address {
    Nothing,
    /// A view, and perhaps a lesson, of whatever scenario is open.
    Route(View, Option<String>),
    Lesson(LessonLink),
    Whole(Box<Scenario>),
}

/// A lesson, and those of its fields that are not at their defaults.
#[derive(Debug, PartialEq)]
pub struct LessonLink {
    pub lesson: String,
    pub inputs: BTreeMap<String, String>,
}

fn pack(value: &impl Serialize) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&serde_json::to_vec(value).unwrap_or_default(), 6))
}

fn unpack<T: DeserializeOwned>(text: &str) -> Result<T, Unreadable> {
    let packed = URL_SAFE_NO_PAD.decode(text).map_err(|_| DamagedLink)?;
    let json = decompress_to_vec_zlib_with_limit(&packed, LONGEST_JSON)
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { LinkTooLarge } else { DamagedLink })?;
    serde_json::from_slice(&json).map_err(|_| DamagedLink)
}

impl LessonLink {
    /// The version comes last, so that a link which is cut short is damaged, and not that of an untouched lesson.
    pub fn fragment(&self) -> String {
        let changes = if self.inputs.is_empty() { String::new() } else { format!("s={}&", pack(&self.inputs)) };
        format!("#/{}/{}?{changes}v={LESSON_VERSION}", View::Lessons.key(), self.lesson)
    }

    fn read(lesson: String, changes: Option<&str>) -> Result<Self, Unreadable> {
        let inputs = changes.map(unpack).transpose()?.unwrap_or_default();
        let scenario = Scenario { lesson, inputs, ..Scenario::default() };
        scenario.check_lengths()?;
        Ok(Self { lesson: scenario.lesson, inputs: scenario.inputs })
    }
}

impl Scenario {
    pub fn link(&self) -> String {
        // An earlier release would ignore known values, and show other numbers than the sender saw.
        let has_known = self.pinned.iter().chain([&self.setup]).any(|setup| !setup.known.is_empty())
            || self.custom.iter().any(|custom| custom.molecule().is_some());
        let version = if has_known { KNOWN_VALUES_VERSION } else { WHOLE_VERSION };
        format!("#/{}?v={version}&s={}", self.view.key(), pack(self))
    }
}

impl Address {
    /// # Errors
    /// Says whether the link is damaged, too large, or from a newer release.
    pub fn read(fragment: &str) -> Result<Self, Unreadable> {
        let fragment = fragment.trim_start_matches(['#', '/']);
        if fragment.is_empty() {
            return Ok(Self::Nothing);
        } else if fragment.len() > LONGEST_LINK {
            return Err(LinkTooLarge);
        }
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let parameter = |name: &str| query.split('&').find_map(|pair| pair.strip_prefix(name));
        let version = parameter("v=").and_then(|version| version.parse::<u32>().ok());
        if version > Some(KNOWN_VALUES_VERSION) {
            return Err(NewerVersion);
        }
        let (view, lesson) =
            route.split_once('/').map_or((route, None), |(view, lesson)| (view, Some(lesson.to_owned())));
        let view = View::from_key(view).ok_or(DamagedLink)?;
        if query.is_empty() {
            Scenario { lesson: lesson.clone().unwrap_or_default(), ..Scenario::default() }.check_lengths()?;
            return Ok(Self::Route(view, lesson));
        }
        if version == Some(LESSON_VERSION) {
            let lesson = lesson.filter(|_| view == View::Lessons).ok_or(DamagedLink)?;
            return LessonLink::read(lesson, parameter("s=")).map(Self::Lesson);
        }
        let packed = parameter("s=")
            .filter(|_| matches!(version, Some(WHOLE_VERSION | KNOWN_VALUES_VERSION)))
            .ok_or(DamagedLink)?;
        let scenario = Scenario { view, ..unpack(packed)? };
        let too_many_rows =
            scenario.pinned.iter().chain([&scenario.setup]).any(|setup| setup.rows.len() > 2 * MAX_COMPONENTS);
        if too_many_rows || scenario.pinned.len() > Scenario::MOST_PINNED {
            return Err(LinkTooLarge);
        } else if scenario.custom.iter().any(|custom| custom.check().is_err()) {
            return Err(DamagedLink);
        }
        scenario.check_lengths()?;
        Ok(Self::Whole(Box::new(scenario)))
    }
}
