use crate::input::Input;
use crate::output::{Format, Outcome, notes_json, print_json, print_notes, print_text};
use cfg_tutor_core::limits::grouped;
use cfg_tutor_core::transform::Convention;
use cfg_tutor_core::{Conversion, Method, Plan, Target};
use serde_json::{Value, json};

#[derive(clap::Args)]
pub struct Arguments {
    /// The form to reach
    #[arg(long, value_name = "simplified|cnf|gnf", default_value = "cnf")]
    to: Target,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: Input,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.input.load()?;
    let (mut text, mut methods) = (String::new(), Vec::new());
    for &method in Method::ALL {
        let conversion =
            Conversion::begin(&loaded.source, &Plan::new(arguments.to, method)).finish();
        let keeps_epsilon = Convention::of(method).keeps_epsilon;
        let sizes: Vec<_> = conversion
            .runs()
            .iter()
            .filter_map(|run| Some((run.phase?.name(), run.output.rule_count())))
            .collect();
        text +=
            &format!("{} ({} ε)\n", method.name(), if keeps_epsilon { "keeps" } else { "drops" });
        for (phase, rules) in [("input", loaded.source.grammar().rule_count())].iter().chain(&sizes)
        {
            text += &format!("  {phase:<12}{:>8}\n", grouped(*rules));
        }
        text.extend(conversion.refusal().map(|refusal| format!("  {refusal}\n")));
        let phases: Value =
            sizes.iter().map(|(phase, rules)| json!({"phase": phase, "rules": rules})).collect();
        let refusal = conversion.refusal().map(|refusal| &refusal.message);
        methods.push(json!({"method": method.name(), "keeps_epsilon": keeps_epsilon, "phases": phases, "refusal": refusal}));
    }
    if arguments.format == Format::Json {
        return print_json(&json!({"methods": methods, "notes": notes_json(&loaded.notes)}));
    }
    print_notes(&loaded.name, &loaded.notes);
    print_text(&text)
}
