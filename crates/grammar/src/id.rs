//! Positions in lists, each with a type of its own so that two kinds cannot be mixed up.

/// Declares an id for use with `index_vec`'s lists. The limits keep every list far below 2³² items.
#[macro_export]
macro_rules! id {
    ($(#[$doc:meta])* $visibility:vis struct $name:ident;) => {
        index_vec::define_index_type! {
            $(#[$doc])*
            $visibility struct $name = u32;
            DISABLE_MAX_INDEX_CHECK = true;
        }
    };
}
