//! Building and serving the page.

use crate::process::run;
use crate::tools::{set_up_node_packages, wasm_command};
use anyhow::Result;

/// Skips wasm-opt, so that running the tutor needs no Node.js.
pub fn serve(trunk_arguments: &[String]) -> Result<()> {
    run(wasm_command("trunk serve --offline --dist target/served")?.args(trunk_arguments))
}

pub fn dist() -> Result<()> {
    set_up_node_packages()?;
    run(&mut wasm_command("trunk build --release --offline")?)
}
