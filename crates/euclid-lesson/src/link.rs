//! The state that a link carries, in its fragment: `q=xgcd(963,657)&method=augmented&step=3`.

use crate::methods::{Layout, Method};
use crate::model::Pace;
use crate::practice::Seed;

/// A setting whose values have fixed names in links. The default is left out of a link.
pub trait Named: Copy + Default + PartialEq + 'static {
    const NAMES: &[(Self, &str)];

    fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(_, known)| *known == name).map(|(value, _)| *value)
    }

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(value, _)| *value == self).map_or("", |(_, name)| name)
    }
}

impl Named for Pace {
    const NAMES: &[(Self, &str)] = &[(Self::Row, "row"), (Self::Cell, "cell")];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Auto,
    Light,
    Dark,
    Projector,
}

impl Named for Theme {
    const NAMES: &[(Self, &str)] =
        &[(Self::Auto, "auto"), (Self::Light, "light"), (Self::Dark, "dark"), (Self::Projector, "projector")];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Explore,
    Present,
    Practice,
}

impl Named for Mode {
    const NAMES: &[(Self, &str)] =
        &[(Self::Explore, "explore"), (Self::Present, "present"), (Self::Practice, "practice")];
}

impl Named for bool {
    const NAMES: &[(Self, &str)] = &[(false, "0"), (true, "1")];
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub problem: Option<String>,
    /// What the problem was made from. It counts only while the problem is still that one.
    pub seed: Option<Seed>,
    pub method: Option<&'static str>,
    pub layout: Layout,
    /// A second method, shown beside the first.
    pub compare: Option<&'static str>,
    /// Which of a lesson's pictures to show.
    pub picture: Option<String>,
    /// With none, the whole lesson shows, or in present mode its start.
    pub step: Option<usize>,
    pub pace: Pace,
    pub mode: Mode,
    /// In present mode, whether each step is first put as a question.
    pub ask: bool,
    pub theme: Theme,
    pub embed: bool,
}

impl Link {
    /// An unknown key or value is ignored, and the rest still applies.
    pub fn parse(fragment: &str) -> Self {
        let mut link = Self::default();
        // A chat program may have encoded the whole fragment, and an editor its ampersands.
        let fragment = if fragment.contains('=') { fragment.to_owned() } else { decode(fragment) };
        for (key, value) in
            fragment.trim_start_matches('#').split('&').filter_map(|pair| pair.split_once('='))
        {
            link.set(key.trim_start_matches("amp;"), &decode(value));
        }
        match link.seed.filter(|_| link.problem.is_none()) {
            Some(seed) => link.seeded(seed),
            None => link,
        }
    }

    pub fn seeded(self, seed: Seed) -> Self {
        Self {
            problem: Some(seed.problem()),
            seed: Some(seed),
            method: self.method.or(seed.method()),
            ..self
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        match key {
            "q" => self.problem = Some(value.to_owned()).filter(|text| !text.trim().is_empty()),
            "seed" => self.seed = (!value.is_empty()).then(|| Seed::parse(value)),
            "method" => self.method = Method::named(value).map(|method| method.id),
            "layout" => self.layout = Layout::named(value).unwrap_or_default(),
            "compare" => self.compare = Method::named(value).map(|method| method.id),
            "picture" => self.picture = Some(value.to_owned()),
            "step" => self.step = count(value),
            "pace" => self.pace = Named::named(value).unwrap_or_default(),
            "mode" => self.mode = Named::named(value).unwrap_or_default(),
            "ask" => self.ask = Named::named(value).unwrap_or_default(),
            "embed" => self.embed = Named::named(value).unwrap_or_default(),
            "theme" => self.theme = Named::named(value).unwrap_or_default(),
            _ => {}
        }
    }

    /// The keys that differ from their defaults, with their values as they are.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        let seed = self.seed.filter(|seed| Some(seed.problem()) == self.problem);
        let pairs = [
            ("q", self.problem.clone().filter(|_| seed.is_none())),
            ("seed", seed.map(Seed::name)),
            ("method", self.method.map(str::to_owned)),
            ("layout", self.layout.name()),
            ("compare", self.compare.map(str::to_owned)),
            ("picture", self.picture.clone()),
            ("step", self.step.map(|step| step.to_string())),
            ("pace", unless_default(self.pace)),
            ("mode", unless_default(self.mode)),
            ("ask", unless_default(self.ask)),
            ("theme", unless_default(self.theme)),
            ("embed", unless_default(self.embed)),
        ];
        pairs.into_iter().filter_map(|(key, value)| Some((key, value?)))
    }

    pub fn fragment(&self) -> String {
        self.pairs().map(|(key, value)| format!("{key}={}", encode(&value))).collect::<Vec<_>>().join("&")
    }
}

fn unless_default<T: Named>(value: T) -> Option<String> {
    (value != T::default()).then(|| value.name().to_owned())
}

/// A count too great to hold is still a count, to be clamped like any other.
fn count(value: &str) -> Option<usize> {
    (!value.is_empty() && value.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| value.parse().unwrap_or(usize::MAX))
}

/// Leaves alone the signs that are safe in a fragment, so that people can read and edit a link.
pub(crate) fn encode(value: &str) -> String {
    let mut encoded = String::with_capacity(value.len());
    for byte in value.bytes() {
        match byte.is_ascii_alphanumeric() || b"-._~(),/!*+;".contains(&byte) {
            true => encoded.push(byte.into()),
            false => encoded += &format!("%{byte:02X}"),
        }
    }
    encoded
}

/// A plus stays a plus, and a stray % stays as it is.
pub(crate) fn decode(value: &str) -> String {
    let mut parts = value.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        let code = part.get(..2).filter(|code| code.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let byte = code.and_then(|code| u8::from_str_radix(code, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&part.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
