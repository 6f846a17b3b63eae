use super::show::{Shown, print_jflap};
use crate::input::Input;
use crate::output::{Failure, Outcome, notes_json, print_json, print_notes, print_text};
use cfg_tutor_core::explain;
use cfg_tutor_core::export::{Document, to_latex, to_markdown, to_plain};
use cfg_tutor_core::grammar::Rule;
use cfg_tutor_core::limits::{EXPLAINED_UNIT_PAIRS, grouped};
use cfg_tutor_core::notation::Named;
use cfg_tutor_core::transform::{Finding, Moment, Role};
use cfg_tutor_core::{Conversion, Method, Phase, Plan, Target, convert};
use serde::Serialize;

#[derive(clap::Args)]
pub struct Arguments {
    /// The form to reach
    #[arg(long, value_name = "simplified|cnf|gnf", default_value = "cnf")]
    to: Target,
    #[command(flatten)]
    method: MethodFlag,
    /// Run these phases instead of the method's own: start, epsilon, unit, generating, reachable,
    /// terminals, binarize, inline, left-recursion, greibach, left-corner
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    phases: Option<Vec<Phase>>,
    /// The variables to number first, for left recursion and Greibach normal form
    #[arg(long, value_name = "A,B")]
    order: Option<String>,
    /// Leave out the part of Chomsky normal form that Greibach normal form does not need
    #[arg(long)]
    skip_cnf: bool,
    /// Print the worked solution
    #[arg(long)]
    steps: bool,
    /// Print the exercise alone, without its solution
    #[arg(long, conflicts_with = "steps")]
    exercise: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: Input,
}

#[derive(clap::Args)]
pub struct MethodFlag {
    /// The course's convention
    #[arg(
        long,
        value_name = "keep-epsilon|hopcroft|sipser|compact",
        default_value = "keep-epsilon"
    )]
    pub method: Method,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Jff,
}

#[derive(Serialize)]
struct Converted<'a> {
    #[serde(flatten)]
    result: Shown<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step<'a>>>,
}

#[derive(Serialize)]
struct Step<'a> {
    /// As in a link.
    step: usize,
    phase: &'static str,
    text: String,
    added: Vec<Named<'a, Rule>>,
    removed: Vec<Named<'a, Rule>>,
}

fn steps(conversion: &Conversion) -> Vec<Step<'_>> {
    let describe = |number| {
        let Moment::Step { run, step } = conversion.moment(number) else { return None };
        let run = &conversion.runs()[run];
        let rules =
            |role| run.with_role(step, role).map(|id| Named(&run.output, run.rule(id))).collect();
        let (phase, text) =
            (run.phase.map_or("pda", Phase::name), explain::step_sentence(run, step).to_string());
        Some(Step {
            step: number,
            phase,
            text,
            added: rules(Role::Added),
            removed: rules(Role::Removed),
        })
    };
    (0..conversion.last_step()).filter_map(describe).collect()
}

pub fn run(arguments: &Arguments) -> Outcome {
    let mut loaded = arguments.input.load()?;
    let mut plan = Plan::new(arguments.to, arguments.method.method);
    plan.phases.clone_from(&arguments.phases);
    plan.set_order(arguments.order.as_deref().unwrap_or_default());
    plan.skip_cnf = arguments.skip_cnf;
    let conversion = convert(&loaded.source, &plan)?;
    let has_too_many = |finding: &Finding| matches!(finding, Finding::Pairs(all) if all.pairs().len() > EXPLAINED_UNIT_PAIRS);
    if arguments.steps && conversion.runs().iter().any(|run| has_too_many(&run.finding)) {
        let limit = grouped(EXPLAINED_UNIT_PAIRS);
        return Err(Failure::plain(format!(
            "The worked solution would explain more than {limit} unit pairs, which is the limit. Leave out --steps."
        )));
    }
    let grammar = conversion.grammar();
    loaded.notes.extend(conversion.notes());
    if arguments.format != Format::Json {
        print_notes(&loaded.name, &loaded.notes);
    }
    let document = || match (arguments.steps, arguments.exercise) {
        (true, _) => Document::solution(&conversion),
        (_, true) => Document::exercise(&conversion),
        _ => Document::of_grammar(grammar),
    };
    match arguments.format {
        Format::Markdown => print_text(&to_markdown(&document())),
        Format::Latex => print_text(&to_latex(&document())),
        Format::Json => {
            let result = Shown { grammar, notes: notes_json(&loaded.notes) };
            print_json(&Converted { result, steps: arguments.steps.then(|| steps(&conversion)) })
        }
        Format::Text if arguments.steps || arguments.exercise => print_text(&to_plain(&document())),
        Format::Text => print_text(&grammar.to_string()),
        Format::Jff => print_jflap(grammar),
    }
}
