//! The files whose names hold the hash of their own bytes, so that they can be cached for ever.

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

/// The beginning of their names.
pub const PREFIX: &str = "cfg-tutor-web-";

pub struct Asset {
    pub name: String,
    /// The hash in the form that a browser checks a download against.
    pub integrity: String,
}

impl Asset {
    fn of(bytes: &[u8], ending: &str) -> Self {
        let hash = Sha256::digest(bytes);
        let short: String = hash[..8].iter().map(|byte| format!("{byte:02x}")).collect();
        Self {
            name: format!("{PREFIX}{short}{ending}"),
            integrity: format!("sha256-{}", BASE64_STANDARD.encode(hash)),
        }
    }

    /// Writes the bytes into `dist`.
    pub fn write(bytes: &[u8], ending: &str) -> Result<Self> {
        let asset = Self::of(bytes, ending);
        std::fs::write(format!("dist/{}", asset.name), bytes)?;
        Ok(asset)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_and_the_integrity_are_the_sha_256_of_the_bytes() {
        let Asset { name, integrity } = Asset::of(b"abc", ".js");
        assert_eq!(name, "cfg-tutor-web-ba7816bf8f01cfea.js");
        assert_eq!(integrity, "sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=");
    }
}
