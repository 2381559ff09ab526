//! Writes a scene as a group of SVG shapes, which takes its font from the document round it.

use super::style::{BASELINE_DROP, Palette, decimal, weight};
use crate::view::geometry::Point;
use crate::view::scene::{Path, Scene, Segment, Shape, Style, Text};

pub fn write(scene: &Scene, palette: &Palette) -> String {
    let mut svg =
        "<g text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n".to_owned();
    for shape in &scene.shapes {
        svg += &match shape {
            Shape::Path(path, style) => {
                format!("<path d=\"{}\"{}/>\n", outline(path), attributes(style, palette))
            }
            Shape::Text(Text { at, text, size, is_bold, ink, opacity }) => format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\" font-weight=\"{}\"{}>{}</text>\n",
                decimal(at.x),
                decimal(at.y + BASELINE_DROP * size),
                decimal(*size),
                weight(*is_bold),
                attributes(&Style::fill(*ink).faded(*opacity), palette),
                escape(text),
            ),
        };
    }
    svg + "</g>\n"
}

fn attributes(style: &Style, palette: &Palette) -> String {
    let mut written = String::new();
    let mut add = |name: &str, value: &str| written += &format!(" {name}=\"{}\"", escape(value));
    add("fill", style.fill.map_or("none", |ink| palette.colour(ink)));
    if let Some(ink) = style.stroke {
        add("stroke", palette.colour(ink));
        add("stroke-width", &decimal(style.width));
    }
    if let Some([dash, gap, moved]) = style.dash {
        add("stroke-dasharray", &format!("{} {}", decimal(dash), decimal(gap)));
        add("stroke-dashoffset", &decimal(-moved));
    }
    if style.opacity < 1.0 {
        add("opacity", &format!("0.{:02}", (style.opacity * 100.0) as u64));
    }
    written
}

fn outline(path: &Path) -> String {
    let xy = |at: Point| format!("{} {}", decimal(at.x), decimal(at.y));
    let commands = path.0.iter().map(|segment| match *segment {
        Segment::Move(to) => format!("M{}", xy(to)),
        Segment::Line(to) => format!("L{}", xy(to)),
        Segment::Curve { control, to } => format!("Q{} {}", xy(control), xy(to)),
        // One SVG arc cannot close a circle, and is ill-defined near half of one.
        Segment::Arc { centre, radius, turns } => (1..=4)
            .map(|quarter| centre + Point::heading(turns * quarter as f32 / 4.0 - 0.25) * radius)
            .map(|to| format!("A{0} {0} 0 0 1 {1}", decimal(radius), xy(to)))
            .collect(),
        Segment::Close => "Z".to_owned(),
    });
    commands.collect()
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '"' => escaped += "&quot;",
            _ => escaped.push(c),
        }
    }
    escaped
}
