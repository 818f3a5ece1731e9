//! Links and snippets that put a lesson on someone else's screen.

use qrcodegen::{QrCode, QrCodeEcc};

use crate::link::{Link, Mode};
use crate::math::escape;
use crate::words::{fill, screen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Snippet {
    Link,
    Frame,
    Slide,
    Element,
}

/// Where a copy of the built site is hosted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Site {
    page: String,
    folder: String,
}

impl Site {
    /// From the address of its folder or of one of its pages. Nothing, unless that is on the web.
    pub fn at(address: &str) -> Option<Self> {
        let address = address.trim().split(['#', '?']).next()?.replace(' ', "%20");
        let path = address.strip_prefix("https://").or(address.strip_prefix("http://"))?;
        if path.is_empty() || path.starts_with('/') {
            return None;
        }
        let is_page = path.contains('/') && (path.ends_with(".html") || path.ends_with(".htm"));
        let page = if is_page || path.ends_with('/') { address } else { address + "/" };
        Some(Self { folder: page[..=page.rfind('/')?].to_owned(), page })
    }

    pub fn snippet(&self, kind: Snippet, link: &Link) -> String {
        let problem: String = link.problem.iter().flat_map(|text| text.chars()).take(60).collect();
        let title = escape(&fill(screen::FRAME_TITLE, &[&problem]));
        // The one-file build: from a sandbox's opaque origin, the site's separate files would need CORS.
        let source = |mode| {
            escape(&format!(
                "{}euclid-steps.html#{}",
                self.folder,
                Link { embed: true, mode, ..link.clone() }.fragment()
            ))
        };
        match kind {
            Snippet::Link => format!("{}#{}", self.page, Link { embed: false, ..link.clone() }.fragment()),
            // The height is an attribute, since that is what PreTeXt resizes.
            Snippet::Frame => format!(
                r#"<iframe src="{}" title="{title}" sandbox="allow-scripts" allowfullscreen width="100%" height="680" style="border:0"></iframe>"#,
                source(link.mode)
            ),
            // With data-src, reveal.js waits for the frame to load before it says `slide:start`.
            Snippet::Slide => format!(
                r#"<iframe data-src="{}" title="{title}" sandbox="allow-scripts" width="960" height="600" style="border:0"></iframe>"#,
                source(Mode::Present)
            ),
            Snippet::Element => {
                let attribute = |(key, value): (&str, String)| {
                    format!(" {}=\"{}\"", if key == "q" { "problem" } else { key }, escape(&value))
                };
                let attributes: String =
                    Link { embed: false, ..link.clone() }.pairs().map(attribute).collect();
                let script = escape(&self.folder) + "euclid-steps.js";
                format!("<script src=\"{script}\" defer></script>\n<euclid-steps{attributes}></euclid-steps>")
            }
        }
    }
}

/// An `<svg>`, black on white in every theme, with its quiet zone. Nothing if the text is too long.
pub fn qr_code(text: &str) -> Option<String> {
    encode_qr(text).as_ref().map(qr_svg)
}

pub(crate) fn encode_qr(text: &str) -> Option<QrCode> {
    QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()
}

pub(crate) fn qr_svg(code: &QrCode) -> String {
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{} {}h1v1h-1z", x + 4, y + 4))
        .collect();
    let (side, name) = (code.size() + 8, screen::QR_CODE);
    format!(
        r##"<svg role="img" aria-label="{name}" viewBox="0 0 {side} {side}" shape-rendering="crispEdges"><path fill="#fff" d="M0 0h{side}v{side}H0z"/><path d="{dark}"/></svg>"##
    )
}
