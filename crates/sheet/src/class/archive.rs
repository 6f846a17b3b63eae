//! Files as they are handed in, alone or in a course system's zip; and zips that we make.

use super::uploads::{Uploader, is_online_text, online_text};
use crate::limits::{MAX_CLASS_BYTES, MAX_HAND_IN_BYTES, MAX_HAND_INS, MAX_ZIP_ENTRIES};
use cfg_tutor_grammar::work::pause;
use cfg_tutor_notation::{CodePages, decode};
use cfg_tutor_state::progress::fingerprint;
use cfg_tutor_text::{excerpt, grouped};
use std::io::{Cursor, Read, Write};
use zip::ZipArchive;
use zip::write::SimpleFileOptions;

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Submission {
    /// The name includes its folders, if the file was in a zip.
    pub file: String,
    /// The error says why the file has no text.
    pub text: Result<String, String>,
}

impl Submission {
    pub fn failed(file: &str, cause: impl Into<String>) -> Self {
        Self { file: file.to_owned(), text: Err(cause.into()) }
    }

    fn of(file: &str, bytes: &[u8], code_pages: &dyn CodePages) -> Self {
        if bytes.len() > MAX_HAND_IN_BYTES {
            return Self::failed(file, too_large());
        }
        let is_web_page = |text: &str| {
            let small = text.trim_start().chars().take(9).collect::<String>().to_lowercase();
            small.starts_with("<!doctype") || small.starts_with("<html")
        };
        match decode(bytes, code_pages) {
            Ok((text, _)) if is_online_text(file) => {
                Self { file: file.to_owned(), text: Ok(online_text(&text)) }
            }
            Ok((text, _)) if is_web_page(&text) => {
                Self::failed(file, "It is a web page, and not plain text.")
            }
            Ok((text, _)) => Self { file: file.to_owned(), text: Ok(text) },
            Err(error) => Self::failed(file, error.message.replace("the grammar", "the answers")),
        }
    }

    pub(crate) fn key(&self) -> u64 {
        let (Ok(text) | Err(text)) = &self.text;
        fingerprint(&format!("{}\n{text}", self.file))
    }

    /// The name that a course system gave it, or else its own.
    pub(crate) fn likely_author(&self) -> String {
        let file = self.file.rsplit(['/', '\\']).next().unwrap_or_default();
        let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
        Uploader::of(&self.file).map_or(stem, |uploader| uploader.name).to_owned()
    }
}

fn too_large() -> String {
    format!(
        "It has more than {} bytes, which is the limit for a hand-in.",
        grouped(MAX_HAND_IN_BYTES)
    )
}

/// A word processor's file is a zip too, so the name decides.
pub(crate) fn is_zip(file: &str) -> bool {
    file.to_lowercase().ends_with(".zip")
}

/// One byte more than the limit is enough to refuse a file.
pub fn bytes_to_read(file: &str) -> usize {
    1 + if is_zip(file) { MAX_CLASS_BYTES } else { MAX_HAND_IN_BYTES }
}

/// Refuses a class that is past the limits.
pub fn check_size(submissions: &[Submission]) -> Result<(), String> {
    let bytes: usize = submissions
        .iter()
        .filter_map(|submission| submission.text.as_ref().ok())
        .map(String::len)
        .sum();
    check_counts(submissions.len(), bytes as u64)
}

pub fn check_counts(files: usize, bytes: u64) -> Result<(), String> {
    if files > MAX_HAND_INS {
        Err(format!("There are more than {} files, which is the limit.", grouped(MAX_HAND_INS)))
    } else if bytes > MAX_CLASS_BYTES as u64 {
        Err(format!(
            "The files have more than {} bytes together, which is the limit.",
            grouped(MAX_CLASS_BYTES)
        ))
    } else {
        Ok(())
    }
}

/// The hand-ins in a file or a zip. Whatever cannot be read costs only itself; the error is for a zip
/// that is past the limits.
pub async fn submissions_in(
    file: &str,
    bytes: &[u8],
    code_pages: &dyn CodePages,
) -> Result<Vec<Submission>, String> {
    if !is_zip(file) {
        return Ok(vec![Submission::of(file, bytes, code_pages)]);
    }
    let refusal = |cause: String| format!("“{}” was not opened. {cause}", excerpt(file));
    check_counts(0, bytes.len() as u64).map_err(refusal)?;
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else {
        return Ok(vec![Submission::failed(file, "It is a damaged zip.")]);
    };
    if archive.len() > MAX_ZIP_ENTRIES {
        check_counts(archive.len(), 0).map_err(refusal)?;
    }
    let (mut submissions, mut unpacked) = (Vec::new(), 0);
    for index in 0..archive.len() {
        pause().await;
        let name =
            archive.name_for_index(index).and_then(Result::ok).unwrap_or_default().into_owned();
        let is_litter = name.starts_with("__MACOSX/")
            || name.rsplit('/').next().is_none_or(|last| {
                last.is_empty()
                    || last.starts_with('.')
                    || matches!(last, "Thumbs.db" | "desktop.ini")
            });
        if is_litter {
            continue;
        }
        // A zip's own word on a size may be false, so reading stops at the limit too.
        let mut content = Vec::new();
        submissions.push(match archive.by_index(index) {
            _ if is_zip(&name) => {
                Submission::failed(&name, "It is a zip inside a zip. Unpack it, and add its file.")
            }
            Ok(entry) if entry.size() > MAX_HAND_IN_BYTES as u64 => {
                Submission::failed(&name, too_large())
            }
            Ok(entry) => match entry.take(MAX_HAND_IN_BYTES as u64 + 1).read_to_end(&mut content) {
                Ok(_) => Submission::of(&name, &content, code_pages),
                Err(_) => Submission::failed(&name, "It is damaged."),
            },
            Err(_) => Submission::failed(
                &name,
                "It is damaged, has a password, or is packed in an unusual way.",
            ),
        });
        unpacked += content.len() as u64;
        check_counts(submissions.len(), unpacked).map_err(refusal)?;
    }
    Ok(submissions)
}

pub async fn zip_of(files: impl IntoIterator<Item = (String, String)>) -> std::io::Result<Vec<u8>> {
    const BYTES_BETWEEN_PAUSES: usize = 100_000;
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(name, SimpleFileOptions::default())?;
        for chunk in content.as_bytes().chunks(BYTES_BETWEEN_PAUSES) {
            pause().await;
            archive.write_all(chunk)?;
        }
    }
    Ok(archive.finish()?.into_inner())
}
