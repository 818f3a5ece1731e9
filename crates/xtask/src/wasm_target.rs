//! Finds or makes a Rust toolchain that can build for the browser.

use std::fs;
use std::path::Path;

use crate::shell::{Shell, output, say, succeed};
use crate::{Result, debian};

pub const TARGET: &str = "wasm32-unknown-unknown";
const PACKAGES: &[&str] =
    &["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rust-web-llvm", "lld-22"];
const DEBIAN_SYSROOT: &str = "/usr/lib/rustlib/wasm32-unknown-unknown";

pub fn ensure(shell: &mut Shell) -> Result {
    // Checked first: Debian's library must be rebuilt whenever its compiler is upgraded.
    let uses_debian = shell.output("rustc --print sysroot").as_deref() == Some("/usr");
    let was_built = Path::new(DEBIAN_SYSROOT).join("built-by").exists();
    if has_target(shell) && !(uses_debian && was_built) {
        return Ok(());
    }
    if !was_built && shell.run(&format!("rustup target add {TARGET}")).is_ok() && has_target(shell) {
        return Ok(());
    }
    if !debian::is_debian() {
        return Err(
            format!("Rust's {TARGET} target is missing, and `rustup target add` could not get it.").into()
        );
    }
    say("Using Debian's Rust for the wasm target");
    debian::install(shell, PACKAGES)?;
    prefer_debian_rust(shell)?;
    ensure_standard_library(shell)
}

fn has_target(shell: &Shell) -> bool {
    let folder = shell.output(&format!("rustc --print target-libdir --target {TARGET}"));
    folder.is_some_and(|folder| Path::new(&folder).is_dir())
}

/// Links, since putting all of /usr/bin first would also hide the user's Node.
fn prefer_debian_rust(shell: &mut Shell) -> Result {
    let links = shell.cache.join("debian-rust");
    fs::create_dir_all(&links)?;
    let tools = ["rustc", "rustdoc", "cargo", "cargo-clippy", "clippy-driver"];
    succeed(shell.command("ln -sf").args(tools.map(|tool| format!("/usr/bin/{tool}"))).arg(&links))?;
    shell.prefer(links);
    Ok(())
}

/// Debian ships the standard library's source but no wasm build of it. Built once into the sysroot,
/// it lets cargo, clippy, Trunk and wasm-pack run with no special flags.
fn ensure_standard_library(shell: &Shell) -> Result {
    let version = output(&mut shell.command("rustc -V")).ok_or("Debian's rustc does not run")?;
    let is_current =
        |sysroot: &Path| fs::read_to_string(sysroot.join("built-by")).is_ok_and(|v| v.trim() == version);
    if is_current(Path::new(DEBIAN_SYSROOT)) {
        return Ok(());
    }
    let staged = shell.cache.join("wasm-sysroot");
    if !is_current(&staged) {
        build_standard_library(shell, &staged.join("lib"))?;
        fs::write(staged.join("built-by"), &version)?;
    }
    let staged = debian::quoted(&staged.to_string_lossy());
    let script = format!("rm -rf {DEBIAN_SYSROOT} && cp -r {staged} {DEBIAN_SYSROOT}");
    debian::as_root(shell, "Adding the wasm standard library to Debian's Rust", &script)
}

fn build_standard_library(shell: &Shell, destination: &Path) -> Result {
    say("Building Rust's standard library for wasm (once)");
    let scratch = shell.cache.join("wasm-sysroot-build");
    for folder in [&scratch, destination] {
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        fs::create_dir_all(folder)?;
    }
    fs::write(scratch.join("empty.rs"), "")?;
    let manifest = "[package]\nname = 'empty'\nedition = '2024'\n[lib]\npath = 'empty.rs'\n\
                    [profile.release]\npanic = 'abort'\n[workspace]\n";
    fs::write(scratch.join("Cargo.toml"), manifest)?;
    let build =
        format!("cargo build --release -Zbuild-std=std,panic_abort --target {TARGET} --target-dir target");
    succeed(
        shell
            .command(&build)
            .current_dir(&scratch)
            .env("RUSTC_BOOTSTRAP", "1")
            .env("RUSTFLAGS", "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes"),
    )?;
    for entry in fs::read_dir(scratch.join("target").join(TARGET).join("release/deps"))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty-") {
            fs::copy(entry.path(), destination.join(name))?;
        }
    }
    Ok(fs::remove_dir_all(scratch)?)
}
