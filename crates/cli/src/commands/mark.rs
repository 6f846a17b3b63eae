use crate::input::{file_name, read_up_to};
use crate::output::{CommandResult, Failure, print_json, print_text};
use crate::sheets;
use cfg_tutor_grammar::work::block_on;
use cfg_tutor_notation::BuiltIn;
use cfg_tutor_sheet::class::archive::{
    Submission, bytes_to_read, check_counts, check_size, submissions_in,
};
use cfg_tutor_sheet::class::marking::Marker;
use cfg_tutor_sheet::class::{csv, reports};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The instructor's own copy of the sheet, or - for standard input
    sheet: PathBuf,
    /// The hand-ins, or zips of them
    #[arg(required = true, value_name = "HANDIN")]
    hand_ins: Vec<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
    /// CSV with the mark that tells Excel its encoding
    Excel,
    /// The results.json of one hand-in
    Gradescope,
    /// The results.json of one hand-in
    Prairielearn,
}

fn submissions(paths: &[PathBuf]) -> Result<Vec<Submission>, String> {
    check_counts(paths.len(), 0)?;
    let mut all = Vec::new();
    for path in paths {
        let name = file_name(path);
        match read_up_to(path, bytes_to_read(&name)) {
            Ok(bytes) => all.extend(block_on(submissions_in(&name, &bytes, &BuiltIn))?),
            Err(error) => all.push(Submission::failed(&name, format!("{error}."))),
        }
        check_size(&all)?;
    }
    Ok(all)
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let sheet = sheets::load(&arguments.sheet)?;
    if sheet.tasks().next().is_none() {
        return Err(Failure::plain("The sheet has no task, so there is nothing to mark."));
    }
    let submissions = submissions(&arguments.hand_ins).map_err(Failure::plain)?;
    let students = block_on(Marker::new(sheet.clone()).class(&submissions));
    match (arguments.format, &students[..]) {
        (Format::Text, _) => print_text(
            &students
                .iter()
                .map(|student| reports::text(&sheet, student))
                .collect::<Vec<_>>()
                .join("\n"),
        ),
        (Format::Json, _) => print_json(&reports::json(&sheet, &students)),
        (Format::Csv, _) => print_text(&reports::table(&sheet, &students)),
        (Format::Excel, _) => {
            print_text(&(csv::EXCEL_MARK.to_owned() + &reports::table(&sheet, &students)))
        }
        (Format::Gradescope, [student]) => print_json(&reports::gradescope(student)),
        (Format::Prairielearn, [student]) => print_json(&reports::prairielearn(&sheet, student)),
        (Format::Gradescope | Format::Prairielearn, _) => Err(Failure::plain(format!(
            "This format is for one hand-in, and there are {}.",
            students.len()
        ))),
    }
}
