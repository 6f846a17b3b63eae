//! What a change to a grammar does to its conversion.

use cfg_tutor_core::conversion::{Bookmark, Conversion, Stage};
use cfg_tutor_core::explain::changes::{Changes, Difference};
use cfg_tutor_core::phases::{Phase, Plan};
use cfg_tutor_core::{ReadOptions, convert, read};
use cfg_tutor_notation::Pen;

fn converted(text: &str) -> Conversion {
    convert(&read(text, &ReadOptions::default()).source.unwrap(), &Plan::default()).unwrap()
}

fn changes(phase: Phase, old: &str, new: &str) -> Changes {
    let place = Bookmark::Run { stage: Stage::Phase(phase), repeats: 0 };
    Changes::at(place, &converted(old), &converted(new))
}

fn rules(changes: &Changes, wanted: Difference) -> Vec<String> {
    let found = changes.rules.as_ref().unwrap();
    let rules = found.merged.rules().iter().zip(&found.differences);
    let pen = Pen(found.merged.names());
    rules.filter(|(_, is)| **is == wanted).map(|(rule, _)| pen.rule(rule).to_string()).collect()
}

#[test]
fn the_set_and_the_rules_are_compared_by_name() {
    let found =
        changes(Phase::Epsilon, "S -> cAB; A -> a | ε; B -> b", "S -> cAB; B -> b | ε; A -> a");
    assert!(found.sentence.to_string().starts_with("The nullable set gains B, and loses A. "));
    assert_eq!(rules(&found, Difference::Gained), ["S → c A"]);
    assert_eq!(rules(&found, Difference::Lost), ["S → c B"]);
}

#[test]
fn another_order_of_the_rules_is_no_change() {
    let found = changes(Phase::Unit, "S -> A | b; A -> a", "S -> b | A; A -> a");
    assert_eq!(
        found.sentence.to_string(),
        "The set of unit pairs stays the same. The final result stays the same."
    );
}

#[test]
fn a_terminal_is_not_taken_for_the_variable_of_its_name() {
    let found = changes(Phase::Unit, "S -> a A; A -> b", "S -> a 'A'; A -> b");
    assert_eq!(
        [Difference::Gained, Difference::Lost].map(|kind| rules(&found, kind).len()),
        [1, 1]
    );
}

#[test]
fn a_bookmark_leads_to_the_first_step_of_its_own_run() {
    let conversion = converted("S -> ASA | aB; A -> B | S; B -> b | ε");
    for run in conversion.runs().indices() {
        let first = conversion.first_step_of(run);
        let last = first + conversion.runs()[run].step_count() - 1;
        assert_eq!(conversion.step_at(conversion.bookmark(conversion.moment(last))), first);
    }
}

#[test]
fn the_same_rules_from_another_start_are_a_change() {
    let found = changes(Phase::Unit, "S -> AA | a; A -> SS | b", "A -> SS | b; S -> AA | a");
    assert!(found.sentence.to_string().ends_with("same rules, but now starts from A."));
}
