//! Keeps the files that the crate embeds in step with it.

use std::{fs, io};

const PACKAGE_INFO: &str = "gap/PackageInfo.g";

fn main() -> io::Result<()> {
    // The built-in suite is all of fixtures/, so a new file there must cause a rebuild.
    println!("cargo::rerun-if-changed=fixtures");
    println!("cargo::rerun-if-changed={PACKAGE_INFO}");
    copy_the_version()
}

/// The GAP package is used without Cargo.toml, so it needs a copy of the version, as Cargo.lock
/// does. This writes only after the version has been raised; `.ci/run` sees that it was committed.
fn copy_the_version() -> io::Result<()> {
    let info = fs::read_to_string(PACKAGE_INFO)?;
    let old = info.lines().find(|line| line.starts_with("Version := ")).expect("a version");
    let new = concat!("Version := \"", env!("CARGO_PKG_VERSION"), "\",");
    if old == new { Ok(()) } else { fs::write(PACKAGE_INFO, info.replace(old, new)) }
}
