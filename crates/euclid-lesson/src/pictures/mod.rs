//! Pictures, as SVG. Floating point places the ink here, and never decides a digit.

mod canvas;
pub(crate) mod clock;
pub(crate) mod error_plot;
pub(crate) mod growth;
pub(crate) mod intervals;
pub(crate) mod lattice;
pub(crate) mod nested;
pub(crate) mod number_line;
pub(crate) mod race;
pub(crate) mod rectangle;
pub(crate) mod stern_brocot;

pub use canvas::clamp;

/// One state of a picture. Its colours come from class names, so that it follows the theme.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// The contents of an `<svg>` with [`Scene::VIEW_BOX`]. The class `fresh` marks what this state adds.
    pub svg: String,
    pub description: String,
    /// The scale and shift that would make this state look like the one before, if the view has moved.
    pub zoom_from: Option<[f64; 3]>,
}

impl Scene {
    pub const VIEW_BOX: &str = "0 0 480 280";
}
