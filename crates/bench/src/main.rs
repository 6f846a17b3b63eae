//! `cfg-tutor-bench KIND ARGUMENT RUNS < grammar` prints the times and the peak memory as JSON.

use peak_alloc::PeakAlloc;
use std::time::Instant;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, kind, argument, runs] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give KIND ARGUMENT RUNS".into());
    };
    let work =
        cfg_tutor_bench::prepare(kind, &std::io::read_to_string(std::io::stdin())?, argument)
            .ok_or("cannot prepare this work")?;
    MEMORY.reset_peak_usage();
    let before = MEMORY.current_usage();
    let size = work().ok_or("the work was refused")?;
    let bytes = MEMORY.peak_usage() - before;
    let time = |_| {
        let start = Instant::now();
        std::hint::black_box(work());
        start.elapsed().as_secs_f64() * 1000.0
    };
    println!(
        r#"{{"size": {size}, "bytes": {bytes}, "times": {:?}}}"#,
        (0..runs.parse()?).map(time).collect::<Vec<_>>()
    );
    Ok(())
}
