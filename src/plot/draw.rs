//! Draws a figure's axes, curves and legend.

use plotters::prelude::{Color, DrawingBackend};
use plotters::style::text_anchor::HPos;
use plotters_svg::SVGBackend;

use super::figure::{Boundary, Figure};
use super::layout::{Layout, text_width, truncated};
use super::pen::{Drawn, Pen, pixel};
use super::series::{Sample, Series, Style};
use super::theme::Theme;

/// The size of a quiet note within the plot, against that of the other text.
const NOTE_SIZE: f64 = 0.85;

/// Splits a curve at its gaps and phase changes.
fn segments(samples: &[Sample]) -> impl Iterator<Item = &[Sample]> {
    samples.chunk_by(Sample::joins).filter(|run| run[0].y.is_finite())
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn axes(&mut self, figure: &Figure) -> Drawn<B> {
        let (layout, theme) = (self.layout, self.theme);
        let ([left, top, right, bottom], font) = (layout.area, layout.font);
        for (value, label) in &layout.x.ticks {
            let x = layout.place(*value, 1.0)[0];
            self.line(&[[x, top], [x, bottom]], theme.grid, 1.0)?;
            self.line(&[[x, bottom], [x, bottom + 0.3 * font]], theme.muted, 1.0)?;
            self.text(label, [x, bottom + 1.1 * font], 1.0, theme.muted, HPos::Center, false)?;
        }
        for (value, label) in &layout.y.ticks {
            let y = layout.place(1.0, *value)[1];
            self.line(&[[left, y], [right, y]], theme.grid, 1.0)?;
            self.line(&[[left - 0.3 * font, y], [left, y]], theme.muted, 1.0)?;
            self.text(label, [left - 0.55 * font, y], 1.0, theme.muted, HPos::Right, false)?;
        }
        self.line(&[[left, top], [left, bottom], [right, bottom]], theme.muted, 1.0)?;
        self.label(&figure.x.label, [0.5 * (left + right), bottom + 2.55 * font], false)?;
        self.label(
            &figure.y.label,
            [if layout.title.is_some() { 1.3 } else { 0.95 } * font, 0.5 * (top + bottom)],
            true,
        )
    }

    fn band(&mut self, series: &Series) -> Drawn<B> {
        let (layout, [left, top, right, bottom]) = (self.layout, self.layout.area);
        for run in segments(&series.samples) {
            let edge = |sample: &Sample, sign: f64| {
                let [x, y] = layout.place(sample.x, sample.edge(sign));
                [x.clamp(left, right), y.clamp(top, bottom)]
            };
            let outline =
                run.iter().map(|sample| edge(sample, 1.0)).chain(run.iter().rev().map(|sample| edge(sample, -1.0)));
            self.fill(&outline.collect::<Vec<_>>(), self.theme.of(series).mix(0.16))?;
        }
        Ok(())
    }

    fn shade(&mut self, figure: &Figure) -> Drawn<B> {
        let Some((shade, series)) = figure.shade.zip(figure.series.first()) else { return Ok(()) };
        let ([_, top, _, bottom], font) = (self.layout.area, self.layout.font);
        let [from, to] = shade.range.map(|x| self.layout.place(x, 1.0)[0]);
        self.fill(&[[from, top], [to, top], [to, bottom], [from, bottom]], self.theme.of(series).mix(0.16))?;
        self.text(shade.name, [from + 0.5 * font, top + font], 1.25, self.theme.ink, HPos::Left, false)
    }

    /// Draws the measured range as a bar on the axis. Its name goes above it, at the end where the curve leaves more room.
    fn measured(&mut self, figure: &Figure) -> Drawn<B> {
        let Some((measured, series)) = figure.measured.as_ref().zip(figure.series.first()) else { return Ok(()) };
        let (layout, [left, _, right, bottom], font) = (self.layout, self.layout.area, self.layout.font);
        // Measurements at one temperature still get a mark that can be seen.
        let [from, to] = measured.range.map(|x| layout.place(x, 1.0)[0]);
        let extra = 0.5 * (0.6 * font - (to - from)).max(0.0);
        let (from, to, top) = ((from - extra).max(left), (to + extra).min(right), bottom - 0.3 * font);
        self.fill(&[[from, top], [to, top], [to, bottom], [from, bottom]], self.theme.of(series).mix(0.6))?;

        let name = truncated(&measured.name, NOTE_SIZE * font, right - left - font);
        let width = text_width(&name, NOTE_SIZE * font);
        let starts = [from, to - width].map(|x| x.min(right - width - 0.3 * font).max(left + 0.3 * font));
        let lowest_curve = |start: f64| {
            let places = figure.series.iter().flat_map(Series::drawn).map(|sample| layout.place(sample.x, sample.y));
            places.filter(|[x, _]| (start..start + width).contains(x)).fold(0.0, |lowest, [_, y]| y.max(lowest))
        };
        let (x, align) = match lowest_curve(starts[0]) <= lowest_curve(starts[1]).max(bottom - 2.0 * font) {
            true => (starts[0], HPos::Left),
            false => (starts[1] + width, HPos::Right),
        };
        self.text(&name, [x, top - 0.6 * font], NOTE_SIZE, self.theme.muted, align, false)
    }

    /// Draws a series. If `covered` other curves lie on top of it, it is drawn wider so that it still shows. Dots are
    /// smaller if they are part of a large `crowd`.
    fn series(&mut self, series: &Series, covered: usize, crowd: usize) -> Drawn<B> {
        let (layout, colour) = (self.layout, self.theme.of(series));
        let place = |sample: &Sample| layout.place(sample.x, sample.y);
        if !series.is_line() {
            let radius = layout.font * if crowd > 60 { 0.2 } else { 0.32 };
            let thinned = series.drawn().step_by(series.samples.len().div_ceil(3000).max(1));
            return thinned
                .map(place)
                .filter(|at| layout.contains(*at))
                .try_for_each(|at| self.dot(at, radius, series));
        }
        // Line widths grow as the square root of the font size, so that they are not too heavy in presentation mode.
        let width = (14.0 * layout.font).sqrt()
            * if series.style == Style::Guide { 0.1 } else { 0.18 + 0.24 * covered.min(3) as f64 };
        let inside = |sample: &Sample| layout.contains(place(sample));
        for run in segments(&series.samples).flat_map(|run| run.split(|sample| !inside(sample))) {
            if let [alone] = run {
                self.circle(place(alone), width, colour)?;
            }
            let mut from = 0;
            for stretch in run.chunk_by(|a, b| a.extrapolated == b.extrapolated) {
                let points: Vec<[f64; 2]> =
                    run[from..(from + stretch.len() + 1).min(run.len())].iter().map(place).collect();
                if stretch[0].extrapolated || series.style == Style::Dashed {
                    self.dashed(&points, colour, width)
                } else {
                    self.line(&points, colour, width)
                }?;
                from += stretch.len();
            }
        }
        Ok(())
    }

    /// Draws a vertical line at each boundary, with its name at the top. Names that would overlap go one below another.
    fn boundaries(&mut self, boundaries: &[Boundary]) -> Drawn<B> {
        let ([left, top, right, bottom], font) = (self.layout.area, self.layout.font);
        let (mut taken_until, mut y) = (f64::MIN, top);
        for boundary in boundaries {
            let (x, room) = (self.layout.place(boundary.x, 1.0)[0], text_width(boundary.name, font) + 0.4 * font);
            self.line(&[[x, top], [x, bottom]], self.theme.muted, 0.07 * font)?;
            let on_right = if boundary.on_right { x + room <= right } else { x - room < left };
            let (start, at, align) =
                if on_right { (x, x + 0.4 * font, HPos::Left) } else { (x - room, x - 0.4 * font, HPos::Right) };
            y = if start < taken_until { y + 1.3 * font } else { top + 0.8 * font };
            taken_until = taken_until.max(start + room);
            self.text(boundary.name, [at, y], 1.0, self.theme.muted, align, false)?;
        }
        Ok(())
    }

    fn figure(&mut self, figure: &Figure) -> Drawn<B> {
        let (layout, theme, font) = (self.layout, self.theme, self.layout.font);
        self.backend.draw_rect((0, 0), pixel(layout.size.map(|side| side + 1.0)), &theme.paper, true)?;
        if !layout.triangular {
            self.axes(figure)?;
        }
        figure.map.iter().try_for_each(|map| self.map(map))?;
        self.shade(figure)?;
        figure.series.iter().filter(|series| series.style == Style::Banded).try_for_each(|series| self.band(series))?;
        if let Some([x, _]) = figure.cursor.map(|x| layout.place(x, 1.0)) {
            self.line(&[[x, layout.area[1]], [x, layout.area[3]]], theme.muted, 0.12 * font)?;
        }
        self.boundaries(&figure.boundaries)?;
        self.measured(figure)?;
        // Named points are one crowd, whichever series they are in.
        let named = figure.series.iter().flat_map(Series::drawn).filter(|sample| !sample.name.is_empty()).count();
        // The first series is the main one, so it goes on top.
        for (k, series) in figure.series.iter().enumerate().rev() {
            let hides = |other: &&Series| other.colour != series.colour && layout.coincide(series, other);
            self.series(series, figure.series[..k].iter().filter(hides).count(), series.samples.len().max(named))?;
        }
        if let Some(at) = figure.marker.map(|[x, y]| layout.place(x, y)).filter(|at| layout.contains(*at)) {
            [(0.56, theme.paper), (0.44, theme.ink), (0.24, theme.paper)]
                .into_iter()
                .try_for_each(|(radius, colour)| self.circle(at, radius * font, colour))?;
        }
        for (index, [x, y], text) in &layout.legend {
            let stroke = [[*x, *y], [x + 1.5 * font, *y]];
            match index.map(|index| &figure.series[index]) {
                None => self.dashed(&stroke, theme.muted, font / 6.0),
                Some(series) if series.style == Style::Dashed => self.dashed(&stroke, theme.of(series), font / 6.0),
                Some(series) if series.style == Style::Guide => self.line(&stroke, theme.muted, 0.1 * font),
                Some(series) if series.is_line() => self.line(&stroke, theme.of(series), 0.22 * font),
                Some(series) => self.dot([x + 1.1 * font, *y], 0.32 * font, series),
            }?;
            self.text(text, [x + 1.9 * font, *y], 1.0, theme.ink, HPos::Left, false)?;
        }
        if figure.is_empty() {
            let [left, top, right, bottom] = layout.area;
            self.text(
                "No values in this range",
                [0.5 * (left + right), 0.5 * (top + bottom)],
                1.1,
                theme.muted,
                HPos::Center,
                false,
            )?;
        }
        self.text(&layout.footer, [font, layout.size[1] - 0.9 * font], 0.75, theme.muted, HPos::Left, false)?;
        layout
            .title
            .iter()
            .try_for_each(|title| self.text(title, [font, 1.4 * font], 1.15, theme.ink, HPos::Left, false))
    }
}

/// Draws on a backend whose units are 1/[`OVERSAMPLING`](super::pen::OVERSAMPLING) of the layout's.
pub fn draw<B: DrawingBackend>(backend: &mut B, figure: &Figure, layout: &Layout, theme: &Theme) -> Drawn<B> {
    Pen { backend, layout, theme, font_factor: 1.0 }.figure(figure)
}

pub fn svg(figure: &Figure, layout: &Layout) -> String {
    let (mut text, (width, height)) = (String::new(), pixel(layout.size));
    let mut backend = SVGBackend::with_string(&mut text, (width as u32, height as u32));
    // Writing to a string cannot fail.
    let _ = Pen { backend: &mut backend, layout, theme: &Theme::LIGHT, font_factor: 1.24 }.figure(figure);
    drop(backend);
    let [shown_width, shown_height] = layout.size;
    text.replacen(
        &format!("width=\"{width}\" height=\"{height}\""),
        &format!("width=\"{shown_width}\" height=\"{shown_height}\" stroke-linejoin=\"round\""),
        1,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::{Axis, PhaseLabel};

    fn figure(samples: Vec<Sample>) -> String {
        let mut figure = Figure::new("<script>", Axis::new("x", ""), Axis::new("y", ""));
        figure.add("a & b", Style::Line, 0, samples);
        svg(&figure, &Layout::new(&figure, [600.0, 400.0], 14.0, true))
    }

    #[test]
    fn a_curve_breaks_at_a_phase_change_is_dashed_where_extrapolated_and_text_stays_text() {
        let curve = |change: fn(f64, Sample) -> Sample| {
            figure((0..10).map(|i| change(f64::from(i), Sample::at(f64::from(i), 1.0 + f64::from(i)))).collect())
        };
        let strokes = |svg: String| svg.matches("stroke=\"#0068A8\"").count();
        assert_eq!(strokes(curve(|_, sample| sample)), 1);
        assert_eq!(
            strokes(curve(|x, sample| Sample {
                phase: if x < 5.0 { PhaseLabel::Liquid } else { PhaseLabel::Gas },
                ..sample
            })),
            2
        );
        assert!(strokes(curve(|x, sample| Sample { extrapolated: x > 5.0, ..sample })) > 8);
        assert!(curve(|_, sample| sample).contains("&lt;script&gt;"));
    }
}
