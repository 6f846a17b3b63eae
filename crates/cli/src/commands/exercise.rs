use crate::output::{Format, Outcome, print_json, print_text};
use cfg_tutor_core::practice::{Exercise, Topic};
use cfg_tutor_core::words::spell_word;
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    /// The same seed gives the same exercise, everywhere and always
    #[arg(long, value_name = "N")]
    seed: u64,
    #[arg(long, value_name = "epsilon|unit|useless|simplified|cnf|gnf|cyk", default_value = "cnf")]
    topic: Topic,
    #[arg(long, value_name = "1|2|3", default_value = "1", value_parser = Exercise::parse_level)]
    level: usize,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    reading: crate::input::ReadingFlags,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let Arguments { seed, topic, level, .. } = *arguments;
    let (grammar, word) = Exercise { seed, topic, level }.generate();
    let phases: Vec<_> =
        topic.plan().phase_list().into_iter().map(cfg_tutor_core::Phase::name).collect();
    let link = format!("#seed={seed}&topic={}&level={level}", topic.name());
    if arguments.format == Format::Json {
        let word: Option<Vec<_>> =
            word.map(|word| word.iter().map(|&terminal| grammar.name(terminal)).collect());
        return print_json(
            &json!({"grammar": &*grammar, "phases": phases, "word": word, "link": link}),
        );
    }
    let task = match word {
        Some(word) => format!("Fill the CYK table for: {}", spell_word(&grammar, &word)),
        None => format!("Apply the phases: {}", phases.join(", ")),
    };
    print_text(&format!("# {task}\n{grammar}"))
}
