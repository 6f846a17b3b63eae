//! The examples. Links name them, so a name and its grammar never change.

#[derive(Debug, PartialEq, Eq)]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    pub lesson: &'static str,
    pub text: &'static str,
    /// Link keys that the example opens with.
    pub settings: &'static str,
}

const fn example(
    name: &'static str,
    title: &'static str,
    lesson: &'static str,
    text: &'static str,
    settings: &'static str,
) -> Example {
    Example { name, title, lesson, text, settings }
}

pub const GALLERY: &[(&str, &[Example])] = &[
    (
        "Simplification",
        &[
            example(
                "worksheet-1",
                "A bit of everything",
                "An indirect nullable, unit rules, and both kinds of useless symbol.",
                "S -> 0S | BD | E0\nB -> C | ε | 1\nD -> 0 | A0 | S | ε\nE -> BE | SE\nC -> 0\nF -> C\n",
                "",
            ),
            example(
                "repeated-nullable",
                "One variable, twice",
                "Each occurrence of a nullable variable vanishes on its own.",
                "S -> ABAC\nA -> aA | ε\nB -> bB | ε\nC -> c\n",
                "to=simplified",
            ),
            example(
                "unit-cycle",
                "A cycle of unit rules",
                "Unit pairs cope with a cycle, where plain substitution would go round for ever.",
                "A -> B | a\nB -> C | b\nC -> A | c\n",
                "to=simplified",
            ),
            example(
                "useless-symbols",
                "Useless symbols",
                "One variable never finishes, and dropping it cuts off another.",
                "S -> aB | bX\nA -> Bad | bSX | a\nB -> aSB | bBX\nX -> SBD | aBx | ad\n",
                "to=simplified",
            ),
            example(
                "empty-language",
                "The empty language",
                "No derivation ever ends, so no rule survives.",
                "S -> Sa | Sb\n",
                "",
            ),
            example(
                "only-the-empty-word",
                "Only the empty word",
                "The language {ε} is not the empty language.",
                "S -> PP\nP -> QQ\nQ -> ε\n",
                "",
            ),
        ],
    ),
    (
        "Chomsky normal form",
        &[
            example(
                "palindromes",
                "Palindromes",
                "The language has ε, so a new start keeps it.",
                "S -> aSa | bSb | a | b | ε\n",
                "",
            ),
            example(
                "expressions",
                "Arithmetic expressions",
                "A chain of unit rules, and long bodies whose tails are shared.",
                "E -> E+T | T\nT -> T*F | F\nF -> (E) | a\n",
                "",
            ),
            example(
                "dropping-epsilon",
                "Hopcroft's convention",
                "Here ε is dropped, and the result derives L − {ε}.",
                "S -> AB\nA -> aAA | ε\nB -> bBB | ε\n",
                "method=hopcroft",
            ),
            example(
                "sipser-classic",
                "Sipser's convention",
                "A new start, then one ε-rule and one unit rule at a time.",
                "S -> ASA | aB\nA -> B | S\nB -> b | ε\n",
                "method=sipser",
            ),
            example(
                "many-nullables",
                "Split first, stay small",
                "Five nullable variables in one body. Compare the methods' sizes.",
                "S -> ABCDE\nA -> a | ε\nB -> b | ε\nC -> c | ε\nD -> d | ε\nE -> e | ε\n",
                "method=compact",
            ),
        ],
    ),
    (
        "Why the order matters",
        &[
            example(
                "reachable-too-early",
                "Reachable before generating",
                "A wrong order: a useless variable is left behind.",
                "S -> AB | a\nA -> b\n",
                "to=simplified&phases=reachable,generating",
            ),
            example(
                "unit-too-early",
                "Unit before epsilon",
                "A wrong order: removing ε-rules makes new unit rules.",
                "S -> AB\nA -> a | ε\nB -> b\n",
                "to=simplified&phases=unit,epsilon",
            ),
        ],
    ),
    (
        "Greibach normal form and automata",
        &[
            example(
                "gnf-1",
                "Indirect left recursion",
                "Both lemmas, then substitution all the way back.",
                "S -> AB\nA -> BS | b\nB -> SA | a\n",
                "to=gnf",
            ),
            example(
                "gnf-2",
                "Two variables",
                "The smallest Greibach conversion that needs a new variable.",
                "S -> AA | a\nA -> SS | b\n",
                "to=gnf",
            ),
            example(
                "left-recursion",
                "Left recursion alone",
                "What a top-down parser needs.",
                "E -> E+T | T\nT -> T*F | F\nF -> (E) | a\n",
                "to=simplified&phases=left-recursion",
            ),
            example(
                "pda",
                "From a PDA",
                "The triple construction makes sixteen rules, and the clean-up keeps five.",
                "δ(q, 1, Z0) = {(q, XZ0)}\nδ(q, 1, X) = {(q, XX)}\nδ(q, 0, X) = {(p, X)}\nδ(q, ε, Z0) = {(q, ε)}\nδ(p, 1, X) = {(p, ε)}\nδ(p, 0, Z0) = {(q, Z0)}\n",
                "to=simplified&method=hopcroft&phases=epsilon,unit,generating,reachable,inline",
            ),
        ],
    ),
    (
        "Words and trees",
        &[
            example(
                "nested",
                "A derivation",
                "Leftmost and rightmost derivations grow the same tree.",
                "S -> aAS | a\nA -> SbA | SS | ba\n",
                "view=words&word=aabbaa",
            ),
            example(
                "cyk",
                "The CYK table",
                "Membership by filling a table, from single terminals up.",
                "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a\n",
                "view=words&tool=cyk&word=baaba",
            ),
            example(
                "one-tree-carried",
                "One tree, phase by phase",
                "Branches vanish, chains collapse, and a long rule unfolds.",
                "S -> aSbA | T\nT -> c\nA -> d | ε\n",
                "view=words&tool=carried&word=aacbbd",
            ),
            example(
                "ambiguous-expressions",
                "Ambiguous expressions",
                "Two trees for one word, and precedence to choose between them.",
                "E -> E + E | E * E | ( E ) | id\n",
                "view=words&tool=ambiguity&word=id+id*id",
            ),
            example(
                "dangling-else",
                "The dangling else",
                "An ambiguity that precedence does not resolve.",
                "S -> if C then S | if C then S else S | x\nC -> c\n",
                "view=words&tool=ambiguity&word=if c then if c then x else x",
            ),
        ],
    ),
];

pub fn examples() -> impl Iterator<Item = &'static Example> {
    GALLERY.iter().flat_map(|(_, examples)| *examples)
}

/// What a first visit opens on.
pub fn first() -> &'static Example {
    &GALLERY[0].1[0]
}

#[cfg(test)]
mod tests {
    use crate::link::Link;
    use cfg_tutor_core::{Level, convert, read};

    #[test]
    fn every_example_reads_without_a_guess_and_converts() {
        for example in super::examples() {
            let (link, problems) = Link::parse(&format!("example={}", example.name));
            let reading = read(&link.text, &link.reading);
            assert!(
                problems.is_empty() && reading.notes.iter().all(|note| note.level != Level::Guess),
                "{}",
                example.name
            );
            assert!(convert(&reading.source.unwrap(), &link.plan).is_ok(), "{}", example.name);
        }
    }
}
