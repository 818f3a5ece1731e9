//! Running other programs, on a PATH that grows as tools are found.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

pub struct Shell {
    pub root: PathBuf,
    /// Installed tools live outside the checkout, so that every clone shares them.
    pub cache: PathBuf,
    path: Vec<PathBuf>,
}

pub fn say(message: &str) {
    eprintln!("==> {message}");
}

impl Shell {
    pub fn new() -> Result<Self> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).ok_or("no workspace")?.to_owned();
        let caches = env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".cache")))
            .ok_or("set HOME or XDG_CACHE_HOME, so that tools have somewhere to go")?;
        let path = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
        Ok(Self { root, cache: caches.join("euclid-steps"), path })
    }

    pub fn prefer(&mut self, folder: PathBuf) {
        self.path.retain(|known| *known != folder);
        self.path.insert(0, folder);
    }

    pub fn find(&self, program: &str) -> Option<PathBuf> {
        let endings: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
        let names = || endings.iter().map(|ending| format!("{program}{ending}"));
        self.path.iter().flat_map(|folder| names().map(|name| folder.join(name))).find(|file| file.is_file())
    }

    /// `line` is split at spaces; add paths with `arg`.
    pub fn command(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap_or_default();
        let mut command = Command::new(self.find(program).map_or(OsString::from(program), OsString::from));
        command.args(words).current_dir(&self.root);
        command.env("PATH", env::join_paths(&self.path).unwrap_or_default());
        // These name the cargo that started us, which may not be the one that can build wasm.
        command.env_remove("CARGO").env_remove("RUSTC");
        command
    }

    pub fn run(&self, line: &str) -> Result {
        say(line);
        succeed(&mut self.command(line))
    }

    pub fn output(&self, line: &str) -> Option<String> {
        output(&mut self.command(line))
    }
}

pub fn succeed(command: &mut Command) -> Result {
    let program = command.get_program().to_string_lossy().into_owned();
    let status = command.status().map_err(|error| format!("could not start {program}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{program} failed ({status})").into()) }
}

/// What the command printed, if it ran and succeeded.
pub fn output(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
