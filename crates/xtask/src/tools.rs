//! Finds the tools of the build, and installs those that are missing.

use crate::process::{command, find, output, root, run};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const TARGET: &str = "wasm32-unknown-unknown";
/// The last release that builds with the compiler in Debian 12.
const TRUNK_VERSION: &str = "0.21.14";
const DEBIAN_TOOLCHAIN: &[&str] =
    &["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "lld-22"];

pub fn announce(what: &str) {
    eprintln!("\n==> Installing {what}");
}

/// Outside the checkout, so that every clone shares the tools.
pub fn cache() -> Result<PathBuf> {
    let variable =
        |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(variable("HOME")?.join(".cache")));
    Ok(base
        .context("set HOME or XDG_CACHE_HOME, so that the tools have a place")?
        .join("cfg-tutor"))
}

fn has_debian_packages(packages: &[&str]) -> bool {
    output(command("dpkg-query --show --showformat=${db:Status-Status},").args(packages))
        .is_some_and(|states| states == "installed,".repeat(packages.len()))
}

pub fn install_debian_packages(packages: &[&str], otherwise: &str) -> Result<()> {
    ensure!(find("apt-get").is_some(), "{otherwise}");
    announce(&format!("Debian's {}", packages.join(", ")));
    let prefix = if output(&mut command("id -u")).as_deref() == Some("0") { "" } else { "sudo " };
    let apt = |arguments: &str| {
        command(&format!("{prefix}env DEBIAN_FRONTEND=noninteractive apt-get {arguments}"))
    };
    run(&mut apt("update"))?;
    run(apt("install --yes --no-install-recommends").args(packages)).context(otherwise.to_owned())
}

/// Says whether the WebAssembly build must use Debian's compiler and build `std` itself.
fn set_up_compiler() -> Result<bool> {
    let libraries = output(&mut command(&format!("rustc --print target-libdir --target {TARGET}")));
    if libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
        return Ok(false);
    }
    if has_debian_packages(DEBIAN_TOOLCHAIN) {
        return Ok(true);
    }
    if find("rustup").is_some() {
        announce("the WebAssembly target with rustup");
        if run(&mut command(&format!("rustup target add {TARGET}"))).is_ok() {
            return Ok(false);
        }
    }
    install_debian_packages(
        DEBIAN_TOOLCHAIN,
        &format!("install Rust's {TARGET} target, and run this again"),
    )?;
    Ok(true)
}

/// Installs a program from crates.io into the cache, unless a fitting one is there or on the path.
fn set_up_program(program: &str, fits: &dyn Fn(&str) -> bool, install: &str) -> Result<()> {
    let cached = cache()?.join("bin").join(program);
    let version = |path: &Path| output(Command::new(path).arg("--version"));
    if version(&cached)
        .or_else(|| version(Path::new(program)))
        .is_some_and(|version| fits(&version))
    {
        return Ok(());
    }
    announce(&format!("{program} into {} (a few minutes, once)", cache()?.display()));
    run(command(&format!("cargo install --force --debug {install} --root")).arg(cache()?))
}

/// The command-line tool and the library must have exactly the same version.
fn wasm_bindgen_version() -> Result<String> {
    let lock = fs::read_to_string("Cargo.lock")?.replace('\r', "");
    let version = lock
        .split_once("name = \"wasm-bindgen\"\nversion = \"")
        .and_then(|(_, rest)| rest.split('"').next());
    Ok(version.context("Cargo.lock has no wasm-bindgen")?.to_owned())
}

/// A command with the WebAssembly compiler, Trunk and its helpers on its path.
pub fn wasm_command(line: &str) -> Result<Command> {
    let uses_debian = set_up_compiler()?;
    set_up_program(
        "trunk",
        &|version| version >= "trunk 0.21",
        &format!("--locked trunk@{TRUNK_VERSION}"),
    )?;
    let wanted = wasm_bindgen_version()?;
    let fits = |version: &str| version.split(' ').nth(1) == Some(&wanted);
    set_up_program(
        "wasm-bindgen",
        &fits,
        &format!("wasm-bindgen-cli@{wanted} --bin wasm-bindgen"),
    )?;

    let mut folders = vec![cache()?.join("bin"), root().join("web/node_modules/.bin")];
    if uses_debian {
        folders.push(PathBuf::from("/usr/bin"));
    }
    folders.extend(std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()));
    let path = std::env::join_paths(folders)?;
    let prepared = |line| {
        let mut command = command(line);
        // A target folder of its own, so that two compilers do not rebuild each other's output.
        command.env("PATH", &path).env("CARGO_TARGET_DIR", root().join("target/wasm"));
        // The splitter goes by the relocations.
        command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", "-C link-arg=--emit-relocs");
        if uses_debian {
            command.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
            command.env_remove("CARGO").env_remove("RUSTC").env_remove("LD_LIBRARY_PATH");
        }
        command
    };
    // Trunk runs offline so that it never downloads helpers of its own; the crates come first.
    run(&mut command("cargo fetch --quiet"))?;
    if uses_debian {
        run(prepared("cargo fetch --quiet --target").arg(TARGET))?;
    }
    Ok(prepared(line))
}

/// Playwright, the linter and wasm-opt.
pub fn set_up_node_packages() -> Result<()> {
    if find("npm").is_none() {
        install_debian_packages(
            &["nodejs", "npm"],
            "install Node.js 20 or later, and run this again",
        )?;
    }
    let (lock, installed) =
        (fs::read("web/package-lock.json")?, "web/node_modules/.installed-lock");
    if fs::read(installed).ok().as_ref() != Some(&lock) {
        announce("the packages of web/package.json into web/node_modules");
        run(command("npm ci --no-audit --no-fund").current_dir("web"))?;
        fs::write(installed, lock)?;
    }
    Ok(())
}

/// The browser of the tests: `CHROMIUM`, or the first that is installed.
pub fn chromium() -> Result<PathBuf> {
    let installed = || {
        let usual = [
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "C:/Program Files/Google/Chrome/Application/chrome.exe",
        ];
        let on_path = ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(find);
        std::env::var_os("CHROMIUM")
            .map(PathBuf::from)
            .or(on_path)
            .or_else(|| usual.into_iter().map(PathBuf::from).find(|path| path.is_file()))
    };
    if installed().is_none() {
        install_debian_packages(
            &["chromium", "fonts-liberation", "fonts-dejavu-core"],
            "install Chromium, or set CHROMIUM to its path",
        )?;
    }
    installed().context("Chromium is not on the path; set CHROMIUM")
}

/// The tests compile the LaTeX handouts.
pub fn set_up_pdflatex() -> Result<()> {
    if find("pdflatex").is_none() {
        install_debian_packages(&["texlive-latex-base"], "install pdflatex, and run this again")?;
    }
    Ok(())
}

pub fn set_up_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(&mut command(&format!("cargo {subcommand} --version"))).is_none() {
            announce(component);
            run(&mut command(&format!("rustup component add {component}")))?;
        }
    }
    Ok(())
}
