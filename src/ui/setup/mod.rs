//! The left column of the Calculate, Tables and Diffusion views: the mixture and its conditions.

// Each module uses only those above it.
mod examples;

mod browse;

mod paste;

mod molecule;

mod mixture;

mod conditions;

mod methods;

mod sliders;

use conditions::Conditions;
use examples::ExampleMenu;
use leptos::prelude::*;
use methods::MethodMenus;
use mixture::Mixture;
use sliders::Sliders;

use super::state::Editor;
use super::widgets::{ScenarioPlot, When};
use crate::calculator::property::Property;
use crate::error::Error;

/// The column of inputs. Any children go below the menu of examples.
#[component]
pub fn SetupColumn(
    error: Signal<Option<Error>>,
    /// The view's plot. If there is one, the presentation mode shows sliders.
    #[prop(optional)]
    plot: Option<ScenarioPlot>,
    /// The properties that get a menu of methods.
    properties: &'static [Property],
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let presenting = expect_context::<Editor>().memo(|scenario| scenario.presenting);
    view! {
        <div class="panel inputs">
            <When holds=presenting>{plot.map(|plot| view! { <Sliders plot /> })}</When>
            <div class="stack"><ExampleMenu />{children.map(|children| children())}</div>
            <Mixture error />
            <Conditions error />
            <MethodMenus properties error />
        </div>
    }
    .into_any()
}
