//! The one store for everything that people make.
//!
//! It is a map of small records, such as one answer or one mark, so that two tabs overwrite each
//! other only where they change the very same thing. It lives in memory. The page copies each change
//! to the browser's database and to the other tabs. `docs/links.md` lists the records.

mod file;
mod group;
mod progress;
mod records;
mod released;

pub use file::{Opened, changes_in, file_of};
pub use group::{CURRENT_DRAFT, Group, Kind};
pub use records::{Change, Store, UPLOADS};
pub use released::{RELEASED, is_released_key, released_key_of};
