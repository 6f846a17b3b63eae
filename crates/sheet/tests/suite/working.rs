//! A student's answers in the store.

use crate::HOMEWORK;
use cfg_tutor_practice::tasks::Grade;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::hand_in::HandIn;
use cfg_tutor_sheet::working::{Act, Desk, Working, hand_in_of};
use cfg_tutor_state::store::{Kind, Store};

fn opened(store: &Store, text: &str, acts: impl IntoIterator<Item = Act>) -> Working {
    let sheet = Sheet::read(text);
    let group = store.group(Kind::Answers, "sheet");
    let mut working =
        Working::at(Desk { group, wordings: sheet.wordings(), ..Desk::default() }, &sheet);
    acts.into_iter().for_each(|act| working.apply(act));
    working
}

fn answer(id: &str, text: &str) -> Act {
    Act::Answer(id.to_owned(), text.to_owned())
}

#[test]
fn a_tab_that_has_not_heard_of_another_does_not_erase_its_answers() {
    let store = Store::default();
    let mut first = opened(&store, HOMEWORK, []);
    opened(&store, HOMEWORK, [answer("q1", "A")]);
    first.apply(answer("q2", "B"));
    assert_eq!(
        opened(&store, HOMEWORK, []).hand_in.answers.into_values().collect::<Vec<_>>(),
        ["A", "B"]
    );
}

#[test]
fn a_solved_task_stays_solved_after_another_answer() {
    let (store, id) = (Store::default(), || "q1".to_owned());
    opened(
        &store,
        HOMEWORK,
        [answer("q1", "A"), Act::Check(id()), Act::Judged(id(), Grade::Right), answer("q1", "B")],
    );
    assert!(!opened(&store, HOMEWORK, []).unsolved(&Sheet::read(HOMEWORK)).contains(&"q1"));
}

#[test]
fn a_finished_exam_keeps_its_answers_and_comes_back_after_another_is_drawn() {
    let store = Store::default();
    let acts = [
        answer("q1", "wrong"),
        Act::Finish,
        answer("q1", "mended"),
        Act::Redraw(vec!["q1".to_owned()]),
    ];
    assert_eq!(opened(&store, HOMEWORK, acts).finished, None);
    let mut working = opened(&store, HOMEWORK, []);
    working.apply(Act::BringBack(working.put_aside[0].clone()));
    assert_eq!(
        [working.finished.unwrap().answer("q1"), working.hand_in.answer("q1")],
        ["wrong", "mended"]
    );
}

#[test]
fn forgetting_removes_one_students_work_and_leaves_anothers() {
    let (store, name) = (Store::default(), |name: &str| Act::Name(name.to_owned()));
    let afresh = || Act::Open(HandIn::default());
    let acts = [
        name("One"),
        answer("q1", "first"),
        afresh(),
        name("Two"),
        answer("q1", "second"),
        afresh(),
    ];
    opened(
        &store,
        HOMEWORK,
        acts.into_iter().chain([name("Two"), answer("q1", "third"), Act::Forget]),
    );
    let file = store.file();
    assert!(
        file.contains("first") && !["Two", "second", "third"].iter().any(|it| file.contains(it)),
        "{file}"
    );
}

#[test]
fn the_student_is_told_of_a_changed_task_until_the_answer_is_confirmed() {
    let store = Store::default();
    opened(&store, "```cfg task=nullable\nS -> ε\n```", [answer("q1", "S")]);
    let mut working = opened(&store, "```cfg task=nullable\nS -> a\n```", []);
    assert!(working.is_outdated("q1"));
    working.apply(Act::Confirm("q1".to_owned()));
    assert!(!working.is_outdated("q1"));
}

#[test]
fn typing_over_another_students_name_puts_their_answers_aside() {
    let (store, name) = (Store::default(), |name: &str| Act::Name(name.to_owned()));
    opened(&store, HOMEWORK, [name("O"), answer("q1", "first"), name("One")]);
    let second = opened(&store, HOMEWORK, [name("T"), name("Two"), answer("q1", "second")]);
    let [aside] = &second.put_aside[..] else { panic!() };
    assert_eq!((&*hand_in_of(aside).name, hand_in_of(aside).answer("q1")), ("One", "first"));
}
