use std::collections::{BTreeMap, BTreeSet};

use super::{ALL, sharing};
use crate::messages::Unreadable;
use crate::scenario::{Address, Scenario, View, read_fluids};

/// Frozen: every later release must open this link as it is, and keep these defaults.
const LINK_2: &str = include_str!("../../../tests/fixtures/link-v2.txt");
const DEFAULTS_2: &str = include_str!("../../../tests/fixtures/lesson-defaults-v2.txt");

fn inputs(typed: &[(&str, &str)]) -> BTreeMap<String, String> {
    typed.iter().map(|&(key, text)| (key.into(), text.into())).collect()
}

fn with(typed: &[(&str, &str)]) -> Scenario {
    Scenario { inputs: inputs(typed), ..Scenario::example() }
}

fn opened(link: &str, mut scenario: Scenario) -> Scenario {
    let Ok(Address::Lesson(link)) = Address::read(link) else { panic!("{link} is no lesson's link") };
    sharing::open(link, &ALL, &mut scenario);
    scenario
}

#[test]
fn a_version_2_link_sets_its_lesson_and_leaves_the_rest() {
    let own = with(&[("liu.property", "Conductivity"), ("liu.t", "65"), ("bulbs.time", "3")]);
    let expected = with(&[("liu.fluid", "ammonia"), ("liu.t", "90"), ("bulbs.time", "3")]);
    assert_eq!(opened(LINK_2.trim(), own), Scenario { view: View::Lessons, lesson: "liu".into(), ..expected });
}

#[test]
fn the_defaults_that_links_leave_out_are_frozen() {
    let mut now = BTreeSet::new();
    for lesson in ALL {
        let fields = lesson.sheets.iter().flat_map(|sheet| sheet.fields);
        now.extend(fields.map(|field| format!("{} {} {:?}", lesson.id, field.key, field.default)));
    }
    let frozen: BTreeSet<String> = DEFAULTS_2.lines().map(Into::into).collect();
    let only_in = |a: &BTreeSet<String>, b| a.difference(b).cloned().collect::<Vec<_>>().join("\n");
    let (lost, new) = (only_in(&frozen, &now), only_in(&now, &frozen));
    assert!(now == frozen, "Links rely on these, which have changed:\n{lost}\nThe fixture lacks these:\n{new}\n");
}

#[test]
fn a_link_has_only_what_was_changed_in_its_lesson() {
    for lesson in ALL {
        let field = &lesson.sheets[0].fields[0];
        let untouched = with(&[(field.key, field.default), ("elsewhere", "1")]);
        assert_eq!(sharing::link(lesson, &untouched), format!("#/lessons/{}?v=2", lesson.id));
        let link = sharing::link(lesson, &with(&[(field.key, "7 µ&?"), ("elsewhere", "1")]));
        assert_eq!(opened(&link, Scenario::default()).inputs, inputs(&[(field.key, "7 µ&?")]));
    }
}

#[test]
fn a_link_that_is_cut_short_is_damaged() {
    let link = LINK_2.trim();
    for end in link.find('?').unwrap() + 2..link.len() {
        assert_eq!(Address::read(&link[..end]), Err(Unreadable::DamagedLink), "{}", &link[..end]);
    }
    assert_eq!(Address::read("#/calculate?v=2"), Err(Unreadable::DamagedLink));
}

#[test]
fn a_lesson_that_names_a_custom_fluid_carries_it() {
    let custom = read_fluids(include_bytes!("../../../tests/fixtures/fluids-v1.json")).unwrap();
    let typed = with(&[("liu.fluid", custom[0].name())]);
    let scenario = Scenario { view: View::Lessons, custom, ..typed };
    assert_eq!(Address::read(&sharing::link(ALL[4], &scenario)), Ok(Address::Whole(Box::new(scenario))));
}
