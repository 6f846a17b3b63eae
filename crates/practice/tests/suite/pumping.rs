//! Cutting a word so that it can be pumped.

use crate::tasks::{accepts, judged, set, settings, tells};
use cfg_tutor_core::words::{Cut, Pumping, Word};
use cfg_tutor_grammar::work::block_on;
use cfg_tutor_practice::TaskKind;
use cfg_tutor_practice::tasks::Grade;
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::grammar;
use cfg_tutor_testing::oracle::words_up_to;
use proptest::prelude::*;

#[test]
fn a_cut_is_read_in_the_ways_that_students_write_it() {
    let task = set("S -> cA\nA -> aAb | d", &settings(TaskKind::Pump, "caadbb"));
    accepts(
        &task,
        &[
            "u = ca\nv = a\nw = d\nx = b\ny = b",
            "u=c, v=aa, w=d, x=bb, y=eps",
            "V: a; X: b; U: c; W: a d b",
            "u = c, v = a, x = adb, y = b, z = ε",
            "c, a, adb, b, λ",
            "(c, a, adb, b, )",
            "u=c v=a w=adb x=b and y=ε.",
        ],
    );
    tells(
        &task,
        &[
            ("u = c, v = a, w = adbb", "With 0 copies of v and x, you get c a d b b, which is not"),
            ("w = caadbb", "Both v and x are empty"),
            ("u = c, v = a, w = d, x = b", "your five parts give c a d b."),
            ("u = c, v = q", "“q” is not one of the terminals"),
            ("by the lemma", "could not be read"),
        ],
    );
    let whole_word = judged(&task, "w = caadbb, u = c, v = a, x = adb, y = b, z = ε");
    assert_eq!(whole_word.grade, Grade::Right);
    let lists = set("S -> (L) | a\nL -> S | L,S", &settings(TaskKind::Pump, "((a,a))"));
    accepts(&lists, &["v = (, w = (a,a), x = )", "u = ((\nw = a\nx = ,a\ny = ))"]);
    accepts(&set("S -> aSa | b", &settings(TaskKind::Pump, "aba")), &["v = x = a, w = b"]);
    let twice = judged(&task, "u=c, v=aa, w=d, x=bb, v=a");
    assert_eq!(twice.doubts, ["This was passed over: v=a"]);
}

#[test]
fn a_cut_that_no_variable_explains_is_not_called_proved() {
    let task = set("S -> aS | a", &settings(TaskKind::Pump, "aa"));
    assert_eq!(judged(&task, "w = a, x = a").grade, Grade::Unproved);
    let task = set("S -> aS | b | ba | baa | baaa", &settings(TaskKind::Pump, "aba"));
    tells(&task, &[("w = ab, x = a", "With 4 copies")]);
}

#[test]
fn every_verdict_on_a_cut_agrees_with_the_listed_words() {
    const MAX_LENGTH: usize = 6;
    let places = prop::array::uniform5(any::<prop::sample::Index>());
    for_all(200, (grammar_text(), places), |(text, [choice, places @ ..])| {
        let grammar = grammar(&text);
        let terminals =
            |word: &Vec<String>| Word::read(&word.join(" "), &grammar).unwrap().terminals;
        let words: Vec<_> = words_up_to(&grammar, MAX_LENGTH).iter().map(terminals).collect();
        let short: Vec<_> = words.iter().filter(|word| word.len() <= 3).collect();
        if short.is_empty() {
            return;
        }
        let word = choice.get(&short);
        let mut ends = places.map(|place| place.index(word.len() + 1));
        ends.sort_unstable();
        let ends = [&[0][..], &ends, &[word.len()]].concat();
        let cut = Cut(std::array::from_fn(|part| word[ends[part]..ends[part + 1]].to_vec()));
        let is_listed = |copies| {
            let pumped = cut.with_copies(copies);
            (pumped.len() <= MAX_LENGTH).then(|| words.contains(&pumped))
        };
        match block_on(cut.pumping(&grammar)) {
            Pumping::Fails(copies) => assert_ne!(is_listed(copies), Some(true), "{text} {cut:?}"),
            Pumping::Proved(_) | Pumping::HoldsUpTo(_) => {
                assert!(
                    (0..=MAX_LENGTH).all(|copies| is_listed(copies) != Some(false)),
                    "{text} {cut:?}"
                );
            }
        }
    });
}
