//! Building and serving the page.

use crate::process::run;
use crate::tools::{set_up_node_packages, wasm_command};
use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use std::fs;
use std::io::Write;
use std::path::PathBuf;

const SINGLE_FILE: &str = "dist/cfg-tutor.html";
const ARCHIVE: &str = "dist/cfg-tutor-site.zip";

/// Skips wasm-opt, so that running the tutor needs no Node.js.
pub fn serve(trunk_arguments: &[String]) -> Result<()> {
    run(wasm_command("trunk serve --offline --dist target/served")?.args(trunk_arguments))
}

pub fn dist() -> Result<()> {
    set_up_node_packages()?;
    run(&mut wasm_command("trunk build --release --offline")?)?;
    write_single_file()?;
    write_archive()?;
    eprintln!("Wrote the site to dist/, with {SINGLE_FILE} and {ARCHIVE}");
    Ok(())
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
            .is_some_and(|name| name.starts_with("cfg-tutor-web-") && name.ends_with(ending))
    };
    files()?
        .into_iter()
        .find(is_wanted)
        .with_context(|| format!("dist/ has no file that ends in {ending}"))
}

/// Removes each element from `opening` to `closing` that mentions the app's files.
fn without_loaders(mut page: String, opening: &str, closing: &str) -> String {
    let mut from = 0;
    while let Some(start) = page[from..].find(opening).map(|at| from + at) {
        let end = page[start..].find(closing).map_or(page.len(), |at| start + at + closing.len());
        from = if page[start..end].contains("cfg-tutor-web-") {
            page.replace_range(start..end, "");
            start
        } else {
            end
        };
    }
    page
}

fn write_single_file() -> Result<()> {
    let page = without_loaders(
        without_loaders(fs::read_to_string("dist/index.html")?, "<script", "</script>"),
        "<link",
        ">",
    );
    let [glue, program] = [".js", "_bg.wasm"].map(|ending| {
        Ok::<_, anyhow::Error>(BASE64_STANDARD.encode(fs::read(built_file(ending)?)?))
    });
    let loader = format!(
        "<script type=\"module\">import start from \"data:text/javascript;base64,{}\";\
         await start({{ module_or_path: Uint8Array.from(atob(\"{}\"), (byte) => byte.charCodeAt(0)) }});</script>",
        glue?, program?
    );
    Ok(fs::write(SINGLE_FILE, page.replacen("<html", "<html data-single-file", 1) + &loader)?)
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
