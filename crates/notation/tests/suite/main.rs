//! One test binary, so that the suite links once.

mod files;
mod formats;
mod mathematics;
mod notations;
mod pasted;
mod reading_properties;
