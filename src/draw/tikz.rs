//! A picture as TikZ.

use super::Picture;
use super::scene::{Item, Paint, Scene};
use crate::report::escape::latex;

/// TeX's largest length, in points, with room to spare.
const LONGEST: f64 = 16_000.0;

impl Picture {
    /// A complete LaTeX document. Its `tikzpicture` needs no TikZ library, and can be pasted as it is.
    pub fn to_tikz(&self) -> String {
        let Scene { width, height, items } = Scene::of(self);
        let unit = (LONGEST / width.max(height)).min(1.0);
        let mut text = format!(
            "\\documentclass{{article}}\n\\usepackage{{tikz}}\n\
             \\usepackage[paperwidth={:.0}pt, paperheight={:.0}pt, margin=0pt]{{geometry}}\n\
             \\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
             \\begin{{tikzpicture}}[x={unit:.3}pt, y=-{unit:.3}pt, inner sep=0pt]\n\
             \\useasboundingbox (0,0) rectangle ({width:.0},{height:.0});\n",
            width * unit + 12.0,
            height * unit + 12.0,
        );
        text.extend(items.iter().map(command));
        text + "\\end{tikzpicture}\n\\end{document}\n"
    }
}

fn colour(rgb: u32) -> String {
    let [_, red, green, blue] = rgb.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn command(item: &Item) -> String {
    let painted = |paint: &Paint| {
        let (fill, stroke) = (colour(paint.fill), colour(paint.stroke));
        format!("\\path[fill={fill}, draw={stroke}, line width={}pt]", paint.thickness)
    };
    match item {
        Item::Circle { centre: (x, y), radius, paint } => {
            format!("{} ({x:.1},{y:.1}) circle[radius={radius:.1}];\n", painted(paint))
        }
        Item::Polygon { corners, paint } => {
            let path: String =
                corners.iter().map(|(x, y)| format!("({x:.1},{y:.1}) -- ")).collect();
            format!("{} {path}cycle;\n", painted(paint))
        }
        Item::Text { at: (x, y), size, centred, colour: rgb, text } => format!(
            "\\node[anchor={}, text={}, font=\\fontsize{{{size}}}{{{size}}}\\selectfont] at ({x:.1},{y:.1}) {{{}}};\n",
            if *centred { "center" } else { "west" },
            colour(*rgb),
            latex(text)
        ),
    }
}
