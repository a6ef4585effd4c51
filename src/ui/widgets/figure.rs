//! A figure on a canvas, with its readout and its exports.

use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent};
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ResizeObserver};

use super::buttons::{Button, Toggle};
use super::control_flow::{When, live};
use super::table::TableView;
use crate::plot::{self, Figure, Layout, OVERSAMPLING, Series, Spot, Style, Theme};
use crate::ui::browser::{download, download_url};
use crate::ui::second_stage;
use crate::ui::state::{DarkMode, Editor};

/// The size of an exported figure, which has the shape of a slide.
const EXPORT_SIZE: [f64; 2] = [960.0, 540.0];
const EXPORT_FONT: f64 = 18.0;
/// An exported PNG has this many pixels for each unit of [`EXPORT_SIZE`].
const EXPORT_RATIO: f64 = 3.0;
/// The pointer is on a dot if it is within this many pixels of it.
const DOT_REACH: f64 = 16.0;
/// An arrow key moves a handle by this share of the plot's width or height.
const KEY_STEP: f64 = 0.04;

/// The context that makes a figure's handles draggable. Its callback is given the index of the handle that has moved,
/// and the handle's new x and y values. Without a y, the handle is to follow its curve.
#[derive(Clone, Copy)]
pub struct Drag(pub Callback<(usize, f64, Option<f64>)>);

fn paint(canvas: &HtmlCanvasElement, figure: &Figure, layout: &Layout, theme: &Theme, ratio: f64) -> Option<()> {
    let [width, height] = layout.size.map(|side| (side * ratio).round() as u32);
    if [canvas.width(), canvas.height()] != [width, height] {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.set_transform(ratio / OVERSAMPLING, 0.0, 0.0, ratio / OVERSAMPLING, 0.0, 0.0).ok()?;
    context.set_line_join("round");
    plot::draw(&mut CanvasBackend::with_canvas_object(canvas.clone())?, figure, layout, theme).ok()
}

fn export_layout(figure: &Figure) -> Layout {
    Layout::new(figure, EXPORT_SIZE, EXPORT_FONT, true)
}

fn export_png(figure: &Figure) -> Option<()> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint(&canvas, figure, &export_layout(figure), &Theme::LIGHT, EXPORT_RATIO)?;
    download_url(&figure.title, "png", &canvas.to_data_url().ok()?);
    Some(())
}

fn export_svg(figure: &Figure) {
    download(&figure.title, "svg", "image/svg+xml", plot::svg(figure, &export_layout(figure)));
}

/// A `ResizeObserver` that is disconnected when it is dropped.
struct Watcher(ResizeObserver, #[expect(dead_code, reason = "it must live as long as the observer")] Closure<dyn Fn()>);

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// The size of the element that holds the canvas, in CSS pixels.
#[derive(Clone, Copy, Default, PartialEq)]
struct FrameSize {
    width: f64,
    height: f64,
    pixel_ratio: f64,
}

impl FrameSize {
    fn font(self, presenting: bool) -> f64 {
        let Self { width, height, .. } = self;
        if presenting {
            (width / 32.0).min(height / 21.0).clamp(14.0, (width / 52.0).max(30.0))
        } else if width < 520.0 {
            12.0
        } else {
            14.0
        }
    }
}

/// Follows an element's size. Zooming changes that size, so a new pixel ratio is noticed too.
fn watch_size(element: NodeRef<Div>) -> RwSignal<FrameSize> {
    let size = RwSignal::new(FrameSize::default());
    Effect::new(move |_: Option<Option<Watcher>>| {
        let element = element.get()?;
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            let now = FrameSize {
                width: f64::from(measured.client_width()),
                height: f64::from(measured.client_height()),
                pixel_ratio: window().device_pixel_ratio(),
            };
            if size.try_get_untracked().is_some_and(|before| before != now) {
                size.set(now);
            }
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watcher(observer, measure))
    });
    size
}

/// The state of the pointer and the keyboard on a figure.
#[derive(Clone, Copy)]
struct Interaction {
    figure: Signal<Figure>,
    layout: Memo<Layout>,
    canvas: NodeRef<Canvas>,
    /// The point whose values the readout shows.
    hovered: RwSignal<Option<Spot>>,
    /// The index of the handle that is being dragged.
    held: StoredValue<Option<usize>>,
    drag: Option<Drag>,
    on_pick: Option<Callback<Spot>>,
}

fn position(event: &MouseEvent) -> [f64; 2] {
    [event.offset_x(), event.offset_y()].map(f64::from)
}

impl Interaction {
    /// The point of the wanted series that is nearest to the pointer, and its distance in pixels.
    fn nearest(self, event: &MouseEvent, wanted: fn(&Series) -> bool) -> Option<(Spot, f64)> {
        self.layout.read_untracked().nearest(&self.figure.read_untracked(), position(event), wanted)
    }

    /// The dot under the pointer. On a map there always is one, since the grid's nodes count as dots.
    fn dot_at(self, event: &MouseEvent) -> Option<Spot> {
        let nearest = self.nearest(event, |series| !series.is_line());
        nearest.filter(|(_, distance)| *distance < DOT_REACH).map(|(spot, _)| spot)
    }

    fn handle_at(self, event: &MouseEvent) -> Option<usize> {
        let found = self.nearest(event, |series| series.style == Style::Handles).filter(|_| self.drag.is_some());
        found.filter(|(_, distance)| *distance < 2.0 * self.layout.read_untracked().font).map(|((_, index), _)| index)
    }

    fn hover(self, event: &MouseEvent) {
        let on_line = || self.nearest(event, Series::is_line).filter(|_| self.figure.read_untracked().map.is_none());
        self.hovered.set(self.dot_at(event).or_else(|| on_line().map(|(spot, _)| spot)));
    }

    fn leave(self) {
        self.hovered.try_set(None);
    }

    fn pointer_down(self, event: &PointerEvent) {
        self.held.set_value(self.handle_at(event));
        if let Some(canvas) = self.held.get_value().and(self.canvas.get_untracked()) {
            let _ = canvas.set_pointer_capture(event.pointer_id());
        }
    }

    fn pointer_move(self, event: &PointerEvent) {
        let Some((Drag(moved), index)) = self.drag.zip(self.held.get_value().filter(|_| event.buttons() > 0)) else {
            return self.hover(event);
        };
        let [x, y] = self.layout.read_untracked().values_at(position(event));
        self.hovered.set(None);
        moved.run((index, x, Some(y)));
    }

    fn click(self, event: &MouseEvent) {
        self.hover(event);
        if let (Some(on_pick), Some(spot)) = (self.on_pick, self.dot_at(event)) {
            on_pick.run(spot);
        }
    }

    fn press_key(self, event: &KeyboardEvent) {
        let Self { figure, hovered, on_pick, .. } = self;
        let step = match (event.key().as_str(), on_pick.zip(hovered.get_untracked())) {
            ("ArrowRight", _) => [1, 0],
            ("ArrowLeft", _) => [-1, 0],
            ("ArrowDown", _) => [0, 1],
            ("ArrowUp", _) => [0, -1],
            ("Enter", Some((on_pick, spot))) if figure.read_untracked().has_choices() => {
                // If the choice closes a dialog, the key must not go on to press the button that opened it.
                event.prevent_default();
                return on_pick.run(spot);
            }
            _ => return,
        };
        hovered.set(Some(figure.read_untracked().step(hovered.get_untracked(), step)));
        event.prevent_default();
    }
}

/// A place for the keyboard's focus, which lies over one of the painted handles.
#[component]
fn Handle(interaction: Interaction, index: usize) -> AnyView {
    let Interaction { figure, layout, drag, .. } = interaction;
    let reading = Memo::new(move |_| {
        let figure = figure.read();
        let series = figure.series.iter().position(|series| series.style == Style::Handles)?;
        let ([x, y], text) = figure.readout((series, index))?;
        Some((layout.read().place(x, y), text.lines().next()?.to_owned()))
    });
    let press_key = move |event: KeyboardEvent| {
        let Some((Drag(moved), ([x, y], _))) = drag.zip(reading.get_untracked()) else { return };
        let [across, down] = match event.key().as_str() {
            "ArrowRight" => [KEY_STEP, 0.0],
            "ArrowLeft" => [-KEY_STEP, 0.0],
            "ArrowDown" => [0.0, KEY_STEP],
            "ArrowUp" => [0.0, -KEY_STEP],
            _ => return,
        };
        event.prevent_default();
        let [left, top, right, bottom] = layout.read_untracked().area;
        let to = [x + across * (right - left), (y + down * (bottom - top)).clamp(top, bottom)];
        let [x, y] = layout.read_untracked().values_at(to);
        moved.run((index, x, (down != 0.0).then_some(y)));
    };
    let label = move || reading.get().map(|(_, text)| format!("Point {}: {text}. The arrow keys move it.", index + 1));
    let style =
        move || reading.get().map(|([x, y], _)| format!("left:{x}px;top:{y}px;font-size:{}px", layout.read().font));
    view! { <div class="handle" role="application" tabindex="0" aria-label=label style=style on:keydown=press_key></div> }
        .into_any()
}

/// The label that shows the values of the hovered point.
#[component]
fn Readout(interaction: Interaction, size: RwSignal<FrameSize>) -> AnyView {
    let Interaction { figure, layout, hovered, .. } = interaction;
    let reading = Memo::new(move |_| {
        let ([x, y], text) = figure.read().readout(hovered.get()?)?;
        Some((layout.read().place(x, y), text))
    });
    let style = move || {
        let ([x, y], _) = reading.get()?;
        let FrameSize { width, height, .. } = size.get();
        Some(format!(
            "left:{x}px;top:{y}px;--across:{:.0}%;--down:{}",
            -100.0 * x / width,
            if y < 0.35 * height { "14px" } else { "calc(-100% - 14px)" }
        ))
    };
    view! {
        <div class="probe" aria-live="polite" hidden=move || reading.read().is_none() style=style>
            <span>{move || reading.get().map(|(_, text)| text)}</span>
        </div>
    }
    .into_any()
}

/// The canvas, which is painted again whenever the figure, its size or the theme changes.
#[component]
fn FigureCanvas(figure: Signal<Figure>, on_pick: Option<Callback<Spot>>) -> AnyView {
    let (dark_mode, presenting) =
        (expect_context::<DarkMode>(), expect_context::<Editor>().memo(|scenario| scenario.presenting));
    let (frame, canvas) = (NodeRef::<Div>::new(), NodeRef::<Canvas>::new());
    let size = watch_size(frame);
    let layout = Memo::new(move |_| {
        let size = size.get();
        let font = size.font(presenting.get());
        Layout::new(&figure.read(), [size.width, size.height], font, false)
    });
    Effect::new(move || {
        let (size, theme) = (size.get(), if dark_mode.is_on() { &Theme::DARK } else { &Theme::LIGHT });
        if let Some(canvas) = canvas.get().filter(|_| size.width > 0.0) {
            paint(&canvas, &figure.read(), &layout.read(), theme, size.pixel_ratio);
        }
        // The rest of the page is downloaded once the first plot has been drawn.
        if size.width > 0.0 && !figure.read().is_empty() {
            second_stage::fetch();
        }
    });
    let (hovered, held) = (RwSignal::new(None), StoredValue::new(None));
    let interaction = Interaction { figure, layout, canvas, hovered, held, drag: use_context::<Drag>(), on_pick };
    let handle_count = Memo::new(move |_| {
        figure.read().series.iter().find(|series| series.style == Style::Handles).map_or(0, |found| found.samples.len())
    });
    let handles = move || (0..handle_count.get()).map(|index| view! { <Handle interaction index /> }).collect_view();
    let has_handles = move || handle_count.get() > 0;
    view! {
        <div class="frame" node_ref=frame>
            <canvas node_ref=canvas role="img" tabindex="0"
                aria-label=move || figure.read().description()
                class:draggable=has_handles
                on:pointerdown=move |event| interaction.pointer_down(&event)
                on:pointermove=move |event| interaction.pointer_move(&event)
                on:mouseleave=move |_| interaction.leave()
                on:blur=move |_| interaction.leave()
                on:click=move |event| interaction.click(&event)
                on:keydown=move |event| interaction.press_key(&event)
            ></canvas>
            {live(move || handles().into_any())}
            <Readout interaction size />
        </div>
    }
    .into_any()
}

/// A plot with its readout, its table and its export buttons. Any children go before those buttons.
#[component]
pub fn FigureView(
    #[prop(into)] figure: Signal<Figure>,
    /// Called with the dot, or the node of a map, that the user clicks.
    #[prop(optional, into)]
    on_pick: Option<Callback<Spot>>,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let shows_table = RwSignal::new(false);
    view! {
        <figure>
            <figcaption>
                <span class="title">{move || figure.read().title.clone()}</span>
                <div class="exports">
                    {children.map(|children| children())}
                    <Toggle label="Table" pressed=shows_table on_toggle=move |on| shows_table.set(on) />
                    <div class="saving">
                        <Button label="SVG" on_click=move || figure.with_untracked(export_svg) />
                        <Button label="PNG" on_click=move || _ = export_png(&figure.read_untracked()) />
                    </div>
                </div>
            </figcaption>
            <FigureCanvas figure on_pick />
            <When holds=shows_table><TableView table=Memo::new(move |_| figure.read().table()) /></When>
        </figure>
    }
    .into_any()
}
