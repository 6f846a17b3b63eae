use super::*;
use cfg_tutor_core::{Method, Target};

#[test]
fn a_hand_written_link_opens() {
    let (link, problems) = Link::parse(
        "#grammar=E%20-%3E%20E+a%20%7C%20%CE%B5&to=gnf&method=sipser&step=last&colour=%ZZ",
    );
    assert_eq!(
        (&*link.text, link.plan.target, link.plan.method, link.step),
        ("E -> E+a | ε", Target::Gnf, Method::Sipser, LAST)
    );
    assert!(problems.is_empty());
}

#[test]
fn version_1_keeps_its_spelling() {
    for fragment in [
        "#v=1&chars=6&to=gnf&phases=unit,inline&order=A,%5Bp,X%5D&skip-cnf=1&step=3&epsilon=%23&grammar=S-%3E%26%25%2B",
        "#v=1&example=unit-too-early",
        "#v=1&seed=7&topic=unit&level=2&moves=p0,2%1Es%1E&draft=a&mode=embed&theme=dark&pace=round&ask=1&lock=1",
        "#v=1&example=unit-too-early&to=cnf&phases=",
    ] {
        assert_eq!(Link::parse(fragment).0.fragment(), fragment);
    }
}

#[test]
fn a_damaged_link_says_what_is_wrong_and_keeps_the_rest() {
    for (fragment, problem) in [
        ("chars=9&grammar=S-%3Ea", "cut off"),
        ("grammar=S-%3Ea%C", "garbled"),
        ("grammar=S-%3Ea%CE", "garbled"),
        ("grammar=S-%3Ea&method=knuth", "no method “knuth”"),
        ("grammar=S-%3Ea&step=x", "not a number"),
        ("grammar=S-%3Ea&v=2", "newer"),
    ] {
        let (link, problems) = Link::parse(fragment);
        assert!(
            link.text.starts_with("S->a") && problems[0].contains(problem),
            "{fragment}: {problems:?}"
        );
    }
}
