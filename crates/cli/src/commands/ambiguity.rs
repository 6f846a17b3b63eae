use super::parse::leftmost_forms;
use super::words::word_length;
use crate::input::Input;
use crate::output::{Format, Outcome, notes_json, print_json, print_notes, print_text};
use cfg_tutor_core::explain::words::search_result;
use cfg_tutor_core::words::{AmbiguitySearch, Chart, Parser, Trees};
use serde_json::json;
use std::rc::Rc;

#[derive(clap::Args)]
pub struct Arguments {
    /// Try the words of up to this many terminals
    #[arg(long, value_name = "N", default_value = "10", value_parser = word_length)]
    max_length: usize,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: Input,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.input.load()?;
    let grammar = loaded.source.grammar();
    let parser = Parser::new(grammar.clone());
    let mut search = AmbiguitySearch::new(&parser, arguments.max_length);
    while search.advance() {}
    if let Some(refusal) = search.refusal {
        return Err(refusal.into());
    }
    let message = search_result(grammar, &search).to_string();
    if arguments.format == Format::Json {
        let witness: Option<Vec<_>> = search
            .witness
            .as_ref()
            .map(|word| word.iter().map(|&terminal| grammar.name(terminal)).collect());
        let notes = notes_json(&loaded.notes);
        return print_json(
            &json!({"witness": witness, "searched_length": search.searched_length(), "message": message, "notes": notes}),
        );
    }
    print_notes(&loaded.name, &loaded.notes);
    let mut text = message + "\n";
    if let Some(witness) = search.witness {
        for tree in Trees::new(Rc::new(Chart::new(&parser, witness).finish()?)).take(2).flatten() {
            text += &format!("  {}\n", leftmost_forms(grammar, &tree).join(" ⇒ "));
        }
    }
    print_text(&text)
}
