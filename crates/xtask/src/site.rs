//! Building and serving the page.

use crate::held_back::HeldBack;
use crate::process::{command, run};
use std::hash::{DefaultHasher, Hasher};

use crate::tools::{set_up_node_packages, wasm_command};
use anyhow::{Context, Result};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The beginning of the names of the app's own files, which have a hash in them.
const APP_FILES: &str = "cfg-tutor-web-";
/// The program as the linker wrote it.
const LINKED: &str = "target/wasm/wasm32-unknown-unknown/page/cfg-tutor-web.wasm";
const PAGE: &str = "dist/index.html";
const SINGLE_FILE: &str = "dist/cfg-tutor.html";
const ARCHIVE: &str = "dist/cfg-tutor-site.zip";

/// Skips wasm-opt, so that running the tutor needs no Node.js.
pub fn serve(trunk_arguments: &[String]) -> Result<()> {
    run(wasm_command("trunk serve --offline --dist target/served")?.args(trunk_arguments))
}

pub fn dist() -> Result<()> {
    set_up_node_packages()?;
    run(&mut wasm_command("trunk build --release --offline")?)?;
    bundle_styles()?;
    let program = built_file("_bg.wasm")?;
    let held_back = HeldBack::of(&fs::read(LINKED)?)?;
    let parts = crate::split::split(&fs::read(&program)?, &held_back)?;
    fs::write(SINGLE_FILE, single_file(parts.whole)?)?;
    fs::write(&program, parts.first)?;
    write_rest(&program, &parts.rest)?;
    write_brotli_copies()?;
    write_archive()?;
    eprintln!("Wrote the site to dist/, with {SINGLE_FILE} and {ARCHIVE}");
    Ok(())
}

/// Replaces the folder of style sheets with one that the oldest supported browsers can read.
fn bundle_styles() -> Result<()> {
    const BUNDLE: &str = "dist/bundle.css";
    run(command("node build/styles.js").arg(format!("../{BUNDLE}")).current_dir("web"))?;
    let mut hasher = DefaultHasher::new();
    hasher.write(&fs::read(BUNDLE)?);
    let name = format!("{APP_FILES}{:016x}.css", hasher.finish());
    fs::rename(BUNDLE, format!("dist/{name}"))?;
    fs::remove_dir_all("dist/styles")?;
    Ok(fs::write(PAGE, fs::read_to_string(PAGE)?.replace("styles/all.css", &name))?)
}

/// Beside the first part, and named in the page.
fn write_rest(first: &Path, rest: &[u8]) -> Result<()> {
    let name = first.file_name().unwrap_or_default().to_string_lossy().replace("_bg.", "_rest.");
    fs::write(first.with_file_name(&name), rest)?;
    let page =
        fs::read_to_string(PAGE)?.replace("data-glue=", &format!("data-rest=./{name} data-glue="));
    Ok(fs::write(PAGE, page)?)
}

fn single_file(program: Vec<u8>) -> Result<String> {
    let text = fs::read_to_string;
    Ok(crate::single_file::Parts {
        page: text(PathBuf::from(PAGE))?,
        styles: text(built_file(".css")?)?,
        starter: text(PathBuf::from("dist/start.js"))?,
        glue: fs::read(built_file(".js")?)?,
        program,
    }
    .join())
}

/// A page that holds the core alone, for the benchmark to time.
pub fn probe() -> Result<()> {
    run(&mut wasm_command("trunk build --release --offline --config web/bench/Trunk.toml")?)
}

fn files() -> Result<Vec<PathBuf>> {
    let mut paths =
        fs::read_dir("dist")?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| path.is_file());
    paths.sort();
    Ok(paths)
}

/// The file that Trunk wrote for the app, whose name has a hash in it.
pub fn built_file(ending: &str) -> Result<PathBuf> {
    let is_wanted = |path: &PathBuf| {
        path.file_name()
            .and_then(|name| name.to_str())
            .is_some_and(|name| name.starts_with(APP_FILES) && name.ends_with(ending))
    };
    files()?
        .into_iter()
        .find(is_wanted)
        .with_context(|| format!("dist/ has no file that ends in {ending}"))
}

/// Some hosts serve `x.br` in place of `x`.
fn write_brotli_copies() -> Result<()> {
    const BEST_QUALITY: i32 = 11;
    let settings = brotli::enc::BrotliEncoderParams { quality: BEST_QUALITY, ..Default::default() };
    for path in files()? {
        let mut copy = fs::File::create(path.with_added_extension("br"))?;
        brotli::BrotliCompress(&mut fs::File::open(&path)?, &mut copy, &settings)?;
    }
    Ok(())
}

fn write_archive() -> Result<()> {
    let contents = files()?;
    let mut archive = zip::ZipWriter::new(fs::File::create(ARCHIVE)?);
    for path in contents {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        archive
            .start_file(format!("cfg-tutor/{name}"), zip::write::SimpleFileOptions::default())?;
        archive.write_all(&fs::read(&path)?)?;
    }
    archive.finish()?;
    Ok(())
}
