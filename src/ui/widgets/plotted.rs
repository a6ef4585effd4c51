//! A plot that follows the scenario, with the controls of its horizontal axis.

use leptos::prelude::*;

use super::{
    Worked, button, fault_in, fault_text, figure, group, named_button, new_id, row_menu, select, stale_when, text_box,
    toggle, when, word,
};
use crate::calculator::custom::CustomFluid;
use crate::error::Error;
use crate::format::converted;
use crate::plot::Figure;
use crate::scenario::{Against, Axes, Keyed, Scenario, View};
use crate::studies::job::Drawing;
use crate::studies::maps;
use crate::ui::store::Store;

type Build = fn(&Scenario, &[CustomFluid]) -> Result<Drawing, Error>;

#[derive(Clone, Copy)]
pub struct Plotted {
    store: Store,
    pub figure: RwSignal<Figure>,
    pub error: RwSignal<Option<Error>>,
    progress: RwSignal<Option<f64>>,
}

impl Scenario {
    /// Those of the view that is open.
    pub(in crate::ui) fn axes(&self) -> &Axes {
        if self.view == View::Diffusion { &self.diffusion.axes } else { &self.plot.axes }
    }

    pub(in crate::ui) fn axes_mut(&mut self) -> &mut Axes {
        if self.view == View::Diffusion { &mut self.diffusion.axes } else { &mut self.plot.axes }
    }
}

impl Axes {
    fn ends(&mut self) -> [&mut String; 4] {
        let [low, high] = &mut self.pressures;
        [&mut self.from, &mut self.to, low, high]
    }
}

impl Plotted {
    pub fn new(store: Store, build: Build) -> Self {
        let (figure, worked) = (RwSignal::default(), Worked::new());
        let relevant =
            store.memo(|scenario| Scenario { inputs: Default::default(), presenting: false, ..scenario.clone() });
        let start = move || relevant.with(|scenario| build(scenario, &store.customs.read()));
        worked.follow(Box::new(start), Callback::new(move |done| figure.set(done)));
        Self { store, figure, error: worked.error, progress: worked.progress }
    }

    /// One end of the range as the plot has it now: 0 and 1 are those across, and 2 and 3 those upwards.
    pub fn end(self, which: usize) -> String {
        let range = self.figure.with(|figure| if which < 2 { figure.x.range } else { figure.y.range });
        range.map_or(String::new(), |range| converted(range[which % 2], 5))
    }

    fn axis_controls(self, describer: &str) -> Vec<AnyView> {
        let store = self.store;
        let against = store.bind_key(
            |scenario| scenario.axes().against,
            |scenario, against| *scenario.axes_mut() = Axes { against, log: scenario.axes().log, ..Axes::default() },
        );
        let bound = move |which: usize| {
            store.bind(
                move |s| s.axes().clone().ends()[which].clone(),
                move |s, text| *s.axes_mut().ends()[which] = text,
            )
        };
        let describer = StoredValue::new(describer.to_owned());
        let end = move |label: &str, field, which| {
            text_box(
                label,
                bound(which),
                fault_in(self.error.into(), field),
                describer.get_value(),
                Signal::derive(move || self.end(which)),
            )
        };
        let offered = store.memo(|scenario| {
            let has_triangle = scenario.setup.used_rows().len() == 3 || scenario.axes().against == Against::Triangle;
            let offered = Against::ALL.iter().filter(|row| row.0 != Against::Triangle || has_triangle);
            offered.map(|row| (row.1.to_owned(), row.2.to_owned())).collect::<Vec<_>>()
        });
        let range = move |ends: [AnyView; 2], upwards: bool| {
            let label = move || self.figure.with(|figure| if upwards { &figure.y } else { &figure.x }.label.clone());
            let ([from, to], unit) = (ends, move || label().rsplit_once(", ").map(|(_, unit)| unit.to_owned()));
            group("phrase range", vec![from, word("to"), to, view! { <span>{unit}</span> }.into_any()])
        };
        let is = move |wanted: Against| store.scenario.read().axes().against == wanted;
        vec![
            group("phrase", vec![word("against"), select("Plot against", against, offered.into())]),
            when(
                move || is(Against::Fraction),
                move || row_menu(store, |s| s.axes().row, |s, row| s.axes_mut().row = row),
            ),
            when(
                move || !is(Against::Triangle),
                move || range([end("Plot from", "from", 0), end("Plot to", "to", 1)], false),
            ),
            when(
                move || is(Against::Map),
                move || range([end("Lowest pressure", "low", 2), end("Highest pressure", "high", 3)], true),
            ),
        ]
    }

    /// The panel: `before` and `after` are the view's own controls, around those of the axis.
    pub fn view(self, before: Vec<AnyView>, after: Vec<AnyView>, setup_is_bad: Signal<bool>) -> AnyView {
        let (store, id) = (self.store, new_id());
        let controls = before.into_iter().chain(self.axis_controls(&id)).chain(after).collect();
        let pin = move || {
            store.step(&|scenario| {
                scenario.pinned.retain(|setup| *setup != scenario.setup);
                scenario.pinned.push(scenario.setup.clone());
                scenario.pinned.drain(..scenario.pinned.len().saturating_sub(Scenario::MOST_PINNED));
            });
        };
        let tools = vec![
            toggle("Log", store.memo(|scenario| scenario.axes().log).into(), move |log| {
                store.edit(&|scenario| scenario.axes_mut().log = log)
            }),
            when(
                move || self.figure.read().map.is_none(),
                move || named_button("Pin", Some("Pin this curve".into()), Box::new(pin)),
            ),
            when(
                move || !store.scenario.read().pinned.is_empty(),
                move || button("Unpin", move || store.step(&|scenario| scenario.pinned.clear())),
            ),
        ];
        let fault = Signal::derive(move || self.error.get().filter(|_| !setup_is_bad.get()).map(|error| error.cause));
        let busy = move || self.progress.read().is_some();
        let progress = view! { <progress aria-label="Working out the plot" hidden=move || !busy() prop:value=move || self.progress.get().unwrap_or(1.0)></progress> };
        let stale = Signal::derive(move || self.error.read().is_some() || busy());
        let pick = Callback::new(move |spot| {
            let place = self.figure.with_untracked(|figure| figure.map.as_ref().and(figure.readout(spot)));
            // An outdated map's axes may not be the scenario's.
            let place = place.filter(|_| !stale.get_untracked());
            let (Some((at, _)), shown) = (place, untrack(|| [0, 1, 2, 3].map(|which| self.end(which)))) else { return };
            store.step(&|scenario| {
                let against = scenario.axes().against;
                maps::go_to(&mut scenario.setup, against, at);
                // The map must hold still while the marker moves over it.
                if against == Against::Map {
                    scenario.axes_mut().ends().into_iter().zip(&shown).for_each(|(end, text)| end.clone_from(text));
                }
            });
        });
        let plot = stale_when(stale, "plot", vec![figure(store, self.figure.into(), Some(pick), tools)]);
        group("panel plot-panel", vec![group("controls", controls), fault_text(id, fault), progress.into_any(), plot])
    }
}
