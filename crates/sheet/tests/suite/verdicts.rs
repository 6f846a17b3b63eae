//! Answers that are almost right, or right and oddly written; and keys that ask for something or nothing.

use crate::marked;
use cfg_tutor_grammar::work::without_pauses;
use cfg_tutor_practice::tasks::Standing;
use cfg_tutor_sheet::class::marking::Mark;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::writing::audit::Audit;
use serde_json::Value;

fn mark(sheet: &str, answer: &str) -> Mark {
    marked(sheet, &[&format!("name: A\n\n## q1\n{answer}")]).remove(0).marks.remove(0)
}

fn audit(sheet: &str) -> Audit {
    without_pauses(Audit::of(&Sheet::read(sheet)))
}

#[test]
fn each_verdict_case_has_its_verdict() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/verdicts.json")).unwrap();
    assert_eq!(cases.len(), 22);
    for case in cases {
        let [name, keys, question, answer, expect] =
            ["name", "keys", "question", "answer", "expect"].map(|key| case[key].as_str().unwrap());
        let sheet = format!("```cfg {keys} points=10\n{question}```\n");
        assert_eq!(audit(&sheet).faults, [], "{name}");
        let mark = mark(&sheet, answer);
        let (standing, said) = (mark.judgement.standing, mark.judgement.message());
        match expect {
            "wrong" | "nothing" => {
                assert!(
                    matches!(standing, Standing::Wrong | Standing::Unfinished),
                    "{name}: {said}"
                );
                assert_eq!(mark.score(), 0.0, "{name}");
            }
            _ => assert_eq!((standing, mark.score()), (Standing::Right, 10.0), "{name}: {said}"),
        }
        assert!(expect != "right" || !mark.needs_review(), "{name}");
    }
}

#[test]
fn a_wrong_answer_that_another_reading_mends_needs_review() {
    let mark = mark("```cfg task=design\nS -> xSy | ε\n```", "S -> x(S)y | ε");
    assert!(
        mark.score() == 0.0
            && mark.doubts().any(|doubt| doubt.starts_with("Did you mean S → x S y?"))
    );
}

#[test]
fn only_a_design_tasks_own_key_asks_for_a_form() {
    let task = |keys| format!("```cfg task=design {keys}\n{{ a^n b^n | n >= 1 }}\n```");
    assert_eq!(mark(&format!("---\nto: cnf\n---\n{}", task("")), "S -> aSb | ab").score(), 1.0);
    let with_form = mark(&task("to=gnf"), "S -> aSB | aB\nB -> b");
    assert_eq!(with_form.score(), 1.0);
    let task = with_form.task.unwrap();
    assert!(task.wording().prompt.to_string().contains("must be in Greibach normal form"));
    assert!(without_pauses(task.model()).is_some());
}

#[test]
fn handing_back_the_grammar_that_a_task_opens_with_earns_nothing() {
    let sheet = "```cfg task=design unambiguous begin=\"S -> SS | a\"\nL(aa*)\n```";
    assert_eq!(mark(sheet, "X -> a | XX").score(), 0.0);
}

#[test]
fn a_key_that_does_nothing_gets_a_warning_at_its_line() {
    for (keys, warning) in [
        ("task=nullable to=cnf", "“to” does nothing on task=nullable"),
        ("task=convert word=ab", "“word” does nothing"),
        ("task=convert derivation=leftmost", "“derivation” does nothing"),
        ("task=derive word=ab count=2", "“count” does nothing"),
        ("task=words max-length=4", "“max-length” does nothing"),
        ("task=design method=sipser", "without “to”"),
        ("task=design answer=pda to=cnf", "asks for a PDA"),
        ("task=convert skip-cnf", "without to=gnf"),
        ("task=convert phases=unit to=cnf", "do not lead to to=cnf"),
        ("task=convert to=cnf to=gnf", "given twice"),
        ("task=convert step=3", "“step” does nothing"),
        ("task=convert level=2", "without “seed”"),
        ("task=words count=50", "asks for 20 words"),
        ("task=words count=0", "asks for 1 word"),
        ("task=design max-length=5000", "at most 1,000"),
    ] {
        let Audit { faults, doubts } =
            audit(&format!("Do this.\n\n```cfg {keys}\nS -> aSb | ab\n```"));
        assert!(faults.is_empty() && doubts.len() == 1, "{keys}: {faults:?} {doubts:?}");
        assert!(doubts[0].line == 3 && doubts[0].message.contains(warning), "{keys}: {doubts:?}");
    }
}

#[test]
fn the_front_matter_and_the_keys_that_a_task_uses_get_no_warning() {
    let front = "---\nmethod: sipser\nto: gnf\nmax-length: 8\n---\n";
    for keys in [
        "task=nullable",
        "task=design to=cnf method=hopcroft",
        "task=cyk word=ab method=compact",
        "task=words count=2",
    ] {
        assert_eq!(
            audit(&format!("{front}Do this.\n\n```cfg {keys}\nS -> aSb | ab\n```")),
            Audit::default(),
            "{keys}"
        );
    }
}

#[test]
fn a_guess_about_the_question_is_shown_to_its_author() {
    let doubts = audit("```cfg task=design\n{ a^n | n ≠ 2k }\n```").doubts;
    assert!(doubts[0].line == 2 && doubts[0].message.contains("no k makes"), "{doubts:?}");
}
