//! The sentences that students read.

use cfg_tutor_core::explain;
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_testing::course::text_of;
use cfg_tutor_testing::{converted, with_phases};
use cfg_tutor_text::{NamePart, name_parts};

fn sentences(text: &str, plan: &Plan) -> Vec<String> {
    let conversion = converted(text, plan);
    (1..conversion.last_step())
        .map(|step| explain::sentence(&conversion, conversion.moment(step)).to_string())
        .collect()
}

fn notes(text: &str, plan: &Plan) -> String {
    converted(text, plan)
        .notes()
        .iter()
        .map(|note| format!("{}: {}\n", note.level.name(), note.message))
        .collect()
}

#[test]
fn a_closure_has_a_basis_a_step_for_each_fact_and_an_empty_round() {
    assert_eq!(
        sentences(&text_of("worksheet-1"), &Plan::default())[..5],
        [
            "Basis: B and D have ε-rules, so they are nullable.",
            "Round 1: B and D are nullable, so S → B D lets S vanish too: S ⇒ B D ⇒* ε.",
            "Round 2 adds nothing, so the set is saturated. Exactly B, D and S are nullable.",
            "In S → 0 S, S may vanish, so add S → 0.",
            "In S → B D, B and D may each vanish or stay, so add S → B | D. An empty body would \
             be a new ε-rule, so that one is left out.",
        ]
    );
}

#[test]
fn sipsers_example_goes_in_the_order_of_his_book() {
    let steps = sentences(
        "S -> ASA | aB\nA -> B | S\nB -> b | ε",
        &with_phases(Method::Sipser, "start,epsilon,unit"),
    );
    let removed: Vec<_> =
        steps[1..].iter().map(|step| step.split([',', ':']).next().unwrap()).collect();
    assert_eq!(
        removed,
        [
            "Remove B → ε",
            "Remove A → ε",
            "Remove S → S",
            "Remove S_0 → S",
            "Remove A → B",
            "Remove A → S"
        ]
    );
}

#[test]
fn a_removed_rule_is_never_added_again() {
    let steps = sentences("S -> A\nA -> S | ε", &with_phases(Method::Sipser, "start,epsilon"));
    assert!(steps[2].ends_with("A → ε was removed before, so it does not come back."), "{steps:?}");
}

#[test]
fn odd_languages_are_explained() {
    let hopcroft = Plan::new(Target::Cnf, Method::Hopcroft);
    assert!(notes("S -> Sa", &hopcroft).starts_with("info: The language is empty"));
    assert!(
        notes("S -> AA\nA -> ε", &Plan::default())
            .starts_with("info: The language is {ε}: S derives")
    );
    assert!(notes("S -> AA\nA -> ε", &hopcroft).contains("L − {ε} is empty"));
    assert!(notes("S -> aS | ε", &hopcroft).contains("derives L − {ε}"));
    assert!(notes("S -> a", &hopcroft).ends_with("terminals and binarize had nothing to do.\n"));
    assert!(
        notes("S -> aSB | b\nB -> b", &Plan::new(Target::Gnf, Method::Sipser))
            .contains("left alone")
    );
}

#[test]
fn a_bad_order_is_told_what_it_left_behind() {
    assert!(
        notes("S -> AB | a\nA -> b", &with_phases(Method::Hopcroft, "reachable,generating"))
            .starts_with(
                "warning: A → b cannot be reached from the start. The only way there was a \
                 rule that derives no word."
            )
    );
    assert!(
        notes("S -> AB\nA -> a | ε\nB -> b", &with_phases(Method::Hopcroft, "unit,epsilon"))
            .starts_with("warning: S → B is a unit rule. Leaving out a nullable variable made it.")
    );
}

#[test]
fn subscripts_are_found_in_names() {
    let marked = |name| {
        name_parts(name)
            .into_iter()
            .map(|part| match part {
                NamePart::Plain(text) => text.to_owned(),
                NamePart::Subscript(text) => format!("({text})"),
            })
            .collect::<String>()
    };
    for (name, expected) in [
        ("S_0'", "S(0)'"),
        ("T_plus", "T(plus)"),
        ("expr_1", "expr(1)"),
        ("primary_expr", "primary_expr"),
        ("[A_1/T_a]", "[A(1)/T(a)]"),
        ("[q_0Z_0q_1]", "[q(0)Z(0)q(1)]"),
        ("_", "_"),
    ] {
        assert_eq!(marked(name), expected);
    }
}
