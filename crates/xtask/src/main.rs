//! `cargo xtask serve | test | dist | bench`: each installs what it lacks, saying so first.

mod assets;
mod bench;
mod checks;
mod process;
mod program;
mod single_file;
mod site;
mod tools;

use anyhow::{Result, bail};
use std::process::ExitCode;

const USAGE: &str = "\
cargo xtask serve [--port N]   build the tutor and serve it on loopback
cargo xtask test               format, lint, unit, property and browser tests
cargo xtask dist               write the static site to dist/
cargo xtask bench [SECTION…]   measure it, or only sections such as weight and judging";

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<()> {
    std::env::set_current_dir(process::root())?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first().map(|(task, rest)| (task.as_str(), rest)) {
        Some(("serve", rest)) => site::serve(rest),
        Some(("test", [])) => checks::run_all(),
        Some(("bench", sections)) => bench::measure(sections),
        Some(("dist", [])) => site::dist(),
        None | Some(("help" | "--help" | "-h", _)) => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown task\n\n{USAGE}"),
    }
}
