//! A picture as SVG.

use super::Picture;
use super::scene::{Item, Paint, Scene};
use crate::report::escape::xml;

impl Picture {
    /// A complete SVG document.
    pub fn to_svg(&self) -> String {
        let Scene { width, height, items } = Scene::of(self);
        let mut text = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}pt\" height=\"{height:.0}pt\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"sans-serif\">\n<title>{}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n",
            xml(&self.title)
        );
        text.extend(items.iter().map(element));
        text + "</svg>\n"
    }
}

fn element(item: &Item) -> String {
    let painted = |Paint { fill, stroke, thickness }: &Paint| {
        format!("fill=\"#{fill:06x}\" stroke=\"#{stroke:06x}\" stroke-width=\"{thickness}\"")
    };
    match item {
        Item::Circle { centre: (x, y), radius, paint } => {
            format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" {}/>\n", painted(paint))
        }
        Item::Polygon { corners, paint } => {
            let points: Vec<String> =
                corners.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
            format!("<polygon points=\"{}\" {}/>\n", points.join(" "), painted(paint))
        }
        Item::Text { at: (x, y), size, centred, colour, text } => format!(
            "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size}\" text-anchor=\"{}\" fill=\"#{colour:06x}\">{}</text>\n",
            y + 0.36 * size,
            if *centred { "middle" } else { "start" },
            xml(text)
        ),
    }
}
