//! Changes to the system. Only root makes them unasked; anyone else is given the command.

use std::path::Path;

use crate::Result;
use crate::shell::{Shell, say, succeed};

pub fn is_debian() -> bool {
    Path::new("/etc/debian_version").exists()
}

pub fn install(shell: &Shell, packages: &[&str]) -> Result {
    let is_installed = |package: &str| {
        let status = shell.output(&format!("dpkg-query --show --showformat=${{db:Status-Status}} {package}"));
        status.as_deref() == Some("installed")
    };
    let missing =
        packages.iter().copied().filter(|package| !is_installed(package)).collect::<Vec<_>>().join(" ");
    if missing.is_empty() {
        return Ok(());
    }
    let script = format!("apt-get update -qq && apt-get install -y -qq --no-install-recommends {missing}");
    as_root(shell, &format!("Installing Debian's {missing}"), &script)
}

pub fn as_root(shell: &Shell, purpose: &str, script: &str) -> Result {
    if shell.output("id -u").as_deref() != Some("0") {
        let command = format!("sudo sh -c {}", quoted(script));
        return Err(format!("{purpose} needs root. Run this, then try again:\n\n    {command}").into());
    }
    say(purpose);
    succeed(shell.command("sh -c").arg(script).env("DEBIAN_FRONTEND", "noninteractive"))
}

/// `text` as one word of a shell command.
pub fn quoted(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c)) {
        return text.to_owned();
    }
    format!("'{}'", text.replace('\'', r"'\''"))
}
