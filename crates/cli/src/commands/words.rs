use crate::input::Input;
use crate::output::{Failure, Format, Outcome, notes_json, print_json, print_notes, print_text};
use cfg_tutor_core::limits::{RESULT_RULES, RESULT_SYMBOLS, WORD_TERMINALS, grouped};
use cfg_tutor_core::words::{WordList, spell_word};
use serde::Serialize;

#[derive(clap::Args)]
pub struct Arguments {
    /// List the words of up to this many terminals
    #[arg(long, value_name = "N", default_value = "6", value_parser = word_length)]
    max_length: usize,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Listed<'a> {
    words: Vec<Vec<&'a str>>,
    notes: serde_json::Value,
}

pub fn word_length(text: &str) -> Result<usize, String> {
    let length = text.parse().ok().filter(|&length| length <= WORD_TERMINALS);
    length.ok_or_else(|| {
        format!("give a number from 0 to {}, the limit on a word's length", grouped(WORD_TERMINALS))
    })
}

pub fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.input.load()?;
    let grammar = loaded.source.grammar();
    let mut list = WordList::new(grammar, RESULT_RULES, arguments.max_length);
    while list.advance() {}
    if list.is_cut || list.refusal.is_some() {
        let cause = list.refusal.map_or_else(
            || {
                format!(
                    "The list would have more than {} words or {} terminals, which is the limit.",
                    grouped(RESULT_RULES),
                    grouped(RESULT_SYMBOLS)
                )
            },
            |refusal| refusal.message,
        );
        let fitting = list
            .next_length
            .checked_sub(1)
            .map(|length| format!(" --max-length {length} fits."))
            .unwrap_or_default();
        return Err(Failure::plain(cause + &fitting));
    }
    if arguments.format == Format::Json {
        let words = list
            .words
            .iter()
            .map(|word| word.iter().map(|&terminal| grammar.name(terminal)).collect())
            .collect();
        return print_json(&Listed { words, notes: notes_json(&loaded.notes) });
    }
    print_notes(&loaded.name, &loaded.notes);
    if list.words.is_empty() {
        let bound = if list.is_whole_language() {
            String::new()
        } else {
            format!(" of length up to {}", arguments.max_length)
        };
        crate::output::to_standard_error(&format!(
            "{}: info: The language has no word{bound}.",
            loaded.name
        ));
    }
    print_text(
        &list
            .words
            .iter()
            .map(|word| spell_word(grammar, word).replace(char::is_control, " ") + "\n")
            .collect::<String>(),
    )
}
