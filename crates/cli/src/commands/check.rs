use super::convert::MethodFlag;
use super::parse::leftmost_forms;
use super::words::word_length;
use crate::input::Input;
use crate::output::{
    Failure, Outcome, Verdict as Exit, notes_json, print_json, print_notes, print_text,
};
use cfg_tutor_core::explain::verdicts;
use cfg_tutor_core::practice::{Check, Counterexample, Demand, PhaseCheck};
use cfg_tutor_core::words::spell_word;
use cfg_tutor_core::{Grammar, Plan, Target};
use serde::Serialize;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Arguments {
    /// The form that the answers must have. Without it, only the languages are compared
    #[arg(long, value_name = "simplified|cnf|gnf")]
    to: Option<Target>,
    #[command(flatten)]
    method: MethodFlag,
    /// Compare the words of up to this many terminals [default: 10, and further while there are few]
    #[arg(long, value_name = "N", value_parser = word_length)]
    max_length: Option<usize>,
    /// The answers are one student's grammars after each phase of the method, in order
    #[arg(long)]
    by_phase: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: Input,
    /// The answers to check
    #[arg(required = true, value_name = "ANSWER")]
    answers: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

#[derive(Default, Serialize)]
struct Row {
    file: String,
    verdict: &'static str,
    missing: Option<Vec<String>>,
    extra: Option<Vec<String>>,
    violations: Vec<String>,
    searched_length: Option<usize>,
    message: String,
    /// The counterexamples in words, each followed by its derivation.
    details: Vec<String>,
    notes: Vec<Value>,
    #[serde(skip)]
    spelled: [String; 2],
}

impl Row {
    fn of(path: &Path, check: &Check) -> Self {
        let names = |found: &Counterexample| {
            found.word.iter().map(|&terminal| found.grammar.name(terminal).to_owned()).collect()
        };
        let mut details = Vec::new();
        let missing = check.missing.iter().map(|found| (found, verdicts::missing(check, found)));
        for (found, sentence) in
            missing.chain(check.extra.iter().map(|found| (found, verdicts::extra(found))))
        {
            details.push(sentence.to_string());
            details.extend(
                found
                    .tree
                    .as_ref()
                    .filter(|tree| tree.nodes.len() <= 500)
                    .map(|tree| leftmost_forms(&found.grammar, tree).join(" ⇒ ")),
            );
        }
        Self {
            file: path.display().to_string(),
            verdict: check.verdict().name(),
            missing: check.missing.as_ref().map(names),
            extra: check.extra.as_ref().map(names),
            violations: check
                .violations
                .iter()
                .map(|&violation| verdicts::violation(check, violation).to_string())
                .collect(),
            searched_length: Some(check.searched_length()),
            message: verdicts::verdict(check).to_string(),
            details,
            notes: Vec::new(),
            spelled: [&check.missing, &check.extra].map(|found| {
                found
                    .as_ref()
                    .map(|found| spell_word(&found.grammar, &found.word))
                    .unwrap_or_default()
            }),
        }
    }

    fn text(&self) -> String {
        let lines = [&self.message].into_iter().chain(&self.violations).chain(&self.details);
        lines.fold(format!("{}: {}\n", self.file, self.verdict), |text, line| {
            format!("{text}  {line}\n")
        })
    }

    fn csv(&self) -> String {
        let length = self.searched_length.map(|length| length.to_string()).unwrap_or_default();
        let cells = [
            &self.file,
            self.verdict,
            &self.spelled[0],
            &self.spelled[1],
            &self.violations.join(" "),
            &length,
            &self.message,
        ];
        cells.map(csv_cell).join(",") + "\r\n"
    }
}

/// A spreadsheet would run a cell that starts like a formula, so such a cell gets an apostrophe.
fn csv_cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        "'"
    } else {
        ""
    };
    // Where the list separator is a semicolon, the text after one would start a cell of its own.
    let mut pieces = text.split(';');
    let first = pieces.next().unwrap_or_default().to_owned();
    let text = pieces.fold(first, |text, piece| {
        format!(
            "{text};{}{piece}",
            if piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
                "'"
            } else {
                ""
            }
        )
    });
    if guard.is_empty() && !text.contains([',', '"', ';']) {
        text
    } else {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    }
}

fn check_each(arguments: &Arguments, question: &Arc<Grammar>) -> Vec<Row> {
    let row = |path: &PathBuf| match arguments.input.reading.load_answer(path, question) {
        Ok(answer) => {
            if arguments.format != Format::Json {
                print_notes(&answer.name, &answer.notes);
            }
            let demand = Demand::new(arguments.to, arguments.method.method, arguments.max_length);
            let notes = notes_json(&answer.notes).as_array().cloned().unwrap_or_default();
            Row {
                notes,
                ..Row::of(path, &Check::new(question, answer.source.grammar(), demand).finish())
            }
        }
        Err(failure) => {
            failure.report(false);
            Row {
                file: path.display().to_string(),
                verdict: "unreadable",
                message: failure.lines().collect::<Vec<_>>().join(" "),
                ..Row::default()
            }
        }
    };
    arguments.answers.iter().map(row).collect()
}

/// The rows, and the name of the first phase that went wrong.
fn check_phases(
    arguments: &Arguments,
    question: &Arc<Grammar>,
) -> Result<(Vec<Row>, Option<&'static str>), Failure> {
    let phases =
        Plan::new(arguments.to.unwrap_or(Target::Cnf), arguments.method.method).phase_list();
    if arguments.answers.len() > phases.len() {
        return Err(Failure::plain(format!(
            "This method has {} phases, and there are {} answers.",
            phases.len(),
            arguments.answers.len()
        )));
    }
    let mut answers = Vec::new();
    for (phase, path) in phases.into_iter().zip(&arguments.answers) {
        answers.push((
            phase,
            Some(arguments.input.reading.load_answer(path, question)?.source.grammar().clone()),
        ));
    }
    let mut checks = PhaseCheck::new(question, arguments.method.method, &answers);
    while checks.advance() {}
    let rows = checks.checks.iter().enumerate().map(|(position, (index, phase, check))| Row {
        message: format!("Phase {}. {}", phase.name(), verdicts::phase_verdict(&checks, position)),
        ..Row::of(&arguments.answers[*index], check)
    });
    Ok((rows.collect(), checks.first_wrong().map(|first| checks.checks[first].1.name())))
}

pub fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.input.load()?;
    let question = loaded.source.grammar();
    if arguments.format != Format::Json {
        print_notes(&loaded.name, &loaded.notes);
    }
    let (rows, first_wrong) = if arguments.by_phase {
        check_phases(arguments, question)?
    } else {
        (check_each(arguments, question), None)
    };
    match arguments.format {
        Format::Json => print_json(
            &json!({"answers": rows, "first_wrong_phase": first_wrong, "notes": notes_json(&loaded.notes)}),
        ),
        Format::Csv => print_text(&rows.iter().fold(
            "file,verdict,missing,extra,violations,searched_length,message\r\n".to_owned(),
            |text, row| text + &row.csv(),
        )),
        Format::Text => {
            let summary =
                first_wrong.map(|phase| format!("The first phase that went wrong is {phase}.\n"));
            print_text(&rows.iter().map(Row::text).chain(summary).collect::<String>())
        }
    }?;
    let count = |verdict| rows.iter().filter(|row| row.verdict == verdict).count();
    Ok(match (count("wrong"), count("unreadable")) {
        (0, 0) => Exit::Positive,
        (0, unreadable) if unreadable == rows.len() => Exit::Unreadable,
        _ => Exit::Negative,
    })
}
