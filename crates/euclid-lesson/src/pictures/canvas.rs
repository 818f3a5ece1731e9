//! Writes SVG shapes.

use std::fmt;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::math::escape;

pub const WIDTH: f64 = 480.0;
pub const HEIGHT: f64 = 280.0;
/// The width of a digit in a label.
const DIGIT: f64 = 8.0;

/// Prints to a tenth, without the weight of Rust's float formatting.
pub struct Px(pub f64);

impl fmt::Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        write!(f, "{}{}.{}", if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10)
    }
}

#[derive(Clone, Copy)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn can_hold(self, label: &str) -> bool {
        let is_in_view = self.x > -1.0 && self.y > -1.0;
        is_in_view && self.height >= 17.0 && self.width >= label_width(label) + 5.0
    }
}

/// `f64::clamp` panics if the bounds cross, and its message would bring in float formatting.
pub fn clamp(x: f64, least: f64, most: f64) -> f64 {
    x.min(most).max(least)
}

pub fn label_width(label: &str) -> f64 {
    label.chars().count() as f64 * DIGIT
}

/// a/b for 0 ≤ a ≤ b, however long they are.
pub fn share(a: &BigInt, b: &BigInt) -> f64 {
    let cut = b.bits().saturating_sub(32);
    let leading = |n: &BigInt| (n >> cut).to_u32().map_or(0.0, f64::from);
    leading(a) / leading(b).max(1.0)
}

/// Of a positive number, however long.
pub fn log10(n: &BigInt) -> f64 {
    let cut = n.bits().saturating_sub(32);
    (n >> cut).to_u32().map_or(1.0, f64::from).log10() + cut as f64 * std::f64::consts::LOG10_2
}

#[derive(Default)]
pub struct Canvas(pub String);

impl Canvas {
    pub fn rectangle(&mut self, class: &str, area: Area) {
        // Browsers lose precision far outside the view, so what is out there is trimmed.
        let (x, y) = (area.x.max(-20.0 * WIDTH), area.y.max(-20.0 * WIDTH));
        let [width, height] =
            [area.x + area.width - x, area.y + area.height - y].map(|side| Px(side.max(0.0)));
        let (x, y) = (Px(x), Px(y));
        self.0 += &format!(r#"<rect class="{class}" x="{x}" y="{y}" width="{width}" height="{height}"/>"#);
    }

    pub fn path(&mut self, class: &str, path: &str) {
        self.0 += &format!(r#"<path class="{class}" d="{path}"/>"#);
    }

    pub fn line(&mut self, class: &str, points: &[(f64, f64)]) {
        let points: Vec<_> = points.iter().map(|(x, y)| format!("{} {}", Px(*x), Px(*y))).collect();
        self.path(class, &format!("M{}", points.join("L")));
    }

    pub fn dot(&mut self, class: &str, (x, y): (f64, f64), radius: f64) {
        self.0 += &format!(r#"<circle class="{class}" cx="{}" cy="{}" r="{}"/>"#, Px(x), Px(y), Px(radius));
    }

    /// Centred on the point, unless the class says `start` or `end`.
    pub fn text(&mut self, class: &str, (x, y): (f64, f64), text: &str) {
        self.0 +=
            &format!(r#"<text class="{class}" x="{}" y="{}">{}</text>"#, Px(x), Px(y + 5.0), escape(text));
    }

    /// `letter = value`, with the letter in italics.
    pub fn equation(&mut self, class: &str, point: (f64, f64), letter: char, value: &str) {
        self.text(class, point, &format!("\0 = {value}"));
        self.0 = self.0.replace('\0', &format!(r#"<tspan class="letter">{letter}</tspan>"#));
    }

    pub fn power_of_ten(&mut self, class: &str, point: (f64, f64), power: i64) {
        self.text(class, point, if power == 0 { "1" } else { "10\0" });
        let raised =
            format!(r#"<tspan class="raised" dy="-6">{}</tspan>"#, power.to_string().replace('-', "−"));
        self.0 = self.0.replace('\0', &raised);
    }

    /// Reads upwards.
    pub fn turned_text(&mut self, class: &str, (x, y): (f64, f64), text: &str) {
        self.0 += &format!(r#"<g transform="rotate(-90 {} {})">"#, Px(x), Px(y));
        self.text(class, (x, y), text);
        self.0 += "</g>";
    }
}
