//! Enums whose values have a spelling in links and on the command line.

use crate::message::{Error, excerpt};

/// An enum that derives `strum`'s `VariantArray` and `IntoStaticStr`.
pub trait NamedEnum: Copy + Into<&'static str> + strum::VariantArray {
    fn name(self) -> &'static str {
        self.into()
    }

    /// `noun` says in an error what was to be chosen.
    fn from_name(name: &str, noun: &str) -> Result<Self, Error> {
        let names: Vec<&str> = Self::VARIANTS.iter().map(|value| value.name()).collect();
        Ok(Self::VARIANTS[position_of(name, noun, &names)?])
    }
}

impl<T: Copy + Into<&'static str> + strum::VariantArray> NamedEnum for T {}

/// Finds a name among those allowed, or says which there are.
pub fn position_of(name: &str, noun: &str, names: &[&str]) -> Result<usize, Error> {
    let position = names.iter().position(|known| known.eq_ignore_ascii_case(name.trim()));
    position.ok_or_else(|| {
        let (name, names) = (excerpt(name), names.join(", "));
        Error::new(format!("There is no {noun} “{name}”. Choose from: {names}."))
    })
}
