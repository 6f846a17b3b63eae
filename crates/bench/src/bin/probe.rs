//! Lets the benchmark time the core as WebAssembly, in a page that is built as the tutor is.

use cfg_tutor_bench::{Workload, prepare};
use std::cell::RefCell;
use wasm_bindgen::prelude::wasm_bindgen;

thread_local! {
    static WORK: RefCell<Option<Workload>> = const { RefCell::new(None) };
}

#[wasm_bindgen]
pub fn prepare_work(kind: &str, text: &str, argument: &str) {
    WORK.set(prepare(kind, text, argument));
}

#[wasm_bindgen]
pub fn run_work() -> Option<usize> {
    WORK.with_borrow(|work| work.as_ref()?())
}

/// The benchmark calls the functions above.
fn main() {}
