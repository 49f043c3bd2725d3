//! A plot, and its SVG. Series differ by the shape of their marks, so they need no colour.

use std::collections::BTreeMap;

use plotters::prelude::*;

use crate::error::Error;

/// How many series get a mark and a place in the legend.
const NAMED: usize = 7;

/// Up to this many series, the others are thin lines between them. More would merge into grey.
const DRAWN: usize = 32;

/// Series of up to this many points have a mark on each. Longer ones are curves, and have fewer.
const ALL_MARKED: usize = 72;
const MARKS: usize = 24;

/// The most ranges of a series.
const RANGES: usize = 100;

/// Past this, the generators that end a title are cut short.
const TITLE_LETTERS: usize = 64;

const SIZE: (u32, u32) = (800, 500);
const LEGEND_WIDTH: u32 = 150;
const FONT: &str = "sans-serif";
/// The halo of an exact bound: light enough for black marks on it, in print too.
const HALO: RGBColor = RGBColor(190, 190, 190);
const HALO_RADIUS: u32 = 8;
const GREY: RGBColor = RGBColor(150, 150, 150);

/// An x, and bounds on its value, which meet unless it is undecided.
pub type Point = (u64, i64, i64);

pub struct Series {
    /// Its name, or a line for each of its names.
    pub label: String,
    pub points: Vec<Point>,
    /// The x, in rising order, at which it is a bound that is exact.
    pub sharp: Vec<u64>,
}

impl Series {
    pub fn new(label: impl Into<String>, points: Vec<Point>) -> Self {
        Self { label: label.into(), points, sharp: Vec::new() }
    }

    /// One series for each r.
    pub fn by_rank(points: impl Iterator<Item = (u64, Point)>) -> Vec<Self> {
        let mut ranks: BTreeMap<u64, Vec<Point>> = BTreeMap::new();
        points.for_each(|(r, point)| ranks.entry(r).or_default().push(point));
        ranks.into_iter().map(|(r, points)| Self::new(format!("r = {r}"), points)).collect()
    }
}

pub struct Plot {
    pub title: String,
    pub subtitle: Option<String>,
    pub axes: [String; 2],
    pub series: Vec<Series>,
}

type Area<'a> = DrawingArea<SVGBackend<'a>, plotters::coord::Shift>;
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

impl Plot {
    pub fn to_svg(&self) -> Result<String, Error> {
        if self.points().next().is_none() {
            return Err(Error::invalid("there is no value to plot"));
        }
        let mut svg = String::new();
        self.draw(SVGBackend::with_string(&mut svg, SIZE).into_drawing_area())
            .map_err(|cause| Error::invalid(cause.to_string()))?;
        Ok(svg)
    }

    fn draw(&self, page: Area<'_>) -> Drawn {
        page.fill(&WHITE)?;
        let (chart, legend) = page.split_horizontally(SIZE.0 - LEGEND_WIDTH);
        self.draw_chart(&chart, &page)?;
        self.draw_legend(&legend)?;
        page.present()
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.series.iter().flat_map(|series| &series.points)
    }

    /// The series that are named, evenly spread, each with the number of its mark.
    fn named(&self) -> impl DoubleEndedIterator<Item = (usize, &Series)> {
        let (all, count) = (self.series.len(), self.series.len().min(NAMED));
        (0..count).map(move |mark| (mark, &self.series[mark * (all - 1) / (count - 1).max(1)]))
    }

    fn draw_chart(&self, area: &Area<'_>, page: &Area<'_>) -> Drawn {
        let x = Axis::over(self.points().map(|point| point.0 as i64));
        let y = Axis::over(self.points().flat_map(|point| [point.1, point.2]));
        let mut title: String = self.title.chars().take(TITLE_LETTERS).collect();
        if title.len() < self.title.len() {
            // A generator that is cut in two would read as another.
            title.truncate(title.rfind(' ').unwrap_or(title.len()));
            title += " …⟩";
        }
        let (area, caption) = match &self.subtitle {
            Some(subtitle) => (area.titled(&title, (FONT, 22))?, (subtitle, 19)),
            None => (area.clone(), (&title, 22)),
        };
        let mut chart = ChartBuilder::on(&area)
            .caption(caption.0, (FONT, caption.1))
            .margin(12)
            .x_label_area_size(48)
            .y_label_area_size(40 + 8 * y.digits())
            .build_cartesian_2d(x.range(), y.range())?;
        chart
            .configure_mesh()
            .x_desc(&self.axes[0])
            .y_desc(&self.axes[1])
            .x_labels(x.labels(50 / (x.digits() as usize + 1)))
            .y_labels(y.labels(10))
            .x_label_formatter(&|&at| x.label(at))
            .y_label_formatter(&|&at| y.label(at))
            .max_light_lines(0)
            .bold_line_style(RGBColor(228, 228, 228))
            .label_style((FONT, 16))
            .axis_desc_style((FONT, 19))
            .draw()?;
        let at = |across: u64, up: i64| (x.place(across as i64), y.place(up));
        let is_exact = |point: &Point| point.1 == point.2;
        for (_, Series { points, sharp, .. }) in self.named() {
            for run in points.split(|point| sharp.binary_search(&point.0).is_err()) {
                let pixels =
                    run.iter().map(|&(across, up, _)| chart.backend_coord(&at(across, up)));
                draw_halo(page, pixels.collect())?;
            }
        }
        let others = self.series.iter().filter(|_| self.series.len() <= DRAWN);
        let lines = others.map(|series| (GREY, series));
        for (colour, series) in lines.chain(self.named().map(|(_, series)| (BLACK, series))) {
            for run in series.points.split(|point| !is_exact(point)).filter(|run| run.len() > 1) {
                let mut line = Vec::from_iter(run.iter().map(|&(across, up, _)| at(across, up)));
                // A point for each pixel is all that can be seen, and keeps the file small.
                line.dedup_by_key(|point| chart.backend_coord(point));
                chart.draw_series(LineSeries::new(line, colour))?;
            }
        }
        let longest = self.series.iter().map(|series| series.points.len()).max().unwrap_or(0);
        let step = if longest <= ALL_MARKED { 1 } else { longest.div_ceil(MARKS) };
        for (shape, series) in self.named().rev() {
            let (exact, open): (Vec<Point>, Vec<Point>) =
                series.points.iter().partition(|point| is_exact(point));
            let pixel = |across, up| chart.backend_coord(&at(across, up));
            for &(across, lower, upper) in open.iter().step_by(open.len().div_ceil(RANGES).max(1)) {
                draw_range(page, pixel(across, lower), pixel(across, upper))?;
            }
            for &(across, value, _) in exact.iter().step_by(step) {
                draw_mark(page, shape, pixel(across, value))?;
            }
        }
        Ok(())
    }

    fn draw_legend(&self, area: &Area<'_>) -> Drawn {
        let mut heights = (60..).step_by(26);
        let mut entry = |label: &str| {
            let y = heights.next().unwrap_or_default();
            area.draw(&Text::new(label.to_owned(), (42, y - 6), (FONT, 17))).map(|()| y)
        };
        for (shape, series) in self.named().rev() {
            for name in series.label.lines() {
                let y = entry(name)?;
                area.draw(&PathElement::new([(4, y), (34, y)], BLACK))?;
                draw_mark(area, shape, (19, y))?;
            }
        }
        if self.series.len() > DRAWN {
            let (text, y) = (format!("{NAMED} of {} r", self.series.len()), 28);
            area.draw(&Text::new(text, (4, y), (FONT, 17)))?;
        } else if self.series.len() > NAMED {
            let y = entry("other r")?;
            area.draw(&PathElement::new([(4, y), (34, y)], GREY))?;
        }
        if self.named().any(|(_, series)| !series.sharp.is_empty()) {
            let y = entry("exact")?;
            draw_halo(area, vec![(19, y)])?;
        }
        if self.points().any(|point| point.1 < point.2) {
            let y = entry("undecided")?;
            draw_range(area, (19, y - 8), (19, y + 8))?;
        }
        Ok(())
    }
}

/// The integers from `first` to `last`, placed by their distance from `origin`. A float could not
/// tell huge ones apart.
struct Axis {
    origin: i64,
    first: i64,
    last: i64,
}

impl Axis {
    fn over(values: impl Iterator<Item = i64>) -> Self {
        let (first, last) =
            values.fold((i64::MAX, i64::MIN), |(low, high), x| (low.min(x), high.max(x)));
        Self { origin: if first > 1 << 40 { first } else { 0 }, first, last }
    }

    fn place(&self, value: i64) -> f64 {
        (value - self.origin) as f64
    }

    fn range(&self) -> std::ops::Range<f64> {
        let margin = ((self.last - self.first) as f64 * 0.03).max(0.3);
        self.place(self.first) - margin..self.place(self.last) + margin
    }

    fn digits(&self) -> u32 {
        self.last.unsigned_abs().checked_ilog10().unwrap_or(0) + 1
    }

    fn labels(&self, most: usize) -> usize {
        most.min(12).min((self.last - self.first) as usize + 2)
    }

    fn label(&self, place: f64) -> String {
        let is_whole = (place - place.round()).abs() < 1e-6;
        if is_whole { (place.round() as i64 + self.origin).to_string() } else { String::new() }
    }
}

fn draw_mark(area: &Area<'_>, shape: usize, (x, y): (i32, i32)) -> Drawn {
    let corners: &[(i32, i32)] = match shape {
        1 | 4 => &[(-4, -4), (4, -4), (4, 4), (-4, 4)],
        2 | 5 => &[(0, -5), (5, 4), (-5, 4)],
        6 => &[(0, -5), (5, 0), (0, 5), (-5, 0)],
        _ => &[],
    };
    let fill = if shape % 2 == 0 { BLACK } else { WHITE };
    let Some(first) = corners.first() else {
        return area
            .draw(&Circle::new((x, y), 4, fill.filled()))
            .and_then(|()| area.draw(&Circle::new((x, y), 4, BLACK)));
    };
    let outline: Vec<_> =
        corners.iter().chain([first]).map(|(right, down)| (x + right, y + down)).collect();
    area.draw(&Polygon::new(outline.clone(), fill))
        .and_then(|()| area.draw(&PathElement::new(outline, BLACK)))
}

/// A grey band with round ends, behind these pixels.
fn draw_halo(area: &Area<'_>, mut pixels: Vec<(i32, i32)>) -> Drawn {
    let ends = [pixels.first().copied(), pixels.last().copied()];
    pixels.dedup_by(|next, kept| next.0 - kept.0 < 2);
    if pixels.len() > 1 {
        area.draw(&PathElement::new(pixels, HALO.stroke_width(2 * HALO_RADIUS)))?;
    }
    ends.into_iter()
        .flatten()
        .try_for_each(|end| area.draw(&Circle::new(end, HALO_RADIUS, HALO.filled())))
}

/// A bar with a cap at each end.
fn draw_range(area: &Area<'_>, (x, low): (i32, i32), (_, high): (i32, i32)) -> Drawn {
    area.draw(&PathElement::new(
        [(x - 2, low), (x + 2, low), (x, low), (x, high), (x - 2, high), (x + 2, high)],
        RGBColor(70, 70, 70),
    ))
}

/// The semigroup as a title shows it.
pub fn in_angles(s: &crate::Semigroup) -> String {
    format!("⟨{}⟩", s.notation().replace(',', ", "))
}
