//! Writes a scene as a group of SVG shapes, which takes its font from the document round it.

use super::style::{BASELINE_DROP, HALO_OPACITY, HALO_WIDTH, ITALIC_FAMILY, Palette, weight};
use crate::view::geometry::Point;
use crate::view::scene::{Ink, Path, Scene, Segment, Shape, Style, Text};

pub fn write(scene: &Scene, palette: &Palette) -> String {
    let mut svg =
        "<g text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n".to_owned();
    for shape in &scene.shapes {
        svg += &match shape {
            Shape::Path(path, style) => {
                format!("<path d=\"{}\"{}/>\n", outline(path), attributes(style, palette))
            }
            Shape::Text(text) => text_element(text, palette),
        };
    }
    svg + "</g>\n"
}

fn text_element(&Text { at, ref text, font, ink, opacity }: &Text, palette: &Palette) -> String {
    let (x, y, size) = (decimal(at.x), decimal(at.y + BASELINE_DROP * font.size), decimal(font.size));
    let mut element = format!(r#"<text x="{x}" y="{y}" font-size="{size}" font-weight="{}""#, weight(font));
    if font.is_italic {
        element += &format!(r#" font-style="italic" font-family="{ITALIC_FAMILY}""#);
    }
    if font.direction != 0.0 {
        element += if font.direction > 0.0 { r#" text-anchor="start""# } else { r#" text-anchor="end""# };
    }
    let mut style = Style::fill(ink).faded(opacity);
    if font.has_halo {
        element += &format!(r#" paint-order="stroke" stroke-opacity="{HALO_OPACITY}""#);
        style = style.edged(Ink::Paper, HALO_WIDTH);
    }
    format!("{element}{}>{}</text>\n", attributes(&style, palette), escape(text))
}

/// A tenth of a pixel is fine enough.
fn decimal(value: f32) -> String {
    format!("{value:.1}")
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
        add("opacity", &format!("{:.2}", style.opacity));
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
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}
