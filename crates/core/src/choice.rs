//! Declares the promised enums, whose values have a spelling in links and on the command line.

/// Declares a documented enum with its spellings. It derives nothing from `strum`, whose traits
/// would then be part of what we promise.
macro_rules! public_choice {
    (
        $(#[$doc:meta])*
        $type:ident, $noun:literal { $($(#[$about:meta])* $variant:ident = $name:literal,)+ }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $type { $($(#[$about])* $variant,)+ }

        impl $type {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The spelling on the command line and in links.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl std::str::FromStr for $type {
            type Err = cfg_tutor_text::Error;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                cfg_tutor_text::position_of(name, $noun, &[$($name),+]).map(|at| Self::ALL[at])
            }
        }
    };
}
pub(crate) use public_choice;
