//! Building and serving the page.

use crate::assets::{self, Asset};
use crate::process::{command, run};
use crate::program::Program;
use crate::single_file::{self, replace_tag};
use crate::tools::{set_up_node_packages, wasm_command};
use anyhow::{Context, Result};
use std::fs;
use std::io::Write;
use std::path::PathBuf;

const PAGE: &str = "dist/index.html";
const SINGLE_FILE: &str = "dist/cfg-tutor.html";
const ARCHIVE: &str = "dist/cfg-tutor-site.zip";

/// Skips wasm-opt, so that running the tutor needs no Node.js.
pub fn serve(trunk_arguments: &[String]) -> Result<()> {
    run(wasm_command("trunk serve --offline --dist target/served")?.args(trunk_arguments))
}

pub fn dist() -> Result<()> {
    set_up_node_packages()?;
    run(&mut wasm_command("trunk build --release --offline --features split")?)?;
    // Trunk gives the page and the linked program. Its own copy of the program is not split.
    while let Ok(unsplit) = built_file("") {
        fs::remove_file(unsplit)?;
    }
    let (page, styles, program) = (fs::read_to_string(PAGE)?, bundle_styles()?, Program::build()?);
    let starter = fs::read_to_string("dist/start.js")?;
    fs::write(SINGLE_FILE, single_file::join(&page, &styles, &starter, &program))?;
    fs::write(PAGE, with_assets(&page, &styles, &program)?)?;
    write_brotli_copies()?;
    write_archive()?;
    eprintln!("Wrote the site to dist/, with {SINGLE_FILE} and {ARCHIVE}");
    Ok(())
}

/// Replaces the folder of style sheets with one text that the oldest supported browsers can read.
fn bundle_styles() -> Result<String> {
    const BUNDLE: &str = "target/bundle.css";
    run(command("node build/styles.js").arg(format!("../{BUNDLE}")).current_dir("web"))?;
    fs::remove_dir_all("dist/styles")?;
    Ok(fs::read_to_string(BUNDLE)?)
}

/// Writes the styles and the program, and gives the page that names them.
fn with_assets(page: &str, styles: &str, program: &Program) -> Result<String> {
    let styles = Asset::write(styles.as_bytes(), ".css")?;
    let glue = Asset::write(program.glue.as_bytes(), ".js")?;
    let first = Asset::write(&program.first, "_bg.wasm")?;
    let rest = Asset::write(&program.rest, "_rest.wasm")?;
    let tag = format!(
        "<meta name=program content=./{} data-integrity=\"{}\" data-glue=./{} data-rest=./{} \
         data-rest-integrity=\"{}\">",
        first.name, first.integrity, glue.name, rest.name, rest.integrity
    );
    Ok(replace_tag(page, "data-glue", &tag).replace("styles/all.css", &styles.name))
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

/// The file of the app whose name has a hash in it.
pub fn built_file(ending: &str) -> Result<PathBuf> {
    let is_wanted = |path: &PathBuf| {
        path.file_name()
            .and_then(|name| name.to_str())
            .is_some_and(|name| name.starts_with(assets::PREFIX) && name.ends_with(ending))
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
