//! What release 6a5f83f promised to programs.
//!
//! If one of these fails, mend the code, and not the test.

use cfg_tutor_core::{
    Conversion, Error, Grammar, Level, Method, Note, Phase, Place, Plan, ReadOptions, Reading,
    Source, Target, convert, read, read_bytes,
};
use std::sync::Arc;

#[test]
fn a_program_reads_a_grammar() {
    let Reading { source, notes, .. } = read("S -> aS | e", &ReadOptions::default());
    let source: Source = source.unwrap();
    let grammar: &Arc<Grammar> = source.grammar();
    assert_eq!((grammar.start_name(), grammar.rule_count()), ("S", 2));
    assert_eq!(grammar.to_string(), "S -> a S | ε\n");
    assert_eq!(
        serde_json::to_string(&**grammar).unwrap(),
        r#"{"start":"S","rules":[{"head":"S","body":[{"t":"a"},{"v":"S"}]},{"head":"S","body":[]}]}"#
    );
    let Note { level, place: Some(Place { line, column, span, .. }), .. } = &notes[0] else {
        panic!("the guess has a place");
    };
    assert_eq!(
        (*level, level.name(), *line, *column, span),
        (Level::Guess, "guess", 1, 11, &(10..11))
    );

    let mut options = ReadOptions::default();
    options.set("epsilon", "none").unwrap();
    assert_eq!(options.get("epsilon"), Some("none"));
    assert!(options.set("colour", "red").is_err() && options.set("symbols", "digits").is_err());
    assert_ne!(read_bytes(b"S -> aS | e", &options).source.unwrap().grammar(), grammar);

    let errors: Vec<Error> = read("S -> a\n-> b", &options).source.unwrap_err();
    let error: &dyn std::error::Error = &errors[0];
    assert_eq!(error.to_string(), format!("2:1: {}", errors[0].message));
    assert!(!errors[0].is_limit());
}

#[test]
fn a_program_converts_a_grammar() {
    let read = read("S -> aSb | ε", &ReadOptions::default()).source.unwrap();
    let source = Source::from(read.grammar().clone());
    let mut plan = Plan::new(Target::Gnf, Method::Hopcroft);
    (plan.skip_cnf, plan.order) = (true, vec!["S".to_owned()]);
    let conversion: Conversion = convert(&source, &plan).unwrap();
    assert_eq!(conversion.grammar().to_string(), "S -> a S T_b | a T_b\nT_b -> b\n");
    assert_eq!(conversion.notes()[0].level, Level::Info);

    plan.phases = Some(vec![Phase::Start, Phase::Inline]);
    assert_eq!(plan.phase_list(), [Phase::Start, Phase::Inline]);
    assert_eq!(
        (Plan::default().target, Plan::default().method),
        (Target::Cnf, Method::KeepEpsilon)
    );
}

#[test]
fn a_program_names_phases_methods_and_targets() {
    let phases = "start epsilon unit generating reachable terminals binarize inline \
                  left-recursion greibach left-corner";
    for (name, &phase) in phases.split(' ').zip(Phase::ALL) {
        assert_eq!((phase.name(), name.parse()), (name, Ok(phase)));
    }
    for (name, &method) in ["keep-epsilon", "hopcroft", "sipser", "compact"].iter().zip(Method::ALL)
    {
        assert_eq!((method.name(), name.parse()), (*name, Ok(method)));
    }
    for (name, &target) in ["simplified", "cnf", "gnf"].iter().zip(Target::ALL) {
        assert_eq!((target.name(), name.to_uppercase().parse()), (*name, Ok(target)));
    }
}

#[test]
fn a_program_may_share_grammars_between_threads() {
    fn is_shareable<T: Send + Sync + Clone + std::fmt::Debug>() {}
    is_shareable::<(Grammar, Source, Reading, Plan, ReadOptions, Error, Note)>();
    let source = read("S -> aS | b", &ReadOptions::default()).source.unwrap();
    let worker = std::thread::spawn(move || {
        convert(&source, &Plan::default()).map(|conversion| conversion.grammar().clone())
    });
    assert_eq!(worker.join().unwrap().unwrap().rule_count(), 3);
}
