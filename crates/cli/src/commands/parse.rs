use crate::input::Input;
use crate::output::{
    HandoutFormat, Outcome, Verdict, notes_json, print_json, print_notes, print_text,
};
use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::{Pen, Text, words};
use cfg_tutor_core::export::Document;
use cfg_tutor_core::words::{Derivation, Direction, Membership, Parser, Tree, Trees};
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(long, value_enum, default_value = "text")]
    format: HandoutFormat,
    /// Print a derivation too. Without it, Markdown and LaTeX give the exercise alone
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    input: Input,
    /// The word, spaced or not; "" is the empty word
    #[arg(allow_hyphen_values = true)]
    word: String,
}

/// The sentential forms of the tree's leftmost derivation.
pub fn leftmost_forms(grammar: &Grammar, tree: &Tree) -> Vec<String> {
    let derivation = Derivation::new(tree, Direction::Leftmost);
    let spell = |steps| {
        Text::formula(Pen(grammar.names()).glyphs(&tree.symbols(&derivation.form(steps))))
            .to_string()
    };
    (0..=derivation.order.len()).map(spell).collect()
}

pub fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.input.load()?;
    let grammar = loaded.source.grammar();
    let membership = Membership::of_text(&Parser::new(grammar.clone()), &arguments.word).finish();
    if let Some(refusal) = membership.refusal {
        return Err(refusal.into());
    }
    let (accepted, reason) =
        (membership.chart().is_some(), words::membership(grammar, &membership).to_string());
    let trees = membership.count().map_or_else(|| "0".to_owned(), ToString::to_string);
    let tree = membership
        .chart()
        .filter(|_| arguments.steps)
        .and_then(|chart| Trees::new(chart.clone()).next())
        .transpose()?;
    let forms = tree.map(|tree| leftmost_forms(grammar, &tree));
    if let Some(write) = arguments.format.writer() {
        print_notes(&loaded.name, &loaded.notes);
        print_text(&write(&Document::derivation(grammar, &arguments.word, arguments.steps)?))?;
    } else if arguments.format == HandoutFormat::Json {
        let mut result = json!({"accepted": accepted, "trees": trees, "reason": reason, "notes": notes_json(&loaded.notes)});
        forms.into_iter().for_each(|forms| result["derivation"] = forms.into());
        print_json(&result)?;
    } else {
        print_notes(&loaded.name, &loaded.notes);
        let exact =
            if trees.len() > words::SHOWN_DIGITS { format!("{trees}\n") } else { String::new() };
        let derivation =
            forms.map(|forms| format!("    {}\n", forms.join("\n  ⇒ "))).unwrap_or_default();
        print_text(&format!(
            "{} {reason}\n{exact}{derivation}",
            if accepted { "Accepted." } else { "Rejected." }
        ))?;
    }
    Ok(if accepted { Verdict::Positive } else { Verdict::Negative })
}
