//! Everything that must pass, the quickest first.

use crate::process::{command, run};
use crate::{site, tools};
use anyhow::Result;

pub fn run_all() -> Result<()> {
    tools::set_up_linters()?;
    tools::set_up_node_packages()?;
    let chromium = tools::chromium()?;
    run(&mut command("cargo fmt --all --check"))?;
    run(command("npm run --silent lint").current_dir("web"))?;
    run(&mut command("cargo clippy --workspace --all-targets --locked -- --deny warnings"))?;
    run(&mut command("cargo test --workspace --locked"))?;
    site::dist()?;
    run(command("npx playwright test").current_dir("web").env("CHROMIUM", chromium))
}
