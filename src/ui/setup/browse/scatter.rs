//! The plot of one column against another.

use leptos::prelude::*;

use super::listing::Listing;
use super::picker::bind_index;
use crate::plot::Spot;
use crate::studies::browse::{Column, scatter};
use crate::ui::widgets::{FigureView, Select, Word};

#[component]
pub fn ScatterPlot(listing: Listing) -> AnyView {
    let picker = listing.picker;
    let figure = Memo::new(move |_| {
        let columns = picker.axes.map(|axis| Column::ALL[axis.get()]);
        scatter(&listing.passed.read(), &picker.survey.read(), columns, &picker.units(), &picker.state_label())
    });
    let pick = move |(series, index): Spot| {
        let name = figure.with_untracked(|figure| Some(figure.series.get(series)?.samples.get(index)?.name));
        name.into_iter().for_each(|name| picker.pick(name));
    };
    let columns = Column::ALL.map(|column| ((column as usize).to_string(), column.name().to_owned()));
    let options = Signal::stored(Vec::from(columns));
    view! {
        <FigureView figure on_pick=pick>
            <div class="phrase">
                <Select label="Vertical axis" value=bind_index(picker.axes[1]) options />
                <Word text="against" />
                <Select label="Horizontal axis" value=bind_index(picker.axes[0]) options />
            </div>
        </FigureView>
    }
    .into_any()
}
