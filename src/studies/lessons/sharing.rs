//! A lesson's short link, which has only what was changed in that lesson.

use super::lesson::Lesson;
use crate::scenario::{LessonLink, Scenario, View};
use crate::studies::sheet::Field;

fn fields(lesson: &Lesson) -> impl Iterator<Item = &'static Field> {
    lesson.sheets.iter().flat_map(|sheet| sheet.fields)
}

/// The link that gives someone else this lesson as the scenario has it. A custom fluid needs the whole scenario's link.
pub fn link(lesson: &Lesson, scenario: &Scenario) -> String {
    let changed = |field: &Field| {
        let text = scenario.inputs.get(field.key).filter(|text| *text != field.default)?;
        Some((field.key.to_owned(), text.clone()))
    };
    let link = LessonLink { lesson: lesson.id.into(), inputs: fields(lesson).filter_map(changed).collect() };
    let is_custom = |text: &String| {
        scenario.custom.iter().any(|custom| text.to_lowercase().contains(&custom.name().trim().to_lowercase()))
    };
    if link.inputs.values().any(is_custom) { scenario.link() } else { link.fragment() }
}

/// Shows a link's lesson, which is one of `lessons`. Its fields that the link leaves out return to their defaults, and
/// the rest of the scenario stays as it is.
pub fn open(link: LessonLink, lessons: &[&Lesson], scenario: &mut Scenario) {
    for field in lessons.iter().filter(|lesson| lesson.id == link.lesson).flat_map(|lesson| fields(lesson)) {
        match link.inputs.get(field.key) {
            Some(text) => scenario.inputs.insert(field.key.into(), text.clone()),
            None => scenario.inputs.remove(field.key),
        };
    }
    (scenario.view, scenario.lesson) = (View::Lessons, link.lesson);
}
