//! Results go to standard output; notes and errors go to standard error, or into the JSON.

use cfg_tutor_export::{Document, HandoutKind, to_latex, to_markdown};
use cfg_tutor_text::{Error, NamedEnum, Note, Place, Switch};
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{BufWriter, ErrorKind, Write};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// The formats of a command whose result can be handed out.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum HandoutFormat {
    Text,
    Json,
    Markdown,
    Latex,
}

impl HandoutFormat {
    pub fn writer(self) -> Option<fn(&Document) -> String> {
        match self {
            Self::Markdown => Some(to_markdown),
            Self::Latex => Some(to_latex),
            Self::Text | Self::Json => None,
        }
    }
}

/// The formats of a command whose result is a grammar or a PDA that JFLAP can open too.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ConversionFormat {
    Text,
    Json,
    Markdown,
    Latex,
    Jff,
}

/// What a handout holds, by its `--steps` flag.
pub fn handout_part(steps: bool) -> HandoutKind {
    if steps { HandoutKind::Solution } else { HandoutKind::Exercise }
}

pub enum ExitVerdict {
    Positive,
    Negative,
    /// There is a result, but none of the answers in it could be read.
    Unreadable,
}

pub type CommandResult = Result<ExitVerdict, Failure>;

#[derive(Serialize)]
pub struct ErrorReport {
    pub message: String,
    line: Option<usize>,
    column: Option<usize>,
}

pub struct Failure {
    pub file: Option<String>,
    /// Never empty.
    pub problems: Vec<ErrorReport>,
}

impl ErrorReport {
    pub fn in_line(line: usize, message: String) -> Self {
        Self { message, line: Some(line), column: Some(1) }
    }

    pub fn plain(message: impl Into<String>) -> Self {
        Self { message: message.into(), line: None, column: None }
    }
}

impl From<Error> for ErrorReport {
    fn from(error: Error) -> Self {
        let (line, column) = line_and_column(error.place.as_ref());
        Self { message: error.message, line, column }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { file: None, problems: vec![error.into()] }
    }
}

impl Failure {
    pub fn plain(message: impl Into<String>) -> Self {
        Self { file: None, problems: vec![ErrorReport::plain(message)] }
    }

    pub fn in_file(name: String, errors: Vec<Error>) -> Self {
        Self { file: Some(name), problems: errors.into_iter().map(ErrorReport::from).collect() }
    }

    pub fn lines(&self) -> impl Iterator<Item = String> {
        let file = self.file.as_deref().unwrap_or("cfg-tutor");
        self.problems.iter().map(move |problem| {
            diagnostic(file, (problem.line, problem.column), "error", &problem.message)
        })
    }

    pub fn report(&self, format: Format) {
        for line in self.lines() {
            to_standard_error(&line);
        }
        if format == Format::Json {
            // Standard error has said it all, should this fail too.
            let _ = print_json(&json!({"error": self.problems[0], "errors": self.problems}));
        }
    }
}

fn line_and_column(place: Option<&Place>) -> (Option<usize>, Option<usize>) {
    place.map(|place| (place.line, place.column)).unzip()
}

pub fn diagnostic(
    file: &str,
    (line, column): (Option<usize>, Option<usize>),
    level: &str,
    message: &str,
) -> String {
    let place =
        line.zip(column).map(|(line, column)| format!(":{line}:{column}")).unwrap_or_default();
    format!("{file}{place}: {level}: {message}")
}

pub fn to_standard_error(line: &str) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(std::io::stderr(), "{line}");
}

fn message_with_flag(note: &Note) -> String {
    let Some(Switch { option, value, label }) = &note.switch else { return note.message.clone() };
    let is_plain = value.chars().all(|c| c.is_alphanumeric() || c == '-');
    let quoted =
        if is_plain { value.clone() } else { format!("'{}'", value.replace('\'', r"'\''")) };
    format!("{} {label}: --{} {quoted}", note.message, option.name())
}

pub fn print_notes(file: &str, notes: &[Note]) {
    for note in notes {
        to_standard_error(&diagnostic(
            file,
            line_and_column(note.place.as_ref()),
            note.level.name(),
            &message_with_flag(note),
        ));
    }
}

pub fn notes_json(notes: &[Note]) -> Vec<Value> {
    let note_json = |note: &Note| {
        let mut object = json!({"level": note.level.name(), "message": message_with_flag(note)});
        if let Some(place) = &note.place {
            object["line"] = place.line.into();
            object["column"] = place.column.into();
        }
        object
    };
    notes.iter().map(note_json).collect()
}

fn write(content: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> CommandResult {
    let mut out = BufWriter::new(std::io::stdout().lock());
    match content(&mut out).and_then(|()| out.flush()) {
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::plain(format!("Cannot write the result: {error}.")))
        }
        _ => Ok(ExitVerdict::Positive),
    }
}

pub fn print_text(text: &str) -> CommandResult {
    write(|out| out.write_all(text.as_bytes()))
}

pub fn print_json(value: &impl Serialize) -> CommandResult {
    write(|out| {
        serde_json::to_writer(&mut *out, value)?;
        writeln!(out)
    })
}
