//! The examples: their step numbers, which are promised, and their wording, which is reviewed.

use cfg_tutor_core::conversion::{Conversion, Moment, Run};
use cfg_tutor_core::record::Role;
use cfg_tutor_core::words::{Cyk, CykStep, Derivation, Direction, Membership, Parser, Trees};
use cfg_tutor_core::{convert, explain, read};
use cfg_tutor_export::{Document, HandoutKind, to_plain};
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_grammar::{Grammar, Rule};
use cfg_tutor_state::gallery;
use cfg_tutor_state::link::{Link, Screen, WordTool};
use cfg_tutor_text::{Level, NamedEnum};
use expect_test::expect_file;
use std::sync::Arc;

fn conversion_of(link: &Link) -> Conversion {
    convert(&read(&link.text, &link.reading).source.unwrap(), &link.plan).unwrap()
}

fn steps(conversion: &Conversion) -> impl Iterator<Item = (usize, &Run, usize)> {
    (1..conversion.last_step()).map(|number| {
        let Moment::Step { run, step } = conversion.moment(number) else {
            panic!("no step {number}")
        };
        (number, &*conversion.runs()[run], step)
    })
}

#[test]
fn every_example_reads_without_a_guess() {
    for example in gallery::examples() {
        let link = Link::of_example(example);
        let notes = read(&link.text, &link.reading).notes;
        assert!(notes.iter().all(|note| note.level != Level::Guess), "{}", example.name);
    }
}

/// To accept new wording, run this with `UPDATE_EXPECT=1` and read the difference.
#[test]
fn the_worked_text_is_as_reviewed() {
    for example in gallery::examples() {
        let conversion = conversion_of(&Link::of_example(example));
        let mut text = to_plain(&Document::conversion(&conversion, HandoutKind::Solution));
        text += "\nTitles and questions\n--------------------\n\n";
        for (number, run, step) in steps(&conversion) {
            let (title, question) = (explain::step_title(run, step), explain::question(run, step));
            text += &format!("{number}. {title}: {question}\n");
        }
        expect_file![format!("../worked/{}.txt", example.name)].assert_eq(&text);
    }
}

/// Links name these examples and steps. If this fails, fix the code and not the file.
#[test]
fn released_examples_keep_their_step_numbers() {
    for pinned in include_str!("../released/gallery-steps.txt").split("# ").skip(1) {
        let mut lines = pinned.lines();
        let link = Link::of_example(gallery::by_name(lines.next().unwrap()).unwrap());
        assert_eq!(outline(&link), lines.collect::<Vec<_>>());
    }
}

fn format(grammar: &Grammar, rule: &Rule) -> String {
    let body: Vec<_> = rule.body.iter().map(|&symbol| grammar.name(symbol)).collect();
    format!("{}>{}", grammar.name(rule.head), body.join("."))
}

/// What each step does, without its wording.
fn outline(link: &Link) -> Vec<String> {
    let conversion = conversion_of(link);
    let mut lines = vec![format!("text {}", link.text.trim_end().replace('\n', "; "))];
    for (number, run, step) in steps(&conversion) {
        lines.push(format!("{number} {}{}", run.stage.name(), changes(run, step)));
    }
    lines.push(format!("{} result", conversion.last_step()));
    if let Some(word) = &link.word {
        lines.extend(word_outline(conversion.source().full_grammar(), word, link.screen));
    }
    lines
}

fn changes(run: &Run, step: usize) -> String {
    let Some(record) = run.grammar_record() else { return String::new() };
    let mut text = String::new();
    for &(entry, role) in record.changes(step) {
        let sign = match role {
            Role::Used => '?',
            Role::Added => '+',
            Role::Removed => '-',
            Role::Duplicate | Role::Withheld => continue,
        };
        text += &format!(" {sign}{}", format(&record.output, record.rule(entry)));
    }
    text
}

fn word_outline(grammar: &Arc<Grammar>, word: &str, screen: Screen) -> Vec<String> {
    let membership = Membership::of_text(&Parser::new(grammar.clone()), word).finish();
    let trees = Trees::new(membership.chart().unwrap().clone()).take(3).map(Result::unwrap);
    let mut lines = Vec::new();
    for (number, tree) in trees.enumerate() {
        for direction in [Direction::Leftmost, Direction::Rightmost] {
            let order = Derivation::new(&tree, direction).order;
            let rules: Vec<_> =
                order.iter().map(|&node| format(grammar, &tree.rule(node))).collect();
            lines.push(format!("tree {number} {} {}", direction.name(), rules.join(" ")));
        }
    }
    if screen == Screen::Words(WordTool::Cyk) {
        let cyk = Cyk::new(grammar.clone(), membership.word.terminals).finish();
        for number in 0..=cyk.last_step() {
            let step = match cyk.step(number) {
                CykStep::Blank => "blank".to_owned(),
                CykStep::Fill { cell, split } => {
                    format!("cell {}+{} split {split}", cell.start, cell.length)
                }
                CykStep::Verdict => "verdict".to_owned(),
                CykStep::ReadBack(rule) => format!("rule {rule}"),
                CykStep::Done => "done".to_owned(),
            };
            lines.push(format!("{number} cyk {step}"));
        }
    }
    lines
}
