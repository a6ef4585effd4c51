use leptos::prelude::*;

use super::{button, copy_button, group, live, options, select};
use crate::table::{Cell, Table};
use crate::ui::browser::download;
use crate::ui::store::{Bound, Store};

/// More rows than this are in the exports only.
const MOST_SHOWN: usize = 1500;

/// Tables and menus are written as HTML, which is many times faster than a node for each cell. Every text goes through here.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn html(table: &Table) -> String {
    let numeric =
        |column: usize| table.rows.iter().take(20).any(|row| matches!(row.get(column), Some(Cell::Number(..))));
    let class = |number: bool| if number { " class=number" } else { "" };
    let mut html = format!("<table><caption>{}</caption><thead><tr>", escape(&table.caption));
    for (column, name) in table.header.iter().enumerate() {
        html += &format!("<th scope=col{}>{}</th>", class(numeric(column)), escape(name));
    }
    html += "</tr></thead><tbody>";
    for row in table.rows.iter().take(MOST_SHOWN) {
        html += "<tr>";
        for cell in row {
            html.extend(["<td", class(matches!(cell, Cell::Number(..))), ">", &escape(cell.shown()), "</td>"]);
        }
    }
    let more = table.rows.len().saturating_sub(MOST_SHOWN);
    html + "</tbody></table>" + &if more > 0 { format!("<p>The CSV has {more} more rows.</p>") } else { String::new() }
}

pub fn export_buttons(store: Store, table: Signal<Table>) -> Vec<AnyView> {
    let comma = move || store.decimal_comma.get_untracked();
    let mark = Bound::new(
        move || if store.decimal_comma.get() { "," } else { "." }.into(),
        move |mark| store.set_decimal_comma(mark == ","),
    );
    vec![
        button("CSV", move || {
            table.with_untracked(|table| download(&table.caption, "csv", "text/csv", &table.csv(comma())))
        }),
        copy_button("Copy", move || table.read_untracked().for_clipboard(comma())),
        select("Decimal mark in exports", mark, options([(".", "Point: 1.5"), (",", "Comma: 1,5")])),
    ]
}

/// A table that scrolls within its own box. Without a store it has no export buttons.
pub fn table(store: Option<Store>, table: Signal<Table>) -> AnyView {
    let scroller = view! { <div class="scroller" tabindex="0" role="group" aria-label=move || table.read().caption.clone() inner_html=move || html(&table.read())></div> };
    group(
        "table",
        [scroller.into_any()]
            .into_iter()
            .chain(store.map(|store| group("exports", export_buttons(store, table))))
            .collect(),
    )
}

/// A list of tables whose boxes stay in place while their contents change.
pub fn tables(store: Store, all: Signal<Vec<Table>>) -> AnyView {
    let count = Memo::new(move |_| all.read().len());
    let one = move |index: usize| {
        table(Some(store), Memo::new(move |_| all.read().get(index).cloned().unwrap_or_default()).into())
    };
    live(move || group("tables", (0..count.get()).map(one).collect()))
}
