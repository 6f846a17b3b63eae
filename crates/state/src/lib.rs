//! The page's state, with no browser in it: the link that holds it, and the reducer that changes it.

pub mod address;
pub mod gallery;
pub mod link;
pub mod progress;
pub mod ranking;
pub mod reducer;
pub mod store;
