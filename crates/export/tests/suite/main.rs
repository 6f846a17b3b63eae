//! One test binary, so that the suite links once.

mod diagrams;
mod handouts;
